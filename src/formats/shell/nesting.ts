export interface Heredoc {
  readonly delimiter: string;
  /** Set if its delimiter has quotes, so nothing in its lines is expanded. */
  readonly isLiteral: boolean;
  /** Set if it was opened with `<<-`. */
  readonly stripsTabs: boolean;
}

/**
 * - `code`: the top of the script, `( )` and `$( )`.
 * - `escaped`: `$' '`.
 * - `default`: `${NAME:- }` and the like. Any other `${ }` is a `parameter`.
 */
export type Kind =
  'code' | 'single' | 'double' | 'escaped' | 'default' | 'parameter' | 'arithmetic' | 'backticks' | 'heredoc';

/** What the scanner is inside. It is never changed, so a state can be kept. */
export interface Frame {
  readonly kind: Kind;
  readonly outer: Frame | undefined;
  /** The innermost here-document around it. */
  readonly heredoc: Heredoc | undefined;
  /** Set if the quoting of the nearest code does not reach here: quotes or a here-document lie between. */
  readonly isQuoted: boolean;
  /** Set if shells differ on quotes here, or read the text twice. */
  readonly isUnsure: boolean;
  /** In code, how many `case` commands are open. Their patterns end in a `)` that closes nothing. */
  readonly cases: number;
}

export const TOP: Frame = {
  kind: 'code',
  outer: undefined,
  heredoc: undefined,
  isQuoted: false,
  isUnsure: false,
  cases: 0,
};

const UNSURE: ReadonlySet<Kind> = new Set(['default', 'parameter', 'arithmetic', 'backticks']);

export function inside(outer: Frame, kind: Kind, heredoc: Heredoc | undefined = outer.heredoc): Frame {
  const startsAnew = kind === 'code' || kind === 'backticks';
  return {
    kind,
    outer,
    heredoc,
    isQuoted: !startsAnew && (outer.isQuoted || !UNSURE.has(kind)),
    isUnsure: UNSURE.has(kind) || (kind !== 'code' && outer.isUnsure),
    cases: 0,
  };
}
