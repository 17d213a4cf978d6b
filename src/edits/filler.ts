import { insertOf } from '../formats/parts.js';
import type { Slot } from '../formats/slot.js';
import type { Placeholder } from '../placeholders/scanner.js';
import type { Tag } from '../placeholders/tag.js';
import { expected } from '../values/error.js';
import { Decider } from './decide.js';
import { indented } from './indent.js';
import { occupiedSlots } from './occupied-slots.js';
import type { EditRecord, Finding } from './record.js';
import type { Resolver } from './resolver.js';
import { SlotMemory } from './slot-memory.js';
import { writeSlot, type Charset, type Filling, type SlotEdit } from './write-slot.js';

/** A text, or one piece of a stream, and what is known of its file. */
export interface Template {
  readonly text: string;
  readonly placeholders: readonly Placeholder<Tag>[];
  readonly slots: Iterable<Slot>;
  readonly holds: Charset;
  /** Where the text starts in its file. */
  readonly offset: number;
}

/** What goes into one slot. */
interface Plan {
  readonly fillings: readonly Filling[];
  /** The placeholders that do not stay. */
  readonly filled: readonly Placeholder<Tag>[];
  readonly replaced: number;
  /** The same slot elsewhere would give the same edits, and nothing to report. */
  readonly isRepeatable: boolean;
}

const UNPLACED = 'No value can stand at this place in the file. Move the placeholder, or set format to text.';

/** Turns placeholders into edits, and notes all else in the record. */
export class Filler {
  readonly #decider: Decider;
  readonly #memory = new SlotMemory();

  constructor(
    readonly resolver: Resolver,
    private readonly record: EditRecord,
  ) {
    this.#decider = new Decider(resolver, record);
  }

  /** The edits, in order. */
  edits(template: Template): SlotEdit[] {
    const { record } = this;
    const edits: SlotEdit[] = [];
    for (const { slot, placeholders } of occupiedSlots(template.placeholders, template.slots)) {
      record.seen += placeholders.length;
      if (slot === undefined) this.#note(template, placeholders, { kind: 'error', message: UNPLACED });
      else if (placeholders[0]?.tag.doubt === undefined && this.#memory.replay(template.text, slot, edits))
        record.replaced += placeholders.length;
      else for (const edit of this.#fillSlot(template, slot, placeholders)) edits.push(edit);
    }
    return edits;
  }

  #fillSlot(template: Template, slot: Slot, placeholders: readonly Placeholder<Tag>[]): readonly SlotEdit[] {
    const { fillings, filled, replaced, isRepeatable } = this.#plan(template, slot, placeholders);
    if (filled.length === 0) return [];
    try {
      const { edits, doubt, secretForms } = writeSlot(template.text, slot, fillings, template.holds);
      this.record.replaced += replaced;
      this.record.addSecretForms(secretForms);
      if (doubt !== undefined) this.#note(template, filled, { kind: 'doubt', doubt });
      else if (isRepeatable) this.#memory.keep(template.text, slot, edits);
      return edits;
    } catch (error) {
      this.#note(template, filled, { kind: 'error', message: expected(error).message });
      return [];
    }
  }

  #plan({ text, offset }: Template, { position }: Slot, placeholders: readonly Placeholder<Tag>[]): Plan {
    const filled: Placeholder<Tag>[] = [];
    let replaced = 0;
    let isRepeatable = true;
    const fillings = placeholders.map((placeholder): Filling => {
      const { start, end, tag } = placeholder;
      const { content, isReplaced, findings } = this.#decider.decide(tag, position);
      const isIndented = content !== undefined && tag.filters.includes('indent');
      for (const finding of findings) this.record.note(offset + start, finding);
      isRepeatable &&= isReplaced && findings.length === 0 && !isIndented;
      if (isReplaced) replaced++;
      if (content !== undefined) filled.push(placeholder);
      if (isIndented) return { start, end, content: indented(content, text, start) };
      return { start, end, content: content ?? { insert: insertOf(text.slice(start, end), false, true), secrets: [] } };
    });
    return { fillings, filled, replaced, isRepeatable };
  }

  /** Notes a finding about a slot, at the first of its placeholders and under their names. */
  #note({ offset }: Template, placeholders: readonly Placeholder<Tag>[], finding: Unnamed): void {
    const name = [...new Set(placeholders.slice(0, 5).map(({ tag }) => tag.name))].join(', ');
    this.record.note(offset + (placeholders[0]?.start ?? 0), { ...finding, name });
  }
}

type Unnamed = Omit<Extract<Finding, { kind: 'error' }>, 'name'> | Omit<Extract<Finding, { kind: 'doubt' }>, 'name'>;
