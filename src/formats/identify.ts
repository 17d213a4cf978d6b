import { once } from '../values/once.js';
import { type Depth, escapedTo, escapes, type Escaping, fillsAnywhere } from './escaping.js';
import {
  type DialectName,
  dialectOf,
  entryOf,
  type FileClues,
  type FormatName,
  formatOf,
  laterFormatOf,
  plainName,
  type ScannerName,
} from './index.js';
import type { FileContext } from './slot.js';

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
  /** Finding the dialect reads the file's start, so it waits until the file has something to edit. */
  readonly dialect: () => DialectName | undefined;
}

interface Recognised extends Pick<KnownFile, 'name' | 'format'> {
  /** Set if a format's `laterNames` have decided. */
  readonly isLater: boolean;
}

function recognise({ name: fileName, folder, head, named }: UnknownFile, strict: boolean): Recognised {
  const name = plainName(fileName, strict);
  const format = named === 'auto' ? formatOf({ name, folder, head }) : named;
  if (format !== 'text' || named === 'text') return { name, format, isLater: false };
  const later = laterFormatOf({ name, folder, head });
  return { ...later, isLater: later.format !== 'text' };
}

/** Decides a file's format and escaping. Nothing else asks whether a step is `strict` or has named a format. */
export function identify(file: UnknownFile, strict: boolean): KnownFile {
  const usual = recognise(file, false);
  // Only `strict` looks through the endings `.j2` and `.sample`.
  const deep = plainName(file.name, true) === usual.name ? usual : recognise(file, true);
  const { name, format, isLater } = strict || usual.format === 'text' || usual.isLater ? deep : usual;
  const entry = entryOf(format);
  const isGuessed = file.named === 'auto';
  const isPastedByDefault = entry.isEscapedByHand === true || isLater || format !== usual.format;

  let depth: Depth = isGuessed && isPastedByDefault ? 'checked' : 'format';
  if (format === 'text') depth = isGuessed && !isProse(name) ? 'checked' : 'none';
  else if (strict) depth = 'embedded';
  else if (!isGuessed && entry.hasOwnReader) depth = 'reader';
  let templates: Escaping['templates'] = isPastedByDefault || deep.format !== usual.format ? 'quoted-by-hand' : 'typed';
  if (isLater || (entry.laterNames !== undefined && entry.isProgramCode)) templates = 'as-text';
  return {
    name,
    format,
    folder: file.folder,
    dialect: once(() => dialectOf(format, { name, head: file.head })),
    isGuessed,
    escaping: { depth, templates },
    head: file.head,
  };
}

/** As `identify`, for `set`, which never pastes a value. */
export function identifyForPaths(file: UnknownFile, strict: boolean): KnownFile {
  const { name, format } = recognise(file, strict);
  return escapedTo('format', { ...identify(file, strict), name, format });
}

/** The scanner that finds the slots into which a file's values are written. */
export function scannerOf(file: KnownFile): ScannerName {
  return escapes(file, 'format') ? (file.dialect() ?? file.format) : 'text';
}

/** Whether a file can be edited a piece at a time. */
export function canBeSplit(file: KnownFile): boolean {
  return entryOf(scannerOf(file)).split !== undefined;
}

/** Whether a file is served to the public, so that a secret answers only to its exact name. */
export function isPublished(file: KnownFile): boolean {
  return !fillsAnywhere(file) && entryOf(writtenFormat(file)).published === true;
}

/** The format whose writers write a file's values. */
export function writtenFormat(file: KnownFile): FormatName {
  return escapes(file, 'format') ? file.format : 'text';
}

const PROSE =
  /\.(?:md|markdown|mdx|txt|text|rst|adoc|asciidoc|org|tex)$|^(?:readme|changelog|changes|licen[cs]e|notice|authors|news)$/;

/** Whether people read a file, and no program. `name` is from `plainName`. */
export function isProse(name: string): boolean {
  return PROSE.test(name) && !/^(?:cmakelists|requirements.*)\.txt$/.test(name);
}

/** `name` is from `plainName`. */
export function isDockerfile(name: string): boolean {
  return /(?:^|\.)(?:docker|container)file(?:$|[.-])/.test(name);
}
