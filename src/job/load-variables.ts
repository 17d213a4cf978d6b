import path from 'node:path';
import type { Options } from '../inputs/options.js';
import { Failure, inFile } from '../values/failure.js';
import type { MessageLog } from '../values/messages.js';
import { type Environment, ENVIRONMENT, selectEnvironment } from '../variables/environment.js';
import { Layer } from '../variables/layer.js';
import { parseVariableFile } from '../variables/parse/file.js';
import { parseInline } from '../variables/parse/inline.js';
import { Variables } from '../variables/variables.js';
import { Exclusions } from '../workspace/exclusions.js';
import { byPath, Finder, type FoundFile } from '../workspace/find-files.js';
import { parseGlobs } from '../workspace/glob.js';
import { readPathList } from '../workspace/plan/path-list.js';
import type { WorkArea } from '../workspace/plan/work-area.js';
import { decodeText, isPipe, readBytes } from '../workspace/read-text.js';

export interface Loaded {
  readonly variables: Variables;
  /** The real paths of the variable and secret files. */
  readonly files: ReadonlySet<string>;
}

type FileInput = 'variable-files' | 'secret-files';

/** A map pasted where a path belongs must not be quoted back. */
function notFound(input: FileInput, lines: readonly string[], line: string, index: number): Failure {
  if (lines.some((each) => /=|: |^[{[]$|^\{"|^-----/.test(each))) {
    return new Failure(
      'bad-input',
      `An entry of ${input} finds no file, and looks like data. Give paths here, and maps in ${input.replace('-file', '')}.`,
    );
  }
  // What stands in double quotes may be a value that toJSON has printed.
  const entry = lines.some((each) => each.includes('"')) ? `number ${index + 1}` : `"${line}"`;
  return new Failure(
    'bad-input',
    `The ${input} entry ${entry} finds no file. Check the path, which starts at the working directory.`,
  );
}

/** In the order of the entries. The matches of each are sorted. */
function findMaps(input: FileInput, lines: readonly string[], area: WorkArea): FoundFile[] {
  const finder = new Finder(area);
  const entries = readPathList(lines, area).map(({ text }) => ({
    line: text,
    globs: parseGlobs([text], area.workingDirectory),
  }));
  const exclusions = new Exclusions(entries.flatMap(({ globs }) => globs));
  return entries.flatMap(({ line, globs }, index) => {
    const [first] = globs;
    if (first === undefined || first.excludes) return [];
    if (!area.workspace.contains(first.root) && isPipe(first.root)) return [{ path: first.root, real: first.root }];
    const found = globs.flatMap((glob) => finder.find(glob, exclusions)).sort(byPath);
    if (found.length === 0) throw notFound(input, lines, line, index);
    return found;
  });
}

async function readLayers(files: readonly FoundFile[], secret: boolean, area: WorkArea): Promise<Layer[]> {
  const layers: Layer[] = [];
  for (const file of files) {
    const shown = area.workspace.show(file.path);
    try {
      const text = await decodeText(readBytes(file.real), area.codec);
      for (const map of parseVariableFile(path.basename(file.path), text, secret))
        layers.push(new Layer(shown, map, secret));
    } catch (error) {
      throw inFile(error, shown);
    }
  }
  return layers;
}

function inlineLayers(input: 'variables' | 'secrets', options: Options, log: MessageLog): Layer[] {
  const layers: Layer[] = [];
  for (const text of options[input]) {
    const maps = parseInline(text, input, (message) => log.add({ code: 'cut-short', text: message }));
    for (const map of maps) layers.push(new Layer(input, map, input === 'secrets', true));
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
  const layers = [
    ...(await readLayers(variableFiles, false, area)),
    new Layer(ENVIRONMENT, selectEnvironment(environment, options.envVariables), false),
    ...(await readLayers(secretFiles, true, area)),
    ...inlineLayers('secrets', options, log),
    ...inlineLayers('variables', options, log),
  ];
  return {
    variables: new Variables(layers.filter((layer) => layer.values.size > 0)),
    files: new Set([...secretPaths, ...variableFiles.map(({ real }) => real)]),
  };
}
