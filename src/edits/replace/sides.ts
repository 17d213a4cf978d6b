// Splits a line of `replace` into its two sides. No message quotes the line, since a secret may be pasted there.

import { Failure } from '../../values/failure.js';
import { withLineBreak, withoutIndentation } from '../../values/indentation.js';
import { tryJson } from '../../values/parse-json.js';

export interface ArrowSide {
  readonly text: string;
  /** `typed` and `block` may hold placeholders. A `block` is the lines under a final `=>`. */
  readonly form: 'typed' | 'json' | 'block';
}

const JSON_PREFIX = 'json:';
const JSON_SIDE = /^json:\s*("(?:[^"\\]|\\.)*")/;
const ARROW = /(?<=^|\s)=>(?=\s|$)/;

const AS_JSON = 'Write that side as a JSON string, as in json:"a => b"';

function fail(problem: string): never {
  throw new Failure('bad-input', `${problem}.`);
}

function readSide(typed: string): ArrowSide {
  const text = typed.trim();
  if (text === '')
    fail(
      'One side of its => is empty, which is what a misspelt expression gives. To replace a text with nothing, write json:""',
    );
  if (!text.startsWith(JSON_PREFIX))
    return ARROW.test(text) ? fail(`It has a second =>. ${AS_JSON}`) : { text, form: 'typed' };
  const value = tryJson(text.slice(JSON_PREFIX.length));
  if (typeof value !== 'string')
    fail('After json: stands one JSON string in double quotes, and nothing more. Correct it, or use toJSON');
  return { text: value, form: 'json' };
}

/** `entry` may go on over several lines. */
export function readSides(entry: string): readonly [old: ArrowSide, fresh: ArrowSide] {
  const [line = '', ...below] = entry.split('\n');
  const skipped = JSON_SIDE.exec(line)?.[0].length ?? 0;
  const arrow = line.slice(skipped).search(ARROW);
  if (arrow < 0)
    fail(
      'This is not OLD => NEW. Put a space on each side of the =>, or indent the lines under a heading. For a value of several lines, use a placeholder',
    );

  const old = readSide(line.slice(0, skipped + arrow));
  const rest = line.slice(skipped + arrow + '=>'.length);
  if (old.text === '') fail('Its old text is empty. Give the text to look for');
  if (below.length > 0) {
    if (rest.trim() !== '') fail(`It has a second =>. ${AS_JSON}`);
    return [
      old,
      { text: withoutIndentation(below.map((each) => (each.trim() === '' ? '' : each))).join('\n'), form: 'block' },
    ];
  }

  const fresh = readSide(rest);
  if (fresh.form === 'typed' && fresh.text === '""' && !/^(["'`])[^]*\1$/.test(old.text))
    fail(
      'Its new text "" could mean nothing, or two quotes. Write json:"" for nothing, or json:"\\"\\"" for the quotes',
    );
  if (old.text !== fresh.text && withLineBreak(old.text, '\n') === withLineBreak(fresh.text, '\n'))
    fail(
      'It changes nothing, because a line break is written as the file has it. To turn CRLF into LF, write json:"\\r" => json:""',
    );
  return [old, fresh];
}
