import { entryOf, formatOf, plainName, type FileClues, type FormatName } from './index.js';
import type { EditedFile } from '../edits/source.js';

/** What is known of a file before its format is. Its name is as it is spelt. */
export interface Unidentified extends FileClues {
  readonly shown: string;
  /** The format that the `format` input gives it. */
  readonly named: FormatName | 'auto';
}

export function identify(file: Unidentified, strict: boolean): EditedFile {
  const { shown, named } = file;
  const isFormatNamed = named !== 'auto';
  const as = (name: string): Pick<EditedFile, 'name' | 'format'> => ({
    name,
    format: isFormatNamed ? named : formatOf({ name, folder: file.folder, head: file.head }),
  });
  const usual = as(plainName(file.name));
  const strictName = plainName(file.name, true);
  const underStrict = strictName === usual.name ? usual : as(strictName);
  const { name, format } = strict ? underStrict : usual;
  const isDeep = entryOf(underStrict.format).isDeep === true || underStrict.format !== usual.format;
  return { name, format, shown, isFormatNamed, strict, deep: isDeep ? underStrict : undefined };
}

/** For a text that is no file. */
export function identifyText(named: FormatName | 'auto', strict: boolean): EditedFile {
  return identify({ name: '', shown: '', head: () => '', named: named === 'auto' ? 'text' : named }, strict);
}
