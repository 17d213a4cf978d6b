"use strict";

module.exports = {
2285: (function (_module, $exports, $load) {
$load.r($exports);
var _values_limits_js$0 = $load(8940);
var _values_parse_json_js$1 = $load(1704);
var _outline_js$2 = $load(5606);
var _syntax_brackets_js$3 = $load(1753);
var _syntax_escapes_js$4 = $load(9934);
var _syntax_layout_js$5 = $load(3902);
var _positions_js$6 = $load(2627);
var _scanner_js$7 = $load(3513);
const LITERAL = /^(?:true|false|null|[-+]?(?:Infinity|NaN|0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?))$/i;
function read(source, token) {
if (token === "word") return _values_parse_json_js$1.M(source);
return source.includes("\\") ? _syntax_escapes_js$4.qn(source.slice(1, -1)) : source.slice(1, -1);
}
class Reader {
text;
#scanner;
#token="end";
#holdsPlaceholder=false;
constructor(text, placeholders) {
this.text = text;
this.#scanner = new _scanner_js$7.VF(text, placeholders);
this.#advance();
}
documents() {
const documents = [];
while (this.#token !== "end") {
if (documents.length > 0 && !_syntax_layout_js$5.QC(this.text, this.#scanner.start)) this.#fail("the end");
documents.push(this.#value(1));
}
return documents;
}
#value(depth) {
const {start: start} = this.#scanner;
if (this.#take("{")) return this.#members(nodeAt("map", start), "}", depth);
if (this.#take("[")) return this.#members(nodeAt("list", start), "]", depth);
const isLiteral = this.#token !== "word" || this.#holdsPlaceholder || LITERAL.test(this.text.slice(start, this.#scanner.end));
return isLiteral ? this.#scalar("a value") : this.#fail("a value");
}
#members(node, close, depth) {
_values_limits_js$0.n6(depth);
while (!this.#isPunctuation(close)) {
if (node.kind === "list") _outline_js$2.K0(node, this.#value(depth + 1)); else this.#entry(node, depth + 1);
if (!this.#take(",") && !this.#isPunctuation(close)) this.#fail(`a comma or ${close}`);
}
node.end = this.#scanner.end;
this.#advance();
return node;
}
#entry(map, depth) {
const {start: start, end: end, token: token} = this.#scalar("a key");
const source = this.text.slice(start, end);
if (!this.#take(":")) this.#fail("a colon");
_outline_js$2.K0(map, this.#value(depth), token === "word" ? source : read(source, token)).keyStart = start;
}
#scalar(wanted) {
const token = this.#token;
if (token !== "double" && token !== "single" && token !== "word") this.#fail(token === "unclosed" ? "a closing quote" : wanted);
const node = nodeAt("scalar", this.#scanner.start, this.#scanner.end, token);
this.#advance();
return node;
}
#isPunctuation(character) {
return this.#token === "punctuation" && this.text[this.#scanner.start] === character;
}
#take(character) {
const isThere = this.#isPunctuation(character);
if (isThere) this.#advance();
return isThere;
}
#advance() {
do {
const {placeholder: placeholder} = this.#scanner;
this.#token = this.#scanner.next();
this.#holdsPlaceholder = placeholder !== this.#scanner.placeholder;
} while (this.#token === "comment");
}
#fail(wanted) {
throw _outline_js$2.Qm("JSON", `expected ${wanted}`, this.text, this.#scanner.start);
}
}
function nodeAt(kind, start, end = start, token = "word") {
return {
kind: kind,
start: start,
end: end,
key: "",
parent: void 0,
children: [],
token: token,
keyStart: start
};
}
const WRITTEN_BY_TOOL = /^(?:package|package-lock|composer)\.json$/;
function styleOf(text, {name: name}) {
const colon = /"([ \t]*:[ \t]?)/.exec(text)?.[1] ?? ": ";
const opensUp = /^\s*[[{][ \t]*[\r\n/]|^\s*(?:\/|(?:\{\}|\[\])?\s*$)/.test(text);
return {
..._positions_js$6.Y.word,
colon: colon,
opensUp: opensUp,
opensUpLists: WRITTEN_BY_TOOL.test(name),
padsBraces: _syntax_brackets_js$3.pn(text)
};
}
function outlineJson(text, placeholders, file) {
const documents = new Reader(text, placeholders).documents();
const blank = nodeAt("map", text.trim() === "" ? 0 : text.length, text.length);
let style;
const add = (node, members, wanted) => {
style ??= styleOf(text, file);
if (node === blank) {
const lineBreak = _syntax_layout_js$5.n_(text);
const pieces = _syntax_brackets_js$3.zH(text, (0, 
_outline_js$2.Sg)(members), style, lineBreak);
return [ {
start: node.start,
end: node.end,
pieces: [ node.start > 0 && !text.endsWith("\n") ? lineBreak : "", ...pieces, lineBreak ]
} ];
}
const last = node.children.at(-1);
if (node.kind === wanted) return _syntax_brackets_js$3.WI(text, node, last && {
start: last.keyStart,
end: last.end
}, members, style);
return text.slice(node.start, node.end) === "null" ? _syntax_brackets_js$3._0(text, node, members, style) : void 0;
};
return {
documents: documents.length > 0 ? documents : [ blank ],
hasTypedNumbers: true,
valueOf: ({start: start, end: end, token: token}) => read(text.slice(start, end), token),
slotFor: ({start: start, end: end, token: token}) => ({
start: start,
end: end,
position: _positions_js$6.Y[token].value
}),
extend: (node, entries) => add(node, entries, "map"),
append: (node, items) => add(node, items, "list")
};
}
$exports.outlineJson = outlineJson;
})
};
