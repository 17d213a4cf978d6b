export type DoubtKind =
  // It stays, but looks meant for us.
  | 'unknown-filter'
  | 'function-call'
  | 'github-context'
  | 'no-braces'
  | 'half-delimiter'
  | 'words'
  | 'nested'
  // A default hides something.
  | 'filter-in-default'
  | 'empty-secret'
  | 'inexact-secret'
  | 'near-name'
  | 'code'
  | 'substring'
  // A source other than placeholders finds something amiss.
  | 'old-value-is-code'
  | 'not-found-again'
  | 'name-not-found'
  | 'secret-in-prose'
  | 'no-json'
  // The value is suspect.
  | 'null-in-text'
  | 'placeholder-in-secret'
  | 'trailing-zero'
  | 'readers-disagree'
  | 'not-escaped'
  | 'cannot-be-escaped'
  | 'ends-quotes'
  | 'secret-as-code'
  | 'secret-as-syntax'
  | 'no-base64'
  | 'no-date'
  // A line of `set` is likely not what was meant.
  | 'quoted-value'
  | 'json-after-text'
  | 'comma-assignments'
  | 'near-placeholder'
  | 'shell-variable'
  | 'comment-in-value'
  | 'near-path'
  | 'past-end'
  // These are cautions: the result may well be right.
  | 'number-became-string'
  | 'boolean-became-string'
  | 'string-became-number'
  | 'list-loses-keys'
  | 'tag-stays'
  | 'reference-escaped'
  | 'holds-shell-variable'
  | 'unlikely-base64'
  | 'compose-shape'
  | 'ini-comment'
  | 'sql-name'
  | 'shell-default'
  | 'list-as-text';

/** A result that is probably a mistake. It holds no value. `report/doubts.ts` has the words for each kind. */
export interface Doubt {
  readonly kind: DoubtKind;
  /** The name of the filter, secret or variable that raises it. It comes from the user, so it may have to be hidden. */
  readonly culprit?: string;
  /** Words of our own for the message, such as the name of the file's reader. */
  readonly detail?: string;
}
