import type { Filtered } from '../placeholders/filters.js';
import { serialize, textOf, type Notation } from '../values/serialize.js';
import { Decimal, mapLeaves, retype, type Value } from '../values/value.js';

/** Stands for a value in a template. Unicode reserves both marks for such internal use. */
export const VALUE = '\uFDD0';
/** Stands for text that is written as it is: a `raw` value, or a placeholder that stays. */
export const VERBATIM = '\uFDD1';
export const MARK = /([\uFDD0\uFDD1])/;

/** `before` is the end of what is written so far, and `after` the template up to the next mark. */
export type Escape = (text: string, before: string, after: string) => string;

export interface Insert extends Filtered {
  readonly secrets: readonly string[];
}

const LOOK_BEHIND = 64;

/** What goes into one slot. It notes how the values were written, for masks and the encoding check. */
export class Content {
  /** Each value as it was last written, without the quotes around it. */
  forms: string[] = [];
  /** The secret leaves of an object or array, as they were written. */
  leafForms: string[] = [];
  warning: string | undefined;
  /** The file's encoding lacks a character, so every character outside ASCII must be escaped. */
  ascii = false;
  #values: readonly Value[];

  /** `template` is the slot's own text, with defaults in place and a mark for each other placeholder. */
  constructor(
    readonly template: string,
    readonly inserts: readonly Insert[],
    private readonly verbatim: readonly string[],
    /** The template is one default and nothing else. */
    readonly isDefault: boolean,
  ) {
    this.#values = inserts.map((insert) => insert.value);
  }

  /** The value, if it is all that the slot holds. */
  get only(): Value | undefined {
    return this.template === VALUE ? this.#values[0] : undefined;
  }

  /** As `only`, for a position without quotes: text that spells a number or boolean is one. */
  get bare(): Value | undefined {
    const { only } = this;
    return typeof only === 'string' && !this.inserts[0]?.isCast ? retype(only) : only;
  }

  get texts(): string[] {
    return this.#values.map(textOf);
  }

  /** Applies an escaping that comes before the format's own to every text in the values. */
  prepare(change: (text: string) => string): void {
    this.#values = this.inserts.map(({ value }) =>
      mapLeaves(value, (leaf) => (typeof leaf === 'string' ? change(leaf) : leaf)),
    );
  }

  /** The template with the values in it. To judge a result, `standIn` takes the place of verbatim text. */
  render(escape: Escape = (text) => text, template: string = this.template, standIn?: string): string {
    const parts = template.split(MARK);
    let written = parts[0] ?? '';
    let before = written.slice(-LOOK_BEHIND);
    let kept = 0;
    this.forms = [];
    for (let index = 1; index < parts.length; index += 2) {
      const after = parts[index + 1] ?? '';
      let piece: string;
      if (parts[index] === VALUE) {
        piece = escape(textOf(this.#values[this.forms.length] ?? null), before, after);
        this.forms.push(piece);
      } else {
        piece = standIn ?? this.verbatim[kept++] ?? '';
      }
      written += piece + after;
      before = (before + piece.slice(-LOOK_BEHIND) + after.slice(-LOOK_BEHIND)).slice(-LOOK_BEHIND);
    }
    return written;
  }

  /** Writes the slot's one value, or its default, as data of its own type. */
  typed(value: Value, notation: Notation): string {
    if (value instanceof Decimal && /\.\d*0$/.test(value.spelling)) {
      this.warning =
        'It is written as a number that ends in 0, and readers drop that 0. If it is a version, add the string filter.';
    }
    const written = serialize(value, notation);
    const secrets = this.inserts[0]?.secrets ?? [];
    const isText = typeof value === 'string';
    if (this.inserts.length > 0) this.forms = [isText ? written.slice(1, -1) : written];
    if (!isText) this.leafForms = secrets.map((leaf) => notation.string(leaf).slice(1, -1));
    return written;
  }
}
