"use strict";

exports.id = 126;

exports.ids = [ 126 ];

exports.modules = {
  126: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      properties: () => properties
    });
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9934);
    var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7147);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5242);
    function escape(text) {
      return text.replace(/[^ -~]|\\/g, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__._M);
    }
    const escapeValue = (text, before, after) => {
      const dropped = before === "" ? /^[ \t\f=:]/ : /(?:^|[\r\n])[ \t\f]*$/.test(before) ? /^[ \t\f]/ : void 0;
      const escaped = escape(text);
      return dropped?.test(escaped || after) ? `\\${escaped}` : escaped;
    };
    function position(escapeText) {
      return {
        role: "value",
        write: content => content.render((0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__.T_)(escapeText)),
        unescape: _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__.Nz
      };
    }
    const VALUE = position(escapeValue);
    const KEY = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__.bs)(position(text => escape(text).replace(/[ =:#!]/g, "\\$&")));
    const BLANK = /[ \t\f\r\n]*/y;
    const CONTINUATION = /\\(?:\r\n?|\n)[ \t\f]*/y;
    const GAP = /[ \t\f]*/y;
    function skipGap(text, from) {
      for (let at = from; ;) {
        const next = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, CONTINUATION, (0, 
        _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, GAP, at));
        if (next === at) return at;
        at = next;
      }
    }
    function keyEnd(text, from) {
      let at = from;
      while (at < text.length && !" \t\f\r\n=:".includes(text.charAt(at))) at = text[at] === "\\" ? Math.max(at + 2, (0, 
      _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, CONTINUATION, at)) : at + 1;
      return Math.min(at, text.length);
    }
    function valueEnd(text, from) {
      let end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.kd)(text, from);
      while (end < text.length && (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.un)(text, end)) end = (0, 
      _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.kd)(text, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, CONTINUATION, end - 1));
      return end;
    }
    function* properties(source, placeholders) {
      const text = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.dK)(source, placeholders);
      for (let end, start = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, BLANK, 0); start < text.length; start = (0, 
      _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, BLANK, end)) {
        if (text[start] === "#" || text[start] === "!") {
          end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.kd)(text, start);
          yield {
            start: start,
            end: end,
            position: _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__.nF
          };
          continue;
        }
        const afterKey = keyEnd(text, start);
        let value = skipGap(text, afterKey);
        const hasSign = text[value] === "=" || text[value] === ":";
        if (hasSign) value = skipGap(text, value + 1);
        end = valueEnd(text, value);
        yield {
          start: start,
          end: afterKey,
          position: hasSign || end > value ? KEY.key : KEY.markup
        };
        yield {
          start: value,
          end: end,
          position: VALUE
        };
      }
    }
  }
};
