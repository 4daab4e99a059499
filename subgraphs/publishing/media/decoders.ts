import { bulkhead } from 'cockatiel';
import sharp from 'sharp';
import { defineService } from '#shared/runtime';

/** This is half of Node's thread pool. File reads, DNS and password hashing need the other half. */
const DECODERS = 2;

/** Decoding takes much memory, so only a few files are decoded at once, and the others wait. */
export const decodersService = defineService('media decoders', () => {
  // Each image is read once or twice, so a cache would only hold memory.
  sharp.cache(false);
  return bulkhead(DECODERS, Infinity);
});
