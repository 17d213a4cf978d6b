import { countItem } from '../../values/heap.js';
import { MIB } from '../../values/limits.js';
import { type Span, SpanCursor } from '../../values/span.js';
import type { FileContext, Position, Progress, Slot } from '../slot.js';
import { find, mask, skip } from '../syntax/lexing.js';
import { FOREIGN, LINE_COMMENT } from '../syntax/positions.js';
import { type Frame, type Heredoc, inside, type Kind, TOP } from './nesting.js';
import { positionIn, UNREAD } from './positions.js';

/** Where a line ends. */
interface State {
  readonly frame: Frame;
  /** Here-documents whose lines have not begun. */
  readonly waiting: readonly Heredoc[];
  /** Set if the file is known to end with something open. */
  readonly endsOpen?: boolean;
}

/** What is never closed may have been misread at any earlier point. A shell ends a here-document with the file. */
function isOpen({ frame }: State): boolean {
  return frame.outer !== undefined && frame.kind !== 'heredoc';
}

export function shellStartState(endState: unknown): State {
  return { frame: TOP, waiting: [], endsOpen: isOpen(endState as State) };
}

/** The text that means nothing to the scanner, in each frame. */
const ORDINARY: Readonly<Record<Kind, RegExp>> = {
  code: /(?:[^\\'"`$#<()\nce]+|\B[ce]){0,1000}/y,
  single: /[^'\n]*/y,
  double: /[^\\"`$\n]*/y,
  escaped: /[^\\'\n]*/y,
  default: /[^\\'"`$}\n]*/y,
  parameter: /[^\\'"`$}\n]*/y,
  arithmetic: /[^\\`$()[\]\n]*/y,
  backticks: /[^\\`\n]*/y,
  heredoc: /[^\\`$\n]*/y,
};

/** The characters that end each frame. */
const CLOSERS: Readonly<Partial<Record<Kind, string>>> = {
  single: "'",
  escaped: "'",
  double: '"',
  default: '}',
  parameter: '}',
  arithmetic: ')]',
  backticks: '`',
};

const HEREDOC = /<<(-?)[ \t]*((?:[^\s;&|<>()'"\\]|'[^'\n]*'|"[^"\n]*"|\\.){1,200})/y;
const DEFAULT_OPERATOR = /\$\{\w+:?[-=+?]/y;
const CASE = /(?<=(?:^|[\n;&|(){!]|\b(?:if|then|elif|else|while|until|do|time))[ \t]{0,200})case[ \t]/y;
const ESAC = /(?<=(?:^|[\n;&)]|\bin)[ \t]{0,200})esac(?![^\s;&|)<>`])/y;

/** Reads a script as sh and bash do. Its slots are the stretches of one line between two quotes or brackets. */
class ShellScanner {
  readonly slots: Slot[] = [];
  #frame: Frame;
  #waiting: Heredoc[];
  #at = 0;
  #slotStart = 0;
  /** A word goes on at this offset, though a space or `)` stands before it. */
  #wordGoesOn = -1;

  constructor(
    private readonly text: string,
    private readonly placeholders: SpanCursor,
    { frame, waiting }: State,
  ) {
    this.#frame = frame;
    this.#waiting = [...waiting];
  }

  scan(): State {
    const { text } = this;
    this.#startLine();
    while (this.#at < text.length) {
      const { kind, heredoc } = this.#frame;
      const isLiteral = kind === 'heredoc' && heredoc?.isLiteral === true;
      this.#at = isLiteral ? find(text, '\n', this.#at) : skip(text, ORDINARY[kind], this.#at);
      if (this.#at < text.length) this.#character(text.charAt(this.#at));
    }
    this.#at = text.length;
    this.#pass(0);
    return { frame: this.#frame, waiting: this.#waiting };
  }

  #character(character: string): void {
    const { kind, isQuoted } = this.#frame;
    if (character === '\n') return this.#lineBreak();
    if (character === '\\') return this.#escape();
    if (CLOSERS[kind]?.includes(character)) return this.#close();
    if (character === '$') return this.#dollar();
    if (character === '`') return this.#open('backticks', 1);
    if (character === '"') return this.#open('double', 1);
    // In "${NAME:-it's}" an apostrophe is one.
    if (character === "'") return kind === 'default' && isQuoted ? void this.#at++ : this.#open('single', 1);
    return kind === 'arithmetic' ? this.#open('arithmetic', 1) : this.#inCode(character);
  }

  #inCode(character: string): void {
    const { text } = this;
    const at = this.#at;
    const frame = this.#frame;
    if (character === '(') return this.#open(text[at + 1] === '(' ? 'arithmetic' : 'code', 1);
    if (character === ')' && frame.cases === 0 && frame.outer !== undefined) return this.#close();
    if (character === '<') return this.#redirection();
    if (character === '#' && at !== this.#wordGoesOn && /^[\s;&|()<>]?$/.test(text.charAt(at - 1)))
      return this.#pass(find(text, '\n', at) - at, LINE_COMMENT);
    if (character === 'c' && skip(text, CASE, at) > at) this.#frame = { ...frame, cases: frame.cases + 1 };
    if (character === 'e' && frame.cases > 0 && skip(text, ESAC, at) > at)
      this.#frame = { ...frame, cases: frame.cases - 1 };
    this.#at++;
  }

  #escape(): void {
    this.#wordGoesOn = this.text[this.#at + 1] === '\n' ? -1 : this.#at + 2;
    this.#at += 2;
  }

  #dollar(): void {
    const { text } = this;
    const { kind, isQuoted } = this.#frame;
    const next = text.charAt(this.#at + 1);
    const operatorEnd = skip(text, DEFAULT_OPERATOR, this.#at);
    if (next === '(') this.#open(text[this.#at + 2] === '(' ? 'arithmetic' : 'code', 2);
    else if (next === '[') this.#open('arithmetic', 2);
    else if (next === '{') this.#open(operatorEnd > this.#at ? 'default' : 'parameter', 2);
    else if (next === "'" && !isQuoted && kind !== 'arithmetic') this.#open('escaped', 2);
    else this.#at += next === '$' || next === '#' ? 2 : 1;
  }

  #redirection(): void {
    const { text } = this;
    HEREDOC.lastIndex = this.#at;
    const [whole, dash, word = ''] = HEREDOC.exec(text) ?? [];
    if (whole === undefined) return void (this.#at += text.startsWith('<<<', this.#at) ? 3 : 1);
    const delimiter = word.replace(/'(.*?)'|"(.*?)"|\\(.)/g, '$1$2$3');
    countItem();
    this.#waiting.push({ delimiter, isLiteral: delimiter !== word, stripsTabs: dash === '-' });
    const isOwnSyntax = this.placeholders.nextStart(this.#at) === this.#at;
    this.#pass(whole.length, isOwnSyntax ? FOREIGN : UNREAD);
  }

  #lineBreak(): void {
    const startsHeredoc = this.#frame.kind === 'code';
    this.#pass(1);
    if (startsHeredoc) this.#nextHeredocs();
    this.#startLine();
  }

  /** The first that was opened is read first, so it is the innermost frame. */
  #nextHeredocs(): void {
    for (const heredoc of this.#waiting.toReversed()) this.#frame = inside(this.#frame, 'heredoc', heredoc);
    this.#waiting = [];
  }

  /** Passes the lines that end here-documents. */
  #startLine(): void {
    const { text } = this;
    for (
      let { kind, heredoc } = this.#frame;
      kind === 'heredoc' && this.#at < text.length;
      { kind, heredoc } = this.#frame
    ) {
      const end = find(text, '\n', this.#at);
      const line = text.slice(this.#at, text[end - 1] === '\r' ? end - 1 : end);
      if ((heredoc?.stripsTabs ? line.replace(/^\t+/, '') : line) !== heredoc?.delimiter) return;
      this.#pass(Math.min(end + 1, text.length) - this.#at, UNREAD);
      this.#frame = this.#frame.outer ?? TOP;
    }
  }

  #open(kind: Kind, length: number): void {
    countItem();
    this.#pass(length);
    this.#frame = inside(this.#frame, kind);
  }

  #close(): void {
    this.#pass(1);
    this.#wordGoesOn = this.#at;
    this.#frame = this.#frame.outer ?? TOP;
  }

  /** Ends the slot before a token, and passes the token. With a `position`, the token is a slot too. */
  #pass(length: number, position?: Position): void {
    const [start, at] = [this.#slotStart, this.#at];
    const end = (this.#slotStart = this.#at = at + length);
    if (this.placeholders.nextStart(start) < at) this.slots.push({ start, end: at, position: positionIn(this.#frame) });
    if (position !== undefined && this.placeholders.nextStart(at) < end) this.slots.push({ start: at, end, position });
  }
}

/** `cat <<eof >> file` has the shape of a placeholder. It is none if a line ends such a here-document. */
function isHeredoc(source: string, { start, end }: Span, { head }: FileContext): boolean {
  const word = source.startsWith('<<', start) ? /^<< ?(\w+) +>>$/.exec(source.slice(start, end))?.[1] : undefined;
  return word !== undefined && [source, head(MIB)].some((text) => text.includes(`\n${word}\n`));
}

export function* shell(
  source: string,
  placeholders: readonly Span[],
  file: FileContext,
  progress?: Progress,
): Generator<Slot, State> {
  const masked = placeholders.filter((span) => !isHeredoc(source, span, file));
  const start = (progress?.state as State | undefined) ?? { frame: TOP, waiting: [] };
  const scanner = new ShellScanner(mask(source, masked), new SpanCursor(placeholders), start);
  const state = { ...scanner.scan(), endsOpen: start.endsOpen };
  const isMisread = start.endsOpen ?? (progress?.isLast !== false && isOpen(state));
  for (const slot of scanner.slots)
    yield isMisread && slot.position.role === 'value' ? { ...slot, position: UNREAD } : slot;
  return state;
}
