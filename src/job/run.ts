import { createSources, newContentOf } from '../edits/index.js';
import { EditRecord } from '../edits/shared/record.js';
import type { EditSource, FileHead } from '../edits/shared/source.js';
import { settleDelimiters } from '../inputs/delimiter-list.js';
import type { Options } from '../inputs/options.js';
import { Diff } from '../report/diff/diff.js';
import { FindingReporter } from '../report/findings.js';
import { type FileResult, resultOf, type RunResult } from '../report/result.js';
import { inFile } from '../values/error.js';
import { MessageLog } from '../values/messages.js';
import type { Environment } from '../variables/environment.js';
import type { Variables } from '../variables/variables.js';
import { CHUNK } from '../workspace/byte-reader.js';
import { glanceAt } from '../workspace/detect.js';
import { workAreaOf } from '../workspace/plan/work-area.js';
import { editItem, type RunState, surveyItem } from './edit-file.js';
import { loadVariables } from './load-variables.js';
import type { Item, Medium } from './medium.js';
import { encodeNewContent } from './new-content.js';
import { Pacer } from './pacer.js';

/** How far a run has come. */
export interface RunProgress {
  /** How many of the matched files the run has been through. */
  readonly visited: number;
  readonly matched: number;
  readonly replaced: number;
}

/** What the caller's surroundings give a run. */
export interface Caller {
  /** GitHub's workspace. Without one it is the current folder, or a working directory outside that. */
  readonly workspace?: string;
  readonly environment: Environment;
  readonly signal?: AbortSignal;
  /** Is called about ten times a second. */
  readonly onProgress?: (progress: RunProgress) => void;
}

/** The hints about what matched nowhere look at so many files. */
const MAX_FILES_SEARCHED = 1000;

/** One run, from top to bottom. After an expected failure the result has the errors, and every file is as it was. */
export async function run(given: Options, medium: Medium, caller: Caller): Promise<RunResult> {
  const log = new MessageLog(given.strict);
  const record = new EditRecord();
  const progress = { visited: 0, matched: 0 };
  const pacer = new Pacer(caller.signal, () => caller.onProgress?.({ ...progress, replaced: record.replaced }));
  let state: RunState | undefined;
  let changed: FileResult[] = [];
  try {
    const area = await workAreaOf(given, caller.workspace, log);
    const { variables, files } = await loadVariables(given, area, caller.environment, log);
    const content = await encodeNewContent(newContentOf(given), area.codec);
    const items = medium.items({ options: given, area, variableFiles: files, content, log });
    progress.matched = items.length;
    const options = settleDelimiters(given, (text) => items.some((item) => includes(item, text)));
    const sources = createSources({ options, variables, environment: caller.environment, record, log });
    const reporter = new FindingReporter({ options, variables, environment: caller.environment, sources, record, log });
    const diff = options.diff ? startDiff(variables, record, sources) : undefined;
    state = {
      options,
      sources,
      codec: area.codec,
      record,
      log,
      reporter,
      diff,
      pacer,
      buffer: Buffer.allocUnsafeSlow(2 * CHUNK),
    };
    reporter.reportOnInputs();
    await surveyAll(items, state);
    changed = await editAll(items, medium, state, () => progress.visited++);
    if (!log.failed) {
      await pacer.pause();
      medium.commit?.();
    }
  } catch (error) {
    log.failWith(error);
  } finally {
    rollBack(medium, log);
  }
  return resultOf({ ...state, log, record, dryRun: given.dryRun, matched: progress.matched, changed });
}

function includes(item: Item, text: string): boolean {
  const source = item.open();
  try {
    return source.includesText(text);
  } finally {
    source.close();
  }
}

function startDiff(variables: Variables, record: EditRecord, sources: readonly EditSource[]): Diff {
  return new Diff({
    secrets: variables.secretTexts,
    secretForms: record.secretForms,
    mayBeSecret: (replaced) => sources.some((source) => source.mayBeSecret(replaced)),
  });
}

async function surveyAll(items: readonly Item[], state: RunState): Promise<void> {
  for (const { survey } of state.sources) {
    if (survey === undefined) continue;
    for (const item of items) await surveyItem(item, survey, state);
    survey.conclude();
  }
}

/** Edits each item, and goes on past one that fails, so that one run shows every problem. */
async function editAll(
  items: readonly Item[],
  medium: Medium,
  state: RunState,
  onVisit: () => void,
): Promise<FileResult[]> {
  const { sources, record, log, reporter, pacer } = state;
  const changed: FileResult[] = [];
  let sawAll = items.length > 0;
  for (const item of items) {
    const before = record.replaced;
    try {
      const format = await editItem(item, state);
      if (format !== undefined) changed.push({ file: item.target, format, replaced: record.replaced - before });
    } catch (error) {
      if (pacer.isAborted) throw error;
      log.failWith(inFile(error, item.file.shown));
      sawAll = false;
    }
    onVisit();
    if (pacer.isDue) await pacer.pause();
  }
  if (sawAll) {
    reporter.finish();
    for (const source of sources) source.finish({ heads: () => headsOf(items), mayBeIdle: medium.mayBeIdle === true });
    reporter.reportOnInputs();
  }
  return changed.sort((a, b) => (a.file < b.file ? -1 : 1));
}

function* headsOf(items: readonly Item[]): Generator<FileHead> {
  for (const item of items.slice(0, MAX_FILES_SEARCHED)) {
    const source = item.open();
    try {
      yield { shown: item.file.shown, text: glanceAt(source.head) };
    } finally {
      source.close();
    }
  }
}

function rollBack(medium: Medium, log: MessageLog): void {
  try {
    medium.rollBack?.();
  } catch (error) {
    log.failWith(error);
  }
}
