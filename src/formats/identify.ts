import { entryOf, formatOf, plainName, type FileClues, type FormatName } from './index.js';
import type { Escaping, FileContext } from './slot.js';

/** What is known of a file before its format is. Its name is as it is spelt. */
export interface UnknownFile extends FileClues {
  /** Its path as reports show it. */
  readonly shown: string;
  /** The format that the `format` input gives it. */
  readonly named: FormatName | 'auto';
}

/** A file's format, and how values are escaped in it. */
export interface KnownFile extends FileContext {
  readonly format: FormatName;
  /** The escaping for the format itself. */
  readonly escaping: Escaping;
  /** The escaping for a file inside this one, such as a ConfigMap's "app.json". */
  readonly embeddedEscaping: Escaping;
  /** Set if the file's values are pasted without `strict`, so that people quote them with `tojson` or `shellquote`. */
  readonly isQuotedByHand: boolean;
}

function nameAndFormat(file: UnknownFile, strict: boolean): Pick<KnownFile, 'name' | 'format'> {
  const name = plainName(file.name, strict);
  return {
    name,
    format: file.named === 'auto' ? formatOf({ name, folder: file.folder, head: file.head }) : file.named,
  };
}

/** Decides a file's format and escaping. Nothing else asks whether a step is `strict` or has named a format. */
export function identify(file: UnknownFile, strict: boolean): KnownFile {
  const usual = nameAndFormat(file, false);
  // Only `strict` looks through the endings `.j2` and `.sample`.
  const deep = plainName(file.name, true) === usual.name ? usual : nameAndFormat(file, true);
  const { name, format } = strict || usual.format === 'text' ? deep : usual;
  const entry = entryOf(format);
  const isNamed = file.named !== 'auto';
  const isQuotedByHand = entry.isEscapedByHand === true || deep.format !== usual.format;
  const isEscaped = strict || isNamed || (format === usual.format && entry.isEscapedByHand !== true);
  return {
    name,
    format,
    escaping: format === 'text' ? 'pasted' : isEscaped ? 'escaped' : 'checked',
    readerEscaping: strict || (isNamed && entry.hasOwnReader) ? 'escaped' : 'checked',
    embeddedEscaping: strict ? 'escaped' : 'checked',
    isQuotedByHand,
  };
}

/** As `identify`, for `set`, which never pastes a value. */
export function identifyForPaths(file: UnknownFile, strict: boolean): KnownFile {
  return { ...identify(file, strict), ...nameAndFormat(file, strict), escaping: 'escaped' };
}

/** The same file as `strict` would write it. */
export function asEscaped(file: KnownFile): KnownFile {
  return { ...file, escaping: 'escaped', readerEscaping: 'escaped', embeddedEscaping: 'escaped' };
}

/** The format whose writers write a file's values. */
export function writtenFormat({ format, escaping }: KnownFile): FormatName {
  return escaping === 'escaped' ? format : 'text';
}

const PROSE =
  /\.(?:md|markdown|mdx|txt|text|rst|adoc|asciidoc|org|tex)$|^(?:readme|changelog|changes|licen[cs]e|notice|authors|news)$/;

/** Whether people read a file, and no program. `name` is from `plainName`. */
export function isProse(name: string): boolean {
  return PROSE.test(name) && !/^(?:cmakelists|requirements.*)\.txt$/.test(name);
}
