"use strict";

exports.id = 961;

exports.ids = [ 961, 495, 327 ];

exports.modules = {
...require("./5606.shared.js"),
...require("./1753.shared.js"),
...require("./3902.shared.js"),
...require("./6708.shared.js"),
...require("./185.shared.js"),
961: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _formats_outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5606);
var _formats_toml_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6708);
var _formats_toml_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(185);
var _values_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8940);
var _values_memory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4503);
var _values_span_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3016);
var _values_value_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5507);
var _as_map_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5262);
const DIGITS = /\d+(?:_\d+)*/.source;
const VALID_NUMBER = new RegExp([ `[-+]?(?:inf|nan|(?!0[\\d_])${DIGITS}(?:\\.${DIGITS})?(?:[eE][-+]?${DIGITS})?)`, /0x[\da-fA-F]+(?:_[\da-fA-F]+)*|0o[0-7]+(?:_[0-7]+)*|0b[01]+(?:_[01]+)*/.source ].map(pattern => `^(?:${pattern})$`).join("|"));
const VALID_ESCAPE = /\\(?:[btnfre"\\]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[ \t]*\n)/g;
function bareValue(source) {
if (source === "true" || source === "false") return source === "true";
if (!VALID_NUMBER.test(source)) return (0, _formats_toml_positions_js__WEBPACK_IMPORTED_MODULE_2__.nL)(source) ? source : void 0;
const digits = source.replace(/^\+|_/g, "");
if (/^0[xob]/.test(digits)) return new _values_value_js__WEBPACK_IMPORTED_MODULE_6__.Ww(String(BigInt(digits)));
return _values_value_js__WEBPACK_IMPORTED_MODULE_6__.l2.test(digits) ? new _values_value_js__WEBPACK_IMPORTED_MODULE_6__.Ww(digits) : source;
}
function parseToml(source) {
const text = (0, _values_span_js__WEBPACK_IMPORTED_MODULE_5__.QX)(source, /\r\n/g, () => "\n");
const outline = (0, _formats_toml_outline_js__WEBPACK_IMPORTED_MODULE_1__.outlineToml)(text, []);
const valueOf = (node, depth) => {
(0, _values_memory_js__WEBPACK_IMPORTED_MODULE_4__.n_)();
if (node.kind === "scalar") return scalarOf(node);
(0, _values_limits_js__WEBPACK_IMPORTED_MODULE_3__.n6)(depth);
if (node.kind === "list") return node.children.map(item => valueOf(item, depth + 1));
return new Map(node.children.map(child => [ child.key, valueOf(child, depth + 1) ]));
};
const scalarOf = node => {
const spelling = text.slice(node.start, node.end);
if (spelling.startsWith('"') && spelling.replace(VALID_ESCAPE, "").includes("\\")) throw (0, 
_formats_outline_js__WEBPACK_IMPORTED_MODULE_0__.Qm)("TOML", "a backslash starts no escape", text, node.start);
const value = /^["']/.test(spelling) ? outline.valueOf(node) : bareValue(spelling);
if (value === void 0) throw (0, _formats_outline_js__WEBPACK_IMPORTED_MODULE_0__.Qm)("TOML", "expected a value", text, node.start);
return value;
};
return (0, _as_map_js__WEBPACK_IMPORTED_MODULE_7__.$)(valueOf(outline.documents[0], 1));
}
__webpack_exports__.parseToml = parseToml;
})
};
