import { expected, Failure } from '../../values/failure.js';
import { noBreakSpaceNear } from '../../values/no-break-space.js';
import { parseJson } from '../../values/parse-json.js';
import { asMap } from './as-map.js';
import { type InlineMap, isAssignment, isBlankOrComment, parseLines } from './lines.js';
import { parseYaml } from './yaml.js';

const PASTING_HINT = 'Pass each ${{ ... }} through toJSON, and put a --- line between maps.';

function parseMap(lines: readonly string[], secret: boolean, warn: (line: number) => void): InlineMap[] {
  const start = lines.findIndex((line) => !isBlankOrComment(line));
  const first = lines[start];
  if (first === undefined) return [];
  const text = '\n'.repeat(start) + lines.slice(start).join('\n');
  // toJSON gives null for a context that is not set.
  if (text.trim() === 'null') return [];
  if (first.trimStart().startsWith('{')) return [{ values: asMap(parseJson(text)), blanks: [] }];
  // These two are no map in YAML either, and the reader of lines can say what is wrong with them.
  const isMistake = /^\s*(?:- +[^\s=]+=|(?:Object|Array)\s*$)/.test(first);
  if (secret || isMistake || isAssignment(first)) return [parseLines(lines, secret)];
  const blanks: string[] = [];
  const maps = parseYaml(text, { onCutShort: warn, onBlank: (name) => blanks.push(name) });
  return maps.map((values) => ({ values, blanks }));
}

/** Reads the maps of the `variables` or `secrets` input. */
export function parseInline(
  text: string,
  input: 'variables' | 'secrets',
  warn: (message: string) => void,
): InlineMap[] {
  const lines = text.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
  const maps: InlineMap[] = [];
  for (let start = 0, end = 0; end <= lines.length; end++) {
    if (end < lines.length && lines[end]?.trimEnd() !== '---') continue;
    const where = (line = 1): string => `The ${input} input, line ${start + line}`;
    const cutShort = (line: number): void =>
      warn(
        `${where(line)}: YAML takes " #" for the start of a comment, which may cut the value short. Quote the value, or use toJSON.`,
      );
    try {
      maps.push(...parseMap(lines.slice(start, end), input === 'secrets', cutShort));
    } catch (error) {
      const own = expected(error);
      const space = noBreakSpaceNear(lines.slice(start, end).join('\n'), own.place);
      const { code, message, place } = space ?? own;
      const hasWholeRemedy = code === 'no-break-space' || code === 'bad-line';
      throw new Failure('bad-input', `${where(place.line)}: ${message}${hasWholeRemedy ? '' : ` ${PASTING_HINT}`}`);
    }
    start = end + 1;
  }
  return maps;
}
