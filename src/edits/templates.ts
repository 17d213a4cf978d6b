import { entryOf, formatOf, loadOnce, plainName, type FormatName } from '../formats/index.js';
import type { FileContext, InnerText, Slot } from '../formats/slot.js';
import type { Placeholder } from '../placeholders/scanner.js';
import type { Tag } from '../placeholders/tag.js';
import { checkNesting } from '../values/limits.js';
import type { Filler } from './edit-spans.js';
import { firstMisread, RiskWatcher } from './check-pasted.js';
import { occupiedSlots, type Occupied } from './occupied-slots.js';
import type { EditRecord } from './record.js';
import { innerTemplate, offsetInFile, type Template } from './passage.js';
import type { EditSink, SlotEdit } from './write-slot.js';

export interface KnownFile extends FileContext {
  readonly format: FormatName;
}

/** A file inside a slot of another. */
interface Embedded {
  readonly slot: Slot;
  readonly placeholders: readonly Placeholder<Tag>[];
  readonly inner: InnerText;
  readonly file: KnownFile;
}

function embeddedIn({ slot, placeholders }: Occupied<Placeholder<Tag>>): Embedded | undefined {
  if (slot?.embedded === undefined) return undefined;
  const inner = slot.embedded.open();
  const name = plainName(slot.embedded.name, true);
  const format = formatOf({ name, head: (length) => inner.text.slice(0, length) });
  return format === 'text'
    ? undefined
    : { slot, placeholders, inner, file: { name, format, isFormatNamed: false, strict: true } };
}

/** Fills whole templates, and the files inside them. */
export class Templates {
  constructor(
    private readonly filler: Filler,
    /** For files that are served to the public. */
    private readonly publicFiller: Filler,
    private readonly record: EditRecord,
  ) {}

  fillerFor({ format }: KnownFile): Filler {
    return entryOf(format).published ? this.publicFiller : this.filler;
  }

  async fill(template: Template, slots: Iterable<Slot>, file: KnownFile, edits: EditSink, depth = 0): Promise<void> {
    checkNesting(depth);
    const filler = this.fillerFor(file);
    for (const occupied of occupiedSlots(template.placeholders, slots)) {
      const embedded = file.strict ? embeddedIn(occupied) : undefined;
      if (embedded !== undefined) {
        for (const edit of await this.#fillEmbedded(template, embedded, filler, depth)) edits.push(edit);
        continue;
      }
      const watcher = !file.strict && occupied.slot?.embedded ? new RiskWatcher(edits) : undefined;
      filler.fill(template, occupied, watcher ?? edits);
      if (watcher?.sawRisk) await this.#auditEmbedded(template, occupied);
    }
  }

  /** For a template whose values were pasted: doubts each that `strict` would have had to escape. */
  audit(template: Template, slots: Iterable<Slot>, { format }: KnownFile): void {
    for (const { slot, placeholders } of occupiedSlots(template.placeholders, slots)) {
      const misread = slot && firstMisread(template.text, slot, placeholders, this.filler.decider);
      if (misread === undefined) continue;
      const doubt = { kind: 'not-escaped', culprit: format } as const;
      this.record.note(offsetInFile(template, misread.start), { kind: 'doubt', name: misread.tag.name, doubt });
    }
  }

  async #fillEmbedded(
    outer: Template,
    embedded: Embedded,
    filler: Filler,
    depth: number,
  ): Promise<readonly SlotEdit[]> {
    const { slot, placeholders, inner, file } = embedded;
    const template = innerTemplate(outer, inner, placeholders);
    const edits: SlotEdit[] = [];
    await this.fill(template, await slotsOf(template, file), file, edits, depth + 1);
    return filler.wrap(outer, slot, placeholders, inner, edits);
  }

  async #auditEmbedded(outer: Template, occupied: Occupied<Placeholder<Tag>>): Promise<void> {
    const embedded = embeddedIn(occupied);
    if (embedded === undefined) return;
    const template = innerTemplate(outer, embedded.inner, embedded.placeholders);
    this.audit(template, await slotsOf(template, embedded.file), embedded.file);
  }
}

async function slotsOf({ text, placeholders }: Template, file: KnownFile): Promise<Iterable<Slot>> {
  return (await loadOnce(entryOf(file.format).load))(text, placeholders, file);
}
