import { lineageOf, type NewEntries, type NewValue, type Outline, type OutlineNode } from '../../formats/outline.js';
import { insertOf } from '../../formats/parts.js';
import type { Slot } from '../../formats/slot.js';
import { InfillError, recoverable } from '../../values/error.js';
import { applyEdits } from '../../values/span.js';
import type { EditRecord } from '../record.js';
import { shifted } from '../slot-memory.js';
import type { CanEncode, SlotEdit } from '../write-slot.js';
import { insertionEdits, writeValue } from '../write-value.js';
import type { Assignment } from './assignment.js';
import { gapsOf, insideReplaced, withEntry } from './create.js';
import { pathTo } from './match.js';
import { alreadyHolds, type SetValue, typedFor } from './new-value.js';

interface Change {
  readonly assignment: Assignment;
  readonly value: SetValue;
  /** Counts up, so that a later line can be told from an earlier. */
  readonly rank: number;
}

/** Works out the edits that set values in one text. */
export class Setter {
  /** For each assignment that found a place: the offsets of the values that it set. */
  readonly matched = new Map<Assignment, number[]>();
  readonly #changes = new Map<OutlineNode, Change>();
  readonly #additions = new Map<OutlineNode, Change & { readonly entries: NewEntries }>();
  #rank = 0;

  constructor(
    private readonly text: string,
    private readonly outline: Outline,
    private readonly canEncode: CanEncode,
    private readonly record: EditRecord,
  ) {}

  /** Finds an assignment's matches. With `creates`, it adds the keys that are missing. */
  take(assignment: Assignment, creates: boolean): void {
    const { outline, text } = this;
    this.#rank++;
    for (const document of outline.documents) {
      for (const { node, via } of assignment.matcher.follow(outline, text, document)) {
        if (node.parent !== undefined) this.#attempt(assignment, node, () => this.#change(assignment, node, via));
      }
      for (const { node, via, keys } of creates
        ? gapsOf(assignment.line.path, assignment.matcher, outline, text, document)
        : []) {
        this.#attempt(assignment, node, () => this.#add(assignment, node, via ?? node.alias?.anchor, keys));
      }
    }
  }

  /** In order. A secret that is right already has an edit that changes nothing, so that a diff can hide it. */
  edits(): SlotEdit[] {
    const groups: { readonly start: number; readonly depth: number; readonly edits: readonly SlotEdit[] }[] = [];
    const collect = (
      node: OutlineNode,
      change: Change,
      from: OutlineNode | undefined,
      write: () => (readonly SlotEdit[])[],
    ): void =>
      this.#attempt(change.assignment, node, () => {
        if (this.#isOverruled(from, change)) return;
        for (const edits of write())
          if (edits[0] !== undefined) groups.push({ start: edits[0].start, depth: lineageOf(node).length, edits });
      });
    for (const [node, change] of this.#changes)
      collect(node, change, node.isAttribute ? undefined : node.parent, () => [this.#replace(node, change)]);
    for (const [node, addition] of this.#additions)
      collect(node, addition, node, () => this.#extend(node, addition.entries, addition.assignment));
    // Where several maps end together, the innermost gets its entries first.
    return groups.sort((a, b) => a.start - b.start || b.depth - a.depth).flatMap(({ edits }) => edits);
  }

  #change(assignment: Assignment, node: OutlineNode, via: string | undefined): void {
    const offsets = this.#offsetsOf(assignment);
    if (via !== undefined) throw throughAlias(via);
    const value = assignment.valueAt(() => keysOf(node), node.start);
    if (value === undefined) return;
    offsets.push(node.start);
    if (!this.#changes.has(node)) this.record.replaced++;
    this.#changes.set(node, { assignment, value, rank: this.#rank });
  }

  #add(assignment: Assignment, node: OutlineNode, via: string | undefined, keys: readonly string[]): void {
    const offsets = this.#offsetsOf(assignment);
    if (via !== undefined) throw throughAlias(via);
    const given = assignment.valueAt(() => [...keysOf(node), ...keys], node.start);
    if (given === undefined) return;
    offsets.push(node.start);
    this.record.replaced++;
    const value = typedFor(given, this.outline, undefined);
    const entries = withEntry(this.#additions.get(node)?.entries ?? new Map(), keys, value);
    this.#additions.set(node, { assignment, value, rank: this.#rank, entries });
  }

  #offsetsOf(assignment: Assignment): number[] {
    const offsets = this.matched.get(assignment) ?? [];
    this.matched.set(assignment, offsets);
    return offsets;
  }

  /** Whether a later line replaces `from` or a node above it. An XML element's text leaves its attributes alone. */
  #isOverruled(from: OutlineNode | undefined, { rank }: Change): boolean {
    const above =
      from === undefined ? [] : lineageOf(from).filter((node) => !this.outline.isMarkup || node.kind !== 'scalar');
    const ranks = above.flatMap((node) => this.#changes.get(node)?.rank ?? []);
    if (ranks.length > 0 && Math.max(...ranks) < rank) throw insideReplaced();
    return ranks.length > 0;
  }

  #replace(node: OutlineNode, { assignment, value: given }: Change): readonly SlotEdit[] {
    const { outline, text } = this;
    const typed = typedFor(given, outline, node);
    const slot = outline.slotFor(node, typed.value);
    const edits = this.#write(slot, typed, assignment);
    const source = text.slice(slot.start, slot.end);
    const isRight =
      !slot.position.isReadTwice &&
      !typed.pieces.some(({ isVerbatim }) => isVerbatim) &&
      alreadyHolds(outline, node, typed.value);
    if (
      !isRight &&
      applyEdits(
        source,
        edits.map((edit) => shifted(edit, -slot.start)),
      ) !== source
    )
      return edits;
    const secret = typed.pieces.find(({ secrets }) => secrets.length > 0);
    return secret === undefined ? [] : [{ start: slot.start, end: slot.end, content: source, writes: secret }];
  }

  #extend(node: OutlineNode, entries: NewEntries, assignment: Assignment): SlotEdit[][] {
    const insertions = this.outline.extend(node, entries);
    if (insertions === undefined) {
      throw new InfillError(`"${pathTo(node)}" is no map, so nothing can be created inside it. Correct the path.`);
    }
    return insertions.map((insertion) =>
      insertionEdits(insertion, (slot, what) => this.#write(slot, what, assignment)),
    );
  }

  #write(slot: Slot, what: NewValue | SetValue, { line }: Assignment): readonly SlotEdit[] {
    const pieces = 'pieces' in what ? what.pieces : [insertOf(what.value, true)];
    return writeValue(this.text, slot, pieces, this.canEncode, this.record, line.typed);
  }

  #attempt({ line }: Assignment, node: OutlineNode, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.record.note(node.start, { kind: 'error', name: line.typed, message: recoverable(error).message });
    }
  }
}

function keysOf(node: OutlineNode): string[] {
  return lineageOf(node).map(({ key }) => key);
}

function throughAlias(anchor: string): InfillError {
  return new InfillError(
    `The path leads here only through an alias of the anchor "${anchor}", which others may share. Set the value at the anchor's own path, or write the key out where you need it.`,
  );
}
