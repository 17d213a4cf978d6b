import { watchHeap } from '../program/heap.js';
import { Failure, inFile } from '../values/failure.js';
import { parseJson } from '../values/parse-json.js';
import type { Value } from '../values/value.js';
import { decodeText } from '../workspace/read-text.js';

/** Reads JSON in any encoding that can be detected. `name` is what messages call it. */
export async function readJson(name: string, bytes: () => Buffer, mayBeEmpty = true): Promise<Value> {
  try {
    watchHeap();
    const text = await decodeText(bytes());
    if (!mayBeEmpty && text.trim() === '') throw new Failure('malformed', 'This is empty. Give a JSON template.');
    return parseJson(text);
  } catch (error) {
    throw inFile(error, name);
  }
}
