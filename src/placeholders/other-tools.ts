import { occurrences, type Span } from '../values/span.js';
import type { Delimiters } from './delimiters.js';

/** The text between two delimiters, which as a whole is no name that is set. */
export interface TagText {
  /** The text with its padding. */
  readonly inner: string;
  readonly text: string;
  readonly pair: Delimiters;
  /** Whether a name is set to a scalar, so that a default after it makes sense. */
  readonly hasScalar: (name: string) => boolean;
}

/** What is known of the file in which a placeholder stands. */
export interface Surroundings {
  readonly text: string;
  /** Set if its name says nothing of how values are written in it. */
  readonly isText: boolean;
  readonly isCompose: boolean;
}

interface OtherTag {
  readonly reason: string;
  /** Recognises the tag by its text. */
  readonly isText?: (candidate: TagText) => boolean;
  /** Recognises the tag by the text around it. */
  readonly isAt?: (placeholder: Span, file: Surroundings) => boolean;
}

/** What would pass for a placeholder, but is another tool's text. It is neither filled nor reported. */
const OTHER_TAGS: readonly OtherTag[] = [
  {
    reason: "The keywords of Helm's and Go's templates.",
    isText: ({ text, pair }) => pair.start !== '<<' && (text === 'end' || text === 'else'),
  },
  {
    reason: "The shell's here-document, as in cat <<EOF >> file.",
    isText: ({ inner, pair }) => pair.start === '<<' && /^\s*(?:EO[A-Z]{1,3}|END)\s*$|^[A-Z_]+\s+$/.test(inner),
  },
  {
    reason: "The shell's positional parameters: ${1} and ${1:-test}.",
    isText: ({ text, pair, hasScalar }) =>
      pair.start === '${' && /^\d\d?(?:$|:?[-=?+])/.test(text) && !hasScalar(String(parseInt(text, 10))),
  },
  {
    reason: "CloudFormation's dynamic references.",
    isText: ({ text, pair }) => pair.start === '{{' && text.startsWith('resolve:'),
  },
  {
    reason: "CloudFormation's pseudo parameters, such as ${AWS::Region}.",
    isText: ({ text }) => /^AWS::\w+$/.test(text),
  },
  {
    reason: "Systems Manager's parameters and variables.",
    isText: ({ text, hasScalar }) =>
      /^(?:ssm(?:-secure)?:.|(?:automation|global):[A-Z][A-Z_]*$)/.test(text) &&
      !hasScalar(text.slice(0, text.indexOf(':'))),
  },
  {
    reason: "A name whose brackets do not pair is a slice that was cut at its colon, as in Jinja's title[:50].",
    isText: ({ text, hasScalar }) => {
      const name = /^[^:|]*[[\]][^:|]*/.exec(text)?.[0].trim();
      return name !== undefined && occurrences(name, '[') !== occurrences(name, ']') && !hasScalar(name);
    },
  },
  {
    reason: 'JSX\'s object in a tag of MDX, Astro and the like: style={{color: "red"}}.',
    isAt: ({ start, end }, { text, isText }) =>
      isText &&
      text.startsWith('={{', start - 1) &&
      isInTag(text, start) &&
      (/\b(?:style|sx|css)=$/.test(text.slice(Math.max(start - 7, 0), start))
        ? /:/
        : /^\{\{\s*\w+: *["'`{[]|^\{\{\s*\w+: /
      ).test(text.slice(start, end)),
  },
  {
    reason: "Compose's own escape: $${X} leaves ${X} for the container.",
    isAt: ({ start }, { text, isCompose }) => isCompose && text[start] === '$' && dollarsBefore(text, start) % 2 === 1,
  },
];

function isInTag(text: string, at: number): boolean {
  const before = text.slice(Math.max(at - 1024, 0), at).replaceAll('=>', '');
  return /<[A-Za-z][\w.]*\s/.test(before.slice(before.lastIndexOf('>') + 1));
}

function dollarsBefore(text: string, at: number): number {
  let first = at;
  while (text[first - 1] === '$') first--;
  return at - first;
}

export function isOtherToolsText(candidate: TagText): boolean {
  return OTHER_TAGS.some(({ isText }) => isText?.(candidate));
}

export function isOtherToolsPlace(placeholder: Span, file: Surroundings): boolean {
  return OTHER_TAGS.some(({ isAt }) => isAt?.(placeholder, file));
}

/** After a `$`, these start an expression of GitHub's, even if such a name is set. */
export const GITHUB_CONTEXT =
  /^(?:github|env|vars|jobs?|steps|runner|secrets|strategy|matrix|needs|inputs)(?:$|[.[\s])/;
