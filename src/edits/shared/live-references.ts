// An old value may hold references, as "${base}.1" does. A writer would escape those, so what a filter makes of such a
// value is written around them, and each keeps its spelling.

import { type Insert, insertOf, joined } from '../../formats/parts.js';
import { oldReaderOf, type Position } from '../../formats/slot.js';
import type { Warning } from '../../values/codes.js';
import { unlessFailing } from '../../values/failure.js';
import { occurrences } from '../../values/span.js';
import type { Content } from './write-slot.js';

/** Two levels of brackets, on one line. */
const BRACES = /\{(?:[^{}\r\n]|\{[^{}\r\n]*\})*\}/.source;
const PARENTHESES = /\((?:[^()\r\n]|\([^()\r\n]*\))*\)/.source;

/** How strings spell their references. An escape is matched too, so that its sign opens none. */
const REFERENCE_OR_ESCAPE = new RegExp(
  [
    `[$#%]${BRACES}`, // shells, JavaScript, Kotlin, Ruby, Terraform
    `[$\\\\]${PARENTHESES}`, // shells, Kubernetes, Swift
    /(?:\$|#[$@]+)(?:[A-Za-z_]\w*(?:(?:\.|->|:)[A-Za-z_]\w*|\[\w+\])*|[\d@*?])/.source, // shells, Groovy, PHP, Ruby
    /(?<escape>\\.|`\$|\$\$|%%|\{\{)/.source,
    BRACES, // Python, C#, PHP
    /`[^`\r\n]*`/.source, // a shell's command
  ].join('|'),
  'g',
);

/** This ends a `$name` in every language. Kept beside the name, it spares that the braces which a writer would add. */
const SEPARATOR = /^(?:\/|-(?!>)|[.:]\d)/;

/** What starts a reference, or is left of one. */
const OPENER = /[$#%]\{|\$[\w(]|\{[\w$]/g;

/** Whether a position would write a text otherwise as a value than as the file's own text. */
function isLive(spelling: string, read: string, { write }: Position): boolean {
  const written = (own: string, value: string): string | undefined =>
    unlessFailing(() =>
      joined(write({ own: [`x${own}`, ''], inserts: [insertOf(value, true)], isDefault: false, asciiOnly: false })),
    );
  return written(spelling, '-x') !== written('', `${read}-x`);
}

interface Reference {
  readonly spelling: string;
  /** As it stands in the text that the filters get. */
  readonly read: string;
}

function liveReferencesIn(source: string, position: Position): Reference[] {
  return [...source.matchAll(REFERENCE_OR_ESCAPE)]
    .filter(({ groups }) => groups?.escape === undefined)
    .map(([spelling]) => ({ spelling, read: oldReaderOf(position)(spelling) }))
    .filter(({ spelling, read }) => isLive(spelling, read, position));
}

/** In `$name.jar` only some languages count the `.jar`, so a filter may change that. */
function formsOf(reference: Reference): Reference[] {
  const name = /^\$\w+/.exec(reference.spelling)?.[0];
  return name === undefined ? [reference] : [reference, { spelling: name, read: name }];
}

export interface KeptReferences {
  readonly contents: readonly Content[];
  /** Set if a filter has changed a reference, or the same text is also there as no reference. */
  readonly warning?: Warning;
}

/** What to write for a value that filters have made of an old one. `source` is that old value as the file spells it. */
export function keepingReferences(value: Insert, source: string, position: Position): KeptReferences {
  const references = value.isVerbatim || typeof value.value !== 'string' ? [] : liveReferencesIn(source, position);
  if (references.length === 0) return { contents: [value] };

  const contents: Content[] = [];
  const addValue = (text: string): void => {
    if (text !== '') contents.push({ ...value, value: text, text, isCast: true, unquoted: undefined });
  };
  let rest = value.text;
  for (const reference of references) {
    const form = formsOf(reference).find(({ read }) => rest.includes(read));
    if (form === undefined) continue;
    const at = rest.indexOf(form.read);
    addValue(rest.slice(0, at));
    rest = rest.slice(at + form.read.length);
    const separator = SEPARATOR.exec(rest)?.[0] ?? '';
    contents.push({ kind: 'default', text: form.spelling + separator });
    rest = rest.slice(separator.length);
  }
  addValue(rest);

  const openersIn = (text: string): number => text.match(OPENER)?.length ?? 0;
  const old = value.unfiltered ?? '';
  const escapedBefore = openersIn(old) - openersIn(references.map(({ read }) => read).join(' '));
  const escapedNow = openersIn(contents.map(({ kind, text }) => (kind === 'value' ? text : '')).join(' '));
  const hasTwin = ({ read }: Reference): boolean =>
    occurrences(old, read) > references.filter((other) => other.read.includes(read)).length;
  const isUnsure = value.isEncoded === true || escapedNow > escapedBefore || references.some(hasTwin);
  const keepsAny = contents.some(({ kind }) => kind === 'default');
  return { contents: keepsAny ? contents : [value], warning: isUnsure ? { code: 'reference-lost' } : undefined };
}
