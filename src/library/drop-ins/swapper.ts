import { Cursor, type LineAndColumn } from '../../values/places.js';
import { Scanner, type Reading } from '../../placeholders/scanner.js';
import { Decimal } from '../../values/value.js';
import { walk } from '../../variables/walk.js';
import { ownChild } from './own-child.js';
import type { SwapDirectiveTemplate } from './swap-directive-template.js';

/** A directive's path does not lead to a leaf. It is a TypeError, as swapem's are. */
export class SwapError extends TypeError {
  constructor(
    message: string,
    readonly place: LineAndColumn,
  ) {
    super(message);
  }
}

type Directive = Reading & ({ readonly bytes: string } | { readonly fault: string });

/** Output is handed on in pieces of about this size, and input is taken in such pieces. */
const PIECE = 64 * 1024;

/** Text is handled as its UTF-8 bytes, one a character, so no split and no other encoding's byte can be damaged. */
const toBytes = (text: string): string => Buffer.from(text).toString('latin1');
const fromBytes = (bytes: string): string => Buffer.from(bytes, 'latin1').toString();

function child(node: unknown, key: string): unknown {
  return ownChild(node, key) ?? ownChild(node, key.trim()) ?? undefined;
}

function leafText(node: unknown): string | undefined {
  if (node instanceof Decimal) return node.spelling;
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof node) ? String(node) : undefined;
}

function diagnose(data: unknown, path: string, separator: string): string {
  let node = data;
  for (const key of path.split(separator)) {
    if (leafText(node) !== undefined)
      return `The path "${path}" tries to index into a leaf value with "${key}". Shorten it.`;
    node = child(node, key);
    if (node === undefined)
      return `There is a missing or non-existent key "${key}" in the path "${path}". Add it to the data.`;
  }
  return `The path "${path}" ends on an object and didn't reach a leaf value. Add the rest of the path.`;
}

/** Swaps directives in a stream of bytes. It holds back only what could be the start of one. */
export class Swapper {
  readonly #scanner: Scanner<Directive>;
  #held = '';
  /** In UTF-8 every byte starts a character, but for those of the form 10xxxxxx. */
  readonly #cursor = new Cursor((bytes) => bytes.replace(/[\x80-\xBF]+/g, '').length);

  constructor({ start, separator, end }: SwapDirectiveTemplate, data: unknown) {
    this.#scanner = new Scanner<Directive>([{ start: toBytes(start), separator, end: toBytes(end) }], (inner) => {
      const path = fromBytes(inner).trim();
      if (path === '') return undefined;
      const text = leafText(walk(data, path, separator, child));
      // All that stands between START and END is a directive, so even a wrong one gives way to no other.
      return text === undefined
        ? { known: true, fault: diagnose(data, path, separator) }
        : { known: true, bytes: toBytes(text) };
    });
  }

  *swap(chunk: Buffer, final: boolean): Generator<Buffer, undefined> {
    for (let at = 0; at < chunk.length; at += PIECE) yield* this.#swap(chunk.toString('latin1', at, at + PIECE), false);
    if (final) yield* this.#swap('', true);
  }

  *#swap(piece: string, final: boolean): Generator<Buffer> {
    const text = this.#held + piece;
    const { placeholders, settled } = this.#scanner.scan(text, final);
    let output = '';
    let copied = 0;
    for (const { start, end, tag } of placeholders) {
      if ('fault' in tag) {
        this.#cursor.pass(text.slice(0, start));
        throw new SwapError(tag.fault, this.#cursor.place);
      }
      output += text.slice(copied, start) + tag.bytes;
      copied = end;
      if (output.length < PIECE) continue;
      yield Buffer.from(output, 'latin1');
      output = '';
    }
    output += text.slice(copied, settled);
    this.#held = text.slice(settled);
    this.#cursor.pass(text.slice(0, settled));
    if (output !== '') yield Buffer.from(output, 'latin1');
  }
}
