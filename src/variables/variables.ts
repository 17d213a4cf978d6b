import { textOf } from '../values/serialize.js';
import { mapLeaves } from '../values/value.js';
import type { Layer } from './layer.js';
import { LayerIndex } from './layer-index.js';
import { Suggester } from './nearest.js';
import { Usage } from './usage.js';

/** All the variables of a run. */
export class Variables {
  readonly usage = new Usage();
  readonly suggester: Suggester;
  /** Gives the strongest layer first. */
  readonly index: LayerIndex;
  #secretTexts: readonly string[] | undefined;

  constructor(
    /** Weakest first. */
    readonly layers: readonly Layer[],
  ) {
    this.suggester = new Suggester(layers);
    this.index = new LayerIndex(layers.toReversed());
  }

  /** The text of each secret leaf, whether it is used or not. */
  get secretTexts(): readonly string[] {
    if (this.#secretTexts !== undefined) return this.#secretTexts;
    const texts = new Set<string>();
    for (const { values, secret } of this.layers)
      if (secret) mapLeaves(values, (leaf) => (texts.add(textOf(leaf)), leaf));
    return (this.#secretTexts = [...texts]);
  }
}
