"use strict";

module.exports = {
 8407: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _values_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8940);
var _values_parse_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1704);
var _values_span_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3016);
var _outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5606);
var _syntax_layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3902);
var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7147);
var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5242);
var _positions_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(185);
var _scanner_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5495);
function nodeAt(kind, origin, {start: start, end: end}, position = _positions_js__WEBPACK_IMPORTED_MODULE_7__.Xo) {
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
   return text[start] === "'" ? inside : (0, _positions_js__WEBPACK_IMPORTED_MODULE_7__.Qb)(inside);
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
    this.#tokens = (0, _scanner_js__WEBPACK_IMPORTED_MODULE_8__.scanToml)((0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_5__.dK)(text, placeholders));
    this.#placeholders = new _values_span_js__WEBPACK_IMPORTED_MODULE_2__.Hq(placeholders);
    this.#advance();
    for (let table = this.root; this.#skipLines(); ) {
     if (this.#isPunctuation("[")) table = this.#header(); else this.#entry(table, 1);
     if (this.#token !== void 0 && !this.#isPunctuation("\r\n")) this.#fail("expected the line's end");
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
    const known = parent.byKey?.get(key);
    const mayBeKnown = isItem ? known?.kind === "list" && known.origin === "header" : known?.origin === "implied";
    if (known !== void 0 && !mayBeKnown) this.#fail("a key is defined twice", start);
    const table = isItem ? (0, _outline_js__WEBPACK_IMPORTED_MODULE_3__.K0)(known ?? this.#add(parent, key, nodeAt("list", "header", span)), nodeAt("map", "header", span)) : this.#descend(parent, key, "header", span);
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
    if (this.#isPunctuation("[{")) return this.#inline(depth);
    const token = this.#scalar("a value");
    const source = this.text.slice(token.start, token.end);
    const isValid = token.type === "string" || /^(?:true|false)$|^\d\d:\d\d$/.test(source) || (0, 
    _positions_js__WEBPACK_IMPORTED_MODULE_7__.Hz)(source.replaceAll("_", ""));
    if (!isValid && this.#placeholders.nextStart(token.start) >= token.end) this.#fail("expected a value", token.start);
    return nodeAt("scalar", "value", token, token.position);
   }
   #inline(depth) {
    (0, _values_limits_js__WEBPACK_IMPORTED_MODULE_0__.n6)(depth);
    const close = this.#isPunctuation("[") ? "]" : "}";
    const node = nodeAt(close === "]" ? "list" : "map", "value", this.#expect("[{"));
    while (this.#skipLines() && !this.#isPunctuation(close)) {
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
   #isPunctuation(characters) {
    return this.#token?.type === "punctuation" && characters.includes(this.text.charAt(this.#token.start));
   }
   #take(characters) {
    const isThere = this.#isPunctuation(characters);
    if (isThere) this.#advance();
    return isThere;
   }
   #expect(characters) {
    const token = this.#token;
    return token !== void 0 && this.#take(characters) ? token : this.#fail(`expected ${characters}`);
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
   return keys.flatMap((key, index) => [ index === 0 ? "" : ".", (0, _outline_js__WEBPACK_IMPORTED_MODULE_3__.MU)(_positions_js__WEBPACK_IMPORTED_MODULE_7__.n3.key, key) ]);
  }
function assignments(entries, above) {
   return [ ...entries ].flatMap(([key, added]) => (0, _outline_js__WEBPACK_IMPORTED_MODULE_3__.hd)(added) ? assignments(added, [ ...above, key ]) : [ [ ...dottedKey([ ...above, key ]), " = ", {
    position: _positions_js__WEBPACK_IMPORTED_MODULE_7__.Xo,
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
    return (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_4__.RY)(text, table, void 0, entries, {
     key: _positions_js__WEBPACK_IMPORTED_MODULE_7__.n3.key,
     value: _positions_js__WEBPACK_IMPORTED_MODULE_7__.Xo,
     colon: " = ",
     opensUp: false
    });
   }
   if (last !== void 0) return [ (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_4__.EU)(text, last.end, lines.map(line => [ (0, 
   _syntax_layout_js__WEBPACK_IMPORTED_MODULE_4__.ce)(text, last.start), ...line ])) ];
   if (table.origin === "implied") return [ (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_4__.R4)(text, (0, 
   _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_5__.PT)(text, table.start), [ [ "[", ...dottedKey(headerKeys(table)), "]" ], ...lines, [] ]) ];
   return [ table.children.length === 0 ? (0, _syntax_layout_js__WEBPACK_IMPORTED_MODULE_4__.EU)(text, void 0, lines) : (0, 
   _syntax_layout_js__WEBPACK_IMPORTED_MODULE_4__.R4)(text, 0, [ ...lines, [] ]) ];
  }
function outlineToml(text, placeholders) {
   return {
    documents: [ new Reader(text, placeholders).root ],
    valueOf: node => read(text, node, node.position),
    slotFor({start: start, end: end, origin: origin, position: position}, value) {
     if (origin === "value") return {
      start: start,
      end: end,
      position: typeof value === "string" ? position : _positions_js__WEBPACK_IMPORTED_MODULE_7__.Xo
     };
     throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_6__.LU)("It is a table that is spread over headers or dotted keys", "Set the values inside it one by one");
    },
    extend: (node, entries) => node.kind === "map" ? extend(text, node, entries) : void 0
   };
  }
__webpack_exports__.outlineToml = outlineToml;
})
};
