import type { Message } from '../values/messages.js';
import { DEFAULT_ORIGIN } from '../variables/resolver.js';
import type { RunResult } from './result.js';
import { pathRows, prefixOf } from './wording.js';

export interface Table {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** How many rows there would be without limits. */
  readonly total: number;
  /** Set if a reader need not see it at first. */
  readonly isFolded: boolean;
}

/** Files and the environment are shared between steps, so only an inline name that nothing used is news. */
function unusedRows({ variables, failed, matched, showName }: RunResult): string[][] {
  if (variables === undefined || failed || matched === 0) return [];
  const inline = variables.inlineLayers;
  return inline.flatMap((layer) => variables.usage.unusedIn(layer).map((name) => [showName(name), layer.label]));
}

/** No summary has room for more, and rows for millions of names would fill the heap. */
const MAX_NAME_ROWS = 10_000;

function nameRows({ origins: originsByName, showName }: RunResult): string[][] {
  const names = [...originsByName.keys()].sort().slice(0, MAX_NAME_ROWS);
  return names.map((name) => {
    const origins = [...(originsByName.get(name) ?? [])];
    return [origins.includes(DEFAULT_ORIGIN) ? showName(name) : name, origins.join(', ')];
  });
}

/** The summary of a run, with its errors first. It has files, names and where they came from, but never a value. */
export function tablesOf(result: RunResult): Table[] {
  const { changed, messages, done, failed } = result;
  const wording = done.length === 1 ? done[0]?.wording : undefined;
  const counted =
    wording && `${wording.noun.charAt(0).toUpperCase()}${wording.noun.slice(1)}s ${wording.past.toLowerCase()}`;
  const table = (title: string, columns: Table['columns'], rows: Table['rows'], total = rows.length): Table => ({
    title,
    columns,
    rows,
    total,
    isFolded: failed,
  });
  // Unresolved names that are only warnings have a table of their own.
  const messageRows = (wanted: Message['level']): string[][] =>
    messages
      .filter(({ level, code }) => level === wanted && (level === 'error' || code !== 'unresolved'))
      .map(({ place, text }) => [prefixOf(place).slice(0, -2) || 'The step', text]);
  const errors = messageRows('error');
  const unresolved = result.unresolved.filter(({ isError }) => !isError);
  return [
    {
      ...table('Errors', ['Place', 'Problem and remedy'], errors, errors.length + (failed ? result.unlisted : 0)),
      isFolded: false,
    },
    table(
      result.dryRun ? 'Files that would change' : 'Changed files',
      ['File', counted ?? 'Values', 'Format'],
      changed.map(({ file, replaced, format }) => [file, String(replaced), format === 'text' ? 'plain text' : format]),
    ),
    table('Matches', ['Action', 'Path or line', 'Place'], pathRows({ ...result, dryRun: result.dryRun || failed })),
    { ...table('Names', ['Name', 'Supplied by'], nameRows(result), result.origins.size), isFolded: true },
    table('Unused names', ['Name', 'Given in'], unusedRows(result)),
    table(
      'Unresolved',
      ['Name', 'Place', 'Reason'],
      unresolved.map(({ name, file, line, column, reason }) => [name, `${file}:${line}:${column}`, reason]),
      unresolved.length === result.unresolved.length ? result.unresolvedCount : unresolved.length,
    ),
    table('Warnings', ['Place', 'Problem and remedy'], messageRows('warning')),
  ].filter(({ rows }) => rows.length > 0);
}
