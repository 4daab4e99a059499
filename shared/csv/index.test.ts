import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { toCsv } from './index.js';

const csvOf = (cell) => text(toCsv(['cell', 'next'], Readable.from([[{ cell, next: 1 }]])));
const readBack = async (cell) => parse(await csvOf(cell), { columns: true, bom: true });

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '\t1', '\r1', '  =1', '\n=1', '＝1'])(
  '%j cannot become a formula',
  async (cell) => {
    expect(await readBack(cell)).toEqual([{ cell: `'${cell}`, next: '1' }]);
  },
);

test.each([
  [-2, '-2'],
  [0, '0'],
  [null, ''],
  ['a;=1', '"a;=1"'],
])('%j is written as %j', async (cell, written) => {
  expect(await csvOf(cell)).toBe(`\uFEFFcell,next\r\n${written},1\r\n`);
});

test('any text stays in its own cell, whole', async () => {
  const property = fc.asyncProperty(
    fc.string({ unit: fc.constantFrom(...'a=,;"\r\n\t é') }),
    async (cell) => {
      expect([[{ cell, next: '1' }], [{ cell: `'${cell}`, next: '1' }]]).toContainEqual(
        await readBack(cell),
      );
    },
  );
  await fc.assert(property, { seed: 6 });
});
