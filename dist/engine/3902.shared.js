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
const ONLY_COMMENT_FOLLOWS = /(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?:(?:\/\/|#).*)?(?![^\r\n])/y;
function separated(groups, separator) {
   return groups.flatMap((group, index) => index === 0 ? group : [ separator, ...group ]);
  }
function entryPieces(text, entries, style, newLine) {
   const groups = [ ...entries ].map(([key, added]) => [ (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.MU)(style.key, key), style.colon, ...(0, 
   _outline_js__WEBPACK_IMPORTED_MODULE_0__.hd)(added) ? bracedPieces(text, added, style, newLine) : [ {
    position: style.value,
    what: added
   } ] ]);
   return separated(groups, separatorOf(style, newLine));
  }
function separatorOf({colon: colon, omitsCommas: omitsCommas}, newLine) {
   if (newLine === "") return colon.endsWith(" ") ? ", " : ",";
   return omitsCommas ? newLine : `,${newLine}`;
  }
function bracedPieces(text, entries, style, newLine) {
   const inner = newLine !== "" && style.opensUp ? newLine + indentUnitOf(text) : "";
   return [ `{${inner}`, ...entryPieces(text, entries, style, inner), `${inner && newLine}}` ];
  }
function newLineLike(text, offset, {opensUp: opensUp}) {
   return opensUp ? lineBreakOf(text) + marginAt(text, offset) : "";
  }
function extendBraces(text, map, last, entries, style) {
   if (last === void 0) {
    const pieces = bracedPieces(text, entries, style, newLineLike(text, map.start, style));
    if (text.slice(map.start + 1, map.end - 1).trim() === "") return [ {
     start: map.start,
     end: map.end,
     pieces: pieces
    } ];
    return [ {
     start: map.start,
     end: map.start + 1,
     pieces: pieces.slice(0, -1)
    } ];
   }
   const newLine = startsLine(text, last.start) ? lineBreakOf(text) + marginAt(text, last.start) : "";
   const pieces = entryPieces(text, entries, style, newLine);
   const hasComma = text[(0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, last.end)] === ",";
   const rest = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, last.end) + (hasComma ? 1 : 0));
   if (newLine === "" || !(0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.FZ)(text, ONLY_COMMENT_FOLLOWS, rest)) return [ (0, 
   _outline_js__WEBPACK_IMPORTED_MODULE_0__.$s)(last.end, [ separatorOf(style, newLine), ...pieces ]) ];
   const lines = (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.$s)((0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, rest), [ newLine, ...pieces, hasComma ? "," : "" ]);
   return hasComma || style.omitsCommas ? [ lines ] : [ (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.$s)(last.end, [ "," ]), lines ];
  }
__webpack_exports__.EU = linesAfter;
__webpack_exports__.PU = bracedPieces;
__webpack_exports__.QC = startsLine;
__webpack_exports__.R4 = linesAt;
__webpack_exports__.RY = extendBraces;
__webpack_exports__.SG = indentUnitOf;
__webpack_exports__.ce = marginAt;
__webpack_exports__.n_ = lineBreakOf;
__webpack_exports__.sb = newLineLike;
})
};
