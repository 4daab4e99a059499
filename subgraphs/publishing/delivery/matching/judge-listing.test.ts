import { findSuspects, judgeListing } from './judge-listing.js';
import { clockOffsetOf, isFarOff, listingStart } from './platform-clock.js';

const SENT_AT = Date.UTC(2030, 0, 1);
const HOUR = 3_600_000;
const TEXT = 'Sale at example.com/north';
const STEP = { text: TEXT, mediaCount: 0, firstIntentAt: SENT_AT, settlesAt: SENT_AT + 70_000 };

const listed = (externalId, text, more = {}) => ({
  post: { externalId, url: null },
  createdAt: new Date(SENT_AT + 1000),
  texts: [text],
  mediaCount: 0,
  ...more,
});

function judge(posts, { step = {}, blindSpot = null, clockOffsetMs = 0, ...records } = {}) {
  const search = {
    step: { ...STEP, isRestored: false, ...step },
    listing: { outcome: 'listed', posts, blindSpot },
    clockOffsetMs,
  };
  return judgeListing(search, findSuspects(search), { recordedIds: [], rivals: [], ...records });
}

test('a plainly different post leaves the step absent, unless the listing has a blind spot', () => {
  const posts = [listed('1', 'We are closed on Monday')];
  expect(judge(posts)).toEqual({ outcome: 'absent' });
  expect(judge(posts, { blindSpot: 'Private.' })).toEqual({
    outcome: 'unclear',
    reason: 'Private.',
  });
});

test('one match is found, even on two pages, and two are unclear', () => {
  const post = listed('1', TEXT);
  expect(judge([post, post])).toMatchObject({ outcome: 'found', post: { externalId: '1' } });
  expect(judge([post, listed('2', TEXT)]).outcome).toBe('unclear');
});

test.each([
  { mediaCount: 1 },
  { evidence: 'against' },
  { createdAt: new Date(NaN) },
  { texts: [] },
])('a match with %j is neither found nor absent', (more) =>
  expect(judge([listed('1', TEXT, more)]).outcome).toBe('unclear'),
);

test("a post that another delivery has recorded is not this one's", () => {
  expect(judge([listed('1', TEXT)], { recordedIds: ['1'] }).outcome).toBe('absent');
});

test("a post that an unfinished delivery could own is nobody's until that one has settled", () => {
  const finding = judge([listed('1', TEXT)], { rivals: [{ ...STEP, isActive: true }] });
  expect(finding.outcome).toBe('unclear');
  expect(finding.until).toBeGreaterThan(STEP.settlesAt);
});

test("a post with another link is explained only by that link's delivery", () => {
  const text = 'Sale at example.com/south';
  const rivals = [{ ...STEP, text, isActive: true }];
  expect(judge([listed('1', text)]).outcome).toBe('unclear');
  expect(judge([listed('1', text)], { rivals }).outcome).toBe('absent');
});

test("a post that may be another delivery's, cut short, is not taken", () => {
  const rivals = [{ ...STEP, text: 'Tickets (row 3)', isActive: false }];
  const finding = judge([listed('1', 'Tickets')], { step: { text: 'Tickets' }, rivals });
  expect(finding.outcome).toBe('unclear');
});

test.each([-24 * HOUR, -10_000, 10_000, 24 * HOUR])('a platform may be %d ms off', (offset) => {
  const clockOffsetMs = clockOffsetOf(new Date(SENT_AT + HOUR + offset), SENT_AT + HOUR + 200);
  const madeAt = (time) => [listed('1', TEXT, { createdAt: new Date(time + offset) })];
  expect(judge(madeAt(SENT_AT), { clockOffsetMs }).outcome).toBe('found');
  expect(judge(madeAt(SENT_AT - 60_000), { clockOffsetMs }).outcome).toBe('absent');
  const assumed = isFarOff(clockOffsetMs) ? clockOffsetMs : 0;
  expect(listingStart(SENT_AT, assumed).getTime()).toBeLessThan(SENT_AT + offset);
});

test("without the platform's time, a match from a little earlier is unclear", () => {
  const posts = [listed('1', TEXT, { createdAt: new Date(SENT_AT - 60_000) })];
  expect(judge(posts, { clockOffsetMs: null }).outcome).toBe('unclear');
});
