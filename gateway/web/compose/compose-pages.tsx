import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams, useSearchParams } from 'react-router';
import { EditablePostDocument } from '../api/generated.js';
import { useRead } from '../api/use-read.js';
import { Page } from '../ui/layout.js';
import { Loaded } from '../ui/states.js';
import { UserText } from '../ui/text.js';
import { Composer } from './composer.js';
import { blankPost, valuesOfPost } from './post-values.js';

export function ComposePage(): ReactNode {
  const [query] = useSearchParams();
  return (
    <Page title="Compose">
      <Composer
        key={query.toString()}
        initialValues={blankPost({ day: query.get('day'), queueId: query.get('queue') })}
      />
    </Page>
  );
}

export function EditPostPage(): ReactNode {
  const { id = '' } = useParams();
  const read = useRead(EditablePostDocument, { id }, { fresh: true, keepPrevious: true });
  return (
    <Page title="Edit post">
      {read.value?.rejectionFeedback && (
        <Alert role="note" color="orange" title="A reviewer sent it back">
          <UserText>{read.value.rejectionFeedback}</UserText>
        </Alert>
      )}
      <Loaded read={read}>
        {(post) => <Composer key={post.id} stored={post} initialValues={valuesOfPost(post)} />}
      </Loaded>
    </Page>
  );
}
