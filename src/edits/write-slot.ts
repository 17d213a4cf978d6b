import type { Content } from '../formats/parts.js';
import { InfillError } from '../values/error.js';
import type { Position } from '../formats/slot.js';
import { textOf } from '../values/serialize.js';

/** Whether a file's encoding has every character of a text. */
export type Charset = (text: string) => boolean;

export function unencodable(text: string): InfillError {
  return new InfillError(
    text.isWellFormed()
      ? "The value has a character that the file's encoding lacks, or the file is not UTF-8 and its encoding is unknown. " +
          'Name it with the encoding input, or save the file as UTF-8.'
      : 'The value holds an unpaired surrogate, which no encoding can write. Correct the value.',
  );
}

/** Writes a slot, with the format's escapes for what the encoding lacks, and collects the forms of its secrets. */
export function writeSlot(content: Content, position: Position, holds: Charset, secretForms: Set<string>): string {
  let written = position.write(content);
  if (!content.forms.every(holds)) {
    content.ascii = true;
    written = position.write(content);
    const lacking = content.forms.find((form) => !holds(form));
    if (lacking !== undefined) throw unencodable(lacking);
  }
  content.inserts.forEach(({ value, secrets }, index) => {
    if (secrets.length === 0) return;
    for (const form of [content.forms[index] ?? textOf(value), ...content.leafForms]) secretForms.add(form);
  });
  return written;
}
