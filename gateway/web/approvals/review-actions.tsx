import { Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import {
  ApprovePostDocument,
  type PostForReviewFragment,
  RejectPostDocument,
} from '../api/generated.js';
import { useCan } from '../auth/viewer.js';
import { ActionButton, DialogButton } from '../ui/buttons.js';
import { Form } from '../ui/form.js';
import { toastDone } from '../ui/toasts.js';
import { useAction } from '../ui/use-action.js';

/** Approves the version that is on the page. If it has been edited since, the API refuses. */
export function ReviewActions({
  post: { id, version, isWaitingForMedia },
}: {
  post: PostForReviewFragment;
}): ReactNode {
  if (!useCan('APPROVE')) return null;
  return (
    <>
      <DialogButton label="Reject" title="Send it back to its author" size="sm">
        {(close) => <RejectForm id={id} onDone={close} />}
      </DialogButton>
      <ActionButton
        variant="filled"
        size="sm"
        leftSection={<IconCheck size={16} aria-hidden />}
        disabled={isWaitingForMedia}
        mutation={ApprovePostDocument}
        variables={{ id, version }}
        onDone={({ status }) =>
          toastDone(status === 'APPROVED' ? 'Approved. It still needs a time.' : 'Approved')
        }
      >
        Approve
      </ActionButton>
    </>
  );
}

function RejectForm({ id, onDone }: { id: string; onDone: () => void }): ReactNode {
  const form = useForm({ initialValues: { feedback: '' } });
  const reject = useAction(RejectPostDocument, { form, done: 'Sent back as a draft', onDone });
  return (
    <Form
      form={form}
      submitLabel="Reject with feedback"
      onSubmit={({ feedback }) => reject.run({ id, feedback })}
    >
      <Textarea
        label="Feedback"
        placeholder="What should change?"
        minRows={3}
        required
        data-autofocus
        {...form.getInputProps('feedback')}
      />
    </Form>
  );
}
