/** Lets what was read be sent back as input. */
export function withoutTypename<Value extends { __typename: string }>(
  value: Value,
): Omit<Value, '__typename'> {
  const fields = { ...value };
  Reflect.deleteProperty(fields, '__typename');
  return fields;
}
