// `npm run schema`: writes each subgraph's SDL, the public schema and its reference page.
import { writeFile } from 'node:fs/promises';
import { buildSchema } from 'graphql';
import { publicSchemaOf } from '../dist/gateway/federation/compose.js';
import { schemaReference } from '../dist/gateway/federation/schema-reference.js';
import { SUBGRAPHS } from '../dist/gateway/installation/wiring/subgraphs.js';

for (const subgraph of SUBGRAPHS) {
  await writeFile(`subgraphs/${subgraph.name}/schema.graphql`, subgraph.schema().sdl);
}
const sdl = publicSchemaOf(SUBGRAPHS);
await writeFile('gateway/schema.graphql', sdl);
await writeFile('docs/api/schema.md', schemaReference(buildSchema(sdl)));
