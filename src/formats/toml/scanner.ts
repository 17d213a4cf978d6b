import { VALUE, type Content } from '../parts.js';
import type { Position, Slot } from '../slot.js';
import type { Span } from '../../placeholders/scanner.js';
import { afterBackslash, backslashEscape, escapeCodePoints, readEscapes } from '../syntax/escapes.js';
import { find, findUnescaped, isEscaped, lineEnd, mask, skip } from '../syntax/lexing.js';
import { cannotHold, inRoles, LINE_COMMENT, quoteWhole, writeBare, type Literals } from '../syntax/positions.js';

function escape(text: string, ascii: boolean): string {
  const escaped = text.replace(/[\0-\x1F\x7F"\\]/g, backslashEscape);
  return ascii ? escapeCodePoints(escaped) : escaped;
}

const LITERALS: Literals = {
  escape,
  notation: {
    colon: ' = ',
    comma: ', ',
    null: () => {
      throw cannotHold('TOML has no null', 'Give the variable a value, or put the placeholder in quotes');
    },
  },
  isLiteral: (source) =>
    /^(?:["'[{]|\d{4}-\d\d-\d\d(?:$|[Tt ]\d)|\d\d:\d\d:\d\d)/.test(source) ||
    /^(?:0[xob][\da-fA-F_]+|[-+]?(?:inf|nan|(?:0|[1-9][\d_]*)(?:\.\d[\d_]*)?(?:[eE][-+]?\d+)?))$/.test(source),
};

function writeBasic(content: Content): string {
  return `"${content.render(afterBackslash((text) => escape(text, content.ascii)))}"`;
}

/** Readers drop a line break after the opening quotes, and all space after a backslash at the end of a line. */
function writeLongBasic(content: Content, source: string = content.template): string {
  const exposed = new RegExp(`(\\\\[ \\t]*\\r?\\n\\s*${VALUE}+)(?:\\r?(\\n)|([ \\t]))`, 'g');
  const template = content.texts.includes('')
    ? source.replace(
        exposed,
        (_, lead: string, newline?: string, space?: string) => lead + backslashEscape(newline ?? space ?? ''),
      )
    : source;
  const escapeLong = (text: string, before: string, after: string): string => {
    if (text !== '') return escape(text, content.ascii).replace(/^ /, /(?:\\|^)\s+$/.test(before) ? '\\u0020' : ' ');
    if (before === '') return /^\r?\n/.exec(after)?.[0] ?? '';
    return before.endsWith('"') && after.startsWith('"') ? '\\' : '';
  };
  return `"""${content.render(afterBackslash(escapeLong), template)}"""`;
}

function writeLiteral(content: Content): string {
  const fits = !content.ascii && content.texts.every((text) => !/[\0-\x08\n-\x1F\x7F']/.test(text));
  return fits ? `'${content.render()}'` : quoteWhole(content, escape);
}

function writeLongLiteral(content: Content): string {
  const { template } = content;
  const whole = content.render(undefined, template, 'x');
  const unfit = template.includes('\r') ? /[\0-\x08\n-\x1F\x7F]/ : /[\0-\x08\v-\x1F\x7F]/;
  const fits =
    !content.ascii &&
    !content.texts.some((text) => unfit.test(text)) &&
    !whole.includes("'''") &&
    !whole.endsWith("'") &&
    /^\r?\n/.test(whole) === /^\r?\n/.test(template);
  return fits ? `'''${content.render()}'''` : writeLongBasic(content, template.replace(/["\\]/g, '\\$&'));
}

function writeBareKey(content: Content): string {
  return /^[\w-]+$/.test(content.render(undefined, undefined, 'x')) ? content.render() : quoteWhole(content, escape);
}

const STRINGS = new Map([
  ['"', inRoles({ role: 'value', quotes: 1, write: writeBasic, unescape: readEscapes })],
  ['"""', inRoles({ role: 'value', quotes: 3, write: (content) => writeLongBasic(content), unescape: readEscapes })],
  ["'", inRoles({ role: 'value', quotes: 1, write: writeLiteral })],
  ["'''", inRoles({ role: 'value', quotes: 3, write: writeLongLiteral })],
]);
const BARE_KEY = inRoles({ role: 'value', write: writeBareKey });
const BARE_VALUE: Position = { role: 'value', write: (content) => writeBare(content, LITERALS) };

const KEY_WORD = /[^\s#"'=.,[\]{}]+/y;
const VALUE_WORDS = /[^\s#"',[\]{}](?:[^\r\n#"',[\]{}]*[^\s#"',[\]{}])?/y;
const KEY_GOES_ON = /[ \t]*[=.\]]/y;

/** The offset after the string that `quotes` opens, or undefined if it is never closed. */
function stringEnd(text: string, start: number, quotes: string): number | undefined {
  const from = start + quotes.length;
  if (quotes.length === 1) {
    for (let at = from; at < text.length && text[at] !== '\n'; at++) {
      if (text[at] === quotes && (quotes === "'" || !isEscaped(text, at))) return at + 1;
    }
    return undefined;
  }
  let end = (quotes === '"""' ? findUnescaped : find)(text, quotes, from) + 3;
  // Up to two quotes before the closing three belong to the string.
  for (let extra = 0; extra < 2 && text[end] === quotes[0]; extra++) end++;
  return end <= text.length ? end : undefined;
}

export function* toml(source: string, placeholders: readonly Span[]): Generator<Slot> {
  const text = mask(source, placeholders);
  const open: string[] = [];
  let inKey = true;
  for (let start = 0, end = 0; start < text.length; start = Math.max(end, start + 1)) {
    const character = text.charAt(start);
    const quotes = text.startsWith(character.repeat(3), start) ? character.repeat(3) : character;
    const string = STRINGS.get(quotes);
    if (string !== undefined) {
      const closed = stringEnd(text, start, quotes);
      end = closed ?? (quotes.length === 1 ? lineEnd(text, start) : text.length);
      if (closed !== undefined) yield { start, end, position: inKey ? string.key : string.value };
    } else if (character === '#') {
      end = lineEnd(text, start);
      yield { start, end, position: LINE_COMMENT };
    } else if (character === '\n' || character === '\r') {
      inKey ||= open.length === 0;
    } else if (character === '=' && inKey) {
      inKey = false;
    } else if (character === ',') {
      inKey = open.at(-1) === '{';
    } else if ((character === '[' || character === '{') && !inKey) {
      open.push(character);
      inKey = character === '{';
    } else if (character === ']' || character === '}') {
      if (open.pop() !== undefined) inKey = false;
    } else if ((end = skip(text, inKey ? KEY_WORD : VALUE_WORDS, start)) > start) {
      const key = skip(text, KEY_GOES_ON, end) > end ? BARE_KEY.key : BARE_KEY.markup;
      yield { start, end, position: inKey ? key : BARE_VALUE };
    }
  }
}

/** Where the numbers, booleans and dates of a document are. */
export function bareValues(text: string): Span[] {
  return [...toml(text, [])].filter(({ position }) => position === BARE_VALUE);
}
