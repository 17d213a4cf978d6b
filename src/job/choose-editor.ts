import type { Report } from '../report/report.js';
import type { Environment } from '../variables/environment.js';
import type { Layer } from '../variables/layer.js';
import type { Editor } from './editor.js';
import { FillEditor } from './fill-editor.js';
import type { Options } from './options.js';

/** A step with `set` changes the values that it names, and leaves the files' own placeholders alone. */
export async function editorFor(
  options: Options,
  layers: readonly Layer[],
  environment: Environment,
  report: Report,
): Promise<Editor> {
  const filling = new FillEditor(options, layers, environment, report);
  return options.set.length === 0 ? filling : new (await import('./set-editor.js')).SetEditor(options, filling, report);
}
