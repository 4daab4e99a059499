import { type QueueFragment, QueuesDocument } from '../api/generated.js';
import type { Read } from '../api/use-read.js';
import { itself, useWholeList } from '../api/use-whole-list.js';

export function useQueues(): Read<QueueFragment[]> {
  return useWholeList(QueuesDocument, {}, itself);
}
