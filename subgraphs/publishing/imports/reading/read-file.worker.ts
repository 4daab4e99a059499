import { parentPort, workerData } from 'node:worker_threads';
import { readDelimited } from './read-delimited.js';
import type { ReadResponse, ReadRequest } from './read-file.js';
import { readRows } from './read-rows.js';
import { isWorkbook, readWorkbook } from './read-workbook.js';

const { content, dateOrder } = workerData as ReadRequest;
const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
const sheet = isWorkbook(bytes) ? await readWorkbook(bytes) : readDelimited(bytes);

parentPort?.postMessage(
  sheet
    .andThen((read) => readRows(read, dateOrder))
    .match<ReadResponse>(
      (file) => ({ file }),
      ({ issues }) => ({ issues }),
    ),
);
