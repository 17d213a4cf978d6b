import { isFilter } from '../placeholders/filters.js';
import { filterRemedy } from '../placeholders/other-filters.js';
import type { Doubt, DoubtCode } from '../values/codes.js';

interface Wording {
  /** The manual lists each doubt under these words. */
  readonly problem: string;
  /** What was probably meant, and how to settle it. */
  readonly remedy: (name: string, culprit: string) => string;
  /** Set if the remedy is to add a filter. */
  readonly asksForFilter?: boolean;
}

const noneOfOurs = (filter: string): string => (isFilter(filter) ? '' : `"${filter}" is none of ours. `);
const AS_JSON = 'To mean the text as it is, give it as a JSON string.';
const OR_IGNORE = "If it is another tool's, list it in ignore-names.";

export const DOUBTS: Readonly<Record<DoubtCode, Wording>> = {
  'unknown-filter': {
    problem: 'It stays, because it has an unknown filter',
    remedy: (name, filter) => `${noneOfOurs(filter)}${filterRemedy(name, filter)} ${OR_IGNORE}`,
  },
  'function-call': {
    problem: 'It stays, because a filter is written as a call',
    remedy: (name, filter) => `${filter}(${name}) is "${name} | ${filter.toLowerCase()}" here. ${OR_IGNORE}`,
  },
  'github-context': {
    problem: "It stays, because it is one of GitHub's expressions",
    remedy: (name, variable) =>
      `GitHub evaluates none in this file. ${name} is "${variable}" here, with no $ before the delimiters. ${OR_IGNORE}`,
  },
  'no-braces': {
    problem: 'It stays, because it has no braces',
    remedy: (name) => `Write \${${name}}, or set delimiters to envsubst to fill both spellings. ${OR_IGNORE}`,
  },
  'half-delimiter': {
    problem: 'It stays, because a delimiter is not whole',
    remedy: () => `Complete the delimiter. ${OR_IGNORE}`,
  },
  words: {
    problem: 'It stays, because it has spaces and is not set',
    remedy: () => `Define a variable that is spelt just so, or rename it. ${OR_IGNORE}`,
  },
  nested: {
    problem: 'It stays, because its name holds a placeholder',
    remedy: () => `Only the inner one is filled. Choose the value in the workflow, and give it one name. ${OR_IGNORE}`,
  },
  'filter-in-default': {
    problem: 'Its default ends in what looks like a filter',
    remedy: (name, filter) =>
      `It is not applied. ${noneOfOurs(filter)}${filterRemedy(name, filter)} If it is part of the default, remove the space before the |.`,
  },
  'empty-secret': {
    problem: 'Its default stands in for an empty secret',
    remedy: (_, secret) =>
      `GitHub gives "${secret}" as empty when its name is misspelt or the run may not use it. Supply the secret, or leave it out of the step to mean the default.`,
  },
  'inexact-secret': {
    problem: 'Its default stands in for a secret that needs its exact name',
    remedy: (_, secret) =>
      `In html and script files, which get published, write "${secret}". Or leave that secret out of the step.`,
  },
  'near-name': {
    problem: 'Its default is used, though a near name is set and unused',
    remedy: (_, meant) =>
      `That name is "${meant}". Correct whichever of the two is misspelt. If neither is, give this one a value.`,
  },
  code: {
    problem: 'It reads as code, and not as a name with a default',
    remedy: () =>
      "If it is code, list the name in ignore-names or set default-separator to none. If not, put the default's text in a variable.",
  },
  substring: {
    problem: "It reads as the shell's substring",
    remedy: (name) =>
      `Here that is a default, and nothing is cut. Cut the value in the workflow, or list it in ignore-names. To mean a default, write \${${name}:-...}.`,
  },
  'null-in-text': {
    problem: 'A null is written as the text "null"',
    remedy: () =>
      'Give the variable a value, or set empty-as-missing so that a default applies. To mean that text, add the string filter.',
    asksForFilter: true,
  },
  'placeholder-in-secret': {
    problem: 'Its secret holds a placeholder, and a secret is never expanded',
    remedy: () =>
      'Put the text in variables, with a placeholder for its secret part. To mean it as it is, list the inner name in ignore-names.',
  },
  'trailing-zero': {
    problem: 'It is written as a number that ends in 0, and readers drop that 0',
    remedy: () => 'If it is a version, add the string filter. If it is a number, add the number filter.',
    asksForFilter: true,
  },
  'readers-disagree': {
    problem: 'No quoting of this value reads the same in a shell, Compose and dotenv, so it is written for a shell',
    remedy: () =>
      'For another reader, add the base64 filter and decode it there. If a shell reads the file, name the format shell.',
    asksForFilter: true,
  },
  'cannot-be-escaped': {
    problem: 'The value is written as it is, and no escaping would be right here',
    remedy: (_, refusal) => refusal,
  },
  'ends-quotes': {
    problem: 'The value holds a line break or the quote that it stands in, and this file is filled as plain text',
    remedy: () =>
      "Name the file's format in format, or put tojson in place of the quotes. If the value is right as it is, add the raw filter.",
    asksForFilter: true,
  },
  'secret-as-code': {
    problem: 'The secret stands outside a string, where it is code',
    remedy: () => 'Put quotes around the placeholder. If the secret is meant as code, add the raw filter.',
    asksForFilter: true,
  },
  'secret-as-syntax': {
    problem: "The secret holds a character that the file's reader acts on",
    remedy: (_, reader) =>
      `There is no escaping for ${reader}, so pass the secret in another way, or add the base64 filter. If it is right as it is, add the raw filter.`,
    asksForFilter: true,
  },
  'no-base64': {
    problem: 'Only base64 can stand here, and the value is none',
    remedy: () => 'Add the base64 filter.',
    asksForFilter: true,
  },
  'no-date': {
    problem: 'Only a date can stand here, and the value is none',
    remedy: () => 'Give it in the form 2030-01-31T12:00:00Z.',
  },
  'unlikely-base64': {
    problem: "The value stands in a Secret's data, and as base64 it decodes to no text",
    remedy: () => 'Add the base64 filter. If it is base64 already, add the raw filter.',
    asksForFilter: true,
  },
  'compose-shape': {
    problem: 'The value holds a $, and the file looks like one of Compose, which would expand that',
    remedy: () => 'If Compose reads the file, name its format as compose in format. If not, name it as yaml.',
  },
  'ini-comment': {
    problem: 'Some readers of INI would cut this value at a ; or #, or at its quote',
    remedy: () =>
      'If yours does, put quotes around it in the file, of a kind that the value does not hold. If not, add the raw filter.',
    asksForFilter: true,
  },
  'sql-name': {
    problem: 'SQL wants a name here, and the value is written as a string, because it is no plain name',
    remedy: () => "Put the placeholder in your database's quotes for names. To mean a string, put it in single quotes.",
  },
  'shell-default': {
    problem: 'It stays although its name is set, because envsubst knows no defaults',
    remedy: () => 'Add the line ${ } to delimiters. If it is meant for a shell, list it in ignore-names.',
  },
  'list-as-text': {
    problem: 'The value is text that holds a JSON list, and it is written as a string',
    remedy: () =>
      'To write a list, give it as one in variables, as in NAME: [1, 2]. To mean text, put quotes around the placeholder.',
  },
  'quoted-value': {
    problem: 'The value is in quotes, which are written as part of it',
    remedy: () => `Leave the quotes out. ${AS_JSON}`,
  },
  'json-after-text': {
    problem: 'The value ends in what toJSON has printed, which is written as it is',
    remedy: () => 'Give that part in variables, and put a placeholder here.',
  },
  'comma-assignments': {
    problem: 'The value holds a comma and another path, and all of it is written here',
    remedy: () => `Give each path a line of its own. ${AS_JSON}`,
  },
  'near-placeholder': {
    problem: 'The value holds what is nearly a placeholder, and that is written as it is',
    remedy: (_, name) => `A placeholder is a name and its filters, as in {{${name} | trimprefix v}}. ${AS_JSON}`,
  },
  'shell-variable': {
    problem: "The value is a shell's variable, and no shell reads this input",
    remedy: (_, name) => `Write {{${name}}}, and list the name in env-variables if it is the environment's. ${AS_JSON}`,
  },
  'comment-in-value': {
    problem: 'A comment follows the number, so the value is written as text',
    remedy: () => `Put the comment on a line of its own. ${AS_JSON}`,
  },
  'near-path': {
    problem: 'This name is unused, and is near a path that got no value',
    remedy: (_, path) =>
      `That path is "${path}". Correct whichever of the two is misspelt. If neither is, leave the name out of this step.`,
  },
  'past-end': {
    problem: 'This name is unused, because it is past the end of a list',
    remedy: () => 'Give the whole list as one variable.',
  },
  'number-became-string': {
    problem: 'The value replaces a number, and is written as a string so that no digit is lost',
    remedy: () =>
      'If it is text, put it in double quotes or add the string filter. If not, give it as a variable with the number filter.',
    asksForFilter: true,
  },
  'boolean-became-string': {
    problem: 'The value is no boolean in this format, so it replaces one as a string',
    remedy: () => `Write true or false. ${AS_JSON}`,
  },
  'string-became-number': {
    problem: 'The JSON string replaces a null, and is written as a number',
    remedy: () =>
      'If it is text, give it as a variable with the string filter. If it is a number, leave the quotes out.',
  },
  'list-loses-keys': {
    problem: 'The list is replaced whole, and its new items lack keys that the old ones had',
    remedy: (name) => `Give each item all its keys. To change one value only, name it as in ${name}.0.KEY.`,
  },
  'tag-stays': {
    problem: 'A tag stays before the new value, and changes its meaning',
    remedy: (_, tag) => `Remove ${tag} from the file. If it is meant to stay, use stamp.`,
  },
  'reference-escaped': {
    problem: 'The old value had a reference with a $, which is escaped in the new one',
    remedy: () => 'To keep the reference, use stamp on the part that changes.',
  },
  'holds-shell-variable': {
    problem: "The value holds a shell's variable that is set, and that is written as it is",
    remedy: (_, name) =>
      `To fill it, write {{${name}}}, and list the name in env-variables if it is the environment's. ${AS_JSON}`,
  },
  'old-value-is-code': {
    problem: 'The old value stays, because it is the start of a call or another expression',
    remedy: () =>
      'Add text to the line of stamp so that it does not match here, or end it with $ to replace the rest of the line.',
  },
  'not-found-again': {
    problem: 'The line of stamp would not find this value again, so a second run would not leave it alone',
    remedy: () =>
      'Let the placeholder stand for a whole quoted string on one line, write the text that follows the value, or end the line with $ if the value is the rest of it. If the file has paths, use set.',
  },
  'version-as-code': {
    problem: 'A version with no quotes replaces a name in code, and that is no valid code',
    remedy: () =>
      'If this is a use of the name, add text to the line so that it does not match here. To write a string, add the tojson filter. To write it as it is, add the raw filter.',
  },
  'broken-by-stamp': {
    problem: 'The file was well formed, and is not after this change',
    remedy: () => 'Change the line so that it matches only a value, or use set with the path of the value.',
  },
  'different-old-values': {
    problem: 'The line matches different old values in this file, so one of them may be something else',
    remedy: (name, places) =>
      `It matches at ${places}. Add text to the line so that it matches only what you mean. Or end the placeholder with a filter: "${name} | first" takes the first match, and "${name} | all" takes every one.`,
  },
  'first-word': {
    problem: 'Only the first word of this value is replaced, and the rest of it stays',
    remedy: () =>
      'To replace all of it, use set or end the line with $. To keep the rest, write the text that follows the placeholder.',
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
  'blank-variable': {
    problem: 'The variable is empty, which is what a misspelt expression gives',
    remedy: (name) =>
      `Check the expression. If empty text is meant, give the variable as "", or give the placeholder an empty default: {{${name}:}}.`,
  },
  'not-created': {
    problem: 'This name is unused, because ** only changes values that exist',
    remedy: (name) => `To create it, add the line ${name} to set.`,
  },
  'name-never-filled': {
    problem: 'This name is found only where it is code, a key or the name of a variable, so it is never filled',
    remedy: () => 'Put it in quotes where its value should stand, or leave it out of the step.',
  },
  'name-not-found': {
    problem: 'This name is in none of the files',
    remedy: () => 'Correct its spelling, or leave it out of the step.',
  },
  'secret-in-prose': {
    problem: 'It stays, because it is a secret and this file is prose',
    remedy: () => 'Exclude the file in files. To fill it all the same, name its format as text in format.',
  },
  'no-json': {
    problem: 'The value is the whole of a JSON file, and is no JSON',
    remedy: () =>
      'Correct the value. If it is base64, add the frombase64 filter. To write it as it is, add the raw filter.',
    asksForFilter: true,
  },
  'malformed-result': {
    problem: 'The result is not well formed',
    remedy: (_, place) =>
      `${place} The usual cause is a \${{ }} pasted into template, where it cannot be escaped. Give that value in variables or secrets, and write a placeholder for it. If the file is right as it is, set format to text.`,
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
    problem: 'The value is written with no escaping, and will be misread',
    remedy: (_, reader) =>
      `Set strict to true, and it is escaped for ${reader}. If you have escaped it by hand, add the raw filter.`,
    asksForFilter: true,
  },
};

export function describeDoubt(name: string, { code, culprit, detail }: Doubt): string {
  const { problem, remedy } = DOUBTS[code];
  return `${problem}. ${remedy(name, detail ?? culprit ?? '')}`;
}

export function isSettledByFilter({ code, cause }: Doubt): boolean {
  return cause === 'needs-filter' || DOUBTS[code].asksForFilter === true;
}
