"use strict";

module.exports = {
185: (function (_module, $exports, $load) {
var _parts_js$0 = $load(422);
var _syntax_escapes_js$1 = $load(9934);
var _syntax_positions_js$2 = $load(5242);
const LITERALS = {
escape: _syntax_escapes_js$1.Wy,
notation: {
colon: " = ",
comma: ", ",
null: () => {
throw _syntax_positions_js$2.LU("TOML has no null", 'Give the variable a value. To mean the text "null", add the string filter');
}
},
isLiteral: source => /^["'[{]/.test(source) || isTomlWord(source)
};
function isTomlWord(source) {
return /^(?:\d{4}-\d\d-\d\d(?:$|[Tt ]\d)|\d\d:\d\d:\d\d)/.test(source) || /^(?:0[xob][\da-fA-F_]+|[-+]?(?:inf|nan|(?:0|[1-9][\d_]*)(?:\.\d[\d_]*)?(?:[eE][-+]?\d+)?))$/.test(source);
}
const writeBasic = parts => _parts_js$0.gs(_parts_js$0.XX(parts, (0, 
_syntax_escapes_js$1.T_)(text => _syntax_escapes_js$1.Wy(text, parts.asciiOnly))), '"');
function guardSpace(own) {
let isExposed = false;
return own.map(text => {
const guarded = isExposed ? text.replace(/^\r?\n|^[ \t]/, space => _syntax_escapes_js$1._M(space.slice(-1))) : text;
if (text !== "") isExposed = /\\[ \t]*\r?\n\s*$/.test(text);
return guarded;
});
}
function writeLongBasic(parts, own = parts.own) {
const escapeLong = (text, before, after) => {
if (text !== "") return _syntax_escapes_js$1.Wy(text, parts.asciiOnly).replace(/^ /, /(?:\\|^)\s+$/.test(before) ? "\\u0020" : " ");
if (before === "") return /^\r?\n/.exec(after)?.[0] ?? "";
return before.endsWith('"') && after.startsWith('"') ? "\\" : "";
};
return _parts_js$0.gs(_parts_js$0.XX(parts, (0, 
_syntax_escapes_js$1.T_)(escapeLong), _parts_js$0.KF(parts, /^$/) ? guardSpace(own) : own), '"""');
}
const writeLiteral = parts => parts.asciiOnly || _parts_js$0.KF(parts, /[\0-\x08\n-\x1F\x7F']/) ? (0, 
_syntax_positions_js$2.Wv)(parts, _syntax_escapes_js$1.Wy) : (0, 
_parts_js$0.gs)(_parts_js$0.oh(parts), "'");
const writeLongLiteral = parts => {
const {own: own} = parts;
const whole = _parts_js$0.VH(parts);
const unfit = own.some(text => text.includes("\r")) ? /[\0-\x08\n-\x1F\x7F]/ : /[\0-\x08\v-\x1F\x7F]/;
const fits = !parts.asciiOnly && !_parts_js$0.KF(parts, unfit) && !whole.includes("'''") && !whole.endsWith("'") && /^\r?\n/.test(whole) === /^\r?\n/.test(own[0] ?? "");
return fits ? _parts_js$0.gs(_parts_js$0.oh(parts), "'''") : writeLongBasic(parts, own.map(text => text.replace(/["\\]/g, "\\$&")));
};
const writeBareKey = parts => /^[\w-]+$/.test(_parts_js$0.VH(parts)) ? (0, 
_parts_js$0.oh)(parts) : _syntax_positions_js$2.Wv(parts, _syntax_escapes_js$1.Wy);
function readBasicString(source) {
return _syntax_escapes_js$1.Nz(source.replace(/\\[ \t]*\r?\n\s*|\\e|(\\.)/g, (escape, other) => other ?? (escape === "\\e" ? "\x1b" : "")));
}
const STRINGS = new Map([ [ '"', _syntax_positions_js$2.bs({
role: "value",
quotes: 1,
write: writeBasic,
unescape: readBasicString
}) ], [ '"""', _syntax_positions_js$2.bs({
role: "value",
quotes: 3,
write: writeLongBasic,
unescape: readBasicString
}) ], [ "'", _syntax_positions_js$2.bs({
role: "value",
quotes: 1,
write: writeLiteral
}) ], [ "'''", _syntax_positions_js$2.bs({
role: "value",
quotes: 3,
write: writeLongLiteral
}) ] ]);
const BARE_KEY = _syntax_positions_js$2.bs({
role: "value",
write: writeBareKey
});
const BARE_VALUE = {
role: "value",
write: parts => _syntax_positions_js$2.C(parts, LITERALS)
};
const DATE = /\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])/.source;
const TIME = /(?:[01]\d|2[0-3]):[0-5]\d(?::[0-6]\d(?:\.\d+)?)?/.source;
const DATE_OR_TIME = new RegExp(`^(?:${DATE}(?:[Tt ]${TIME}(?:[Zz]|[-+]\\d\\d:\\d\\d)?)?|${TIME})$`);
function isTomlDate(source) {
return DATE_OR_TIME.test(source);
}
$exports.Hz = isTomlWord;
$exports.Qb = readBasicString;
$exports.Xo = BARE_VALUE;
$exports.n3 = BARE_KEY;
$exports.n5 = STRINGS;
$exports.nL = isTomlDate;
}),
5495: (function (_module, $exports, $load) {
$load.r($exports);
var _values_heap_js$0 = $load(2838);
var _syntax_lexing_js$1 = $load(7147);
var _syntax_positions_js$2 = $load(5242);
var _positions_js$3 = $load(185);
const KEY_WORD = /[^\s#"'=.,[\]{}]+/y;
const VALUE_WORDS = /[^\s#"',[\]{}](?:[^\r\n#"',[\]{}]*[^\s#"',[\]{}])?/y;
const KEY_GOES_ON = /[ \t]*[=.\]]/y;
function stringEnd(text, start, quotes) {
const from = start + quotes.length;
if (quotes.length === 1) {
for (let at = from; at < text.length && text[at] !== "\n"; at++) if (text[at] === quotes && (quotes === "'" || !(0, 
_syntax_lexing_js$1.un)(text, at))) return at + 1;
return;
}
let end = (quotes === '"""' ? _syntax_lexing_js$1.eF : _syntax_lexing_js$1.I6)(text, quotes, from) + 3;
for (let extra = 0; extra < 2 && text[end] === quotes[0]; extra++) end++;
return end <= text.length ? end : void 0;
}
function* scanToml(text) {
const open = [];
let inKey = true;
for (let end, start = _syntax_lexing_js$1.yR(text, 0); start < text.length; start = (0, 
_syntax_lexing_js$1.yR)(text, end)) {
const token = tokenAt(text, start, inKey);
yield token;
end = token.end;
if (token.type !== "punctuation") continue;
const character = text.charAt(start);
if (character === "\n" || character === "\r") inKey ||= open.length === 0; else if (character === "=") inKey = false; else if (character === ",") inKey = open.at(-1) === "{"; else if ((character === "[" || character === "{") && !inKey) {
_values_heap_js$0.n_(open.push(character));
inKey = character === "{";
} else if ((character === "]" || character === "}") && open.pop() !== void 0) inKey = false;
}
}
function tokenAt(text, start, inKey) {
const first = text.charAt(start);
if (first === "#") return {
type: "comment",
start: start,
end: _syntax_lexing_js$1.kd(text, start),
position: _syntax_positions_js$2.nF
};
const quotes = text.startsWith(first.repeat(3), start) ? first.repeat(3) : first;
const string = _positions_js$3.n5.get(quotes);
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
end: quotes.length === 1 ? _syntax_lexing_js$1.kd(text, start) : text.length
};
}
const end = _syntax_lexing_js$1.iv(text, inKey ? KEY_WORD : VALUE_WORDS, start);
if (end === start) return {
type: "punctuation",
start: start,
end: start + 1
};
const key = _syntax_lexing_js$1.iv(text, KEY_GOES_ON, end) > end ? _positions_js$3.n3.key : _positions_js$3.n3.markup;
return {
type: "word",
start: start,
end: end,
position: inKey ? key : _positions_js$3.Xo
};
}
function* toml(source, placeholders) {
for (const {start: start, end: end, position: position} of scanToml(_syntax_lexing_js$1.dK(source, placeholders))) if (position !== void 0) yield {
start: start,
end: end,
position: position
};
}
$exports.scanToml = scanToml;
$exports.toml = toml;
})
};
