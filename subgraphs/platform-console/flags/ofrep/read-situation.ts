import { err, ok, Result } from 'neverthrow';
import { z } from 'zod';
import type { Actor } from '#shared/contracts';
import { validate } from '#shared/errors';
import { type Context, readBody, type RouteRequest } from '#shared/runtime';
import type { Situation } from '../../access/decide-access.js';
import { namedSubjectSchema } from '../../access/named-subject.js';
import { ownSituation, situationOf } from '../../access/situation.js';

const MAX_BODY_BYTES = 128 * 1024;

/** The protocol has its own form for a bad request, which SDKs expect. */
export interface Refusal {
  errorCode: 'PARSE_ERROR' | 'INVALID_CONTEXT' | 'TARGETING_KEY_MISSING';
  errorDetails: string;
}

const bodySchema = z.object({ context: z.record(z.string(), z.unknown()).default({}) });

const parseJson = Result.fromThrowable(
  (body: Buffer): unknown => JSON.parse(body.toString()),
  () => ({ message: 'Send JSON such as {"context": {"targetingKey": "a-user-id"}}.' }),
);

/** Only an operator's context is heeded. SDKs always send one, so another's is not refused. */
export async function readSituation(
  context: Context<Actor>,
  request: RouteRequest,
): Promise<Result<Situation, Refusal>> {
  const json = (await readBody(request, MAX_BODY_BYTES)).andThen(parseJson);
  if (json.isErr()) return refuse('PARSE_ERROR', json.error.message);
  const body = validate(bodySchema, json.value);
  if (body.isErr()) return refuse('INVALID_CONTEXT', body.error.message);
  if (!context.actor.isOperator) return ok(await ownSituation(context));

  const { targetingKey: userId, companyId, email, tier, ...attributes } = body.value.context;
  if (userId == null || userId === '') {
    return refuse('TARGETING_KEY_MISSING', 'Give the user id as context.targetingKey.');
  }
  const subject = validate(namedSubjectSchema, { userId, companyId, email, tier, attributes });
  if (subject.isErr()) return refuse('INVALID_CONTEXT', subject.error.message);
  return ok(await situationOf(context, subject.value));
}

function refuse(errorCode: Refusal['errorCode'], errorDetails: string): Result<never, Refusal> {
  return err({ errorCode, errorDetails });
}
