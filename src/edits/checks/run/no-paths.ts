import type { UnknownFile } from '../../../formats/identify.js';
import type { Notice } from '../../../values/messages.js';

export const USE_STAMP = 'In other text, use stamp to change a value, or get with a placeholder to read one.';

/** What to say of a file of `files` that no line can apply to. A line under a heading has a miss there instead. */
export function noPathsNotice({ name, shown }: UnknownFile): Notice {
  const remedy =
    name === '' ? 'Set format to its format, or use stamp.' : `${USE_STAMP} To skip the file, exclude it in files.`;
  const text = `Paths work in JSON, YAML, TOML, XML and their like, and this file is none of those. ${remedy}`;
  return { code: 'no-paths', text, place: { file: shown || undefined }, subject: shown };
}
