import type { Filter } from '../../placeholders/filters.js';
import type { Tag } from '../../placeholders/tag.js';
import type { Resolver } from '../../variables/resolver.js';
import { quietlyResolved } from './decide.js';

/** Gives tags that write their values as text, for places in quotes. All files share them, and so share the cache of slots. */
export class TextTags {
  readonly #known = new Map<Tag, Tag>();

  /** The same tag with the `string` filter last. A null would then pass in silence, so it gets its warning here. */
  of(tag: Tag, resolver: Resolver): Tag {
    const filters = (): Filter[] => [...tag.filters, { name: 'string', args: [] }];
    if (tag.old !== undefined) return tag.filters.length === 0 ? tag : { ...tag, filters: filters() };
    let textTag = this.#known.get(tag);
    if (textTag === undefined) {
      const isNull = quietlyResolved(tag, resolver)?.value === null;
      textTag = { ...tag, warning: isNull ? { code: 'null-in-text' } : tag.warning, filters: filters() };
      this.#known.set(tag, textTag);
    }
    return textTag;
  }
}
