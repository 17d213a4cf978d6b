// With no `files`, the `template` input has a heading for each file:
//
//   android/key.properties:
//     storePassword={{PASSWORD}}

import { Failure } from '../values/failure.js';
import { withoutIndentation } from '../values/indentation.js';
import type { TypedDelimiters } from './delimiter-list.js';
import { hasPlaceholder, type Heading, withoutFolderName } from './headings.js';

/** A heading, and the text under it. */
export interface TemplateSection {
  readonly heading: Heading;
  /** It has lost its indentation, and ends in one line break. */
  readonly text: string;
}

const isBlank = (line: string): boolean => line.trim() === '';
const isAtMargin = (line: string): boolean => /^\S/.test(line);

export function startsWithHeading(template: string): boolean {
  return /^\S.*:[ \t]*(?:[\r\n]|$)/.test(template.trimStart());
}

/** `index` counts the input's lines from 0. No message quotes the line, which may be part of a secret that was pasted. */
function headingAt(lines: readonly string[], index: number, delimiters: readonly TypedDelimiters[]): Heading {
  const line = (lines[index] ?? '').trimEnd();
  const label = `The template input, line ${index + 1}`;
  if (!isAtMargin(line) || !line.endsWith(':') || /=(?!>)|: /.test(line))
    throw new Failure(
      'bad-input',
      `${label}: With no files, a heading such as "app.yml:" stands at the left margin, and all other lines are indented under one. Correct this line. If a \${{ }} has pasted it here, write a placeholder and give the value in variables or secrets.`,
    );
  if (hasPlaceholder(withoutFolderName(line), delimiters))
    throw new Failure('bad-input', `${label}: A heading takes no placeholder. Write the path out, or use \${{ }}.`);
  return { text: line.slice(0, -1).trim(), label, firstLine: '' };
}

export function readTemplateSections(template: string, delimiters: readonly TypedDelimiters[]): TemplateSection[] {
  const lines = template.replace(/^\uFEFF/, '').split(/\r?\n/);
  const first = lines.findIndex((line) => !isBlank(line));
  const starts = [...lines.keys()].filter((index) => index === first || isAtMargin(lines[index] ?? ''));
  const headings = starts.map((start) => headingAt(lines, start, delimiters));
  return headings.map((heading, index) => {
    const under = lines.slice((starts[index] ?? 0) + 1, starts[index + 1]);
    const text = withoutIndentation(under.slice(0, under.findLastIndex((line) => !isBlank(line)) + 1));
    if (text.length > 0) return { heading, text: `${text.join('\n')}\n` };
    throw new Failure(
      'bad-input',
      `${heading.label}: Nothing stands under this heading. Indent the file's text under it.`,
    );
  });
}
