import { NEVER, type Span, SpanCursor } from '../../values/span.js';
import { PLAIN_DECIMAL } from '../../values/value.js';
import type { FileContext, InnerText, Position, Slot } from '../slot.js';
import { mask } from '../syntax/lexing.js';
import { LINE_COMMENT } from '../syntax/positions.js';
import { isHashKey, keepingHash } from './commit-hash.js';
import { FileReader } from './file-reader.js';
import { hideForeignTags } from './foreign-tags.js';
import { HELM_VALUES, isHelmValues, keepingYaml, MAY_BE_RETYPED } from './helm-values.js';
import { isCollection, type Listener, type Scalar } from './node.js';
import { stepOf } from './path.js';
import { PROPERTY } from './positions.js';
import { quotedText } from './quoted-text.js';
import { BlockText } from './read-block.js';
import { withLineFeeds, YamlScanner } from './scanner.js';
import { EntrySkipper } from './skip-entries.js';
import { blockOf, positionOf, withTagLines } from './slots.js';
import { unpastable, writeBlock } from './write-block.js';

/** Keys that name a file's format without being a file's name. */
const FILE_KEYS: Readonly<Record<string, string>> = { '.dockerconfigjson': 'config.json' };

/** The file that a scalar may hold, if its key is a file's name. */
function embeddedAt(text: string, scalar: Scalar, reader: FileReader, open: () => InnerText): Slot['embedded'] {
  const key = stepOf(text, scalar);
  if (key === 'patch' && reader.isInKustomization(scalar))
    return { name: 'patch.yml', open, fillsAnywhere: true, patchTarget: reader.targetOf(scalar) };
  if (key === 'values' && isHelmValues(text, scalar))
    return { name: HELM_VALUES, open, fillsAnywhere: true, risky: MAY_BE_RETYPED };
  if (typeof key !== 'string' || !key.includes('.')) return undefined;
  return { name: FILE_KEYS[key] ?? key, open, fillsAnywhere: scalar.kind !== 'block' || key in FILE_KEYS };
}

/** A quoted text such as "{{a}}-{{b}}" is one value, whatever its key. A file has some syntax of its own. */
const FILE_SYNTAX = /^.\s*[{[<]|=|\\n|\n|: /;

function quotedSlot(source: string, text: string, scalar: Scalar, reader: FileReader): Slot {
  const { start, end, role } = scalar;
  const mayBeFile = role === 'value' && FILE_SYNTAX.test(text.slice(start, end));
  const embedded = mayBeFile ? embeddedAt(text, scalar, reader, () => quotedText(source, text, scalar)) : undefined;
  return { start, end, position: positionOf(text, scalar), embedded };
}

function blockSlot(source: string, text: string, scanned: Scalar, placeholders: SpanCursor, reader: FileReader): Slot {
  const scalar = withTagLines(source, scanned);
  const whole = blockOf(source, text, scalar);
  // A placeholder in the header's comment has a slot of its own.
  const keepsHeader = placeholders.nextStart(scalar.start) < whole.bodyStart;
  const block = keepsHeader ? { ...whole, afterHeader: undefined } : whole;
  const start = keepsHeader ? whole.bodyStart : scalar.start;
  const position: Position = {
    role: 'value',
    misreads: /\n/,
    pastesUnless: unpastable(source.slice(whole.bodyStart, scalar.end), block),
    write: (parts) => writeBlock(parts, block),
  };

  const open = (): InnerText => {
    const { header, bodyStart, indent, tail } = whole;
    const inner = new BlockText(header, source.slice(bodyStart, scalar.end) + tail, indent);
    return {
      text: inner.text,
      innerOffset: (offset) => inner.textOffset(offset - bodyStart),
      outerOffset: (offset) => Math.min(bodyStart + inner.sourceOffset(offset), scalar.end),
    };
  };
  const embedded = embeddedAt(text, scanned, reader, open);
  // Under these keys, a block that is one placeholder holds a whole file's text.
  const isOneValue = embedded?.fillsAnywhere === true && /^\s*x+\s*$/.test(text.slice(whole.bodyStart, scalar.end));
  return { start, end: scalar.end, position, embedded: isOneValue ? undefined : embedded };
}

export function* yaml(source: string, placeholders: readonly Span[], file: FileContext): Generator<Slot> {
  const text = withLineFeeds(hideForeignTags(mask(source, placeholders), placeholders));

  const cursor = new SpanCursor(placeholders);
  const found: (Slot | Scalar)[] = [];
  let nextPlaceholder = cursor.nextStart(0);
  const holdsOne = (start: number, end: number): boolean => {
    if (nextPlaceholder < start) nextPlaceholder = cursor.nextStart(start);
    return nextPlaceholder < end;
  };
  const reader = new FileReader(text, file, (): boolean => scanner.step());
  const nextWanted = (from: number): number => Math.min(cursor.nextStart(from), reader.types?.nextKey(from) ?? NEVER);
  const listener: Listener = {
    node: (node) => {
      reader.types?.observe(node);
      if (node.end > nextPlaceholder && !isCollection(node) && holdsOne(node.start, node.end)) found.push(node);
    },
    token: (type, start, end) => {
      if (holdsOne(start, end)) found.push({ start, end, position: type === 'comment' ? LINE_COMMENT : PROPERTY });
    },
  };
  const scanner = new YamlScanner(text, listener, new EntrySkipper(text, nextWanted));
  const slotOf = (scalar: Scalar): Slot => {
    const { start, end, kind } = scalar;
    if (kind === 'alias') return { start, end, position: PROPERTY };
    let slot: Slot;
    if (kind === 'block') slot = blockSlot(source, text, scalar, cursor, reader);
    else if (kind === 'plain') slot = { start, end, position: positionOf(text, scalar) };
    else slot = quotedSlot(source, text, scalar, reader);
    if (slot.position.role !== 'value') return slot;
    if (file.name === HELM_VALUES && kind !== 'block')
      return { ...slot, position: keepingYaml(slot.position, text, scalar) };
    const mayHoldHash =
      kind === 'plain' && isHashKey(String(stepOf(text, scalar))) && !PLAIN_DECIMAL.test(source.slice(start, end));
    const position = reader.positionAt(
      mayHoldHash ? keepingHash(slot.position) : slot.position,
      scalar,
      kind === 'plain',
    );
    return position === slot.position ? slot : { ...slot, position };
  };
  while (scanner.step()) {
    if (found.length === 0) continue;
    for (const each of found) yield 'kind' in each ? slotOf(each) : each;
    found.length = 0;
  }
}
