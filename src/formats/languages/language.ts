// What the scanner for source code needs to know of a language. `languages.ts` has a row for each.

/** How a value is written in one kind of string. */
export interface Escapes {
  /** Matches in a value, or across its end, if the value would not read back as it is. */
  readonly misread: RegExp;
  /** What is escaped in such a value. Without it, the string cannot hold the value. */
  readonly special?: RegExp;
  readonly escape?: (character: string) => string;
  /** Set if the language keeps an escape that it does not know, but prints its line in a warning. */
  readonly warnsOfUnknown?: boolean;
  /** Reads the escapes in a string's text. */
  readonly read?: (source: string) => string;
  /** Writes a character that the file's encoding lacks. */
  readonly numeric?: (character: string) => string;
}

/** The inside of one string. Patterns are given as their sources. */
export interface StringSyntax {
  readonly close: string;
  /** Text that neither closes the string nor starts an interpolation, such as an escape or a doubled quote. */
  readonly skips?: string;
  /** What starts code inside the string. It ends in the bracket whose partner ends that code. */
  readonly interpolation?: string;
  /** Matches text that ends in a variable or a part of one, which a value must not lengthen. */
  readonly openVariable?: RegExp;
  /** An opening bracket that nests, so that the next `close` is its partner. */
  readonly nests?: string;
  readonly isMultiline?: boolean;
  /** Set if its text starts on the next line, as a here-document's does. */
  readonly startsBelow?: boolean;
  /** Matches a value that the string would not keep whole, after the text before it and a NUL. No escape helps. */
  readonly loses?: RegExp;
  readonly escapes: Escapes;
}

/** A kind of token that hides quotes. */
export type TokenRule = { readonly open: RegExp } & (
  | {
      readonly type: 'string';
      /** Is given the text that `open` matched. */
      readonly syntax: (opener: string) => StringSyntax;
      /** Set if what `open` matches may also be an operator. */
      readonly isGuess?: boolean;
    }
  | {
      readonly type: 'comment';
      /** A line comment has none. */
      readonly close?: string;
      readonly nests?: boolean;
      /** Other texts that end the comment. A value must not hold them. */
      readonly endings?: readonly string[];
    }
  /** Code whose quotes open nothing, or HTML between two stretches of code. `open` matches all of it. */
  | { readonly type: 'code' | 'markup' }
);

export interface Language {
  /** The part of the language's specification that the row follows. */
  readonly spec: string;
  /** Of several rules that match at one offset, the first applies. */
  readonly tokens: readonly TokenRule[];
  /** Where code starts in a file, if not at its first character. What precedes it is HTML. */
  readonly codeStart?: (text: string) => number;
}

/** The source of a pattern that matches a text as it is. */
export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/-]/g, '\\$&');
}
