import { bulkhead, type BulkheadPolicy } from 'cockatiel';
import { defineService, type Runtime } from '#shared/runtime';
import { type ObjectStore, openObjectStore } from '#shared/storage';
import { Scratch } from './files/scratch.js';
import { findFfmpeg } from './videos/ffmpeg.js';
import sharp from 'sharp';

/** Half of Node's thread pool, which file reads, name look-ups and password hashing need too. */
const DECODERS = 2;

/** What decides, beside a platform's rules, whether this installation can send a file. */
export interface MediaAbilities {
  canTranscode: boolean;
  /** Whether a platform can download from CRIER_PUBLIC_URL. */
  isReachable: boolean;
}

export interface MediaServices {
  store: ObjectStore;
  scratch: Scratch;
  /** The program's path, where it is installed. */
  ffmpeg: string | null;
  abilities: MediaAbilities;
  /** Decoding takes much memory, so files take turns. */
  decoders: BulkheadPolicy;
  /** The renditions that this process is making, so that it makes none twice at once. */
  renditionsInHand: Map<string, Promise<void>>;
}

export const mediaService = defineService('media', createMediaServices);

function createMediaServices({ environment, dataDir, settings, outbound }: Runtime): MediaServices {
  // Each image is read once or twice, so a cache would only hold memory.
  sharp.cache(false);
  const ffmpeg = findFfmpeg(environment);
  const { CRIER_PUBLIC_URL: publicUrl } = settings;
  return {
    store: openObjectStore(environment, dataDir),
    scratch: new Scratch(dataDir),
    ffmpeg,
    abilities: {
      canTranscode: ffmpeg !== null,
      isReachable: publicUrl !== undefined && outbound.refusalOf(publicUrl) === null,
    },
    decoders: bulkhead(DECODERS, Infinity),
    renditionsInHand: new Map(),
  };
}
