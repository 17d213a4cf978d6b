import { InfillError } from '../values/error.js';

export interface Delimiters {
  readonly start: string;
  /** Stands between the steps of a path. */
  readonly separator: string;
  readonly end: string;
}

export const DEFAULT_DELIMITERS: readonly string[] = ['{{ }}', '<< >>'];

/** Reads `START END` or `START SEPARATOR END`. */
export function parseDelimiters(line: string): Delimiters {
  const [start, second, third, ...extra] = line.trim().split(/\s+/);
  if (start === undefined || second === undefined || extra.length > 0) {
    throw new InfillError(
      'Each entry of delimiters must be "START END" or "START SEPARATOR END", with spaces between, ' +
        'such as "#{ }#". Give one entry a line.',
    );
  }
  return third === undefined ? { start, separator: '.', end: second } : { start, separator: second, end: third };
}
