import type { KnownFile } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import { CLUE_LENGTH } from '../../formats/slot.js';
import { lineBreakOf } from '../../formats/syntax/layout.js';
import { splitText } from '../../formats/text.js';
import type { Tag } from '../../placeholders/tag.js';
import { Failure } from '../../values/failure.js';
import { once } from '../../values/once.js';
import { Cursor, type LineAndColumn } from '../../values/places.js';
import { SpanCursor } from '../../values/span.js';
import type { Resolver } from '../../variables/resolver.js';
import { isInsideNumber } from '../checks/place/versions.js';
import { composed } from '../shared/compose.js';
import { isSecret, quietlyResolved } from '../shared/decide.js';
import type { RulesFor } from '../shared/fill-rules.js';
import type { Match } from '../shared/match.js';
import { occupiedSlots } from '../shared/occupied-slots.js';
import { warningAt, errorAt, type FindingAt, NOTHING, type Outcome } from '../shared/outcome.js';
import type { Edited, Pass, Piece } from '../shared/pass.js';
import type { Passage } from '../shared/passage.js';
import type { SourceContext } from '../shared/source.js';
import { SpanWriter } from '../shared/span-writer.js';
import type { TextTags } from '../shared/text-tags.js';
import { type SlotEdit, unencodable } from '../shared/write-slot.js';
import { type Interim, interimOf, type Replaced, replacedAt, typedEditsOf } from './interim.js';
import { Margins } from './margins.js';
import type { Replacement } from './replacement.js';
import type { Occurrence, TextFinder } from './text-finder.js';

/** What the files with the same lines share. */
export interface Replacing extends Pick<SourceContext, 'resolverFor'> {
  readonly finder: TextFinder;
  /** For each text of the finder, the lines that look for it. */
  readonly linesByText: ReadonlyMap<string, readonly Replacement[]>;
  readonly hasPlaceholders: boolean;
  readonly rulesFor: RulesFor;
  readonly textTags: TextTags;
}

const CLASH = 'Two lines of replace give this text different new texts. Remove one of the two.';

/** So many characters on each side of a place tell whether it is inside a number. */
const CONTEXT = 2;

/** Replaces texts in one file, a piece at a time. */
export class FileReplacer {
  readonly #writer: SpanWriter;
  readonly #resolver: Resolver;
  readonly #margins: Margins;
  readonly #cursor = new Cursor((text) => text.length);
  readonly #lineBreak = once(() => lineBreakOf(this.file.head(CLUE_LENGTH)));
  /** The last characters of the piece before. */
  #before = '';

  constructor(
    private readonly replacing: Replacing,
    private readonly file: KnownFile,
    private readonly shown: string,
  ) {
    this.#writer = new SpanWriter(file, replacing.rulesFor);
    this.#resolver = replacing.resolverFor(file);
    this.#margins = new Margins(entryOf(file.format).hasDashItems === true);
  }

  preview(): Pass | undefined {
    return this.replacing.hasPlaceholders ? this.#writer.preview() : undefined;
  }

  edit(piece: Piece): Edited {
    const { final, offset } = piece;
    const { finder, linesByText } = this.replacing;
    const settled = final ? piece.text.length : Math.max(piece.text.length - finder.reach - CONTEXT - 1, 0);
    const all = finder.find(piece.text, settled);
    const text = piece.text.slice(0, final ? settled : this.#cutOf(piece, settled, all));
    if (text === '' && !final) return { ...NOTHING, handled: 0 };

    const occurrences = all.filter(({ end }) => end <= text.length);
    const { places, outcome } = this.#write(
      { ...piece, text },
      occurrences.map((each) => this.#replacedAt(text, each)),
    );
    const positions = this.#cursor.passAll(text, places, final);
    const matches: Match[] = [];
    const findings = [...outcome.findings];
    places.forEach((place, index) => {
      const lines = linesByText.get(place.line.old) ?? [];
      for (const line of lines)
        matches.push({
          action: 'Replaced',
          line,
          file: this.shown,
          offset: offset + place.start,
          place: positions[index] as LineAndColumn,
        });
      const finding = this.#findingAt(piece, place, lines);
      if (finding !== undefined) findings.push(finding);
    });
    this.#margins.pass(text);
    this.#before = (this.#before + text.slice(-CONTEXT)).slice(-CONTEXT);
    return { ...outcome, findings, matches, seen: places.length, replaced: places.length, handled: text.length };
  }

  /** Where a piece that is not the last ends. */
  #cutOf(piece: Piece, settled: number, occurrences: readonly Occurrence[]): number {
    if (this.replacing.hasPlaceholders && this.file.format !== 'text') {
      // The format must be able to go on from there in the result too, so no place may touch the cut.
      const wholes = occurrences.map(({ start, end }) => ({ start, end: end + 1 }));
      return this.#writer.cut(piece, { spans: [], settled, wholes }).text.length;
    }
    const anywhere = splitText(piece.text.slice(0, settled));
    const cut = /[\r\uD800-\uDBFF]/.test(piece.text.charAt(anywhere - 1)) ? anywhere - 1 : anywhere;
    return Math.max(cut, occurrences.findLast(({ start }) => start < cut)?.end ?? 0);
  }

  #replacedAt(text: string, occurrence: Occurrence): Replaced {
    const line = this.replacing.linesByText.get(occurrence.wanted)?.[0] as Replacement;
    const matched = text.slice(occurrence.start, occurrence.end);
    const style = {
      lineBreak: matched.includes('\n') ? lineBreakOf(matched) : this.#lineBreak(),
      margin: line.fresh.form === 'block' ? this.#margins.at(text, occurrence.start) : '',
    };
    return replacedAt(occurrence, matched, line, style, this.#resolver);
  }

  /** Returns the places that are written. One stays as it is if a secret would end up in a comment, or a name has no value. */
  #write(
    piece: Piece,
    places: readonly Replaced[],
  ): { readonly places: readonly Replaced[]; readonly outcome: Outcome } {
    if (!this.replacing.hasPlaceholders) return { places, outcome: { ...NOTHING, edits: typedEditsOf(places) } };
    const asText = (tag: Tag): Tag => this.replacing.textTags.of(tag, this.#resolver);
    const whole = interimOf(piece.text, places, asText);
    const hidden = this.#withSecretInComment(piece, whole);
    const kept = hidden.size === 0 ? places : places.filter((place) => !hidden.has(place));
    const interim = hidden.size === 0 ? whole : interimOf(piece.text, kept, asText);
    const filled = this.#writer.fill(piece, this.#passageOf(piece, interim));
    const edits = composed(interim.edits, filled.edits);
    if (filled.replaced === interim.spans.length) return { places: kept, outcome: { ...filled, edits } };
    return { places: kept, outcome: { ...filled, edits: this.#withoutUnfilled(edits, interim) } };
  }

  #withSecretInComment(piece: Piece, interim: Interim): Set<Replaced> {
    const secrets = new Set(
      [...new Set(interim.spans.map(({ tag }) => tag))].filter((tag) => isSecret(tag, this.#resolver)),
    );
    if (secrets.size === 0) return new Set();
    const slots = this.#writer.slotFinder(this.#passageOf(piece, interim), piece.final)(interim.spans);
    const inComments = [...occupiedSlots(interim.spans, slots)].flatMap(({ slot, spans }) =>
      slot?.position.role === 'comment' ? spans : [],
    );
    return new Set(inComments.filter(({ tag }) => secrets.has(tag)).map(({ place }) => place));
  }

  /** `if-unresolved` may let a step pass with a name that has no value. */
  #withoutUnfilled(edits: readonly SlotEdit[], { spans }: Interim): readonly SlotEdit[] {
    if (this.#resolver.rules.emptyUnresolved) return edits;
    const unfilled = spans
      .filter(({ tag }) => quietlyResolved(tag, this.#resolver) === undefined)
      .map(({ place }) => place);
    const cursor = new SpanCursor(unfilled);
    return edits.filter((edit) => !cursor.touches(edit));
  }

  #passageOf({ final, offset, canEncode }: Piece, { text, spans }: Interim): Passage {
    const cursor = new SpanCursor(spans);
    const offsetInFile = (at: number): number =>
      offset + (spans[Math.max(cursor.indexFrom(at + 1) - 1, 0)]?.place.start ?? 0);
    return { file: this.file, text, spans, isWhole: final && offset === 0, canEncode, offsetInFile };
  }

  /** `lines` are all that look for the place's text. */
  #findingAt(
    { text, offset, canEncode }: Piece,
    { start, end, line }: Replaced,
    lines: readonly Replacement[],
  ): FindingAt | undefined {
    if (lines.some(({ fresh }) => fresh.text !== line.fresh.text))
      return errorAt(offset + start, line.typed, new Failure('conflict', CLASH), line);
    if (!canEncode(line.fresh.text)) return errorAt(offset + start, line.typed, unencodable(line.fresh.text), line);
    const before = (at: number): string =>
      at < CONTEXT ? this.#before + text.slice(0, at) : text.slice(at - CONTEXT, at);
    const cutsNumber = (at: number): boolean => isInsideNumber(before(at), text.slice(at, at + CONTEXT));
    return cutsNumber(start) || cutsNumber(end)
      ? warningAt(offset + start, line.typed, { code: 'inside-number' }, line)
      : undefined;
  }
}
