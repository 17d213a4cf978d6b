import { isPublished } from '../formats/identify.js';
import { LINE_INPUTS, type LineInput } from '../inputs/declared.js';
import { settleDelimiters } from '../inputs/delimiter-list.js';
import { hasInput, hasLines, type Options } from '../inputs/options.js';
import { instantOfRun } from '../placeholders/dates.js';
import { Failure } from '../values/failure.js';
import { once } from '../values/once.js';
import { wildcards } from '../values/wildcard.js';
import { Resolver, type Rules } from '../variables/resolver.js';
import { LayerStack } from '../variables/stack.js';
import { BareNameSource } from './bare-names/index.js';
import { warningsAboutStep } from './checks/typed/step.js';
import { combinedEditor } from './combine/index.js';
import { GetSource } from './get/index.js';
import { PlaceholderSource } from './placeholders/index.js';
import { RemoveSource } from './remove/index.js';
import { ReplaceSource } from './replace/index.js';
import { SetSource } from './set/index.js';
import { Document } from './shared/document.js';
import type { StepFile, Template } from './shared/match.js';
import type { InputOutcome } from './shared/outcome.js';
import type { FileEditor } from './shared/pass.js';
import type {
  EditSource,
  FilterAdviser,
  LeftoverChecker,
  RunChecker,
  Source,
  SourceContext,
  SourceWording,
  Survey,
  ValueSource,
} from './shared/source.js';
import { StampSource } from './stamp/index.js';
import { TemplateSource } from './template/index.js';
import { readTemplates } from './template/templates.js';

type Step = Pick<SourceContext, 'options' | 'variables' | 'environment'>;
type SourceClass = new (context: SourceContext) => Source;

/** The source for each input with lines. */
const LINE_SOURCES: Readonly<Record<LineInput, SourceClass>> = {
  set: SetSource,
  stamp: StampSource,
  replace: ReplaceSource,
  remove: RemoveSource,
  get: GetSource,
};

interface SourceRow {
  /** What asks for the source, as messages name it. */
  readonly input: string;
  readonly Source: SourceClass;
  /** Set if the source cannot share a step with another. */
  readonly isAlone?: boolean;
}

/** The sources that a step asks for. A step with none of them fills the placeholders in its files. */
function rowsFor(options: Options): SourceRow[] {
  const asked = LINE_INPUTS.filter((input) => hasInput(options, input));
  const rows: SourceRow[] = asked.map((input) => ({ input, Source: LINE_SOURCES[input] }));
  if (options.template !== undefined)
    rows.push({ input: 'template', Source: TemplateSource, isAlone: !options.hasTemplateHeadings });
  if (options.hasBareNames) rows.push({ input: 'delimiters: none', Source: BareNameSource, isAlone: true });
  if (rows.length === 0) return [{ input: 'files', Source: PlaceholderSource }];
  if (rows.length === 1 || !rows.some(({ isAlone }) => isAlone)) return rows;
  const inputs = rows.map(({ input }) => input).join(' and ');
  const orHeadings = options.hasBareNames ? '' : ', or leave files out and put all their lines under headings';
  throw new Failure('bad-input', `One step cannot have ${inputs} together. Give each a step of its own${orHeadings}.`);
}

/** The texts from which a step writes files. Throws if its inputs cannot share a step. */
export function templatesOf(step: Step): Template[] {
  rowsFor(step.options);
  const { template } = step.options;
  if (template === undefined) return [];
  const options = settleDelimiters(step.options, (text) => template.includes(text));
  return readTemplates(options, resolversOf({ ...step, options })());
}

/** A pattern is tried on a tag's whole text only if it could not be a name, so that `*_url` never matches a default. */
function ignoring(patterns: readonly string[]): Rules['ignores'] {
  const isName = wildcards(patterns);
  const isWhole = wildcards(patterns.filter((pattern) => /[\s:|(]/.test(pattern)));
  return (name, whole) => isName(name) || isWhole(whole);
}

function resolversOf({ options, variables, environment }: Step): SourceContext['resolverFor'] {
  const rules: Rules = {
    ...options,
    now: once(() => instantOfRun(environment.SOURCE_DATE_EPOCH)),
    ignores: ignoring(options.ignoreNames),
    emptyUnresolved: options.ifUnresolved === 'empty',
    warnsOfBlanks: options.strict || hasLines(options) || options.hasTemplateHeadings,
  };
  const resolverOf = (exactSecrets: boolean): Resolver =>
    new Resolver(rules, new LayerStack(variables, { ...options, exactSecrets }));
  const [usual, published] = [resolverOf(false), resolverOf(true)];
  return (file) => (file !== undefined && isPublished(file) ? published : usual);
}

const WRITTEN_AND_EDITED =
  'This step writes this file from template, and changes it with another input too. Put the change into the template, or into a later step.';

/** The sources of one step, by their roles. */
export class Sources {
  readonly editing: readonly EditSource[];
  readonly reading: ValueSource | undefined;
  readonly surveys: readonly Survey[];
  readonly runCheckers: readonly RunChecker[];
  readonly leftoverCheckers: readonly LeftoverChecker[];
  readonly filterAdvisers: readonly FilterAdviser[];
  /** What has come of the lines of the inputs. */
  readonly inputOutcomes: InputOutcome[] = [];
  readonly #placeholdersIn: Document['placeholdersIn'];
  /** It is kept only in a step with several sources. */
  readonly #replaced = new Map<EditSource, number>();

  constructor(given: Omit<SourceContext, 'resolverFor' | 'reportInput'>) {
    const resolverFor = resolversOf(given);
    const context: SourceContext = {
      ...given,
      resolverFor,
      reportInput: (outcome) => this.inputOutcomes.push(outcome),
    };
    const all = rowsFor(given.options).map(({ Source }) => new Source(context));
    context.reportInput({ findings: warningsAboutStep(context), uses: [] });
    this.editing = all.filter((source) => 'wording' in source);
    this.reading = all.find((source) => 'values' in source);
    this.surveys = all.flatMap((source) => ('surveys' in source ? source.surveys : []));
    this.runCheckers = all.filter((source) => 'checkRun' in source);
    this.leftoverCheckers = all.filter((source) => 'leftovers' in source);
    this.filterAdvisers = all.filter((source) => 'howToFilter' in source);
    this.#placeholdersIn = (text) => resolverFor().scanner.scan(text).placeholders;
  }

  documentOf(file: StepFile): Document {
    return new Document(file, this.#placeholdersIn);
  }

  /** The editor that does the work of all sources on a file. There is none if no source has anything for it. */
  editorFor(document: Document): FileEditor | undefined {
    const editors = this.editing.flatMap((source) => {
      const editor = source.open(document);
      return editor === undefined ? [] : this.editing.length > 1 ? this.#counting(source, editor) : editor;
    });
    if (document.stepFile.writtenFrom !== undefined && editors.length > 1)
      throw new Failure('conflict', WRITTEN_AND_EDITED);
    return combinedEditor(document, editors);
  }

  /** How many values each source has replaced. `total` is that of all. */
  countsOf(total: number): { readonly wording: SourceWording; readonly count: number }[] {
    return this.editing.map((source) => ({
      wording: source.wording,
      count: this.editing.length > 1 ? (this.#replaced.get(source) ?? 0) : total,
    }));
  }

  #counting(source: EditSource, editor: FileEditor): FileEditor {
    const edit: FileEditor['edit'] = (piece) => {
      const edited = editor.edit(piece);
      this.#replaced.set(source, (this.#replaced.get(source) ?? 0) + edited.replaced);
      return edited;
    };
    return { ...editor, edit };
  }
}
