"use strict";

module.exports = {
2130: (function (_module, $exports, $load) {
$load.r($exports);
var _values_heap_js$0 = $load(2838);
var _syntax_lexing_js$1 = $load(7147);
var _syntax_positions_js$2 = $load(5242);
var _positions_js$3 = $load(4712);
const WORD = /[\p{ID_Continue}][\p{ID_Continue}.-]*/uy;
const HEREDOC = /<<(-?)([\p{ID_Start}_][\p{ID_Continue}-]*)\r?\n/uy;
const KEY_GOES_ON = /[ \t]*=(?![=>])/y;
const ORDINARY = {
string: /[^"\\$%\r\n]*/y,
heredoc: /[^$%\r\n]*/y
};
function textEnd(text, from, kind) {
for (let at = _syntax_lexing_js$1.iv(text, ORDINARY[kind], from); ;at = (0, 
_syntax_lexing_js$1.iv)(text, ORDINARY[kind], at + 1)) {
const character = text.charAt(at);
if (character === "\\") at += /[\r\n]/.test(text.charAt(at + 1)) || at + 1 === text.length ? 0 : 1; else if (character !== "$" && character !== "%") return at; else if (text[at + 1] === "{" && (at === from || text[at - 1] !== character)) return at;
}
}
function marginOf(text, from, delimiter) {
let margin;
for (let start = from; start < text.length; start = _syntax_lexing_js$1.N1(text, "\n", start)) {
const line = text.slice(start, _syntax_lexing_js$1.kd(text, start));
if (line.trim() === delimiter) break;
const own = text.slice(start, _syntax_lexing_js$1.yR(text, start));
if (own !== line && own.length < (margin?.length ?? 1 / 0)) margin = own;
}
return margin ?? "";
}
class HclScanner {
text;
#at=0;
#frames=[];
constructor(text) {
this.text = text;
}
next() {
const frame = this.#frames.at(-1) ?? "code";
if (frame === "code") this.#at = _syntax_lexing_js$1.iv(this.text, /[ \t\r]*/y, this.#at);
if (this.#at >= this.text.length) return;
if (frame === "code") return this.#code();
return frame === "string" ? this.#inString() : this.#inHeredoc(frame.delimiter, frame.position);
}
#token(type, end, position) {
const start = this.#at;
this.#at = end;
return {
type: type,
start: start,
end: end,
position: position
};
}
#open(frame, end) {
_values_heap_js$0.n_(this.#frames.push(frame));
return this.#token("open", end);
}
#close(type, end) {
this.#frames.pop();
return this.#token(type, end);
}
#code() {
const {text: text} = this;
const start = this.#at;
const first = text.charAt(start);
if (first === "\n") return this.#token("newline", start + 1);
if (first === "#" || text.startsWith("//", start)) return this.#token("comment", (0, 
_syntax_lexing_js$1.kd)(text, start), _syntax_positions_js$2.nF);
if (text.startsWith("/*", start)) return this.#token("comment", _syntax_lexing_js$1.N1(text, "*/", start + 2), _syntax_positions_js$2.QP);
if ("([{".includes(first)) return this.#open("code", start + 1);
if (")]}".includes(first)) return this.#close("close", start + 1);
if (first === '"') return this.#string();
if (first === "<" && _syntax_lexing_js$1.iv(text, HEREDOC, start) > start) return this.#heredoc();
const end = _syntax_lexing_js$1.iv(text, WORD, first === "-" && /\d/.test(text.charAt(start + 1)) ? start + 1 : start);
return end > start ? this.#word(end) : this.#token("punctuation", start + 1);
}
#word(end) {
const {text: text} = this;
const isReference = text[this.#at - 1] === ".";
return this.#token("word", end, _syntax_lexing_js$1.iv(text, KEY_GOES_ON, end) > end ? _positions_js$3.o_.key : isReference ? _positions_js$3.gu : _positions_js$3.vR);
}
#string() {
const {text: text} = this;
const end = textEnd(text, this.#at + 1, "string") + 1;
if (text[end - 1] !== '"') return this.#open("string", this.#at + 1);
return this.#token("string", end, _syntax_lexing_js$1.iv(text, KEY_GOES_ON, end) > end ? _positions_js$3.An.key : _positions_js$3.An.value);
}
#inString() {
const {text: text} = this;
const start = this.#at;
const end = textEnd(text, start, "string");
if (!/["$%]/.test(text.charAt(end))) return this.#close("unclosed", end);
if (end > start) return this.#token("text", end, _positions_js$3.G$);
return text[start] === '"' ? this.#close("close", start + 1) : this.#open("code", start + 2);
}
#heredoc() {
const {text: text} = this;
HEREDOC.lastIndex = this.#at;
const [opener = "", dash, delimiter = ""] = HEREDOC.exec(text) ?? [];
const end = this.#at + opener.length;
const newLine = dash === "" ? void 0 : `\n${marginOf(text, end, delimiter)}`;
return this.#open({
delimiter: delimiter,
position: _positions_js$3.SI({
delimiter: delimiter,
newLine: newLine
})
}, end);
}
#inHeredoc(delimiter, position) {
const {text: text} = this;
const start = this.#at;
const end = textEnd(text, start, "heredoc");
const endsLine = end === text.length || /[\r\n]/.test(text.charAt(end));
if (endsLine && text[start - 1] === "\n" && text.slice(start, end).trim() === delimiter) return this.#close("close", end);
if (endsLine) return this.#token("text", Math.min(_syntax_lexing_js$1.I6(text, "\n", end) + 1, text.length), position);
return end > start ? this.#token("text", end, position) : this.#open("code", start + 2);
}
}
function* hcl(source, placeholders) {
const scanner = new HclScanner(_syntax_lexing_js$1.dK(source, placeholders));
for (let token = scanner.next(); token !== void 0; token = scanner.next()) if (token.position !== void 0) yield {
start: token.start,
end: token.end,
position: token.position
};
}
$exports.HclScanner = HclScanner;
$exports.hcl = hcl;
})
};
