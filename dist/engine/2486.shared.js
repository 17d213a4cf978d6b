"use strict";

module.exports = {
2486: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _formats_parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
var _values_memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4503);
var _values_serialize_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4600);
var _values_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5507);
var _write_slot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(755);
function writeValue(text, slot, pieces, canEncode, record, name) {
const quotes = slot.position.quotes ?? 0;
const [start, end] = [ slot.start + quotes, slot.end - quotes ];
const replacing = Math.max(pieces.findIndex(({secrets: secrets}) => secrets.length > 0), 0);
const fillings = pieces.map((content, index) => ({
start: index <= replacing ? start : end,
end: index < replacing ? start : end,
content: content
}));
const {edits: edits, doubt: doubt, secretForms: secretForms} = (0, _write_slot_js__WEBPACK_IMPORTED_MODULE_4__.G)(text, slot, fillings, canEncode);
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
function setValueOf(pieces) {
const [only] = pieces;
return {
pieces: pieces,
value: only !== void 0 && pieces.length === 1 ? only.value : pieces.map(({text: text}) => text).join("")
};
}
function piecesOf(what) {
return "pieces" in what ? what.pieces : [ (0, _formats_parts_js__WEBPACK_IMPORTED_MODULE_0__.vX)(what.value, true) ];
}
function withMembers(whole) {
const secrets = new Set(whole.pieces.flatMap(piece => piece.secrets));
const longSecrets = [ ...secrets ].filter(({length: length}) => length > 3).slice(0, MAX_SEARCHED);
const isSecret = leaf => secrets.has(leaf) || longSecrets.some(secret => leaf.includes(secret));
const member = value => {
(0, _values_memory_js__WEBPACK_IMPORTED_MODULE_1__.n_)();
const own = secrets.size === 0 ? [] : (0, _values_serialize_js__WEBPACK_IMPORTED_MODULE_2__.Vj)(value).filter(isSecret);
return {
value: value,
pieces: [ {
...(0, _formats_parts_js__WEBPACK_IMPORTED_MODULE_0__.vX)(value, true, false, own),
isBase64: whole.pieces[0]?.isBase64
} ],
members: membersOf(value)
};
};
const membersOf = value => {
if ((0, _values_value_js__WEBPACK_IMPORTED_MODULE_3__.Lv)(value) && value.length > 0) return value.map(member);
return (0, _values_value_js__WEBPACK_IMPORTED_MODULE_3__.jh)(value) && value.size > 0 ? new Map([ ...value ].map(([key, inner]) => [ key, member(inner) ])) : void 0;
};
return {
...whole,
members: membersOf(whole.value)
};
}
const MAX_SEARCHED = 200;
__webpack_exports__.LE = insertionEdits;
__webpack_exports__.Xe = piecesOf;
__webpack_exports__.bD = writeValue;
__webpack_exports__.gn = withMembers;
__webpack_exports__.vL = setValueOf;
})
};
