import { type Insert, insertOf } from '../../formats/parts.js';
import { replaceSpans } from '../../values/span.js';
import { Matcher } from '../paths/matcher.js';
import { isPlusEquals } from '../paths/missing-path.js';
import type { PathQuery } from '../paths/query.js';
import { PlaceholderSource } from '../placeholders/index.js';
import type { InputFinding, InputOutcome, Use } from '../shared/outcome.js';
import type { SourceContext } from '../shared/source.js';
import type { SlotEdit } from '../shared/write-slot.js';
import { type SetValue, setValueOf } from '../shared/write-value.js';
import { parseSetLines } from './lines.js';
import { Overlay, type Supplied, variableAt } from './overlay.js';
import { doubtAboutTyped, pathsAfterCommas } from './suspects.js';

/** A line of `set`, ready to be applied to files. */
export interface Assignment extends PathQuery {
  /** Set if the path ends in `[]`. */
  readonly appends: boolean;
  readonly hasPlaceholder: boolean;
  /** Set if the line lays variables over all that its path matches, as `**` does. */
  readonly overlay?: Overlay;
  /** The paths after commas in the value, until one is found to exist. */
  afterCommas: readonly Matcher[];
  /** The value for a match. `keys` gives the keys that lead to the match. */
  readonly valueAt: (keys: () => readonly string[]) => Supplied;
}

/** Reads the `set` input, and fills the placeholders in its values. */
export function readAssignments(
  context: SourceContext,
): InputOutcome & { readonly assignments: readonly Assignment[] } {
  const placeholders = new PlaceholderSource(context);
  // A name is unused only if no line has used it, so all lines share one overlay.
  const sharedOverlay = new Overlay(context);
  const findings: InputFinding[] = [];
  const uses: Use[] = [];
  const assignments = parseSetLines(context.options.set).map(({ value, ...line }): Assignment => {
    const template = value !== undefined && 'template' in value ? value.template : undefined;
    let given: SetValue | undefined;
    if (template !== undefined) {
      const typed = typedValue(template, line.typed, placeholders, context);
      findings.push(...typed.findings.map((finding) => ({ line, finding })));
      uses.push(...typed.uses);
      given = typed.value;
    } else if (value !== undefined && 'data' in value) {
      given = { ...setValueOf([insertOf(value.data, false)]), isLiteral: true };
    }
    const overlay = value === undefined && line.path.at(-1)?.type === 'deep' ? sharedOverlay : undefined;
    return {
      ...line,
      overlay,
      matcher: new Matcher(line.path, overlay !== undefined),
      creates: context.options.ifPathMissing === 'create' && !isPlusEquals(line),
      mayBeValue: value === undefined,
      hasPlaceholder: context.resolverFor().scanner.scan(template ?? '').placeholders.length > 0,
      afterCommas: pathsAfterCommas(template ?? '').map((each) => new Matcher(each)),
      valueAt: (keys) => (given === undefined ? variableAt(keys(), context) : { value: given }),
    };
  });
  return { assignments, findings, uses };
}

/** The value of a text with placeholders. `name` is the line's path. */
function typedValue(
  text: string,
  name: string,
  placeholders: PlaceholderSource,
  context: SourceContext,
): Required<Supplied> {
  const filled = placeholders.fillInput(text);
  const findings = filled.findings.map(({ finding }) => finding);
  const own = replaceSpans(text, context.resolverFor().scanner.scan(text).placeholders, () => '\0');
  // JSON with a placeholder in it is still JSON.
  const isSettled = findings.some(({ kind }) => kind === 'doubt') || /^\s*[[{]\s*"/.test(own);
  const doubt = isSettled ? undefined : doubtAboutTyped(text, own, context);
  if (doubt !== undefined) findings.push({ kind: 'doubt', name, doubt });
  return { value: filledValue(text, filled.edits), findings, uses: filled.uses };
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
