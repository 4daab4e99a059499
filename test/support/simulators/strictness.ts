import assert from 'node:assert/strict';
import type { SimulatedRequest } from './simulator.js';

/** The request's JSON, which may hold these fields and no others. */
export function jsonWithFields({ headers, body }: SimulatedRequest, fields: string[]) {
  assert.match(headers['content-type'] ?? '', /^application\/json/, 'the body must be JSON');
  return onlyFields(JSON.parse(body.toString()), fields);
}

export function onlyFields(object, fields: string[]) {
  for (const [name, value] of Object.entries(object)) {
    assert(fields.includes(name), `unknown field ${name}`);
    assert(value !== null, `${name} is null`);
  }
  return object;
}

export function bearerOf({ headers }: SimulatedRequest) {
  return /^Bearer (\S+)$/.exec(headers.authorization ?? '')?.[1];
}

export function rangeOf({ headers }: SimulatedRequest) {
  const found = /^bytes (\d+)-(\d+)\/(\d+)$/.exec(headers['content-range'] ?? '');
  return found && { start: Number(found[1]), end: Number(found[2]), total: Number(found[3]) };
}
