import { insertOf } from '../../formats/parts.js';
import { oldReaderOf, type Position } from '../../formats/slot.js';
import { anyHasTrait } from '../../placeholders/filters.js';
import type { Tag } from '../../placeholders/tag.js';
import { Failure, recoverable, unlessFailing } from '../../values/failure.js';
import type { Value } from '../../values/value.js';
import { isMiss, type Miss } from '../../variables/lookup.js';
import type { Expanded, Resolved, Resolver } from '../../variables/resolver.js';
import { madeByFilters } from './filtered.js';
import type { Finding, Use } from './outcome.js';
import type { Content } from './write-slot.js';

/**
 * What is done with a tag in some position.
 * - `fill`: it gets its value.
 * - `fill-public`: it gets its value, unless that is a secret.
 * - `leave`: it stays, and nothing is reported.
 * - `comment`: it gets a variable's value, but never a secret or its default, and nothing is reported.
 * - `key`: it stands in a key's place, so it stays and is reported.
 * - `fragment`: as `key`, alone on a line of a YAML mapping.
 * - `lone-key`: it would become a key with no colon, which is an error.
 */
export type Treatment = 'fill' | 'fill-public' | 'leave' | 'comment' | 'key' | 'fragment' | 'lone-key';

/** A source's rule for which of its spans are filled. */
export type Policy = (tag: Tag, position: Position) => Treatment;

/** What a tag comes to under one treatment. */
export interface Decision {
  /** There is none if the span stays as it is. */
  readonly content?: Content;
  /** What the value was before a last `tojson` or `shellquote`. */
  readonly unquoted?: Value;
  readonly isReplaced: boolean;
  readonly findings: readonly Finding[];
  readonly uses?: readonly Use[];
}

const STAYS: Decision = { isReplaced: false, findings: [] };
const EMPTY: Content = insertOf('', true);
const NO_COLON =
  'It stands alone on a line of a mapping, where a value would be a key with no colon. To add whole entries there, add the indent filter.';

function unresolved(miss: Miss): Finding {
  return { kind: 'unresolved', name: miss.name, miss };
}

function refused({ name }: Tag, failure: Failure): Decision {
  return { isReplaced: false, findings: [{ kind: 'error', name, failure }] };
}

/** What is to be reported about a value that was found. */
export function findingsAbout(name: string, { misses, warnings }: Pick<Expanded, 'misses' | 'warnings'>): Finding[] {
  return [...misses.map(unresolved), ...warnings.map((warning): Finding => ({ kind: 'warning', name, warning }))];
}

export function useOf(name: string, { origins, secrets }: Pick<Expanded, 'origins' | 'secrets'>): Use {
  return { variable: { name, origins }, secretForms: secrets };
}

/** A tag's value. There is none if it is unresolved or a filter refuses it, which its `Decider` will report. */
export function quietlyResolved(tag: Tag, resolver: Resolver): Resolved | undefined {
  const resolved = unlessFailing(() => resolver.resolve(tag));
  return resolved === undefined || isMiss(resolved) ? undefined : resolved;
}

export function isSecret(tag: Tag, resolver: Resolver): boolean {
  return (quietlyResolved(tag, resolver)?.secrets.length ?? 0) > 0;
}

/** Decides what becomes of each tag, once for each treatment however often the tag occurs. */
export class Decider {
  readonly #decisions = new WeakMap<Tag, Map<Treatment, Decision>>();

  constructor(
    private readonly resolver: Resolver,
    private readonly policy: Policy,
    private readonly hasCache = true,
  ) {}

  decide(tag: Tag, position: Position): Decision {
    const treatment = tag.ignored ? 'leave' : this.policy(tag, position);
    // A default that goes through filters or holds a placeholder is first read out of its position's escaping.
    const dependsOnPosition = tag.fallback !== undefined && (tag.filters.length > 0 || tag.fallback.includes('${'));
    if (dependsOnPosition || tag.old !== undefined || !this.hasCache) return this.#decide(tag, treatment, position);

    let known = this.#decisions.get(tag);
    if (known === undefined) this.#decisions.set(tag, (known = new Map<Treatment, Decision>()));
    let decision = known.get(treatment);
    if (decision === undefined) known.set(treatment, (decision = this.#decide(tag, treatment, position)));
    return decision;
  }

  #decide(tag: Tag, treatment: Treatment, position: Position): Decision {
    const unescape = tag.old === undefined ? position.unescape : oldReaderOf(position);
    switch (treatment) {
      case 'fill':
        return this.#resolve(tag, unescape);
      case 'fill-public':
        return isSecret(tag, this.resolver) ? STAYS : this.#resolve(tag, unescape);
      case 'leave':
        return STAYS;
      case 'comment':
        return this.#inComment(tag);
      case 'key':
      case 'fragment':
        return {
          isReplaced: false,
          findings: [unresolved({ name: tag.name, separator: tag.separator, cause: treatment })],
        };
      case 'lone-key': {
        const decision = this.#resolve(tag, unescape);
        return decision.content === undefined ? decision : refused(tag, new Failure('needs-filter', NO_COLON));
      }
    }
  }

  #resolve(tag: Tag, unescape: Position['unescape']): Decision {
    try {
      const resolved = this.resolver.resolve(tag, unescape);
      if (isMiss(resolved)) {
        const content = this.resolver.rules.emptyUnresolved ? EMPTY : undefined;
        return { content, isReplaced: false, findings: [unresolved(resolved)] };
      }
      const { misses } = resolved;
      const warnings = tag.warning === undefined ? resolved.warnings : [tag.warning, ...resolved.warnings];
      return this.#filled(tag, resolved, findingsAbout(tag.name, { misses, warnings }));
    } catch (error) {
      return refused(tag, recoverable(error));
    }
  }

  #inComment(tag: Tag): Decision {
    if (tag.operator === 'alternative') return STAYS;
    const decision = unlessFailing(() => {
      const resolved = this.resolver.resolve({ ...tag, fallback: undefined });
      return isMiss(resolved) || resolved.secrets.length > 0 ? STAYS : this.#filled(tag, resolved, []);
    });
    return decision ?? STAYS;
  }

  #filled(tag: Tag, resolved: Resolved, findings: readonly Finding[]): Decision {
    const { value, isCast, unquoted, unfiltered, asTyped, secrets, origins } = resolved;
    const isRaw = anyHasTrait(tag.filters, 'isVerbatim');
    let content: Content = insertOf(value, isCast, isRaw, secrets);
    if (asTyped && !isRaw) content = { kind: 'default', text: content.text };
    else if (unfiltered !== undefined) content = madeByFilters(content, unfiltered, tag.filters);
    const uses = [useOf(tag.name, { origins, secrets: secrets.length > 0 ? [...secrets, content.text] : [] })];
    return { content, unquoted: isRaw ? undefined : unquoted, isReplaced: true, findings, uses };
  }
}

/** The policy that fills a span wherever it stands. Only a secret stays out of comments. */
export const FILL_BUT_SECRETS_IN_COMMENTS: Policy = (_, { role }) => (role === 'comment' ? 'fill-public' : 'fill');

/** The policy that fills every span. */
export const FILL_ALL: Policy = () => 'fill';
