// The console's .graphql files, as both the build and the type generator read them.
import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { addTypenameToDocument } from '@apollo/client/utilities';
import {
  buildSchema,
  concatAST,
  isInterfaceType,
  parse,
  print,
  separateOperations,
  Source,
  stripIgnoredCharacters,
  validate,
} from 'graphql';
import { inRoot } from '../build/checkout.mjs';

export const SCHEMA_FILE = inRoot('gateway/schema.graphql');
const SOURCE = inRoot('gateway/web');

const sha256 = (text) => createHash('sha256').update(text).digest('hex');

export async function readSchema() {
  return buildSchema(await readFile(SCHEMA_FILE, 'utf8'));
}

/** Reads every operation and fragment into one document. */
export async function readOperations() {
  const names = await readdir(SOURCE, { recursive: true });
  const files = names.filter((name) => name.endsWith('.graphql')).sort();
  const read = async (file) =>
    parse(new Source(await readFile(path.join(SOURCE, file), 'utf8'), file));
  return concatAST(await Promise.all(files.map(read)));
}

export function digestOf(document) {
  return sha256(stripIgnoredCharacters(print(document)));
}

/** Prints each operation as the gateway will run it, with the `__typename`s that Apollo Client expects. */
export function persist(schema, document) {
  const errors = validate(schema, document);
  if (errors.length > 0) {
    throw new Error(`The console's operations do not fit the schema:\n\n${errors.join('\n\n')}`);
  }
  return Object.entries(separateOperations(document)).map(([name, operation]) => {
    const text = stripIgnoredCharacters(print(addTypenameToDocument(operation)));
    return { name, text, hash: sha256(text) };
  });
}

/** Apollo Client's cache needs this list to match a fragment on an interface. */
export function possibleTypesOf(schema) {
  return Object.fromEntries(
    Object.values(schema.getTypeMap())
      .filter(isInterfaceType)
      .map((type) => [type.name, schema.getPossibleTypes(type).map(({ name }) => name)]),
  );
}
