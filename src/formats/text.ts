import type { Format, Position } from './slot.js';

const ANYWHERE: Position = { role: 'value', separate: true, write: (content) => content.render() };

export const plainText: Format = (text) => [{ start: 0, end: text.length, position: ANYWHERE }];
