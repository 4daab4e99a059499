import { Result } from 'neverthrow';
import { z } from 'zod';
import {
  findUnstorableText,
  idSchema,
  toStorableText,
  validate,
  type ValidationIssue,
} from '#shared/errors';
import { sha256 } from '#shared/secrets';
import type { ChannelRow } from '../channels/channel.queries.js';
import { mediaUrlsSchema } from '../media/intake/download-all.js';
import { checkContent } from '../posts/check-content.js';
import { contentSchema, MAX_TEXT_LENGTH, type PostContent } from '../posts/post-content.js';
import { instantOf, timeOfSchedule } from '../posts/schedule.js';
import type { RowStatus } from './import.types.js';
import type { WrittenRow } from './reading/read-rows.js';

/** A row as it is stored, for the job that makes its post. */
export interface PlannedRow {
  row: number;
  status: RowStatus;
  content: PostContent;
  /** Downloaded only if the content has no media of its own. */
  media: WrittenRow['media'];
  scheduledAt: Date | null;
  /** The same for the same row on the same channels, in any file. It is the post's idempotency key. */
  fingerprint: string;
  issues: ValidationIssue[];
  postId: string | null;
  /** The post that Crier's own export made the row from. */
  sourceId?: string;
}

export interface Destination {
  channels: ChannelRow[];
  timeZone: string;
  hasQueue: boolean;
  refusalOfAddress: (url: string) => string | null;
}

/** What an export adds to a row, so that nothing is lost on the way back. */
const crierDataSchema = z.looseObject({ id: idSchema.optional() });
const BLANK_CONTENT = contentSchema.parse({ text: '' });
const MAX_MESSAGE_LENGTH = 1000;

/** Turns the rows of one file into posts to be, in their order. */
export class RowPlanner {
  /** The rows that each fingerprint was seen in. */
  readonly #seen = new Map<string, number[]>();
  readonly #channelKey: string[];

  constructor(private readonly destination: Destination) {
    this.#channelKey = destination.channels.map(({ id }) => id).sort();
  }

  plan(written: WrittenRow): PlannedRow {
    const { row, text, time, comments, crierData } = written;
    const scheduledAt = time && instantOf(time.local, time.offset ?? this.destination.timeZone);
    const extras = Result.fromThrowable(() =>
      crierDataSchema.parse(JSON.parse(crierData || '{}')),
    )();
    // Publer's comments follow the post, so several of them are a thread.
    const replies =
      comments.length > 1
        ? { thread: comments.map((reply) => ({ text: reply })) }
        : { firstComment: comments[0] };
    const unstorable = findUnstorableText({
      text,
      comments,
      mediaUrls: written.media,
      crierData: extras.unwrapOr(null),
    });
    const content = validate(contentSchema, { ...extras.unwrapOr({}), ...replies, text });
    const mediaUrls = validate(z.object({ mediaUrls: mediaUrlsSchema }), {
      mediaUrls: written.media.map(({ url }) => url),
    });

    const formIssues = [
      ...written.issues,
      ...unstorable,
      ...(extras.isErr()
        ? [
            {
              path: ['crierData'],
              code: 'UNREADABLE',
              message: 'Leave this cell as it was exported, or empty.',
            },
          ]
        : []),
      ...[content, mediaUrls].flatMap((checked) => (checked.isErr() ? checked.error.issues : [])),
    ];
    const usable = unstorable.length === 0 && mediaUrls.isOk() ? content.unwrapOr(null) : null;
    const { fingerprint, twinRow } = this.#identify(written);
    const planned = {
      row,
      content: usable ?? { ...BLANK_CONTENT, text: toStorableText(text, MAX_TEXT_LENGTH) },
      media: usable ? written.media : [],
      scheduledAt,
      fingerprint,
      postId: null,
      sourceId: extras.unwrapOr(null)?.id,
    };
    const issues = formIssues.length > 0 ? formIssues : this.#check(planned, twinRow);
    return {
      ...planned,
      status: issues.length > 0 ? 'REFUSED' : 'READY',
      issues: issues.map((found) => ({
        ...found,
        message: toStorableText(found.message, MAX_MESSAGE_LENGTH),
      })),
    };
  }

  /** By the time as written, so that the same file with another zone adds nothing either. */
  #identify({ row, text, time, media, comments }: WrittenRow): {
    fingerprint: string;
    twinRow: number | undefined;
  } {
    const hash = sha256(
      JSON.stringify([this.#channelKey, text, time, media.map(({ url }) => url), comments]),
    );
    const rows = this.#seen.get(hash) ?? [];
    this.#seen.set(hash, rows);
    const [twinRow] = rows;
    return { fingerprint: `import:${hash}:${rows.push(row)}`, twinRow };
  }

  #check(
    { content, media, scheduledAt }: Pick<PlannedRow, 'content' | 'media' | 'scheduledAt'>,
    twinRow?: number,
  ): ValidationIssue[] {
    const { channels, hasQueue, refusalOfAddress } = this.destination;
    const issues = (content.mediaIds.length > 0 ? [] : media).flatMap(({ url }, index) => {
      const message = refusalOfAddress(url);
      return message === null
        ? []
        : { path: ['mediaUrls', String(index)], code: 'INVALID_URL', message };
    });
    if (scheduledAt && timeOfSchedule({ at: scheduledAt }, new Date()).isErr())
      issues.push(hasPassed(scheduledAt));
    // The same text may well be queued twice, but not posted twice at one time.
    if (scheduledAt && twinRow !== undefined) {
      issues.push({
        path: ['text'],
        code: 'DUPLICATE',
        message: `Row ${twinRow} has the same post at the same time.`,
      });
    }
    // The files are judged once they are downloaded; until then it counts that there are some.
    const withMedia = {
      ...content,
      mediaIds: media.length > 0 ? media.map(({ url }) => url) : content.mediaIds,
    };
    const found = checkContent(withMedia, channels);
    // A draft may break its platforms' rules.
    return [
      ...issues,
      ...(scheduledAt || hasQueue ? found : found.filter(({ code }) => code === 'EMPTY')),
    ];
  }
}

function hasPassed(time: Date): ValidationIssue {
  return {
    path: ['date'],
    code: 'IN_THE_PAST',
    message: `${time.toISOString()} has passed. Give a later time, or none.`,
  };
}
