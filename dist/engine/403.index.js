"use strict";

exports.id = 403;

exports.ids = [ 403, 285 ];

exports.modules = {
...require("./4712.shared.js"),
...require("./2285.shared.js"),
...require("./6927.shared.js"),
4403: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _hcl_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4712);
var _outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5606);
var _syntax_second_reader_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9298);
var _syntax_with_reader_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6486);
var _outline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2285);
var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6927);
const forTerraform = (0, _syntax_second_reader_js__WEBPACK_IMPORTED_MODULE_2__.G)("Terraform", _hcl_positions_js__WEBPACK_IMPORTED_MODULE_0__.oS, text => text.replace(/([$%])\1\{/g, "$1{"));
function positionIn(position, {readerEscaping: readerEscaping}) {
return position.role === "value" ? forTerraform(position, readerEscaping === "escaped") : position;
}
function* terraformJson(text, placeholders, file) {
for (const {start: start, end: end, position: position, path: path} of (0, _paths_js__WEBPACK_IMPORTED_MODULE_5__.U)(text, placeholders)) yield {
start: start,
end: end,
position: isLiteral(path) ? position : positionIn(position, file)
};
}
function isLiteral([block]) {
return block === "variable" || block === "terraform";
}
const outlineTerraformJson = (text, placeholders, file) => (0, _syntax_with_reader_js__WEBPACK_IMPORTED_MODULE_3__.m)((0, 
_outline_js__WEBPACK_IMPORTED_MODULE_4__.outlineJson)(text, placeholders, file), (position, node, keys) => isLiteral([ ...(0, 
_outline_js__WEBPACK_IMPORTED_MODULE_1__.bQ)(node).map(({key: key}) => key), ...keys ]) ? position : positionIn(position, file));
__webpack_exports__.outlineTerraformJson = outlineTerraformJson;
__webpack_exports__.terraformJson = terraformJson;
}),
...require("./5606.shared.js"),
...require("./1753.shared.js"),
...require("./3902.shared.js"),
...require("./9298.shared.js"),
...require("./6486.shared.js")
};
