import type { KnownFile } from '../../formats/identify.js';
import { oldReaderOf, type Slot } from '../../formats/slot.js';
import { Cursor, type LineAndColumn } from '../../values/places.js';
import { detached, type Span } from '../../values/span.js';
import type { Value } from '../../values/value.js';
import { MatchChecker } from '../checks/place/matches.js';
import { isBareReference } from '../checks/place/reference.js';
import { isFirstItem, isFirstOfWords, isFirstWord } from '../checks/place/stamped.js';
import { occupiedSlots } from '../shared/occupied-slots.js';
import { warningAt, errorAt, NOTHING } from '../shared/outcome.js';
import type { Edited, Pass, Piece } from '../shared/pass.js';
import type { TaggedSpan } from '../shared/passage.js';
import { PieceReader } from '../shared/span-writer.js';
import type { Found, LineFinder } from '../stamp/finder.js';
import { oldTextOf } from '../stamp/marked-lines.js';
import { givenOut, secretRefusal, type SecretSearch } from './give-out.js';
import type { ReadOutcome } from './read-paths.js';
import type { Reading } from './readings.js';

/** A secret is looked for in so many characters on each side of a value, since the value may be a part of it. */
const REACH = 200;

/** Reads the values that some lines of text find in one file, a piece at a time. */
export class TextValueReader {
  readonly #pieces: PieceReader;
  readonly #matchChecker: MatchChecker;
  readonly #cursor = new Cursor((text) => text.length);

  constructor(
    private readonly file: KnownFile,
    private readonly shown: string,
    private readonly finder: LineFinder,
    private readonly findSecrets: SecretSearch,
  ) {
    this.#pieces = new PieceReader(file);
    this.#matchChecker = new MatchChecker(finder, file);
  }

  preview(): Pass | undefined {
    return this.#pieces.preview();
  }

  edit(piece: Piece): ReadOutcome & Edited {
    const { final, offset } = piece;
    const { values: all, matches: lineMatches, settled, wholes } = this.finder.find(piece);
    const found = all.filter(({ isCode }) => !isCode);
    const passage = this.#pieces.cut(piece, { spans: spansOf(found), settled, wholes });
    const { text, spans } = passage;
    const values = found.filter(({ start }) => final || start < text.length);
    this.finder.pass(values);
    const slots = new Map<number, Slot | undefined>();
    for (const { slot, spans: inside } of occupiedSlots(spans, this.#pieces.advance(passage, final)))
      for (const { start } of inside) slots.set(start, slot);

    const findings = this.#matchChecker.findingsIn(piece, text.length, lineMatches);
    const places = this.#cursor.passAll(text, values, final);
    const matches = values.map((value, index): Reading => {
      const { line, start, hole } = value;
      const { name, filters } = hole.tag;
      const slot = slots.get(start);
      let read: Value = null;
      try {
        const old = this.#valueOf(text, value, slot);
        read = givenOut(old, filters, this.findSecrets);
        if (isBareReference(old, filters, this.file))
          findings.push(warningAt(offset + start, name, { code: 'only-a-reference' }, line));
      } catch (error) {
        findings.push(errorAt(offset + start, name, error, line));
      }
      const place = { text, file: this.file, value, slot: () => slot };
      if (isFirstWord(place)) findings.push(warningAt(offset + start, name, { code: 'first-word' }, line));
      if (isFirstItem(place) || isFirstOfWords(place))
        findings.push(warningAt(offset + start, name, { code: 'value-goes-on' }, line));
      return {
        action: 'Read',
        line,
        file: this.shown,
        offset: offset + start,
        place: places[index] as LineAndColumn,
        value: read,
        name,
        isItem: line.pick === 'all',
      };
    });
    return { ...NOTHING, findings, matches, handled: text.length };
  }

  #valueOf(text: string, found: Found, slot: Slot | undefined): string {
    const { start, end } = found;
    const source = oldTextOf(text, found);
    const value = detached(slot === undefined ? source : oldReaderOf(slot.position)(source));
    const from = Math.max(start - REACH, 0);
    const isPartOf = (secret: Span): boolean => from + secret.start < end && from + secret.end > start;
    if (this.findSecrets(text.slice(from, end + REACH)).some(isPartOf)) throw secretRefusal();
    return value;
  }
}

/** The values for which a format can find a slot: none is empty or several lines, and none overlaps another. */
function spansOf(values: readonly Found[]): TaggedSpan[] {
  const spans: TaggedSpan[] = [];
  for (const { start, end, hole } of values.filter(({ isVerbatim }) => !isVerbatim))
    if (start < end && start >= (spans.at(-1)?.end ?? 0)) spans.push({ start, end, tag: hole.tag });
  return spans;
}
