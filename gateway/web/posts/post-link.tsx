import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

export function headlineOf(text: string): string {
  return text.trim() || 'A post without text';
}

export function PostLink({ post }: { post: { id: string; text: string } }): ReactNode {
  return (
    <Anchor
      component={Link}
      to={`/posts/${post.id}`}
      c="inherit"
      size="sm"
      fw={500}
      dir="auto"
      lineClamp={2}
    >
      {headlineOf(post.text)}
    </Anchor>
  );
}
