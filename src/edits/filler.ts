import { Content, MARK, VALUE, VERBATIM, type Insert } from '../formats/parts.js';
import { expected, InfillError } from '../values/error.js';
import type { Position, Slot } from '../formats/slot.js';
import { isMiss } from './lookup.js';
import type { Resolver } from './resolver.js';
import type { Placeholder, Span } from '../placeholders/scanner.js';
import { textOf } from '../values/serialize.js';
import type { Tag } from '../placeholders/tag.js';
import type { Finding, EditRecord } from './record.js';
import { unencodable, writeSlot, type Charset } from './write-slot.js';

export interface Edit extends Span {
  readonly content: string;
}

/** A text, or one piece of a stream, and what is known of its file. */
export interface Template {
  readonly text: string;
  readonly placeholders: readonly Placeholder<Tag>[];
  readonly slots: Iterable<Slot>;
  readonly holds: Charset;
  /** Where the text starts in its file. */
  readonly offset: number;
}

/** What a tag comes to in one position. It is decided once, however often the tag occurs there. */
interface Decision {
  /** A value to escape, a default as typed, raw text, or nothing if the placeholder stays. */
  readonly fill?: { readonly insert: Insert } | { readonly source: string } | { readonly raw: string };
  readonly replaced: boolean;
  readonly findings: readonly Finding[];
  /** What was written when the tag was alone in its slot, if that holds in any encoding. */
  alone?: string;
}

const STAYS: Decision = { replaced: false, findings: [] };
const EMPTY: Decision['fill'] = { insert: { value: '', isCast: true, secrets: [] } };
/** Some positions are made for a single slot, and remembering those would only cost memory. */
const MAX_POSITIONS = 16;

/** Turns placeholders into edits, and notes the rest in the record. */
export class Filler {
  readonly #decisions = new WeakMap<Tag, Map<Position, Decision>>();

  constructor(
    readonly resolver: Resolver,
    private readonly record: EditRecord,
  ) {}

  /** The edits, in order. The text is never rebuilt, so all other bytes can be copied. */
  *edits(template: Template): Generator<Edit, void, undefined> {
    const { placeholders } = template;
    const slots = template.slots[Symbol.iterator]();
    let slot: Slot | undefined;
    for (let index = 0, first = placeholders[0]; first !== undefined; first = placeholders[index]) {
      while (slot === undefined || slot.end <= first.start) slot = nextSlot(slots);
      const { position } = slot;
      const from = index++;
      if (position.role === 'foreign' || first.end > slot.end) continue;
      if (first.start < slot.start) {
        this.#fail(template, first, UNPLACED);
        continue;
      }
      if (!position.separate) while ((placeholders[index]?.end ?? Infinity) <= slot.end) index++;
      this.record.seen += index - from;
      const span = position.separate ? first : slot;
      const isAlone = span.end - span.start - 2 * (position.quotes ?? 0) === first.end - first.start;
      const decision = isAlone ? this.#decide(first.tag, position) : undefined;
      if (decision?.alone !== undefined) {
        this.record.replaced++;
        yield { start: span.start, end: span.end, content: decision.alone };
        continue;
      }
      const edit = this.#fillSlot(template, span, position, placeholders.slice(from, index), decision);
      if (edit !== undefined) yield edit;
    }
  }

  #fillSlot(
    template: Template,
    span: Span,
    position: Position,
    placeholders: readonly Placeholder<Tag>[],
    alone: Decision | undefined,
  ): Edit | undefined {
    const { text, holds, offset } = template;
    const quotes = position.quotes ?? 0;
    const inserts: Insert[] = [];
    const verbatim: string[] = [];
    const filled: Placeholder<Tag>[] = [];
    let skeleton = '';
    let copied = span.start + quotes;
    let replaced = 0;
    let hasDefault = false;
    let unheld: string | undefined;
    for (const placeholder of placeholders) {
      const { start, end, tag } = placeholder;
      const decision = alone ?? this.#decide(tag, position);
      const { fill } = decision;
      for (const finding of decision.findings) this.record.note(offset + start, finding);
      if (decision.replaced) replaced++;
      if (fill !== undefined) filled.push(placeholder);
      skeleton += text.slice(copied, start);
      copied = end;
      if (fill === undefined || 'raw' in fill) {
        skeleton += VERBATIM;
        verbatim.push(fill?.raw ?? text.slice(start, end));
        if (fill !== undefined && !holds(fill.raw)) unheld = fill.raw;
      } else if ('source' in fill) {
        skeleton += fill.source;
        hasDefault = true;
      } else {
        skeleton += VALUE;
        inserts.push(fill.insert);
      }
    }
    const [first] = filled;
    if (first === undefined) return undefined;
    const source = text.slice(span.start, span.end);
    const content = new Content(
      skeleton + text.slice(copied, span.end - quotes),
      inserts,
      verbatim,
      hasDefault && alone !== undefined,
    );
    let written: string;
    try {
      if (unheld !== undefined) throw unencodable(unheld);
      if (MARK.test(source)) throw NONCHARACTER;
      written =
        inserts.length > 0 || hasDefault
          ? writeSlot(content, position, holds, this.record.secretForms)
          : source.slice(0, quotes) + content.render() + source.slice(source.length - quotes);
    } catch (error) {
      this.#fail(template, first, expected(error), filled);
      return undefined;
    }
    this.record.replaced += replaced;
    if (content.warning !== undefined) {
      this.record.note(offset + first.start, { kind: 'warning', name: namesOf(filled), message: content.warning });
    } else if (alone?.findings.length === 0 && !content.ascii && written !== source && /^[\0-\x7F]*$/.test(written)) {
      alone.alone = written;
    }
    return written === source ? undefined : narrow(text, span, first.start, filled.at(-1)?.end ?? span.end, written);
  }

  #fail(
    template: Template,
    at: Placeholder<Tag>,
    error: InfillError,
    culprits: readonly Placeholder<Tag>[] = [at],
  ): void {
    this.record.note(template.offset + at.start, { kind: 'error', name: namesOf(culprits), message: error.message });
  }

  #decide(tag: Tag, position: Position): Decision {
    let byPosition = this.#decisions.get(tag);
    if (byPosition === undefined) this.#decisions.set(tag, (byPosition = new Map<Position, Decision>()));
    let decision = byPosition.get(position);
    if (decision === undefined) {
      decision = this.#decideAnew(tag, position);
      if (byPosition.size < MAX_POSITIONS) byPosition.set(position, decision);
    }
    return decision;
  }

  #decideAnew(tag: Tag, { role, unescape }: Position): Decision {
    const { name, separator } = tag;
    const { replaceKeys, emptyUnresolved } = this.resolver.rules;
    const isRaw = tag.filters.includes('raw');
    if (tag.ignored) return STAYS;
    if (!replaceKeys && (role === 'key' || (role === 'markup' && !isRaw))) {
      return { replaced: false, findings: [{ kind: 'unresolved', name, miss: { name, separator, cause: 'key' } }] };
    }
    let resolved;
    try {
      resolved = this.resolver.resolve(role === 'comment' ? { ...tag, fallback: undefined } : tag, unescape);
    } catch (error) {
      const { message } = expected(error);
      return role === 'comment' ? STAYS : { replaced: false, findings: [{ kind: 'error', name, message }] };
    }
    if (role === 'comment' && (isMiss(resolved) || resolved.secrets.length > 0)) return STAYS;
    if (isMiss(resolved)) {
      return {
        fill: emptyUnresolved ? EMPTY : undefined,
        replaced: false,
        findings: [{ kind: 'unresolved', name, miss: resolved }],
      };
    }

    const { value, secrets, origins, misses } = resolved;
    this.record.supplied(name, origins);
    if (secrets.length > 0) for (const form of [...secrets, textOf(value)]) this.record.secretForms.add(form);
    return {
      fill: isRaw ? { raw: textOf(value) } : resolved.asTyped ? { source: textOf(value) } : { insert: resolved },
      replaced: true,
      findings: role === 'comment' ? [] : misses.map((miss) => ({ kind: 'unresolved', name: miss.name, miss })),
    };
  }
}

const UNPLACED = new InfillError(
  'No value can stand at this place in the file. Move the placeholder, or set format to text.',
);
const NONCHARACTER = new InfillError(
  'The text around it holds U+FDD0 or U+FDD1, which are not characters. Remove them.',
);
/** Follows a format's last slot. */
const NO_SLOT: Slot = {
  start: Infinity,
  end: Infinity,
  position: { role: 'value', write: (content) => content.render() },
};

function nextSlot(slots: Iterator<Slot>): Slot {
  const next = slots.next();
  return next.done ? NO_SLOT : next.value;
}

function namesOf(placeholders: readonly Placeholder<Tag>[]): string {
  return [...new Set(placeholders.slice(0, 5).map(({ tag }) => tag.name))].join(', ');
}

/** Leaves out of an edit the text before and after the placeholders, if the quoting kept it. */
function narrow(text: string, span: Span, start: number, end: number, written: string): Edit {
  const lead = start - span.start;
  const trail = span.end - end;
  const keeps =
    lead + trail <= written.length &&
    written.startsWith(text.slice(span.start, start)) &&
    written.endsWith(text.slice(end, span.end));
  return keeps
    ? { start, end, content: written.slice(lead, written.length - trail) }
    : { start: span.start, end: span.end, content: written };
}

export function applyEdits(text: string, edits: Iterable<Edit>): string {
  let result = '';
  let copied = 0;
  for (const { start, end, content } of edits) {
    result += text.slice(copied, start) + content;
    copied = end;
  }
  return result + text.slice(copied);
}
