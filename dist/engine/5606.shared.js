"use strict";

module.exports = {
5606: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _values_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3304);
var _values_memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4503);
var _values_no_break_space_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4786);
var _values_places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9300);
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
if (isNewList(added)) throw new _values_error_js__WEBPACK_IMPORTED_MODULE_0__.F7("No list can stand here. Leave out the brackets, and give the whole value.");
return isEntries(added) ? flattened(added).map(([rest, leaf]) => [ `${key}.${rest}`, leaf ]) : [ [ key, added ] ];
});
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
const place = (0, _values_places_js__WEBPACK_IMPORTED_MODULE_3__.$t)(text, Math.min(offset, text.length));
return (0, _values_no_break_space_js__WEBPACK_IMPORTED_MODULE_2__.N)(text, place) ?? new _values_error_js__WEBPACK_IMPORTED_MODULE_0__.F7(`This is not valid ${format} (${problem}). Correct the syntax here.`, place);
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
__webpack_exports__.Sg = opened;
__webpack_exports__.Y8 = isNewValue;
__webpack_exports__.aO = flattened;
__webpack_exports__.bQ = lineageOf;
__webpack_exports__.cF = numberRepeats;
__webpack_exports__.hd = isEntries;
__webpack_exports__.rb = isNewList;
})
};
