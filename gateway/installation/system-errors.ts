import { codeOf } from '#shared/errors';

/** Null for a file that does not exist. Any other failure stays one. */
export async function unlessMissing<Value>(access: Promise<Value>): Promise<Value | null> {
  try {
    return await access;
  } catch (thrown) {
    if (codeOf(thrown) === 'ENOENT') return null;
    throw thrown;
  }
}
