import type { Readable } from 'node:stream';
import { NoSuchKey, S3 } from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import type { ByteRange, StoredObject } from './object-store.js';
import type { S3Settings } from './s3-settings.js';

/** An upload holds about this many parts of 5 MB in memory. */
const PARTS_IN_FLIGHT = 2;

// The SDK's version is pinned, so its notice about later versions is turned off. The notice is
// plain text, and would end up in the JSON log.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';

/** The calls that Crier makes with the AWS SDK. */
export class S3Bucket {
  readonly #client: S3;
  readonly #name: string;

  constructor({ bucket, endpoint, region, credentials }: S3Settings) {
    this.#name = bucket;
    this.#client = new S3({
      // Unless these three are given, the SDK asks cloud metadata addresses for them.
      credentials,
      region,
      defaultsMode: 'standard',
      endpoint,
      ignoreConfiguredEndpointUrls: true,
      forcePathStyle: endpoint !== undefined,
      // Many compatible servers refuse the newer checksums.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      requestHandler: {
        connectionTimeout: 10_000,
        socketTimeout: 60_000,
        // A slow reader keeps its socket for a long time, and other reads must not queue behind it.
        httpAgent: { maxSockets: Infinity },
        httpsAgent: { maxSockets: Infinity },
      },
    });
  }

  async put(key: string, body: Readable): Promise<void> {
    const params = { Bucket: this.#name, Key: key, Body: body };
    await new Upload({ client: this.#client, params, queueSize: PARTS_IN_FLIGHT }).done();
  }

  async get(key: string, range?: ByteRange): Promise<Readable | null> {
    try {
      const { Body: body } = await this.#client.getObject({
        Bucket: this.#name,
        Key: key,
        Range: range && `bytes=${range.start}-${range.end}`,
      });
      return body as Readable;
    } catch (thrown) {
      if (thrown instanceof NoSuchKey) return null;
      throw thrown;
    }
  }

  async delete(key: string): Promise<void> {
    await this.#client.deleteObject({ Bucket: this.#name, Key: key });
  }

  async listPage(
    prefix: string,
    cursor?: string,
  ): Promise<{ objects: StoredObject[]; cursor?: string }> {
    const page = await this.#client.listObjectsV2({
      Bucket: this.#name,
      Prefix: prefix,
      ContinuationToken: cursor,
    });
    return {
      objects: (page.Contents ?? []).map(({ Key = '', Size = 0 }) => ({
        key: Key,
        byteSize: Size,
      })),
      cursor: page.IsTruncated ? page.NextContinuationToken : undefined,
    };
  }
}
