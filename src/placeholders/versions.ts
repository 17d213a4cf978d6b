// The arithmetic of the filters `bump`, `part` and `add`. Each returns undefined for a text that it cannot take.

import { VARIANT } from '../values/variants.js';

interface Version {
  readonly prefix: string;
  readonly numbers: readonly string[];
  /** With what separates it from the numbers: `-rc.1`, `rc1` or `.dev3`. It is empty for a release. */
  readonly prerelease: string;
  /** An ending such as `-alpine`, which is no pre-release. */
  readonly variant: string;
  /** With its `+`. */
  readonly build: string;
}

const VERSION = /^([vV]?)(\d+(?:\.\d+){0,3})([^+]*)(\+[\da-zA-Z.-]+)?$/;
/** Semantic Versioning 2.0.0, section 9. */
const SEMVER_PRERELEASE = /^-[\da-zA-Z-]+(?:\.[\da-zA-Z-]+)*$/;
/** PEP 440, "Pre-releases" and "Developmental releases". RubyGems spells its own so too, after a dot. */
const LETTERED_PRERELEASE = /^(?:[._]?(?:alpha|beta|preview|pre|dev|rc|a|b|c)(?:[._]?\d+)?){1,3}$/i;
/** With a dot and a number after it, as in `-cli.1`, such a word is the label of a pre-release. */
const VARIANT_ENDING = new RegExp(`^-${VARIANT}(?!\\.\\d)[\\w.-]*$`, 'i');

const PARTS = ['major', 'minor', 'patch'];

function parseVersion(text: string): Version | undefined {
  const [, prefix = '', core, ending = '', build = ''] = VERSION.exec(text.trim()) ?? [];
  if (core === undefined) return undefined;
  const release = { prefix, numbers: core.split('.'), prerelease: '', variant: '', build };
  if (ending === '' || VARIANT_ENDING.test(ending)) return { ...release, variant: ending };
  const isLettered = core.includes('.') && LETTERED_PRERELEASE.test(ending);
  return isLettered || SEMVER_PRERELEASE.test(ending) ? { ...release, prerelease: ending } : undefined;
}

/** The sum of two integers. Leading zeros keep their width. */
export function add(text: string, addend: string): string | undefined {
  const digits = /^[-+]?(\d+)$/.exec(text.trim())?.[1];
  if (digits === undefined) return undefined;
  const sum = BigInt(text) + BigInt(addend);
  const magnitude = String(sum < 0 ? -sum : sum).padStart(digits.startsWith('0') ? digits.length : 0, '0');
  return sum < 0 ? `-${magnitude}` : magnitude;
}

export function partOf(text: string, part: string): string | undefined {
  const numbers = parseVersion(text)?.numbers;
  return numbers && (numbers[PARTS.indexOf(part)] ?? '0');
}

const next = (number: string): string => add(number, '1') ?? number;

/** A pre-release is on the way to its version. So if the later parts are 0, that version is the next. */
function bumpedNumbers(given: readonly string[], part: string, isPrerelease: boolean): string[] {
  const index = PARTS.indexOf(part);
  const numbers = index < given.length ? given : [...given, '0'];
  const isOnTheWay = isPrerelease && numbers.slice(index + 1).every((number) => Number(number) === 0);
  return numbers.map((number, at) => (at > index ? '0' : at === index && !isOnTheWay ? next(number) : number));
}

/** What a pre-release in the spelling of PEP 440 or RubyGems has before its first word, that word, and what follows it. */
const LETTERED_START = /^([._]?)([a-z]+)([._](?=\d))?/i;

/** The first pre-release with a label, spelt as the version's own was. */
function firstPrerelease({ prerelease }: Version, label: string | undefined): string {
  const [, before, word, after = ''] = LETTERED_START.exec(prerelease) ?? [];
  if (word !== undefined) return `${before}${label ?? word}${after}0`;
  return label === undefined ? '-0' : `-${label}.0`;
}

/** PEP 440, "Pre-release spelling": these are other words for `a`, `b` and `rc`. So is `pre`, but to RubyGems that is a label of its own. */
const SYNONYMS = new Map(Object.entries({ alpha: 'a', beta: 'b', c: 'rc' }));

function isSameLabel(label: string, other: string): boolean {
  const normal = (word: string): string => SYNONYMS.get(word.toLowerCase()) ?? word.toLowerCase();
  return normal(label) === normal(other);
}

/** The last number counts up. Another label starts again at 0. */
function nextPrerelease(version: Version, label: string | undefined): string {
  const { prerelease } = version;
  const word = LETTERED_START.exec(prerelease)?.[2];
  if (word !== undefined) {
    const counted = prerelease.replace(/\d*$/, (number) => next(number || '0'));
    return label === undefined || isSameLabel(label, word) ? counted : firstPrerelease(version, label);
  }
  const identifiers = prerelease.slice(1).split('.');
  const index = identifiers.findLastIndex((identifier) => /^\d+$/.test(identifier));
  const counted =
    index < 0 ? `${prerelease}.0` : `-${identifiers.with(index, next(identifiers[index] ?? '')).join('.')}`;
  const hasLabel = counted.startsWith(`-${label}.`) && /^\d+(?:\.|$)/.test(counted.slice(`-${label}.`.length));
  return label === undefined || hasLabel ? counted : firstPrerelease(version, label);
}

function nextBuild({ numbers, build }: Version): Partial<Version> | undefined {
  if (/^\+(?:[A-Za-z]+\.)?\d+$/.test(build)) return { build: build.replace(/\d+$/, next) };
  return numbers[3] === undefined ? undefined : { numbers: numbers.with(3, next(numbers[3])) };
}

/** The parts of a version that a bump changes. */
function changesOf(version: Version, part: string, label: string | undefined): Partial<Version> | undefined {
  const isPrerelease = version.prerelease !== '';
  if (part === 'build') return nextBuild(version);
  if (part === 'release') return isPrerelease ? { prerelease: '' } : undefined;
  if (PARTS.includes(part)) return { numbers: bumpedNumbers(version.numbers, part, isPrerelease), prerelease: '' };
  if (part === 'prerelease' && isPrerelease) return { prerelease: nextPrerelease(version, label) };
  const target = part === 'prerelease' ? 'patch' : part.slice('pre'.length);
  return { numbers: bumpedNumbers(version.numbers, target, false), prerelease: firstPrerelease(version, label) };
}

/** As `inc` of npm's semver, but it keeps a `v`, a variant and a `+build`, and takes two to four numbers. */
export function bump(text: string, part: string, label?: string): string | undefined {
  const version = parseVersion(text);
  const changes = version !== undefined && version.numbers.length > 1 ? changesOf(version, part, label) : undefined;
  if (version === undefined || changes === undefined) return undefined;
  const { prefix, numbers, prerelease, variant, build } = { ...version, ...changes };
  return `${prefix}${numbers.join('.')}${prerelease}${variant}${build}`;
}
