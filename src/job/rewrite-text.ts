import type { SlotEdit } from '../edits/write-slot.js';
import type { Report } from '../report/result.js';
import { applyEdits } from '../values/span.js';
import { UTF8 } from '../workspace/codec.js';
import { editorFor } from './choose-editor.js';
import { settleDelimiters } from '../inputs/delimiter-list.js';
import { identifyText } from '../formats/identify.js';
import { loadVariables } from './load-variables.js';
import type { Options } from '../inputs/options.js';
import { workAreaOf, type Caller } from '../workspace/plan/work-area.js';

/** A run over one text in place of files. If the report has failed, the result is the text as it was. */
export async function rewriteText(source: string, given: Options, caller: Caller, report: Report): Promise<string> {
  const options = settleDelimiters(given, (text) => source.includes(text));
  report.strict = options.strict;
  try {
    const { variables } = await loadVariables(options, await workAreaOf(options, caller, report), report);
    const editor = await editorFor(options, variables, caller.environment, report);
    const bom = source.startsWith('\uFEFF') ? '\uFEFF' : '';
    const text = source.slice(bom.length);
    const fileEditor = editor.open(identifyText(options.format, options.strict));
    const edits: SlotEdit[] = [];
    await fileEditor?.edit({ text, final: true, offset: 0, canEncode: UTF8.canEncode }, edits);
    (await editor.findings.pending())?.reportOn('', [text]);
    editor.finish();
    const diff = report.diff?.open();
    diff?.add(text, edits, true);
    if (diff !== undefined) report.diff?.keep(diff, '', '');
    return report.failed ? source : bom + applyEdits(text, edits);
  } catch (error) {
    report.failWith(error);
    return source;
  }
}
