import { textOf } from '../../values/serialize.js';
import type { Span } from '../../values/span.js';
import type { Value } from '../../values/value.js';
import {
  flattened,
  type Insertion,
  isEntries,
  malformed,
  type NewEntries,
  type NewList,
  type NewPiece,
  type NewValue,
  opaqueString,
  opened,
  type Outline,
} from '../outline.js';
import type { FileContext } from '../slot.js';
import { mask } from '../syntax/lexing.js';
import { cannotHold } from '../syntax/positions.js';
import { insertionsFor } from '../syntax/with-reader.js';
import { Builder, type Outlined, outlined } from './builder.js';
import { isHashKey, isHashOfDigits } from './commit-hash.js';
import { hasComposeShape, isCompose } from './compose.js';
import { YamlExtender } from './extend.js';
import { FileReader } from './file-reader.js';
import { foldYaml } from './fold.js';
import { hideForeignTags } from './foreign-tags.js';
import { afterName, isListForm, splitItem } from './list-form.js';
import { literalBlock } from './literal-block.js';
import { isCollection, newScalar, type YamlNode } from './node.js';
import { plainAsData, readsAsString, typedPlain } from './plain.js';
import { readScalar, tagOf } from './read-scalar.js';
import { removeYaml } from './remove.js';
import { replacementSlot } from './replace.js';
import { withLineFeeds } from './scanner.js';
import { withTagLines } from './slots.js';

function valueOf(source: string, scanned: YamlNode): Value | undefined {
  if (isCollection(scanned)) return undefined;
  const text = readScalar(source, scanned.kind === 'block' ? withTagLines(source, scanned) : scanned);
  const isPlain = (scanned.kind === 'plain' || scanned.kind === 'empty') && tagOf(source, scanned) !== '!!str';
  return !isPlain || (text !== '' && readsAsString(text)) ? text : typedPlain(text);
}

/** As a variable file reads it: what is no plain decimal, boolean or null is text. */
function read(source: string, { scanned, isAfterName }: Outlined): Value {
  if (scanned.kind === 'alias') throw malformed('YAML', 'an alias has no anchor before it', source, scanned.start);
  if (isCollection(scanned)) return null;
  const text = readScalar(source, scanned.kind === 'block' ? withTagLines(source, scanned) : scanned, () => {
    throw malformed('YAML', 'an unknown escape', source, scanned.start);
  });
  if (isAfterName) return splitItem(text)[1] ?? null;
  const isPlain =
    (scanned.kind === 'plain' || scanned.kind === 'empty') && !/^!(?:!str)?$/.test(tagOf(source, scanned));
  return isPlain ? plainAsData(text) : text;
}

/** Where only a string may stand, further keys are one key with dots. */
function withFlatKeys(
  entries: NewEntries,
  takesString: (keys: readonly string[]) => boolean,
  above: readonly string[] = [],
): NewEntries {
  const members = takesString([...above, '']) ? flattened(entries) : [...entries];
  return new Map(
    members.map(([key, added]) => [key, isEntries(added) ? withFlatKeys(added, takesString, [...above, key]) : added]),
  );
}

/** Gives each list of `NAME=value` in a Compose file its entries. */
function addListForms(source: string, node: Outlined, keys: readonly string[] = []): void {
  if (node.kind === 'list' && node.alias === undefined && isListForm(keys)) {
    node.entries = node.children.flatMap((item): Outlined[] => {
      const text = item.kind === 'scalar' && item.alias === undefined ? valueOf(source, item.scanned) : undefined;
      return typeof text === 'string' ? [{ ...item, item, key: splitItem(text)[0], isAfterName: true }] : [];
    });
  }
  if (keys.length < 4) for (const child of node.children) addListForms(source, child, [...keys, child.key]);
}

const BOOLEAN = /^(?:true|True|TRUE|false|False|FALSE|yes|Yes|YES|no|No|NO|on|On|ON|off|Off|OFF)$/;
/** Short commits such as `553640e6` and `0123456`, on which YAML's readers disagree. */
const LOOKALIKE = /^(?:\d+e\d+|0\d+)$/i;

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
  if (isCompose(context) || hasComposeShape(text)) for (const document of filled) addListForms(source, document);
  let extender: YamlExtender | undefined;
  const add = (node: Outlined, given: NewEntries | NewList): Insertion[] | undefined => {
    const { scanned, last } = node;
    const takesString = (keys: readonly string[]): boolean => reader.takesString(scanned, keys);
    const members = opened(isEntries(given) ? withFlatKeys(given, takesString) : given, takesString);
    const insertions = (extender ??= new YamlExtender(file)).add(scanned, last, members);
    return insertionsFor(insertions, node, members, (position, _, keys) =>
      reader.positionAt(position, scanned, true, keys),
    );
  };
  const addToListForm = (node: Outlined, entries: NewEntries): Insertion[] | undefined => {
    const names = new Map(
      flattened(entries).map(([name, what]): [NewValue, string] => [{ ...what, members: undefined }, name]),
    );
    const named = (piece: NewPiece): NewPiece =>
      typeof piece === 'string'
        ? piece
        : { ...piece, position: afterName(piece.position, names.get(piece.what) ?? '') };
    return add(node, [...names.keys()])?.map((insertion) => ({ ...insertion, pieces: insertion.pieces.map(named) }));
  };
  return {
    documents: filled.length > 0 ? filled : [all[0] ?? outlined(newScalar('empty', 0, 0, 0, true), 'scalar')],
    hasAliases: builder.aliases.length > 0,
    blockAt:
      builder.blocks.length === 0
        ? undefined
        : ({ scanned }) => (scanned.kind === 'block' ? literalBlock(file, text, scanned, reader) : undefined),
    read: (node) => read(source, node),
    remove: (nodes) => removeYaml(source, builder, filled, nodes),
    removesDocuments: true,
    valueOf({ scanned, isAfterName }) {
      const value = valueOf(source, scanned);
      return isAfterName ? (splitItem(textOf(value ?? ''))[1] ?? opaqueString('')) : value;
    },
    slotFor({ scanned, start, end, kind, key, isAfterName }, given) {
      const value = isAfterName ? textOf(given) : given;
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
      const position = reader.positionAt(slot.position, scanned, isPlain);
      return { ...slot, position: isAfterName ? afterName(position, key) : position };
    },
    extend: (node, entries) => (node.entries === undefined ? add(node, entries) : addToListForm(node, entries)),
    append: add,
    staysString: (key, text) => isHashKey(key) && isHashOfDigits(text),
    wordKind: (spelling) => (BOOLEAN.test(spelling) ? 'boolean' : LOOKALIKE.test(spelling) ? 'lookalike' : undefined),
    tagOf: ({ scanned }) => /^![^!<].*/.exec(tagOf(source, scanned))?.[0],
  };
}
