// The name under which a template's result is written.
import path from 'node:path';
import { Failure } from '../../values/failure.js';
import type { Glob } from '../glob.js';
import { resolvePath } from '../named-folders.js';

const WORD_BREAK = /^[._-]/;

function withoutEnding(text: string, ending: string): string | undefined {
  return text.toLowerCase().endsWith(ending.toLowerCase()) ? text.slice(0, -ending.length) : undefined;
}

/** Takes the suffix from a name's end, or else from before its extension, where it must be a word of its own. */
export function stripSuffix(name: string, suffix: string): string {
  if (suffix === '') return name;
  // The suffix may be given without its dot.
  const front = withoutEnding(name, suffix);
  if (front !== undefined) return front.replace(/\.+$/, '') || name;

  const extension = path.extname(name);
  const stem = withoutEnding(name.slice(0, name.length - extension.length), suffix);
  if (stem === undefined) return name;
  const isWord = WORD_BREAK.test(suffix) || WORD_BREAK.test(stem.slice(-1));
  const rest = WORD_BREAK.test(suffix) ? stem : stem.slice(0, -1);
  return isWord && rest !== '' ? rest + extension : name;
}

function problemOf(globs: readonly Glob[], target: string): string | undefined {
  if (globs.length === 0 || target === '') return 'lacks one of its sides. Write GLOB => TARGET.';
  if (globs.some(({ excludes }) => excludes))
    return 'excludes files, so it can have no target. Remove the ! or the =>.';
  if (target.includes('**')) return 'has ** in its target. To keep the folders, end the target with a /.';
  const stars = target.split('*').length - 1;
  return globs.some((glob) => glob.starsInName < stars)
    ? "has more * in its target than in its glob's file name. Give each * of the target one to stand for."
    : undefined;
}

export function checkTarget(pattern: string, globs: readonly Glob[], target: string): void {
  const problem = problemOf(globs, target);
  if (problem !== undefined) throw new Failure('bad-input', `The files entry "${pattern} => ${target}" ${problem}`);
}

/** The path that the line `GLOB => TARGET` gives a file. */
export function arrowTarget(
  file: string,
  glob: Glob,
  target: string,
  workingDirectory: string,
  suffix: string,
): string {
  const name = path.basename(file);
  const starred = glob.starred(name);
  const typed = target.replaceAll('\\', '/').replaceAll('*', () => starred.shift() ?? '');
  if (!/[\\/]/.test(target)) return path.join(path.dirname(file), typed);
  // What a * has matched names no folder of the environment.
  const place = resolvePath(workingDirectory, target.startsWith('*') ? `./${typed}` : typed);
  if (!typed.endsWith('/')) return place;
  const below = file === glob.root ? '' : path.relative(glob.root, path.dirname(file));
  return path.resolve(place, below, stripSuffix(name, suffix));
}
