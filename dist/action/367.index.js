"use strict";

exports.id = 367;

exports.ids = [ 367 ];

exports.modules = {
  2028: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Fy: () => endsInReference,
      PK: () => readReferences,
      YD: () => Tags,
      ir: () => reference
    });
    var _lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
    var _positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5242);
    const ENTITIES = {
      "&": "&amp;",
      "<": "&lt;",
      ">": "&gt;",
      '"': "&quot;"
    };
    const MEANINGS = {
      amp: "&",
      lt: "<",
      gt: ">",
      quot: '"',
      apos: "'"
    };
    function reference(character) {
      return ENTITIES[character] ?? `&#${character.codePointAt(0)};`;
    }
    function readReferences(source) {
      return source.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(amp|lt|gt|quot|apos));/gi, (whole, code, name) => code === void 0 ? MEANINGS[name ?? ""] ?? whole : String.fromCodePoint(Number(`0${code}`)));
    }
    function endsInReference(before) {
      return /&#?\w*$/.test(before);
    }
    class Tags {
      unquotedValue;
      #double;
      #single;
      #unquoted;
      constructor(escaper, space, unquotedValue) {
        this.unquotedValue = unquotedValue;
        const attribute = (quote, quotes) => {
          const special = new RegExp(`[&<>${quote}${space}]`, "g");
          const write = content => {
            const template = quotes === 0 ? content.template.replaceAll('"', "&quot;") : content.template;
            return quote + content.render(escaper(special, content), template) + quote;
          };
          return {
            role: "value",
            quotes: quotes,
            write: write,
            unescape: readReferences
          };
        };
        this.#double = attribute('"', 1);
        this.#single = attribute("'", 1);
        this.#unquoted = attribute('"', 0);
      }
      * slots(text, from) {
        let start = from + (text[from + 1] === "/" ? 2 : 1);
        let end = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, WORD, start);
        yield {
          start: start,
          end: end,
          position: NAME.key
        };
        for (start = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, BETWEEN, end); start < text.length && text[start] !== ">"; start = (0, 
        _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, BETWEEN, end)) {
          end = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, WORD, start + 1);
          const sign = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, end);
          yield {
            start: start,
            end: end,
            position: text[sign] === "=" ? NAME.key : NAME.markup
          };
          if (text[sign] !== "=") continue;
          start = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, sign + 1);
          const quote = text[start];
          if (quote === '"' || quote === "'") {
            end = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.I6)(text, quote, start + 1) + 1;
            if (end <= text.length) yield {
              start: start,
              end: end,
              position: quote === '"' ? this.#double : this.#single
            };
          } else {
            end = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, this.unquotedValue, start);
            yield {
              start: start,
              end: end,
              position: this.#unquoted
            };
          }
        }
        return start + 1;
      }
    }
    const WORD = /[^\s/>=]*/y;
    const BETWEEN = /[\s/]*/y;
    const NAME = (0, _positions_js__WEBPACK_IMPORTED_MODULE_0__.bs)((0, _positions_js__WEBPACK_IMPORTED_MODULE_0__.GU)("value", /^[\p{L}_:@][\p{L}\p{M}\p{N}_:.-]*$/u, "The name of an element or attribute holds only letters, digits and _ : . -"));
  },
  7748: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      xml: () => xml
    });
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9934);
    var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7147);
    var _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2028);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
    const NORMALISED = /[\r\x7F-\x9F\u2028]/g;
    const NORMALISED_OR_WIDE = /[^\0-\f\x0E-~\p{Cs}]/gu;
    function checked(text) {
      if (!/[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF]/.test(text)) return text;
      throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.LU)("XML cannot hold a NUL or most other control characters", "Remove them, or add the base64 filter");
    }
    const escaper = (special, content) => (text, before) => {
      if ((0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__.Fy)(before)) throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.LU)("It stands inside an &\u2026; reference", "Write &amp; for the &, or add the raw filter");
      return checked(text).replace(special, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__.ir).replace(content.ascii ? NORMALISED_OR_WIDE : NORMALISED, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__.ir);
    };
    function writeText(content) {
      const escape = escaper(/[&<>]/g, content);
      return content.render((text, before, after) => (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__.Zk)("]]>", "<![CDATA[]]>", escape(text, before, after), before, after));
    }
    function writeCdata(content) {
      const escape = (text, before, after) => (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__.Zk)("]]>", "]]><![CDATA[", checked(text), before, after).replace(content.ascii ? NORMALISED_OR_WIDE : NORMALISED, character => `]]>${(0, 
      _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__.ir)(character)}<![CDATA[`);
      return content.render(escape);
    }
    function writeDeclaration(content) {
      return content.render((text, before, after) => {
        if (!/["'<>&%[\]\r]/.test(checked(text)) && !`${before.slice(-1)}${text}${after.charAt(0)}`.includes("?>")) return text;
        throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.LU)("A declaration or processing instruction has no escapes for quotes and markup", "Correct the value");
      });
    }
    const TEXT = {
      role: "value",
      write: writeText,
      unescape: _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__.PK
    };
    const CDATA = {
      role: "value",
      write: writeCdata
    };
    const DECLARATION = {
      role: "value",
      write: writeDeclaration
    };
    const COMMENT = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.Im)("--");
    const TAGS = new _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__.YD(escaper, "\\t\\n", /(?:[^\s/>]|\/(?!>)){0,4096}/y);
    function declarationEnd(text, from) {
      for (let at = from; ;) {
        at = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.iv)(text, /[^"'>[]*/y, at);
        const quote = text[at];
        if (quote !== '"' && quote !== "'") return at + 1;
        at = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.N1)(text, quote, at + 1);
      }
    }
    function* xml(source, placeholders) {
      const text = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.dK)(source, placeholders);
      for (let end, start = 0; start < text.length; start = end) if (text[start] !== "<") {
        end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.I6)(text, "<", start);
        yield {
          start: start,
          end: end,
          position: TEXT
        };
      } else if (text.startsWith("\x3c!--", start)) {
        end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.N1)(text, "--\x3e", start + 4);
        yield {
          start: start,
          end: end,
          position: COMMENT
        };
      } else if (text.startsWith("<![CDATA[", start)) {
        const close = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.I6)(text, "]]>", start);
        yield {
          start: start + "<![CDATA[".length,
          end: close,
          position: CDATA
        };
        end = close + 3;
      } else if (text[start + 1] === "?" || text[start + 1] === "!") {
        end = text[start + 1] === "?" ? (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.N1)(text, "?>", start) : Math.min(declarationEnd(text, start), text.length);
        yield {
          start: start,
          end: end,
          position: DECLARATION
        };
      } else end = yield* TAGS.slots(text, start);
    }
  }
};
