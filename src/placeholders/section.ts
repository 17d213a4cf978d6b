// The `section` filter: the notes of one release, out of a changelog.

import { headingsOf, LINK_DEFINITION, type MarkdownHeading } from './markdown.js';

/** Only the front of a title can hold its first two words. */
const TITLE_REACH = 1000;

const isVersion = (word: string | undefined): boolean => /^\d+\.\d/.test(word ?? '');

/** A word without the punctuation around it, or the `v` of a version. */
function plainWord(word: string): string {
  return word
    .toLowerCase()
    .replace(/^[(*_`]+|[)*_`:,.;]+$/g, '')
    .replace(/^v(?=\d)/, '');
}

/** The words of a title, without the brackets and addresses of its links and without HTML's tags. */
function wordsOf({ title }: MarkdownHeading): string[] {
  const text = title.slice(0, TITLE_REACH).replace(/\]\([^)]*\)|\]\[[^\]]*\]|<\/?[a-z][^<>]*>|[[\]]/gi, ' ');
  return text
    .split(/\s+/)
    .map(plainWord)
    .filter((word) => word !== '');
}

/** The body of the section for a word or, with none, for the first version. Undefined if there is no such section. */
export function sectionOf(markdown: string, word: string | undefined): string | undefined {
  const withBreaks = markdown.replace(/^\uFEFF/, '').split(/(?<=\n)/);
  const lines = withBreaks.map((line) => line.replace(/\r?\n$/, ''));
  const headings = headingsOf(lines).map((heading) => ({ ...heading, words: wordsOf(heading) }));
  const isWanted = (each: string | undefined): boolean =>
    word === undefined ? isVersion(each) : each === plainWord(word.replace(/^\[|\]$/g, ''));
  const own = headings.find(({ words }) => isWanted(words[0])) ?? headings.find(({ words }) => isWanted(words[1]));
  if (own === undefined) return undefined;

  // Many changelogs give a patch a lower level than the release before it.
  const next = headings.find(
    ({ start, level, words }) => start > own.start && (level <= own.level || isVersion(words[0])),
  );
  const body = lines.slice(own.end, next?.start);
  const first = body.findIndex((line) => line.trim() !== '');
  const last = body.findLastIndex((line) => line.trim() !== '' && !LINK_DEFINITION.test(line));
  if (last < 0) return '';
  return withBreaks
    .slice(own.end + first, own.end + last + 1)
    .join('')
    .replace(/\r?\n$/, '');
}
