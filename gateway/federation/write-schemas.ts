// `npm run schema`: writes each subgraph's SDL, the public schema and its reference into the checkout.
import { writeFile } from 'node:fs/promises';
import { buildSchema } from 'graphql';
import { SUBGRAPHS } from '../wiring/subgraphs.js';
import { publicSchemaOf } from './compose.js';
import { schemaReference } from './schema-reference.js';

for (const subgraph of SUBGRAPHS) {
  await writeFile(`subgraphs/${subgraph.name}/schema.graphql`, subgraph.schema().sdl);
}
const sdl = publicSchemaOf(SUBGRAPHS);
await writeFile('gateway/schema.graphql', sdl);
await writeFile('docs/schema.md', schemaReference(buildSchema(sdl)));
