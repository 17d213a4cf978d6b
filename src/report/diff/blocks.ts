// The lines in which two whole texts differ.
import { diffArrays } from 'diff';
import { needHeap } from '../../values/heap.js';

/** Lines that follow each other in a text, each with its line break. */
export interface Lines {
  readonly lines: string[];
  /** The number of the first, and its offset in the text. */
  readonly number: number;
  readonly offset: number;
}

/** Some lines of the old text, and those that take their place. Either may be none. */
export interface Block {
  readonly before: Lines;
  readonly after: Lines;
}

/** Finding the fewest changes takes time by their square. Past so many, all lines from the first that differs count as changed. */
const MAX_CHANGES = 2000;

/** About what one line takes in memory while it is compared and shown. */
const LINE_SIZE = 300;

function countLineBreaks(text: string): number {
  const lineBreak = /\r\n?|\n/g;
  let count = 0;
  while (lineBreak.test(text)) count++;
  return count;
}

function linesOf(text: string): string[] {
  needHeap(countLineBreaks(text) * LINE_SIZE + 2 * text.length);
  return text === '' ? [] : text.split(/(?<=\n|\r(?!\n))/);
}

/** The length of the whole lines that two texts share at their start, and of those at their end. */
function sharedEnds(old: string, fresh: string): [lead: number, trail: number] {
  const shorter = Math.min(old.length, fresh.length);
  let lead = 0;
  while (lead < shorter && old.charCodeAt(lead) === fresh.charCodeAt(lead)) lead++;
  while (lead > 0 && old[lead - 1] !== '\n') lead--;
  let trail = 0;
  while (
    lead + trail < shorter &&
    old.charCodeAt(old.length - 1 - trail) === fresh.charCodeAt(fresh.length - 1 - trail)
  )
    trail++;
  const lineBreak = old.indexOf('\n', old.length - trail);
  return [lead, lineBreak < 0 ? 0 : old.length - lineBreak - 1];
}

interface Change {
  readonly value: readonly string[];
  readonly added?: boolean;
  readonly removed?: boolean;
}

function oneChange(old: readonly string[], fresh: readonly string[]): Change[] {
  const lead = Math.max(
    old.findIndex((line, index) => line !== fresh[index]),
    0,
  );
  return [
    { value: old.slice(0, lead) },
    { value: old.slice(lead), removed: true },
    { value: fresh.slice(lead), added: true },
  ];
}

export function changedBlocks(oldText: string, newText: string): Block[] {
  const [lead, trail] = sharedEnds(oldText, newText);
  const middleOf = (text: string): string[] => linesOf(text.slice(lead, text.length - trail));
  const [old, fresh] = [middleOf(oldText), middleOf(newText)];
  const changes: readonly Change[] = diffArrays(old, fresh, { maxEditLength: MAX_CHANGES }) ?? oneChange(old, fresh);
  const blocks: Block[] = [];
  const start = { number: 1 + countLineBreaks(oldText.slice(0, lead)), offset: lead };
  const at = { before: start, after: start };
  let open: Block | undefined;
  for (const { value, added, removed } of changes) {
    if (!added && !removed) open = undefined;
    else if (open === undefined)
      blocks.push((open = { before: { ...at.before, lines: [] }, after: { ...at.after, lines: [] } }));
    for (const side of added
      ? (['after'] as const)
      : removed
        ? (['before'] as const)
        : (['before', 'after'] as const)) {
      for (const line of value) {
        open?.[side].lines.push(line);
        at[side] = { number: at[side].number + 1, offset: at[side].offset + line.length };
      }
    }
  }
  return blocks;
}
