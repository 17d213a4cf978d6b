"use strict";

module.exports = {
4565: (function (_module, $exports, $load) {
var _syntax_escapes_js$0 = $load(9934);
var _syntax_second_reader_js$1 = $load(9298);
const SPACE = "\\u0020";
const escape = (text, before, after) => {
const escaped = text.replace(/[\0-\x1F"\\]/g, character => character === "\r" ? "\\u000d" : (0, 
_syntax_escapes_js$0._M)(character)).replaceAll("'", "\\'").replace(/(?<= ) /g, SPACE).replace(/^[@?]/, before.trim() === "" ? "\\$&" : "$&");
return escaped.replace(/^ /, /\S$/.test(before) ? " " : SPACE).replace(/ $/, /^\S/.test(after) ? " " : SPACE);
};
const forAndroid = _syntax_second_reader_js$1.G("Android", (0, 
_syntax_escapes_js$0.T_)(escape), _syntax_escapes_js$0.Nz);
function opensStrings(tag) {
return /^<(?:(?:string|string-array|plurals)[\s>]|item\s[^>]*type=["']string["'])/.test(tag);
}
function inAndroidString(position, {readerEscaping: readerEscaping}) {
return forAndroid(position, readerEscaping === "escaped");
}
$exports.s = opensStrings;
$exports.w = inAndroidString;
}),
2108: (function (_module, $exports, $load) {
var _values_base64_js$1 = $load(3155);
var _syntax_strings_only_js$0 = $load(4575);
const DATE = /^\d{4}(?:-\d\d(?:-\d\d(?:T\d\d(?::\d\d(?::\d\d)?)?)?)?)?Z$/;
const TYPED_TEXT = new Map([ [ "date", _syntax_strings_only_js$0.R3(text => DATE.test(text) ? void 0 : {
kind: "no-date"
}) ], [ "data", _syntax_strings_only_js$0.R3(text => (0, 
_values_base64_js$1.e)(text.replace(/\s/g, "")) ? void 0 : {
kind: "no-base64"
}) ] ]);
function inPlistElement(position, name) {
return TYPED_TEXT.get(name)?.(position) ?? position;
}
$exports.U = inPlistElement;
}),
3498: (function (_module, $exports, $load) {
var _parts_js$0 = $load(422);
var _syntax_escapes_js$1 = $load(9934);
var _syntax_markup_js$2 = $load(2028);
var _syntax_positions_js$3 = $load(5242);
const NORMALISED = /[\r\x7F-\x9F\u2028]/g;
const NORMALISED_OR_WIDE = /[^\0-\f\x0E-~\p{Cs}]/gu;
function checked(text) {
if (!/[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF]/.test(text)) return text;
throw _syntax_positions_js$3.LU("XML cannot hold a NUL or most other control characters", "Remove them, or add the base64 filter");
}
const escaper = (special, asciiOnly) => (text, before) => {
if (_syntax_markup_js$2.Fy(before)) throw _syntax_positions_js$3.LU("It stands inside an &\u2026; reference", "Write &amp; for the &, or add the raw filter");
return checked(text).replace(special, _syntax_markup_js$2.ir).replace(asciiOnly ? NORMALISED_OR_WIDE : NORMALISED, _syntax_markup_js$2.ir);
};
const writeText = parts => {
const escape = escaper(/[&<>]/g, parts.asciiOnly);
return _parts_js$0.XX(parts, (text, before, after) => (0, 
_syntax_escapes_js$1.Zk)("]]>", "<![CDATA[]]>", escape(text, before, after), before, after));
};
const writeCdata = parts => _parts_js$0.XX(parts, (text, before, after) => (0, 
_syntax_escapes_js$1.Zk)("]]>", "]]><![CDATA[", checked(text), before, after).replace(parts.asciiOnly ? NORMALISED_OR_WIDE : NORMALISED, character => `]]>${(0, 
_syntax_markup_js$2.ir)(character)}<![CDATA[`));
const checkDeclaration = (text, before, after) => {
const endsIt = `${before.slice(-1)}${text}${after.charAt(0)}`.includes("?>");
if (!/["'<>&%[\]\r]/.test(checked(text)) && !endsIt) return text;
throw _syntax_positions_js$3.LU("A declaration or processing instruction has no escapes for quotes and markup", "Correct the value");
};
const XML_POSITIONS = {
text: {
role: "value",
misreads: /[&<]/,
write: writeText,
unescape: _syntax_markup_js$2.q7
},
cdata: {
role: "value",
misreads: /\]\]>/,
write: writeCdata
},
declaration: {
role: "value",
write: parts => _parts_js$0.XX(parts, checkDeclaration)
},
comment: _syntax_positions_js$3.Im("--")
};
const ATTRIBUTES = _syntax_markup_js$2.zv(escaper, "\\t\\n");
$exports.$ = XML_POSITIONS;
$exports.i = ATTRIBUTES;
}),
7748: (function (_module, $exports, $load) {
$load.r($exports);
var _syntax_lexing_js$0 = $load(7147);
var _syntax_markup_js$1 = $load(2028);
var _android_js$2 = $load(4565);
var _plist_text_js$3 = $load(2108);
var _positions_js$4 = $load(3498);
const UNQUOTED_VALUE = /(?:[^\s/>]|\/(?!>)){0,4096}/y;
function declarationEnd(text, from) {
for (let at = from; ;) {
at = _syntax_lexing_js$0.iv(text, /[^"'>[]*/y, at);
const quote = text[at];
if (quote !== '"' && quote !== "'") return Math.min(at + 1, text.length);
at = _syntax_lexing_js$0.N1(text, quote, at + 1);
}
}
function* scanXml(text) {
for (let end, start = 0; start < text.length; start = end) if (text[start] !== "<") {
end = _syntax_lexing_js$0.I6(text, "<", start);
yield {
type: "text",
start: start,
end: end
};
} else if (text.startsWith("\x3c!--", start)) {
end = _syntax_lexing_js$0.N1(text, "--\x3e", start + 4);
yield {
type: "comment",
start: start,
end: end
};
} else if (text.startsWith("<![CDATA[", start)) {
const close = _syntax_lexing_js$0.I6(text, "]]>", start);
yield {
type: "cdata",
start: start + "<![CDATA[".length,
end: close
};
end = close + "]]>".length;
} else if (text[start + 1] === "?" || text[start + 1] === "!") {
end = text[start + 1] === "?" ? _syntax_lexing_js$0.N1(text, "?>", start) : declarationEnd(text, start);
yield {
type: "declaration",
start: start,
end: end
};
} else {
const tag = _syntax_markup_js$1.mY(text, start, UNQUOTED_VALUE);
yield tag;
end = tag.end;
}
}
function stringTracker(text) {
let depth = 0;
let isString = false;
return ({start: start, end: end}) => {
if (text[start + 1] === "/") depth--; else if (text[end - 2] !== "/" && ++depth === 2) isString = (0, 
_android_js$2.s)(text.slice(start, end));
return isString && depth >= 2;
};
}
function* xml(source, placeholders, file) {
const text = _syntax_lexing_js$0.dK(source, placeholders);
const isStringAfter = file.format === "android" ? stringTracker(text) : void 0;
const isPlist = /<plist[\s>]/.test(text.slice(0, 1024));
let isInString = false;
let element = "";
for (const token of scanXml(text)) if (token.type === "tag") {
isInString = isStringAfter?.(token) === true;
if (isPlist) element = text.slice(token.start + 1, token.name.end);
yield* _syntax_markup_js$1.lc(token, _positions_js$4.i);
} else {
const position = token.type === "text" ? _plist_text_js$3.U(_positions_js$4.$.text, element) : _positions_js$4.$[token.type];
const isText = isInString && (token.type === "text" || token.type === "cdata");
yield {
start: token.start,
end: token.end,
position: isText ? _android_js$2.w(position, file) : position
};
}
}
$exports.scanXml = scanXml;
$exports.xml = xml;
})
};
