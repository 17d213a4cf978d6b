import { canBeSplit } from '../../formats/identify.js';
import { splitText } from '../../formats/text.js';
import type { Options } from '../../inputs/options.js';
import type { Notice } from '../../values/messages.js';
import { once } from '../../values/once.js';
import { Document, hasPaths } from '../shared/document.js';
import { linesFor, missNotices, nowhere } from '../shared/match.js';
import { NOTHING } from '../shared/outcome.js';
import type { FirstPass, Pass } from '../shared/pass.js';
import type { RunChecks, Survey } from '../shared/source.js';
import { LineFinder } from './finder.js';
import { hasLinesFilter, literalsOf, type StampLine } from './line.js';
import type { Reach } from './matcher.js';
import { nearestPlace } from './nearest.js';
import { widerReachOf } from './reach.js';

/** Looks for lines of text in the files of a run, and explains those that it does not find. */
export class TextSearch {
  readonly surveys: readonly Survey[];
  /** The lines that take more for their old values, because they would otherwise be a miss. */
  readonly #widened = new Map<StampLine, Reach>();

  constructor(
    private readonly options: Options,
    readonly lines: readonly StampLine[],
  ) {
    const widened = this.#widened;
    for (const line of lines) {
      const reach = widerReachOf(line, options);
      if (reach !== undefined) widened.set(line, reach);
    }
    const unmatched = (): StampLine[] => [...widened.keys()].filter(({ heading }) => heading === undefined);
    const survey: Survey = {
      isOver: () => unmatched().length === 0,
      open: (document) =>
        this.open(document, linesFor(unmatched(), document.stepFile), (finder) => ({
          edit({ text, final }) {
            for (const line of unmatched()) if (finder.fitting(line, text).length > 0) widened.delete(line);
            return { ...NOTHING, handled: final ? text.length : splitText(text) };
          },
          preview: () => undefined,
        })),
      conclude: () => undefined,
    };
    this.surveys = [survey];
  }

  /** The pass for some lines in a file, if there are any. Most files hold none of their texts, so `work` is put off. */
  open(
    document: Document,
    lines: readonly StampLine[],
    work: (finder: LineFinder) => Pick<Pass, 'edit' | 'preview'>,
  ): FirstPass | undefined {
    if (lines.length === 0) return undefined;
    const file = document.forSpans(true);
    const pass = once(() => work(new LineFinder(file, lines, this.#widened)));
    const needles = lines.map((line) => literalsOf(line).reduce((a, b) => (b.length > a.length ? b : a), ''));
    const isOneValue = needles.includes('');
    // An image's digest may stand anywhere in the map that holds its tag.
    const mayHaveDigest = hasPaths(file) && lines.some(({ typed }) => /tag\W*[:=]/i.test(typed));
    return {
      format: file.format,
      takesPieces: () => canBeSplit(file) && !isOneValue && !mayHaveDigest && !lines.some(hasLinesFilter),
      needles: isOneValue ? undefined : { forEdits: needles, forWarnings: [] },
      edit: (piece) => pass().edit(piece),
      preview: () => pass().preview(),
    };
  }

  misses(run: RunChecks): Notice[] {
    return missNotices(this.lines, run, this.options, (line, file) => {
      const subject = `${line.label}: "${line.typed}" ${nowhere(file)}`;
      if (literalsOf(line).length === 0)
        return {
          text: `${subject} A placeholder alone takes a file of one line. Add the text that stands beside the value.`,
        };
      const place = nearestPlace(line, run.heads(file));
      const where = place?.file === undefined ? `line ${place?.line}` : `${place.file}:${place.line}`;
      const hint = place === undefined ? '' : ` The nearest text is at ${where}.`;
      return { text: `${subject}${hint} Write the line as the file has it, or set if-path-missing to ignore.`, place };
    });
  }
}
