import fc from 'fast-check';
import { compareTexts, readText } from './compare-texts.js';

const compare = (sent, listed, shortener?) =>
  compareTexts(readText(sent), readText(listed), shortener);
const SEEDED = { seed: 1, numRuns: 300 };

/** In each script, two posts that have nothing to do with each other. */
const PAIRS = [
  ['Our bakery opens at seven tomorrow', 'Join us for the spring concert in the park'],
  ['Завтра пекарня откроется в семь утра', 'Приходите на весенний концерт в парке'],
  ['ΝΕΕΣ ΠΡΟΣΦΟΡΕΣ ΣΤΟ ΚΑΤΑΣΤΗΜΑ ΜΑΣ', 'Ελάτε στη συναυλία της άνοιξης'],
  ['يفتح المخبز غدا في السابعة صباحا', 'انضموا إلينا في حفل الربيع'],
  ['हमारी बेकरी कल सात बजे खुलेगी', 'पार्क में वसंत संगीत समारोह में आइए'],
  ['パン屋は明日の朝七時に開店します', '公園で春のコンサートを開催'],
  ['面包店明天早上七点开门', '欢迎参加公园里的春季音乐会'],
  ['빵집은 내일 아침 일곱 시에 엽니다', '공원에서 봄 음악회가 열립니다'],
  ['ร้านขนมปังเปิดพรุ่งนี้เจ็ดโมงเช้า', 'มาร่วมคอนเสิร์ตฤดูใบไม้ผลิในสวน'],
];

test.each([
  ['Open *late* today', 'Open late today', 'same'],
  ['One\n\nTwo  three', 'One\nTwo three', 'same'],
  ['Thanks @Sam@social.example #Sale', 'Thanks @sam #sale', 'same'],
  ['Cafe\u0301 at https://www.Example.com/', 'Café at example.com', 'same'],
  ['banana nachos', 'banyanya nyachos', 'similar'],
  ['Open late :-)', 'Open late 🙂', 'rewritten'],
  ['Hi:-D all', 'Hi😀 all', 'rewritten'],
  ['1. Tea\n2. Jam', 'Tea\nJam', 'rewritten'],
  ['See [our shop](https://example.com/shop)', 'See our shop', 'rewritten'],
  ['Read https://example.com/a/long/path', 'Read example.com/a/lo…', 'rewritten'],
  ['Tickets (row 3) are on sale', 'Tickets ', 'rewritten'],
  ['Sale at example.com/north', 'Sale at example.com/south', 'similar'],
  ['Sale at bit.ly/aBc', 'Sale at bit.ly/abc', 'similar'],
  ['Day 1 of our winter sale', 'Day 2 of our winter sale', 'similar'],
  ['@[123] rocks', 'The Northern Bakery and Tea Rooms rocks', 'similar'],
  ['https://ja.example.org/wiki/東京', 'https://ja.example.org/wiki/%E6%9D%B1%E4%BA%AC', 'similar'],
  ['🎉', 'We are closed on Monday', 'different'],
])('%j listed as %j is %s', (sent, listed, likeness) => {
  expect(compare(sent, listed)).toBe(likeness);
});

test("a platform's short link stands for any link, also where no space follows it", () => {
  expect(compare('Go to example.com/a', 'Go to https://t.co/x1', 't.co')).toBe('same');
  expect(compare('Go to example.com/a', 'Go to https://t.co/x1')).toBe('similar');
  const sent = '詳細はexample.comをご覧ください';
  expect(compare(sent, '詳細はhttps://t.co/x1をご覧ください', 't.co')).toBe('same');
  expect(compare('新作example.com/a本日発売', '新作https://t.co/x1は中止', 't.co')).not.toBe(
    'same',
  );
});

test('a short link may swallow the letters that follow the address', () => {
  const sent = 'https://ru.example.org/wiki/Новосибирск да';
  expect(compare(sent, 'https://t.co/x1 да', 't.co')).toBe('rewritten');
});

test.each(PAIRS)('%s is plainly not %s', (one, other) => {
  expect([compare(one, other), compare(other, one)]).toEqual(['different', 'different']);
  const tail = ' https://example.com/shop #news';
  expect(compare(one + tail, other + tail)).toBe('different');
});

const EXTRAS = [
  ' https://www.example.com/Shop?a=1 ',
  ' example.org ',
  ' :shrug: ',
  '<i>',
  ' @sam ',
];
const posts = fc
  .array(fc.tuple(fc.constantFrom(...PAIRS.flat()), fc.constantFrom(' ', ...EXTRAS)), {
    minLength: 1,
    maxLength: 6,
  })
  .map((pieces) => pieces.flat().join(''));

test('a post that is cut anywhere is never taken for another post', () => {
  fc.assert(
    fc.property(posts, fc.nat(), fc.constantFrom('', '…', '...'), (text, place, mark) => {
      const cut = text.slice(0, 1 + (place % text.length)) + mark;
      expect(compare(text, cut)).not.toBe('different');
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test('nor is a post whose links are shortened before it is cut', () => {
  fc.assert(
    fc.property(posts, fc.integer({ min: 100, max: 200 }), (text, length) => {
      const listed = text.replace(/https:\S+|example\.org/g, 'https://t.co/x1').slice(0, length);
      expect(compare(text, listed, 't.co')).not.toBe('different');
    }),
    SEEDED,
  );
});

test('any text is the same as itself', () => {
  fc.assert(
    fc.property(fc.oneof(posts, fc.string({ unit: 'binary' })), (text) => {
      expect(compare(text, text)).toBe('same');
    }),
    SEEDED,
  );
});

// A pattern that backtracks badly would not finish one of these.
test.each([
  'a',
  'a.',
  'a-',
  '@a',
  '@a.',
  '<a',
  ':a',
  '&a',
  '@[1',
  '.',
  'http://',
  'ab.cd/1 ',
  '\u0301\u0316',
  '\uff9e\u0301',
])('70,000 characters of %j are compared', (unit) => {
  const text = unit.repeat(70_000 / unit.length);
  expect(compare(`Hello ${text}`, `Hello ${text}`)).toBe('same');
  expect(compare(`Hello ${text}`, `Goodbye ${text}`)).not.toBe('same');
});
