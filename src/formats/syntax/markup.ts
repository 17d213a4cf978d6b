import type { Content, Escape } from '../parts.js';
import type { Position, Slot } from '../slot.js';
import { find, skip, skipSpace } from './lexing.js';
import { inRoles, restricted } from './positions.js';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const MEANINGS: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export function reference(character: string): string {
  return ENTITIES[character] ?? `&#${character.codePointAt(0)};`;
}

export function readReferences(source: string): string {
  return source.replace(
    /&(?:#(\d{1,6}|x[\da-f]{1,5})|(amp|lt|gt|quot|apos));/gi,
    (whole, code?: string, name?: string) =>
      code === undefined ? (MEANINGS[name ?? ''] ?? whole) : String.fromCodePoint(Number(`0${code}`)),
  );
}

/** Whether a text ends inside `&name;`, so that what follows would become part of the reference. */
export function endsInReference(before: string): boolean {
  return /&#?\w*$/.test(before);
}

/** Makes a dialect's escape for a place where the characters that `special` matches need references. */
export type Escaper = (special: RegExp, content: Content) => Escape;

/** What XML and HTML have in common: the inside of a tag. */
export class Tags {
  readonly #double: Position;
  readonly #single: Position;
  readonly #unquoted: Position;

  /** `space` is the white space that the dialect would not keep in an attribute. */
  constructor(
    escaper: Escaper,
    space: string,
    private readonly unquotedValue: RegExp,
  ) {
    const attribute = (quote: string, quotes: number): Position => {
      const special = new RegExp(`[&<>${quote}${space}]`, 'g');
      const write = (content: Content): string => {
        const template = quotes === 0 ? content.template.replaceAll('"', '&quot;') : content.template;
        return quote + content.render(escaper(special, content), template) + quote;
      };
      return { role: 'value', quotes, write, unescape: readReferences };
    };
    this.#double = attribute('"', 1);
    this.#single = attribute("'", 1);
    this.#unquoted = attribute('"', 0);
  }

  /** Gives the slots of the tag whose `<` is at `from`, and returns the offset after it. */
  *slots(text: string, from: number): Generator<Slot, number> {
    let start = from + (text[from + 1] === '/' ? 2 : 1);
    let end = skip(text, WORD, start);
    yield { start, end, position: NAME.key };
    for (
      start = skip(text, BETWEEN, end);
      start < text.length && text[start] !== '>';
      start = skip(text, BETWEEN, end)
    ) {
      end = skip(text, WORD, start + 1);
      const sign = skipSpace(text, end);
      yield { start, end, position: text[sign] === '=' ? NAME.key : NAME.markup };
      if (text[sign] !== '=') continue;
      start = skipSpace(text, sign + 1);
      const quote = text[start];
      if (quote === '"' || quote === "'") {
        end = find(text, quote, start + 1) + 1;
        if (end <= text.length) yield { start, end, position: quote === '"' ? this.#double : this.#single };
      } else {
        end = skip(text, this.unquotedValue, start);
        yield { start, end, position: this.#unquoted };
      }
    }
    return start + 1;
  }
}

const WORD = /[^\s/>=]*/y;
const BETWEEN = /[\s/]*/y;
const NAME = inRoles(
  restricted(
    'value',
    /^[\p{L}_:@][\p{L}\p{M}\p{N}_:.-]*$/u,
    'The name of an element or attribute holds only letters, digits and _ : . -',
  ),
);
