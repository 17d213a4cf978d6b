import { insertOf } from '../formats/parts.js';
import type { Position, Role } from '../formats/slot.js';
import type { Tag } from '../placeholders/tag.js';
import { expected } from '../values/error.js';
import { textOf } from '../values/serialize.js';
import { isMiss, type Miss } from './lookup.js';
import type { EditRecord, Finding } from './record.js';
import type { Resolved, Resolver } from './resolver.js';
import type { Content } from './write-slot.js';

/** What a tag comes to in one role. */
export interface Decision {
  /** There is none if the placeholder stays. */
  readonly content?: Content;
  readonly isReplaced: boolean;
  readonly findings: readonly Finding[];
}

const STAYS: Decision = { isReplaced: false, findings: [] };
const EMPTY: Content = { insert: insertOf('', true), secrets: [] };

function unresolved(miss: Miss): Finding {
  return { kind: 'unresolved', name: miss.name, miss };
}

/** Decides what becomes of each tag, once for each role however often it occurs. */
export class Decider {
  readonly #decisions = new WeakMap<Tag, Map<Role, Decision>>();

  constructor(
    private readonly resolver: Resolver,
    private readonly record: EditRecord,
  ) {}

  decide(tag: Tag, position: Position): Decision {
    // A default that goes through filters is first read out of its position's escaping, so it is not kept.
    if (tag.fallback !== undefined && tag.filters.length > 0) return this.#decide(tag, position);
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
    const isKey = role === 'key' || (role !== 'value' && !tag.filters.includes('raw'));
    if (isKey && !this.resolver.rules.replaceKeys) {
      return { isReplaced: false, findings: [unresolved({ name, separator, cause: 'key' })] };
    }
    try {
      const resolved = this.resolver.resolve(tag, unescape);
      if (!isMiss(resolved)) return this.#filled(tag, resolved, resolved.misses.map(unresolved));
      const content = this.resolver.rules.emptyUnresolved ? EMPTY : undefined;
      return { content, isReplaced: false, findings: [unresolved(resolved)] };
    } catch (error) {
      return { isReplaced: false, findings: [{ kind: 'error', name, message: expected(error).message }] };
    }
  }

  #inComment(tag: Tag): Decision {
    try {
      const resolved = this.resolver.resolve({ ...tag, fallback: undefined });
      return isMiss(resolved) || resolved.secrets.length > 0 ? STAYS : this.#filled(tag, resolved, []);
    } catch (error) {
      expected(error);
      return STAYS;
    }
  }

  #filled(tag: Tag, { value, isCast, asTyped, secrets, origins }: Resolved, findings: readonly Finding[]): Decision {
    const isRaw = tag.filters.includes('raw');
    const insert = asTyped && !isRaw ? textOf(value) : insertOf(value, isCast, isRaw);
    this.record.supplied(tag.name, origins);
    if (secrets.length > 0) this.record.addSecretForms([...secrets, textOf(value)]);
    return { content: { insert, secrets }, isReplaced: true, findings };
  }
}
