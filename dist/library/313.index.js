"use strict";

exports.id = 313;

exports.ids = [ 313, 126, 987, 755 ];

exports.modules = {
  9755: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      innerSpan: () => innerSpan,
      outlineIni: () => outlineIni
    });
    var _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4600);
    var _outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5606);
    var _syntax_entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6930);
    var _syntax_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3902);
    var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7147);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5242);
    var _positions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9789);
    var _scanner_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7987);
    const STYLE = {
      key: _positions_js__WEBPACK_IMPORTED_MODULE_6__._.key,
      value: _positions_js__WEBPACK_IMPORTED_MODULE_6__.Qg
    };
    function innerSpan(text, {start: start, end: end}) {
      const source = text.slice(start, end);
      const quoted = /^(?:"[^"\r\n]*"|'[^'\r\n]*')(?=$|[ \t]+[#;])/.exec(source)?.[0];
      if (quoted !== void 0) return {
        start: start + 1,
        end: start + quoted.length - 1
      };
      const comment = /[\r\n]/.test(source) ? -1 : source.search(/[ \t][#;]/);
      return {
        start: start,
        end: comment < 0 ? end : start + source.slice(0, comment).trimEnd().length
      };
    }
    function slotFor(text, entry, value) {
      if (entry === void 0) throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_5__.LU)("It is a section", "Set its keys one by one");
      const whole = entry.value;
      const source = text.slice(whole.start, whole.end);
      const inner = innerSpan(text, whole);
      const isQuoted = inner.start > whole.start;
      if (isQuoted && !value.includes(source.charAt(0))) return {
        ...inner,
        position: _positions_js__WEBPACK_IMPORTED_MODULE_6__.Qg
      };
      if (value !== value.trim() && !/[\r\n]/.test(value)) throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_5__.LU)("INI's readers drop space at the ends of a value", "Remove it");
      const end = source.startsWith(value) && /[ \t][#;]/.test(value) ? whole.start + value.length : inner.end + (isQuoted ? 1 : 0);
      const isBelowKey = /^[\r\n]/.test(source);
      const slot = (0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_2__.Sv)(text, {
        key: entry.key,
        value: {
          ...whole,
          end: isBelowKey ? whole.start : end
        }
      });
      return {
        ...slot,
        end: end
      };
    }
    function extend(text, root, node, entries) {
      const last = node.children.findLast(({entry: entry}) => entry !== void 0);
      const like = (last ?? root.children.flatMap(child => [ child, ...child.children ]).find(({entry: entry}) => entry))?.entry;
      const hasSections = root.children.length === 0 || root.children.some(({kind: kind}) => kind === "map");
      const sections = node === root && hasSections ? [ ...entries ].filter(([, added]) => (0, 
      _outline_js__WEBPACK_IMPORTED_MODULE_1__.hd)(added)) : [];
      const own = (0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.aO)(new Map([ ...entries ].filter(([name]) => !sections.some(([section]) => section === name))));
      const ownLines = (0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_2__.Wx)(text, like, own, STYLE);
      const sectionLines = sections.flatMap(([name, added], index) => [ ...text === "" && index + own.length === 0 ? [] : [ [] ], [ "[", (0, 
      _outline_js__WEBPACK_IMPORTED_MODULE_1__.MU)(_positions_js__WEBPACK_IMPORTED_MODULE_6__.wn, name), "]" ], ...(0, 
      _syntax_entries_js__WEBPACK_IMPORTED_MODULE_2__.Wx)(text, like, (0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.aO)(added), STYLE) ]);
      const above = last?.end ?? (node === root ? void 0 : node.end);
      return [ above === void 0 ? (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_3__.R4)(text, 0, ownLines) : (0, 
      _syntax_layout_js__WEBPACK_IMPORTED_MODULE_3__.EU)(text, above, ownLines), (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_3__.EU)(text, void 0, sectionLines) ];
    }
    function outlineIni(text, placeholders) {
      const root = (0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_2__.zR)(0, text.length);
      let section = root;
      for (const {key: key, value: value} of (0, _scanner_js__WEBPACK_IMPORTED_MODULE_7__.scanIni)((0, 
      _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__.dK)(text, placeholders))) {
        const name = text.slice(key.start, key.end);
        if (key.position === _positions_js__WEBPACK_IMPORTED_MODULE_6__.wn) section = (0, 
        _outline_js__WEBPACK_IMPORTED_MODULE_1__.K0)(root, (0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_2__.zR)(key.start, key.end), name.trim()); else if (value !== void 0) (0, 
        _syntax_entries_js__WEBPACK_IMPORTED_MODULE_2__.An)(section, name, {
          key: key,
          value: value
        }); else if (name.startsWith("[")) throw (0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.Qm)("INI", "a bracket is never closed", text, key.start);
      }
      return {
        documents: [ root ],
        valueOf(node) {
          const {start: start, end: end} = innerSpan(text, node);
          return text.slice(start, end);
        },
        slotFor: ({entry: entry}, value) => slotFor(text, entry, (0, _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__.b6)(value)),
        extend: (node, entries) => node.kind === "map" ? extend(text, root, node, entries) : void 0
      };
    }
  },
  9789: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Qg: () => VALUE,
      _: () => KEY,
      wn: () => SECTION
    });
    var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5242);
    const writeAsItIs = parts => {
      if (!(0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.KF)(parts, /[\0\r\n]/)) return (0, 
      _parts_js__WEBPACK_IMPORTED_MODULE_0__.oh)(parts);
      throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__.LU)("An INI file has no escape for a line break or NUL", "Remove it, or add the base64 filter");
    };
    const VALUE = {
      role: "value",
      misreads: /[\r\n]/,
      write: writeAsItIs
    };
    const KEY = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__.bs)((0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__.GU)("value", /^(?![[#;\s])(?:(?!: )[^=\0\r\n])+$/, "A key holds no = or line break, and starts with none of [ # ;"));
    const SECTION = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__.GU)("key", /^[^[\]\0\r\n]+$/, "The name of a section holds no bracket or line break");
  },
  7987: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      ini: () => ini,
      scanIni: () => scanIni
    });
    var _syntax_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6930);
    var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
    var _positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9789);
    function signIn(line) {
      const sign = line.search(/=|:(?!\S)/);
      return sign < 0 ? line.indexOf(":") : sign;
    }
    function valueEnd(text, keyStart, start) {
      const indent = keyStart - (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.PT)(text, keyStart);
      let end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, start);
      const startsBelow = end === start;
      for (let last, next = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, end); next < text.length; next = (0, 
      _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, last)) {
        last = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, next);
        const line = text.slice(next, last);
        if (next - (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.PT)(text, next) <= indent || !startsBelow && /^\[|^[\w.-]+ *=(?!=)/.test(line)) break;
        if (!/^[#;]/.test(line)) end = last;
      }
      return start + text.slice(start, end).trimEnd().length;
    }
    function entryAt(text, start) {
      const line = text.slice(start, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, start));
      const end = start + line.length;
      if (/^[#;]/.test(line)) return {
        key: {
          start: start,
          end: end,
          position: _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.nF
        }
      };
      if (line.startsWith("[") && line.includes("]")) return {
        key: {
          start: start + 1,
          end: start + line.indexOf("]"),
          position: _positions_js__WEBPACK_IMPORTED_MODULE_3__.wn
        }
      };
      const sign = signIn(line);
      if (sign < 0) return {
        key: {
          start: start,
          end: end,
          position: _positions_js__WEBPACK_IMPORTED_MODULE_3__._.markup
        }
      };
      const valueStart = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, start + sign + 1);
      return {
        key: {
          start: start,
          end: start + line.slice(0, sign).trimEnd().length,
          position: _positions_js__WEBPACK_IMPORTED_MODULE_3__._.key
        },
        value: {
          start: valueStart,
          end: valueEnd(text, start, valueStart),
          position: _positions_js__WEBPACK_IMPORTED_MODULE_3__.Qg
        }
      };
    }
    function* scanIni(text) {
      for (let start = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, 0); start < text.length; ) {
        const entry = entryAt(text, start);
        yield entry;
        start = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, entry.key.position === _positions_js__WEBPACK_IMPORTED_MODULE_3__.wn ? entry.key.end + 1 : (entry.value ?? entry.key).end);
      }
    }
    function ini(source, placeholders) {
      return (0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_0__.Lt)(scanIni((0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.dK)(source, placeholders)));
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
  4444: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Q: () => VALUE,
      _: () => KEY
    });
    var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
    function escape(text) {
      return text.replace(/[^ -~]|\\/g, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__._M);
    }
    const escapeValue = (text, before, after) => {
      const dropped = before === "" ? /^[ \t\f=:]/ : /(?:^|[\r\n])[ \t\f]*$/.test(before) ? /^[ \t\f]/ : void 0;
      const escaped = escape(text);
      return dropped?.test(escaped || after) ? `\\${escaped}` : escaped;
    };
    function position(escapeText) {
      return {
        role: "value",
        write: parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.T_)(escapeText)),
        unescape: _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Nz
      };
    }
    const VALUE = {
      ...position(escapeValue),
      misreads: /[\\\r\n]/
    };
    const KEY = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)(position(text => escape(text).replace(/[ =:#!]/g, "\\$&")));
  },
  126: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      properties: () => properties,
      readProperty: () => readProperty,
      scanProperties: () => scanProperties
    });
    var _syntax_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6930);
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
    var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7147);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5242);
    var _positions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4444);
    const BLANK = /[ \t\f\r\n]*/y;
    const CONTINUATION = /\\(?:\r\n?|\n)[ \t\f]*/y;
    const GAP = /[ \t\f]*/y;
    function skipGap(text, from) {
      for (let at = from; ;) {
        const next = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, CONTINUATION, (0, 
        _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, GAP, at));
        if (next === at) return at;
        at = next;
      }
    }
    function keyEnd(text, from) {
      let at = from;
      while (at < text.length && !" \t\f\r\n=:".includes(text.charAt(at))) at = text[at] === "\\" ? Math.max(at + 2, (0, 
      _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, CONTINUATION, at)) : at + 1;
      return Math.min(at, text.length);
    }
    function valueEnd(text, from) {
      let end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.kd)(text, from);
      while (end < text.length && (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.un)(text, end)) end = (0, 
      _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.kd)(text, (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, CONTINUATION, end - 1));
      return end;
    }
    function* scanProperties(text) {
      for (let end, start = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, BLANK, 0); start < text.length; start = (0, 
      _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, BLANK, end)) {
        if (text[start] === "#" || text[start] === "!") {
          end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.kd)(text, start);
          yield {
            key: {
              start: start,
              end: end,
              position: _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.nF
            }
          };
          continue;
        }
        const afterKey = keyEnd(text, start);
        let value = skipGap(text, afterKey);
        const hasSign = text[value] === "=" || text[value] === ":";
        if (hasSign) value = skipGap(text, value + 1);
        end = valueEnd(text, value);
        const key = {
          start: start,
          end: afterKey,
          position: hasSign || end > value ? _positions_js__WEBPACK_IMPORTED_MODULE_4__._.key : _positions_js__WEBPACK_IMPORTED_MODULE_4__._.markup
        };
        yield {
          key: key,
          value: {
            start: value,
            end: end,
            position: _positions_js__WEBPACK_IMPORTED_MODULE_4__.Q
          }
        };
      }
    }
    function properties(source, placeholders) {
      return (0, _syntax_entries_js__WEBPACK_IMPORTED_MODULE_0__.Lt)(scanProperties((0, 
      _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__.dK)(source, placeholders)));
    }
    function readProperty(source) {
      return source.replace(/\\(?:(?:\r\n?|\n)[ \t\f]*|u[\da-fA-F]{4}|[^]|$)/g, escape => {
        if (/^\\(?:[\r\n]|$)/.test(escape)) return "";
        return /^\\(?:[tnrf]|u....)$/.test(escape) ? (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Nz)(escape) : escape.slice(1);
      });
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
  },
  9313: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      parseIni: () => parseIni,
      parseProperties: () => parseProperties
    });
    var _formats_ini_outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9755);
    var _formats_ini_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9789);
    var _formats_ini_scanner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7987);
    var _formats_properties_scanner_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(126);
    var _values_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3304);
    var _values_places_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9300);
    function parseProperties(text) {
      const read = ({start: start, end: end}) => (0, _formats_properties_scanner_js__WEBPACK_IMPORTED_MODULE_3__.readProperty)(text.slice(start, end));
      const values = new Map;
      for (const {key: key, value: value} of (0, _formats_properties_scanner_js__WEBPACK_IMPORTED_MODULE_3__.scanProperties)(text)) if (value !== void 0) values.set(read(key), read(value));
      return values;
    }
    function parseIni(text) {
      const read = ({start: start, end: end}) => text.slice(start, end);
      const top = new Map;
      const sections = new Map;
      let section = top;
      for (const {key: key, value: value} of (0, _formats_ini_scanner_js__WEBPACK_IMPORTED_MODULE_2__.scanIni)(text)) if (key.position === _formats_ini_positions_js__WEBPACK_IMPORTED_MODULE_1__.wn) {
        const name = read(key).trim();
        section = sections.get(name) ?? new Map;
        sections.set(name, section);
        top.set(name, section);
      } else if (value !== void 0) {
        const inner = (0, _formats_ini_outline_js__WEBPACK_IMPORTED_MODULE_0__.innerSpan)(text, value);
        const [front = "", ...later] = read(inner).split(/\r\n?|\n/);
        const first = inner.start === value.start ? front.trim() : front;
        const lines = later.map(line => line.trim()).filter(line => !/^[#;]/.test(line));
        section.set(read(key), (first === "" ? lines : [ first, ...lines ]).join("\n"));
      } else if (key.position.role !== "comment") throw new _values_error_js__WEBPACK_IMPORTED_MODULE_4__.F7("This line is neither [section] nor NAME = value. Complete it, or start it with ; as a comment.", (0, 
      _values_places_js__WEBPACK_IMPORTED_MODULE_5__.$t)(text, key.start));
      return top;
    }
  }
};
