import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { listMembers, PlatformError } from '#shared/contracts';
import {
  type AppError,
  ForbiddenError,
  required,
  toStorableText,
  ValidationError,
} from '#shared/errors';
import type { Context } from '#shared/runtime';
import { randomToken } from '#shared/secrets';
import { adaptersService, type Connection, errorOfFault } from '../../platforms/index.js';
import type { Channel } from '../channel.types.js';
import { platformHttpOf } from '../connect-channel.js';
import { credentialsSchema } from '../credentials.js';
import { saveConnection } from '../save-connection.js';
import { type OAuthAttempt, offerChoice, openRequest } from './oauth-attempts.cross-company.js';

const MAX_REASON_LENGTH = 300;

const connectionsSchema = z.array(
  z.object({
    account: z.object({
      externalId: z.string(),
      handle: z.string(),
      details: z.record(z.string(), z.unknown()),
    }),
    credentials: credentialsSchema,
    missingScopes: z.array(z.string()).optional(),
  }),
);

export type OAuthOutcome =
  | { kind: 'connected'; channels: Channel[] }
  | { kind: 'choose'; choice: string; handles: string[] };

type Finished = Promise<Result<OAuthOutcome, AppError>>;

/** Trades the callback's code. One account connects at once; among several, the user chooses. */
export async function exchangeCode(
  context: Context,
  attempt: OAuthAttempt,
  query: Record<string, string | undefined>,
): Finished {
  const { platform } = attempt;
  const { keyring } = context.runtime;
  if (!query.code) {
    const reason = toStorableText(
      query.error_description ?? query.error ?? 'no code came back',
      MAX_REASON_LENGTH,
    );
    return err(new ForbiddenError(`Access was not granted: ${reason}`));
  }

  const flow = required(context.use(adaptersService)(platform).oauth, 'an OAuth flow');
  const reached = await flow.exchange(
    { ...openRequest(keyring, attempt), code: query.code },
    platformHttpOf(context),
  );
  if (reached.isErr()) return err(errorOfFault(platform, reached.error));
  if (reached.value.length === 0) {
    return err(
      new PlatformError('This sign-in reaches no account or page that can post.', {
        platform,
        retryable: false,
      }),
    );
  }
  if (reached.value.length === 1) return connectAll(context, attempt, reached.value);

  const choice = randomToken();
  await offerChoice(context.db, attempt.id, choice, keyring.seal(JSON.stringify(reached.value)));
  return ok({
    kind: 'choose',
    choice,
    handles: reached.value.map(({ account }) => account.handle),
  });
}

/** `chosen` are places in the list that was offered. */
export async function connectChosen(
  context: Context,
  attempt: OAuthAttempt,
  chosen: string[],
): Finished {
  const sealed = required(attempt.sealedConnections, 'accounts to choose from');
  const offered = connectionsSchema.parse(JSON.parse(context.runtime.keyring.open(sealed)));
  const connections = offered.filter((_, index) => chosen.includes(String(index)));
  if (connections.length === 0)
    return err(ValidationError.at('account', 'TOO_FEW', 'No account was chosen.'));
  return connectAll(context, attempt, connections);
}

async function connectAll(
  context: Context,
  { userId, platform }: OAuthAttempt,
  connections: Connection[],
): Finished {
  const role = (await context.ask(listMembers, {})).find(
    (member) => member.userId === userId,
  )?.role;
  if (role !== 'OWNER' && role !== 'ADMIN') {
    return err(new ForbiddenError('Whoever started this may no longer connect channels.'));
  }
  const channels: Channel[] = [];
  for (const connection of connections) {
    const channel = await saveConnection(context, platform, connection, {
      ...context.cause,
      userId,
    });
    if (channel.isErr()) return err(channel.error);
    channels.push(channel.value);
  }
  return ok({ kind: 'connected', channels });
}
