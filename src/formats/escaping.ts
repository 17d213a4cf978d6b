/**
 * How far the escaping of a file's values reaches. Each depth includes those before it. For a reader that lies
 * deeper, a value is written as it is, because people may have escaped it by hand, and is a warning if it would be misread.
 * - `none`: values are pasted and not checked, as in prose.
 * - `checked`: they are pasted and checked.
 * - `format`: they are escaped for the file's format.
 * - `reader`: also for a program that reads them after the format has, such as Compose or the kubelet.
 * - `embedded`: also for a file inside the file, such as a ConfigMap's "app.json".
 */
const DEPTHS = ['none', 'checked', 'format', 'reader', 'embedded'] as const;

export type Depth = (typeof DEPTHS)[number];

/** How values are written in one file. Its `Identity` decides that. */
export interface Escaping {
  readonly depth: Depth;
  /**
   * How people write templates of this kind of file.
   * - `typed`: for the format's writers, which add the quotes.
   * - `quoted-by-hand`: with `tojson` or `shellquote`, because values are pasted without `strict`.
   * - `as-text`: that too, and with placeholders anywhere, in keys and comments as well.
   */
  readonly templates: 'typed' | 'quoted-by-hand' | 'as-text';
}

interface HasEscaping {
  readonly escaping: Escaping;
}

export function escapes({ escaping }: HasEscaping, depth: Depth): boolean {
  return DEPTHS.indexOf(escaping.depth) >= DEPTHS.indexOf(depth);
}

export function fillsAnywhere({ escaping }: HasEscaping): boolean {
  return escaping.templates === 'as-text';
}

/** The same file, with escaping that reaches at least to a depth. */
export function escapedTo<File extends HasEscaping>(depth: Depth, file: File): File {
  return escapes(file, depth) ? file : { ...file, escaping: { ...file.escaping, depth } };
}
