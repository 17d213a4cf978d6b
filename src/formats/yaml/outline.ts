import type { Span } from '../../values/span.js';
import type { Value } from '../../values/value.js';
import {
  type Alias,
  attach,
  flattened,
  type Insertion,
  isEntries,
  malformed,
  type NewEntries,
  type NewValue,
  type Outline,
  type OutlineNode,
} from '../outline.js';
import type { FileContext } from '../slot.js';
import { mask } from '../syntax/lexing.js';
import { cannotHold } from '../syntax/positions.js';
import { extendYaml } from './extend.js';
import { FileReader } from './file-reader.js';
import { foldYaml } from './fold.js';
import { hideForeignTags } from './foreign-tags.js';
import { isCollection, newScalar, type YamlNode } from './node.js';
import { readsAsString, typedPlain } from './plain.js';
import { readScalar, tagOf } from './read-scalar.js';
import { replacementSlot } from './replace.js';
import { withLineFeeds } from './scanner.js';
import { withTagLines } from './slots.js';

interface Outlined extends OutlineNode {
  readonly scanned: YamlNode;
  /** The innermost node at its end, in block collections. A flow map has its last value. */
  last: YamlNode;
  alias?: Alias;
  merged?: Alias[];
}

function outlined(scanned: YamlNode, kind: OutlineNode['kind']): Outlined {
  return {
    kind,
    start: scanned.start,
    end: scanned.end,
    key: '',
    parent: undefined,
    children: [],
    scanned,
    last: scanned,
  };
}

/** Builds the nodes of one file. */
class Builder {
  readonly aliases: Outlined[] = [];
  readonly #anchors = new Map<string, Outlined>();

  constructor(private readonly source: string) {}

  build(scanned: YamlNode, children: readonly Outlined[]): Outlined {
    if (scanned.kind === 'document') {
      this.#anchors.clear();
      return children[0] as Outlined;
    }
    const node = isCollection(scanned)
      ? this.#collection(outlined(scanned, scanned.kind), children)
      : this.#scalar(scanned);
    const anchor = scanned.properties?.anchor;
    if (anchor !== undefined) this.#anchors.set(this.source.slice(anchor.start + 1, anchor.end), node);
    return node;
  }

  #scalar(scanned: YamlNode): Outlined {
    const anchor = scanned.kind === 'alias' ? readScalar(this.source, scanned) : undefined;
    const target = anchor === undefined ? undefined : this.#anchors.get(anchor);
    const node = outlined(scanned, target?.kind ?? 'scalar');
    if (anchor === undefined || target === undefined) return node;
    node.alias = { anchor, target };
    this.aliases.push(node);
    return node;
  }

  #collection(node: Outlined, children: readonly Outlined[]): Outlined {
    const last = children.at(-1);
    if (last !== undefined)
      node.last = isCollection(last.scanned) && last.scanned.style === 'block' ? last.last : last.scanned;
    if (node.kind === 'list') for (const item of children) attach(node, item);
    else
      for (let at = 0; at < children.length; at += 2)
        this.#entry(node, children[at] as Outlined, children[at + 1] as Outlined);
    return node;
  }

  /** No path leads through a key that is a collection. */
  #entry(map: Outlined, key: Outlined, value: Outlined): void {
    const { scanned } = (key.alias?.target as Outlined | undefined) ?? key;
    if (isCollection(scanned)) return;
    const name = readScalar(this.source, scanned);
    const lenders =
      name === '<<' && scanned.kind === 'plain' ? [value, ...value.children].flatMap(({ alias }) => alias ?? []) : [];
    if (lenders.length > 0) map.merged = [...(map.merged ?? []), ...lenders];
    else attach(map, value, name);
  }
}

function valueOf(source: string, scanned: YamlNode): Value | undefined {
  if (isCollection(scanned)) return undefined;
  const text = readScalar(source, scanned.kind === 'block' ? withTagLines(source, scanned) : scanned);
  const isPlain = (scanned.kind === 'plain' || scanned.kind === 'empty') && tagOf(source, scanned) !== '!!str';
  return !isPlain || (text !== '' && readsAsString(text)) ? text : typedPlain(text);
}

/** Adds entries by the rules of the file's reader. Where only a string may stand, further keys are one key with dots. */
function extend(
  file: string,
  { scanned, last }: Outlined,
  entries: NewEntries,
  reader: FileReader,
): Insertion[] | undefined {
  const keysOf = new Map<NewValue, string[]>();
  const shaped = (level: NewEntries, above: readonly string[]): NewEntries => {
    const members = reader.takesString(scanned, [...above, '']) ? flattened(level) : [...level];
    return new Map(
      members.map(([key, added]) => {
        if (!isEntries(added)) keysOf.set(added, [...above, key]);
        return [key, isEntries(added) ? shaped(added, [...above, key]) : added];
      }),
    );
  };
  return extendYaml(file, scanned, last, shaped(entries, []))?.map((insertion) => ({
    ...insertion,
    pieces: insertion.pieces.map((piece) =>
      typeof piece === 'string' || !keysOf.has(piece.what)
        ? piece
        : { ...piece, position: reader.positionAt(piece.position, scanned, true, keysOf.get(piece.what)) },
    ),
  }));
}

export function outlineYaml(file: string, placeholders: readonly Span[], context: FileContext): Outline<Outlined> {
  const source = withLineFeeds(file);
  const text = hideForeignTags(mask(source, placeholders), placeholders);
  const builder = new Builder(source);
  const reader = new FileReader(text, context);
  const all = foldYaml<Outlined>(
    text,
    (node, children) => {
      reader.types?.observe(node);
      return builder.build(node, children);
    },
    (offset, problem) => {
      throw malformed('YAML', problem, source, offset);
    },
  );
  const filled = all.filter(({ scanned }) => scanned.kind !== 'empty');
  return {
    documents: filled.length > 0 ? filled : [all[0] ?? outlined(newScalar('empty', 0, 0, 0, true), 'scalar')],
    valueOf: ({ scanned }) => valueOf(source, scanned),
    slotFor({ scanned, start, end, kind }, value) {
      const isInside = (node: Span): boolean => node.start >= start && node.end <= end;
      const isOrphaned = (node: Outlined): boolean =>
        !isInside(node) && isInside(node.alias?.target ?? node) && (node.alias?.target as Outlined).scanned !== scanned;
      const orphan = kind === 'scalar' ? undefined : builder.aliases.find(isOrphaned);
      if (orphan !== undefined)
        throw cannotHold(
          `It holds the anchor "${orphan.alias?.anchor}", which is used elsewhere`,
          'Set the values inside it one by one',
        );
      const slot = replacementSlot(file, text, scanned, value);
      const isPlain = slot.position.quotes === undefined && (scanned.kind !== 'block' || typeof value !== 'string');
      return { ...slot, position: reader.positionAt(slot.position, scanned, isPlain) };
    },
    extend: (node, entries) => extend(file, node, entries, reader),
  };
}
