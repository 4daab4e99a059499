import { Box } from '@mantine/core';
import { IconMovie } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { LibraryItemFragment } from '../api/generated.js';
import { mediaPath } from './media-path.js';
import classes from './media.module.css';

export function nameOfMedia({ fileName, kind }: LibraryItemFragment): string {
  return fileName ?? `Unnamed ${kind.toLowerCase()}`;
}

export function Thumbnail({
  media: { thumbnailUrl },
  size,
}: {
  media: LibraryItemFragment;
  size?: string;
}): ReactNode {
  const look = { className: classes.thumbnail, style: { '--size': size } };
  return thumbnailUrl ? (
    <Box component="img" src={mediaPath(thumbnailUrl)} alt="" {...look} />
  ) : (
    <Box component="span" {...look}>
      <IconMovie aria-hidden />
    </Box>
  );
}
