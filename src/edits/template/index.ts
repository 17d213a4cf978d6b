import { PlaceholderSource } from '../placeholders/index.js';
import type { Document } from '../shared/document.js';
import type { Template } from '../shared/match.js';
import type { FileEditor } from '../shared/pass.js';
import type { EditSource, FilterAdviser, SourceContext, SourceWording } from '../shared/source.js';
import { TemplateWriter } from './template-writer.js';

const HOW_TO_FILTER =
  'A filter needs a placeholder for this value alone. For one, write the entries out in template, each with {{NAME}} or {{NAME | FILTER}}.';

/** The source that writes files from the `template` input. */
export class TemplateSource implements EditSource, FilterAdviser {
  readonly wording: SourceWording = { verb: 'fill', past: 'Filled', noun: 'placeholder' };
  readonly #placeholders: PlaceholderSource;
  readonly #writers: ReadonlyMap<Template, TemplateWriter>;

  constructor(context: SourceContext) {
    this.#placeholders = new PlaceholderSource(context);
    this.#writers = new Map(
      context.templates.map((template) => [template, new TemplateWriter(template, this.#placeholders, context)]),
    );
  }

  open(document: Document): FileEditor | undefined {
    const { writtenFrom } = document.stepFile;
    return writtenFrom && this.#writers.get(writtenFrom)?.editorFor(document);
  }

  howToFilter(): string | undefined {
    return [...this.#writers.values()].some(({ writesData }) => writesData) ? HOW_TO_FILTER : undefined;
  }

  mayBeSecret(placeholder: string): boolean {
    return this.#placeholders.mayBeSecret(placeholder);
  }
}
