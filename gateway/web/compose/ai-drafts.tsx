import { Button, Group, Paper, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconSparkles } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import {
  CanDraftDocument,
  DraftPostDocument,
  type DraftPostMutation,
  type Platform,
} from '../api/generated.js';
import type { Success } from '../api/outcome.js';
import { useRead } from '../api/use-read.js';
import { PlatformLabel } from '../channels/platforms.js';
import { DialogButton } from '../ui/buttons.js';
import { Form, orNull } from '../ui/form.js';
import { countOf, UNLIMITED } from '../ui/format.js';
import { Note, UserText } from '../ui/text.js';
import { useAction } from '../ui/use-action.js';
import { type PostForm, withOverride } from './post-values.js';

type Drafts = Success<DraftPostMutation>;

export function AiDraftButton({
  form,
  platforms,
}: {
  form: PostForm;
  platforms: Platform[];
}): ReactNode {
  if (!useRead(CanDraftDocument, {}).value) return null;

  /** The first draft becomes the text, and each of the others its platform's own. */
  function adopt([first, ...others]: Drafts['drafts']): void {
    if (!first) return;
    const platformOverrides = others.reduce(
      (overrides, { platform, text }) => withOverride(overrides, platform, { text }),
      withOverride(form.values.platformOverrides, first.platform, { text: null }),
    );
    form.setValues({ text: first.text, platformOverrides });
  }

  return (
    <DialogButton label="Draft with AI" leftSection={<IconSparkles size={14} aria-hidden />}>
      {(close) =>
        platforms.length === 0 ? (
          <Text size="sm">Choose the channels first, so that each draft fits its platform.</Text>
        ) : (
          <Drafting
            platforms={platforms}
            onAdopt={(drafts) => {
              adopt(drafts);
              close();
            }}
          />
        )
      }
    </DialogButton>
  );
}

function Drafting({
  platforms,
  onAdopt,
}: {
  platforms: Platform[];
  onAdopt: (drafts: Drafts['drafts']) => void;
}): ReactNode {
  const form = useForm({ initialValues: { prompt: '', tone: '' } });
  const [answer, setAnswer] = useState<Drafts>();
  const draft = useAction(DraftPostDocument, { form, skipReload: true, onDone: setAnswer });
  return (
    <Stack>
      <Form
        form={form}
        submitLabel={answer ? 'Draft again' : 'Draft'}
        onSubmit={({ prompt, tone }) =>
          draft.run({ input: { platforms, prompt, tone: orNull(tone) } })
        }
      >
        <Textarea
          label="What should it say?"
          minRows={3}
          required
          data-autofocus
          {...form.getInputProps('prompt')}
        />
        <TextInput
          label="Tone"
          placeholder="Such as plain, or playful"
          {...form.getInputProps('tone')}
        />
      </Form>
      {answer?.drafts.map(({ platform, text, characterCount, characterLimit }) => (
        <Paper key={platform} withBorder p="sm">
          <PlatformLabel platform={platform} note={`${characterCount} / ${characterLimit}`} />
          <UserText mt="xs">{text}</UserText>
        </Paper>
      ))}
      {answer && (
        <Group justify="end">
          {answer.usage.remaining !== UNLIMITED && (
            <Note>{countOf(answer.usage.remaining, 'draft')} left this month.</Note>
          )}
          <Button onClick={() => onAdopt(answer.drafts)}>Replace my text</Button>
        </Group>
      )}
    </Stack>
  );
}
