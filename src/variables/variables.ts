import { leafTexts } from '../values/serialize.js';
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

  /** The layers that were typed into the step itself. */
  get inlineLayers(): readonly Layer[] {
    return this.layers.filter(({ isInline }) => isInline);
  }

  /** The text of each secret leaf, whether it is used or not. */
  get secretTexts(): readonly string[] {
    this.#secretTexts ??= [...new Set(this.layers.flatMap(({ values, secret }) => (secret ? leafTexts(values) : [])))];
    return this.#secretTexts;
  }
}
