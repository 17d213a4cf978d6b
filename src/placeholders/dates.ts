// The times that the `date` filter reads and writes. All are in UTC.

import { Failure } from '../values/failure.js';

/** ISO 8601's extended format. As in RFC 3339 and git's logs, a space may stand before the time and the zone. */
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,]\d+)?)? ?(?:Z|([-+]\d\d)(?::?(\d\d))?)?)?$/i;

/** A shorter number is more likely a date with no hyphens, and a longer one milliseconds. */
const UNIX_SECONDS = /^\d{9,10}$/;

/** A time with no zone is in UTC. */
export function readTime(given: string): Date | undefined {
  const text = given.trim();
  if (UNIX_SECONDS.test(text)) return new Date(Number(text) * 1000);
  const [, day, minute = '00:00', second = ':00', zoneHours = '+00', zoneMinutes = '00'] = ISO_TIME.exec(text) ?? [];
  const time = new Date(`${day}T${minute}${second}${zoneHours}:${zoneMinutes}`);
  if (day === undefined || Number.isNaN(time.getTime())) return undefined;
  // Date takes the 30th of February for a day in March.
  return new Date(day).toISOString().startsWith(day) ? time : undefined;
}

const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const MS_PER_DAY = 86_400_000;

type Conversion = (time: Date, isPadded: boolean) => string;

function digits(width: number, numberOf: (time: Date) => number): Conversion {
  return (time, isPadded) => String(numberOf(time)).padStart(isPadded ? width : 0, '0');
}

/** The conversions of POSIX's strftime, in the C locale. */
const CONVERSIONS: Readonly<Record<string, Conversion>> = {
  Y: digits(4, (time) => time.getUTCFullYear()),
  y: digits(2, (time) => time.getUTCFullYear() % 100),
  m: digits(2, (time) => time.getUTCMonth() + 1),
  d: digits(2, (time) => time.getUTCDate()),
  H: digits(2, (time) => time.getUTCHours()),
  M: digits(2, (time) => time.getUTCMinutes()),
  S: digits(2, (time) => time.getUTCSeconds()),
  F: (time) => time.toISOString().slice(0, 10),
  T: (time) => time.toISOString().slice(11, 19),
  j: digits(3, (time) => Math.floor((time.getTime() - Date.UTC(time.getUTCFullYear(), 0)) / MS_PER_DAY) + 1),
  s: digits(0, (time) => Math.floor(time.getTime() / 1000)),
  a: (time) => DAYS[time.getUTCDay()] ?? '',
  b: (time) => MONTHS[time.getUTCMonth()]?.slice(0, 3) ?? '',
  B: (time) => MONTHS[time.getUTCMonth()] ?? '',
  z: () => '+0000',
  '%': () => '%',
};

export const CONVERSION_NAMES = Object.keys(CONVERSIONS).map((letter) => `%${letter}`);

/** Undefined if the format has an unknown conversion. As in GNU date, `%-d` has no padding. */
export function formatTime(time: Date, format: string): string | undefined {
  const parts = [...format.matchAll(/%(-?)([^]?)|[^%]+/g)].map(([text, flag, letter]) =>
    letter === undefined ? text : CONVERSIONS[letter]?.(time, flag === ''),
  );
  return parts.includes(undefined) ? undefined : parts.join('');
}

/** The instant of a run, as `readTime` reads it. reproducible-builds.org specifies `SOURCE_DATE_EPOCH`. */
export function instantOfRun(sourceDateEpoch = ''): string {
  if (sourceDateEpoch === '') return new Date().toISOString();
  if (/^\d{1,11}$/.test(sourceDateEpoch)) return new Date(Number(sourceDateEpoch) * 1000).toISOString();
  throw new Failure('bad-value', 'SOURCE_DATE_EPOCH is not a number of seconds since 1970. Correct it, or unset it.');
}
