"use strict";

exports.id = 720;

exports.ids = [ 720 ];

exports.modules = {
9339: (function (_module, $exports, $load) {
$load.r($exports);
var _values_serialize_js$0 = $load(4600);
var _values_value_js$1 = $load(5507);
var _kubernetes_positions_js$2 = $load(5809);
var _outline_js$3 = $load(5606);
var _parts_js$4 = $load(422);
var _syntax_second_reader_js$5 = $load(9298);
var _syntax_strings_only_js$6 = $load(4575);
var _syntax_with_reader_js$7 = $load(6486);
var _outline_js$8 = $load(2285);
var _paths_js$9 = $load(6927);
const asJsonString = _syntax_second_reader_js$5.r((write, position) => parts => {
const fallback = _parts_js$4.SM(parts);
const spellsNumber = fallback !== void 0 && typeof _values_value_js$1.Qf(fallback) !== "string";
return spellsNumber ? _parts_js$4.gs(_parts_js$4.oh(parts), '"') : write((0, 
_syntax_strings_only_js$6.cO)(parts, position, _syntax_strings_only_js$6.e1));
}, {
takesOnlyString: true
});
function positionAt(position, path, typeAt, file) {
const wholeTypeAt = depth => {
const {apiVersion: apiVersion, kind: kind} = typeAt(depth);
return apiVersion === void 0 || kind === void 0 ? void 0 : {
apiVersion: apiVersion,
kind: kind
};
};
const type = wholeTypeAt(0);
if (type === void 0 || position.role !== "value") return position;
const place = _kubernetes_positions_js$2.x({
path: path,
type: type
}, () => wholeTypeAt(2));
return _kubernetes_positions_js$2.o(position, place, file, asJsonString);
}
const kubernetesJson = (text, placeholders, file) => _paths_js$9.U(text, placeholders).map(({start: start, end: end, position: position, path: path, headers: headers}) => ({
start: start,
end: end,
position: positionAt(position, path, depth => headers[depth] ?? {}, file)
}));
const outlineKubernetesJson = (text, placeholders, file) => {
const outline = _outline_js$8.outlineJson(text, placeholders, file);
return _syntax_with_reader_js$7.m(outline, (position, node, keys) => {
const lineage = _outline_js$3.bQ(node);
const typeAt = depth => {
const object = lineage[depth - 1] ?? (depth === 0 ? lineage[0]?.parent ?? node : void 0);
const textAt = key => {
const child = object?.children.find(each => each.key === key && each.kind === "scalar");
return child && _values_serialize_js$0.b6(outline.valueOf(child) ?? null);
};
return {
apiVersion: textAt("apiVersion"),
kind: textAt("kind")
};
};
return positionAt(position, [ ...lineage.map(({key: key}) => key), ...keys ], typeAt, file);
});
};
$exports.kubernetesJson = kubernetesJson;
$exports.outlineKubernetesJson = outlineKubernetesJson;
}),
...require("./2285.shared.js"),
...require("./6927.shared.js"),
...require("./1753.shared.js"),
...require("./6486.shared.js")
};
