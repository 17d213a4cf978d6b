import type { SlotEdit } from '../../edits/shared/write-slot.js';
import { Cursor } from '../../values/places.js';
import { detached, joinedSpans, type Span, SpanCursor } from '../../values/span.js';
import { HIDDEN } from '../secret-names.js';
import type { Block, Lines } from './blocks.js';
import { changedLines, type Hunk, hunksOf, linesIn, type Secrecy, type Side } from './hunks.js';
import { SecretFinder } from './secret-finder.js';
import { lineShower, type OpenEnds } from './show-line.js';

/** Lines past so many characters are only counted, so that memory stays bounded. */
const ROOM = 1_000_000;

export interface DiffLine {
  readonly marker: '-' | '+';
  /** Before the edits for a `-`, and after them for a `+`. */
  readonly number: number;
  readonly text: string;
}

export interface FileLines {
  readonly template: string;
  readonly target: string;
  readonly lines: readonly DiffLine[];
}

export interface DiffContext {
  /** The text of each secret, used or not. */
  readonly secrets: readonly string[];
  /** The forms in which the run has written secrets so far. */
  readonly secretForms: ReadonlySet<string>;
  /** Whether the text that a secret replaces could be a secret too. A placeholder with no default could not. */
  readonly mayBeSecret: (replaced: string) => boolean;
}

/** The changed lines of a run, made from its edits, with secrets hidden. */
export class Diff {
  readonly files: FileLines[] = [];
  /** How many changed lines there are, with those that `files` has no room for. */
  total = 0;
  #room = ROOM;
  readonly #finder: SecretFinder;

  constructor(private readonly context: DiffContext) {
    this.#finder = new SecretFinder(context.secrets);
  }

  open(): FileDiff {
    return new FileDiff(this.context, this.#finder, this.#room);
  }

  /** Adds the lines of a file whose target changes. */
  keep({ lines, total, room }: FileDiff, template: string, target: string): void {
    if (lines.length > 0) this.files.push({ template, target, lines });
    this.total += total;
    this.#room = room - template.length - target.length;
  }
}

const CLOSED: OpenEnds = { start: false, end: false };

function sideOf({ lines }: Lines): Side {
  return { text: lines.join('').replace(/(?:\r\n?|\n)$/, ''), changed: [], secret: [] };
}

/** The start of a line up to its first `=` or `:`. It is empty if the line has neither. */
function keyOf(text: string, { start, end }: Span): string {
  return /^[^=:]*[=:]/.exec(text.slice(start, end))?.[0] ?? '';
}

/** The changed lines of one file. It takes the edits a piece at a time. */
export class FileDiff {
  readonly lines: DiffLine[] = [];
  total = 0;
  readonly #cursor = new Cursor((text) => text.length);
  /** How many lines the edits so far have added. */
  #added = 0;

  constructor(
    private readonly context: DiffContext,
    private readonly finder: SecretFinder,
    public room: number,
  ) {}

  add(text: string, edits: readonly SlotEdit[], isLast: boolean): void {
    if (edits.length > 0 && this.room > 0) this.finder.catchUpWith(this.context.secretForms);
    let passed = 0;
    for (const hunk of hunksOf(text, edits, this.#secrecy)) {
      this.#cursor.pass(text.slice(passed, hunk.start));
      passed = hunk.start;
      const endsPiece = hunk.end === text.length;
      this.#addHunk(hunk, { start: this.#cursor.place.column > 1, end: endsPiece && !isLast }, endsPiece && isLast);
    }
    if (!isLast) this.#cursor.pass(text.slice(passed));
  }

  /**
   * Adds the lines in which a result differs from the file at its target. That file may hold earlier secrets, which
   * nothing can find. So in a step with secrets, an old line shows only beside a new one of its key that holds none.
   */
  addBlocks(blocks: readonly Block[], written: readonly (Span & { readonly edit: SlotEdit })[]): void {
    this.finder.catchUpWith(this.context.secretForms);
    const secrets = written.filter(({ edit }) => this.#secrecy(edit, '').after);
    for (const { before, after } of blocks) {
      const inside = secrets.map(({ start, end }) => ({ start: start - after.offset, end: end - after.offset }));
      const fresh = sideOf(after);
      fresh.secret.push(...inside.filter(({ start, end }) => end > 0 && start < fresh.text.length));
      const hidden = new SpanCursor(joinedSpans([...fresh.secret, ...this.finder.find(fresh.text)]));
      const keys = linesIn(fresh.text).map((line) => (hidden.touches(line) ? undefined : keyOf(fresh.text, line)));

      const old = sideOf(before);
      const isPaired = before.lines.length === after.lines.length && !keys.includes(undefined);
      const closedKeys = new Set(
        linesIn(fresh.text).flatMap((line, index) => (keys[index] === undefined ? keyOf(fresh.text, line) : [])),
      );
      const openKeys = new Set(keys.filter((key) => key && !closedKeys.has(key)));
      const isOpen = (line: Span, index: number): boolean =>
        openKeys.has(keyOf(old.text, line)) || (isPaired && keys[index] === keyOf(old.text, line));
      if (this.context.secrets.length > 0)
        old.secret.push(...linesIn(old.text).filter((line, index) => !isOpen(line, index)));
      this.#addLines('-', before.number, old, [...before.lines.keys()], CLOSED);
      this.#addLines('+', after.number, fresh, [...after.lines.keys()], CLOSED);
    }
  }

  /** A variable that holds a secret's text is hidden whole, since a filter or its escaping may keep the secret from being found. */
  readonly #secrecy: Secrecy = ({ writes, content }, replaced) => {
    const value = writes?.text ?? content;
    const hasSecret = (text: string | undefined): boolean =>
      text !== undefined && text !== content && this.finder.find(text).length > 0;
    const isDisguised = this.room > 0 && (hasSecret(value) || hasSecret(writes?.unfiltered));
    const after = isDisguised || (writes !== undefined && writes.secrets.length > 0);
    return { before: after && this.context.mayBeSecret(replaced), after };
  };

  #addHunk({ before, after }: Hunk, open: OpenEnds, endsFile: boolean): void {
    const textsOf = ({ text }: Side): string[] => text.split(/\r\n?|\n/);
    const [old, fresh] = [textsOf(before), textsOf(after)];
    const [removed, added] = changedLines(old, fresh);
    const { line } = this.#cursor.place;
    // No line follows a file's last line break.
    const existing = (indexes: readonly number[], texts: readonly string[]): number[] =>
      indexes.filter((index) => !endsFile || index < texts.length - 1 || texts[index] !== '');
    this.#addLines('-', line, before, existing(removed, old), open);
    this.#addLines('+', line + this.#added, after, existing(added, fresh), open);
    this.#added += fresh.length - old.length;
  }

  #addLines(marker: DiffLine['marker'], first: number, side: Side, indexes: readonly number[], open: OpenEnds): void {
    this.total += indexes.length;
    if (this.room <= 0) return;
    const spans = linesIn(side.text);
    const show = lineShower(side, this.finder.find(side.text));
    let previous = '';
    for (const index of indexes) {
      const ends = { start: open.start && index === 0, end: open.end && index === spans.length - 1 };
      const text = show(spans[index] ?? { start: 0, end: 0 }, ends);
      // The later lines of a secret add nothing to its first.
      if (text === HIDDEN && previous.endsWith(HIDDEN)) this.total--;
      else this.lines.push({ marker, number: first + index, text: detached(text) });
      previous = text;
      // Each line also takes its number and some memory.
      if ((this.room -= text.length + 20) <= 0) return;
    }
  }
}
