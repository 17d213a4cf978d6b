"use strict";

module.exports = {
4565: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9934);
var _syntax_second_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9298);
const SPACE = "\\u0020";
const escape = (text, before, after) => {
const escaped = text.replace(/[\0-\x1F"\\]/g, character => character === "\r" ? "\\u000d" : (0, 
_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__._M)(character)).replaceAll("'", "\\'").replace(/(?<= ) /g, SPACE).replace(/^[@?]/, before.trim() === "" ? "\\$&" : "$&");
return escaped.replace(/^ /, /\S$/.test(before) ? " " : SPACE).replace(/ $/, /^\S/.test(after) ? " " : SPACE);
};
const forAndroid = (0, _syntax_second_reader_js__WEBPACK_IMPORTED_MODULE_1__.G)("Android", (0, 
_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__.T_)(escape), _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__.Nz);
function opensStrings(tag) {
return /^<(?:(?:string|string-array|plurals)[\s>]|item\s[^>]*type=["']string["'])/.test(tag);
}
function inAndroidString(position, {readerEscaping: readerEscaping}) {
return forAndroid(position, readerEscaping === "escaped");
}
__webpack_exports__.s = opensStrings;
__webpack_exports__.w = inAndroidString;
}),
2108: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _values_base64_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3155);
var _syntax_strings_only_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4575);
const DATE = /^\d{4}(?:-\d\d(?:-\d\d(?:T\d\d(?::\d\d(?::\d\d)?)?)?)?)?Z$/;
const TYPED_TEXT = {
date: (0, _syntax_strings_only_js__WEBPACK_IMPORTED_MODULE_0__.R3)(text => DATE.test(text) ? void 0 : {
kind: "no-date"
}),
data: (0, _syntax_strings_only_js__WEBPACK_IMPORTED_MODULE_0__.R3)(text => (0, _values_base64_js__WEBPACK_IMPORTED_MODULE_1__.e)(text.replace(/\s/g, "")) ? void 0 : {
kind: "no-base64"
})
};
function inPlistElement(position, name) {
return name === "date" || name === "data" ? TYPED_TEXT[name]?.(position) ?? position : position;
}
__webpack_exports__.U = inPlistElement;
}),
3498: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
var _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2028);
var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5242);
const NORMALISED = /[\r\x7F-\x9F\u2028]/g;
const NORMALISED_OR_WIDE = /[^\0-\f\x0E-~\p{Cs}]/gu;
function checked(text) {
if (!/[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF]/.test(text)) return text;
throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.LU)("XML cannot hold a NUL or most other control characters", "Remove them, or add the base64 filter");
}
const escaper = (special, asciiOnly) => (text, before) => {
if ((0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.Fy)(before)) throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.LU)("It stands inside an &\u2026; reference", "Write &amp; for the &, or add the raw filter");
return checked(text).replace(special, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.ir).replace(asciiOnly ? NORMALISED_OR_WIDE : NORMALISED, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.ir);
};
const writeText = parts => {
const escape = escaper(/[&<>]/g, parts.asciiOnly);
return (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, (text, before, after) => (0, 
_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Zk)("]]>", "<![CDATA[]]>", escape(text, before, after), before, after));
};
const writeCdata = parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, (text, before, after) => (0, 
_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Zk)("]]>", "]]><![CDATA[", checked(text), before, after).replace(parts.asciiOnly ? NORMALISED_OR_WIDE : NORMALISED, character => `]]>${(0, 
_syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.ir)(character)}<![CDATA[`));
const checkDeclaration = (text, before, after) => {
const endsIt = `${before.slice(-1)}${text}${after.charAt(0)}`.includes("?>");
if (!/["'<>&%[\]\r]/.test(checked(text)) && !endsIt) return text;
throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.LU)("A declaration or processing instruction has no escapes for quotes and markup", "Correct the value");
};
const XML_POSITIONS = {
text: {
role: "value",
misreads: /[&<]/,
write: writeText,
unescape: _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.q7
},
cdata: {
role: "value",
misreads: /\]\]>/,
write: writeCdata
},
declaration: {
role: "value",
write: parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, checkDeclaration)
},
comment: (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.Im)("--")
};
const ATTRIBUTES = (0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.zv)(escaper, "\\t\\n");
__webpack_exports__.$ = XML_POSITIONS;
__webpack_exports__.i = ATTRIBUTES;
}),
7748: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7147);
var _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2028);
var _android_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4565);
var _plist_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2108);
var _positions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3498);
const UNQUOTED_VALUE = /(?:[^\s/>]|\/(?!>)){0,4096}/y;
function declarationEnd(text, from) {
for (let at = from; ;) {
at = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.iv)(text, /[^"'>[]*/y, at);
const quote = text[at];
if (quote !== '"' && quote !== "'") return Math.min(at + 1, text.length);
at = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.N1)(text, quote, at + 1);
}
}
function* scanXml(text) {
for (let end, start = 0; start < text.length; start = end) if (text[start] !== "<") {
end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.I6)(text, "<", start);
yield {
type: "text",
start: start,
end: end
};
} else if (text.startsWith("\x3c!--", start)) {
end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.N1)(text, "--\x3e", start + 4);
yield {
type: "comment",
start: start,
end: end
};
} else if (text.startsWith("<![CDATA[", start)) {
const close = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.I6)(text, "]]>", start);
yield {
type: "cdata",
start: start + "<![CDATA[".length,
end: close
};
end = close + "]]>".length;
} else if (text[start + 1] === "?" || text[start + 1] === "!") {
end = text[start + 1] === "?" ? (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.N1)(text, "?>", start) : declarationEnd(text, start);
yield {
type: "declaration",
start: start,
end: end
};
} else {
const tag = (0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__.mY)(text, start, UNQUOTED_VALUE);
yield tag;
end = tag.end;
}
}
function stringTracker(text) {
let depth = 0;
let isString = false;
return ({start: start, end: end}) => {
if (text[start + 1] === "/") depth--; else if (text[end - 2] !== "/" && ++depth === 2) isString = (0, 
_android_js__WEBPACK_IMPORTED_MODULE_2__.s)(text.slice(start, end));
return isString && depth >= 2;
};
}
function* xml(source, placeholders, file) {
const text = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.dK)(source, placeholders);
const isStringAfter = file.format === "android" ? stringTracker(text) : void 0;
const isPlist = /<plist[\s>]/.test(text.slice(0, 1024));
let isInString = false;
let element = "";
for (const token of scanXml(text)) if (token.type === "tag") {
isInString = isStringAfter?.(token) === true;
if (isPlist) element = text.slice(token.start + 1, token.name.end);
yield* (0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__.lc)(token, _positions_js__WEBPACK_IMPORTED_MODULE_4__.i);
} else {
const position = token.type === "text" ? (0, _plist_text_js__WEBPACK_IMPORTED_MODULE_3__.U)(_positions_js__WEBPACK_IMPORTED_MODULE_4__.$.text, element) : _positions_js__WEBPACK_IMPORTED_MODULE_4__.$[token.type];
const isText = isInString && (token.type === "text" || token.type === "cdata");
yield {
start: token.start,
end: token.end,
position: isText ? (0, _android_js__WEBPACK_IMPORTED_MODULE_2__.w)(position, file) : position
};
}
}
__webpack_exports__.scanXml = scanXml;
__webpack_exports__.xml = xml;
})
};
