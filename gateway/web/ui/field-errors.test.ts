import { placeIssues, WHOLE_FORM } from './field-errors.js';

const values = { name: '', ids: ['a', 'b'], rules: [{ values: ['x'] }], endsAt: null };
const place = (...paths) =>
  placeIssues(
    { message: 'Faults.', issues: paths.map((path, index) => ({ path, message: `M${index}.` })) },
    values,
  );

test.each([
  [['name'], 'name'],
  [['endsAt'], 'endsAt'],
  [['ids', '1'], 'ids'],
  [['rules', '0', 'values', '0'], 'rules.0.values'],
  [['rules'], WHOLE_FORM],
  [['rules', '7', 'values'], WHOLE_FORM],
  [['token'], WHOLE_FORM],
  [['constructor'], WHOLE_FORM],
  [[], WHOLE_FORM],
])('an issue at %j is shown at %s', (path, field) => {
  expect(place(path)).toEqual({ [field]: 'M0.' });
});

test('issues of one field are all shown', () => {
  expect(place(['ids', '0'], ['ids', '1'])).toEqual({ ids: 'M0. M1.' });
});

test('an unexpected error is shown for the whole form, with its request id', () => {
  expect(placeIssues({ message: 'It broke.', issues: [], requestId: 'r1' }, values)).toEqual({
    [WHOLE_FORM]: 'It broke. Request r1',
  });
});
