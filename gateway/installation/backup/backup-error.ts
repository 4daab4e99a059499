import { AppError } from '#shared/errors';

/** A backup, a restore or a change of secret cannot go on. The message tells the operator why. */
export class BackupError extends AppError {
  readonly code = 'BACKUP_ERROR';
  readonly statusCode = 400;
}
