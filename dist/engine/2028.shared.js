"use strict";

module.exports = {
2028: (function (_module, $exports, $load) {
var _values_heap_js$0 = $load(2838);
var _parts_js$1 = $load(422);
var _lexing_js$2 = $load(7147);
var _positions_js$3 = $load(5242);
const ENTITIES = {
"&": "&amp;",
"<": "&lt;",
">": "&gt;",
'"': "&quot;"
};
const MEANINGS = {
amp: "&",
lt: "<",
gt: ">",
quot: '"',
apos: "'"
};
function reference(character) {
return ENTITIES[character] ?? `&#${character.codePointAt(0)};`;
}
function readReferences(source) {
return source.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(amp|lt|gt|quot|apos));/gi, (whole, code, name) => code === void 0 ? MEANINGS[name ?? ""] ?? whole : String.fromCodePoint(Number(`0${code}`)));
}
function readMarkupDefault(source) {
if (!/&(?!(?:amp|lt|gt|quot|apos);)[A-Za-z]\w*;/.test(source)) return readReferences(source);
throw _positions_js$3.LU("A filter cannot read a named entity in a default", "Write the character itself, or its number");
}
function endsInReference(before) {
return /&#?\w*$/.test(before);
}
function attributePositions(escaper, space) {
const attribute = ownQuote => {
const quote = ownQuote || '"';
const special = new RegExp(`[&<>${quote}${space}]`, "g");
const write = parts => {
const own = ownQuote === "" ? parts.own.map(text => text.replaceAll('"', "&quot;")) : parts.own;
return _parts_js$1.gs(_parts_js$1.XX(parts, escaper(special, parts.asciiOnly), own), quote);
};
return {
role: "value",
quotes: ownQuote.length,
write: write,
unescape: readMarkupDefault
};
};
return {
'"': attribute('"'),
"'": attribute("'"),
"": attribute("")
};
}
function scanTag(text, start, unquotedValue) {
const nameStart = start + (text[start + 1] === "/" ? 2 : 1);
const name = {
start: nameStart,
end: _lexing_js$2.iv(text, WORD, nameStart)
};
const attributes = [];
let at = _lexing_js$2.iv(text, BETWEEN, name.end);
while (at < text.length && text[at] !== ">") {
const attribute = scanAttribute(text, at, unquotedValue);
_values_heap_js$0.n_(attributes.push(attribute));
const end = attribute.value?.end ?? (attribute.hasEquals ? text.length : attribute.name.end);
at = _lexing_js$2.iv(text, BETWEEN, end);
}
return {
type: "tag",
start: start,
end: at + 1,
name: name,
attributes: attributes
};
}
function scanAttribute(text, from, unquotedValue) {
const name = {
start: from,
end: _lexing_js$2.iv(text, WORD, from + 1)
};
const equals = _lexing_js$2.AN(text, name.end);
if (text[equals] !== "=") return {
name: name,
hasEquals: false
};
const start = _lexing_js$2.AN(text, equals + 1);
const first = text[start];
const quote = first === '"' || first === "'" ? first : "";
const end = quote === "" ? _lexing_js$2.iv(text, unquotedValue, start) : (0, 
_lexing_js$2.I6)(text, quote, start + 1) + 1;
return {
name: name,
hasEquals: true,
value: end <= text.length ? {
start: start,
end: end,
quote: quote
} : void 0
};
}
function* slotsOfTag({name: name, attributes: attributes}, positions) {
yield {
start: name.start,
end: name.end,
position: NAME.key
};
for (const {name: name, hasEquals: hasEquals, value: value} of attributes) {
yield {
start: name.start,
end: name.end,
position: hasEquals ? NAME.key : NAME.markup
};
if (value !== void 0) yield {
start: value.start,
end: value.end,
position: positions[value.quote]
};
}
}
const WORD = /[^\s/>=]*/y;
const BETWEEN = /[\s/]*/y;
const NAME = _positions_js$3.bs(_positions_js$3.GU("value", /^[\p{L}_:@][\p{L}\p{M}\p{N}_:.-]*$/u, "The name of an element or attribute holds only letters, digits and _ : . -"));
$exports.Fy = endsInReference;
$exports.PK = readReferences;
$exports.ir = reference;
$exports.lc = slotsOfTag;
$exports.mY = scanTag;
$exports.o_ = NAME;
$exports.q7 = readMarkupDefault;
$exports.zv = attributePositions;
})
};
