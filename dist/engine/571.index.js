"use strict";

exports.id = 571;

exports.ids = [ 571, 457 ];

exports.modules = {
...require("./3363.shared.js"),
...require("./5606.shared.js"),
...require("./8336.shared.js"),
...require("./6930.shared.js"),
...require("./3902.shared.js"),
7571: (function (_module, $exports, $load) {
$load.r($exports);
var _formats_dotenv_scanner_js$0 = $load(4457);
var _formats_syntax_lexing_js$1 = $load(7147);
var _values_error_js$2 = $load(3304);
var _values_heap_js$3 = $load(2838);
var _values_places_js$5 = $load(9300);
var _values_span_js$4 = $load(3016);
var _wrapped_base64_js$6 = $load(3886);
const NAME = /^(?:export[ \t]+)?(\S+)$/;
function parseDotenv(source, secret) {
const text = _values_span_js$4.QX(source, /\r\n?/g, () => "\n");
const values = new Map;
const fail = (offset, message) => {
throw new _values_error_js$2.F7(message, _values_places_js$5.$t(text, offset));
};
let previous = "";
for (const {key: key, value: value} of _formats_dotenv_scanner_js$0.scanDotenv(text)) {
if (key.position.role === "comment") continue;
_values_heap_js$3.n_(values.size);
const name = NAME.exec(text.slice(key.start, key.end))?.[1];
if (name === void 0 || value === void 0) return fail(key.start, "This line is not NAME=value. Put a value of several lines in quotes.");
if (secret && _wrapped_base64_js$6.H(text.slice(key.start, value.end), previous)) fail(key.start, "This line looks like the end of the base64 above it. Put that value in quotes, or on one line.");
previous = text.slice(value.start, value.end);
const end = _formats_dotenv_scanner_js$0.closedQuotesEnd(text, value.start);
if (end === void 0) {
values.set(name, text.slice(value.start, value.end).trim());
continue;
}
if (end > text.length) fail(value.start, "This quote is never closed. Close it.");
if (end !== value.end) fail(_formats_syntax_lexing_js$1.yR(text, end), "Text follows the closing quote. Put the whole value in one pair of quotes.");
const inside = text.slice(value.start + 1, end - 1);
values.set(name, value.position.quotes ? value.position.unescape?.(inside) ?? inside : inside);
}
return values;
}
$exports.parseDotenv = parseDotenv;
})
};
