import type { Span } from '../../values/span.js';
import {
  type Added,
  attach,
  flattened,
  type Insertion,
  insertionAt,
  isEntries,
  isNewList,
  isNewValue,
  keyPiece,
  type NewEntries,
  type NewPiece,
  numberRepeats,
  type Outline,
  type OutlineNode,
} from '../outline.js';
import type { FileContext } from '../slot.js';
import { type Attribute, NAME, readReferences } from '../syntax/markup.js';
import { cannotHold } from '../syntax/positions.js';
import { COMMENTS, deletions, linesOfEntries } from '../syntax/removal.js';
import { inAndroidString, opensStrings } from './android.js';
import { addElements, type Element, readElements, type Spacing, textOfElement, textSlot } from './elements.js';
import { outlinePlist } from './plist.js';
import { ATTRIBUTES, XML_POSITIONS } from './positions.js';

/** The document has neither an element nor a quote. */
interface XmlNode extends OutlineNode {
  readonly element?: Element;
  readonly quote?: NonNullable<Attribute['value']>['quote'];
  /** For an attribute: where the space before its name starts. */
  readonly gapStart?: number;
}

/** So many of an element's siblings are looked at for their attributes. */
const MAX_KIN = 200;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
const prefixIn = (name: string): string => name.slice(0, Math.max(name.indexOf(':'), 0));

function addElement(source: string, parent: XmlNode, element: Element): void {
  const { start, end, tag, elements } = element;
  const kind = elements.length > 0 ? 'map' : 'scalar';
  const node = attach(
    parent,
    { kind, start, end, key: '', parent, children: [], element, prefix: prefixIn(element.name) },
    localName(element.name),
  );
  for (const child of elements) addElement(source, node, child);
  numberRepeats(node.children);
  for (const [index, attribute] of tag.attributes.entries()) {
    const name = source.slice(attribute.name.start, attribute.name.end);
    if (attribute.value === undefined || /^xmlns(?::|$)/.test(name)) continue;
    attach(
      node,
      {
        ...attribute.value,
        kind: 'scalar',
        key: '',
        parent: node,
        children: [],
        isAttribute: true,
        gapStart: (tag.attributes[index - 1]?.value ?? tag.name).end,
        prefix: prefixIn(name),
      },
      localName(name),
    );
  }
}

function attributePieces(entries: NewEntries): NewPiece[] {
  return [...entries].flatMap(([name, added]) => {
    if (!name.startsWith('@')) return [];
    if (!isNewValue(added)) throw cannotHold('An attribute has nothing inside it', 'End the path there');
    return [' ', keyPiece(NAME.key, name.slice(1)), '=', { position: ATTRIBUTES[''], what: added }];
  });
}

function onlyTextItems(): Error {
  return cannotHold(
    'In XML, [] adds only an element of text',
    'For any other, write a selector as in add[key=a].value=b, and set if-path-missing to create',
  );
}

function elementPieces(entries: NewEntries, { newLine, unit }: Spacing): NewPiece[] {
  return [...entries].flatMap(([name, added]) => {
    if (name.startsWith('@')) return [];
    if (isNewList(added)) {
      if (added.some((item) => isNewValue(item) && item.members !== undefined)) throw onlyTextItems();
      return added.flatMap((item) => elementPieces(new Map([[name, item]]), { newLine, unit }));
    }
    const tagName = keyPiece(NAME.key, name);
    if (!isEntries(added))
      return [`${newLine}<`, tagName, '>', { position: XML_POSITIONS.text, what: added }, '</', tagName, '>'];
    const inside = elementPieces(added, { newLine: newLine + unit, unit });
    const rest = inside.length === 0 ? [' />'] : ['>', ...inside, `${newLine}</`, tagName, '>'];
    return [`${newLine}<`, tagName, ...attributePieces(added), ...rest];
  });
}

/** Names new entries as a node's kin do: as an attribute where one of `kin` has that, and with dots where a value has. */
function likeSiblings(entries: NewEntries, kin: readonly XmlNode[], own: readonly XmlNode[]): NewEntries {
  const hasDottedValues = own.some(
    ({ key, kind, isAttribute }) => key.includes('.') && kind === 'scalar' && !isAttribute,
  );
  const isAttribute = (name: string): boolean =>
    kin.some(({ children }) => children.some((child) => child.isAttribute && child.key === localName(name)));
  return new Map(
    [...entries].flatMap(([name, added]): [string, Added][] => {
      if (isNewValue(added)) return [[isAttribute(name) ? `@${name}` : name, added]];
      const namesakes = own.filter(({ key }) => key === name);
      if (isNewList(added))
        return [[name, added.map((item) => (isEntries(item) ? likeSiblings(item, namesakes, []) : item))]];
      const flat = hasDottedValues ? flattened(new Map([[name, added]])) : [];
      return flat.length > 0 && !flat.some(([key]) => key.includes('@')) ? flat : [[name, added]];
    }),
  );
}

function extend(source: string, element: Element, entries: NewEntries): Insertion[] | undefined {
  const { attributes, name } = element.tag;
  const inTag = insertionAt((attributes.at(-1)?.value ?? name).end, attributePieces(entries));
  if ([...entries.keys()].every((key) => key.startsWith('@'))) return [inTag];
  if (element.elements.length === 0 && textOfElement(source, element).trim() !== '') return undefined;
  return [inTag, addElements(source, element, (spacing) => elementPieces(entries, spacing))];
}

function isAndroidString(source: string, node: XmlNode): boolean {
  let resource = node;
  while (resource.parent?.parent?.parent !== undefined) resource = resource.parent;
  const tag = resource.element?.tag;
  return tag !== undefined && opensStrings(source.slice(tag.start, tag.end));
}

export function outlineXml(source: string, placeholders: readonly Span[], file: FileContext): Outline {
  const roots = readElements(source, placeholders);
  if (roots[0]?.name === 'plist') return outlinePlist(source, roots[0]);
  const document: XmlNode = { kind: 'map', start: 0, end: source.length, key: '', parent: undefined, children: [] };
  for (const root of roots) addElement(source, document, root);
  const read = ({ start, end, element }: XmlNode): string =>
    element
      ? textOfElement(source, element)
      : readReferences(source.slice(start + 1, end - 1).replace(/\r\n|[\t\r\n]/g, ' '));
  const outline: Outline<XmlNode> = {
    documents: [document],
    isMarkup: true,
    read,
    valueOf: read,
    remove(nodes) {
      const elements = [...nodes].filter(({ isAttribute }) => !isAttribute);
      const attributes = [...nodes].flatMap(({ gapStart: start, end }) => (start === undefined ? [] : { start, end }));
      return deletions(source, [...linesOfEntries(source, elements, COMMENTS.markup), ...attributes]);
    },
    slotFor(node) {
      const { kind, start, end, element, quote = '"' } = node;
      if (kind === 'map')
        throw cannotHold(
          'This element holds other elements, so it cannot be replaced by one value',
          'Set the values inside it one by one',
        );
      if (element === undefined) return { start, end, position: ATTRIBUTES[quote] };
      const slot = textSlot(element);
      const isString = file.format === 'android' && isAndroidString(source, node);
      return isString ? { ...slot, position: inAndroidString(slot.position, file) } : slot;
    },
    extend({ element, parent, key, children }, entries) {
      const kin = parent?.children.slice(0, MAX_KIN).filter((sibling) => sibling.key === key) ?? [];
      return element && extend(source, element, likeSiblings(entries, kin, children));
    },
    append({ element, parent, kind }, items) {
      if (element === undefined || parent?.element === undefined) return undefined;
      if (kind === 'map') throw onlyTextItems();
      const write = (spacing: Spacing): NewPiece[] => elementPieces(new Map([[element.name, items]]), spacing);
      return [addElements(source, parent.element, write, element)];
    },
  };
  return outline;
}
