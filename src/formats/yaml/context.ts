import type { Role } from '../syntax/positions.js';
import type { Token } from './tokens.js';

/** What the tokens so far say about the next node. */
export class Context {
  readonly flows: ('{' | '[')[] = [];
  /** What the next node is, unless a colon follows it. */
  expects: Role = 'value';
  /** The column of the key or dash whose value comes next. */
  parentIndent = -1;
  tag = '';
  /** The column at which the latest node began, with its anchor and tag. */
  #nodeColumn = 0;
  #lineStart = -1;
  #inNode = false;

  pass({ type, start, end, column }: Token, text: string): void {
    if (type === 'comment') return;
    if (start - column !== this.#lineStart) this.#inNode = false;
    this.#lineStart = start - column;
    if (!this.#inNode) this.#nodeColumn = column;
    this.#inNode = true;
    if (type === 'tag') this.tag = text.slice(start, end);
    if (type === 'tag' || type === 'anchor' || type === 'block-scalar-header') return;
    this.tag = '';

    if (type === 'flow-map-start' || type === 'flow-seq-start') this.flows.push(type === 'flow-map-start' ? '{' : '[');
    else if (type === 'flow-map-end' || type === 'flow-seq-end') this.flows.pop();
    else if (type === 'flow-error-end') this.flows.length = 0;

    if (type === 'map-value-ind' || type === 'seq-item-ind' || type === 'explicit-key-ind') {
      this.expects = type === 'explicit-key-ind' ? 'key' : 'value';
      if (this.flows.length > 0) return;
      this.parentIndent = type === 'map-value-ind' ? this.#nodeColumn : column;
      this.#inNode = false;
    } else if (type === 'doc-start' || type === 'doc-end') {
      this.expects = 'value';
      this.parentIndent = -1;
    } else {
      const opensEntry = type === 'comma' || type === 'flow-seq-start';
      this.expects = opensEntry && this.flows.at(-1) === '[' ? 'value' : 'markup';
    }
  }

  roleOf({ column }: Token, colonFollows: boolean): Role {
    if (colonFollows) return 'key';
    return this.flows.length === 0 && column <= this.parentIndent ? 'markup' : this.expects;
  }
}
