// The checks of where a line of text has matched, and where it nearly has. `stamp` and `get` share them.

import type { KnownFile } from '../../../formats/identify.js';
import { entryOf } from '../../../formats/index.js';
import type { WarningCode } from '../../../values/codes.js';
import { NEVER, SpanCursor } from '../../../values/span.js';
import { warningAt, type FindingAt } from '../../shared/outcome.js';
import type { Piece } from '../../shared/pass.js';
import type { LineFinder, MatchesOfLine } from '../../stamp/finder.js';
import { hasLinesFilter, type StampLine } from '../../stamp/line.js';
import { holdsMarker } from '../../stamp/marked-lines.js';
import type { LineMatch, OldValue, Reach } from '../../stamp/matcher.js';
import { hasPart } from '../../stamp/reach.js';

/** What a value may hold, but an old value that touches other text may not. None starts a reference or an expression. */
const LOOSE: Reach = { elementText: true, characters: '~:^,/!=@#' };

/** A reference, a tag or a pattern, in an element's text. */
const NO_PLAIN_VALUE = /[$%{*\r\n]|^[@?]|^\s*$/;

const BLANK_LINE = /\n[ \t\r]*\n/;

/** A word with no digit, such as `a/b` or `x:y`, is more often a part of some syntax than a value. */
function looksLikeValue(text: string, { start, end, hole, isCode }: OldValue): boolean {
  const value = text.slice(start, end);
  if (hole.type !== 'part') return !isCode;
  return hole.isElementText ? !NO_PLAIN_VALUE.test(value) : !isCode && /\d/.test(value) && !/^[/,:=#]|\/\//.test(value);
}

/** Checks the matches in one file, a piece at a time. A line gets each finding once. */
export class MatchChecker {
  readonly #reported = new Set<string>();

  constructor(
    private readonly finder: LineFinder,
    private readonly file: KnownFile,
  ) {}

  /** Only the first `handled` characters of the piece count. */
  findingsIn({ text, offset }: Piece, handled: number, found: readonly MatchesOfLine[]): FindingAt[] {
    return found.flatMap(({ line, matches }) => {
      return this.#suspectsOf(text, line, matches).flatMap(([code, match]) => {
        const [value] = match?.values ?? [];
        const key = `${code} ${line.label}`;
        if (value === undefined || value.start > handled || this.#reported.has(key)) return [];
        this.#reported.add(key);
        return warningAt(offset + value.start, value.hole.tag.name, { code }, line);
      });
    });
  }

  /** Each check that applies to a line, with the first match that it suspects. */
  #suspectsOf(text: string, line: StampLine, matches: readonly LineMatch[]): [WarningCode, LineMatch | undefined][] {
    const startsTooEarly = ({ start, end, hole, margin }: OldValue): boolean =>
      margin !== undefined && holdsMarker(text.slice(start, end), line, hole, 'first');
    if (hasLinesFilter(line)) return [['unpaired-marker', matches.find(({ values }) => values.some(startsTooEarly))]];
    return [
      ['passed-over', this.#passedOver(text, line, matches)],
      ['across-blank-line', matches.find(({ start, end }) => BLANK_LINE.test(text.slice(start, end)))],
    ];
  }

  /** The first place on one line that would match, but for the characters of its old value. */
  #passedOver(text: string, line: StampLine, matches: readonly LineMatch[]): LineMatch | undefined {
    const [first] = matches;
    if (!hasPart(line) || (line.pick === 'first' && first === undefined && this.finder.hasMatched(line)))
      return undefined;
    const limit = line.pick === 'first' ? (first?.start ?? NEVER) : NEVER;
    const taken = new SpanCursor(matches);
    const isCode = entryOf(this.file.format).isProgramCode === true;
    const isValue = (value: OldValue): boolean =>
      looksLikeValue(text, value) && !(isCode && /[,=!/^]/.test(text.slice(value.start, value.end)));
    return this.finder
      .fitting(line, text, LOOSE)
      .find(
        (match) =>
          match.start < limit &&
          !taken.overlaps(match) &&
          !text.slice(match.start, match.end).includes('\n') &&
          match.values.every(isValue),
      );
  }
}
