import type { Value } from '../values/value.js';

/** What a placeholder asks the variables for. */
export interface Name {
  readonly name: string;
  /** Stands between the steps of its path. */
  readonly separator: string;
  /** `exact` finds no environment-style name. `sections` also finds .NET's `A__B` in its own letter case. */
  readonly match?: 'exact' | 'sections';
}

/** What the strongest layer has under a name, if only an empty secret. It merges and expands nothing. */
export type Peek = (name: Name) => Value | undefined;

const NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_\-./~@[\]]*$/u;
/** Spares most runs the time that it takes to compile the Unicode classes. */
const ASCII_NAME = /^\w[\w.-]*$/;

export function looksLikeName(name: string, separator: string): boolean {
  const path = name.replaceAll(separator, '.');
  return ASCII_NAME.test(path) || (!/[ -,:-?]/.test(path) && NAME.test(path));
}
