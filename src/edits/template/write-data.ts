// A map or a list as a whole file. A map is added to an empty file as `set` adds entries, so its writers are the same.

import type { KnownFile } from '../../formats/identify.js';
import { entryOf, type FormatName } from '../../formats/index.js';
import { flattened, type NewEntries, type NewPiece, type NewValue, type OutlineNode } from '../../formats/outline.js';
import type { Position } from '../../formats/slot.js';
import { InfillError } from '../../values/error.js';
import { isList, isMap, type Value, type ValueMap } from '../../values/value.js';
import { environmentNames } from '../../variables/layer.js';

/** A list's lines: what opens it, what stands before each item and after all but the last, and what closes it. */
type ListLayout = readonly [open: string, before: string, after: string, close: string];

interface DataLayout {
  /** The file with no entries. */
  readonly empty: string;
  readonly list?: ListLayout;
  /** Makes the entries of a format that cannot nest them. */
  readonly flatten?: (entries: NewEntries) => NewEntries;
}

/** Each nested name becomes the environment's name for it. */
function asEnvironment(entries: NewEntries): NewEntries {
  const flat = new Map<string, NewValue>();
  for (const [path, value] of flattened(entries)) {
    const name = /^\w+$/.test(path) ? path : (environmentNames(path, '.')[0] ?? path);
    if (flat.has(name)) throw new InfillError(`Two variables would both be written as ${name}. Rename one of them.`);
    flat.set(name, value);
  }
  return flat;
}

const YAML: DataLayout = { empty: '', list: ['', '- ', '', ''] };

const LAYOUTS: Readonly<Partial<Record<FormatName, DataLayout>>> = {
  json: { empty: '{}\n', list: ['[\n', '  ', ',', ']\n'] },
  yaml: YAML,
  compose: YAML,
  toml: { empty: '' },
  hcl: { empty: '' },
  properties: { empty: '' },
  dotenv: { empty: '', flatten: asEnvironment },
};

function entriesOf(map: ValueMap): NewEntries {
  return new Map([...map].map(([key, value]) => [key, isMap(value) && value.size > 0 ? entriesOf(value) : { value }]));
}

function listPieces(items: readonly Value[], [open, before, after, close]: ListLayout, position: Position): NewPiece[] {
  if (items.length === 0) return ['[]\n'];
  const lines = items.flatMap((value, index) => [
    before,
    { position, what: { value } },
    index < items.length - 1 ? after : '',
    '\n',
  ]);
  return [open, ...lines, close];
}

/** The pieces of a file that holds a map or a list, with an entry a line and a final line break. */
export async function dataPieces(data: ValueMap | readonly Value[], file: KnownFile): Promise<readonly NewPiece[]> {
  const layout = LAYOUTS[file.format];
  const outliner = await entryOf(file.format).loadOutliner?.();
  if (layout === undefined || outliner === undefined || (isList(data) && layout.list === undefined)) {
    const formats = isList(data) ? 'json or yaml' : 'json, yaml, toml, hcl, properties or dotenv';
    throw new InfillError(
      `A ${isList(data) ? 'list' : 'map'} can be a whole file only as ${formats}. Name one of those in format.`,
    );
  }
  if (isList(data)) {
    const outline = outliner('[0]', [], file);
    const { position } = outline.slotFor(outline.documents[0]?.children[0] as OutlineNode, null);
    return listPieces(data, layout.list as ListLayout, position);
  }
  if (data.size === 0) return [layout.list === undefined ? '' : '{}\n'];
  const { empty, flatten = (entries): NewEntries => entries } = layout;
  const outline = outliner(empty, [], file);
  const [insertion] = outline.extend(outline.documents[0] as OutlineNode, flatten(entriesOf(data))) ?? [];
  return [...(insertion?.pieces ?? []), empty.slice(insertion?.end)];
}
