import { paste } from './parts.js';
import type { Format, Position } from './slot.js';

const ANYWHERE: Position = { role: 'value', separate: true, write: paste };

export const plainText: Format = (text) => [{ start: 0, end: text.length, position: ANYWHERE }];
