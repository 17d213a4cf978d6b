"use strict";

module.exports = {
3363: (function (_module, $exports, $load) {
var _parts_js$0 = $load(422);
var _shell_words_js$3 = $load(8336);
var _syntax_escapes_js$1 = $load(9934);
var _syntax_positions_js$2 = $load(5242);
const DISPUTED = {
"": /[^\p{L}\p{M}\p{N}_@%+=:,./-]/u,
"'": /['\r]|\\$/,
'"': /["$`\\\r]/
};
function forShellOnly(written) {
return {
...written,
doubt: {
kind: "readers-disagree"
}
};
}
function writeLiteral(parts, ownQuote) {
const whole = _parts_js$0.VH(parts);
const quotes = _parts_js$0.KF(parts, /\n/) ? [ '"', "'" ] : [ ownQuote, "'", '"' ];
const quote = quotes.find(kind => !DISPUTED[kind].test(whole));
if (quote !== void 0) return _parts_js$0.gs((0, 
_parts_js$0.oh)(parts), quote);
return forShellOnly(_parts_js$0.gs(_parts_js$0.XX(parts, _shell_words_js$3.j7, parts.own.map(_shell_words_js$3.j7)), '"'));
}
function precedesValue({inserts: inserts}, index) {
return inserts[index]?.isVerbatim === false;
}
function isInsideExpansion(parts) {
let isOpen = false;
return parts.own.some((text, index) => {
isOpen = text.includes("}") ? text.lastIndexOf("${") > text.lastIndexOf("}") : isOpen || text.includes("${");
return /\$\(|(?<!\\)`/.test(text) || isOpen && precedesValue(parts, index);
});
}
function writeLive(parts, ownQuote) {
const own = parts.own.map((text, index) => precedesValue(parts, index) ? _shell_words_js$3.xr(text) : text);
const escaped = _parts_js$0.XX(parts, _syntax_escapes_js$1.T_(_shell_words_js$3.j7), own);
if (!_parts_js$0.KF(parts, DISPUTED[""])) return (0, 
_parts_js$0.gs)(escaped, ownQuote);
if (isInsideExpansion({
...parts,
own: own
}) || ownQuote === "" && /["'\\]/.test(parts.own.join(""))) throw _syntax_positions_js$2.LU("The value needs quotes, and none can be added inside $(\u2026), ${\u2026} or a mix of quotes", "Give the placeholder a variable of its own");
const quoted = _parts_js$0.gs(escaped, '"');
return _parts_js$0.KF(parts, DISPUTED['"']) ? forShellOnly(quoted) : quoted;
}
function value(ownQuote, isLive) {
const write = given => {
const parts = ownQuote === "" ? _parts_js$0.qZ(given) : given;
if (_parts_js$0.KF(parts, /\0/)) throw _syntax_positions_js$2.LU("An environment variable cannot hold a NUL character", "Remove it, or add the base64 filter");
return isLive(parts) ? writeLive(parts, ownQuote) : writeLiteral(parts, ownQuote);
};
const unescape = ownQuote === '"' ? source => source.replace(/\\[nrt"\\$`]/g, _syntax_escapes_js$1.Nz) : void 0;
return {
role: "value",
quotes: ownQuote.length,
write: write,
unescape: unescape
};
}
const BARE = value("", ({own: own}) => /^["']|^~\//.test(own[0] ?? "") || own.some(text => /\$[\w{(]|`/.test(text)));
const SINGLE = value("'", () => false);
const DOUBLE = value('"', parts => parts.own.some((text, index) => /\$[\w{($]|`|\\[^]/.test(text) || text.endsWith("\\") && !precedesValue(parts, index)));
const NAME = _syntax_positions_js$2.bs(_syntax_positions_js$2.GU("value", /^(?:export\s+)?[A-Za-z_][\w.-]*$/, "A variable name holds only letters, digits and _, and starts with no digit"));
$exports.o_ = NAME;
$exports.vR = BARE;
$exports.y4 = DOUBLE;
$exports.zt = SINGLE;
}),
4457: (function (_module, $exports, $load) {
$load.r($exports);
var _syntax_entries_js$0 = $load(6930);
var _syntax_lexing_js$1 = $load(7147);
var _syntax_positions_js$2 = $load(5242);
var _positions_js$3 = $load(3363);
const UP_TO_EQUALS = /[^=\r\n]*/y;
const LINE_IS_OVER = /[ \t]*(?:[\r\n#]|$)/y;
function bareEnd(text, start, limit) {
const comment = text.slice(start - 1, limit).search(/[ \t]#/);
return start + text.slice(start, comment < 0 ? limit : start + comment).trimEnd().length;
}
function closedQuotesEnd(text, start) {
const quote = text.charAt(start);
return /["'`]/.test(quote) ? (quote === '"' ? _syntax_lexing_js$1.eF : _syntax_lexing_js$1.I6)(text, quote, start + 1) + 1 : void 0;
}
const QUOTED = {
'"': _positions_js$3.y4,
"'": _positions_js$3.zt,
"`": _positions_js$3.vR
};
function valueAt(text, start) {
const end = closedQuotesEnd(text, start);
if (end !== void 0 && end <= text.length && _syntax_lexing_js$1.FZ(text, LINE_IS_OVER, end)) return {
start: start,
end: end,
position: QUOTED[text.charAt(start)] ?? _positions_js$3.vR
};
return {
start: start,
end: bareEnd(text, start, _syntax_lexing_js$1.kd(text, start)),
position: _positions_js$3.vR
};
}
function* scanDotenv(text) {
for (let end, start = _syntax_lexing_js$1.AN(text, 0); start < text.length; start = (0, 
_syntax_lexing_js$1.AN)(text, end)) {
const separator = _syntax_lexing_js$1.iv(text, UP_TO_EQUALS, start);
if (text[start] === "#" || text[separator] !== "=") {
end = _syntax_lexing_js$1.kd(text, start);
yield {
key: {
start: start,
end: end,
position: text[start] === "#" ? _syntax_positions_js$2.nF : _positions_js$3.o_.markup
}
};
continue;
}
const key = {
start: start,
end: start + text.slice(start, separator).trimEnd().length,
position: _positions_js$3.o_.key
};
const value = valueAt(text, _syntax_lexing_js$1.yR(text, separator + 1));
yield {
key: key,
value: value
};
end = value.end;
}
}
function dotenv(source, placeholders) {
return _syntax_entries_js$0.Lt(scanDotenv(_syntax_lexing_js$1.dK(source, placeholders)));
}
$exports.closedQuotesEnd = closedQuotesEnd;
$exports.dotenv = dotenv;
$exports.scanDotenv = scanDotenv;
})
};
