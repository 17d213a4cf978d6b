// The places where a name speaks of its variable, and is no placeholder for the value.

import { isDockerfile, type KnownFile } from '../../formats/identify.js';
import { entryOf, type FormatName } from '../../formats/index.js';
import { lineAfter, lineBefore, type Span } from '../../values/span.js';

interface Mention {
  readonly example: string;
  /** Tested on the text before and after the name, on its line. */
  readonly before?: RegExp;
  readonly after?: RegExp;
  /** `name` is the file's. */
  readonly appliesTo?: (format: FormatName, name: string) => boolean;
  /** Set if the name is a key there, which `replace-keys` fills. */
  readonly isKey?: boolean;
}

const isProgramCode = (format: FormatName): boolean => entryOf(format).isProgramCode === true;

const VALUE_ENDS = /^(?:["'`]|\s*(?:$|[,;}\]]|\s#))/;

/** The ends of the names of functions whose first argument names a variable or a constant, in any letter case. */
const LOOKUPS = [
  /(?:get|set|put|unset|lookup|fetch|require|read|has|from)_?env(?:iron(?:ment)?)?(?:_?var(?:iable)?)?\w{0,12}!?/,
  /(?<![a-z])(?:env|environ|environment)(?:\(\))?(?:\.|::|->)(?:get\w*|set\w*|fetch|pop|var(?:_os)?|has\w*|key\?|include\?|contains\w*|delete|str|int|bool|list)/,
  /(?<![a-z])(?:option_)?env(?:_?var|ironmentVariable)?!?/,
  /(?<![\w.])(?:defined?|constant)/,
  /System\.[gs]etProperty|findProperty|gradleProperty/,
].map(({ source }) => source);

const MENTIONS: readonly Mention[] = [
  { example: 'getenv("NAME")', before: new RegExp(`(?:${LOOKUPS.join('|')})\\s*\\(\\s*["'\`]$`, 'i'), after: /^["'`]/ },
  {
    example: 'ENV.fetch "NAME" and os.getenv "NAME"',
    before: /\b(?:ENV\.fetch|getenv|get_env) +["']$/,
    after: /^["']/,
  },
  { example: "lookup('env', 'NAME')", before: /\(\s*["']env["'],\s*["']$/, after: /^["']/ },
  { example: '$ENV{NAME}, ENV["NAME"] and %env(NAME)%', before: /\b(?:ENV|environ)[[{]["']?$|%env\((?:\w+:)*$/ },
  { example: 'process.env.NAME', before: /\b(?:process|import\.meta)\.env\??\.$/ },
  {
    example: 'ARG NAME',
    before: /^\s*(?:ONBUILD\s+)?(?:ENV|ARG(?:\s+\w+(?:=\S*)?)*)\s+$/i,
    appliesTo: (_, name) => isDockerfile(name),
  },
  { example: '$NAME and ${NAME}', before: /\$\{?$/ },
  // Kubernetes, make and MSBuild refer to a variable so. In a script it is a command, which may be meant.
  {
    example: '$(NAME)',
    before: /\$\($/,
    after: /^\)/,
    appliesTo: (format) => entryOf(format).ownVariables !== 'shell' && !isProgramCode(format),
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
  {
    example: 'export NAME',
    before: /\b(?:export|unset|readonly|local) +$/,
    appliesTo: (format) => entryOf(format).ownVariables === 'shell',
  },
  {
    example: 'var.NAME',
    before: /(?<![\w.-])(?:var|local|module|data)\.$/,
    appliesTo: (format) => entryOf(format).ownVariables === 'terraform',
  },
];

/** So many characters on each side of a name are looked at. */
const REACH = 48;

export function isMention(
  text: string,
  { start, end }: Span,
  { format, name }: KnownFile,
  replaceKeys: boolean,
): boolean {
  const before = lineBefore(text, start, REACH);
  const after = lineAfter(text, end, REACH);
  return MENTIONS.some(
    (mention) =>
      !(replaceKeys && mention.isKey) &&
      (mention.after?.test(after) ?? true) &&
      (mention.before?.test(before) ?? true) &&
      (mention.appliesTo?.(format, name) ?? true),
  );
}
