import type { Options } from '../../inputs/options.js';
import { matchesAtAnyDepth } from './blocks.js';
import { ItemPath } from './create.js';
import type { Matcher } from './matcher.js';
import type { OutlinedFile } from './outlined-file.js';
import type { PathQuery } from './query.js';
import { pathToCreate, readingsOf } from './spellings.js';

/**
 * Looks through all files before any is edited, for a line whose meaning depends on whether it matches anywhere:
 * one with other tools' spellings, or with a selector whose item `create` may add.
 */
export class PathSurvey {
  readonly #readings: readonly Matcher[];
  readonly #matching = new Set<Matcher>();
  readonly #item: ItemPath | undefined;
  #places = 0;
  #isItemThereOrNear = false;

  constructor(
    readonly query: PathQuery,
    ifPathMissing: Options['ifPathMissing'],
  ) {
    // Under `warn` and `ignore`, a selector with a `*` may always have matched nothing, and so must go on doing that.
    const wouldFail = ifPathMissing === 'error' || ifPathMissing === 'create';
    const paths = [...(query.wholePath ? [query.wholePath] : []), ...readingsOf(query.path, wouldFail)];
    this.#readings = paths.map((path) => query.matcher.along(path));
    this.#item = query.creates ? ItemPath.of(pathToCreate(query.path)) : undefined;
  }

  get isNeeded(): boolean {
    return this.#readings.length > 1 || this.#item !== undefined;
  }

  look(file: OutlinedFile): void {
    const { outline, text } = file;
    for (const reading of this.#readings) if (matchesAtAnyDepth(reading, file)) this.#matching.add(reading);
    const item = this.#item;
    if (item === undefined) return;
    const places = item.placesIn(file);
    this.#places += places.length;
    this.#isItemThereOrNear ||=
      item.selected.matchesIn(outline, text) || places.some(({ items }) => item.isNearAny(items, file));
  }

  /** Gives the query its meaning. */
  conclude(): void {
    const { query } = this;
    const matching = this.#readings.find((reading) => this.#matching.has(reading));
    query.matcher = matching ?? query.matcher.along(pathToCreate(query.path));
    const takesItem = matching === undefined && this.#places === 1 && !this.#isItemThereOrNear;
    query.newItem = takesItem ? this.#item : undefined;
  }
}
