"use strict";

exports.id = 118;

exports.ids = [ 118, 130 ];

exports.modules = {
4118: (function (_module, $exports, $load) {
$load.r($exports);
var _values_heap_js$0 = $load(2838);
var _values_limits_js$1 = $load(8940);
var _values_parse_json_js$2 = $load(1704);
var _outline_js$3 = $load(5606);
var _syntax_brackets_js$4 = $load(1753);
var _syntax_layout_js$5 = $load(3902);
var _syntax_lexing_js$6 = $load(7147);
var _syntax_positions_js$7 = $load(5242);
var _positions_js$8 = $load(4712);
var _scanner_js$9 = $load(2130);
function readGroups(source, text) {
const top = [];
const open = [];
const scanner = new _scanner_js$9.HclScanner(text);
for (let token = scanner.next(); token !== void 0; token = scanner.next()) {
const parent = open.at(-1);
if (token.type === "unclosed") throw _outline_js$3.Qm("HCL", "a quote is never closed", source, token.start);
if (token.type === "close") {
const closer = {
"(": ")",
"[": "]",
"{": "}"
}[text.charAt(parent?.start ?? 0)];
if (parent === void 0 || (closer ?? text[token.start]) !== text[token.start]) throw (0, 
_outline_js$3.Qm)("HCL", "the brackets do not pair", source, token.start);
parent.end = token.end;
open.pop();
} else if (token.type !== "comment") {
const group = {
...token,
inside: []
};
_values_heap_js$0.n_((parent?.inside ?? top).push(group));
if (token.type === "open") _values_limits_js$1.n6(open.push(group));
}
}
for (const {start: start} of open.slice(-1)) throw _outline_js$3.Qm("HCL", "this is never closed", source, start);
return top;
}
function nodeAt(kind, form, {start: start, end: end}) {
return {
kind: kind,
form: form,
start: start,
end: end,
key: "",
parent: void 0,
children: []
};
}
function spanOf(groups) {
return {
start: groups[0]?.start ?? 0,
end: groups.at(-1)?.end ?? 0
};
}
function numberBlocks({children: children}) {
const counts = new Map;
for (const child of children) {
const keys = [ child.key ];
let block = child;
while (block.form === "label") keys.push((block = block.children[0]).key);
if (block.form !== "body") continue;
block.ordinal = counts.get(keys.join("\n")) ?? 0;
counts.set(keys.join("\n"), block.ordinal + 1);
}
}
class Reader {
source;
constructor(source) {
this.source = source;
}
entries(node, groups) {
for (const line of this.#split(groups, true)) {
const character = line.findIndex(group => this.#isPunctuation(group, "=") || node.form !== "body" && this.#isPunctuation(group, ":"));
const [first, last] = [ line[0], line.at(-1) ];
if (character > 0 && character + 1 < line.length) _outline_js$3.K0(node, this.#value(line.slice(character + 1)), this.#name(line.slice(0, character))); else if (character < 0 && first !== last && this.source[last.start] === "{") this.#block(node, line.slice(0, -1), last); else throw (0, 
_outline_js$3.Qm)("HCL", "expected a name and its value, or a block", this.source, first.start);
node.last = spanOf(line);
}
numberBlocks(node);
return node;
}
#block(parent, names, braces) {
let holder = parent;
_values_limits_js$1.n6(names.length);
for (const name of names.slice(0, -1)) holder = _outline_js$3.K0(holder, nodeAt("map", "label", spanOf([ name, braces ])), this.#name([ name ]));
_outline_js$3.K0(holder, this.entries(nodeAt("map", "body", braces), braces.inside), this.#name(names.slice(-1)));
}
#value(groups) {
const span = spanOf(groups);
const [only] = groups;
const first = groups.length === 1 ? this.source.charAt(span.start) : "";
const isCollection = only?.type === "open" && "[{".includes(first || " ") && !/^.\s*for\s/.test(this.source.slice(span.start, span.end));
if (!isCollection) return nodeAt("scalar", first === '"' || first === "<" && only?.type === "open" ? "string" : "expression", span);
if (first === "{") return this.entries(nodeAt("map", "expression", span), only.inside);
const list = nodeAt("list", "expression", span);
for (const item of this.#split(only.inside, false)) _outline_js$3.K0(list, this.#value(item));
return list;
}
#split(groups, atLineEnds) {
const parts = [ [] ];
for (const group of groups) if (this.#isPunctuation(group, ",") || atLineEnds && group.type === "newline") parts.push([]); else if (group.type !== "newline") parts.at(-1)?.push(group);
return parts.filter(part => part.length > 0);
}
#isPunctuation({type: type, start: start}, character) {
return type === "punctuation" && this.source[start] === character;
}
#name(groups) {
const {start: start, end: end} = spanOf(groups);
return groups[0]?.type === "string" ? _positions_js$8.E3(this.source.slice(start + 1, end - 1)) : this.source.slice(start, end);
}
}
const OBJECT = {
key: _positions_js$8.WB,
value: _positions_js$8.vR,
colon: " = ",
opensUp: true,
padsBraces: true,
isHcl: true
};
const BODY = {
...OBJECT,
ownKey: _positions_js$8.o_.key
};
function extend(text, node, entries) {
const {kind: kind, form: form, last: last, parent: parent, start: start, end: end} = node;
if (text.slice(start, end) === "null") return _syntax_brackets_js$4._0(text, node, entries, OBJECT);
if (kind !== "map" || form === "label") return;
if (parent === void 0) {
const [lineBreak, ...pieces] = _syntax_brackets_js$4.UF(text, last, (0, 
_outline_js$3.Sg)(entries), BODY, _syntax_layout_js$5.n_(text));
return [ last === void 0 ? _syntax_layout_js$5.EU(text, void 0, [ pieces ]) : (0, 
_outline_js$3.$s)(_syntax_lexing_js$6.kd(text, last.end), [ lineBreak ?? "", ...pieces ]) ];
}
if (form === "body" && last !== void 0 && !_syntax_layout_js$5.QC(text, last.start)) throw (0, 
_syntax_positions_js$7.LU)("A block on one line holds only one attribute", "Put its attribute on a line of its own");
return _syntax_brackets_js$4.WI(text, node, last, entries, form === "body" ? BODY : OBJECT);
}
function takesKeys({form: form, parent: parent, key: key}, keys, {name: name}) {
if (form === "label") return false;
const isInTerraformBlock = key === "terraform" && parent?.parent === void 0;
return !name.endsWith(".tf") || parent !== void 0 && !(isInTerraformBlock && keys.length > 1);
}
function outlineHcl(text, placeholders, file) {
const isSimple = ({form: form, start: start, end: end}) => form === "string" && new _scanner_js$9.HclScanner(text.slice(start, end)).next()?.type === "string";
const root = nodeAt("map", "body", {
start: 0,
end: text.length
});
return {
documents: [ new Reader(text).entries(root, readGroups(text, _syntax_lexing_js$6.dK(text, placeholders))) ],
valueOf(node) {
const source = text.slice(node.start, node.end);
if (isSimple(node)) return _positions_js$8.E3(source.slice(1, -1));
return node.form === "string" ? `\0${source}` : _values_parse_json_js$2.M(source);
},
slotFor(node, value) {
if (node.form === "body" || node.form === "label") throw _syntax_positions_js$7.LU("It is a block", "Set its attributes one by one");
return {
start: node.start,
end: node.end,
position: isSimple(node) && typeof value === "string" ? _positions_js$8.An.value : _positions_js$8.vR
};
},
extend: (node, entries) => extend(text, node, entries),
append(node, items) {
if (node.kind === "list") return _syntax_brackets_js$4.WI(text, node, node.children.at(-1), items, OBJECT);
return text.slice(node.start, node.end) === "null" ? _syntax_brackets_js$4._0(text, node, items, OBJECT) : void 0;
},
takesKeys: (node, keys) => takesKeys(node, keys, file),
hasTypedNumbers: true
};
}
$exports.outlineHcl = outlineHcl;
}),
...require("./4712.shared.js"),
...require("./2130.shared.js"),
...require("./5606.shared.js"),
...require("./1753.shared.js"),
...require("./3902.shared.js")
};
