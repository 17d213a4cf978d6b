import { Sources, templatesOf } from '../edits/index.js';
import type { FileHead, NamedValue, RunChecks } from '../edits/shared/source.js';
import { settleDelimiters } from '../inputs/delimiter-list.js';
import type { Options } from '../inputs/options.js';
import { Diff } from '../report/diff/diff.js';
import { FindingReporter } from '../report/findings.js';
import { type FileResult, resultOf, type RunResult } from '../report/result.js';
import { Tally } from '../report/tally.js';
import { inFile } from '../values/failure.js';
import { MessageLog } from '../values/messages.js';
import type { Environment } from '../variables/environment.js';
import type { Variables } from '../variables/variables.js';
import { CHUNK } from '../workspace/byte-reader.js';
import { glanceAt } from '../workspace/detect.js';
import { workAreaOf } from '../workspace/plan/work-area.js';
import { editItem, surveyItem } from './edit-file.js';
import { secretSearch } from './find-secrets.js';
import { loadVariables } from './load-variables.js';
import type { Item, Medium } from './medium.js';
import { encodeNewContent } from './new-content.js';
import { Pacer } from './pacer.js';
import type { RunState } from './run-state.js';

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
  /** Throws if the caller cannot pass on the values of `get`. */
  readonly checkValues?: (values: readonly NamedValue[]) => void;
  /** These change no result, and tests vary them to show that. */
  readonly tuning?: { readonly pieceSize?: number; readonly hasCaches?: boolean };
}

/** The hints about what matched nowhere look at so many files. */
const MAX_FILES_SEARCHED = 1000;

/** One run, from top to bottom. After an expected failure the result has the errors, and every file is as it was. */
export async function run(given: Options, medium: Medium, caller: Caller): Promise<RunResult> {
  const log = new MessageLog(given.strict);
  const tally = new Tally();
  const { environment, tuning: { pieceSize = CHUNK, hasCaches = true } = {} } = caller;
  const progress = { visited: 0, matched: 0 };
  const pacer = new Pacer(caller.signal, () => caller.onProgress?.({ ...progress, replaced: tally.replaced }));
  let state: RunState | undefined;
  let changed: FileResult[] = [];
  let values: readonly NamedValue[] | undefined;
  try {
    const area = await workAreaOf(given, caller.workspace, log);
    const { variables, ...files } = await loadVariables(given, area, environment, log);
    const templates = templatesOf({ options: given, variables, environment });
    const contents = await Promise.all(templates.map((template) => encodeNewContent(template, area.codec)));
    const items = medium.items({ options: given, area, ...files, contents, log });
    progress.matched = items.length;
    const options = settleDelimiters(
      given,
      (text) => given.template?.includes(text) ?? items.some((item) => includes(item, text)),
    );
    const sources = new Sources({
      options,
      variables,
      environment,
      templates,
      hasCaches,
      findSecrets: secretSearch(variables),
    });
    const reporter = new FindingReporter({ options, variables, environment, sources, tally, log });
    const diff = options.diff ? startDiff(variables, tally, sources) : undefined;
    const buffer = Buffer.allocUnsafeSlow(2 * CHUNK);
    state = { options, sources, codec: area.codec, tally, log, reporter, diff, pacer, buffer, pieceSize };
    reportOnInputs(state);
    await surveyAll(items, state);
    changed = await editAll(items, medium, state, () => progress.visited++);
    if (!log.failed) {
      values = sources.reading?.values();
      if (values !== undefined) caller.checkValues?.(values);
      await pacer.pause();
      medium.commit?.();
    }
  } catch (error) {
    log.failWith(error);
  } finally {
    rollBack(medium, log);
  }
  return resultOf({ ...state, log, tally, dryRun: given.dryRun, matched: progress.matched, changed, values });
}

function includes(item: Item, text: string): boolean {
  const source = item.open();
  try {
    return source.includesText(text);
  } finally {
    source.close();
  }
}

function startDiff(variables: Variables, tally: Tally, { editing }: Sources): Diff {
  return new Diff({
    secrets: variables.secretTexts,
    secretForms: tally.secretForms,
    mayBeSecret: (replaced) => editing.some((source) => source.mayBeSecret(replaced)),
  });
}

function reportOnInputs({ sources, tally, reporter }: RunState): void {
  for (const { findings, uses } of sources.inputOutcomes) {
    tally.addUses(uses);
    for (const finding of findings) reporter.reportOnInput(finding);
  }
}

async function surveyAll(items: readonly Item[], state: RunState): Promise<void> {
  for (const survey of state.sources.surveys) {
    for (const item of items) if (!survey.isOver()) await surveyItem(item, survey, state);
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
  const { tally, log, pacer } = state;
  const changed: FileResult[] = [];
  let sawAll = items.length > 0;
  for (const item of items) {
    const before = tally.replaced;
    try {
      const format = await editItem(item, state);
      if (format !== undefined && item.target !== '')
        changed.push({ file: item.target, format, replaced: tally.replaced - before });
    } catch (error) {
      if (pacer.isAborted) throw error;
      log.failWith(inFile(error, item.file.shown));
      sawAll = false;
    }
    onVisit();
    if (pacer.isDue) await pacer.pause();
  }
  if (sawAll) checkRun(items, medium, state);
  return changed.sort((a, b) => (a.file < b.file ? -1 : 1));
}

/** Reports what shows only once all files have been read, such as a line that matches nowhere. */
function checkRun(items: readonly Item[], medium: Medium, { sources, tally, log, reporter }: RunState): void {
  reporter.finish();
  const checks = (): RunChecks => ({
    heads: (shown) =>
      headsOf(items.filter(({ file }) => (shown === undefined ? !file.isOutsideFiles : file.shown === shown))),
    filesUnder: (heading) => [
      ...new Set(items.flatMap(({ file }) => (file.headings?.includes(heading) ? file.shown : []))),
    ],
    namesEachFile: (heading) => !items.some(({ file }) => file.sweptUpBy?.includes(heading)),
    origins: tally.origins,
    mayBeIdle: medium.mayBeIdle === true,
    matches: tally.matches,
    seen: tally.seen,
    unresolved: tally.counts.unresolved,
    hasFailed: log.failed,
  });
  for (const each of sources.runCheckers.flatMap((checker) => checker.checkRun(checks()))) {
    if ('finding' in each) reporter.reportOnInput(each);
    else log.add(each);
  }
  if (!log.failed)
    for (const notice of sources.leftoverCheckers.flatMap((checker) => checker.leftovers(checks()))) log.add(notice);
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
