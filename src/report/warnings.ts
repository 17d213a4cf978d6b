import { isFilter } from '../placeholders/filters.js';
import { filterRemedy } from '../placeholders/other-filters.js';
import type { Warning, WarningCode } from '../values/codes.js';

interface Wording {
  /** The manual lists each warning under these words. */
  readonly problem: string;
  /** What was probably meant, and how to settle it. */
  readonly remedy: (name: string, culprit: string) => string;
  /** Set if the remedy is to add a filter. */
  readonly asksForFilter?: boolean;
}

const noneOfOurs = (filter: string): string => (isFilter(filter) ? '' : `"${filter}" is not a filter of infill. `);
const AS_JSON = 'If you mean just this text, put it in double quotes as a JSON string.';
const OR_IGNORE = 'If it is meant for another tool, list it in ignore-names.';

export const WARNINGS: Readonly<Record<WarningCode, Wording>> = {
  'unknown-filter': {
    problem: 'This was not filled, because it has an unknown filter',
    remedy: (name, filter) =>
      `${filterRemedy(name, filter)} If "${filter}" is another tool's filter, list the name in ignore-names.`,
  },
  'function-call': {
    problem: 'This was not filled, because a filter is written as a call',
    remedy: (name, filter) => `In place of ${filter}(${name}), write "${name} | ${filter.toLowerCase()}". ${OR_IGNORE}`,
  },
  'github-context': {
    problem: "This was not filled, because it is one of GitHub's expressions",
    remedy: (name, variable) =>
      `GitHub evaluates those only in workflows. In place of ${name}, write the placeholder for "${variable}", with no $ before it. ${OR_IGNORE}`,
  },
  'no-braces': {
    problem: 'This was not filled, because the delimiters are ${ } and it has no braces',
    remedy: (name) => `Write \${${name}}, or set delimiters to envsubst to fill both spellings. ${OR_IGNORE}`,
  },
  'half-delimiter': {
    problem: 'This was not filled, because a delimiter is incomplete',
    remedy: () => `Complete the delimiter. ${OR_IGNORE}`,
  },
  words: {
    problem: 'This was not filled, because it has spaces and no variable has that name',
    remedy: () => `Define a variable with exactly that name, or rename the placeholder. ${OR_IGNORE}`,
  },
  nested: {
    problem: 'This was not filled, because its name holds a placeholder',
    remedy: () => `Only the inner one is filled. Choose the value in the workflow, and give it one name. ${OR_IGNORE}`,
  },
  'placeholder-in-argument': {
    problem: "This was not filled, because a filter's argument holds a placeholder",
    remedy: () => `Write the argument as plain text, or change the file with replace. ${OR_IGNORE}`,
  },
  arithmetic: {
    problem: 'This was not filled, because a placeholder does no arithmetic',
    remedy: (name) => `To count up, write "${name} | add 1". ${OR_IGNORE}`,
  },
  'other-tools-filter': {
    problem: "This was not filled, because its filter looks like another tool's",
    remedy: (name, filter) =>
      `${isFilter(filter) ? filterRemedy(name, filter) : `infill has no filter "${filter}".`} ${OR_IGNORE}`,
  },
  'headings-beside-files': {
    problem: 'The template has a file as a heading, but each of files would get all of it',
    remedy: () => 'Leave files out, so that each heading names its own file.',
  },
  'target-never-written': {
    problem: 'The step has a target and variables, but get alone writes nothing',
    remedy: () => 'Fill the file in one step, and get from its target in the next.',
  },
  'only-comments': {
    problem: 'Each line of variables starts with #, and so is a comment',
    remedy: () => 'Give names that start with # as JSON, as in {"#NAME#": "value"}.',
  },
  'variable-hides-old': {
    problem: 'A variable with this name in other letters takes the place of the old value',
    remedy: (_, variable) => `Rename "${variable}" to get the old value. To get that variable, write {{${variable}}}.`,
  },
  'filter-in-default': {
    problem: 'The default ends in what looks like a filter',
    remedy: (name, filter) =>
      `It is not applied. ${noneOfOurs(filter)}${filterRemedy(name, filter)} If it is part of the default, remove the space before the |.`,
  },
  'empty-secret': {
    problem: 'The default is used in place of an empty secret',
    remedy: (_, secret) =>
      `GitHub gives "${secret}" as empty when its name is misspelt or the run may not use it. Supply the secret, or leave it out of the step to mean the default.`,
  },
  'inexact-secret': {
    problem: 'The default is used, because in this file a secret needs its exact name',
    remedy: (_, secret) =>
      `HTML and JavaScript files get published, so write "${secret}" if you mean to publish it. Or leave that secret out of the step.`,
  },
  'near-name': {
    problem: 'The default is used, though a variable with a similar name is unused',
    remedy: (_, meant) =>
      `That name is "${meant}". Correct whichever of the two is misspelt. If neither is, give this one a value.`,
  },
  code: {
    problem: 'This looks like code, but was filled as a name with a default',
    remedy: () =>
      "If it is code, list the name in ignore-names or set default-separator to none. If not, put the default's text in a variable.",
  },
  substring: {
    problem: "This looks like the shell's substring",
    remedy: (name) =>
      `infill takes the numbers for a default, and cuts nothing. Cut the value with the left filter, or list the name in ignore-names. To mean a default, write \${${name}:-...}.`,
  },
  'null-in-text': {
    problem: 'A null is written as the text "null"',
    remedy: () =>
      'Give the variable a value, or set empty-as-missing so that a default applies. To mean that text, add the string filter.',
    asksForFilter: true,
  },
  'placeholder-in-secret': {
    problem: 'The secret holds a placeholder, and secrets are never expanded',
    remedy: () =>
      'Put the text in variables, with a placeholder for its secret part. To mean it as it is, list the inner name in ignore-names.',
  },
  'trailing-zero': {
    problem: 'This number ends in 0, so 1.10 would be read as 1.1',
    remedy: () => 'If it is a version, add the string filter. If it is a number, add the number filter.',
    asksForFilter: true,
  },
  'readers-disagree': {
    problem: 'No quotes suit every reader of .env for this value',
    remedy: () =>
      'Set format to the one that you use: shell, dotenv-expand for Vite or Next.js, or env-file for Docker. For another program, add the base64 filter.',
    asksForFilter: true,
  },
  'cannot-be-escaped': {
    problem: 'The value will be misread, and no escaping would be right here',
    remedy: (_, refusal) => refusal,
  },
  'ends-quotes': {
    problem: 'The value holds a line break or the quote around it, and plain text is not escaped',
    remedy: () =>
      "Set format to the file's format, or replace the quotes with the tojson filter. If the value is right as it is, add the raw filter.",
    asksForFilter: true,
  },
  'secret-as-code': {
    problem: 'The secret is outside a string, so it would run as code',
    remedy: () => 'Put quotes around the placeholder. If the secret is meant as code, add the raw filter.',
    asksForFilter: true,
  },
  'secret-as-syntax': {
    problem: 'The secret holds a character with a special meaning in this file',
    remedy: (_, reader) =>
      `There is no escaping for ${reader}, so pass the secret in another way, or add the base64 filter. If it is right as it is, add the raw filter.`,
    asksForFilter: true,
  },
  'no-base64': {
    problem: 'This field needs base64, and the value is not base64',
    remedy: () => 'Add the base64 filter.',
    asksForFilter: true,
  },
  'no-date': {
    problem: 'This field needs a date, and the value is not a date',
    remedy: () => 'Give it in the form 2030-01-31T12:00:00Z.',
  },
  'python-post-release': {
    problem: 'The new version ends in -0, which Python reads as a release after the stable one',
    remedy: () => 'Give the pre-release a label, as in bump prerelease rc.',
  },
  'unlikely-base64': {
    problem: "A Secret's data needs base64, and this value looks like plain text",
    remedy: () => 'Add the base64 filter. If it is base64 already, add the raw filter.',
    asksForFilter: true,
  },
  'compose-shape': {
    problem: 'The value holds a $, which Compose would expand if this is its file',
    remedy: () => 'If Compose reads the file, set format to compose. If not, set it to yaml.',
  },
  'ini-comment': {
    problem: 'Some INI parsers would cut this value at its ;, # or quote',
    remedy: () =>
      'If yours does, put quotes around it in the file, of a kind that the value does not hold. If not, add the raw filter.',
    asksForFilter: true,
  },
  'sql-name': {
    problem: 'SQL needs a name here, but the value has other characters and became a string',
    remedy: () => "Put the placeholder in your database's quotes for names. To mean a string, put it in single quotes.",
  },
  'shell-default': {
    problem: 'This was not filled, because envsubst knows no defaults',
    remedy: () => 'Add the line ${ } to delimiters. If it is meant for a shell, list it in ignore-names.',
  },
  'list-as-text': {
    problem: 'The value is a JSON list, but is written as a string',
    remedy: () =>
      'To write a list, give it as one in variables, as in NAME: [1, 2]. To mean text, put quotes around the placeholder.',
  },
  'quoted-value': {
    problem: 'The value is in quotes, and they are written as part of it',
    remedy: () => `Leave the quotes out. ${AS_JSON}`,
  },
  'json-after-text': {
    problem: 'The value ends in the output of toJSON, quotes included',
    remedy: () => 'Give that part in variables, and put a placeholder here.',
  },
  'comma-assignments': {
    problem: 'The value holds a comma and another path, and is written whole',
    remedy: () => `Give each path a line of its own. ${AS_JSON}`,
  },
  'near-placeholder': {
    problem: 'The value holds a malformed placeholder, which was not filled',
    remedy: (_, name) => `A placeholder is a name and its filters, as in {{${name} | trimprefix v}}. ${AS_JSON}`,
  },
  'shell-variable': {
    problem: 'The value is a shell variable, but no shell reads this input',
    remedy: (_, name) => `Write {{${name}}}, and list the name in env-variables if it is the environment's. ${AS_JSON}`,
  },
  'comment-in-value': {
    problem: 'A comment follows the number, so the value is written as text',
    remedy: () => `Put the comment on a line of its own. ${AS_JSON}`,
  },
  'near-path': {
    problem: 'This variable is unused, and a path with a similar name got no value',
    remedy: (_, path) =>
      `That path is "${path}". Correct whichever of the two is misspelt. If neither is, leave the name out of this step.`,
  },
  'past-end': {
    problem: 'This variable is unused, because its index is past the end of the list',
    remedy: () => 'Give the whole list as one variable.',
  },
  'number-became-string': {
    problem: 'A number became a string, so that no digit is lost',
    remedy: () =>
      'If it is text, put it in double quotes or add the string filter. If not, give it as a variable with the number filter.',
    asksForFilter: true,
  },
  'boolean-became-string': {
    problem: 'A boolean became a string, because this format has no such boolean',
    remedy: () => `Write true or false. ${AS_JSON}`,
  },
  'string-became-number': {
    problem: 'The quoted value replaces a null, and became a number',
    remedy: () =>
      'If it is text, give it as a variable with the string filter. If it is a number, leave the quotes out.',
  },
  'list-loses-keys': {
    problem: 'The whole list is replaced, and its new items lack keys',
    remedy: (name) => `Give each item all its keys. To change one value only, name it as in ${name}.0.KEY.`,
  },
  'tag-stays': {
    problem: 'A YAML tag stays before the new value, and changes its meaning',
    remedy: (_, tag) => `Remove ${tag} from the file. If it is meant to stay, use stamp.`,
  },
  'reference-escaped': {
    problem: 'A $ reference from the old value is now escaped, so it no longer expands',
    remedy: () => 'To keep the reference, use stamp on the part that changes.',
  },
  'holds-shell-variable': {
    problem: 'The value holds a shell variable, which was not expanded',
    remedy: (_, name) =>
      `To fill it, write {{${name}}}, and list the name in env-variables if it is the environment's. ${AS_JSON}`,
  },
  'old-value-is-code': {
    problem: 'This was not changed, because the old value is the start of a call or expression',
    remedy: () =>
      'Add text to the line of stamp so that it does not match here, or end it with $ to replace the rest of the line.',
  },
  'not-found-again': {
    problem: 'The next run would replace only a part of the new value, such as its first word',
    remedy: () =>
      'Put the value in quotes in the file, write the text that follows it, or end the line with $. If the file has paths, use set.',
  },
  'version-as-code': {
    problem: 'A version without quotes replaces a name in code, which is a syntax error',
    remedy: () =>
      'If this is a use of the name, add text to the line so that it does not match here. To write a string, add the tojson filter. To write it as it is, add the raw filter.',
  },
  'hash-as-code': {
    problem: 'A commit hash without quotes replaces a name in code, which is a syntax error',
    remedy: () => 'To write a string, add the tojson filter. To write it as it is, add the raw filter.',
  },
  'passed-over': {
    problem: 'This place has the text of the line, but its value has other characters and was passed over',
    remedy: () =>
      'To take it too, add the lines filter and the text that follows the value. To leave it, add text that this place lacks.',
  },
  'across-blank-line': {
    problem: 'The line matches across a blank line, so its later part may be in the wrong place',
    remedy: () =>
      'To add text to the file, use replace. If the match is right, write {{old | lines}} where the blank line is.',
  },
  'unpaired-marker': {
    problem: 'A marker also stands between the two markers, so the wrong lines may be taken',
    remedy: () => 'Use markers that stand nowhere else in the file or the value.',
  },
  'value-goes-on': {
    problem: 'The old value goes on after a comma or a space, and only its first part is taken',
    remedy: () =>
      'To take all of it, end the line with $. If the first part is meant, write the text that follows the placeholder.',
  },
  'reference-lost': {
    problem: 'The old value holds a reference, and after the filter that would no longer expand',
    remedy: () =>
      'Use stamp or replace on just the part that changes. If the result is right with no escaping, add the raw filter.',
  },
  'only-a-reference': {
    problem: 'The value only refers to another',
    remedy: () => 'Get that one from the place where it is defined. To mean the reference itself, add the raw filter.',
  },
  'broken-result': {
    problem: 'The file was well formed, and is not after this change',
    remedy: () =>
      'Correct the line so that it changes only a value or whole entries, or use set or remove with a path.',
  },
  'broken-by-raw': {
    problem: 'The file was well formed, and is not with this raw value',
    remedy: () => 'Correct the value, or remove the raw or indent filter so that it is escaped.',
  },
  'misread-result': {
    problem: 'The changed file does not read back as it should',
    remedy: () =>
      'A new value would be misread, or another would change. Make this change with stamp or replace, and please report the file.',
  },
  'different-old-values': {
    problem: 'The line matches different old values, so it may change too much',
    remedy: (name, places) =>
      `It matches at ${places}. Add text to the line so that it matches only what you mean. Or end the placeholder with a filter: "${name} | first" takes the first match, and "${name} | all" takes every one.`,
  },
  'first-word': {
    problem: 'The line matches only the first word of this value',
    remedy: () =>
      'To take all of it, end the line with $, or use its path. If the first word is meant, write the text that follows the placeholder.',
  },
  'lost-tail': {
    problem: 'The old version has an ending, such as -alpine or .tar.gz, and that is replaced too',
    remedy: () => 'To keep the ending, write it after the placeholder. To replace it, end the line with $.',
  },
  'old-digest': {
    problem: 'The image gets a new tag but keeps its digest, so the old image would run',
    remedy: () => 'Set or remove the digest in this step too.',
  },
  'version-over-integer': {
    problem: "A version replaces a whole number, which may be the version of the file's own format",
    remedy: () =>
      'Keep this line from this file, with a heading that names the others. If the place is right, add the string filter, or in set put the value in double quotes.',
    asksForFilter: true,
  },
  'inside-number': {
    problem: 'The old text starts or ends inside a longer number here',
    remedy: () => 'Add the text that stands before or after it to both sides of the line.',
  },
  'blank-variable': {
    problem: 'The variable is empty, which is what a misspelt expression gives',
    remedy: (name) =>
      `Check the expression. If empty text is meant, give the variable as "", or give the placeholder an empty default: {{${name}:}}.`,
  },
  'swapped-letters': {
    problem: 'The new key is two swapped letters away from one beside it',
    remedy: (_, key) =>
      `If you mean "${key}", correct the path. If not, write the new key in brackets and quotes, as in ["KEY"].`,
  },
  'not-created': {
    problem: 'This variable is unused, because ** only changes values that exist',
    remedy: (name) => `To create it, add the line ${name} to set.`,
  },
  'name-never-filled': {
    problem: "This name was never filled, because it is found only as code, a key or a variable's name",
    remedy: () => 'Put it in quotes where its value should stand, or leave it out of the step.',
  },
  'name-not-found': {
    problem: 'This name is in none of the files',
    remedy: () => 'Correct its spelling, or leave it out of the step.',
  },
  'secret-in-prose': {
    problem: 'This secret was not filled in, because this file is prose',
    remedy: () => 'Exclude the file in files. To fill it all the same, name its format as text in format.',
  },
  'no-json': {
    problem: 'The value is all of a JSON file, and is not valid JSON',
    remedy: () =>
      'Correct the value. If it is base64, add the frombase64 filter. To write it as it is, add the raw filter.',
    asksForFilter: true,
  },
  'malformed-result': {
    problem: 'The result is not well formed',
    remedy: (_, place) =>
      `${place} The usual cause is a \${{ }} pasted into template, where it cannot be escaped. Give that value in variables or secrets, and write a placeholder for it. If the file is right as it is, set format to text.`,
  },
  'broken-by-addition': {
    problem: 'The file was well formed, and is not with the added text',
    remedy: () =>
      'It may have one of these keys already. To add or change a key, use set with if-path-missing: create.',
  },
  'pem-as-base64': {
    problem: 'The value is a PEM file, and decoding all of it as base64 gives garbage',
    remedy: () => 'Remove the frombase64 filter.',
  },
  'empties-file': {
    problem: 'The step has no variable, so it would empty a file that has content',
    remedy: () => 'Check the expressions in variables and secrets.',
  },
  'escaped-by-hand': {
    problem: 'The value looks escaped by hand, and is escaped again',
    remedy: () =>
      'To write it as it is, add the raw filter. If the reader should get just this text, add the string filter.',
    asksForFilter: true,
  },
  'kept-as-syntax': {
    problem: 'The value looks like markup or quoting, so it is not escaped',
    remedy: () =>
      'If that is meant, add the raw filter. If the reader should get just this text, add the string filter.',
    asksForFilter: true,
  },
  'joins-text-before': {
    problem: 'The value follows a backslash or a $name, and the reader joins the two',
    remedy: () => 'Double the backslash, or put braces around the name. If they should join, add the raw filter.',
    asksForFilter: true,
  },
  'secret-joins-text-before': {
    problem: 'The secret follows a backslash or a $name, and the reader joins the two',
    remedy: () => 'Double the backslash, or put braces around the name.',
  },
  'not-escaped': {
    problem: 'The value is not escaped, and will be misread',
    remedy: (_, reader) =>
      `Set strict to true, and it is escaped for ${reader}. If you have escaped it by hand, add the raw filter.`,
    asksForFilter: true,
  },
};

export function describeWarning(name: string, { code, culprit, detail }: Warning): string {
  const { problem, remedy } = WARNINGS[code];
  return `${problem}. ${remedy(name, detail ?? culprit ?? '')}`;
}

export function isSettledByFilter({ code, cause }: Warning): boolean {
  return cause === 'needs-filter' || WARNINGS[code].asksForFilter === true;
}
