import { error, info, warning } from '@actions/core';
import type { RunResult } from '../report/result.js';
import { prefixOf, printable, unlistedNote } from '../report/wording.js';
import type { Message } from '../values/messages.js';

/** GitHub keeps this many annotations of each level for a step. */
const KEPT = 10;

function choose(messages: readonly Message[]): Message[] {
  const firsts = new Map<string, Message>();
  for (const message of messages) if (!firsts.has(message.subject)) firsts.set(message.subject, message);
  return [...new Set([...firsts.values(), ...messages.slice(0, KEPT)])].slice(0, KEPT);
}

export function annotate(result: RunResult): void {
  const { messages } = result;
  const chosen = new Set(
    ['error', 'warning'].flatMap((level) => choose(messages.filter((each) => each.level === level))),
  );
  const rest: string[] = [];
  for (const message of messages) {
    const { level, place } = message;
    // The log does not show an annotation's properties, so the text starts with its place.
    const text = printable(prefixOf(place) + message.text);
    if (!chosen.has(message)) {
      rest.push(text);
      continue;
    }
    const { file, line, column } = place;
    const where = { file, startLine: line, endLine: line, startColumn: column, endColumn: column };
    (level === 'error' ? error : warning)(text, where);
  }
  if (rest.length > 0)
    info(['GitHub keeps ten annotations a level. The rest:', ...rest, ...unlistedNote(result)].join('\n'));
}
