import { Client } from '../../support/client.js';
import { newCompany } from '../../support/company.js';
import { sharedCrier } from '../../support/crier.js';
import { plain } from '../../support/media-files.js';
import { faultsOf, library, tryToUpload, upload } from '../../support/media.js';
import { aPortableVideo } from '../../support/portable-media.js';
import { freePort, launch } from '../../support/processes.mjs';

let processes = [];
let owner;
beforeAll(async () => {
  const { settings } = sharedCrier();
  const ports = {
    gateway: await freePort(),
    publishing: await freePort(),
    'platform-console': await freePort(),
  };
  const urlOf = (role: string) => `http://127.0.0.1:${ports[role]}`;
  const shared = {
    ...settings,
    CRIER_PUBLIC_URL: urlOf('gateway'),
    CRIER_PUBLISHING_URL: urlOf('publishing'),
    CRIER_PLATFORM_CONSOLE_URL: urlOf('platform-console'),
    // These tests never ask the analytics subgraph.
    CRIER_ANALYTICS_URL: urlOf('publishing'),
  };
  processes = await Promise.all(
    Object.entries(ports).map(([role, port]) =>
      launch(['serve', role], { ...shared, PORT: String(port) }, { until: '/healthz' }),
    ),
  );
  owner = new Client(urlOf('gateway'), (await newCompany()).owner.token);
}, 240_000);
afterAll(() => Promise.all(processes.map(({ stop }) => stop('SIGKILL'))));

test('an upload streams through a gateway of its own, and comes back in ranges', async () => {
  const video = aPortableVideo(20_000_000);

  const { url } = await library.read(owner, await upload(owner, video));

  const tail = await fetch(url, { headers: { range: 'bytes=-1000' } });
  expect([tail.status, Buffer.from(await tail.arrayBuffer())]).toEqual([
    206,
    video.subarray(-1000),
  ]);
  expect((await fetch(url, { method: 'HEAD' })).headers.get('content-length')).toBe('20000000');
});

test('an early error reaches the client through it', async () => {
  const huge = Buffer.concat([await plain(8, 8).jpeg().toBuffer(), Buffer.alloc(60e6)]);

  for (let round = 0; round < 3; round++)
    expect(faultsOf(await tryToUpload(owner, huge))).toEqual(['file TOO_LARGE']);
});
