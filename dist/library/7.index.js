"use strict";

exports.id = 7;

exports.ids = [ 7, 858 ];

exports.modules = {
  1007: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      html: () => html
    });
    var _values_span_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3016);
    var _parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(422);
    var _script_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4858);
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9934);
    var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7147);
    var _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2028);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5242);
    const WIDE = /[^\0-\x9F\p{Cs}]/gu;
    function checked(text) {
      if (!text.includes("\0")) return text;
      throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_6__.LU)("HTML cannot hold a NUL character", "Remove it, or add the base64 filter");
    }
    const escaper = (special, asciiOnly) => (text, before) => {
      let escaped = checked(text).replace(special, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__.ir);
      if ((0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__.Fy)(before) || /<\/?\w*$/.test(before)) escaped = escaped.replace(/^[\w#;/]/, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__.ir);
      return asciiOnly ? escaped.replace(WIDE, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__.ir) : escaped;
    };
    const writeText = parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.XX)(parts, escaper(/[&<>\r]/g, parts.asciiOnly));
    const writePreformatted = parts => {
      const written = writeText(parts);
      const gainsLineBreak = /^\r?\n/.test((0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.oR)(written)) && !/^\r?\n/.test(parts.own[0] ?? "");
      return gainsLineBreak ? (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.gs)(written, "\n", "") : written;
    };
    const TEXT = {
      role: "value",
      write: writeText,
      unescape: _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__.PK
    };
    const PREFORMATTED = {
      ...TEXT,
      write: writePreformatted
    };
    const STYLE = {
      role: "value",
      write: parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.XX)(parts, (text, before, after) => (0, 
      _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_3__.Zk)("</", "\\", checked(text), before, after))
    };
    const COMMENT = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_6__.Im)("--", "->", "-!>", "</");
    const DECLARATION = {
      role: "value",
      write: writeText
    };
    const ATTRIBUTES = (0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__.zv)(escaper, "\\r");
    const UNQUOTED_VALUE = /[^\s>]*/y;
    function isCode(openingTag) {
      const type = /\stype\s*=\s*["']?([^\s"'>]*)/i.exec(openingTag)?.[1] ?? "";
      return !/template|html|handlebars|mustache|tmpl/i.test(type);
    }
    function* scriptSlots(source, {start: start, end: end}, inside) {
      const moved = inside.map(span => ({
        start: span.start - start,
        end: span.end - start
      }));
      for (const slot of (0, _script_index_js__WEBPACK_IMPORTED_MODULE_2__.scriptElement)(source.slice(start, end), moved)) yield {
        start: slot.start + start,
        end: slot.end + start,
        position: slot.position
      };
    }
    function* html(source, placeholders) {
      const text = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__.dK)(source, placeholders);
      const cursor = new _values_span_js__WEBPACK_IMPORTED_MODULE_0__.Hq(placeholders);
      let element = "";
      for (let end, start = 0; start < text.length; start = end) {
        const isText = element === "title" || element === "textarea";
        const isRaw = isText || element === "script" || element === "style";
        end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__.$P)(text, isRaw ? new RegExp(`</${element}[\\s/>]`, "gi") : /<[a-z/!?]/gi, start);
        if (element === "script") {
          const inside = cursor.within({
            start: start,
            end: end
          });
          if (inside.length > 0) yield* scriptSlots(source, {
            start: start,
            end: end
          }, inside);
        } else yield {
          start: start,
          end: end,
          position: element === "style" ? STYLE : /^(?:pre|textarea)$/.test(element) ? PREFORMATTED : TEXT
        };
        start = end;
        element = "";
        if (text.startsWith("\x3c!--", start)) {
          end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__.N1)(text, ">", (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__.$P)(text, /--!?>/g, start + 2));
          yield {
            start: start,
            end: end,
            position: COMMENT
          };
        } else if (text[start + 1] === "!" || text[start + 1] === "?") {
          end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__.N1)(text, ">", start);
          yield {
            start: start,
            end: end,
            position: DECLARATION
          };
        } else if (start < text.length) {
          const scanned = (0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__.mY)(text, start, UNQUOTED_VALUE);
          yield* (0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_5__.lc)(scanned, ATTRIBUTES);
          end = scanned.end;
          const tag = text.slice(start, end);
          element = /^<([a-z]+)[\s>]/i.exec(tag)?.[1]?.toLowerCase() ?? "";
          if (element === "script" && !isCode(tag)) element = "";
        }
      }
    }
  },
  4858: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      script: () => script,
      scriptElement: () => scriptElement
    });
    var span = __webpack_require__(3016);
    var lexing = __webpack_require__(7147);
    var syntax_positions = __webpack_require__(5242);
    var parse_json = __webpack_require__(1704);
    var formats_parts = __webpack_require__(422);
    var escapes = __webpack_require__(9934);
    var markup = __webpack_require__(2028);
    const IDENTIFIER = /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u;
    const IDENTIFIER_RULE = "A name in code holds only letters, digits, _ and $";
    function positionsOf(inHtml) {
      const unsafe = inHtml ? /[<\u2028\u2029]/g : /[\u2028\u2029]/g;
      const escape = (text, asciiOnly) => (0, escapes.GO)(text, asciiOnly).replace(unsafe, escapes._M);
      const inString = escapeText => (0, escapes.T_)((text, before, after) => {
        const escaped = escapeText(text, before, after);
        return inHtml && /<[/!]?[a-z-]*$/i.test(before) ? escaped.replace(/^[a-z/!-]/i, escapes._M) : escaped;
      });
      const escapeFor = (quote, text, asciiOnly) => quote === '"' ? escape(text, asciiOnly) : escape(text, asciiOnly).replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`);
      const quoted = quote => {
        const write = parts => (0, formats_parts.gs)((0, formats_parts.XX)(parts, inString(text => escapeFor(quote, text, parts.asciiOnly))), quote);
        const roles = (0, syntax_positions.bs)({
          role: "value",
          quotes: 1,
          write: write,
          unescape: escapes.Nz
        });
        return {
          ...roles,
          key: {
            ...roles.key,
            write: parts => asOwnKey(write(parts))
          }
        };
      };
      const writeTemplate = parts => (0, formats_parts.XX)(parts, inString((text, before, after) => (0, 
      escapes.Zk)("${", "\\", escapeFor("`", text, parts.asciiOnly).replace(/\$$/, "\\$"), before, after)));
      const writeRegex = parts => {
        const literal = text => text.replace(parts.asciiOnly ? /[^\w ]/g : /[^\w \xA0-\u2027\u202A-\uFFFF]/g, character => /[$()*+./?[\]^{|}]/.test(character) ? `\\${character}` : /[":;=@#%&'~]/.test(character) ? character : (0, 
        escapes._M)(character));
        const written = (0, formats_parts.XX)(parts, inString(literal));
        return /^(?:\*|$)/.test((0, formats_parts.VH)(parts, written)) ? (0, formats_parts.gs)(written, "(?:)", "") : written;
      };
      const literals = {
        escape: escape,
        isLiteral: source => /^(?:["'`[{]|undefined$)/.test(source) || (0, parse_json.M)(source) !== void 0
      };
      const fragment = (0, syntax_positions.GU)("value", IDENTIFIER, IDENTIFIER_RULE);
      const code = needsParentheses => ({
        role: "value",
        write: parts => {
          if (!parts.isDefault && parts.own[0] !== "") return fragment.write(parts);
          const key = name => (0, formats_parts.oR)(asOwnKey({
            own: [ `"${escape(name, parts.asciiOnly)}"` ],
            forms: []
          }));
          const written = (0, syntax_positions.C)(parts, {
            ...literals,
            notation: {
              key: key
            }
          });
          return needsParentheses?.test((0, formats_parts.oR)(written)) ? (0, formats_parts.gs)(written, "(", ")") : written;
        }
      });
      const writeJsxText = parts => (0, formats_parts.XX)(parts, text => !parts.asciiOnly && /^[^\s\p{C}&<>{}](?:[^\p{C}&<>{}\u2028\u2029]*[^\s\p{C}&<>{}])?$/u.test(text) ? text : `{"${escape(text, parts.asciiOnly)}"}`);
      const writeJsxString = parts => (0, formats_parts.XX)(parts, text => text.replace(parts.asciiOnly ? /[^ -~]|[&"']/gu : /[\p{Cc}&"'\u2028\u2029]/gu, markup.ir));
      const breaks = inHtml ? [ "</", "<!" ] : [];
      return {
        double: quoted('"'),
        single: quoted("'"),
        template: {
          role: "value",
          misreads: /[`\\]|\$\{/,
          write: writeTemplate,
          unescape: escapes.Nz
        },
        regex: {
          role: "value",
          write: writeRegex
        },
        lineComment: (0, syntax_positions.Im)(...breaks),
        blockComment: (0, syntax_positions.Im)("*/", ...breaks),
        code: code(),
        operand: code(/^[{-]/),
        receiver: code(/^[{\d-]/),
        key: {
          role: "key",
          write: parts => asOwnKey((0, syntax_positions.Wv)(parts, escape))
        },
        member: (0, syntax_positions.GU)("key", IDENTIFIER, IDENTIFIER_RULE),
        jsxText: {
          role: "value",
          write: writeJsxText,
          unescape: markup.PK
        },
        jsxString: {
          role: "value",
          write: writeJsxString,
          unescape: markup.PK
        }
      };
    }
    function asOwnKey(quotedKey) {
      return (0, formats_parts.oR)(quotedKey).slice(1, -1) === "__proto__" ? (0, formats_parts.gs)(quotedKey, "[", "]") : quotedKey;
    }
    var memory = __webpack_require__(4503);
    const [LF, CR, DOUBLE_QUOTE, SINGLE_QUOTE, BACKSLASH] = [ 10, 13, 34, 39, 92 ];
    const [ORDINARY, OPENER, CLOSER, QUOTE, OTHER] = [ 0, 1, 2, 3, 4 ];
    const KINDS = new Uint8Array(128);
    for (const [kind, characters] of [ "", "({", ")}", "\"'", "`/<" ].entries()) for (const character of characters) KINDS[character.charCodeAt(0)] = kind;
    function stringClose(text, start) {
      const quote = text.charCodeAt(start) === DOUBLE_QUOTE ? DOUBLE_QUOTE : SINGLE_QUOTE;
      for (let at = start + 1; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code === quote || code === LF || code === CR) return at;
        if (code === BACKSLASH) at += text.startsWith("\r\n", at + 1) ? 2 : 1;
      }
      return text.length;
    }
    function skipPlainCode(text, from, limit, brackets) {
      for (let at = from; at < limit; at++) {
        const code = text.charCodeAt(at);
        const kind = code < KINDS.length ? KINDS[code] : ORDINARY;
        if (kind === ORDINARY) continue;
        if (kind === OTHER || kind === CLOSER && brackets.open.length === 0) return at;
        if (kind === QUOTE) {
          const close = stringClose(text, at);
          if (close >= limit) return at;
          at = close;
        } else if (kind === OPENER) (0, memory.n_)(brackets.open.push(at)); else {
          brackets.opener = brackets.open.pop();
          brackets.closer = at;
        }
      }
      return limit;
    }
    const BEFORE_OPERAND = new Set("await case default delete do else in instanceof new return throw typeof void yield".split(" "));
    const BEFORE_HEADER = new Set([ "if", "for", "while", "with" ]);
    const WORD_CHARACTER = /[\w$#\\\u00AA-\uFFFF]/;
    const SPACE = /\s/;
    class PreviousToken {
      text;
      #markedEnd=-1;
      #marked="operand";
      #commentEnd=-1;
      #beforeComment=0;
      constructor(text) {
        this.text = text;
      }
      mark(end, marked) {
        this.#markedEnd = end;
        this.#marked = marked;
      }
      passComment(start, end) {
        this.#beforeComment = this.endBefore(start);
        this.#commentEnd = end;
      }
      endBefore(offset) {
        const {text: text} = this;
        for (let at = offset; at > 0; at--) {
          if (at === this.#commentEnd) return this.#beforeComment;
          const code = text.charCodeAt(at - 1);
          if (code > 32 && (code < 160 || !SPACE.test(text.charAt(at - 1)))) return at;
        }
        return 0;
      }
      signBefore(offset) {
        const end = this.endBefore(offset);
        if (end === this.#markedEnd) return "?";
        const tail = this.text.slice(Math.max(end - 24, 0), end);
        if (/(?<![\w$.])\d+\.$/.test(tail)) return "?";
        return end === 0 ? "" : /(?:\.\.\.|=>|--|[.{,;-])$/.exec(tail)?.[0] ?? "?";
      }
      expectsOperand(offset, {opener: opener, closer: closer}) {
        const end = this.endBefore(offset);
        if (end === this.#markedEnd) return this.#marked !== "operand";
        if (end === 0 || end - 1 !== closer) return this.#precedesOperand(end);
        const before = this.endBefore(opener);
        return this.text[end - 1] === ")" ? BEFORE_HEADER.has(this.#keywordEndingAt(before)) : this.#precedesBlock(before);
      }
      #precedesOperand(end) {
        const last = this.text.charAt(end - 1);
        if (WORD_CHARACTER.test(last)) return BEFORE_OPERAND.has(this.#keywordEndingAt(end));
        if (last === ".") return this.text.endsWith("...", end);
        const isIncrement = (last === "+" || last === "-") && this.text[end - 2] === last;
        return isIncrement ? !/[\w$)\]]\s*$/.test(this.text.slice(Math.max(end - 10, 0), end - 2)) : !/["'`)\]]/.test(last);
      }
      #precedesBlock(end) {
        const last = this.text.charAt(end - 1);
        if (/^[;){}]?$/.test(last) || this.text.endsWith("=>", end)) return true;
        return this.#keywordEndingAt(end) === "else" || !this.#precedesOperand(end);
      }
      #keywordEndingAt(end) {
        const {text: text} = this;
        let start = end;
        while (start > 0 && WORD_CHARACTER.test(text.charAt(start - 1))) start--;
        return text[start - 1] === "." && text[start - 2] !== "." ? "" : text.slice(start, end);
      }
    }
    const WORD = /[$\p{ID_Continue}\u200C\u200D]*/uy;
    const scanner_WORD_CHARACTER = /[$\p{ID_Continue}\u200C\u200D]/u;
    const LINE = /.*/y;
    const TEMPLATE_TEXT = /[^`\\$]*/y;
    const REGEX_TEXT = /[^/[\]\\\r\n\u2028\u2029]*/y;
    const JSX_TEXT = /[^<{]*/y;
    const JSX_NAME = /[^\s"'<>/{}=.:]*/y;
    const TYPE_PARAMETERS = /<(?:\w+\s*(?:,|extends\s)|[A-Z]>\()/y;
    class ScriptScanner {
      text;
      hasJsx;
      #at=0;
      #mode="code";
      #brackets={
        open: [],
        opener: -1,
        closer: -1
      };
      #stack=[];
      #previous;
      #sought;
      #nextSought;
      #found;
      constructor(text, sought, hasJsx) {
        this.text = text;
        this.hasJsx = hasJsx;
        this.#previous = new PreviousToken(text);
        this.#sought = new span.Hq(sought);
        this.#nextSought = this.#sought.nextStart(0);
        if (text.startsWith("#!")) this.#comment("lineComment", (0, lexing.iv)(text, LINE, 0));
      }
      next() {
        while (this.#found === void 0 && this.#nextSought < this.text.length && this.#at < this.text.length) if (this.#mode === "code") this.#code(); else if (this.#mode === "template") this.#template(); else if (this.#mode === "children") this.#children(); else this.#tag();
        const found = this.#found;
        this.#found = void 0;
        return found;
      }
      #pass(type, start, end, next = end) {
        this.#at = next;
        if (this.#nextSought >= next) return;
        this.#nextSought = this.#sought.nextStart(next);
        if (type !== void 0) this.#found = {
          type: type,
          start: start,
          end: end,
          previous: this.#previous.signBefore(start)
        };
      }
      #enter(mode, next) {
        this.#stack.push({
          mode: this.#mode,
          brackets: this.#brackets
        });
        this.#mode = mode;
        this.#at = next;
      }
      #leave() {
        const outer = this.#stack.pop();
        this.#mode = outer?.mode ?? "code";
        this.#brackets = outer?.brackets ?? this.#brackets;
        this.#previous.mark(this.#at, "operand");
      }
      #code() {
        const {text: text} = this;
        const limit = this.#nextSought;
        const at = skipPlainCode(text, this.#at, limit, this.#brackets);
        const sign = text[at];
        if (at === limit && sign !== "{") return this.#word(at);
        this.#at = at;
        if (sign === "{") {
          this.#brackets.open.push(at);
          this.#pass("jsxObject", at, at + 1);
        } else if (sign === ")" || sign === "}") {
          this.#at++;
          if (sign === "}") this.#leave();
        } else if (sign === '"' || sign === "'") {
          const close = stringClose(text, at);
          this.#pass(text[close] === sign ? "string" : void 0, at, close + 1);
        } else if (sign === "`") this.#enter("template", at + 1); else if (sign === "/") this.#slash(); else this.#angle();
      }
      #word(sought) {
        const {text: text} = this;
        let start = sought;
        while (start > this.#at && scanner_WORD_CHARACTER.test(text.charAt(start - 1))) start--;
        start = (0, lexing.iv)(text, /\d*/y, start);
        const isPrivate = text[start - 1] === "#";
        this.#pass(isPrivate ? "member" : "word", start, Math.max((0, lexing.iv)(text, WORD, sought), sought + 1));
      }
      #template() {
        const {text: text} = this;
        const start = this.#at;
        let at = (0, lexing.iv)(text, TEMPLATE_TEXT, start);
        while (at < text.length && text[at] !== "`" && !text.startsWith("${", at)) at = (0, 
        lexing.iv)(text, TEMPLATE_TEXT, at + (text[at] === "\\" ? 2 : 1));
        this.#pass(at < text.length ? "template" : void 0, start, at, at + 1);
        if (text[at] === "$") this.#enterCode(at + 2); else this.#leave();
      }
      #enterCode(next) {
        this.#enter("code", next);
        this.#brackets = {
          open: [],
          opener: -1,
          closer: -1
        };
        this.#previous.mark(next, "operator");
      }
      #slash() {
        if (this.#anyComment()) return;
        if (this.#previous.expectsOperand(this.#at, this.#brackets)) this.#regex(); else this.#at++;
      }
      #anyComment() {
        const {text: text} = this;
        const second = text[this.#at + 1];
        if (second === "/") this.#comment("lineComment", (0, lexing.iv)(text, LINE, this.#at)); else if (second === "*") this.#comment("blockComment", (0, 
        lexing.N1)(text, "*/", this.#at + 2));
        return second === "/" || second === "*";
      }
      #comment(type, end) {
        const start = this.#at;
        this.#pass(type, start, end);
        this.#previous.passComment(start, end);
      }
      #regex() {
        const {text: text} = this;
        const start = this.#at + 1;
        let isInClass = false;
        let at = (0, lexing.iv)(text, REGEX_TEXT, start);
        for (let sign = text[at]; sign === "\\" || sign === "[" || sign === "]" || sign === "/" && isInClass; sign = text[at]) {
          if (sign === "[" || sign === "]") isInClass = sign === "[";
          at = (0, lexing.iv)(text, REGEX_TEXT, at + (sign === "\\" ? 2 : 1));
        }
        const isClosed = text[at] === "/";
        this.#pass(isClosed ? "regex" : void 0, start, at, isClosed ? (0, lexing.iv)(text, /\w*/y, at + 1) : at);
        this.#previous.mark(this.#at, "operand");
      }
      #angle() {
        const {text: text} = this;
        const at = this.#at;
        const isShift = text[at + 1] === "<";
        const opensElement = this.hasJsx && !isShift && this.#previous.expectsOperand(at, this.#brackets) && (0, 
        lexing.iv)(text, TYPE_PARAMETERS, at) === at;
        if (opensElement) this.#enter("tag", at + 1); else this.#at += isShift ? 2 : 1;
      }
      #tag() {
        const {text: text} = this;
        const start = this.#at = (0, lexing.AN)(text, this.#at);
        const sign = text.charAt(start);
        if (sign === "/" && this.#anyComment()) return;
        if (sign === ">") this.#endTag(); else if (sign === '"' || sign === "'") {
          const close = (0, lexing.I6)(text, sign, start + 1);
          this.#pass(close < text.length ? "jsxString" : void 0, start + 1, close, close + 1);
        } else if (sign === "{") {
          this.#pass("jsxObject", start, start + 1);
          this.#enterCode(start + 1);
        } else if (sign === "<") this.#enter("tag", start + 1); else {
          const isValue = text[this.#previous.endBefore(start) - 1] === "=";
          this.#pass(isValue ? "jsxObject" : "member", start, Math.max((0, lexing.iv)(text, JSX_NAME, start), start + 1));
        }
      }
      #endTag() {
        const isEmpty = this.text[this.#previous.endBefore(this.#at) - 1] === "/";
        this.#at++;
        if (this.#mode === "closing-tag" || isEmpty) this.#leave(); else this.#mode = "children";
      }
      #children() {
        const {text: text} = this;
        const end = (0, lexing.iv)(text, JSX_TEXT, this.#at);
        this.#pass("jsxText", this.#at, end);
        if (text[end] === "{") this.#enterCode(end + 1); else if (text[(0, lexing.AN)(text, end + 1)] === "/") {
          this.#mode = "closing-tag";
          this.#at = end + 1;
        } else this.#enter("tag", end + 1);
      }
    }
    const IN_FILE = positionsOf(false);
    const IN_HTML = positionsOf(true);
    const isShift = (source, {start: start}) => source.startsWith("<<", start);
    function* hiddenParts(source, placeholders) {
      for (const span of placeholders) {
        const {start: start, end: end} = span;
        if (isShift(source, span)) {
          yield {
            start: start,
            end: start + 2
          };
          yield {
            start: Math.max(start + 2, end - 2),
            end: end
          };
        } else if (!source.startsWith("={{", start - 1) || isBalanced(source.slice(start, end))) yield span;
      }
    }
    function isBalanced(code) {
      return code.replace(/[^([{]/g, "").length === code.replace(/[^)\]}]/g, "").length;
    }
    function positionOf({type: type, start: start, end: end, previous: previous}, text, positions) {
      if (type === "jsxObject") return syntax_positions.nY;
      if (type === "member") return positions.member;
      if (type !== "string" && type !== "word") return positions[type];
      const next = (0, lexing.fm)(text, end);
      const isKey = text[next] === ":" && (previous === "{" || previous === ",");
      if (type === "string") return (text[start] === '"' ? positions.double : positions.single)[isKey ? "key" : "value"];
      if (previous === ".") return positions.member;
      if (isKey) return positions.key;
      if (text[next] === "." || text.startsWith("**", next)) return positions.receiver;
      return [ "=>", "-", ";", "" ].includes(previous) ? positions.operand : positions.code;
    }
    function* slotsOf(source, placeholders, positions, hasJsx) {
      const text = (0, lexing.dK)(source, hiddenParts(source, placeholders));
      const scanner = new ScriptScanner(text, placeholders, hasJsx);
      const cursor = new span.Hq(placeholders);
      for (let token = scanner.next(); token !== void 0; token = scanner.next()) {
        const inCode = token.type === "word" || token.type === "member" ? cursor.within(token) : [];
        if (inCode.some(span => isShift(source, span))) for (const span of inCode) yield {
          start: span.start,
          end: span.end,
          position: isShift(source, span) ? syntax_positions.nY : positions.code
        }; else yield {
          start: token.start,
          end: token.end,
          position: positionOf(token, text, positions)
        };
      }
    }
    function script(source, placeholders, {name: name}) {
      return slotsOf(source, placeholders, IN_FILE, !/\.[cm]?ts$/.test(name));
    }
    function scriptElement(source, placeholders) {
      return slotsOf(source, placeholders, IN_HTML, false);
    }
  },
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
  }
};
