import type { Span } from '../../values/span.js';
import type { Outline } from '../outline.js';
import { outlineEntries } from '../syntax/entries.js';
import { mask } from '../syntax/lexing.js';
import { KEY, readProperty, VALUE } from './positions.js';
import { scanProperties } from './scanner.js';

export function outlineProperties(source: string, placeholders: readonly Span[]): Outline {
  const style = { key: KEY.key, value: VALUE, readKey: readProperty, readValue: readProperty, joinsLines: true };
  return outlineEntries(source, scanProperties(mask(source, placeholders)), style);
}
