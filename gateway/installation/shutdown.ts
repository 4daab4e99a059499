import type { Logger } from '#shared/logging';

/** Ctrl-C under `npm start` arrives twice: from the terminal, and passed on by npm. */
const ECHO_MS = 1000;
/** After a crash the process may be in no state to finish anything. */
const DRAIN_AFTER_CRASH_MS = 60_000;

/**
 * On a signal, the process finishes the work in flight and exits. A second signal ends it at once.
 * After an uncaught error, it also tries to finish that work, and then exits with status 1.
 */
export function stopOnSignalOrCrash(log: Logger, stop: () => Promise<void>): void {
  let stoppingSince: number | undefined;
  const drain = (): void => {
    if (stoppingSince !== undefined) return;
    stoppingSince = Date.now();
    stop().then(
      () => process.exit(),
      (thrown: unknown) => {
        log.error({ err: thrown }, 'Could not stop cleanly.');
        process.exit(1);
      },
    );
  };

  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) {
    process.on(signal, () => {
      if (stoppingSince === undefined) log.info({ signal }, 'Finishing the work in hand.');
      else if (Date.now() - stoppingSince > ECHO_MS) process.exit(1);
      drain();
    });
  }
  process.on('uncaughtException', (error) => {
    log.fatal({ err: error }, 'An error was not caught. Stopping.');
    process.exitCode = 1;
    setTimeout(() => process.exit(), DRAIN_AFTER_CRASH_MS);
    drain();
  });
}
