import { Decimal, isList, isMap, JSON_NUMBER, retype, type Value } from '../../values/value.js';
import {
  type Added,
  attach,
  isNewList,
  isNewValue,
  keyPiece,
  malformed,
  type NewEntries,
  type NewList,
  type NewPiece,
  opened,
  type Outline,
  type OutlineNode,
} from '../outline.js';
import { enclose, insertOf, joined, onlyValue, type Writer } from '../parts.js';
import type { Position } from '../slot.js';
import { cannotHold } from '../syntax/positions.js';
import { COMMENTS, deletions, linesOfEntries } from '../syntax/removal.js';
import { addElements, type Element, type Spacing, textOfElement, textSlot } from './elements.js';
import { inPlistElement } from './plist-text.js';
import { XML_POSITIONS } from './positions.js';

interface PlistNode extends OutlineNode {
  readonly element: Element;
  /** Where its key starts, if it has one. */
  keyStart?: number;
}

const TEXT = XML_POSITIONS.text;
const HOLDS_TEXT = ['string', 'date', 'data'];

function serialize(value: Value, escape: (text: string) => string): string {
  if (value === null) throw cannotHold('A property list has no null', 'Give another value');
  if (typeof value === 'string') return `<string>${escape(value)}</string>`;
  if (typeof value === 'boolean') return `<${value}/>`;
  if (isList(value)) return `<array>${value.map((item) => serialize(item, escape)).join('')}</array>`;
  if (isMap(value))
    return `<dict>${[...value].map(([key, item]) => `<key>${escape(key)}</key>${serialize(item, escape)}`).join('')}</dict>`;
  const name = /^-?\d+$/.test(value.spelling) ? 'integer' : 'real';
  return `<${name}>${value.spelling}</${name}>`;
}

/** Writes a whole element, whose name is the value's type. */
const writeElement: Writer = (parts) => {
  const value = onlyValue(parts);
  if (value === undefined || typeof value === 'string') return enclose(TEXT.write(parts), '<string>', '</string>');
  const escape = (text: string): string => joined(TEXT.write({ ...parts, inserts: [insertOf(text, true)] }));
  return { own: parts.own, forms: [serialize(value, escape)], leafForm: escape };
};
const ELEMENT: Position = { role: 'value', write: writeElement };

function nodeOf(source: string, element: Element): PlistNode {
  const { start, end, name, elements } = element;
  const kind = name === 'dict' ? 'map' : name === 'array' ? 'list' : 'scalar';
  const node: PlistNode = { kind, start, end, key: '', parent: undefined, children: [], element };
  if (kind === 'list') for (const item of elements) attach(node, nodeOf(source, item));
  for (let at = 0; kind === 'map' && at < elements.length; at += 2) {
    const [key, value] = [elements[at] as Element, elements[at + 1]];
    if (key.name !== 'key' || value === undefined)
      throw malformed('plist', 'expected a key and its value', source, key.start);
    attach(node, nodeOf(source, value), textOfElement(source, key)).keyStart = key.start;
  }
  return node;
}

function elementPieces(added: Added, { newLine, unit }: Spacing): NewPiece[] {
  if (isNewValue(added)) return [newLine, { position: ELEMENT, what: added }];
  const name = isNewList(added) ? 'array' : 'dict';
  return [`${newLine}<${name}>`, ...memberElements(added, { newLine: newLine + unit, unit }), `${newLine}</${name}>`];
}

function memberElements(members: NewEntries | NewList, spacing: Spacing): NewPiece[] {
  if (isNewList(members)) return members.flatMap((item) => elementPieces(item, spacing));
  return [...members].flatMap(([key, added]) => [
    `${spacing.newLine}<key>`,
    keyPiece(TEXT, key),
    '</key>',
    ...elementPieces(added, spacing),
  ]);
}

/** In Apple's property lists, dictionaries are maps and arrays are lists. */
export function outlinePlist(source: string, plist: Element): Outline<PlistNode> {
  const valueOf = ({ element }: PlistNode): Value | undefined => {
    const text = textOfElement(source, element);
    if (HOLDS_TEXT.includes(element.name)) return text;
    if (element.name === 'true' || element.name === 'false') return element.name === 'true';
    return JSON_NUMBER.test(text) ? new Decimal(text) : undefined;
  };
  return {
    documents: plist.elements.map((element) => nodeOf(source, element)),
    read: (node) => valueOf(node) ?? retype(textOfElement(source, node.element).trim()),
    valueOf,
    remove(nodes) {
      const entries = [...nodes].map(({ start, keyStart = start, end }) => ({ start: keyStart, end }));
      return deletions(source, linesOfEntries(source, entries, COMMENTS.markup));
    },
    slotFor({ start, end, element }, value) {
      const keepsType =
        typeof value === 'string'
          ? HOLDS_TEXT.includes(element.name)
          : value instanceof Decimal && element.name === 'real';
      return keepsType
        ? textSlot(element, (position) => inPlistElement(position, element.name))
        : { start, end, position: ELEMENT };
    },
    extend: ({ kind, element }, entries) =>
      kind === 'map'
        ? [addElements(source, element, (spacing) => memberElements(opened(entries), spacing))]
        : undefined,
    append: ({ kind, element }, items) =>
      kind === 'list' ? [addElements(source, element, (spacing) => memberElements(opened(items), spacing))] : undefined,
  };
}
