import type { Value } from '../values/value.js';

/** Why a placeholder was not filled. */
export interface Miss {
  readonly name: string;
  readonly separator: string;
  readonly cause: 'unset' | 'empty' | 'empty-secret' | 'inexact-secret' | 'key' | 'filter';
  /** The name of the secret or the filter at fault. */
  readonly culprit?: string;
  /** The variable in whose value the placeholder stands. */
  readonly within?: string;
}

export interface Found {
  readonly value: Value;
  /** The labels of the layers that supplied it. */
  readonly origins: readonly string[];
  /** The texts of the secret leaves that went into it. */
  readonly secrets: readonly string[];
}

/** What the engine asks of the variables. */
export interface Lookup {
  /** Whether any layer answers to the name, if only with an empty secret. */
  has(name: string, separator: string): boolean;
  /** `expand` is given each text leaf that is no secret, and its result takes the leaf's place. */
  find(name: string, separator: string, expand?: (text: string) => Value): Found | Miss;
}

export function isMiss<Answer extends object>(answer: Answer): answer is Extract<Answer, Pick<Miss, 'cause'>> {
  return 'cause' in answer;
}
