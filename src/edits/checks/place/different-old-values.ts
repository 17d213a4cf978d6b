import { detached } from '../../../values/span.js';
import { warningAt, type FindingAt } from '../../shared/outcome.js';
import type { Found } from '../../stamp/finder.js';
import type { Hole, StampLine } from '../../stamp/line.js';

/** So many places are listed in a message. */
const MAX_PLACES = 5;

/** What is kept of the old values of one placeholder in one file. */
interface Compared {
  readonly line: StampLine;
  readonly first: string;
  readonly lineNumbers: number[];
  count: number;
  /** The first place whose old value is not the first's. */
  differsAt: number | undefined;
}

/** Compares the old values that each placeholder finds in a file. It keeps only the first, so a file may be of any size. */
export class OldValueComparer {
  readonly #compared = new Map<Hole, Compared>();

  /** `offset` is where the value is in the file. */
  add({ hole, line }: Found, old: string, offset: number, lineNumber: number): void {
    if (line.pick !== undefined) return;
    const compared = this.#compared.get(hole) ?? {
      line,
      first: detached(old),
      lineNumbers: [],
      count: 0,
      differsAt: undefined,
    };
    this.#compared.set(hole, compared);
    const isFirstToDiffer = compared.differsAt === undefined && old !== compared.first;
    if (isFirstToDiffer) compared.differsAt = offset;
    if (++compared.count <= MAX_PLACES || isFirstToDiffer) compared.lineNumbers.push(lineNumber);
  }

  /** One finding for each line that has found different values. */
  findings(): FindingAt[] {
    const byLine = new Map<StampLine, FindingAt>();
    for (const [{ tag }, { line, lineNumbers, count, differsAt }] of this.#compared) {
      if (differsAt === undefined || byLine.has(line)) continue;
      const more = count > lineNumbers.length ? ` and ${count - lineNumbers.length} more` : '';
      const detail = `lines ${lineNumbers.join(', ')}${more}`;
      byLine.set(line, warningAt(differsAt, tag.name, { code: 'different-old-values', detail }, line));
    }
    return [...byLine.values()];
  }
}
