import { readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSchema, findBreakingChanges, findDangerousChanges } from 'graphql';

const formats = process.env.CRIER_FORMATS_DIR;
const schemaIn = (file) => buildSchema(readFileSync(file, 'utf8'));

(formats ? test : test.skip)(
  'the public schema is a superset of the contract (skipped without CRIER_FORMATS_DIR)',
  () => {
    const [contract, served] = [
      path.join(formats, '../contract.graphql'),
      'gateway/schema.graphql',
    ].map(schemaIn);

    expect(findBreakingChanges(contract, served)).toEqual([]);
    expect(
      findDangerousChanges(contract, served).filter(({ type }) => type.includes('DEFAULT_VALUE')),
    ).toEqual([]);
  },
);
