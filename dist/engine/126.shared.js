"use strict";

module.exports = {
4444: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
function escape(text) {
return text.replace(/[^ -~]|\\/g, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__._M);
}
const escapeValue = (text, before, after) => {
const dropped = before === "" ? /^[ \t\f=:]/ : /(?:^|[\r\n])[ \t\f]*$/.test(before) ? /^[ \t\f]/ : void 0;
const escaped = escape(text);
return dropped?.test(escaped || after) ? `\\${escaped}` : escaped;
};
function position(escapeText) {
return {
role: "value",
write: parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.T_)(escapeText)),
unescape: readProperty
};
}
const VALUE = {
...position(escapeValue),
misreads: /[\\\r\n]/
};
const KEY = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)(position(text => escape(text).replace(/[ =:#!]/g, "\\$&")));
function readProperty(source) {
return source.replace(/\\(?:(?:\r\n?|\n)[ \t\f]*|u[\da-fA-F]{4}|[^]|$)/g, escape => {
if (/^\\(?:[\r\n]|$)/.test(escape)) return "";
return /^\\(?:[tnrf]|u....)$/.test(escape) ? (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Nz)(escape) : escape.slice(1);
});
}
__webpack_exports__.Qg = VALUE;
__webpack_exports__._ = KEY;
__webpack_exports__.i = readProperty;
}),
126: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _syntax_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6930);
var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
var _positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4444);
const BLANK = /[ \t\f\r\n]*/y;
const CONTINUATION = /\\(?:\r\n?|\n)[ \t\f]*/y;
const GAP = /[ \t\f]*/y;
function skipGap(text, from) {
for (let at = from; ;) {
const next = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, CONTINUATION, (0, 
_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, GAP, at));
if (next === at) return at;
at = next;
}
}
function keyEnd(text, from) {
let at = from;
while (at < text.length && !" \t\f\r\n=:".includes(text.charAt(at))) at = text[at] === "\\" ? Math.max(at + 2, (0, 
_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, CONTINUATION, at)) : at + 1;
return Math.min(at, text.length);
}
function valueEnd(text, from) {
let end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, from);
while (end < text.length && (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.un)(text, end)) end = (0, 
_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, CONTINUATION, end - 1));
return end;
}
function* scanProperties(text) {
for (let end, start = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, BLANK, 0); start < text.length; start = (0, 
_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, BLANK, end)) {
if (text[start] === "#" || text[start] === "!") {
end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, start);
yield {
key: {
start: start,
end: end,
position: _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.nF
}
};
continue;
}
const afterKey = keyEnd(text, start);
let value = skipGap(text, afterKey);
const hasSeparator = text[value] === "=" || text[value] === ":";
if (hasSeparator) value = skipGap(text, value + 1);
end = valueEnd(text, value);
const key = {
start: start,
end: afterKey,
position: hasSeparator || end > value ? _positions_js__WEBPACK_IMPORTED_MODULE_3__._.key : _positions_js__WEBPACK_IMPORTED_MODULE_3__._.markup
};
yield {
key: key,
value: {
start: value,
end: end,
position: _positions_js__WEBPACK_IMPORTED_MODULE_3__.Qg
}
};
}
}
function properties(source, placeholders) {
return (0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_0__.Lt)(scanProperties((0, 
_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.dK)(source, placeholders)));
}
__webpack_exports__.properties = properties;
__webpack_exports__.scanProperties = scanProperties;
})
};
