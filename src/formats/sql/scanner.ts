import { type Span, SpanCursor } from '../../values/span.js';
import type { FileContext, Position, Progress, Slot } from '../slot.js';
import { find, isEscaped, lineEnd, mask, matchesAt, search, skip } from '../syntax/lexing.js';
import { nameWantedAt } from './names.js';
import { inBody, inDollarQuotes, POSITIONS } from './positions.js';

type Place = keyof typeof POSITIONS | 'dollarQuoted';

/** Where a piece ends. */
interface State {
  readonly place: Place;
  /** The tag that ends PostgreSQL's dollar quotes, around a string and around the code of a function. */
  readonly stringTag: string;
  readonly bodyTag: string | undefined;
  /** Set if the file has shown itself to be MySQL's, whose strings have backslash escapes and whose `$$` is no quote. */
  readonly isMysql: boolean;
}

const START: State = { place: 'code', stringTag: '', bodyTag: undefined, isMysql: false };

/** What may open something in code. */
const OPENER =
  /['"`[]|--|\/\*|^[ \t]*#[ \t#]|(?<![\w$])\$(?:[A-Za-z_]\w*)?\$|\bFROM stdin\b[^;\n]{0,200};|^DELIMITER (?![ \t]*(?:AS\b|E?'))|\bENGINE[ \t]*=(?<=\)\s{0,80}ENGINE[ \t]*=|TABLE [^;]{1,200})/gim;
/** The `'@'` of a MySQL account. */
const INSIDE_ACCOUNT = /(?<=(?:['"`]|\b(?:USER|TO|FROM|FOR|EXISTS) \w{1,80})@)['"`]/iy;
/** psql's `\set` reads backslash escapes in its quotes. */
const IN_PSQL_SET = /(?<=^[ \t]*\\set [^\n]{0,200})/my;
const BRACKETED_NAME = /(?<![\w)\]]|ARRAY\s)\[[^[\]'"\r\n]{1,200}\]/iy;
const BEFORE_BODY = /(?<=\b(?:AS|DO(?:\s{1,80}LANGUAGE \w+)?)\s{0,80})/iy;
const BEFORE_ESCAPES = /(?<=\bE)'/iy;
const QUOTES = { "'": 'string', '"': 'name', '`': 'backquotedName' } as const;

/** Reads standard SQL, and the additions of PostgreSQL, MySQL and SQL Server that could hide a quote. */
class SqlScanner {
  readonly slots: Slot[] = [];
  #at = 0;

  constructor(
    private readonly text: string,
    private readonly placeholders: SpanCursor,
    private state: State,
  ) {}

  scan(): State {
    while (this.#at < this.text.length) this.#step();
    return this.state;
  }

  #step(): void {
    const { place, stringTag } = this.state;
    switch (place) {
      case 'code':
        return this.#code();
      case 'string':
      case 'escapedString':
        return this.#quoted("'");
      case 'name':
      case 'mysqlString':
        return this.#quoted('"');
      case 'backquotedName':
        return this.#quoted('`');
      case 'bracketedName':
        return this.#upTo(']');
      case 'lineComment':
        return this.#leave(lineEnd(this.text, this.#at), 0);
      case 'blockComment':
        return this.#upTo('*/');
      case 'copyData':
        return this.#copyData();
      case 'dollarQuoted':
        return this.#upTo(stringTag);
    }
  }

  #code(): void {
    const { text } = this;
    OPENER.lastIndex = this.#at;
    const found = OPENER.exec(text);
    const start = found?.index ?? text.length;
    this.#words(start);
    this.#at = start + (found?.[0].length ?? 0);
    if (found !== null) this.state = { ...this.state, ...this.#opened(found[0], start) };
  }

  /** How the state changes with a match of `OPENER`. */
  #opened(opener: string, start: number): Partial<State> {
    const { text } = this;
    const { isMysql, bodyTag } = this.state;
    const matches = (sticky: RegExp): boolean => matchesAt(text, sticky, start);
    if (opener in QUOTES && !isMysql && matches(INSIDE_ACCOUNT))
      return { place: QUOTES[opener as keyof typeof QUOTES], isMysql: true };
    if (opener === "'" && (isMysql || matches(BEFORE_ESCAPES) || matches(IN_PSQL_SET)))
      return { place: 'escapedString' };
    if (opener === '"' && isMysql) return { place: 'mysqlString' };
    if (opener in QUOTES) return { place: QUOTES[opener as keyof typeof QUOTES] };
    if (opener === '[') return matches(BRACKETED_NAME) ? { place: 'bracketedName' } : {};
    if (opener === '/*') return { place: 'blockComment', isMysql: isMysql || text[start + 2] === '!' };
    if (opener === '--' || opener.includes('#')) return { place: 'lineComment' };
    if (opener.endsWith(';')) return { place: 'copyData' };
    if (!opener.startsWith('$') || isMysql) return { isMysql: true };
    if (opener === bodyTag) return { bodyTag: undefined };
    return bodyTag === undefined && matches(BEFORE_BODY)
      ? { bodyTag: opener }
      : { place: 'dollarQuoted', stringTag: opener };
  }

  /** Each placeholder in code is a slot with what touches it. */
  #words(end: number): void {
    const { text } = this;
    for (let at = this.placeholders.nextStart(this.#at); at < end; at = this.placeholders.nextStart(this.#at)) {
      let start = at;
      while (start > this.#at && /[\w.$@-]/.test(text.charAt(start - 1))) start--;
      this.#at = Math.min(skip(text, /[\w.$]*/y, at), end);
      const touchesQuote = /['"`]/.test(text.charAt(start - 1) + text.charAt(this.#at));
      this.#add(start, this.#at, POSITIONS.code[touchesQuote ? 'partOfName' : this.#wordKind(start)]);
    }
  }

  /** A MySQL account is a string, though other databases name their roles. */
  #wordKind(start: number): keyof typeof POSITIONS.code {
    const { text, state } = this;
    const wanted = nameWantedAt(text, start);
    const isAccount = wanted === 'role' && (state.isMysql || matchesAt(text, /@|\s+IDENTIFIED\b/iy, this.#at));
    if (wanted !== undefined && !isAccount) return 'name';
    return state.isMysql || matchesAt(text, IN_PSQL_SET, start) ? 'mysqlLiteral' : 'literal';
  }

  /** A doubled quote is one. `'it\'s'` is no standard SQL, and so shows that backslashes escape in this file. */
  #quoted(quote: string): void {
    const { text } = this;
    let close = find(text, quote, this.#at);
    for (; close < text.length; close = find(text, quote, close + 1)) {
      if (quote !== '`' && isEscaped(text, close)) {
        if (/\w/.test(text.charAt(close + 1)) && this.state.place === 'string')
          this.state = { ...this.state, place: 'escapedString', isMysql: true };
        if (this.state.place === 'escapedString' || this.state.isMysql) continue;
      }
      if (text[close + 1] !== quote) break;
      close++;
    }
    this.#leave(close, 1);
  }

  #upTo(closer: string): void {
    this.#leave(find(this.text, closer, this.#at), closer.length);
  }

  /** The rows after `COPY … FROM stdin;` end with a line that is `\.`. */
  #copyData(): void {
    this.#leave(search(this.text, /^\\\.$/gm, this.#at), 2);
  }

  /** Ends a string, name or comment at `end`, unless it goes on in the next piece. */
  #leave(end: number, closerLength: number): void {
    const { place, stringTag } = this.state;
    if (place !== 'code' && this.placeholders.nextStart(this.#at) < end)
      this.#add(this.#at, end, place === 'dollarQuoted' ? inDollarQuotes(stringTag) : POSITIONS[place]);
    this.#at = end + closerLength;
    if (end < this.text.length) this.state = { ...this.state, place: 'code' };
  }

  #add(start: number, end: number, position: Position): void {
    const { bodyTag } = this.state;
    this.slots.push({ start, end, position: bodyTag === undefined ? position : inBody(position, bodyTag) });
  }
}

export function* sql(
  source: string,
  placeholders: readonly Span[],
  _file: FileContext,
  progress?: Progress,
): Generator<Slot, State> {
  const start = (progress?.state as State | undefined) ?? START;
  const text = mask(source, placeholders);
  let scanner = new SqlScanner(text, new SpanCursor(placeholders), start);
  let state = scanner.scan();
  // What shows a file to be MySQL's holds for the text before it too.
  if (state.isMysql && !start.isMysql) {
    scanner = new SqlScanner(text, new SpanCursor(placeholders), { ...start, isMysql: true });
    state = scanner.scan();
  }
  yield* scanner.slots;
  return state;
}

export function sqlStartState(endState: unknown): State {
  return { ...START, isMysql: (endState as State).isMysql };
}
