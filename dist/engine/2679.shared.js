"use strict";

module.exports = {
2679: (function (_module, $exports, $load) {
var _values_heap_js$0 = $load(2838);
var _values_limits_js$1 = $load(8940);
var _node_js$3 = $load(923);
var _scanner_js$2 = $load(885);
const NONE = [];
function depthOf(node) {
let depth = 0;
for (let above = node.parent; above !== void 0 && depth <= _values_limits_js$1.M1; above = above.parent) depth++;
return depth;
}
function foldYaml(text, build, fail) {
const built = [];
const scanner = new _scanner_js$2.Cy(text, {
node: node => {
if (!_node_js$3.P3(node)) return void built.push(build(node, NONE));
_values_limits_js$1.n6(depthOf(node));
built.push(build(node, built.splice(built.length - node.size)));
},
fault: fail
});
while (scanner.step()) _values_heap_js$0.n_();
return built;
}
$exports.r = foldYaml;
})
};
