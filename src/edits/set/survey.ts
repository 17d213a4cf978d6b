import type { Options } from '../../inputs/options.js';
import { ItemPath, type Outlined } from '../paths/create.js';
import { Matcher } from '../paths/matcher.js';
import { pathToCreate, readingsOf } from '../paths/spellings.js';
import type { Assignment } from './assignment.js';

/**
 * Looks through all files before any is edited, for a line whose meaning depends on whether it matches anywhere:
 * one with other tools' spellings, or with a selector whose item `create` may add.
 */
export class Survey {
  readonly #readings: readonly Matcher[];
  readonly #matching = new Set<Matcher>();
  readonly #item: ItemPath | undefined;
  #places = 0;
  #isItemThereOrNear = false;

  constructor(
    private readonly assignment: Assignment,
    ifPathMissing: Options['ifPathMissing'],
  ) {
    const { line, overlay } = assignment;
    // Under `warn` and `ignore`, a selector with a `*` may always have matched nothing, and so must go on doing that.
    const wouldFail = ifPathMissing === 'error' || ifPathMissing === 'create';
    this.#readings = readingsOf(line.path, wouldFail).map((path) => new Matcher(path, overlay !== undefined));
    this.#item = ifPathMissing === 'create' ? ItemPath.of(pathToCreate(line.path)) : undefined;
  }

  get isNeeded(): boolean {
    return this.#readings.length > 1 || this.#item !== undefined;
  }

  look(file: Outlined): void {
    const { outline, text } = file;
    for (const reading of this.#readings) if (reading.matchesIn(outline, text)) this.#matching.add(reading);
    const item = this.#item;
    if (item === undefined) return;
    const places = item.placesIn(file);
    this.#places += places.length;
    this.#isItemThereOrNear ||=
      item.selected.matchesIn(outline, text) || places.some(({ items }) => item.isNearAny(items, file));
  }

  /** Gives the assignment its meaning. */
  conclude(): void {
    const { assignment } = this;
    const matching = this.#readings.find((reading) => this.#matching.has(reading));
    assignment.matcher = matching ?? new Matcher(pathToCreate(assignment.line.path), assignment.overlay !== undefined);
    if (matching === undefined && this.#places === 1 && !this.#isItemThereOrNear) assignment.newItem = this.#item;
  }
}
