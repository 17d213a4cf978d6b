import jsTokens, { type JSXToken, type Token } from 'js-tokens';
import { InfillError } from '../../values/error.js';
import type { Format, Position, Slot } from '../slot.js';
import type { Span } from '../../placeholders/scanner.js';
import { mask, nextSignificant } from '../syntax/lexing.js';
import { FOREIGN } from '../syntax/positions.js';
import { positionsOf, type Positions } from './positions.js';

interface Dialect {
  readonly jsx: boolean;
  readonly inHtml: boolean;
}

const INSIGNIFICANT = /^(?:WhiteSpace|LineTerminatorSequence|\w+Comment)$/;
/** `<T,>`, `<T extends U>` and `<T>(` open type parameters, not an element. */
const TYPE_PARAMETERS = /<(?=\w+\s*(?:,|extends\s)|[A-Z]>\()/g;

const isShift = (source: string, { start }: Span): boolean => source.startsWith('<<', start);

/** What may turn out to be code keeps the parts that decide how the rest is read. */
function* hiddenParts(source: string, placeholders: readonly Span[]): Generator<Span> {
  for (const span of placeholders) {
    const { start, end } = span;
    if (isShift(source, span)) {
      yield* [
        { start, end: start + 2 },
        { start: Math.max(start + 2, end - 2), end },
      ];
    } else if (!source.startsWith('={{', start - 1) || isBalanced(source.slice(start, end))) {
      yield span;
    }
  }
}

function isBalanced(code: string): boolean {
  return code.replace(/[^([{]/g, '').length === code.replace(/[^)\]}]/g, '').length;
}

function* tokensOf(text: string, jsx: boolean): Generator<Token | JSXToken> {
  try {
    yield* jsx ? jsTokens(text.replace(TYPE_PARAMETERS, ' '), { jsx }) : jsTokens(text);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InfillError('A string or comment in this script is too long to read. Move it to a file of its own.');
  }
}

/** The signs on either side of a token. */
interface Neighbours {
  readonly previous: string;
  readonly next: string;
}

function isKey({ previous, next }: Neighbours): boolean {
  return next.startsWith(':') && (previous === '{' || previous === ',');
}

function inCode(positions: Positions, around: Neighbours): Position {
  const { previous, next } = around;
  if (previous === '.' || previous === '?.') return positions.member;
  if (isKey(around)) return positions.key;
  if (next.startsWith('.') || next === '**') return positions.receiver;
  return ['=>', '-', ';', ''].includes(previous) ? positions.operand : positions.code;
}

/** The part of a token that takes values. There is none in an unclosed string, whose real place is unknown. */
function slotOf(token: Token | JSXToken, start: number, positions: Positions, around: Neighbours): Slot | undefined {
  const end = start + token.value.length;
  if ('closed' in token && !token.closed && token.type !== 'MultiLineComment') return undefined;
  switch (token.type) {
    case 'StringLiteral': {
      const roles = token.value.startsWith('"') ? positions.double : positions.single;
      return { start, end, position: isKey(around) ? roles.key : roles.value };
    }
    case 'NoSubstitutionTemplate':
    case 'TemplateTail':
      return { start: start + 1, end: end - 1, position: positions.template };
    case 'TemplateHead':
    case 'TemplateMiddle':
      return { start: start + 1, end: end - 2, position: positions.template };
    case 'RegularExpressionLiteral':
      return { start: start + 1, end: start + token.value.lastIndexOf('/'), position: positions.regex };
    case 'MultiLineComment':
      return { start, end, position: positions.blockComment };
    case 'SingleLineComment':
    case 'HashbangComment':
      return { start, end, position: positions.lineComment };
    case 'JSXText':
      return { start, end, position: positions.jsxText };
    case 'JSXString':
      return { start: start + 1, end: end - 1, position: positions.jsxString };
    case 'JSXIdentifier':
      return { start, end, position: around.previous === '=' ? FOREIGN : positions.member };
    case 'IdentifierName':
      return { start, end, position: inCode(positions, around) };
    case 'PrivateIdentifier':
      return { start: start + 1, end, position: positions.member };
    default:
      return { start, end, position: FOREIGN };
  }
}

function dialect({ jsx, inHtml }: Dialect): Format {
  const positions = positionsOf(inHtml);
  return function* (source, placeholders) {
    const text = mask(source, hiddenParts(source, placeholders));
    let previous = '';
    let index = 0;
    let end = 0;
    for (const token of tokensOf(text, jsx)) {
      const start = end;
      end += token.value.length;
      const first = index;
      while ((placeholders[index]?.start ?? Infinity) < end) index++;
      if (index > first) {
        const next = nextSignificant(text, end);
        const around = { previous, next: text.slice(next, next + 2) };
        const inside = placeholders.slice(first, index);
        if (/Identifier|Numeric/.test(token.type) && inside.some((span) => isShift(source, span))) {
          for (const span of inside) yield { ...span, position: isShift(source, span) ? FOREIGN : positions.code };
        } else {
          const slot = slotOf(token, start, positions, around);
          if (slot !== undefined) yield slot;
        }
      }
      if (!INSIGNIFICANT.test(token.type)) previous = token.value;
    }
  };
}

export const javascript: Format = dialect({ jsx: true, inHtml: false });
/** In a `.ts` file, `<T>` is a cast and never an element. */
export const typescript: Format = dialect({ jsx: false, inHtml: false });
export const scriptElement: Format = dialect({ jsx: false, inHtml: true });
