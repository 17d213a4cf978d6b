// A heading names the files to which the lines under it apply:
//
//   package.json, charts/*/Chart.yaml:
//     version={{v}}

import { Failure } from '../values/failure.js';
import { jsonOverLines } from '../values/json-lines.js';
import { INPUTS, type LineInput, type LineRules } from './declared.js';
import type { TypedDelimiters } from './delimiter-list.js';
import { lineLabel } from './labels.js';

export interface Heading {
  /** Its globs, without the colon. */
  readonly text: string;
  /** Starts each message about it. */
  readonly label: string;
  /** The first line under it. */
  readonly firstLine: string;
}

/** A line of an input such as `set`, without its indentation. An entry of several lines counts as one. */
export interface TypedLine {
  readonly text: string;
  readonly label: string;
  readonly heading: Heading | undefined;
  /** Set if it starts with `#`, unless its input's rules make it count. */
  readonly isComment: boolean;
  /** Which of the input's texts it is in. A flag of the command line gives one each time. */
  readonly which: number;
}

interface IndentedLine extends Omit<TypedLine, 'heading'> {
  readonly indent: number;
}

/** Where a line's JSON value may start. */
const JSON_START = /[=:]\s*(?=[[{])/g;

export function hasPlaceholder(text: string, delimiters: readonly TypedDelimiters[]): boolean {
  return delimiters.some(({ unquoted, ...typed }) => {
    const { start, end } = unquoted ?? typed;
    const at = text.indexOf(start);
    return at >= 0 && text.includes(end, at + start.length);
  });
}

/** The index of the last line of the JSON value that starts in a line. */
function endOfValue(lines: readonly string[], index: number): number {
  const line = lines[index] ?? '';
  if (line.trimStart().startsWith('#')) return index;
  const starts = [...line.matchAll(JSON_START)].slice(0, 2).map((found) => found.index + found[0].length);
  return Math.max(index, ...starts.map((start) => jsonOverLines(line.slice(start), lines, index)?.last ?? index));
}

/** After a final `=>`: the index of the last of the lines that are indented further. */
function endOfBlock(lines: readonly string[], index: number): number {
  const indentOf = (at: number): number => (lines[at] ?? '').search(/\S/);
  if (!/\s=>\s*$/.test(lines[index] ?? '')) return index;
  let last = index;
  for (let next = index + 1; next < lines.length && (indentOf(next) < 0 || indentOf(next) > indentOf(index)); next++)
    if (indentOf(next) >= 0) last = next;
  return last;
}

/** Gives the index of the last line of the entry that starts in a line. */
const ENDS: Readonly<Record<LineRules['goesOnWith'], (lines: readonly string[], index: number) => number>> = {
  nothing: (_, index) => index,
  json: endOfValue,
  indentation: endOfBlock,
};

const HASH_COUNTS: Readonly<Record<LineRules['hashCountsWith'], typeof hasPlaceholder>> = {
  nothing: () => false,
  placeholder: hasPlaceholder,
  arrow: (text) => text.includes('=>'),
};

function indentedLines(
  input: LineInput,
  texts: readonly unknown[],
  delimiters: readonly TypedDelimiters[],
): IndentedLine[] {
  const { goesOnWith, hashCountsWith } = INPUTS[input].lines;
  return texts.flatMap((given, which) => {
    const lines = typeof given === 'string' ? given.replace(/^\uFEFF/, '').split(/\r\n?|\n/) : [];
    const found: IndentedLine[] = [];
    for (let index = 0, last; index < lines.length; index = last + 1) {
      last = ENDS[goesOnWith](lines, index);
      const indented = lines.slice(index, last + 1).join('\n');
      const text = indented.trimStart();
      const isComment = text.startsWith('#') && !HASH_COUNTS[hashCountsWith](text, delimiters);
      const label = lineLabel(input, texts, which, index);
      if (text !== '') found.push({ text, label, indent: indented.length - text.length, which, isComment });
    }
    return found;
  });
}

/** The error for keys that are nested as in YAML. `keys` end in their colons. */
export function nestedAsYaml(label: string, keys: readonly string[], line: string): Failure {
  const path = [...keys, /^[\w.-]*/.exec(line)?.[0] || 'KEY'].map((key) => key.replace(/:\s*$/, '')).join('.');
  return new Failure(
    'bad-input',
    `${label}: These keys are nested as in YAML, but a line that ends in a colon names files. Write the whole path on one line, as in ${path}=VALUE in set.`,
  );
}

/**
 * The lines of an input. `texts` has an entry for each time that it was given. A heading that is all of one such text,
 * as a flag of the command line may be, reaches into the texts after it.
 */
export function readTypedLines(
  input: LineInput,
  texts: readonly unknown[],
  delimiters: readonly TypedDelimiters[],
): TypedLine[] {
  const lines = indentedLines(input, texts, delimiters);
  const content = lines.filter(({ isComment }) => !isComment);
  const isUnder = (heading: IndentedLine, line: IndentedLine | undefined): boolean =>
    line !== undefined &&
    line.indent > heading.indent &&
    (line.which === heading.which || String(texts[heading.which]).trim() === heading.text.trim());
  const isHeading = (index: number): boolean => {
    const line = content[index];
    const text = line?.text.trimEnd() ?? '';
    const globs = withoutFolderName(text).replace(' => ', ' ');
    const hasShape = text.endsWith(':') && !/=|: /.test(globs) && !hasPlaceholder(globs, delimiters);
    if (line === undefined || !hasShape || !isUnder(line, content[index + 1])) return false;
    if (!text.includes(' => ')) return true;
    throw new Failure('bad-input', `${line.label}: A heading takes no =>. Give the file its target in files.`);
  };

  const typed: TypedLine[] = [];
  let open: { readonly line: IndentedLine; readonly heading: Heading } | undefined;
  let index = -1;
  for (const line of lines) {
    const { text, label, which, isComment } = line;
    if (!isComment) index++;
    if (!isComment && open !== undefined && !isUnder(open.line, line)) open = undefined;
    if (isComment || !isHeading(index)) {
      typed.push({ text, label, isComment, which, heading: open?.heading });
    } else if (open === undefined) {
      open = {
        line,
        heading: { text: text.trimEnd().slice(0, -1).trim(), label, firstLine: content[index + 1]?.text ?? '' },
      };
    } else {
      const keys = isKeyLike(open.heading) ? [open.heading.text] : [];
      for (; isHeading(index); index++) keys.push(content[index]?.text ?? '');
      throw nestedAsYaml(label, keys, content[index]?.text ?? '');
    }
  }
  return typed;
}

const FOLDER_NAME = /(?<=^|[,;!] ?)\$(?:\{\w+\}|\w+|env:\w+)(?=[\\/])/g;

/** A path of a heading may start with `$HOME/` or its like, which is no placeholder whatever the delimiters are. */
export function withoutFolderName(text: string): string {
  return text.replace(FOLDER_NAME, '');
}

/** Whether a heading is one word, as a key of YAML is. */
export function isKeyLike({ text }: Heading): boolean {
  return /^[\w-]+$/.test(text);
}
