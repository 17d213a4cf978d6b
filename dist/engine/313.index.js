"use strict";

exports.id = 313;

exports.ids = [ 313, 755 ];

exports.modules = {
...require("./9755.shared.js"),
...require("./126.shared.js"),
9313: (function (_module, $exports, $load) {
$load.r($exports);
var _formats_ini_outline_js$0 = $load(9755);
var _formats_ini_positions_js$1 = $load(9789);
var _formats_ini_scanner_js$2 = $load(7987);
var _formats_properties_positions_js$3 = $load(4444);
var _formats_properties_scanner_js$4 = $load(126);
var _values_error_js$5 = $load(3304);
var _values_heap_js$6 = $load(2838);
var _values_places_js$7 = $load(9300);
function parseProperties(text) {
const read = ({start: start, end: end}) => _formats_properties_positions_js$3.i(text.slice(start, end));
const values = new Map;
for (const {key: key, value: value} of _formats_properties_scanner_js$4.scanProperties(text)) {
_values_heap_js$6.n_(values.size);
if (value !== void 0) values.set(read(key), read(value));
}
return values;
}
function parseIni(text) {
const read = ({start: start, end: end}) => text.slice(start, end);
const top = new Map;
const sections = new Map;
let section = top;
for (const {key: key, value: value} of _formats_ini_scanner_js$2.scanIni(text)) {
_values_heap_js$6.n_(section.size);
if (key.position === _formats_ini_positions_js$1.wn) {
const name = read(key).trim();
section = sections.get(name) ?? new Map;
sections.set(name, section);
top.set(name, section);
} else if (value !== void 0) {
const inner = _formats_ini_outline_js$0.innerSpan(text, value);
const [front = "", ...later] = read(inner).split(/\r\n?|\n/);
const first = inner.start === value.start ? front.trim() : front;
const lines = later.map(line => line.trim()).filter(line => !/^[#;]/.test(line));
section.set(read(key), (first === "" ? lines : [ first, ...lines ]).join("\n"));
} else if (key.position.role !== "comment") throw new _values_error_js$5.F7("This line is neither [section] nor NAME = value. Complete it, or start it with ; as a comment.", (0, 
_values_places_js$7.$t)(text, key.start));
}
return top;
}
$exports.parseIni = parseIni;
$exports.parseProperties = parseProperties;
})
};
