import { DEFAULT_ORIGIN } from '../variables/resolver.js';
import type { Message, Report } from './result.js';
import { pathRows, prefixOf } from './wording.js';

export interface Table {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** How many rows there would be without limits. */
  readonly total: number;
}

/** Files and the environment are shared between steps, so only an inline name that nothing used is news. */
function unusedRows({ variables, failed, matched, showName }: Report): string[][] {
  if (variables === undefined || failed || matched === 0) return [];
  const inline = variables.layers.filter(({ isInline }) => isInline);
  return inline.flatMap((layer) => variables.usage.unusedIn(layer).map((name) => [showName(name), layer.label]));
}

/** No summary has room for more, and rows for millions of names would fill the heap. */
const MAX_NAME_ROWS = 10_000;

function nameRows({ record, showName }: Report): string[][] {
  const names = [...record.origins.keys()].sort().slice(0, MAX_NAME_ROWS);
  return names.map((name) => {
    const origins = [...(record.origins.get(name) ?? [])];
    return [origins.includes(DEFAULT_ORIGIN) ? showName(name) : name, origins.join(', ')];
  });
}

/** The summary of a run: files, names and layers, but never a value. */
export function tablesOf(report: Report): Table[] {
  const { changed, messages, record, unresolved } = report;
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
      report.dryRun ? 'Files that would change' : 'Changed files',
      ['File', report.paths === undefined ? 'Placeholders filled' : 'Values set', 'Format'],
      changed.map(({ file, replaced, format }) => [file, String(replaced), format]),
    ),
    table('Paths', ['Path', 'Matched at'], pathRows(report)),
    table('Names', ['Name', 'Supplied by'], nameRows(report), record.origins.size),
    table('Unused', ['Name', 'Given in'], unusedRows(report)),
    table(
      'Unresolved',
      ['Name', 'Place', 'Reason'],
      unresolved.map(({ name, file, line, column, reason }) => [name, `${file}:${line}:${column}`, reason]),
      record.counts.unresolved,
    ),
    table('Warnings', ['Message'], messageRows('warning')),
    table('Errors', ['Message'], messageRows('error')),
  ].filter(({ rows }) => rows.length > 0);
}
