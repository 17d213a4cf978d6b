"use strict";

module.exports = {
8336: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
function escapeInDoubleQuotes(text) {
return text.replace(/["$`\\]/g, "\\$&");
}
function readDoubleQuoted(source) {
return source.replace(/\\(["$`\\])/g, "$1");
}
function closeVariable(text) {
return text.replace(/\\[^]|\$\$|\$([A-Za-z_]\w*)?$/g, (found, name) => name !== void 0 ? `\${${name}}` : found === "$" ? "\\$" : found);
}
__webpack_exports__.QD = readDoubleQuoted;
__webpack_exports__.j7 = escapeInDoubleQuotes;
__webpack_exports__.xr = closeVariable;
})
};
