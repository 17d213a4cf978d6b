import { InfillError } from '../values/error.js';
import { parseJson } from '../values/parse-json.js';
import { asMap } from '../variables/parse/as-map.js';
import { rewriteText } from '../job/rewrite-text.js';
import { INPUTS, isInput, type InputName } from '../inputs/declared.js';
import { readOptions, type Options } from '../inputs/options.js';
import { outputsOf, Report, type Message } from '../report/result.js';
import { run } from '../job/run.js';
import { diffText } from '../report/diff-text.js';
import { prefixOf } from '../report/wording.js';
import type { FillFilesOptions, FillFilesResult, FillTextOptions, FillTextResult } from './fill-types.js';

const MAX_ERRORS_SHOWN = 10;

function asText(name: InputName, value: unknown): string {
  if (INPUTS[name].kind !== 'maps' || typeof value !== 'object') return String(value);
  try {
    return JSON.stringify(value instanceof Map ? Object.fromEntries(value) : value, (_, item: unknown) =>
      typeof item === 'bigint' ? String(item) : item,
    );
  } catch {
    throw new InfillError(`The ${name} option holds a cycle, or is nested too deeply. Give data that JSON can hold.`);
  }
}

/** The options go the same way as the action's inputs, so they are checked and defaulted in one place. */
function optionsOf(given: FillTextOptions): Options {
  const texts = new Map<InputName, string[]>();
  for (const [key, value] of Object.entries(given)) {
    const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    if (key === 'signal') continue;
    if (!isInput(name))
      throw new InfillError(`There is no option "${key}". The options are the action's inputs, in camelCase.`);
    const entries: unknown[] = [value].flat();
    texts.set(
      name,
      entries.filter((entry) => entry !== undefined && entry !== null).map((entry) => asText(name, entry)),
    );
  }
  // An object's values are data, in which no placeholder is looked for.
  const set = [given.set ?? []].flat().flatMap((each): Options['set'] => {
    if (typeof each === 'object') return [asMap(parseJson(asText('set', each)))];
    return typeof each === 'string' && each.trim() !== '' ? [each] : [];
  });
  return { ...readOptions((name) => texts.get(name) ?? []), set };
}

/** The warnings of a run. If it failed, its errors are thrown. */
function warningsOf({ messages }: Report): string[] {
  const line = ({ place, text }: Message): string => prefixOf(place) + text;
  const errors = messages.filter(({ level }) => level === 'error');
  if (errors[0] === undefined) return messages.map(line);
  throw new InfillError(errors.slice(0, MAX_ERRORS_SHOWN).map(line).join('\n'), errors[0].place);
}

function diffOf(report: Report): { readonly diff?: string } {
  const { lines, note } = diffText(report);
  return report.diff === undefined ? {} : { diff: [...lines, ...note].map((line) => `${line}\n`).join('') };
}

/** Does the action's job. It rejects with an `InfillError` where the action would fail, and has then changed no file. */
export async function fillFiles(options: FillFilesOptions): Promise<FillFilesResult> {
  const report = new Report();
  await run(optionsOf(options), { environment: process.env, signal: options.signal }, report);
  return {
    changed: report.changed.length > 0,
    changedFiles: report.changed.map(({ file }) => file),
    replacedCount: report.replacedCount,
    unresolvedCount: report.record.counts.unresolved,
    unresolved: outputsOf(report).unresolved,
    warnings: warningsOf(report),
    ...diffOf(report),
  };
}

/** Fills one text, as the action would fill a file of the given `format`. */
export async function fillText(text: string, options: FillTextOptions = {}): Promise<FillTextResult> {
  const report = new Report();
  return {
    text: await rewriteText(text, optionsOf(options), { environment: process.env }, report),
    replacedCount: report.replacedCount,
    unresolvedCount: report.record.counts.unresolved,
    unresolved: report.unresolved.map(({ name, line, column }) => ({ name, line, column })),
    warnings: warningsOf(report),
    ...diffOf(report),
  };
}
