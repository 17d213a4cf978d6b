import { once } from '../values/once.js';
import { type Depth, escapedTo, escapes, type Escaping, fillsAnywhere } from './escaping.js';
import {
  type DialectName,
  dialectOf,
  entryOf,
  type FileClues,
  formatByText,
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

/** `name` is from `plainName`. */
function recognise({ folder, head, named }: UnknownFile, name: string): Recognised {
  const format = named === 'auto' ? formatOf({ name, folder, head }) : named;
  if (format !== 'text' || named === 'text') return { name, format, isLater: false };
  const later = laterFormatOf({ name, folder, head });
  return { ...later, isLater: later.format !== 'text' };
}

/** What a file is taken for without `strict`, and with it. Only `strict` looks through the endings `.j2` and `.sample`. */
interface Recognitions {
  readonly usual: Recognised;
  readonly deep: Recognised;
}

/** One file's format, which is recognised once, with each depth of escaping that a source may ask for. */
export class Identity {
  readonly #recognised: Recognitions;
  readonly #forSpans = new Map<boolean, KnownFile>();
  readonly #forPaths = new Map<boolean, KnownFile>();
  #byText: KnownFile | undefined;

  constructor(private readonly file: UnknownFile) {
    const usual = recognise(file, plainName(file.name));
    const deepName = plainName(file.name, true);
    this.#recognised = { usual, deep: deepName === usual.name ? usual : recognise(file, deepName) };
  }

  /** For a source that replaces spans of text. */
  forSpans(strict: boolean): KnownFile {
    const known = this.#forSpans.get(strict) ?? withEscaping(this.file, this.#recognised, strict);
    this.#forSpans.set(strict, known);
    return known;
  }

  /** For a source with paths, which never pastes a value. */
  forPaths(strict: boolean): KnownFile {
    const { name, format } = strict ? this.#recognised.deep : this.#recognised.usual;
    const known = this.#forPaths.get(strict) ?? escapedTo('format', { ...this.forSpans(strict), name, format });
    this.#forPaths.set(strict, known);
    return known;
  }

  /** For a source with paths: the file as its text tells, if neither its name nor the `format` input tells a format. */
  byText(): KnownFile {
    const known = this.forPaths(true);
    if (known.format !== 'text' || !known.isGuessed) return known;
    return (this.#byText ??= {
      ...new Identity({ ...this.file, named: formatByText(this.file) }).forPaths(true),
      isGuessed: true,
    });
  }
}

/** Decides a file's escaping. Nothing else asks whether a step is `strict` or has named a format. */
function withEscaping(file: UnknownFile, { usual, deep }: Recognitions, strict: boolean): KnownFile {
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

/** What a text with no name may be, if it is a map. */
export function filesThatMayBeMaps(text: string): KnownFile[] {
  const head = (length: number): string => text.slice(0, length);
  const formats: FormatName[] = /^\s*\{/.test(text) ? ['json', 'yaml'] : ['yaml'];
  return formats.map((named) => new Identity({ name: '', shown: '', named, head }).forPaths(true));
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

/** Whether Python's tools read the versions in a file. */
export function hasPythonVersions({ name, format }: KnownFile): boolean {
  return format === 'python' || name === 'pyproject.toml' || name === 'setup.cfg';
}

/** `name` is from `plainName`. */
export function isDockerfile(name: string): boolean {
  return /(?:^|\.)(?:docker|container)file(?:$|[.-])/.test(name);
}
