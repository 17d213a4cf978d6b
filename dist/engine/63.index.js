"use strict";

exports.id = 63;

exports.ids = [ 63 ];

exports.modules = {
2063: (function (_module, $exports, $load) {
$load.r($exports);
var memory = $load(4503);
var span = $load(3016);
var lexing = $load(7147);
var positions = $load(5242);
const TOP = {
kind: "code",
outer: void 0,
heredoc: void 0,
isQuoted: false,
isUnsure: false,
cases: 0
};
const UNSURE = new Set([ "default", "parameter", "arithmetic", "backticks" ]);
function inside(outer, kind, heredoc = outer.heredoc) {
const startsAnew = kind === "code" || kind === "backticks";
return {
kind: kind,
outer: outer,
heredoc: heredoc,
isQuoted: !startsAnew && (outer.isQuoted || !UNSURE.has(kind)),
isUnsure: UNSURE.has(kind) || kind !== "code" && outer.isUnsure,
cases: 0
};
}
var formats_parts = $load(422);
var escapes = $load(9934);
var words = $load(8336);
const SPECIAL = /[^\w@%+=:,./-]/;
const RESERVED = /^(?:if|then|elif|else|fi|case|in|esac|for|select|while|until|do|done|function|time|coproc)$/;
const EXPANDS = /[`]|\$[\w{([@*#?$!-]|\\(?:[$`\\\n]|$)/;
const MISREAD_IN_DOUBLE = new RegExp(`"|${EXPANDS.source}`);
const ASSIGN_FIRST = "Assign the placeholder to a variable on a line of its own, and use that here";
const escapeInSingleQuotes = text => text.replaceAll("'", "'\\''");
function renderLive(parts, escape) {
const own = parts.own.map((text, index) => {
const insert = parts.inserts[index];
const mayJoin = insert?.isVerbatim === false && (text.endsWith("$") || /^(?:\w|$)/.test(insert.text));
return mayJoin ? words.xr(text) : text;
});
return formats_parts.XX(parts, escapes.T_(escape), own);
}
function joinsSyntax(text, before, after) {
const startsWord = /(?:^|[\s;&|)])$/.test(before);
if (text === "") return !/[\w=/.-]$/.test(before);
if (startsWord && (RESERVED.test(text) || /^\w+\+?=/.test(text) || /^\d+[<>]/.test(text + after))) return true;
return /\{[^\s}]*$/.test(before) && /,|\.\./.test(text);
}
const quoteWord = (text, before, after) => SPECIAL.test(text) || joinsSyntax(text, before, after) ? `'${escapeInSingleQuotes(text)}'` : text;
function checkSubscripts({own: own, inserts: inserts}) {
let isOpen = false;
inserts.forEach(({text: text, isVerbatim: isVerbatim}, index) => {
const before = own[index] ?? "";
isOpen = /\w\[[^\]]*$/.test(before) || isOpen && !before.includes("]");
if (isOpen && !isVerbatim && SPECIAL.test(text)) throw positions.LU("No quoting is exact in the subscript of an array", ASSIGN_FIRST);
});
}
const writeBare = parts => {
checkSubscripts(parts);
const {own: own, forms: forms} = renderLive(formats_parts.qZ(parts), quoteWord);
const kept = parts.inserts.map((insert, index) => {
const isWord = insert.unquoted !== void 0 && insert.text.startsWith("'") && !own[index]?.endsWith("\\");
return isWord ? insert.text : forms[index] ?? "";
});
return {
own: own,
forms: kept
};
};
function position(write, more = {}) {
const checked = parts => {
if (formats_parts.KF(parts, /\0/)) throw positions.LU("A script cannot hold NUL", "Remove it, or add the base64 filter");
return write(parts);
};
return {
role: "value",
write: checked,
...more
};
}
function plainOnly(special, where, remedy, misreads) {
const write = parts => {
if (!formats_parts.KF(parts, special)) return renderLive(parts, text => text);
throw positions.LU(`The value needs quoting, and none is exact ${where}`, remedy);
};
return position(write, {
misreads: misreads
});
}
const UNREAD = plainOnly(SPECIAL, "in a here-document's delimiter, or in a script that leaves a quote or bracket open", "Correct the script or the value");
const IN_EXPANSION = plainOnly(SPECIAL, "inside ${\u2026} or backticks", ASSIGN_FIRST);
const IN_QUOTED_EXPANSION = plainOnly(SPECIAL, "inside ${\u2026}", ASSIGN_FIRST, new RegExp(`['}]|${MISREAD_IN_DOUBLE.source}`));
const DOLLAR_QUOTED_MEANINGS = {
a: "\x07",
e: "\x1b",
E: "\x1b",
v: "\v"
};
function readDollarQuoted(source) {
return source.replace(/\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[abeEfnrtv\\'"?])/g, escape => /^\\\d/.test(escape) ? String.fromCharCode(parseInt(escape.slice(1), 8)) : DOLLAR_QUOTED_MEANINGS[escape.charAt(1)] ?? (0, 
escapes.Nz)(escape));
}
const LITERAL_LINE = position(formats_parts.oh, {
misreads: /\n/
});
const POSITIONS = {
code: position(writeBare, {
unescape: source => source.replace(/\\(.)/g, "$1")
}),
single: position(parts => formats_parts.XX(parts, escapeInSingleQuotes), {
misreads: /'/
}),
double: position(parts => renderLive(parts, words.j7), {
misreads: MISREAD_IN_DOUBLE,
unescape: words.QD
}),
escaped: position(parts => formats_parts.XX(parts, escapes.T_(text => text.replaceAll("\\", "\\\\").replaceAll("'", "\\x27"))), {
misreads: /['\\]/,
unescape: readDollarQuoted
}),
heredoc: position(parts => renderLive(parts, text => text.replace(/[$`\\]/g, "\\$&")), {
misreads: new RegExp(`\n|${EXPANDS.source}`),
unescape: source => source.replace(/\\([$`\\])/g, "$1")
}),
default: IN_EXPANSION,
backticks: IN_EXPANSION,
parameter: plainOnly(/[^\w.-]/, "in a pattern or offset inside ${\u2026}", ASSIGN_FIRST),
arithmetic: plainOnly(/^(?!-?\d+$)/, "in arithmetic", "Give it a whole number")
};
function inHeredoc(inner, {delimiter: delimiter, stripsTabs: stripsTabs}) {
const isEnd = line => line === delimiter || line.startsWith(delimiter) && line.includes(")");
const write = parts => {
const written = inner.write(parts);
const lines = formats_parts.VH(parts, written).split("\n");
if (lines.some(line => isEnd(stripsTabs ? line.replace(/^\t+/, "") : line))) throw (0, 
positions.LU)("A line of the value would end the here-document", "Give the here-document another delimiter");
if (stripsTabs && losesTab(parts)) throw positions.LU("<<- would take a tab from the start of a line of the value", "Use << with no dash");
return written;
};
return {
...inner,
write: write
};
}
function losesTab(parts) {
const marked = formats_parts.XX(parts, (text, before) => /(?:^|\n)\t*$/.test(before) && text.startsWith("\t") ? `\n${text}` : text);
return marked.forms.some((form, index) => !parts.inserts[index]?.isVerbatim && form.includes("\n\t"));
}
const ENDS_DOUBLE_QUOTES = new RegExp(`${MISREAD_IN_DOUBLE.source}|\\$$|\\\\\\}`);
const ENDS_QUOTED_DEFAULT = new RegExp(`['{}]|${ENDS_DOUBLE_QUOTES.source}`);
const IN_DEFAULT = {
default: plainOnly(ENDS_QUOTED_DEFAULT, "inside ${\u2026}", ASSIGN_FIRST, ENDS_QUOTED_DEFAULT),
double: plainOnly(ENDS_DOUBLE_QUOTES, "inside ${\u2026}", ASSIGN_FIRST, ENDS_DOUBLE_QUOTES),
single: plainOnly(/'/, "inside ${\u2026}", ASSIGN_FIRST, /'/)
};
function isOnlyInDefaults(frame) {
let at = frame;
while (at !== void 0 && (at.kind in IN_DEFAULT || at.kind === "heredoc")) at = at.outer;
return at?.kind === "code";
}
function expansionPosition(frame) {
if (!frame.isQuoted) return IN_EXPANSION;
return (isOnlyInDefaults(frame) ? IN_DEFAULT[frame.kind] : void 0) ?? IN_QUOTED_EXPANSION;
}
function positionIn(frame) {
const {kind: kind, heredoc: heredoc, isUnsure: isUnsure} = frame;
const isInExpansion = kind === "default" || isUnsure && kind !== "arithmetic" && kind !== "parameter";
const own = isInExpansion ? expansionPosition(frame) : POSITIONS[kind];
if (heredoc === void 0) return own;
return inHeredoc(heredoc.isLiteral ? LITERAL_LINE : own, heredoc);
}
const ORDINARY = {
code: /(?:[^\\'"`$#<()\nce]+|\B[ce]){0,1000}/y,
single: /[^'\n]*/y,
double: /[^\\"`$\n]*/y,
escaped: /[^\\'\n]*/y,
default: /[^\\'"`$}\n]*/y,
parameter: /[^\\'"`$}\n]*/y,
arithmetic: /[^\\`$()[\]\n]*/y,
backticks: /[^\\`\n]*/y,
heredoc: /[^\\`$\n]*/y
};
const CLOSERS = {
single: "'",
escaped: "'",
double: '"',
default: "}",
parameter: "}",
arithmetic: ")]",
backticks: "`"
};
const HEREDOC = /<<(-?)[ \t]*((?:[^\s;&|<>()'"\\]|'[^'\n]*'|"[^"\n]*"|\\.){1,200})/y;
const DEFAULT_OPERATOR = /\$\{\w+:?[-=+?]/y;
const CASE = /(?<=(?:^|[\n;&|(){!]|\b(?:if|then|elif|else|while|until|do|time))[ \t]{0,200})case[ \t]/y;
const ESAC = /(?<=(?:^|[\n;&)]|\bin)[ \t]{0,200})esac(?![^\s;&|)<>`])/y;
class ShellScanner {
text;
placeholders;
slots=[];
#frame;
#waiting;
#at=0;
#slotStart=0;
#wordGoesOn=-1;
constructor(text, placeholders, {frame: frame, waiting: waiting}) {
this.text = text;
this.placeholders = placeholders;
this.#frame = frame;
this.#waiting = [ ...waiting ];
}
scan() {
const {text: text} = this;
this.#startLine();
while (this.#at < text.length) {
const {kind: kind, heredoc: heredoc} = this.#frame;
const isLiteral = kind === "heredoc" && heredoc?.isLiteral === true;
this.#at = isLiteral ? lexing.I6(text, "\n", this.#at) : lexing.iv(text, ORDINARY[kind], this.#at);
if (this.#at < text.length) this.#character(text.charAt(this.#at));
}
this.#at = text.length;
this.#pass(0);
return {
frame: this.#frame,
waiting: this.#waiting
};
}
#character(character) {
const {kind: kind, isQuoted: isQuoted} = this.#frame;
if (character === "\n") return this.#lineBreak();
if (character === "\\") return this.#escape();
if (CLOSERS[kind]?.includes(character)) return this.#close();
if (character === "$") return this.#dollar();
if (character === "`") return this.#open("backticks", 1);
if (character === '"') return this.#open("double", 1);
if (character === "'") return kind === "default" && isQuoted ? void this.#at++ : this.#open("single", 1);
return kind === "arithmetic" ? this.#open("arithmetic", 1) : this.#inCode(character);
}
#inCode(character) {
const {text: text} = this;
const at = this.#at;
const frame = this.#frame;
if (character === "(") return this.#open(text[at + 1] === "(" ? "arithmetic" : "code", 1);
if (character === ")" && frame.cases === 0 && frame.outer !== void 0) return this.#close();
if (character === "<") return this.#redirection();
if (character === "#" && at !== this.#wordGoesOn && /^[\s;&|()<>]?$/.test(text.charAt(at - 1))) return this.#pass((0, 
lexing.I6)(text, "\n", at) - at, positions.nF);
if (character === "c" && lexing.iv(text, CASE, at) > at) this.#frame = {
...frame,
cases: frame.cases + 1
};
if (character === "e" && frame.cases > 0 && lexing.iv(text, ESAC, at) > at) this.#frame = {
...frame,
cases: frame.cases - 1
};
this.#at++;
}
#escape() {
this.#wordGoesOn = this.text[this.#at + 1] === "\n" ? -1 : this.#at + 2;
this.#at += 2;
}
#dollar() {
const {text: text} = this;
const {kind: kind, isQuoted: isQuoted} = this.#frame;
const next = text.charAt(this.#at + 1);
const operatorEnd = lexing.iv(text, DEFAULT_OPERATOR, this.#at);
if (next === "(") this.#open(text[this.#at + 2] === "(" ? "arithmetic" : "code", 2); else if (next === "[") this.#open("arithmetic", 2); else if (next === "{") this.#open(operatorEnd > this.#at ? "default" : "parameter", 2); else if (next === "'" && !isQuoted && kind !== "arithmetic") this.#open("escaped", 2); else this.#at += next === "$" || next === "#" ? 2 : 1;
}
#redirection() {
const {text: text} = this;
HEREDOC.lastIndex = this.#at;
const [whole, dash, word = ""] = HEREDOC.exec(text) ?? [];
if (whole === void 0) return void (this.#at += text.startsWith("<<<", this.#at) ? 3 : 1);
const delimiter = word.replace(/'(.*?)'|"(.*?)"|\\(.)/g, "$1$2$3");
memory.n_();
this.#waiting.push({
delimiter: delimiter,
isLiteral: delimiter !== word,
stripsTabs: dash === "-"
});
const isOwnSyntax = this.placeholders.nextStart(this.#at) === this.#at;
this.#pass(whole.length, isOwnSyntax ? positions.nY : UNREAD);
}
#lineBreak() {
const startsHeredoc = this.#frame.kind === "code";
this.#pass(1);
if (startsHeredoc) this.#nextHeredocs();
this.#startLine();
}
#nextHeredocs() {
for (const heredoc of this.#waiting.toReversed()) this.#frame = inside(this.#frame, "heredoc", heredoc);
this.#waiting = [];
}
#startLine() {
const {text: text} = this;
for (let {kind: kind, heredoc: heredoc} = this.#frame; kind === "heredoc" && this.#at < text.length; ({kind: kind, heredoc: heredoc} = this.#frame)) {
const end = lexing.I6(text, "\n", this.#at);
const line = text.slice(this.#at, text[end - 1] === "\r" ? end - 1 : end);
if ((heredoc?.stripsTabs ? line.replace(/^\t+/, "") : line) !== heredoc?.delimiter) return;
this.#pass(Math.min(end + 1, text.length) - this.#at, UNREAD);
this.#frame = this.#frame.outer ?? TOP;
}
}
#open(kind, length) {
memory.n_();
this.#pass(length);
this.#frame = inside(this.#frame, kind);
}
#close() {
this.#pass(1);
this.#wordGoesOn = this.#at;
this.#frame = this.#frame.outer ?? TOP;
}
#pass(length, position) {
const [start, at] = [ this.#slotStart, this.#at ];
const end = this.#slotStart = this.#at = at + length;
if (this.placeholders.nextStart(start) < at) this.slots.push({
start: start,
end: at,
position: positionIn(this.#frame)
});
if (position !== void 0 && this.placeholders.nextStart(at) < end) this.slots.push({
start: at,
end: end,
position: position
});
}
}
function isHeredoc(source, {start: start, end: end}) {
const word = source.startsWith("<<", start) ? /^<< ?(\w+) +>>$/.exec(source.slice(start, end))?.[1] : void 0;
return word !== void 0 && source.includes(`\n${word}\n`, end);
}
function* shell(source, placeholders, _file, progress) {
const masked = placeholders.filter(span => !isHeredoc(source, span));
const start = progress?.state ?? {
frame: TOP,
waiting: []
};
const scanner = new ShellScanner(lexing.dK(source, masked), new span.Hq(placeholders), start);
const state = scanner.scan();
const isMisread = progress?.isLast !== false && state.frame.outer !== void 0 && state.frame.kind !== "heredoc";
for (const slot of scanner.slots) yield isMisread && slot.position.role === "value" ? {
...slot,
position: UNREAD
} : slot;
return state;
}
$exports.shell = shell;
}),
...require("./8336.shared.js")
};
