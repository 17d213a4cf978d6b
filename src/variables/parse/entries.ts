// Variable files of lines that each give a key its text: Java's properties, and INI.

import { innerSpan } from '../../formats/ini/outline.js';
import { SECTION } from '../../formats/ini/positions.js';
import { scanIni } from '../../formats/ini/scanner.js';
import { readProperty } from '../../formats/properties/positions.js';
import { scanProperties } from '../../formats/properties/scanner.js';
import { Failure } from '../../values/failure.js';
import { countItem } from '../../values/heap.js';
import { placeOf } from '../../values/places.js';
import type { Span } from '../../values/span.js';
import type { Value, ValueMap } from '../../values/value.js';

export function parseProperties(text: string): ValueMap {
  const read = ({ start, end }: Span): string => readProperty(text.slice(start, end));
  const values = new Map<string, Value>();
  for (const { key, value } of scanProperties(text)) {
    countItem(values.size);
    if (value !== undefined) values.set(read(key), read(value));
  }
  return values;
}

/** Each section is a map. The lines of a value that goes on lose their indentation, as in Python's configparser. */
export function parseIni(text: string): ValueMap {
  const read = ({ start, end }: Span): string => text.slice(start, end);
  const top = new Map<string, Value>();
  const sections = new Map<string, Map<string, Value>>();
  let section = top;
  for (const { key, value } of scanIni(text)) {
    countItem(section.size);
    if (key.position === SECTION) {
      const name = read(key).trim();
      section = sections.get(name) ?? new Map<string, Value>();
      sections.set(name, section);
      top.set(name, section);
    } else if (value !== undefined) {
      const inner = innerSpan(text, value);
      const [front = '', ...later] = read(inner).split(/\r\n?|\n/);
      // Outside quotes, a pasted no-break space is padding too.
      const first = inner.start === value.start ? front.trim() : front;
      const lines = later.map((line) => line.trim()).filter((line) => !/^[#;]/.test(line));
      section.set(read(key), (first === '' ? lines : [first, ...lines]).join('\n'));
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
