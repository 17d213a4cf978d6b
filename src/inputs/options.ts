import { Failure } from '../values/failure.js';
import type { ValueMap } from '../values/value.js';
import { byLineInput, type Input, type InputName, INPUTS, LINE_INPUTS, type LineInput } from './declared.js';
import { readDelimiters, type TypedDelimiters } from './delimiter-list.js';
import { type Heading, readTypedLines, type TypedLine } from './headings.js';
import { startsWithHeading } from './template-headings.js';
import { linesOf, readEntry } from './typed-list.js';

type Choice<Name extends InputName> = (typeof INPUTS)[Name] extends { choices: readonly (infer Each)[] } ? Each : never;

/** The inputs, checked and typed. Lists of paths are still as they were typed, since only the files can tell what they mean. */
export interface Options {
  readonly files: readonly string[];
  readonly variableFiles: readonly string[];
  readonly envVariables: readonly string[];
  readonly secretFiles: readonly string[];
  readonly secrets: readonly string[];
  readonly variables: readonly string[];
  /** The inputs whose lines look for places. */
  readonly lines: Readonly<Record<LineInput, readonly TypedLine[]>>;
  /** The paths and values that the library gives to `set` as data, by their place among that input's texts. */
  readonly setData: ReadonlyMap<number, ValueMap>;
  /** The headings of those inputs. */
  readonly headings: readonly Heading[];
  /** Unset if every line of those inputs stands under a heading. */
  readonly usesFiles: boolean;
  /** Set if the text of each file may tell its format for paths, as that of a file under a heading always may. */
  readonly readsFormatFromText?: boolean;
  readonly template: string | undefined;
  /** Set if `template` names its own files, and so can share the step. */
  readonly hasTemplateHeadings: boolean;
  /** `delimiters` is `none`, so each variable's name is its placeholder. */
  readonly hasBareNames: boolean;
  readonly ifPathMissing: Choice<'if-path-missing'>;
  readonly strict: boolean;
  readonly delimiters: readonly TypedDelimiters[];
  readonly defaultSeparator: string | undefined;
  readonly ifUnresolved: Choice<'if-unresolved'>;
  readonly ifNoFilesFound: Choice<'if-no-files-found'>;
  readonly ignoreNames: readonly string[];
  readonly matchNames: Choice<'match-names'>;
  readonly emptyAsMissing: boolean;
  readonly replaceKeys: boolean;
  readonly expandVariables: boolean;
  /** The format of the files that none of `formatsByGlob` matches. */
  readonly format: Choice<'format'>;
  readonly formatsByGlob: readonly { readonly glob: string; readonly format: Choice<'format'> }[];
  readonly encoding: string;
  readonly workingDirectory: string;
  readonly outputDirectory: string;
  readonly stripSuffix: string;
  /** There is none on Windows. */
  readonly fileMode: number | undefined;
  /** Set under `check` too. */
  readonly dryRun: boolean;
  readonly check: boolean;
  readonly diff: boolean;
  readonly summary: boolean;
}

/** The texts given for an input: one from the runner, or one for each time a flag is repeated. */
export type Given = (name: InputName) => readonly string[];

function pick<Choice extends string>(name: InputName, text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === text.toLowerCase());
  if (choice !== undefined) return choice;
  throw new Failure('bad-input', `The ${name} input must be ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}.`);
}

const isNone = (line: string): boolean => line.toLowerCase() === 'none';
const isComment = (line: string): boolean => line.startsWith('#');

/** Of a flag that is repeated, the last plain format wins. */
function readFormats(texts: readonly string[]): Pick<Options, 'format' | 'formatsByGlob'> {
  const formatOf = (text: string): Choice<'format'> => pick('format', text, INPUTS.format.choices);
  const lists = texts.map((text) =>
    linesOf(text).flatMap((line) =>
      isComment(line) ? [] : readEntry(line, { isLiteral: () => false, hasTargets: true }),
    ),
  );
  const plain = lists.map((entries) => entries.filter(({ target }) => target === undefined));
  if (plain.some((entries) => entries.length > 1))
    throw new Failure('bad-input', 'The format input has two lines with no glob. Write all but one as GLOB => FORMAT.');
  const formatsByGlob = lists.flat().flatMap(({ text, target }) => {
    if (text === '')
      throw new Failure('bad-input', 'A line of the format input has no glob before =>. Write GLOB => FORMAT.');
    return target === undefined ? [] : { glob: text, format: formatOf(target) };
  });
  return { format: formatOf(plain.flat().at(-1)?.text ?? 'auto'), formatsByGlob };
}

/** YAML and JavaScript read `0o644` as a number, which arrives as 420. Nobody means the mode 420, or any other of these. */
const USUAL_MODES = '400 440 444 500 550 555 600 640 644 660 664 666 700 750 755 770 775'.split(' ');

function readMode(text: string): number | undefined {
  const digits =
    USUAL_MODES.find((mode) => String(parseInt(mode, 8)) === text) ?? /^(?:0o|0)?([0-7]{3})$/.exec(text)?.[1];
  if (text !== '' && digits === undefined)
    throw new Failure('bad-input', "The file-mode input must be three octal digits in quotes, such as '600'.");
  return digits === undefined || process.platform === 'win32' ? undefined : parseInt(digits, 8);
}

function readEnvironmentNames(lines: readonly string[]): string[] {
  const entries = lines.flatMap((line) => (isComment(line) ? [] : readEntry(line, { isLiteral: () => false })));
  const names = entries.flatMap(({ text }) => text.split(/[\s,]+/));
  if (!names.some((name) => /[=:]/.test(name))) return names;
  throw new Failure(
    'bad-input',
    'The env-variables input takes names, not values. Give values in variables or secrets.',
  );
}

/** A name may be any text, so each line counts as it stands too. The commas of a whole tag are its own. */
function readIgnoredNames(lines: readonly string[]): string[] {
  const isLiteral = (text: string): boolean => /^\w[^,;]*[:|(]/.test(text) && !/\s#/.test(text);
  return [...new Set([...lines, ...lines.flatMap((line) => readEntry(line, { isLiteral }).map(({ text }) => text))])];
}

/**
 * An empty input means its default: the runner passes an empty expression over the default in `action.yml`.
 * The library gives `setAsData`, since its `set` may hold data.
 */
export function readOptions(given: Given, setAsData?: readonly (string | ValueMap)[]): Options {
  const texts = (name: InputName): string[] => {
    const own = given(name).filter((each) => each.trim() !== '');
    const input: Input = INPUTS[name];
    return own.length > 0 || input.default === undefined ? own : [input.default];
  };
  const text = (name: InputName): string => texts(name).at(-1)?.trim() ?? '';
  const flag = (name: InputName): boolean => pick(name, text(name), ['true', 'false']) === 'true';
  const list = (name: InputName): string[] => texts(name).flatMap(linesOf);

  const strict = flag('strict');
  const ifUnresolved = pick('if-unresolved', text('if-unresolved'), INPUTS['if-unresolved'].choices);
  const hasBareNames = list('delimiters').some(isNone);
  const mustResolve = strict || (['stamp', 'replace', 'template'] as const).some((name) => texts(name).length > 0);
  if (hasBareNames && !list('delimiters').every(isNone))
    throw new Failure(
      'bad-input',
      '"delimiters: none" cannot be combined with other delimiters. Use a step for each style.',
    );
  const delimiters = hasBareNames ? [] : readDelimiters(list('delimiters'));
  const textsOfLines = (name: LineInput): readonly unknown[] => (name === 'set' && setAsData) || texts(name);
  const linesByInput = byLineInput((name) => readTypedLines(name, textsOfLines(name), delimiters));
  const setData = new Map(
    [...(setAsData ?? []).entries()].filter((entry): entry is [number, ValueMap] => typeof entry[1] !== 'string'),
  );
  for (const name of ['replace', 'remove', 'get'] as const)
    if (linesByInput[name].length > 0 && linesByInput[name].every((line) => line.isComment))
      throw new Failure('bad-input', `The ${name} input has only comments. Give it a line, or leave it out.`);
  const lines = Object.values(linesByInput)
    .flat()
    .filter((line) => !line.isComment);
  const headings = [...new Set(lines.flatMap(({ heading }) => heading ?? []))];
  const template = texts('template').at(-1);
  const hasTemplateHeadings = list('files').length === 0 && startsWithHeading(template ?? '');
  const hasHeadings = headings.length > 0 || hasTemplateHeadings;
  return {
    strict,
    lines: linesByInput,
    setData,
    headings,
    usesFiles: !hasHeadings || lines.some(({ heading }) => heading === undefined) || setData.size > 0,
    template,
    hasTemplateHeadings,
    hasBareNames,
    files: list('files'),
    variableFiles: list('variable-files'),
    envVariables: readEnvironmentNames(list('env-variables')),
    secretFiles: list('secret-files'),
    secrets: texts('secrets'),
    variables: texts('variables'),
    ifPathMissing: pick('if-path-missing', text('if-path-missing'), INPUTS['if-path-missing'].choices),
    delimiters,
    defaultSeparator: text('default-separator') === 'none' ? undefined : text('default-separator'),
    ifUnresolved: mustResolve && ifUnresolved === 'warn' ? 'error' : ifUnresolved,
    ifNoFilesFound: pick('if-no-files-found', text('if-no-files-found'), INPUTS['if-no-files-found'].choices),
    ignoreNames: readIgnoredNames(list('ignore-names')),
    matchNames: pick('match-names', text('match-names'), INPUTS['match-names'].choices),
    emptyAsMissing: flag('empty-as-missing'),
    replaceKeys: flag('replace-keys'),
    expandVariables: flag('expand-variables'),
    ...readFormats(texts('format')),
    encoding: text('encoding'),
    workingDirectory: text('working-directory'),
    outputDirectory: text('output-directory'),
    stripSuffix: text('strip-suffix'),
    fileMode: readMode(text('file-mode')),
    dryRun: flag('dry-run') || flag('check'),
    check: flag('check'),
    diff: flag('diff'),
    summary: flag('summary'),
  };
}

export function hasInput({ lines, setData }: Options, input: LineInput): boolean {
  return lines[input].length > 0 || (input === 'set' && setData.size > 0);
}

/** Whether the step has lines that look for places, so that it fills no placeholders in its files. */
export function hasLines(options: Options): boolean {
  return LINE_INPUTS.some((input) => hasInput(options, input));
}
