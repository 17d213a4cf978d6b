import { type Span, SpanCursor } from '../../values/span.js';
import { anyValueHas } from '../parts.js';
import type { FileContext, Position, Slot } from '../slot.js';
import { mask, nextSignificant } from '../syntax/lexing.js';
import { cannotHold, FOREIGN } from '../syntax/positions.js';
import { wrapping } from '../syntax/second-reader.js';
import { type Positions, positionsOf } from './positions.js';
import { ScriptScanner, type ScriptToken } from './scanner.js';

const IN_FILE = positionsOf(false);
const IN_HTML = positionsOf(true);

const isShift = (source: string, { start }: Span): boolean => source.startsWith('<<', start);

/** What may turn out to be code keeps the parts that decide how the rest is read. */
function* hiddenParts(source: string, placeholders: readonly Span[]): Generator<Span> {
  for (const span of placeholders) {
    const { start, end } = span;
    if (isShift(source, span)) {
      yield { start, end: start + 2 };
      yield { start: Math.max(start + 2, end - 2), end };
    } else if (!source.startsWith('={{', start - 1) || isBalanced(source.slice(start, end))) {
      yield span;
    }
  }
}

function isBalanced(code: string): boolean {
  return code.replace(/[^([{]/g, '').length === code.replace(/[^)\]}]/g, '').length;
}

function positionOf({ type, start, end, previous }: ScriptToken, text: string, positions: Positions): Position {
  if (type === 'jsxObject') return FOREIGN;
  if (type === 'member') return positions.member;
  if (type !== 'string' && type !== 'word') return positions[type];

  const next = nextSignificant(text, end);
  const isKey = text[next] === ':' && (previous === '{' || previous === ',');
  if (type === 'string') return (text[start] === '"' ? positions.double : positions.single)[isKey ? 'key' : 'value'];
  if (previous === '.') return positions.member;
  if (isKey) return positions.key;
  if (text[next] === '.' || text.startsWith('**', next)) return positions.receiver;
  return ['=>', '-', ';', ''].includes(previous) ? positions.operand : positions.code;
}

/** Takes only the values that are written alike in a string and outside one. */
const afterAmbiguousSlash = wrapping((write) => (parts) => {
  const written = write(parts);
  const isEscaped = written.forms.some((form, index) => form !== parts.inserts[index]?.text);
  if (!isEscaped && !anyValueHas(parts, /["'`]/)) return written;
  throw cannotHold(
    'The value needs escaping, and a / before it may either divide or start a regular expression',
    'Put parentheses around the regular expression, or around what the / divides',
  );
});

function* slotsOf(
  source: string,
  placeholders: readonly Span[],
  positions: Positions,
  hasJsx: boolean,
): Generator<Slot> {
  const text = mask(source, hiddenParts(source, placeholders));
  const scanner = new ScriptScanner(text, placeholders, hasJsx);
  const cursor = new SpanCursor(placeholders);
  for (let token = scanner.next(); token !== undefined; token = scanner.next()) {
    const inCode = token.type === 'word' || token.type === 'member' ? cursor.within(token) : [];
    if (inCode.some((span) => isShift(source, span))) {
      for (const span of inCode) {
        yield { start: span.start, end: span.end, position: isShift(source, span) ? FOREIGN : positions.code };
      }
    } else {
      const position = positionOf(token, text, positions);
      yield { start: token.start, end: token.end, position: token.isUnsure ? afterAmbiguousSlash(position) : position };
    }
  }
}

/** In a `.ts` file, `<T>` is a cast and never an element. */
export function script(source: string, placeholders: readonly Span[], { name }: FileContext): Iterable<Slot> {
  return slotsOf(source, placeholders, IN_FILE, !/\.[cm]?ts$/.test(name));
}

/** The inside of HTML's `<script>`. */
export function scriptElement(source: string, placeholders: readonly Span[]): Iterable<Slot> {
  return slotsOf(source, placeholders, IN_HTML, false);
}
