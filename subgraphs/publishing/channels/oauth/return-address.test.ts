import { isAllowedReturn } from './return-address.js';

test.each([
  ['https://app.example.test/done', true],
  ['https://app.example.test/done/here?x=1', true],
  ['myapp://oauth', true],
  ['https://app.example.test/done-elsewhere', false],
  ['https://app.example.test/done/../admin', false],
  ['https://app.example.test.other.test/done', false],
  ['https://app.example.test@other.test/done', false],
  ['http://app.example.test/done', false],
  ['//app.example.test/done', false],
  ['javascript:alert(1)', false],
])('%s is allowed: %s', (address, expected) => {
  expect(isAllowedReturn(address, ['https://app.example.test/done', 'myapp://oauth'])).toBe(
    expected,
  );
});
