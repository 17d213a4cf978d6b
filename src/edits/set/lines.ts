import type { TypedLine } from '../../inputs/headings.js';
import { labelled } from '../../inputs/labels.js';
import type { Options } from '../../inputs/options.js';
import { Failure } from '../../values/failure.js';
import { tryJson } from '../../values/parse-json.js';
import type { Value } from '../../values/value.js';
import { parsePath, type Path } from '../paths/path.js';
import type { StepLine } from '../shared/match.js';

/** One line of the `set` input, or one entry of the library's object. */
export interface SetLine extends StepLine {
  readonly path: Path;
  /** Set if the path ends in `[]`. */
  readonly appends: boolean;
  /** Data, or a text with placeholders. With neither, each match takes the variable that has its path. */
  readonly value: { readonly data: Value } | { readonly template: string } | undefined;
}

const USE_TO_JSON = 'For a value of several lines, write PATH=${{ toJSON(...) }}.';

function valueOf(text: string, typed: string): SetLine['value'] {
  const trimmed = text.trim();
  if (trimmed === '' || trimmed === 'null') {
    throw new Failure(
      'bad-input',
      `"${typed}" is given ${trimmed || 'nothing'}, which is what a misspelt expression gives. If you mean it, write "" or "null".`,
    );
  }
  if (trimmed === '[' || trimmed === '{')
    throw new Failure('bad-input', 'The JSON that starts here is not valid. Correct it, or use toJSON.');
  if (trimmed.startsWith('-----BEGIN ') && !trimmed.includes('-----END '))
    throw new Failure('bad-input', `The value is cut short. ${USE_TO_JSON}`);
  const data = /^["[{]/.test(trimmed) ? tryJson(trimmed) : undefined;
  return data === undefined ? { template: text } : { data };
}

/** Turns `PATH: VALUE` into `PATH=VALUE`. */
function withEquals(line: string): string {
  return line.replace(/^((?:\[(?:"(?:[^"\\]|\\.)*"|[^\]"])*\]|[^\s=[])+?):[ \t]+(?=\S)/, '$1=');
}

function parseLine({ text, label, heading }: TypedLine): SetLine {
  const line = withEquals(text);
  return labelled(label, () => {
    const { path, appends, end } = parsePath(line);
    const typed = line.slice(0, end).trimEnd();
    if (/^- |:(?: |$)/.test(typed.replace(/\[.*\]/, '')))
      throw new Failure(
        'bad-input',
        `This is not PATH=VALUE. Write the whole path on one line, with no dash before it. If it is a heading, indent the lines under it. ${USE_TO_JSON}`,
      );
    // In `a = b` the spaces belong to the `=`.
    const rest = typed.length < end ? line.slice(end + 1).trimStart() : line.slice(end + 1);
    return { label, heading, typed, path, appends, value: end === line.length ? undefined : valueOf(rest, typed) };
  });
}

function parseEntry([typed, data]: readonly [string, Value], index: number): SetLine {
  const label = `The set option, entry ${index + 1}`;
  return labelled(label, () => {
    const { path, appends, end } = parsePath(`${typed}=`);
    if (end < typed.length)
      throw new Failure('bad-input', 'A path holds no = outside brackets. Write such a key as ["a=b"].');
    return { label, typed, path, appends, value: { data } };
  });
}

/** The typed lines and the library's data, in the order in which they were given. */
export function parseSetLines({ lines, setData }: Options): SetLine[] {
  const setLines = [
    ...lines.set.flatMap((line) => (line.isComment ? [] : { which: line.which, parsed: [parseLine(line)] })),
    ...[...setData].map(([which, data]) => ({ which, parsed: [...data].map(parseEntry) })),
  ]
    .sort((a, b) => a.which - b.which)
    .flatMap(({ parsed }) => parsed);
  if (setLines.length > 0) return setLines;
  throw new Failure(
    'bad-input',
    'The set input names no path. Give PATH=VALUE lines, or leave it out to fill placeholders.',
  );
}
