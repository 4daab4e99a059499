import type { Readable } from 'node:stream';

/** Both ends are included, as in HTTP. */
export interface ByteRange {
  start: number;
  end: number;
}

export interface StoredObject {
  key: string;
  byteSize: number;
}

/** Files by key, streamed both ways. A key is a relative path, such as `photos/1.jpg`. */
export interface ObjectStore {
  /** All or nothing: if `body` fails, the key holds what it held before. */
  put(key: string, body: Readable): Promise<void>;
  /** Null if the key holds nothing. */
  read(key: string, range?: ByteRange): Promise<Readable | null>;
  /** Does nothing if the key holds nothing. */
  delete(key: string): Promise<void>;
  /** Every object, in no particular order. */
  list(): AsyncIterable<StoredObject>;
}
