import { expected, Failure } from '../values/failure.js';

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth'];

/**
 * Names a line of an input at the start of a message. `texts` has an entry for each time that a flag was given, and
 * `which` and `line` count from 0.
 */
export function lineLabel(input: string, texts: readonly unknown[], which: number, line: number): string {
  if (texts.length === 1) return `The ${input} input, line ${line + 1}`;
  const ordinal = ORDINALS[which];
  const label = ordinal === undefined ? `The ${input} input number ${which + 1}` : `The ${ordinal} ${input} input`;
  return /[\r\n]/.test(String(texts[which]).trim()) ? `${label}, line ${line + 1}` : label;
}

/** Reads a line of an input, and starts the message of its error with the line's label. */
export function labelled<Result>(label: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new Failure('bad-input', `${label}: ${expected(error).message}`);
  }
}
