// GraphQL Code Generator's library is called directly. Its command line tool depends on packages
// that need Node 22, and would add many that we have no use for.
import { codegen } from '@graphql-codegen/core';
import * as typedDocumentNode from '@graphql-codegen/typed-document-node';
import * as typescriptOperations from '@graphql-codegen/typescript-operations';
import { parse, printSchema } from 'graphql';
import { inRoot, writeAtomically } from '../build/checkout.mjs';
import { digestOf, persist, readOperations, readSchema } from './operations.mjs';

const TARGET = inRoot('gateway/web/api/generated.ts');
const CONFIG = {
  documentMode: 'graphQLTag',
  gqlImport: '@apollo/client#gql',
  documentNodeImport: '@apollo/client#TypedDocumentNode',
  useTypeImports: true,
  nonOptionalTypename: true,
  skipTypeNameForRoot: true,
  inlineFragmentTypes: 'combine',
  strictScalars: true,
  scalars: {
    ID: 'string',
    Date: 'string',
    DateTime: 'string',
    LocalDateTime: 'string',
    JSON: 'unknown',
  },
};

/** Writes a typed document for each operation in the console's .graphql files. */
export async function writeTypes() {
  const schema = await readSchema();
  const document = await readOperations();
  // This throws for an operation that does not fit, with the same message as the build.
  persist(schema, document);
  const code = await codegen({
    filename: TARGET,
    schema: parse(printSchema(schema)),
    schemaAst: schema,
    documents: [{ document }],
    pluginMap: { typescriptOperations, typedDocumentNode },
    plugins: [{ typescriptOperations: {} }, { typedDocumentNode: {} }],
    config: CONFIG,
  });
  const header = `// Written by \`npm run web:types\`. Do not edit.\n// Operations: ${digestOf(document)}\n`;
  writeAtomically(TARGET, `${header}${code}\n`);
}
