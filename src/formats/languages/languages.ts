// A row for each language: its comments, and the quotes, escapes and interpolation of each kind of string.

import { cannotHold } from '../syntax/positions.js';
import { backslashes, CONTROL, doubled, noEscapes, NUMERIC, quoteAndBackslash } from './escapes.js';
import { type Language, literally, type StringSyntax, type TokenRule } from './language.js';

const ESCAPE = '\\\\[^]';
const DOUBLED_BRACES = { pattern: '[{}]', escape: (brace: string): string => brace + brace };

function string(open: RegExp, syntax: StringSyntax | ((opener: string) => StringSyntax), isGuess = false): TokenRule {
  return { type: 'string', open, syntax: typeof syntax === 'function' ? syntax : (): StringSyntax => syntax, isGuess };
}

const code = (open: RegExp): TokenRule => ({ type: 'code', open });
const lineComment = (open: RegExp, ...endings: string[]): TokenRule => ({ type: 'comment', open, endings });

function cComments(nests = false, ...endings: string[]): TokenRule[] {
  return [lineComment(/\/\//, ...endings), { type: 'comment', open: /\/\*/, close: '*/', nests, endings }];
}

/** The quotes at the end of an opener such as `rb"""`. */
const quotesOf = (opener: string): string => /(?:"+|'+|`)$/.exec(opener)?.[0] ?? '';

/** A string on one line, with backslash escapes and no interpolation. */
function plain(quote: string, numeric: (character: string) => string): StringSyntax {
  return { close: quote, skips: ESCAPE, escapes: backslashes({ numeric, quoted: quote }) };
}

/** In three quotes, a quote is misread only as one of three, or before the closing ones. */
const misreadQuote = (quotes: string): string => (quotes.length === 1 ? quotes : `${quotes}|^${quotes.charAt(0)}`);

const python: Language = {
  spec: 'The Python Language Reference, 2.4.1 "String and Bytes literals" and 2.4.3 "f-strings"',
  tokens: [
    lineComment(/#/),
    string(/(?:\b(?:[rR][bBfFtT]?|[bBfFtT][rR]?|[uU]))?(?:"""|'''|"|')/, (opener) => {
      const quotes = quotesOf(opener);
      const [isRaw, isBytes, isFormatted] = [/r/i.test(opener), /b/i.test(opener), /[ft]/i.test(opener)];
      const isMultiline = quotes.length === 3;
      const escapes = backslashes({
        numeric: isBytes ? NUMERIC.bytes : NUMERIC.codePoint,
        quoted: quotes.charAt(0),
        misread: misreadQuote(quotes),
        afterBackslash: `[\\n\\\\'"abfnrtv0-7xNuU{}]`,
        keepsLineFeeds: isMultiline,
        others: isFormatted ? DOUBLED_BRACES : isBytes ? { pattern: '[^\\0-\\x7F]+' } : undefined,
      });
      const rawEscapes = isFormatted
        ? doubled('[{}]', '[\\0\\r]')
        : noEscapes(isBytes ? '[^\\x01-\\f\\x0E-\\x7F]' : undefined);
      return {
        close: quotes,
        skips: isFormatted ? `${isRaw ? '' : '\\\\N\\{[^}]*\\}|'}\\\\(?:\\r\\n|[^{])|\\{\\{` : '\\\\(?:\\r\\n|[^])',
        interpolation: isFormatted ? '\\{' : undefined,
        isMultiline,
        escapes: isRaw ? rawEscapes : { ...escapes, warnsOfUnknown: true },
      };
    }),
  ],
};

function phpInterpolating(close: string, quoted: string, keepsLineFeeds: boolean): StringSyntax {
  return {
    close,
    skips: '\\\\[^{\\r\\n]',
    interpolation: '\\{(?=\\$)|\\$\\{',
    openVariable: /\$\w*(?:-|->\w*)?$|\{$/,
    isMultiline: true,
    escapes: backslashes({
      numeric: NUMERIC.bytes,
      quoted: `${quoted}$`,
      misread: `${quoted && `${quoted}|`}\\$[A-Za-z_{\\x80-\\uFFFF]|\\{\\$`,
      afterBackslash: '[nrtvef\\\\$"`0-7xu]',
      keepsLineFeeds,
      // `\{` is no escape, so a brace before the string's own `$` is written by its number.
      others: { pattern: '\\{$' },
    }),
  };
}

const PHP_START = /<\?(?:[pP][hH][pP]\b|=|\s)/;

const php: Language = {
  spec: 'The PHP manual, "Strings" and "Escaping from HTML"',
  // A text with no tag of any kind is a snippet of code.
  codeStart: (text) => PHP_START.exec(text)?.index ?? (/(?<!<)<[A-Za-z!]/.test(text) ? text.length : 0),
  tokens: [
    { type: 'markup', open: new RegExp(`\\?>[^]*?(?:${PHP_START.source}|(?![^]))`) },
    lineComment(/\/\/|#(?!\[)/, '?>'),
    { type: 'comment', open: /\/\*/, close: '*/' },
    string(/'/, { close: "'", skips: ESCAPE, isMultiline: true, escapes: quoteAndBackslash("'") }),
    string(/["`]/, (quote) => phpInterpolating(quote, quote, true)),
    string(/<<<[ \t]*["']?[A-Za-z_]\w*["']?(?=\r?\n)/, (opener) => {
      const close = `\\n[ \\t]*${/\w+/.exec(opener)?.[0]}\\b`;

      return opener.includes("'")
        ? { close, isMultiline: true, escapes: noEscapes('\\r') }
        : phpInterpolating(close, '', true);
    }),
  ],
};

const PARTNERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** What precedes an operand in Ruby and Groovy, as a look behind for a token of one character. */
const AFTER_OPERATOR =
  '(?<=(?:^|[=(,[{|&!?:;~+*<>-]|\\b(?:if|unless|when|and|or|not|return|then|while|until|elsif|else|in|case|assert))[ \\t]{0,80}.)';
/** A method's name and a space, after which `/a/` is an argument and `/ a` a division. */
const AFTER_METHOD = '(?<=[\\w?!] .)(?![ =])';

function rubyInterpolating(close: string, quoted: string, keepsLineFeeds = true): StringSyntax {
  return {
    close,
    skips: '\\\\[^\\n]',
    interpolation: '#\\{',
    openVariable: /#(?:[$@]+\w*)?$/,
    isMultiline: true,
    escapes: backslashes({
      numeric: NUMERIC.braces,
      quoted: `${quoted}#`,
      misread: `${quoted && `[${literally(quoted)}]|`}#[{$@]`,
      keepsLineFeeds,
    }),
  };
}

/** A regular expression. A value is a part of its pattern, and is written as it is. */
function pattern(close: string, interpolation: string, isMultiline: boolean): StringSyntax {
  return { close, skips: ESCAPE, interpolation, isMultiline, escapes: noEscapes('[\\0\\r\\n]') };
}

function rubyPercent(opener: string): StringSyntax {
  const open = opener.slice(-1);
  const close = PARTNERS[open] ?? open;
  const nests = open === close ? undefined : literally(open);
  if (opener[1] === 'r') return { ...pattern(literally(close), '#\\{', true), nests };
  // White space parts the words of an array.
  const loses = /[wi]/i.test(opener) ? /\0[^]*\s/ : undefined;
  if (!/[qwis]/.test(opener)) return { ...rubyInterpolating(literally(close), open + close), nests, loses };
  return {
    loses,
    close: literally(close),
    nests,
    skips: ESCAPE,
    isMultiline: true,
    escapes: quoteAndBackslash(open + close, '\\r'),
  };
}

function rubyHeredoc(opener: string): StringSyntax {
  const [, mark = '', quote = '', name = ''] = /^<<([-~]?)(["'`]?)(.*)\2$/.exec(opener) ?? [];
  const close = `\\n${mark && '[ \\t]*'}${literally(name)}(?![^\\r\\n])`;
  // `<<~` takes the least indentation from every line, and a value's own lines would change that.
  const keepsLineFeeds = mark !== '~';
  const syntax =
    quote === "'"
      ? { close, isMultiline: true, escapes: noEscapes(keepsLineFeeds ? undefined : '[\\0\\r\\n]') }
      : rubyInterpolating(close, '', keepsLineFeeds);
  return { ...syntax, startsBelow: true, loses: mark === '~' ? /\n[ \t]*\0[ \t]/ : undefined };
}

const ruby: Language = {
  spec: 'Ruby\'s syntax documentation, "Literals"',
  tokens: [
    lineComment(/#/),
    { type: 'comment', open: /^=begin\b/, close: '\n=end' },
    code(/^__END__$[^]*|\$["'`/]|(?<![\w)\]}"'])\?\\?["'`#/](?![\w{])|(?:\bdef |\.|(?<![\w:"']):)[`/%](?=[\s(,)\]])/),
    string(/'/, { close: "'", skips: ESCAPE, isMultiline: true, escapes: quoteAndBackslash("'", '\\r') }),
    string(/["`]/, (quote) => rubyInterpolating(quote, quote)),
    string(
      /<<(?<!\bclass <<)(?:[-~](?:\w+|"[^"\n]+"|'[^'\n]+'|`\w+`)|(?<![\w)\]]<<)(?:[A-Z_]\w*|"\w+"|'\w+'|`\w+`))/,
      rubyHeredoc,
    ),
    // In lower case it may be a shift, unless a later line is just that word.
    string(/<<(?<![\w)\]]<<|\bclass <<)(?<word>[a-z]\w*)\b(?=[^]{0,65536}?\n\k<word>$)/, rubyHeredoc),
    string(
      new RegExp(`%(?:(?:${AFTER_OPERATOR}|${AFTER_METHOD})[qQwWiIrsx]?[^\\w\\s=]|(?<![\\w)\\]]%)[qQwWiIr][([{])`),
      rubyPercent,
    ),
    string(new RegExp(`/${AFTER_OPERATOR}`), pattern('/', '#\\{', true)),
    string(new RegExp(`/${AFTER_METHOD}(?=.*/)`), pattern('/', '#\\{', false), true),
  ],
};

const go: Language = {
  spec: 'The Go Programming Language Specification, "Rune literals" and "String literals"',
  tokens: [
    ...cComments(),
    string(/["']/, (quote) => plain(quote, NUMERIC.codePoint)),
    string(/`/, { close: '`', isMultiline: true, escapes: noEscapes('[\\0\\r\\uFEFF]') }),
  ],
};

/** Java reads `\u0022` before it reads strings, so ASCII is written in octal. */
const javaNumeric = (character: string): string => (character < '\x80' ? NUMERIC.octal : NUMERIC.units)(character);

/** A text block strips white space after it has read `\u2028`, so no escape keeps that. */
function textBlockNumeric(character: string): string {
  if (!/[\u1680\u2000-\u200A\u2028\u2029\u205F\u3000]/.test(character)) return javaNumeric(character);
  throw cannotHold('A text block may lose white space outside ASCII', 'Use a string in plain double quotes');
}

const java: Language = {
  spec: 'The Java Language Specification, 3.3 "Unicode Escapes" and 3.10.4 to 3.10.7',
  tokens: [
    ...cComments(false, '\\u'),
    string(/"""/, {
      close: '"""',
      skips: ESCAPE,
      isMultiline: true,
      // A text block loses the white space at both ends of each line.
      escapes: backslashes({
        numeric: textBlockNumeric,
        quoted: '"',
        misread: misreadQuote('"""'),
        others: { pattern: '^\\s|\\s$' },
      }),
    }),
    string(/["']/, (quote) => plain(quote, javaNumeric)),
  ],
};

const DOLLAR_VARIABLE = /\$[\w.]*$/;
const KOTLIN_DOLLAR = '\\$[A-Za-z_{`\\xAA-\\uFFFF]';

const kotlin: Language = {
  spec: 'The Kotlin language specification, 1.2.5 "String mode grammar" and 8.3 "String interpolation expressions"',
  tokens: [
    lineComment(/^#!/),
    ...cComments(true),
    code(/`[^`\r\n]*`/),
    // With several dollar signs before it, a string has other rules for them.
    string(/\${2,}"(?:"")?/, (opener) => ({
      close: quotesOf(opener),
      isMultiline: true,
      escapes: noEscapes('[\\0\\r\\n$\\\\]'),
    })),
    string(/"""/, {
      close: '"""(?!")',
      skips: `\\$\\{'(?:\\\\r|["$])'\\}`,
      interpolation: '\\$\\{',
      openVariable: /\$\w*$/,
      isMultiline: true,
      escapes: {
        misread: new RegExp(`"""|^"|\\r|${KOTLIN_DOLLAR}`),
        special: /["$\r]/g,
        escape: (character) => `\${'${character === '\r' ? '\\r' : character}'}`,
      },
    }),
    string(/"/, {
      close: '"',
      skips: ESCAPE,
      interpolation: '\\$\\{',
      openVariable: /\$\w*$/,
      escapes: backslashes({ numeric: NUMERIC.units, quoted: '"$', misread: `"|${KOTLIN_DOLLAR}` }),
    }),
    string(/'/, plain("'", NUMERIC.units)),
  ],
};

/** A string of Groovy or Dart, in one quote or three. If it interpolates, every `$` must be escaped. */
function dollarString(
  quotes: string,
  interpolates: boolean,
  numeric: (character: string) => string,
  alsoMisread = '(?!)',
): StringSyntax {
  const isMultiline = quotes.length === 3;
  return {
    close: quotes,
    skips: ESCAPE,
    interpolation: interpolates ? '\\$\\{' : undefined,
    openVariable: interpolates ? DOLLAR_VARIABLE : undefined,
    isMultiline,
    escapes: backslashes({
      numeric,
      quoted: quotes.charAt(0) + (interpolates ? '$' : ''),
      misread: misreadQuote(quotes) + (interpolates ? '|\\$' : ''),
      keepsLineFeeds: isMultiline,
      others: { pattern: alsoMisread },
    }),
  };
}

const groovy: Language = {
  spec: 'The Groovy language documentation, "Syntax", 4 "Strings"',
  tokens: [
    lineComment(/^#!/),
    ...cComments(false, '\\u'),
    string(/"""|'''|"|'/, (quotes) => dollarString(quotes, quotes.startsWith('"'), javaNumeric)),
    string(/\$\//, {
      close: '/\\$',
      skips: '\\$[$/]',
      interpolation: '\\$\\{',
      isMultiline: true,
      escapes: noEscapes('[\\0\\r$]|\\\\u'),
    }),
    string(new RegExp(`/${AFTER_OPERATOR}(?![ =])`), {
      ...pattern('/', '\\$\\{', true),
      skips: '\\\\/',
      escapes: noEscapes('[\\0\\r]|\\$\\w|\\\\[u/]'),
    }),
  ],
};

const csharp: Language = {
  spec: 'The C# language specification, 6.4.5.6 "String literals" and 12.8.3 "Interpolated string expressions"',
  tokens: [
    ...cComments(),
    lineComment(/#(?:region|endregion|error|warning|pragma)\b/),
    string(/\$*"{3,}/, (opener) => {
      const dollars = opener.length - quotesOf(opener).length;
      const braces = dollars === 0 ? '' : `|[{}]{${dollars}}`;
      return {
        close: quotesOf(opener),
        interpolation: dollars === 0 ? undefined : `\\{(?=\\{{${dollars - 1}}(?!\\{))`,
        isMultiline: true,
        escapes: noEscapes(`[\\r\\n\\x85\\u2028\\u2029]|^"${braces}`),
      };
    }),
    string(/@"/, { close: '"', skips: '""', isMultiline: true, escapes: doubled('"') }),
    string(/(?:\$@|@\$)"/, {
      close: '"',
      skips: '""|\\{\\{',
      interpolation: '\\{',
      isMultiline: true,
      escapes: doubled('["{}]'),
    }),
    string(/\$"/, {
      close: '"',
      skips: `${ESCAPE}|\\{\\{`,
      interpolation: '\\{',
      escapes: backslashes({ numeric: NUMERIC.units, quoted: '"', others: DOUBLED_BRACES }),
    }),
    string(/["']/, (quote) => plain(quote, NUMERIC.units)),
  ],
};

const rust: Language = {
  spec: 'The Rust Reference, "Tokens", "Character and string literals"',
  tokens: [
    ...cComments(true),
    string(/\b[bc]?r#*"/, (opener) => ({
      close: `"${opener.replace(/[^#]/g, '')}`,
      isMultiline: true,
      escapes: noEscapes(opener.startsWith('b') ? '[^\\0-\\f\\x0E-\\x7F]' : undefined),
    })),
    string(/(?:\bb)?"/, (opener) => ({
      close: '"',
      skips: ESCAPE,
      isMultiline: true,
      escapes: backslashes({
        numeric: opener === '"' ? NUMERIC.braces : NUMERIC.bytes,
        quoted: '"',
        keepsLineFeeds: true,
        // The compiler refuses the characters that change the direction of text.
        others: { pattern: opener === '"' ? '[\\u202A-\\u202E\\u2066-\\u2069]' : '[^\\0-\\x7F]+' },
      }),
    })),
    // Any other apostrophe starts a lifetime. A placeholder reads as a run of x here.
    string(/'(?=\\|[\uD800-\uDBFF]?[^\\\n]'|x+')/, plain("'", NUMERIC.braces)),
  ],
};

const c: Language = {
  spec: 'ISO C, 5.2.1.1 "Trigraph sequences" and 6.4.5 "String literals", and ISO C++, [lex.string]',
  tokens: [
    lineComment(/\/\//, '\\\n'),
    { type: 'comment', open: /\/\*/, close: '*/' },
    lineComment(/#[ \t]*(?:error|warning|pragma mark)\b(?![ \t]*")/),
    string(/\b(?:u8|[uUL])?R"[^\s()\\"]{0,16}\(/, (opener) => ({
      close: `\\)${literally(opener.slice(opener.indexOf('"') + 1, -1))}"`,
      isMultiline: true,
      escapes: noEscapes(),
    })),
    // An apostrophe inside a number parts its digits.
    string(/"|'(?<!\b\d[\w']*')/, (quote) => ({
      close: quote,
      skips: '\\\\(?:\\r\\n|[^])',
      escapes: backslashes({
        numeric: (character) => (character < '\xA0' ? NUMERIC.octal : NUMERIC.codePoint)(character),
        quoted: quote,
        others: { pattern: "\\?(?=\\?[=/'()!<>-])|(?<=\\?)\\?(?=[=/'()!<>-])", escape: () => '\\?' },
      }),
    })),
  ],
};

const swift: Language = {
  spec: 'The Swift Programming Language, "Lexical Structure", "String Literals"',
  tokens: [
    ...cComments(true),
    string(/#*"(?:""(?=\r?\n))?/, (opener) => {
      const [hashes, quotes] = [opener.replaceAll('"', ''), quotesOf(opener)];
      const isMultiline = quotes.length === 3;
      const escapes = backslashes({
        numeric: NUMERIC.braces,
        quoted: '"',
        misread: misreadQuote(quotes),
        others: { pattern: isMultiline ? '(?!)' : '\\t' },
      });
      return {
        close: quotes + hashes,
        skips: `\\\\${hashes}[^(]`,
        interpolation: `\\\\${hashes}\\(`,
        isMultiline,
        escapes: hashes === '' ? escapes : noEscapes(`${CONTROL}|\\n|\\\\${hashes}`),
      };
    }),
  ],
};

const dart: Language = {
  spec: 'The Dart Programming Language Specification, 17.7 "Strings"',
  tokens: [
    lineComment(/^#!/),
    ...cComments(true),
    string(/\br(?:"""|'''|"|')/, (opener) => ({
      close: quotesOf(opener),
      isMultiline: opener.length === 4,
      escapes: noEscapes('[\\0\\r]|^[ \\t\\\\]*\\r?\\n'),
    })),
    // A first line of nothing but white space is dropped from a string in three quotes.
    string(/"""|'''|"|'/, (quotes) => ({
      ...dollarString(quotes, true, NUMERIC.braces, '(?<=^[ \\t]*)\\n'),
      openVariable: /\$\w*$/,
      loses: quotes.length === 3 ? /^[ \t]*\0[ \t]+$/ : undefined,
    })),
  ],
};

/** PowerShell takes curly quotes for straight ones. */
const [SINGLE_QUOTE, DOUBLE_QUOTE] = ["['\\u2018-\\u201B]", '["\\u201C-\\u201E]'];
const BACKTICK_MEANINGS: Readonly<Record<string, string>> = { 0: '\0', r: '\r', n: '\n', t: '\t' };
const BACKTICK_ESCAPES: Readonly<Record<string, string>> = { '\0': '`0', '\r': '`r' };

function powershellExpanding(close: string, misreadQuotes: string, skips: string): StringSyntax {
  return {
    close,
    skips: `\`[^\\n]|\\$\\{[^}]*\\}${skips}`,
    interpolation: '\\$\\(',
    openVariable: /\$[\w:?]*$/,
    isMultiline: true,
    escapes: {
      misread: new RegExp(`[\`\\0\\r]|\\$[\\w{($?^:\\xAA-\\uFFFF]|${misreadQuotes}`),
      special: new RegExp(`[\`$\\0\\r]|${DOUBLE_QUOTE}`, 'g'),
      escape: (character) => BACKTICK_ESCAPES[character] ?? `\`${character}`,
      read: (source) => source.replace(/`([^])|""/g, (_, letter: string = '"') => BACKTICK_MEANINGS[letter] ?? letter),
    },
  };
}

const powershell: Language = {
  spec: 'The PowerShell Language Specification, 2.2.3 "Comments" and 2.3.5.2 "String literals"',
  tokens: [
    { type: 'comment', open: /<#/, close: '#>' },
    lineComment(/#(?<![^\s;|&(){},="']#)/),
    code(/`[^]|\$\{[^}\r\n]*\}/),
    string(new RegExp(`@${SINGLE_QUOTE}(?=[ \\t]*\\r?\\n)`), {
      close: `\\n${SINGLE_QUOTE}@`,
      isMultiline: true,
      escapes: noEscapes('\\r'),
    }),
    string(
      new RegExp(`@${DOUBLE_QUOTE}(?=[ \\t]*\\r?\\n)`),
      powershellExpanding(`\\n${DOUBLE_QUOTE}@`, `(?:^|\\n)${DOUBLE_QUOTE}@`, ''),
    ),
    string(new RegExp(SINGLE_QUOTE), {
      close: SINGLE_QUOTE,
      skips: `${SINGLE_QUOTE}{2}`,
      isMultiline: true,
      escapes: doubled(SINGLE_QUOTE),
    }),
    string(new RegExp(DOUBLE_QUOTE), powershellExpanding(DOUBLE_QUOTE, DOUBLE_QUOTE, `|${DOUBLE_QUOTE}{2}`)),
  ],
};

export const LANGUAGES = {
  python,
  php,
  ruby,
  go,
  java,
  kotlin,
  groovy,
  csharp,
  rust,
  c,
  swift,
  dart,
  powershell,
} as const;

export type LanguageName = keyof typeof LANGUAGES;
