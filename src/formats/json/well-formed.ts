import { Failure } from '../../values/failure.js';
import { needHeap } from '../../values/heap.js';
import { parseJson } from '../../values/parse-json.js';
import type { Outline } from '../outline.js';
import type { FileContext } from '../slot.js';

/** JSON Lines has a value on each line. JSON5 is not checked. */
export function checkNewJson(text: string, { name }: FileContext): void {
  if (name.endsWith('.json5')) return;
  const documents = /\.(?:jsonl|ndjson)$/.test(name) ? text.split('\n').filter((line) => line.trim() !== '') : [text];
  for (const document of documents) parseJson(document.replace(/^\uFEFF/, ''));
}

/** TypeScript, .NET and VS Code allow comments and trailing commas in these. */
const READ_LENIENTLY = /^(?:[tj]sconfig|appsettings|\.?devcontainer|settings|launch|tasks)\b|\.json[c5]$/;

/** RFC 8259 has no comments, trailing commas or single quotes, though the outline takes them. */
export function validateJson(text: string, _outline: Outline, { name }: FileContext): void {
  if (READ_LENIENTLY.test(name)) return;
  needHeap(BYTES_PER_CHARACTER * text.length);
  try {
    JSON.parse(text);
  } catch {
    throw new Failure('malformed', 'This is not valid JSON.');
  }
}

/** About what `JSON.parse` takes at the most, for a text of empty maps. */
const BYTES_PER_CHARACTER = 20;
