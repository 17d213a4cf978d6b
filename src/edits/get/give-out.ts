// What a value must pass before `get` gives it out.

import { applyFilters, type Filter } from '../../placeholders/filters.js';
import { Failure } from '../../values/failure.js';
import { leafTexts, textOf } from '../../values/serialize.js';
import type { Span } from '../../values/span.js';
import { isMapOrList, type Value } from '../../values/value.js';

/** Finds the step's secrets in a text of the file that is being read. */
export type SecretSearch = (text: string) => readonly Span[];

export function secretRefusal(): Failure {
  return new Failure(
    'bad-value',
    'This value holds a secret of the step, or is in a secret file, and an output would give it away. Get a value that holds none.',
  );
}

function refuseSecrets(value: Value, findSecrets: SecretSearch): void {
  const texts = [textOf(value), ...(isMapOrList(value) ? leafTexts(value) : [])];
  if (texts.some((text) => findSecrets(text).length > 0)) throw secretRefusal();
}

/** A value after its filters. One filter could disguise a secret and another uncover one, so each stage is searched. */
export function givenOut(value: Value, filters: readonly Filter[], findSecrets: SecretSearch): Value {
  refuseSecrets(value, findSecrets);
  if (value === null) return null;
  return filters.reduce<Value>((input, filter) => {
    const output = applyFilters(input, [filter]).value;
    refuseSecrets(output, findSecrets);
    return output;
  }, value);
}
