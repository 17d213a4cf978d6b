import { insertOf } from '../formats/parts.js';
import type { Position, Role } from '../formats/slot.js';
import { isVerbatim } from '../placeholders/filters.js';
import type { Tag } from '../placeholders/tag.js';
import { recoverable } from '../values/error.js';
import { textOf } from '../values/serialize.js';
import type { Value } from '../values/value.js';
import { isMiss, type Miss } from '../variables/lookup.js';
import type { EditRecord, Finding } from './record.js';
import type { Expanded, Resolved, Resolver } from '../variables/resolver.js';
import type { Content } from './write-slot.js';

/** What a tag comes to in one role. */
export interface Decision {
  /** There is none if the placeholder stays. */
  readonly content?: Content;
  /** What the value was before a last `tojson` or `shellquote`. */
  readonly unquoted?: Value;
  readonly isReplaced: boolean;
  readonly findings: readonly Finding[];
}

const STAYS: Decision = { isReplaced: false, findings: [] };
const EMPTY: Content = { insert: insertOf('', true), secrets: [] };

const NO_COLON =
  'It stands alone on a line of a mapping, where a value would be a key with no colon. To add whole entries there, add the indent filter.';

function unresolved(miss: Miss): Finding {
  return { kind: 'unresolved', name: miss.name, miss };
}

function failure({ name }: Tag, message: string): Decision {
  return { isReplaced: false, findings: [{ kind: 'error', name, message }] };
}

/** What is to be reported about a value that was found. */
export function findingsAbout(name: string, { misses, doubts }: Pick<Expanded, 'misses' | 'doubts'>): Finding[] {
  return [...misses.map(unresolved), ...doubts.map((doubt): Finding => ({ kind: 'doubt', name, doubt }))];
}

/** Decides what becomes of each tag, once for each role however often it occurs. */
export class Decider {
  readonly #decisions = new WeakMap<Tag, Map<Role, Decision>>();

  constructor(
    private readonly resolver: Resolver,
    private readonly record: EditRecord,
  ) {}

  decide(tag: Tag, position: Position): Decision {
    // A default that goes through filters or holds a placeholder is first read out of its position's escaping.
    const dependsOnPosition = tag.fallback !== undefined && (tag.filters.length > 0 || tag.fallback.includes('${'));
    if (dependsOnPosition) return this.#decide(tag, position);
    let byRole = this.#decisions.get(tag);
    if (byRole === undefined) this.#decisions.set(tag, (byRole = new Map<Role, Decision>()));
    let decision = byRole.get(position.role);
    if (decision === undefined) byRole.set(position.role, (decision = this.#decide(tag, position)));
    return decision;
  }

  #decide(tag: Tag, { role, unescape }: Position): Decision {
    const { name, separator } = tag;
    if (tag.ignored) return STAYS;
    if (role === 'comment') return this.#inComment(tag);
    const isKey = role === 'key' || (role !== 'value' && !tag.filters.some(isVerbatim));
    if (isKey && !this.resolver.rules.replaceKeys) {
      return {
        isReplaced: false,
        findings: [unresolved({ name, separator, cause: role === 'fragment' ? role : 'key' })],
      };
    }
    const decision = this.#resolve(tag, unescape);
    return isKey && role === 'fragment' && decision.content !== undefined ? failure(tag, NO_COLON) : decision;
  }

  #resolve(tag: Tag, unescape: Position['unescape']): Decision {
    try {
      const resolved = this.resolver.resolve(tag, unescape);
      if (isMiss(resolved)) {
        const content = this.resolver.rules.emptyUnresolved ? EMPTY : undefined;
        return { content, isReplaced: false, findings: [unresolved(resolved)] };
      }
      const { misses, doubts } = resolved;
      return this.#filled(
        tag,
        resolved,
        findingsAbout(tag.name, { misses, doubts: tag.doubt ? [tag.doubt, ...doubts] : doubts }),
      );
    } catch (error) {
      return failure(tag, recoverable(error).message);
    }
  }

  #inComment(tag: Tag): Decision {
    if (tag.operator === 'alternative') return STAYS;
    try {
      const resolved = this.resolver.resolve({ ...tag, fallback: undefined });
      return isMiss(resolved) || resolved.secrets.length > 0 ? STAYS : this.#filled(tag, resolved, []);
    } catch (error) {
      recoverable(error);
      return STAYS;
    }
  }

  #filled(tag: Tag, resolved: Resolved, findings: readonly Finding[]): Decision {
    const { value, isCast, unquoted, asTyped, secrets, origins } = resolved;
    const isRaw = tag.filters.some(isVerbatim);
    const insert = asTyped && !isRaw ? textOf(value) : insertOf(value, isCast, isRaw);
    this.record.supplied(tag.name, origins);
    if (secrets.length > 0) this.record.addSecretForms([...secrets, textOf(value)]);
    return { content: { insert, secrets }, unquoted: isRaw ? undefined : unquoted, isReplaced: true, findings };
  }
}
