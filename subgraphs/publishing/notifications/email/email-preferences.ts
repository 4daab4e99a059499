import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { ForbiddenError, validate, type ValidationError } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { eventNamesSchema, NOTICE_KINDS } from '../notices.js';
import { EmailPreferenceEntity } from './email-preference.entity.js';

const inputSchema = z.object({ mutedEvents: eventNamesSchema });

interface Preferences {
  events: string[];
  mutedEvents: string[];
}

export async function readEmailPreferences(context: MemberContext): Promise<Preferences> {
  const stored = await context.db.em.findOne(EmailPreferenceEntity, {
    userId: context.actor.userId,
  });
  const events = NOTICE_KINDS.filter(
    ({ audience }) => audience.includes('AUTHOR') || audience.includes(context.actor.role),
  );
  return { events: events.map(({ event }) => event.type), mutedEvents: stored?.mutedEvents ?? [] };
}

export async function updateEmailPreferences(
  context: MemberContext,
  input: { mutedEvents: string[] },
): Promise<Result<Preferences, ValidationError | ForbiddenError>> {
  if (context.actor.apiKeyId !== null)
    return err(new ForbiddenError("A key cannot mute its maker's email."));
  const checked = validate(inputSchema, input);
  if (checked.isErr()) return err(checked.error);
  await context.db.em.upsert(EmailPreferenceEntity, {
    companyId: context.db.companyId,
    userId: context.actor.userId,
    mutedEvents: checked.value.mutedEvents,
  });
  return ok(await readEmailPreferences(context));
}
