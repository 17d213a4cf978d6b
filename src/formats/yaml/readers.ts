import type { FileContext, Position } from '../slot.js';
import { forCompose } from './positions.js';

/** Adds to a value's position what the program that reads this file does to its values. */
export function forReader(position: Position, file: FileContext): Position {
  return /^(?:docker-)?compose(?![a-z])/.test(file.name) ? forCompose(position) : position;
}
