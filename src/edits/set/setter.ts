import {
  isNewList,
  lineageOf,
  type NewEntries,
  type NewList,
  type NewValue,
  type Outline,
  type OutlineNode,
} from '../../formats/outline.js';
import { insertOf } from '../../formats/parts.js';
import type { Slot } from '../../formats/slot.js';
import { InfillError, recoverable } from '../../values/error.js';
import { serialize } from '../../values/serialize.js';
import { applyEdits, type Span } from '../../values/span.js';
import { type Gap, gapsOf, type ItemPath, type Outlined } from '../paths/create.js';
import { pathTo, type Reached } from '../paths/matcher.js';
import type { EditRecord } from '../shared/record.js';
import { shifted } from '../shared/slot-cache.js';
import type { CanEncode, SlotEdit } from '../shared/write-slot.js';
import { insertionEdits, type SetValue, setValueOf, writeValue } from '../shared/write-value.js';
import { Additions, insideReplaced, type NewStep } from './additions.js';
import type { Assignment } from './assignment.js';
import { alreadyHolds, typedAsItem, typedAsNew, typedFor } from './new-value.js';
import { cautionAbout } from './suspects.js';

interface Change {
  readonly assignment: Assignment;
  /** Counts up, so that a later line can be told from an earlier. */
  readonly rank: number;
}

/** The edits of one change or insertion, and where they go among others at the same offset. */
interface EditGroup {
  readonly edits: readonly SlotEdit[];
  readonly depth: number;
  readonly isLast: boolean;
}

/** Works out the edits that set values in one text. */
export class Setter {
  /** For each assignment that found a place: the offsets of the values that it set. */
  readonly matched = new Map<Assignment, number[]>();
  readonly #changes = new Map<OutlineNode, Change & { readonly value: SetValue }>();
  readonly #additions = new Map<OutlineNode, Change & { readonly additions: Additions }>();
  #rank = 0;

  constructor(
    private readonly file: Outlined,
    private readonly canEncode: CanEncode,
    private readonly record: EditRecord,
  ) {}

  /** Finds an assignment's matches. With `creates`, it adds what is missing. */
  take(assignment: Assignment, creates: boolean): void {
    const { outline, text } = this.file;
    const { matcher, newItem, line } = assignment;
    this.#rank++;
    /** The latest list that was replaced whole. */
    let replaced: Span | undefined;
    for (const document of outline.documents) {
      const matches = matcher.follow(outline, text, document);
      for (const { node, via } of line.appends && outline.isMarkup ? lastOfEachParent(matches) : matches) {
        if (
          node.parent === undefined ||
          (replaced !== undefined && node.start >= replaced.start && node.end <= replaced.end)
        )
          continue;
        this.#attempt(assignment, node, () =>
          line.appends ? this.#append(assignment, node, via) : this.#change(assignment, node, via),
        );
        if (assignment.overlay !== undefined && node.kind === 'list' && this.#changes.has(node)) replaced = node;
      }
      for (const gap of creates ? gapsOf(matcher, this.file, document) : [])
        this.#attempt(assignment, gap.node, () => this.#add(assignment, gap, gap.keys));
    }
    for (const place of newItem?.placesIn(this.file) ?? [])
      this.#attempt(assignment, place.node, () => this.#addItem(assignment, place));
  }

  /** In order. A secret that is right already has an edit that changes nothing, so that a diff can hide it. */
  edits(): SlotEdit[] {
    const groups: EditGroup[] = [];
    for (const [node, change] of this.#changes) {
      this.#attempt(change.assignment, node, () => {
        if (this.#isOverruled(node.isAttribute ? undefined : node.parent, change)) return;
        groups.push({
          edits: this.#replace(node, change.value, change.assignment),
          depth: lineageOf(node).length,
          isLast: false,
        });
      });
    }
    for (const [node, addition] of this.#additions) {
      this.#attempt(addition.assignment, node, () => {
        if (!this.#isOverruled(node, addition))
          groups.push(...this.#extend(node, addition.additions.members, addition.assignment));
      });
    }
    // Where several maps end together, the innermost gets its entries first.
    const startOf = ({ edits }: EditGroup): number => edits[0]?.start ?? 0;
    return groups
      .sort((a, b) => startOf(a) - startOf(b) || Number(a.isLast) - Number(b.isLast) || b.depth - a.depth)
      .flatMap(({ edits }) => edits);
  }

  #change(assignment: Assignment, node: OutlineNode, via: string | undefined): void {
    const offsets = this.#offsetsOf(assignment);
    if (via !== undefined) throw throughAlias(via);
    const { overlay } = assignment;
    const value =
      overlay === undefined ? assignment.valueAt(() => keysOf(node), node.start) : overlay.valueFor(node, keysOf(node));
    if (value === undefined) return;
    offsets.push(node.start);
    if (!this.#changes.has(node)) this.record.replaced++;
    this.#changes.set(node, { assignment, value, rank: this.#rank });
  }

  /** For a path that ends in `[]`. */
  #append(assignment: Assignment, node: OutlineNode, via: string | undefined): void {
    const { outline } = this.file;
    const given = this.#valueFor(assignment, { node, via }, []);
    if (given === undefined) return;
    const items = outline.isMarkup
      ? (node.parent?.children.filter(({ key }) => key === node.key) ?? [])
      : node.children;
    const item = typedAsItem(given, outline, items);
    if (!items.some((child) => alreadyHolds(outline, child.alias?.target ?? child, item.value)))
      this.#additionsAt(node, assignment).add([{ item: serialize(item.value) }], item);
  }

  #add(assignment: Assignment, place: Pick<Gap, 'node' | 'via'>, steps: readonly NewStep[]): void {
    const given = this.#valueFor(assignment, place, steps);
    if (given === undefined) return;
    const value = typedAsNew(given);
    this.#additionsAt(place.node, assignment).add(
      assignment.line.appends ? [...steps, { item: serialize(value.value) }] : steps,
      value,
    );
  }

  /** Adds the item that a selector did not find, with the selector's own value first. */
  #addItem(assignment: Assignment, place: Gap): void {
    const { selector, selectorKeys, valueKeys } = assignment.newItem as ItemPath;
    const item = [...place.keys, { item: `${selectorKeys.join('.')}=${selector.value}` }];
    const selectorValue = typedAsNew({ ...setValueOf([insertOf(selector.value, false)]), isLiteral: selector.quoted });
    this.#additionsAt(place.node, assignment).add([...item, ...selectorKeys], selectorValue);
    this.#add(assignment, place, [...item, ...valueKeys]);
  }

  /** The value that is to be added below a node. It counts as set. */
  #valueFor(
    assignment: Assignment,
    { node, via }: Pick<Gap, 'node' | 'via'>,
    steps: readonly NewStep[],
  ): SetValue | undefined {
    const offsets = this.#offsetsOf(assignment);
    const anchor = via ?? node.alias?.anchor;
    if (anchor !== undefined) throw throughAlias(anchor);
    const given = assignment.valueAt(
      () => [...keysOf(node), ...steps.filter((step) => typeof step === 'string')],
      node.start,
    );
    if (given === undefined) return undefined;
    offsets.push(node.start);
    this.record.replaced++;
    return given;
  }

  #additionsAt(node: OutlineNode, assignment: Assignment): Additions {
    const additions = this.#additions.get(node)?.additions ?? new Additions();
    this.#additions.set(node, { assignment, rank: this.#rank, additions });
    return additions;
  }

  #offsetsOf(assignment: Assignment): number[] {
    const offsets = this.matched.get(assignment) ?? [];
    this.matched.set(assignment, offsets);
    return offsets;
  }

  /** Whether a later line replaces `from` or a node above it. An XML element's text leaves its attributes alone. */
  #isOverruled(from: OutlineNode | undefined, { rank }: Change): boolean {
    const above =
      from === undefined ? [] : lineageOf(from).filter((node) => !this.file.outline.isMarkup || node.kind !== 'scalar');
    const ranks = above.flatMap((node) => this.#changes.get(node)?.rank ?? []);
    if (ranks.length > 0 && Math.max(...ranks) < rank) throw insideReplaced();
    return ranks.length > 0;
  }

  #replace(node: OutlineNode, given: SetValue, assignment: Assignment): readonly SlotEdit[] {
    const { outline, text } = this.file;
    const typed = typedFor(given, outline, node, text);
    const slot = outline.slotFor(node, typed.value);
    const edits = this.#write(slot, typed, assignment);
    const source = text.slice(slot.start, slot.end);
    const written = applyEdits(
      source,
      edits.map((edit) => shifted(edit, -slot.start)),
    );
    const isRight =
      !slot.position.isReadTwice &&
      !typed.pieces.some(({ isVerbatim }) => isVerbatim) &&
      alreadyHolds(outline, node, typed.value);
    if (!isRight && written !== source) {
      const doubt =
        typed.doubt ??
        cautionAbout({
          old: source,
          given,
          written,
          tag: outline.tagOf?.(node),
          isFlat: outline.flatKeys !== undefined,
        });
      if (doubt !== undefined) this.record.note(node.start, { kind: 'doubt', name: assignment.line.typed, doubt });
      return edits;
    }
    const secret = typed.pieces.find(({ secrets }) => secrets.length > 0);
    return secret === undefined ? [] : [{ start: slot.start, end: slot.end, content: source, writes: secret }];
  }

  #extend(node: OutlineNode, members: NewEntries | NewList, assignment: Assignment): EditGroup[] {
    const { outline } = this.file;
    const insertions = isNewList(members) ? outline.append?.(node, members) : outline.extend(node, members);
    if (insertions === undefined) throw takesNone(node, isNewList(members), outline);
    const depth = lineageOf(node).length;
    return insertions.map((insertion) => ({
      edits: insertionEdits(insertion, (slot, what) => this.#write(slot, what, assignment)),
      depth,
      isLast: insertion.isLast === true,
    }));
  }

  #write(slot: Slot, what: NewValue, { line }: Assignment): readonly SlotEdit[] {
    return writeValue(this.file.text, slot, what, this.canEncode, this.record, line.typed);
  }

  #attempt({ line }: Assignment, node: OutlineNode, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.record.note(node.start, { kind: 'error', name: line.typed, message: recoverable(error).message });
    }
  }
}

/** In markup the elements of one name are a list, and the last stands for it. */
function lastOfEachParent(matches: readonly Reached[]): Iterable<Reached> {
  return new Map(matches.map((match) => [match.node.parent, match])).values();
}

function keysOf(node: OutlineNode): string[] {
  return lineageOf(node).map(({ key }) => key);
}

function takesNone(node: OutlineNode, isItem: boolean, outline: Outline): InfillError {
  if (isItem)
    return new InfillError(
      `"${pathTo(node)}" is no list, so no item can be added to it. Leave out the [] to set it whole.`,
    );
  const isText = node.kind === 'scalar' && typeof outline.valueOf(node) === 'string';
  const remedy = isText ? 'It is text, and stamp can change a part of that.' : 'Correct the path.';
  return new InfillError(`"${pathTo(node)}" is no map, so nothing can be created inside it. ${remedy}`);
}

function throughAlias(anchor: string): InfillError {
  return new InfillError(
    `The path leads here only through an alias of the anchor "${anchor}", which others may share. Set the value at the anchor's own path, or write the key out where you need it.`,
  );
}
