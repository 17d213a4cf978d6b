import type { Report } from './report.js';
import { pathRows, prefixOf } from './wording.js';

export interface Table {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** How many rows there would be without limits. */
  readonly total: number;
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
  return [
    table(
      report.dryRun ? 'Files that would change' : 'Changed files',
      ['File', report.paths === undefined ? 'Placeholders filled' : 'Values set'],
      changed.map(({ file, replaced }) => [file, String(replaced)]),
    ),
    table('Paths', ['Path', 'Matched at'], pathRows(report)),
    table(
      'Names',
      ['Name', 'Supplied by'],
      [...record.origins]
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([name, origins]) => [name, [...origins].join(', ')]),
    ),
    table(
      'Unresolved',
      ['Name', 'Place'],
      unresolved.map(({ name, file, line, column }) => [name, `${file}:${line}:${column}`]),
      record.counts.unresolved,
    ),
    table(
      'Errors',
      ['Message'],
      messages.filter(({ level }) => level === 'error').map(({ place, text }) => [prefixOf(place) + text]),
    ),
  ].filter(({ rows }) => rows.length > 0);
}
