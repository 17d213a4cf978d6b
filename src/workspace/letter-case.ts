import { readdirSync } from 'node:fs';
import path from 'node:path';
import { succeeds } from './faults.js';
import { exists, isInside } from './paths.js';

/**
 * Whether a folder finds one of its entries under a spelling that it does not list. That writes nothing, so a dry run
 * can ask too. A folder that is missing or has no such entry is taken to be like its parent.
 */
function ignoresCase(folder: string): boolean {
  let names: string[] = [];
  succeeds(() => (names = readdirSync(folder)));
  const name = names.find((each) => /[a-z]/i.test(each));
  if (name === undefined) return path.dirname(folder) !== folder && ignoresCase(path.dirname(folder));
  const respelt = name.replace(/[a-z]/i, (letter) => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()));
  return !names.includes(respelt) && exists(path.join(folder, respelt));
}

function commonFolder(first: string, second: string): string {
  let folder = path.dirname(first);
  while (!isInside(folder, second)) folder = path.dirname(folder);
  return folder;
}

/** Tells when two paths that differ only in letter case are one file, though it may not exist yet. */
export class Spellings {
  readonly #first = new Map<string, string>();

  /** The spelling under which the file at a real path was first seen. */
  firstOf(real: string): string {
    const key = real.toLowerCase();
    const first = this.#first.get(key);
    if (first === undefined) this.#first.set(key, real);
    return first !== undefined && first !== real && ignoresCase(commonFolder(first, real)) ? first : real;
  }
}
