import { err, ok } from 'neverthrow';
import { NotFoundError } from '#shared/errors';
import { type Context, type Route, route } from '#shared/runtime';
import { readRange } from './byte-range.js';
import { findLinkedFile } from './find-file.cross-company.js';
import { readStoredFile } from './stored-files.js';

const HEADERS = {
  'accept-ranges': 'bytes',
  // A name always has the same bytes. Private, so that no shared cache outlives a deletion.
  'cache-control': 'private, max-age=86400, immutable',
  'content-security-policy': "default-src 'none'; media-src 'self'; style-src 'unsafe-inline'",
  'cross-origin-resource-policy': 'cross-origin',
  'x-robots-tag': 'noindex',
};

export const fileRoute: Route = route(
  { method: 'GET', path: '/media/:name', access: 'anyone' },
  async (context: Context, { params: { name = '' }, headers: asked }) => {
    const file = await findLinkedFile(context.db, name);
    if (!file) return err(new NotFoundError('file', 'path'));

    const { companyId, mimeType, byteSize } = file;
    const headers = { ...HEADERS, etag: `"${name}"` };
    if (asked['if-none-match'] === headers.etag) return ok({ status: 304, headers });
    const range = readRange(asked.range, byteSize);
    if (range === 'unsatisfiable') {
      return ok({ status: 416, headers: { 'content-range': `bytes */${byteSize}` } });
    }

    const isWhole = range === 'whole';
    const { start, end } = isWhole ? { start: 0, end: byteSize - 1 } : range;
    return ok({
      status: isWhole ? 200 : 206,
      headers: {
        ...headers,
        'content-type': mimeType,
        'content-length': String(end - start + 1),
        ...(!isWhole && { 'content-range': `bytes ${start}-${end}/${byteSize}` }),
      },
      body: await readStoredFile(context.forCompany(companyId), name, { start, end }),
    });
  },
);
