import { nearestOf } from '../../values/distance.js';
import type { Place } from '../../values/error.js';
import type { FileHead } from '../shared/source.js';
import { literalsOf, type StampLine } from './line.js';

const WORDS = /[\p{L}\p{N}_]+/gu;
/** So many characters of the files are searched. */
const BUDGET = 2_000_000;

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORDS) ?? [];
}

/** For each line of `stamp`, the place of the file's line that has most of its words, allowing for slips of the hand. */
export function nearestPlaces(lines: readonly StampLine[], heads: Iterable<FileHead>): Map<StampLine, Place> {
  const searches = lines.map((line) => ({ line, words: wordsOf(literalsOf(line).join(' ')), best: 0 }));
  const places = new Map<StampLine, Place>();
  let budget = BUDGET;
  for (const { shown, text } of heads) {
    text.split(/\r\n?|\n/).forEach((fileLine, index) => {
      const own = new Set(wordsOf(fileLine));
      const scoreOf = (word: string): number => {
        if (own.has(word)) return 2 * word.length;
        const isNear = nearestOf(word, own) !== undefined || (word.length > 3 && fileLine.toLowerCase().includes(word));
        return isNear ? word.length : 0;
      };
      for (const search of searches) {
        const score = search.words.reduce((sum, word) => sum + scoreOf(word), 0);
        if (score <= search.best) continue;
        search.best = score;
        places.set(search.line, { file: shown || undefined, line: index + 1 });
      }
    });
    if ((budget -= text.length * lines.length) < 0) break;
  }
  return places;
}
