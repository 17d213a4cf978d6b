"use strict";

module.exports = {
6927: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _values_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8940);
var _values_memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4503);
var _scanner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3513);
function slotsWithPaths(text, placeholders) {
const scanner = new _scanner_js__WEBPACK_IMPORTED_MODULE_2__.VF(text, placeholders);
const slots = [];
const levels = [];
for (let token, sought = scanner.placeholder; (token = scanner.next()) !== "end"; sought = scanner.placeholder) {
const {start: start, end: end} = scanner;
const level = levels.at(-1);
if (token === "punctuation") {
const character = text.charAt(start);
if (character === "{" || character === "[") (0, _values_memory_js__WEBPACK_IMPORTED_MODULE_1__.n_)(levels.push({
step: character === "[" ? 0 : void 0,
header: {}
})); else if (character === "}" || character === "]") levels.pop(); else if (character === "," && typeof level?.step === "number") level.step++;
continue;
}
const slot = (0, _scanner_js__WEBPACK_IMPORTED_MODULE_2__.tq)(text, token, scanner);
if (level !== void 0 && slot.position.role === "key") level.step = text.slice(start + 1, end - 1); else if (token === "double" && (level?.step === "apiVersion" || level?.step === "kind")) level.header[level.step] = text.slice(start + 1, end - 1);
if (end <= sought.start) continue;
const around = levels.slice(0, _values_limits_js__WEBPACK_IMPORTED_MODULE_0__.M1);
(0, _values_memory_js__WEBPACK_IMPORTED_MODULE_1__.n_)(slots.push({
...slot,
path: around.map(({step: step}) => step),
headers: around.map(({header: header}) => header)
}));
}
return slots;
}
__webpack_exports__.U = slotsWithPaths;
})
};
