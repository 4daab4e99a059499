import { publicOnly } from './outbound-agent.js';

/** Nothing connects here: the name is only resolved, by a function of the test's own. */
function resolve(found) {
  const lookUp = publicOnly((_name, _options, callback) => callback(null, found, 4));
  return new Promise((done) => lookUp('social.example', {}, done));
}

test.each([
  ['0.0.0.0'],
  ['::'],
  ['10.0.0.7'],
  [[{ address: '8.8.8.8' }, { address: '127.0.0.1' }]],
])('a name that resolves to %j is refused with the reason', async (found) => {
  expect(await resolve(found)).toMatchObject({
    kind: 'resolves-to-private',
    message: expect.stringContaining('social.example resolved to an address that is not public'),
  });
});

test('a name with only public addresses passes', async () => {
  expect(await resolve([{ address: '8.8.8.8' }])).toBeNull();
});
