import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats a check until it stops throwing. The deadline only ends a test that would never pass. */
export async function eventually<Value>(check: () => Value | Promise<Value>, deadlineMs = 45_000) {
  const deadline = Date.now() + deadlineMs;
  for (let pause = 25; ; pause = Math.min(pause * 1.5, 500)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await sleep(pause);
  }
}
