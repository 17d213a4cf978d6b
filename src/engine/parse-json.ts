import { printParseErrorCode, visit } from 'jsonc-parser';
import { InfillError } from './error.js';
import { checkNesting } from './limits.js';
import { placeOf } from './places.js';
import { Decimal, type Value } from './value.js';

type Parsed = { readonly value: Value } | { readonly fault: string; readonly offset: number };

/** The parser recovers from errors; throwing this stops it at the first. */
const STOP = new Error('stop');

function parse(text: string, lenient: boolean): Parsed {
  const root: Value[] = [];
  const open: (Value[] | Map<string, Value>)[] = [root];
  let key = '';
  let failure: Parsed | undefined;
  const add = (value: Value): void => {
    const parent = open[open.length - 1];
    if (parent instanceof Map) parent.set(key, value);
    else parent?.push(value);
  };
  const enter = (container: Value[] | Map<string, Value>): void => {
    checkNesting(open.length);
    add(container);
    open.push(container);
  };
  try {
    visit(
      text,
      {
        onObjectBegin: () => enter(new Map()),
        onArrayBegin: () => enter([]),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty: (name) => void (key = name),
        onLiteralValue: (value: string | number | boolean | null, offset, length) =>
          add(typeof value === 'number' ? new Decimal(text.slice(offset, offset + length)) : value),
        onError: (code, offset) => {
          failure = { fault: printParseErrorCode(code), offset };
          throw STOP;
        },
      },
      { disallowComments: !lenient, allowTrailingComma: lenient, allowEmptyContent: lenient },
    );
  } catch (error) {
    if (error !== STOP) throw error;
  }
  return failure ?? { value: root[0] ?? null };
}

/** Reads JSON as people write it, with comments and trailing commas. An empty text is null. */
export function parseJson(text: string): Value {
  const parsed = parse(text, true);
  if ('value' in parsed) return parsed.value;
  const fault = parsed.fault.replace(/\B[A-Z]/g, ' $&').toLowerCase();
  throw new InfillError(`This is not valid JSON (${fault}). Correct the syntax here.`, placeOf(text, parsed.offset));
}

/** The value of a text that is strict JSON, or undefined. */
export function tryJson(text: string): Value | undefined {
  const parsed = parse(text, false);
  return 'value' in parsed ? parsed.value : undefined;
}
