"use strict";

module.exports = {
1231: (function (_module, $exports, $load) {
var _values_span_js$0 = $load(3016);
var _placeholders_scanner_js$1 = $load(2352);
var _placeholders_name_js$4 = $load(1019);
var _variables_walk_js$3 = $load(9064);
var _own_child_js$2 = $load(4979);
function stringFiller(maps, syntax, data) {
const {pairs: pairs, defaultSeparator: defaultSeparator, nullish: nullish} = syntax;
const isNullish = value => nullish.some(each => typeof each === typeof value && data.textOf(each) === data.textOf(value));
const find = name => {
const spellings = name === name.trim() ? [ name ] : [ name.trim(), name ];
const found = spellings.flatMap(spelling => maps.map(map => _variables_walk_js$3.GG(map, spelling, ".", _own_child_js$2.n)));
const usable = found.filter(value => value !== void 0 && !isNullish(value));
return usable.findLast(value => value !== null) ?? usable[0];
};
const scanner = new _placeholders_scanner_js$1.L(pairs, (inner, {start: start}) => {
const whole = find(inner);
if (whole !== void 0) return {
known: true,
value: whole
};
if (inner.includes(start)) return;
const cut = inner.indexOf(defaultSeparator);
if (cut <= 0) return _placeholders_name_js$4.F(inner.trim(), ".") ? {
known: false
} : void 0;
const value = find(inner.slice(0, cut));
return value === void 0 ? {
known: false,
fallback: inner.slice(cut + defaultSeparator.length)
} : {
known: true,
value: value
};
});
return text => {
const filled = scanner.scan(text).placeholders.filter(({tag: tag}) => tag.known || tag.fallback !== void 0);
const [first] = filled;
if (first === void 0 || first.end - first.start < text.length) return _values_span_js$0.ct(text, filled.map(({start: start, end: end, tag: tag}) => ({
start: start,
end: end,
content: tag.fallback ?? data.textOf(tag.value)
})));
const {value: value, fallback: fallback} = first.tag;
const typed = fallback === void 0 ? data.copy(value) : data.parse(fallback);
return typed === void 0 ? fallback : typed;
};
}
$exports.E = stringFiller;
}),
4979: (function (_module, $exports, $load) {
var _values_value_js$0 = $load(5507);
function ownChild(node, key) {
if (node instanceof Map) return _values_value_js$0.GG(node, key);
if (typeof node !== "object" || node === null || node instanceof _values_value_js$0.Ww || !Object.hasOwn(node, key)) return;
const child = Reflect.get(node, key);
return typeof child === "function" ? void 0 : child;
}
$exports.n = ownChild;
}),
4560: (function (_module, $exports, $load) {
class SwapDirectiveTemplate {
start;
separator;
end;
constructor(start, separator, end) {
this.start = start;
this.separator = separator;
this.end = end;
if ([ start, separator, end ].some(token => typeof token !== "string" || token === "")) throw new TypeError("A template has three tokens, none of them empty: start, separator and end.");
}
static fromString(template) {
const [start, separator, end, ...extra] = template.match(/\S+/g) ?? [];
if (start === void 0 || separator === void 0 || end === void 0 || extra.length > 0) throw new TypeError(`The template has too ${end === void 0 ? "few" : "many"} tokens. ` + 'Give three with spaces between, start, separator and end, as in "<! . !>".');
return new SwapDirectiveTemplate(start, separator, end);
}
}
$exports.X = SwapDirectiveTemplate;
}),
3294: (function (_module, $exports, $load) {
var _values_places_js$3 = $load(9300);
var _placeholders_scanner_js$0 = $load(2352);
var _values_value_js$1 = $load(5507);
var _variables_walk_js$4 = $load(9064);
var _own_child_js$2 = $load(4979);
class SwapError extends TypeError {
place;
constructor(message, place) {
super(message);
this.place = place;
}
}
const PIECE = 64 * 1024;
const toBytes = text => Buffer.from(text).toString("latin1");
const fromBytes = bytes => Buffer.from(bytes, "latin1").toString();
function child(node, key) {
return _own_child_js$2.n(node, key) ?? _own_child_js$2.n(node, key.trim()) ?? void 0;
}
function leafText(node) {
if (node instanceof _values_value_js$1.Ww) return node.spelling;
return [ "string", "number", "boolean", "bigint" ].includes(typeof node) ? String(node) : void 0;
}
function diagnose(data, path, separator) {
let node = data;
for (const key of path.split(separator)) {
if (leafText(node) !== void 0) return `The path "${path}" tries to index into a leaf value with "${key}". Shorten it.`;
node = child(node, key);
if (node === void 0) return `There is a missing or non-existent key "${key}" in the path "${path}". Add it to the data.`;
}
return `The path "${path}" ends on an object and didn't reach a leaf value. Add the rest of the path.`;
}
class Swapper {
#scanner;
#held="";
#cursor=new _values_places_js$3.bs(bytes => bytes.replace(/[\x80-\xBF]+/g, "").length);
constructor({start: start, separator: separator, end: end}, data) {
this.#scanner = new _placeholders_scanner_js$0.L([ {
start: toBytes(start),
separator: separator,
end: toBytes(end)
} ], inner => {
const path = fromBytes(inner).trim();
if (path === "") return;
const text = leafText(_variables_walk_js$4.GG(data, path, separator, child));
return text === void 0 ? {
known: true,
fault: diagnose(data, path, separator)
} : {
known: true,
bytes: toBytes(text)
};
});
}
* swap(chunk, final) {
for (let at = 0; at < chunk.length; at += PIECE) yield* this.#swap(chunk.toString("latin1", at, at + PIECE), false);
if (final) yield* this.#swap("", true);
}
* #swap(piece, final) {
const text = this.#held + piece;
const {placeholders: placeholders, settled: settled} = this.#scanner.scan(text, final);
let output = "";
let copied = 0;
for (const {start: start, end: end, tag: tag} of placeholders) {
if ("fault" in tag) {
this.#cursor.pass(text.slice(0, start));
throw new SwapError(tag.fault, this.#cursor.place);
}
output += text.slice(copied, start) + tag.bytes;
copied = end;
if (output.length < PIECE) continue;
yield Buffer.from(output, "latin1");
output = "";
}
output += text.slice(copied, settled);
this.#held = text.slice(settled);
this.#cursor.pass(text.slice(0, settled));
if (output !== "") yield Buffer.from(output, "latin1");
}
}
$exports.T = Swapper;
$exports.k = SwapError;
})
};
