import type { InnerText } from '../formats/slot.js';
import type { Placeholder } from '../placeholders/scanner.js';
import type { Tag } from '../placeholders/tag.js';
import { countItem } from '../values/memory.js';
import type { CanEncode } from './write-slot.js';

/** A text with its placeholders: a file, a piece of one, or a file inside a block of another. */
export interface Template {
  readonly text: string;
  readonly placeholders: readonly Placeholder<Tag>[];
  readonly canEncode: CanEncode;
  /** Where the outermost text starts in its file. */
  readonly offset: number;
  /** Without `strict` its values are pasted, so people quote them by hand with `tojson` and `shellquote`. */
  readonly isDeep: boolean;
  /** For a file inside another: the outermost text, and where an offset lies in that. */
  readonly outermost?: { readonly text: string; readonly offsetOf: (offset: number) => number };
}

/** Where an offset of a template lies in its file. */
export function offsetInFile({ offset, outermost }: Template, at: number): number {
  return offset + (outermost?.offsetOf(at) ?? at);
}

/** The template that a slot holds. `placeholders` are those in the slot. */
export function innerTemplate(outer: Template, inner: InnerText, placeholders: readonly Placeholder<Tag>[]): Template {
  const { text = outer.text, offsetOf = (at: number): number => at } = outer.outermost ?? {};
  return {
    ...outer,
    text: inner.text,
    placeholders: placeholders.map(({ start, end, tag }) => {
      countItem();
      const innerStart = inner.innerOffset(start);
      return { start: innerStart, end: innerStart + end - start, tag };
    }),
    isDeep: true,
    outermost: { text, offsetOf: (at) => offsetOf(inner.outerOffset(at)) },
  };
}
