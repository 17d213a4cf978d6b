import { DEFAULT_DELIMITERS } from '../placeholders/delimiters.js';
import { FORMAT_NAMES } from '../formats/index.js';

/** How an input whose lines look for places in files is typed. Such lines may stand under headings. */
export interface LineRules {
  /** What makes a line that starts with `#` count all the same. With `nothing`, each such line is a comment. */
  readonly hashCountsWith: 'nothing' | 'placeholder' | 'arrow';
  /** What may carry an entry on into the lines below it. */
  readonly goesOnWith: 'nothing' | 'json' | 'indentation';
  /** The input's own command: the arguments that make one line, and its help. Two are the sides of a `=>`. */
  readonly command: { readonly operand: string; readonly description: string; readonly example: string };
}

export interface Input {
  /** A `list` has one entry a line. `maps` holds names or paths with their values. */
  readonly kind: 'list' | 'maps' | 'text' | 'boolean';
  readonly default?: string;
  readonly choices?: readonly string[];
  readonly description: string;
  readonly lines?: LineRules;
}

/** The job's options. `action.yml`, the flags and the reference page come from this table or are tested against it. */
export const INPUTS = {
  files: {
    kind: 'list',
    description: 'Globs of the files to fill. A leading ! excludes, and GLOB => TARGET keeps the template.',
  },
  'variable-files': {
    kind: 'list',
    description:
      'Paths or globs of JSON, YAML, TOML, dotenv or other maps. FILE => NAME takes a whole text, and optional:FILE may be missing.',
  },
  'env-variables': { kind: 'list', description: 'Names or * patterns of the environment variables to use.' },
  'secret-files': { kind: 'list', description: 'As variable-files, with values that are secret.' },
  secrets: { kind: 'maps', description: 'Inline maps of secrets: JSON, NAME=value lines or NAME: value lines.' },
  variables: { kind: 'maps', description: 'Inline maps: JSON, NAME=value lines or YAML.' },
  set: {
    kind: 'maps',
    description: 'PATH=VALUE lines: values to set by their paths. Placeholders in the files then stay.',
    lines: {
      hashCountsWith: 'nothing',
      goesOnWith: 'json',
      command: {
        operand: 'PATH=VALUE',
        description: 'Sets values by their paths.',
        example: "package.json 'version={{old | bump minor}}'",
      },
    },
  },
  stamp: {
    kind: 'list',
    description: 'Lines as they should read afterwards, with a placeholder for the part that changes.',
    lines: {
      hashCountsWith: 'placeholder',
      goesOnWith: 'nothing',
      command: {
        operand: 'LINE',
        description: 'Changes values in any text. Give each line as it should read afterwards.',
        example: `version.go 'Version = "{{v}}"' --variables v=1.2.3`,
      },
    },
  },
  replace: {
    kind: 'list',
    description: 'OLD => NEW lines: texts to replace wherever they stand, exactly as they are spelt.',
    lines: {
      hashCountsWith: 'arrow',
      goesOnWith: 'indentation',
      command: {
        operand: 'OLD NEW',
        description: 'Replaces every occurrence of a text. It has no patterns. For nothing, write json:"".',
        example: "'src/**/*.kt' org.example.template com.acme.shop",
      },
    },
  },
  remove: {
    kind: 'list',
    description: 'Paths of the keys, items, elements or tables to remove.',
    lines: {
      hashCountsWith: 'nothing',
      goesOnWith: 'nothing',
      command: {
        operand: 'PATH',
        description: 'Removes keys, items, elements or tables.',
        example: 'package.json devDependencies',
      },
    },
  },
  get: {
    kind: 'list',
    description: 'Values to read: PATH, PATH => NAME, or a line with a placeholder as in stamp.',
    lines: {
      hashCountsWith: 'placeholder',
      goesOnWith: 'nothing',
      command: { operand: 'PATH', description: 'Prints values, one a line.', example: 'package.json version' },
    },
  },
  template: {
    kind: 'text',
    description:
      'The text of files to write, each under a heading, or for all of files. {{old}} is the present text, and {{*}} stands for all the variables.',
  },
  'if-path-missing': {
    kind: 'text',
    default: 'error',
    choices: ['error', 'warn', 'ignore', 'create'],
    description: 'What to do with a line of set, stamp, replace, remove or get that matches nothing.',
  },
  strict: {
    kind: 'boolean',
    default: 'false',
    description: 'Escape for every language that infill knows, and fail on a missing name or a known mistake.',
  },
  delimiters: {
    kind: 'list',
    default: DEFAULT_DELIMITERS.join('\n'),
    description:
      'What marks a placeholder: START END, START SEPARATOR END, envsubst for $NAME and ${NAME}, or none for bare names.',
  },
  'default-separator': {
    kind: 'text',
    default: ':',
    description: 'Stands between a name and its default. The word none turns defaults off.',
  },
  'if-unresolved': {
    kind: 'text',
    default: 'warn',
    choices: ['warn', 'ignore', 'empty', 'error'],
    description: 'What to do with a placeholder that has no value.',
  },
  'if-no-files-found': {
    kind: 'text',
    default: 'error',
    choices: ['error', 'warn', 'ignore'],
    description: 'What to do when files matches nothing.',
  },
  'ignore-names': {
    kind: 'list',
    description: 'Names, * patterns or whole tags that belong to another tool: neither filled nor reported.',
  },
  'match-names': {
    kind: 'text',
    default: 'auto',
    choices: ['auto', 'exact', 'any-case'],
    description: 'With auto, db.host also finds DB_HOST. With any-case it finds Db.Host too.',
  },
  'empty-as-missing': { kind: 'boolean', default: 'false', description: 'Count empty text and null as not set.' },
  'replace-keys': { kind: 'boolean', default: 'false', description: 'Fill placeholders in keys too.' },
  'expand-variables': {
    kind: 'boolean',
    default: 'false',
    description: 'Fill placeholders inside the values of variables, though never of secrets.',
  },
  format: {
    kind: 'list',
    default: 'auto',
    choices: ['auto', ...FORMAT_NAMES],
    description: 'The format of all files, and GLOB => FORMAT lines for some. With auto, the name of each decides.',
  },
  encoding: {
    kind: 'text',
    default: 'auto',
    description: 'The encoding of files that have no byte order mark, such as windows-1252.',
  },
  'working-directory': { kind: 'text', description: 'Where relative paths and globs start.' },
  'output-directory': {
    kind: 'text',
    description: 'Write every matched file here, at its path under the working directory, and not in place.',
  },
  'strip-suffix': {
    kind: 'text',
    description: 'With .tmpl, app.json.tmpl or app.tmpl.json is kept and app.json is written.',
  },
  'file-mode': { kind: 'text', description: 'The octal mode of each file that is written, such as 600.' },
  'dry-run': { kind: 'boolean', default: 'false', description: 'Report everything and write nothing.' },
  check: { kind: 'boolean', default: 'false', description: 'Write nothing, and fail if a file would change.' },
  diff: {
    kind: 'boolean',
    default: 'false',
    description: 'Show each changed line before and after, with secrets hidden.',
  },
  summary: { kind: 'boolean', default: 'true', description: 'Write the summary of files and names.' },
} as const satisfies Record<string, Input>;

export type InputName = keyof typeof INPUTS;

export function isInput(name: string): name is InputName {
  return Object.hasOwn(INPUTS, name);
}

/** An input whose lines look for places in files. */
export type LineInput = {
  [Name in InputName]: (typeof INPUTS)[Name] extends { lines: LineRules } ? Name : never;
}[InputName];

export const LINE_INPUTS = Object.keys(INPUTS).filter(
  (name): name is LineInput => 'lines' in INPUTS[name as InputName],
);

/** A table with a row for each of those inputs. */
export function byLineInput<Row>(rowOf: (input: LineInput) => Row): Record<LineInput, Row> {
  return Object.fromEntries(LINE_INPUTS.map((input) => [input, rowOf(input)])) as Record<LineInput, Row>;
}
