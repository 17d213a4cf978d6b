"use strict";

module.exports = {
185: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
const LITERALS = {
escape: _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Wy,
notation: {
colon: " = ",
comma: ", ",
null: () => {
throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.LU)("TOML has no null", "Give the variable a value, or put the placeholder in quotes");
}
},
isLiteral: source => /^["'[{]/.test(source) || isTomlWord(source)
};
function isTomlWord(source) {
return /^(?:\d{4}-\d\d-\d\d(?:$|[Tt ]\d)|\d\d:\d\d:\d\d)/.test(source) || /^(?:0[xob][\da-fA-F_]+|[-+]?(?:inf|nan|(?:0|[1-9][\d_]*)(?:\.\d[\d_]*)?(?:[eE][-+]?\d+)?))$/.test(source);
}
const writeBasic = parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, (0, 
_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.T_)(text => (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Wy)(text, parts.asciiOnly))), '"');
function guardSpace(own) {
let isExposed = false;
return own.map(text => {
const guarded = isExposed ? text.replace(/^\r?\n|^[ \t]/, space => (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__._M)(space.slice(-1))) : text;
if (text !== "") isExposed = /\\[ \t]*\r?\n\s*$/.test(text);
return guarded;
});
}
function writeLongBasic(parts, own = parts.own) {
const escapeLong = (text, before, after) => {
if (text !== "") return (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Wy)(text, parts.asciiOnly).replace(/^ /, /(?:\\|^)\s+$/.test(before) ? "\\u0020" : " ");
if (before === "") return /^\r?\n/.exec(after)?.[0] ?? "";
return before.endsWith('"') && after.startsWith('"') ? "\\" : "";
};
return (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, (0, 
_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.T_)(escapeLong), (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.KF)(parts, /^$/) ? guardSpace(own) : own), '"""');
}
const writeLiteral = parts => parts.asciiOnly || (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.KF)(parts, /[\0-\x08\n-\x1F\x7F']/) ? (0, 
_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.Wv)(parts, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Wy) : (0, 
_parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.oh)(parts), "'");
const writeLongLiteral = parts => {
const {own: own} = parts;
const whole = (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.VH)(parts);
const unfit = own.some(text => text.includes("\r")) ? /[\0-\x08\n-\x1F\x7F]/ : /[\0-\x08\v-\x1F\x7F]/;
const fits = !parts.asciiOnly && !(0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.KF)(parts, unfit) && !whole.includes("'''") && !whole.endsWith("'") && /^\r?\n/.test(whole) === /^\r?\n/.test(own[0] ?? "");
return fits ? (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.oh)(parts), "'''") : writeLongBasic(parts, own.map(text => text.replace(/["\\]/g, "\\$&")));
};
const writeBareKey = parts => /^[\w-]+$/.test((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.VH)(parts)) ? (0, 
_parts_js__WEBPACK_IMPORTED_MODULE_0__.oh)(parts) : (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.Wv)(parts, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Wy);
function readBasicString(source) {
return (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Nz)(source.replace(/\\[ \t]*\r?\n\s*|\\e|(\\.)/g, (escape, other) => other ?? (escape === "\\e" ? "\x1b" : "")));
}
const STRINGS = new Map([ [ '"', (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)({
role: "value",
quotes: 1,
write: writeBasic,
unescape: readBasicString
}) ], [ '"""', (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)({
role: "value",
quotes: 3,
write: writeLongBasic,
unescape: readBasicString
}) ], [ "'", (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)({
role: "value",
quotes: 1,
write: writeLiteral
}) ], [ "'''", (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)({
role: "value",
quotes: 3,
write: writeLongLiteral
}) ] ]);
const BARE_KEY = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)({
role: "value",
write: writeBareKey
});
const BARE_VALUE = {
role: "value",
write: parts => (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.C)(parts, LITERALS)
};
const DATE = /\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])/.source;
const TIME = /(?:[01]\d|2[0-3]):[0-5]\d(?::[0-6]\d(?:\.\d+)?)?/.source;
const DATE_OR_TIME = new RegExp(`^(?:${DATE}(?:[Tt ]${TIME}(?:[Zz]|[-+]\\d\\d:\\d\\d)?)?|${TIME})$`);
function isTomlDate(source) {
return DATE_OR_TIME.test(source);
}
__webpack_exports__.Hz = isTomlWord;
__webpack_exports__.Qb = readBasicString;
__webpack_exports__.Xo = BARE_VALUE;
__webpack_exports__.n3 = BARE_KEY;
__webpack_exports__.n5 = STRINGS;
__webpack_exports__.nL = isTomlDate;
}),
5495: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _values_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4503);
var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
var _positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(185);
const KEY_WORD = /[^\s#"'=.,[\]{}]+/y;
const VALUE_WORDS = /[^\s#"',[\]{}](?:[^\r\n#"',[\]{}]*[^\s#"',[\]{}])?/y;
const KEY_GOES_ON = /[ \t]*[=.\]]/y;
function stringEnd(text, start, quotes) {
const from = start + quotes.length;
if (quotes.length === 1) {
for (let at = from; at < text.length && text[at] !== "\n"; at++) if (text[at] === quotes && (quotes === "'" || !(0, 
_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.un)(text, at))) return at + 1;
return;
}
let end = (quotes === '"""' ? _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.eF : _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.I6)(text, quotes, from) + 3;
for (let extra = 0; extra < 2 && text[end] === quotes[0]; extra++) end++;
return end <= text.length ? end : void 0;
}
function* scanToml(text) {
const open = [];
let inKey = true;
for (let end, start = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, 0); start < text.length; start = (0, 
_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, end)) {
const token = tokenAt(text, start, inKey);
yield token;
end = token.end;
if (token.type !== "punctuation") continue;
const character = text.charAt(start);
if (character === "\n" || character === "\r") inKey ||= open.length === 0; else if (character === "=") inKey = false; else if (character === ",") inKey = open.at(-1) === "{"; else if ((character === "[" || character === "{") && !inKey) {
(0, _values_memory_js__WEBPACK_IMPORTED_MODULE_0__.n_)(open.push(character));
inKey = character === "{";
} else if ((character === "]" || character === "}") && open.pop() !== void 0) inKey = false;
}
}
function tokenAt(text, start, inKey) {
const first = text.charAt(start);
if (first === "#") return {
type: "comment",
start: start,
end: (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, start),
position: _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.nF
};
const quotes = text.startsWith(first.repeat(3), start) ? first.repeat(3) : first;
const string = _positions_js__WEBPACK_IMPORTED_MODULE_3__.n5.get(quotes);
if (string !== void 0) {
const end = stringEnd(text, start, quotes);
if (end !== void 0) return {
type: "string",
start: start,
end: end,
position: inKey ? string.key : string.value
};
return {
type: "unclosed",
start: start,
end: quotes.length === 1 ? (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, start) : text.length
};
}
const end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, inKey ? KEY_WORD : VALUE_WORDS, start);
if (end === start) return {
type: "punctuation",
start: start,
end: start + 1
};
const key = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, KEY_GOES_ON, end) > end ? _positions_js__WEBPACK_IMPORTED_MODULE_3__.n3.key : _positions_js__WEBPACK_IMPORTED_MODULE_3__.n3.markup;
return {
type: "word",
start: start,
end: end,
position: inKey ? key : _positions_js__WEBPACK_IMPORTED_MODULE_3__.Xo
};
}
function* toml(source, placeholders) {
for (const {start: start, end: end, position: position} of scanToml((0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.dK)(source, placeholders))) if (position !== void 0) yield {
start: start,
end: end,
position: position
};
}
__webpack_exports__.scanToml = scanToml;
__webpack_exports__.toml = toml;
})
};
