import { type Insert, insertOf } from '../../formats/parts.js';
import { lineEnd } from '../../formats/syntax/lexing.js';
import { MAX_PLACEHOLDER_LENGTH } from '../../values/limits.js';
import type { Content } from './write-slot.js';

/** The `indent` filter: each later line starts at the placeholder's column, and ends as the file's lines do. */
export function indented(content: Content, text: string, at: number): Insert {
  const before = text.slice(Math.max(at - MAX_PLACEHOLDER_LENGTH, 0), at);
  const margin = (before.split(/[\r\n]/).at(-1) ?? '').replace(/[^\t]/gu, ' ');
  const lineBreak = text.startsWith('\r\n', lineEnd(text, at)) || before.includes('\r\n') ? '\r\n' : '\n';
  const lines = content.text.split(/\r?\n/);
  const value = lines.map((line, index) => (index === 0 || line === '' ? line : margin + line)).join(lineBreak);
  if (content.kind === 'default') return insertOf(value, true, true);
  return { ...insertOf(value, true, true, content.secrets), unfiltered: content.unfiltered };
}
