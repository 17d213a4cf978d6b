"use strict";

module.exports = {
6930: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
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
const spaced = /^ +[=:]$/.test(between) && /^[\r\n]?$/.test(text.charAt(like?.value.start ?? 0)) ? `${between} ` : between;
const separator = /^[ \t]*[=:][ \t]*$/.test(spaced) ? spaced : "=";
const margin = like === void 0 ? "" : (0, _layout_js__WEBPACK_IMPORTED_MODULE_1__.ce)(text, like.key.start) + (/^export\s+/.exec(text.slice(like.key.start, like.key.end))?.[0] ?? "");
return entries.map(([key, what]) => [ margin, (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.MU)(style.key, key), separator, {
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
function modelEntry(text, nodes) {
const isOnOneLine = ({entry: entry, start: start, end: end}) => entry !== void 0 && start < end && !/[\r\n]/.test(text.slice(start, end));
return (nodes.findLast(isOnOneLine) ?? nodes.findLast(({entry: entry}) => entry !== void 0))?.entry;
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
flatKeys: (_, keys) => [ keys.join(".") ],
extend(node, added) {
const last = root.children.at(-1);
return node === root ? [ (0, _layout_js__WEBPACK_IMPORTED_MODULE_1__.EU)(text, last?.end, entryLines(text, modelEntry(text, root.children), (0, 
_outline_js__WEBPACK_IMPORTED_MODULE_0__.aO)(added), style)) ] : void 0;
}
};
}
__webpack_exports__.An = addEntry;
__webpack_exports__.Lt = slotsOfEntries;
__webpack_exports__.Sv = valueSlot;
__webpack_exports__.Wx = entryLines;
__webpack_exports__.dv = outlineEntries;
__webpack_exports__.eJ = modelEntry;
__webpack_exports__.zR = mapNode;
})
};
