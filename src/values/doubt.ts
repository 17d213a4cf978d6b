export type DoubtKind = 'trailing-zero' | 'readers-disagree';

/** A result that is probably a mistake. It holds no value. `report/doubts.ts` has the words for each kind. */
export interface Doubt {
  readonly kind: DoubtKind;
}
