import { err, ok, Result } from 'neverthrow';
import { z } from 'zod';
import type { Actor } from '#shared/contracts';
import { validate } from '#shared/errors';
import { type Context, readBody, type RouteRequest } from '#shared/runtime';
import {
  type EvaluationContext,
  evaluationContextOf,
  subjectInputSchema,
  ownEvaluationContext,
} from '../feature-access/index.js';

const MAX_BODY_BYTES = 128 * 1024;

/** The body of an answer to a bad request. OFREP has its own form for it, which SDKs expect. */
export interface OfrepError {
  errorCode: 'PARSE_ERROR' | 'INVALID_CONTEXT' | 'TARGETING_KEY_MISSING';
  errorDetails: string;
}

const bodySchema = z.object({ context: z.record(z.string(), z.unknown()).default({}) });

const parseJson = Result.fromThrowable(
  (body: Buffer): unknown => JSON.parse(body.toString()),
  () => ({ message: 'Send JSON such as {"context": {"targetingKey": "a-user-id"}}.' }),
);

/**
 * Crier uses the request's context only if the caller is an operator. For anyone else it is ignored
 * and not refused, because SDKs always send one.
 */
export async function readEvaluationContext(
  context: Context<Actor>,
  request: RouteRequest,
): Promise<Result<EvaluationContext, OfrepError>> {
  const json = (await readBody(request, MAX_BODY_BYTES)).andThen(parseJson);
  if (json.isErr()) return refuse('PARSE_ERROR', json.error.message);
  const body = validate(bodySchema, json.value);
  if (body.isErr()) return refuse('INVALID_CONTEXT', body.error.message);
  if (!context.actor.isOperator) return ok(await ownEvaluationContext(context));

  const { targetingKey: userId, companyId, email, tier, ...attributes } = body.value.context;
  if (userId == null || userId === '') {
    return refuse('TARGETING_KEY_MISSING', 'Give the user id as context.targetingKey.');
  }
  const subject = validate(subjectInputSchema, { userId, companyId, email, tier, attributes });
  if (subject.isErr()) return refuse('INVALID_CONTEXT', subject.error.message);
  return ok(await evaluationContextOf(context, subject.value));
}

function refuse(
  errorCode: OfrepError['errorCode'],
  errorDetails: string,
): Result<never, OfrepError> {
  return err({ errorCode, errorDetails });
}
