"use strict";

module.exports = {
1753: (function (_module, $exports, $load) {
var _values_serialize_js$0 = $load(4600);
var _outline_js$1 = $load(5606);
var _layout_js$2 = $load(3902);
var _lexing_js$3 = $load(7147);
const LINE_WIDTH = 80;
const ONLY_COMMENT_FOLLOWS = /(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?:(?:\/\/|#).*)?(?![^\r\n])/y;
function spansLines(added, style, newLine, lead) {
if (_outline_js$1.Y8(added) || newLine === "" || !style.opensUp) return false;
if (_outline_js$1.hd(added) || style.opensUpLists || !added.every(_outline_js$1.Y8)) return true;
const width = added.reduce((sum, {value: value}) => sum + _values_serialize_js$0.lK(value).length + 2, 0);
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
if (_outline_js$1.Y8(added)) return [ {
position: style.value,
what: added
} ];
const [open, close] = _outline_js$1.rb(added) ? "[]" : "{}";
if (!spansLines(added, style, newLine, lead)) {
const pad = style.padsBraces && _outline_js$1.hd(added) ? " " : "";
return [ open + pad, ...memberPieces(text, added, style, ""), pad + close ];
}
const inner = newLine + _layout_js$2.SG(text);
return [ open + inner, ...memberPieces(text, added, style, inner), (style.isHcl && (0, 
_outline_js$1.rb)(added) ? "," : "") + newLine + close ];
}
function separatorOf(members, {colon: colon, isHcl: isHcl}, newLine) {
if (newLine === "") return colon.endsWith(" ") ? ", " : ",";
return isHcl && _outline_js$1.hd(members) ? newLine : `,${newLine}`;
}
function memberPieces(text, members, style, newLine, firstWidth = 0) {
let groups;
if (_outline_js$1.rb(members)) groups = members.map(item => valuePieces(text, item, style, newLine)); else {
const widths = style.isHcl && newLine !== "" ? keyWidths(members, style, newLine) : [];
let least = firstWidth;
groups = [ ...members ].map(([key, added], index) => {
const width = widths[index] ?? 0;
if (width === 0) least = 0;
const padding = " ".repeat(Math.max(Math.max(width, least) - keyWidth(key), 0));
return [ _outline_js$1.MU(style.ownKey ?? style.key, key), padding + style.colon, ...valuePieces(text, added, {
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
if (width === void 0 || _outline_js$1.rb(members) || newLine === "") return [ newLine, ...memberPieces(text, members, style, newLine) ];
const fits = (keyWidths(members, style, newLine)[0] ?? 0) <= width;
return [ fits ? newLine : _layout_js$2.n_(text) + newLine, ...memberPieces(text, members, style, newLine, fits ? width : 0) ];
}
function newLineLike(text, offset, {opensUp: opensUp}) {
return opensUp ? _layout_js$2.n_(text) + _layout_js$2.ce(text, offset) : "";
}
function replacedBy(text, {start: start, end: end}, members, style) {
return [ {
start: start,
end: end,
pieces: valuePieces(text, _outline_js$1.Sg(members), style, newLineLike(text, start, style))
} ];
}
function extendBrackets(text, holder, last, given, style) {
const members = _outline_js$1.Sg(given);
if (last === void 0) {
if (text.slice(holder.start + 1, holder.end - 1).trim() === "") return replacedBy(text, holder, members, style);
const pieces = valuePieces(text, members, style, newLineLike(text, holder.start, style));
return [ {
start: holder.start,
end: holder.start + 1,
pieces: pieces.slice(0, -1)
} ];
}
const newLine = _layout_js$2.QC(text, last.start) ? (0, 
_layout_js$2.n_)(text) + _layout_js$2.ce(text, last.start) : "";
const hasComma = text[_lexing_js$3.yR(text, last.end)] === ",";
const rest = _lexing_js$3.yR(text, _lexing_js$3.yR(text, last.end) + (hasComma ? 1 : 0));
if (newLine === "" || !_lexing_js$3.FZ(text, ONLY_COMMENT_FOLLOWS, rest)) return [ (0, 
_outline_js$1.$s)(last.end, [ separatorOf(members, style, newLine), ...memberPieces(text, members, style, newLine) ]) ];
const lines = _outline_js$1.$s(_lexing_js$3.kd(text, rest), [ ...piecesAfter(text, last, members, style, newLine), hasComma ? "," : "" ]);
return hasComma || style.isHcl && _outline_js$1.hd(members) ? [ lines ] : [ (0, 
_outline_js$1.$s)(last.end, [ "," ]), lines ];
}
function padsBraces(text) {
return /\{( ?)["'\w]/.exec(text.slice(0, _layout_js$2.Xg).replace(/\{\{|\$\{/g, ""))?.[1] !== "";
}
$exports.UF = piecesAfter;
$exports.WI = extendBrackets;
$exports._0 = replacedBy;
$exports.pn = padsBraces;
$exports.zH = valuePieces;
})
};
