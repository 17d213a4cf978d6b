import { type Insert, insertOf } from '../../formats/parts.js';
import type { Tag } from '../../placeholders/tag.js';
import { textOf } from '../../values/serialize.js';
import type { Span } from '../../values/span.js';
import type { Resolver } from '../../variables/resolver.js';
import { quietlyResolved } from '../shared/decide.js';
import { meansOld } from '../shared/old.js';
import type { TaggedSpan } from '../shared/passage.js';
import type { TextTags } from '../shared/text-tags.js';
import type { Found } from './finder.js';
import type { Hole } from './line.js';
import { oldTextOf } from './marked-lines.js';

/** What goes into the holes of the lines, in one file. */
export class NewValues {
  /** The value of each hole that has no `old`. */
  readonly #fixed = new Map<Hole, Insert | undefined>();
  readonly #oldTags = new Map<Hole, readonly Tag[]>();

  constructor(
    private readonly resolver: Resolver,
    private readonly textTags: TextTags,
  ) {}

  usesOld(hole: Hole): boolean {
    return this.#oldTagsOf(hole).length > 0;
  }

  /** Whether a hole is `{{old}}` and nothing more. */
  keepsOld(hole: Hole): boolean {
    return this.usesOld(hole) && hole.tags.length === 1 && hole.tag.filters.length === 0 && !hole.tag.unknownFilter;
  }

  /** The span that writes a new value. In quotes a value is text, whatever its type. */
  spanOf(text: string, value: Found, { start, end }: Span): TaggedSpan {
    const { isQuoted, line } = value;
    const parts = this.tagsAt(text, value).map((tag) => (isQuoted ? this.textTags.of(tag, this.resolver) : tag));
    return { start, end, line, tag: parts.at(-1) as Tag, parts: parts.length > 1 ? parts : undefined };
  }

  /** The new value of a place, as the checks see it. There is none if it is unresolved. */
  at(text: string, value: Found): Insert | undefined {
    const { hole } = value;
    if (this.#fixed.has(hole)) return this.#fixed.get(hole);
    const parts = this.tagsAt(text, value).map((tag) => quietlyResolved(tag, this.resolver));
    const resolved = parts.filter((part) => part !== undefined);
    const whole = resolved.map((part) => textOf(part.value)).join('');
    const secrets = resolved.flatMap((part) => part.secrets);
    const insert = resolved.length < parts.length ? undefined : insertOf(whole, true, false, secrets);
    if (!this.usesOld(hole)) this.#fixed.set(hole, insert);
    return insert;
  }

  #oldTagsOf(hole: Hole): readonly Tag[] {
    const tags = this.#oldTags.get(hole) ?? hole.tags.filter((tag) => meansOld(tag, this.resolver.lookup.peek));
    this.#oldTags.set(hole, tags);
    return tags;
  }

  /** The tags of a place, with its old value in those that mean it. */
  tagsAt(text: string, value: Found): readonly Tag[] {
    const { tags } = value.hole;
    const oldTags = this.#oldTagsOf(value.hole);
    if (oldTags.length === 0) return tags;
    return tags.map((tag) => (oldTags.includes(tag) ? { ...tag, old: oldTextOf(text, value) } : tag));
  }
}
