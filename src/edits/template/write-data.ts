// A map or a list as a whole file. It is added to an empty file as `set` adds entries, so the writers are the same.

import type { KnownFile } from '../../formats/identify.js';
import { entryOf, FORMAT_NAMES, type FormatName } from '../../formats/index.js';
import {
  type Added,
  flattened,
  type Insertion,
  isEntries,
  isNewList,
  isNewValue,
  keyPiece,
  type NewEntries,
  type NewPiece,
  type NewValue,
  type OutlineNode,
} from '../../formats/outline.js';
import { BARE } from '../../formats/shell/positions.js';
import { restricted } from '../../formats/syntax/positions.js';
import { Failure } from '../../values/failure.js';
import { textOf } from '../../values/serialize.js';
import { isList } from '../../values/value.js';
import { environmentNames } from '../../variables/layer.js';
import type { SetValue } from '../shared/write-value.js';

const SHELL_NAME = restricted(
  'key',
  /^[A-Za-z_]\w*$/,
  "A shell's name holds only letters, digits and _, and starts with no digit",
);

/** Each nested name becomes the environment's name for it. */
function asEnvironment(entries: NewEntries): NewEntries {
  const flat = new Map<string, NewValue>();
  for (const [path, value] of flattened(entries)) {
    const name = /^\w+$/.test(path) ? path : (environmentNames(path, '.')[0] ?? path);
    if (flat.has(name))
      throw new Failure('cannot-hold', `Two variables would both be written as ${name}. Rename one of them.`);
    flat.set(name, value);
  }
  return flat;
}

/** Opens the maps inside some entries, and leaves the lists whole. */
function withMapsOpened(entries: NewEntries): NewEntries {
  const open = (added: Added): Added =>
    isNewValue(added) && added.members !== undefined && isEntries(added.members)
      ? withMapsOpened(added.members)
      : added;
  return new Map([...entries].map(([key, added]) => [key, open(added)]));
}

/** The shell has no outline, and needs none for a line of `NAME=value`. */
function shellAssignments(entries: NewEntries): NewPiece[] {
  return flattened(entries).flatMap(([name, what]) => [
    keyPiece(SHELL_NAME, name),
    '=',
    { position: BARE, what },
    '\n',
  ]);
}

/** The pieces of a file that holds a map or a list, with an entry a line and a final line break. */
export function dataPieces({ value, members }: SetValue, file: KnownFile): readonly NewPiece[] {
  const fits = (format: FormatName): boolean =>
    entryOf(format).holds?.some((kind) => (kind === 'list') === isList(value)) === true;
  const { holds = [], outliner } = entryOf(file.format);
  if (!fits(file.format)) {
    throw new Failure(
      'cannot-hold',
      `A ${isList(value) ? 'list' : 'map'} can be a whole file only as ${FORMAT_NAMES.filter(fits).join(', ')}. Name one of those in format.`,
    );
  }
  if (members === undefined) return holds.includes('list') ? [`${textOf(value)}\n`] : [];

  const outline = outliner?.('', [], file);
  if (outline === undefined) return shellAssignments(asEnvironment(withMapsOpened(members as NewEntries)));
  const document = outline.documents[0] as OutlineNode;
  let insertions: readonly Insertion[] | undefined;
  if (isNewList(members)) insertions = outline.append?.(document, members);
  else if (holds.includes('environment')) insertions = outline.extend(document, asEnvironment(withMapsOpened(members)));
  else insertions = outline.extend(document, withMapsOpened(members));
  return insertions?.flatMap(({ pieces }) => pieces) ?? [];
}
