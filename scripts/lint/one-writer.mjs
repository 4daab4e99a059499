// An ESLint rule: through the ORM, a feature writes only its own entities.
// test/architecture/sql.test.ts checks the same for SQL.

const WRITES = new Set([
  'assign',
  'create',
  'insert',
  'insertMany',
  'nativeDelete',
  'nativeUpdate',
  'persist',
  'remove',
  'upsert',
  'upsertMany',
]);

const featureOf = (file) => /subgraphs\/[^/]+\/[^/]+/.exec(file.replaceAll('\\', '/'))?.[0];

/** The entity files that declare this type, or the types that it is made of. */
function entityFilesOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(entityFilesOf);
  const files = (type.getSymbol()?.declarations ?? []).map((node) => node.getSourceFile().fileName);
  return files.filter((file) => file.endsWith('.entity.ts'));
}

export const oneWriter = {
  meta: {
    type: 'problem',
    schema: [],
    messages: { foreign: 'Only {{owner}} writes this table. Call a function of that feature.' },
  },
  create(context) {
    const { getTypeAtLocation } = context.sourceCode.parserServices;
    const check = (node) => {
      const owner = entityFilesOf(getTypeAtLocation(node))
        .map(featureOf)
        .find((feature) => feature !== featureOf(context.filename));
      if (owner) context.report({ node, messageId: 'foreign', data: { owner } });
    };
    return {
      'AssignmentExpression > MemberExpression.left': ({ object }) => check(object),
      'UpdateExpression > MemberExpression': ({ object }) => check(object),
      'CallExpression[callee.type="MemberExpression"]': ({ callee, arguments: [target] }) => {
        if (target && WRITES.has(callee.property.name)) check(target);
      },
    };
  },
};
