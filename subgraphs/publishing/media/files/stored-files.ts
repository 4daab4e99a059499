import { randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { COMPANY, type Database, sql } from '#shared/database';
import { required } from '#shared/errors';
import type { Context } from '#shared/runtime';
import type { ByteRange } from '#shared/storage';
import { type MediaFormat, mimeTypeOf } from '../media-facts.js';
import { mediaService } from '../media-services.js';

/** Bytes in memory, or a local file. */
export type FileSource = Buffer | { path: string };

export function keyOf(companyId: string, name: string): string {
  return `${companyId}/${name}`;
}

/** A file's name is 160 random bits, so this link is its only protection, and enough. */
export function linkTo({ runtime }: Pick<Context, 'runtime'>, name: string): string {
  return `${runtime.publicUrl}/media/${name}`;
}

/**
 * Stores a file and returns its name. It starts out released, so that it is cleared away unless
 * the transaction that gives it an owner commits `keepFiles`.
 */
export async function storeFile(
  context: Context,
  source: FileSource,
  format: MediaFormat | null,
): Promise<string> {
  const { db } = context;
  const name = `${randomBytes(20).toString('hex')}.${format ?? 'bin'}`;
  const mimeType = format ? mimeTypeOf(format) : 'application/octet-stream';
  const byteSize = Buffer.isBuffer(source) ? source.length : (await stat(source.path)).size;
  await db.execute(sql`
    insert into publishing.file (name, company_id, mime_type, byte_size, released_at)
    values (${name}, ${COMPANY}, ${mimeType}, ${byteSize}, now())`);

  const body = Buffer.isBuffer(source) ? Readable.from([source]) : createReadStream(source.path);
  await context.use(mediaService).store.put(keyOf(db.companyId, name), body);
  return name;
}

export async function keepFiles(tx: Database, names: (string | null)[]): Promise<void> {
  await tx.execute(sql`
    update publishing.file set released_at = null where company_id = ${COMPANY} and name = any(${names})`);
}

/** Their links stop working at once. */
export async function releaseFiles(tx: Database, names: (string | null)[]): Promise<void> {
  await tx.execute(sql`
    update publishing.file set released_at = now() where company_id = ${COMPANY} and name = any(${names})`);
}

export async function readStoredFile(
  context: Context,
  name: string,
  range?: ByteRange,
): Promise<Readable> {
  const { db } = context;
  const body = await context.use(mediaService).store.read(keyOf(db.companyId, name), range);
  return required(body, `the file ${name} in the media store`);
}
