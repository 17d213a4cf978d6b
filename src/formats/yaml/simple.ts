import type { Slot } from '../../engine/format.js';
import type { Span } from '../../engine/scanner.js';
import { mask } from '../syntax/lexing.js';
import type { Dialect } from './dialects.js';

// Repeats are bounded, since each takes room on the stack. What is longer is left to the lexer.
const KEY = /\w[\w./-]*:/.source;
const PLAIN = /[\w$/](?:[^\s:]|:(?=\S)| {1,9}(?=[^\s#])){0,999}/.source;
const QUOTED = /"[^"\\\r\n]*"|'[^'\r\n]*'/.source;
const FLOW_INSIDE = /(?:[\w./ ,-]|: |(?<=[[{]|[[{,:] |,)"[^"\\\r\n]*"(?= ?[,\]}])){0,999}/.source;
const VALUE = `${PLAIN}|${QUOTED}|\\[${FLOW_INSIDE}\\]|\\{${FLOW_INSIDE}\\}`;
const LINE_END = /(?: +#[^\r\n]*| *)(?:\r?\n|$)/.source;

/** A key, a dash or both, and all of the value if it starts on this line. */
const ENTRY = new RegExp(`(( *(?:- (?=${KEY}))?)(?:${KEY}|-))(?:( +)(${VALUE}))?${LINE_END}`, 'y');
/** A blank line, a comment or the start of a document. */
const NO_ENTRY = new RegExp(`(?:#[^\\r\\n]*|---)?${LINE_END}`, 'y');

/**
 * The slots of a text in which each entry keeps to its line and placeholders stand only in scalar values, as in most
 * manifests. That needs no lexer, which is slow to load and to run. For any other text it gives undefined.
 */
export function simpleSlots(source: string, placeholders: readonly Span[], dialect: Dialect): Slot[] | undefined {
  const text = mask(source, placeholders);
  if (text.includes('{{')) return undefined;
  const slots: Slot[] = [];
  let index = 0;
  // A line that is indented further than the key or dash of a value would continue that value.
  let maxIndent = Infinity;
  for (let at = 0; at < text.length;) {
    ENTRY.lastIndex = NO_ENTRY.lastIndex = at;
    const entry = ENTRY.exec(text);
    if (entry === null) {
      if (!NO_ENTRY.test(text)) return undefined;
      at = NO_ENTRY.lastIndex;
      continue;
    }
    const lead = entry[2] ?? '';
    const value = entry[4];
    if (lead.length - (lead.endsWith('- ') ? 2 : 0) > maxIndent) return undefined;
    maxIndent = value === undefined ? Infinity : lead.length;
    const start = at + (entry[1]?.length ?? 0) + (entry[3]?.length ?? 0);
    at = ENTRY.lastIndex;
    const first = placeholders[index]?.start ?? Infinity;
    if (first >= at) continue;
    if (value === undefined || first < start || '[{'.includes(value.charAt(0))) return undefined;
    const end = start + value.length;
    while ((placeholders[index]?.end ?? Infinity) <= end) index++;
    const roles = value[0] === '"' ? dialect.double : value[0] === "'" ? dialect.single : dialect.inBlock.typed;
    slots.push({ start, end, position: roles.value });
  }
  return index === placeholders.length ? slots : undefined;
}
