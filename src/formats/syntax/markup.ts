import { countItem } from '../../values/heap.js';
import type { Span } from '../../values/span.js';
import { enclose, type Escape, render, type Writer } from '../parts.js';
import type { Position, Slot } from '../slot.js';
import { find, skip, skipSpace } from './lexing.js';
import { cannotHold, inRoles, restricted } from './positions.js';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const MEANINGS: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export function reference(character: string): string {
  return ENTITIES[character] ?? `&#${character.codePointAt(0)};`;
}

/** Reads numeric references, and the five entities that XML predefines. Any other entity stays as it is spelt. */
export function readReferences(source: string): string {
  return source.replace(/&(?:#(\d+|x[\da-f]+)|(amp|lt|gt|quot|apos));/gi, (whole, code?: string, name?: string) => {
    if (code === undefined) return MEANINGS[name ?? ''] ?? whole;
    const codePoint = Number(`0${code}`);
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : whole;
  });
}

/** Reads a placeholder's default. An entity such as `&nbsp;` would be escaped again, and so is refused. */
export function readMarkupDefault(source: string): string {
  if (!/&(?!(?:amp|lt|gt|quot|apos);)[A-Za-z]\w*;/.test(source)) return readReferences(source);
  throw cannotHold(
    'A named entity such as &nbsp; cannot be read in a default or an old value',
    'Write the character itself, or its number',
  );
}

/** Whether a text ends inside `&name;`, so that what follows would become part of the reference. */
export function endsInReference(before: string): boolean {
  return /&#?\w*$/.test(before);
}

/** Makes a dialect's escape for a place where the characters that `special` matches need references. */
export type Escaper = (special: RegExp, asciiOnly: boolean) => Escape;

type Quote = '"' | "'" | '';

/** The positions of an attribute's value, by its quotes. */
export type AttributePositions = Readonly<Record<Quote, Position>>;

/** `space` is the white space that the dialect would not keep in an attribute. */
export function attributePositions(escaper: Escaper, space: string): AttributePositions {
  const attribute = (ownQuote: Quote): Position => {
    const quote = ownQuote || '"';
    const special = new RegExp(`[&<>${quote}${space}]`, 'g');
    const write: Writer = (parts) => {
      const own = ownQuote === '' ? parts.own.map((text) => text.replaceAll('"', '&quot;')) : parts.own;
      return enclose(render(parts, escaper(special, parts.asciiOnly), own), quote);
    };
    return { role: 'value', quotes: ownQuote.length, write, unescape: readMarkupDefault };
  };
  return { '"': attribute('"'), "'": attribute("'"), '': attribute('') };
}

export interface Attribute {
  readonly name: Span;
  readonly hasEquals: boolean;
  /** The value with its quotes. There is none if they are never closed. */
  readonly value?: Span & { readonly quote: Quote };
}

/** A tag of XML or HTML. If it has no `>`, its end lies past the text's. */
export interface MarkupTag extends Span {
  readonly type: 'tag';
  readonly name: Span;
  readonly attributes: readonly Attribute[];
}

/** Reads the tag whose `<` is at `start`. */
export function scanTag(text: string, start: number, unquotedValue: RegExp): MarkupTag {
  const nameStart = start + (text[start + 1] === '/' ? 2 : 1);
  const name = { start: nameStart, end: skip(text, WORD, nameStart) };
  const attributes: Attribute[] = [];
  let at = skip(text, BETWEEN, name.end);
  while (at < text.length && text[at] !== '>') {
    const attribute = scanAttribute(text, at, unquotedValue);
    countItem(attributes.push(attribute));
    const end = attribute.value?.end ?? (attribute.hasEquals ? text.length : attribute.name.end);
    at = skip(text, BETWEEN, end);
  }
  return { type: 'tag', start, end: at + 1, name, attributes };
}

function scanAttribute(text: string, from: number, unquotedValue: RegExp): Attribute {
  const name = { start: from, end: skip(text, WORD, from + 1) };
  const equals = skipSpace(text, name.end);
  if (text[equals] !== '=') return { name, hasEquals: false };
  const start = skipSpace(text, equals + 1);
  const first = text[start];
  const quote = first === '"' || first === "'" ? first : '';
  const end = quote === '' ? skip(text, unquotedValue, start) : find(text, quote, start + 1) + 1;
  return { name, hasEquals: true, value: end <= text.length ? { start, end, quote } : undefined };
}

export function* slotsOfTag({ name, attributes }: MarkupTag, positions: AttributePositions): Generator<Slot> {
  yield { start: name.start, end: name.end, position: NAME.key };
  for (const { name, hasEquals, value } of attributes) {
    yield { start: name.start, end: name.end, position: hasEquals ? NAME.key : NAME.markup };
    if (value !== undefined) yield { start: value.start, end: value.end, position: positions[value.quote] };
  }
}

const WORD = /[^\s/>=]*/y;
const BETWEEN = /[\s/]*/y;
export const NAME = inRoles(
  restricted(
    'value',
    /^[\p{L}_:@][\p{L}\p{M}\p{N}_:.-]*$/u,
    'The name of an element or attribute holds only letters, digits and _ : . -',
  ),
);
