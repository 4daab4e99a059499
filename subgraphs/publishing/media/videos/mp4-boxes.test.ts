import { blankMetadata, readBoxes } from './mp4-boxes.js';

function box(type: string, ...children: Buffer[]) {
  const bytes = Buffer.concat([Buffer.from(`size${type}`), ...children]);
  bytes.writeUInt32BE(bytes.length);
  return bytes;
}

test.each([
  [12, false],
  [11, true],
])('twelve boxes, three to a parent, on a budget of %i', async (left, isOverdrawn) => {
  const parent = box('moov', box('free'), box('free'), box('free'));
  const bytes = Buffer.concat([parent, parent, parent]);
  let reads = 0;
  const file = {
    read(into, offset, _, from) {
      reads += 1;
      bytes.copy(into, offset, from);
    },
  };
  const budget = { left };

  await blankMetadata(file, await readBoxes(file, 0, bytes.length, budget), budget);

  expect([reads, budget.left < 0]).toEqual([left, isOverdrawn]);
});
