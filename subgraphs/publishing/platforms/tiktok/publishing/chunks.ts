/**
 * This is the smallest chunk that TikTok allows. The last chunk creates the post and has only the
 * ordinary deadline, so small chunks are best.
 */
const MIN_CHUNK_BYTES = 5 * 1024 * 1024;

export interface ChunkPlan {
  totalBytes: number;
  chunkBytes: number;
  count: number;
}

/** TikTok divides the size by the chunk size and rounds down: the last chunk takes the remainder. */
export function planChunks(totalBytes: number): ChunkPlan {
  const count = Math.max(1, Math.floor(totalBytes / MIN_CHUNK_BYTES));
  return { totalBytes, chunkBytes: Math.floor(totalBytes / count), count };
}

/** Both ends are included. */
export function rangeOf(
  { totalBytes, chunkBytes, count }: ChunkPlan,
  index: number,
): { start: number; end: number } {
  const start = index * chunkBytes;
  return { start, end: (index === count - 1 ? totalBytes : start + chunkBytes) - 1 };
}
