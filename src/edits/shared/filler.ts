import type { KnownFile } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import { insertOf } from '../../formats/parts.js';
import type { InnerText, Slot } from '../../formats/slot.js';
import { ANYWHERE } from '../../formats/text.js';
import { anyHasTrait } from '../../placeholders/filters.js';
import type { Tag } from '../../placeholders/tag.js';
import type { Doubt } from '../../values/doubt.js';
import { recoverable } from '../../values/error.js';
import { countItem } from '../../values/heap.js';
import { tryJson } from '../../values/parse-json.js';
import { isList } from '../../values/value.js';
import type { Resolver } from '../../variables/resolver.js';
import { Decider, type Decision, type Policy } from './decide.js';
import { indented } from './indent.js';
import type { Passage, TaggedSpan } from './passage.js';
import type { EditRecord } from './record.js';
import { SlotCache } from './slot-cache.js';
import type { SourceContext } from './source.js';
import { type Content, type EditSink, type Filling, type SlotEdit, writeSlot, type WrittenSlot } from './write-slot.js';

/** What goes into one slot. */
interface Plan {
  readonly fillings: readonly Filling[];
  /** The spans that do not stay as they are. */
  readonly filled: readonly TaggedSpan[];
  readonly replaced: number;
  /** Set if the same slot elsewhere would give the same edits, and nothing to report. */
  readonly isRepeatable: boolean;
}

/** A finding about a whole slot, which gets the names of the slot's spans. */
export type SlotFinding =
  { readonly kind: 'error'; readonly message: string } | { readonly kind: 'doubt'; readonly doubt: Doubt };

const UNPLACED = 'No value can stand at this place in the file. Move the placeholder, or set format to text.';
const MAX_NAMES_SHOWN = 5;

function contentOf(passage: Passage, { start, end, tag }: TaggedSpan, { content, unquoted }: Decision): Content {
  const { text, outermost, file } = passage;
  if (content === undefined) return insertOf(text.slice(start, end), false, true);
  if (anyHasTrait(tag.filters, 'indents'))
    return indented(content, outermost?.text ?? text, outermost?.offsetOf(start) ?? start);
  return file.isQuotedByHand && unquoted !== undefined && content.kind === 'value' ? { ...content, unquoted } : content;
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

/** Turns the spans of one slot into edits, and notes all else in the record. */
export class Filler {
  constructor(
    readonly decider: Decider,
    readonly record: EditRecord,
    /** Only for a source in which a span's text decides its tag, as a placeholder's does. */
    private readonly cache?: SlotCache,
  ) {}

  /** Adds a slot's edits to `edits`. Spans that have no slot are an error. */
  fill(passage: Passage, slot: Slot | undefined, spans: readonly TaggedSpan[], edits: EditSink): void {
    if (slot !== undefined && this.#canBePasted(passage, slot, spans)) return this.paste(passage, spans, edits);
    const { record } = this;
    record.seen += spans.length;
    if (slot === undefined) this.#note(passage, spans, { kind: 'error', message: UNPLACED });
    else if (spans[0]?.tag.doubt === undefined && this.cache?.replay(passage.text, slot, edits))
      record.replaced += spans.length;
    else for (const edit of this.#fillSlot(passage, slot, spans)) edits.push(edit);
  }

  /** Writes the value of each span as it is. */
  paste(passage: Passage, spans: readonly TaggedSpan[], edits: EditSink): void {
    for (const span of spans)
      this.fill(passage, { start: span.start, end: span.end, position: ANYWHERE }, [span], edits);
  }

  /** Writes the edits of a file inside a slot as that slot's values. `spans` are the slot's. */
  wrap(
    passage: Passage,
    slot: Slot,
    spans: readonly TaggedSpan[],
    inner: InnerText,
    innerEdits: readonly SlotEdit[],
    edits: EditSink,
  ): void {
    if (innerEdits.length === 0) return;
    const fillings = innerEdits.map(({ start, end, content, writes }): Filling => ({
      start: inner.outerOffset(start),
      end: inner.outerOffset(end),
      content: {
        ...insertOf(content, true, writes?.isVerbatim, writes?.secrets),
        unfiltered: writes?.unfiltered ?? writes?.text,
      },
    }));
    for (const edit of this.#write(passage, slot, fillings, spans)?.edits ?? []) edits.push(edit);
  }

  #canBePasted({ canEncode }: Passage, { position }: Slot, spans: readonly TaggedSpan[]): boolean {
    const { pastesUnless } = position;
    if (pastesUnless === undefined) return false;
    const pasted = new Set<Tag>();
    for (const { tag } of spans) {
      if (pasted.has(tag)) continue;
      const text = this.decider.decide(tag, position).content?.text;
      if (text !== undefined && (pastesUnless.test(text) || !canEncode(text))) return false;
      pasted.add(tag);
    }
    return true;
  }

  #fillSlot(passage: Passage, slot: Slot, spans: readonly TaggedSpan[]): readonly SlotEdit[] {
    const { fillings, filled, replaced, isRepeatable } = this.#plan(passage, slot, spans);
    const written = filled.length === 0 ? undefined : this.#write(passage, slot, fillings, filled);
    if (written === undefined) return [];
    this.record.replaced += replaced;
    if (isListAsText(passage, slot, spans, written))
      this.#note(passage, filled, { kind: 'doubt', doubt: { kind: 'list-as-text' } });
    else if (isRepeatable && written.doubt === undefined) this.cache?.keep(passage.text, slot, written.edits);
    return written.edits;
  }

  /** Calls the slot's writer. Its error or doubt is noted under the names of `filled`. */
  #write(
    passage: Passage,
    slot: Slot,
    fillings: readonly Filling[],
    filled: readonly TaggedSpan[],
  ): WrittenSlot | undefined {
    try {
      const written = writeSlot(passage.text, slot, fillings, passage.canEncode);
      this.record.addSecretForms(written.secretForms);
      if (written.doubt !== undefined) this.#note(passage, filled, { kind: 'doubt', doubt: written.doubt });
      return written;
    } catch (error) {
      this.#note(passage, filled, { kind: 'error', message: recoverable(error).message });
      return undefined;
    }
  }

  #plan(passage: Passage, { position }: Slot, spans: readonly TaggedSpan[]): Plan {
    const filled: TaggedSpan[] = [];
    let replaced = 0;
    let isRepeatable = true;
    const fillings = spans.map((span): Filling => {
      countItem();
      const { start, end, tag } = span;
      const decision = this.decider.decide(tag, position);
      const { isReplaced, findings } = decision;
      for (const finding of findings) this.record.note(passage.offsetInFile(start), finding);
      const dependsOnPlace = decision.unquoted !== undefined || anyHasTrait(tag.filters, 'indents');
      isRepeatable &&= isReplaced && findings.length === 0 && !dependsOnPlace;
      if (isReplaced) replaced++;
      if (decision.content !== undefined) filled.push(span);
      return { start, end, content: contentOf(passage, span, decision) };
    });
    return { fillings, filled, replaced, isRepeatable };
  }

  /** Notes a finding about a slot, at the first of its spans and under their names. */
  #note(passage: Passage, spans: readonly TaggedSpan[], finding: SlotFinding): void {
    const name = [...new Set(spans.slice(0, MAX_NAMES_SHOWN).map(({ tag }) => tag.name))].join(', ');
    this.record.note(passage.offsetInFile(spans[0]?.start ?? 0), { ...finding, name });
  }
}

export type FillerFor = (file: KnownFile) => Filler;

/** Makes a source's fillers. Files share one if they have the same resolver and the same policy. */
export function fillersOf(
  { resolverFor, record }: SourceContext,
  policyFor: (file: KnownFile) => Policy,
  hasCache = false,
): FillerFor {
  const fillers = new Map<Policy, Map<Resolver, Filler>>();
  return (file) => {
    const [policy, resolver] = [policyFor(file), resolverFor(file)];
    let byResolver = fillers.get(policy);
    if (byResolver === undefined) fillers.set(policy, (byResolver = new Map<Resolver, Filler>()));
    let filler = byResolver.get(resolver);
    filler ??= new Filler(new Decider(resolver, record, policy), record, hasCache ? new SlotCache() : undefined);
    byResolver.set(resolver, filler);
    return filler;
  };
}
