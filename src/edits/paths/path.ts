import { Failure } from '../../values/failure.js';
import { checkNesting } from '../../values/limits.js';

export type Step =
  /** A key that is not `quoted` may be joined to the next by a dot, and may stand for an item's index. */
  | { readonly type: 'key'; readonly name: string; readonly quoted: boolean }
  | { readonly type: 'item'; readonly index: number }
  | Selector
  /** `*` and `**`. */
  | { readonly type: 'any' | 'deep' };

/** `[name=app]`. In `[.=app]` the path is empty, and so tests the item itself. */
export interface Selector {
  readonly type: 'selector';
  readonly path: Path;
  readonly value: string;
  readonly quoted: boolean;
  /** Set if a `*` in the value matches any text. */
  readonly isPattern?: boolean;
}

export type Path = readonly Step[];

const STRING = /"(?:[^"\\\0-\x1F]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/y;
const KEY = /[^.[\]=]*/y;

/** Reads one path from the front of a line. Its messages quote nothing, since the line may be part of a value. */
class PathParser {
  at = 0;

  constructor(private readonly line: string) {}

  path(depth: number): Step[] {
    checkNesting(depth);
    const steps: Step[] = [];
    do {
      if (!this.#isAt('[')) steps.push(this.#key(depth > 0));
      while (!this.line.startsWith('[]', this.at) && this.#take('[')) steps.push(this.#bracket(depth));
      checkNesting(steps.length);
    } while (this.#take('.'));
    return steps;
  }

  #key(inSelector: boolean): Step {
    const quoted = inSelector ? this.#string() : undefined;
    if (quoted !== undefined) return { type: 'key', name: quoted, quoted: true };
    const name = this.#match(KEY).trim();
    if (name === '*' || name === '**') return { type: name === '*' ? 'any' : 'deep' };
    if (name === '')
      fail(
        'A step of the path is empty. A path has no dot at its end, and no two in a row. Write a key that has one as [".key"]',
      );
    if (name.includes('*')) fail('A * stands for a whole step. Write a key that holds one as ["a*b"]');
    if (/^["']/.test(name)) fail('Write a quoted key in brackets and double quotes, as in a["b.c"]');
    return { type: 'key', name, quoted: false };
  }

  #bracket(depth: number): Step {
    const index = this.#match(/\d+(?=\])/y);
    const step: Step =
      index !== ''
        ? { type: 'item', index: Number(index) }
        : this.#match(/\*(?=\])/y)
          ? { type: 'any' }
          : this.#keyOrSelector(depth);
    return this.#take(']') ? step : fail('A bracket is not closed. Write [0], [*], ["key"] or [key=value]');
  }

  #keyOrSelector(depth: number): Step {
    const isQuoted = this.#isAt('"');
    const path = this.#match(/\. *(?==)/y) === '' ? this.path(depth + 1) : [];
    if (isQuoted && path.length === 1 && this.#isAt(']')) return path[0] as Step;
    if (!this.#take('=') || this.#isAt('=') || this.#isAt("'"))
      fail('Brackets hold 0, *, a "key", key=value, key="value" or .=value');
    this.#match(/ */y);
    const quoted = this.#string();
    return { type: 'selector', path, value: quoted ?? this.#match(/[^\]]*/y).trim(), quoted: quoted !== undefined };
  }

  #string(): string | undefined {
    const source = this.#match(STRING);
    return source === '' ? undefined : (JSON.parse(source) as string);
  }

  #match(sticky: RegExp): string {
    sticky.lastIndex = this.at;
    const found = sticky.exec(this.line)?.[0] ?? '';
    this.at += found.length;
    return found;
  }

  #isAt(character: string): boolean {
    return this.line[this.at] === character;
  }

  #take(character: string): boolean {
    const isThere = this.#isAt(character);
    if (isThere) this.at++;
    return isThere;
  }
}

function fail(problem: string): never {
  throw new Failure('bad-input', `${problem}.`);
}

/** A path as it was typed. */
export interface ParsedPath {
  readonly path: Path;
  /** Set if it ends in `[]`, which adds an item. */
  readonly appends: boolean;
  /** The offset of the `=` after it, or the line's length. */
  readonly end: number;
}

/** Reads the path at a line's front. As in yq and jq, it may start with a dot. */
export function parsePath(line: string): ParsedPath {
  const parser = new PathParser(line);
  if (line.startsWith('.')) parser.at++;
  const path = parser.path(0);
  const appends = line.startsWith('[]', parser.at);
  const end = line.length - line.slice(parser.at + (appends ? 2 : 0)).trimStart().length;
  if (appends && line[end] !== '=')
    fail('A [] adds an item, so it ends the path and takes a value. For every item, write [*]');
  if (end < line.length && line[end] !== '=')
    fail('The path goes on after a bracket. Put a dot before the next key, or = before the value');
  return { path, appends, end };
}

export function isWildcard({ type }: Step): boolean {
  return type === 'any' || type === 'deep';
}
