"use strict";

module.exports = {
9298: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4600);
var _values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5507);
var _parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(422);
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
const {forms: forms} = (0, _parts_js__WEBPACK_IMPORTED_MODULE_2__.XX)(parts, escape);
const inserts = parts.inserts.map((insert, index) => {
const value = typeof insert.value === "string" ? forms[index] ?? "" : (0, _values_value_js__WEBPACK_IMPORTED_MODULE_1__.Lh)(insert.value, escapeLeaf);
const unquoted = insert.unquoted === void 0 ? void 0 : (0, _values_value_js__WEBPACK_IMPORTED_MODULE_1__.Lh)(insert.unquoted, escapeLeaf);
return {
...insert,
value: value,
text: (0, _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__.b6)(value),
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
const isMisread = (0, _parts_js__WEBPACK_IMPORTED_MODULE_2__.XX)(parts, escape).forms.some((form, index) => form !== parts.inserts[index]?.text);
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
__webpack_exports__.G = secondReader;
__webpack_exports__.r = wrapping;
})
};
