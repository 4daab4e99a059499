import { z } from 'zod';
import { findUnstorableText, toStorableText, validate, type ValidationIssue } from '#shared/errors';
import { sha256 } from '#shared/secrets';
import type { ChannelRow } from '../channels/index.js';
import { checkContent, contentSchema, MAX_TEXT_LENGTH, type PostContent } from '../content/index.js';
import { instantOf, mediaUrlsSchema, timeOfSchedule } from '../posts/index.js';
import { hashesOf, readCrierData } from './crier-data.js';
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
  /** Submitted posts have a time, or get one from the queue. */
  becomes: 'DATED' | 'QUEUED' | 'DRAFT';
  /** The chosen channels that do not have it yet. */
  channelIds: string[];
  /** Rows that share any of these are the same post, in any file. */
  fingerprints: string[];
  issues: ValidationIssue[];
  postId: string | null;
  /** The post that Crier's own export made the row from, unless the row was edited since. */
  sourceId?: string;
}

export interface Destination {
  channels: ChannelRow[];
  timeZone: string;
  hasQueue: boolean;
  refusalOfAddress: (url: string) => string | null;
}

const WAS_CANCELED: ValidationIssue = {
  path: ['crierData'],
  code: 'CANCELED',
  message: 'This post was canceled. To post it after all, empty its cell "Crier data".',
};

const BLANK_CONTENT = contentSchema.parse({ text: '' });
const MAX_MESSAGE_LENGTH = 1000;

/** Turns the rows of one file into posts to be, in their order. */
export class RowPlanner {
  /** How often each undated post has come up. */
  readonly #counts = new Map<string, number>();

  constructor(private readonly destination: Destination) {}

  plan(written: WrittenRow): PlannedRow {
    const { row, text, time, comments, crierData } = written;
    const { channels, timeZone, hasQueue } = this.destination;
    const scheduledAt = time && instantOf(time.local, time.offset ?? timeZone);
    const extras = readCrierData(crierData);
    const { id, status, hashes: exported, mediaIds, ...extraContent } = extras.unwrapOr(null) ?? {};
    const hashes = exported && hashesOf(written);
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
    const content = validate(contentSchema, {
      ...extraContent,
      ...replies,
      text,
      // Edited media cells overrule the library's files.
      mediaIds: hashes?.media === exported?.media ? mediaIds : [],
    });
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
    const isDraft = status === 'DRAFT' || (!scheduledAt && !hasQueue);
    const becomes: PlannedRow['becomes'] = isDraft ? 'DRAFT' : scheduledAt ? 'DATED' : 'QUEUED';
    const planned = {
      row,
      content: usable ?? { ...BLANK_CONTENT, text: toStorableText(text, MAX_TEXT_LENGTH) },
      media: usable ? written.media : [],
      scheduledAt,
      becomes,
      channelIds: channels.map((channel) => channel.id),
      fingerprints: this.#fingerprintsOf(written, [hashes?.media, status === 'DRAFT']),
      postId: null,
      sourceId: hashes && hashes.row === exported.row ? id : undefined,
    };
    // Without fingerprints it stays refused, and stands in the way of no other row.
    if (status === 'CANCELED')
      return {
        ...planned,
        status: 'REFUSED',
        issues: [WAS_CANCELED],
        fingerprints: [],
        sourceId: undefined,
      };
    const issues = formIssues.length > 0 ? formIssues : this.#check(planned);
    return {
      ...planned,
      status: issues.length > 0 ? 'REFUSED' : 'READY',
      issues: issues.map((found) => ({
        ...found,
        message: toStorableText(found.message, MAX_MESSAGE_LENGTH),
      })),
    };
  }

  /**
   * One by the date as written, which another dateOrder or zone leaves alone, and one by the date
   * as read, which survives a spreadsheet that writes dates its own way.
   */
  #fingerprintsOf(
    { text, dateText, time, media, comments }: WrittenRow,
    exported: unknown[],
  ): string[] {
    const hashWith = (date: unknown): string =>
      sha256(JSON.stringify([text, date, media.map(({ url }) => url), comments, exported]));
    const asWritten = hashWith(dateText);
    if (dateText !== '') return time ? [asWritten, hashWith(time)] : [asWritten];
    // The same text may well be queued twice, but not posted twice at one time.
    const count = (this.#counts.get(asWritten) ?? 0) + 1;
    this.#counts.set(asWritten, count);
    return [`${asWritten}:${count}`];
  }

  #check({
    content,
    media,
    scheduledAt,
    becomes,
  }: Pick<PlannedRow, 'content' | 'media' | 'scheduledAt' | 'becomes'>): ValidationIssue[] {
    const { channels, refusalOfAddress } = this.destination;
    const issues = (content.mediaIds.length > 0 ? [] : media).flatMap(({ url }, index) => {
      const message = refusalOfAddress(url);
      return message === null
        ? []
        : { path: ['mediaUrls', String(index)], code: 'INVALID_URL', message };
    });
    if (scheduledAt && timeOfSchedule({ at: scheduledAt }, new Date()).isErr())
      issues.push(hasPassed(scheduledAt));
    // The files are judged once they are downloaded; until then it counts that there are some.
    const withMedia = {
      ...content,
      mediaIds: media.length > 0 ? media.map(({ url }) => url) : content.mediaIds,
    };
    const found = checkContent(withMedia, channels);
    // A draft may break its platforms' rules.
    return [
      ...issues,
      ...(becomes !== 'DRAFT' ? found : found.filter(({ code }) => code === 'EMPTY')),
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
