// The lines in which two whole texts differ.
import { diffArrays } from 'diff';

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

const linesOf = (text: string): string[] => (text === '' ? [] : text.split(/(?<=\n|\r(?!\n))/));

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
  const [old, fresh] = [linesOf(oldText), linesOf(newText)];
  const changes: readonly Change[] = diffArrays(old, fresh, { maxEditLength: MAX_CHANGES }) ?? oneChange(old, fresh);
  const blocks: Block[] = [];
  const at = { before: { number: 1, offset: 0 }, after: { number: 1, offset: 0 } };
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
