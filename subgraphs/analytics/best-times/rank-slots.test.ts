import { rankSlots } from './rank-slots.js';

test('of equal means, more posts come first, then the earlier hour, and only ten are kept', () => {
  const slots = Array.from({ length: 12 }, (_, index) => ({
    hourOfWeek: 11 - index,
    mean: 4,
    postCount: index === 2 ? 6 : 5,
  }));

  const { top } = rankSlots(slots, 5);

  expect(top.map(({ hour }) => hour)).toEqual([9, 0, 1, 2, 3, 4, 5, 6, 7, 8]);
  expect(top.map(({ score }) => score)).toEqual(Array(10).fill(100));
});

test('a slot below the sample size does not stretch the scale', () => {
  const slots = [10, 20, 50, 1000].map((mean, hourOfWeek) => ({
    hourOfWeek,
    mean,
    postCount: mean === 1000 ? 4 : 5,
  }));

  expect(
    rankSlots(slots, 5)
      .heatmap.slice(0, 5)
      .map(({ score }) => score),
  ).toEqual([0, 25, 100, null, null]);
});
