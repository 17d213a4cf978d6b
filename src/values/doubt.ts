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
  // The value is suspect.
  | 'null-in-text'
  | 'placeholder-in-secret'
  | 'trailing-zero'
  | 'readers-disagree'
  | 'not-escaped';

/** A result that is probably a mistake. It holds no value. `report/doubts.ts` has the words for each kind. */
export interface Doubt {
  readonly kind: DoubtKind;
  /** The name of the filter, secret, variable or reader that raises it. */
  readonly culprit?: string;
}
