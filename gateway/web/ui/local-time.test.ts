import fc from 'fast-check';
import { instantOf, localTimeOf, rulesOf, ZONE_NAMES } from '#shared/time';
import { fromLocalInput, setUserZone, toLocalInput, userZone } from './local-time.js';

const inSeconds = (times) => times.map((time) => time / 1000);

test('the console converts both ways as the server does, around transitions up to 8899', () => {
  const quarters = fc.integer({ min: -60, max: 60 });
  fc.assert(
    fc.property(
      fc.constantFrom(...ZONE_NAMES),
      fc.nat(),
      fc.nat(16),
      quarters,
      (name, pick, cycles, quarter) => {
        const { transitions, offsets } = rulesOf(name);
        setUserZone({ name, transitions: inSeconds(transitions), offsets: inSeconds(offsets) });
        const near = (transitions[pick % transitions.length] ?? 0) + cycles * 146_097 * 86_400_000;
        const instant = new Date(near + quarter * 900_000);
        const typed = instant.toISOString().slice(0, 16);

        expect(toLocalInput(instant.toISOString())).toBe(localTimeOf(instant, name).slice(0, 16));
        expect(fromLocalInput(typed)).toBe(instantOf(typed, name).toISOString());
      },
    ),
    { seed: 20310115, numRuns: 1000 },
  );
});

test('a zone that Crier does not know gives times in UTC', () => {
  setUserZone(null);
  expect([userZone(), toLocalInput('2031-01-15T16:00:00Z')]).toEqual(['UTC', '2031-01-15T16:00']);
});
