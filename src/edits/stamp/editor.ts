import type { KnownFile } from '../../formats/identify.js';
import type { Slot } from '../../formats/slot.js';
import { ANYWHERE } from '../../formats/text.js';
import type { WarningCode } from '../../values/codes.js';
import { Failure, unlessFailing } from '../../values/failure.js';
import { countItem, needHeap } from '../../values/heap.js';
import { MIB } from '../../values/limits.js';
import { once } from '../../values/once.js';
import { Cursor, type LineAndColumn } from '../../values/places.js';
import { applyEdits, type Span, SpanCursor } from '../../values/span.js';
import { OldValueComparer } from '../checks/place/different-old-values.js';
import { MatchChecker } from '../checks/place/matches.js';
import { digestFinder, warningAboutPlace, type Stamped } from '../checks/place/stamped.js';
import { oldDigestAt } from '../checks/place/versions.js';
import { Document, hasPaths } from '../shared/document.js';
import type { RulesFor } from '../shared/fill-rules.js';
import type { Match } from '../shared/match.js';
import { OffsetMap } from '../shared/offsets.js';
import { combined, warningAt, errorAt, type FindingAt, unsettled } from '../shared/outcome.js';
import type { Edited, Pass, Piece } from '../shared/pass.js';
import type { SourceContext } from '../shared/source.js';
import { SpanWriter } from '../shared/span-writer.js';
import type { TextTags } from '../shared/text-tags.js';
import { editedText, type SlotEdit, unchanged } from '../shared/write-slot.js';
import type { Found, FoundInPiece, LineFinder } from './finder.js';
import type { StampLine } from './line.js';
import { takesWholeLines, writeLines } from './marked-lines.js';
import { NewValues } from './new-values.js';
import { PaddedText } from './padding.js';

/** What the stamping of all files shares. */
export interface Stamping extends Pick<SourceContext, 'resolverFor'> {
  readonly rulesFor: RulesFor;
  readonly textTags: TextTags;
}

/** What a look at the places of a piece has found, before they are written. */
interface Review {
  readonly findings: FindingAt[];
  /** The old values that stay, because they are in a comment and the new value is a secret. */
  readonly kept: Set<Found>;
  /** The slots in which a secret replaces only the first word. The rest may be part of the old secret. */
  readonly hidden: Span[];
}

const CLASH =
  'Two lines of stamp change this place to different values. Add text to one, so that it does not match here.';

/** Stamps one file. */
export class FileStamper {
  readonly #editor: SpanWriter;

  readonly #cursor = new Cursor((text) => text.length);
  readonly #comparer = new OldValueComparer();
  readonly #newValues: NewValues;
  readonly #matchChecker: MatchChecker;
  readonly #file: KnownFile;

  constructor(
    private readonly stamping: Stamping,
    private readonly document: Document,
    private readonly finder: LineFinder,
  ) {
    this.#file = document.forSpans(true);
    this.#newValues = new NewValues(stamping.resolverFor(this.#file), stamping.textTags);
    this.#matchChecker = new MatchChecker(finder, this.#file);
    this.#editor = new SpanWriter(this.#file, stamping.rulesFor);
  }

  preview(): Pass | undefined {
    return this.#editor.preview();
  }

  edit(piece: Piece): Edited {
    const { final, offset } = piece;
    const found = this.finder.find(piece);
    const changes = ({ isCode, hole }: Found): boolean => !isCode && !this.#newValues.keepsOld(hole);
    const { distinct, clashes } = this.#withoutOverlaps(piece.text, found.values.filter(changes));
    const isLines = (value: Found): boolean =>
      value.hole.takesLines === true && takesWholeLines(value, this.#newValues.at(piece.text, value), this.#file);
    const inSlots = distinct.filter((value) => !isLines(value));
    const { filled: slots, review } = this.#fill(piece, found, inSlots);
    const filled = this.#withLines(piece, slots, distinct.filter(isLines));
    const { handled, edits } = filled;
    const text = piece.text.slice(0, handled);
    const isHandled = ({ start }: Span): boolean => final || start < handled;
    const counted = found.values.filter((value) => isHandled(value) && !review.kept.has(value));
    const written = inSlots.filter((value) => isHandled(value) && !review.kept.has(value));
    this.finder.pass(counted);

    const matches = this.#matchesOf(piece, text, counted);
    const findings = [
      ...filled.findings,
      ...review.findings,
      ...this.#matchChecker.findingsIn(piece, handled, found.matches),
      ...clashes
        .filter(isHandled)
        .map(({ start, hole, line }) => errorAt(offset + start, hole.tag.name, new Failure('conflict', CLASH), line)),
      ...counted.filter(({ isCode }) => isCode).map((value) => warningAbout(value, 'old-value-is-code', offset)),
      ...this.#notFoundAgain(text, written, edits).map((value) => warningAbout(value, 'not-found-again', offset)),
      ...(final ? this.#comparer.findings() : []),
    ];
    const allEdits = withHidden(text, this.#withUnchanged(text, written, edits), review.hidden);
    const replaced = filled.replaced + counted.filter(({ hole }) => this.#newValues.keepsOld(hole)).length;
    return { ...filled, edits: allEdits, findings: unsettled(findings, allEdits), matches, replaced };
  }

  /** Writes the values. A format cannot place an empty span, so it is shown a padded text. */
  #fill(piece: Piece, { settled, wholes }: FoundInPiece, values: readonly Found[]): { filled: Edited; review: Review } {
    const padding = new PaddedText(piece.text, values);
    const spans = values.map((value) => this.#newValues.spanOf(piece.text, value, padding.paddedValue(value)));
    const passage = this.#editor.cut(
      { ...piece, text: padding.text, unpadded: padding.unpadded },
      {
        spans,
        settled: padding.padded({ start: settled, end: settled }).start,
        wholes: wholes.map((span) => padding.padded(span)),
      },
    );
    const slots = once(() => padding.slotsOf(passage.spans, this.#editor.slotFinder(passage, piece.final)));
    const review = this.#review(piece, values.slice(0, passage.spans.length), slots);
    const filled = this.#editor.fill(piece, passage);
    return {
      filled: { ...filled, edits: padding.unpaddedEdits(filled.edits), handled: padding.unpadded(filled.handled) },
      review,
    };
  }

  /** Adds the values that are whole lines to the outcome of those in slots. */
  #withLines(piece: Piece, filled: Edited, values: readonly Found[]): Edited {
    if (values.length === 0) return filled;
    const { decider } = this.stamping.rulesFor(this.#file);
    const parts = values.map((value) => {
      const decisions = this.#newValues.tagsAt(piece.text, value).map((tag) => decider.decide(tag, ANYWHERE));
      return writeLines(piece, this.#file, value, decisions);
    });
    const all = combined([filled, ...parts]);
    return { ...all, edits: all.edits.toSorted((a, b) => a.start - b.start), handled: filled.handled };
  }

  /** `slots` has the slot of each value. */
  #review({ text, offset }: Piece, values: readonly Found[], slots: () => readonly (Slot | undefined)[]): Review {
    const [file, { document }] = [this.#file, this];
    const digestOf = digestFinder(text, () =>
      hasPaths(file) ? unlessFailing(() => document.outlined(document.forPaths(true), text).outline) : undefined,
    );
    const review: Review = { findings: [], kept: new Set(), hidden: [] };
    values.forEach((value, index) => {
      const fresh = this.#newValues.at(text, value);
      if (fresh === undefined) return;
      const slot = (): Slot | undefined => slots()[index];
      const isSecret = fresh.secrets.length > 0;
      if (isSecret && slot()?.position.role === 'comment') return void review.kept.add(value);
      const place: Stamped = { text, file, value, old: text.slice(value.start, value.end), fresh: fresh.text, slot };
      const code = warningAboutPlace(place);
      if (code !== undefined) review.findings.push(warningAbout(value, code, offset));
      if (code === 'first-word' && isSecret) review.hidden.push(slot() as Slot);
      if (place.old === place.fresh) return;
      const digest = digestOf(value);
      if (digest !== undefined)
        review.findings.push(oldDigestAt(offset + value.start, value.hole.tag.name, digest, value.line));
    });
    return review;
  }

  /** Keeps one of the old values that several lines find. Those lines must agree on the new value. */
  #withoutOverlaps(text: string, found: readonly Found[]): { readonly distinct: Found[]; readonly clashes: Found[] } {
    const distinct: Found[] = [];
    const clashes: Found[] = [];
    for (const value of found) {
      const last = distinct.at(-1);
      if (last === undefined || (value.start >= last.end && value.start > last.start)) distinct.push(value);
      else if (
        value.start !== last.start ||
        value.end !== last.end ||
        this.#newValues.at(text, value)?.text !== this.#newValues.at(text, last)?.text
      )
        clashes.push(value);
    }
    return { distinct, clashes };
  }

  /** Adds an edit for each value that is right already. */
  #withUnchanged(text: string, values: readonly Found[], edits: readonly SlotEdit[]): readonly SlotEdit[] {
    const cursor = new SpanCursor(edits);
    const added = values.flatMap((value) => {
      const fresh = cursor.touches(value) ? undefined : this.#newValues.at(text, value);
      return fresh === undefined ? [] : unchanged(text, value, fresh);
    });
    return added.length === 0 ? edits : [...edits, ...added].sort((a, b) => a.start - b.start);
  }

  /** The values that their lines would not find, whole, in the edited text. */
  #notFoundAgain(text: string, values: readonly Found[], edits: readonly SlotEdit[]): Found[] {
    if (edits.length === 0) return [];
    if (text.length > LONG_TEXT) needHeap(2 * text.length);
    const edited = applyEdits(text, edits);
    const map = new OffsetMap(edits);
    const foundAgain = new Map<StampLine, SpanCursor>();
    return values.filter((value) => {
      const { line } = value;
      const cursor = foundAgain.get(line) ?? new SpanCursor(this.finder.findAgain(line, edited));
      foundAgain.set(line, cursor);
      const { start, end } = map.spanAfter(value);
      // The writer may have added quotes, and the line a space.
      const isWhole = (again: Span): boolean =>
        /^ ?["']?$/.test(edited.slice(start, again.start)) &&
        again.end <= end &&
        /^["']?$/.test(edited.slice(again.end, end));
      return !cursor.within({ start, end: end + 1 }).some(isWhole);
    });
  }

  /** `text` is the part of the piece that was handled. */
  #matchesOf({ final, offset }: Piece, text: string, values: readonly Found[]): Match[] {
    const places = this.#cursor.passAll(text, values, final);
    return values.map((value, index): Match => {
      countItem();
      const [old, place] = [text.slice(value.start, value.end), places[index] as LineAndColumn];
      if (!value.isCode && !this.#newValues.usesOld(value.hole))
        this.#comparer.add(value, old, offset + value.start, place.line);
      return {
        action: 'Stamped',
        line: value.line,
        file: this.document.stepFile.shown,
        offset: offset + value.start,
        place,
      };
    });
  }
}

/** A copy of a shorter text cannot fill the heap. */
const LONG_TEXT = MIB;

function warningAbout({ start, hole, line }: Found, code: WarningCode, offset: number): FindingAt {
  return warningAt(offset + start, hole.tag.name, { code }, line);
}

/** Makes one edit of all those in each slot that a diff must hide. */
function withHidden(text: string, edits: readonly SlotEdit[], slots: readonly Span[]): readonly SlotEdit[] {
  if (slots.length === 0) return edits;
  const cursor = new SpanCursor(edits);
  const inside = slots.map(({ start, end }) => cursor.within({ start, end: end + 1 }));
  const replaced = new Set(inside.flat());
  const wholes = slots.map(({ start, end }, index): SlotEdit => {
    const own = inside[index] ?? [];
    return {
      start,
      end,
      content: editedText(text, { start, end }, own),
      writes: own.find(({ writes }) => writes?.secrets.length)?.writes,
    };
  });
  return [...edits.filter((edit) => !replaced.has(edit)), ...wholes].sort((a, b) => a.start - b.start);
}
