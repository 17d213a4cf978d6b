import type { FormatName } from '../../formats/index.js';
import type { Options } from '../../inputs/options.js';
import type { MessageLog } from '../../values/messages.js';
import { type Glob, parseGlobs } from '../glob.js';

interface Line {
  readonly typed: string;
  readonly globs: readonly Glob[];
  readonly format: FormatName | 'auto';
}

/** Gives each file the format that the `format` input names for it. */
export class NamedFormats {
  readonly #lines: readonly Line[];
  readonly #used = new Set<Line>();

  constructor(
    private readonly options: Options,
    workingDirectory: string,
  ) {
    // An exclusion covers what is in a folder too.
    const lineOf = ({ glob, format }: Options['formatsByGlob'][number]): Line => ({
      typed: glob,
      globs: parseGlobs([`!${glob}`], workingDirectory),
      format,
    });
    this.#lines = options.formatsByGlob.map(lineOf);
  }

  /** `paths` are those of a template and its target. */
  formatOf(...paths: string[]): FormatName | 'auto' {
    const matching = this.#lines.filter(({ globs }) => globs.some((glob) => paths.some((file) => glob.covers(file))));
    for (const line of matching) this.#used.add(line);
    return matching.at(-1)?.format ?? this.options.format;
  }

  /** A name with no wildcard that no file has is most likely in another folder. */
  reportIdle(log: MessageLog): void {
    for (const line of this.#lines) {
      if (this.#used.has(line) || !line.globs.every(({ isLiteral }) => isLiteral)) continue;
      log.add({
        code: 'idle-format',
        text: `The format line for "${line.typed}" names none of the files. It starts at the working directory: write **/ before a name that may be in any folder.`,
      });
    }
  }
}
