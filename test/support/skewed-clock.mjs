// Sets a process's clock ahead by TEST_CLOCK_SKEW_MS, or behind if that is negative. Give the value
// as a setting to `startCrier`, `launch` or `runCommand`, and they load this file with `--import`.
// Timers and `performance.now()` run as before, as they do on a machine whose clock is wrong.
const skewMs = Number(process.env.TEST_CLOCK_SKEW_MS ?? 0);
const RealDate = Date;
const realNow = RealDate.now;

RealDate.now = () => realNow() + skewMs;

// A proxy keeps the prototype, so a date that Node itself makes is still an instance of Date.
globalThis.Date = new Proxy(RealDate, {
  construct: (target, parts, newTarget) =>
    Reflect.construct(target, parts.length === 0 ? [RealDate.now()] : parts, newTarget),
  apply: () => new RealDate(RealDate.now()).toString(),
});
RealDate.prototype.constructor = globalThis.Date;
