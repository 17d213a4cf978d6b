"use strict";

exports.id = 409;

exports.ids = [ 409 ];

exports.modules = {
  8494: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      _: () => maskForeignTags,
      y: () => hideForeignTags
    });
    var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
    const QUOTED = /"(?:[^"\\\n]|\\.){0,1000}"|'[^'\n]{0,1000}'|`[^`\n]{0,1000}`/.source;
    const TAG = new RegExp([ /\{\{-? ?\/\*(?:(?!\{\{-? ?\/\*)[^]){0,10000}?\*\/ ?-?\}\}/.source, `\\{\\{-(?:${QUOTED}|[^"'\`{}]){1,1000}\\}\\}`, `\\{\\{(?:${QUOTED}|[^"'\`{}\\n]){1,1000}\\}\\}` ].join("|"), "g");
    function maskForeignTags(text, filler = "x", placeholders = []) {
      let index = 0;
      return text.replace(TAG, (tag, at) => {
        while ((placeholders[index]?.start ?? 1 / 0) < at) index++;
        const holdsOne = (placeholders[index]?.start ?? 1 / 0) < at + tag.length || _parts_js__WEBPACK_IMPORTED_MODULE_0__.M$.test(tag);
        return holdsOne ? tag : filler.repeat(tag.length);
      });
    }
    function hideForeignTags(text, placeholders) {
      if (!text.includes("{{")) return text;
      return maskForeignTags(text, "\0", placeholders).replace(/^[ \t]*\0[ \t\0]*$/gm, line => " ".repeat(line.length)).replaceAll("\0", "x");
    }
  },
  409: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      compose: () => compose,
      yaml: () => yaml
    });
    var positions = __webpack_require__(5242);
    var write_scalar = __webpack_require__(8529);
    function dialect(asValue) {
      const roles = (string, value = string) => ({
        ...(0, positions.bs)(string),
        value: asValue(value)
      });
      const plains = inFlow => ({
        typed: roles((0, write_scalar.pj)(inFlow, false), (0, write_scalar.pj)(inFlow, true)),
        string: roles((0, write_scalar.pj)(inFlow, false))
      });
      return {
        asValue: asValue,
        double: roles(write_scalar.TD),
        single: roles(write_scalar.Ie),
        inBlock: plains(false),
        inFlow: plains(true)
      };
    }
    function doublingDollars(position) {
      return {
        ...position,
        write: content => {
          content.prepare(text => text.replaceAll("$", "$$$$"));
          return position.write(content);
        }
      };
    }
    const STANDARD = dialect(position => position);
    const COMPOSE = dialect(doublingDollars);
    var lexing = __webpack_require__(7147);
    const KEY = /\w[\w./-]*:/.source;
    const PLAIN = /[\w$/](?:[^\s:]|:(?=\S)| {1,9}(?=[^\s#])){0,999}/.source;
    const QUOTED = /"[^"\\\r\n]*"|'[^'\r\n]*'/.source;
    const FLOW_INSIDE = /(?:[\w./ ,-]|: |(?<=[[{]|[[{,:] |,)"[^"\\\r\n]*"(?= ?[,\]}])){0,999}/.source;
    const VALUE = `${PLAIN}|${QUOTED}|\\[${FLOW_INSIDE}\\]|\\{${FLOW_INSIDE}\\}`;
    const LINE_END = /(?: +#[^\r\n]*| *)(?:\r?\n|(?![^]))/.source;
    const ENTRY = new RegExp(`( *(?:- ${KEY}|${KEY}|-))(?:( +)(${VALUE}))?${LINE_END}`, "y");
    const OTHER_LINE = new RegExp(`^(?!${ENTRY.source}|(?:#[^\\r\\n]*|---)?${LINE_END})`, "m");
    const VALUE_TO_NEXT_LINE = / +[^\s#][^\n]*(?=\n)\s*(?<=\n)/.source;
    const CONTINUED = new RegExp(`^( *)(?:(?:${KEY}|-(?! ${KEY}\\s))${VALUE_TO_NEXT_LINE}\\1|- ${KEY}${VALUE_TO_NEXT_LINE}\\1  ) +[^\\s#]`, "m");
    function simpleSlots(source, placeholders, dialect) {
      const text = (0, lexing.dK)(source, placeholders);
      if (text.includes("{{") || OTHER_LINE.test(text) || CONTINUED.test(text)) return;
      const slots = [];
      let end = 0;
      for (const placeholder of placeholders) {
        if (placeholder.end <= end) continue;
        const lineStart = ENTRY.lastIndex = text.lastIndexOf("\n", placeholder.start) + 1;
        const [, lead = "", gap = "", value = ""] = ENTRY.exec(text) ?? [];
        const start = lineStart + lead.length + gap.length;
        end = start + value.length;
        if (placeholder.start < start || placeholder.end > end || value[0] === "[" || value[0] === "{") return;
        const roles = value[0] === '"' ? dialect.double : value[0] === "'" ? dialect.single : dialect.inBlock.typed;
        slots.push({
          start: start,
          end: end,
          position: roles.value
        });
      }
      return slots;
    }
    function format(dialect) {
      return async (text, placeholders) => simpleSlots(text, placeholders, dialect) ?? (await Promise.all([ __webpack_require__.e(815), __webpack_require__.e(870) ]).then(__webpack_require__.bind(__webpack_require__, 5870))).lexedSlots(text, placeholders, dialect);
    }
    const yaml = format(STANDARD);
    const compose = format(COMPOSE);
  },
  8529: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      TD: () => DOUBLE_QUOTED,
      Ie: () => SINGLE_QUOTED,
      bX: () => UNPRINTABLE,
      pj: () => plain,
      R6: () => writeDoubleQuoted
    });
    var escapes = __webpack_require__(9934);
    var foreign_tags = __webpack_require__(8494);
    const SYNTAX = /^(?:$|[ ?:,[\]{}#&*!|>'"%@`]|(?:-|---|\.\.\.)(?: |$))|[: ]$|: | #|\t/;
    const FLOW_SYNTAX = /[,?[\]{}]/;
    function isPlain(text, inFlow) {
      return !SYNTAX.test(text) && !(inFlow && FLOW_SYNTAX.test(text));
    }
    const WORD = /^(?:~|null|true|false|y|n|yes|no|on|off|=|<<)$/i;
    const NUMBER = /^[-+]?(?:0[box][\da-f_]+|[\d_]*(?:\.[\d_]*)?(?:e[-+]?\d+)?|\d[\d_]*:[\d:]*\d(?:\.[\d_]*)?|\.inf|\.nan)$/i;
    const BASE_60 = /^[^:]*(?::[0-5]?\d)*(?:\.|$)/;
    const TIMESTAMP = /^\d{4}-\d\d?-\d\d?(?:$|[Tt ]+\d\d?:\d\d?:\d)/;
    function readsAsString(text) {
      return !WORD.test(text) && !(NUMBER.test(text) && BASE_60.test(text)) && !TIMESTAMP.test(text);
    }
    const UNPRINTABLE = /[\0-\x08\v-\x1F\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/;
    const ESCAPED = new RegExp(`["\\\\\\n\\t]|${UNPRINTABLE.source}`, "g");
    function write_scalar_escape(text, ascii = false) {
      const escaped = text.replace(ESCAPED, escapes._M);
      return ascii ? (0, escapes.Wy)(escaped) : escaped;
    }
    function writeDoubleQuoted(content, literal) {
      return `"${content.render(text => write_scalar_escape(text, content.ascii), write_scalar_escape(literal))}"`;
    }
    function writeSingleQuoted(content, template) {
      return `'${content.render(text => text.replaceAll("'", "''"), template)}'`;
    }
    function fitsSingleQuotes(content) {
      return !content.ascii && !content.texts.some(text => text.includes("\n") || UNPRINTABLE.test(text));
    }
    function fold(space, lineFeed) {
      const breaks = space.split(/\r\n?|\n/).length - 1;
      return breaks === 0 ? space : breaks === 1 ? " " : lineFeed.repeat(breaks - 1);
    }
    function unfold(source) {
      return source.replace(/[ \t\r\n]+/g, space => fold(space, "\n"));
    }
    function unfoldEscaped(source) {
      return source.replace(/\\[\r\n][ \t\r\n]*|\\.|[ \t\r\n]+/g, part => {
        if (!part.startsWith("\\")) return fold(part, "\\n");
        return /^\\[\r\n]/.test(part) ? fold(part.slice(1), "\\n").trim() : part;
      });
    }
    function survivesFolding(content) {
      return !/[\r\n]/.test(content.template) || !content.texts.some(text => /^$|^[ \t.-]|[ \t]$/.test(text));
    }
    const DOUBLE_QUOTED = {
      role: "value",
      quotes: 1,
      unescape: escapes.Nz,
      write: content => {
        const template = survivesFolding(content) ? content.template : unfoldEscaped(content.template);
        return `"${content.render((0, escapes.T_)(text => write_scalar_escape(text, content.ascii)), template)}"`;
      }
    };
    const readSingleQuoted = source => unfold(source).replaceAll("''", "'");
    const SINGLE_QUOTED = {
      role: "value",
      quotes: 1,
      unescape: readSingleQuoted,
      write: content => fitsSingleQuotes(content) && survivesFolding(content) ? writeSingleQuoted(content, content.template) : writeDoubleQuoted(content, readSingleQuoted(content.template))
    };
    function notationOf({ascii: ascii}) {
      return {
        string: text => `"${write_scalar_escape(text, ascii)}"`,
        number: spelling => spelling.replace(/^(-?\d+)(?=e)/i, "$1.0").replace(/e(?=\d)/i, "$&+"),
        colon: ": ",
        comma: ", "
      };
    }
    function writePlainString(content, inFlow) {
      const literal = unfold(content.template);
      const whole = content.render(void 0, (0, foreign_tags._)(literal).replaceAll("\n", " "), "x");
      const fits = fitsSingleQuotes(content);
      if (fits && survivesFolding(content) && isPlain(whole, inFlow) && readsAsString(whole)) return content.render();
      const keepsSource = fits && /["\\]|\{\{/.test(literal) && !literal.includes("\n");
      return keepsSource ? writeSingleQuoted(content, literal.replaceAll("'", "''")) : writeDoubleQuoted(content, literal);
    }
    function plain(inFlow, typed) {
      const write = content => {
        const {bare: bare, template: template} = content;
        if (typed && bare !== void 0 && typeof bare !== "string") return content.typed(bare, notationOf(content));
        const isOwnSyntax = typed && content.isDefault && (/^(?:["'[{]|[*!][\w!-])/.test(template) || isPlain(template, inFlow));
        return isOwnSyntax ? template : writePlainString(content, inFlow);
      };
      return {
        role: "value",
        write: write
      };
    }
  }
};
