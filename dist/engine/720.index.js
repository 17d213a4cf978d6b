"use strict";

exports.id = 720;

exports.ids = [ 720 ];

exports.modules = {
9339: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4600);
var _values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5507);
var _kubernetes_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5809);
var _outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5606);
var _parts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(422);
var _syntax_second_reader_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9298);
var _syntax_strings_only_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4575);
var _syntax_with_reader_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6486);
var _outline_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2285);
var _paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6927);
const asJsonString = (0, _syntax_second_reader_js__WEBPACK_IMPORTED_MODULE_5__.r)((write, position) => parts => {
const fallback = (0, _parts_js__WEBPACK_IMPORTED_MODULE_4__.SM)(parts);
const spellsNumber = fallback !== void 0 && typeof (0, _values_value_js__WEBPACK_IMPORTED_MODULE_1__.Qf)(fallback) !== "string";
return spellsNumber ? (0, _parts_js__WEBPACK_IMPORTED_MODULE_4__.gs)((0, _parts_js__WEBPACK_IMPORTED_MODULE_4__.oh)(parts), '"') : write((0, 
_syntax_strings_only_js__WEBPACK_IMPORTED_MODULE_6__.cO)(parts, position, _syntax_strings_only_js__WEBPACK_IMPORTED_MODULE_6__.e1));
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
const itemType = (0, _kubernetes_positions_js__WEBPACK_IMPORTED_MODULE_2__.R)(path, type) ? wholeTypeAt(2) : void 0;
return (0, _kubernetes_positions_js__WEBPACK_IMPORTED_MODULE_2__.o)(position, itemType === void 0 ? {
path: path,
type: type
} : {
path: path.slice(2),
type: itemType
}, file, asJsonString);
}
const kubernetesJson = (text, placeholders, file) => (0, _paths_js__WEBPACK_IMPORTED_MODULE_9__.U)(text, placeholders).map(({start: start, end: end, position: position, path: path, headers: headers}) => ({
start: start,
end: end,
position: positionAt(position, path, depth => headers[depth] ?? {}, file)
}));
const outlineKubernetesJson = (text, placeholders, file) => {
const outline = (0, _outline_js__WEBPACK_IMPORTED_MODULE_8__.outlineJson)(text, placeholders, file);
return (0, _syntax_with_reader_js__WEBPACK_IMPORTED_MODULE_7__.m)(outline, (position, node, keys) => {
const lineage = (0, _outline_js__WEBPACK_IMPORTED_MODULE_3__.bQ)(node);
const typeAt = depth => {
const object = lineage[depth - 1] ?? (depth === 0 ? lineage[0]?.parent ?? node : void 0);
const textAt = key => {
const child = object?.children.find(each => each.key === key && each.kind === "scalar");
return child && (0, _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__.b6)(outline.valueOf(child) ?? null);
};
return {
apiVersion: textAt("apiVersion"),
kind: textAt("kind")
};
};
return positionAt(position, [ ...lineage.map(({key: key}) => key), ...keys ], typeAt, file);
});
};
__webpack_exports__.kubernetesJson = kubernetesJson;
__webpack_exports__.outlineKubernetesJson = outlineKubernetesJson;
}),
...require("./2285.shared.js"),
...require("./6927.shared.js"),
...require("./1753.shared.js"),
...require("./6486.shared.js")
};
