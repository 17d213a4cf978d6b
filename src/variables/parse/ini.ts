import { readIniValue } from '../../formats/ini/outline.js';
import { SECTION } from '../../formats/ini/positions.js';
import { scanIni } from '../../formats/ini/scanner.js';
import { Failure } from '../../values/failure.js';
import { countItem } from '../../values/heap.js';
import { placeOf } from '../../values/places.js';
import type { Value, ValueMap } from '../../values/value.js';

/** Each section is a map. Unlike the outline, this refuses a line that gives no value. */
export function parseIni(text: string): ValueMap {
  const top = new Map<string, Value>();
  const sections = new Map<string, Map<string, Value>>();
  let section = top;
  for (const { key, value } of scanIni(text)) {
    countItem(section.size);
    const name = text.slice(key.start, key.end);
    if (key.position === SECTION) {
      section = sections.get(name.trim()) ?? new Map<string, Value>();
      sections.set(name.trim(), section);
      top.set(name.trim(), section);
    } else if (value !== undefined) {
      section.set(name, readIniValue(text, value));
    } else if (key.position.role !== 'comment') {
      throw new Failure(
        'malformed',
        'This line is neither [section] nor NAME = value. Complete it, or start it with ; as a comment.',
        placeOf(text, key.start),
      );
    }
  }
  return top;
}
