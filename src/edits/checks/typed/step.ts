import { LINE_INPUTS } from '../../../inputs/declared.js';
import { hasInput } from '../../../inputs/options.js';
import { linesOf, readEntry } from '../../../inputs/typed-list.js';
import { OLD } from '../../shared/old.js';
import { warningInInput, type InputFinding } from '../../shared/outcome.js';
import type { SourceContext } from '../../shared/source.js';

// Inputs that a step would ignore or misread, as it shows before any file is read.

type StepCheck = (context: SourceContext) => InputFinding | undefined;

/** Each of `files` would get the whole template, with the other files' secrets. */
const headingsBesideFiles: StepCheck = ({ options: { files, template = '' } }) => {
  const entries = files.flatMap((line) => readEntry(line, { isLiteral: () => false })).map(({ text }) => text);
  const lines = new Set(template.split(/\r?\n/).map((line) => line.trimEnd()));
  const heading = entries.length > 1 ? entries.find((entry) => lines.has(`${entry}:`)) : undefined;
  return heading === undefined ? undefined : warningInInput('template', heading, { code: 'headings-beside-files' });
};

const targetNeverWritten: StepCheck = ({ options, variables }) => {
  const onlyReads =
    options.template === undefined && LINE_INPUTS.every((input) => hasInput(options, input) === (input === 'get'));
  const hasTarget =
    options.outputDirectory !== '' || options.stripSuffix !== '' || options.files.some((line) => line.includes('=>'));
  return onlyReads && hasTarget && variables.layers.length > 0
    ? warningInInput('files', 'get', { code: 'target-never-written' })
    : undefined;
};

/** A bare name such as `#VERSION#` starts a comment. */
const onlyComments: StepCheck = ({ options }) => {
  const lines = options.variables.flatMap(linesOf);
  const isIdle = options.hasBareNames && lines.length > 0 && lines.every((line) => line.startsWith('#'));
  return isIdle ? warningInInput('delimiters', 'none', { code: 'only-comments' }) : undefined;
};

/** Names are matched loosely, so a variable `OLD` takes the place of the old value. */
const variableHidesOld: StepCheck = ({ options, variables, resolverFor }) => {
  const { scanner, lookup } = resolverFor();
  const texts = LINE_INPUTS.flatMap((input) => (input === 'get' ? [] : options.lines[input].map(({ text }) => text)));
  const tags = [...texts, options.template ?? ''].flatMap((text) =>
    text.includes(OLD) ? scanner.scan(text).placeholders : [],
  );
  if (!tags.some(({ tag }) => tag.name === OLD && !tag.ignored && lookup.peek(tag) !== undefined)) return undefined;
  const names = variables.layers.flatMap(({ values }) =>
    [...values.keys()].filter((name) => name.toLowerCase() === OLD),
  );
  return names.includes(OLD)
    ? undefined
    : warningInInput('variables', OLD, { code: 'variable-hides-old', culprit: names[0] });
};

const CHECKS = [headingsBesideFiles, targetNeverWritten, onlyComments, variableHidesOld];

export function warningsAboutStep(context: SourceContext): InputFinding[] {
  return CHECKS.flatMap((check) => check(context) ?? []);
}
