// Reads the `template` input into the texts from which files are written.

import { findEnd, lineStart } from '../../formats/syntax/lexing.js';
import type { Heading } from '../../inputs/headings.js';
import type { Options } from '../../inputs/options.js';
import { readTemplateSections } from '../../inputs/template-headings.js';
import type { Tag } from '../../placeholders/tag.js';
import { Failure } from '../../values/failure.js';
import type { Resolver } from '../../variables/resolver.js';
import type { Template } from '../shared/match.js';
import { oldPlaceholdersIn } from '../shared/old.js';

/** With a filter or a default, `old` is an ordinary name here. So is envsubst's `$old`. */
function isBare({ filters, unknownFilter, fallback, isShellName }: Tag): boolean {
  return filters.length === 0 && unknownFilter === undefined && fallback === undefined && !isShellName;
}

function templateOf(text: string, heading: Heading | undefined, resolver: Resolver): Template {
  const [old, another] = oldPlaceholdersIn(text, resolver).filter(({ tag }) => isBare(tag));
  if (old === undefined) return { heading, text };
  if (another !== undefined)
    throw new Failure(
      'bad-input',
      `${heading?.label ?? 'The template input'}: A file's old text can stand in only one place. Keep one {{old}}.`,
    );

  const line = { start: lineStart(text, old.start), end: findEnd(text, '\n', old.end) };
  const isWholeLines = `${text.slice(line.start, old.start)}${text.slice(old.end, line.end)}`.trim() === '';
  const { start, end } = isWholeLines ? line : old;
  return { heading, text: text.slice(0, start) + text.slice(end), old: { at: start, isWholeLines } };
}

export function readTemplates({ template, hasTemplateHeadings, delimiters }: Options, resolver: Resolver): Template[] {
  if (template === undefined) return [];
  if (!hasTemplateHeadings) return [templateOf(template, undefined, resolver)];
  return readTemplateSections(template, delimiters).map(({ text, heading }) => templateOf(text, heading, resolver));
}
