"use strict";

module.exports = {
3902: (function (_module, $exports, $load) {
var _outline_js$0 = $load(5606);
var _lexing_js$1 = $load(7147);
const SAMPLE = 16384;
function lineBreakOf(text) {
const lineBreakIn = part => /\r\n|\n|\r(?!$)/.exec(part)?.[0];
return lineBreakIn(text.slice(0, SAMPLE)) ?? /\r\n?|\n/.exec(text.slice(-SAMPLE))?.[0] ?? "\n";
}
function marginAt(text, offset) {
const from = Math.max(offset - SAMPLE, 0);
const start = from + _lexing_js$1.PT(text.slice(from, offset), offset - from);
return start === from && from > 0 ? "" : text.slice(start, _lexing_js$1.yR(text, start));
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
return _outline_js$0.$s(_lexing_js$1.kd(text, offset ?? text.length), lines.flatMap(line => [ lineBreak, ...line ]));
}
function linesAt(text, offset, lines) {
const lineBreak = lineBreakOf(text);
return _outline_js$0.$s(offset, lines.flatMap(line => [ ...line, lineBreak ]));
}
$exports.EU = linesAfter;
$exports.QC = startsLine;
$exports.R4 = linesAt;
$exports.SG = indentUnitOf;
$exports.Xg = SAMPLE;
$exports.ce = marginAt;
$exports.n_ = lineBreakOf;
})
};
