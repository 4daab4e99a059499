// `npm run schema`: writes each subgraph's SDL and the public schema into the checkout.
import { writeFile } from 'node:fs/promises';
import { SUBGRAPHS } from '../wiring/subgraphs.js';
import { publicSchemaOf } from './compose.js';

for (const subgraph of SUBGRAPHS) {
  await writeFile(`subgraphs/${subgraph.name}/schema.graphql`, subgraph.schema().sdl);
}
await writeFile('gateway/schema.graphql', publicSchemaOf(SUBGRAPHS));
