"use strict";

module.exports = {
8336: (function (_module, $exports, $load) {
function escapeInDoubleQuotes(text) {
return text.replace(/["$`\\]/g, "\\$&");
}
function readDoubleQuoted(source) {
return source.replace(/\\(["$`\\])/g, "$1");
}
function closeVariable(text) {
return text.replace(/\\[^]|\$\$|\$([A-Za-z_]\w*)?$/g, (found, name) => name !== void 0 ? `\${${name}}` : found === "$" ? "\\$" : found);
}
$exports.QD = readDoubleQuoted;
$exports.j7 = escapeInDoubleQuotes;
$exports.xr = closeVariable;
})
};
