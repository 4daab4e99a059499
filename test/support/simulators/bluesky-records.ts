import assert from 'node:assert/strict';
import { onlyFields } from './strictness.js';

const FIELDS = ['$type', 'text', 'createdAt', 'facets', 'embed', 'reply', 'langs'];
const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

/** Throws where a post record breaks its lexicon, or a facet does not cover what it names. */
export function checkPostRecord(record) {
  const { $type, text, createdAt, facets = [], langs = [] } = onlyFields(record, FIELDS);
  const bytes = Buffer.from(text);
  assert.equal($type, 'app.bsky.feed.post');
  assert.equal(new Date(createdAt).toISOString(), createdAt);
  assert(bytes.length <= 3000, 'over 3,000 bytes');
  assert(text.length <= 300 || [...new Intl.Segmenter().segment(text)].length <= 300, 'too long');
  assert(langs.length <= 3, 'over three languages');

  for (const { index, features } of facets) {
    assert(index.byteStart < index.byteEnd && index.byteEnd <= bytes.length, 'facet out of range');
    const covered = strictUtf8.decode(bytes.subarray(index.byteStart, index.byteEnd));
    const [{ $type: kind, uri, tag, did }] = features;
    if (kind === 'app.bsky.richtext.facet#link') assert.equal(covered, uri);
    else if (kind === 'app.bsky.richtext.facet#tag') assert.equal(covered.slice(1), tag);
    else {
      assert.equal(kind, 'app.bsky.richtext.facet#mention');
      assert.match(`${covered} ${did}`, /^@[\w.-]+ did:/);
    }
  }
}

/** The blobs that a record embeds, each with its alt text. */
export function embeddedBlobs({ embed }) {
  if (!embed) return [];
  if (embed.$type === 'app.bsky.embed.video') {
    onlyFields(embed, ['$type', 'video', 'alt', 'aspectRatio']);
    assert.equal(embed.video.mimeType, 'video/mp4');
    return [{ blob: embed.video, alt: embed.alt }];
  }
  assert.equal(embed.$type, 'app.bsky.embed.images');
  assert(embed.images.length <= 4, 'over four images');
  return embed.images.map((entry) => {
    const { image, alt } = onlyFields(entry, ['image', 'alt', 'aspectRatio']);
    assert.equal(typeof alt, 'string', 'alt is required');
    assert(image.mimeType.startsWith('image/') && image.size <= 2_000_000, 'not a fit image');
    return { blob: image, alt };
  });
}
