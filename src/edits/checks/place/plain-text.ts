// A file that no format claims gets its values pasted. This finds the values that almost any reader would get wrong.

import { isDockerfile } from '../../../formats/identify.js';
import { CLUE_LENGTH } from '../../../formats/slot.js';
import { isNginx } from '../../../placeholders/nginx.js';
import type { Warning } from '../../../values/codes.js';
import { lineAfter, type Span, SpanCursor } from '../../../values/span.js';
import { warningAt, type FindingAt } from '../../shared/outcome.js';
import type { Passage } from '../../shared/passage.js';
import type { SlotEdit } from '../../shared/write-slot.js';

/** The quote that a place lies in, if any. */
type Quote = '"' | "'" | undefined;

/** A kind of file whose reader acts on some characters, which a secret therefore must not hold. */
interface ConsumingProgram {
  /** As messages name it. */
  readonly reader: string;
  readonly claims: (name: string, text: string) => boolean;
  /** Set if only double quotes count, and may hold line breaks. */
  readonly hasFields?: boolean;
  /** The characters that it acts on at a place. `line` is its line up to there, with the lines that go on into that. */
  readonly special: (quote: Quote, line: string) => RegExp | undefined;
}

/** The settings of a systemd unit whose value is a list of words. */
const SPLITS_WORDS =
  /^(?:Exec\w+|\w*Environment|\w+(?:Paths|Director(?:y|ies))(?<!WorkingDirectory|RootDirectory)|Wants|Requires|Requisite|BindsTo|PartOf|Conflicts|Before|After|OnFailure|\w+By|Alias|Also|Documentation|SupplementaryGroups|\w+Args|Exec|Label|Annotation)$/;

/** A line that is no setting may be a part of one that splits. */
function splitsWords(line: string): boolean {
  const setting = /^\s*([\w-]+)\s*=/.exec(line)?.[1];
  return setting === undefined || SPLITS_WORDS.test(setting);
}

/** A place's line up to it, after the lines that end in a backslash and so go on into that. */
function logicalLineBefore(text: string, offset: number): string {
  const lines = text.slice(Math.max(offset - REACH, 0), offset).split(/\r?\n/);
  return lines.slice(lines.slice(0, -1).findLastIndex((line) => !line.endsWith('\\')) + 1).join('\n');
}

const PROGRAMS: readonly ConsumingProgram[] = [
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
    special: (quote, line) => (quote === undefined && splitsWords(line) ? /[% ]/ : /%/),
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
  /** The quotes of which an odd number precede the offset on its line, the outermost first. */
  #open: NonNullable<Quote>[] = [];
  #passed = 0;

  constructor(private readonly text: string) {}

  at({ start, end }: Span): readonly NonNullable<Quote>[] {
    for (const [mark] of this.text.slice(this.#passed, start).matchAll(/\\.|["'\r\n]/g)) {
      if (mark === '"' || mark === "'") {
        this.#open = this.#open.includes(mark) ? this.#open.filter((quote) => quote !== mark) : [...this.#open, mark];
      } else if (mark.length === 1) {
        this.#open = [];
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

/** A warning for each of the edits whose value would be misread. */
export function checkText({ file, text, spans, offsetInFile }: Passage, allEdits: readonly SlotEdit[]): FindingAt[] {
  const edits = allEdits.filter(mayBeMisread);
  if (edits.length === 0) return [];
  const findings: FindingAt[] = [];
  const reader = PROGRAMS.find(({ claims }) => claims(file.name, file.head(CLUE_LENGTH)));
  const quotes = new OpenQuotes(text);
  const cursor = new SpanCursor(spans);
  for (const edit of edits) {
    const open = quotes.at(edit).filter((quote) => !reader?.hasFields || quote === '"');
    const value = reader?.hasFields ? edit.content.replace(/[\r\n]/g, '') : edit.content;
    const special = edit.writes?.secrets.length
      ? reader?.special(open[0], logicalLineBefore(text, edit.start))
      : undefined;
    let warning: Warning | undefined;
    if (open.some((quote) => endsQuotes(value, quote))) warning = { code: 'ends-quotes' };
    else if (special?.test(edit.content)) warning = { code: 'secret-as-syntax', detail: reader?.reader };
    const span = spans[cursor.indexFrom(edit.start)];
    if (warning !== undefined)
      findings.push(warningAt(offsetInFile(edit.start), span?.tag.name ?? '', warning, span?.line));
  }
  return findings;
}
