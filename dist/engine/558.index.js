"use strict";

exports.id = 558;

exports.ids = [ 558 ];

exports.modules = {
 3558: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _values_span_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3016);
var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
var _file_reader_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4769);
var _foreign_tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8494);
var _node_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(923);
var _path_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4731);
var _positions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1518);
var _read_block_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(300);
var _scanner_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(885);
var _slots_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1811);
var _write_block_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3321);
function blockSlot(source, text, scanned, placeholders) {
   const scalar = (0, _slots_js__WEBPACK_IMPORTED_MODULE_9__.Kx)(source, scanned);
   const whole = (0, _slots_js__WEBPACK_IMPORTED_MODULE_9__.VN)(source, text, scalar);
   const keepsHeader = placeholders.nextStart(scalar.start) < whole.bodyStart;
   const block = keepsHeader ? {
    ...whole,
    afterHeader: void 0
   } : whole;
   const start = keepsHeader ? whole.bodyStart : scalar.start;
   const position = {
    role: "value",
    misreads: /\n/,
    pastesUnless: (0, _write_block_js__WEBPACK_IMPORTED_MODULE_10__.qF)(source.slice(whole.bodyStart, scalar.end), block),
    write: parts => (0, _write_block_js__WEBPACK_IMPORTED_MODULE_10__.nl)(parts, block)
   };
   const name = (0, _path_js__WEBPACK_IMPORTED_MODULE_5__.c)(text, scanned);
   const open = () => {
    const {header: header, bodyStart: bodyStart, indent: indent, tail: tail} = whole;
    const inner = new _read_block_js__WEBPACK_IMPORTED_MODULE_7__.j(header, source.slice(bodyStart, scalar.end) + tail, indent);
    return {
     text: inner.text,
     innerOffset: offset => inner.textOffset(offset - bodyStart),
     outerOffset: offset => Math.min(bodyStart + inner.sourceOffset(offset), scalar.end)
    };
   };
   const embedded = typeof name === "string" && name.includes(".") ? {
    name: name,
    open: open
   } : void 0;
   return {
    start: start,
    end: scalar.end,
    position: position,
    embedded: embedded
   };
  }
function* yaml(source, placeholders, file) {
   const text = (0, _scanner_js__WEBPACK_IMPORTED_MODULE_8__.gX)((0, _foreign_tags_js__WEBPACK_IMPORTED_MODULE_4__.y)((0, 
   _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_1__.dK)(source, placeholders), placeholders));
   const cursor = new _values_span_js__WEBPACK_IMPORTED_MODULE_0__.Hq(placeholders);
   const found = [];
   let nextPlaceholder = cursor.nextStart(0);
   const holdsOne = (start, end) => {
    if (nextPlaceholder < start) nextPlaceholder = cursor.nextStart(start);
    return nextPlaceholder < end;
   };
   const reader = new _file_reader_js__WEBPACK_IMPORTED_MODULE_3__.q(text, file, () => scanner.step());
   const scanner = new _scanner_js__WEBPACK_IMPORTED_MODULE_8__.Cy(text, {
    node: node => {
     reader.kinds.observe(node);
     if (node.end > nextPlaceholder && !(0, _node_js__WEBPACK_IMPORTED_MODULE_11__.P3)(node) && holdsOne(node.start, node.end)) found.push(node);
    },
    token: (type, start, end) => {
     if (holdsOne(start, end)) found.push({
      start: start,
      end: end,
      position: type === "comment" ? _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__.nF : _positions_js__WEBPACK_IMPORTED_MODULE_6__.sr
     });
    }
   });
   const slotOf = scalar => {
    const {start: start, end: end, kind: kind} = scalar;
    if (kind === "alias") return {
     start: start,
     end: end,
     position: _positions_js__WEBPACK_IMPORTED_MODULE_6__.sr
    };
    const slot = kind === "block" ? blockSlot(source, text, scalar, cursor) : {
     start: start,
     end: end,
     position: (0, _slots_js__WEBPACK_IMPORTED_MODULE_9__.df)(text, scalar)
    };
    return slot.position.role === "value" ? {
     ...slot,
     position: reader.positionAt(slot.position, scalar)
    } : slot;
   };
   while (scanner.step()) {
    if (found.length === 0) continue;
    for (const each of found) yield "kind" in each ? slotOf(each) : each;
    found.length = 0;
   }
  }
__webpack_exports__.yaml = yaml;
})
};
