import { isPublished } from '../formats/identify.js';
import { hasInput, hasLines, type Options } from '../inputs/options.js';
import { Failure } from '../values/failure.js';
import { wildcards } from '../values/wildcard.js';
import { Resolver, type Rules } from '../variables/resolver.js';
import { LayerStack } from '../variables/stack.js';
import type { Variables } from '../variables/variables.js';
import { BareNameSource } from './bare-names/index.js';
import { mergedEditor } from './combine/merge.js';
import { GetSource } from './get/index.js';
import { PlaceholderSource } from './placeholders/index.js';
import { RemoveSource } from './remove/index.js';
import { SetSource } from './set/index.js';
import type { StepFile } from './shared/match.js';
import type { EditSource, FileEditor, SourceContext } from './shared/source.js';
import { StampSource } from './stamp/index.js';
import { TemplateSource } from './template/index.js';

interface SourceRow {
  /** What asks for the source, as messages name it. */
  readonly input: string;
  readonly isAsked: (options: Options) => boolean;
  /** Set if the source cannot share a step with another. */
  readonly isAlone?: boolean;
  /** For a source that writes files anew: the text that it edits in place of each file's own. */
  readonly content?: (options: Options) => string | undefined;
  readonly create: (context: SourceContext) => EditSource;
}

/** The sources that an input asks for. A step with none of them fills the placeholders in its files. */
const SOURCES: readonly SourceRow[] = [
  {
    input: 'set',
    isAsked: (options) => hasInput(options, 'set'),
    create: (context) => new SetSource(context),
  },
  {
    input: 'stamp',
    isAsked: (options) => hasInput(options, 'stamp'),
    create: (context) => new StampSource(context),
  },
  {
    input: 'remove',
    isAsked: (options) => hasInput(options, 'remove'),
    create: (context) => new RemoveSource(context),
  },
  {
    input: 'get',
    isAsked: (options) => hasInput(options, 'get'),
    create: (context) => new GetSource(context),
  },
  {
    input: 'template',
    isAsked: ({ template }) => template !== undefined,
    isAlone: true,
    content: ({ template }) => template,
    create: (context) => new TemplateSource(context),
  },
  {
    input: 'delimiters: none',
    isAsked: ({ hasBareNames }) => hasBareNames,
    isAlone: true,
    create: (context) => new BareNameSource(context),
  },
];

function rowsFor(options: Options): SourceRow[] {
  const rows = SOURCES.filter(({ isAsked }) => isAsked(options));
  if (rows.length === 1 || !rows.some(({ isAlone }) => isAlone)) return rows;
  const inputs = rows.map(({ input }) => input).join(' and ');
  throw new Failure('bad-input', `One step cannot have ${inputs} together. Give each a step of its own.`);
}

/** The text from which a step writes its files anew, if it does. */
export function newContentOf(options: Options): string | undefined {
  return rowsFor(options)[0]?.content?.(options);
}

/** A pattern is tried on a tag's whole text only if it could not be a name, so that `*_url` never matches a default. */
function ignoring(patterns: readonly string[]): Rules['ignores'] {
  const isName = wildcards(patterns);
  const isWhole = wildcards(patterns.filter((pattern) => /[\s:|(]/.test(pattern)));
  return (name, whole) => isName(name) || isWhole(whole);
}

function resolversOf(options: Options, variables: Variables): SourceContext['resolverFor'] {
  const rules: Rules = {
    ...options,
    ignores: ignoring(options.ignoreNames),
    emptyUnresolved: options.ifUnresolved === 'empty',
    doubtsBlanks: options.strict || hasLines(options),
  };
  const resolverOf = (exactSecrets: boolean): Resolver =>
    new Resolver(rules, new LayerStack(variables, { ...options, exactSecrets }));
  const [usual, published] = [resolverOf(false), resolverOf(true)];
  return (file) => (file !== undefined && isPublished(file) ? published : usual);
}

/** Creates the sources of a step. There is at least one. */
export function createSources(given: Omit<SourceContext, 'resolverFor'>): EditSource[] {
  const context = { ...given, resolverFor: resolversOf(given.options, given.variables) };
  const sources: EditSource[] = [];
  for (const { create } of rowsFor(given.options)) sources.push(create(context));
  return sources.length > 0 ? sources : [new PlaceholderSource(context)];
}

/** The editor that does the work of all sources on a file. There is none if no source can edit the file. */
export function editorFor(sources: readonly EditSource[], file: StepFile): FileEditor | undefined {
  return mergedEditor(sources.map((source) => source.open(file)));
}
