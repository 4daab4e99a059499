import { ownPath } from './own-path.js';

const ORIGIN = 'https://crier.example';

test('a page of the console is kept, with its query', () => {
  expect(ownPath('/calendar?view=week', ORIGIN)).toBe('/calendar?view=week');
});

test.each([
  null,
  'https://other.example/',
  '//other.example',
  '/\\other.example',
  '/.//other.example',
  'javascript:alert(1)',
  `blob:${ORIGIN}/id`,
  'http://',
])('%s leads to the start', (next) => {
  expect(ownPath(next, ORIGIN)).toBe('/');
});
