import type { Name, Peek } from '../placeholders/name.js';
import type { Value } from '../values/value.js';

/** Why a placeholder was not filled. */
export interface Miss {
  readonly name: string;
  readonly separator: string;
  readonly cause: 'unset' | 'empty' | 'empty-secret' | 'inexact-secret' | 'key' | 'fragment' | 'filter';
  /** The name of the secret or the filter at fault. */
  readonly culprit?: string;
  /** The variable in whose value the placeholder stands. */
  readonly within?: string;
  /** Set if the shell's `:?` says that it must have a value. */
  readonly isRequired?: boolean;
}

export interface Found {
  readonly value: Value;
  /** The labels of the layers that supplied it. */
  readonly origins: readonly string[];
  /** The texts of the secret leaves that went into it. */
  readonly secrets: readonly string[];
  /** Set if it is empty because nothing was typed after its `=` or `:`. */
  readonly isBlank?: boolean;
}

/** What placeholders ask of the variables. */
export interface Lookup {
  readonly peek: Peek;
  /** `expand` is given each text leaf that is no secret, and its result takes the leaf's place. */
  find(name: Name, expand?: (text: string) => Value): Found | Miss;
  /** A name that is set, and only a slip of the hand away from this one. */
  slipOf(name: Name): string | undefined;
}

export function isMiss<Answer extends object>(answer: Answer): answer is Extract<Answer, Pick<Miss, 'cause'>> {
  return 'cause' in answer;
}
