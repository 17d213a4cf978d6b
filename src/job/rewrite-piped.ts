import type { Report } from '../report/result.js';
import { inFile } from '../values/error.js';
import { ByteReader } from '../workspace/byte-reader.js';
import type { Sink } from '../workspace/window-writer.js';
import { editorFor } from './choose-editor.js';
import { settleDelimiters } from '../inputs/delimiter-list.js';
import { openSource } from './edit-file.js';
import { Pacer } from './pacer.js';
import { loadVariables } from './load-variables.js';
import type { Options } from '../inputs/options.js';
import { noPlaceholderWarning } from '../edits/placeholders/other-styles.js';
import { workAreaOf, type Caller } from '../workspace/plan/work-area.js';

const SHOWN = 'standard input';

/** A run over the bytes of a pipe, in place of files. It gives the result in parts, and none if the report has failed. */
export async function rewritePiped(bytes: Buffer, given: Options, caller: Caller, report: Report): Promise<Buffer[]> {
  const source = new ByteReader(bytes, SHOWN);
  const options = settleDelimiters(given, (text) => source.includesText(text));
  const parts: Buffer[] = [];
  const sink: Sink = { write: (part) => void parts.push(Buffer.from(part)) };
  report.strict = options.strict;
  report.matched = 1;
  try {
    const area = await workAreaOf(options, caller, report);
    const { variables } = await loadVariables(options, area, report);
    const editor = await editorFor(options, variables, caller.environment, report);
    const run = { options, editor, codec: area.codec, pacer: new Pacer(caller.signal), report };
    const diff = report.diff?.open();
    try {
      const { edit } = await openSource(source, { name: '', shown: SHOWN, named: options.format }, run);
      if (edit === undefined) parts.push(bytes);
      else await edit(sink, diff);
    } catch (error) {
      throw inFile(error, SHOWN);
    }
    if (diff !== undefined) report.diff?.keep(diff, '', '');
    editor.finish();
    if (!report.failed && report.record.seen === 0 && options.set.length === 0)
      report.doubt(await noPlaceholderWarning([() => source], options.delimiters));
  } catch (error) {
    report.failWith(error);
  }
  return report.failed ? [] : parts;
}
