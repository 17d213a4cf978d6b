import { type Delimiters, ENVSUBST } from '../../../placeholders/delimiters.js';
import type { FileHead } from '../../shared/source.js';

const NAME = '[A-Za-z][\\w.:-]{0,100}';

/** The placeholders of other tools, by their entry for `delimiters`. */
const STYLES: readonly (readonly [string, RegExp])[] = [
  ['#{ }#', new RegExp(`#\\{ ?${NAME} ?\\}#`)],
  ['#{ }', new RegExp(`#\\{${NAME}\\}(?!#)`)],
  ['${ }', new RegExp(`\\$\\{${NAME}\\}`)],
  ['envsubst', /\$[A-Z][A-Z\d_]+\b/],
  ['$( )', new RegExp(`\\$\\(${NAME}\\)`)],
  ['__ __', new RegExp(`__${NAME}__`)],
  ['{{ }}', new RegExp(`(?<!\\$)\\{\\{ ?${NAME} ?\\}\\}`)],
];

/** The warning for files that hold no placeholder at all. It names the styles that they seem to use. */
export function describeNoPlaceholder(heads: Iterable<FileHead>, delimiters: readonly Delimiters[]): string {
  const own = delimiters.flatMap((pair) => (pair === ENVSUBST ? ['envsubst', '${ }'] : `${pair.start} ${pair.end}`));
  const seen = new Set<string>();
  for (const { text } of heads) {
    for (const [style, pattern] of STYLES) if (!own.includes(style) && pattern.test(text)) seen.add(style);
  }
  const example = (style: string): string => (style === 'envsubst' ? '$X' : style.replace(' ', 'x'));
  const problem = `The matched files hold no placeholder like ${own.map(example).join(' or ')}.`;
  if (seen.size === 0) return `${problem} Check files and delimiters, and that no earlier step has filled them.`;
  const styles = [...seen];
  return `${problem} They do hold ${styles.map(example).join(' and ')}: to fill that, set delimiters to ${styles.map((style) => `"${style}"`).join(' or ')}.`;
}
