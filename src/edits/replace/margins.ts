const INDENTATION = /^[ \t]*/;
const INDENTATION_AND_DASHES = /^[ \t]*(?:-[ \t]+)*/;

/** So much of a line's start can be indentation. */
const REACH = 1024;

/** Tells the indentation of the lines in which places lie, while a file passes from its start to its end. */
export class Margins {
  /** The start of the line that has been reached. */
  #front = '';
  #passed = 0;

  constructor(private readonly hasDashItems: boolean) {}

  /** Only what precedes the offset counts. Offsets in one piece must ascend. */
  at(text: string, offset: number): string {
    const stretch = text.slice(this.#passed, offset);
    const start = stretch.lastIndexOf('\n') + 1;
    this.#front = ((start > 0 ? '' : this.#front) + stretch.slice(start, start + REACH)).slice(0, REACH);
    this.#passed = offset;
    return ((this.hasDashItems ? INDENTATION_AND_DASHES : INDENTATION).exec(this.#front)?.[0] ?? '').replaceAll(
      '-',
      ' ',
    );
  }

  /** The next piece starts after this text. */
  pass(text: string): void {
    this.at(text, text.length);
    this.#passed = 0;
  }
}
