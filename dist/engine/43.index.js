"use strict";

exports.id = 43;

exports.ids = [ 43 ];

exports.modules = {
8043: (function (_module, $exports, $load) {
$load.r($exports);
var _values_distance_js$1 = $load(9931);
var _line_js$0 = $load(9811);
const WORDS = /[\p{L}\p{N}_]+/gu;
const BUDGET = 2e6;
function wordsOf(text) {
return text.toLowerCase().match(WORDS) ?? [];
}
async function nearestPlaces(lines, heads) {
const searches = lines.map(line => ({
line: line,
words: wordsOf(_line_js$0.cr(line).join(" ")),
best: 0
}));
const places = new Map;
let budget = BUDGET;
for await (const {shown: shown, text: text} of heads) {
text.split(/\r\n?|\n/).forEach((fileLine, index) => {
const own = new Set(wordsOf(fileLine));
const scoreOf = word => {
if (own.has(word)) return 2 * word.length;
const isNear = _values_distance_js$1.q(word, own) !== void 0 || word.length > 3 && fileLine.toLowerCase().includes(word);
return isNear ? word.length : 0;
};
for (const search of searches) {
const score = search.words.reduce((sum, word) => sum + scoreOf(word), 0);
if (score <= search.best) continue;
search.best = score;
places.set(search.line, {
file: shown || void 0,
line: index + 1
});
}
});
if ((budget -= text.length * lines.length) < 0) break;
}
return places;
}
$exports.nearestPlaces = nearestPlaces;
})
};
