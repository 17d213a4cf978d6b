// Compose's `environment` and `labels` may be lists of `NAME=value`. Paths can read those as maps.

import type { Writer } from '../parts.js';
import type { Position } from '../slot.js';

/** Whether a path leads to a list that has this form. */
export function isListForm([top, , ...rest]: readonly string[]): boolean {
  return top === 'services' && /^(?:environment|(?:deploy\.|build\.)?labels|build\.args)$/.test(rest.join('.'));
}

/** The name and the value of an item. One with no `=` takes its value from Compose's own environment. */
export function splitItem(text: string): readonly [name: string, value: string | undefined] {
  const equals = text.indexOf('=');
  return equals < 0 ? [text, undefined] : [text.slice(0, equals), text.slice(equals + 1)];
}

/** The position of an item's value, from that of the whole item. */
export function afterName(position: Position, name: string): Position {
  const write: Writer = (parts) => {
    const inserts = parts.inserts.map((insert) => ({ ...insert, value: insert.text, isCast: true }));
    return position.write({ ...parts, inserts, own: parts.own.with(0, `${name}=${parts.own[0] ?? ''}`) });
  };
  return { ...position, write };
}
