const SECRET_NAME = /^sealed|(password|secret|token|hash|credentials)$/i;

/** A JSON copy of a record, without the fields whose names mark them as secret, at any depth. */
export function withoutSecrets(record: object | null = null): unknown {
  return JSON.parse(
    JSON.stringify(record, (name, value: unknown) => (SECRET_NAME.test(name) ? undefined : value)),
  );
}
