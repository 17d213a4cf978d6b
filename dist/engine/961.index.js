"use strict";

exports.id = 961;

exports.ids = [ 961, 495, 327 ];

exports.modules = {
...require("./5606.shared.js"),
...require("./1753.shared.js"),
...require("./3902.shared.js"),
...require("./6708.shared.js"),
...require("./185.shared.js"),
961: (function (_module, $exports, $load) {
$load.r($exports);
var _formats_outline_js$0 = $load(5606);
var _formats_toml_outline_js$1 = $load(6708);
var _formats_toml_positions_js$2 = $load(185);
var _values_heap_js$3 = $load(2838);
var _values_limits_js$4 = $load(8940);
var _values_span_js$5 = $load(3016);
var _values_value_js$6 = $load(5507);
var _as_map_js$7 = $load(5262);
const DIGITS = /\d+(?:_\d+)*/.source;
const VALID_NUMBER = new RegExp([ `[-+]?(?:inf|nan|(?!0[\\d_])${DIGITS}(?:\\.${DIGITS})?(?:[eE][-+]?${DIGITS})?)`, /0x[\da-fA-F]+(?:_[\da-fA-F]+)*|0o[0-7]+(?:_[0-7]+)*|0b[01]+(?:_[01]+)*/.source ].map(pattern => `^(?:${pattern})$`).join("|"));
const VALID_ESCAPE = /\\(?:[btnfre"\\]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[ \t]*\n)/g;
function bareValue(source) {
if (source === "true" || source === "false") return source === "true";
if (!VALID_NUMBER.test(source)) return _formats_toml_positions_js$2.nL(source) ? source : void 0;
const digits = source.replace(/^\+|_/g, "");
if (/^0[xob]/.test(digits)) return new _values_value_js$6.Ww(String(BigInt(digits)));
return _values_value_js$6.l2.test(digits) ? new _values_value_js$6.Ww(digits) : source;
}
function parseToml(source) {
const text = _values_span_js$5.QX(source, /\r\n/g, () => "\n");
const outline = _formats_toml_outline_js$1.outlineToml(text, []);
const valueOf = (node, depth) => {
_values_heap_js$3.n_();
if (node.kind === "scalar") return scalarOf(node);
_values_limits_js$4.n6(depth);
if (node.kind === "list") return node.children.map(item => valueOf(item, depth + 1));
return new Map(node.children.map(child => [ child.key, valueOf(child, depth + 1) ]));
};
const scalarOf = node => {
const spelling = text.slice(node.start, node.end);
if (spelling.startsWith('"') && spelling.replace(VALID_ESCAPE, "").includes("\\")) throw (0, 
_formats_outline_js$0.Qm)("TOML", "a backslash starts no escape", text, node.start);
const value = /^["']/.test(spelling) ? outline.valueOf(node) : bareValue(spelling);
if (value === void 0) throw _formats_outline_js$0.Qm("TOML", "expected a value", text, node.start);
return value;
};
return _as_map_js$7.$(valueOf(outline.documents[0], 1));
}
$exports.parseToml = parseToml;
})
};
