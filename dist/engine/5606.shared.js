"use strict";

module.exports = {
 5606: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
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
function lineageOf(node) {
   const nodes = [];
   for (let at = node; at.parent !== void 0; at = at.parent) nodes.push(at);
   return nodes.reverse();
  }
__webpack_exports__.$s = insertionAt;
__webpack_exports__.K0 = attach;
__webpack_exports__.MU = keyPiece;
__webpack_exports__.Qm = malformed;
__webpack_exports__.aO = flattened;
__webpack_exports__.bQ = lineageOf;
__webpack_exports__.cF = numberRepeats;
__webpack_exports__.hd = isEntries;
})
};
