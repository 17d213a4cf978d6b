"use strict";

exports.id = 961;

exports.ids = [ 961, 495 ];

exports.modules = {
  ...require("./185.shared.js"),
  961: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      parseToml: () => parseToml
    });
    var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
    var _values_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3304);
    var _values_memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4503);
    var _values_span_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3016);
    var _values_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8940);
    var _values_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5507);
    var _formats_toml_scanner_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5495);
    var _as_map_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5262);
    const BARE = "\ufdd2";
    const [BYTES_PER_OPENER, BYTES_PER_TOKEN] = [ 600, 60 ];
    function checkRoom(text) {
      let bytes = 0;
      for (const {start: start} of (0, _formats_toml_scanner_js__WEBPACK_IMPORTED_MODULE_6__.scanToml)(text)) bytes += "[{.".includes(text.charAt(start)) ? BYTES_PER_OPENER : BYTES_PER_TOKEN;
      (0, _values_memory_js__WEBPACK_IMPORTED_MODULE_2__.yx)(bytes);
    }
    function bareValue(source) {
      if (source === "true" || source === "false") return source === "true";
      const digits = source.replace(/^\+|_/g, "");
      if (/^0[xob]/.test(digits)) return new _values_value_js__WEBPACK_IMPORTED_MODULE_5__.Ww(String(BigInt(digits)));
      return _values_value_js__WEBPACK_IMPORTED_MODULE_5__.l2.test(digits) ? new _values_value_js__WEBPACK_IMPORTED_MODULE_5__.Ww(digits) : source;
    }
    function convert(data, depth) {
      (0, _values_memory_js__WEBPACK_IMPORTED_MODULE_2__.n_)();
      if (typeof data === "string") return data.startsWith(BARE) ? bareValue(data.slice(1)) : data;
      (0, _values_limits_js__WEBPACK_IMPORTED_MODULE_4__.n6)(depth);
      if (Array.isArray(data)) return data.map(item => convert(item, depth + 1));
      return new Map(Object.entries(data).map(([key, item]) => [ key, convert(item, depth + 1) ]));
    }
    function parseToml(source) {
      const text = (0, _values_span_js__WEBPACK_IMPORTED_MODULE_3__.QX)(source, /\r\n/g, () => "\n");
      checkRoom(text);
      try {
        (0, smol_toml__WEBPACK_IMPORTED_MODULE_0__.qg)(text, {
          integersAsBigInt: true,
          maxDepth: _values_limits_js__WEBPACK_IMPORTED_MODULE_4__.M1 + 1
        });
      } catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__.zx)) throw error;
        if (error.message.includes("excessively nested")) (0, _values_limits_js__WEBPACK_IMPORTED_MODULE_4__.n6)(1 / 0);
        throw new _values_error_js__WEBPACK_IMPORTED_MODULE_1__.F7("This is not valid TOML. Correct the syntax here.", {
          line: error.line,
          column: error.column
        });
      }
      const quoted = (0, _values_span_js__WEBPACK_IMPORTED_MODULE_3__.Gg)(text, (0, _formats_toml_scanner_js__WEBPACK_IMPORTED_MODULE_6__.bareValues)(text), ({start: start, end: end}) => `"${BARE}${text.slice(start, end)}"`);
      return (0, _as_map_js__WEBPACK_IMPORTED_MODULE_7__.$)(convert((0, smol_toml__WEBPACK_IMPORTED_MODULE_0__.qg)(quoted), 1));
    }
  }
};
