import type { Warning } from '../values/codes.js';
import { type Notation, serialize, textOf } from '../values/serialize.js';
import { Decimal, retype, type Value } from '../values/value.js';

/** A value that goes into a slot. */
export interface Insert {
  readonly kind: 'value';
  readonly value: Value;
  /** The value as part of a longer text. */
  readonly text: string;
  /** Set if its type is settled, so text stays text in a bare position even if it spells a number. */
  readonly isCast: boolean;
  /** Set if it is written as it is: a `raw` value, or a placeholder that stays. */
  readonly isVerbatim: boolean;
  /** The value before `tojson` or `shellquote` quoted it by hand. A bare position writes that, and so quotes only once. */
  readonly unquoted?: Value;
  /** The texts of the secret leaves that went into it. */
  readonly secrets: readonly string[];
  /** The value's text before filters or an inner file's escaping changed it. A diff looks for secrets in that too. */
  readonly unfiltered?: string;
  /** Set if it is the place's old value, unchanged. */
  readonly isOld?: boolean;
  /** If filters have made it of the place's old value: that value. */
  readonly oldText?: string;
  /** Set if the `base64` filter has made it. */
  readonly isBase64?: boolean;
  /** The same for `bump`. */
  readonly isBumped?: boolean;
  /** Set if any filter has encoded it. */
  readonly isEncoded?: boolean;
}

/** What a writer is given. As in a tagged template, `own` has the text before, between and after the inserts. */
export interface Parts {
  /** The slot's own text in the file's escaping, with defaults in place and without its quotes. */
  readonly own: readonly string[];
  readonly inserts: readonly Insert[];
  /** Set if the slot is one default and nothing else. */
  readonly isDefault: boolean;
  /** Set if the file's encoding lacks a character, so every character outside ASCII must be escaped. */
  readonly asciiOnly: boolean;
}

/** A slot's new text, in the same shape: `forms` has each insert as it is written, and `own` all around them. */
export interface Written {
  readonly own: readonly string[];
  readonly forms: readonly string[];
  readonly warning?: Warning;
  /** If the value is written as data and not as a string: how a text inside it is written. */
  readonly leafForm?: (leaf: string) => string;
}

/** A pure function. It throws a Failure if its position cannot hold a value. */
export type Writer = (parts: Parts) => Written;

/** `before` is the end of what is written so far, and `after` the own text up to the next insert. */
export type Escape = (text: string, before: string, after: string) => string;

const LOOK_BEHIND = 64;

export function insertOf(value: Value, isCast: boolean, isVerbatim = false, secrets: readonly string[] = []): Insert {
  return { kind: 'value', value, text: textOf(value), isCast, isVerbatim, secrets };
}

/** The value, if it is all that the slot holds. */
export function onlyValue({ own, inserts }: Parts): Value | undefined {
  const first = inserts[0];
  return inserts.length === 1 && own[0] === '' && own[1] === '' && !first?.isVerbatim ? first?.value : undefined;
}

/** As `onlyValue`, for a position without quotes: text that spells a number or boolean is one. */
export function bareValue(parts: Parts): Value | undefined {
  const only = onlyValue(parts);
  return typeof only === 'string' && !parts.inserts[0]?.isCast ? retype(only) : only;
}

/** For a bare position. Each value that was quoted by hand is as it was before. */
export function unquoted(parts: Parts): Parts {
  if (parts.inserts.every((insert) => insert.unquoted === undefined)) return parts;
  const inserts = parts.inserts.map((insert) =>
    insert.unquoted === undefined ? insert : insertOf(insert.unquoted, true, false, insert.secrets),
  );
  return { ...parts, inserts };
}

/** For a format in which quotes inside longer text are part of that text. */
export function unquotedIfAlone(parts: Parts): Parts {
  return onlyValue(parts) === undefined ? parts : unquoted(parts);
}

/** The default, if it is all that the slot holds. */
export function onlyDefault({ own, isDefault }: Parts): string | undefined {
  return isDefault ? own[0] : undefined;
}

/** Whether a pattern matches in any value that is to be escaped. */
export function anyValueHas({ inserts }: Parts, pattern: RegExp): boolean {
  return inserts.some(({ text, isVerbatim }) => !isVerbatim && pattern.test(text));
}

/** Escapes each value in its place. `own` is given where the slot's own text must change too. */
export function render(parts: Parts, escape: Escape, own: readonly string[] = parts.own): Written {
  let before = '';
  const forms = parts.inserts.map(({ text, isVerbatim }, index) => {
    before = tailOf(before, own[index] ?? '');
    const form = isVerbatim ? text : escape(text, before, own[index + 1] ?? '');
    if (index + 2 < own.length) before = tailOf(before, form);
    return form;
  });
  return { own, forms };
}

function tailOf(earlier: string, later: string): string {
  return (later.length < LOOK_BEHIND ? earlier + later : later).slice(-LOOK_BEHIND);
}

/** Writes each value with no escaping. */
export function paste(parts: Parts, own: readonly string[] = parts.own): Written {
  return { own, forms: parts.inserts.map(({ text }) => text) };
}

/** Puts text, such as quotes, around what is written. */
export function enclose(written: Written, open: string, close: string = open): Written {
  const own = written.own.slice();
  own[0] = open + (own[0] ?? '');
  own[own.length - 1] += close;
  return { own, forms: written.forms, warning: written.warning, leafForm: written.leafForm };
}

export function joined({ own, forms }: Written): string {
  const pieces = [own[0] ?? ''];
  forms.forEach((form, index) => pieces.push(form, own[index + 1] ?? ''));
  return pieces.join('');
}

/** The text by which a writer judges a result. Verbatim text is not its business, and counts as one letter. */
export function preview(parts: Parts, { own, forms }: Written = paste(parts)): string {
  return joined({ own, forms: forms.map((form, index) => (parts.inserts[index]?.isVerbatim ? 'x' : form)) });
}

/** Writes the slot's one value, or its default, as data of its own type. */
export function writeTyped(parts: Parts, value: Value, notation: Notation): Written {
  const text = serialize(value, notation);
  const losesZero = value instanceof Decimal && /\.\d*0$/.test(value.spelling) && !parts.inserts[0]?.isCast;
  const warning: Warning | undefined = losesZero ? { code: 'trailing-zero' } : undefined;
  if (parts.inserts.length === 0) return { own: [text], forms: [], warning };
  if (typeof value === 'string') return { own: [text.charAt(0), text.slice(-1)], forms: [text.slice(1, -1)] };
  return { own: ['', ''], forms: [text], warning, leafForm: (leaf) => notation.string(leaf).slice(1, -1) };
}
