import { canBeSplit } from '../../formats/identify.js';
import { withLineBreak } from '../../values/indentation.js';
import type { Notice } from '../../values/messages.js';
import { once } from '../../values/once.js';
import { FILL_BUT_SECRETS_IN_COMMENTS } from '../shared/decide.js';
import type { Document } from '../shared/document.js';
import { fillRulesOf } from '../shared/fill-rules.js';
import { linesFor, missNotices, nowhere } from '../shared/match.js';
import type { FileEditor, Needles } from '../shared/pass.js';
import type { EditSource, FileHead, RunChecker, RunChecks, SourceContext, SourceWording } from '../shared/source.js';
import { TextTags } from '../shared/text-tags.js';
import { readReplacements, type Replacement } from './replacement.js';
import { FileReplacer, type Replacing } from './replacer.js';
import { TextFinder } from './text-finder.js';

/** Each needle is a pass over a file's bytes, so for more lines than this it is quicker to decode the file. */
const MAX_NEEDLES = 8;

function needlesOf(lines: readonly Replacement[]): Needles | undefined {
  const forEdits = lines.map(({ old }) => /[!-~]{1,64}/.exec(old)?.[0] ?? '');
  return lines.length > MAX_NEEDLES || forEdits.includes('') ? undefined : { forEdits, forWarnings: [] };
}

/** The cause and the remedy for a line that has replaced nothing. `heads` are the starts of the files that it was meant for. */
function describeIdleLine({ old }: Replacement, file: string | undefined, heads: Iterable<FileHead>): string {
  for (const { text } of heads) {
    if (withLineBreak(text, '\n').includes(old))
      return 'Its old text is found only where another line replaces it, or where a secret would end up in a comment. Remove the line';
  }
  return `Its old text ${nowhere(file)} Write it as the file has it, with the same quotes and spaces`;
}

/** The source that replaces texts as they are spelt. */
export class ReplaceSource implements EditSource, RunChecker {
  readonly wording: SourceWording = { verb: 'replace', past: 'Replaced', noun: 'text' };
  readonly #lines: readonly Replacement[];
  readonly #shared: Pick<Replacing, 'resolverFor' | 'rulesFor' | 'textTags'>;
  /** By the labels of the lines that apply. */
  readonly #replacings = new Map<string, Replacing>();

  constructor(private readonly context: SourceContext) {
    this.#lines = readReplacements(context);
    const rulesFor = fillRulesOf(context, () => FILL_BUT_SECRETS_IN_COMMENTS);
    this.#shared = { resolverFor: context.resolverFor, rulesFor, textTags: new TextTags() };
  }

  open(document: Document): FileEditor | undefined {
    const lines = linesFor(this.#lines, document.stepFile);
    if (lines.length === 0) return undefined;
    const file = document.forSpans(true);
    const replacing = this.#replacingFor(lines);
    const replacer = once(() => new FileReplacer(replacing, file, document.stepFile.shown));
    return {
      format: file.format,
      needles: needlesOf(lines),
      isReadBack: true,
      takesPieces: () => !replacing.hasPlaceholders || canBeSplit(file),
      edit: (piece) => replacer().edit(piece),
      preview: () => replacer().preview(),
      rechecks: () => [],
    };
  }

  checkRun(run: RunChecks): Notice[] {
    const { options } = this.context;
    // Under `check`, a file without the old text is as it should be.
    if (options.check) return [];
    return missNotices(this.#lines, { ...run, needsEachFile: run.namesEachFile }, options, (line, file) => ({
      text: `${line.label}: ${describeIdleLine(line, file, run.heads(file))}, or set if-path-missing to ignore.`,
    }));
  }

  /** What a secret replaces may be an earlier one. */
  mayBeSecret(): boolean {
    return true;
  }

  #replacingFor(lines: readonly Replacement[]): Replacing {
    const key = lines.map(({ label }) => label).join();
    let replacing = this.#replacings.get(key);
    if (replacing === undefined) {
      const byText = new Map<string, Replacement[]>();
      for (const line of lines) byText.set(line.old, [...(byText.get(line.old) ?? []), line]);
      const hasPlaceholders = lines.some(({ parts }) => parts.length > 1);
      replacing = {
        ...this.#shared,
        finder: new TextFinder([...byText.keys()]),
        linesByText: byText,
        hasPlaceholders,
      };
      this.#replacings.set(key, replacing);
    }
    return replacing;
  }
}
