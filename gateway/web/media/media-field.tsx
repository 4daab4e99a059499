import { ActionIcon, Button, FileButton, Group, Input, Stack, Textarea } from '@mantine/core';
import { IconArrowUp, IconPhoto, IconUpload, IconX } from '@tabler/icons-react';
import { type ReactNode, useRef, useState } from 'react';
import { uploadFile } from '../api/files.js';
import {
  type LibraryItemFragment,
  MediaDocument,
  SetMediaAltTextDocument,
} from '../api/generated.js';
import { useRead } from '../api/use-read.js';
import { DialogButton, ROW } from '../ui/buttons.js';
import { Loaded } from '../ui/states.js';
import { toastError } from '../ui/toasts.js';
import { useAction } from '../ui/use-action.js';
import { Library } from './library.js';
import { trackSave } from './pending-saves.js';
import { nameOfMedia, Thumbnail } from './thumbnail.js';

const MAX_ALT_TEXT_LENGTH = 10_000;

interface MediaFieldProps {
  ids: string[];
  /** Takes a function, since the list may change while a file uploads. */
  change: (changed: (ids: string[]) => string[]) => void;
  error?: ReactNode;
  /** Further buttons for the row. */
  children?: ReactNode;
}

export function MediaField({ ids, change, error, children }: MediaFieldProps): ReactNode {
  const [isUploading, setIsUploading] = useState(false);
  const resetPicker = useRef<() => void>(null);
  const add = (id: string): void => change((now) => [...new Set([...now, id])]);

  async function upload(files: File[]): Promise<boolean> {
    setIsUploading(true);
    let isComplete = true;
    for (const file of files) {
      const { value: id, error } = await uploadFile(file);
      if (error) toastError({ ...error, message: `${file.name}: ${error.message}` });
      else add(id);
      isComplete &&= !error;
    }
    resetPicker.current?.();
    setIsUploading(false);
    return isComplete;
  }

  return (
    <Stack gap="xs">
      {ids.map((id, index) => (
        <Group key={id} gap="xs" wrap="nowrap" align="center">
          <Attached id={id} />
          {index > 0 && (
            <ActionIcon
              variant="subtle"
              color="gray"
              aria-label={`Move file ${index + 1} up`}
              onClick={() => change((now) => now.toSpliced(index, 1).toSpliced(index - 1, 0, id))}
            >
              <IconArrowUp size={16} />
            </ActionIcon>
          )}
          <ActionIcon
            variant="subtle"
            color="gray"
            aria-label={`Remove file ${index + 1}`}
            onClick={() => change((now) => now.filter((other) => other !== id))}
          >
            <IconX size={16} />
          </ActionIcon>
        </Group>
      ))}
      {error && <Input.Error role="alert">{error}</Input.Error>}
      <Group gap={6}>
        <FileButton
          multiple
          accept="image/*,video/*"
          resetRef={resetPicker}
          onChange={(files) => trackSave(upload(files))}
        >
          {(picker) => (
            <Button
              {...ROW}
              {...picker}
              loading={isUploading}
              leftSection={<IconUpload size={14} aria-hidden />}
            >
              Upload
            </Button>
          )}
        </FileButton>
        <DialogButton
          label="Library"
          title="Media library"
          leftSection={<IconPhoto size={14} aria-hidden />}
        >
          {(close) => (
            <Library
              onPick={(id) => {
                add(id);
                close();
              }}
            />
          )}
        </DialogButton>
        {children}
      </Group>
    </Stack>
  );
}

function Attached({ id }: { id: string }): ReactNode {
  return (
    <Loaded read={useRead(MediaDocument, { id })}>{(media) => <AltText media={media} />}</Loaded>
  );
}

/** Alt text belongs to the file, not to the post, so it is saved at once. */
function AltText({ media }: { media: LibraryItemFragment }): ReactNode {
  const save = useAction(SetMediaAltTextDocument);
  return (
    <>
      <Thumbnail media={media} size="3.5rem" />
      <Textarea
        flex={1}
        aria-label={`Alt text of ${nameOfMedia(media)}`}
        placeholder="Alt text: describe it for those who cannot see it"
        maxLength={MAX_ALT_TEXT_LENGTH}
        defaultValue={media.altText ?? ''}
        onBlur={({ target: { value } }) => {
          if (value.trim() === (media.altText ?? '')) return;
          trackSave(save.run({ id: media.id, altText: value }).then(Boolean));
        }}
      />
    </>
  );
}
