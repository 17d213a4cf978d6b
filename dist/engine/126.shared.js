"use strict";

module.exports = {
4444: (function (_module, $exports, $load) {
var _parts_js$0 = $load(422);
var _syntax_escapes_js$1 = $load(9934);
var _syntax_positions_js$2 = $load(5242);
function escape(text) {
return text.replace(/[^ -~]|\\/g, _syntax_escapes_js$1._M);
}
const escapeValue = (text, before, after) => {
const dropped = before === "" ? /^[ \t\f=:]/ : /(?:^|[\r\n])[ \t\f]*$/.test(before) ? /^[ \t\f]/ : void 0;
const escaped = escape(text);
return dropped?.test(escaped || after) ? `\\${escaped}` : escaped;
};
function position(escapeText) {
return {
role: "value",
write: parts => _parts_js$0.XX(parts, _syntax_escapes_js$1.T_(escapeText)),
unescape: readProperty
};
}
const VALUE = {
...position(escapeValue),
misreads: /[\\\r\n]/
};
const KEY = _syntax_positions_js$2.bs(position(text => escape(text).replace(/[ =:#!]/g, "\\$&")));
function readProperty(source) {
return source.replace(/\\(?:(?:\r\n?|\n)[ \t\f]*|u[\da-fA-F]{4}|[^]|$)/g, escape => {
if (/^\\(?:[\r\n]|$)/.test(escape)) return "";
return /^\\(?:[tnrf]|u....)$/.test(escape) ? _syntax_escapes_js$1.Nz(escape) : escape.slice(1);
});
}
$exports.Qg = VALUE;
$exports._ = KEY;
$exports.i = readProperty;
}),
126: (function (_module, $exports, $load) {
$load.r($exports);
var _syntax_entries_js$0 = $load(6930);
var _syntax_lexing_js$1 = $load(7147);
var _syntax_positions_js$2 = $load(5242);
var _positions_js$3 = $load(4444);
const BLANK = /[ \t\f\r\n]*/y;
const CONTINUATION = /\\(?:\r\n?|\n)[ \t\f]*/y;
const GAP = /[ \t\f]*/y;
function skipGap(text, from) {
for (let at = from; ;) {
const next = _syntax_lexing_js$1.iv(text, CONTINUATION, (0, 
_syntax_lexing_js$1.iv)(text, GAP, at));
if (next === at) return at;
at = next;
}
}
function keyEnd(text, from) {
let at = from;
while (at < text.length && !" \t\f\r\n=:".includes(text.charAt(at))) at = text[at] === "\\" ? Math.max(at + 2, (0, 
_syntax_lexing_js$1.iv)(text, CONTINUATION, at)) : at + 1;
return Math.min(at, text.length);
}
function valueEnd(text, from) {
let end = _syntax_lexing_js$1.kd(text, from);
while (end < text.length && _syntax_lexing_js$1.un(text, end)) end = (0, 
_syntax_lexing_js$1.kd)(text, _syntax_lexing_js$1.iv(text, CONTINUATION, end - 1));
return end;
}
function* scanProperties(text) {
for (let end, start = _syntax_lexing_js$1.iv(text, BLANK, 0); start < text.length; start = (0, 
_syntax_lexing_js$1.iv)(text, BLANK, end)) {
if (text[start] === "#" || text[start] === "!") {
end = _syntax_lexing_js$1.kd(text, start);
yield {
key: {
start: start,
end: end,
position: _syntax_positions_js$2.nF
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
position: hasSeparator || end > value ? _positions_js$3._.key : _positions_js$3._.markup
};
yield {
key: key,
value: {
start: value,
end: end,
position: _positions_js$3.Qg
}
};
}
}
function properties(source, placeholders) {
return _syntax_entries_js$0.Lt(scanProperties((0, 
_syntax_lexing_js$1.dK)(source, placeholders)));
}
$exports.properties = properties;
$exports.scanProperties = scanProperties;
})
};
