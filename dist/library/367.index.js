"use strict";

exports.id = 367;

exports.ids = [ 367 ];

exports.modules = {
  2028: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Fy: () => endsInReference,
      PK: () => readReferences,
      ir: () => reference,
      lc: () => slotsOfTag,
      mY: () => scanTag,
      o_: () => NAME,
      zv: () => attributePositions
    });
    var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
    var _lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
    var _positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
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
    function attributePositions(escaper, space) {
      const attribute = ownQuote => {
        const quote = ownQuote || '"';
        const special = new RegExp(`[&<>${quote}${space}]`, "g");
        const write = parts => {
          const own = ownQuote === "" ? parts.own.map(text => text.replaceAll('"', "&quot;")) : parts.own;
          return (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, escaper(special, parts.asciiOnly), own), quote);
        };
        return {
          role: "value",
          quotes: ownQuote.length,
          write: write,
          unescape: readReferences
        };
      };
      return {
        '"': attribute('"'),
        "'": attribute("'"),
        "": attribute("")
      };
    }
    function scanTag(text, start, unquotedValue) {
      const nameStart = start + (text[start + 1] === "/" ? 2 : 1);
      const name = {
        start: nameStart,
        end: (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, WORD, nameStart)
      };
      const attributes = [];
      let at = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, BETWEEN, name.end);
      while (at < text.length && text[at] !== ">") {
        const attribute = scanAttribute(text, at, unquotedValue);
        attributes.push(attribute);
        const end = attribute.value?.end ?? (attribute.hasSign ? text.length : attribute.name.end);
        at = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, BETWEEN, end);
      }
      return {
        type: "tag",
        start: start,
        end: at + 1,
        name: name,
        attributes: attributes
      };
    }
    function scanAttribute(text, from, unquotedValue) {
      const name = {
        start: from,
        end: (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, WORD, from + 1)
      };
      const sign = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, name.end);
      if (text[sign] !== "=") return {
        name: name,
        hasSign: false
      };
      const start = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, sign + 1);
      const first = text[start];
      const quote = first === '"' || first === "'" ? first : "";
      const end = quote === "" ? (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, unquotedValue, start) : (0, 
      _lexing_js__WEBPACK_IMPORTED_MODULE_1__.I6)(text, quote, start + 1) + 1;
      return {
        name: name,
        hasSign: true,
        value: end <= text.length ? {
          start: start,
          end: end,
          quote: quote
        } : void 0
      };
    }
    function* slotsOfTag({name: name, attributes: attributes}, positions) {
      yield {
        start: name.start,
        end: name.end,
        position: NAME.key
      };
      for (const {name: name, hasSign: hasSign, value: value} of attributes) {
        yield {
          start: name.start,
          end: name.end,
          position: hasSign ? NAME.key : NAME.markup
        };
        if (value !== void 0) yield {
          start: value.start,
          end: value.end,
          position: positions[value.quote]
        };
      }
    }
    const WORD = /[^\s/>=]*/y;
    const BETWEEN = /[\s/]*/y;
    const NAME = (0, _positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)((0, _positions_js__WEBPACK_IMPORTED_MODULE_2__.GU)("value", /^[\p{L}_:@][\p{L}\p{M}\p{N}_:.-]*$/u, "The name of an element or attribute holds only letters, digits and _ : . -"));
  },
  9298: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      G: () => secondReader,
      r: () => wrapping
    });
    var _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4600);
    var _values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5507);
    var _parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(422);
    function wrapping(wrap) {
      const wrapped = new WeakMap;
      return position => {
        const result = wrapped.get(position) ?? {
          ...position,
          write: wrap(position.write, position),
          isReadTwice: true,
          pastesUnless: void 0
        };
        wrapped.set(position, result);
        return result;
      };
    }
    function escapingFirst(escape, write) {
      const escapeLeaf = leaf => typeof leaf === "string" ? escape(leaf, "", "") : leaf;
      return parts => {
        const {forms: forms} = (0, _parts_js__WEBPACK_IMPORTED_MODULE_2__.XX)(parts, escape);
        const inserts = parts.inserts.map((insert, index) => {
          const value = typeof insert.value === "string" ? forms[index] ?? "" : (0, _values_value_js__WEBPACK_IMPORTED_MODULE_1__.Lh)(insert.value, escapeLeaf);
          const unquoted = insert.unquoted === void 0 ? void 0 : (0, _values_value_js__WEBPACK_IMPORTED_MODULE_1__.Lh)(insert.unquoted, escapeLeaf);
          return {
            ...insert,
            value: value,
            text: (0, _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__.b6)(value),
            unquoted: unquoted
          };
        });
        const written = write({
          ...parts,
          inserts: inserts
        });
        const {leafForm: leafForm} = written;
        return leafForm === void 0 ? written : {
          ...written,
          leafForm: leaf => leafForm(escape(leaf, "", ""))
        };
      };
    }
    function doubting(program, escape, write) {
      return parts => {
        const isMisread = (0, _parts_js__WEBPACK_IMPORTED_MODULE_2__.XX)(parts, escape).forms.some((form, index) => form !== parts.inserts[index]?.text);
        return isMisread ? {
          ...write(parts),
          doubt: {
            kind: "not-escaped",
            culprit: program
          }
        } : write(parts);
      };
    }
    function secondReader(program, escape) {
      const escaped = wrapping(write => escapingFirst(escape, write));
      const doubted = wrapping(write => doubting(program, escape, write));
      return (position, escapes) => (escapes ? escaped : doubted)(position);
    }
  },
  4565: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      s: () => opensStrings,
      w: () => inAndroidString
    });
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9934);
    var _syntax_second_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9298);
    const SPACE = "\\u0020";
    const escape = (text, before, after) => {
      const escaped = text.replace(/[\0-\x1F"\\]/g, character => character === "\r" ? "\\u000d" : (0, 
      _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__._M)(character)).replaceAll("'", "\\'").replace(/(?<= ) /g, SPACE).replace(/^[@?]/, before.trim() === "" ? "\\$&" : "$&");
      return escaped.replace(/^ /, /\S$/.test(before) ? " " : SPACE).replace(/ $/, /^\S/.test(after) ? " " : SPACE);
    };
    const forAndroid = (0, _syntax_second_reader_js__WEBPACK_IMPORTED_MODULE_1__.G)("Android", (0, 
    _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__.T_)(escape));
    function opensStrings(tag) {
      return /^<(?:(?:string|string-array|plurals)[\s>]|item\s[^>]*type=["']string["'])/.test(tag);
    }
    function inAndroidString(position, {strict: strict, isFormatNamed: isFormatNamed}) {
      return forAndroid(position, strict || isFormatNamed);
    }
  },
  3498: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      $: () => XML_POSITIONS,
      i: () => ATTRIBUTES
    });
    var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
    var _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2028);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5242);
    const NORMALISED = /[\r\x7F-\x9F\u2028]/g;
    const NORMALISED_OR_WIDE = /[^\0-\f\x0E-~\p{Cs}]/gu;
    function checked(text) {
      if (!/[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF]/.test(text)) return text;
      throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.LU)("XML cannot hold a NUL or most other control characters", "Remove them, or add the base64 filter");
    }
    const escaper = (special, asciiOnly) => (text, before) => {
      if ((0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.Fy)(before)) throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.LU)("It stands inside an &\u2026; reference", "Write &amp; for the &, or add the raw filter");
      return checked(text).replace(special, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.ir).replace(asciiOnly ? NORMALISED_OR_WIDE : NORMALISED, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.ir);
    };
    const writeText = parts => {
      const escape = escaper(/[&<>]/g, parts.asciiOnly);
      return (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, (text, before, after) => (0, 
      _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Zk)("]]>", "<![CDATA[]]>", escape(text, before, after), before, after));
    };
    const writeCdata = parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, (text, before, after) => (0, 
    _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Zk)("]]>", "]]><![CDATA[", checked(text), before, after).replace(parts.asciiOnly ? NORMALISED_OR_WIDE : NORMALISED, character => `]]>${(0, 
    _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.ir)(character)}<![CDATA[`));
    const checkDeclaration = (text, before, after) => {
      const endsIt = `${before.slice(-1)}${text}${after.charAt(0)}`.includes("?>");
      if (!/["'<>&%[\]\r]/.test(checked(text)) && !endsIt) return text;
      throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.LU)("A declaration or processing instruction has no escapes for quotes and markup", "Correct the value");
    };
    const XML_POSITIONS = {
      text: {
        role: "value",
        misreads: /[&<]/,
        write: writeText,
        unescape: _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.PK
      },
      cdata: {
        role: "value",
        misreads: /\]\]>/,
        write: writeCdata
      },
      declaration: {
        role: "value",
        write: parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, checkDeclaration)
      },
      comment: (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.Im)("--")
    };
    const ATTRIBUTES = (0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.zv)(escaper, "\\t\\n");
  },
  7748: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      scanXml: () => scanXml,
      xml: () => xml
    });
    var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7147);
    var _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2028);
    var _android_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4565);
    var _positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3498);
    const UNQUOTED_VALUE = /(?:[^\s/>]|\/(?!>)){0,4096}/y;
    function declarationEnd(text, from) {
      for (let at = from; ;) {
        at = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.iv)(text, /[^"'>[]*/y, at);
        const quote = text[at];
        if (quote !== '"' && quote !== "'") return Math.min(at + 1, text.length);
        at = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.N1)(text, quote, at + 1);
      }
    }
    function* scanXml(text) {
      for (let end, start = 0; start < text.length; start = end) if (text[start] !== "<") {
        end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.I6)(text, "<", start);
        yield {
          type: "text",
          start: start,
          end: end
        };
      } else if (text.startsWith("\x3c!--", start)) {
        end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.N1)(text, "--\x3e", start + 4);
        yield {
          type: "comment",
          start: start,
          end: end
        };
      } else if (text.startsWith("<![CDATA[", start)) {
        const close = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.I6)(text, "]]>", start);
        yield {
          type: "cdata",
          start: start + "<![CDATA[".length,
          end: close
        };
        end = close + "]]>".length;
      } else if (text[start + 1] === "?" || text[start + 1] === "!") {
        end = text[start + 1] === "?" ? (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.N1)(text, "?>", start) : declarationEnd(text, start);
        yield {
          type: "declaration",
          start: start,
          end: end
        };
      } else {
        const tag = (0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__.mY)(text, start, UNQUOTED_VALUE);
        yield tag;
        end = tag.end;
      }
    }
    function stringTracker(text) {
      let depth = 0;
      let isString = false;
      return ({start: start, end: end}) => {
        if (text[start + 1] === "/") depth--; else if (text[end - 2] !== "/" && ++depth === 2) isString = (0, 
        _android_js__WEBPACK_IMPORTED_MODULE_2__.s)(text.slice(start, end));
        return isString && depth >= 2;
      };
    }
    function* xml(source, placeholders, file) {
      const text = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.dK)(source, placeholders);
      const isStringAfter = file.format === "android" ? stringTracker(text) : void 0;
      let isInString = false;
      for (const token of scanXml(text)) if (token.type === "tag") {
        isInString = isStringAfter?.(token) === true;
        yield* (0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__.lc)(token, _positions_js__WEBPACK_IMPORTED_MODULE_3__.i);
      } else {
        const position = _positions_js__WEBPACK_IMPORTED_MODULE_3__.$[token.type];
        const isText = isInString && (token.type === "text" || token.type === "cdata");
        yield {
          start: token.start,
          end: token.end,
          position: isText ? (0, _android_js__WEBPACK_IMPORTED_MODULE_2__.w)(position, file) : position
        };
      }
    }
  }
};
