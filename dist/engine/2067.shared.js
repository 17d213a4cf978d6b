"use strict";

module.exports = {
2067: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
const LETTER_OR_DIGIT = /[\p{L}\p{M}\p{N}]/u;
function isWordAt(text, at) {
const code = text.charCodeAt(at);
if (code >= 128) return LETTER_OR_DIGIT.test(text.charAt(at));
const lower = code | 32;
return lower >= 97 && lower <= 122 || code >= 48 && code <= 57 || code === 95;
}
__webpack_exports__.K = isWordAt;
})
};
