import { Failure } from '../values/failure.js';

export interface Delimiters {
  readonly start: string;
  /** Stands between the steps of a path. */
  readonly separator: string;
  /** The closing delimiter. It is empty for envsubst, whose placeholder ends with its name. */
  readonly end: string;
}

export const DEFAULT_DELIMITERS: readonly string[] = ['{{ }}', '<< >>'];

export const ENVSUBST: Delimiters = { start: '$', separator: '.', end: '' };

/** Reads `START END`, `START SEPARATOR END` or `envsubst`. */
export function parseDelimiters(line: string): Delimiters {
  if (line.trim().toLowerCase() === 'envsubst') return ENVSUBST;
  const [start, second, third, ...extra] = line.trim().split(/\s+/);
  if (start === undefined || second === undefined || extra.length > 0) {
    throw new Failure(
      'bad-input',
      'Each entry of delimiters must be "START END" or "START SEPARATOR END", with spaces between, ' +
        'such as "#{ }#", or one of the words envsubst and none. Give one entry a line.',
    );
  }
  return third === undefined ? { start, separator: '.', end: second } : { start, separator: second, end: third };
}
