import type { Delimiters } from '../../../placeholders/delimiters.js';
import { isFilter, readFilter } from '../../../placeholders/filters.js';
import { isOrdinaryElsewhere } from '../../../placeholders/other-filters.js';
import type { Warning } from '../../../values/codes.js';
import { MAX_PLACEHOLDER_LENGTH } from '../../../values/limits.js';
import { lineAfter, SpanCursor } from '../../../values/span.js';
import { Resolver } from '../../../variables/resolver.js';
import { peekWithOld, placeholdersWithOld } from '../../shared/old.js';

// Text in a step's own input that has the shape of our placeholder, but would be written as it stands.

/** The warning about one such tag. */
export interface TagWarning {
  readonly offset: number;
  readonly name: string;
  readonly warning: Warning;
}

/** What follows a START that has opened no placeholder, up to the next END on its line. */
interface Unfilled {
  readonly name: string;
  /** All after the name. */
  readonly rest: string;
  /** The numbers, operators and brackets before it. */
  readonly lead: string;
  readonly pair: Delimiters;
  /** Set for a variable that is set, and for `old`. */
  readonly isOurName: boolean;
}

const NAME_AND_REST = /^\s*([\p{L}\p{N}_][\p{L}\p{N}_.[\]-]*)\s*(.*?)\s*$/u;

/** The numbers and brackets that may come before the first name of a sum, as in `1 + old` or `(old + 1)`. */
const BEFORE_OPERAND = /^(?:[\s(]*\d+[\s)]*[-+*/%])*[\s(]*/;

/** Go's templates start a pipeline with these functions, where ours has a name. */
const GO_FUNCTIONS = ['uuidv4', 'list', 'dict'];

const wordOf = (filter: string): string => /^[A-Za-z_]\w*/.exec(filter)?.[0] ?? '';

/** `{{log | replaceall a {{v}}}}`. */
function placeholderInArgument({ rest, pair, isOurName }: Unfilled): Warning | undefined {
  const isOurs = isOurName || isFilter(wordOf(rest.slice(1).trim()));
  return isOurs && rest.startsWith('|') && rest.includes(pair.start) ? { code: 'placeholder-in-argument' } : undefined;
}

/** `{{old + 1}}`, or `{{1 + old}}`. */
function arithmetic({ lead, rest, isOurName }: Unfilled): Warning | undefined {
  return isOurName && (/\d/.test(lead) || /^[-+*/%][\s\w+=(]/.test(rest)) ? { code: 'arithmetic' } : undefined;
}

/** `{{tga | trimsufix x}}`. */
function unknownFilter({ lead, name, rest }: Unfilled): Warning | undefined {
  if (lead !== '') return undefined;
  const [front, ...filters] = rest.split('|').map((part) => part.trim());
  if (front !== '' || filters.some((filter) => wordOf(filter) === '') || GO_FUNCTIONS.includes(name)) return undefined;
  const unknown = filters.filter((filter) => readFilter(filter) === undefined);
  const theirs = unknown.find((filter) => isOrdinaryElsewhere(wordOf(filter), /^\w+\(/.test(filter)));
  if (theirs !== undefined) return { code: 'other-tools-filter', culprit: wordOf(theirs) };
  return unknown[0] === undefined ? undefined : { code: 'unknown-filter', culprit: wordOf(unknown[0]) };
}

const RULES = [placeholderInArgument, arithmetic, unknownFilter];

/** The warnings about the tags in a text that are none of its placeholders, in order for each pair of delimiters. */
export function warningsAboutTags(text: string, resolver: Resolver): TagWarning[] {
  const { rules, lookup } = resolver;
  const peek = peekWithOld(lookup.peek);
  const placeholders = new SpanCursor(placeholdersWithOld(text, resolver));
  const warnings: TagWarning[] = [];
  for (const pair of rules.delimiters.filter(({ end }) => end !== '')) {
    for (let offset = text.indexOf(pair.start); offset >= 0; offset = text.indexOf(pair.start, offset + 1)) {
      // After a word `<<` is an operator, and `${{` starts an expression of GitHub's.
      const isOthers = (pair.start === '<<' ? /\w/ : /\$/).test(text.charAt(offset - 1));
      if (isOthers || placeholders.overlaps({ start: offset, end: offset + 1 })) continue;
      const [inner = '', after] = lineAfter(text, offset + pair.start.length, MAX_PLACEHOLDER_LENGTH).split(
        pair.end,
        2,
      );
      const lead = BEFORE_OPERAND.exec(inner)?.[0] ?? '';
      const [, name, rest = ''] = NAME_AND_REST.exec(inner.slice(lead.length)) ?? [];
      if (after === undefined || name === undefined || rules.ignores(name, inner.trim())) continue;
      const isOurName = peek({ name, separator: pair.separator }) !== undefined;
      const [warning] = RULES.flatMap((rule) => rule({ lead: lead.trim(), name, rest, pair, isOurName }) ?? []);
      if (warning !== undefined) warnings.push({ offset, name, warning });
    }
  }
  return warnings;
}
