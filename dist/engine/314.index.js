"use strict";

exports.id = 314;

exports.ids = [ 314, 126 ];

exports.modules = {
...require("./5606.shared.js"),
2314: (function (_module, $exports, $load) {
$load.r($exports);
var _syntax_entries_js$0 = $load(6930);
var _syntax_lexing_js$1 = $load(7147);
var _positions_js$2 = $load(4444);
var _scanner_js$3 = $load(126);
function outlineProperties(source, placeholders) {
const style = {
key: _positions_js$2._.key,
value: _positions_js$2.Qg,
readKey: _positions_js$2.i,
readValue: _positions_js$2.i
};
return _syntax_entries_js$0.dv(source, _scanner_js$3.scanProperties((0, 
_syntax_lexing_js$1.dK)(source, placeholders)), style);
}
$exports.outlineProperties = outlineProperties;
}),
...require("./126.shared.js"),
...require("./6930.shared.js"),
...require("./3902.shared.js")
};
