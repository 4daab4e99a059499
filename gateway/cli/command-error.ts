import { AppError } from '#shared/errors';

/** Ends a command, with a message for whoever typed it. */
export class CommandError extends AppError {
  readonly code = 'COMMAND_ERROR';
  readonly statusCode = 400;
}
