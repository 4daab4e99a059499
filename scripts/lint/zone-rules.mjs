// An ESLint rule: no code asks Node, PostgreSQL or the browser for a zone's rules. Theirs are as
// old as their build. The server uses #shared/time, and the console uses ui/local-time.ts.

const ZONED_TEMPORAL = /^(ZonedDateTime|toZonedDateTime(ISO)?|zonedDateTimeISO)$/;
const LOCAL_DATE_METHOD =
  /^([gs]et(FullYear|Month|Date|Day|Hours|Minutes|TimezoneOffset)|to(Date|Time)String)$/;
const ZONED_SQL = [
  /\bat\s+time\s+zone\s+(?!\s*'UTC')/i,
  /\btimezone\s*\((?!\s*'UTC')/i,
  /\bdate_trunc\s*\([^,()]+,(?:[^,()]|\([^()]*\))+,(?!\s*'UTC')/i,
  /\bpg_timezone_/i,
];

const isUtc = (node) => node?.value === 'UTC';
const namesUtc = (options) =>
  options?.properties?.some(({ key, value }) => key?.name === 'timeZone' && isUtc(value));

export const zoneRules = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      foreign:
        "This uses the zone rules of Node, PostgreSQL or the browser. Use '#shared/time', or ui/local-time.ts in the console. Only 'UTC' may be named here.",
    },
  },
  create(context) {
    const { getTypeAtLocation } = context.sourceCode.parserServices;
    const typeNameOf = (node) => getTypeAtLocation(node).getNonNullableType().getSymbol()?.name;
    const refuseIf = (isForeign, node) => {
      if (isForeign) context.report({ node, messageId: 'foreign' });
    };
    const checkSql = (node, text) =>
      refuseIf(
        ZONED_SQL.some((pattern) => pattern.test(text)),
        node,
      );
    return {
      MemberExpression: (node) => refuseIf(ZONED_TEMPORAL.test(node.property.name), node),
      ':matches(CallExpression, NewExpression)[callee.type="MemberExpression"]': (node) => {
        const { object, property } = node.callee;
        const [first, second] = node.arguments;
        const name = property.name ?? '';
        // Asking for the name of the browser's zone uses none of its rules.
        const asksForName = node.parent.property?.name === 'resolvedOptions';
        if (name === 'DateTimeFormat') refuseIf(!namesUtc(second) && !asksForName, node);
        else if (name === 'supportedValuesOf') refuseIf(first?.value === 'timeZone', node);
        else if (/^plain(Date|Time|DateTime)ISO$/.test(name)) refuseIf(!isUtc(first), node);
        else if (LOCAL_DATE_METHOD.test(name)) refuseIf(typeNameOf(object) === 'Date', node);
        else if (/^toLocale(Date|Time)?String$/.test(name))
          refuseIf(['Date', 'Instant'].includes(typeNameOf(object)) && !namesUtc(second), node);
      },
      'NewExpression[callee.name="Date"]': (node) => refuseIf(node.arguments.length > 1, node),
      TemplateLiteral: (node) =>
        checkSql(node, node.quasis.map(({ value }) => value.raw).join('?')),
      Literal: (node) => checkSql(node, String(node.value)),
    };
  },
};
