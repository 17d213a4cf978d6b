// A file that no format claims gets its values pasted. This finds the values that almost any reader would get wrong.

import { isDockerfile } from '../../formats/identify.js';
import { CLUE_LENGTH } from '../../formats/slot.js';
import { isNginx } from '../../placeholders/nginx.js';
import type { Doubt } from '../../values/codes.js';
import { lineAfter, type Span, SpanCursor } from '../../values/span.js';
import { doubtAt, type FindingAt } from './outcome.js';
import type { Passage } from './passage.js';
import type { SlotEdit } from './write-slot.js';

/** The quote that a place lies in, if any. */
type Quote = '"' | "'" | undefined;

/** A kind of file whose reader acts on some characters, which a secret therefore must not hold. */
interface TextReader {
  /** As messages name it. */
  readonly reader: string;
  readonly claims: (name: string, text: string) => boolean;
  /** Set if only double quotes count, and may hold line breaks. */
  readonly hasFields?: boolean;
  /** The characters that it acts on at a place. `line` is the start of the place's line. */
  readonly special: (quote: Quote, line: string) => RegExp | undefined;
}

const READERS: readonly TextReader[] = [
  {
    // The GNU make manual, 3.1 and 6.1. In a recipe, `#` goes to the shell.
    reader: 'make',
    claims: (name) => /^(?:gnu)?makefile(?:$|\.)|\.(?:mk|mak|make)$/.test(name),
    special: (quote, line) => (quote !== undefined && line.startsWith('\t') ? /\$/ : /[$#]/),
  },
  {
    // The Dockerfile reference, "Environment replacement".
    reader: 'Docker',
    claims: isDockerfile,
    special: (quote) => (quote === "'" ? undefined : /\$/),
  },
  {
    // nginx has no escape for `$`, in quotes or outside them.
    reader: 'nginx',
    claims: isNginx,
    special: () => /\$/,
  },
  {
    // systemd.unit(5), "Specifiers", and systemd.syntax(7), "Quoting".
    reader: 'systemd',
    claims: (name) => /\.(?:service|socket|timer|mount|target|container)$/.test(name),
    special: (quote) => (quote === undefined ? /[% ]/ : /%/),
  },
  {
    // RFC 4180, section 2.
    reader: 'a CSV reader',
    hasFields: true,
    claims: (name) => name.endsWith('.csv'),
    special: (quote) => (quote === '"' ? /"/ : /[,"\r\n]/),
  },
];

/** Tells which quotes are open at ascending offsets of a text. */
class OpenQuotes {
  /** Where the current line starts. */
  lineStart = 0;
  /** The quotes of which an odd number precede the offset on its line, the outermost first. */
  #open: NonNullable<Quote>[] = [];
  #passed = 0;

  constructor(private readonly text: string) {}

  at({ start, end }: Span): readonly NonNullable<Quote>[] {
    for (const { 0: mark, index } of this.text.slice(this.#passed, start).matchAll(/\\.|["'\r\n]/g)) {
      if (mark === '"' || mark === "'") {
        this.#open = this.#open.includes(mark) ? this.#open.filter((quote) => quote !== mark) : [...this.#open, mark];
      } else if (mark.length === 1) {
        this.#open = [];
        this.lineStart = this.#passed + index + 1;
      }
    }
    this.#passed = end;
    const rest = lineAfter(this.text, end, REACH);
    return this.#open.filter((quote) => rest.includes(quote));
  }
}

/** A closing quote is looked for within so many characters. */
const REACH = 4096;

/** A quote after a backslash, or a doubled one, has been escaped by hand. */
function endsQuotes(value: string, quote: string): boolean {
  return (
    /[\r\n]/.test(value) ||
    value
      .replace(/\\./g, '')
      .replaceAll(quote + quote, '')
      .includes(quote)
  );
}

function mayBeMisread({ writes }: SlotEdit): boolean {
  return writes?.isVerbatim === false && (writes.secrets.length > 0 || /["'\r\n]/.test(writes.text));
}

/** A doubt for each of the edits whose value would be misread. */
export function checkText({ file, text, spans, offsetInFile }: Passage, allEdits: readonly SlotEdit[]): FindingAt[] {
  const edits = allEdits.filter(mayBeMisread);
  if (edits.length === 0) return [];
  const findings: FindingAt[] = [];
  const reader = READERS.find(({ claims }) => claims(file.name, file.head(CLUE_LENGTH)));
  const quotes = new OpenQuotes(text);
  const cursor = new SpanCursor(spans);
  for (const edit of edits) {
    const open = quotes.at(edit).filter((quote) => !reader?.hasFields || quote === '"');
    const value = reader?.hasFields ? edit.content.replace(/[\r\n]/g, '') : edit.content;
    const special = edit.writes?.secrets.length
      ? reader?.special(open[0], text.slice(quotes.lineStart, quotes.lineStart + 1))
      : undefined;
    let doubt: Doubt | undefined;
    if (open.some((quote) => endsQuotes(value, quote))) doubt = { code: 'ends-quotes' };
    else if (special?.test(edit.content)) doubt = { code: 'secret-as-syntax', detail: reader?.reader };
    const span = spans[cursor.indexFrom(edit.start)];
    if (doubt !== undefined) findings.push(doubtAt(offsetInFile(edit.start), span?.tag.name ?? '', doubt, span?.line));
  }
  return findings;
}
