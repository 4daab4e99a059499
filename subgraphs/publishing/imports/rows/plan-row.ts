import { z } from 'zod';
import { findUnstorableText, toStorableText, validate, type ValidationIssue } from '#shared/errors';
import { sha256 } from '#shared/secrets';
import type { ChannelRow } from '../../channels/index.js';
import { checkContent, contentSchema, MAX_TEXT_LENGTH } from '../../content/index.js';
import { mediaUrlsSchema, timeOfSchedule } from '../../posts/index.js';
import { hashesOf, readCrierData } from '../crier-data.js';
import type { ParsedRow } from '../reading/read-rows.js';
import type { PostImportRowEntity } from './import-row.entity.js';
import { timeOfRow } from './time-of-row.js';

/** A checked row, ready to be stored for the job that creates its post. */
export interface PlannedRow extends Omit<
  PostImportRowEntity,
  'importId' | 'companyId' | 'failedTries'
> {
  /** The post from which Crier exported this row. It is unset if the row was edited since. */
  sourceId?: string;
}

export interface ImportTarget {
  channels: ChannelRow[];
  timeZone: string;
  hasQueue: boolean;
  now: Date;
  whyAddressIsBlocked: (url: string) => string | null;
}

const WAS_CANCELED: ValidationIssue = {
  path: ['crierData'],
  code: 'CANCELED',
  message: 'This post was canceled. To post it after all, empty its cell "Crier data".',
};

const BLANK_CONTENT = contentSchema.parse({ text: '' });
const MAX_MESSAGE_LENGTH = 1000;

/** Checks the rows of one file and plans their posts. It must be given the rows in order. */
export class RowPlanner {
  /** Counts how often each undated post has appeared in the file so far. */
  readonly #counts = new Map<string, number>();

  constructor(private readonly target: ImportTarget) {}

  plan(parsed: ParsedRow): PlannedRow {
    const { row, text, time, comments, crierData } = parsed;
    const { channels, timeZone, hasQueue } = this.target;
    const extras = readCrierData(crierData);
    const {
      id,
      status,
      hashes: exported,
      mediaIds,
      wallTime: exportedTime,
      ...extraContent
    } = extras.unwrapOr(null) ?? {};
    const { scheduledAt, wallTime } = timeOfRow(time, timeZone, exportedTime);
    const hashes = exported && hashesOf(parsed);
    // Publer's comments follow the post, so several of them are a thread.
    const replies =
      comments.length > 1
        ? { thread: comments.map((reply) => ({ text: reply })) }
        : { firstComment: comments[0] };
    const unstorable = findUnstorableText({
      text,
      comments,
      mediaUrls: parsed.media,
      crierData: extras.unwrapOr(null),
    });
    const content = validate(contentSchema, {
      ...extraContent,
      ...replies,
      text,
      // If the media cells were edited, they replace the library files that the export named.
      mediaIds: hashes?.media === exported?.media ? mediaIds : [],
    });
    const mediaUrls = validate(z.object({ mediaUrls: mediaUrlsSchema }), {
      mediaUrls: parsed.media.map(({ url }) => url),
    });

    const formIssues = [
      ...parsed.issues,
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
      media: usable ? parsed.media : [],
      scheduledAt,
      wallTime,
      becomes,
      channelIds: channels.map((channel) => channel.id),
      fingerprints: this.#fingerprintsOf(parsed, [hashes?.media, status === 'DRAFT']),
      postId: null,
      sourceId: hashes && hashes.row === exported.row ? id : undefined,
    };
    // A canceled row has no fingerprints, so it stays refused, and no other row counts as its
    // duplicate.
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
   * A dated row gets two fingerprints. One uses the date as it was written, so it still matches if
   * the file is imported again with another date order or zone. The other uses the date as it was
   * read, so it still matches after a spreadsheet has rewritten the dates in its own format.
   */
  #fingerprintsOf(
    { text, dateText, time, media, comments }: ParsedRow,
    exported: unknown[],
  ): string[] {
    const hashWith = (date: unknown): string =>
      sha256(JSON.stringify([text, date, media.map(({ url }) => url), comments, exported]));
    const asWritten = hashWith(dateText);
    if (dateText !== '') return time ? [asWritten, hashWith(time)] : [asWritten];
    // A file may queue the same text twice on purpose, so undated copies are numbered. Dated copies
    // with the same time are duplicates.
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
    const { channels, whyAddressIsBlocked } = this.target;
    const issues = (content.mediaIds.length > 0 ? [] : media).flatMap(({ url }, index) => {
      const message = whyAddressIsBlocked(url);
      return message === null
        ? []
        : { path: ['mediaUrls', String(index)], code: 'INVALID_URL', message };
    });
    if (scheduledAt && timeOfSchedule({ at: scheduledAt }, this.target.now).isErr())
      issues.push(hasPassed(scheduledAt));
    // The files are checked once they are downloaded. Until then, their addresses stand in for
    // them, so that they are counted.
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
