import { notifications } from '@mantine/notifications';
import type { Problem } from '../api/problem.js';

export function toastDone(message: string): void {
  notifications.show({ message, color: 'teal', role: 'status' });
}

/** Stays until it is closed: it may be the only place that says what to do. */
export function toastProblem({ message, issues, requestId }: Problem): void {
  const said = issues.length > 0 ? issues.map((issue) => issue.message) : [message];
  notifications.show({
    title: 'That did not work',
    message: [...new Set(said), requestId && `Request ${requestId}`].join(' '),
    color: 'red',
    autoClose: false,
  });
}
