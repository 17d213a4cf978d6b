import { anyValueHas, paste, type Writer } from '../parts.js';
import type { Position } from '../slot.js';
import { cannotHold, inRoles, restricted, type Roles } from '../syntax/positions.js';

/** INI's readers share no escapes. */
const writeAsItIs: Writer = (parts) => {
  if (!anyValueHas(parts, /[\0\r\n]/)) return paste(parts);
  throw cannotHold('An INI file has no escape for a line break or NUL', 'Remove it, or add the base64 filter');
};

export const VALUE: Position = { role: 'value', misreads: /[\r\n]/, write: writeAsItIs };
export const KEY: Roles = inRoles(
  restricted(
    'value',
    /^(?![[#;\s])(?:(?!: )[^=\0\r\n])+$/,
    'A key holds no = or line break, and starts with none of [ # ;',
  ),
);
export const SECTION: Position = restricted(
  'key',
  /^[^[\]\0\r\n]+$/,
  'The name of a section holds no bracket or line break',
);
