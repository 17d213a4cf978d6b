import { insertOf } from '../../formats/parts.js';
import { labelled } from '../../inputs/labels.js';
import { once } from '../../values/once.js';
import type { Value } from '../../values/value.js';
import { pathsAfterCommas } from '../checks/typed/set-value.js';
import { Matcher } from '../paths/matcher.js';
import { isPlusEquals } from '../paths/missing-path.js';
import type { PathQuery } from '../paths/query.js';
import { PlaceholderSource } from '../placeholders/index.js';
import type { SourceContext } from '../shared/source.js';
import { setValueOf } from '../shared/write-value.js';
import { parseSetLines } from './lines.js';
import { Overlay, type Supplied, variableAt } from './overlay.js';
import { readTypedText, type TypedText } from './typed-value.js';

/** A line of `set`, ready to be applied to files. */
export interface Assignment extends PathQuery {
  /** Set if the path ends in `[]`. */
  readonly appends: boolean;
  readonly hasPlaceholder: boolean;
  /** Set if the line lays variables over all that its path matches, as `**` does. */
  readonly overlay?: Overlay;
  /** The paths after commas in the value, until one is found to exist. */
  afterCommas: readonly Matcher[];
  /** The value for a match. `keys` gives the keys that lead to the match, and `old` what stands there. */
  readonly valueAt: (keys: () => readonly string[], old?: () => Value) => Supplied;
}

/** Reads the `set` input, and fills the placeholders in its values. */
export function readAssignments(context: SourceContext): Assignment[] {
  const placeholders = new PlaceholderSource(context);
  // A name is unused only if no line has used it, so all lines share one overlay.
  const sharedOverlay = new Overlay(context);
  return parseSetLines(context.options).map(({ value, ...line }): Assignment => {
    const template = value !== undefined && 'template' in value ? value.template : undefined;
    let given: TypedText['valueAt'] | undefined;
    if (template !== undefined) {
      const typed = labelled(line.label, () => readTypedText(template, line.typed, placeholders, context));
      context.reportInput({ findings: typed.findings.map((finding) => ({ line, finding })), uses: typed.uses });
      given = typed.valueAt;
    } else if (value !== undefined && 'data' in value) {
      given = once(() => ({ ...setValueOf([insertOf(value.data, false)]), isLiteral: true }));
    }
    const overlay = value === undefined && line.path.at(-1)?.type === 'deep' ? sharedOverlay : undefined;
    return {
      ...line,
      overlay,
      matcher: new Matcher(line.path, { lists: overlay !== undefined }),
      creates: context.options.ifPathMissing === 'create' && !isPlusEquals(line),
      mayBeValue: value === undefined,
      hasPlaceholder: context.resolverFor().scanner.scan(template ?? '').placeholders.length > 0,
      afterCommas: pathsAfterCommas(template ?? '').map((each) => new Matcher(each)),
      valueAt: (keys, old) => (given === undefined ? variableAt(keys(), context) : { value: given(() => old?.()) }),
    };
  });
}
