import { type Insert, insertOf } from '../../formats/parts.js';
import type { Filter } from '../../placeholders/filters.js';
import type { Tag } from '../../placeholders/tag.js';
import { textOf } from '../../values/serialize.js';
import type { Span } from '../../values/span.js';
import type { Resolver } from '../../variables/resolver.js';
import { quietlyResolved } from '../shared/decide.js';
import { meansOld } from '../shared/old.js';
import type { TaggedSpan } from '../shared/passage.js';
import type { Found } from './finder.js';
import type { Hole } from './line.js';

/** What goes into the holes of the lines, in one file. */
export class NewValues {
  /** The value of each hole that has no `old`. */
  readonly #fixed = new Map<Hole, Insert | undefined>();
  readonly #oldTags = new Map<Hole, readonly Tag[]>();

  constructor(
    private readonly resolver: Resolver,
    /** For each tag, the one that writes its value as text. All files share these, and so share the cache of slots. */
    private readonly textTags: Map<Tag, Tag>,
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
    const parts = this.#tagsAt(text, value).map((tag) => (isQuoted ? this.#asText(tag) : tag));
    return { start, end, line, tag: parts.at(-1) as Tag, parts: parts.length > 1 ? parts : undefined };
  }

  /** The new value of a place, as the checks see it. There is none if it is unresolved. */
  at(text: string, value: Found): Insert | undefined {
    const { hole } = value;
    if (this.#fixed.has(hole)) return this.#fixed.get(hole);
    const parts = this.#tagsAt(text, value).map((tag) => quietlyResolved(tag, this.resolver));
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

  #tagsAt(text: string, { hole, start, end }: Found): readonly Tag[] {
    const oldTags = this.#oldTagsOf(hole);
    if (oldTags.length === 0) return hole.tags;
    return hole.tags.map((tag) => (oldTags.includes(tag) ? { ...tag, old: text.slice(start, end) } : tag));
  }

  /** The same tag with the `string` filter last. A null would then pass in silence, so it gets its doubt here. */
  #asText(tag: Tag): Tag {
    const filters = (): Filter[] => [...tag.filters, { name: 'string', args: [] }];
    if (tag.old !== undefined) return tag.filters.length === 0 ? tag : { ...tag, filters: filters() };
    let textTag = this.textTags.get(tag);
    if (textTag === undefined) {
      const isNull = quietlyResolved(tag, this.resolver)?.value === null;
      textTag = { ...tag, doubt: isNull ? { code: 'null-in-text' } : tag.doubt, filters: filters() };
      this.textTags.set(tag, textTag);
    }
    return textTag;
  }
}
