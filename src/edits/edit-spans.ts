import { insertOf } from '../formats/parts.js';
import type { InnerText, Slot } from '../formats/slot.js';
import { ANYWHERE } from '../formats/text.js';
import type { Placeholder } from '../placeholders/scanner.js';
import type { Tag } from '../placeholders/tag.js';
import { recoverable } from '../values/error.js';
import { countItem } from '../values/memory.js';
import { Decider, type Decision } from './decide.js';
import { indented } from './indent.js';
import type { Occupied } from './occupied-slots.js';
import type { EditRecord, Finding } from './record.js';
import type { Resolver } from '../variables/resolver.js';
import { SlotMemory } from './slot-memory.js';
import { offsetInFile, type Template } from './passage.js';
import { writeSlot, type Content, type EditSink, type Filling, type SlotEdit, type WrittenSlot } from './write-slot.js';

type Placeholders = readonly Placeholder<Tag>[];

/** What goes into one slot. */
interface Plan {
  readonly fillings: readonly Filling[];
  /** The placeholders that do not stay. */
  readonly filled: Placeholders;
  readonly replaced: number;
  /** The same slot elsewhere would give the same edits, and nothing to report. */
  readonly isRepeatable: boolean;
}

type Unnamed = Omit<Extract<Finding, { kind: 'error' }>, 'name'> | Omit<Extract<Finding, { kind: 'doubt' }>, 'name'>;

const UNPLACED = 'No value can stand at this place in the file. Move the placeholder, or set format to text.';

function contentOf(
  template: Template,
  { start, end, tag }: Placeholder<Tag>,
  { content, unquoted }: Decision,
): Content {
  const { text, outermost, isDeep } = template;
  if (content === undefined) return { insert: insertOf(text.slice(start, end), false, true), secrets: [] };
  if (tag.filters.includes('indent'))
    return indented(content, outermost?.text ?? text, outermost?.offsetOf(start) ?? start);
  const { insert, secrets } = content;
  return isDeep && unquoted !== undefined && typeof insert === 'object'
    ? { insert: { ...insert, unquoted }, secrets }
    : content;
}

/** Turns the placeholders of one slot after another into edits, and notes all else in the record. */
export class Filler {
  readonly decider: Decider;
  readonly #memory = new SlotMemory();

  constructor(
    readonly resolver: Resolver,
    private readonly record: EditRecord,
  ) {
    this.decider = new Decider(resolver, record);
  }

  /** Adds a slot's edits to `edits`. */
  fill(template: Template, { slot, placeholders }: Occupied<Placeholder<Tag>>, edits: EditSink): void {
    if (slot !== undefined && this.#isPasted(template, slot, placeholders)) {
      for (const placeholder of placeholders) {
        const { start, end } = placeholder;
        this.fill(template, { slot: { start, end, position: ANYWHERE }, placeholders: [placeholder] }, edits);
      }
      return;
    }
    const { record } = this;
    record.seen += placeholders.length;
    if (slot === undefined) this.#note(template, placeholders, { kind: 'error', message: UNPLACED });
    else if (placeholders[0]?.tag.doubt === undefined && this.#memory.replay(template.text, slot, edits))
      record.replaced += placeholders.length;
    else for (const edit of this.#fillSlot(template, slot, placeholders)) edits.push(edit);
  }

  /** Writes the edits of a file inside a slot as that slot's values. `placeholders` are the slot's. */
  wrap(
    template: Template,
    slot: Slot,
    placeholders: Placeholders,
    inner: InnerText,
    edits: readonly SlotEdit[],
  ): readonly SlotEdit[] {
    const fillings = edits.map(({ start, end, content, writes }): Filling => {
      const isVerbatim = typeof writes?.insert === 'object' && writes.insert.isVerbatim;
      const wrapped = { insert: insertOf(content, true, isVerbatim), secrets: writes?.secrets ?? [] };
      return { start: inner.outerOffset(start), end: inner.outerOffset(end), content: wrapped };
    });
    return edits.length === 0 ? [] : (this.#write(template, slot, fillings, placeholders)?.edits ?? []);
  }

  #isPasted({ canEncode }: Template, { position }: Slot, placeholders: Placeholders): boolean {
    const { pastesUnless } = position;
    if (pastesUnless === undefined) return false;
    const pasted = new Set<Tag>();
    for (const { tag } of placeholders) {
      if (pasted.has(tag)) continue;
      const insert = this.decider.decide(tag, position).content?.insert;
      const text = typeof insert === 'object' ? insert.text : insert;
      if (text !== undefined && (pastesUnless.test(text) || !canEncode(text))) return false;
      pasted.add(tag);
    }
    return true;
  }

  #fillSlot(template: Template, slot: Slot, placeholders: Placeholders): readonly SlotEdit[] {
    const { fillings, filled, replaced, isRepeatable } = this.#plan(template, slot, placeholders);
    const written = filled.length === 0 ? undefined : this.#write(template, slot, fillings, filled);
    if (written === undefined) return [];
    this.record.replaced += replaced;
    if (isRepeatable && written.doubt === undefined) this.#memory.keep(template.text, slot, written.edits);
    return written.edits;
  }

  /** What the slot cannot hold, or doubts, is noted under the names of `filled`. */
  #write(template: Template, slot: Slot, fillings: readonly Filling[], filled: Placeholders): WrittenSlot | undefined {
    try {
      const written = writeSlot(template.text, slot, fillings, template.canEncode);
      this.record.addSecretForms(written.secretForms);
      if (written.doubt !== undefined) this.#note(template, filled, { kind: 'doubt', doubt: written.doubt });
      return written;
    } catch (error) {
      this.#note(template, filled, { kind: 'error', message: recoverable(error).message });
      return undefined;
    }
  }

  #plan(template: Template, { position }: Slot, placeholders: Placeholders): Plan {
    const filled: Placeholder<Tag>[] = [];
    let replaced = 0;
    let isRepeatable = true;
    const fillings = placeholders.map((placeholder): Filling => {
      countItem();
      const { start, end, tag } = placeholder;
      const decision = this.decider.decide(tag, position);
      const { isReplaced, findings } = decision;
      for (const finding of findings) this.record.note(offsetInFile(template, start), finding);
      const dependsOnPlace = decision.unquoted !== undefined || tag.filters.includes('indent');
      isRepeatable &&= isReplaced && findings.length === 0 && !dependsOnPlace;
      if (isReplaced) replaced++;
      if (decision.content !== undefined) filled.push(placeholder);
      return { start, end, content: contentOf(template, placeholder, decision) };
    });
    return { fillings, filled, replaced, isRepeatable };
  }

  /** Notes a finding about a slot, at the first of its placeholders and under their names. */
  #note(template: Template, placeholders: Placeholders, finding: Unnamed): void {
    const name = [...new Set(placeholders.slice(0, 5).map(({ tag }) => tag.name))].join(', ');
    this.record.note(offsetInFile(template, placeholders[0]?.start ?? 0), { ...finding, name });
  }
}
