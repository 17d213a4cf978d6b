// Some programs take escapes of their own out of what the file's format gives them.
import { textOf } from '../../values/serialize.js';
import { mapLeaves, type Value } from '../../values/value.js';
import { render, type Escape, type Writer } from '../parts.js';
import type { Position } from '../slot.js';

/** Wraps a position's writer. A position always gives the same result, so that what it writes can be remembered. */
export function wrapping(
  wrap: (write: Writer, position: Position) => Writer,
  { unescape = String, ...traits }: Pick<Position, 'unescape' | 'takesOnlyString'> = {},
): (position: Position) => Position {
  const wrapped = new WeakMap<Position, Position>();
  return (position) => {
    const result = wrapped.get(position) ?? {
      ...position,
      ...traits,
      write: wrap(position.write, position),
      unescape: (source: string) => unescape(position.unescape?.(source) ?? source),

      readAgain: (text: string) => unescape(position.readAgain?.(text) ?? text),
      pastesUnless: undefined,
    };
    wrapped.set(position, result);
    return result;
  };
}

function escapingFirst(escape: Escape, write: Writer): Writer {
  const escapeLeaf = (leaf: Value): Value => (typeof leaf === 'string' ? escape(leaf, '', '') : leaf);
  return (parts) => {
    const { forms } = render(parts, escape);
    const inserts = parts.inserts.map((insert, index) => {
      const value = typeof insert.value === 'string' ? (forms[index] ?? '') : mapLeaves(insert.value, escapeLeaf);
      const unquoted = insert.unquoted === undefined ? undefined : mapLeaves(insert.unquoted, escapeLeaf);
      return { ...insert, value, text: textOf(value), unquoted };
    });
    const written = write({ ...parts, inserts });
    const { leafForm } = written;
    return leafForm === undefined ? written : { ...written, leafForm: (leaf) => leafForm(escape(leaf, '', '')) };
  };
}

function onlyWarning(program: string, escape: Escape, write: Writer): Writer {
  return (parts) => {
    const isMisread = render(parts, escape).forms.some((form, index) => form !== parts.inserts[index]?.text);
    return isMisread ? { ...write(parts), warning: { code: 'not-escaped', detail: program } } : write(parts);
  };
}

/**
 * Adds a program's escapes to positions. People may have escaped by hand, so unless `escapes` is set, a value that needs
 * them only raises a warning.
 */
export function secondReader(
  program: string,
  escape: Escape,
  unescape: (text: string) => string,
): (position: Position, escapes: boolean) => Position {
  const escaped = wrapping((write) => escapingFirst(escape, write), { unescape });
  const warned = wrapping((write) => onlyWarning(program, escape, write));
  return (position, escapes) => (escapes ? escaped : warned)(position);
}
