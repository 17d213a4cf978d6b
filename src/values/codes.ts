// Every finding and error has a code, and this table gives each code its severity.

/**
 * - `error`: it fails the run.
 * - `doubt`: the result is wrong. It is a warning, and an error under `strict` or a heading.
 * - `caution`: the result is often wrong, but may be right. It is always a warning.
 * - `place`: a caution that the wrong place was changed. It is a warning even under `strict`, but an error under a heading.
 */
export type Severity = 'error' | 'doubt' | 'caution' | 'place';

/** What is suspect about one name or value. `report/warnings.ts` has the words for each. */
const WARNINGS = {
  // It stays, but looks meant for us.
  'unknown-filter': 'doubt',
  'function-call': 'doubt',
  'github-context': 'doubt',
  'no-braces': 'doubt',
  'half-delimiter': 'doubt',
  words: 'doubt',
  nested: 'doubt',
  'shell-default': 'caution',
  'placeholder-in-argument': 'doubt',
  arithmetic: 'doubt',
  'other-tools-filter': 'caution',

  // A part of the step has no effect, or another than was meant.
  'headings-beside-files': 'doubt',
  'target-never-written': 'doubt',
  'only-comments': 'caution',
  'variable-hides-old': 'caution',
  // A default hides something.
  'filter-in-default': 'doubt',
  'empty-secret': 'doubt',
  'inexact-secret': 'doubt',
  'near-name': 'doubt',
  code: 'doubt',
  substring: 'doubt',
  // The value is suspect.
  'null-in-text': 'doubt',
  'placeholder-in-secret': 'doubt',
  'trailing-zero': 'doubt',
  'readers-disagree': 'doubt',
  'not-escaped': 'doubt',
  'cannot-be-escaped': 'doubt',
  'ends-quotes': 'doubt',
  'secret-as-code': 'doubt',
  'secret-as-syntax': 'doubt',
  'no-base64': 'doubt',
  'no-date': 'doubt',
  'python-post-release': 'doubt',
  'unlikely-base64': 'caution',
  'compose-shape': 'caution',
  'ini-comment': 'caution',
  'sql-name': 'caution',
  'list-as-text': 'caution',
  'escaped-by-hand': 'caution',
  'kept-as-syntax': 'caution',
  'joins-text-before': 'caution',
  'secret-joins-text-before': 'doubt',
  // A line of `set` is likely not what was meant.
  'quoted-value': 'doubt',
  'json-after-text': 'doubt',
  'comma-assignments': 'doubt',
  'near-placeholder': 'doubt',
  'shell-variable': 'doubt',
  'comment-in-value': 'doubt',
  'near-path': 'doubt',
  'past-end': 'doubt',
  'not-created': 'caution',
  'swapped-letters': 'caution',
  'number-became-string': 'caution',
  'boolean-became-string': 'caution',
  'string-became-number': 'caution',
  'list-loses-keys': 'caution',
  'tag-stays': 'caution',
  'reference-escaped': 'caution',
  'holds-shell-variable': 'caution',
  // A line of `stamp`.
  'old-value-is-code': 'doubt',
  'not-found-again': 'doubt',
  'version-as-code': 'doubt',
  'hash-as-code': 'doubt',
  'reference-lost': 'doubt',
  'passed-over': 'caution',
  'across-blank-line': 'caution',
  'unpaired-marker': 'caution',
  'value-goes-on': 'caution',
  // A line of `get`.
  'only-a-reference': 'caution',
  // The result is read back.
  'broken-result': 'doubt',
  'broken-by-raw': 'caution',
  'misread-result': 'doubt',
  // The place may not be the one that was meant.
  'different-old-values': 'place',
  'first-word': 'place',
  'lost-tail': 'place',
  'old-digest': 'place',
  'version-over-integer': 'place',
  'inside-number': 'place',
  'blank-variable': 'place',
  // Bare names.
  'name-not-found': 'doubt',
  'name-never-filled': 'caution',
  'secret-in-prose': 'doubt',
  // A `template`.
  'no-json': 'doubt',
  'malformed-result': 'doubt',
  'broken-by-addition': 'doubt',
  'pem-as-base64': 'doubt',
  'empties-file': 'doubt',
} as const satisfies Record<string, Severity>;

/** What is said of a whole file, an input or the run. An `if-…` input can make its own error a warning. */
const NOTICES = {
  unresolved: 'error',
  'no-match': 'error',
  /** Under `check`, a file would change. */
  differs: 'error',
  'missing-file': 'doubt',
  'idle-suffix': 'doubt',
  'idle-format': 'doubt',
  'link-leads-out': 'doubt',
  'no-placeholder': 'doubt',
  'no-paths': 'doubt',
  'no-variable': 'doubt',
  'cut-short': 'doubt',
  'variable-in-path': 'doubt',
  'public-key-file': 'caution',
  'expanded-dollar': 'caution',
  'idle-file': 'caution',
  'idle-entry': 'caution',
  'variable-file-left-out': 'caution',
  'unsorted-braces': 'caution',
  'left-placeholder': 'caution',
  'misspelt-input': 'caution',
  'owner-lost': 'caution',
  'left-behind': 'caution',
  'report-incomplete': 'caution',
} as const satisfies Record<string, Severity>;

/** What is thrown. */
const FAILURES = {
  'bad-input': 'error',
  /** A line of `variables` or `secrets`. */
  'bad-line': 'error',
  'no-files': 'error',
  malformed: 'error',
  'no-break-space': 'error',
  encoding: 'error',
  /** A filter or a lookup refuses a value. */
  'bad-value': 'error',
  /** A place in a file refuses a value. */
  'cannot-hold': 'error',
  /** The same, and a filter would settle it. */
  'needs-filter': 'error',
  /** Two parts of the step want different things. */
  conflict: 'error',
  'file-system': 'error',
  limit: 'error',
  'out-of-memory': 'error',
  interrupted: 'error',
  bug: 'error',
} as const satisfies Record<string, Severity>;

export const SEVERITIES = { ...WARNINGS, ...NOTICES, ...FAILURES };

export type Code = keyof typeof SEVERITIES;
export type WarningCode = keyof typeof WARNINGS;
export type FailureCode = keyof typeof FAILURES;

/** A result that is probably a mistake. It holds no value. */
export interface Warning {
  readonly code: WarningCode;
  /** The name of the filter, secret or variable that raises it. It comes from the user, so it may have to be hidden. */
  readonly culprit?: string;
  /** Words of our own for the message, such as the name of the file's reader. */
  readonly detail?: string;
  /** Set if the detail is the message of a failure. */
  readonly cause?: FailureCode;
}
