import {
  canTransition,
  POST_STATUSES,
  POST_TRANSITIONS,
  UNSENT_STATUSES,
  statusOnceApproved,
} from './post-status.js';

test('an approved post is scheduled up to the lateness limit', () => {
  const statusAt = (now) => statusOnceApproved(new Date('2027-01-01T09:00Z'), 120, new Date(now));
  expect([statusAt('2027-01-01T11:00Z'), statusAt('2027-01-01T11:01Z')]).toEqual([
    'SCHEDULED',
    'APPROVED',
  ]);
  expect(statusOnceApproved(null, 120, new Date())).toBe('APPROVED');
});

const transitions = Object.keys(POST_TRANSITIONS);

function reachableFrom(start, allowed = transitions) {
  const found = new Set([start]);
  for (const status of found)
    for (const name of allowed)
      if (canTransition(status, name)) found.add(POST_TRANSITIONS[name].to);
  return [...found];
}

test('a draft can reach every status', () => {
  expect(reachableFrom('DRAFT').sort()).toEqual([...POST_STATUSES].sort());
});

test('nothing is scheduled or sent without an approval', () => {
  const withoutApproval = transitions.filter((name) => name !== 'approve');
  expect(reachableFrom('DRAFT', withoutApproval)).toEqual([
    'DRAFT',
    'PENDING_APPROVAL',
    'CANCELED',
  ]);
});

test('a post that has started publishing can be edited again only after a restore', () => {
  const withoutRestore = transitions.filter((name) => name !== 'reopenAfterRestore');
  expect(
    reachableFrom('PUBLISHING', withoutRestore).filter((status) =>
      UNSENT_STATUSES.includes(status),
    ),
  ).toEqual([]);
});

test.each(['PUBLISHED', 'CANCELED'])('%s is final', (status) => {
  expect(reachableFrom(status)).toEqual([status]);
});
