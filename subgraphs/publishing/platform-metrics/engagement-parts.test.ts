import 'reflect-metadata';
import { definitionOf } from '../platforms/index.js';

test.each([
  ['LINKEDIN', 'comments likes shares'],
  ['X', 'comments likes shares'],
  ['FACEBOOK', 'comments likes shares'],
  ['INSTAGRAM', 'comments likes saves'],
  ['YOUTUBE', 'comments likes shares'],
  ['BLUESKY', 'comments likes saves shares'],
])("%s's engagements are its %s, as the manual says", (platform, parts) => {
  expect(definitionOf(platform).engagementParts.toSorted().join(' ')).toBe(parts);
});
