import { registerEnumType } from 'type-graphql';

/** A GraphQL enum for a list of names, with a description for each value that needs one. */
export function enumType<Value extends string>(
  name: string,
  values: readonly Value[],
  {
    description,
    meanings = {},
  }: { description?: string; meanings?: Partial<Record<Value, string>> } = {},
): object {
  const members: Record<string, string> = Object.fromEntries(values.map((value) => [value, value]));
  const valuesConfig = Object.fromEntries(
    values.map((value) => [value, { description: meanings[value] }]),
  );
  registerEnumType(members, { name, description, valuesConfig });
  return members;
}
