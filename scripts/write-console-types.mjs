// `npm run web:types`. Under `npm run dev`, this happens by itself after each edit.
import { writeTypes } from './console/types.mjs';

await writeTypes();
