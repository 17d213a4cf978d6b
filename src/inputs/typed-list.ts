// A list input has one entry a line, but people also type it as in YAML, JSON or another action.
import { jsonOverLines } from '../values/json-lines.js';
import { tryJson } from '../values/parse-json.js';
import { isList } from '../values/value.js';

export interface Entry {
  readonly text: string;
  /** What follows its `=>`. */
  readonly target?: string;
}

export interface ListRules {
  /** Whether a text means something just as it stands, as the name of a file with a comma does. */
  readonly isLiteral: (text: string) => boolean;
  /** Set if an entry may be `TEXT => TARGET`. */
  readonly hasTargets?: boolean;
}

/** One way in which people type entries. Undefined means that the text is not typed so. */
type ListNotation = (text: string, rules: ListRules) => Entry[] | undefined;

const ARROW = '=>';
/** A quoted text, a character class, a group in braces or parentheses, or any one character. */
const TOKEN = /(?<!\w)(?:"[^"]*"|'[^']*')|\[[^[\]]*\]|\{(?:[^{}]|\{[^{}]*\})*\}|\([^()]*\)|[^]/g;
const QUOTED = /^(!?)(?:"([^"]*)"|'([^']*)')$/;

/** Splits at the separators that stand outside quotes and brackets. */
function splitAt(separators: string, text: string): string[] {
  const parts = [''];
  for (const [token] of text.matchAll(TOKEN))
    parts.push(token.length === 1 && separators.includes(token) ? '' : `${parts.pop()}${token}`);
  return parts;
}

function unquoted(text: string): string {
  return text.replace(QUOTED, '$1$2$3');
}

/** Reads a text that quotes have marked as one entry. */
function oneEntry(text: string, { isLiteral, hasTargets }: ListRules): Entry {
  const arrow = hasTargets ? text.lastIndexOf(ARROW) : -1;
  if (arrow < 0 || isLiteral(text)) return { text };
  return { text: text.slice(0, arrow).trim(), target: text.slice(arrow + ARROW.length).trim() };
}

function jsonStrings(text: string): string[] | undefined {
  const list = text.startsWith('[') ? tryJson(text) : undefined;
  return isList(list) && list.every((item) => typeof item === 'string') ? [...list] : undefined;
}

const comment: ListNotation = (text, rules) => {
  const parts = splitAt('#', text);
  const last = parts.findIndex((part, index) => /\s$/.test(part) && index < parts.length - 1);
  return last < 0 ? undefined : readEntry(parts.slice(0, last + 1).join('#'), rules);
};

const dash: ListNotation = (text, rules) => (/^-\s/.test(text) ? readEntry(text.slice(1), rules) : undefined);

const jsonArray: ListNotation = (text, rules) => jsonStrings(text)?.map((item) => oneEntry(item.trim(), rules));

/** YAML's `[a, b]` and Python's `['a']`. With no comma or quote, the brackets are a character class. */
const brackets: ListNotation = (text, rules) =>
  /^\[[^\]]*[,"'].*\]$/.test(text) && !/^\[[^[\]]*\]./.test(text) ? readEntry(text.slice(1, -1), rules) : undefined;

const quotes: ListNotation = (text, rules) => (QUOTED.test(text) ? [oneEntry(unquoted(text), rules)] : undefined);

/** As in replacetokens, one target serves all the patterns before it on its line. */
const arrow: ListNotation = (text, rules) => {
  const [sources = '', typed, ...more] = text.split(ARROW);
  if (!rules.hasTargets || typed === undefined || more.length > 0 || splitAt(',;', typed).length > 1) return undefined;
  const target = unquoted(typed.trim());
  const entries = readEntry(sources, rules);
  if (entries.every((entry) => entry.text.startsWith('!'))) return [{ text: sources.trim(), target }];
  return entries.map((entry) => (entry.text.startsWith('!') ? entry : { ...entry, target }));
};

const separators: ListNotation = (text, rules) => {
  const parts = splitAt(',;', text);
  return parts.length > 1 ? parts.flatMap((part) => readEntry(part, rules)) : undefined;
};

const NOTATIONS: readonly ListNotation[] = [comment, dash, jsonArray, brackets, quotes, arrow, separators];
/** A text with none of these separators is one entry, and nobody need be asked about it. */
const LIST_SYNTAX = /[#"',;]|^[-[]|=>/;
/** Nobody nests a list so deep, and following it could exhaust the stack. */
const TOO_DEEP = /^(?:-\s+){8}|^\[{8}/;

/** The entries that one line stands for. */
export function readEntry(typed: string, rules: ListRules): Entry[] {
  const text = typed.trim();
  if (text === '') return [];
  if (!LIST_SYNTAX.test(text) || text.startsWith('#') || TOO_DEEP.test(text) || rules.isLiteral(text))
    return [{ text }];
  for (const notation of NOTATIONS) {
    const entries = notation(text, rules);
    if (entries !== undefined) return entries;
  }
  return [oneEntry(text, rules)];
}

export function isJsonList(text: string): boolean {
  return jsonStrings(text) !== undefined;
}

/** The lines of an input that are not blank. An array that `toJSON` has printed over several counts as one. */
export function linesOf(text: string): string[] {
  const all = text.split(/[\r\n]/).map((line) => line.trim());
  const lines: string[] = [];
  for (let index = 0; index < all.length; index++) {
    const line = all[index] ?? '';
    const json = line.startsWith('[') ? jsonOverLines(line, all, index) : undefined;
    index = json?.last ?? index;
    if (line !== '') lines.push(json?.text.replaceAll('\n', '') ?? line);
  }
  return lines;
}
