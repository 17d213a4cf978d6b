import { escapes, fillsAnywhere } from '../../formats/escaping.js';
import { scannerOf } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import { type Insert, insertOf } from '../../formats/parts.js';
import type { Position, Slot } from '../../formats/slot.js';
import { ANYWHERE } from '../../formats/text.js';
import { anyHasTrait } from '../../placeholders/filters.js';
import type { Tag } from '../../placeholders/tag.js';
import type { Warning } from '../../values/codes.js';
import { Failure } from '../../values/failure.js';
import { countItem } from '../../values/heap.js';
import { checkNesting } from '../../values/limits.js';
import { tryJson } from '../../values/parse-json.js';
import { isList, type Value } from '../../values/value.js';
import { ANY_RISK, checkPasted, writesRisk } from '../checks/place/pasted.js';
import type { FillRules, RulesFor } from './fill-rules.js';
import { indented } from './indent.js';
import { keepingReferences } from './live-references.js';
import { occupiedSlots } from './occupied-slots.js';
import { warningAt, errorAt, type FindingAt, type Outcome, type Use, usesOf } from './outcome.js';
import { embeddedIn, type Passage, type TaggedSpan } from './passage.js';
import { type Content, type Filling, shifted, type SlotEdit, writeSlot, type WrittenSlot } from './write-slot.js';

/** What goes into one slot. */
interface Plan {
  readonly fillings: readonly Filling[];
  /** The spans that do not stay as they are. */
  readonly filled: readonly TaggedSpan[];

  readonly replaced: number;
  /** Set if the same slot elsewhere would give the same edits, and nothing to report. */
  readonly isRepeatable: boolean;
}

const UNPLACED = 'No value can stand at this place in the file. Move the placeholder, or set format to text.';
const MAX_NAMES_SHOWN = 5;

function contentOf(passage: Passage, start: number, tag: Tag, content: Content, unquoted: Value | undefined): Content {
  const { text, outermost, file } = passage;
  if (anyHasTrait(tag.filters, 'indents'))
    return indented(content, outermost?.text ?? text, outermost?.offsetOf(start) ?? start);
  const isQuotedByHand = file.escaping.templates !== 'typed';
  return isQuotedByHand && unquoted !== undefined && content.kind === 'value' ? { ...content, unquoted } : content;
}

/** Whether a JSON list has got quotes where envsubst would have pasted it as a list. */
function isListAsText({ file }: Passage, slot: Slot, [span]: readonly TaggedSpan[], { edits }: WrittenSlot): boolean {
  if (!span?.tag.isShellName || span.start !== slot.start || span.end !== slot.end || !entryOf(file.format).hasLists)
    return false;
  const value = edits.find(({ writes }) => writes !== undefined)?.writes?.value;
  return (
    /^["']/.test(edits[0]?.content ?? '') &&
    typeof value === 'string' &&
    value.startsWith('[') &&
    isList(tryJson(value))
  );
}

/** Fills the slots of one passage, in their order. */
class Filler {
  readonly #edits: SlotEdit[] = [];
  readonly #findings: FindingAt[] = [];
  readonly #uses = new Set<Use>();
  #replaced = 0;
  readonly #rules: FillRules;

  constructor(
    private readonly passage: Passage,
    private readonly rulesFor: RulesFor,
    /** How many files lie around the passage's. */
    private readonly depth: number,
  ) {
    checkNesting(depth);
    this.#rules = rulesFor(passage.file);
  }

  fill(slots: Iterable<Slot>): Outcome {
    const { file } = this.passage;
    let seen = 0;
    for (const { slot, spans } of occupiedSlots(this.passage.spans, slots)) {
      seen += spans.length;
      if (slot === undefined) this.#refuse(spans, new Failure('cannot-hold', UNPLACED));
      else if (fillsAnywhere(file) && standsForEntries(slot)) this.#paste(spans);
      else if (slot.embedded === undefined) this.#fillSlot(slot, spans);
      else if (escapes(file, 'embedded')) this.#fillEmbedded(slot, spans);
      else this.#fillAndCheckEmbedded(slot, spans);
    }
    return {
      edits: this.#edits,
      changes: [],
      findings: this.#findings,
      matches: [],
      uses: [...this.#uses],
      seen,
      replaced: this.#replaced,
    };
  }

  /** Fills the file inside a slot, and writes its edits as that slot's values. */
  #fillEmbedded(slot: Slot, spans: readonly TaggedSpan[]): void {
    const embedded = embeddedIn(this.passage, slot, spans);
    if (embedded === undefined) return this.#fillSlot(slot, spans);
    const { passage, inner } = embedded;
    const { edits, findings, uses, replaced } = new Filler(passage, this.rulesFor, this.depth + 1).fill(
      slotsOf(passage),
    );
    for (const finding of findings) this.#findings.push(finding);
    this.#use(uses);
    const fillings = edits.map(({ start, end, content, writes }): Filling => ({
      start: inner.outerOffset(start),
      end: inner.outerOffset(end),
      content: {
        ...insertOf(content, true, writes?.isVerbatim, writes?.secrets),
        unfiltered: writes?.unfiltered ?? writes?.text,
      },
    }));
    const written = fillings.length === 0 ? undefined : this.#write(slot, fillings, spans);
    this.#add(written?.edits ?? [], replaced);
  }

  #fillAndCheckEmbedded(slot: Slot, spans: readonly TaggedSpan[]): void {
    const before = this.#edits.length;
    this.#fillSlot(slot, spans);
    const embedded = writesRisk(this.#edits.slice(before), slot.embedded?.risky ?? ANY_RISK)
      ? embeddedIn(this.passage, slot, spans)
      : undefined;
    if (embedded === undefined) return;
    for (const finding of checkPasted(embedded.passage, slotsOf(embedded.passage), this.#rules.decider))
      this.#findings.push(finding);
  }

  /** Writes the value of each span as it is. */
  #paste(spans: readonly TaggedSpan[]): void {
    for (const span of spans) this.#fillSlot({ start: span.start, end: span.end, position: ANYWHERE }, [span]);
  }

  #canBePasted({ position }: Slot, spans: readonly TaggedSpan[]): boolean {
    const { pastesUnless } = position;
    if (pastesUnless === undefined) return false;
    let checked: Tag | undefined;
    return spans.every(({ tag, parts }) => {
      if (parts !== undefined) return false;
      const text = tag === checked ? undefined : this.#rules.decider.decide(tag, position).content?.text;
      checked = tag;
      return text === undefined || (!pastesUnless.test(text) && this.passage.canEncode(text));
    });
  }

  #fillSlot(slot: Slot, spans: readonly TaggedSpan[]): void {
    if (this.#canBePasted(slot, spans)) return this.#paste(spans);
    const { text } = this.passage;
    const { cache } = this.#rules;
    const cached = cache?.find(text, slot, spans);
    // The run has had this slot's uses already.
    if (cached !== undefined) return this.#add(cached.edits, spans.length, slot.start);

    const plan = this.#plan(slot, spans);
    const written = plan.filled.length === 0 ? undefined : this.#write(slot, plan.fillings, plan.filled);
    if (written === undefined) return;
    this.#add(written.edits, plan.replaced);
    if (isListAsText(this.passage, slot, spans, written)) this.#warning(plan.filled, { code: 'list-as-text' });
    else if (plan.isRepeatable && written.warning === undefined)
      cache?.keep(text, slot, { spans, edits: written.edits });
  }

  /** The offsets of the edits count from `base`. */
  #add(edits: readonly SlotEdit[], replaced: number, base = 0): void {
    for (const edit of edits) countItem(this.#edits.push(base === 0 ? edit : shifted(edit, base)));
    this.#replaced += replaced;
  }

  #use(uses: readonly Use[] = []): void {
    for (const use of uses) this.#uses.add(use);
  }

  /** Calls the slot's writer. Its error or warning gets the names of `filled`. */
  #write(slot: Slot, fillings: readonly Filling[], filled: readonly TaggedSpan[]): WrittenSlot | undefined {
    const { text, canEncode, isWhole } = this.passage;
    try {
      const written = writeSlot(text, slot, fillings, canEncode);
      this.#use(usesOf(written));
      const { warning } = written;
      const isNullAlone = warning?.code === 'null-in-text' && isWhole && slot.end - slot.start === text.length;
      if (warning !== undefined && !isNullAlone) this.#warning(filled, warning);
      return written;
    } catch (error) {
      this.#refuse(filled, error);
      return undefined;
    }
  }

  #plan({ position }: Slot, spans: readonly TaggedSpan[]): Plan {
    const { passage } = this;
    const filled: TaggedSpan[] = [];

    let replaced = 0;
    let isRepeatable = true;
    const fillings: Filling[] = [];
    for (const span of spans) {
      countItem();
      const { start, end, line, parts = [span.tag] } = span;
      const decisions = parts.map((tag) => this.#rules.decider.decide(tag, position));
      const stays = decisions.some(({ content }) => content === undefined);
      if (stays) fillings.push({ start, end, content: insertOf(passage.text.slice(start, end), false, true) });
      else filled.push(span);
      if (decisions.every(({ isReplaced }) => isReplaced)) replaced++;
      decisions.forEach((decision, index) => {
        const { isReplaced, findings, content, unquoted } = decision;
        const tag = parts[index] as Tag;
        for (const finding of findings) this.#findings.push({ offset: passage.offsetInFile(start), finding, line });
        const dependsOnPlace = unquoted !== undefined || tag.old !== undefined || anyHasTrait(tag.filters, 'indents');
        isRepeatable &&= isReplaced && findings.length === 0 && !dependsOnPlace && parts.length === 1;
        this.#use(decision.uses);
        if (stays || content === undefined) return;
        const whole = contentOf(passage, start, tag, content, unquoted);
        const contents =
          whole.kind === 'value' && tag.old !== undefined
            ? this.#aroundReferences(whole, span, tag.old, position)
            : [whole];
        contents.forEach((each, part) =>
          fillings.push({ start: index === 0 && part === 0 ? start : end, end, content: each }),
        );
      });
    }
    return { fillings, filled, replaced, isRepeatable };
  }

  #aroundReferences(value: Insert, span: TaggedSpan, old: string, position: Position): readonly Content[] {
    const { contents, warning } = keepingReferences(value, old, position);
    if (warning !== undefined) this.#warning([span], warning);
    return contents;
  }

  #warning(spans: readonly TaggedSpan[], warning: Warning): void {
    this.#findings.push(
      warningAt(this.passage.offsetInFile(spans[0]?.start ?? 0), namesOf(spans), warning, spans[0]?.line),
    );
  }

  #refuse(spans: readonly TaggedSpan[], error: unknown): void {
    this.#findings.push(
      errorAt(this.passage.offsetInFile(spans[0]?.start ?? 0), namesOf(spans), error, spans[0]?.line),
    );
  }
}

function namesOf(spans: readonly TaggedSpan[]): string {
  return [...new Set(spans.slice(0, MAX_NAMES_SHOWN).map(({ tag }) => tag.name))].join(', ');
}

function standsForEntries({ position }: Slot): boolean {
  return position.role === 'markup' || position.role === 'fragment';
}

function slotsOf({ file, text, spans }: Passage): Iterable<Slot> {
  return entryOf(scannerOf(file)).scanner(text, spans, file);
}

/** Turns the spans of a passage into edits. Every source of edits that has no paths comes through here. */
export function fillPassage(passage: Passage, slots: Iterable<Slot>, rulesFor: RulesFor): Outcome {
  return new Filler(passage, rulesFor, 0).fill(slots);
}
