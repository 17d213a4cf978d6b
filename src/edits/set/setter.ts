import { dataOf } from '../../formats/data.js';
import { isNewList, lineageOf, type NewValue, type Outline, type OutlineNode } from '../../formats/outline.js';
import { insertOf } from '../../formats/parts.js';
import type { Slot } from '../../formats/slot.js';
import { Failure, unlessFailing } from '../../values/failure.js';
import { serialize, textOf } from '../../values/serialize.js';
import type { Span } from '../../values/span.js';
import type { Value } from '../../values/value.js';
import { warningAboutNewKey, warningAboutReplacement } from '../checks/place/set.js';
import { digestBeside, oldDigestAt } from '../checks/place/versions.js';
import { type Gap, gapsOf, type ItemPath } from '../paths/create.js';
import { pathTo, type Reached, throughAlias } from '../paths/matcher.js';
import type { OutlinedFile } from '../paths/outlined-file.js';
import { type FoundNode, matchesOfNodes } from '../paths/search.js';
import {
  combined,
  warningAt,
  errorAt,
  type FindingAt,
  type NodeChange,
  type Outcome,
  unsettled,
  type Use,
} from '../shared/outcome.js';
import { editedText, unchanged } from '../shared/write-slot.js';
import { inserted, insertsIn, outcomeOf, type SetValue, setValueOf, writeValue } from '../shared/write-value.js';
import { Additions, insideReplaced, type NewStep } from './additions.js';
import type { Assignment } from './assignment.js';
import { alreadyHolds, typedAsItem, typedAsNew, typedFor } from './new-value.js';
import type { Supplied } from './overlay.js';

interface Change {
  readonly assignment: Assignment;
  /** Counts up, so that a later line can be told from an earlier. */
  readonly rank: number;
}

/** The edits of one change or insertion, and where they go among others at the same offset. */
interface EditGroup {
  readonly outcome: Partial<Outcome>;
  readonly depth: number;
  readonly isLast: boolean;
}

/** Works out the edits that set values in one text. */
class Setter {
  readonly #found: FoundNode[] = [];
  readonly #findings: FindingAt[] = [];
  readonly #uses: Use[] = [];
  readonly #changes = new Map<OutlineNode, Change & { readonly value: SetValue }>();
  readonly #additions = new Map<OutlineNode, Change & { readonly additions: Additions }>();
  /** The items that a line appends, unless their list will have them anyway. */
  readonly #appended: (Change & { readonly list: OutlineNode; readonly item: SetValue; readonly match: number })[] = [];
  #replaced = 0;
  #rank = 0;

  constructor(private readonly file: OutlinedFile) {}

  /** Finds an assignment's matches, and what it has to add. */
  take(assignment: Assignment): void {
    const { outline, text } = this.file;
    const { matcher, newItem, appends, creates } = assignment;
    const foundBefore = this.#found.length;
    this.#rank++;
    /** The latest list that was replaced whole. */
    let replaced: Span | undefined;
    for (const document of outline.documents) {
      const matches = matcher.follow(outline, text, document);
      for (const { node, via } of appends && outline.isMarkup ? lastOfEachParent(matches) : matches) {
        if (
          node.parent === undefined ||
          (replaced !== undefined && node.start >= replaced.start && node.end <= replaced.end)
        )
          continue;
        this.#attempt(assignment, node, () =>
          appends ? this.#append(assignment, node, via) : this.#change(assignment, node, via),
        );
        if (assignment.overlay !== undefined && node.kind === 'list' && this.#changes.has(node)) replaced = node;
      }
      for (const gap of creates ? gapsOf(matcher, this.file, document) : [])
        this.#attempt(assignment, gap.node, () => this.#add(assignment, gap, gap.keys));
    }
    for (const place of newItem?.placesIn(this.file) ?? [])
      this.#attempt(assignment, place.node, () => this.#addItem(assignment, place));
    this.#checkCommas(assignment, this.#found[foundBefore]?.node);
  }

  outcome(): Outcome {
    const groups: EditGroup[] = [];
    for (const [node, change] of this.#changes) {
      this.#attempt(change.assignment, node, () => {
        if (this.#isOverruled(node.isAttribute ? undefined : node.parent, change)) return;
        const outcome = this.#replace(node, change.value, change.assignment);
        groups.push({ outcome, depth: lineageOf(node).length, isLast: false });
      });
    }
    for (const { list, item, match, ...change } of this.#appended) {
      this.#attempt(change.assignment, list, () => {
        if (this.#itemsOf(list).some((child) => this.#willHold(child, item.value))) return;
        this.#additionsAt(list, change).add([{ item: serialize(item.value) }], item);
        this.#noteAdded(match, item);
      });
    }
    for (const [node, addition] of this.#additions) {
      this.#attempt(addition.assignment, node, () => {
        if (!this.#isOverruled(node, addition))
          groups.push(...this.#extend(node, addition.additions, addition.assignment));
      });
    }
    // Where several maps end together, the innermost gets its entries first.
    const startOf = ({ outcome }: EditGroup): number => outcome.edits?.[0]?.start ?? 0;
    groups.sort((a, b) => startOf(a) - startOf(b) || Number(a.isLast) - Number(b.isLast) || b.depth - a.depth);
    const outcome = combined([
      {
        findings: this.#findings,
        uses: this.#uses,
        matches: matchesOfNodes(this.file, this.#found),
        replaced: this.#replaced,
      },
      ...groups.map(({ outcome }) => outcome),
    ]);
    return { ...outcome, findings: unsettled(outcome.findings, outcome.edits) };
  }

  #change(assignment: Assignment, node: OutlineNode, via: string | undefined): void {
    const { overlay } = assignment;
    const old = (): Value => dataOf(this.file.outline, node);
    const value = this.#supply(assignment, node, via, () =>
      overlay === undefined
        ? assignment.valueAt(() => keysOf(node, this.file), old)
        : overlay.valueFor(node, keysOf(node, this.file)),
    );
    if (value === undefined) return;
    if (!this.#changes.has(node)) this.#replaced++;
    this.#changes.set(node, { assignment, value, rank: this.#rank });
  }

  /** For a path that ends in `[]`. */
  #append(assignment: Assignment, list: OutlineNode, via: string | undefined): void {
    const given = this.#valueFor(assignment, { node: list, via }, []);
    if (given === undefined) return;
    const item = typedAsItem(given, this.file.outline, this.#itemsOf(list));
    this.#appended.push({ assignment, rank: this.#rank, list, item, match: this.#found.length - 1 });
  }

  /** In markup, a list is the elements of one name. */
  #itemsOf({ parent, key, children }: OutlineNode): readonly OutlineNode[] {
    return this.file.outline.isMarkup ? (parent?.children.filter((sibling) => sibling.key === key) ?? []) : children;
  }

  /** Whether a node reads as a value once the step's changes are made. */
  #willHold(node: OutlineNode, value: Value): boolean {
    const { outline, text } = this.file;
    const changedTo = (changed: OutlineNode): Value | undefined => {
      const change = this.#changes.get(changed);
      return change && unlessFailing(() => typedFor(change.value, outline, changed, text).value);
    };
    return alreadyHolds(outline, this.#changes.has(node) ? node : (node.alias?.target ?? node), value, changedTo);
  }

  #add(assignment: Assignment, place: Pick<Gap, 'node' | 'via'>, steps: readonly NewStep[]): void {
    const given = this.#valueFor(assignment, place, steps);
    if (given === undefined) return;
    const key = steps.findLast((step) => typeof step === 'string') ?? '';
    const value = typedAsNew(given, this.file.outline.staysString?.(key, textOf(given.value)));
    this.#noteAdded(this.#found.length - 1, value);
    const warning =
      typeof steps[0] === 'string' ? warningAboutNewKey(steps[0], place.node, assignment.matcher.path) : undefined;
    if (warning !== undefined) this.#findings.push(warningAt(place.node.start, assignment.typed, warning, assignment));
    if (steps.length === 1) this.#checkDigest(assignment, place.node, key, place.node.start);
    this.#additionsAt(place.node, { assignment, rank: this.#rank }).add(
      assignment.appends ? [...steps, { item: serialize(value.value) }] : steps,
      value,
    );
  }

  /** `match` is an index of `#found`. */
  #noteAdded(match: number, value: SetValue): void {
    this.#found[match] = { ...(this.#found[match] as FoundNode), action: 'Added', writes: insertsIn(value) };
  }

  /** Adds the item that a selector did not find, with the selector's own value first. */
  #addItem(assignment: Assignment, place: Gap): void {
    const { selector, selectorKeys, valueKeys } = assignment.newItem as ItemPath;
    const item = [...place.keys, { item: `${selectorKeys.join('.')}=${selector.value}` }];
    const selectorValue = typedAsNew({ ...setValueOf([insertOf(selector.value, false)]), isLiteral: selector.quoted });
    this.#additionsAt(place.node, { assignment, rank: this.#rank }).add([...item, ...selectorKeys], selectorValue);
    this.#add(assignment, place, [...item, ...valueKeys]);
  }

  /** The value that is to be added below a node. It counts as set. */
  #valueFor(
    assignment: Assignment,
    { node, via }: Pick<Gap, 'node' | 'via'>,
    steps: readonly NewStep[],
  ): SetValue | undefined {
    const keys = (): string[] => [...keysOf(node, this.file), ...steps.filter((step) => typeof step === 'string')];
    const given = this.#supply(assignment, node, via ?? node.alias?.anchor, () => assignment.valueAt(keys));
    if (given !== undefined) this.#replaced++;
    return given;
  }

  /** Notes that a line has found a node, and gives the line's value for it. */
  #supply(line: Assignment, node: OutlineNode, via: string | undefined, supply: () => Supplied): SetValue | undefined {
    const found = { line, node, action: 'Set' as const, isIdle: true };
    this.#found.push(found);
    if (via !== undefined)
      throw throughAlias(via, "Set the value at the anchor's own path, or write the key out where you need it");
    const { value, findings = [], uses = [] } = supply();
    for (const finding of findings) this.#findings.push({ offset: node.start, finding, line });
    this.#uses.push(...uses);
    found.isIdle = value === undefined;
    return value;
  }

  #additionsAt(node: OutlineNode, change: Change): Additions {
    const additions = this.#additions.get(node)?.additions ?? new Additions();
    this.#additions.set(node, { ...change, additions });
    return additions;
  }

  /** `first` is the line's first match in the file. */
  #checkCommas(assignment: Assignment, first: OutlineNode | undefined): void {
    const { outline, text } = this.file;
    if (first === undefined || !assignment.afterCommas.some((path) => path.matchesIn(outline, text))) return;
    assignment.afterCommas = [];
    this.#findings.push(warningAt(first.start, assignment.typed, { code: 'comma-assignments' }, assignment));
  }

  /** Is called when a key of a map gets a new value. */
  #checkDigest(line: Assignment, map: OutlineNode, key: string, offset: number): void {
    const digest = digestBeside(this.file.outline, map, key);
    if (digest !== undefined) this.#findings.push(oldDigestAt(offset, line.typed, digest, line));
  }

  /** Whether a later line replaces `from` or a node above it. An XML element's text leaves its attributes alone. */
  #isOverruled(from: OutlineNode | undefined, { rank }: Change): boolean {
    const above =
      from === undefined ? [] : lineageOf(from).filter((node) => !this.file.outline.isMarkup || node.kind !== 'scalar');
    const ranks = above.flatMap((node) => this.#changes.get(node)?.rank ?? []);
    if (ranks.length > 0 && Math.max(...ranks) < rank) throw insideReplaced();
    return ranks.length > 0;
  }

  #replace(node: OutlineNode, given: SetValue, assignment: Assignment): Partial<Outcome> {
    const { outline, text } = this.file;
    const [only, another] = given.pieces.filter((piece) => piece.isOld || piece.text !== '');
    if (only?.isOld && another === undefined) return {};
    const typed = typedFor(given, outline, node, text);
    const slot = outline.slotFor(node, typed.value);
    const outcome = this.#write(slot, typed, assignment);
    const { edits = [], findings = [] } = outcome;
    const source = text.slice(slot.start, slot.end);
    const written = editedText(text, slot, edits);
    const isRight =
      slot.position.readAgain === undefined &&
      !typed.pieces.some(({ isVerbatim }) => isVerbatim) &&
      alreadyHolds(outline, node, typed.value);
    if (!isRight && written !== source) {
      const changes = [this.#changeOf('set', node, findings.length === 0 ? [typed] : [], [given])];
      if (node.parent !== undefined) this.#checkDigest(assignment, node.parent, node.key, node.start);
      const warning =
        typed.warning ??
        warningAboutReplacement({
          file: this.file.file,
          old: source,
          given,
          written,
          tag: outline.tagOf?.(node),
          isFlat: outline.flatKeys !== undefined,
        });
      return warning === undefined
        ? { ...outcome, changes }
        : {
            ...outcome,
            changes,
            findings: [...findings, warningAt(node.start, assignment.typed, warning, assignment)],
          };
    }
    const secret = typed.pieces.find(({ secrets }) => secrets.length > 0);
    const changes = [this.#changeOf('set', node, [], [])];
    return { ...outcome, changes, edits: [unchanged(text, slot, secret ?? insertOf(typed.value, true))] };
  }

  /** `values` are what the result should hold, and `given` what the lines have asked for. */
  #changeOf(
    action: NodeChange['action'],
    node: OutlineNode,
    values: readonly SetValue[],
    given: readonly SetValue[],
  ): NodeChange {
    // What is made of an old value keeps that value's references, which only the file's own program can read.
    const known = values.filter(({ pieces }) => !pieces.some(({ isOld, oldText }) => isOld || oldText !== undefined));
    const isRaw = given.some(({ pieces }) => pieces.some(({ isVerbatim }) => isVerbatim));
    return { action, node, within: this.file, values: known.map(({ value }) => value), isRaw };
  }

  #extend(node: OutlineNode, { members, values }: Additions, assignment: Assignment): EditGroup[] {
    const { outline } = this.file;
    const insertions = isNewList(members) ? outline.append?.(node, members) : outline.extend(node, members);
    if (insertions === undefined) throw takesNone(node, isNewList(members), outline);
    const depth = lineageOf(node).length;
    const groups = insertions.map((insertion) => ({
      outcome: inserted(insertion, (slot, what) => this.#write(slot, what, assignment)),
      depth,
      isLast: insertion.isLast === true,
    }));
    const isSure = groups.every(({ outcome }) => outcome.findings.length === 0);
    const changes = [this.#changeOf('add', node, isSure ? values : [], values)];
    return [...groups, { outcome: { changes }, depth, isLast: false }];
  }

  #write(slot: Slot, what: NewValue, line: Assignment): Partial<Outcome> {
    return outcomeOf(writeValue(this.file.text, slot, what, this.file.canEncode), slot.start, line.typed, line);
  }

  #attempt(line: Assignment, node: OutlineNode, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#findings.push(errorAt(node.start, line.typed, error, line));
    }
  }
}

export function setValues(file: OutlinedFile, assignments: readonly Assignment[]): Outcome {
  const setter = new Setter(file);
  for (const assignment of assignments) setter.take(assignment);
  return setter.outcome();
}

/** In markup the elements of one name are a list, and the last stands for it. */
function lastOfEachParent(matches: readonly Reached[]): Iterable<Reached> {
  return new Map(matches.map((match) => [match.node.parent, match])).values();
}

function keysOf(node: OutlineNode, { keysAbove }: OutlinedFile): string[] {
  return [...keysAbove, ...lineageOf(node).map(({ key }) => key)];
}

function takesNone(node: OutlineNode, isItem: boolean, outline: Outline): Failure {
  if (isItem)
    return new Failure(
      'cannot-hold',
      `"${pathTo(node)}" is no list, so no item can be added to it. Leave out the [] to set it whole.`,
    );
  const isText = node.kind === 'scalar' && typeof outline.valueOf(node) === 'string';
  const remedy = isText ? 'It is text, and stamp can change a part of that.' : 'Correct the path.';
  return new Failure('cannot-hold', `"${pathTo(node)}" is no map, so nothing can be created inside it. ${remedy}`);
}
