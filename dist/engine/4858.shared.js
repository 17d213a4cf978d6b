"use strict";

module.exports = {
4858: (function (_module, $exports, $load) {
$load.r($exports);
var span = $load(3016);
var formats_parts = $load(422);
var lexing = $load(7147);
var syntax_positions = $load(5242);
var second_reader = $load(9298);
var parse_json = $load(1704);
var escapes = $load(9934);
var markup = $load(2028);
const IDENTIFIER = /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u;
const IDENTIFIER_RULE = "A name in code holds only letters, digits, _ and $";
function positionsOf(inHtml) {
const unsafe = inHtml ? /[<\u2028\u2029]/g : /[\u2028\u2029]/g;
const escape = (text, asciiOnly) => escapes.GO(text, asciiOnly).replace(unsafe, escapes._M);
const inString = escapeText => escapes.T_((text, before, after) => {
const escaped = escapeText(text, before, after);
return inHtml && /<[/!]?[a-z-]*$/i.test(before) ? escaped.replace(/^[a-z/!-]/i, escapes._M) : escaped;
});
const escapeFor = (quote, text, asciiOnly) => quote === '"' ? escape(text, asciiOnly) : escape(text, asciiOnly).replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`);
const quoted = quote => {
const write = parts => formats_parts.gs(formats_parts.XX(parts, inString(text => escapeFor(quote, text, parts.asciiOnly))), quote);
const roles = syntax_positions.bs({
role: "value",
quotes: 1,
write: write,
unescape: escapes.qn
});
return {
...roles,
key: {
...roles.key,
write: parts => asOwnKey(write(parts))
}
};
};
const writeTemplate = parts => formats_parts.XX(parts, inString((text, before, after) => (0, 
escapes.Zk)("${", "\\", escapeFor("`", text, parts.asciiOnly).replace(/\$$/, "\\$"), before, after)));
const writeRegex = parts => {
const literal = text => text.replace(parts.asciiOnly ? /[^\w ]/g : /[^\w \xA0-\u2027\u202A-\uFFFF]/g, character => /[$()*+./?[\]^{|}]/.test(character) ? `\\${character}` : /[":;=@#%&'~]/.test(character) ? character : (0, 
escapes._M)(character));
const written = formats_parts.XX(parts, inString(literal));
return /^(?:\*|$)/.test(formats_parts.VH(parts, written)) ? formats_parts.gs(written, "(?:)", "") : written;
};
const literals = {
escape: escape,
isLiteral: source => /^(?:["'`[{]|undefined$)/.test(source) || parse_json.M(source) !== void 0
};
const fragment = syntax_positions.GU("value", IDENTIFIER, IDENTIFIER_RULE);
const code = needsParentheses => ({
role: "value",
isCode: true,
write: parts => {
if (!parts.isDefault && parts.own[0] !== "") return fragment.write(parts);
const key = name => formats_parts.oR(asOwnKey({
own: [ `"${escape(name, parts.asciiOnly)}"` ],
forms: []
}));
const written = syntax_positions.C(parts, {
...literals,
notation: {
key: key
}
});
return needsParentheses?.test(formats_parts.oR(written)) ? formats_parts.gs(written, "(", ")") : written;
}
});
const writeJsxText = parts => formats_parts.XX(parts, text => !parts.asciiOnly && /^[^\s\p{C}&<>{}](?:[^\p{C}&<>{}\u2028\u2029]*[^\s\p{C}&<>{}])?$/u.test(text) ? text : `{"${escape(text, parts.asciiOnly)}"}`);
const writeJsxString = parts => formats_parts.XX(parts, text => text.replace(parts.asciiOnly ? /[^ -~]|[&"']/gu : /[\p{Cc}&"'\u2028\u2029]/gu, markup.ir));
const breaks = inHtml ? [ "</", "<!" ] : [];
return {
double: quoted('"'),
single: quoted("'"),
template: {
role: "value",
misreads: /[`\\]|\$\{/,
write: writeTemplate,
unescape: escapes.qn
},
regex: {
role: "value",
isCode: true,
write: writeRegex
},
lineComment: syntax_positions.Im(...breaks),
blockComment: syntax_positions.Im("*/", ...breaks),
code: code(),
operand: code(/^[{-]/),
receiver: code(/^[{\d-]/),
key: {
role: "key",
isCode: true,
write: parts => asOwnKey(syntax_positions.Wv(parts, escape))
},
member: {
...(0, syntax_positions.GU)("key", IDENTIFIER, IDENTIFIER_RULE),
isCode: true
},
jsxText: {
role: "value",
write: writeJsxText,
unescape: markup.q7
},
jsxString: {
role: "value",
write: writeJsxString,
unescape: markup.q7
}
};
}
function asOwnKey(quotedKey) {
return formats_parts.oR(quotedKey).slice(1, -1) === "__proto__" ? formats_parts.gs(quotedKey, "[", "]") : quotedKey;
}
var heap = $load(2838);
var limits = $load(8940);
const [LF, CR, DOUBLE_QUOTE, SINGLE_QUOTE, BACKSLASH] = [ 10, 13, 34, 39, 92 ];
const [ORDINARY, OPENER, CLOSER, QUOTE, OTHER] = [ 0, 1, 2, 3, 4 ];
const KINDS = new Uint8Array(128);
for (const [kind, characters] of [ "", "({", ")}", "\"'", "`/<" ].entries()) for (const character of characters) KINDS[character.charCodeAt(0)] = kind;
function stringClose(text, start) {
const quote = text.charCodeAt(start) === DOUBLE_QUOTE ? DOUBLE_QUOTE : SINGLE_QUOTE;
for (let at = start + 1; at < text.length; at++) {
const code = text.charCodeAt(at);
if (code === quote || code === LF || code === CR) return at;
if (code === BACKSLASH) at += text.startsWith("\r\n", at + 1) ? 2 : 1;
}
return text.length;
}
function skipPlainCode(text, from, limit, brackets) {
for (let at = from; at < limit; at++) {
const code = text.charCodeAt(at);
const kind = code < KINDS.length ? KINDS[code] : ORDINARY;
if (kind === ORDINARY) continue;
if (kind === OTHER || kind === CLOSER && brackets.open.length === 0) return at;
if (kind === QUOTE) {
const close = stringClose(text, at);
if (close >= limit) return at;
at = close;
} else if (kind === OPENER) {
if (brackets.open.push(at) > limits.M1) heap.n_(brackets.open.length);
} else {
brackets.opener = brackets.open.pop();
brackets.closer = at;
}
}
return limit;
}
const WORD_CHARACTER = /[\w$#\\\u00AA-\uFFFF]/.source;
function keyword(words) {
return `(?<!${WORD_CHARACTER}|(?<!\\.)\\.)(?:${words.replaceAll(" ", "|")})`;
}
function after(...tokens) {
return new RegExp(`(?<=${tokens.join("|")})`, "y");
}
const OPERAND_KEYWORDS = "await break case continue debugger default delete do else in instanceof new return throw typeof void yield";
const AFTER_OPERAND = after(`${WORD_CHARACTER}(?<!${keyword(OPERAND_KEYWORDS)})`, /["'`)\]]/.source, /\.(?<!\.\.\.)/.source, /[\w$)\]]\s{0,7}(?:\+\+|--)/.source);
const AFTER_HEADER_KEYWORD = after(keyword("if for while with"));
const AFTER_AWAIT = after(keyword("await"));
const AFTER_OF = after(keyword("of"));
const AFTER_STATEMENT = after("^", "[;){}]", "=>", keyword("else"));
const SPACE = /\s/;
class PreviousToken {
text;
#markedEnd=-1;
#marked="operand";
#commentEnd=-1;
#beforeComment=0;
constructor(text) {
this.text = text;
}
mark(end, marked) {
this.#markedEnd = end;
this.#marked = marked;
}
passComment(start, end) {
this.#beforeComment = this.endBefore(start);
this.#commentEnd = end;
}
endBefore(offset) {
const {text: text} = this;
for (let at = offset; at > 0; at--) {
if (at === this.#commentEnd) return this.#beforeComment;
const code = text.charCodeAt(at - 1);
if (code > 32 && (code < 160 || !SPACE.test(text.charAt(at - 1)))) return at;
}
return 0;
}
punctuationBefore(offset) {
const end = this.endBefore(offset);
if (end === this.#markedEnd) return "?";
const tail = this.text.slice(Math.max(end - 24, 0), end);
if (/(?<![\w$.])\d+\.$/.test(tail)) return "?";
return end === 0 ? "" : /(?:\.\.\.|=>|--|[.{,;-])$/.exec(tail)?.[0] ?? "?";
}
expectsOperand(offset, brackets) {
const {text: text} = this;
let end = this.endBefore(offset);
while (text[end - 1] === "!" && end !== this.#markedEnd) {
const before = this.endBefore(end - 1);
if (this.#hasLineBreak(before, end)) return true;
end = before;
}
if (end === this.#markedEnd) return this.#marked !== "operand";
if (end === 0 || end - 1 !== brackets.closer) return this.#precedesOperand(end) || this.#endsForOf(end, brackets);
return text[end - 1] === ")" ? this.#opensHeader(brackets.opener) : this.#precedesBlock(this.endBefore(brackets.opener));
}
isSlashAmbiguous(offset, expectsOperand) {
const {text: text} = this;
const end = this.endBefore(offset);
if (expectsOperand) return text[end - 1] === ">" && text[end - 2] !== "=";
return this.#hasLineBreak(end, offset) && !SPACE.test(text.charAt(offset + 1));
}
#hasLineBreak(start, end) {
return /[\r\n]/.test(this.text.slice(start, end));
}
#opensHeader(opener) {
const end = this.endBefore(opener);
const isAwait = lexing.FZ(this.text, AFTER_AWAIT, end);
return lexing.FZ(this.text, AFTER_HEADER_KEYWORD, isAwait ? this.endBefore(end - "await".length) : end);
}
#endsForOf(end, {open: open}) {
const opener = open.at(-1);
if (opener === void 0 || !lexing.FZ(this.text, AFTER_OF, end) || !this.#opensHeader(opener)) return false;
const before = this.endBefore(end - 2);
return this.text[before - 1] === "}" || !this.#precedesOperand(before);
}
#precedesOperand(end) {
return !lexing.FZ(this.text, AFTER_OPERAND, end);
}
#precedesBlock(end) {
return lexing.FZ(this.text, AFTER_STATEMENT, end) || !this.#precedesOperand(end);
}
}
const WORD = /[$\p{ID_Continue}\u200C\u200D]*/uy;
const scanner_WORD_CHARACTER = /[$\p{ID_Continue}\u200C\u200D]/u;
const LINE = /.*/y;
const TEMPLATE_TEXT = /[^`\\$]*/y;
const REGEX_TEXT = /[^/[\]\\\r\n\u2028\u2029]*/y;
const MAX_REGEX_LENGTH = 4096;
const JSX_TEXT = /[^<{]*/y;
const JSX_NAME = /[^\s"'<>/{}=.:]*/y;
const TYPE_PARAMETERS = /<(?:\w+\s*(?:,|extends\s)|[A-Z]>\()/y;
class ScriptScanner {
text;
hasJsx;
#at=0;
#mode="code";
#brackets={
open: [],
opener: -1,
closer: -1
};
#stack=[];
#previous;
#sought;
#nextSought;
#found;
#unsureEnd=0;
constructor(text, sought, hasJsx) {
this.text = text;
this.hasJsx = hasJsx;
this.#previous = new PreviousToken(text);
this.#sought = new span.Hq(sought);
this.#nextSought = this.#sought.nextStart(0);
if (text.startsWith("#!")) this.#comment("lineComment", lexing.iv(text, LINE, 0));
}
next() {
while (this.#found === void 0 && this.#nextSought < this.text.length && this.#at < this.text.length) if (this.#mode === "code") this.#code(); else if (this.#mode === "template") this.#template(); else if (this.#mode === "children") this.#children(); else this.#tag();
const found = this.#found;
this.#found = void 0;
return found;
}
#pass(type, start, end, next = end) {
this.#at = next;
if (this.#nextSought >= next) return;
this.#nextSought = this.#sought.nextStart(next);
if (type !== void 0) this.#found = {
type: type,
start: start,
end: end,
previous: this.#previous.punctuationBefore(start),
isUnsure: start < this.#unsureEnd
};
}
#enter(mode, next) {
this.#stack.push({
mode: this.#mode,
brackets: this.#brackets
});
this.#mode = mode;
this.#at = next;
}
#leave() {
const outer = this.#stack.pop();
this.#mode = outer?.mode ?? "code";
this.#brackets = outer?.brackets ?? this.#brackets;
this.#previous.mark(this.#at, "operand");
}
#code() {
const {text: text} = this;
const limit = this.#nextSought;
const at = skipPlainCode(text, this.#at, limit, this.#brackets);
const character = text[at];
if (at === limit && character !== "{") return this.#word(at);
this.#at = at;
if (character === "{") {
this.#brackets.open.push(at);
this.#pass("jsxObject", at, at + 1);
} else if (character === ")" || character === "}") {
this.#at++;
if (character === "}") this.#leave();
} else if (character === '"' || character === "'") {
const close = stringClose(text, at);
this.#pass(text[close] === character ? "string" : void 0, at, close + 1);
} else if (character === "`") this.#enter("template", at + 1); else if (character === "/") this.#slash(); else this.#angle();
}
#word(sought) {
const {text: text} = this;
let start = sought;
while (start > this.#at && scanner_WORD_CHARACTER.test(text.charAt(start - 1))) start--;
start = lexing.iv(text, /\d*/y, start);
const isPrivate = text[start - 1] === "#";
this.#pass(isPrivate ? "member" : "word", start, Math.max(lexing.iv(text, WORD, sought), sought + 1));
}
#template() {
const {text: text} = this;
const start = this.#at;
let at = lexing.iv(text, TEMPLATE_TEXT, start);
while (at < text.length && text[at] !== "`" && !text.startsWith("${", at)) at = (0, 
lexing.iv)(text, TEMPLATE_TEXT, at + (text[at] === "\\" ? 2 : 1));
this.#pass(at < text.length ? "template" : void 0, start, at, at + 1);
if (text[at] === "$") this.#enterCode(at + 2); else this.#leave();
}
#enterCode(next) {
this.#enter("code", next);
this.#brackets = {
open: [],
opener: -1,
closer: -1
};
this.#previous.mark(next, "operator");
}
#slash() {
if (this.#anyComment()) return;
const expectsOperand = this.#previous.expectsOperand(this.#at, this.#brackets);
if (this.#previous.isSlashAmbiguous(this.#at, expectsOperand)) this.#noteAmbiguousSlash();
if (expectsOperand) this.#regex(); else this.#at++;
}
#noteAmbiguousSlash() {
const {text: text} = this;
if (this.#at < this.#unsureEnd) return;
const end = lexing.iv(text, LINE, this.#at);
const between = /^\/(.*)\//.exec(text.slice(this.#at, Math.min(end, this.#at + MAX_REGEX_LENGTH)))?.[1] ?? "";
if (/["'`]/.test(between)) this.#unsureEnd = between.includes("`") ? text.length : end;
}
#anyComment() {
const {text: text} = this;
const second = text[this.#at + 1];
if (second === "/") this.#comment("lineComment", lexing.iv(text, LINE, this.#at)); else if (second === "*") this.#comment("blockComment", (0, 
lexing.N1)(text, "*/", this.#at + 2));
return second === "/" || second === "*";
}
#comment(type, end) {
const start = this.#at;
this.#pass(type, start, end);
this.#previous.passComment(start, end);
}
#regex() {
const {text: text} = this;
const start = this.#at + 1;
let isInClass = false;
let at = lexing.iv(text, REGEX_TEXT, start);
for (let character = text[at]; character === "\\" || character === "[" || character === "]" || character === "/" && isInClass; character = text[at]) {
if (character === "[" || character === "]") isInClass = character === "[";
at = lexing.iv(text, REGEX_TEXT, at + (character === "\\" ? 2 : 1));
}
const isClosed = text[at] === "/";
this.#pass(isClosed ? "regex" : void 0, start, at, isClosed ? lexing.iv(text, /\w*/y, at + 1) : at);
this.#previous.mark(this.#at, "operand");
}
#angle() {
const {text: text} = this;
const at = this.#at;
const isShift = text[at + 1] === "<";
const opensElement = this.hasJsx && !isShift && this.#previous.expectsOperand(at, this.#brackets) && (0, 
lexing.iv)(text, TYPE_PARAMETERS, at) === at;
if (opensElement) this.#enter("tag", at + 1); else this.#at += isShift ? 2 : 1;
}
#tag() {
const {text: text} = this;
const start = this.#at = lexing.AN(text, this.#at);
const character = text.charAt(start);
if (character === "/" && this.#anyComment()) return;
if (character === ">") this.#endTag(); else if (character === '"' || character === "'") {
const close = lexing.I6(text, character, start + 1);
this.#pass(close < text.length ? "jsxString" : void 0, start + 1, close, close + 1);
} else if (character === "{") {
this.#pass("jsxObject", start, start + 1);
this.#enterCode(start + 1);
} else if (character === "<") this.#enter("tag", start + 1); else {
const isValue = text[this.#previous.endBefore(start) - 1] === "=";
this.#pass(isValue ? "jsxObject" : "member", start, Math.max(lexing.iv(text, JSX_NAME, start), start + 1));
}
}
#endTag() {
const isEmpty = this.text[this.#previous.endBefore(this.#at) - 1] === "/";
this.#at++;
if (this.#mode === "closing-tag" || isEmpty) this.#leave(); else this.#mode = "children";
}
#children() {
const {text: text} = this;
const end = lexing.iv(text, JSX_TEXT, this.#at);
this.#pass("jsxText", this.#at, end);
if (text[end] === "{") this.#enterCode(end + 1); else if (text[lexing.AN(text, end + 1)] === "/") {
this.#mode = "closing-tag";
this.#at = end + 1;
} else this.#enter("tag", end + 1);
}
}
const IN_FILE = positionsOf(false);
const IN_HTML = positionsOf(true);
const isShift = (source, {start: start}) => source.startsWith("<<", start);
function* hiddenParts(source, placeholders) {
for (const span of placeholders) {
const {start: start, end: end} = span;
if (isShift(source, span)) {
yield {
start: start,
end: start + 2
};
yield {
start: Math.max(start + 2, end - 2),
end: end
};
} else if (!source.startsWith("={{", start - 1) || isBalanced(source.slice(start, end))) yield span;
}
}
function isBalanced(code) {
return code.replace(/[^([{]/g, "").length === code.replace(/[^)\]}]/g, "").length;
}
function positionOf({type: type, start: start, end: end, previous: previous}, text, positions) {
if (type === "jsxObject") return syntax_positions.nY;
if (type === "member") return positions.member;
if (type !== "string" && type !== "word") return positions[type];
const next = lexing.fm(text, end);
const isKey = text[next] === ":" && (previous === "{" || previous === ",");
if (type === "string") return (text[start] === '"' ? positions.double : positions.single)[isKey ? "key" : "value"];
if (previous === ".") return positions.member;
if (isKey) return positions.key;
if (text[next] === "." || text.startsWith("**", next)) return positions.receiver;
return [ "=>", "-", ";", "" ].includes(previous) ? positions.operand : positions.code;
}
const afterAmbiguousSlash = second_reader.r(write => parts => {
const written = write(parts);
const isEscaped = written.forms.some((form, index) => form !== parts.inserts[index]?.text);
if (!isEscaped && !formats_parts.KF(parts, /["'`]/)) return written;
throw syntax_positions.LU("The value needs escaping, and a / before it may either divide or start a regular expression", "Put parentheses around the regular expression, or around what the / divides");
});
function* slotsOf(source, placeholders, positions, hasJsx) {
const text = lexing.dK(source, hiddenParts(source, placeholders));
const scanner = new ScriptScanner(text, placeholders, hasJsx);
const cursor = new span.Hq(placeholders);
for (let token = scanner.next(); token !== void 0; token = scanner.next()) {
const inCode = token.type === "word" || token.type === "member" ? cursor.within(token) : [];
if (inCode.some(span => isShift(source, span))) for (const span of inCode) yield {
start: span.start,
end: span.end,
position: isShift(source, span) ? syntax_positions.nY : positions.code
}; else {
const position = positionOf(token, text, positions);
yield {
start: token.start,
end: token.end,
position: token.isUnsure ? afterAmbiguousSlash(position) : position
};
}
}
}
function script(source, placeholders, {name: name}) {
return slotsOf(source, placeholders, IN_FILE, !/\.[cm]?ts$/.test(name));
}
function scriptElement(source, placeholders) {
return slotsOf(source, placeholders, IN_HTML, false);
}
$exports.script = script;
$exports.scriptElement = scriptElement;
})
};
