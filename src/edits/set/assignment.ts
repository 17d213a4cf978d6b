import { type Insert, insertOf } from '../../formats/parts.js';
import { isMiss } from '../../variables/lookup.js';
import { findingsAbout } from '../decide.js';
import { PlaceholderSource } from '../placeholders/index.js';
import type { SourceContext } from '../source.js';
import type { SlotEdit } from '../write-slot.js';
import { parseSetLines, type SetLine } from './lines.js';
import { Matcher } from './match.js';
import { type SetValue, setValueOf } from './new-value.js';

/** A line of `set`, ready to be applied to files. */
export interface Assignment {
  readonly line: SetLine;
  readonly matcher: Matcher;
  /** The value for a match. `keys` gives the keys that lead to the match. Undefined leaves it as it is. */
  readonly valueAt: (keys: () => readonly string[], offset: number) => SetValue | undefined;
}

/** Reads the `set` input, and fills the placeholders in its values. */
export async function readAssignments(context: SourceContext): Promise<Assignment[]> {
  const placeholders = new PlaceholderSource(context);
  const assignments: Assignment[] = [];
  for (const line of parseSetLines(context.options.set)) {
    const { value, label } = line;
    let given: SetValue | undefined;
    if (value !== undefined && 'data' in value) given = setValueOf([insertOf(value.data, false)]);
    else if (value !== undefined)
      given = filledValue(value.template, await placeholders.fillInput(value.template, label));
    assignments.push({
      line,
      matcher: new Matcher(line.path),
      valueAt: (keys, offset) => given ?? variableAt(keys().join('.'), offset, context),
    });
  }
  return assignments;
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

/** For a line with no `=`: the variable that is named as a match's path. */
function variableAt(name: string, offset: number, { resolverFor, record }: SourceContext): SetValue | undefined {
  const found = resolverFor().find({ name, separator: '.', match: 'sections' });
  if (isMiss(found)) {
    // Keeping the file's own value in the place of a withheld secret is what a default would do.
    if (found.cause === 'empty-secret') record.note(offset, { kind: 'unresolved', name, miss: found });
    return undefined;
  }
  if (found.value === null) return undefined;
  for (const finding of findingsAbout(name, found)) record.note(offset, finding);
  record.addOrigins(name, found.origins);
  record.addSecretForms(found.secrets);
  return setValueOf([insertOf(found.value, false, false, found.secrets)]);
}
