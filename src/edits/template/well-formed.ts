import { dataOf } from '../../formats/data.js';
import type { KnownFile } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import type { Outline } from '../../formats/outline.js';
import { SEVERITIES } from '../../values/codes.js';
import { type Failure, recoverable } from '../../values/failure.js';
import { parseJson } from '../../values/parse-json.js';
import { applyEdits, replaceSpans } from '../../values/span.js';
import { codeOfFinding, doubtAt, type FindingAt, type Outcome } from '../shared/outcome.js';

/** Where JSON goes wrong. JSON Lines has a value on each line. JSON5 is not checked. */
function checkJson(text: string, { name }: KnownFile): void {
  if (name.endsWith('.json5')) return;
  const documents = /\.(?:jsonl|ndjson)$/.test(name) ? text.split('\n').filter((line) => line.trim() !== '') : [text];
  for (const document of documents) parseJson(document.replace(/^\uFEFF/, ''));
}

/** What is wrong with a text, if its format is JSON, YAML or TOML and it is not well formed. */
export function faultIn(text: string, file: KnownFile): Failure | undefined {
  try {
    if (file.format === 'json') checkJson(text, file);
    else if (['yaml', 'compose', 'toml'].includes(file.format)) {
      const outline = entryOf(file.format).outliner?.(text, [], file);
      for (const document of outline?.documents ?? []) dataOf(outline as Outline, document);
    }
    return undefined;
  } catch (error) {
    const failure = recoverable(error);
    return failure.code === 'limit' ? undefined : failure;
  }
}

/** How Helm, Jinja, ERB, envsubst, Azure Pipelines and token replacers mark what they will fill later. */
const OTHER_TAG =
  /\{[{%]|<%|[$#%]\{|\$\(|<<\s*\w[\w.]*\s*>>|(?<![^\s:=[,])(?:\$[A-Z_]+|[@%]\w+[@%]|__\w+__)(?![^\s,\]}])/;

/** The doubt about a template whose result is malformed. */
export function doubtsAboutResult(text: string, { edits, findings }: Outcome, file: KnownFile): FindingAt[] {
  const isExplained = findings.some(({ finding }) => ['error', 'doubt'].includes(SEVERITIES[codeOfFinding(finding)]));
  if (isExplained || edits.some(({ bytes }) => bytes !== undefined)) return [];
  const unescaped = replaceSpans(text, edits, ({ content, writes }) => (writes?.isVerbatim === false ? 'x' : content));
  return doubtsAboutText(applyEdits(text, edits), file, unescaped);
}

/** `unescaped` is the part of the result in which another tool's tags count. */
export function doubtsAboutText(result: string, file: KnownFile, unescaped = result): FindingAt[] {
  const fault = faultIn(result, file);
  if (fault === undefined || OTHER_TAG.test(unescaped)) return [];
  const detail = `It is not valid ${file.format.toUpperCase()}${fault.place.line ? ` at its line ${fault.place.line}` : ''}.`;
  return [doubtAt(0, 'template', { code: 'malformed-result', detail })];
}
