// The places where a name speaks of its variable, and is no placeholder for the value.

import { entryOf, type FormatName } from '../../formats/index.js';
import { lineAfter, lineBefore, type Span } from '../../values/span.js';

interface Mention {
  readonly example: string;
  /** Tested on the text before and after the name, on its line. */
  readonly before?: RegExp;
  readonly after?: RegExp;
  readonly appliesTo?: (format: FormatName) => boolean;
}

const VALUE_ENDS = /^(?:["'`]|\s*(?:$|[,;}\]]|\s#))/;

const MENTIONS: readonly Mention[] = [
  { example: '$NAME and ${NAME}', before: /\$\{?$/ },
  { example: 'NAME=', after: /^=/ },
  { example: 'name: NAME', before: /(?<![\w-])(?:[Nn]ame|[Kk]ey)["']?\s*:\s*["'`]?$/, after: VALUE_ENDS },
  { example: 'key="NAME"', before: /[\s:](?:[Nn]ame|[Kk]ey)=["']$/, after: /^["']/ },
  { example: '<key>NAME</key>', before: /<(?:name|key)>$/, after: /^</ },
  {
    example: 'name = "NAME"',
    before: /(?:^|[\s{,])(?:[Nn]ame|[Kk]ey)\s*=\s*["']?$/,
    after: VALUE_ENDS,
    appliesTo: (format) => entryOf(format).loadOutliner !== undefined,
  },
  {
    example: 'env["NAME"]',
    before: /(?:[\w)\]]|\?\.)\[\s*["'`]$/,
    after: /^["'`]\s*\]/,
    appliesTo: (format) => entryOf(format).isSourceCode === true,
  },
];

/** So many characters on each side of a name are looked at. */
const REACH = 48;

export function isMention(text: string, { start, end }: Span, format: FormatName): boolean {
  const before = lineBefore(text, start, REACH);
  const after = lineAfter(text, end, REACH);
  return MENTIONS.some(
    (mention) =>
      (mention.after?.test(after) ?? true) &&
      (mention.before?.test(before) ?? true) &&
      (mention.appliesTo?.(format) ?? true),
  );
}
