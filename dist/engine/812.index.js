"use strict";

exports.id = 812;

exports.ids = [ 812, 929 ];

exports.modules = {
...require("./929.shared.js"),
7812: (function (_module, $exports, $load) {
$load.r($exports);
var heap = $load(2838);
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
var shell_positions = $load(929);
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
heap.n_();
this.#waiting.push({
delimiter: delimiter,
isLiteral: delimiter !== word,
stripsTabs: dash === "-"
});
const isOwnSyntax = this.placeholders.nextStart(this.#at) === this.#at;
this.#pass(whole.length, isOwnSyntax ? positions.nY : shell_positions.y);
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
this.#pass(Math.min(end + 1, text.length) - this.#at, shell_positions.y);
this.#frame = this.#frame.outer ?? TOP;
}
}
#open(kind, length) {
heap.n_();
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
position: shell_positions.N(this.#frame)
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
position: shell_positions.y
} : slot;
return state;
}
$exports.shell = shell;
}),
...require("./8336.shared.js")
};
