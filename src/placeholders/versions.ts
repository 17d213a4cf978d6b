// The arithmetic of the filters `bump`, `part` and `add`. Each returns undefined for a text that it cannot take.

const VERSION = /^([vV]?)(\d+(?:\.\d+){0,3})(?:-([\da-zA-Z-]+(?:\.[\da-zA-Z-]+)*))?(\+[\da-zA-Z.-]+)?$/;
const PARTS = ['major', 'minor', 'patch'];

/** The sum of two integers. Leading zeros keep their width. */
export function add(text: string, addend: string): string | undefined {
  const digits = /^[-+]?(\d+)$/.exec(text.trim())?.[1];
  if (digits === undefined) return undefined;
  const sum = BigInt(text) + BigInt(addend);
  const magnitude = String(sum < 0 ? -sum : sum).padStart(digits.startsWith('0') ? digits.length : 0, '0');
  return sum < 0 ? `-${magnitude}` : magnitude;
}

export function partOf(text: string, part: string): string | undefined {
  const numbers = VERSION.exec(text.trim())?.[2]?.split('.');
  return numbers && (numbers[PARTS.indexOf(part)] ?? '0');
}

const next = (number: string): string => add(number, '1') ?? number;

/** A pre-release is on the way to its version. So if the later parts are 0, that version is the next. */
function bumpedNumbers(given: readonly string[], index: number, isPrerelease: boolean): string[] {
  const numbers = index < given.length ? given : [...given, '0'];
  const isOnTheWay = isPrerelease && numbers.slice(index + 1).every((number) => Number(number) === 0);
  return numbers.map((number, at) => (at > index ? '0' : at === index && !isOnTheWay ? next(number) : number));
}

/** The last number among the identifiers counts up. If there is none, a 0 is added. */
function bumpedPrerelease(prerelease: string): string {
  const identifiers = prerelease.split('.');
  const index = identifiers.findLastIndex((identifier) => /^\d+$/.test(identifier));
  return index < 0 ? `${prerelease}.0` : identifiers.with(index, next(identifiers[index] ?? '')).join('.');
}

/** As `inc` of npm's semver, but it keeps a `v` and a `+build`, and takes two to four numbers. */
export function bump(text: string, part: string): string | undefined {
  const [, prefix, core = '', prerelease, build = ''] = VERSION.exec(text.trim()) ?? [];
  const numbers = core.split('.');
  if (numbers.length < 2) return undefined;
  const bumped = (name: string): string =>
    bumpedNumbers(numbers, PARTS.indexOf(name), prerelease !== undefined).join('.');
  if (part !== 'prerelease') return `${prefix}${bumped(part)}${build}`;
  const version = prerelease === undefined ? `${bumped('patch')}-0` : `${core}-${bumpedPrerelease(prerelease)}`;
  return `${prefix}${version}${build}`;
}
