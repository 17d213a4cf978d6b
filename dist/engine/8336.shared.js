"use strict";

module.exports = {
  8336: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      QD: () => readDoubleQuoted,
      j7: () => escapeInDoubleQuotes,
      xr: () => closeVariable
    });
    function escapeInDoubleQuotes(text) {
      return text.replace(/["$`\\]/g, "\\$&");
    }
    function readDoubleQuoted(source) {
      return source.replace(/\\(["$`\\])/g, "$1");
    }
    function closeVariable(text) {
      return text.replace(/\\[^]|\$\$|\$([A-Za-z_]\w*)?$/g, (found, name) => name !== void 0 ? `\${${name}}` : found === "$" ? "\\$" : found);
    }
  }
};
