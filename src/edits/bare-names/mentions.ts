// The places where a name speaks of its variable, and is no placeholder for the value.

import { entryOf, type FormatName } from '../../formats/index.js';
import { lineAfter, lineBefore, type Span } from '../../values/span.js';

interface Mention {
  readonly example: string;
  /** Tested on the text before and after the name, on its line. */
  readonly before?: RegExp;
  readonly after?: RegExp;
  readonly appliesTo?: (format: FormatName) => boolean;
  /** Set if the name is a key there, which `replace-keys` fills. */
  readonly isKey?: boolean;
}

const isProgramCode = (format: FormatName): boolean => entryOf(format).isProgramCode === true;

const VALUE_ENDS = /^(?:["'`]|\s*(?:$|[,;}\]]|\s#))/;

const MENTIONS: readonly Mention[] = [
  { example: '$NAME and ${NAME}', before: /\$\{?$/ },
  // Kubernetes, make and MSBuild refer to a variable so. In a script it is a command, which may be meant.
  {
    example: '$(NAME)',
    before: /\$\($/,
    after: /^\)/,
    appliesTo: (format) => format !== 'shell' && !isProgramCode(format),
  },
  { example: '$env:NAME and ${env:NAME}', before: /\$\{?env:$/i },
  { example: '%NAME%', before: /%$/, after: /^%/, appliesTo: (format) => format === 'text' },
  { example: '${{ secrets.NAME }} and {{ .Values.NAME }}', before: /\{\{[^{}"']*\.$/ },
  { example: 'NAME=', after: /^=/ },
  { example: 'name: NAME', before: /(?<![\w-])(?:[Nn]ame|[Kk]ey)["']?\s*:\s*["'`]?$/, after: VALUE_ENDS },
  { example: 'key="NAME"', before: /[\s:](?:[Nn]ame|[Kk]ey)=["']$/, after: /^["']/ },
  { example: '<key>NAME</key>', before: /<(?:name|key)>$/, after: /^</ },
  {
    example: 'name = "NAME"',
    before: /(?:^|[\s{,])(?:[Nn]ame|[Kk]ey)\s*=\s*["']?$/,
    after: VALUE_ENDS,
    appliesTo: (format) => entryOf(format).outliner !== undefined,
  },
  {
    example: 'env["NAME"]',
    before: /(?:[\w)\]]|\?\.)\[\s*["'`]$/,
    after: /^["'`]\s*\]/,
    appliesTo: isProgramCode,
  },
  {
    example: '{"NAME": 1}',
    before: /(?:^|[{[,])\s*["']$/,
    after: /^["'](?::(?!:)|\s*=>)/,
    appliesTo: isProgramCode,
    isKey: true,
  },
  {
    example: 'NAME = 1',
    before: /^\s*$/,
    after: /^\s+[:?+]?=(?!=)/,
    appliesTo: (format) => format === 'text',
    isKey: true,
  },
  { example: 'export NAME', before: /\b(?:export|unset|readonly|local) +$/, appliesTo: (format) => format === 'shell' },
  { example: 'var.NAME', before: /(?<![\w.-])(?:var|local|module|data)\.$/, appliesTo: (format) => format === 'hcl' },
];

/** So many characters on each side of a name are looked at. */
const REACH = 48;

export function isMention(text: string, { start, end }: Span, format: FormatName, replaceKeys: boolean): boolean {
  const before = lineBefore(text, start, REACH);
  const after = lineAfter(text, end, REACH);
  return MENTIONS.some(
    (mention) =>
      !(replaceKeys && mention.isKey) &&
      (mention.after?.test(after) ?? true) &&
      (mention.before?.test(before) ?? true) &&
      (mention.appliesTo?.(format) ?? true),
  );
}
