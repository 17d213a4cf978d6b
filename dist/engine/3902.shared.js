"use strict";

module.exports = {
3902: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5606);
var _lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
const SAMPLE = 16384;
function lineBreakOf(text) {
const lineBreakIn = part => /\r\n|\n|\r(?!$)/.exec(part)?.[0];
return lineBreakIn(text.slice(0, SAMPLE)) ?? /\r\n?|\n/.exec(text.slice(-SAMPLE))?.[0] ?? "\n";
}
function marginAt(text, offset) {
const from = Math.max(offset - SAMPLE, 0);
const start = from + (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.PT)(text.slice(from, offset), offset - from);
return start === from && from > 0 ? "" : text.slice(start, (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, start));
}
function startsLine(text, offset) {
let start = offset;
while (text[start - 1] === " " || text[start - 1] === "\t") start--;
return start === 0 || text[start - 1] === "\n";
}
function indentUnitOf(text) {
return /^[ \t]+(?=["'<\w])/m.exec(text.slice(0, SAMPLE))?.[0] ?? "  ";
}
function linesAfter(text, offset, lines) {
const lineBreak = lineBreakOf(text);
if (offset === void 0 && /^$|[\r\n]/.test(text.slice(-1))) return linesAt(text, text.length, lines);
return (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.$s)((0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, offset ?? text.length), lines.flatMap(line => [ lineBreak, ...line ]));
}
function linesAt(text, offset, lines) {
const lineBreak = lineBreakOf(text);
return (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.$s)(offset, lines.flatMap(line => [ ...line, lineBreak ]));
}
__webpack_exports__.EU = linesAfter;
__webpack_exports__.QC = startsLine;
__webpack_exports__.R4 = linesAt;
__webpack_exports__.SG = indentUnitOf;
__webpack_exports__.Xg = SAMPLE;
__webpack_exports__.ce = marginAt;
__webpack_exports__.n_ = lineBreakOf;
})
};
