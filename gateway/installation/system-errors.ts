import { codeOf } from '#shared/errors';

/** Returns null if the file does not exist. Any other error is thrown. */
export async function unlessMissing<Value>(access: Promise<Value>): Promise<Value | null> {
  try {
    return await access;
  } catch (thrown) {
    if (codeOf(thrown) === 'ENOENT') return null;
    throw thrown;
  }
}
