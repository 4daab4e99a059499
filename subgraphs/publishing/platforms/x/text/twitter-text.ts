import { createRequire } from 'node:module';
import type * as TwitterText from 'twitter-text';

let library: typeof TwitterText | undefined;

/** The library is loaded at its first use, because loading takes about 80 ms. */
export function twitterText(): typeof TwitterText {
  return (library ??= createRequire(import.meta.url)('twitter-text') as typeof TwitterText);
}
