/** The code of a failed system call or SQL statement, such as ENOENT. */
export function codeOf(thrown: unknown): string | undefined {
  const hasCode = typeof thrown === 'object' && thrown !== null && 'code' in thrown;
  return hasCode ? String(thrown.code) : undefined;
}

/** Null for a file that does not exist. Any other failure stays one. */
export async function unlessMissing<Value>(access: Promise<Value>): Promise<Value | null> {
  try {
    return await access;
  } catch (thrown) {
    if (codeOf(thrown) === 'ENOENT') return null;
    throw thrown;
  }
}
