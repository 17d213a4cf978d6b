"use strict";

exports.id = 457;

exports.ids = [ 457 ];

exports.modules = {
  3363: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      o_: () => NAME,
      vR: () => BARE,
      y4: () => DOUBLE,
      zt: () => SINGLE
    });
    var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
    var _shell_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8336);
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
    const DISPUTED = {
      "": /[^\p{L}\p{M}\p{N}_@%+=:,./-]/u,
      "'": /['\r]|\\$/,
      '"': /["$`\\\r]/
    };
    function forShellOnly(written) {
      return {
        ...written,
        doubt: {
          kind: "readers-disagree"
        }
      };
    }
    function writeLiteral(parts, ownQuote) {
      const whole = (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.VH)(parts);
      const quotes = (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.KF)(parts, /\n/) ? [ '"', "'" ] : [ ownQuote, "'", '"' ];
      const quote = quotes.find(kind => !DISPUTED[kind].test(whole));
      if (quote !== void 0) return (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)((0, 
      _parts_js__WEBPACK_IMPORTED_MODULE_0__.oh)(parts), quote);
      return forShellOnly((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, _shell_words_js__WEBPACK_IMPORTED_MODULE_3__.j7, parts.own.map(_shell_words_js__WEBPACK_IMPORTED_MODULE_3__.j7)), '"'));
    }
    function precedesValue({inserts: inserts}, index) {
      return inserts[index]?.isVerbatim === false;
    }
    function isInsideExpansion(parts) {
      let isOpen = false;
      return parts.own.some((text, index) => {
        isOpen = text.includes("}") ? text.lastIndexOf("${") > text.lastIndexOf("}") : isOpen || text.includes("${");
        return /\$\(|(?<!\\)`/.test(text) || isOpen && precedesValue(parts, index);
      });
    }
    function writeLive(parts, ownQuote) {
      const own = parts.own.map((text, index) => precedesValue(parts, index) ? (0, _shell_words_js__WEBPACK_IMPORTED_MODULE_3__.xr)(text) : text);
      const escaped = (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.T_)(_shell_words_js__WEBPACK_IMPORTED_MODULE_3__.j7), own);
      if (!(0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.KF)(parts, DISPUTED[""])) return (0, 
      _parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)(escaped, ownQuote);
      if (isInsideExpansion({
        ...parts,
        own: own
      }) || ownQuote === "" && /["'\\]/.test(parts.own.join(""))) throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.LU)("The value needs quotes, and none can be added inside $(\u2026), ${\u2026} or a mix of quotes", "Give the placeholder a variable of its own");
      const quoted = (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)(escaped, '"');
      return (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.KF)(parts, DISPUTED['"']) ? forShellOnly(quoted) : quoted;
    }
    function value(ownQuote, isLive) {
      const write = given => {
        const parts = ownQuote === "" ? (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.qZ)(given) : given;
        if ((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.KF)(parts, /\0/)) throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.LU)("An environment variable cannot hold a NUL character", "Remove it, or add the base64 filter");
        return isLive(parts) ? writeLive(parts, ownQuote) : writeLiteral(parts, ownQuote);
      };
      const unescape = ownQuote === '"' ? _shell_words_js__WEBPACK_IMPORTED_MODULE_3__.QD : void 0;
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
    const NAME = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)((0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.GU)("value", /^(?:export\s+)?[A-Za-z_][\w.-]*$/, "A variable name holds only letters, digits and _"));
  },
  4457: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      dotenv: () => dotenv,
      scanDotenv: () => scanDotenv
    });
    var _syntax_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6930);
    var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
    var _positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3363);
    const UP_TO_SIGN = /[^=\r\n]*/y;
    const LINE_IS_OVER = /[ \t]*(?:[\r\n#]|$)/y;
    function bareEnd(text, start, limit) {
      const comment = text.slice(start - 1, limit).search(/[ \t]#/);
      return start + text.slice(start, comment < 0 ? limit : start + comment).trimEnd().length;
    }
    function valueAt(text, start) {
      const quote = text.charAt(start);
      if (quote === '"' || quote === "'") {
        const end = (quote === '"' ? _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.eF : _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.I6)(text, quote, start + 1) + 1;
        if (end <= text.length && (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.FZ)(text, LINE_IS_OVER, end)) return {
          start: start,
          end: end,
          position: quote === '"' ? _positions_js__WEBPACK_IMPORTED_MODULE_3__.y4 : _positions_js__WEBPACK_IMPORTED_MODULE_3__.zt
        };
      }
      return {
        start: start,
        end: bareEnd(text, start, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, start)),
        position: _positions_js__WEBPACK_IMPORTED_MODULE_3__.vR
      };
    }
    function* scanDotenv(text) {
      for (let end, start = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, 0); start < text.length; start = (0, 
      _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, end)) {
        const sign = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, UP_TO_SIGN, start);
        if (text[start] === "#" || text[sign] !== "=") {
          end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, start);
          yield {
            key: {
              start: start,
              end: end,
              position: text[start] === "#" ? _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.nF : _positions_js__WEBPACK_IMPORTED_MODULE_3__.o_.markup
            }
          };
          continue;
        }
        const key = {
          start: start,
          end: start + text.slice(start, sign).trimEnd().length,
          position: _positions_js__WEBPACK_IMPORTED_MODULE_3__.o_.key
        };
        const value = valueAt(text, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, sign + 1));
        yield {
          key: key,
          value: value
        };
        end = value.end;
      }
    }
    function dotenv(source, placeholders) {
      return (0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_0__.Lt)(scanDotenv((0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.dK)(source, placeholders)));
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
  8336: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      QD: () => readDoubleQuoted,
      j7: () => escapeInDoubleQuotes,
      xr: () => closeVariable
    });
    function escapeInDoubleQuotes(text) {
      return text.replace(/["$`\\]/g, "\\$&");
    }
    function readDoubleQuoted(source) {
      return source.replace(/\\(["$`\\])/g, "$1");
    }
    function closeVariable(text) {
      return text.replace(/\\[^]|\$\$|\$([A-Za-z_]\w*)?$/g, (found, name) => name !== void 0 ? `\${${name}}` : found === "$" ? "\\$" : found);
    }
  },
  6930: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      An: () => addEntry,
      Lt: () => slotsOfEntries,
      Sv: () => valueSlot,
      Wx: () => entryLines,
      dv: () => outlineEntries,
      zR: () => mapNode
    });
    var _outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5606);
    var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3902);
    var _positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
    function* slotsOfEntries(entries) {
      for (const {key: key, value: value} of entries) {
        yield key;
        if (value !== void 0) yield value;
      }
    }
    function mapNode(start, end) {
      return {
        kind: "map",
        start: start,
        end: end,
        key: "",
        parent: void 0,
        children: []
      };
    }
    function addEntry(map, key, entry) {
      const {start: start, end: end} = entry.value;
      (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.K0)(map, {
        kind: "scalar",
        start: start,
        end: end,
        key: key,
        parent: map,
        children: [],
        entry: entry
      }, key);
    }
    function entryLines(text, like, entries, style) {
      const between = like === void 0 ? "" : text.slice(like.key.end, like.value.start);
      const sign = /^[ \t]*[=:][ \t]*$/.test(between) ? between : "=";
      const margin = like === void 0 ? "" : (0, _layout_js__WEBPACK_IMPORTED_MODULE_1__.ce)(text, like.key.start) + (/^export\s+/.exec(text.slice(like.key.start, like.key.end))?.[0] ?? "");
      return entries.map(([key, what]) => [ margin, (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.MU)(style.key, key), sign, {
        position: style.value,
        what: what
      } ]);
    }
    function valueSlot(text, {key: key, value: value}) {
      if (value.start < value.end) return value;
      const between = text.slice(key.end, value.start);
      const before = between === "" ? "=" : /^ +[=:]$/.test(between) ? " " : "";
      return {
        ...value,
        position: (0, _positions_js__WEBPACK_IMPORTED_MODULE_2__.Ag)(value.position, before, /^[#;]/.test(text.charAt(value.end)) ? " " : "")
      };
    }
    function outlineEntries(text, entries, style) {
      const root = mapNode(0, text.length);
      for (const {key: key, value: value} of entries) if (value !== void 0) addEntry(root, style.readKey(text.slice(key.start, key.end)), {
        key: key,
        value: value
      });
      return {
        documents: [ root ],
        valueOf: ({start: start, end: end, entry: entry}) => entry && style.readValue(text.slice(start, end), entry.value.position),
        slotFor: ({entry: entry}) => valueSlot(text, entry),
        extend(node, added) {
          const last = root.children.at(-1);
          return node === root ? [ (0, _layout_js__WEBPACK_IMPORTED_MODULE_1__.EU)(text, last?.end, entryLines(text, last?.entry, (0, 
          _outline_js__WEBPACK_IMPORTED_MODULE_0__.aO)(added), style)) ] : void 0;
        }
      };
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
