import { countItem } from '../../values/heap.js';

/** A state stands for the end of some text, as much of it as has been read. */
export interface State {
  readonly next: Map<number, State>;
  /** The state for the longest start of this one's text that is also the end of a text. The first state has none. */
  fallback: State | undefined;
  /** The index of the longest text that starts with the character that was read last, if any does. */
  longest: number | undefined;
}

const newState = (): State => ({ next: new Map(), fallback: undefined, longest: undefined });

/**
 * Aho and Corasick's automaton for some texts, built to read backwards. So it tells the longest text that starts at each
 * offset, in a time that depends neither on their number nor on their length.
 */
export class BackwardAutomaton {
  readonly start = newState();

  constructor(texts: readonly string[]) {
    texts.forEach((text, index) => {
      let state = this.start;
      for (let at = text.length - 1; at >= 0; at--) {
        countItem();
        const next = state.next.get(text.charCodeAt(at)) ?? newState();
        state.next.set(text.charCodeAt(at), next);
        state = next;
      }
      state.longest = index;
    });

    const queue = [this.start];
    for (const state of queue) {
      for (const [code, next] of state.next) {
        next.fallback = state.fallback === undefined ? state : this.step(state.fallback, code);
        next.longest ??= next.fallback.longest;
        queue.push(next);
      }
    }
  }

  step(from: State, code: number): State {
    for (let state: State | undefined = from; state !== undefined; state = state.fallback) {
      const next = state.next.get(code);
      if (next !== undefined) return next;
    }
    return this.start;
  }
}
