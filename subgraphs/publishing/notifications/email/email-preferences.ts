import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { COMPANY, sql } from '#shared/database';
import { ForbiddenError, validate, type ValidationError } from '#shared/errors';
import type { MemberContext } from '#shared/runtime';
import { eventNamesSchema } from '../event-names.js';
import { NOTICE_KINDS } from '../notices.js';

const inputSchema = z.object({ mutedEvents: eventNamesSchema });

interface Preferences {
  events: string[];
  mutedEvents: string[];
}

export async function readEmailPreferences(context: MemberContext): Promise<Preferences> {
  const stored = await context.db.row<{ mutedEvents: string[] }>(sql`
    select muted_events from publishing.email_preference
    where company_id = ${COMPANY} and user_id = ${context.actor.userId}`);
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
  await context.db.execute(sql`
    insert into publishing.email_preference (company_id, user_id, muted_events)
    values (${COMPANY}, ${context.actor.userId}, ${checked.value.mutedEvents})
    on conflict (company_id, user_id) do update set muted_events = excluded.muted_events`);
  return ok(await readEmailPreferences(context));
}
