"use strict";

exports.id = 118;

exports.ids = [ 118, 130 ];

exports.modules = {
4118: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _values_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8940);
var _values_memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4503);
var _values_parse_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1704);
var _outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5606);
var _syntax_brackets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1753);
var _syntax_layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3902);
var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7147);
var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5242);
var _positions_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4712);
var _scanner_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2130);
function readGroups(source, text) {
const top = [];
const open = [];
const scanner = new _scanner_js__WEBPACK_IMPORTED_MODULE_9__.HclScanner(text);
for (let token = scanner.next(); token !== void 0; token = scanner.next()) {
const parent = open.at(-1);
if (token.type === "unclosed") throw (0, _outline_js__WEBPACK_IMPORTED_MODULE_3__.Qm)("HCL", "a quote is never closed", source, token.start);
if (token.type === "close") {
const closer = {
"(": ")",
"[": "]",
"{": "}"
}[text.charAt(parent?.start ?? 0)];
if (parent === void 0 || (closer ?? text[token.start]) !== text[token.start]) throw (0, 
_outline_js__WEBPACK_IMPORTED_MODULE_3__.Qm)("HCL", "the brackets do not pair", source, token.start);
parent.end = token.end;
open.pop();
} else if (token.type !== "comment") {
const group = {
...token,
inside: []
};
(0, _values_memory_js__WEBPACK_IMPORTED_MODULE_1__.n_)((parent?.inside ?? top).push(group));
if (token.type === "open") (0, _values_limits_js__WEBPACK_IMPORTED_MODULE_0__.n6)(open.push(group));
}
}
for (const {start: start} of open.slice(-1)) throw (0, _outline_js__WEBPACK_IMPORTED_MODULE_3__.Qm)("HCL", "this is never closed", source, start);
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
if (character > 0 && character + 1 < line.length) (0, _outline_js__WEBPACK_IMPORTED_MODULE_3__.K0)(node, this.#value(line.slice(character + 1)), this.#name(line.slice(0, character))); else if (character < 0 && first !== last && this.source[last.start] === "{") this.#block(node, line.slice(0, -1), last); else throw (0, 
_outline_js__WEBPACK_IMPORTED_MODULE_3__.Qm)("HCL", "expected a name and its value, or a block", this.source, first.start);
node.last = spanOf(line);
}
numberBlocks(node);
return node;
}
#block(parent, names, braces) {
let holder = parent;
(0, _values_limits_js__WEBPACK_IMPORTED_MODULE_0__.n6)(names.length);
for (const name of names.slice(0, -1)) holder = (0, _outline_js__WEBPACK_IMPORTED_MODULE_3__.K0)(holder, nodeAt("map", "label", spanOf([ name, braces ])), this.#name([ name ]));
(0, _outline_js__WEBPACK_IMPORTED_MODULE_3__.K0)(holder, this.entries(nodeAt("map", "body", braces), braces.inside), this.#name(names.slice(-1)));
}
#value(groups) {
const span = spanOf(groups);
const [only] = groups;
const first = groups.length === 1 ? this.source.charAt(span.start) : "";
const isCollection = only?.type === "open" && "[{".includes(first || " ") && !/^.\s*for\s/.test(this.source.slice(span.start, span.end));
if (!isCollection) return nodeAt("scalar", first === '"' || first === "<" && only?.type === "open" ? "string" : "expression", span);
if (first === "{") return this.entries(nodeAt("map", "expression", span), only.inside);
const list = nodeAt("list", "expression", span);
for (const item of this.#split(only.inside, false)) (0, _outline_js__WEBPACK_IMPORTED_MODULE_3__.K0)(list, this.#value(item));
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
return groups[0]?.type === "string" ? (0, _positions_js__WEBPACK_IMPORTED_MODULE_8__.E3)(this.source.slice(start + 1, end - 1)) : this.source.slice(start, end);
}
}
const OBJECT = {
key: _positions_js__WEBPACK_IMPORTED_MODULE_8__.WB,
value: _positions_js__WEBPACK_IMPORTED_MODULE_8__.vR,
colon: " = ",
opensUp: true,
padsBraces: true,
isHcl: true
};
const BODY = {
...OBJECT,
ownKey: _positions_js__WEBPACK_IMPORTED_MODULE_8__.o_.key
};
function extend(text, node, entries) {
const {kind: kind, form: form, last: last, parent: parent, start: start, end: end} = node;
if (text.slice(start, end) === "null") return (0, _syntax_brackets_js__WEBPACK_IMPORTED_MODULE_4__._0)(text, node, entries, OBJECT);
if (kind !== "map" || form === "label") return;
if (parent === void 0) {
const [lineBreak, ...pieces] = (0, _syntax_brackets_js__WEBPACK_IMPORTED_MODULE_4__.UF)(text, last, (0, 
_outline_js__WEBPACK_IMPORTED_MODULE_3__.Sg)(entries), BODY, (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_5__.n_)(text));
return [ last === void 0 ? (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_5__.EU)(text, void 0, [ pieces ]) : (0, 
_outline_js__WEBPACK_IMPORTED_MODULE_3__.$s)((0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_6__.kd)(text, last.end), [ lineBreak ?? "", ...pieces ]) ];
}
if (form === "body" && last !== void 0 && !(0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_5__.QC)(text, last.start)) throw (0, 
_syntax_positions_js__WEBPACK_IMPORTED_MODULE_7__.LU)("A block on one line holds only one attribute", "Put its attribute on a line of its own");
return (0, _syntax_brackets_js__WEBPACK_IMPORTED_MODULE_4__.WI)(text, node, last, entries, form === "body" ? BODY : OBJECT);
}
function takesKeys({form: form, parent: parent, key: key}, keys, {name: name}) {
if (form === "label") return false;
const isInTerraformBlock = key === "terraform" && parent?.parent === void 0;
return !name.endsWith(".tf") || parent !== void 0 && !(isInTerraformBlock && keys.length > 1);
}
function outlineHcl(text, placeholders, file) {
const isSimple = ({form: form, start: start, end: end}) => form === "string" && new _scanner_js__WEBPACK_IMPORTED_MODULE_9__.HclScanner(text.slice(start, end)).next()?.type === "string";
const root = nodeAt("map", "body", {
start: 0,
end: text.length
});
return {
documents: [ new Reader(text).entries(root, readGroups(text, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_6__.dK)(text, placeholders))) ],
valueOf(node) {
const source = text.slice(node.start, node.end);
if (isSimple(node)) return (0, _positions_js__WEBPACK_IMPORTED_MODULE_8__.E3)(source.slice(1, -1));
return node.form === "string" ? `\0${source}` : (0, _values_parse_json_js__WEBPACK_IMPORTED_MODULE_2__.M)(source);
},
slotFor(node, value) {
if (node.form === "body" || node.form === "label") throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_7__.LU)("It is a block", "Set its attributes one by one");
return {
start: node.start,
end: node.end,
position: isSimple(node) && typeof value === "string" ? _positions_js__WEBPACK_IMPORTED_MODULE_8__.An.value : _positions_js__WEBPACK_IMPORTED_MODULE_8__.vR
};
},
extend: (node, entries) => extend(text, node, entries),
append(node, items) {
if (node.kind === "list") return (0, _syntax_brackets_js__WEBPACK_IMPORTED_MODULE_4__.WI)(text, node, node.children.at(-1), items, OBJECT);
return text.slice(node.start, node.end) === "null" ? (0, _syntax_brackets_js__WEBPACK_IMPORTED_MODULE_4__._0)(text, node, items, OBJECT) : void 0;
},
takesKeys: (node, keys) => takesKeys(node, keys, file),
hasTypedNumbers: true
};
}
__webpack_exports__.outlineHcl = outlineHcl;
}),
...require("./4712.shared.js"),
...require("./2130.shared.js"),
...require("./5606.shared.js"),
...require("./1753.shared.js"),
...require("./3902.shared.js")
};
