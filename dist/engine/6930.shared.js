"use strict";

module.exports = {
6930: (function (_module, $exports, $load) {
var _outline_js$0 = $load(5606);
var _layout_js$1 = $load(3902);
var _positions_js$2 = $load(5242);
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
_outline_js$0.K0(map, {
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
const margin = like === void 0 ? "" : _layout_js$1.ce(text, like.key.start) + (/^export\s+/.exec(text.slice(like.key.start, like.key.end))?.[0] ?? "");
return entries.map(([key, what]) => [ margin, _outline_js$0.MU(style.key, key), separator, {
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
position: _positions_js$2.Ag(value.position, before, /^[#;]/.test(text.charAt(value.end)) ? " " : "")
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
return node === root ? [ _layout_js$1.EU(text, last?.end, entryLines(text, modelEntry(text, root.children), (0, 
_outline_js$0.aO)(added), style)) ] : void 0;
}
};
}
$exports.An = addEntry;
$exports.Lt = slotsOfEntries;
$exports.Sv = valueSlot;
$exports.Wx = entryLines;
$exports.dv = outlineEntries;
$exports.eJ = modelEntry;
$exports.zR = mapNode;
})
};
