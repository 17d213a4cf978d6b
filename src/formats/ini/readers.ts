// The programs that read INI files, where a file's name tells which. Each has quotes and comments of its own.

import { tryJson } from '../../values/parse-json.js';
import { textOf } from '../../values/serialize.js';
import type { FileContext } from '../slot.js';
import { backslashEscape, escapeJson, readEscapes } from '../syntax/escapes.js';

export interface IniReader {
  /** As messages name it. */
  readonly program: string;
  /** Tested against a file's name in lower case. */
  readonly names: RegExp;
  /** Further conditions, on the file's folder and on a value's section. */
  readonly folders?: RegExp;
  readonly sections?: RegExp;
  /** Matches a variable that may be quoted or escaped by hand for it. That is written as it is, with a caution. */
  readonly mayBeByHand?: RegExp;
  /** Set if a `#` starts a comment, unless a backslash stands before it. */
  readonly escapesHash?: boolean;
  /** What the program gets from the text after the `=`. Undefined means that it rejects or evaluates that text. */
  readonly read: (source: string) => string | undefined;
  /** Escapes a text for double quotes. A reader that knows no quotes has none. */
  readonly escape?: (text: string) => string;
  /** Matches a variable that is meant as the reader's own syntax, and is written as it is. */
  readonly ownSyntax?: RegExp;
  /** Matches a reference to the environment. In a variable it stays alive, if the text around it reads back as it is. */
  readonly reference?: RegExp;
  /** Set if a lone `%` starts an interpolation. */
  readonly doublesPercent?: boolean;
}

const escapeQuotes = (text: string): string => text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n');
const withoutQuotes = (source: string): string => (/^(["'])[^]*\1$/.test(source) ? source.slice(1, -1) : source);

/** npm's package `ini`, function `unsafe`. Quotes count only around the whole value, and double ones are JSON's. */
function readAsNpm(source: string): string | undefined {
  if (/[\r\n\u2028\u2029]/.test(source)) return undefined;
  const text = source.trim();
  if (text === "'") return '';
  if (withoutQuotes(text) === text)
    return /^(?:\\.|[^;#])*/
      .exec(text)?.[0]
      .replace(/\\([\\;#])/g, '$1')
      .trim();
  const inside = text.startsWith("'") ? text.slice(1, -1) : text;
  return textOf(tryJson(inside) ?? inside);
}

const PHP_KEYWORD = /^(?:true|on|yes|false|off|no|none|null)$/i;

/** The PHP manual, `parse_ini_file`. */
function readAsPhp(source: string): string | undefined {
  const [, double, single, bare] =
    /^[ \t]*(?:"((?:[^"\\]|\\[^])*)"|'([^']*)'|([^;"'=|&~!^()\r\n]*))[ \t]*(?:;.*)?$/.exec(source) ?? [];
  // Before a line's end, PHP takes `\"` for a backslash and the closing quote.
  if (double !== undefined)
    return /(?<!\\)(?:\\\\)*(?:\$\{|\\"[\r\n])/.test(double) ? undefined : double.replace(/\\(["\\$])/g, '$1');
  const isEvaluated =
    bare !== undefined && (/\$(?:\{|$)/.test(bare) || bare.split(/[ \t]+/).some((word) => PHP_KEYWORD.test(word)));
  return single ?? (isEvaluated ? undefined : bare?.trim());
}

const MYSQL_ESCAPES: Readonly<Record<string, string>> = { b: '\b', t: '\t', n: '\n', r: '\r', s: ' ' };

/** The MySQL manual, "Using Option Files". */
function readAsMysql(source: string): string | undefined {
  if (source.includes('\n')) return undefined;
  const text = /^(?:"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|[^#])*/.exec(source)?.[0].trim() ?? '';
  return withoutQuotes(text).replace(/\\([btnrs\\"'])/g, (_, letter: string) => MYSQL_ESCAPES[letter] ?? letter);
}

/** git-config(1), "Syntax". Quotes may open and close anywhere. */
function readAsGit(source: string): string | undefined {
  const text = /^((?:"(?:[^"\\\n]|\\["\\ntb])*"|\\["\\ntb]|[^"\\#;\n\t\r])*)[ \t]*(?:[#;].*)?$/.exec(source)?.[1];
  return text?.trim().replace(/\\.|"/g, (part) => (part === '"' ? '' : readEscapes(part)));
}

/** Python's `configparser`, which has no quotes and no comment after a value. */
const readAsConfigParser = (source: string): string | undefined =>
  /[\r\n]/.test(source) ? undefined : source.replace(/^[\s\x1C-\x1F\x85]+|[\s\x1C-\x1F\x85]+$/g, '');

const PHP: IniReader = {
  program: 'PHP',
  names: /^(?:php(?:[-.].*)?|\.user)\.ini$/,
  read: readAsPhp,
  escape: (text) => text.replace(/["\\]|\$(?=\{)/g, '\\$&'),
  ownSyntax: new RegExp(
    `${PHP_KEYWORD.source}|^[~!( ]*(?:[A-Z]+_[A-Z_]+|\\d+)(?:[|&^~!() ]+(?:[A-Z]+_[A-Z_]+|\\d+))*[) ]*$`,
    'i',
  ),
  reference: /\$\{\w+\}/g,
};

/** The first that fits applies. */
const READERS: readonly IniReader[] = [
  {
    program: 'npm',
    names: /\.npmrc$/,
    read: readAsNpm,
    escape: (text) => escapeJson(text, false).replace(/[\u2028\u2029]/g, backslashEscape),
  },
  PHP,
  {
    ...PHP,
    names: /\.ini$/,
    folders: /(?:^|[\\/])php[\d.]*(?:-fpm)?(?:[\\/](?:[\d.]+|fpm|cli|apache2|etc))*[\\/]conf\.d$/i,
    mayBeByHand: /^(["']).*\1$|\\"/,
  },
  {
    program: 'MySQL',
    names: /^\.?(?:my|mysqld?|mariadb)\.(?:cnf|ini)$/,
    read: readAsMysql,
    escape: (text) => escapeQuotes(text).replaceAll('\r', '\\r'),
  },
  { program: 'git', names: /^\.?gitconfig$/, read: readAsGit, escape: escapeQuotes },
  // Python's logging reads the formats of these sections with no interpolation.
  { program: 'configparser', names: /^alembic\.ini$/, sections: /^formatter_/, read: readAsConfigParser },
  { program: 'configparser', names: /^(?:alembic\.ini|setup\.cfg)$/, read: readAsConfigParser, doublesPercent: true },
  { program: 'tox', names: /^tox\.ini$/, read: readAsConfigParser, escapesHash: true, mayBeByHand: /\\#|\s#\s/ },
];

export function iniReaderOf({ name, folder = '' }: FileContext, section = ''): IniReader | undefined {
  return READERS.find(
    ({ names, folders, sections }) =>
      names.test(name) && folders?.test(folder) !== false && sections?.test(section) !== false,
  );
}
