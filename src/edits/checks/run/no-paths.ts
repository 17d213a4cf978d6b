import type { UnknownFile } from '../../../formats/identify.js';
import type { Notice } from '../../../values/messages.js';

export const NO_PATHS_REMEDY =
  'If it is in a format with paths, name that in format, and if not, use stamp, replace or get with a placeholder';

/** What to say of a file of `files` that no line can apply to. A line under a heading has a miss there instead. */
export function noPathsNotice({ name, shown }: UnknownFile): Notice {
  const remedy = `${NO_PATHS_REMEDY}${name === '' ? '' : ', or exclude it in files'}.`;
  const text = `Paths work in JSON, YAML, TOML, XML and their like, and this file is none of those. ${remedy}`;
  return { code: 'no-paths', text, place: { file: shown || undefined }, subject: shown };
}
