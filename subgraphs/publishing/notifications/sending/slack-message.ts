import type { FullNotice } from '../full-notice.js';

const COLOURS = { good: '#2eb67d', bad: '#e01e5a', neutral: '#8d8d8d' };
const MAX_DETAIL_LENGTH = 1000;

/**
 * Without escaping, a user's `<!channel>` would notify everyone, and `<url|label>` would forge a
 * link.
 */
function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

export function slackMessageOf({
  tone,
  headline,
  excerpt,
  detail,
  link,
  actionPath,
  pageUrl,
  occurredAt,
}: FullNotice): object {
  const lines = [
    excerpt,
    detail?.slice(0, MAX_DETAIL_LENGTH).toWellFormed(),
    link,
    actionPath && `Open it in Crier: ${pageUrl}`,
  ];
  return {
    text: escape(headline),
    mrkdwn: false,
    attachments: [
      {
        color: COLOURS[tone],
        fallback: escape(headline),
        text: lines.flatMap((line) => (line ? escape(line) : [])).join('\n'),
        mrkdwn_in: [],
        footer: 'Crier',
        ts: Math.floor(occurredAt.getTime() / 1000),
      },
    ],
  };
}
