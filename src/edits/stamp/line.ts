// A line of `stamp`, read into the tokens that a file's text must match.

import { labelled, lineLabel } from '../../inputs/labels.js';
import type { Scanner } from '../../placeholders/scanner.js';
import type { Tag } from '../../placeholders/tag.js';
import { Failure } from '../../values/failure.js';
import type { StepLine } from '../shared/match.js';

/**
 * A placeholder, and what its old value may be.
 * - `quoted`: it is alone in quotes, so the old value is all that those hold.
 * - `word`: it follows a space or `=`, or starts the line. The old value is a string or a word.
 * - `part`: it touches other text. The old value is letters, digits and `. _ - +`.
 */
export interface Hole {
  readonly type: 'quoted' | 'word' | 'part';
  readonly tag: Tag;
  /** Set for a word that is a parameter of a URL, as in `?v={{v}}`. It ends where the next parameter starts. */
  readonly isParameter: boolean;
}

export interface Literal {
  readonly type: 'text';
  readonly text: string;
}

export interface Space {
  readonly type: 'space';
  /** Set if it may match line breaks. */
  readonly wraps: boolean;
}

export type Token = Hole | Literal | Space;

export interface StampLine extends StepLine {
  readonly tokens: readonly Token[];
  /** Set if it begins with `^`. */
  readonly startsLine: boolean;
  /** Set if it ends with `$`. */
  readonly endsLine: boolean;
}

const URL_PARAMETER = /(?:\?|(?<!&)&(?:amp;)?)[\w.-]+=$/;

export function isHole(token: Token | undefined): token is Hole {
  return token !== undefined && 'tag' in token;
}

export function literalsOf({ tokens }: StampLine): string[] {
  return tokens.flatMap((token) => (token.type === 'text' ? token.text : []));
}

function holeType(before: string, after: string): Hole['type'] {
  const previous = before.slice(-1);
  if (/["'`]/.test(previous) && after.startsWith(previous)) return 'quoted';
  return /^[\s=]?$/.test(previous) ? 'word' : 'part';
}

/** The tokens of the text before, between or after placeholders. */
function textTokens(text: string, followsHole: boolean, precedesHole: boolean): Token[] {
  const parts = text.match(/\s+|\S+/g) ?? [];
  return parts.map((part, index): Token => {
    const isBesideHole = (followsHole && index === 0) || (precedesHole && index === parts.length - 1);
    return part.trim() === '' ? { type: 'space', wraps: !isBesideHole } : { type: 'text', text: part };
  });
}

function readLine(typed: string, label: string, scanner: Scanner<Tag>): StampLine {
  const [startsLine, endsLine] = [typed.startsWith('^'), typed.endsWith('$')];
  const text = typed.slice(startsLine ? 1 : 0, endsLine ? -1 : undefined).trim();
  const placeholders = scanner.scan(text).placeholders.filter(({ tag }) => !tag.ignored);
  if (placeholders.length === 0) {
    throw new Failure(
      'bad-input',
      'It has no placeholder, so nothing says which part changes. Write one there, as in VERSION = "{{version}}", and give its value in variables.',
    );
  }

  const tokens: Token[] = [];
  let copied = 0;
  for (const { start, end, tag } of placeholders) {
    if (copied > 0 && start === copied)
      throw new Failure(
        'bad-input',
        'Two placeholders touch, so their old values cannot be told apart. Use one variable for both.',
      );
    tokens.push(...textTokens(text.slice(copied, start), copied > 0, true));
    const before = text.slice(0, start);
    tokens.push({ type: holeType(before, text.slice(end)), tag, isParameter: URL_PARAMETER.test(before) });
    copied = end;
  }
  tokens.push(...textTokens(text.slice(copied), true, false));
  if (!tokens.some(({ type }) => type === 'text')) {
    throw new Failure(
      'bad-input',
      'It has no text to look for. Add the text that stands beside the value, or use template to write a whole file.',
    );
  }
  return { label, typed, tokens, startsLine, endsLine };
}

/** Reads the `stamp` input. No line is a comment. */
export function readStampLines(texts: readonly string[], scanner: Scanner<Tag>): StampLine[] {
  return texts.flatMap((text, which) =>
    text.split(/\r\n?|\n/).flatMap((line, index) => {
      const label = lineLabel('stamp', texts, which, index);
      return line.trim() === '' ? [] : labelled(label, () => readLine(line.trim(), label, scanner));
    }),
  );
}
