import { randomBytes, randomInt } from 'node:crypto';
import { readFileSync } from 'node:fs';
import sharp from 'sharp';

// ffmpeg -f lavfi -i color=c=teal:s=540x960:r=24:d=4 -pix_fmt yuv420p -movflags +faststart
const PORTRAIT = readFileSync(new URL('fixtures/portrait.mp4', import.meta.url));

/** A four-second video that every platform takes as it is. Random padding gives it any size. */
export function aPortableVideo(byteSize = 100_000) {
  const freeBox = randomBytes(byteSize - PORTRAIT.length);
  freeBox.writeUInt32BE(freeBox.length);
  freeBox.write('free', 4);
  return Buffer.concat([PORTRAIT, freeBox]);
}

/** A JPEG in a shape that every platform takes. Its height tells it apart after any re-encoding. */
export function aPortableImage(height = 400) {
  const background = { r: randomInt(256), g: randomInt(256), b: randomInt(256) };
  return sharp({ create: { width: 400, height, channels: 3, background } })
    .jpeg()
    .toBuffer();
}
