import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import type { OutgoingMedia } from '../adapter.js';
import type { PlatformRequest } from '../platform-http.js';

/** The multipart form of an upload, as a stream: `FormData` would hold a whole video in memory. */
export function uploadForm(media: OutgoingMedia): Pick<PlatformRequest, 'headers' | 'body'> {
  const boundary = randomUUID();
  const part = (name: string): string =>
    `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`;
  const extension = media.mimeType.replace(/.*\//, '').replace('quicktime', 'mov');
  const description = media.altText ? `${part('description')}\r\n\r\n${media.altText}\r\n` : '';
  const head = Buffer.from(
    `${description}${part('file')}; filename="media.${extension}"\r\n` +
      `Content-Type: ${media.mimeType}\r\n\r\n`,
  );
  const tail = Buffer.from(`\r\n--${boundary}--\r\n`);

  async function* chunks(): AsyncIterable<unknown> {
    yield head;
    yield* await media.read();
    yield tail;
  }

  return {
    headers: {
      'content-type': `multipart/form-data; boundary=${boundary}`,
      'content-length': String(head.length + media.byteSize + tail.length),
    },
    body: Readable.from(chunks(), { objectMode: false }),
  };
}
