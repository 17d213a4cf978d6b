import type { Delimiters } from '../../placeholders/delimiters.js';
import { applyEdits } from '../../values/span.js';
import { Scanner, type Reading } from '../../placeholders/scanner.js';
import { looksLikeName } from '../../placeholders/name.js';
import { walk } from '../../variables/walk.js';
import { ownChild } from './own-child.js';

export interface JsonSyntax {
  readonly pairs: readonly Delimiters[];
  readonly defaultSeparator: string;
  /** Values that count as not set. */
  readonly nullish: readonly unknown[];
}

/** What differs between a program's data and JSON that is read without loss. */
export interface Data {
  readonly copy: (value: unknown) => unknown;
  readonly textOf: (value: unknown) => string;
  /** Undefined if the text is not JSON. */
  readonly parse: (text: string) => unknown;
}

interface Tag extends Reading {
  readonly value?: unknown;
  readonly fallback?: string;
}

/** Makes a function that fills one string by json-placeholder-replacer's rules. Later maps win. */
export function stringFiller(maps: readonly unknown[], syntax: JsonSyntax, data: Data): (text: string) => unknown {
  const { pairs, defaultSeparator, nullish } = syntax;
  const isNullish = (value: unknown): boolean =>
    nullish.some((each) => typeof each === typeof value && data.textOf(each) === data.textOf(value));
  const find = (name: string): unknown => {
    const spellings = name === name.trim() ? [name] : [name.trim(), name];
    const found = spellings.flatMap((spelling) => maps.map((map) => walk(map, spelling, '.', ownChild)));
    const usable = found.filter((value) => value !== undefined && !isNullish(value));
    return usable.findLast((value) => value !== null) ?? usable[0];
  };

  const scanner = new Scanner<Tag>(pairs, (inner, { start }) => {
    const whole = find(inner);
    if (whole !== undefined) return { known: true, value: whole };
    if (inner.includes(start)) return undefined;
    const cut = inner.indexOf(defaultSeparator);
    if (cut <= 0) return looksLikeName(inner.trim(), '.') ? { known: false } : undefined;
    const value = find(inner.slice(0, cut));
    return value === undefined
      ? { known: false, fallback: inner.slice(cut + defaultSeparator.length) }
      : { known: true, value };
  });

  return (text) => {
    const filled = scanner.scan(text).placeholders.filter(({ tag }) => tag.known || tag.fallback !== undefined);
    const [first] = filled;
    if (first === undefined || first.end - first.start < text.length) {
      return applyEdits(
        text,
        filled.map(({ start, end, tag }) => ({ start, end, content: tag.fallback ?? data.textOf(tag.value) })),
      );
    }
    const { value, fallback } = first.tag;
    const typed = fallback === undefined ? data.copy(value) : data.parse(fallback);
    return typed === undefined ? fallback : typed;
  };
}
