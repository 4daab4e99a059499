import { listMembers } from '#shared/contracts';
import { COMPANY, sql } from '#shared/database';
import type { EmittedEvent } from '#shared/jobs';
import { mailerService } from '#shared/mail';
import type { Context } from '#shared/runtime';
import { type FullNotice, fullNoticeOf } from '../full-notice.js';
import type { NoticeKind } from '../notices.js';

/** Emails those whom the event concerns, but not whoever caused it, and nobody twice. */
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
  const text = mailTextOf(notice, context.runtime.publicUrl);

  await context.db.atomically(async (tx) => {
    const isFirstHearing = await tx.execute(sql`
      insert into publishing.mailed_event (event_id, company_id) values (${emitted.id}, ${COMPANY})
      on conflict do nothing`);
    if (!isFirstHearing) return;

    const muted = await tx.rows<{ userId: string }>(sql`
      select user_id from publishing.email_preference
      where company_id = ${COMPANY} and ${emitted.type} = any(muted_events)`);
    for (const { userId, email } of concerned) {
      if (!muted.some((member) => member.userId === userId))
        await mailer.queue(tx, { to: email, subject: notice.headline, text });
    }
  });
}

function mailTextOf(
  { headline, excerpt, detail, link, postId }: FullNotice,
  publicUrl: string,
): string {
  const page = postId === undefined ? `${publicUrl}/channels` : `${publicUrl}/posts/${postId}`;
  return [`${headline}.`, excerpt?.replace(/^/gm, '> '), detail, link, `Open it in Crier: ${page}`]
    .filter(Boolean)
    .join('\n\n');
}
