import { expected, type Place } from '../values/error.js';
import { EditRecord } from '../edits/record.js';
import type { Variables } from '../variables/variables.js';
import type { Diff } from './diff/diff.js';

export interface Message {
  readonly level: 'error' | 'warning';
  readonly text: string;
  readonly place: Place;
  /** Messages about one name share a subject. Where there is no room for all, distinct subjects go first. */
  readonly subject: string;
}

export interface Unresolved {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface FileResult {
  readonly file: string;
  readonly format: string;
  readonly replaced: number;
}

/** The lines of one file at which a path matched. */
export interface FileMatches {
  readonly file: string;
  readonly lines: readonly number[];
}

export const MAX_UNRESOLVED_LISTED = 500;

/** All that a run has to tell. Of what it shows, only the diff holds values. */
export class Report {
  readonly record = new EditRecord();
  readonly messages: Message[] = [];
  /** The first unresolved placeholders. The record counts all. */
  readonly unresolved: (Unresolved & { readonly reason: string })[] = [];
  /** The files that changed or, in a dry run, would. */
  changed: FileResult[] = [];
  /** Where each path of `set` matched. A run that fills placeholders has none. */
  paths: Map<string, FileMatches[]> | undefined;
  diff: Diff | undefined;
  /** For the names that nothing used. */
  variables: Variables | undefined;
  /** Findings past the record's limit, which have no message. */
  unlisted = 0;
  matched = 0;
  /** How many of the matched files the run has been through. */
  visited = 0;
  dryRun = false;
  strict = false;
  failed = false;
  /** A name as it may be shown. */
  showName: (name: string) => string = (name) => name;

  get replacedCount(): number {
    return this.failed ? 0 : this.record.replaced;
  }

  addMatches(path: string, file: string, lines: readonly number[]): void {
    const files = this.paths?.get(path) ?? [];
    files.push({ file, lines: [...new Set(lines)] });
    this.paths?.set(path, files);
  }

  warn(text: string, place: Place = {}, subject: string = text): void {
    this.messages.push({ level: 'warning', text, place, subject });
  }

  fail(text: string, place: Place = {}, subject: string = text): void {
    this.messages.push({ level: 'error', text, place, subject });
    this.failed = true;
  }

  /** A warning about a result. Under `strict` it fails the run. */
  doubt(text: string, place: Place = {}, subject: string = text): void {
    if (this.strict) this.fail(text, place, subject);
    else this.warn(text, place, subject);
  }

  /** Notes an expected failure. A bug is thrown on. */
  failWith(error: unknown): void {
    const { message, place } = expected(error);
    this.fail(message, place);
  }
}

export interface Outputs {
  readonly changed: boolean;
  readonly 'changed-files': readonly string[];
  readonly 'replaced-count': number;
  readonly 'unresolved-count': number;
  readonly unresolved: readonly Unresolved[];
}

export function outputsOf(report: Report): Outputs {
  return {
    changed: report.changed.length > 0,
    'changed-files': report.changed.map(({ file }) => file),
    'replaced-count': report.replacedCount,
    'unresolved-count': report.record.counts.unresolved,
    unresolved: report.unresolved.map(({ name, file, line, column }) => ({ name, file, line, column })),
  };
}
