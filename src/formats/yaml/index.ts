import type { LazyFormat } from '../index.js';
import { COMPOSE, STANDARD, type Dialect } from './dialects.js';
import { simpleSlots } from './simple.js';

function format(dialect: Dialect): LazyFormat {
  return async (text, placeholders) =>
    simpleSlots(text, placeholders, dialect) ?? (await import('./lexed.js')).lexedSlots(text, placeholders, dialect);
}

export const yaml: LazyFormat = format(STANDARD);
export const compose: LazyFormat = format(COMPOSE);
