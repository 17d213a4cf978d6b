import { applyEdits } from '../edits/filler.js';
import { FORMATS, slotsOf, type FormatEntry } from '../formats/index.js';
import { UTF8 } from '../workspace/codec.js';
import { loadVariables } from './load-variables.js';
import type { Options } from './options.js';
import type { Report } from '../report/report.js';
import { Session } from './session.js';
import { workAreaOf, type Caller } from './work-area.js';

/** A run over one text in place of files. If the report has failed, the result is the text as it was. */
export async function fillText(source: string, options: Options, caller: Caller, report: Report): Promise<string> {
  try {
    const { layers } = await loadVariables(options, await workAreaOf(options, caller, report), report);
    const session = new Session(options, layers, caller.environment, report);
    const entry: FormatEntry = FORMATS[options.format === 'auto' ? 'text' : options.format];
    const filler = session.fillerFor(entry);
    const bom = source.startsWith('\uFEFF') ? '\uFEFF' : '';
    const text = source.slice(bom.length);
    const { placeholders } = filler.resolver.scanner.scan(text);
    const slots = await slotsOf(entry, '', text, placeholders);
    const filled = applyEdits(text, filler.edits({ text, placeholders, slots, holds: UTF8.holds, offset: 0 }));
    session.reportFindings('', () => [text]);
    return report.failed ? source : bom + filled;
  } catch (error) {
    report.failWith(error);
    return source;
  }
}
