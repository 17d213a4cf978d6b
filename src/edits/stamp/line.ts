// A line of `stamp`, read into the tokens that a file's text must match.

import type { TypedLine } from '../../inputs/headings.js';
import { labelled } from '../../inputs/labels.js';
import { looksLikeName, type Peek } from '../../placeholders/name.js';
import { type Placeholder, type Reading, Scanner } from '../../placeholders/scanner.js';
import { readTag, type Syntax, type Tag } from '../../placeholders/tag.js';
import { Failure } from '../../values/failure.js';
import type { Span } from '../../values/span.js';
import type { StepLine } from '../shared/match.js';
import { checkFilters } from '../shared/old.js';

/**
 * A placeholder, and what its old value may be.
 * - `quoted`: it is alone in quotes, so the old value is all that those hold.
 * - `word`: it follows a space or `=`, or starts the line. The old value is a string or a word.
 * - `part`: it touches other text. The old value is letters, digits and `. _ - +`.
 * - `file`: it is the whole line. The old value is all of a file that has one line.
 */
export interface Hole {
  readonly type: 'quoted' | 'word' | 'part' | 'file';
  /** Placeholders that touch are one hole. */
  readonly tags: readonly Tag[];
  /** The one of them that messages name. */
  readonly tag: Tag;
  /** Set for a word that is a parameter of a URL, as in `?v={{v}}`. It ends where the next parameter starts. */
  readonly isParameter: boolean;
  /** Set if it stands between a start tag and an end tag, so that it may take the element's whole text. */
  readonly isElementText: boolean;
  /** Set if its old value may be several lines. */
  readonly takesLines?: boolean;
}

export interface Literal {
  readonly type: 'text';
  readonly text: string;
}

export interface Space {
  readonly type: 'space';
  /** Set if it may match line breaks. */
  readonly wraps: boolean;
}

export type Token = Hole | Literal | Space;

export interface StampLine extends StepLine {
  readonly tokens: readonly Token[];
  /** Set if it begins with `^`. */
  readonly startsLine: boolean;
  /** Set if it ends with `$`. */
  readonly endsLine: boolean;
  /** Which of its matches in a file it takes, if a placeholder's last filter says so. */
  readonly pick: Picking | undefined;
}

const URL_PARAMETER = /(?:\?|(?<!&)&(?:amp;)?)[\w.-]+=$/;

export function isHole(token: Token | undefined): token is Hole {
  return token !== undefined && 'tag' in token;
}

export function literalsOf({ tokens }: StampLine): string[] {
  return tokens.flatMap((token) => (token.type === 'text' ? token.text : []));
}

function holeType(before: string, after: string): Hole['type'] {
  const previous = before.slice(-1);
  if (before === '' && after === '') return 'file';
  if (/["'`]/.test(previous) && after.startsWith(previous)) return 'quoted';
  return /^[\s=]?$/.test(previous) ? 'word' : 'part';
}

/** The tokens of the text before, between or after placeholders. */
function textTokens(text: string, followsHole: boolean, precedesHole: boolean): Token[] {
  const parts = text.match(/\s+|\S+/g) ?? [];
  return parts.map((part, index): Token => {
    const isBesideHole = (followsHole && index === 0) || (precedesHole && index === parts.length - 1);
    return part.trim() === '' ? { type: 'space', wraps: !isBesideHole } : { type: 'text', text: part };
  });
}

export const PICKINGS = ['first', 'all'] as const;
export type Picking = (typeof PICKINGS)[number];

/** What stands between a line's delimiters. */
interface HoleReading extends Reading {
  readonly takesLines: boolean;
  readonly tag: Tag;
  readonly pick: Picking | undefined;
}

/** After a default, the bar needs a space before it. */
const OWN_FILTERS = /^([^:]*?|.*?(?=\s))\s*((?:\|\s*(?:first|all|lines)\s*){1,2})$/;

/** The scanner for lines. It knows `first`, `all` and `lines`, which are no filters anywhere else. */
export function lineScanner(syntax: Syntax, peek: Peek): Scanner<HoleReading> {
  return new Scanner(syntax.delimiters, (inner, pair) => {
    const [, rest = inner, own = ''] = OWN_FILTERS.exec(inner) ?? [];
    const pick = PICKINGS.find((word) => own.includes(word));
    const tag = readTag(rest, pair, syntax, peek);
    return tag && { known: tag.known, notAfter: tag.notAfter, tag, pick, takesLines: own.includes('lines') };
  });
}

/** Takes every name for one that is set, so that no placeholder passes for another tool's tag. */
export const peekAnyName: Peek = ({ name, separator }) => (looksLikeName(name, separator) ? '' : undefined);

function noPlaceholder(text: string, syntax: Syntax): Failure {
  for (const { tag: reading } of lineScanner(syntax, peekAnyName).scan(text).placeholders) checkFilters(reading.tag);
  return new Failure(
    'bad-input',
    'It has no placeholder, so nothing says which part changes. A ${{ }} pasted here is plain text by now. Write a placeholder in its place, as in VERSION = "{{version}}", and give version=${{ ... }} in variables.',
  );
}

type Touching = Span & Pick<Hole, 'tags' | 'takesLines'>;

/** The placeholders of a line, with those that touch as one. */
function touching(placeholders: readonly Placeholder<HoleReading>[]): Touching[] {
  const groups: Touching[] = [];
  for (const { start, end, tag: reading } of placeholders) {
    const last = groups.at(-1)?.end === start ? groups.pop() : undefined;
    const takesLines = last?.takesLines === true || reading.takesLines;
    groups.push({ start: last?.start ?? start, end, tags: [...(last?.tags ?? []), reading.tag], takesLines });
  }
  return groups;
}

/** A placeholder with `lines` reaches from one text to the next, unless it is the whole file. */
function checkMarkers(tokens: readonly Token[]): void {
  const solid = tokens.filter(({ type }) => type !== 'space');
  const lacksMarker = (token: Token, index: number): boolean =>
    isHole(token) &&
    token.takesLines === true &&
    [solid[index - 1], solid[index + 1]].some((beside) => beside?.type !== 'text');
  if (solid.length > 1 && solid.some(lacksMarker))
    throw new Failure(
      'bad-input',
      'The lines filter needs text on both sides of its placeholder. Add the marker that is missing.',
    );
}

export function hasLinesFilter({ tokens }: StampLine): boolean {
  return tokens.some((token) => isHole(token) && token.takesLines);
}

function readLine(line: TypedLine, syntax: Syntax, scanner: Scanner<HoleReading>): StampLine {
  const { label, heading } = line;
  const typed = line.text.trim();
  const [startsLine, endsLine] = [typed.startsWith('^'), typed.endsWith('$')];
  const text = typed.slice(startsLine ? 1 : 0, endsLine ? -1 : undefined).trim();
  const placeholders = scanner.scan(text).placeholders.filter(({ tag: { tag } }) => !tag.ignored);
  if (placeholders.length === 0) throw noPlaceholder(text, syntax);
  const [pick, otherPick] = new Set(placeholders.flatMap(({ tag }) => tag.pick ?? []));
  if (otherPick !== undefined) throw new Failure('bad-input', 'It has both first and all. Keep one of the two.');

  const tokens: Token[] = [];
  let copied = 0;
  for (const { start, end, tags, takesLines } of touching(placeholders)) {
    const tag = tags.at(-1) as Tag;
    tokens.push(...textTokens(text.slice(copied, start), copied > 0, true));
    const [before, after] = [text.slice(0, start), text.slice(end)];
    const isElementText = before.endsWith('>') && after.startsWith('</');
    tokens.push({
      type: holeType(before, after),
      tags,
      tag,
      isParameter: URL_PARAMETER.test(before),
      isElementText,
      takesLines,
    });
    copied = end;
  }
  tokens.push(...textTokens(text.slice(copied), true, false));
  if (!tokens.some(({ type }) => type === 'text' || (type === 'file' && heading !== undefined))) {
    throw new Failure(
      'bad-input',
      'It has no text to look for. Add the text that stands beside the value, or put the line under a heading to change a file of one line, such as VERSION.',
    );
  }
  checkMarkers(tokens);
  return { label, heading, typed, tokens, startsLine, endsLine, pick };
}

/** Reads lines that are to match text. No line is a comment. */
export function readStampLines(lines: readonly TypedLine[], syntax: Syntax, peek: Peek): StampLine[] {
  const scanner = lineScanner(syntax, peek);
  return lines.map((line) => labelled(line.label, () => readLine(line, syntax, scanner)));
}
