"use strict";

module.exports = {
4712: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _values_parse_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1704);
var _parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(422);
var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9934);
var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5242);
const IDENTIFIER = /^[\p{ID_Start}_][\p{ID_Continue}-]*$/u;
const defuseTemplates = (text, before, after) => {
const sign = /[$%]$/.exec(before)?.[0] ?? "";
const lead = (text || after).startsWith("{") ? sign : "";
const trail = after.startsWith("{") ? /[$%]$/.exec(text)?.[0] ?? "" : "";
return lead + text.replace(/[$%](?=\{)/g, "$&$&") + trail;
};
const escape = (text, asciiOnly) => defuseTemplates((0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_2__.Wy)(text, asciiOnly), "", "");
function readString(source) {
return source.replace(/\\(?:u.{4}|U.{8}|.)|\$\$\{|%%\{/g, part => part.startsWith("\\") ? (0, 
_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_2__.Nz)(part) : part.slice(1));
}
function inString(templateFollows) {
return parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.XX)(parts, (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_2__.T_)((text, before, after) => {
const escaped = defuseTemplates((0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_2__.Wy)(text, parts.asciiOnly), before, after);
return templateFollows && after === "" ? escaped.replace(/[$%]+$/, signs => [ ...signs ].map(_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_2__._M).join("")) : escaped;
}));
}
const LITERALS = {
escape: escape,
notation: {
colon: " = ",
comma: ", "
},
isLiteral: source => /^["[{]/.test(source) || (0, _values_parse_json_js__WEBPACK_IMPORTED_MODULE_0__.M)(source) !== void 0
};
const writeWhole = inString(false);
const MISREAD_IN_STRING = /["\\\r\n]|[$%]\{/;
const STRING = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.bs)({
role: "value",
quotes: 1,
misreads: MISREAD_IN_STRING,
write: parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.gs)(writeWhole(parts), '"'),
unescape: readString
});
const STRING_TEXT = {
role: "value",
misreads: MISREAD_IN_STRING,
write: inString(true),
unescape: readString
};
const NAME = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.bs)((0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.GU)("value", IDENTIFIER, "A name holds only letters, digits, _ and -"));
const REFERENCE = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.GU)("value", /^[\p{ID_Continue}.-]+$/u, "A name holds only letters, digits, _ and -");
const BARE = {
role: "value",
write: parts => !parts.isDefault && /\.\p{L}|\p{L}\./u.test(parts.own.join("a")) && /\p{L}/u.test(parts.own.join("")) ? REFERENCE.write(parts) : (0, 
_syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.C)(parts, LITERALS)
};
const OBJECT_KEY = {
role: "key",
write: parts => IDENTIFIER.test((0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.VH)(parts)) && (0, 
_parts_js__WEBPACK_IMPORTED_MODULE_1__.VH)(parts) !== "for" ? (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.oh)(parts) : STRING.key.write(parts)
};
function heredocText({delimiter: delimiter, newLine: newLine}) {
const unkept = newLine === void 0 ? /\r|\0/ : /\r|\0|^\s|^$|\n\s*$|\n[^\S\n]+\n/;
const write = parts => {
const written = (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.XX)(parts, (text, before, after) => {
const touchesTemplate = after === "" && /[$%]$/.test(text);
if (!parts.asciiOnly && !touchesTemplate && !unkept.test(text)) return defuseTemplates(text, before, after).replace(/\n(?!\n)/g, newLine ?? "\n");
if (/[$%]$/.test(before)) throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.LU)("This value cannot follow a $ or % in a heredoc", "Use a quoted string");
return `\${"${escape(text, parts.asciiOnly)}"}`;
});
if ((0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.KF)(parts, /^/) && (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.VH)(parts, written).split("\n").some(line => line.trim() === delimiter)) throw (0, 
_syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.LU)("A line of the value would end the heredoc", "Give the heredoc another delimiter");
return written;
};
return {
role: "value",
misreads: /[$%]\{|\n/,
write: write
};
}
__webpack_exports__.An = STRING;
__webpack_exports__.E3 = readString;
__webpack_exports__.G$ = STRING_TEXT;
__webpack_exports__.SI = heredocText;
__webpack_exports__.WB = OBJECT_KEY;
__webpack_exports__.gu = REFERENCE;
__webpack_exports__.oS = defuseTemplates;
__webpack_exports__.o_ = NAME;
__webpack_exports__.vR = BARE;
})
};
