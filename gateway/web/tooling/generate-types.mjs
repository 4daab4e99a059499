// Writes api/generated.ts: a typed document for each operation in the console's .graphql files.
import { writeFile } from 'node:fs/promises';
import { codegen } from '@graphql-codegen/core';
import * as typedDocumentNode from '@graphql-codegen/typed-document-node';
import * as typescriptOperations from '@graphql-codegen/typescript-operations';
import { parse, printSchema } from 'graphql';
import { digestOf, readOperations, readSchema } from './operations.mjs';

const target = new URL('../api/generated.ts', import.meta.url);
const schema = await readSchema();
const document = await readOperations();

const code = await codegen({
  filename: target.pathname,
  schema: parse(printSchema(schema)),
  schemaAst: schema,
  documents: [{ document }],
  pluginMap: { typescriptOperations, typedDocumentNode },
  plugins: [{ typescriptOperations: {} }, { typedDocumentNode: {} }],
  config: {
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
  },
});

const header = `// Written by \`npm run web:types\`. Do not edit.\n// Operations: ${digestOf(document)}\n`;
await writeFile(target, `${header}${code}\n`);
