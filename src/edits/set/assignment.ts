import { type Insert, insertOf } from '../../formats/parts.js';
import { replaceSpans } from '../../values/span.js';
import type { ItemPath } from '../paths/create.js';
import { Matcher } from '../paths/matcher.js';
import { PlaceholderSource } from '../placeholders/index.js';
import type { SourceContext } from '../shared/source.js';
import type { SlotEdit } from '../shared/write-slot.js';
import { type SetValue, setValueOf } from '../shared/write-value.js';
import { parseSetLines, type SetLine } from './lines.js';
import { Overlay, variableAt } from './overlay.js';
import { doubtAboutTyped, pathsAfterCommas } from './suspects.js';

/** A line of `set`, ready to be applied to files. */
export interface Assignment {
  readonly line: SetLine;
  /** Follows the reading of the path that is in use. A survey of the files may choose another. */
  matcher: Matcher;
  /** Set once a survey has found that the path's selector is to get a new item. */
  newItem?: ItemPath;
  /** Set if the line lays variables over all that its path matches, as `**` does. */
  readonly overlay?: Overlay;
  /** The paths after commas in the value, until one is found to exist. */
  afterCommas: readonly Matcher[];
  /** The value for a match. `keys` gives the keys that lead to the match. Undefined leaves it as it is. */
  readonly valueAt: (keys: () => readonly string[], offset: number) => SetValue | undefined;
}

/** Reads the `set` input, and fills the placeholders in its values. */
export function readAssignments(context: SourceContext): Assignment[] {
  const placeholders = new PlaceholderSource(context);
  // A name is unused only if no line has used it, so all lines share one overlay.
  const sharedOverlay = new Overlay(context);
  const assignments: Assignment[] = [];
  for (const line of parseSetLines(context.options.set)) {
    const { value, path } = line;
    let given: SetValue | undefined;
    if (value !== undefined && 'data' in value)
      given = { ...setValueOf([insertOf(value.data, false)]), isLiteral: true };
    else if (value !== undefined) given = typedValue(value.template, line, placeholders, context);
    const overlay = value === undefined && path.at(-1)?.type === 'deep' ? sharedOverlay : undefined;
    assignments.push({
      line,
      overlay,
      matcher: new Matcher(path, overlay !== undefined),
      afterCommas:
        value !== undefined && 'template' in value
          ? pathsAfterCommas(value.template).map((each) => new Matcher(each))
          : [],
      valueAt: (keys, offset) => given ?? variableAt(keys(), offset, context),
    });
  }
  return assignments;
}

function typedValue(
  text: string,
  { label, typed }: SetLine,
  placeholders: PlaceholderSource,
  context: SourceContext,
): SetValue {
  const { record, resolverFor } = context;
  const { doubt: doubtsBefore } = record.counts;
  const edits = placeholders.fillInput(text, label);
  const own = replaceSpans(text, resolverFor().scanner.scan(text).placeholders, () => '\0');
  // JSON with a placeholder in it is still JSON.
  const doubt =
    record.counts.doubt > doubtsBefore || /^\s*[[{]\s*"/.test(own) ? undefined : doubtAboutTyped(text, own, context);
  if (doubt !== undefined) record.note(0, { kind: 'doubt', name: typed, doubt });
  record.assignToInput(label);
  return filledValue(text, edits);
}

/** The value of a text after the edits that fill its placeholders. */
function filledValue(text: string, edits: readonly SlotEdit[]): SetValue {
  const pieces: Insert[] = [];
  let copied = 0;
  for (const { start, end, content, writes } of edits) {
    if (copied < start) pieces.push(insertOf(text.slice(copied, start), false));
    pieces.push(writes ?? insertOf(content, false));
    copied = end;
  }
  if (copied < text.length) pieces.push(insertOf(text.slice(copied), false));
  return setValueOf(pieces);
}
