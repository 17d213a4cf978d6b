"use strict";

exports.id = 7;

exports.ids = [ 7, 858 ];

exports.modules = {
1007: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _values_span_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3016);
var _parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(422);
var _script_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4858);
var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9934);
var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7147);
var _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2028);
var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5242);
const WIDE = /[^\0-\x9F\p{Cs}]/gu;
function checked(text) {
if (!text.includes("\0")) return text;
throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_6__.LU)("HTML cannot hold a NUL character", "Remove it, or add the base64 filter");
}
const escaper = (special, asciiOnly) => (text, before) => {
let escaped = checked(text).replace(special, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__.ir);
if ((0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__.Fy)(before) || /<\/?\w*$/.test(before)) escaped = escaped.replace(/^[\w#;/]/, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__.ir);
return asciiOnly ? escaped.replace(WIDE, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__.ir) : escaped;
};
const writeText = parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.XX)(parts, escaper(/[&<>\r]/g, parts.asciiOnly));
const writePreformatted = parts => {
const written = writeText(parts);
const gainsLineBreak = /^\r?\n/.test((0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.oR)(written)) && !/^\r?\n/.test(parts.own[0] ?? "");
return gainsLineBreak ? (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.gs)(written, "\n", "") : written;
};
const TEXT = {
role: "value",
write: writeText,
unescape: _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__.q7
};
const PREFORMATTED = {
...TEXT,
write: writePreformatted
};
const STYLE = {
role: "value",
write: parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.XX)(parts, (text, before, after) => (0, 
_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_3__.Zk)("</", "\\", checked(text), before, after))
};
const COMMENT = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_6__.Im)("--", "->", "-!>", "</");
const DECLARATION = {
role: "value",
write: writeText
};
const ATTRIBUTES = (0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__.zv)(escaper, "\\r");
const UNQUOTED_VALUE = /[^\s>]*/y;
function isCode(openingTag) {
const type = /\stype\s*=\s*["']?([^\s"'>]*)/i.exec(openingTag)?.[1] ?? "";
return !/template|html|handlebars|mustache|tmpl/i.test(type);
}
function* scriptSlots(source, {start: start, end: end}, inside) {
const moved = inside.map(span => ({
start: span.start - start,
end: span.end - start
}));
for (const slot of (0, _script_index_js__WEBPACK_IMPORTED_MODULE_2__.scriptElement)(source.slice(start, end), moved)) yield {
start: slot.start + start,
end: slot.end + start,
position: slot.position
};
}
function* html(source, placeholders) {
const text = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__.dK)(source, placeholders);
const cursor = new _values_span_js__WEBPACK_IMPORTED_MODULE_0__.Hq(placeholders);
let element = "";
for (let end, start = 0; start < text.length; start = end) {
const isText = element === "title" || element === "textarea";
const isRaw = isText || element === "script" || element === "style";
end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__.$P)(text, isRaw ? new RegExp(`</${element}[\\s/>]`, "gi") : /<[a-z/!?]/gi, start);
if (element === "script") {
const inside = cursor.within({
start: start,
end: end
});
if (inside.length > 0) yield* scriptSlots(source, {
start: start,
end: end
}, inside);
} else yield {
start: start,
end: end,
position: element === "style" ? STYLE : /^(?:pre|textarea)$/.test(element) ? PREFORMATTED : TEXT
};
start = end;
element = "";
if (text.startsWith("\x3c!--", start)) {
end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__.N1)(text, ">", (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__.$P)(text, /--!?>/g, start + 2));
yield {
start: start,
end: end,
position: COMMENT
};
} else if (text[start + 1] === "!" || text[start + 1] === "?") {
end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__.N1)(text, ">", start);
yield {
start: start,
end: end,
position: DECLARATION
};
} else if (start < text.length) {
const scanned = (0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__.mY)(text, start, UNQUOTED_VALUE);
yield* (0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__.lc)(scanned, ATTRIBUTES);
end = scanned.end;
const tag = text.slice(start, end);
element = /^<([a-z]+)[\s>]/i.exec(tag)?.[1]?.toLowerCase() ?? "";
if (element === "script" && !isCode(tag)) element = "";
}
}
}
__webpack_exports__.html = html;
}),
...require("./4858.shared.js"),
...require("./2028.shared.js"),
...require("./9298.shared.js")
};
