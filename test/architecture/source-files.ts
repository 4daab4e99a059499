import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** Every source file of the subgraphs' features, without tests and migrations. */
export const featureFiles = readdirSync('subgraphs', { recursive: true })
  .map((name) => path.posix.join('subgraphs', ...name.split(path.sep)))
  .filter(
    (file) =>
      /^subgraphs\/[^/]+\/[^/]+\/.*\.ts$/.test(file) && !/\.test\.ts$|\/migrations\//.test(file),
  )
  .map((file) => ({
    file,
    feature: file.split('/').slice(0, 3).join('/'),
    text: readFileSync(file, 'utf8'),
  }));
