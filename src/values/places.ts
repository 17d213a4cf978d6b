export interface LineAndColumn {
  readonly line: number;
  readonly column: number;
}

/** Counts a surrogate pair as one character. */
export function countCharacters(text: string): number {
  if (!/[\uD800-\uDBFF]/.test(text)) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1) count++;
  return count;
}

/** Keeps the line and column while a text passes in pieces. */
export class Cursor {
  #line = 1;
  #column = 1;
  #afterReturn = false;

  constructor(private readonly width: (text: string) => number = countCharacters) {}

  get place(): LineAndColumn {
    return { line: this.#line, column: this.#column };
  }

  /** Passes a piece, and gives the places of some spans in it, which are in order. The end of the last piece is not read. */
  passAll(piece: string, spans: readonly { readonly start: number }[], isLast: boolean): LineAndColumn[] {
    let passed = 0;
    const places = spans.map(({ start }) => {
      this.pass(piece.slice(passed, start));
      passed = start;
      return this.place;
    });
    if (!isLast) this.pass(piece.slice(passed));
    return places;
  }

  pass(text: string): void {
    if (text === '') return;
    const lineEnd = /\r\n?|\n/g;
    let lineStart = this.#afterReturn && text.startsWith('\n') ? 1 : 0;
    for (lineEnd.lastIndex = lineStart; lineEnd.test(text); lineStart = lineEnd.lastIndex) {
      this.#line++;
      this.#column = 1;
    }
    this.#column += this.width(text.slice(lineStart));
    this.#afterReturn = text.endsWith('\r');
  }
}

/** Turns ascending offsets into lines and columns, in one pass over a text that comes in pieces. */
export function placesOf(pieces: Iterable<string>, offsets: readonly number[]): LineAndColumn[] {
  const places: LineAndColumn[] = [];
  const cursor = new Cursor();
  let base = 0;
  for (const piece of pieces) {
    let passed = 0;
    for (let next; (next = (offsets[places.length] ?? Infinity) - base) <= piece.length; passed = next) {
      cursor.pass(piece.slice(passed, next));
      places.push(cursor.place);
    }
    if (places.length === offsets.length) break;
    cursor.pass(piece.slice(passed));
    base += piece.length;
  }
  return places;
}

export function placeOf(text: string, offset: number): LineAndColumn | undefined {
  return placesOf([text], [offset])[0];
}
