import { parseDelimiters, type Delimiters } from '../placeholders/delimiters.js';
import { readEntry } from './typed-list.js';

/** Quotes around a line may be meant as part of its delimiters, so that filling takes them away. */
export interface TypedDelimiters extends Delimiters {
  /** What the line means if no template has its START with the quote. */
  readonly unquoted?: Delimiters;
}

function isValid(text: string): boolean {
  return /^(?:envsubst|\S+(?:\s+\S+){1,2})$/i.test(text);
}

/** Almost any text is a valid entry. This matches one that is a list, or an item of a list. */
const LOOKS_LIKE_LIST = /^- .*[^-]$|^\[["']|\S[,;]\S|\S[,;]$|^envsubst[,;]|^(["']).*\1$/;

function readLine(line: string): TypedDelimiters[] {
  // The reader of lists would take a START such as `#{` for a comment.
  const hidden = line.replace(/#(?!\s)|^#/g, '\0');
  const isLiteral = (text: string): boolean => isValid(text) && !LOOKS_LIKE_LIST.test(text);
  const texts = readEntry(hidden, { isLiteral }).map(({ text }) => text.replaceAll('\0', '#'));
  if (texts.length === 0 || !texts.every(isValid)) return [parseDelimiters(line)];
  const entries = texts.map((text) => parseDelimiters(text));
  const isQuoted = /^(["']).*\1$/.test(line) && entries.length === 1 && isValid(line);
  return isQuoted ? [{ ...parseDelimiters(line), unquoted: entries[0] }] : entries;
}

export function readDelimiters(lines: readonly string[]): TypedDelimiters[] {
  return lines.flatMap(readLine);
}

/** `isInTemplates` tells whether a text occurs in any template of the run. */
export function settleDelimiters<Options extends { readonly delimiters: readonly TypedDelimiters[] }>(
  options: Options,
  isInTemplates: (text: string) => boolean,
): Options {
  const settle = (pair: TypedDelimiters): Delimiters =>
    pair.unquoted === undefined || isInTemplates(pair.start) ? pair : pair.unquoted;
  return { ...options, delimiters: options.delimiters.map(settle) };
}
