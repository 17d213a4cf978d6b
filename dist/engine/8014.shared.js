"use strict";

module.exports = {
8014: (function (_module, $exports, $load) {
var _values_error_js$0 = $load(3304);
const ORDINALS = [ "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth" ];
function lineLabel(input, texts, which, line) {
if (texts.length === 1) return `The ${input} input, line ${line + 1}`;
const ordinal = ORDINALS[which];
const label = ordinal === void 0 ? `The ${input} input number ${which + 1}` : `The ${ordinal} ${input} input`;
return /[\r\n]/.test(String(texts[which]).trim()) ? `${label}, line ${line + 1}` : label;
}
function labelled(label, read) {
try {
return read();
} catch (error) {
throw new _values_error_js$0.F7(`${label}: ${_values_error_js$0.p6(error).message}`);
}
}
$exports.b = lineLabel;
$exports.w = labelled;
})
};
