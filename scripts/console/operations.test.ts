import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { parse } from 'graphql';
import { digestOf, persist, readOperations, readSchema } from './operations.mjs';

const schema = await readSchema();
const document = await readOperations();

// The schema only grows, so types go stale only when an operation changes.
test('the generated types are those of the present operations (else: npm run web:types)', async () => {
  const generated = await readFile(
    new URL('../../gateway/web/api/generated.ts', import.meta.url),
    'utf8',
  );
  expect(generated.split('\n')[1]).toBe(`// Operations: ${digestOf(document)}`);
});

test('every operation fits the schema, and is stored under the hash of its text', () => {
  const operations = persist(schema, document);
  expect(operations.map(({ name }) => name)).toContain('SignIn');
  for (const { text, hash } of operations) {
    expect(hash).toBe(createHash('sha256').update(text).digest('hex'));
  }
});

test('an operation that does not fit stops the build, and is named', () => {
  expect(() => persist(schema, parse('query Broken { viewer { shoeSize } }'))).toThrow(/shoeSize/);
});
