"use strict";

module.exports = {
6927: (function (_module, $exports, $load) {
var _values_heap_js$0 = $load(2838);
var _values_limits_js$1 = $load(8940);
var _scanner_js$2 = $load(3513);
function slotsWithPaths(text, placeholders) {
const scanner = new _scanner_js$2.VF(text, placeholders);
const slots = [];
const levels = [];
for (let token, sought = scanner.placeholder; (token = scanner.next()) !== "end"; sought = scanner.placeholder) {
const {start: start, end: end} = scanner;
const level = levels.at(-1);
if (token === "punctuation") {
const character = text.charAt(start);
if (character === "{" || character === "[") _values_heap_js$0.n_(levels.push({
step: character === "[" ? 0 : void 0,
header: {}
})); else if (character === "}" || character === "]") levels.pop(); else if (character === "," && typeof level?.step === "number") level.step++;
continue;
}
const slot = _scanner_js$2.tq(text, token, scanner);
if (level !== void 0 && slot.position.role === "key") level.step = text.slice(start + 1, end - 1); else if (token === "double" && (level?.step === "apiVersion" || level?.step === "kind")) level.header[level.step] = text.slice(start + 1, end - 1);
if (end <= sought.start) continue;
const around = levels.slice(0, _values_limits_js$1.M1);
_values_heap_js$0.n_(slots.push({
...slot,
path: around.map(({step: step}) => step),
headers: around.map(({header: header}) => header)
}));
}
return slots;
}
$exports.U = slotsWithPaths;
})
};
