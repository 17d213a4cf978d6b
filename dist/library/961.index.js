"use strict";

exports.id = 961;

exports.ids = [ 961, 179 ];

exports.modules = {
  8179: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      bareValues: () => bareValues,
      toml: () => toml
    });
    var lexing = __webpack_require__(7147);
    var positions = __webpack_require__(5242);
    var formats_parts = __webpack_require__(422);
    var escapes = __webpack_require__(9934);
    function positions_escape(text, asciiOnly) {
      const escaped = text.replace(/[\0-\x1F\x7F"\\]/g, escapes._M);
      return asciiOnly ? (0, escapes.Wy)(escaped) : escaped;
    }
    const LITERALS = {
      escape: positions_escape,
      notation: {
        colon: " = ",
        comma: ", ",
        null: () => {
          throw (0, positions.LU)("TOML has no null", "Give the variable a value, or put the placeholder in quotes");
        }
      },
      isLiteral: source => /^["'[{]/.test(source) || isTomlWord(source)
    };
    function isTomlWord(source) {
      return /^(?:\d{4}-\d\d-\d\d(?:$|[Tt ]\d)|\d\d:\d\d:\d\d)/.test(source) || /^(?:0[xob][\da-fA-F_]+|[-+]?(?:inf|nan|(?:0|[1-9][\d_]*)(?:\.\d[\d_]*)?(?:[eE][-+]?\d+)?))$/.test(source);
    }
    const writeBasic = parts => (0, formats_parts.gs)((0, formats_parts.XX)(parts, (0, 
    escapes.T_)(text => positions_escape(text, parts.asciiOnly))), '"');
    function guardSpace(own) {
      let isExposed = false;
      return own.map(text => {
        const guarded = isExposed ? text.replace(/^\r?\n|^[ \t]/, space => (0, escapes._M)(space.slice(-1))) : text;
        if (text !== "") isExposed = /\\[ \t]*\r?\n\s*$/.test(text);
        return guarded;
      });
    }
    function writeLongBasic(parts, own = parts.own) {
      const escapeLong = (text, before, after) => {
        if (text !== "") return positions_escape(text, parts.asciiOnly).replace(/^ /, /(?:\\|^)\s+$/.test(before) ? "\\u0020" : " ");
        if (before === "") return /^\r?\n/.exec(after)?.[0] ?? "";
        return before.endsWith('"') && after.startsWith('"') ? "\\" : "";
      };
      return (0, formats_parts.gs)((0, formats_parts.XX)(parts, (0, escapes.T_)(escapeLong), (0, 
      formats_parts.KF)(parts, /^$/) ? guardSpace(own) : own), '"""');
    }
    const writeLiteral = parts => parts.asciiOnly || (0, formats_parts.KF)(parts, /[\0-\x08\n-\x1F\x7F']/) ? (0, 
    positions.Wv)(parts, positions_escape) : (0, formats_parts.gs)((0, formats_parts.oh)(parts), "'");
    const writeLongLiteral = parts => {
      const {own: own} = parts;
      const whole = (0, formats_parts.VH)(parts);
      const unfit = own.some(text => text.includes("\r")) ? /[\0-\x08\n-\x1F\x7F]/ : /[\0-\x08\v-\x1F\x7F]/;
      const fits = !parts.asciiOnly && !(0, formats_parts.KF)(parts, unfit) && !whole.includes("'''") && !whole.endsWith("'") && /^\r?\n/.test(whole) === /^\r?\n/.test(own[0] ?? "");
      return fits ? (0, formats_parts.gs)((0, formats_parts.oh)(parts), "'''") : writeLongBasic(parts, own.map(text => text.replace(/["\\]/g, "\\$&")));
    };
    const writeBareKey = parts => /^[\w-]+$/.test((0, formats_parts.VH)(parts)) ? (0, 
    formats_parts.oh)(parts) : (0, positions.Wv)(parts, positions_escape);
    const STRINGS = new Map([ [ '"', (0, positions.bs)({
      role: "value",
      quotes: 1,
      write: writeBasic,
      unescape: escapes.Nz
    }) ], [ '"""', (0, positions.bs)({
      role: "value",
      quotes: 3,
      write: writeLongBasic,
      unescape: escapes.Nz
    }) ], [ "'", (0, positions.bs)({
      role: "value",
      quotes: 1,
      write: writeLiteral
    }) ], [ "'''", (0, positions.bs)({
      role: "value",
      quotes: 3,
      write: writeLongLiteral
    }) ] ]);
    const BARE_KEY = (0, positions.bs)({
      role: "value",
      write: writeBareKey
    });
    const BARE_VALUE = {
      role: "value",
      write: parts => (0, positions.C)(parts, LITERALS)
    };
    const KEY_WORD = /[^\s#"'=.,[\]{}]+/y;
    const VALUE_WORDS = /[^\s#"',[\]{}](?:[^\r\n#"',[\]{}]*[^\s#"',[\]{}])?/y;
    const KEY_GOES_ON = /[ \t]*[=.\]]/y;
    function stringEnd(text, start, quotes) {
      const from = start + quotes.length;
      if (quotes.length === 1) {
        for (let at = from; at < text.length && text[at] !== "\n"; at++) if (text[at] === quotes && (quotes === "'" || !(0, 
        lexing.un)(text, at))) return at + 1;
        return;
      }
      let end = (quotes === '"""' ? lexing.eF : lexing.I6)(text, quotes, from) + 3;
      for (let extra = 0; extra < 2 && text[end] === quotes[0]; extra++) end++;
      return end <= text.length ? end : void 0;
    }
    function* toml(source, placeholders) {
      const text = (0, lexing.dK)(source, placeholders);
      const open = [];
      let inKey = true;
      for (let start = 0, end = 0; start < text.length; start = Math.max(end, start + 1)) {
        const character = text.charAt(start);
        const quotes = text.startsWith(character.repeat(3), start) ? character.repeat(3) : character;
        const string = STRINGS.get(quotes);
        if (string !== void 0) {
          const closed = stringEnd(text, start, quotes);
          end = closed ?? (quotes.length === 1 ? (0, lexing.kd)(text, start) : text.length);
          if (closed !== void 0) yield {
            start: start,
            end: end,
            position: inKey ? string.key : string.value
          };
        } else if (character === "#") {
          end = (0, lexing.kd)(text, start);
          yield {
            start: start,
            end: end,
            position: positions.nF
          };
        } else if (character === "\n" || character === "\r") inKey ||= open.length === 0; else if (character === "=" && inKey) inKey = false; else if (character === ",") inKey = open.at(-1) === "{"; else if ((character === "[" || character === "{") && !inKey) {
          open.push(character);
          inKey = character === "{";
        } else if (character === "]" || character === "}") {
          if (open.pop() !== void 0) inKey = false;
        } else if ((end = (0, lexing.iv)(text, inKey ? KEY_WORD : VALUE_WORDS, start)) > start) {
          const key = (0, lexing.iv)(text, KEY_GOES_ON, end) > end ? BARE_KEY.key : BARE_KEY.markup;
          yield {
            start: start,
            end: end,
            position: inKey ? key : BARE_VALUE
          };
        }
      }
    }
    function bareValues(text) {
      return [ ...toml(text, []) ].filter(({position: position}) => position === BARE_VALUE);
    }
  },
  961: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      parseToml: () => parseToml
    });
    var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
    var _values_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3304);
    var _values_span_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3016);
    var _values_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8940);
    var _values_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5507);
    var _formats_toml_scanner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8179);
    var _as_map_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5262);
    const BARE = "\ufdd2";
    function bareValue(source) {
      if (source === "true" || source === "false") return source === "true";
      const digits = source.replace(/^\+|_/g, "");
      if (/^0[xob]/.test(digits)) return new _values_value_js__WEBPACK_IMPORTED_MODULE_3__.Ww(String(BigInt(digits)));
      return _values_value_js__WEBPACK_IMPORTED_MODULE_3__.l2.test(digits) ? new _values_value_js__WEBPACK_IMPORTED_MODULE_3__.Ww(digits) : source;
    }
    function convert(data, depth) {
      if (typeof data === "string") return data.startsWith(BARE) ? bareValue(data.slice(1)) : data;
      (0, _values_limits_js__WEBPACK_IMPORTED_MODULE_2__.n6)(depth);
      if (Array.isArray(data)) return data.map(item => convert(item, depth + 1));
      return new Map(Object.entries(data).map(([key, item]) => [ key, convert(item, depth + 1) ]));
    }
    function parseToml(source) {
      const text = source.replaceAll("\r\n", "\n");
      try {
        (0, smol_toml__WEBPACK_IMPORTED_MODULE_0__.qg)(text, {
          integersAsBigInt: true,
          maxDepth: _values_limits_js__WEBPACK_IMPORTED_MODULE_2__.M1 + 1
        });
      } catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__.zx)) throw error;
        if (error.message.includes("excessively nested")) (0, _values_limits_js__WEBPACK_IMPORTED_MODULE_2__.n6)(1 / 0);
        throw new _values_error_js__WEBPACK_IMPORTED_MODULE_1__.F7("This is not valid TOML. Correct the syntax here.", {
          line: error.line,
          column: error.column
        });
      }
      const edits = (0, _formats_toml_scanner_js__WEBPACK_IMPORTED_MODULE_4__.bareValues)(text).map(({start: start, end: end}) => ({
        start: start,
        end: end,
        content: `"${BARE}${text.slice(start, end)}"`
      }));
      return (0, _as_map_js__WEBPACK_IMPORTED_MODULE_5__.$)(convert((0, smol_toml__WEBPACK_IMPORTED_MODULE_0__.qg)((0, 
      _values_span_js__WEBPACK_IMPORTED_MODULE_6__.ct)(text, edits)), 1));
    }
  }
};
