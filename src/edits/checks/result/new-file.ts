import type { KnownFile } from '../../../formats/identify.js';
import { entryOf } from '../../../formats/index.js';
import { Failure, recoverable } from '../../../values/failure.js';
import { applyEdits, replaceSpans } from '../../../values/span.js';
import { doubtAt, type FindingAt, hasFailure, type Outcome } from '../../shared/outcome.js';

/** What is wrong with the text of a new file, if its format can tell that it is not well formed. */
export function faultIn(text: string, file: KnownFile): Failure | undefined {
  try {
    entryOf(file.format).checkNew?.(text, file);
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
  if (hasFailure(findings) || edits.some(({ bytes }) => bytes !== undefined)) return [];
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
