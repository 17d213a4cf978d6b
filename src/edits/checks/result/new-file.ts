import type { KnownFile } from '../../../formats/identify.js';
import { entryOf } from '../../../formats/index.js';
import type { Outline } from '../../../formats/outline.js';
import { Failure, recoverable } from '../../../values/failure.js';
import { applyEdits, replaceSpans } from '../../../values/span.js';
import { type Document, hasPaths } from '../../shared/document.js';
import { warningAt, type FindingAt, hasFailure, type Outcome } from '../../shared/outcome.js';
import type { SlotEdit } from '../../shared/write-slot.js';
import { faultInResult } from './read-back.js';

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

/** The part of a result in which another tool's tags count: all but the values that were escaped. */
function unescapedPart(text: string, edits: readonly SlotEdit[]): string {
  return replaceSpans(text, edits, ({ content, writes }) => (writes?.isVerbatim === false ? 'x' : content));
}

function isUnreadable({ edits, findings }: Outcome): boolean {
  return hasFailure(findings) || edits.some(({ bytes }) => bytes !== undefined);
}

/** The warning about a template whose result is malformed. */
export function warningsAboutResult(text: string, outcome: Outcome, file: KnownFile): FindingAt[] {
  if (isUnreadable(outcome)) return [];
  return warningsAboutText(applyEdits(text, outcome.edits), file, unescapedPart(text, outcome.edits));
}

/** The warning about a template that adds to a file's text. If that was well formed, the result must be. */
export function warningsAboutAddition(text: string, outcome: Outcome, document: Document): FindingAt[] {
  if (text.trim() === '') return warningsAboutResult(text, outcome, document.forSpans(true));
  const file = document.forPaths(true);
  const { edits } = outcome;
  const added = edits.map(({ content, writes }) => (writes?.isVerbatim === false ? 'x' : content)).join('');
  if (isUnreadable(outcome) || !hasPaths(file) || OTHER_TAG.test(added)) return [];

  const outline = (): Outline => document.outlined(file, text).outline;
  const fault = faultInResult({
    text,
    file,
    edits,
    outline,
    placeholders: document.placeholdersIn(text),
    changes: undefined,
  });
  return fault === undefined ? [] : [warningAt(edits[0]?.start ?? 0, 'template', { code: 'broken-by-addition' })];
}

/** `unescaped` is the part of the result in which another tool's tags count. */
export function warningsAboutText(result: string, file: KnownFile, unescaped = result): FindingAt[] {
  const fault = faultIn(result, file);
  if (fault === undefined || OTHER_TAG.test(unescaped)) return [];
  const detail = `It is not valid ${file.format.toUpperCase()}${fault.place.line ? ` at its line ${fault.place.line}` : ''}.`;
  return [warningAt(0, 'template', { code: 'malformed-result', detail })];
}
