import fc from 'fast-check';
import { withReport } from './subscription.js';

const report = fc.record({
  id: fc.constant('1'),
  companyId: fc.constantFrom('c', null),
  packageId: fc.constantFrom('basic', 'pro'),
  status: fc.constantFrom('ACTIVE', 'ENDING', 'ENDED'),
  endsAt: fc.constant(null),
  changedAt: fc.nat(3).map((time) => new Date(time)),
});

test('reports give the same subscription in any order, and when repeated', () => {
  const histories = fc
    .uniqueArray(report, {
      minLength: 1,
      selector: (each) => `${+each.changedAt} ${each.status}`,
    })
    .chain((sent) =>
      fc.tuple(
        fc.constant(sent),
        fc.shuffledSubarray([...sent, ...sent], { minLength: sent.length * 2 }),
      ),
    );

  fc.assert(
    fc.property(histories, ([sent, received]) => {
      expect(received.reduce(withReport, null)).toEqual(sent.reduce(withReport, null));
    }),
    { seed: 1 },
  );
});
