// This file runs in a thread of its own, which inspect-video.ts starts.
import { parentPort, workerData } from 'node:worker_threads';
import { FilePathSource, Input, type InputTrack, MATROSKA, MP4, QTFF, WEBM } from 'mediabunny';
import type { VideoFacts } from '../media-facts.js';

/** The result is null for a file that has no picture. */
export type Probe =
  | (Omit<VideoFacts, 'kind' | 'format' | 'byteSize' | 'isFastStart'> & {
      /** The duration that the file's header claims, if it gives one. */
      declaredSeconds: number | null;
    })
  | null;

const FFPROBE_NAMES: Record<string, string> = { avc: 'h264', mp4v: 'mpeg4' };
const CACHE_BYTES = 2_000_000;

async function probe(path: string): Promise<Probe> {
  const source = new FilePathSource(path, { maxCacheSize: CACHE_BYTES });
  const input = new Input({ source, formats: [MP4, QTFF, WEBM, MATROSKA] });
  try {
    const video = await input.getPrimaryVideoTrack();
    if (!video) return null;
    const audio = await input.getPrimaryAudioTrack();
    const { raw: tags = {} } = await input.getMetadataTags();
    const { bestGuessFrameRate } = await video.computeFrameRateMetrics();
    return {
      width: await video.getDisplayWidth(),
      height: await video.getDisplayHeight(),
      codec: await codecOf(video),
      audioCodec: audio && (await codecOf(audio)),
      seconds: Number((await input.computeDuration()).toFixed(3)),
      declaredSeconds: await input.getDurationFromMetadata(),
      framesPerSecond: Number(bestGuessFrameRate.toFixed(2)),
      hasLocation: Object.keys(tags).some((name) => /location/i.test(name)),
    };
  } finally {
    input.dispose();
  }
}

async function codecOf(track: InputTrack): Promise<string> {
  const codec = (await track.getCodec()) ?? (await track.getInternalCodecId());
  if (typeof codec !== 'string' || !/^[\w/.-]{1,40}$/.test(codec)) return 'unknown';
  return FFPROBE_NAMES[codec] ?? codec;
}

parentPort?.postMessage(await probe(workerData as string));
