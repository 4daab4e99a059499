import ts from 'typescript';

/** The SQL of each `sql` template in a file, in lower case, without its values, strings and comments. */
export function sqlTextsIn({ file, text }) {
  if (!text.includes('sql`')) return [];
  const found = [];
  const visit = (node) => {
    if (ts.isTaggedTemplateExpression(node) && node.tag.getText() === 'sql') {
      const { template } = node;
      const parts = template.head
        ? [template.head, ...template.templateSpans.map(({ literal }) => literal)]
        : [template];
      found.push(
        parts
          .map((part) => part.text)
          .join(' $ ')
          .replace(/--.*|'[^']*'/g, ' ')
          .toLowerCase(),
      );
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  return found;
}
