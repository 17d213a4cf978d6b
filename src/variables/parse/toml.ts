import { parse, TomlError } from 'smol-toml';
import { InfillError } from '../../values/error.js';
import { applyEdits } from '../../values/span.js';
import { checkNesting, MAX_NESTING } from '../../values/limits.js';
import { Decimal, JSON_NUMBER, type Value, type ValueMap } from '../../values/value.js';
import { bareValues } from '../../formats/toml/scanner.js';
import { asMap } from './as-map.js';

/** Starts a string that stands for a bare value. Unicode reserves it for such internal use. */
const BARE = '\uFDD2';

function bareValue(source: string): Value {
  if (source === 'true' || source === 'false') return source === 'true';
  const digits = source.replace(/^\+|_/g, '');
  if (/^0[xob]/.test(digits)) return new Decimal(String(BigInt(digits)));
  return JSON_NUMBER.test(digits) ? new Decimal(digits) : source;
}

function convert(data: unknown, depth: number): Value {
  if (typeof data === 'string') return data.startsWith(BARE) ? bareValue(data.slice(1)) : data;
  checkNesting(depth);
  if (Array.isArray(data)) return data.map((item) => convert(item, depth + 1));
  return new Map(Object.entries(data as object).map(([key, item]) => [key, convert(item, depth + 1)]));
}

/** The parser turns `1.10` into 1.1 and dates into objects, so it reads the file again with those in quotes. */
export function parseToml(source: string): ValueMap {
  const text = source.replaceAll('\r\n', '\n');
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
  const edits = bareValues(text).map(({ start, end }) => ({
    start,
    end,
    content: `"${BARE}${text.slice(start, end)}"`,
  }));
  return asMap(convert(parse(applyEdits(text, edits)), 1));
}
