"use strict";

module.exports = {
4575: (function (_module, $exports, $load) {
var _values_serialize_js$0 = $load(4600);
var _values_value_js$1 = $load(5507);
var _parts_js$2 = $load(422);
var _second_reader_js$3 = $load(9298);
const asText = value => value === null ? null : _values_serialize_js$0.b6(value);
function withValue(given, {quotes: quotes}, change) {
const parts = quotes === void 0 ? _parts_js$2.e2(given) : given;
const [insert] = parts.inserts;
if (insert === void 0 || _parts_js$2.aU(parts) === void 0) return parts;
const value = change(insert.value);
return {
...parts,
inserts: [ {
...insert,
value: value,
text: _values_serialize_js$0.b6(value),
isCast: true
} ]
};
}
const withStringMembers = _second_reader_js$3.r((write, position) => parts => write(withValue(parts, position, value => (0, 
_values_value_js$1.Lh)(value, asText))));
function judging(judge) {
return _second_reader_js$3.r(write => parts => {
const written = write(parts);
const [insert] = parts.inserts;
const isAlone = parts.inserts.length === 1 && /^(?:[|>][-+\d]*)?\s*$/.test(parts.own.join(""));
if (insert === void 0 || !isAlone || insert.isVerbatim || insert.value === null) return written;
const doubt = _values_serialize_js$0.Vj(insert.unquoted ?? insert.value).map(text => judge(text, insert)).find(each => each !== void 0);
return {
...written,
doubt: doubt ?? written.doubt
};
});
}
$exports.Nr = withStringMembers;
$exports.R3 = judging;
$exports.cO = withValue;
$exports.e1 = asText;
})
};
