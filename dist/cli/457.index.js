"use strict";

exports.id = 457;

exports.ids = [ 457 ];

exports.modules = {
  4457: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      dotenv: () => dotenv
    });
    var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
    var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7147);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
    const AGREED = {
      "": text => !/[^\p{L}\p{M}\p{N}_@%+=:,./-]/u.test(text),
      "'": text => !/['\r]|\\$/.test(text),
      '"': text => !/["$`\\\r]/.test(text)
    };
    const DISAGREEMENT = "No quoting of this value reads the same in a shell, Compose and dotenv, so it is written for a shell. " + "For another reader, add the base64 filter and decode it there.";
    const escapeForShell = text => text.replace(/["$`\\]/g, "\\$&");
    function writeLiteral(content, own) {
      const whole = content.render(void 0, void 0, "x");
      const quote = [ own, "'", '"' ].find(kind => AGREED[kind](whole));
      if (quote !== void 0) return quote + content.render() + quote;
      content.warning = DISAGREEMENT;
      return `"${content.render(escapeForShell, escapeForShell(content.template))}"`;
    }
    function writeLive(content, own) {
      const template = content.template.replace(new RegExp(`(?<!\\\\)\\$(\\w+)(?=${_parts_js__WEBPACK_IMPORTED_MODULE_0__.Qg})`, "g"), "${$1}").replace(new RegExp(`(?<!\\\\)\\$(?=${_parts_js__WEBPACK_IMPORTED_MODULE_0__.Qg})`, "g"), "\\$");
      const {texts: texts} = content;
      if (texts.every(AGREED[""])) return own + content.render((0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.T_)(text => text), template) + own;
      const nested = /\$\(|(?<!\\)`/.test(template) || template.split("${").slice(1).some(rest => rest.split("}", 1)[0]?.includes(_parts_js__WEBPACK_IMPORTED_MODULE_0__.Qg));
      if (nested || own === "" && /["'\\]/.test(content.template)) throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.LU)("The value needs quotes, and none can be added inside $(\u2026), ${\u2026} or a mix of quotes", "Give the placeholder a variable of its own");
      if (!texts.every(AGREED['"'])) content.warning = DISAGREEMENT;
      return `"${content.render((0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.T_)(escapeForShell), template)}"`;
    }
    function value(own, live) {
      const write = content => {
        if (content.texts.some(text => text.includes("\0"))) throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.LU)("An environment variable cannot hold a NUL character", "Remove it, or add the base64 filter");
        return live?.test(content.template) ? writeLive(content, own) : writeLiteral(content, own);
      };
      const unescape = own === '"' ? source => source.replace(/\\(["$`\\])/g, "$1") : void 0;
      return {
        role: "value",
        quotes: own.length,
        write: write,
        unescape: unescape
      };
    }
    const BARE = value("", /\$[\w{(]|`|^["']|^~\//);
    const SINGLE = value("'");
    const DOUBLE = value('"', new RegExp(`\\$[\\w{($]|\`|\\\\(?!${_parts_js__WEBPACK_IMPORTED_MODULE_0__.Qg})`));
    const NAME = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)((0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.GU)("value", /^(?:export\s+)?[A-Za-z_][\w.-]*$/, "A variable name holds only letters, digits and _"));
    const GAP = /[ \t]*/y;
    const UP_TO_SIGN = /[^=\r\n]*/y;
    const LINE_IS_OVER = /[ \t]*(?:[\r\n#]|$)/y;
    function bareEnd(text, start, limit) {
      const comment = text.slice(start - 1, limit).search(/[ \t]#/);
      return start + text.slice(start, comment < 0 ? limit : start + comment).trimEnd().length;
    }
    function valueAt(text, start) {
      const quote = text.charAt(start);
      if (quote === '"' || quote === "'") {
        const end = (quote === '"' ? _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.eF : _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.I6)(text, quote, start + 1) + 1;
        LINE_IS_OVER.lastIndex = end;
        if (end <= text.length && LINE_IS_OVER.test(text)) return {
          start: start,
          end: end,
          position: quote === '"' ? DOUBLE : SINGLE
        };
      }
      return {
        start: start,
        end: bareEnd(text, start, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.kd)(text, start)),
        position: BARE
      };
    }
    function* dotenv(source, placeholders) {
      const text = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.dK)(source, placeholders);
      for (let end, start = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.AN)(text, 0); start < text.length; start = (0, 
      _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.AN)(text, end)) {
        const sign = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.iv)(text, UP_TO_SIGN, start);
        if (text[start] === "#" || text[sign] !== "=") {
          end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.kd)(text, start);
          yield {
            start: start,
            end: end,
            position: text[start] === "#" ? _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.nF : NAME.markup
          };
          continue;
        }
        yield {
          start: start,
          end: start + text.slice(start, sign).trimEnd().length,
          position: NAME.key
        };
        const slot = valueAt(text, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__.iv)(text, GAP, sign + 1));
        yield slot;
        end = slot.end;
      }
    }
  }
};
