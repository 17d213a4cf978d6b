import {
  anyValueHas,
  enclose,
  type Parts,
  paste,
  preview,
  render,
  unquoted,
  type Writer,
  type Written,
} from '../parts.js';
import { closeVariable, escapeInDoubleQuotes } from '../shell/words.js';
import type { Position } from '../slot.js';
import { afterBackslash, readEscapes } from '../syntax/escapes.js';
import { cannotHold, inRoles, needsFilter, restricted, type Roles } from '../syntax/positions.js';

type Quote = '' | "'" | '"';

/** What a shell, Compose and dotenv do not all read as it stands, for each kind of quotes. */
const DISPUTED: Readonly<Record<Quote, RegExp>> = {
  '': /[^\p{L}\p{M}\p{N}_@%+=:,./-]/u,
  "'": /['\r]|\\$/,
  '"': /["$`\\\r]/,
};

function forShellOnly(written: Written): Written {
  return { ...written, warning: { code: 'readers-disagree' } };
}

/** The slot's own text is literal, so the value as a whole can take any quotes. */
function writeLiteral(parts: Parts, ownQuote: Quote): Written {
  const whole = preview(parts);
  // PHP's reader rejects a whole file that has a line break in single quotes.
  const quotes: readonly Quote[] = anyValueHas(parts, /\n/) ? ['"', "'"] : [ownQuote, "'", '"'];
  const quote = quotes.find((kind) => !DISPUTED[kind].test(whole));
  if (quote !== undefined) return enclose(paste(parts), quote);
  return forShellOnly(enclose(render(parts, escapeInDoubleQuotes, parts.own.map(escapeInDoubleQuotes)), '"'));
}

function precedesValue({ inserts }: Parts, index: number): boolean {
  return inserts[index]?.isVerbatim === false;
}

function isInsideExpansion(parts: Parts): boolean {
  let isOpen = false;
  return parts.own.some((text, index) => {
    isOpen = text.includes('}') ? text.lastIndexOf('${') > text.lastIndexOf('}') : isOpen || text.includes('${');
    return /\$\(|(?<!\\)`/.test(text) || (isOpen && precedesValue(parts, index));
  });
}

/** The slot's own text holds `$VAR` or escapes, which must stay alive: single quotes are out. */
function writeLive(parts: Parts, ownQuote: Quote): Written {
  const own = parts.own.map((text, index) => (precedesValue(parts, index) ? closeVariable(text) : text));
  const escaped = render(parts, afterBackslash(escapeInDoubleQuotes), own);
  if (!anyValueHas(parts, DISPUTED[''])) return enclose(escaped, ownQuote);
  if (isInsideExpansion({ ...parts, own }) || (ownQuote === '' && /["'\\]/.test(parts.own.join('')))) {
    throw cannotHold(
      'The value needs quotes, and none can be added inside $(...), ${...} or a mix of quotes',
      'Give the placeholder a variable of its own',
    );
  }
  const quoted = enclose(escaped, '"');
  return anyValueHas(parts, DISPUTED['"']) ? forShellOnly(quoted) : quoted;
}

function value(ownQuote: Quote, isLive: (parts: Parts) => boolean): Position {
  const write: Writer = (given) => {
    const parts = ownQuote === '' ? unquoted(given) : given;
    if (anyValueHas(parts, /\0/)) {
      throw needsFilter('An environment variable cannot hold a NUL character', 'Remove it, or add the base64 filter');
    }
    return isLive(parts) ? writeLive(parts, ownQuote) : writeLiteral(parts, ownQuote);
  };
  const unescape =
    ownQuote === '"' ? (source: string): string => source.replace(/\\[nrt"\\$`]/g, readEscapes) : undefined;
  return { role: 'value', quotes: ownQuote.length, write, unescape };
}

export const BARE: Position = value(
  '',
  ({ own }) => /^["']|^~\//.test(own[0] ?? '') || own.some((text) => /\$[\w{(]|`/.test(text)),
);
export const SINGLE: Position = value("'", () => false);
/** A backslash just before a value is taken for itself. */
export const DOUBLE: Position = value('"', (parts) =>
  parts.own.some(
    (text, index) => /\$[\w{($]|`|\\[^]/.test(text) || (text.endsWith('\\') && !precedesValue(parts, index)),
  ),
);
export const NAME: Roles = inRoles(
  restricted(
    'value',
    /^(?:export\s+)?[A-Za-z_][\w.-]*$/,
    'A variable name holds only letters, digits and _, and starts with no digit',
  ),
);
