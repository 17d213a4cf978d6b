"use strict";

module.exports = {
 9789: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5242);
const writeAsItIs = parts => {
   if (!(0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.KF)(parts, /[\0\r\n]/)) return (0, 
   _parts_js__WEBPACK_IMPORTED_MODULE_0__.oh)(parts);
   throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__.LU)("An INI file has no escape for a line break or NUL", "Remove it, or add the base64 filter");
  };
const VALUE = {
   role: "value",
   misreads: /[\r\n]/,
   write: writeAsItIs
  };
const KEY = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__.bs)((0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__.GU)("value", /^(?![[#;\s])(?:(?!: )[^=\0\r\n])+$/, "A key holds no = or line break, and starts with none of [ # ;"));
const SECTION = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__.GU)("key", /^[^[\]\0\r\n]+$/, "The name of a section holds no bracket or line break");
__webpack_exports__.Qg = VALUE;
__webpack_exports__._ = KEY;
__webpack_exports__.wn = SECTION;
}),
 7987: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _syntax_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6930);
var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
var _positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9789);
function signIn(line) {
   const sign = line.search(/=|:(?!\S)/);
   return sign < 0 ? line.indexOf(":") : sign;
  }
function valueEnd(text, keyStart, start) {
   const indent = keyStart - (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.PT)(text, keyStart);
   let end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, start);
   const startsBelow = end === start;
   for (let last, next = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, end); next < text.length; next = (0, 
   _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, last)) {
    last = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, next);
    const line = text.slice(next, last);
    if (next - (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.PT)(text, next) <= indent || !startsBelow && /^\[|^[\w.-]+ *=(?!=)/.test(line)) break;
    if (!/^[#;]/.test(line)) end = last;
   }
   return start + text.slice(start, end).trimEnd().length;
  }
function entryAt(text, start) {
   const line = text.slice(start, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, start));
   const end = start + line.length;
   if (/^[#;]/.test(line)) return {
    key: {
     start: start,
     end: end,
     position: _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.nF
    }
   };
   if (line.startsWith("[") && line.includes("]")) return {
    key: {
     start: start + 1,
     end: start + line.indexOf("]"),
     position: _positions_js__WEBPACK_IMPORTED_MODULE_3__.wn
    }
   };
   const sign = signIn(line);
   if (sign < 0) return {
    key: {
     start: start,
     end: end,
     position: _positions_js__WEBPACK_IMPORTED_MODULE_3__._.markup
    }
   };
   const valueStart = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, start + sign + 1);
   return {
    key: {
     start: start,
     end: start + line.slice(0, sign).trimEnd().length,
     position: _positions_js__WEBPACK_IMPORTED_MODULE_3__._.key
    },
    value: {
     start: valueStart,
     end: valueEnd(text, start, valueStart),
     position: _positions_js__WEBPACK_IMPORTED_MODULE_3__.Qg
    }
   };
  }
function* scanIni(text) {
   for (let start = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, 0); start < text.length; ) {
    const entry = entryAt(text, start);
    yield entry;
    start = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, entry.key.position === _positions_js__WEBPACK_IMPORTED_MODULE_3__.wn ? entry.key.end + 1 : (entry.value ?? entry.key).end);
   }
  }
function ini(source, placeholders) {
   return (0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_0__.Lt)(scanIni((0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.dK)(source, placeholders)));
  }
__webpack_exports__.ini = ini;
__webpack_exports__.scanIni = scanIni;
})
};
