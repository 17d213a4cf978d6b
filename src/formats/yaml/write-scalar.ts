import type { Content } from '../parts.js';
import type { Position } from '../slot.js';
import type { Notation } from '../../values/serialize.js';
import { afterBackslash, backslashEscape, escapeCodePoints, readEscapes } from '../syntax/escapes.js';
import { maskForeignTags } from './foreign-tags.js';
import { isPlain, readsAsString } from './plain.js';

/** What only double quotes can hold, beside a line feed. YAML 1.1 takes U+0085, U+2028 and U+2029 for line breaks. */
export const UNPRINTABLE = /[\0-\x08\v-\x1F\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/;
const ESCAPED = new RegExp(`["\\\\\\n\\t]|${UNPRINTABLE.source}`, 'g');

function escape(text: string, ascii = false): string {
  const escaped = text.replace(ESCAPED, backslashEscape);
  return ascii ? escapeCodePoints(escaped) : escaped;
}

/** `literal` is the scalar's template as a reader sees it: unescaped and unfolded. */
export function writeDoubleQuoted(content: Content, literal: string): string {
  return `"${content.render((text) => escape(text, content.ascii), escape(literal))}"`;
}

function writeSingleQuoted(content: Content, template: string): string {
  return `'${content.render((text) => text.replaceAll("'", "''"), template)}'`;
}

function fitsSingleQuotes(content: Content): boolean {
  return !content.ascii && !content.texts.some((text) => text.includes('\n') || UNPRINTABLE.test(text));
}

/** What a run of white space means: one line break is a space, and each further one a line feed. */
function fold(space: string, lineFeed: string): string {
  const breaks = space.split(/\r\n?|\n/).length - 1;
  return breaks === 0 ? space : breaks === 1 ? ' ' : lineFeed.repeat(breaks - 1);
}

function unfold(source: string): string {
  return source.replace(/[ \t\r\n]+/g, (space) => fold(space, '\n'));
}

function unfoldEscaped(source: string): string {
  return source.replace(/\\[\r\n][ \t\r\n]*|\\.|[ \t\r\n]+/g, (part) => {
    if (!part.startsWith('\\')) return fold(part, '\\n');
    return /^\\[\r\n]/.test(part) ? fold(part.slice(1), '\\n').trim() : part;
  });
}

/** In a scalar of several lines, folding would eat space at a value's edge, and `---` could start a document. */
function survivesFolding(content: Content): boolean {
  return !/[\r\n]/.test(content.template) || !content.texts.some((text) => /^$|^[ \t.-]|[ \t]$/.test(text));
}

export const DOUBLE_QUOTED: Position = {
  role: 'value',
  quotes: 1,
  unescape: readEscapes,
  write: (content) => {
    const template = survivesFolding(content) ? content.template : unfoldEscaped(content.template);
    return `"${content.render(
      afterBackslash((text) => escape(text, content.ascii)),
      template,
    )}"`;
  },
};

const readSingleQuoted = (source: string): string => unfold(source).replaceAll("''", "'");

export const SINGLE_QUOTED: Position = {
  role: 'value',
  quotes: 1,
  unescape: readSingleQuoted,
  write: (content) =>
    fitsSingleQuotes(content) && survivesFolding(content)
      ? writeSingleQuoted(content, content.template)
      : writeDoubleQuoted(content, readSingleQuoted(content.template)),
};

function notationOf({ ascii }: Content): Notation {
  return {
    string: (text) => `"${escape(text, ascii)}"`,
    // YAML 1.1 reads an exponent only after a fraction, and only with a sign.
    number: (spelling) => spelling.replace(/^(-?\d+)(?=e)/i, '$1.0').replace(/e(?=\d)/i, '$&+'),
    colon: ': ',
    comma: ', ',
  };
}

function writePlainString(content: Content, inFlow: boolean): string {
  const literal = unfold(content.template);
  const whole = content.render(undefined, maskForeignTags(literal).replaceAll('\n', ' '), 'x');
  const fits = fitsSingleQuotes(content);
  if (fits && survivesFolding(content) && isPlain(whole, inFlow) && readsAsString(whole)) return content.render();
  // Single quotes leave the template's own text as it is, which a Helm tag with a string in it needs.
  const keepsSource = fits && /["\\]|\{\{/.test(literal) && !literal.includes('\n');
  return keepsSource ? writeSingleQuoted(content, literal.replaceAll("'", "''")) : writeDoubleQuoted(content, literal);
}

/** A scalar without quotes. Unless it is `typed`, it is a string whatever the value. */
export function plain(inFlow: boolean, typed: boolean): Position {
  const write = (content: Content): string => {
    const { bare, template } = content;
    if (typed && bare !== undefined && typeof bare !== 'string') return content.typed(bare, notationOf(content));
    const isOwnSyntax =
      typed && content.isDefault && (/^(?:["'[{]|[*!][\w!-])/.test(template) || isPlain(template, inFlow));
    return isOwnSyntax ? template : writePlainString(content, inFlow);
  };
  return { role: 'value', write };
}
