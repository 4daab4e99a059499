import { Result } from 'neverthrow';
import { z } from 'zod';
import { idSchema } from '#shared/errors';
import { sha256 } from '#shared/secrets';
import type { WrittenRow } from './reading/read-rows.js';

const HASH_LENGTH = 16;

/** What an export adds to a row, so that nothing is lost on the way back. The rest is content. */
const crierDataSchema = z.looseObject({
  id: idSchema.optional(),
  status: z.string().optional(),
  hashes: z.object({ row: z.string(), media: z.string() }).optional(),
});
export type CrierData = z.output<typeof crierDataSchema>;

export function readCrierData(cell: string | null): Result<CrierData, unknown> {
  return Result.fromThrowable(() => crierDataSchema.parse(JSON.parse(cell || '{}')))();
}

type Cells = Pick<WrittenRow, 'dateText' | 'text' | 'altTexts' | 'comments'> & {
  media: { url: string }[];
};

/** They tell an import whether a row was edited, whatever has become of its post. */
export function hashesOf({ dateText, text, media, altTexts, comments }: Cells): {
  row: string;
  media: string;
} {
  const mediaHash = hashOf([...media.map(({ url }) => url), altTexts]);
  return { row: hashOf([dateText, text, comments.join(''), mediaHash]), media: mediaHash };
}

/** Blind to what saving a file changes: line endings, and space around a cell. */
function hashOf(cells: string[]): string {
  const plain = cells.map((cell) => cell.replace(/\r\n?/g, '\n').trim());
  return sha256(JSON.stringify(plain)).slice(0, HASH_LENGTH);
}
