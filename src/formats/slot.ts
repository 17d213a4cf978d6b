import type { Content } from './parts.js';
import type { Span } from '../placeholders/scanner.js';

/** One kind of place in a file, and how values are written there. */
export interface Position {
  /**
   * - `value`: filled.
   * - `key`: filled only under `replace-keys`.
   * - `markup`: where a key could start, though none follows. As `key`, but `raw` is filled too.
   * - `comment`: only a value that is no secret is filled, and nothing is reported.
   * - `foreign`: what looks like a placeholder is the language's own syntax.
   */
  readonly role: 'value' | 'key' | 'markup' | 'comment' | 'foreign';
  /** How many characters at each end of a slot are quotes. `write` writes them anew. */
  readonly quotes?: number;
  /** Neighbours do not matter here, so each placeholder in a slot is written on its own. */
  readonly separate?: boolean;
  /** The text that takes the slot's place. Throws an InfillError if the position cannot hold a value. */
  readonly write: (content: Content) => string;
  /** Reads text in this position's escaping, such as a default. */
  readonly unescape?: (source: string) => string;
}

/** A stretch of a file that is written as one: a scalar, an attribute's value, a comment. */
export interface Slot extends Span {
  readonly position: Position;
}

/** Gives, in order, the slots that the placeholders stand in. Slots that hold none are passed over. */
export type Format = (text: string, placeholders: readonly Span[]) => Iterable<Slot>;
