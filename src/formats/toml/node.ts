import type { Span } from '../../values/span.js';
import type { OutlineNode } from '../outline.js';
import type { Position } from '../slot.js';

export interface TomlNode extends OutlineNode {
  end: number;
  /** What made it. An `implied` table is only named in the header of a table inside it. */
  origin: 'value' | 'header' | 'dotted' | 'implied';
  readonly position: Position;
  /** From the key to the end of the value, for the last entry that was written in it. A header counts as one. */
  last?: Span;
  /** Its own header, if it has one. */
  header?: Span;
  /** For a value: its entry from the key on, and the table or array between whose brackets that stands, if any. */
  entry?: Span;
  enclosedBy?: TomlNode;
  /** For an inline table or array: the values between its brackets. */
  enclosed?: TomlNode[];
  readonly byKey: Map<string, TomlNode> | undefined;
}
