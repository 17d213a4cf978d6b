"use strict";

module.exports = {
8014: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _values_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3304);
const ORDINALS = [ "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth" ];
function lineLabel(input, texts, which, line) {
if (texts.length === 1) return `The ${input} input, line ${line + 1}`;
const ordinal = ORDINALS[which];
const label = ordinal === void 0 ? `The ${input} input number ${which + 1}` : `The ${ordinal} ${input} input`;
return /[\r\n]/.test(String(texts[which]).trim()) ? `${label}, line ${line + 1}` : label;
}
function labelled(label, read) {
try {
return read();
} catch (error) {
throw new _values_error_js__WEBPACK_IMPORTED_MODULE_0__.F7(`${label}: ${(0, _values_error_js__WEBPACK_IMPORTED_MODULE_0__.p6)(error).message}`);
}
}
__webpack_exports__.b = lineLabel;
__webpack_exports__.w = labelled;
})
};
