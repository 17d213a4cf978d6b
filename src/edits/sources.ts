import type { UnknownFile } from '../formats/identify.js';
import { entryOf } from '../formats/index.js';
import type { Options } from '../inputs/options.js';
import { wildcards } from '../values/wildcard.js';
import { Resolver, type Rules } from '../variables/resolver.js';
import { LayerStack } from '../variables/stack.js';
import type { Variables } from '../variables/variables.js';
import { PlaceholderSource } from './placeholders/index.js';
import type { EditSource, FileEditor, SourceContext } from './source.js';

interface SourceRow {
  /** Whether a step's inputs ask for the source. */
  readonly isAsked: (options: Options) => boolean;
  readonly create: (context: SourceContext) => Promise<EditSource>;
}

/** The sources that an input asks for. A step with none of them fills the placeholders in its files. */
const SOURCES: readonly SourceRow[] = [
  {
    isAsked: ({ set }) => set.length > 0,
    create: async (context) => (await import('./set/index.js')).createSetSource(context),
  },
];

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
  };
  const resolverOf = (exactSecrets: boolean): Resolver =>
    new Resolver(rules, new LayerStack(variables, { ...options, exactSecrets }));
  const [usual, published] = [resolverOf(false), resolverOf(true)];
  return (format) => (entryOf(format).published ? published : usual);
}

/** Creates the sources of a step. There is at least one. */
export async function createSources(given: Omit<SourceContext, 'resolverFor'>): Promise<EditSource[]> {
  const context = { ...given, resolverFor: resolversOf(given.options, given.variables) };
  const sources: EditSource[] = [];
  for (const { isAsked, create } of SOURCES) if (isAsked(given.options)) sources.push(await create(context));
  return sources.length > 0 ? sources : [new PlaceholderSource(context)];
}

/** The editor that does the work of all sources on a file. There is none if no source can edit the file. */
export function editorFor(sources: readonly EditSource[], file: UnknownFile): FileEditor | undefined {
  const editors = sources.flatMap((source) => source.open(file) ?? []);
  if (editors.length === 0) for (const source of sources) source.reportSkipped?.(file);
  return editors[0];
}
