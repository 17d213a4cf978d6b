"use strict";

module.exports = {
5606: (function (_module, $exports, $load) {
var _values_error_js$0 = $load(3304);
var _values_heap_js$1 = $load(2838);
var _values_no_break_space_js$2 = $load(4786);
var _values_places_js$3 = $load(9300);
function attach(parent, child, key = String(parent.children.length)) {
_values_heap_js$1.n_();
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
function isNewList(added) {
return Array.isArray(added);
}
function isNewValue(added) {
return !isEntries(added) && !isNewList(added);
}
function opened(tree, staysWhole = () => false, above = []) {
const open = (added, key) => {
const keys = [ ...above, key ];
if (!isNewValue(added)) return opened(added, staysWhole, keys);
if (added.members === void 0) return added;
return staysWhole(keys) ? {
...added,
members: void 0
} : opened(added.members, staysWhole, keys);
};
const whole = tree;
const result = isNewList(whole) ? whole.map((item, index) => open(item, String(index))) : new Map([ ...whole ].map(([key, added]) => [ key, open(added, key) ]));
return result;
}
function flattened(entries) {
return [ ...entries ].flatMap(([key, added]) => {
if (isNewList(added)) throw new _values_error_js$0.F7("No list can stand here. Leave out the brackets, and give the whole value.");
return isEntries(added) ? flattened(added).map(([rest, leaf]) => [ `${key}.${rest}`, leaf ]) : [ [ key, added ] ];
});
}
function keyPiece(position, key) {
return {
position: position,
what: {
value: key,
isKey: true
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
const place = _values_places_js$3.$t(text, Math.min(offset, text.length));
return _values_no_break_space_js$2.N(text, place) ?? new _values_error_js$0.F7(`This is not valid ${format} (${problem}). Correct the syntax here.`, place);
}
function lineageOf(node) {
const nodes = [];
for (let at = node; at.parent !== void 0; at = at.parent) nodes.push(at);
return nodes.reverse();
}
$exports.$s = insertionAt;
$exports.K0 = attach;
$exports.MU = keyPiece;
$exports.Qm = malformed;
$exports.Sg = opened;
$exports.Y8 = isNewValue;
$exports.aO = flattened;
$exports.bQ = lineageOf;
$exports.cF = numberRepeats;
$exports.hd = isEntries;
$exports.rb = isNewList;
})
};
