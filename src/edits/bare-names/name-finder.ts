import type { Tag } from '../../placeholders/tag.js';
import { countItem } from '../../values/heap.js';
import { isWordAt } from '../../values/words.js';
import type { TaggedSpan } from '../shared/passage.js';

/** A node of a trie of names, by their UTF-16 units. */
interface TrieNode {
  readonly next: Map<number, TrieNode>;
  /** Set if a name ends here. */
  tag?: Tag;
}

/** Finds any number of names in one pass over a text. */
export class NameFinder {
  readonly #root: TrieNode = { next: new Map() };

  constructor(tags: Iterable<Tag>) {
    for (const tag of tags) {
      let node = this.#root;
      for (let at = 0; at < tag.name.length; at++) {
        const code = tag.name.charCodeAt(at);
        const child = node.next.get(code) ?? { next: new Map() };
        countItem(node.next.set(code, child).size);
        node = child;
      }
      node.tag = tag;
    }
  }

  /** The names that stand as whole words. Of several that start at one offset, the longest wins. */
  find(text: string): TaggedSpan[] {
    const spans: TaggedSpan[] = [];
    for (let start = 0; start < text.length;) {
      const span = this.#longestAt(text, start);
      if (span !== undefined) countItem(spans.push(span));
      start = span?.end ?? start + 1;
      while (isWordAt(text, start) && isWordAt(text, start - 1)) start++;
    }
    return spans;
  }

  #longestAt(text: string, start: number): TaggedSpan | undefined {
    let longest: TaggedSpan | undefined;
    let node: TrieNode | undefined = this.#root;
    for (let end = start + 1; (node = node.next.get(text.charCodeAt(end - 1))) !== undefined; end++) {
      if (node.tag !== undefined && !(isWordAt(text, end - 1) && isWordAt(text, end)))
        longest = { start, end, tag: node.tag };
    }
    return longest;
  }
}
