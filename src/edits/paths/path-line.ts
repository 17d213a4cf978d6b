import type { TypedLine } from '../../inputs/headings.js';
import { labelled } from '../../inputs/labels.js';
import { Failure } from '../../values/failure.js';
import { Matcher } from './matcher.js';
import { parsePath } from './path.js';
import type { PathQuery } from './query.js';

/** Reads a line that is a path and nothing more. `text` is the part of the line that should be the path. */
export function readPathLine({ label, heading, text: line }: TypedLine, text = line): Omit<PathQuery, 'outermost'> {
  const typed = text.trim();
  return labelled(label, () => {
    const { path, end } = parsePath(typed);
    if (end < typed.length || /^- |:(?: |$)/.test(typed.replace(/\[.*\]/, '')))
      throw new Failure(
        'bad-input',
        'This is not a path. Write one path on a line, with no value and no dash. If it is a heading, indent the lines under it.',
      );
    return { label, heading, typed, path, matcher: new Matcher(path), creates: false };
  });
}
