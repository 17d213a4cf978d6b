import type { Slot } from '../slot.js';
import type { Span } from '../../placeholders/scanner.js';
import { mask } from '../syntax/lexing.js';
import type { Dialect } from './dialects.js';

// Repeats are bounded, since each takes room on the stack. What is longer is left to the lexer.
const KEY = /\w[\w./-]*:/.source;
const PLAIN = /[\w$/](?:[^\s:]|:(?=\S)| {1,9}(?=[^\s#])){0,999}/.source;
const QUOTED = /"[^"\\\r\n]*"|'[^'\r\n]*'/.source;
const FLOW_INSIDE = /(?:[\w./ ,-]|: |(?<=[[{]|[[{,:] |,)"[^"\\\r\n]*"(?= ?[,\]}])){0,999}/.source;
const VALUE = `${PLAIN}|${QUOTED}|\\[${FLOW_INSIDE}\\]|\\{${FLOW_INSIDE}\\}`;
const LINE_END = /(?: +#[^\r\n]*| *)(?:\r?\n|(?![^]))/.source;

/** A key, a dash or both, and all of the value if it starts on this line. */
const ENTRY = new RegExp(`( *(?:- ${KEY}|${KEY}|-))(?:( +)(${VALUE}))?${LINE_END}`, 'y');
/** Neither an entry, a blank line, a comment nor the start of a document. */
const OTHER_LINE = new RegExp(`^(?!${ENTRY.source}|(?:#[^\\r\\n]*|---)?${LINE_END})`, 'm');

const VALUE_TO_NEXT_LINE = / +[^\s#][^\n]*(?=\n)\s*(?<=\n)/.source;
/** A value goes on in a line that is indented further than its key or dash. */
const CONTINUED = new RegExp(
  `^( *)(?:(?:${KEY}|-(?! ${KEY}\\s))${VALUE_TO_NEXT_LINE}\\1|- ${KEY}${VALUE_TO_NEXT_LINE}\\1  ) +[^\\s#]`,
  'm',
);

/**
 * The slots of a text in which each entry keeps to its line and placeholders stand only in scalar values, as in most
 * manifests. That needs no lexer, which is slow to load and to run. For any other text it gives undefined.
 */
export function simpleSlots(source: string, placeholders: readonly Span[], dialect: Dialect): Slot[] | undefined {
  const text = mask(source, placeholders);
  if (text.includes('{{') || OTHER_LINE.test(text) || CONTINUED.test(text)) return undefined;
  const slots: Slot[] = [];
  let end = 0;
  for (const placeholder of placeholders) {
    if (placeholder.end <= end) continue;
    const lineStart = (ENTRY.lastIndex = text.lastIndexOf('\n', placeholder.start) + 1);
    const [, lead = '', gap = '', value = ''] = ENTRY.exec(text) ?? [];
    const start = lineStart + lead.length + gap.length;
    end = start + value.length;
    if (placeholder.start < start || placeholder.end > end || value[0] === '[' || value[0] === '{') return undefined;
    const roles = value[0] === '"' ? dialect.double : value[0] === "'" ? dialect.single : dialect.inBlock.typed;
    slots.push({ start, end, position: roles.value });
  }
  return slots;
}
