import { writtenFormat } from '../../formats/identify.js';
import { lineBreakOf } from '../../formats/syntax/layout.js';
import type { Tag } from '../../placeholders/tag.js';
import { Failure } from '../../values/failure.js';
import { FINAL_LINE_BREAK, withLineBreak } from '../../values/indentation.js';
import { blanked, type Span } from '../../values/span.js';
import { isMapOrList } from '../../values/value.js';
import { isGitHubToken, refuseWholeEnvironment } from '../../variables/environment.js';
import { warningsAboutAddition, warningsAboutResult } from '../checks/result/new-file.js';
import { warningsAboutTags } from '../checks/typed/tags.js';
import { PlaceholderSource } from '../placeholders/index.js';
import { Document } from '../shared/document.js';
import type { Template } from '../shared/match.js';
import { combined, warningAt, type Outcome } from '../shared/outcome.js';
import { type FileEditor, inOnePiece, type Piece } from '../shared/pass.js';
import type { SourceContext } from '../shared/source.js';
import { inFileAsItIs, surround, type Surrounded } from './around-old.js';
import { wholeFile } from './whole-file.js';

/** A template's placeholder, if it has nothing else. `*` stands for all the variables. */
function lonePlaceholderOf(template: string, { options, resolverFor }: SourceContext): Tag | '*' | undefined {
  const text = template.replace(FINAL_LINE_BREAK, '');
  const pairs = options.delimiters.filter(({ end }) => end !== '');
  const unpadded = text.trim().replace(/[ \t]?\*[ \t]?/g, '*');
  if (pairs.some(({ start, end }) => unpadded === `${start}*${end}`)) {
    refuseWholeEnvironment(options, text.trim());
    return '*';
  }
  if (pairs.some(({ start, end }) => unpadded.includes(`${start}*${end}`) || unpadded.includes(`${start}*|`)))
    throw new Failure(
      'bad-input',
      'The placeholder for all variables must be the whole template, with no filter. Give further entries in variables, and choose the format with format.',
    );
  const [first] = resolverFor().scanner.scan(text).placeholders;
  return first?.start === 0 && first.end === text.length ? first.tag : undefined;
}

/** Writes the files of one template. */
export class TemplateWriter {
  readonly #lone: Tag | '*' | undefined;

  constructor(
    private readonly template: Template,
    private readonly placeholders: PlaceholderSource,
    private readonly context: SourceContext,
  ) {
    this.#lone = template.old?.isWholeLines === false ? undefined : lonePlaceholderOf(template.text, context);
  }

  /** Whether it writes a map or a list, whose values have no placeholders of their own. */
  get writesData(): boolean {
    const lone = this.#lone;
    return lone === '*' || (lone !== undefined && isMapOrList(this.context.resolverFor().lookup.peek(lone)));
  }

  /** The editor is shown the template or, if that has `{{old}}`, the file. */
  editorFor({ stepFile, placeholdersIn }: Document): FileEditor {
    const { heading, text, old } = this.template;
    // A file with no text yet is known by the template's.
    const head = (length: number): string => stepFile.head(length) || text.slice(0, length);
    const document = new Document({ ...stepFile, head }, placeholdersIn);
    const file = document.forSpans(true);
    const line = heading && { label: heading.label, typed: 'template', heading };
    const edit = (piece: Piece): Outcome => {
      const outcome =
        old === undefined
          ? this.#anew(document, piece)
          : this.#added(document, piece, surround(piece, text, old, file));
      return { ...outcome, findings: outcome.findings.map((finding) => ({ ...finding, line })) };
    };
    const format = this.#lone === undefined ? writtenFormat(file) : file.format;
    return { format, needles: undefined, isReadBack: false, rechecks: () => [], ...inOnePiece(edit) };
  }

  #anew(document: Document, piece: Piece): Outcome {
    const [file, lone] = [document.forSpans(true), this.#lone];
    if (lone === undefined) {
      const filled = this.#filled(document, piece);
      return combined([filled, { findings: warningsAboutResult(piece.text, filled, file) }]);
    }
    const isEmpty =
      lone === '*' && this.context.variables.layers.every(({ values }) => [...values.keys()].every(isGitHubToken));
    const empties = isEmpty && /[^\s{}]/.test(String(document.stepFile.readTarget?.() ?? ''));
    const findings = empties ? [warningAt(0, lone, { code: 'empties-file' })] : [];
    return combined([wholeFile(lone, file, piece, this.context), { findings }]);
  }

  #added(document: Document, piece: Piece, surrounded: Surrounded): Outcome {
    const filled =
      this.#lone === undefined
        ? this.#filled(document, { ...piece, text: surrounded.text }, surrounded.old)
        : this.#loneValue(this.#lone, document, piece, surrounded);
    const outcome = inFileAsItIs(surrounded, filled);
    return combined([outcome, { findings: warningsAboutAddition(piece.text, outcome, document) }]);
  }

  /** A placeholder that is all the added text gives lines as it would give a whole file. */
  #loneValue(lone: Tag | '*', document: Document, piece: Piece, { text, before, after }: Surrounded): Outcome {
    const whole = wholeFile(lone, document.forSpans(true), { ...piece, text: before + after }, this.context);
    const offset = before === '' ? text.length - after.length : 0;
    const lineBreak = lineBreakOf(text);
    const edits = whole.edits.map((edit) => ({
      ...edit,
      start: offset + edit.start,
      end: offset + edit.end,
      content: withLineBreak(edit.content, lineBreak),
    }));
    return { ...whole, edits, findings: whole.findings.map((finding) => ({ ...finding, offset })) };
  }

  /** Fills the placeholders outside `old`. A template is often another tool's too, so a tag that may well be that tool's passes. */
  #filled(document: Document, piece: Piece, old?: Span): Outcome {
    const filled = this.placeholders.editorOf(document.forSpans(true), document.stepFile.shown, old).edit(piece);
    const reported = new Set(filled.findings.map(({ offset }) => offset));
    const findings = warningsAboutTags(blanked(piece.text, old), this.context.resolverFor())
      .filter(({ offset, warning }) => warning.code !== 'other-tools-filter' && !reported.has(offset))
      .map(({ offset, name, warning }) => warningAt(offset, name, warning));
    return combined([filled, { findings }]);
  }
}
