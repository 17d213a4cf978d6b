"use strict";

module.exports = {
4575: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4600);
var _values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5507);
var _parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(422);
var _second_reader_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9298);
const asText = value => value === null ? null : (0, _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__.b6)(value);
function withValue(given, {quotes: quotes}, change) {
const parts = quotes === void 0 ? (0, _parts_js__WEBPACK_IMPORTED_MODULE_2__.e2)(given) : given;
const [insert] = parts.inserts;
if (insert === void 0 || (0, _parts_js__WEBPACK_IMPORTED_MODULE_2__.aU)(parts) === void 0) return parts;
const value = change(insert.value);
return {
...parts,
inserts: [ {
...insert,
value: value,
text: (0, _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__.b6)(value),
isCast: true
} ]
};
}
const withStringMembers = (0, _second_reader_js__WEBPACK_IMPORTED_MODULE_3__.r)((write, position) => parts => write(withValue(parts, position, value => (0, 
_values_value_js__WEBPACK_IMPORTED_MODULE_1__.Lh)(value, asText))));
function judging(judge) {
return (0, _second_reader_js__WEBPACK_IMPORTED_MODULE_3__.r)(write => parts => {
const written = write(parts);
const [insert] = parts.inserts;
const isAlone = parts.inserts.length === 1 && /^(?:[|>][-+\d]*)?\s*$/.test(parts.own.join(""));
if (insert === void 0 || !isAlone || insert.isVerbatim || insert.value === null) return written;
const doubt = (0, _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__.Vj)(insert.unquoted ?? insert.value).map(text => judge(text, insert)).find(each => each !== void 0);
return {
...written,
doubt: doubt ?? written.doubt
};
});
}
__webpack_exports__.Nr = withStringMembers;
__webpack_exports__.R3 = judging;
__webpack_exports__.cO = withValue;
__webpack_exports__.e1 = asText;
})
};
