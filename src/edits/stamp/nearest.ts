import { nearestOf } from '../../values/distance.js';
import type { Place } from '../../values/error.js';
import type { FileHead } from '../shared/source.js';
import { literalsOf, type StampLine } from './line.js';

const WORDS = /[\p{L}\p{N}_]+/gu;
/** So many characters of the files are searched. */
const BUDGET = 500_000;

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORDS) ?? [];
}

/** The place of the file's line that has most of the words of a line of `stamp`, allowing for slips of the hand. */
export function nearestPlace(line: StampLine, heads: Iterable<FileHead>): Place | undefined {
  const words = wordsOf(literalsOf(line).join(' '));
  let nearest: Place | undefined;
  let best = 0;
  let budget = BUDGET;
  for (const { shown, text } of heads) {
    text.split(/\r\n?|\n/).forEach((fileLine, index) => {
      const own = new Set(wordsOf(fileLine));
      const scoreOf = (word: string): number => {
        if (own.has(word)) return 2 * word.length;
        const isNear = nearestOf(word, own) !== undefined || (word.length > 3 && fileLine.toLowerCase().includes(word));
        return isNear ? word.length : 0;
      };
      const score = words.reduce((sum, word) => sum + scoreOf(word), 0);
      if (score > best) [best, nearest] = [score, { file: shown || undefined, line: index + 1 }];
    });
    if ((budget -= text.length) < 0) break;
  }
  return nearest;
}
