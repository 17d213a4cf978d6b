import { applyEdits } from '../values/span.js';
import { FORMATS } from '../formats/index.js';
import { UTF8 } from '../workspace/codec.js';
import { loadVariables } from './load-variables.js';
import type { Options } from './options.js';
import type { Report } from '../report/report.js';
import { Editor } from './editor.js';
import { workAreaOf, type Caller } from './work-area.js';

/** A run over one text in place of files. If the report has failed, the result is the text as it was. */
export async function fillText(source: string, options: Options, caller: Caller, report: Report): Promise<string> {
  try {
    const { layers } = await loadVariables(options, await workAreaOf(options, caller, report), report);
    const editor = new Editor(options, layers, caller.environment, report);
    const entry = FORMATS[options.format === 'auto' ? 'text' : options.format];
    const bom = source.startsWith('\uFEFF') ? '\uFEFF' : '';
    const text = source.slice(bom.length);
    const { edits } = await editor.edit({ text, isComplete: true, offset: 0, holds: UTF8.holds }, entry, { name: '' });
    editor.findings.reportOn('', () => [text]);
    return report.failed ? source : bom + applyEdits(text, edits);
  } catch (error) {
    report.failWith(error);
    return source;
  }
}
