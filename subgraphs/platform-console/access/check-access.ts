import { err, ok, type Result } from 'neverthrow';
import type { Actor } from '#shared/contracts';
import { ForbiddenError, validate, type ValidationError } from '#shared/errors';
import type { Context } from '#shared/runtime';
import type { AccessContextInput, AccessDecision } from './access.types.js';
import { decideAccess } from './decide-access.js';
import { namedSubjectSchema } from './named-subject.js';
import { ownSituation, situationOf } from './situation.js';
import type { TraceStep } from './subject.js';

export async function featureAccess(
  context: Context<Actor>,
  featureId: string,
  named: AccessContextInput | null | undefined,
): Promise<Result<AccessDecision, ForbiddenError | ValidationError>> {
  const { isOperator } = context.actor;
  if (named && !isOperator) {
    return err(new ForbiddenError('Only an operator may name a context. Leave it out.'));
  }
  const subject = named ? validate(namedSubjectSchema, named) : ok(null);
  if (subject.isErr()) return err(subject.error);

  const situation = await (subject.value
    ? situationOf(context, subject.value)
    : ownSituation(context));
  const trace: TraceStep[] | undefined = isOperator ? [] : undefined;
  const { allowed, reason } = decideAccess(situation, featureId, trace);
  return ok({ allowed, reason, trace });
}

/** Whether the caller may use a feature, and how much of it. Not for use in a transaction. */
export async function findAllowance(
  context: Context,
  featureId: string,
): Promise<{ isAllowed: boolean; limit: number }> {
  const { allowed, limit } = decideAccess(await ownSituation(context), featureId);
  return { isAllowed: allowed, limit };
}
