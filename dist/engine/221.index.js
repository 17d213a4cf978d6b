"use strict";

exports.id = 221;

exports.ids = [ 221, 457 ];

exports.modules = {
2221: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5606);
var _syntax_entries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6930);
var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7147);
var _positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3363);
var _scanner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4457);
const STYLE = {
key: _positions_js__WEBPACK_IMPORTED_MODULE_3__.o_.key,
value: _positions_js__WEBPACK_IMPORTED_MODULE_3__.vR,
readKey: source => source.replace(/^export\s+/, ""),
readValue(source, position) {
const inside = position === _positions_js__WEBPACK_IMPORTED_MODULE_3__.vR ? source : source.slice(1, -1);
const readersAgree = position === _positions_js__WEBPACK_IMPORTED_MODULE_3__.zt || !(position === _positions_js__WEBPACK_IMPORTED_MODULE_3__.vR ? /[^\w@%+=:,./-]/ : /[$`\\]/).test(inside);
return readersAgree ? inside : void 0;
}
};
function* checked(text, entries) {
for (const {key: key, value: value} of entries) {
const quote = value?.position === _positions_js__WEBPACK_IMPORTED_MODULE_3__.vR ? /^["']/.exec(text.slice(value.start, value.end))?.[0] : void 0;
if (value !== void 0 && quote !== void 0 && !text.slice(value.start + 1, value.end).includes(quote)) throw (0, 
_outline_js__WEBPACK_IMPORTED_MODULE_0__.Qm)("dotenv", "a quote is never closed", text, value.start);
const afterEquals = value !== void 0 && value.start === value.end ? text.indexOf("=", key.end) + 1 : void 0;
yield {
key: key,
value: afterEquals === void 0 ? value : {
start: afterEquals,
end: afterEquals,
position: _positions_js__WEBPACK_IMPORTED_MODULE_3__.vR
}
};
}
}
function outlineDotenv(source, placeholders) {
const text = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.dK)(source, placeholders);
return (0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_1__.dv)(source, checked(text, (0, 
_scanner_js__WEBPACK_IMPORTED_MODULE_4__.scanDotenv)(text)), STYLE);
}
__webpack_exports__.outlineDotenv = outlineDotenv;
}),
...require("./3363.shared.js"),
...require("./5606.shared.js"),
...require("./8336.shared.js"),
...require("./6930.shared.js"),
...require("./3902.shared.js")
};
