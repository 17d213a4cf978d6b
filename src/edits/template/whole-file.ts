// A template that is one placeholder, whose value is then the whole file.

import type { KnownFile } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import { type Added, isNewValue } from '../../formats/outline.js';
import { type Insert, insertOf } from '../../formats/parts.js';
import { ANYWHERE } from '../../formats/text.js';
import { decodeBytes, hasTrait } from '../../placeholders/filters.js';
import type { Tag } from '../../placeholders/tag.js';
import { utf8Text } from '../../values/base64.js';
import { FINAL_LINE_BREAK } from '../../values/indentation.js';
import { isMapOrList } from '../../values/value.js';
import { warningsAboutText, faultIn } from '../checks/result/new-file.js';
import { Decider, FILL_ALL } from '../shared/decide.js';
import { combined, warningAt, errorAt, type Outcome } from '../shared/outcome.js';
import type { Piece } from '../shared/pass.js';
import type { SourceContext } from '../shared/source.js';
import { writeSlot } from '../shared/write-slot.js';
import { inserted, outcomeOf, setValueOf, withMembers, writeValue } from '../shared/write-value.js';
import { allVariables } from './all-variables.js';
import { dataPieces } from './write-data.js';

export function wholeFile(tag: Tag | '*', file: KnownFile, piece: Piece, context: SourceContext): Outcome {
  const resolver = context.resolverFor(file);
  const name = tag === '*' ? tag : tag.name;
  const last = tag === '*' ? undefined : tag.filters.at(-1);
  const isBytes = last !== undefined && hasTrait(last, 'decodesBase64');
  const parts: Partial<Outcome>[] = [{ seen: 1 }];
  try {
    const { content, findings, uses } =
      tag === '*'
        ? allVariables(context, resolver)
        : new Decider(resolver, FILL_ALL).decide(
            isBytes ? { ...tag, filters: tag.filters.slice(0, -1) } : tag,
            ANYWHERE,
          );
    parts.push({ findings: findings.map((finding) => ({ offset: 0, finding })), uses });
    if (content === undefined) return combined(parts);
    const insert = content.kind === 'default' ? insertOf(content.text, true) : content;
    const write = isBytes ? asBytes : isMapOrList(insert.value) && !insert.isVerbatim ? asData : asText;
    parts.push({ replaced: 1 }, write(insert, piece, name, file));
  } catch (error) {
    parts.push({ findings: [errorAt(0, name, error)] });
  }
  return combined(parts);
}

function asText(insert: Insert, { text, canEncode }: Piece, name: string, file: KnownFile): Partial<Outcome> {
  const end = insert.text.endsWith('\n') ? text.length : text.replace(FINAL_LINE_BREAK, '').length;
  const { edits } = writeSlot(
    text,
    { start: 0, end, position: ANYWHERE },
    [{ start: 0, end, content: insert }],
    canEncode,
  );
  if (insert.isVerbatim) return { edits };
  if (!entryOf(file.format).hasNoTagsInWholeValue) return { edits, findings: warningsAboutText(insert.text, file) };
  return { edits, findings: faultIn(insert.text, file) === undefined ? [] : [warningAt(0, name, { code: 'no-json' })] };
}

/** Writes a map or a list. Under `*`, a finding has the name of the variable that it is about. */
function asData(insert: Insert, { text, canEncode }: Piece, name: string, file: KnownFile): Outcome {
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

  return inserted({ start: 0, end: text.length, pieces }, (slot, what) => {
    const owner = owners.get(what) ?? name;
    try {
      return outcomeOf(writeValue(text, slot, what, canEncode), slot.start, owner);
    } catch (error) {
      return { findings: [errorAt(0, owner, error)] };
    }
  });
}

function asBytes(base64: Insert, { text }: Piece, name: string): Partial<Outcome> {
  const bytes = decodeBytes(base64.text);
  const decoded = utf8Text(bytes);
  const content = decoded ?? `(${bytes.length} bytes)`;
  return {
    edits: [{ start: 0, end: text.length, content, bytes, writes: insertOf(content, true, true, base64.secrets) }],
    findings: base64.text.includes('-----BEGIN') ? [warningAt(0, name, { code: 'pem-as-base64' })] : [],
    uses: decoded !== undefined && base64.secrets.length > 0 ? [{ secretForms: [decoded] }] : [],
  };
}
