import { VALUE, type Content } from '../parts.js';
import type { Position, Slot } from '../slot.js';
import type { Span } from '../../placeholders/scanner.js';
import { afterBackslash } from '../syntax/escapes.js';
import { find, findUnescaped, lineEnd, mask, skip, skipSpace } from '../syntax/lexing.js';
import { cannotHold, inRoles, LINE_COMMENT, restricted } from '../syntax/positions.js';

type Quote = '' | "'" | '"';

/** What a shell, Compose and dotenv all read as it stands, for each kind of quotes. */
const AGREED: Readonly<Record<Quote, (text: string) => boolean>> = {
  '': (text) => !/[^\p{L}\p{M}\p{N}_@%+=:,./-]/u.test(text),
  "'": (text) => !/['\r]|\\$/.test(text),
  '"': (text) => !/["$`\\\r]/.test(text),
};

const DISAGREEMENT =
  'No quoting of this value reads the same in a shell, Compose and dotenv, so it is written for a shell. ' +
  'For another reader, add the base64 filter and decode it there.';

const escapeForShell = (text: string): string => text.replace(/["$`\\]/g, '\\$&');

/** The template's own text is literal, so the value as a whole can take any quotes. */
function writeLiteral(content: Content, own: Quote): string {
  const whole = content.render(undefined, undefined, 'x');
  const quote = ([own, "'", '"'] as const).find((kind) => AGREED[kind](whole));
  if (quote !== undefined) return quote + content.render() + quote;
  content.warning = DISAGREEMENT;
  return `"${content.render(escapeForShell, escapeForShell(content.template))}"`;
}

/** The template's own text holds `$VAR` or escapes, which must stay alive: single quotes are out. */
function writeLive(content: Content, own: Quote): string {
  const template = content.template
    .replace(new RegExp(`(?<!\\\\)\\$(\\w+)(?=${VALUE})`, 'g'), '${$1}')
    .replace(new RegExp(`(?<!\\\\)\\$(?=${VALUE})`, 'g'), '\\$');
  const { texts } = content;
  if (texts.every(AGREED['']))
    return (
      own +
      content.render(
        afterBackslash((text) => text),
        template,
      ) +
      own
    );
  const nested =
    /\$\(|(?<!\\)`/.test(template) ||
    template
      .split('${')
      .slice(1)
      .some((rest) => rest.split('}', 1)[0]?.includes(VALUE));
  if (nested || (own === '' && /["'\\]/.test(content.template))) {
    throw cannotHold(
      'The value needs quotes, and none can be added inside $(…), ${…} or a mix of quotes',
      'Give the placeholder a variable of its own',
    );
  }
  if (!texts.every(AGREED['"'])) content.warning = DISAGREEMENT;
  return `"${content.render(afterBackslash(escapeForShell), template)}"`;
}

function value(own: Quote, live?: RegExp): Position {
  const write = (content: Content): string => {
    if (content.texts.some((text) => text.includes('\0'))) {
      throw cannotHold('An environment variable cannot hold a NUL character', 'Remove it, or add the base64 filter');
    }
    return live?.test(content.template) ? writeLive(content, own) : writeLiteral(content, own);
  };
  const unescape = own === '"' ? (source: string): string => source.replace(/\\(["$`\\])/g, '$1') : undefined;
  return { role: 'value', quotes: own.length, write, unescape };
}

const BARE = value('', /\$[\w{(]|`|^["']|^~\//);
const SINGLE = value("'");
const DOUBLE = value('"', new RegExp(`\\$[\\w{($]|\`|\\\\(?!${VALUE})`));
const NAME = inRoles(
  restricted('value', /^(?:export\s+)?[A-Za-z_][\w.-]*$/, 'A variable name holds only letters, digits and _'),
);

const GAP = /[ \t]*/y;
const UP_TO_SIGN = /[^=\r\n]*/y;
const LINE_IS_OVER = /[ \t]*(?:[\r\n#]|$)/y;

/** The text from `start` to a comment or the line's end, without the space after it. */
function bareEnd(text: string, start: number, limit: number): number {
  const comment = text.slice(start - 1, limit).search(/[ \t]#/);
  return start + text.slice(start, comment < 0 ? limit : start + comment).trimEnd().length;
}

function valueAt(text: string, start: number): Slot {
  const quote = text.charAt(start);
  if (quote === '"' || quote === "'") {
    const end = (quote === '"' ? findUnescaped : find)(text, quote, start + 1) + 1;
    LINE_IS_OVER.lastIndex = end;
    if (end <= text.length && LINE_IS_OVER.test(text)) return { start, end, position: quote === '"' ? DOUBLE : SINGLE };
  }
  return { start, end: bareEnd(text, start, lineEnd(text, start)), position: BARE };
}

export function* dotenv(source: string, placeholders: readonly Span[]): Generator<Slot> {
  const text = mask(source, placeholders);
  for (let start = skipSpace(text, 0), end; start < text.length; start = skipSpace(text, end)) {
    const sign = skip(text, UP_TO_SIGN, start);
    if (text[start] === '#' || text[sign] !== '=') {
      end = lineEnd(text, start);
      yield { start, end, position: text[start] === '#' ? LINE_COMMENT : NAME.markup };
      continue;
    }
    yield { start, end: start + text.slice(start, sign).trimEnd().length, position: NAME.key };
    const slot = valueAt(text, skip(text, GAP, sign + 1));
    yield slot;
    end = slot.end;
  }
}
