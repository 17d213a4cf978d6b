"use strict";

exports.id = 573;

exports.ids = [ 573 ];

exports.modules = {
  2573: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      dotenv: () => dotenv
    });
    var lexing = __webpack_require__(7147);
    var positions = __webpack_require__(5242);
    var formats_parts = __webpack_require__(422);
    var escapes = __webpack_require__(9934);
    const DISPUTED = {
      "": /[^\p{L}\p{M}\p{N}_@%+=:,./-]/u,
      "'": /['\r]|\\$/,
      '"': /["$`\\\r]/
    };
    const escapeForShell = text => text.replace(/["$`\\]/g, "\\$&");
    function forShellOnly(written) {
      return {
        ...written,
        doubt: {
          kind: "readers-disagree"
        }
      };
    }
    function writeLiteral(parts, ownQuote) {
      const whole = (0, formats_parts.VH)(parts);
      const quote = [ ownQuote, "'", '"' ].find(kind => !DISPUTED[kind].test(whole));
      if (quote !== void 0) return (0, formats_parts.gs)((0, formats_parts.oh)(parts), quote);
      return forShellOnly((0, formats_parts.gs)((0, formats_parts.XX)(parts, escapeForShell, parts.own.map(escapeForShell)), '"'));
    }
    function precedesValue({inserts: inserts}, index) {
      return inserts[index]?.isVerbatim === false;
    }
    function closeVariable(text) {
      return text.replace(/(?<!\\)\$(\w+)$/, "${$1}").replace(/(?<!\\)\$$/, "\\$");
    }
    function isInsideExpansion(parts) {
      let isOpen = false;
      return parts.own.some((text, index) => {
        isOpen = text.includes("}") ? text.lastIndexOf("${") > text.lastIndexOf("}") : isOpen || text.includes("${");
        return /\$\(|(?<!\\)`/.test(text) || isOpen && precedesValue(parts, index);
      });
    }
    function writeLive(parts, ownQuote) {
      const own = parts.own.map((text, index) => precedesValue(parts, index) ? closeVariable(text) : text);
      const escaped = (0, formats_parts.XX)(parts, (0, escapes.T_)(escapeForShell), own);
      if (!(0, formats_parts.KF)(parts, DISPUTED[""])) return (0, formats_parts.gs)(escaped, ownQuote);
      if (isInsideExpansion({
        ...parts,
        own: own
      }) || ownQuote === "" && /["'\\]/.test(parts.own.join(""))) throw (0, positions.LU)("The value needs quotes, and none can be added inside $(\u2026), ${\u2026} or a mix of quotes", "Give the placeholder a variable of its own");
      const quoted = (0, formats_parts.gs)(escaped, '"');
      return (0, formats_parts.KF)(parts, DISPUTED['"']) ? forShellOnly(quoted) : quoted;
    }
    function value(ownQuote, isLive) {
      const write = parts => {
        if ((0, formats_parts.KF)(parts, /\0/)) throw (0, positions.LU)("An environment variable cannot hold a NUL character", "Remove it, or add the base64 filter");
        return isLive(parts) ? writeLive(parts, ownQuote) : writeLiteral(parts, ownQuote);
      };
      const unescape = ownQuote === '"' ? source => source.replace(/\\(["$`\\])/g, "$1") : void 0;
      return {
        role: "value",
        quotes: ownQuote.length,
        write: write,
        unescape: unescape
      };
    }
    const BARE = value("", ({own: own}) => /^["']|^~\//.test(own[0] ?? "") || own.some(text => /\$[\w{(]|`/.test(text)));
    const SINGLE = value("'", () => false);
    const DOUBLE = value('"', parts => parts.own.some((text, index) => /\$[\w{($]|`|\\[^]/.test(text) || text.endsWith("\\") && !precedesValue(parts, index)));
    const NAME = (0, positions.bs)((0, positions.GU)("value", /^(?:export\s+)?[A-Za-z_][\w.-]*$/, "A variable name holds only letters, digits and _"));
    const UP_TO_SIGN = /[^=\r\n]*/y;
    const LINE_IS_OVER = /[ \t]*(?:[\r\n#]|$)/y;
    function bareEnd(text, start, limit) {
      const comment = text.slice(start - 1, limit).search(/[ \t]#/);
      return start + text.slice(start, comment < 0 ? limit : start + comment).trimEnd().length;
    }
    function valueAt(text, start) {
      const quote = text.charAt(start);
      if (quote === '"' || quote === "'") {
        const end = (quote === '"' ? lexing.eF : lexing.I6)(text, quote, start + 1) + 1;
        LINE_IS_OVER.lastIndex = end;
        if (end <= text.length && LINE_IS_OVER.test(text)) return {
          start: start,
          end: end,
          position: quote === '"' ? DOUBLE : SINGLE
        };
      }
      return {
        start: start,
        end: bareEnd(text, start, (0, lexing.kd)(text, start)),
        position: BARE
      };
    }
    function* dotenv(source, placeholders) {
      const text = (0, lexing.dK)(source, placeholders);
      for (let end, start = (0, lexing.AN)(text, 0); start < text.length; start = (0, 
      lexing.AN)(text, end)) {
        const sign = (0, lexing.iv)(text, UP_TO_SIGN, start);
        if (text[start] === "#" || text[sign] !== "=") {
          end = (0, lexing.kd)(text, start);
          yield {
            start: start,
            end: end,
            position: text[start] === "#" ? positions.nF : NAME.markup
          };
          continue;
        }
        yield {
          start: start,
          end: start + text.slice(start, sign).trimEnd().length,
          position: NAME.key
        };
        const slot = valueAt(text, (0, lexing.yR)(text, sign + 1));
        yield slot;
        end = slot.end;
      }
    }
  }
};
