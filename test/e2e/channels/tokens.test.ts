import { newCompany } from '../../support/company.js';
import { startCrier } from '../../support/crier.js';
import { eventually } from '../../support/eventually.js';
import { watchEvents } from '../../support/notifications.js';
import { channelsOf, consent, visit } from '../../support/oauth.js';
import { connect, inSeconds, newPublisher, publish } from '../../support/publishing.js';
import { startSimulators } from '../../support/simulators/index.js';

const DAY_SECONDS = 86_400;
let crier, platforms, x, linkedin;

beforeAll(async () => {
  platforms = await startSimulators(['X', 'LINKEDIN']);
  ({ X: x, LINKEDIN: linkedin } = platforms.simulators);
  crier = await startCrier(platforms.settings);
});
afterEach(() => expect([...x.violations.splice(0), ...linkedin.violations.splice(0)]).toEqual([]));
afterAll(() => Promise.all([crier.stop('SIGKILL'), platforms.stop()]));

async function publisherOn(server, changes = {}) {
  const account = server.createAccount();
  return {
    account,
    ...(await newPublisher({ crier, connectInput: { ...account.connectInput, ...changes } })),
  };
}

async function runDailyReview() {
  await crier.runJob('review-tokens');
  await eventually(async () => {
    expect(
      await crier.sql(`select from graphile_worker.jobs where task_identifier = 'renew-token'`),
    ).toEqual([]);
  });
}

describe('OAuth', () => {
  test("PKCE keeps a code from working under another attempt's state", async () => {
    const [victim, other] = await Promise.all([newCompany(crier), newCompany(crier)]);
    const stolen = new URL(await consent(victim.owner, x, x.createAccount()));
    const own = new URL(await consent(other.owner, x, x.createAccount()));
    own.searchParams.set('code', stolen.searchParams.get('code'));

    expect((await visit(own)).status).toBe(502);
    expect(x.violations.splice(0)).toEqual([expect.stringContaining('the verifier does not fit')]);
    expect(await channelsOf(other.owner)).toEqual([]);
  });

  test('among several accounts the user chooses, once, and names stay text', async () => {
    const { owner } = await newCompany(crier);
    const page = Object.assign(linkedin.createAccount(), { handle: '<b>Acme</b>' });
    const callback = await consent(owner, linkedin, page, { variant: 'organization' });

    const offer = await (await visit(callback)).text();
    expect(offer.match(/type="checkbox"/g)).toHaveLength(2);
    expect(offer).not.toContain(page.handle);
    expect(await channelsOf(owner)).toEqual([]);

    const choice = /name="choice" value="([^"]+)"/.exec(offer)[1];
    const choose = () =>
      visit(callback.split('?')[0], {
        method: 'POST',
        body: new URLSearchParams({ choice, account: '0' }),
      });
    expect([(await choose()).status, (await choose()).status]).toEqual([200, 400]);
    expect(await channelsOf(owner)).toMatchObject([{ handle: page.handle }]);
  });

  test('a LinkedIn member with only the self-serve scopes connects, and the missing ones are named', async () => {
    const { owner } = await newCompany(crier);

    await visit(await consent(owner, linkedin, linkedin.createMember(), { variant: 'member' }));

    expect(await channelsOf(owner)).toMatchObject([
      { status: 'ACTIVE', missingScopes: ['w_member_social_feed', 'r_member_postAnalytics'] },
    ]);
  });
});

describe('refreshing', () => {
  test('ten sends at once on an expired token spend its single-use refresh token once', async () => {
    const company = await publisherOn(x);
    x.expireAccessToken(company.account);

    const published = await Promise.all(Array.from({ length: 10 }, () => publish(company)));

    expect(published.map(({ status }) => status)).toEqual(Array(10).fill('PUBLISHED'));
    expect(x.postsOf(company.account)).toHaveLength(10);
    expect(x.holderOf(company.account).refreshCount).toBe(1);
  });

  test('a token with under five minutes left is refreshed before it is used', async () => {
    const company = await publisherOn(x, { expiresAt: inSeconds(240) });

    await publish(company);

    expect(x.holderOf(company.account).refreshCount).toBe(1);
    expect(x.requests.at(-1).headers.authorization).not.toContain(
      company.account.connectInput.accessToken,
    );
  });

  test('a reconnect that brings no refresh token keeps the stored one', async () => {
    const company = await publisherOn(x);
    await connect(company.owner, { ...company.account.connectInput, refreshToken: null });
    x.expireAccessToken(company.account);

    expect((await publish(company)).status).toBe('PUBLISHED');
    expect(x.holderOf(company.account).refreshCount).toBe(1);
  });
});

describe('the daily review', () => {
  test('uses a refresh token that is within two weeks of its end, and leaves a younger one alone', async () => {
    const { owner } = await newCompany(crier);
    const members = [];
    for (const days of [13, 15]) {
      linkedin.oauth.refreshTokenSeconds = days * DAY_SECONDS;
      members.push(linkedin.createMember());
      await visit(await consent(owner, linkedin, members.at(-1), { variant: 'organization' }));
    }

    await runDailyReview();

    expect(members.map(({ refreshCount }) => refreshCount)).toEqual([1, 0]);
  });

  test('warns once, a week before a token ends that cannot be renewed', async () => {
    const expiresAt = inSeconds(6 * DAY_SECONDS);
    const { owner, channel } = await publisherOn(linkedin, { refreshToken: null, expiresAt });
    await connect(owner, {
      ...linkedin.createAccount().connectInput,
      refreshToken: null,
      expiresAt: inSeconds(8 * DAY_SECONDS),
    });
    const events = await watchEvents(owner, ['channel.expiring']);

    await runDailyReview();
    await runDailyReview();

    expect(await events(1)).toMatchObject([{ data: { channelId: channel.id, expiresAt } }]);
  });

  test('expires a channel whose token has ended, and tells its owners', async () => {
    const { owner, channel } = await publisherOn(linkedin, {
      refreshToken: null,
      expiresAt: inSeconds(-1),
    });
    const events = await watchEvents(owner, ['channel.expired']);

    await runDailyReview();

    expect(await events(1)).toMatchObject([{ data: { channelId: channel.id } }]);
    expect(await channelsOf(owner)).toMatchObject([{ status: 'EXPIRED' }]);
  });
});
