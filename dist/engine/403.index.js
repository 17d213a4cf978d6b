"use strict";

exports.id = 403;

exports.ids = [ 403, 285 ];

exports.modules = {
...require("./4712.shared.js"),
...require("./2285.shared.js"),
...require("./6927.shared.js"),
4403: (function (_module, $exports, $load) {
$load.r($exports);
var _hcl_positions_js$0 = $load(4712);
var _outline_js$1 = $load(5606);
var _syntax_second_reader_js$2 = $load(9298);
var _syntax_with_reader_js$3 = $load(6486);
var _outline_js$4 = $load(2285);
var _paths_js$5 = $load(6927);
const forTerraform = _syntax_second_reader_js$2.G("Terraform", _hcl_positions_js$0.oS, text => text.replace(/([$%])\1\{/g, "$1{"));
function positionIn(position, {readerEscaping: readerEscaping}) {
return position.role === "value" ? forTerraform(position, readerEscaping === "escaped") : position;
}
function* terraformJson(text, placeholders, file) {
for (const {start: start, end: end, position: position, path: path} of _paths_js$5.U(text, placeholders)) yield {
start: start,
end: end,
position: isLiteral(path) ? position : positionIn(position, file)
};
}
function isLiteral([block]) {
return block === "variable" || block === "terraform";
}
const outlineTerraformJson = (text, placeholders, file) => _syntax_with_reader_js$3.m((0, 
_outline_js$4.outlineJson)(text, placeholders, file), (position, node, keys) => isLiteral([ ...(0, 
_outline_js$1.bQ)(node).map(({key: key}) => key), ...keys ]) ? position : positionIn(position, file));
$exports.outlineTerraformJson = outlineTerraformJson;
$exports.terraformJson = terraformJson;
}),
...require("./5606.shared.js"),
...require("./1753.shared.js"),
...require("./3902.shared.js"),
...require("./9298.shared.js"),
...require("./6486.shared.js")
};
