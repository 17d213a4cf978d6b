import type { Name } from '../placeholders/name.js';
import { countItem } from '../values/heap.js';
import { isMap, type ValueMap } from '../values/value.js';
import type { Layer } from './layer.js';

/** The number of layers from which an index is quicker than asking each. */
const MANY = 32;
/** A longer path is indexed by its front. */
const MAX_PATH = 128;

/** What all spellings of a path have in common: `db.host`, `DB__HOST` and `Db:Host` are each `DBHOST`. */
function squeezed(path: string): string {
  return path.toUpperCase().replace(/[^A-Z\d\x80-\uFFFF]/g, '');
}

function addTo(index: Map<string, number[]>, path: string, position: number): void {
  const positions = index.get(path);
  if (positions === undefined) index.set(path, [position]);
  else if (positions.at(-1) !== position) positions.push(position);
}

/** Knows which layers could have a say about a name, so that a lookup need not ask thousands. */
export class LayerIndex {
  /** The positions of the layers that have a map at a path, and of those that have something else there. */
  readonly #maps = new Map<string, number[]>();
  readonly #ends = new Map<string, number[]>();

  constructor(private readonly layers: readonly Layer[]) {
    if (layers.length >= MANY) layers.forEach(({ values }, position) => this.#add(values, '', position));
  }

  /** In their order. A name may go on into a list or a text, so a layer that has any front of it counts. */
  layersFor({ name, separator }: Name): readonly Layer[] {
    if (this.layers.length < MANY || squeezed(separator) !== '') return this.layers;
    const path = squeezed(name).slice(0, MAX_PATH);
    const positions = new Set(this.#maps.get(path));
    for (let length = 0; length <= path.length; length++)
      for (const position of this.#ends.get(path.slice(0, length)) ?? []) positions.add(position);
    return [...positions].sort((a, b) => a - b).map((position) => this.layers[position] as Layer);
  }

  #add(map: ValueMap, front: string, position: number): void {
    for (const [key, value] of map) {
      countItem();
      const path = (front + squeezed(key)).slice(0, MAX_PATH);
      const goesOn = isMap(value) && path.length < MAX_PATH;
      addTo(goesOn ? this.#maps : this.#ends, path, position);
      if (goesOn) this.#add(value, path, position);
    }
  }
}
