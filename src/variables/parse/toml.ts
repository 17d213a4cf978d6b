import { parse, TomlError } from 'smol-toml';
import { InfillError } from '../../values/error.js';
import { countItem, needMemory } from '../../values/memory.js';
import { replaceMatches, replaceSpans } from '../../values/span.js';
import { checkNesting, MAX_NESTING } from '../../values/limits.js';
import { Decimal, JSON_NUMBER, type Value, type ValueMap } from '../../values/value.js';
import { bareValues, scanToml } from '../../formats/toml/scanner.js';
import { asMap } from './as-map.js';

/** Starts a string that stands for a bare value. Unicode reserves it for such internal use. */
const BARE = '\uFDD2';

/** What the parser may take for a token that opens a table or an array, and for any other. */
const [BYTES_PER_OPENER, BYTES_PER_TOKEN] = [600, 60];

/** The parser cannot be stopped once it runs, so its needs are estimated first. */
function checkRoom(text: string): void {
  let bytes = 0;
  for (const { start } of scanToml(text))
    bytes += '[{.'.includes(text.charAt(start)) ? BYTES_PER_OPENER : BYTES_PER_TOKEN;
  needMemory(bytes);
}

function bareValue(source: string): Value {
  if (source === 'true' || source === 'false') return source === 'true';
  const digits = source.replace(/^\+|_/g, '');
  if (/^0[xob]/.test(digits)) return new Decimal(String(BigInt(digits)));
  return JSON_NUMBER.test(digits) ? new Decimal(digits) : source;
}

function convert(data: unknown, depth: number): Value {
  countItem();
  if (typeof data === 'string') return data.startsWith(BARE) ? bareValue(data.slice(1)) : data;
  checkNesting(depth);
  if (Array.isArray(data)) return data.map((item) => convert(item, depth + 1));
  return new Map(Object.entries(data as object).map(([key, item]) => [key, convert(item, depth + 1)]));
}

/** The parser turns `1.10` into 1.1 and dates into objects, so it reads the file again with those in quotes. */
export function parseToml(source: string): ValueMap {
  const text = replaceMatches(source, /\r\n/g, () => '\n');
  checkRoom(text);
  try {
    parse(text, { integersAsBigInt: true, maxDepth: MAX_NESTING + 1 });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    if (error.message.includes('excessively nested')) checkNesting(Infinity);
    throw new InfillError('This is not valid TOML. Correct the syntax here.', {
      line: error.line,
      column: error.column,
    });
  }
  const quoted = replaceSpans(text, bareValues(text), ({ start, end }) => `"${BARE}${text.slice(start, end)}"`);
  return asMap(convert(parse(quoted), 1));
}
