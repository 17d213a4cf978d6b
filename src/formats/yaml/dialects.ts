import type { Position } from '../slot.js';
import { inRoles, type Roles } from '../syntax/positions.js';
import { DOUBLE_QUOTED, plain, SINGLE_QUOTED } from './write-scalar.js';

interface Plain {
  readonly typed: Roles;
  /** After the tag `!!str`. */
  readonly string: Roles;
}

/** The positions of scalars in one kind of YAML file. */
export interface Dialect {
  /** Adds what the dialect does to values, and not to keys. */
  readonly asValue: (position: Position) => Position;
  readonly double: Roles;
  readonly single: Roles;
  readonly inBlock: Plain;
  readonly inFlow: Plain;
}

function dialect(asValue: Dialect['asValue']): Dialect {
  const roles = (string: Position, value: Position = string): Roles => ({ ...inRoles(string), value: asValue(value) });
  const plains = (inFlow: boolean): Plain => ({
    typed: roles(plain(inFlow, false), plain(inFlow, true)),
    string: roles(plain(inFlow, false)),
  });
  return {
    asValue,
    double: roles(DOUBLE_QUOTED),
    single: roles(SINGLE_QUOTED),
    inBlock: plains(false),
    inFlow: plains(true),
  };
}

/** Compose expands `$NAME` in values, and reads `$$` as a dollar sign. */
function doublingDollars(position: Position): Position {
  return {
    ...position,
    write: (content) => {
      content.prepare((text) => text.replaceAll('$', '$$$$'));
      return position.write(content);
    },
  };
}

export const STANDARD: Dialect = dialect((position) => position);
export const COMPOSE: Dialect = dialect(doublingDollars);
