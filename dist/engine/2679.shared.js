"use strict";

module.exports = {
2679: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _values_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8940);
var _values_memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4503);
var _node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(923);
var _scanner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(885);
const NONE = [];
function depthOf(node) {
let depth = 0;
for (let above = node.parent; above !== void 0 && depth <= _values_limits_js__WEBPACK_IMPORTED_MODULE_0__.M1; above = above.parent) depth++;
return depth;
}
function foldYaml(text, build, fail) {
const built = [];
const scanner = new _scanner_js__WEBPACK_IMPORTED_MODULE_2__.Cy(text, {
node: node => {
if (!(0, _node_js__WEBPACK_IMPORTED_MODULE_3__.P3)(node)) return void built.push(build(node, NONE));
(0, _values_limits_js__WEBPACK_IMPORTED_MODULE_0__.n6)(depthOf(node));
built.push(build(node, built.splice(built.length - node.size)));
},
fault: fail
});
while (scanner.step()) (0, _values_memory_js__WEBPACK_IMPORTED_MODULE_1__.n_)();
return built;
}
__webpack_exports__.r = foldYaml;
})
};
