"use strict";

exports.id = 313;

exports.ids = [ 313, 126, 987, 755 ];

exports.modules = {
...require("./9755.shared.js"),
...require("./4511.shared.js"),
...require("./5606.shared.js"),
...require("./126.shared.js"),
...require("./6930.shared.js"),
...require("./3902.shared.js"),
9313: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _formats_ini_outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9755);
var _formats_ini_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9789);
var _formats_ini_scanner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7987);
var _formats_properties_positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4444);
var _formats_properties_scanner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(126);
var _values_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3304);
var _values_memory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4503);
var _values_places_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9300);
function parseProperties(text) {
const read = ({start: start, end: end}) => (0, _formats_properties_positions_js__WEBPACK_IMPORTED_MODULE_3__.i)(text.slice(start, end));
const values = new Map;
for (const {key: key, value: value} of (0, _formats_properties_scanner_js__WEBPACK_IMPORTED_MODULE_4__.scanProperties)(text)) {
(0, _values_memory_js__WEBPACK_IMPORTED_MODULE_6__.n_)(values.size);
if (value !== void 0) values.set(read(key), read(value));
}
return values;
}
function parseIni(text) {
const read = ({start: start, end: end}) => text.slice(start, end);
const top = new Map;
const sections = new Map;
let section = top;
for (const {key: key, value: value} of (0, _formats_ini_scanner_js__WEBPACK_IMPORTED_MODULE_2__.scanIni)(text)) {
(0, _values_memory_js__WEBPACK_IMPORTED_MODULE_6__.n_)(section.size);
if (key.position === _formats_ini_positions_js__WEBPACK_IMPORTED_MODULE_1__.wn) {
const name = read(key).trim();
section = sections.get(name) ?? new Map;
sections.set(name, section);
top.set(name, section);
} else if (value !== void 0) {
const inner = (0, _formats_ini_outline_js__WEBPACK_IMPORTED_MODULE_0__.innerSpan)(text, value);
const [front = "", ...later] = read(inner).split(/\r\n?|\n/);
const first = inner.start === value.start ? front.trim() : front;
const lines = later.map(line => line.trim()).filter(line => !/^[#;]/.test(line));
section.set(read(key), (first === "" ? lines : [ first, ...lines ]).join("\n"));
} else if (key.position.role !== "comment") throw new _values_error_js__WEBPACK_IMPORTED_MODULE_5__.F7("This line is neither [section] nor NAME = value. Complete it, or start it with ; as a comment.", (0, 
_values_places_js__WEBPACK_IMPORTED_MODULE_7__.$t)(text, key.start));
}
return top;
}
__webpack_exports__.parseIni = parseIni;
__webpack_exports__.parseProperties = parseProperties;
})
};
