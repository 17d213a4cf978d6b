import type { Position } from '../slot.js';
import { skip, skipSpace } from '../syntax/lexing.js';
import type { Scalar, YamlNode } from './node.js';
import { DOUBLE, PLAIN_IN_BLOCK, PLAIN_IN_FLOW, SINGLE } from './positions.js';
import { layoutOf } from './read-block.js';
import { tagOf } from './read-scalar.js';
import { blockLines } from './token-ends.js';
import type { Block } from './write-block.js';

/** The positions of a scalar without quotes that stands in a node's place. */
export function plainAt({ parent }: YamlNode): typeof PLAIN_IN_BLOCK {
  return parent === undefined || parent.style === 'block' ? PLAIN_IN_BLOCK : PLAIN_IN_FLOW;
}

/** The position of a node that is no block scalar. */
export function positionOf(text: string, node: YamlNode): Position {
  const { kind, role } = node;
  if (kind === 'double' || kind === 'single') return (kind === 'double' ? DOUBLE : SINGLE)[role];
  return plainAt(node)[tagOf(text, node) === '!!str' ? 'string' : 'typed'][role];
}

/** `text` is what was scanned, and `source` what the file holds. */
export function blockOf(source: string, text: string, scalar: Scalar): Block & { readonly bodyStart: number } {
  const { header, headerLineEnd, bodyStart, tail } = layoutOf(text, scalar);
  return {
    header,
    afterHeader: source.slice(scalar.start + header.length, bodyStart),
    lineBreak: source.slice(headerLineEnd, bodyStart),
    indent: scalar.indent,
    parentIndent: scalar.parent?.indent ?? -1,
    tail,
    bodyStart,
  };
}

/** A block scalar with its last lines of nothing but another tool's tags, which the scanner saw as blank. */
export function withTagLines(source: string, scalar: Scalar): Scalar {
  const after = skipSpace(source, scalar.end);
  if (!source.startsWith('{{', after)) return scalar;
  const stated = scalar.indent === Infinity ? undefined : scalar.indent;
  const next = skip(source, /[^\n]*\n/y, scalar.end);
  const { indent, end } = blockLines(
    source,
    next > scalar.end ? next : source.length,
    scalar.parent?.indent ?? -1,
    stated,
  );
  return end < 0 ? scalar : { ...scalar, indent, end };
}
