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
}

/** Files and the environment are shared between steps, so only an inline name that nothing used is news. */
function unusedRows({ variables, failed, matched, showName }: RunResult): string[][] {
  if (variables === undefined || failed || matched === 0) return [];
  const inline = variables.layers.filter(({ isInline }) => isInline);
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

/** The summary of a run: files, names and layers, but never a value. */
export function tablesOf(result: RunResult): Table[] {
  const { changed, messages, unresolved, wording } = result;
  const counted = `${wording.noun.charAt(0).toUpperCase()}${wording.noun.slice(1)}s ${wording.past.toLowerCase()}`;
  const table = (title: string, columns: Table['columns'], rows: Table['rows'], total = rows.length): Table => ({
    title,
    columns,
    rows,
    total,
  });
  // Unresolved names have a table of their own.
  const messageRows = (wanted: Message['level']): string[][] =>
    messages
      .filter(({ level, subject }) => level === wanted && !subject.startsWith('unresolved '))
      .map(({ place, text }) => [prefixOf(place) + text]);
  return [
    table(
      result.dryRun ? 'Files that would change' : 'Changed files',
      ['File', counted, 'Format'],
      changed.map(({ file, replaced, format }) => [file, String(replaced), format === 'text' ? 'plain text' : format]),
    ),
    table('Paths', ['Path', 'Matched at'], pathRows(result)),
    table('Names', ['Name', 'Supplied by'], nameRows(result), result.origins.size),
    table('Unused', ['Name', 'Given in'], unusedRows(result)),
    table(
      'Unresolved',
      ['Name', 'Place', 'Reason'],
      unresolved.map(({ name, file, line, column, reason }) => [name, `${file}:${line}:${column}`, reason]),
      result.unresolvedCount,
    ),
    table('Warnings', ['Message'], messageRows('warning')),
    table('Errors', ['Message'], messageRows('error')),
  ].filter(({ rows }) => rows.length > 0);
}
