import { ENVSUBST } from '../placeholders/delimiters.js';
import type { Report } from '../report/result.js';
import { HIDDEN, secretNames } from '../report/secret-names.js';
import type { Environment } from '../variables/environment.js';
import type { Variables } from '../variables/variables.js';
import type { Editor } from '../edits/source.js';
import { FillEditor } from '../edits/placeholders/index.js';
import { Findings } from './findings.js';
import type { Options } from '../inputs/options.js';
import { startDiff } from './start-diff.js';

/** A step with `set` changes the values that it names, and leaves the files' own placeholders alone. */
export async function editorFor(
  options: Options,
  variables: Variables,
  environment: Environment,
  report: Report,
): Promise<Editor> {
  const isPartOfSecret = secretNames(variables, options.delimiters);
  report.showName = (name) => (isPartOfSecret(name) ? HIDDEN : name);
  report.variables = variables;
  await startDiff(options, variables, report);
  const hasDefaults = options.defaultSeparator !== undefined && options.delimiters.some((pair) => pair !== ENVSUBST);
  const findings = new Findings({ report, variables, environment, hasDefaults, ifUnresolved: options.ifUnresolved });
  const filling = new FillEditor(options, variables, findings, report.record);
  if (options.set.length === 0) return filling;
  const setting = new (await import('../edits/set/index.js')).SetEditor(options, filling, report);
  await setting.readOrders();
  return setting;
}
