import { createRequire } from 'node:module';
import type * as TwitterText from 'twitter-text';

let library: typeof TwitterText | undefined;

/** Loaded at first use, as it takes about 80 ms. */
export function twitterText(): typeof TwitterText {
  return (library ??= createRequire(import.meta.url)('twitter-text') as typeof TwitterText);
}
