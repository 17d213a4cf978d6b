"use strict";

module.exports = {
2067: (function (_module, $exports, $load) {
const LETTER_OR_DIGIT = /[\p{L}\p{M}\p{N}]/u;
function isWordAt(text, at) {
const code = text.charCodeAt(at);
if (code >= 128) return LETTER_OR_DIGIT.test(text.charAt(at));
const lower = code | 32;
return lower >= 97 && lower <= 122 || code >= 48 && code <= 57 || code === 95;
}
$exports.K = isWordAt;
})
};
