import { notifications } from '@mantine/notifications';
import type { DisplayError } from '../api/outcome.js';

export function toastDone(message: string): void {
  notifications.show({ message, color: 'teal', role: 'status' });
}

/** The toast stays until it is closed, because it may be the only place that says what to do. */
export function toastError({ message, issues, requestId }: DisplayError): void {
  const said = issues.length > 0 ? issues.map((issue) => issue.message) : [message];
  notifications.show({
    title: 'That did not work',
    message: [...new Set(said), requestId && `Request ${requestId}`].join(' '),
    color: 'red',
    autoClose: false,
  });
}
