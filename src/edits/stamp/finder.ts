// Which of the stretches that fit a line count as its matches in one file.

import type { KnownFile } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import { lineStart } from '../../formats/syntax/lexing.js';
import { MIB } from '../../values/limits.js';
import { lineAfter, lineBefore, type Span } from '../../values/span.js';
import type { Piece } from '../shared/pass.js';
import type { StampLine } from './line.js';
import { type LineMatch, matchesOf, type OldValue, type Reach } from './matcher.js';
import { startsBelow } from './nesting.js';
import { USUAL } from './reach.js';

/** An old value, and the line that found it. */
export interface Found extends OldValue {
  readonly line: StampLine;
}

export interface MatchesOfLine {
  readonly line: StampLine;
  readonly matches: readonly LineMatch[];
}

/** What the lines find in one piece of a file. */
export interface FoundInPiece {
  /** The matches of each line. */
  readonly matches: readonly MatchesOfLine[];
  /** In order of their starts. */
  readonly values: readonly Found[];
  /** No later text can change what precedes this offset. */
  readonly settled: number;
  /** The stretches inside which the piece must not end. */
  readonly wholes: readonly Span[];
}

/** So much of a file is searched to learn whether a line has a better match in a later piece. */
const LOOK_AHEAD = 16 * MIB;
const OPERATOR = /^(?!\/[/*])(?:[-+*/%!&|^~?:.=]+$|[-+*/%!&|^:.]=|&&|\|\|)/;
const WORD_OPERATOR = /^(?:and|or|not|in|is|as|if|unless|instanceof)[ \t]+[^\s#/]/;

function isOperator(text: string, { start, end, isQuoted }: OldValue): boolean {
  return !isQuoted && (OPERATOR.test(text.slice(start, end)) || WORD_OPERATOR.test(lineAfter(text, start, 16)));
}

function isInXmlDeclaration(text: string, { start }: Span): boolean {
  const before = text.slice(Math.max(start - 100, 0), start);
  return before.includes('<?xml') && /<\?xml\s[^<>]*$/.test(before);
}

/** As at the end of `print config.versionName`, where nothing shows that a value belongs. */
function isBareAndEmpty(text: string, { start, end, isQuoted, hole }: OldValue): boolean {
  return (
    start === end &&
    !isQuoted &&
    !hole.isElementText &&
    !hole.takesLines &&
    hole.type !== 'file' &&
    !/[=:]\s*$/.test(lineBefore(text, start, 80))
  );
}

/** Finds lines in the pieces of one file. */
export class LineFinder {
  /** The lines that have had a match in an earlier piece. */
  readonly #matched = new Set<StampLine>();
  /** Whether a line has a plain match in the file, once that is known. */
  readonly #hasPlainMatch = new Map<StampLine, boolean>();

  constructor(
    private readonly file: KnownFile,
    private readonly lines: readonly StampLine[],
    /** The lines that would be a miss with the usual reach. One under a heading is among them, since each file decides that. */
    private readonly widened: ReadonlyMap<StampLine, Reach>,
  ) {}

  find({ text, final, offset }: Piece): FoundInPiece {
    const isWhole = final && offset === 0;
    const matches = this.lines.map((line) => ({ line, matches: this.#chosen(line, text, isWhole) }));
    return {
      matches,
      values: matches
        .flatMap(({ line, matches }) => matches.flatMap(({ values }) => values.map((value) => ({ ...value, line }))))
        .sort((a, b) => a.start - b.start),
      settled: final ? text.length : settledIn(text, this.lines),
      wholes: final
        ? []
        : wholeLines(
            text,
            matches.flatMap((each) => each.matches),
          ),
    };
  }

  /** Is told of the values that lie in the part of a piece that was handled. */
  pass(values: readonly Found[]): void {
    for (const { line } of values) this.#matched.add(line);
  }

  hasMatched(line: StampLine): boolean {
    return this.#matched.has(line);
  }

  /** The old values that a line could find in a text on a later run. */
  findAgain(line: StampLine, text: string): OldValue[] {
    const within = (reach: Reach): OldValue[] =>
      matchesOf(line, text, entryOf(this.file.format), reach).flatMap(({ values }) =>
        values.filter(({ isCode }) => !isCode),
      );
    const usual = within({ ...USUAL, elementText: true });
    return usual.length > 0 ? usual : within(this.widened.get(line) ?? USUAL);
  }

  /** The stretches that fit a line, and in which each old value can be one. */
  fitting(line: StampLine, text: string, reach: Reach = USUAL): LineMatch[] {
    const { format } = this.file;
    const isInCode = entryOf(format).isProgramCode === true;
    const meansDeclaration = line.typed.includes('<?xml');
    const isNoValue = (value: OldValue): boolean =>
      startsBelow(text, value, format) ||
      (isInCode && isOperator(text, value)) ||
      (!meansDeclaration && isInXmlDeclaration(text, value));
    return matchesOf(line, text, entryOf(format), reach).filter(
      ({ values }) => !values.some((value) => !value.hole.takesLines && isNoValue(value)),
    );
  }

  #chosen(line: StampLine, text: string, isWhole: boolean): LineMatch[] {
    if (line.pick === 'first' && this.#matched.has(line)) return [];
    const plainIn = (searched: string, matches: readonly LineMatch[]): LineMatch[] =>
      matches.filter(({ values }) => !values.some((value) => isBareAndEmpty(searched, value)));
    const wider = this.widened.get(line);
    const fitting = this.fitting(line, text, line.heading === undefined ? wider : USUAL);
    const plain = plainIn(text, fitting);
    if (plain.length > 0) this.#hasPlainMatch.set(line, true);
    const mayWiden = line.heading !== undefined && wider !== undefined;
    let chosen = plain;
    if (plain.length === 0 && (fitting.length > 0 || mayWiden)) {
      if (!this.#hasPlainMatch.has(line)) {
        const front = isWhole ? '' : this.file.head(LOOK_AHEAD);
        this.#hasPlainMatch.set(line, plainIn(front, this.fitting(line, front)).length > 0);
      }
      if (!this.#hasPlainMatch.get(line)) chosen = mayWiden ? this.fitting(line, text, wider) : fitting;
    }
    return line.pick === 'first' ? chosen.slice(0, 1) : chosen;
  }
}

/** How much of a large file's front is safe to stamp. A match may go on for a line with each of its spaces. */
function settledIn(front: string, lines: readonly StampLine[]): number {
  const reach = Math.max(
    ...lines.map(({ tokens }) => tokens.filter((token) => token.type === 'space' && token.wraps).length),
  );
  let settled = lineStart(front, front.length);
  for (let passed = 0; passed < reach; passed++) settled = lineStart(front, front.slice(0, settled).trimEnd().length);
  return settled;
}

/** The matches that span lines, each from the start of its first line, in order of their ends. */
function wholeLines(text: string, matches: readonly Span[]): Span[] {
  const wrapped = matches.filter(({ start, end }) => text.slice(start, end).includes('\n'));
  return wrapped
    .map(({ start, end }) => ({ start: lineStart(text, start), end: end + 1 }))
    .sort((a, b) => a.end - b.end);
}
