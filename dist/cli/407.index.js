"use strict";

exports.id = 407;

exports.ids = [ 407, 495 ];

exports.modules = {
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
  },
  8407: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      outlineToml: () => outlineToml
    });
    var _values_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8940);
    var _values_parse_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1704);
    var _values_span_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3016);
    var _outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5606);
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9934);
    var _syntax_layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3902);
    var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7147);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5242);
    var _positions_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(185);
    var _scanner_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5495);
    function nodeAt(kind, origin, {start: start, end: end}, position = _positions_js__WEBPACK_IMPORTED_MODULE_8__.Xo) {
      return {
        kind: kind,
        start: start,
        end: end,
        key: "",
        parent: void 0,
        children: [],
        origin: origin,
        position: position,
        byKey: kind === "map" ? new Map : void 0
      };
    }
    function read(text, {start: start, end: end}, {quotes: quotes}) {
      if (quotes === void 0) return (0, _values_parse_json_js__WEBPACK_IMPORTED_MODULE_1__.M)(text.slice(start, end));
      const inside = text.slice(start + quotes, end - quotes).replace(/^\r?\n/, "");
      return text[start] === "'" ? inside : (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_4__.Nz)(inside.replace(/\\[ \t]*\r?\n\s*|(\\.)/g, "$1"));
    }
    class Reader {
      text;
      root=nodeAt("map", "header", {
        start: 0,
        end: 0
      });
      #tokens;
      #placeholders;
      #token;
      constructor(text, placeholders) {
        this.text = text;
        this.#tokens = (0, _scanner_js__WEBPACK_IMPORTED_MODULE_9__.scanToml)((0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_6__.dK)(text, placeholders));
        this.#placeholders = new _values_span_js__WEBPACK_IMPORTED_MODULE_2__.Hq(placeholders);
        this.#advance();
        for (let table = this.root; this.#skipLines(); ) {
          if (this.#isSign("[")) table = this.#header(); else this.#entry(table, 1);
          if (this.#token !== void 0 && !this.#isSign("\r\n")) this.#fail("expected the line's end");
        }
      }
      #header() {
        const {start: start} = this.#expect("[");
        const isItem = this.#take("[");
        const keys = this.#keys();
        if (isItem) this.#expect("]");
        const span = {
          start: start,
          end: this.#expect("]").end
        };
        const parent = keys.slice(0, -1).reduce((table, key) => this.#descend(table, key, "implied", span), this.root);
        const key = keys.at(-1) ?? "";
        const table = isItem ? (0, _outline_js__WEBPACK_IMPORTED_MODULE_3__.K0)(parent.byKey?.get(key) ?? this.#add(parent, key, nodeAt("list", "header", span)), nodeAt("map", "header", span)) : this.#descend(parent, key, "header", span);
        table.origin = "header";
        table.last = span;
        return table;
      }
      #descend(table, key, origin, span) {
        const child = table.byKey?.get(key) ?? this.#add(table, key, nodeAt("map", origin, span));
        if (child.origin === "value") this.#fail("a key is defined twice", span.start);
        return child.kind === "list" ? child.children.at(-1) : child;
      }
      #add(table, key, child) {
        table.byKey?.set(key, child);
        return (0, _outline_js__WEBPACK_IMPORTED_MODULE_3__.K0)(table, child, key);
      }
      #entry(table, depth) {
        const start = this.#token?.start ?? 0;
        const keys = this.#keys();
        this.#expect("=");
        const value = this.#value(depth + keys.length);
        const span = {
          start: start,
          end: value.end
        };
        let parent = table;
        for (const key of keys.slice(0, -1)) {
          parent.last = span;
          parent = this.#descend(parent, key, "dotted", span);
        }
        parent.last = span;
        if (parent.byKey?.has(keys.at(-1) ?? "")) this.#fail("a key is defined twice", start);
        this.#add(parent, keys.at(-1) ?? "", value);
      }
      #keys() {
        const keys = [];
        do {
          const {start: start, end: end, type: type, position: position} = this.#scalar("a key");
          keys.push(type === "word" ? this.text.slice(start, end) : read(this.text, {
            start: start,
            end: end
          }, position));
          (0, _values_limits_js__WEBPACK_IMPORTED_MODULE_0__.n6)(keys.length);
        } while (this.#take("."));
        return keys;
      }
      #value(depth) {
        if (this.#isSign("[{")) return this.#inline(depth);
        const token = this.#scalar("a value");
        const source = this.text.slice(token.start, token.end);
        const isValid = token.type === "string" || /^(?:true|false)$|^\d\d:\d\d$/.test(source) || (0, 
        _positions_js__WEBPACK_IMPORTED_MODULE_8__.Hz)(source.replaceAll("_", ""));
        if (!isValid && this.#placeholders.nextStart(token.start) >= token.end) this.#fail("expected a value", token.start);
        return nodeAt("scalar", "value", token, token.position);
      }
      #inline(depth) {
        (0, _values_limits_js__WEBPACK_IMPORTED_MODULE_0__.n6)(depth);
        const close = this.#isSign("[") ? "]" : "}";
        const node = nodeAt(close === "]" ? "list" : "map", "value", this.#expect("[{"));
        while (this.#skipLines() && !this.#isSign(close)) {
          if (node.kind === "list") (0, _outline_js__WEBPACK_IMPORTED_MODULE_3__.K0)(node, this.#value(depth + 1)); else this.#entry(node, depth);
          this.#skipLines();
          if (!this.#take(",")) break;
        }
        node.end = this.#expect(close).end;
        return node;
      }
      #scalar(wanted) {
        const token = this.#token;
        if (token?.position === void 0) this.#fail(`expected ${token?.type === "unclosed" ? "a closing quote" : wanted}`);
        this.#advance();
        return {
          ...token,
          position: token.position
        };
      }
      #skipLines() {
        while (this.#take("\r\n")) ;
        return this.#token !== void 0;
      }
      #isSign(signs) {
        return this.#token?.type === "sign" && signs.includes(this.text.charAt(this.#token.start));
      }
      #take(signs) {
        const isThere = this.#isSign(signs);
        if (isThere) this.#advance();
        return isThere;
      }
      #expect(signs) {
        const token = this.#token;
        return token !== void 0 && this.#take(signs) ? token : this.#fail(`expected ${signs}`);
      }
      #advance() {
        do {
          this.#token = this.#tokens.next().value;
        } while (this.#token?.type === "comment");
      }
      #fail(problem, offset = this.#token?.start ?? this.text.length) {
        throw (0, _outline_js__WEBPACK_IMPORTED_MODULE_3__.Qm)("TOML", problem, this.text, offset);
      }
    }
    function dottedKey(keys) {
      return keys.flatMap((key, index) => [ index === 0 ? "" : ".", (0, _outline_js__WEBPACK_IMPORTED_MODULE_3__.MU)(_positions_js__WEBPACK_IMPORTED_MODULE_8__.n3.key, key) ]);
    }
    function assignments(entries, above) {
      return [ ...entries ].flatMap(([key, added]) => (0, _outline_js__WEBPACK_IMPORTED_MODULE_3__.hd)(added) ? assignments(added, [ ...above, key ]) : [ [ ...dottedKey([ ...above, key ]), " = ", {
        position: _positions_js__WEBPACK_IMPORTED_MODULE_8__.Xo,
        what: added
      } ] ]);
    }
    function headerKeys({parent: parent, key: key}) {
      if (parent === void 0) return [];
      return parent.kind === "list" ? headerKeys(parent) : [ ...headerKeys(parent), key ];
    }
    function extend(text, table, entries) {
      const above = [];
      let section = table;
      for (;section.origin === "dotted" && section.parent !== void 0; section = section.parent) above.unshift(section.key);
      const lines = assignments(entries, above);
      const {last: last} = table;
      if (section.origin === "value") {
        if (last !== void 0) return [ {
          start: last.end,
          end: last.end,
          pieces: lines.flatMap(line => [ ", ", ...line ])
        } ];
        return (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_5__.RY)(text, table, void 0, entries, {
          key: _positions_js__WEBPACK_IMPORTED_MODULE_8__.n3.key,
          value: _positions_js__WEBPACK_IMPORTED_MODULE_8__.Xo,
          colon: " = ",
          opensUp: false
        });
      }
      if (last !== void 0) return [ (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_5__.EU)(text, last.end, lines.map(line => [ (0, 
      _syntax_layout_js__WEBPACK_IMPORTED_MODULE_5__.ce)(text, last.start), ...line ])) ];
      if (table.origin === "implied") return [ (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_5__.R4)(text, (0, 
      _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_6__.PT)(text, table.start), [ [ "[", ...dottedKey(headerKeys(table)), "]" ], ...lines, [] ]) ];
      return [ table.children.length === 0 ? (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_5__.EU)(text, void 0, lines) : (0, 
      _syntax_layout_js__WEBPACK_IMPORTED_MODULE_5__.R4)(text, 0, [ ...lines, [] ]) ];
    }
    function outlineToml(text, placeholders) {
      return {
        documents: [ new Reader(text, placeholders).root ],
        valueOf: node => read(text, node, node.position),
        slotFor({start: start, end: end, origin: origin, position: position}, value) {
          if (origin === "value") return {
            start: start,
            end: end,
            position: typeof value === "string" ? position : _positions_js__WEBPACK_IMPORTED_MODULE_8__.Xo
          };
          throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_7__.LU)("It is a table that is spread over headers or dotted keys", "Set the values inside it one by one");
        },
        extend: (node, entries) => node.kind === "map" ? extend(text, node, entries) : void 0
      };
    }
  },
  185: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Hz: () => isTomlWord,
      Xo: () => BARE_VALUE,
      n3: () => BARE_KEY,
      n5: () => STRINGS
    });
    var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
    const LITERALS = {
      escape: _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Wy,
      notation: {
        colon: " = ",
        comma: ", ",
        null: () => {
          throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.LU)("TOML has no null", "Give the variable a value, or put the placeholder in quotes");
        }
      },
      isLiteral: source => /^["'[{]/.test(source) || isTomlWord(source)
    };
    function isTomlWord(source) {
      return /^(?:\d{4}-\d\d-\d\d(?:$|[Tt ]\d)|\d\d:\d\d:\d\d)/.test(source) || /^(?:0[xob][\da-fA-F_]+|[-+]?(?:inf|nan|(?:0|[1-9][\d_]*)(?:\.\d[\d_]*)?(?:[eE][-+]?\d+)?))$/.test(source);
    }
    const writeBasic = parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, (0, 
    _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.T_)(text => (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Wy)(text, parts.asciiOnly))), '"');
    function guardSpace(own) {
      let isExposed = false;
      return own.map(text => {
        const guarded = isExposed ? text.replace(/^\r?\n|^[ \t]/, space => (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__._M)(space.slice(-1))) : text;
        if (text !== "") isExposed = /\\[ \t]*\r?\n\s*$/.test(text);
        return guarded;
      });
    }
    function writeLongBasic(parts, own = parts.own) {
      const escapeLong = (text, before, after) => {
        if (text !== "") return (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Wy)(text, parts.asciiOnly).replace(/^ /, /(?:\\|^)\s+$/.test(before) ? "\\u0020" : " ");
        if (before === "") return /^\r?\n/.exec(after)?.[0] ?? "";
        return before.endsWith('"') && after.startsWith('"') ? "\\" : "";
      };
      return (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, (0, 
      _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.T_)(escapeLong), (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.KF)(parts, /^$/) ? guardSpace(own) : own), '"""');
    }
    const writeLiteral = parts => parts.asciiOnly || (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.KF)(parts, /[\0-\x08\n-\x1F\x7F']/) ? (0, 
    _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.Wv)(parts, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Wy) : (0, 
    _parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.oh)(parts), "'");
    const writeLongLiteral = parts => {
      const {own: own} = parts;
      const whole = (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.VH)(parts);
      const unfit = own.some(text => text.includes("\r")) ? /[\0-\x08\n-\x1F\x7F]/ : /[\0-\x08\v-\x1F\x7F]/;
      const fits = !parts.asciiOnly && !(0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.KF)(parts, unfit) && !whole.includes("'''") && !whole.endsWith("'") && /^\r?\n/.test(whole) === /^\r?\n/.test(own[0] ?? "");
      return fits ? (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.oh)(parts), "'''") : writeLongBasic(parts, own.map(text => text.replace(/["\\]/g, "\\$&")));
    };
    const writeBareKey = parts => /^[\w-]+$/.test((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.VH)(parts)) ? (0, 
    _parts_js__WEBPACK_IMPORTED_MODULE_0__.oh)(parts) : (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.Wv)(parts, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Wy);
    const STRINGS = new Map([ [ '"', (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)({
      role: "value",
      quotes: 1,
      write: writeBasic,
      unescape: _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Nz
    }) ], [ '"""', (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)({
      role: "value",
      quotes: 3,
      write: writeLongBasic,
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
      write: parts => (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.C)(parts, LITERALS)
    };
  },
  5495: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      bareValues: () => bareValues,
      scanToml: () => scanToml,
      toml: () => toml
    });
    var _values_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4503);
    var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
    var _positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(185);
    const KEY_WORD = /[^\s#"'=.,[\]{}]+/y;
    const VALUE_WORDS = /[^\s#"',[\]{}](?:[^\r\n#"',[\]{}]*[^\s#"',[\]{}])?/y;
    const KEY_GOES_ON = /[ \t]*[=.\]]/y;
    function stringEnd(text, start, quotes) {
      const from = start + quotes.length;
      if (quotes.length === 1) {
        for (let at = from; at < text.length && text[at] !== "\n"; at++) if (text[at] === quotes && (quotes === "'" || !(0, 
        _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.un)(text, at))) return at + 1;
        return;
      }
      let end = (quotes === '"""' ? _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.eF : _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.I6)(text, quotes, from) + 3;
      for (let extra = 0; extra < 2 && text[end] === quotes[0]; extra++) end++;
      return end <= text.length ? end : void 0;
    }
    function* scanToml(text) {
      const open = [];
      let inKey = true;
      for (let end, start = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, 0); start < text.length; start = (0, 
      _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, end)) {
        const token = tokenAt(text, start, inKey);
        yield token;
        end = token.end;
        if (token.type !== "sign") continue;
        const sign = text.charAt(start);
        if (sign === "\n" || sign === "\r") inKey ||= open.length === 0; else if (sign === "=") inKey = false; else if (sign === ",") inKey = open.at(-1) === "{"; else if ((sign === "[" || sign === "{") && !inKey) {
          (0, _values_memory_js__WEBPACK_IMPORTED_MODULE_0__.n_)(open.push(sign));
          inKey = sign === "{";
        } else if ((sign === "]" || sign === "}") && open.pop() !== void 0) inKey = false;
      }
    }
    function tokenAt(text, start, inKey) {
      const first = text.charAt(start);
      if (first === "#") return {
        type: "comment",
        start: start,
        end: (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, start),
        position: _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.nF
      };
      const quotes = text.startsWith(first.repeat(3), start) ? first.repeat(3) : first;
      const string = _positions_js__WEBPACK_IMPORTED_MODULE_3__.n5.get(quotes);
      if (string !== void 0) {
        const end = stringEnd(text, start, quotes);
        if (end !== void 0) return {
          type: "string",
          start: start,
          end: end,
          position: inKey ? string.key : string.value
        };
        return {
          type: "unclosed",
          start: start,
          end: quotes.length === 1 ? (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, start) : text.length
        };
      }
      const end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, inKey ? KEY_WORD : VALUE_WORDS, start);
      if (end === start) return {
        type: "sign",
        start: start,
        end: start + 1
      };
      const key = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, KEY_GOES_ON, end) > end ? _positions_js__WEBPACK_IMPORTED_MODULE_3__.n3.key : _positions_js__WEBPACK_IMPORTED_MODULE_3__.n3.markup;
      return {
        type: "word",
        start: start,
        end: end,
        position: inKey ? key : _positions_js__WEBPACK_IMPORTED_MODULE_3__.Xo
      };
    }
    function* toml(source, placeholders) {
      for (const {start: start, end: end, position: position} of scanToml((0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.dK)(source, placeholders))) if (position !== void 0) yield {
        start: start,
        end: end,
        position: position
      };
    }
    function* bareValues(text) {
      for (const token of scanToml(text)) if (token.position === _positions_js__WEBPACK_IMPORTED_MODULE_3__.Xo) yield token;
    }
  }
};
