"use strict";

exports.id = 495;

exports.ids = [ 495 ];

exports.modules = {
  5495: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      bareValues: () => bareValues,
      toml: () => toml
    });
    var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
    var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7147);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
    function escape(text, ascii) {
      const escaped = text.replace(/[\0-\x1F\x7F"\\]/g, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__._M);
      return ascii ? (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Wy)(escaped) : escaped;
    }
    const LITERALS = {
      escape: escape,
      notation: {
        colon: " = ",
        comma: ", ",
        null: () => {
          throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.LU)("TOML has no null", "Give the variable a value, or put the placeholder in quotes");
        }
      },
      isLiteral: source => /^(?:["'[{]|\d{4}-\d\d-\d\d(?:$|[Tt ]\d)|\d\d:\d\d:\d\d)/.test(source) || /^(?:0[xob][\da-fA-F_]+|[-+]?(?:inf|nan|(?:0|[1-9][\d_]*)(?:\.\d[\d_]*)?(?:[eE][-+]?\d+)?))$/.test(source)
    };
    function writeBasic(content) {
      return `"${content.render((0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.T_)(text => escape(text, content.ascii)))}"`;
    }
    function writeLongBasic(content, source = content.template) {
      const exposed = new RegExp(`(\\\\[ \\t]*\\r?\\n\\s*${_parts_js__WEBPACK_IMPORTED_MODULE_0__.Qg}+)(?:\\r?(\\n)|([ \\t]))`, "g");
      const template = content.texts.includes("") ? source.replace(exposed, (_, lead, newline, space) => lead + (0, 
      _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__._M)(newline ?? space ?? "")) : source;
      const escapeLong = (text, before, after) => {
        if (text !== "") return escape(text, content.ascii).replace(/^ /, /(?:\\|^)\s+$/.test(before) ? "\\u0020" : " ");
        if (before === "") return /^\r?\n/.exec(after)?.[0] ?? "";
        return before.endsWith('"') && after.startsWith('"') ? "\\" : "";
      };
      return `"""${content.render((0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.T_)(escapeLong), template)}"""`;
    }
    function writeLiteral(content) {
      const fits = !content.ascii && content.texts.every(text => !/[\0-\x08\n-\x1F\x7F']/.test(text));
      return fits ? `'${content.render()}'` : (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.Wv)(content, escape);
    }
    function writeLongLiteral(content) {
      const {template: template} = content;
      const whole = content.render(void 0, template, "x");
      const unfit = template.includes("\r") ? /[\0-\x08\n-\x1F\x7F]/ : /[\0-\x08\v-\x1F\x7F]/;
      const fits = !content.ascii && !content.texts.some(text => unfit.test(text)) && !whole.includes("'''") && !whole.endsWith("'") && /^\r?\n/.test(whole) === /^\r?\n/.test(template);
      return fits ? `'''${content.render()}'''` : writeLongBasic(content, template.replace(/["\\]/g, "\\$&"));
    }
    function writeBareKey(content) {
      return /^[\w-]+$/.test(content.render(void 0, void 0, "x")) ? content.render() : (0, 
      _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.Wv)(content, escape);
    }
    const STRINGS = new Map([ [ '"', (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)({
      role: "value",
      quotes: 1,
      write: writeBasic,
      unescape: _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Nz
    }) ], [ '"""', (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)({
      role: "value",
      quotes: 3,
      write: content => writeLongBasic(content),
      unescape: _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Nz
    }) ], [ "'", (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)({
      role: "value",
      quotes: 1,
      write: writeLiteral
    }) ], [ "'''", (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)({
      role: "value",
      quotes: 3,
      write: writeLongLiteral
    }) ] ]);
    const BARE_KEY = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)({
      role: "value",
      write: writeBareKey
    });
    const BARE_VALUE = {
      role: "value",
      write: content => (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.C)(content, LITERALS)
    };
    const KEY_WORD = /[^\s#"'=.,[\]{}]+/y;
    const VALUE_WORDS = /[^\s#"',[\]{}](?:[^\r\n#"',[\]{}]*[^\s#"',[\]{}])?/y;
    const KEY_GOES_ON = /[ \t]*[=.\]]/y;
    function stringEnd(text, start, quotes) {
      const from = start + quotes.length;
      if (quotes.length === 1) {
        for (let at = from; at < text.length && text[at] !== "\n"; at++) if (text[at] === quotes && (quotes === "'" || !(0, 
        _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.un)(text, at))) return at + 1;
        return;
      }
      let end = (quotes === '"""' ? _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.eF : _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.I6)(text, quotes, from) + 3;
      for (let extra = 0; extra < 2 && text[end] === quotes[0]; extra++) end++;
      return end <= text.length ? end : void 0;
    }
    function* toml(source, placeholders) {
      const text = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.dK)(source, placeholders);
      const open = [];
      let inKey = true;
      for (let start = 0, end = 0; start < text.length; start = Math.max(end, start + 1)) {
        const character = text.charAt(start);
        const quotes = text.startsWith(character.repeat(3), start) ? character.repeat(3) : character;
        const string = STRINGS.get(quotes);
        if (string !== void 0) {
          const closed = stringEnd(text, start, quotes);
          end = closed ?? (quotes.length === 1 ? (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.kd)(text, start) : text.length);
          if (closed !== void 0) yield {
            start: start,
            end: end,
            position: inKey ? string.key : string.value
          };
        } else if (character === "#") {
          end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.kd)(text, start);
          yield {
            start: start,
            end: end,
            position: _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.nF
          };
        } else if (character === "\n" || character === "\r") inKey ||= open.length === 0; else if (character === "=" && inKey) inKey = false; else if (character === ",") inKey = open.at(-1) === "{"; else if ((character === "[" || character === "{") && !inKey) {
          open.push(character);
          inKey = character === "{";
        } else if (character === "]" || character === "}") {
          if (open.pop() !== void 0) inKey = false;
        } else if ((end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.iv)(text, inKey ? KEY_WORD : VALUE_WORDS, start)) > start) {
          const key = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.iv)(text, KEY_GOES_ON, end) > end ? BARE_KEY.key : BARE_KEY.markup;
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
  }
};
