"use strict";

module.exports = {
1612: (function (_module, $exports, $load) {
var _formats_parts_js$0 = $load(422);
var _formats_syntax_positions_js$1 = $load(5242);
var _values_heap_js$2 = $load(2838);
var _values_serialize_js$3 = $load(4600);
var _values_value_js$4 = $load(5507);
var _write_slot_js$5 = $load(4321);
function writeValue(text, slot, what, canEncode, record, name) {
const pieces = piecesOf(what);
const quotes = slot.position.quotes ?? 0;
const [start, end] = [ slot.start + quotes, slot.end - quotes ];
const replacing = Math.max(pieces.findIndex(({secrets: secrets}) => secrets.length > 0), 0);
const fillings = pieces.map((content, index) => ({
start: index <= replacing ? start : end,
end: index < replacing ? start : end,
content: content
}));
try {
const {edits: edits, doubt: doubt, secretForms: secretForms} = _write_slot_js$5.G(text, slot, fillings, canEncode);
record.addSecretForms(secretForms);
if (doubt !== void 0) record.note(slot.start, {
kind: "doubt",
name: name,
doubt: doubt
});
return edits;
} catch (error) {
throw what.isKey && error instanceof _formats_syntax_positions_js$1.vw ? (0, 
_formats_syntax_positions_js$1.LU)(error.problem, "Choose another name") : error;
}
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
return "pieces" in what ? what.pieces : [ _formats_parts_js$0.vX(what.value, true) ];
}
function withMembers(whole) {
const secrets = new Set(whole.pieces.flatMap(piece => piece.secrets));
const longSecrets = [ ...secrets ].filter(({length: length}) => length > 3).slice(0, MAX_SEARCHED);
const isSecret = leaf => secrets.has(leaf) || longSecrets.some(secret => leaf.includes(secret));
const member = value => {
_values_heap_js$2.n_();
const own = secrets.size === 0 ? [] : _values_serialize_js$3.Vj(value).filter(isSecret);
return {
value: value,
pieces: [ {
...(0, _formats_parts_js$0.vX)(value, true, false, own),
isBase64: whole.pieces[0]?.isBase64
} ],
members: membersOf(value)
};
};
const membersOf = value => {
if (_values_value_js$4.Lv(value) && value.length > 0) return value.map(member);
return _values_value_js$4.jh(value) && value.size > 0 ? new Map([ ...value ].map(([key, inner]) => [ key, member(inner) ])) : void 0;
};
return {
...whole,
members: membersOf(whole.value)
};
}
const MAX_SEARCHED = 200;
$exports.LE = insertionEdits;
$exports.bD = writeValue;
$exports.gn = withMembers;
$exports.vL = setValueOf;
})
};
