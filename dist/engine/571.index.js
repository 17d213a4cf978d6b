"use strict";

exports.id = 571;

exports.ids = [ 571, 457 ];

exports.modules = {
...require("./3363.shared.js"),
...require("./5606.shared.js"),
...require("./8336.shared.js"),
...require("./6930.shared.js"),
...require("./3902.shared.js"),
7571: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _formats_dotenv_scanner_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4457);
var _formats_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
var _values_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3304);
var _values_memory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4503);
var _values_places_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9300);
var _values_span_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3016);
var _wrapped_base64_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3886);
const NAME = /^(?:export[ \t]+)?(\S+)$/;
function parseDotenv(source, secret) {
const text = (0, _values_span_js__WEBPACK_IMPORTED_MODULE_4__.QX)(source, /\r\n?/g, () => "\n");
const values = new Map;
const fail = (offset, message) => {
throw new _values_error_js__WEBPACK_IMPORTED_MODULE_2__.F7(message, (0, _values_places_js__WEBPACK_IMPORTED_MODULE_5__.$t)(text, offset));
};
let previous = "";
for (const {key: key, value: value} of (0, _formats_dotenv_scanner_js__WEBPACK_IMPORTED_MODULE_0__.scanDotenv)(text)) {
if (key.position.role === "comment") continue;
(0, _values_memory_js__WEBPACK_IMPORTED_MODULE_3__.n_)(values.size);
const name = NAME.exec(text.slice(key.start, key.end))?.[1];
if (name === void 0 || value === void 0) return fail(key.start, "This line is not NAME=value. Put a value of several lines in quotes.");
if (secret && (0, _wrapped_base64_js__WEBPACK_IMPORTED_MODULE_6__.H)(text.slice(key.start, value.end), previous)) fail(key.start, "This line looks like the end of the base64 above it. Put that value in quotes, or on one line.");
previous = text.slice(value.start, value.end);
const end = (0, _formats_dotenv_scanner_js__WEBPACK_IMPORTED_MODULE_0__.closedQuotesEnd)(text, value.start);
if (end === void 0) {
values.set(name, text.slice(value.start, value.end).trim());
continue;
}
if (end > text.length) fail(value.start, "This quote is never closed. Close it.");
if (end !== value.end) fail((0, _formats_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, end), "Text follows the closing quote. Put the whole value in one pair of quotes.");
const inside = text.slice(value.start + 1, end - 1);
values.set(name, value.position.quotes ? value.position.unescape?.(inside) ?? inside : inside);
}
return values;
}
__webpack_exports__.parseDotenv = parseDotenv;
})
};
