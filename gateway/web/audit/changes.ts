/** Each side is JSON, or undefined where that side lacks the field. */
export interface Change {
  field: string;
  before: string | undefined;
  after: string | undefined;
}

/** The fields that differ in an audit entry's `{ before, after }`. */
export function changesIn(details: unknown): Change[] {
  const sides = fieldsOf(details);
  const before = fieldsOf(sides.get('before'));
  const after = fieldsOf(sides.get('after'));
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((field) => ({
      field,
      before: JSON.stringify(before.get(field)),
      after: JSON.stringify(after.get(field)),
    }))
    .filter((change) => change.before !== change.after);
}

function fieldsOf(value: unknown): Map<string, unknown> {
  return new Map(typeof value === 'object' && value !== null ? Object.entries(value) : []);
}
