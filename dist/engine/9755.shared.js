"use strict";

module.exports = {
9755: (function (_module, $exports, $load) {
$load.r($exports);
var _values_serialize_js$0 = $load(4600);
var _outline_js$1 = $load(5606);
var _syntax_entries_js$2 = $load(6930);
var _syntax_layout_js$3 = $load(3902);
var _syntax_lexing_js$4 = $load(7147);
var _syntax_positions_js$5 = $load(5242);
var _positions_js$6 = $load(9789);
var _reader_positions_js$7 = $load(4511);
var _readers_js$8 = $load(4821);
var _scanner_js$9 = $load(7987);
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
if (entry === void 0) throw _syntax_positions_js$5.LU("It is a section", "Set its keys one by one");
const position = _reader_positions_js$7.q(file);
const reader = _readers_js$8.r(file);
const canEscape = reader?.escape !== void 0 && file.readerEscaping === "escaped";
const whole = entry.value;
const source = text.slice(whole.start, whole.end);
const inner = innerSpan(text, whole, hasCommentsAfterValues(file));
const quotes = quotesOf(source);
if (quotes !== "" && (canEscape || !value.includes(quotes))) return {
start: whole.start,
end: inner.end + quotes.length,
position: _positions_js$6.fC(position, quotes)
};
if (!canEscape && value !== value.trim() && !/[\r\n]/.test(value)) throw _syntax_positions_js$5.LU("INI's readers drop space at the ends of a value", "Remove it");
const isSetBefore = hasCommentsAfterValues(file) && source.startsWith(value) && /[ \t][#;]/.test(value);
const end = isSetBefore ? whole.start + value.length : inner.end + quotes.length;
const isBelowKey = /^[\r\n]/.test(source);
return {
...(0, _syntax_entries_js$2.Sv)(text, {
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
const reader = _readers_js$8.r(file);
return reader === void 0 || reader.escape !== void 0;
}
function hasSections({children: children}) {
return children.length === 0 || children.some(({kind: kind}) => kind === "map");
}
function extend(text, root, node, entries, file) {
const style = {
key: _positions_js$6._.key,
value: _reader_positions_js$7.q(file)
};
const last = node.children.findLast(({entry: entry}) => entry !== void 0);
const like = _syntax_entries_js$2.eJ(text, node.children) ?? (0, 
_syntax_entries_js$2.eJ)(text, root.children.flatMap(child => [ child, ...child.children ]));
const sections = node === root && hasSections(root) ? [ ...entries ].filter(([, added]) => (0, 
_outline_js$1.hd)(added)) : [];
const own = _outline_js$1.aO(new Map([ ...entries ].filter(([name]) => !sections.some(([section]) => section === name))));
const ownLines = _syntax_entries_js$2.Wx(text, like, own, style);
const sectionLines = sections.flatMap(([name, added], index) => [ ...text === "" && index + own.length === 0 ? [] : [ [] ], [ "[", (0, 
_outline_js$1.MU)(_positions_js$6.wn, name), "]" ], ...(0, 
_syntax_entries_js$2.Wx)(text, like, _outline_js$1.aO(added), style) ]);
const above = last?.end ?? (node === root ? void 0 : node.end);
return [ above === void 0 ? _syntax_layout_js$3.R4(text, 0, ownLines) : (0, 
_syntax_layout_js$3.EU)(text, above, ownLines), _syntax_layout_js$3.EU(text, void 0, sectionLines) ];
}
function outlineIni(text, placeholders, file) {
const root = _syntax_entries_js$2.zR(0, text.length);
let section = root;
for (const {key: key, value: value} of _scanner_js$9.scanIni((0, 
_syntax_lexing_js$4.dK)(text, placeholders))) {
const name = text.slice(key.start, key.end);
if (key.position === _positions_js$6.wn) section = (0, 
_outline_js$1.K0)(root, _syntax_entries_js$2.zR(key.start, key.end), name.trim()); else if (value !== void 0) (0, 
_syntax_entries_js$2.An)(section, name, {
key: key,
value: value
}); else if (name.startsWith("[")) throw _outline_js$1.Qm("INI", "a bracket is never closed", text, key.start);
}
return {
documents: [ root ],
valueOf(node) {
const {start: start, end: end} = innerSpan(text, node, hasCommentsAfterValues(file));
const inside = text.slice(start, end);
const reader = _readers_js$8.r(file);
if (reader === void 0 || file.readerEscaping !== "escaped") return inside;
if (reader.escape === void 0) return reader.doublesPercent && inside.includes("%") ? `\0${inside}` : inside;
return reader.read(text.slice(node.start, node.end)) ?? `\0${inside}`;
},
slotFor: ({entry: entry}, value) => slotFor(text, entry, _values_serialize_js$0.b6(value), file),
flatKeys(node, [first = "", ...rest]) {
return node === root && hasSections(root) && rest.length > 0 ? [ first, rest.join(".") ] : [ [ first, ...rest ].join(".") ];
},
extend: (node, entries) => node.kind === "map" ? extend(text, root, node, entries, file) : void 0
};
}
$exports.innerSpan = innerSpan;
$exports.outlineIni = outlineIni;
})
};
