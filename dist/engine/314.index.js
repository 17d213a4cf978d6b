"use strict";

exports.id = 314;

exports.ids = [ 314, 126 ];

exports.modules = {
...require("./5606.shared.js"),
2314: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _syntax_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6930);
var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
var _positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4444);
var _scanner_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(126);
function outlineProperties(source, placeholders) {
const style = {
key: _positions_js__WEBPACK_IMPORTED_MODULE_2__._.key,
value: _positions_js__WEBPACK_IMPORTED_MODULE_2__.Qg,
readKey: _positions_js__WEBPACK_IMPORTED_MODULE_2__.i,
readValue: _positions_js__WEBPACK_IMPORTED_MODULE_2__.i
};
return (0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_0__.dv)(source, (0, _scanner_js__WEBPACK_IMPORTED_MODULE_3__.scanProperties)((0, 
_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.dK)(source, placeholders)), style);
}
__webpack_exports__.outlineProperties = outlineProperties;
}),
...require("./126.shared.js"),
...require("./6930.shared.js"),
...require("./3902.shared.js")
};
