"use strict";

module.exports = {
9755: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4600);
var _outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5606);
var _syntax_entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6930);
var _syntax_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3902);
var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7147);
var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5242);
var _positions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9789);
var _reader_positions_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4511);
var _readers_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4821);
var _scanner_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7987);
const QUOTED = /^("""|'''|["'`])((?:\\.|(?!\1).)*\\?)\1(?=$|[ \t]*[#;])/;
function quotesOf(source) {
return QUOTED.exec(source)?.[1] ?? "";
}
function innerSpan(text, {start: start, end: end}, hasComments = true) {
const source = text.slice(start, end);
const [whole, quotes = ""] = QUOTED.exec(source) ?? [];
if (whole !== void 0) return {
start: start + quotes.length,
end: start + whole.length - quotes.length
};
const comment = !hasComments || /[\r\n]/.test(source) ? -1 : source.search(/[ \t][#;]/);
return {
start: start,
end: comment < 0 ? end : start + source.slice(0, comment).trimEnd().length
};
}
function slotFor(text, entry, value, file) {
if (entry === void 0) throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_5__.LU)("It is a section", "Set its keys one by one");
const position = (0, _reader_positions_js__WEBPACK_IMPORTED_MODULE_7__.q)(file);
const reader = (0, _readers_js__WEBPACK_IMPORTED_MODULE_8__.r)(file);
const canEscape = reader?.escape !== void 0 && file.readerEscaping === "escaped";
const whole = entry.value;
const source = text.slice(whole.start, whole.end);
const inner = innerSpan(text, whole, hasCommentsAfterValues(file));
const quotes = quotesOf(source);
if (quotes !== "" && (canEscape || !value.includes(quotes))) return {
start: whole.start,
end: inner.end + quotes.length,
position: (0, _positions_js__WEBPACK_IMPORTED_MODULE_6__.fC)(position, quotes)
};
if (!canEscape && value !== value.trim() && !/[\r\n]/.test(value)) throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_5__.LU)("INI's readers drop space at the ends of a value", "Remove it");
const isSetBefore = hasCommentsAfterValues(file) && source.startsWith(value) && /[ \t][#;]/.test(value);
const end = isSetBefore ? whole.start + value.length : inner.end + quotes.length;
const isBelowKey = /^[\r\n]/.test(source);
return {
...(0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_2__.Sv)(text, {
key: entry.key,
value: {
start: whole.start,
end: isBelowKey ? whole.start : end,
position: position
}
}),
end: end
};
}
function hasCommentsAfterValues(file) {
const reader = (0, _readers_js__WEBPACK_IMPORTED_MODULE_8__.r)(file);
return reader === void 0 || reader.escape !== void 0;
}
function hasSections({children: children}) {
return children.length === 0 || children.some(({kind: kind}) => kind === "map");
}
function extend(text, root, node, entries, file) {
const style = {
key: _positions_js__WEBPACK_IMPORTED_MODULE_6__._.key,
value: (0, _reader_positions_js__WEBPACK_IMPORTED_MODULE_7__.q)(file)
};
const last = node.children.findLast(({entry: entry}) => entry !== void 0);
const like = (0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_2__.eJ)(text, node.children) ?? (0, 
_syntax_entries_js__WEBPACK_IMPORTED_MODULE_2__.eJ)(text, root.children.flatMap(child => [ child, ...child.children ]));
const sections = node === root && hasSections(root) ? [ ...entries ].filter(([, added]) => (0, 
_outline_js__WEBPACK_IMPORTED_MODULE_1__.hd)(added)) : [];
const own = (0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.aO)(new Map([ ...entries ].filter(([name]) => !sections.some(([section]) => section === name))));
const ownLines = (0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_2__.Wx)(text, like, own, style);
const sectionLines = sections.flatMap(([name, added], index) => [ ...text === "" && index + own.length === 0 ? [] : [ [] ], [ "[", (0, 
_outline_js__WEBPACK_IMPORTED_MODULE_1__.MU)(_positions_js__WEBPACK_IMPORTED_MODULE_6__.wn, name), "]" ], ...(0, 
_syntax_entries_js__WEBPACK_IMPORTED_MODULE_2__.Wx)(text, like, (0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.aO)(added), style) ]);
const above = last?.end ?? (node === root ? void 0 : node.end);
return [ above === void 0 ? (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_3__.R4)(text, 0, ownLines) : (0, 
_syntax_layout_js__WEBPACK_IMPORTED_MODULE_3__.EU)(text, above, ownLines), (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_3__.EU)(text, void 0, sectionLines) ];
}
function outlineIni(text, placeholders, file) {
const root = (0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_2__.zR)(0, text.length);
let section = root;
for (const {key: key, value: value} of (0, _scanner_js__WEBPACK_IMPORTED_MODULE_9__.scanIni)((0, 
_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__.dK)(text, placeholders))) {
const name = text.slice(key.start, key.end);
if (key.position === _positions_js__WEBPACK_IMPORTED_MODULE_6__.wn) section = (0, 
_outline_js__WEBPACK_IMPORTED_MODULE_1__.K0)(root, (0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_2__.zR)(key.start, key.end), name.trim()); else if (value !== void 0) (0, 
_syntax_entries_js__WEBPACK_IMPORTED_MODULE_2__.An)(section, name, {
key: key,
value: value
}); else if (name.startsWith("[")) throw (0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.Qm)("INI", "a bracket is never closed", text, key.start);
}
return {
documents: [ root ],
valueOf(node) {
const {start: start, end: end} = innerSpan(text, node, hasCommentsAfterValues(file));
const inside = text.slice(start, end);
const reader = (0, _readers_js__WEBPACK_IMPORTED_MODULE_8__.r)(file);
if (reader === void 0 || file.readerEscaping !== "escaped") return inside;
if (reader.escape === void 0) return reader.doublesPercent && inside.includes("%") ? `\0${inside}` : inside;
return reader.read(text.slice(node.start, node.end)) ?? `\0${inside}`;
},
slotFor: ({entry: entry}, value) => slotFor(text, entry, (0, _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__.b6)(value), file),
flatKeys(node, [first = "", ...rest]) {
return node === root && hasSections(root) && rest.length > 0 ? [ first, rest.join(".") ] : [ [ first, ...rest ].join(".") ];
},
extend: (node, entries) => node.kind === "map" ? extend(text, root, node, entries, file) : void 0
};
}
__webpack_exports__.innerSpan = innerSpan;
__webpack_exports__.outlineIni = outlineIni;
})
};
