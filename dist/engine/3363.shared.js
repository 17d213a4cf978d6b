"use strict";

module.exports = {
3363: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
var _shell_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8336);
var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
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
const whole = (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.VH)(parts);
const quotes = (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.KF)(parts, /\n/) ? [ '"', "'" ] : [ ownQuote, "'", '"' ];
const quote = quotes.find(kind => !DISPUTED[kind].test(whole));
if (quote !== void 0) return (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)((0, 
_parts_js__WEBPACK_IMPORTED_MODULE_0__.oh)(parts), quote);
return forShellOnly((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, _shell_words_js__WEBPACK_IMPORTED_MODULE_3__.j7, parts.own.map(_shell_words_js__WEBPACK_IMPORTED_MODULE_3__.j7)), '"'));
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
const own = parts.own.map((text, index) => precedesValue(parts, index) ? (0, _shell_words_js__WEBPACK_IMPORTED_MODULE_3__.xr)(text) : text);
const escaped = (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.T_)(_shell_words_js__WEBPACK_IMPORTED_MODULE_3__.j7), own);
if (!(0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.KF)(parts, DISPUTED[""])) return (0, 
_parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)(escaped, ownQuote);
if (isInsideExpansion({
...parts,
own: own
}) || ownQuote === "" && /["'\\]/.test(parts.own.join(""))) throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.LU)("The value needs quotes, and none can be added inside $(\u2026), ${\u2026} or a mix of quotes", "Give the placeholder a variable of its own");
const quoted = (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)(escaped, '"');
return (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.KF)(parts, DISPUTED['"']) ? forShellOnly(quoted) : quoted;
}
function value(ownQuote, isLive) {
const write = given => {
const parts = ownQuote === "" ? (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.qZ)(given) : given;
if ((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.KF)(parts, /\0/)) throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.LU)("An environment variable cannot hold a NUL character", "Remove it, or add the base64 filter");
return isLive(parts) ? writeLive(parts, ownQuote) : writeLiteral(parts, ownQuote);
};
const unescape = ownQuote === '"' ? source => source.replace(/\\[nrt"\\$`]/g, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Nz) : void 0;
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
const NAME = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)((0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.GU)("value", /^(?:export\s+)?[A-Za-z_][\w.-]*$/, "A variable name holds only letters, digits and _"));
__webpack_exports__.o_ = NAME;
__webpack_exports__.vR = BARE;
__webpack_exports__.y4 = DOUBLE;
__webpack_exports__.zt = SINGLE;
}),
4457: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _syntax_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6930);
var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
var _positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3363);
const UP_TO_EQUALS = /[^=\r\n]*/y;
const LINE_IS_OVER = /[ \t]*(?:[\r\n#]|$)/y;
function bareEnd(text, start, limit) {
const comment = text.slice(start - 1, limit).search(/[ \t]#/);
return start + text.slice(start, comment < 0 ? limit : start + comment).trimEnd().length;
}
function closedQuotesEnd(text, start) {
const quote = text.charAt(start);
return /["'`]/.test(quote) ? (quote === '"' ? _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.eF : _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.I6)(text, quote, start + 1) + 1 : void 0;
}
const QUOTED = {
'"': _positions_js__WEBPACK_IMPORTED_MODULE_3__.y4,
"'": _positions_js__WEBPACK_IMPORTED_MODULE_3__.zt,
"`": _positions_js__WEBPACK_IMPORTED_MODULE_3__.vR
};
function valueAt(text, start) {
const end = closedQuotesEnd(text, start);
if (end !== void 0 && end <= text.length && (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.FZ)(text, LINE_IS_OVER, end)) return {
start: start,
end: end,
position: QUOTED[text.charAt(start)] ?? _positions_js__WEBPACK_IMPORTED_MODULE_3__.vR
};
return {
start: start,
end: bareEnd(text, start, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, start)),
position: _positions_js__WEBPACK_IMPORTED_MODULE_3__.vR
};
}
function* scanDotenv(text) {
for (let end, start = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, 0); start < text.length; start = (0, 
_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, end)) {
const separator = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, UP_TO_EQUALS, start);
if (text[start] === "#" || text[separator] !== "=") {
end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, start);
yield {
key: {
start: start,
end: end,
position: text[start] === "#" ? _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.nF : _positions_js__WEBPACK_IMPORTED_MODULE_3__.o_.markup
}
};
continue;
}
const key = {
start: start,
end: start + text.slice(start, separator).trimEnd().length,
position: _positions_js__WEBPACK_IMPORTED_MODULE_3__.o_.key
};
const value = valueAt(text, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, separator + 1));
yield {
key: key,
value: value
};
end = value.end;
}
}
function dotenv(source, placeholders) {
return (0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_0__.Lt)(scanDotenv((0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.dK)(source, placeholders)));
}
__webpack_exports__.closedQuotesEnd = closedQuotesEnd;
__webpack_exports__.dotenv = dotenv;
__webpack_exports__.scanDotenv = scanDotenv;
})
};
