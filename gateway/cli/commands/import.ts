import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Presets, SingleBar } from 'cli-progress';
import { z } from 'zod';
import { localTimeOf } from '#shared/time';
import { Api, type ClientOptions } from '../client/api.js';
import { readGivenFile } from '../client/read-file.js';
import { CommandError } from '../command-error.js';
import { printable, say } from '../output.js';

const POLL_MS = 300;
const EXCERPT_LENGTH = 60;

const IMPORT =
  'id rowCount isDone isDryRun readAs ignoredColumns counts { ready imported alreadyImported refused }';
const ROWS = `query ($id: ID!, $after: String) { postImport(id: $id) { rows(first: 100, after: $after) {
  nodes { row status text scheduledAt mediaUrls channels { id handle } post { id } issues { path code message } }
  pageInfo { hasNextPage endCursor }
} } }`;

const importSchema = z.object({
  id: z.string(),
  rowCount: z.int(),
  isDone: z.boolean(),
  isDryRun: z.boolean(),
  readAs: z.string(),
  ignoredColumns: z.array(z.string()),
  counts: z.object({
    ready: z.int(),
    imported: z.int(),
    alreadyImported: z.int(),
    refused: z.int(),
  }),
});
const rowSchema = z.object({
  row: z.int(),
  status: z.string(),
  text: z.string(),
  scheduledAt: z.string().nullable(),
  mediaUrls: z.array(z.string()),
  channels: z.array(z.object({ id: z.string(), handle: z.string() })),
  post: z.object({ id: z.string() }).nullable(),
  issues: z.array(z.object({ path: z.array(z.string()), code: z.string(), message: z.string() })),
});
type Import = z.output<typeof importSchema>;
type Row = z.output<typeof rowSchema>;

interface Options extends ClientOptions {
  channel?: string[];
  timeZone: string;
  dateOrder?: string;
  queue?: string;
  dryRun?: boolean;
  json?: boolean;
}

export default async function importFile(file: string, options: Options): Promise<void> {
  const api = Api.from(options);
  const content = await readGivenFile(file);
  const input = {
    channelIds: options.channel ?? [await onlyChannel(api)],
    fileId: await api.upload(new Blob([content]), path.basename(file)),
    timeZone: options.timeZone,
    dateOrder: options.dateOrder?.toUpperCase().replace('-', '_'),
    queueId: options.queue,
    dryRun: options.dryRun,
  };
  const begun = await api.mutate(
    importSchema,
    'importPosts',
    `... on PostImport { ${IMPORT} }`,
    input,
  );
  const done = await untilDone(api, begun);
  const rows: Row[] = [];
  for await (const row of api.everyNode(rowSchema, ROWS, { id: done.id }, 'rows')) rows.push(row);

  say(...(options.json ? [JSON.stringify({ ...done, rows }, null, 2)] : report(done, rows, input)));
  if (done.counts.refused > 0) process.exitCode = 2;
}

/** Posting to the wrong account cannot be undone, so we choose only when there is one channel. */
async function onlyChannel(api: Api): Promise<string> {
  const { nodes } = await api.ask(
    z.object({
      nodes: z.array(z.object({ id: z.string(), platform: z.string(), handle: z.string() })),
    }),
    '{ channels(first: 100) { nodes { id platform handle } } }',
  );
  const [only, another] = nodes;
  if (!only) throw new CommandError('The company has no channel. Connect one first.');
  if (!another) return only.id;
  const choices = nodes.map(
    ({ id, platform, handle }) => `  --channel ${id}  ${platform} ${printable(handle)}`,
  );
  throw new CommandError(['Choose the channels:', ...choices].join('\n'));
}

async function untilDone(api: Api, begun: Import): Promise<Import> {
  if (begun.isDone) return begun;
  // The bar draws on stderr, and only on a terminal.
  const bar = new SingleBar(
    { format: '{bar} {value}/{total} rows', clearOnComplete: true },
    Presets.shades_classic,
  );
  bar.start(begun.rowCount, 0);
  try {
    for (;;) {
      await sleep(POLL_MS);
      const now = await api.ask(
        importSchema,
        `query ($id: ID!) { postImport(id: $id) { ${IMPORT} } }`,
        { id: begun.id },
      );
      bar.update(now.rowCount - now.counts.ready);
      if (now.isDone) return now;
    }
  } finally {
    bar.stop();
  }
}

function report(
  { readAs, ignoredColumns, isDryRun, counts }: Import,
  rows: Row[],
  { timeZone, channelIds }: { timeZone: string; channelIds: string[] },
): string[] {
  const localTime = (instant: string): string =>
    localTimeOf(new Date(instant), timeZone).replace('T', ' ').slice(0, 'YYYY-MM-DD HH:MM'.length);
  const isNarrowed = ({ channels }: Row): boolean =>
    channels.length > 0 && channels.length < new Set(channelIds).size;
  const linesOf = (shown: Row): string[] => {
    const { row, text, scheduledAt, channels, issues } = shown;
    const time = scheduledAt === null ? 'no time' : localTime(scheduledAt);
    const excerpt =
      text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH).toWellFormed()}…` : text;
    return [
      `Row ${String(row).padEnd(5)} ${time.padEnd(16)}  ${excerpt}`,
      ...(isNarrowed(shown)
        ? [
            `          Only to ${channels.map(({ handle }) => handle).join(', ')}: the others have it.`,
          ]
        : []),
      ...issues.map(({ message }) => `          ! ${message}`),
    ];
  };
  const made = isDryRun
    ? `Dry run: ${counts.ready} would be imported`
    : `${counts.imported} imported`;
  return [
    `Read as ${readAs}. Times are in ${timeZone}.`,
    ...(ignoredColumns.length > 0 ? [`Columns not read: ${ignoredColumns.join(', ')}.`] : []),
    ...rows.filter((row) => isDryRun || row.issues.length > 0 || isNarrowed(row)).flatMap(linesOf),
    `${made}, ${counts.alreadyImported} already there, ${counts.refused} refused.`,
  ].map(printable);
}
