import type { TypedLine } from '../../inputs/headings.js';
import { labelled } from '../../inputs/labels.js';
import type { Tag } from '../../placeholders/tag.js';
import { Failure } from '../../values/failure.js';
import { withLineBreak } from '../../values/indentation.js';
import { applyEdits } from '../../values/span.js';
import type { Resolver } from '../../variables/resolver.js';
import { warningsAboutTags } from '../checks/typed/tags.js';
import { PlaceholderSource } from '../placeholders/index.js';
import type { StepLine } from '../shared/match.js';
import { checkFilters, meansOld, placeholdersWithOld } from '../shared/old.js';
import { type Finding, NOTHING } from '../shared/outcome.js';
import type { SourceContext } from '../shared/source.js';
import { readSides, type ArrowSide } from './sides.js';

/** A line of `replace`, ready to be applied to files. */
export interface Replacement extends StepLine {
  /** The text to look for, with its placeholders filled. Each line break is an LF. */
  readonly old: string;
  /** The secrets that have gone into that. */
  readonly secrets: readonly string[];
  /** The new text as it was typed. */
  readonly fresh: ArrowSide;
  /** The same, as texts and the tags between them. */
  readonly parts: readonly (string | Tag)[];
}

function partsOf({ text, form }: ArrowSide, resolver: Resolver): (string | Tag)[] {
  const placeholders = form === 'json' ? [] : placeholdersWithOld(text, resolver).filter(({ tag }) => !tag.ignored);
  const parts: (string | Tag)[] = [];
  let copied = 0;
  for (const { start, end, tag } of placeholders) {
    if (meansOld(tag, resolver.lookup.peek)) checkFilters(tag);
    parts.push(text.slice(copied, start), tag);
    copied = end;
  }
  return [...parts, text.slice(copied)];
}

/** A line whose old text cannot be filled has been reported, and gives no replacement. */
function readReplacement(
  { text, label, heading }: TypedLine,
  placeholders: PlaceholderSource,
  context: SourceContext,
): Replacement[] {
  const resolver = context.resolverFor();
  const [old, fresh] = readSides(text);
  const filled = old.form === 'json' ? NOTHING : placeholders.fillInput(old.text);
  const tags = fresh.form === 'json' ? [] : warningsAboutTags(fresh.text, resolver);
  const findings = [
    ...filled.findings.map(({ finding }) => finding),
    ...tags.map(({ name, warning }): Finding => ({ kind: 'warning', name, warning })),
  ];
  context.reportInput({
    findings: findings.map((finding) => ({ line: { label, heading }, finding })),
    uses: filled.uses,
  });
  if (findings.some(({ kind }) => kind !== 'warning')) return [];

  const oldText = withLineBreak(applyEdits(old.text, filled.edits), '\n');
  if (oldText === '')
    throw new Failure('bad-input', 'Its old text is empty once its placeholders are filled. Check the variables.');
  const secrets = filled.edits.flatMap(({ writes }) => writes?.secrets ?? []);
  // Reports name the line by its number, since a secret may be pasted there.
  const typed = `the text of ${label.replace(/^The replace input, /, '').replace(/^The/, 'the')}`;
  return [{ label, heading, typed, old: oldText, secrets, fresh, parts: partsOf(fresh, resolver) }];
}

export function readReplacements(context: SourceContext): Replacement[] {
  const placeholders = new PlaceholderSource(context);
  const lines = context.options.lines.replace.filter(({ isComment }) => !isComment);
  return lines.flatMap((line) => labelled(line.label, () => readReplacement(line, placeholders, context)));
}
