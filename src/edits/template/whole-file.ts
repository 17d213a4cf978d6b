// A template that is one placeholder, whose value is then the whole file.

import type { KnownFile } from '../../formats/identify.js';
import { type Added, isNewValue } from '../../formats/outline.js';
import { type Insert, insertOf } from '../../formats/parts.js';
import { ANYWHERE } from '../../formats/text.js';
import { decodeBytes, hasTrait } from '../../placeholders/filters.js';
import type { Tag } from '../../placeholders/tag.js';
import { utf8Text } from '../../values/base64.js';
import { recoverable, unlessFailing } from '../../values/error.js';
import { parseJson } from '../../values/parse-json.js';
import { isMapOrList } from '../../values/value.js';
import type { Resolver } from '../../variables/resolver.js';
import { Decider, FILL_ALL } from '../shared/decide.js';
import type { EditRecord } from '../shared/record.js';
import type { Piece, SourceContext } from '../shared/source.js';
import { type SlotEdit, writeSlot } from '../shared/write-slot.js';
import { insertionEdits, setValueOf, withMembers, writeValue } from '../shared/write-value.js';
import { allVariables } from './all-variables.js';
import { dataPieces } from './write-data.js';

export const FINAL_LINE_BREAK = /\r?\n$/;

export function wholeFileEdits(tag: Tag | '*', file: KnownFile, piece: Piece, context: SourceContext): SlotEdit[] {
  const { record } = context;
  const resolver = context.resolverFor(file);
  const name = tag === '*' ? tag : tag.name;
  const last = tag === '*' ? undefined : tag.filters.at(-1);
  const isBytes = last !== undefined && hasTrait(last, 'decodesBase64');
  record.seen++;
  try {
    const insert =
      tag === '*'
        ? allVariables(context, resolver)
        : valueOf(isBytes ? { ...tag, filters: tag.filters.slice(0, -1) } : tag, resolver, record);
    if (insert === undefined) return [];
    record.addSecretForms(insert.secrets);
    record.replaced++;
    if (isBytes) return [bytesEdit(insert, piece, record)];
    const { value, isVerbatim } = insert;
    if (isMapOrList(value) && !isVerbatim) return dataEdits(insert, name, file, piece, record);
    if (file.format === 'json' && !isVerbatim && !isJson(insert.text, file))
      record.note(0, { kind: 'doubt', name, doubt: { kind: 'no-json' } });
    const end = piece.text.replace(FINAL_LINE_BREAK, '').length;
    return [
      ...writeSlot(
        piece.text,
        { start: 0, end, position: ANYWHERE },
        [{ start: 0, end, content: insert }],
        piece.canEncode,
      ).edits,
    ];
  } catch (error) {
    record.note(0, { kind: 'error', name, message: recoverable(error).message });
    return [];
  }
}

/** The edits that write a map or a list. Under `*`, a finding has the name of the variable that it is about. */
function dataEdits(
  insert: Insert,
  name: string,
  file: KnownFile,
  { text, canEncode }: Piece,
  record: EditRecord,
): SlotEdit[] {
  const data = withMembers(setValueOf([insert]));
  const owners = new Map<Added, string>();
  const own = (added: Added, owner: string): void => {
    owners.set(added, owner);
    for (const member of (isNewValue(added) ? added.members : added)?.values() ?? []) own(member, owner);
  };
  if (name === '*') for (const [key, added] of data.members?.entries() ?? []) own(added, String(key));

  const pieces = dataPieces(data, file);
  // A key belongs to the variable whose value follows it.
  let following = name;
  for (const piece of pieces.toReversed()) {
    if (typeof piece === 'string') continue;
    if (piece.what.isKey) owners.set(piece.what, following);
    else following = owners.get(piece.what) ?? name;
  }

  return insertionEdits({ start: 0, end: text.length, pieces }, (slot, what) => {
    const owner = owners.get(what) ?? name;
    try {
      return writeValue(text, slot, what, canEncode, record, owner);
    } catch (error) {
      record.note(0, { kind: 'error', name: owner, message: recoverable(error).message });
      return [];
    }
  });
}

function valueOf(tag: Tag, resolver: Resolver, record: EditRecord): Insert | undefined {
  const { content, findings } = new Decider(resolver, record, FILL_ALL).decide(tag, ANYWHERE);
  for (const finding of findings) record.note(0, finding);
  return content?.kind === 'default' ? insertOf(content.text, true) : content;
}

/** JSON Lines has a value on each line. JSON5 is not checked. */
function isJson(text: string, { name }: KnownFile): boolean {
  const documents = /\.(?:jsonl|ndjson)$/.test(name) ? text.split('\n').filter((line) => line.trim() !== '') : [text];
  return name.endsWith('.json5') || documents.every((document) => isJsonWithComments(document));
}

function isJsonWithComments(text: string): boolean {
  return unlessFailing(() => parseJson(text.replace(/^\uFEFF/, ''))) !== undefined;
}

function bytesEdit(base64: Insert, { text }: Piece, record: EditRecord): SlotEdit {
  const bytes = decodeBytes(base64.text);
  const decoded = utf8Text(bytes);
  if (decoded !== undefined && base64.secrets.length > 0) record.addSecretForms([decoded]);
  const content = decoded ?? `(${bytes.length} bytes)`;
  return { start: 0, end: text.length, content, bytes, writes: insertOf(content, true, true, base64.secrets) };
}
