"use strict";

module.exports = {
1753: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4600);
var _outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5606);
var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3902);
var _lexing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7147);
const LINE_WIDTH = 80;
const ONLY_COMMENT_FOLLOWS = /(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?:(?:\/\/|#).*)?(?![^\r\n])/y;
function spansLines(added, style, newLine, lead) {
if ((0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.Y8)(added) || newLine === "" || !style.opensUp) return false;
if ((0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.hd)(added) || style.opensUpLists || !added.every(_outline_js__WEBPACK_IMPORTED_MODULE_1__.Y8)) return true;
const width = added.reduce((sum, {value: value}) => sum + (0, _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__.lK)(value).length + 2, 0);
return newLine.replace(/[\r\n]/g, "").length + lead + width > LINE_WIDTH;
}
const keyWidth = key => key.length + (/^[\w-]+$/.test(key) ? 0 : 2);
const leadOf = (key, {colon: colon}) => key.length + 2 + colon.length;
function keyWidths(entries, style, newLine) {
const runs = [ [] ];
for (const [key, added] of entries) if (spansLines(added, style, newLine, leadOf(key, style))) runs.push([ 0 ], []); else runs.at(-1)?.push(keyWidth(key));
return runs.flatMap(run => run.map(() => run.reduce((a, b) => Math.max(a, b))));
}
function valuePieces(text, added, style, newLine, lead = 0) {
if ((0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.Y8)(added)) return [ {
position: style.value,
what: added
} ];
const [open, close] = (0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.rb)(added) ? "[]" : "{}";
if (!spansLines(added, style, newLine, lead)) {
const pad = style.padsBraces && (0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.hd)(added) ? " " : "";
return [ open + pad, ...memberPieces(text, added, style, ""), pad + close ];
}
const inner = newLine + (0, _layout_js__WEBPACK_IMPORTED_MODULE_2__.SG)(text);
return [ open + inner, ...memberPieces(text, added, style, inner), (style.isHcl && (0, 
_outline_js__WEBPACK_IMPORTED_MODULE_1__.rb)(added) ? "," : "") + newLine + close ];
}
function separatorOf(members, {colon: colon, isHcl: isHcl}, newLine) {
if (newLine === "") return colon.endsWith(" ") ? ", " : ",";
return isHcl && (0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.hd)(members) ? newLine : `,${newLine}`;
}
function memberPieces(text, members, style, newLine, firstWidth = 0) {
let groups;
if ((0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.rb)(members)) groups = members.map(item => valuePieces(text, item, style, newLine)); else {
const widths = style.isHcl && newLine !== "" ? keyWidths(members, style, newLine) : [];
let least = firstWidth;
groups = [ ...members ].map(([key, added], index) => {
const width = widths[index] ?? 0;
if (width === 0) least = 0;
const padding = " ".repeat(Math.max(Math.max(width, least) - keyWidth(key), 0));
return [ (0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.MU)(style.ownKey ?? style.key, key), padding + style.colon, ...valuePieces(text, added, {
...style,
ownKey: void 0
}, newLine, leadOf(key, style)) ];
});
}
return groups.flatMap((group, index) => index === 0 ? group : [ separatorOf(members, style, newLine), ...group ]);
}
function piecesAfter(text, last, members, style, newLine) {
const source = style.isHcl && last !== void 0 ? text.slice(last.start, last.end) : "";
const width = /^((?:"[^"\n]*"|[\w-]+) *) = (?:<<[^]*|.*)$/.exec(source)?.[1]?.length;
if (width === void 0 || (0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.rb)(members) || newLine === "") return [ newLine, ...memberPieces(text, members, style, newLine) ];
const fits = (keyWidths(members, style, newLine)[0] ?? 0) <= width;
return [ fits ? newLine : (0, _layout_js__WEBPACK_IMPORTED_MODULE_2__.n_)(text) + newLine, ...memberPieces(text, members, style, newLine, fits ? width : 0) ];
}
function newLineLike(text, offset, {opensUp: opensUp}) {
return opensUp ? (0, _layout_js__WEBPACK_IMPORTED_MODULE_2__.n_)(text) + (0, _layout_js__WEBPACK_IMPORTED_MODULE_2__.ce)(text, offset) : "";
}
function replacedBy(text, {start: start, end: end}, members, style) {
return [ {
start: start,
end: end,
pieces: valuePieces(text, (0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.Sg)(members), style, newLineLike(text, start, style))
} ];
}
function extendBrackets(text, holder, last, given, style) {
const members = (0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.Sg)(given);
if (last === void 0) {
if (text.slice(holder.start + 1, holder.end - 1).trim() === "") return replacedBy(text, holder, members, style);
const pieces = valuePieces(text, members, style, newLineLike(text, holder.start, style));
return [ {
start: holder.start,
end: holder.start + 1,
pieces: pieces.slice(0, -1)
} ];
}
const newLine = (0, _layout_js__WEBPACK_IMPORTED_MODULE_2__.QC)(text, last.start) ? (0, 
_layout_js__WEBPACK_IMPORTED_MODULE_2__.n_)(text) + (0, _layout_js__WEBPACK_IMPORTED_MODULE_2__.ce)(text, last.start) : "";
const hasComma = text[(0, _lexing_js__WEBPACK_IMPORTED_MODULE_3__.yR)(text, last.end)] === ",";
const rest = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_3__.yR)(text, (0, _lexing_js__WEBPACK_IMPORTED_MODULE_3__.yR)(text, last.end) + (hasComma ? 1 : 0));
if (newLine === "" || !(0, _lexing_js__WEBPACK_IMPORTED_MODULE_3__.FZ)(text, ONLY_COMMENT_FOLLOWS, rest)) return [ (0, 
_outline_js__WEBPACK_IMPORTED_MODULE_1__.$s)(last.end, [ separatorOf(members, style, newLine), ...memberPieces(text, members, style, newLine) ]) ];
const lines = (0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.$s)((0, _lexing_js__WEBPACK_IMPORTED_MODULE_3__.kd)(text, rest), [ ...piecesAfter(text, last, members, style, newLine), hasComma ? "," : "" ]);
return hasComma || style.isHcl && (0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.hd)(members) ? [ lines ] : [ (0, 
_outline_js__WEBPACK_IMPORTED_MODULE_1__.$s)(last.end, [ "," ]), lines ];
}
function padsBraces(text) {
return /\{( ?)["'\w]/.exec(text.slice(0, _layout_js__WEBPACK_IMPORTED_MODULE_2__.Xg).replace(/\{\{|\$\{/g, ""))?.[1] !== "";
}
__webpack_exports__.UF = piecesAfter;
__webpack_exports__.WI = extendBrackets;
__webpack_exports__._0 = replacedBy;
__webpack_exports__.pn = padsBraces;
__webpack_exports__.zH = valuePieces;
})
};
