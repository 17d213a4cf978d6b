import { writtenFormat } from '../../formats/identify.js';
import type { Tag } from '../../placeholders/tag.js';
import { Failure } from '../../values/failure.js';
import { isMapOrList } from '../../values/value.js';
import { isGitHubToken, refuseWholeEnvironment } from '../../variables/environment.js';
import { doubtsAboutResult } from '../checks/result/new-file.js';
import { doubtsAboutTags } from '../checks/typed/tags.js';
import { PlaceholderSource } from '../placeholders/index.js';
import type { Document } from '../shared/document.js';
import { combined, doubtAt, type FindingAt, type Outcome } from '../shared/outcome.js';
import { type FileEditor, inOnePiece, type Piece } from '../shared/pass.js';
import type { EditSource, FilterAdviser, SourceContext, SourceWording } from '../shared/source.js';
import { FINAL_LINE_BREAK, wholeFile } from './whole-file.js';

/** The source that writes files anew from the `template` input. */
export class TemplateSource implements EditSource, FilterAdviser {
  readonly wording: SourceWording = { verb: 'fill', past: 'Filled', noun: 'placeholder' };
  readonly #placeholders: PlaceholderSource;
  /** The template's placeholder, if it has nothing else. `*` stands for all the variables. */
  readonly #lone: Tag | '*' | undefined;

  constructor(private readonly context: SourceContext) {
    const { options, resolverFor } = context;
    this.#placeholders = new PlaceholderSource(context);
    const text = (options.template ?? '').replace(FINAL_LINE_BREAK, '');
    const pairs = options.delimiters.filter(({ end }) => end !== '');
    const unpadded = text.trim().replace(/[ \t]?\*[ \t]?/g, '*');
    const [first] = resolverFor().scanner.scan(text).placeholders;
    if (pairs.some(({ start, end }) => unpadded === `${start}*${end}`)) {
      refuseWholeEnvironment(options, text.trim());
      this.#lone = '*';
    } else if (
      pairs.some(({ start, end }) => unpadded.includes(`${start}*${end}`) || unpadded.includes(`${start}*|`))
    ) {
      throw new Failure(
        'bad-input',
        'The placeholder for all variables must be the whole template, with no filter. Give further entries in variables, and choose the format with format.',
      );
    } else {
      this.#lone = first?.start === 0 && first.end === text.length ? first.tag : undefined;
    }
  }

  open(document: Document): FileEditor {
    const { stepFile } = document;
    const file = document.forSpans(true);
    const lone = this.#lone;
    const edit = (piece: Piece): Outcome => {
      if (lone === undefined) {
        const filled = this.#placeholders.editorOf(file, stepFile.shown).edit(piece);
        const checked = combined([filled, { findings: this.#unfilledTags(piece.text, filled) }]);
        return combined([checked, { findings: doubtsAboutResult(piece.text, checked, file) }]);
      }
      const isEmpty =
        lone === '*' && this.context.variables.layers.every(({ values }) => [...values.keys()].every(isGitHubToken));
      const empties = isEmpty && /[^\s{}]/.test(String(stepFile.readTarget?.() ?? ''));
      const findings = empties ? [doubtAt(0, lone, { code: 'empties-file' })] : [];
      return combined([wholeFile(lone, file, piece, this.context), { findings }]);
    };
    return {
      format: lone === undefined ? writtenFormat(file) : file.format,
      needles: undefined,
      isReadBack: false,
      rechecks: () => [],
      ...inOnePiece(edit),
    };
  }

  /** A template is often another tool's too, so a tag that may well be that tool's passes. */
  #unfilledTags(text: string, { findings }: Outcome): FindingAt[] {
    const reported = new Set(findings.map(({ offset }) => offset));
    return doubtsAboutTags(text, this.context.resolverFor())
      .filter(({ offset, doubt }) => doubt.code !== 'other-tools-filter' && !reported.has(offset))
      .map(({ offset, name, doubt }) => doubtAt(offset, name, doubt));
  }

  /** The values in a map or a list that is the whole file have no placeholders of their own. */
  howToFilter(): string | undefined {
    const lone = this.#lone;
    const isData = lone === '*' || (lone !== undefined && isMapOrList(this.context.resolverFor().lookup.peek(lone)));
    if (!isData) return undefined;
    return 'A filter needs a placeholder for this value alone. For one, write the entries out in template, each with {{NAME}} or {{NAME | FILTER}}.';
  }

  mayBeSecret(placeholder: string): boolean {
    return this.#placeholders.mayBeSecret(placeholder);
  }
}
