import type { ButtonProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { CancelPostDocument, type PostStatus } from '../api/generated.js';
import { ActionButton, DANGER } from '../ui/buttons.js';
import { toastDone } from '../ui/toasts.js';
import { isUnsent } from './post-status.js';

interface CancelPostButtonProps extends Pick<ButtonProps, 'size' | 'ms'> {
  post: { id: string; status: PostStatus };
}

export function CancelPostButton({
  post: { id, status },
  ...button
}: CancelPostButtonProps): ReactNode {
  return (
    <ActionButton
      {...DANGER}
      {...button}
      mutation={CancelPostDocument}
      variables={{ id }}
      onDone={(post) => toastDone(describeCancel(post.status))}
      confirm={{
        question: 'Cancel this post?',
        consequence: isUnsent(status)
          ? 'It will not go out on any of its channels, and can no longer be edited.'
          : 'Crier stops whatever has not gone out yet. What is already live stays live.',
      }}
    >
      Cancel post
    </ActionButton>
  );
}

function describeCancel(status: PostStatus): string {
  if (status === 'CANCELED') return 'Post canceled';
  return status === 'PUBLISHING' ? 'The post is being canceled' : 'What was not sent is canceled';
}
