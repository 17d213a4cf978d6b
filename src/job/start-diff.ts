import type { Report } from '../report/result.js';
import type { Variables } from '../variables/variables.js';
import type { Options } from '../inputs/options.js';

/** Gives the report a diff to add to, if the step asks for one. */
export async function startDiff(options: Options, variables: Variables, report: Report): Promise<void> {
  if (!options.diff) return;
  const { Diff } = await import('../report/diff/diff.js');
  const { defaultSeparator } = options;
  const hasDefault = (placeholder: string): boolean =>
    defaultSeparator !== undefined && (placeholder.includes(defaultSeparator) || placeholder.includes(':'));
  report.diff = new Diff({
    secrets: variables.secretTexts,
    secretForms: report.record.secretForms,
    holdsValue: options.set.length > 0 ? () => true : hasDefault,
  });
}
