"use strict";

exports.id = 833;

exports.ids = [ 833, 485 ];

exports.modules = {
8833: (function (_module, $exports, $load) {
$load.r($exports);
var heap = $load(2838);
var limits = $load(8940);
var span = $load(3016);
var lexing = $load(7147);
var string_end = $load(4485);
function literally(text) {
return text.replace(/[\\^$.*+?()[\]{}|/-]/g, "\\$&");
}
var positions = $load(5242);
var escapes = $load(9934);
const hex = character => (character.codePointAt(0) ?? 0).toString(16);
const NUMERIC = {
units: character => character.replace(/[^]/g, unit => `\\u${hex(unit).padStart(4, "0")}`),
codePoint: escapes._M,
braces: character => `\\u{${hex(character)}}`,
octal: character => [ ...Buffer.from(character) ].map(byte => `\\${byte.toString(8).padStart(3, "0")}`).join(""),
bytes: character => [ ...Buffer.from(character) ].map(byte => `\\x${byte.toString(16).padStart(2, "0")}`).join("")
};
const CONTROL = "[\\0-\\x08\\v-\\x1F\\x7F\\x85\\u2028\\u2029\\uFEFF]";
const CONTROL_CHARACTER = new RegExp(CONTROL);
function backslashes({numeric: numeric, quoted: quoted, misread: misread, afterBackslash: afterBackslash = "", keepsLineFeeds: keepsLineFeeds, others: others}) {
const quotedClass = quoted === "" ? "(?!)" : `[${literally(quoted)}]`;
const always = [ CONTROL, ...keepsLineFeeds ? [] : [ "\\n" ], ...others ? [ others.pattern ] : [] ];
const escape = character => {
if (character === "\\" || quoted.includes(character)) return `\\${character}`;
if (character === "\n" || character === "\r") return escapes._M(character);
return others?.escape !== void 0 && !CONTROL_CHARACTER.test(character) ? others.escape(character) : numeric(character);
};
return {
misread: new RegExp([ ...always, misread ?? quotedClass, `\\\\${afterBackslash}` ].join("|")),
special: new RegExp([ ...always, quotedClass, "\\\\" ].join("|"), "g"),
escape: escape,
numeric: numeric
};
}
function quoteAndBackslash(quotes, alsoMisread = "(?!)") {
const quoteClass = `[${literally(quotes)}]`;
return {
misread: new RegExp(`${quoteClass}|\\\\(?:\\\\|${quoteClass})|${alsoMisread}`),
special: new RegExp(`${quoteClass}|\\\\`, "g"),
escape: character => `\\${character}`
};
}
function doubled(characterClass, alsoMisread = "(?!)") {
return {
misread: new RegExp(`${characterClass}|${alsoMisread}`),
special: new RegExp(characterClass, "g"),
escape: character => character + character
};
}
function noEscapes(lost = "[\\0\\r]") {
return {
misread: new RegExp(lost)
};
}
const ESCAPE = "\\\\[^]";
const DOUBLED_BRACES = {
pattern: "[{}]",
escape: brace => brace + brace
};
function string(open, syntax, isGuess = false) {
return {
type: "string",
open: open,
syntax: typeof syntax === "function" ? syntax : () => syntax,
isGuess: isGuess
};
}
const code = open => ({
type: "code",
open: open
});
const lineComment = (open, ...endings) => ({
type: "comment",
open: open,
endings: endings
});
function cComments(nests = false, ...endings) {
return [ lineComment(/\/\//, ...endings), {
type: "comment",
open: /\/\*/,
close: "*/",
nests: nests,
endings: endings
} ];
}
const quotesOf = opener => /(?:"+|'+|`)$/.exec(opener)?.[0] ?? "";
function plain(quote, numeric) {
return {
close: quote,
skips: ESCAPE,
escapes: backslashes({
numeric: numeric,
quoted: quote
})
};
}
const misreadQuote = quotes => quotes.length === 1 ? quotes : `${quotes}|^${quotes.charAt(0)}`;
const python = {
spec: 'The Python Language Reference, 2.4.1 "String and Bytes literals" and 2.4.3 "f-strings"',
tokens: [ lineComment(/#/), string(/(?:\b(?:[rR][bBfFtT]?|[bBfFtT][rR]?|[uU]))?(?:"""|'''|"|')/, opener => {
const quotes = quotesOf(opener);
const [isRaw, isBytes, isFormatted] = [ /r/i.test(opener), /b/i.test(opener), /[ft]/i.test(opener) ];
const isMultiline = quotes.length === 3;
const escapes = backslashes({
numeric: isBytes ? NUMERIC.bytes : NUMERIC.codePoint,
quoted: quotes.charAt(0),
misread: misreadQuote(quotes),
afterBackslash: `[\\n\\\\'"abfnrtv0-7xNuU{}]`,
keepsLineFeeds: isMultiline,
others: isFormatted ? DOUBLED_BRACES : isBytes ? {
pattern: "[^\\0-\\x7F]+"
} : void 0
});
const rawEscapes = isFormatted ? doubled("[{}]", "[\\0\\r]") : noEscapes(isBytes ? "[^\\x01-\\f\\x0E-\\x7F]" : void 0);
return {
close: quotes,
skips: isFormatted ? `${isRaw ? "" : "\\\\N\\{[^}]*\\}|"}\\\\(?:\\r\\n|[^{])|\\{\\{` : "\\\\(?:\\r\\n|[^])",
interpolation: isFormatted ? "\\{" : void 0,
isMultiline: isMultiline,
escapes: isRaw ? rawEscapes : escapes
};
}) ]
};
function phpInterpolating(close, quoted, keepsLineFeeds) {
return {
close: close,
skips: "\\\\[^{\\r\\n]",
interpolation: "\\{(?=\\$)|\\$\\{",
openVariable: /\$\w*(?:-|->\w*)?$|\{$/,
isMultiline: true,
escapes: backslashes({
numeric: NUMERIC.bytes,
quoted: `${quoted}$`,
misread: `${quoted && `${quoted}|`}\\$[A-Za-z_{\\x80-\\uFFFF]|\\{\\$`,
afterBackslash: '[nrtvef\\\\$"`0-7xu]',
keepsLineFeeds: keepsLineFeeds,
others: {
pattern: "\\{$"
}
})
};
}
const PHP_START = /<\?(?:php\b|=|\s)/;
const php = {
spec: 'The PHP manual, "Strings" and "Escaping from HTML"',
codeStart: text => PHP_START.exec(text)?.index ?? (/(?<!<)<[A-Za-z!]/.test(text) ? text.length : 0),
tokens: [ code(new RegExp(`\\?>[^]*?(?:${PHP_START.source}|(?![^]))`)), lineComment(/\/\/|#(?!\[)/, "?>"), {
type: "comment",
open: /\/\*/,
close: "*/"
}, string(/'/, {
close: "'",
skips: ESCAPE,
isMultiline: true,
escapes: quoteAndBackslash("'")
}), string(/["`]/, quote => phpInterpolating(quote, quote, true)), string(/<<<[ \t]*["']?[A-Za-z_]\w*["']?(?=\r?\n)/, opener => {
const close = `\\n[ \\t]*${/\w+/.exec(opener)?.[0]}\\b`;
return opener.includes("'") ? {
close: close,
isMultiline: true,
escapes: noEscapes("\\r")
} : phpInterpolating(close, "", true);
}) ]
};
const PARTNERS = {
"(": ")",
"[": "]",
"{": "}",
"<": ">"
};
const AFTER_OPERATOR = "(?<=(?:^|[=(,[{|&!?:;~+*<>-]|\\b(?:if|unless|when|and|or|not|return|then|while|until|elsif|else|in|case|assert))[ \\t]{0,80}.)";
const AFTER_METHOD = "(?<=[\\w?!] .)(?![ =])";
function rubyInterpolating(close, quoted, keepsLineFeeds = true) {
return {
close: close,
skips: "\\\\[^\\n]",
interpolation: "#\\{",
openVariable: /#(?:[$@]+\w*)?$/,
isMultiline: true,
escapes: backslashes({
numeric: NUMERIC.braces,
quoted: `${quoted}#`,
misread: `${quoted && `[${literally(quoted)}]|`}#[{$@]`,
keepsLineFeeds: keepsLineFeeds
})
};
}
function pattern(close, interpolation, isMultiline) {
return {
close: close,
skips: ESCAPE,
interpolation: interpolation,
isMultiline: isMultiline,
escapes: noEscapes("[\\0\\r\\n]")
};
}
function rubyPercent(opener) {
const open = opener.slice(-1);
const close = PARTNERS[open] ?? open;
const nests = open === close ? void 0 : literally(open);
if (opener[1] === "r") return {
...pattern(literally(close), "#\\{", true),
nests: nests
};
if (!/[qwis]/.test(opener)) return {
...rubyInterpolating(literally(close), open + close),
nests: nests
};
return {
close: literally(close),
nests: nests,
skips: ESCAPE,
isMultiline: true,
escapes: quoteAndBackslash(open + close, "\\r")
};
}
function rubyHeredoc(opener) {
const [, mark = "", quote = "", name = ""] = /^<<([-~]?)(["'`]?)(.*)\2$/.exec(opener) ?? [];
const close = `\\n${mark && "[ \\t]*"}${literally(name)}(?![^\\r\\n])`;
const keepsLineFeeds = mark !== "~";
const syntax = quote === "'" ? {
close: close,
isMultiline: true,
escapes: noEscapes(keepsLineFeeds ? void 0 : "[\\0\\r\\n]")
} : rubyInterpolating(close, "", keepsLineFeeds);
return {
...syntax,
startsBelow: true
};
}
const ruby = {
spec: 'Ruby\'s syntax documentation, "Literals"',
tokens: [ lineComment(/#/), {
type: "comment",
open: /^=begin\b/,
close: "\n=end"
}, code(/^__END__$[^]*|\$["'`/]|(?<![\w)\]}"'])\?\\?["'`#/](?![\w{])|(?:\bdef |\.|(?<![\w:"']):)[`/%](?=[\s(,)\]])/), string(/'/, {
close: "'",
skips: ESCAPE,
isMultiline: true,
escapes: quoteAndBackslash("'", "\\r")
}), string(/["`]/, quote => rubyInterpolating(quote, quote)), string(/<<(?<!\bclass <<)(?:[-~](?:\w+|"[^"\n]+"|'[^'\n]+'|`\w+`)|(?<![\w)\]]<<)(?:[A-Z_]\w*|"\w+"|'\w+'|`\w+`))/, rubyHeredoc), string(new RegExp(`%(?:(?:${AFTER_OPERATOR}|${AFTER_METHOD})[qQwWiIrsx]?[^\\w\\s=]|(?<![\\w)\\]]%)[qQwWiIr][([{])`), rubyPercent), string(new RegExp(`/${AFTER_OPERATOR}`), pattern("/", "#\\{", true)), string(new RegExp(`/${AFTER_METHOD}(?=.*/)`), pattern("/", "#\\{", false), true) ]
};
const go = {
spec: 'The Go Programming Language Specification, "Rune literals" and "String literals"',
tokens: [ ...cComments(), string(/["']/, quote => plain(quote, NUMERIC.codePoint)), string(/`/, {
close: "`",
isMultiline: true,
escapes: noEscapes("[\\0\\r\\uFEFF]")
}) ]
};
const javaNumeric = character => (character < "\x80" ? NUMERIC.octal : NUMERIC.units)(character);
function textBlockNumeric(character) {
if (!/[\u1680\u2000-\u200A\u2028\u2029\u205F\u3000]/.test(character)) return javaNumeric(character);
throw positions.LU("A text block may lose white space outside ASCII", "Use a string in plain double quotes");
}
const java = {
spec: 'The Java Language Specification, 3.3 "Unicode Escapes" and 3.10.4 to 3.10.7',
tokens: [ ...cComments(false, "\\u"), string(/"""/, {
close: '"""',
skips: ESCAPE,
isMultiline: true,
escapes: backslashes({
numeric: textBlockNumeric,
quoted: '"',
misread: misreadQuote('"""'),
others: {
pattern: "^\\s|\\s$"
}
})
}), string(/["']/, quote => plain(quote, javaNumeric)) ]
};
const DOLLAR_VARIABLE = /\$[\w.]*$/;
const KOTLIN_DOLLAR = "\\$[A-Za-z_{`\\xAA-\\uFFFF]";
const kotlin = {
spec: 'The Kotlin language specification, 1.2.5 "String mode grammar" and 8.3 "String interpolation expressions"',
tokens: [ lineComment(/^#!/), ...cComments(true), code(/`[^`\r\n]*`/), string(/\${2,}"(?:"")?/, opener => ({
close: quotesOf(opener),
isMultiline: true,
escapes: noEscapes("[\\0\\r\\n$\\\\]")
})), string(/"""/, {
close: '"""(?!")',
skips: `\\$\\{'(?:\\\\r|["$])'\\}`,
interpolation: "\\$\\{",
openVariable: /\$\w*$/,
isMultiline: true,
escapes: {
misread: new RegExp(`"""|^"|\\r|${KOTLIN_DOLLAR}`),
special: /["$\r]/g,
escape: character => `\${'${character === "\r" ? "\\r" : character}'}`
}
}), string(/"/, {
close: '"',
skips: ESCAPE,
interpolation: "\\$\\{",
openVariable: /\$\w*$/,
escapes: backslashes({
numeric: NUMERIC.units,
quoted: '"$',
misread: `"|${KOTLIN_DOLLAR}`
})
}), string(/'/, plain("'", NUMERIC.units)) ]
};
function dollarString(quotes, interpolates, numeric, alsoMisread = "(?!)") {
const isMultiline = quotes.length === 3;
return {
close: quotes,
skips: ESCAPE,
interpolation: interpolates ? "\\$\\{" : void 0,
openVariable: interpolates ? DOLLAR_VARIABLE : void 0,
isMultiline: isMultiline,
escapes: backslashes({
numeric: numeric,
quoted: quotes.charAt(0) + (interpolates ? "$" : ""),
misread: misreadQuote(quotes) + (interpolates ? "|\\$" : ""),
keepsLineFeeds: isMultiline,
others: {
pattern: alsoMisread
}
})
};
}
const groovy = {
spec: 'The Groovy language documentation, "Syntax", 4 "Strings"',
tokens: [ lineComment(/^#!/), ...cComments(false, "\\u"), string(/"""|'''|"|'/, quotes => dollarString(quotes, quotes.startsWith('"'), javaNumeric)), string(/\$\//, {
close: "/\\$",
skips: "\\$[$/]",
interpolation: "\\$\\{",
isMultiline: true,
escapes: noEscapes("[\\0\\r$]|\\\\u")
}), string(new RegExp(`/${AFTER_OPERATOR}(?![ =])`), {
...pattern("/", "\\$\\{", true),
skips: "\\\\/",
escapes: noEscapes("[\\0\\r]|\\$\\w|\\\\[u/]")
}) ]
};
const csharp = {
spec: 'The C# language specification, 6.4.5.6 "String literals" and 12.8.3 "Interpolated string expressions"',
tokens: [ ...cComments(), lineComment(/#(?:region|endregion|error|warning|pragma)\b/), string(/\$*"{3,}/, opener => {
const dollars = opener.length - quotesOf(opener).length;
const braces = dollars === 0 ? "" : `|[{}]{${dollars}}`;
return {
close: quotesOf(opener),
interpolation: dollars === 0 ? void 0 : `\\{(?=\\{{${dollars - 1}}(?!\\{))`,
isMultiline: true,
escapes: noEscapes(`[\\r\\n\\x85\\u2028\\u2029]|^"${braces}`)
};
}), string(/@"/, {
close: '"',
skips: '""',
isMultiline: true,
escapes: doubled('"')
}), string(/(?:\$@|@\$)"/, {
close: '"',
skips: '""|\\{\\{',
interpolation: "\\{",
isMultiline: true,
escapes: doubled('["{}]')
}), string(/\$"/, {
close: '"',
skips: `${ESCAPE}|\\{\\{`,
interpolation: "\\{",
escapes: backslashes({
numeric: NUMERIC.units,
quoted: '"',
others: DOUBLED_BRACES
})
}), string(/["']/, quote => plain(quote, NUMERIC.units)) ]
};
const rust = {
spec: 'The Rust Reference, "Tokens", "Character and string literals"',
tokens: [ ...cComments(true), string(/\b[bc]?r#*"/, opener => ({
close: `"${opener.replace(/[^#]/g, "")}`,
isMultiline: true,
escapes: noEscapes(opener.startsWith("b") ? "[^\\0-\\f\\x0E-\\x7F]" : void 0)
})), string(/(?:\bb)?"/, opener => ({
close: '"',
skips: ESCAPE,
isMultiline: true,
escapes: backslashes({
numeric: opener === '"' ? NUMERIC.braces : NUMERIC.bytes,
quoted: '"',
keepsLineFeeds: true,
others: {
pattern: opener === '"' ? "[\\u202A-\\u202E\\u2066-\\u2069]" : "[^\\0-\\x7F]+"
}
})
})), string(/'(?=\\|[\uD800-\uDBFF]?[^\\\n]'|x+')/, plain("'", NUMERIC.braces)) ]
};
const c = {
spec: 'ISO C, 5.2.1.1 "Trigraph sequences" and 6.4.5 "String literals", and ISO C++, [lex.string]',
tokens: [ lineComment(/\/\//, "\\\n"), {
type: "comment",
open: /\/\*/,
close: "*/"
}, lineComment(/#[ \t]*(?:error|warning|pragma mark)\b(?![ \t]*")/), string(/\b(?:u8|[uUL])?R"[^\s()\\"]{0,16}\(/, opener => ({
close: `\\)${literally(opener.slice(opener.indexOf('"') + 1, -1))}"`,
isMultiline: true,
escapes: noEscapes()
})), string(/"|'(?<!\b\d[\w']*')/, quote => ({
close: quote,
skips: "\\\\(?:\\r\\n|[^])",
escapes: backslashes({
numeric: character => (character < "\xa0" ? NUMERIC.octal : NUMERIC.codePoint)(character),
quoted: quote,
others: {
pattern: "\\?(?=\\?[=/'()!<>-])|(?<=\\?)\\?(?=[=/'()!<>-])",
escape: () => "\\?"
}
})
})) ]
};
const swift = {
spec: 'The Swift Programming Language, "Lexical Structure", "String Literals"',
tokens: [ ...cComments(true), string(/#*"(?:""(?=\r?\n))?/, opener => {
const [hashes, quotes] = [ opener.replaceAll('"', ""), quotesOf(opener) ];
const isMultiline = quotes.length === 3;
const escapes = backslashes({
numeric: NUMERIC.braces,
quoted: '"',
misread: misreadQuote(quotes),
others: {
pattern: isMultiline ? "(?!)" : "\\t"
}
});
return {
close: quotes + hashes,
skips: `\\\\${hashes}[^(]`,
interpolation: `\\\\${hashes}\\(`,
isMultiline: isMultiline,
escapes: hashes === "" ? escapes : noEscapes(`${CONTROL}|\\n|\\\\${hashes}`)
};
}) ]
};
const dart = {
spec: 'The Dart Programming Language Specification, 17.7 "Strings"',
tokens: [ lineComment(/^#!/), ...cComments(true), string(/\br(?:"""|'''|"|')/, opener => ({
close: quotesOf(opener),
isMultiline: opener.length === 4,
escapes: noEscapes("[\\0\\r]|^[ \\t]*\\n")
})), string(/"""|'''|"|'/, quotes => dollarString(quotes, true, NUMERIC.braces, "(?<=^[ \\t]*)\\n")) ]
};
const [SINGLE_QUOTE, DOUBLE_QUOTE] = [ "['\\u2018-\\u201B]", '["\\u201C-\\u201E]' ];
const BACKTICK_ESCAPES = {
"\0": "`0",
"\r": "`r"
};
function powershellExpanding(close, misreadQuotes, skips) {
return {
close: close,
skips: `\`[^\\n]|\\$\\{[^}]*\\}${skips}`,
interpolation: "\\$\\(",
openVariable: /\$[\w:?]*$/,
isMultiline: true,
escapes: {
misread: new RegExp(`[\`\\0\\r]|\\$[\\w{($?^:\\xAA-\\uFFFF]|${misreadQuotes}`),
special: new RegExp(`[\`$\\0\\r]|${DOUBLE_QUOTE}`, "g"),
escape: character => BACKTICK_ESCAPES[character] ?? `\`${character}`
}
};
}
const powershell = {
spec: 'The PowerShell Language Specification, 2.2.3 "Comments" and 2.3.5.2 "String literals"',
tokens: [ {
type: "comment",
open: /<#/,
close: "#>"
}, lineComment(/#(?<![^\s;|&(){},="']#)/), code(/`[^]|\$\{[^}\r\n]*\}/), string(new RegExp(`@${SINGLE_QUOTE}(?=[ \\t]*\\r?\\n)`), {
close: `\\n${SINGLE_QUOTE}@`,
isMultiline: true,
escapes: noEscapes("\\r")
}), string(new RegExp(`@${DOUBLE_QUOTE}(?=[ \\t]*\\r?\\n)`), powershellExpanding(`\\n${DOUBLE_QUOTE}@`, `(?:^|\\n)${DOUBLE_QUOTE}@`, "")), string(new RegExp(SINGLE_QUOTE), {
close: SINGLE_QUOTE,
skips: `${SINGLE_QUOTE}{2}`,
isMultiline: true,
escapes: doubled(SINGLE_QUOTE)
}), string(new RegExp(DOUBLE_QUOTE), powershellExpanding(DOUBLE_QUOTE, DOUBLE_QUOTE, `|${DOUBLE_QUOTE}{2}`)) ]
};
const LANGUAGES = {
python: python,
php: php,
ruby: ruby,
go: go,
java: java,
kotlin: kotlin,
groovy: groovy,
csharp: csharp,
rust: rust,
c: c,
swift: swift,
dart: dart,
powershell: powershell
};
var parse_json = $load(1704);
var formats_parts = $load(422);
const NOT_PLAIN = /[^\w.-]/;
const MAY_NEED_ESCAPING = /["'`\\${}\0-\x08\n-\x1F\u2018-\u201E]|#[@>]|\*\/|\?>/;
const ADD_RAW = "If the value is right as it is, add the raw filter";
const CODE = {
role: "value",
isCode: true,
separate: true,
misreads: NOT_PLAIN,
write(parts) {
const isSuspect = ({text: text, secrets: secrets, isVerbatim: isVerbatim}) => secrets.length > 0 && !isVerbatim && /[^\p{L}\p{N}_.+/=:-]/u.test(text) && (0, 
parse_json.M)(text) === void 0;
return parts.inserts.some(isSuspect) ? {
...(0, formats_parts.oh)(parts),
doubt: {
kind: "secret-as-code"
}
} : formats_parts.oh(parts);
}
};
const UNSURE = {
role: "value",
separate: true,
misreads: NOT_PLAIN,
write(parts) {
if (!formats_parts.KF(parts, MAY_NEED_ESCAPING)) return formats_parts.oh(parts);
throw positions.LU("The value may need escaping, and the code around it leaves open which", `Put the placeholder in a plain string of its own, and close any quote that the file leaves open. ${ADD_RAW}`);
}
};
const UNSURE_CODE = {
...UNSURE,
isCode: true
};
function commentPosition(endings, isLine) {
const escape = (text, before, after) => {
const safe = isLine ? text.replace(/\r\n|[\0\r\n\x85\u2028\u2029]/g, " ") : text;
if (endings.includes("\\\n") && /\\\s*$/.test(safe) && after.trim() === "") throw (0, 
positions.LU)("A backslash at the end of this comment would take the next line into it", "Put text after the placeholder");
return endings.reduce((result, ending) => escapes.Zk(ending, " ", result, before, after), safe);
};
return {
role: "comment",
misreads: NOT_PLAIN,
write: parts => formats_parts.XX(parts, escape)
};
}
const LOOK_AHEAD = 8;
function cannotBeHeld() {
return positions.LU("This kind of string cannot hold the value", "Use a string in plain double quotes, or add the base64 filter and decode the value in the program");
}
function escapeValue(text, before, after, {escapes: escapes, skips: skips, openVariable: openVariable}, asciiOnly) {
if (!NOT_PLAIN.test(text)) return text;
const variable = openVariable?.exec(before);
if (variable && !/[\\`]$/.test(before.slice(0, variable.index)) && /^(?:[\w{([:]|[$@]\w|->|\.[A-Za-z_])/.test(text)) throw (0, 
positions.LU)("The value would become part of the variable before it", "Put braces around that variable, or escape its sign");
const {misread: misread, special: special, escape: escape, numeric: numeric} = escapes;
const followsBackslash = special?.source.includes("\\\\") === true && skips !== void 0 && (0, 
lexing.un)(before, before.length);
const isMisread = misread.test(text) || (misread.exec(text + after)?.index ?? 1 / 0) < text.length;
const lacksCharacter = asciiOnly && numeric !== void 0;
if (!isMisread && !lacksCharacter && !followsBackslash) return text;
if (special === void 0 || escape === void 0) throw cannotBeHeld();
if (misread.test(text.replace(special, "x"))) throw cannotBeHeld();
const escaped = (followsBackslash ? "\\" : "") + text.replace(special, escape);
return lacksCharacter ? escaped.replace(/[^\0-\x7F\p{Cs}]/gu, numeric) : escaped;
}
function stringPosition(string, follower) {
const isIndented = /^\n[ \t]/.test(follower) && string.syntax.startsBelow !== true;
const write = parts => {
const {own: own, inserts: inserts, asciiOnly: asciiOnly} = parts;
if (isIndented && formats_parts.KF(parts, /\n/)) throw cannotBeHeld();
const afters = [];
for (let index = inserts.length - 1, rest = follower; index >= 0; index--) {
afters[index] = ((own[index + 1] ?? "").slice(0, LOOK_AHEAD) + rest).slice(0, LOOK_AHEAD);
rest = (inserts[index]?.text.slice(0, LOOK_AHEAD) ?? "") + afters[index];
}
const escaped = afters.filter((_, index) => !inserts[index]?.isVerbatim).values();
const written = formats_parts.XX(parts, (text, before) => escapeValue(text, before, escaped.next().value ?? "", string.syntax, asciiOnly));
const whole = formats_parts.VH(parts, written);
const endOf = text => string.endFrom(text + follower, 0).start - text.length;
if (endOf(whole) !== endOf(formats_parts.VH(parts, {
own: own,
forms: inserts.map(() => "x")
}))) throw cannotBeHeld();
return written;
};
return {
role: "value",
misreads: NOT_PLAIN,
write: write
};
}
class StringText {
syntax;
#special;
constructor(syntax) {
this.syntax = syntax;
const {skips: skips, close: close, interpolation: interpolation, nests: nests, isMultiline: isMultiline} = syntax;
const patterns = [ skips, close, interpolation, nests, isMultiline ? void 0 : "[\\r\\n]" ];
this.#special = new RegExp(patterns.map(pattern => `(${pattern ?? "(?!)"})`).join("|"), "g");
}
endFrom(text, from, nesting = {
depth: 0
}) {
this.#special.lastIndex = from;
for (let found; (found = this.#special.exec(text)) !== null; ) {
const [whole, skipped, close, interpolation, nested] = found;
if (nested !== void 0) nesting.depth++; else if (close !== void 0 && nesting.depth > 0) nesting.depth--; else if (skipped === void 0) {
const type = close !== void 0 ? "close" : interpolation !== void 0 ? "interpolation" : "break";
return {
type: type,
start: found.index,
end: found.index + whole.length
};
}
}
return {
type: "break",
start: text.length,
end: text.length
};
}
}
class Grammar {
language;
next;
nextInInterpolation;
#rules;
#strings=new Map;
#positions=new Map;
constructor(language) {
this.language = language;
const openers = language.tokens.map(({open: open}) => `(?:${open.source})`).join("|");
this.next = new RegExp(openers, "gm");
this.nextInInterpolation = new RegExp(`${openers}|[(){}]`, "gm");
this.#rules = language.tokens.map(rule => [ new RegExp(rule.open.source, "my"), rule ]);
}
tokenAt(text, at) {
for (const [sticky, rule] of this.#rules) {
const end = lexing.iv(text, sticky, at);
if (end > at) return {
rule: rule,
opener: text.slice(at, end)
};
}
return;
}
stringOf(rule, opener) {
const key = `${this.language.tokens.indexOf(rule)} ${opener}`;
const string = this.#strings.get(key) ?? new StringText(rule.syntax(opener));
this.#strings.set(key, string);
return string;
}
positionOf(owner, key, make) {
const known = this.#positions.get(owner) ?? new Map;
const position = known.get(key) ?? make();
this.#positions.set(owner, known.set(key, position));
return position;
}
}
class LanguageScanner {
grammar;
text;
spans;
slots=[];
isLost=false;
#at=0;
#passed=0;
#unsureEnd=0;
#depth=0;
#waiting=[];
constructor(grammar, text, spans) {
this.grammar = grammar;
this.text = text;
this.spans = spans;
}
scan() {
this.#at = this.grammar.language.codeStart?.(this.text) ?? 0;
this.#code();
this.#pass(this.text.length, () => CODE);
}
string(string, from) {
const nesting = {
depth: 0
};
for (this.#at = from; ;) {
this.#pass(this.#at, () => CODE);
const end = string.endFrom(this.text, this.#at, nesting);
if (end.type === "break") return this.#giveUp(from, end.start);
const follower = this.text.slice(end.start, end.end + (end.type === "close" ? 0 : 1));
this.#pass(end.start, () => this.grammar.positionOf(string, follower, () => stringPosition(string, follower)));
this.#at = end.end;
if (end.type === "close") return end;
limits.n6(++this.#depth);
this.#code();
this.#pass(this.#at, () => CODE);
this.#depth--;
}
}
#code() {
const {text: text, grammar: grammar} = this;
const next = this.#depth > 0 ? grammar.nextInInterpolation : grammar.next;
for (let brackets = 0; this.#at < text.length; ) {
const start = lexing.$P(text, next, this.#at);
if (this.#waiting.length > 0 && this.#readHeredocsBefore(start)) continue;
const token = grammar.tokenAt(text, start);
this.#at = Math.min(start + (token?.opener.length ?? 1), text.length);
if (token !== void 0) this.#token(token.rule, token.opener, start); else if ((brackets += "({".includes(text.charAt(start)) ? 1 : -1) < 0) return;
}
}
#token(rule, opener, start) {
if (rule.type === "string") {
const string = this.grammar.stringOf(rule, opener);
if (rule.isGuess) this.#unsureEnd = lexing.kd(this.text, start);
if (string.syntax.startsBelow) heap.n_(this.#waiting.push(string)); else this.string(string, this.#at);
} else if (rule.type === "comment" && (rule.close !== void 0 || this.#depth === 0)) this.#comment(rule, opener);
}
#readHeredocsBefore(nextToken) {
const lineFeed = lexing.I6(this.text, "\n", this.#at);
if (lineFeed > nextToken) return false;
this.#at = lineFeed;
for (const heredoc of this.#waiting.splice(0)) this.string(heredoc, lexing.I6(this.text, "\n", this.#at));
return true;
}
#comment(rule, opener) {
const {close: close, nests: nests, endings: endings = []} = rule;
this.#pass(this.#at, () => CODE);
const end = close === void 0 ? this.#lineCommentEnd(endings) : this.#blockCommentEnd(close, nests ? opener : void 0);
const breaks = [ ...endings, ...close === void 0 ? [] : [ close ], ...nests ? [ opener ] : [] ];
this.#pass(end, () => this.grammar.positionOf(rule, "", () => commentPosition(breaks, close === void 0)));
this.isLost ||= close !== void 0 && end === this.text.length;
this.#at = Math.min(end + (close?.length ?? 0), this.text.length);
}
#lineCommentEnd(endings) {
const {text: text} = this;
let end = lexing.kd(text, this.#at);
while (endings.includes("\\\n") && text[end - 1] === "\\" && end < text.length) end = (0, 
lexing.kd)(text, lexing.N1(text, "\n", end));
const tagEnd = endings.includes("?>") ? text.slice(this.#at, end).indexOf("?>") : -1;
return tagEnd < 0 ? end : this.#at + tagEnd;
}
#blockCommentEnd(close, nestedOpener) {
if (nestedOpener === void 0) return lexing.I6(this.text, close, this.#at);
const marks = new RegExp(`${literally(close)}|${literally(nestedOpener)}`, "g");
marks.lastIndex = this.#at;
for (let found, open = 1; (found = marks.exec(this.text)) !== null; ) if ((open += found[0] === close ? -1 : 1) === 0) return found.index;
return this.text.length;
}
#giveUp(from, end) {
const start = lexing.PT(this.text, from);
for (let index = this.slots.length - 1; index >= 0 && this.slots[index].end > start; index--) this.slots[index] = unsure(this.slots[index]);
this.isLost ||= end === this.text.length && this.text.includes("\n", from);
this.#unsureEnd = this.#at = end;
this.#pass(end, () => UNSURE);
return;
}
#pass(end, positionOf) {
const start = this.#passed;
this.#passed = end;
const first = this.spans.nextStart(start);
if (first >= end) return;
const slot = {
start: start,
end: end,
position: positionOf()
};
this.slots.push(this.#depth > 0 || first < this.#unsureEnd ? unsure(slot) : slot);
}
}
function unsure(slot) {
return {
...slot,
position: slot.position.isCode ? UNSURE_CODE : UNSURE
};
}
function languageFormat(name) {
const grammar = new Grammar(LANGUAGES[name]);
return (source, spans) => {
const scanner = new LanguageScanner(grammar, lexing.dK(source, spans), new span.Hq(spans));
scanner.scan();
return scanner.isLost ? scanner.slots.map(unsure) : scanner.slots;
};
}
const MAX_PREFIX = 4;
const MAX_STRING = 65536;
function languageStringReader(name) {
const grammar = new Grammar(LANGUAGES[name]);
return (whole, open) => {
const base = Math.max(open - MAX_PREFIX - 1, 0);
const text = whole.slice(base, open + MAX_STRING);
for (let at = Math.max(open - base - MAX_PREFIX, 0); at <= open - base; at++) {
const {rule: rule, opener: opener = ""} = grammar.tokenAt(text, at) ?? {};
if (rule?.type !== "string" || at + opener.length <= open - base) continue;
const start = at + opener.length;
const close = new LanguageScanner(grammar, text, new span.Hq([])).string(grammar.stringOf(rule, opener), start);
if (close === void 0 || /[\r\n]/.test(text.slice(start, close.end))) return;
return {
start: base + start,
end: base + close.start,
after: base + text.slice(0, close.end).replace(/#+$/, "").length
};
}
return string_end.readQuoted(whole, open, "\\");
};
}
$exports.languageFormat = languageFormat;
$exports.languageStringReader = languageStringReader;
}),
...require("./4485.shared.js")
};
