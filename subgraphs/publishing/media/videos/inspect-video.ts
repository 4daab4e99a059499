import { once } from 'node:events';
import { open, stat } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import { err, ok, type Result, ResultAsync } from 'neverthrow';
import type { ValidationError } from '#shared/errors';
import { invalidFile } from '../intake/invalid-file.js';
import { nameOfFormat, type VideoFacts } from '../media-facts.js';
import { blankMetadata, isFastStart, newBoxBudget, readBoxes } from './mp4-boxes.js';
import type { Probe } from './probe.worker.js';

const PROBE_TIMEOUT_MS = 60_000;
const PROBE_HEAP_MB = 256;

/**
 * Reads a local video's facts without ffmpeg. It also erases the tags of an MP4 or MOV, in the file
 * itself.
 */
export async function inspectVideo(
  path: string,
  format: VideoFacts['format'],
): Promise<Result<VideoFacts, ValidationError>> {
  const damaged = (): ValidationError =>
    invalidFile(
      'DAMAGED',
      `This ${nameOfFormat(format)} video is damaged or cut short. Export it again.`,
    );
  const layout =
    format === 'mp4' || format === 'mov' ? await cleanMp4(path) : { isFastStart: true };
  if (!layout) return err(damaged());

  const probed = await ResultAsync.fromPromise(probe(path), damaged);
  if (probed.isErr()) return err(probed.error);
  if (!probed.value) return err(invalidFile('UNSUPPORTED_TYPE', 'This file has no picture.'));
  const { declaredSeconds, ...found } = probed.value;

  const isValid = [found.width, found.height, found.seconds, found.framesPerSecond].every(
    (value) => Number.isFinite(value) && value > 0,
  );
  const endsEarly = declaredSeconds !== null && found.seconds < declaredSeconds * 0.98 - 0.5;
  if (!isValid || endsEarly) return err(damaged());
  return ok({ kind: 'video', format, byteSize: (await stat(path)).size, ...layout, ...found });
}

/** Returns null if the file is cut short, or has so many boxes that some tags may be missed. */
async function cleanMp4(path: string): Promise<{ isFastStart: boolean } | null> {
  const file = await open(path, 'r+');
  try {
    const budget = newBoxBudget();
    const boxes = await readBoxes(file, 0, (await file.stat()).size, budget);
    if (!boxes?.some(({ type }) => type === 'mdat')) return null;
    await blankMetadata(file, boxes, budget);
    return budget.left < 0 ? null : { isFastStart: isFastStart(boxes) };
  } finally {
    await file.close();
  }
}

/**
 * The parser runs in a thread with limits on time and memory, so that a huge or damaged index
 * cannot stall the server or use up its memory.
 */
async function probe(path: string): Promise<Probe> {
  const worker = new Worker(new URL('./probe.worker.js', import.meta.url), {
    workerData: path,
    resourceLimits: { maxOldGenerationSizeMb: PROBE_HEAP_MB },
    // These two options keep the parser's warnings out of the JSON log.
    stdout: true,
    stderr: true,
  });
  try {
    const [found] = (await once(worker, 'message', {
      signal: AbortSignal.timeout(PROBE_TIMEOUT_MS),
    })) as [Probe];
    return found;
  } finally {
    await worker.terminate();
  }
}
