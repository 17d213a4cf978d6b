"use strict";

module.exports = {
9298: (function (_module, $exports, $load) {
var _values_serialize_js$0 = $load(4600);
var _values_value_js$1 = $load(5507);
var _parts_js$2 = $load(422);
function wrapping(wrap, {unescape: unescape = String, ...traits} = {}) {
const wrapped = new WeakMap;
return position => {
const result = wrapped.get(position) ?? {
...position,
...traits,
write: wrap(position.write, position),
unescape: source => unescape(position.unescape?.(source) ?? source),
isReadTwice: true,
pastesUnless: void 0
};
wrapped.set(position, result);
return result;
};
}
function escapingFirst(escape, write) {
const escapeLeaf = leaf => typeof leaf === "string" ? escape(leaf, "", "") : leaf;
return parts => {
const {forms: forms} = _parts_js$2.XX(parts, escape);
const inserts = parts.inserts.map((insert, index) => {
const value = typeof insert.value === "string" ? forms[index] ?? "" : _values_value_js$1.Lh(insert.value, escapeLeaf);
const unquoted = insert.unquoted === void 0 ? void 0 : _values_value_js$1.Lh(insert.unquoted, escapeLeaf);
return {
...insert,
value: value,
text: _values_serialize_js$0.b6(value),
unquoted: unquoted
};
});
const written = write({
...parts,
inserts: inserts
});
const {leafForm: leafForm} = written;
return leafForm === void 0 ? written : {
...written,
leafForm: leaf => leafForm(escape(leaf, "", ""))
};
};
}
function doubting(program, escape, write) {
return parts => {
const isMisread = _parts_js$2.XX(parts, escape).forms.some((form, index) => form !== parts.inserts[index]?.text);
return isMisread ? {
...write(parts),
doubt: {
kind: "not-escaped",
detail: program
}
} : write(parts);
};
}
function secondReader(program, escape, unescape) {
const escaped = wrapping(write => escapingFirst(escape, write), {
unescape: unescape
});
const doubted = wrapping(write => doubting(program, escape, write));
return (position, escapes) => (escapes ? escaped : doubted)(position);
}
$exports.G = secondReader;
$exports.r = wrapping;
})
};
