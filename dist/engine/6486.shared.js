"use strict";

module.exports = {
6486: (function (_module, $exports, $load) {
var _outline_js$0 = $load(5606);
var _text_js$1 = $load(6925);
function keysOfValues(added, keys = []) {
if (_outline_js$0.Y8(added)) return [ [ added, keys ] ];
return [ ...added.entries() ].flatMap(([key, member]) => keysOfValues(member, [ ...keys, String(key) ]));
}
function insertionsFor(insertions, node, entries, positionFor) {
const keysOf = new Map(keysOfValues(entries));
const withRules = piece => {
const keys = typeof piece === "string" ? void 0 : keysOf.get(piece.what);
return typeof piece === "string" || keys === void 0 ? piece : {
...piece,
position: positionFor(piece.position, node, keys)
};
};
return insertions?.map(insertion => ({
...insertion,
pieces: insertion.pieces.map(withRules)
}));
}
function withReader(outline, positionFor) {
const openedAt = (node, tree) => _outline_js$0.Sg(tree, keys => positionFor(_text_js$1.eY, node, keys).takesOnlyString === true);
return {
...outline,
slotFor(node, value) {
const slot = outline.slotFor(node, value);
return {
...slot,
position: positionFor(slot.position, node, [])
};
},
extend(node, given) {
const entries = openedAt(node, given);
return insertionsFor(outline.extend(node, entries), node, entries, positionFor);
},
append(node, given) {
const items = openedAt(node, given);
return insertionsFor(outline.append?.(node, items), node, items, positionFor);
}
};
}
$exports.S = insertionsFor;
$exports.m = withReader;
})
};
