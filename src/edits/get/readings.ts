import { countItem } from '../../values/heap.js';
import type { Notice } from '../../values/messages.js';
import { textOf } from '../../values/serialize.js';
import type { Value } from '../../values/value.js';
import type { Match } from '../shared/match.js';

/** A match, and the name under which its value is given out. */
export interface Reading extends Match {
  readonly value: Value;
  readonly name: string;
  /** Set if its line gives a list of all its matches. */
  readonly isItem: boolean;
}

/** So many places are listed in a message. */
const MAX_PLACES = 10;

interface Named {
  /** The items of a list. For a single value, only the first few places and the first that differs. */
  readonly readings: Reading[];
  differs?: Reading;
}

const byPlace = (a: Reading, b: Reading): number =>
  a.file === b.file ? a.place.line - b.place.line || a.place.column - b.place.column : a.file < b.file ? -1 : 1;

/** Gathers the values that a run reads. */
export class Readings {
  readonly #byName = new Map<string, Named>();

  add(reading: Reading): void {
    const named = this.#byName.get(reading.name) ?? { readings: [] };
    this.#byName.set(reading.name, named);
    const [first = reading] = named.readings;
    const agrees = first.isItem === reading.isItem && (first.isItem || textOf(first.value) === textOf(reading.value));
    const isFirstToDiffer = !agrees && named.differs === undefined;
    if (isFirstToDiffer) named.differs = reading;
    if (reading.isItem || isFirstToDiffer || named.readings.length < MAX_PLACES)
      countItem(named.readings.push(reading));
  }

  /** An error for each name that has more than one value. */
  disagreements(): Notice[] {
    return [...this.#byName].flatMap(([name, { readings, differs }]): Notice[] => {
      if (differs === undefined) return [];
      const listed = new Set([...readings.slice(0, MAX_PLACES), differs]);
      const places = [...listed].map(({ file, place }) => `${file || 'line '}${file && ':'}${place.line}`).join(', ');
      const pick = 'tokens' in differs.line ? 'add the filter first or all' : 'give each its own name with =>';
      const text = `${differs.line.label}: "${name}" has different values at ${places}. Make them agree, narrow the line, or ${pick}.`;
      return [{ code: 'conflict', text, place: { file: differs.file || undefined, ...differs.place } }];
    });
  }

  /** Undefined for a name with no match. */
  valueOf(name: string): Value | undefined {
    const { readings = [] } = this.#byName.get(name) ?? {};
    return readings[0]?.isItem ? readings.toSorted(byPlace).map(({ value }) => value) : readings[0]?.value;
  }
}
