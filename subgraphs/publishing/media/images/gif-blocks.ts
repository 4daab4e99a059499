const EXTENSION = 0x21;
const FRAME = 0x2c;
const TRAILER = 0x3b;

/** Whether a GIF's blocks lead to its trailer. The decoder shows what frames there are, and does not say. */
export function isWholeGif(bytes: Buffer): boolean {
  const paletteBytes = (flags = 0): number => (flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0);
  let offset = 13 + paletteBytes(bytes[10]);
  while (bytes[offset] === EXTENSION || bytes[offset] === FRAME) {
    offset += bytes[offset] === FRAME ? 11 + paletteBytes(bytes[offset + 9]) : 2;
    // Its data comes in pieces, each behind its length, up to one of length 0.
    for (let length = bytes[offset++]; length; length = bytes[offset++]) offset += length;
  }
  return bytes[offset] === TRAILER;
}
