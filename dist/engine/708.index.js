"use strict";

exports.id = 708;

exports.ids = [ 708 ];

exports.modules = {
923: (function (_module, $exports, $load) {
function isCollection(node) {
return node.kind === "map" || node.kind === "list" || node.kind === "document";
}
function newScalar(kind, start, end, column, startsLine) {
return {
kind: kind,
start: start,
end: end,
column: column,
startsLine: startsLine,
indent: 0,
parent: void 0,
key: void 0,
index: 0,
role: "value",
properties: void 0,
indicatorEnd: -1
};
}
function newCollection(kind, style, {start: start, column: column, startsLine: startsLine}, indent) {
return {
kind: kind,
start: start,
end: start,
column: column,
startsLine: startsLine,
indent: indent,
parent: void 0,
key: void 0,
index: 0,
role: "value",
properties: void 0,
indicatorEnd: -1,
style: style,
expects: "entry",
size: 0,
lastKey: void 0,
lastIndicatorEnd: -1,
earlier: void 0
};
}
$exports.Lp = newCollection;
$exports.P3 = isCollection;
$exports.x6 = newScalar;
}),
10: (function (_module, $exports, $load) {
var _values_value_js$0 = $load(5507);
const SYNTAX = /^(?:$|[ ?:,[\]{}#&*!|>'"%@`]|(?:-|---|\.\.\.)(?: |$))|[: ]$|: | #|\t/;
const FLOW_SYNTAX = /[,?[\]{}]/;
function isPlain(text, inFlow) {
return !SYNTAX.test(text) && !(inFlow && FLOW_SYNTAX.test(text));
}
const WORD = /^(?:~|null|true|false|y|n|yes|no|on|off|=|<<)$/i;
const NUMBER = /^[-+]?(?:0[box][\da-f_]+|[\d_]*(?:\.[\d_]*)?(?:e[-+]?\d+)?|\d[\d_]*:[\d:]*\d(?:\.[\d_]*)?|\.inf|\.nan)$/i;
const BASE_60 = /^[^:]*(?::[0-5]?\d)*(?:\.|$)/;
const RUBY_NUMBER = /^[-+]?(?:0b[01_,]+|0[0-7_,]+|[1-9][\d_,]*|0x[\da-fA-F_,]+|\d[\d_,]*\.\d*(?:[eE][-+]\d+)?)$/;
const GO_NUMBER = /^(?:[-+]?(?:0[bB][01]+|0[oO][0-7]+|0[xX][\da-fA-F]+|(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?)|0b[-+][01]+|0o[-+][0-7]+)$/;
const TIMESTAMP = /^\d{4}-\d\d?-\d\d?(?:$|[Tt ]+\d\d?:\d\d?:\d)/;
function readsAsString(text) {
if (WORD.test(text) || NUMBER.test(text) && BASE_60.test(text)) return false;
if (!/^[-+.\d]/.test(text)) return true;
return !TIMESTAMP.test(text) && !RUBY_NUMBER.test(text) && !GO_NUMBER.test(text.replaceAll("_", ""));
}
function typedPlain(text) {
if (/^(?:|~|null|Null|NULL)$/.test(text)) return null;
if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(text)) return text.toLowerCase() === "true";
return _values_value_js$0.dV.test(text) ? new _values_value_js$0.Ww(text) : void 0;
}
$exports.$i = isPlain;
$exports.Di = readsAsString;
$exports.bz = typedPlain;
}),
300: (function (_module, $exports, $load) {
var _values_heap_js$0 = $load(2838);
var _syntax_lexing_js$1 = $load(7147);
var _scanner_js$2 = $load(885);
const BLANK_LINES = /[ \r\n]*/y;
function layoutOf(text, {start: start, end: end}) {
const header = text.slice(start, _syntax_lexing_js$1.iv(text, _scanner_js$2.go, start));
const headerLineEnd = _syntax_lexing_js$1.kd(text, start);
const bodyStart = Math.min(_syntax_lexing_js$1.I6(text, "\n", headerLineEnd) + 1, text.length);
const tailStart = Math.max(end, bodyStart);
const blanksEnd = _syntax_lexing_js$1.iv(text, BLANK_LINES, tailStart);
const blanks = text.slice(tailStart, blanksEnd);
const tail = blanksEnd === text.length ? blanks : blanks.slice(0, blanks.lastIndexOf("\n") + 1);
return {
header: header,
headerLineEnd: headerLineEnd,
bodyStart: bodyStart,
tail: tail
};
}
function lastUpTo(numbers, wanted) {
let [low, high] = [ 0, numbers.length - 1 ];
while (low < high) {
const middle = low + high + 1 >>> 1;
if (numbers[middle] <= wanted) low = middle; else high = middle - 1;
}
return low;
}
class BlockText {
text;
#inSource=[];
#inText=[];
constructor(header, source, indent) {
const isFolded = header.startsWith(">");
const pieces = [];
let length = 0;
let breaks = 0;
let previousFolds = false;
for (let line = 0; line <= source.length; breaks++) {
let start = line;
while (start - line < indent && source[start] === " ") start++;
const end = _syntax_lexing_js$1.kd(source, start);
line = end + (source.startsWith("\r\n", end) ? 2 : 1);
const folds = isFolded && end > start && source[start] !== " " && source[start] !== "\t";
const separator = previousFolds && folds ? "\n".repeat(breaks - 1) || " " : void 0;
if (end === start && isFolded) continue;
_values_heap_js$0.n_(this.#inSource.push(start));
this.#inText.push(length + (separator?.length ?? breaks));
if (end === start) continue;
pieces.push(separator ?? "\n".repeat(breaks), source.slice(start, end));
length += (separator?.length ?? breaks) + end - start;
previousFolds = folds;
breaks = 0;
}
const clipped = header.includes("-") || length === 0 ? 0 : Math.min(breaks - 1, 1);
pieces.push("\n".repeat(header.includes("+") ? breaks - 1 : clipped));
this.text = pieces.join("");
}
textOffset(sourceOffset) {
const line = lastUpTo(this.#inSource, sourceOffset);
return (this.#inText[line] ?? 0) + sourceOffset - (this.#inSource[line] ?? 0);
}
sourceOffset(textOffset) {
const line = lastUpTo(this.#inText, textOffset);
return (this.#inSource[line] ?? 0) + textOffset - (this.#inText[line] ?? 0);
}
}
$exports.aH = layoutOf;
$exports.j7 = BlockText;
$exports.jr = lastUpTo;
}),
8977: (function (_module, $exports, $load) {
var _values_span_js$0 = $load(3016);
var _read_block_js$1 = $load(300);
const ESCAPES = {
0: "\0",
a: "\x07",
b: "\b",
t: "\t",
"\t": "\t",
n: "\n",
v: "\v",
f: "\f",
r: "\r",
e: "\x1b",
" ": " ",
'"': '"',
"/": "/",
"\\": "\\",
N: "\x85",
_: "\xa0",
L: "\u2028",
P: "\u2029"
};
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[^])/g;
function fold(space, lineFeed) {
let breaks = 0;
for (let at = 0; at < space.length; at++) if (space[at] === "\n" || space[at] === "\r" && space[at + 1] !== "\n") breaks++;
return breaks === 0 ? space : breaks === 1 ? " " : lineFeed.repeat(breaks - 1);
}
function unfold(source) {
return /[\r\n]/.test(source) ? _values_span_js$0.QX(source, /[ \t\r\n]+/g, space => fold(space, "\n")) : source;
}
function unfoldEscaped(source) {
return _values_span_js$0.QX(source, /\\[\r\n][ \t\r\n]*|\\.|[ \t\r\n]+/g, part => {
if (!part.startsWith("\\")) return fold(part, "\\n");
return /^\\[\r\n]/.test(part) ? fold(part.slice(1), "\\n").trim() : part;
});
}
function readSingleQuoted(source) {
return unfold(source).replaceAll("''", "'");
}
function readDoubleQuotedScalar(source, onBadEscape) {
if (!/[\\\r\n]/.test(source)) return source;
return _values_span_js$0.QX(unfoldEscaped(source), ESCAPE, escape => {
const meaning = escape.length > 2 ? String.fromCodePoint(parseInt(escape.slice(2), 16)) : ESCAPES[escape.charAt(1)];
if (meaning === void 0) onBadEscape?.();
return meaning ?? escape;
});
}
function readScalar(text, scalar, onBadEscape) {
const {kind: kind, start: start, end: end} = scalar;
if (kind === "plain" || kind === "empty") return unfold(text.slice(start, end));
if (kind === "alias") return text.slice(start + 1, end);
if (kind === "single") return readSingleQuoted(text.slice(start + 1, end - 1));
if (kind === "double") return readDoubleQuotedScalar(text.slice(start + 1, end - 1), onBadEscape);
const {header: header, bodyStart: bodyStart, tail: tail} = _read_block_js$1.aH(text, scalar);
return new _read_block_js$1.j7(header, text.slice(bodyStart, Math.max(end, bodyStart)) + tail, scalar.indent).text;
}
function tagOf(text, {properties: properties}) {
const tag = properties?.tag;
return tag === void 0 ? "" : text.slice(tag.start, tag.end);
}
$exports.$t = readScalar;
$exports.AZ = readDoubleQuotedScalar;
$exports.H9 = readSingleQuoted;
$exports.cO = tagOf;
$exports.t8 = unfold;
$exports.yr = unfoldEscaped;
}),
885: (function (_module, $exports, $load) {
var span = $load(3016);
var lexing = $load(7147);
var heap = $load(2838);
var node = $load(923);
function newDocument(start) {
const document = node.Lp("document", "block", {
start: start,
column: 0,
startsLine: true
}, -1);
document.expects = "value";
return document;
}
class Nesting {
listener;
open=newDocument(0);
inFlow=false;
own;
#earlier;
#mayOpenBlock=true;
constructor(listener) {
this.listener = listener;
}
get expectsNode() {
const {expects: expects} = this.open;
return expects !== "nothing" && expects !== "colon";
}
addProperty(property) {
if (!property.startsLine && !this.expectsNode) this.#fault(property, "an anchor or tag follows a value");
this.own = this.#merged(this.own, property);
}
enterLine(column, isDash) {
if (this.own !== void 0) this.#earlier = this.#takeProperties();
this.#mayOpenBlock = true;
while (this.open.indent > column || this.open.indent === column && this.open.kind === "list" && !isDash) this.#close();
}
isBetweenEntries(column) {
return !this.inFlow && this.open.indent === column && this.#earlier === void 0;
}
countEntries(count) {
this.#finishEntry();
this.open.size += this.open.kind === "map" ? 2 * count : count;
}
add(node, colonEnd) {
if (this.inFlow) this.#addInFlow(node, colonEnd); else if (colonEnd >= 0) this.#addBlockKey(node, colonEnd); else this.#addBlockValue(node);
}
dash(indicator) {
this.#beginBlockEntry("list", indicator);
this.#expect("value", indicator.start + 1);
}
question(indicator) {
if (!this.inFlow) this.#beginBlockEntry("map", indicator); else if (this.open.kind === "list") this.#openPair(indicator); else if (this.open.expects !== "entry") this.#fault(indicator, "a comma is missing");
this.#expect("key", indicator.start + 1);
}
colon({start: start, column: column, startsLine: startsLine}) {
const {open: open} = this;
const belongsToOpen = this.inFlow || open.indent === column && this.own === void 0;
if (belongsToOpen && open.expects === "key") this.#addEmpty();
if (belongsToOpen && open.expects === "colon") this.#expect("value", start + 1); else this.add((0, 
node.x6)("empty", start, start, column, startsLine), start + 1);
}
comma(indicator) {
if (this.open.expects === "entry" && this.own === void 0) this.#fault(indicator, "an entry is missing");
this.#finishFlowEntry();
this.#expect("entry", indicator.start + 1);
}
openFlow(kind, indicator) {
const flow = node.Lp(kind, "flow", indicator, this.open.indent);
flow.properties = this.own;
flow.earlier = this.#earlier;
this.own = this.#earlier = void 0;
this.#enter(flow);
this.#expect("entry", indicator.start + 1);
}
closeFlow() {
this.#finishFlowEntry();
const flow = this.#leave();
this.own = flow.properties;
this.#earlier = flow.earlier;
return flow;
}
abandonFlows() {
if (this.inFlow) this.#fault(this.open, "a bracket is never closed");
while (this.inFlow) this.add(this.closeFlow(), -1);
}
nextDocument(markerEnd) {
this.abandonFlows();
while (this.open.kind !== "document") this.#close();
if (!this.isBeforeDocument) {
this.#finishEntry();
const unused = this.#takeProperties();
if (unused !== void 0) this.#fault(unused, "an anchor or tag belongs to no value");
this.listener.node(this.open);
}
this.open = newDocument(Math.max(markerEnd, 0));
this.open.lastIndicatorEnd = markerEnd;
this.#mayOpenBlock = false;
}
get isBeforeDocument() {
const {kind: kind, size: size, lastIndicatorEnd: lastIndicatorEnd} = this.open;
return kind === "document" && size === 0 && lastIndicatorEnd < 0 && (this.own ?? this.#earlier) === void 0;
}
#addBlockKey(key, colonEnd) {
key.properties = this.own;
this.own = void 0;
this.#beginBlockEntry("map", key.properties ?? key);
this.open.expects = "key";
this.#adopt(key);
this.#deliver(key);
this.#expect("value", colonEnd);
this.#mayOpenBlock = false;
}
#addBlockValue(node) {
const isIndented = !node.startsLine || node.column > this.open.indent || node.kind === "block";
if (this.expectsNode && isIndented) this.#place(node); else this.#addStray(node, node.startsLine ? "fragment" : "markup");
}
#addInFlow(node, colonEnd) {
const isKey = colonEnd >= 0;
if (isKey && this.open.kind === "list") this.#openPair(node);
const {kind: kind, expects: expects} = this.open;
if (!this.expectsNode || isKey && expects === "value") this.#addStray(node, isKey ? "key" : "markup"); else {
if (kind === "map" && expects === "entry") node.role = isKey ? "key" : "markup";
this.#place(node);
}
if (isKey) this.#expect("value", colonEnd);
}
#addStray(node, role) {
this.#fault(node, this.inFlow ? "a comma is missing" : "this belongs to no key or dash");
node.properties = this.#takeProperties();
node.parent = this.open;
node.role = role;
this.listener.node(node);
}
#addEmpty() {
const {lastIndicatorEnd: lastIndicatorEnd, end: end} = this.open;
const at = (this.own ?? this.#earlier)?.end ?? (lastIndicatorEnd < 0 ? end : lastIndicatorEnd);
this.#place(node.x6("empty", at, at, 0, false));
}
#beginBlockEntry(kind, first) {
const {open: open} = this;
if (this.own !== void 0) this.#fault(first, "an anchor or tag stands before an indicator");
if (open.kind === kind && open.indent === first.column) return this.#finishEntry();
if (!this.#mayOpenBlock || !this.expectsNode) this.#fault(first, "bad indentation, or a colon in plain text");
const collection = node.Lp(kind, "block", first, first.column);
collection.properties = this.#takeProperties();
this.#enter(collection);
}
#openPair(first) {
if (!this.expectsNode) this.#fault(first, "a comma is missing");
this.#enter(node.Lp("map", "pair", first, this.open.indent));
}
#enter(collection) {
heap.n_();
this.#adopt(collection);
this.open = collection;
this.inFlow = collection.style !== "block";
}
#leave() {
const left = this.open;
this.open = left.parent;
this.inFlow = this.open.style !== "block";
return left;
}
#close() {
this.#finishEntry();
this.#deliver(this.#leave());
}
#finishEntry() {
const {open: open} = this;
if (open.expects === "key" || open.expects === "entry" && this.own !== void 0) this.#addEmpty();
if (open.expects === "colon") this.#expect("value", -1);
if (open.expects === "value") this.#addEmpty();
}
#finishFlowEntry() {
if (this.open.style === "pair") this.#close(); else this.#finishEntry();
}
#expect(expects, indicatorEnd) {
this.open.expects = expects;
this.open.lastIndicatorEnd = indicatorEnd;
}
#place(node) {
node.properties = this.#takeProperties();
this.#adopt(node);
this.#deliver(node);
}
#adopt(node) {
const {open: open} = this;
node.parent = open;
node.index = open.size;
node.indicatorEnd = open.lastIndicatorEnd;
node.key = expectsKey(open) ? void 0 : open.lastKey;
if (open.expects === "key") node.role = "key";
}
#deliver(node) {
const {open: open} = this;
const isKey = expectsKey(open);
if (isKey) open.lastKey = node;
open.expects = isKey ? "colon" : "nothing";
open.size++;
open.end = node.end;
this.listener.node(node);
}
#takeProperties() {
const properties = this.own === void 0 ? this.#earlier : this.#merged(this.#earlier, this.own);
this.own = this.#earlier = void 0;
return properties;
}
#merged(first, second) {
if (first === void 0) return second;
if ((first.anchor && second.anchor) ?? (first.tag && second.tag)) this.#fault(second, "two anchors or two tags");
return {
...first,
end: second.end,
anchor: first.anchor ?? second.anchor,
tag: first.tag ?? second.tag
};
}
#fault({start: start}, problem) {
this.listener.fault?.(start, problem);
}
}
function expectsKey({kind: kind, expects: expects}) {
return expects === "key" || expects === "entry" && kind === "map";
}
var token_ends = $load(7134);
const BLOCK_HEADER = /[|>](?:[1-9][-+]?|[-+][1-9]?)?/y;
function withLineFeeds(text) {
return text.includes("\r") ? span.QX(text, /\r(?!\n)/g, () => "\n") : text;
}
class YamlScanner {
text;
listener;
skipper;
#nesting;
#at=0;
#lineStart=0;
#startsLine=true;
#indent=0;
constructor(text, listener, skipper) {
this.text = text;
this.listener = listener;
this.skipper = skipper;
this.#nesting = new Nesting(listener);
this.#skipBlanks(0, true);
}
step() {
const {text: text} = this;
const start = this.#at;
if (start >= text.length) {
this.#nesting.nextDocument(-1);
return false;
}
const first = text.charAt(start);
if (first === "#") this.#moveTo(this.#comment(start)); else if (start !== this.#lineStart || !this.#betweenDocuments(start)) {
if (this.#startsLine) this.#enterLine(first);
if (!this.#startsLine || !this.#skipEntries(start)) this.#token(first, start);
}
return true;
}
#skipEntries(start) {
const nesting = this.#nesting;
if (this.skipper === void 0 || !nesting.isBetweenEntries(start - this.#lineStart)) return false;
const skipped = this.skipper.entriesFrom(start, nesting.open);
if (skipped === void 0) return false;
nesting.countEntries(skipped.count);
this.#skipBlanks(skipped.end, true);
return true;
}
#token(first, start) {
switch (first) {
case '"':
case "'":
return this.#quoted(first === '"' ? "double" : "single", start);

case "-":
case "?":
case ":":
return this.#indicatorOrPlain(first, start);

case "[":
case "{":
this.#nesting.openFlow(first === "[" ? "list" : "map", this.#indicator());
return this.#moveTo(start + 1);

case ",":
case "]":
case "}":
return this.#nesting.inFlow ? this.#flowIndicator(first, start) : this.#misplaced(start);

case "&":
case "!":
return this.#property(first, start);

case "*":
return this.#add(this.#scalar("alias", token_ends.bC(this.text, start)));

case "|":
case ">":
return this.#nesting.inFlow ? this.#misplaced(start) : this.#block(start);

case "@":
case "`":
case "%":
return this.#misplaced(start);

default:
return this.#plain(start);
}
}
#betweenDocuments(start) {
const {text: text} = this;
if (token_ends.Qy(text, start)) {
this.#nesting.nextDocument(text[start] === "-" ? start + 3 : -1);
this.#moveTo(start + 3);
} else if (text[start] === "%" && this.#nesting.isBeforeDocument) this.#moveTo((0, 
lexing.iv)(text, /[^#\n]*/y, start));
return this.#at > start;
}
#enterLine(first) {
const nesting = this.#nesting;
const isDash = first === "-" && token_ends.ML(this.text, this.#at + 1);
if (nesting.inFlow) {
const isExpected = !isDash && (nesting.expectsNode || ",]}:".includes(first));
if (isExpected || this.#indent > nesting.open.indent) return;
nesting.abandonFlows();
}
nesting.enterLine(this.#indent, isDash);
}
#indicatorOrPlain(first, start) {
const nesting = this.#nesting;
const {inFlow: inFlow} = nesting;
const isAwaited = inFlow && first === ":" && nesting.open.expects === "colon";
if (!isAwaited && !token_ends.Dw(this.text, start, inFlow)) return this.#plain(start);
if (first === "-" && inFlow) return this.#misplaced(start);
this.#checkIndentation();
if (first === "-") nesting.dash(this.#indicator()); else if (first === "?") nesting.question(this.#indicator()); else nesting.colon(this.#indicator());
this.#moveTo(start + 1);
}
#flowIndicator(first, start) {
if (first === ",") {
this.#nesting.comma(this.#indicator());
return this.#moveTo(start + 1);
}
const flow = this.#nesting.closeFlow();
if (flow.kind === "list" !== (first === "]")) this.#fault(start, "the brackets do not pair");
flow.end = start + 1;
this.#add(flow);
}
#property(first, start) {
const span = {
start: start,
end: token_ends.bC(this.text, start)
};
const isAnchor = first === "&";
if (isAnchor && span.end === start + 1) this.#fault(start, "an anchor has no name");
if (!token_ends.Dw(this.text, span.end - 1, this.#nesting.inFlow)) this.#fault(span.end, "a space is missing");
this.listener.token?.("property", start, span.end);
this.#nesting.addProperty({
...this.#indicator(),
end: span.end,
anchor: isAnchor ? span : void 0,
tag: isAnchor ? void 0 : span
});
this.#moveTo(span.end);
}
#quoted(kind, start) {
const {indent: indent} = this.#nesting.open;
const end = token_ends.cu(this.text, start, indent);
if (end >= 0) return this.#add(this.#scalar(kind, end));
this.#fault(start, "a quote is never closed");
this.#moveTo(token_ends.pG(this.text, start, indent));
}
#misplaced(start) {
this.#fault(start, "plain text cannot start with this character");
this.#plain(start);
}
#plain(start) {
const {text: text} = this;
const {inFlow: inFlow} = this.#nesting;
const scalar = this.#scalar("plain", token_ends.SR(text, start, inFlow));
let colon = token_ends.bl(text, scalar.end, inFlow, false);
if (colon >= 0) this.#checkIndentation();
this.#moveTo(Math.max(colon, scalar.end));
while (colon < 0 && this.#startsLine && this.#mayContinuePlain(inFlow)) {
const end = token_ends.SR(text, this.#at, inFlow);
if (end === this.#at) break;
const nextColon = token_ends.bl(text, end, inFlow, false);
if (nextColon >= 0 && !inFlow) scalar.role = scalar.startsLine ? "fragment" : "markup";
if (nextColon >= 0 && (!inFlow || this.#indent <= this.#nesting.open.indent)) break;
scalar.end = end;
colon = nextColon;
this.#moveTo(Math.max(colon, end));
}
this.#nesting.add(scalar, colon);
}
#mayContinuePlain(inFlow) {
const {text: text} = this;
const at = this.#at;
if (at >= text.length || !inFlow && this.#indent <= this.#nesting.open.indent) return false;
return text.charCodeAt(at) !== token_ends.v9 && (at > this.#lineStart || !token_ends.Qy(text, at));
}
#block(start) {
const {text: text} = this;
const headerEnd = lexing.iv(text, BLOCK_HEADER, start);
const scalar = this.#scalar("block", headerEnd);
const rest = lexing.yR(text, headerEnd);
if (text[rest] === "#") this.#comment(rest); else if (!token_ends.ML(text, rest)) this.#fault(rest, "text follows a block's header");
const parentIndent = this.#nesting.open.indent;
const digit = /\d/.exec(text.slice(start, headerEnd))?.[0];
const stated = digit === void 0 ? void 0 : Math.max(parentIndent, 0) + Number(digit);
const lineFeed = lexing.I6(text, "\n", headerEnd);
const lines = token_ends.B4(text, lineFeed + 1, parentIndent, stated);
scalar.indent = lines.indent;
scalar.end = Math.max(lines.end, headerEnd);
this.#nesting.add(scalar, -1);
this.#moveTo(Math.max(lines.end, lineFeed));
}
#comment(start) {
if (start > 0 && !token_ends.ML(this.text, start - 1)) this.#fault(start, "a space is missing before a comment");
const end = lexing.kd(this.text, start);
this.listener.token?.("comment", start, end);
return end;
}
#add(node) {
const {inFlow: inFlow} = this.#nesting;
const colon = token_ends.bl(this.text, node.end, inFlow, inFlow);
if (colon >= 0) this.#checkIndentation();
this.#nesting.add(node, colon);
this.#moveTo(Math.max(colon, node.end));
}
#scalar(kind, end) {
const {start: start, column: column, startsLine: startsLine} = this.#indicator();
return node.x6(kind, start, end, column, startsLine);
}
#indicator() {
const start = this.#at;
const {own: own} = this.#nesting;
if (own !== void 0) return {
start: start,
column: own.column,
startsLine: own.startsLine
};
return {
start: start,
column: this.#startsLine ? this.#indent : start - this.#lineStart,
startsLine: this.#startsLine
};
}
#checkIndentation() {
const hasTab = this.#startsLine && this.#at - this.#lineStart > this.#indent;
if (hasTab && !this.#nesting.inFlow) this.#fault(this.#at, "a tab as indentation");
}
#moveTo(end) {
this.#skipBlanks(end, false);
}
#skipBlanks(from, isLineStart) {
const {text: text} = this;
let lineStart = isLineStart ? from : -1;
let firstTab = -1;
let at = from;
for (;at < text.length; at++) {
const code = text.charCodeAt(at);
if (code === token_ends.t6 || code === token_ends.CR) continue;
if (code === token_ends.LF) lineStart = at + 1; else if (code !== token_ends.wn) break; else if (firstTab < lineStart) firstTab = at;
}
this.#at = at;
this.#startsLine = lineStart >= 0;
if (lineStart < 0) return;
this.#lineStart = lineStart;
this.#indent = (firstTab < lineStart ? at : firstTab) - lineStart;
}
#fault(offset, problem) {
this.listener.fault?.(offset, problem);
}
}
$exports.go = BLOCK_HEADER;
$exports.Cy = YamlScanner;
$exports.gX = withLineFeeds;
}),
7134: (function (_module, $exports, $load) {
var _syntax_lexing_js$0 = $load(7147);
const [TAB, LF, CR, SPACE, HASH, COLON] = [ 9, 10, 13, 32, 35, 58 ];
const PLAIN_IN_BLOCK = /[^:#\n]*/y;
const PLAIN_IN_FLOW = /[^:#\n,[\]{}]*/y;
const NAME = /[^ \t\r\n,[\]{}]*/y;
const DOCUMENT_MARKER = /(?:---|\.\.\.)(?![^ \t\r\n])/y;
const MARKER_LINE = new RegExp(`\\n${DOCUMENT_MARKER.source}`);
const AFTER_SCALAR = /[ \t]*(?:[\r\n#,\]}:]|$)/y;
function isBlankAt(text, at) {
if (at >= text.length) return true;
const code = text.charCodeAt(at);
return code === SPACE || code === LF || code === CR || code === TAB;
}
function isIndicatorAt(text, at, inFlow) {
return isBlankAt(text, at + 1) || inFlow && ",[]{}".includes(text.charAt(at + 1));
}
function isDocumentMarker(text, at) {
return _syntax_lexing_js$0.iv(text, DOCUMENT_MARKER, at) > at;
}
function plainLineEnd(text, start, inFlow) {
const ordinary = inFlow ? PLAIN_IN_FLOW : PLAIN_IN_BLOCK;
let end = _syntax_lexing_js$0.iv(text, ordinary, start);
while (end < text.length) {
const code = text.charCodeAt(end);
const goesOn = code === COLON ? !isIndicatorAt(text, end, inFlow) : code === HASH && !isBlankAt(text, end - 1);
if (!goesOn) break;
end = _syntax_lexing_js$0.iv(text, ordinary, end + 1);
}
while (end > start && isBlankAt(text, end - 1)) end--;
return end;
}
function colonEnd(text, end, inFlow, mayTouchValue) {
for (let at = end; at < text.length; at++) {
const code = text.charCodeAt(at);
if (code === COLON) return mayTouchValue || isIndicatorAt(text, at, inFlow) ? at + 1 : -1;
if (code !== SPACE && code !== TAB) break;
}
return -1;
}
function nameEnd(text, start) {
if (text.startsWith("!<", start)) return _syntax_lexing_js$0.iv(text, /[^>\s]*>?/y, start);
const end = _syntax_lexing_js$0.iv(text, NAME, start + 1);
return text[start] === "*" && text[end - 1] === ":" ? end - 1 : end;
}
function closingQuote(text, start) {
if (text[start] === '"') return _syntax_lexing_js$0.eF(text, '"', start + 1);
let close = _syntax_lexing_js$0.I6(text, "'", start + 1);
while (text[close + 1] === "'") close = _syntax_lexing_js$0.I6(text, "'", close + 2);
return close;
}
function outdentedLine(text, from, indent) {
for (let at = _syntax_lexing_js$0.I6(text, "\n", from); at < text.length; at = (0, 
_syntax_lexing_js$0.I6)(text, "\n", at + 1)) {
const first = _syntax_lexing_js$0.iv(text, / */y, at + 1);
if (isDocumentMarker(text, at + 1) || first - at - 1 <= indent && !isBlankAt(text, first)) return at;
}
return text.length;
}
function quotedEnd(text, start, indent) {
const end = closingQuote(text, start) + 1;
if (end > text.length) return -1;
const scalar = text.slice(start, end);
if (!scalar.includes("\n")) return end;
if (MARKER_LINE.test(scalar)) return -1;
return _syntax_lexing_js$0.FZ(text, AFTER_SCALAR, end) || outdentedLine(scalar, 0, indent) === scalar.length ? end : -1;
}
function blockLines(text, from, parentIndent, stated) {
let indent = stated;
let end = -1;
for (let line = from; line < text.length; ) {
let first = line;
while (first < text.length && text.charCodeAt(first) === SPACE) first++;
const lineFeed = _syntax_lexing_js$0.I6(text, "\n", first);
const lineEnd = text.charCodeAt(lineFeed - 1) === CR ? lineFeed - 1 : lineFeed;
if (first < lineEnd) {
const column = first - line;
if (column < (indent ?? parentIndent + 1) || column === 0 && isDocumentMarker(text, line)) break;
indent ??= column;
end = lineEnd;
}
line = lineFeed + 1;
}
return {
indent: indent ?? 1 / 0,
end: end
};
}
$exports.B4 = blockLines;
$exports.CR = CR;
$exports.Dw = isIndicatorAt;
$exports.LF = LF;
$exports.ML = isBlankAt;
$exports.Qy = isDocumentMarker;
$exports.SR = plainLineEnd;
$exports.bC = nameEnd;
$exports.bl = colonEnd;
$exports.cu = quotedEnd;
$exports.pG = outdentedLine;
$exports.t6 = SPACE;
$exports.v9 = HASH;
$exports.wn = TAB;
})
};
