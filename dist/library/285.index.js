"use strict";

exports.id = 285;

exports.ids = [ 285 ];

exports.modules = {
  2285: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      outlineJson: () => outlineJson
    });
    var _values_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8940);
    var _values_parse_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1704);
    var _outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5606);
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9934);
    var _syntax_layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3902);
    var _positions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2627);
    var _scanner_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3513);
    const LITERAL = /^(?:true|false|null|[-+]?(?:Infinity|NaN|0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?))$/i;
    function read(source, token) {
      if (token === "word") return (0, _values_parse_json_js__WEBPACK_IMPORTED_MODULE_1__.M)(source);
      return source.includes("\\") ? (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_3__.Nz)(source.slice(1, -1).replace(/\\(?:\r\n?|\n)|(\\.)/g, "$1")) : source.slice(1, -1);
    }
    class Reader {
      text;
      #scanner;
      #token="end";
      #holdsPlaceholder=false;
      constructor(text, placeholders) {
        this.text = text;
        this.#scanner = new _scanner_js__WEBPACK_IMPORTED_MODULE_6__.VF(text, placeholders);
        this.#advance();
      }
      documents() {
        const documents = [];
        while (this.#token !== "end") {
          if (documents.length > 0 && !(0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_4__.QC)(this.text, this.#scanner.start)) this.#fail("the end");
          documents.push(this.#value(1));
        }
        return documents;
      }
      #value(depth) {
        const {start: start} = this.#scanner;
        if (this.#take("{")) return this.#members(nodeAt("map", start), "}", depth);
        if (this.#take("[")) return this.#members(nodeAt("list", start), "]", depth);
        const isLiteral = this.#token !== "word" || this.#holdsPlaceholder || LITERAL.test(this.text.slice(start, this.#scanner.end));
        return isLiteral ? this.#scalar("a value") : this.#fail("a value");
      }
      #members(node, close, depth) {
        (0, _values_limits_js__WEBPACK_IMPORTED_MODULE_0__.n6)(depth);
        while (!this.#isSign(close)) {
          if (node.kind === "list") (0, _outline_js__WEBPACK_IMPORTED_MODULE_2__.K0)(node, this.#value(depth + 1)); else this.#entry(node, depth + 1);
          if (!this.#take(",") && !this.#isSign(close)) this.#fail(`a comma or ${close}`);
        }
        node.end = this.#scanner.end;
        this.#advance();
        return node;
      }
      #entry(map, depth) {
        const {start: start, end: end, token: token} = this.#scalar("a key");
        const source = this.text.slice(start, end);
        if (!this.#take(":")) this.#fail("a colon");
        (0, _outline_js__WEBPACK_IMPORTED_MODULE_2__.K0)(map, this.#value(depth), token === "word" ? source : read(source, token)).keyStart = start;
      }
      #scalar(wanted) {
        const token = this.#token;
        if (token !== "double" && token !== "single" && token !== "word") this.#fail(token === "unclosed" ? "a closing quote" : wanted);
        const node = nodeAt("scalar", this.#scanner.start, this.#scanner.end, token);
        this.#advance();
        return node;
      }
      #isSign(sign) {
        return this.#token === "sign" && this.text[this.#scanner.start] === sign;
      }
      #take(sign) {
        const isThere = this.#isSign(sign);
        if (isThere) this.#advance();
        return isThere;
      }
      #advance() {
        do {
          const {placeholder: placeholder} = this.#scanner;
          this.#token = this.#scanner.next();
          this.#holdsPlaceholder = placeholder !== this.#scanner.placeholder;
        } while (this.#token === "comment");
      }
      #fail(wanted) {
        throw (0, _outline_js__WEBPACK_IMPORTED_MODULE_2__.Qm)("JSON", `expected ${wanted}`, this.text, this.#scanner.start);
      }
    }
    function nodeAt(kind, start, end = start, token = "word") {
      return {
        kind: kind,
        start: start,
        end: end,
        key: "",
        parent: void 0,
        children: [],
        token: token,
        keyStart: start
      };
    }
    function styleOf(text) {
      const colon = /"([ \t]*:[ \t]?)/.exec(text)?.[1] ?? ": ";
      return {
        ..._positions_js__WEBPACK_IMPORTED_MODULE_5__.Y.word,
        colon: colon,
        opensUp: /^\s*[[{][ \t]*[\r\n/]|^\s*(?:\/|\{\}\s*$)/.test(text)
      };
    }
    function outlineJson(text, placeholders) {
      return {
        documents: new Reader(text, placeholders).documents(),
        valueOf: ({start: start, end: end, token: token}) => read(text.slice(start, end), token),
        slotFor: ({start: start, end: end, token: token}) => ({
          start: start,
          end: end,
          position: _positions_js__WEBPACK_IMPORTED_MODULE_5__.Y[token].value
        }),
        extend({kind: kind, start: start, end: end, children: children}, entries) {
          const style = styleOf(text);
          const last = children.at(-1);
          if (kind === "map") return (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_4__.RY)(text, {
            start: start,
            end: end
          }, last && {
            start: last.keyStart,
            end: last.end
          }, entries, style);
          if (text.slice(start, end) !== "null") return;
          return [ {
            start: start,
            end: end,
            pieces: (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_4__.PU)(text, entries, style, (0, 
            _syntax_layout_js__WEBPACK_IMPORTED_MODULE_4__.sb)(text, start, style))
          } ];
        }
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
