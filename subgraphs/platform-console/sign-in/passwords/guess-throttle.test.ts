import { GuessThrottle } from './guess-throttle.js';

/** How many of these wrong guesses get as far as being checked. */
async function countChecked(throttle, count, guesserOf) {
  let checked = 0;
  for (let index = 0; index < count; index++) {
    if ((await throttle.check(guesserOf(index), async () => false)).isOk()) checked++;
  }
  return checked;
}

test.each([
  ['one account from one address', 10, () => ({ email: 'a', ipAddress: 'x' })],
  ['one account from many addresses', 50, (index) => ({ email: 'a', ipAddress: `x${index}` })],
  ['many accounts from one address', 200, (index) => ({ email: `a${index}`, ipAddress: 'x' })],
])('%s gets %i guesses', async (_, limit, guesserOf) => {
  expect(await countChecked(new GuessThrottle(null), 300, guesserOf)).toBe(limit);
});

test('a stranger who keeps trying locks out neither the user nor a neighbour', async () => {
  const throttle = new GuessThrottle(null);
  await countChecked(throttle, 300, () => ({ email: 'a', ipAddress: 'x' }));

  expect(await countChecked(throttle, 1, () => ({ email: 'a', ipAddress: 'y' }))).toBe(1);
  expect(await countChecked(throttle, 1, () => ({ email: 'b', ipAddress: 'x' }))).toBe(1);
});
