"use strict";

exports.id = 696;

exports.ids = [ 696 ];

exports.modules = {
  3696: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      properties: () => properties
    });
    var lexing = __webpack_require__(7147);
    var positions = __webpack_require__(5242);
    var formats_parts = __webpack_require__(422);
    var escapes = __webpack_require__(9934);
    function positions_escape(text) {
      return text.replace(/[^ -~]|\\/g, escapes._M);
    }
    const escapeValue = (text, before, after) => {
      const dropped = before === "" ? /^[ \t\f=:]/ : /(?:^|[\r\n])[ \t\f]*$/.test(before) ? /^[ \t\f]/ : void 0;
      const escaped = positions_escape(text);
      return dropped?.test(escaped || after) ? `\\${escaped}` : escaped;
    };
    function position(escapeText) {
      return {
        role: "value",
        write: parts => (0, formats_parts.XX)(parts, (0, escapes.T_)(escapeText)),
        unescape: escapes.Nz
      };
    }
    const VALUE = position(escapeValue);
    const KEY = (0, positions.bs)(position(text => positions_escape(text).replace(/[ =:#!]/g, "\\$&")));
    const BLANK = /[ \t\f\r\n]*/y;
    const CONTINUATION = /\\(?:\r\n?|\n)[ \t\f]*/y;
    const GAP = /[ \t\f]*/y;
    function skipGap(text, from) {
      for (let at = from; ;) {
        const next = (0, lexing.iv)(text, CONTINUATION, (0, lexing.iv)(text, GAP, at));
        if (next === at) return at;
        at = next;
      }
    }
    function keyEnd(text, from) {
      let at = from;
      while (at < text.length && !" \t\f\r\n=:".includes(text.charAt(at))) at = text[at] === "\\" ? Math.max(at + 2, (0, 
      lexing.iv)(text, CONTINUATION, at)) : at + 1;
      return Math.min(at, text.length);
    }
    function valueEnd(text, from) {
      let end = (0, lexing.kd)(text, from);
      while (end < text.length && (0, lexing.un)(text, end)) end = (0, lexing.kd)(text, (0, 
      lexing.iv)(text, CONTINUATION, end - 1));
      return end;
    }
    function* properties(source, placeholders) {
      const text = (0, lexing.dK)(source, placeholders);
      for (let end, start = (0, lexing.iv)(text, BLANK, 0); start < text.length; start = (0, 
      lexing.iv)(text, BLANK, end)) {
        if (text[start] === "#" || text[start] === "!") {
          end = (0, lexing.kd)(text, start);
          yield {
            start: start,
            end: end,
            position: positions.nF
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
