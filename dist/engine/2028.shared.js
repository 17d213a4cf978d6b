"use strict";

module.exports = {
2028: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
var _values_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4503);
var _parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(422);
var _lexing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7147);
var _positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5242);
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
throw (0, _positions_js__WEBPACK_IMPORTED_MODULE_3__.LU)("A filter cannot read a named entity in a default", "Write the character itself, or its number");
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
return (0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.gs)((0, _parts_js__WEBPACK_IMPORTED_MODULE_1__.XX)(parts, escaper(special, parts.asciiOnly), own), quote);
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
end: (0, _lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, WORD, nameStart)
};
const attributes = [];
let at = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, BETWEEN, name.end);
while (at < text.length && text[at] !== ">") {
const attribute = scanAttribute(text, at, unquotedValue);
(0, _values_memory_js__WEBPACK_IMPORTED_MODULE_0__.n_)(attributes.push(attribute));
const end = attribute.value?.end ?? (attribute.hasEquals ? text.length : attribute.name.end);
at = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, BETWEEN, end);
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
end: (0, _lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, WORD, from + 1)
};
const sign = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_2__.AN)(text, name.end);
if (text[sign] !== "=") return {
name: name,
hasEquals: false
};
const start = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_2__.AN)(text, sign + 1);
const first = text[start];
const quote = first === '"' || first === "'" ? first : "";
const end = quote === "" ? (0, _lexing_js__WEBPACK_IMPORTED_MODULE_2__.iv)(text, unquotedValue, start) : (0, 
_lexing_js__WEBPACK_IMPORTED_MODULE_2__.I6)(text, quote, start + 1) + 1;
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
const NAME = (0, _positions_js__WEBPACK_IMPORTED_MODULE_3__.bs)((0, _positions_js__WEBPACK_IMPORTED_MODULE_3__.GU)("value", /^[\p{L}_:@][\p{L}\p{M}\p{N}_:.-]*$/u, "The name of an element or attribute holds only letters, digits and _ : . -"));
__webpack_exports__.Fy = endsInReference;
__webpack_exports__.PK = readReferences;
__webpack_exports__.ir = reference;
__webpack_exports__.lc = slotsOfTag;
__webpack_exports__.mY = scanTag;
__webpack_exports__.o_ = NAME;
__webpack_exports__.q7 = readMarkupDefault;
__webpack_exports__.zv = attributePositions;
})
};
