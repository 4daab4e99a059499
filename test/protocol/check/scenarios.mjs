import { FAITHFUL } from '../model/platform.mjs';
import { NOW, UPCOMING } from './abstract-time.mjs';

const part = (text, role = 'post') => ({ role, text, mediaCount: 0 });
const single = (text, isPrivate = false) => ({ parts: [part(text)], isPrivate });
const TEXT = 'Open *late* today :-)';
const IDENTICAL = [single(TEXT), single(TEXT)];
const TWO_LINKS = ['north', 'south'].map((shop) => single(`Sale at https://example.com/${shop}`));
const THREAD = { parts: [part(TEXT), part('Until ten.', 'thread')], isPrivate: false };

const SETTINGS = {
  'identical texts': { contents: IDENTICAL },
  'an enforced key': { contents: IDENTICAL, platform: { enforcesKey: true } },
  'rewritten text': {
    contents: IDENTICAL,
    platform: { rewrite: (text) => text.replaceAll('*', '').replace(':-)', '🙂') },
  },
  'a blind spot': {
    contents: [single(TEXT, true), single(TEXT)],
    platform: { hidesPrivatePosts: true },
  },
  'two links': { contents: TWO_LINKS },
  'two shortened links': {
    contents: TWO_LINKS,
    platform: { shortener: 't.co', rewrite: (text) => text.replace(/https:\S+/, 'https://t.co/a') },
  },
  'a thread': { contents: [THREAD, single(TEXT)] },
  'a draft and a due post': { contents: IDENTICAL, dueTimes: [null, NOW] },
  // One delivery alone allows larger budgets.
  'a lone thread': { contents: [THREAD] },
  'a lone keyed thread': { contents: [THREAD], platform: { enforcesKey: true } },
  'a lone private draft': {
    contents: [{ ...THREAD, isPrivate: true }],
    platform: { hidesPrivatePosts: true },
    dueTimes: [null],
  },
  "a lone post beside someone else's link": { contents: [TWO_LINKS[0]], byOthers: [TWO_LINKS[1]] },
  'a lone later post': { contents: [single(TEXT)], dueTimes: [UPCOMING] },
};

/** The budgets count `faults`, `cancels`, `restores`, and `decisions` to retry or confirm. */
export function scenario(setting, budgets, assumptions = {}) {
  const { platform, ...rest } = SETTINGS[setting];
  const bounds = Object.entries(budgets).map(([name, count]) => `${name} ${count}`);
  const name = `${setting} (${bounds.join(', ')})`;
  return { name, platform: { ...FAITHFUL, ...platform }, budgets, ...rest, ...assumptions };
}

const each = (settings, budgets) => settings.map((setting) => scenario(setting, budgets));
const NAMES = Object.keys(SETTINGS);
const LONE = NAMES.filter((name) => name.includes('lone'));
const DUE_PAIRS = NAMES.filter((name) => !LONE.includes(name) && !SETTINGS[name].dueTimes);

const LARGE = [
  ...each(['identical texts', 'an enforced key', 'a blind spot', 'two links'], {
    faults: 2,
    cancels: 1,
  }),
  ...each([...DUE_PAIRS, 'a draft and a due post'], { cancels: 1, restores: 1 }),
  scenario('identical texts', { faults: 1, cancels: 1, restores: 1 }),
  scenario('rewritten text', { faults: 2, decisions: 1 }),
];

export const BOUNDS = {
  small: [
    ...each(DUE_PAIRS, { faults: 1, cancels: 1 }),
    scenario('two shortened links', { faults: 2 }),
    ...each(['identical texts', 'a blind spot'], { restores: 1 }),
    ...each(LONE, { faults: 1, cancels: 1, restores: 1, decisions: 1 }),
  ],
  large: LARGE,
  largest: [
    ...LARGE,
    ...each(['rewritten text', 'two shortened links', 'a thread'], { faults: 2, cancels: 1 }),
    ...each(LONE, { faults: 3, cancels: 1, restores: 1, decisions: 1 }),
  ],
};
