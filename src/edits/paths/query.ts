import type { StepLine } from '../shared/match.js';
import type { ItemPath } from './create.js';
import type { Matcher } from './matcher.js';
import type { Path } from './path.js';

/** A line of the step that looks for a path. */
export interface PathQuery extends StepLine {
  /** The path as it was typed. */
  readonly path: Path;
  /** The whole line as a path, if its end may be filters or part of a key. Where this exists, it is the one meant. */
  readonly wholePath?: Path;
  /** Follows the reading of the path that is in use. A survey of the files may choose another. */
  matcher: Matcher;
  /** Set if what the path lacks is to be added. */
  readonly creates: boolean;
  /** Set once a survey has found that the path's selector is to get a new item. */
  newItem?: ItemPath;
  /** Set if this is what is left of a line's path inside a block: that line. */
  readonly outermost?: this;
  /** Set if the line may be the rest of a value that was pasted, so that no message quotes it. */
  readonly mayBeValue?: boolean;
}
