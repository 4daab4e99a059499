import { listMembers } from '#shared/contracts';
import type { EmittedEvent } from '#shared/jobs';
import { mailerService } from '#shared/mail';
import type { Context } from '#shared/runtime';
import { type FullNotice, fullNoticeOf } from '../full-notice.js';
import type { NoticeKind } from '../notices.js';
import { EmailPreferenceEntity } from './email-preference.entity.js';
import { claimEvent } from './mailed-event.store.js';

/** Emails the members whom an event concerns, except the one who caused it. */
export async function mailMembers(
  context: Context,
  kind: NoticeKind,
  emitted: EmittedEvent,
): Promise<void> {
  const mailer = context.use(mailerService);
  const { audience } = kind;
  if (!mailer.isSetUp || audience.length === 0) return;

  const notice = await fullNoticeOf(context, kind, emitted);
  const concerned = (await context.ask(listMembers, {})).filter(
    ({ userId, role }) =>
      userId !== emitted.cause?.userId &&
      (audience.includes(role) || (audience.includes('AUTHOR') && userId === notice.authorId)),
  );
  const text = mailTextOf(notice);

  await context.db.atomically(async (tx) => {
    if (!(await claimEvent(tx, emitted.id))) return;

    const muted = await tx.em.find(EmailPreferenceEntity, {
      mutedEvents: { $contains: [emitted.type] },
    });
    for (const { userId, email } of concerned) {
      if (!muted.some((member) => member.userId === userId))
        await mailer.queue(tx, { to: email, subject: notice.headline, text });
    }
  });
}

function mailTextOf({ headline, excerpt, detail, link, pageUrl }: FullNotice): string {
  return [
    `${headline}.`,
    excerpt?.replace(/^/gm, '> '),
    detail,
    link,
    `Open it in Crier: ${pageUrl}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
