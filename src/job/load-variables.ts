import { type Stats, statSync } from 'node:fs';
import path from 'node:path';
import type { Options } from '../inputs/options.js';
import { inFile, unlessFailing } from '../values/failure.js';
import type { MessageLog } from '../values/messages.js';
import { textOf } from '../values/serialize.js';
import { isMap, type Value } from '../values/value.js';
import { type Environment, ENVIRONMENT, selectEnvironment } from '../variables/environment.js';
import { Layer } from '../variables/layer.js';
import { parseVariableFile } from '../variables/parse/file.js';
import { parseInline } from '../variables/parse/inline.js';
import { Variables } from '../variables/variables.js';
import { attempt } from '../workspace/faults.js';
import { findMaps, type MapFile } from '../workspace/plan/variable-files.js';
import type { WorkArea } from '../workspace/plan/work-area.js';
import { decodeText, readBytes } from '../workspace/read-text.js';

export interface Loaded {
  readonly variables: Variables;
  /** The real paths of the variable and secret files. */
  readonly variableFiles: ReadonlySet<string>;
  /** How each of those was before it was read. */
  readonly statsOfVariableFiles: ReadonlyMap<string, Stats | undefined>;
  /** Those of the secret files alone. */
  readonly secretFiles: ReadonlySet<string>;
}

/** A layer, and the file that it comes from. */
interface FileLayer {
  readonly layer: Layer;
  readonly file: MapFile;
}

function withoutFinalLineBreaks(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\n' || text[end - 1] === '\r') end--;
  return text.slice(0, end);
}

async function readLayers(
  files: readonly MapFile[],
  secret: boolean,
  area: WorkArea,
  log: MessageLog,
): Promise<Layer[]> {
  const layers: FileLayer[] = [];
  for (const file of files) {
    const shown = area.workspace.show(file.path);
    try {
      const text = await decodeText(readBytes(file.real), area.codec);
      const maps =
        file.name === undefined
          ? parseVariableFile(path.basename(file.path), text, secret)
          : [new Map([[file.name, withoutFinalLineBreaks(text)]])];
      for (const map of maps) layers.push({ layer: new Layer(shown, map, secret), file });
    } catch (error) {
      throw inFile(error, shown);
    }
  }
  for (const entry of new Set(files.filter(({ alternative }) => alternative > 0).map((file) => file.entry))) {
    if (!dependsOnOrder(layers.filter(({ file }) => file.entry === entry))) continue;
    const text = `The files of "${entry}" are read in sorted order, not in the order of the braces, and that changes a value. Give each file a line of its own, with the one that should win last.`;
    log.add({ code: 'unsorted-braces', text });
  }
  return layers.map(({ layer }) => layer);
}

/** Whether the sorted layers of one entry would give any other value in the order of its braces. */
function dependsOnOrder(sorted: readonly FileLayer[]): boolean {
  const leavesOf = (layers: readonly FileLayer[]): Map<string, string> => {
    const leaves = new Map<string, string>();
    const add = (name: string, value: Value): void => {
      if (isMap(value)) for (const [key, inner] of value) add(`${name}.${key}`, inner);
      else if (value !== null) leaves.set(name, textOf(value));
    };
    for (const { layer } of layers) add('', layer.values);
    return leaves;
  };
  const asTyped = sorted.toSorted((a, b) => a.file.alternative - b.file.alternative);
  if (asTyped.every((each, index) => each === sorted[index])) return false;
  const typedLeaves = leavesOf(asTyped);
  return [...leavesOf(sorted)].some(([name, text]) => typedLeaves.get(name) !== text);
}

function inlineLayers(input: 'variables' | 'secrets', options: Options, log: MessageLog): Layer[] {
  const layers: Layer[] = [];
  for (const text of options[input]) {
    const maps = parseInline(text, input, (message) => log.add({ code: 'cut-short', text: message }));
    for (const { values, blanks } of maps) layers.push(new Layer(input, values, input === 'secrets', true, blanks));
  }
  return layers;
}

export async function loadVariables(
  options: Options,
  area: WorkArea,
  environment: Environment,
  log: MessageLog,
): Promise<Loaded> {
  const secretFiles = findMaps('secret-files', options.secretFiles, area);
  const secretPaths = new Set(secretFiles.map(({ real }) => real));
  // A file that both inputs match is secret, and must not supply its values unmasked as well.
  const variableFiles = findMaps('variable-files', options.variableFiles, area).filter(
    ({ real }) => !secretPaths.has(real),
  );
  const statsOf = (real: string): Stats | undefined =>
    unlessFailing(() => attempt('read', undefined, () => statSync(real)));
  const statsOfVariableFiles = new Map([...secretFiles, ...variableFiles].map(({ real }) => [real, statsOf(real)]));
  const layers = [
    ...(await readLayers(variableFiles, false, area, log)),
    new Layer(ENVIRONMENT, selectEnvironment(environment, options.envVariables), false),
    ...(await readLayers(secretFiles, true, area, log)),
    ...inlineLayers('secrets', options, log),
    ...inlineLayers('variables', options, log),
  ];
  return {
    variables: new Variables(layers.filter((layer) => layer.values.size > 0)),
    secretFiles: secretPaths,
    variableFiles: new Set(statsOfVariableFiles.keys()),
    statsOfVariableFiles,
  };
}
