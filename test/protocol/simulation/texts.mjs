// What people write. Two texts are plainly different if both have a `topic`, and it is not the same.

const syllables = (starts, ends) => [...starts].flatMap((a) => [...ends].map((b) => a + b));
const SCRIPTS = [
  { gap: ' ', syllables: syllables('bcdfghklmnprstvz', 'aeiouéü') },
  { gap: ' ', syllables: syllables('бвгдклмнпрстш', 'аеиоуыя') },
  { gap: ' ', syllables: syllables('βγδκλμνπρστ', 'αεηιοωά') },
  { gap: ' ', syllables: syllables('بتجدرسعفقكلمن', 'اويهح') },
  { gap: ' ', syllables: syllables('कगचजतदनपबमरलसह', 'ािीुेो') },
  { gap: '', syllables: syllables('今新店品夜週春海山空花本', 'のはをにがでと日年人') },
  { gap: '', syllables: syllables('กขคงจดตนบปมยรลวส', 'าิีุูะ') },
];

const TEMPLATES = [
  (n) => `Day ${n} of our winter sale: everything must go`,
  (n) => `New on the blog: https://example.com/blog/${n}`,
  (n) => `Open *late* today :-) Doors close at ${n}`,
  (n) => `Скидки до ${n}0% только сегодня, подробности на example.org/sale`,
  (n) => `本日のおすすめ第${n}弾はexample.com/menuをご覧ください。 ご来店をお待ちしております`,
  (n) => `عرض اليوم رقم ${n} في جميع الفروع #عروض`,
  (n) => `Tickets for the spring concert${n > 2 ? ` (row ${n})` : ''}`,
];
const SHORT_TEXTS = ['', '🎉', ':-)', 'Hi', 'Hi:-D all', '1. Tea\n2. Jam', 'https://example.com/a'];

const DECORATIONS = [
  (word) => `*${word}*`,
  (word) => `**${word}**`,
  (word) => `\`${word}\``,
  (word) => `<i>${word}</i>`,
  (word) => `#${word} `,
  (word) => `${word},\n\n`,
  (word) => `\n1. ${word}\n`,
  (word) => `${word} (& more)`,
  (word) => `${word} :-D `,
  (word) => `${word}X-D`,
  (word) => `${word} <3 :shrug: `,
  (word) => `${word} 👩‍💻`,
  (word) => `${word} @sam@social.example `,
  (word, n) => `${word} https://www.example.com/Shop/${n}?utm_source=crier `,
  (word, n) => `${word} example.org/${n}`,
  (word, n) => `[${word}](https://example.com/${n})`,
];

export function freshText(random) {
  const { gap, syllables } = random.pick(SCRIPTS);
  const words = Array.from({ length: random.between(6, random.chance(0.2) ? 40 : 12) }, () => {
    let word = '';
    for (let left = random.between(2, 3); left > 0; left -= 1) word += random.pick(syllables);
    return word;
  });
  const topic = words.join('');
  // The first word stays bare, so that a cut always leaves something of the text.
  const decorate = (word, index) =>
    index > 0 && random.chance(0.12)
      ? random.pick(DECORATIONS)(word, random.between(1, 999))
      : word;
  return { text: words.map(decorate).join(gap), topic };
}

/** An account has a habit: a template that it fills in, and texts that it repeats. */
export function writerFor(random) {
  const template = random.pick(TEMPLATES);
  const written = [];
  return () => {
    const draw = random.next();
    if (draw < 0.05 && written.length > 0) return random.pick(written);
    if (draw < 0.07) return { text: random.pick(SHORT_TEXTS), topic: null };
    const isTemplated = draw < 0.22;
    written.push(
      isTemplated
        ? { text: template(random.between(1, 12)), topic: 'template' }
        : freshText(random),
    );
    return written.at(-1);
  };
}

/** Someone else's version of a text. It has another link, if a listing would show that, or one more word. */
export function similarText({ text, topic }, { rewrite, shortener }) {
  const relinked = text.replace(/example\.(com|org)\//, '$&other-');
  const isShown = !shortener && rewrite(relinked) !== rewrite(text);
  return { text: isShown ? relinked : `Again ${text}`, topic };
}
