import { anyValueHas, type Escape, type Parts, paste, preview, render, unquoted, type Writer } from '../parts.js';
import type { Position } from '../slot.js';
import { afterBackslash, readEscapes } from '../syntax/escapes.js';
import { cannotHold, needsFilter } from '../syntax/positions.js';
import type { Frame, Heredoc, Kind } from './nesting.js';
import { closeVariable, escapeInDoubleQuotes, readDoubleQuoted } from './words.js';

/** A character that may mean something in some position. */
const SPECIAL = /[^\w@%+=:,./-]/;
const RESERVED = /^(?:if|then|elif|else|fi|case|in|esac|for|select|while|until|do|done|function|time|coproc)$/;
const EXPANDS = /[`]|\$[\w{([@*#?$!-]|\\(?:[$`\\\n]|$)/;
const MISREAD_IN_DOUBLE = new RegExp(`"|${EXPANDS.source}`);
const ASSIGN_FIRST = 'Assign the placeholder to a variable on a line of its own, and use that here';

const escapeInSingleQuotes = (text: string): string => text.replaceAll("'", "'\\''");

/** Writes values where `$` expands. A `$NAME` right before a value gets braces, so that the value does not lengthen it. */
function renderLive(parts: Parts, escape: Escape): ReturnType<Writer> {
  const own = parts.own.map((text, index) => {
    const insert = parts.inserts[index];
    const mayJoin = insert?.isVerbatim === false && (text.endsWith('$') || /^(?:\w|$)/.test(insert.text));
    return mayJoin ? closeVariable(text) : text;
  });
  return render(parts, afterBackslash(escape), own);
}

/** Whether a value of harmless characters would still change how the words around it are read. */
function joinsSyntax(text: string, before: string, after: string): boolean {
  const startsWord = /(?:^|[\s;&|)])$/.test(before);
  if (text === '') return !/[\w=/.-]$/.test(before);
  if (startsWord && (RESERVED.test(text) || /^\w+\+?=/.test(text) || /^\d+[<>]/.test(text + after))) return true;
  return /\{[^\s}]*$/.test(before) && /,|\.\./.test(text);
}

const quoteWord: Escape = (text, before, after) =>
  SPECIAL.test(text) || joinsSyntax(text, before, after) ? `'${escapeInSingleQuotes(text)}'` : text;

/** bash evaluates the subscript of `list[…]=`, quotes or not. */
function checkSubscripts({ own, inserts }: Parts): void {
  let isOpen = false;
  inserts.forEach(({ text, isVerbatim }, index) => {
    const before = own[index] ?? '';
    isOpen = /\w\[[^\]]*$/.test(before) || (isOpen && !before.includes(']'));
    if (isOpen && !isVerbatim && SPECIAL.test(text))
      throw cannotHold('The value needs quotes, and they do not work in the subscript of an array', ASSIGN_FIRST);
  });
}

const writeBare: Writer = (parts) => {
  checkSubscripts(parts);
  const { own, forms } = renderLive(unquoted(parts), quoteWord);
  // What `shellquote` gave is one word already, and keeps its bytes.
  const kept = parts.inserts.map((insert, index) => {
    const isWord = insert.unquoted !== undefined && insert.text.startsWith("'") && !own[index]?.endsWith('\\');
    return isWord ? insert.text : (forms[index] ?? '');
  });
  return { own, forms: kept };
};

function position(write: Writer, more: Pick<Position, 'misreads' | 'unescape'> = {}): Position {
  const checked: Writer = (parts) => {
    if (anyValueHas(parts, /\0/)) throw needsFilter('A script cannot hold NUL', 'Remove it, or add the base64 filter');
    return write(parts);
  };
  return { role: 'value', write: checked, ...more };
}

/** A place where only a value that needs no quoting is exact. */
function plainOnly(special: RegExp, where: string, remedy: string, misreads?: RegExp): Position {
  const write: Writer = (parts) => {
    if (!anyValueHas(parts, special)) return renderLive(parts, (text) => text);
    throw cannotHold(`The value needs quotes, and they do not work reliably ${where}`, remedy);
  };
  return position(write, { misreads });
}

export const UNREAD: Position = plainOnly(
  SPECIAL,
  "in a here-document's delimiter, or in a script that leaves a quote or bracket open",
  'Correct the script or the value',
);
const IN_EXPANSION = plainOnly(SPECIAL, 'inside ${...} or backticks', ASSIGN_FIRST);
const IN_QUOTED_EXPANSION = plainOnly(
  SPECIAL,
  'inside ${...}',
  ASSIGN_FIRST,
  new RegExp(`['}]|${MISREAD_IN_DOUBLE.source}`),
);
const DOLLAR_QUOTED_MEANINGS: Readonly<Record<string, string>> = { a: '\x07', e: '\x1B', E: '\x1B', v: '\v' };

/** Reads the inside of `$'…'` (the Bash manual, "ANSI-C Quoting"). A backslash before any other character stays. */
function readDollarQuoted(source: string): string {
  return source.replace(/\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[abeEfnrtv\\'"?])/g, (escape) =>
    /^\\\d/.test(escape)
      ? String.fromCharCode(parseInt(escape.slice(1), 8))
      : (DOLLAR_QUOTED_MEANINGS[escape.charAt(1)] ?? readEscapes(escape)),
  );
}

const LITERAL_LINE = position(paste, { misreads: /\n/ });

export const BARE: Position = position(writeBare, { unescape: (source) => source.replace(/\\(.)/g, '$1') });

const POSITIONS: Readonly<Record<Kind, Position>> = {
  code: BARE,
  single: position((parts) => render(parts, escapeInSingleQuotes), { misreads: /'/ }),
  double: position((parts) => renderLive(parts, escapeInDoubleQuotes), {
    misreads: MISREAD_IN_DOUBLE,
    unescape: readDoubleQuoted,
  }),
  // A shell without $'…' would take \' for the end of its quotes.
  escaped: position(
    (parts) =>
      render(
        parts,
        afterBackslash((text) => text.replaceAll('\\', '\\\\').replaceAll("'", '\\x27')),
      ),
    { misreads: /['\\]/, unescape: readDollarQuoted },
  ),
  heredoc: position((parts) => renderLive(parts, (text) => text.replace(/[$`\\]/g, '\\$&')), {
    misreads: new RegExp(`\n|${EXPANDS.source}`),
    unescape: (source) => source.replace(/\\([$`\\])/g, '$1'),
  }),
  default: IN_EXPANSION,
  backticks: IN_EXPANSION,
  parameter: plainOnly(/[^\w.-]/, 'in a pattern or offset inside ${...}', ASSIGN_FIRST),
  arithmetic: plainOnly(/^(?!-?\d+$)/, 'in arithmetic', 'Give it a whole number'),
};

/** A here-document ends at its delimiter's line, whatever is open in it. Inside `$(…)`, bash ends it at `EOF)` too. */
function inHeredoc(inner: Position, { delimiter, stripsTabs }: Heredoc): Position {
  const isEnd = (line: string): boolean => line === delimiter || (line.startsWith(delimiter) && line.includes(')'));
  const write: Writer = (parts) => {
    const written = inner.write(parts);
    const lines = preview(parts, written).split('\n');
    if (lines.some((line) => isEnd(stripsTabs ? line.replace(/^\t+/, '') : line)))
      throw cannotHold('A line of the value would end the here-document', 'Give the here-document another delimiter');
    if (stripsTabs && losesTab(parts))
      throw cannotHold('<<- would take a tab from the start of a line of the value', 'Use << with no dash');
    return written;
  };
  return { ...inner, write };
}

function losesTab(parts: Parts): boolean {
  const marked = render(parts, (text, before) =>
    /(?:^|\n)\t*$/.test(before) && text.startsWith('\t') ? `\n${text}` : text,
  );
  return marked.forms.some((form, index) => !parts.inserts[index]?.isVerbatim && form.includes('\n\t'));
}

const ENDS_DOUBLE_QUOTES = new RegExp(`${MISREAD_IN_DOUBLE.source}|\\$$|\\\\\\}`);
const ENDS_QUOTED_DEFAULT = new RegExp(`['{}]|${ENDS_DOUBLE_QUOTES.source}`);

/** In `"${A:-…}"`, `${A:-"…"}` and `${A:-'…'}`. Shells differ on escapes there, so a value that needs none is exact. */
const IN_DEFAULT: Readonly<Partial<Record<Kind, Position>>> = {
  default: plainOnly(ENDS_QUOTED_DEFAULT, 'inside ${...}', ASSIGN_FIRST, ENDS_QUOTED_DEFAULT),
  double: plainOnly(ENDS_DOUBLE_QUOTES, 'inside ${...}', ASSIGN_FIRST, ENDS_DOUBLE_QUOTES),
  single: plainOnly(/'/, 'inside ${...}', ASSIGN_FIRST, /'/),
};

/** Whether only defaults and quotes lie between a frame and the nearest code. */
function isOnlyInDefaults(frame: Frame): boolean {
  let at: Frame | undefined = frame;
  while (at !== undefined && (at.kind in IN_DEFAULT || at.kind === 'heredoc')) at = at.outer;
  return at?.kind === 'code';
}

function expansionPosition(frame: Frame): Position {
  if (!frame.isQuoted) return IN_EXPANSION;
  return (isOnlyInDefaults(frame) ? IN_DEFAULT[frame.kind] : undefined) ?? IN_QUOTED_EXPANSION;
}

export function positionIn(frame: Frame): Position {
  const { kind, heredoc, isUnsure } = frame;
  const isInExpansion = kind === 'default' || (isUnsure && kind !== 'arithmetic' && kind !== 'parameter');
  const own = isInExpansion ? expansionPosition(frame) : POSITIONS[kind];
  if (heredoc === undefined) return own;
  return inHeredoc(heredoc.isLiteral ? LITERAL_LINE : own, heredoc);
}
