// Reads the IANA time zone database from the package moment-timezone. Node, PostgreSQL and browsers
// each carry the rules of the day they were built, so Crier asks none of them.
//
// Only the package's data file is read. Its code would load all of Moment too, and a zone is
// unpacked only when it is first used.
import { createRequire } from 'node:module';
import { InternalError } from '#shared/errors';

/** `offsets[0]` holds before the first transition, and `offsets[n + 1]` from `transitions[n]` on. */
export interface ZoneRules {
  /** Milliseconds since 1970, in ascending order. */
  transitions: number[];
  /** Milliseconds ahead of UTC. */
  offsets: number[];
}

interface Zone {
  name: string;
  packed: string;
}

const data = createRequire(import.meta.url)('moment-timezone/data/packed/latest.json') as {
  version: string;
  zones: string[];
  links: string[];
};

/** The IANA release, such as 2026f. A later release sorts after an earlier one as plain text. */
export const ZONE_RULES_VERSION = data.version;

/**
 * IANA has dropped these names, but Node still knows them, so Crier 0.1.0 accepted and stored
 * them, in this spelling.
 */
const RETIRED_NAMES = {
  'Canada/East-Saskatchewan': 'America/Regina',
  'US/Pacific-New': 'America/Los_Angeles',
  'Systemv/AST4': 'Etc/GMT+4',
  'Systemv/EST5': 'Etc/GMT+5',
  'Systemv/CST6': 'Etc/GMT+6',
  'Systemv/MST7': 'Etc/GMT+7',
  'Systemv/PST8': 'Etc/GMT+8',
  'Systemv/YST9': 'Etc/GMT+9',
  'Systemv/HST10': 'Etc/GMT+10',
  'Systemv/AST4ADT': 'America/Halifax',
  'Systemv/EST5EDT': 'America/New_York',
  'Systemv/CST6CDT': 'America/Chicago',
  'Systemv/MST7MDT': 'America/Denver',
  'Systemv/PST8PDT': 'America/Los_Angeles',
  'Systemv/YST9YDT': 'America/Anchorage',
};

const BASE_60_DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWX';

/** The keys are in capitals, because a name may be written in any case. */
const zones = new Map<string, Zone>();
const unpacked = new Map<string, ZoneRules>();

function addZone(name: string, packed: string): void {
  zones.set(name.toUpperCase(), { name, packed });
}

for (const packed of data.zones) addZone(packed.slice(0, packed.indexOf('|')), packed);
for (const [target = '', name = ''] of data.links.map((link) => link.split('|')))
  addZone(name, zoneNamed(target).packed);

/** Every name that IANA has, in alphabetical order. */
export const ZONE_NAMES: readonly string[] = [...zones.values()].map(({ name }) => name).sort();

for (const [name, target] of Object.entries(RETIRED_NAMES)) addZone(name, zoneNamed(target).packed);

/** Corrects a name's case, or returns null for an unknown one. An alias is not replaced. */
export function canonicalZoneName(name: string): string | null {
  return zones.get(name.toUpperCase())?.name ?? null;
}

export function rulesOf(timeZone: string): ZoneRules {
  const { name, packed } = zoneNamed(timeZone);
  const rules = unpacked.get(name) ?? unpack(packed);
  unpacked.set(name, rules);
  return rules;
}

function zoneNamed(name: string): Zone {
  const zone = zones.get(name.toUpperCase());
  if (!zone) throw new InternalError(`The zone rules ${data.version} have no zone "${name}".`);
  return zone;
}

/**
 * A packed zone has these fields: its name, its abbreviations, its different offsets in minutes
 * behind UTC, one digit for each period that picks an offset, and the minutes from each transition
 * to the next. The first transition is counted from 1970.
 */
function unpack(packed: string): ZoneRules {
  const [, , offsetList = '', picks = '', steps = ''] = packed.split('|');
  const choices = offsetList.split(' ').map((minutes) => 0 - millisecondsOf(minutes));
  let time = 0;
  return {
    transitions: steps === '' ? [] : steps.split(' ').map((step) => (time += millisecondsOf(step))),
    offsets: Array.from(picks, (digit) => choices[BASE_60_DIGITS.indexOf(digit)] ?? 0),
  };
}

/** Reads minutes in base 60. The one digit after a point is therefore a number of seconds. */
function millisecondsOf(minutes: string): number {
  const [whole = '', fraction = ''] = minutes.replace('-', '').split('.');
  let seconds = 0;
  for (const digit of whole + (fraction[0] ?? '0'))
    seconds = seconds * 60 + BASE_60_DIGITS.indexOf(digit);
  return (minutes.startsWith('-') ? -seconds : seconds) * 1000;
}
