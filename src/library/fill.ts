import { type InputName, INPUTS, isInput } from '../inputs/declared.js';
import { type Options, readOptions } from '../inputs/options.js';
import { FilesMedium } from '../job/files.js';
import { TextMedium } from '../job/in-memory.js';
import { run } from '../job/run.js';
import { diffText } from '../report/diff-text.js';
import { outputsOf, type RunResult, valueOutputsOf } from '../report/result.js';
import { prefixOf } from '../report/wording.js';
import { InfillError } from '../values/error.js';
import { Failure } from '../values/failure.js';
import type { Message } from '../values/messages.js';
import { parseJson } from '../values/parse-json.js';
import type { ValueMap } from '../values/value.js';
import { asMap } from '../variables/parse/as-map.js';
import type { FillFilesOptions, FillFilesResult, FillTextOptions, FillTextResult } from './fill-types.js';

const MAX_ERRORS_SHOWN = 10;

function asText(name: InputName, value: unknown): string {
  if (INPUTS[name].kind !== 'maps' || typeof value !== 'object') return String(value);
  try {
    return JSON.stringify(value, (_, item: unknown) => {
      if (item instanceof Map) return Object.fromEntries(item) as unknown;
      if (item instanceof Set) return [...(item as Set<unknown>)];
      return typeof item === 'bigint' ? String(item) : item;
    });
  } catch {
    throw new Failure(
      'bad-input',
      `The ${name} option holds a cycle, or is nested too deeply. Give data that JSON can hold.`,
    );
  }
}

/** The options go the same way as the action's inputs, so they are checked and defaulted in one place. */
function optionsOf(given: FillTextOptions): Options {
  const texts = new Map<InputName, string[]>();
  for (const [key, value] of Object.entries(given)) {
    const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    if (key === 'signal') continue;
    if (!isInput(name))
      throw new Failure('bad-input', `There is no option "${key}". The options are the action's inputs, in camelCase.`);
    const entries: unknown[] = [value].flat();
    texts.set(
      name,
      entries.filter((entry) => entry !== undefined && entry !== null).map((entry) => asText(name, entry)),
    );
  }
  // An object's values are data, in which no placeholder is looked for.
  const set = [given.set ?? []].flat().flatMap((each): (string | ValueMap)[] => {
    if (typeof each === 'object') return [asMap(parseJson(asText('set', each)))];
    return typeof each === 'string' && each.trim() !== '' ? [each] : [];
  });
  return readOptions((name) => texts.get(name) ?? [], set);
}

/** The warnings of a run. If it failed, its errors are thrown. */
function warningsOf({ messages }: RunResult): string[] {
  const line = ({ place, text }: Message): string => prefixOf(place) + text;
  const errors = messages.filter(({ level }) => level === 'error');
  if (errors[0] === undefined) return messages.map(line);
  throw new InfillError(errors.slice(0, MAX_ERRORS_SHOWN).map(line).join('\n'), errors[0].place);
}

function diffOf(result: RunResult): { readonly diff?: string } {
  const { lines, note } = diffText(result);
  return result.diff === undefined ? {} : { diff: [...lines, ...note].map((line) => `${line}\n`).join('') };
}

function valuesOf({ values }: RunResult): Pick<FillTextResult, 'value' | 'values'> {
  if (values === undefined) return {};
  const outputs = valueOutputsOf(values);
  return { value: outputs.value, values: JSON.parse(outputs.values) as Record<string, unknown> };
}

/** Does the action's job. It rejects with an `InfillError` where the action would fail, and has then changed no file. */
export async function fillFiles(options: FillFilesOptions): Promise<FillFilesResult> {
  const result = await run(optionsOf(options), new FilesMedium(), { environment: process.env, signal: options.signal });
  return {
    changed: result.changed.length > 0,
    changedFiles: result.changed.map(({ file }) => file),
    replacedCount: result.replacedCount,
    unresolvedCount: result.unresolvedCount,
    unresolved: outputsOf(result).unresolved,
    warnings: warningsOf(result),
    ...diffOf(result),
    ...valuesOf(result),
  };
}

/** Fills one text, as the action would fill a file of the given `format`. */
export async function fillText(text: string, options: FillTextOptions = {}): Promise<FillTextResult> {
  const medium = new TextMedium(text);
  const result = await run(optionsOf(options), medium, { environment: process.env });
  return {
    text: medium.text,
    replacedCount: result.replacedCount,
    unresolvedCount: result.unresolvedCount,
    unresolved: result.unresolved.map(({ name, line, column }) => ({ name, line, column })),
    warnings: warningsOf(result),
    ...valuesOf(result),
    ...diffOf(result),
  };
}
