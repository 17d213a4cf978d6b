"use strict";

module.exports = {
 2486: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _write_slot_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(755);
function writeValue(text, slot, pieces, canEncode, record, name) {
   const quotes = slot.position.quotes ?? 0;
   const [start, end] = [ slot.start + quotes, slot.end - quotes ];
   const replacing = Math.max(pieces.findIndex(({secrets: secrets}) => secrets.length > 0), 0);
   const fillings = pieces.map((content, index) => ({
    start: index <= replacing ? start : end,
    end: index < replacing ? start : end,
    content: content
   }));
   const {edits: edits, doubt: doubt, secretForms: secretForms} = (0, _write_slot_js__WEBPACK_IMPORTED_MODULE_0__.G)(text, slot, fillings, canEncode);
   record.addSecretForms(secretForms);
   if (doubt !== void 0) record.note(slot.start, {
    kind: "doubt",
    name: name,
    doubt: doubt
   });
   return edits;
  }
function insertionEdits({start: start, end: end, pieces: pieces}, write) {
   const edits = start < end ? [ {
    start: start,
    end: end,
    content: "",
    writes: void 0
   } ] : [];
   for (const piece of pieces) if (typeof piece !== "string") edits.push(...write({
    start: end,
    end: end,
    position: piece.position
   }, piece.what)); else if (piece !== "") edits.push({
    start: end,
    end: end,
    content: piece,
    writes: void 0
   });
   return edits;
  }
__webpack_exports__.L = insertionEdits;
__webpack_exports__.b = writeValue;
})
};
