"use strict";

exports.id = 118;

exports.ids = [ 118, 130 ];

exports.modules = {
  4118: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      outlineHcl: () => outlineHcl
    });
    var _values_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8940);
    var _values_parse_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1704);
    var _outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5606);
    var _syntax_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3902);
    var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7147);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5242);
    var _positions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4712);
    var _scanner_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2130);
    function readGroups(source, text) {
      const top = [];
      const open = [];
      const scanner = new _scanner_js__WEBPACK_IMPORTED_MODULE_7__.HclScanner(text);
      for (let token = scanner.next(); token !== void 0; token = scanner.next()) {
        const parent = open.at(-1);
        if (token.type === "unclosed") throw (0, _outline_js__WEBPACK_IMPORTED_MODULE_2__.Qm)("HCL", "a quote is never closed", source, token.start);
        if (token.type === "close") {
          const closer = {
            "(": ")",
            "[": "]",
            "{": "}"
          }[text.charAt(parent?.start ?? 0)];
          if (parent === void 0 || (closer ?? text[token.start]) !== text[token.start]) throw (0, 
          _outline_js__WEBPACK_IMPORTED_MODULE_2__.Qm)("HCL", "the brackets do not pair", source, token.start);
          parent.end = token.end;
          open.pop();
        } else if (token.type !== "comment") {
          const group = {
            ...token,
            inside: []
          };
          (parent?.inside ?? top).push(group);
          if (token.type === "open") (0, _values_limits_js__WEBPACK_IMPORTED_MODULE_0__.n6)(open.push(group));
        }
      }
      for (const {start: start} of open.slice(-1)) throw (0, _outline_js__WEBPACK_IMPORTED_MODULE_2__.Qm)("HCL", "this is never closed", source, start);
      return top;
    }
    function nodeAt(kind, form, {start: start, end: end}) {
      return {
        kind: kind,
        form: form,
        start: start,
        end: end,
        key: "",
        parent: void 0,
        children: []
      };
    }
    function spanOf(groups) {
      return {
        start: groups[0]?.start ?? 0,
        end: groups.at(-1)?.end ?? 0
      };
    }
    class Reader {
      source;
      constructor(source) {
        this.source = source;
      }
      entries(node, groups) {
        for (const line of this.#split(groups, true)) {
          const sign = line.findIndex(group => this.#isSign(group, "=") || node.form !== "body" && this.#isSign(group, ":"));
          const [first, last] = [ line[0], line.at(-1) ];
          if (sign > 0 && sign + 1 < line.length) (0, _outline_js__WEBPACK_IMPORTED_MODULE_2__.K0)(node, this.#value(line.slice(sign + 1)), this.#name(line.slice(0, sign))); else if (sign < 0 && first !== last && this.source[last.start] === "{") this.#block(node, line.slice(0, -1), last); else throw (0, 
          _outline_js__WEBPACK_IMPORTED_MODULE_2__.Qm)("HCL", "expected a name and its value, or a block", this.source, first.start);
          node.last = spanOf(line);
        }
        (0, _outline_js__WEBPACK_IMPORTED_MODULE_2__.cF)(node.children.filter(({form: form}) => form === "body"));
        return node;
      }
      #block(parent, names, braces) {
        let holder = parent;
        (0, _values_limits_js__WEBPACK_IMPORTED_MODULE_0__.n6)(names.length);
        for (const name of names.slice(0, -1)) holder = (0, _outline_js__WEBPACK_IMPORTED_MODULE_2__.K0)(holder, nodeAt("map", "label", spanOf([ name, braces ])), this.#name([ name ]));
        (0, _outline_js__WEBPACK_IMPORTED_MODULE_2__.K0)(holder, this.entries(nodeAt("map", "body", braces), braces.inside), this.#name(names.slice(-1)));
      }
      #value(groups) {
        const span = spanOf(groups);
        const [only] = groups;
        const first = groups.length === 1 ? this.source.charAt(span.start) : "";
        const isCollection = only?.type === "open" && "[{".includes(first || " ") && !/^.\s*for\s/.test(this.source.slice(span.start, span.end));
        if (!isCollection) return nodeAt("scalar", first === '"' || first === "<" && only?.type === "open" ? "string" : "expression", span);
        if (first === "{") return this.entries(nodeAt("map", "expression", span), only.inside);
        const list = nodeAt("list", "expression", span);
        for (const item of this.#split(only.inside, false)) (0, _outline_js__WEBPACK_IMPORTED_MODULE_2__.K0)(list, this.#value(item));
        return list;
      }
      #split(groups, atLineEnds) {
        const parts = [ [] ];
        for (const group of groups) if (this.#isSign(group, ",") || atLineEnds && group.type === "newline") parts.push([]); else if (group.type !== "newline") parts.at(-1)?.push(group);
        return parts.filter(part => part.length > 0);
      }
      #isSign({type: type, start: start}, sign) {
        return type === "sign" && this.source[start] === sign;
      }
      #name(groups) {
        const {start: start, end: end} = spanOf(groups);
        return groups[0]?.type === "string" ? (0, _positions_js__WEBPACK_IMPORTED_MODULE_6__.E3)(this.source.slice(start + 1, end - 1)) : this.source.slice(start, end);
      }
    }
    const OBJECT = {
      key: _positions_js__WEBPACK_IMPORTED_MODULE_6__.WB,
      value: _positions_js__WEBPACK_IMPORTED_MODULE_6__.vR,
      colon: " = ",
      opensUp: true,
      omitsCommas: true
    };
    function extend(text, node, entries) {
      const {kind: kind, form: form, last: last, parent: parent, start: start, end: end} = node;
      if (text.slice(start, end) === "null") return [ {
        start: start,
        end: end,
        pieces: (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_3__.PU)(text, entries, OBJECT, (0, 
        _syntax_layout_js__WEBPACK_IMPORTED_MODULE_3__.sb)(text, start, OBJECT))
      } ];
      if (kind !== "map" || form === "label") return;
      if (parent === void 0) {
        const lines = [ ...entries ].map(([key, added]) => [ (0, _outline_js__WEBPACK_IMPORTED_MODULE_2__.MU)(_positions_js__WEBPACK_IMPORTED_MODULE_6__.o_.key, key), " = ", ...(0, 
        _outline_js__WEBPACK_IMPORTED_MODULE_2__.hd)(added) ? (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_3__.PU)(text, added, OBJECT, (0, 
        _syntax_layout_js__WEBPACK_IMPORTED_MODULE_3__.sb)(text, 0, OBJECT).replace(/[ \t]/g, "")) : [ {
          position: _positions_js__WEBPACK_IMPORTED_MODULE_6__.vR,
          what: added
        } ] ]);
        return [ (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_3__.EU)(text, last?.end, lines) ];
      }
      if (form === "body" && last !== void 0 && !(0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_3__.QC)(text, last.start)) throw (0, 
      _syntax_positions_js__WEBPACK_IMPORTED_MODULE_5__.LU)("A block on one line holds only one attribute", "Put its attribute on a line of its own");
      return (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_3__.RY)(text, node, last, entries, form === "body" ? {
        ...OBJECT,
        key: _positions_js__WEBPACK_IMPORTED_MODULE_6__.o_.key
      } : OBJECT);
    }
    function outlineHcl(text, placeholders) {
      const isSimple = ({form: form, start: start, end: end}) => form === "string" && new _scanner_js__WEBPACK_IMPORTED_MODULE_7__.HclScanner(text.slice(start, end)).next()?.type === "string";
      const root = nodeAt("map", "body", {
        start: 0,
        end: text.length
      });
      return {
        documents: [ new Reader(text).entries(root, readGroups(text, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__.dK)(text, placeholders))) ],
        valueOf(node) {
          const source = text.slice(node.start, node.end);
          if (isSimple(node)) return (0, _positions_js__WEBPACK_IMPORTED_MODULE_6__.E3)(source.slice(1, -1));
          return node.form === "string" ? `\0${source}` : (0, _values_parse_json_js__WEBPACK_IMPORTED_MODULE_1__.M)(source);
        },
        slotFor(node, value) {
          if (node.form === "body" || node.form === "label") throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_5__.LU)("It is a block", "Set its attributes one by one");
          return {
            start: node.start,
            end: node.end,
            position: isSimple(node) && typeof value === "string" ? _positions_js__WEBPACK_IMPORTED_MODULE_6__.An.value : _positions_js__WEBPACK_IMPORTED_MODULE_6__.vR
          };
        },
        extend: (node, entries) => extend(text, node, entries)
      };
    }
  },
  4712: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      An: () => STRING,
      E3: () => readString,
      G$: () => STRING_TEXT,
      SI: () => heredocText,
      WB: () => OBJECT_KEY,
      gu: () => REFERENCE,
      o_: () => NAME,
      vR: () => BARE
    });
    var _values_parse_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1704);
    var _parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(422);
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9934);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5242);
    const IDENTIFIER = /^[\p{ID_Start}_][\p{ID_Continue}-]*$/u;
    const defuseTemplates = (text, before, after) => {
      const sign = /[$%]$/.exec(before)?.[0] ?? "";
      const lead = (text || after).startsWith("{") ? sign : "";
      const trail = after.startsWith("{") ? /[$%]$/.exec(text)?.[0] ?? "" : "";
      return lead + text.replace(/[$%](?=\{)/g, "$&$&") + trail;
    };
    const escape = (text, asciiOnly) => defuseTemplates((0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_2__.Wy)(text, asciiOnly), "", "");
    function readString(source) {
      return source.replace(/\\(?:u.{4}|U.{8}|.)|\$\$\{|%%\{/g, part => part.startsWith("\\") ? (0, 
      _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_2__.Nz)(part) : part.slice(1));
    }
    function inString(templateFollows) {
      return parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.XX)(parts, (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_2__.T_)((text, before, after) => {
        const escaped = defuseTemplates((0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_2__.Wy)(text, parts.asciiOnly), before, after);
        return templateFollows && after === "" ? escaped.replace(/[$%]+$/, signs => [ ...signs ].map(_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_2__._M).join("")) : escaped;
      }));
    }
    const LITERALS = {
      escape: escape,
      notation: {
        colon: " = ",
        comma: ", "
      },
      isLiteral: source => /^["[{]/.test(source) || (0, _values_parse_json_js__WEBPACK_IMPORTED_MODULE_0__.M)(source) !== void 0
    };
    const writeWhole = inString(false);
    const MISREAD_IN_STRING = /["\\\r\n]|[$%]\{/;
    const STRING = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.bs)({
      role: "value",
      quotes: 1,
      misreads: MISREAD_IN_STRING,
      write: parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.gs)(writeWhole(parts), '"'),
      unescape: readString
    });
    const STRING_TEXT = {
      role: "value",
      misreads: MISREAD_IN_STRING,
      write: inString(true),
      unescape: readString
    };
    const NAME = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.bs)((0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.GU)("value", IDENTIFIER, "A name holds only letters, digits, _ and -"));
    const REFERENCE = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.GU)("value", /^[\p{ID_Continue}.-]+$/u, "A name holds only letters, digits, _ and -");
    const BARE = {
      role: "value",
      write: parts => !parts.isDefault && /\.\p{L}|\p{L}\./u.test(parts.own.join("a")) && /\p{L}/u.test(parts.own.join("")) ? REFERENCE.write(parts) : (0, 
      _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.C)(parts, LITERALS)
    };
    const OBJECT_KEY = {
      role: "key",
      write: parts => IDENTIFIER.test((0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.VH)(parts)) && (0, 
      _parts_js__WEBPACK_IMPORTED_MODULE_1__.VH)(parts) !== "for" ? (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.oh)(parts) : STRING.key.write(parts)
    };
    function heredocText({delimiter: delimiter, newLine: newLine}) {
      const unkept = newLine === void 0 ? /\r|\0/ : /\r|\0|^\s|^$|\n\s*$|\n[^\S\n]+\n/;
      const write = parts => {
        const written = (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.XX)(parts, (text, before, after) => {
          const touchesTemplate = after === "" && /[$%]$/.test(text);
          if (!parts.asciiOnly && !touchesTemplate && !unkept.test(text)) return defuseTemplates(text, before, after).replace(/\n(?!\n)/g, newLine ?? "\n");
          if (/[$%]$/.test(before)) throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.LU)("This value cannot follow a $ or % in a heredoc", "Use a quoted string");
          return `\${"${escape(text, parts.asciiOnly)}"}`;
        });
        if ((0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.KF)(parts, /^/) && (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.VH)(parts, written).split("\n").some(line => line.trim() === delimiter)) throw (0, 
        _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.LU)("A line of the value would end the heredoc", "Give the heredoc another delimiter");
        return written;
      };
      return {
        role: "value",
        misreads: /[$%]\{|\n/,
        write: write
      };
    }
  },
  2130: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      HclScanner: () => HclScanner,
      hcl: () => hcl
    });
    var _values_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4503);
    var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
    var _positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4712);
    const WORD = /[\p{ID_Continue}][\p{ID_Continue}.-]*/uy;
    const HEREDOC = /<<(-?)([\p{ID_Start}_][\p{ID_Continue}-]*)\r?\n/uy;
    const KEY_GOES_ON = /[ \t]*=(?![=>])/y;
    const ORDINARY = {
      string: /[^"\\$%\r\n]*/y,
      heredoc: /[^$%\r\n]*/y
    };
    function textEnd(text, from, kind) {
      for (let at = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, ORDINARY[kind], from); ;at = (0, 
      _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, ORDINARY[kind], at + 1)) {
        const sign = text.charAt(at);
        if (sign === "\\") at += /[\r\n]/.test(text.charAt(at + 1)) || at + 1 === text.length ? 0 : 1; else if (sign !== "$" && sign !== "%") return at; else if (text[at + 1] === "{" && (at === from || text[at - 1] !== sign)) return at;
      }
    }
    function marginOf(text, from, delimiter) {
      let margin;
      for (let start = from; start < text.length; start = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.N1)(text, "\n", start)) {
        const line = text.slice(start, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, start));
        if (line.trim() === delimiter) break;
        const own = text.slice(start, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, start));
        if (own !== line && own.length < (margin?.length ?? 1 / 0)) margin = own;
      }
      return margin ?? "";
    }
    class HclScanner {
      text;
      #at=0;
      #frames=[];
      constructor(text) {
        this.text = text;
      }
      next() {
        const frame = this.#frames.at(-1) ?? "code";
        if (frame === "code") this.#at = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(this.text, /[ \t\r]*/y, this.#at);
        if (this.#at >= this.text.length) return;
        if (frame === "code") return this.#code();
        return frame === "string" ? this.#inString() : this.#inHeredoc(frame.delimiter, frame.position);
      }
      #token(type, end, position) {
        const start = this.#at;
        this.#at = end;
        return {
          type: type,
          start: start,
          end: end,
          position: position
        };
      }
      #open(frame, end) {
        (0, _values_memory_js__WEBPACK_IMPORTED_MODULE_0__.n_)(this.#frames.push(frame));
        return this.#token("open", end);
      }
      #close(type, end) {
        this.#frames.pop();
        return this.#token(type, end);
      }
      #code() {
        const {text: text} = this;
        const start = this.#at;
        const first = text.charAt(start);
        if (first === "\n") return this.#token("newline", start + 1);
        if (first === "#" || text.startsWith("//", start)) return this.#token("comment", (0, 
        _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, start), _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.nF);
        if (text.startsWith("/*", start)) return this.#token("comment", (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.N1)(text, "*/", start + 2), _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.QP);
        if ("([{".includes(first)) return this.#open("code", start + 1);
        if (")]}".includes(first)) return this.#close("close", start + 1);
        if (first === '"') return this.#string();
        if (first === "<" && (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, HEREDOC, start) > start) return this.#heredoc();
        const end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, WORD, first === "-" && /\d/.test(text.charAt(start + 1)) ? start + 1 : start);
        return end > start ? this.#word(end) : this.#token("sign", start + 1);
      }
      #word(end) {
        const {text: text} = this;
        const isReference = text[this.#at - 1] === ".";
        return this.#token("word", end, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, KEY_GOES_ON, end) > end ? _positions_js__WEBPACK_IMPORTED_MODULE_3__.o_.key : isReference ? _positions_js__WEBPACK_IMPORTED_MODULE_3__.gu : _positions_js__WEBPACK_IMPORTED_MODULE_3__.vR);
      }
      #string() {
        const {text: text} = this;
        const end = textEnd(text, this.#at + 1, "string") + 1;
        if (text[end - 1] !== '"') return this.#open("string", this.#at + 1);
        return this.#token("string", end, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, KEY_GOES_ON, end) > end ? _positions_js__WEBPACK_IMPORTED_MODULE_3__.An.key : _positions_js__WEBPACK_IMPORTED_MODULE_3__.An.value);
      }
      #inString() {
        const {text: text} = this;
        const start = this.#at;
        const end = textEnd(text, start, "string");
        if (!/["$%]/.test(text.charAt(end))) return this.#close("unclosed", end);
        if (end > start) return this.#token("text", end, _positions_js__WEBPACK_IMPORTED_MODULE_3__.G$);
        return text[start] === '"' ? this.#close("close", start + 1) : this.#open("code", start + 2);
      }
      #heredoc() {
        const {text: text} = this;
        HEREDOC.lastIndex = this.#at;
        const [opener = "", dash, delimiter = ""] = HEREDOC.exec(text) ?? [];
        const end = this.#at + opener.length;
        const newLine = dash === "" ? void 0 : `\n${marginOf(text, end, delimiter)}`;
        return this.#open({
          delimiter: delimiter,
          position: (0, _positions_js__WEBPACK_IMPORTED_MODULE_3__.SI)({
            delimiter: delimiter,
            newLine: newLine
          })
        }, end);
      }
      #inHeredoc(delimiter, position) {
        const {text: text} = this;
        const start = this.#at;
        const end = textEnd(text, start, "heredoc");
        const endsLine = end === text.length || /[\r\n]/.test(text.charAt(end));
        if (endsLine && text[start - 1] === "\n" && text.slice(start, end).trim() === delimiter) return this.#close("close", end);
        if (endsLine) return this.#token("text", Math.min((0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.I6)(text, "\n", end) + 1, text.length), position);
        return end > start ? this.#token("text", end, position) : this.#open("code", start + 2);
      }
    }
    function* hcl(source, placeholders) {
      const scanner = new HclScanner((0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.dK)(source, placeholders));
      for (let token = scanner.next(); token !== void 0; token = scanner.next()) if (token.position !== void 0) yield {
        start: token.start,
        end: token.end,
        position: token.position
      };
    }
  },
  5606: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      $s: () => insertionAt,
      K0: () => attach,
      MU: () => keyPiece,
      Qm: () => malformed,
      aO: () => flattened,
      cF: () => numberRepeats,
      hd: () => isEntries
    });
    var _values_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3304);
    var _values_memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4503);
    var _values_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9300);
    function attach(parent, child, key = String(parent.children.length)) {
      (0, _values_memory_js__WEBPACK_IMPORTED_MODULE_1__.n_)();
      child.key = key;
      child.parent = parent;
      parent.children.push(child);
      return child;
    }
    function numberRepeats(children) {
      const counts = new Map;
      for (const child of children) {
        child.ordinal = counts.get(child.key) ?? 0;
        counts.set(child.key, child.ordinal + 1);
      }
    }
    function isEntries(added) {
      return added instanceof Map;
    }
    function flattened(entries) {
      return [ ...entries ].flatMap(([key, added]) => isEntries(added) ? flattened(added).map(([rest, leaf]) => [ `${key}.${rest}`, leaf ]) : [ [ key, added ] ]);
    }
    function keyPiece(position, key) {
      return {
        position: position,
        what: {
          value: key
        }
      };
    }
    function insertionAt(offset, pieces) {
      return {
        start: offset,
        end: offset,
        pieces: pieces
      };
    }
    function malformed(format, problem, text, offset) {
      return new _values_error_js__WEBPACK_IMPORTED_MODULE_0__.F7(`This is not valid ${format} (${problem}). Correct the syntax here.`, (0, 
      _values_places_js__WEBPACK_IMPORTED_MODULE_2__.$t)(text, Math.min(offset, text.length)));
    }
  },
  3902: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      EU: () => linesAfter,
      PU: () => bracedPieces,
      QC: () => startsLine,
      R4: () => linesAt,
      RY: () => extendBraces,
      SG: () => indentUnitOf,
      ce: () => marginAt,
      n_: () => lineBreakOf,
      sb: () => newLineLike
    });
    var _outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5606);
    var _lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
    function lineBreakOf(text) {
      return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    }
    function marginAt(text, offset) {
      const start = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.PT)(text, offset);
      return text.slice(start, (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, start));
    }
    function startsLine(text, offset) {
      return (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.PT)(text, offset)) === offset;
    }
    function indentUnitOf(text) {
      return /^[ \t]+(?=["'<\w])/m.exec(text)?.[0] ?? "  ";
    }
    function linesAfter(text, offset, lines) {
      const lineBreak = lineBreakOf(text);
      if (offset === void 0 && /^$|[\r\n]/.test(text.slice(-1))) return linesAt(text, text.length, lines);
      return (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.$s)((0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, offset ?? text.length), lines.flatMap(line => [ lineBreak, ...line ]));
    }
    function linesAt(text, offset, lines) {
      const lineBreak = lineBreakOf(text);
      return (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.$s)(offset, lines.flatMap(line => [ ...line, lineBreak ]));
    }
    const ONLY_COMMENT_FOLLOWS = /(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?:(?:\/\/|#).*)?(?![^\r\n])/y;
    function separated(groups, separator) {
      return groups.flatMap((group, index) => index === 0 ? group : [ separator, ...group ]);
    }
    function entryPieces(text, entries, style, newLine) {
      const groups = [ ...entries ].map(([key, added]) => [ (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.MU)(style.key, key), style.colon, ...(0, 
      _outline_js__WEBPACK_IMPORTED_MODULE_0__.hd)(added) ? bracedPieces(text, added, style, newLine) : [ {
        position: style.value,
        what: added
      } ] ]);
      return separated(groups, separatorOf(style, newLine));
    }
    function separatorOf({colon: colon, omitsCommas: omitsCommas}, newLine) {
      if (newLine === "") return colon.endsWith(" ") ? ", " : ",";
      return omitsCommas ? newLine : `,${newLine}`;
    }
    function bracedPieces(text, entries, style, newLine) {
      const inner = newLine !== "" && style.opensUp ? newLine + indentUnitOf(text) : "";
      return [ `{${inner}`, ...entryPieces(text, entries, style, inner), `${inner && newLine}}` ];
    }
    function newLineLike(text, offset, {opensUp: opensUp}) {
      return opensUp ? lineBreakOf(text) + marginAt(text, offset) : "";
    }
    function extendBraces(text, map, last, entries, style) {
      if (last === void 0) {
        const pieces = bracedPieces(text, entries, style, newLineLike(text, map.start, style));
        if (text.slice(map.start + 1, map.end - 1).trim() === "") return [ {
          start: map.start,
          end: map.end,
          pieces: pieces
        } ];
        return [ {
          start: map.start,
          end: map.start + 1,
          pieces: pieces.slice(0, -1)
        } ];
      }
      const newLine = startsLine(text, last.start) ? lineBreakOf(text) + marginAt(text, last.start) : "";
      const pieces = entryPieces(text, entries, style, newLine);
      const hasComma = text[(0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, last.end)] === ",";
      const rest = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, last.end) + (hasComma ? 1 : 0));
      const endsLine = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, ONLY_COMMENT_FOLLOWS, rest) === (0, 
      _lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, rest);
      if (newLine === "" || !endsLine) return [ (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.$s)(last.end, [ separatorOf(style, newLine), ...pieces ]) ];
      const lines = (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.$s)((0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, rest), [ newLine, ...pieces, hasComma ? "," : "" ]);
      return hasComma || style.omitsCommas ? [ lines ] : [ (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.$s)(last.end, [ "," ]), lines ];
    }
  }
};
