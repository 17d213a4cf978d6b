import { replaceMatches, SpanCursor, type Span } from '../../values/span.js';

const QUOTED = /"(?:[^"\\\n]|\\.){0,1000}"|'[^'\n]{0,1000}'|`[^`\n]{0,1000}`/.source;

/** A tag of Helm or another template language. Its comments and `{{-` actions may span lines. */
const TAG = new RegExp(
  [
    /\{\{-? ?\/\*(?:(?!\{\{-? ?\/\*)[^]){0,10000}?\*\/ ?-?\}\}/.source,
    `\\{\\{-(?:${QUOTED}|[^"'\`{}]){1,1000}\\}\\}`,
    `\\{\\{(?:${QUOTED}|[^"'\`{}\\n]){1,1000}\\}\\}`,
  ].join('|'),
  'g',
);

/** Overwrites other languages' tags with `filler`. A tag that holds a placeholder stays. */
export function maskForeignTags(text: string, filler = 'x', placeholders: readonly Span[] = []): string {
  if (!text.includes('{{')) return text;
  const cursor = new SpanCursor(placeholders);
  return replaceMatches(text, TAG, (tag, at) =>
    cursor.nextStart(at) < at + tag.length ? tag : filler.repeat(tag.length),
  );
}

/** Makes a Helm template read as YAML: a line of nothing but tags becomes blank, and any other tag a word. */
export function hideForeignTags(text: string, placeholders: readonly Span[]): string {
  if (!text.includes('{{')) return text;
  const marked = maskForeignTags(text, '\0', placeholders);
  const blanked = replaceMatches(marked, /^[ \t]*\0[ \t\0]*$/gm, (line) => ' '.repeat(line.length));
  return replaceMatches(blanked, /\0+/g, (tag) => 'x'.repeat(tag.length));
}
