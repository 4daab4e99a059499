import { z } from 'zod';
import type { Step } from '../adapter.js';

const checkpointSchema = z.object({
  sessionUrl: z.string().optional(),
  /** Set once only the last chunk is left: where it starts. */
  lastChunkStart: z.number().optional(),
  /** Set once the session has made a video. */
  videoId: z.string().optional(),
  polls: z.number().optional(),
});
type Checkpoint = z.infer<typeof checkpointSchema>;

export function checkpointOf(step: Step): Checkpoint {
  return checkpointSchema.parse(step.checkpoint);
}

export function save(step: Step, checkpoint: Checkpoint): Promise<void> {
  return step.saveCheckpoint(checkpoint);
}
