import type { Insert, Parts, Written } from '../../formats/parts.js';
import type { Slot } from '../../formats/slot.js';
import type { Warning } from '../../values/codes.js';
import { Failure } from '../../values/failure.js';
import { countItem } from '../../values/heap.js';
import { applyEdits, type Edit, type Span } from '../../values/span.js';

/** Whether a file's encoding has every character of a text. */
export type CanEncode = (text: string) => boolean;

/** A placeholder's default as it was typed. It is already in the file's escaping, so it counts as the slot's own text. */
export interface TypedDefault {
  readonly kind: 'default';
  readonly text: string;
}

/** What takes the place of a span in a slot. */
export type Content = Insert | TypedDefault;

export interface Filling<Kind extends Content = Content> extends Span {
  readonly content: Kind;
}

export interface SlotEdit extends Edit {
  /** The value that it writes. There is none for a change to the slot's own text, such as new quotes. */
  readonly writes: Insert | undefined;
  /** Set if it is part of a new entry or item. */
  readonly isAddition?: boolean;
}

export function shifted(edit: SlotEdit, by: number): SlotEdit {
  return { start: edit.start + by, end: edit.end + by, content: edit.content, writes: edit.writes };
}

/** The edit for a value that is right already. It changes nothing, but a diff hides it if it is a secret, and no other input may change it. */
export function unchanged(text: string, { start, end }: Span, writes: Insert): SlotEdit {
  return { start, end, content: text.slice(start, end), writes };
}

/** The text of a stretch after the edits inside it. */
export function editedText(text: string, { start, end }: Span, edits: readonly SlotEdit[]): string {
  return applyEdits(
    text.slice(start, end),
    edits.map((edit) => shifted(edit, -start)),
  );
}

export interface WrittenSlot {
  readonly edits: readonly SlotEdit[];
  readonly warning: Warning | undefined;
  /** Each form in which a secret was written. */
  readonly secretForms: readonly string[];
}

/** The one way from a slot to its new text. Throws a Failure if the slot cannot hold what it is given. */
export function writeSlot(text: string, slot: Slot, fillings: readonly Filling[], canEncode: CanEncode): WrittenSlot {
  const inserted = fillings.filter((filling): filling is Filling<Insert> => filling.content.kind === 'value');
  const parts = partsOf(text, slot, fillings);
  const isAllVerbatim = inserted.length === fillings.length && parts.inserts.every(({ isVerbatim }) => isVerbatim);
  const written = isAllVerbatim ? undefined : writeWithin(canEncode, slot, parts);
  const edits = editsOf(text, slot, inserted, written);
  const lacking = edits.find(({ content, writes }) => writes !== undefined && !canEncode(content));
  if (lacking !== undefined) throw unencodable(lacking.content);
  return {
    edits,
    warning: written?.warning ?? nullWarning(slot, parts, written),
    secretForms: secretFormsOf(inserted, written),
  };
}

/** The warning about a null that is written as the text "null". */
function nullWarning({ position }: Slot, { inserts }: Parts, written: Written | undefined): Warning | undefined {
  const hasNull = inserts.some(({ value, isVerbatim }) => value === null && !isVerbatim);
  const isText = written?.leafForm === undefined && position.role !== 'comment';
  return hasNull && isText ? { code: 'null-in-text' } : undefined;
}

function partsOf(text: string, { start, end, position }: Slot, fillings: readonly Filling[]): Parts {
  const quotes = position.quotes ?? 0;
  const own: string[] = [];
  const inserts: Insert[] = [];
  let pending = '';
  let copied = start + quotes;
  for (const filling of fillings) {
    countItem();
    const { content } = filling;
    pending += text.slice(copied, filling.start);
    copied = filling.end;
    if (content.kind === 'default') {
      pending += content.text;
    } else {
      own.push(pending);
      inserts.push(content);
      pending = '';
    }
  }
  own.push(pending + text.slice(copied, end - quotes));
  const isAlone = fillings.length === 1 && fillings[0]?.start === start + quotes && copied === end - quotes;
  return { own, inserts, isDefault: isAlone && inserts.length === 0, asciiOnly: false };
}

/** Uses the format's escapes for what the encoding lacks. */
function writeWithin(canEncode: CanEncode, { position }: Slot, parts: Parts): Written {
  const written = position.write(parts);
  const fits = written.forms.every((form, index) => parts.inserts[index]?.isVerbatim || canEncode(form));
  return fits ? written : position.write({ ...parts, asciiOnly: true });
}

/** An edit for each insert, and one for each piece of own text that the writer changed. All else is never rebuilt. */
function editsOf(
  text: string,
  slot: Span,
  inserted: readonly Filling<Insert>[],
  written: Written | undefined,
): SlotEdit[] {
  const edits: SlotEdit[] = [];
  let from = slot.start;
  for (let index = 0; index <= inserted.length; index++) {
    countItem();
    const filling = index < inserted.length ? inserted[index] : undefined;
    const to = filling?.start ?? slot.end;
    const own = written?.own[index];
    if (own !== undefined && own !== text.slice(from, to)) edits.push(narrowed(text, from, to, own));
    if (filling === undefined) break;
    const form = written?.forms[index] ?? filling.content.text;
    from = filling.end;
    if (form !== text.slice(to, from)) edits.push({ start: to, end: from, content: form, writes: filling.content });
  }
  return edits;
}

/** Leaves out of an edit the characters at its ends that stay as they are. */
function narrowed(text: string, start: number, end: number, content: string): SlotEdit {
  const stays = (inText: number, inContent: number): boolean =>
    text.charCodeAt(inText) === content.charCodeAt(inContent) && !isSurrogate(text.charCodeAt(inText));
  const shorter = Math.min(end - start, content.length);
  let lead = 0;
  while (lead < shorter && stays(start + lead, lead)) lead++;
  let trail = 0;
  while (lead + trail < shorter && stays(end - trail - 1, content.length - trail - 1)) trail++;
  return {
    start: start + lead,
    end: end - trail,
    content: content.slice(lead, content.length - trail),
    writes: undefined,
  };
}

function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

function secretFormsOf(inserted: readonly Filling<Insert>[], written: Written | undefined): string[] {
  const forms: string[] = [];
  inserted.forEach(({ content: { secrets } }, index) => {
    if (secrets.length === 0 || written === undefined) return;
    forms.push(written.forms[index] ?? '');
    if (written.leafForm !== undefined) for (const leaf of secrets) forms.push(written.leafForm(leaf));
  });
  return forms;
}

export function unencodable(text: string): Failure {
  return new Failure(
    'encoding',
    text.isWellFormed()
      ? "The value has a character that the file's encoding lacks, or the file is not UTF-8 and its encoding is unknown. " +
          'Set the encoding input, or save the file as UTF-8.'
      : 'The value holds an unpaired surrogate, which no encoding can write. Correct the value.',
  );
}
