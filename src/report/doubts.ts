import type { Doubt, DoubtKind } from '../values/doubt.js';

const DOUBTS: Readonly<Record<DoubtKind, string>> = {
  'trailing-zero':
    'It is written as a number that ends in 0, and readers drop that 0. If it is a version, add the string filter.',
  'readers-disagree':
    'No quoting of this value reads the same in a shell, Compose and dotenv, so it is written for a shell. ' +
    'For another reader, add the base64 filter and decode it there.',
};

export function describeDoubt({ kind }: Doubt): string {
  return DOUBTS[kind];
}
