import { Failure } from './failure.js';
import { countItem } from './heap.js';
import { checkNesting } from './limits.js';
import { placeOf } from './places.js';
import { Decimal, NUMBER_SYNTAX, type Value } from './value.js';

const SPACE = /[ \t\r\n]*/y;
const LINE_COMMENT = /\/\/[^\r\n]*/y;
const WORD = new RegExp(`true|false|null|${NUMBER_SYNTAX}`, 'y');
const SIMPLE_TEXT = /[^"\\\0-\x1F]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Unwinds the parser at the first fault. One error serves all, since most texts that are tried are not JSON. */
const STOP = new Error('not JSON');

/** `JSON.parse` would lose the spelling of numbers and the order of keys, and its errors quote the text. */
class Parser {
  at = 0;
  /** What was expected at `at`, once the parser has stopped. */
  wanted = '';

  /** `lenient` allows comments, trailing commas and an empty text. */
  constructor(
    private readonly text: string,
    private readonly lenient: boolean,
  ) {}

  /** Undefined if the text is not JSON. */
  document(): Value | undefined {
    try {
      const value = this.#peek() === undefined && this.lenient ? null : this.#value(1);
      return this.#peek() === undefined ? value : this.#stop('the end');
    } catch (error) {
      if (error === STOP) return undefined;
      throw error;
    }
  }

  #value(depth: number): Value {
    const first = this.#peek();
    if (first === '"') return this.#string();
    if (first === '[') return this.#members(depth, ']', () => this.#value(depth + 1));
    if (first === '{') return new Map(this.#members(depth, '}', () => this.#entry(depth + 1)));
    const start = this.at;
    if (!this.#skip(WORD)) this.#stop('a value');
    if (first === 't' || first === 'f') return first === 't';
    return first === 'n' ? null : new Decimal(this.text.slice(start, this.at));
  }

  #members<Member>(depth: number, close: string, read: () => Member): Member[] {
    checkNesting(depth);
    const members: Member[] = [];
    this.at++;
    while (!((this.lenient || members.length === 0) && this.#take(close))) {
      countItem();
      members.push(read());
      if (this.#take(close)) break;
      if (!this.#take(',')) this.#stop(`a comma or ${close}`);
    }
    return members;
  }

  #entry(depth: number): [string, Value] {
    const key = this.#peek() === '"' ? this.#string() : this.#stop('a name in double quotes');
    return this.#take(':') ? [key, this.#value(depth)] : this.#stop('a colon');
  }

  #string(): string {
    const start = this.at++;
    let isSimple = true;
    while (this.#skip(SIMPLE_TEXT) && this.#skip(ESCAPE)) isSimple = false;
    if (this.text[this.at] !== '"') this.#stop('a closing quote or a valid escape');
    const source = this.text.slice(start, ++this.at);
    return isSimple ? source.slice(1, -1) : (JSON.parse(source) as string);
  }

  /** The next character that is neither space nor comment. */
  #peek(): string | undefined {
    for (;;) {
      this.#skip(SPACE);
      const next = this.text[this.at];
      if (next !== '/' || !this.lenient) return next;
      const close = this.text[this.at + 1] === '*' ? this.text.indexOf('*/', this.at + 2) : -1;
      if (close >= 0) this.at = close + 2;
      else if (!this.#skip(LINE_COMMENT)) return next;
    }
  }

  #take(character: string): boolean {
    const found = this.#peek() === character;
    if (found) this.at++;
    return found;
  }

  #skip(sticky: RegExp): boolean {
    sticky.lastIndex = this.at;
    const found = sticky.test(this.text);
    if (found) this.at = sticky.lastIndex;
    return found;
  }

  #stop(wanted: string): never {
    this.wanted = wanted;
    throw STOP;
  }
}

/** Reads JSON as people write it, with comments and trailing commas. An empty text is null. */
export function parseJson(text: string): Value {
  const parser = new Parser(text, true);
  const value = parser.document();
  if (value !== undefined) return value;
  throw new Failure(
    'malformed',
    `This is not valid JSON (expected ${parser.wanted}). Correct the syntax here.`,
    placeOf(text, parser.at),
  );
}

/** The value of a text that is strict JSON, or undefined. */
export function tryJson(text: string): Value | undefined {
  return new Parser(text, false).document();
}
