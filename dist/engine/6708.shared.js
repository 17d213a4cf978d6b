"use strict";

module.exports = {
6708: (function (_module, $exports, $load) {
$load.r($exports);
var limits = $load(8940);
var parse_json = $load(1704);
var span = $load(3016);
var outline = $load(5606);
var lexing = $load(7147);
var positions = $load(5242);
var brackets = $load(1753);
var layout = $load(3902);
var toml_positions = $load(185);
const INLINE = {
key: toml_positions.n3.key,
value: toml_positions.Xo,
colon: " = ",
opensUp: false,
padsBraces: true
};
function dottedKey(keys) {
return keys.flatMap((key, index) => [ index === 0 ? "" : ".", outline.MU(toml_positions.n3.key, key) ]);
}
function assignments(entries, above) {
return [ ...entries ].flatMap(([key, added]) => outline.hd(added) ? assignments(added, [ ...above, key ]) : [ [ ...dottedKey([ ...above, key ]), " = ", ...(0, 
brackets.zH)("", added, INLINE, "") ] ]);
}
function getsHeader(added) {
return outline.hd(added) || outline.rb(added) && added.every(outline.hd);
}
function ownAssignments(entries) {
const own = [ ...entries ].filter(([, added]) => !getsHeader(added));
return assignments(own, []);
}
function tablesIn(entries, above) {
return [ ...entries ].flatMap(([key, added]) => {
if (!getsHeader(added)) return [];
return outline.hd(added) ? table(added, [ ...above, key ], false) : added.flatMap(item => table(item, [ ...above, key ], true));
});
}
function table(entries, keys, isItem) {
const own = ownAssignments(entries);
const header = [ isItem ? "[[" : "[", ...dottedKey(keys), isItem ? "]]" : "]" ];
return [ ...own.length > 0 || isItem ? [ [], header, ...own ] : [], ...tablesIn(entries, keys) ];
}
function headerKeys({parent: parent, key: key}) {
if (parent === void 0) return [];
return parent.kind === "list" ? headerKeys(parent) : [ ...headerKeys(parent), key ];
}
function endOf(node) {
return node.children.reduce((end, child) => child.origin === "value" ? end : Math.max(end, endOf(child)), node.last?.end ?? 0);
}
function ownLines(text, table, lines) {
const {last: last} = table;
if (lines.length === 0) return [];
if (last !== void 0) return [ layout.EU(text, last.end, lines.map(line => [ (0, 
layout.ce)(text, last.start), ...line ])) ];
if (table.origin === "implied") return [ layout.R4(text, lexing.PT(text, table.start), [ [ "[", ...dottedKey(headerKeys(table)), "]" ], ...lines, [] ]) ];
return [ table.children.length === 0 ? layout.EU(text, void 0, lines) : (0, 
layout.R4)(text, 0, [ ...lines, [] ]) ];
}
function extendToml(text, table, entries) {
const above = [];
let section = table;
for (;section.origin === "dotted" && section.parent !== void 0; section = section.parent) above.unshift(section.key);
const {last: last} = table;
if (section.origin === "value") {
if (last === void 0) return brackets.WI(text, table, void 0, entries, INLINE);
return [ outline.$s(last.end, assignments(entries, above).flatMap(line => [ ", ", ...line ])) ];
}
if (section !== table || outline.bQ(table).some(({kind: kind}) => kind === "list")) return ownLines(text, table, assignments(entries, above));
const own = ownAssignments(entries);
const needsNoBlankLine = own.length === 0 && /^\s*$|\n\r?\n$/.test(text);
const tables = tablesIn(entries, headerKeys(table)).slice(needsNoBlankLine ? 1 : 0);
return [ ...ownLines(text, table, own), {
...(0, layout.EU)(text, void 0, tables),
isLast: true
} ];
}
function appendToml(text, list, items) {
if (list.origin === "value") return brackets.WI(text, list, list.children.at(-1), items, INLINE);
if (!items.every(outline.hd)) throw positions.LU("It is a list of tables", "Give the item as a JSON object");
return [ {
...(0, layout.EU)(text, endOf(list), items.flatMap(item => table(item, headerKeys(list), true))),
isLast: true
} ];
}
var scanner = $load(5495);
function nodeAt(kind, origin, {start: start, end: end}, position = toml_positions.Xo) {
return {
kind: kind,
start: start,
end: end,
key: "",
parent: void 0,
children: [],
origin: origin,
position: position,
byKey: kind === "map" ? new Map : void 0
};
}
function read(text, {start: start, end: end}, {quotes: quotes}) {
if (quotes === void 0) return parse_json.M(text.slice(start, end));
const inside = text.slice(start + quotes, end - quotes).replace(/^\r?\n/, "");
return text[start] === "'" ? inside : toml_positions.Qb(inside);
}
class Reader {
text;
root=nodeAt("map", "header", {
start: 0,
end: 0
});
#tokens;
#placeholders;
#token;
constructor(text, placeholders) {
this.text = text;
this.#tokens = scanner.scanToml(lexing.dK(text, placeholders));
this.#placeholders = new span.Hq(placeholders);
this.#advance();
for (let table = this.root; this.#skipLines(); ) {
if (this.#isPunctuation("[")) table = this.#header(); else this.#entry(table, 1);
if (this.#token !== void 0 && !this.#isPunctuation("\r\n")) this.#fail("expected the line's end");
}
}
#header() {
const {start: start} = this.#expect("[");
const isItem = this.#take("[");
const keys = this.#keys();
if (isItem) this.#expect("]");
const span = {
start: start,
end: this.#expect("]").end
};
const parent = keys.slice(0, -1).reduce((table, key) => this.#descend(table, key, "implied", span), this.root);
const key = keys.at(-1) ?? "";
const known = parent.byKey?.get(key);
const mayBeKnown = isItem ? known?.kind === "list" && known.origin === "header" : known?.origin === "implied";
if (known !== void 0 && !mayBeKnown) this.#fail("a key is defined twice", start);
const table = isItem ? outline.K0(known ?? this.#add(parent, key, nodeAt("list", "header", span)), nodeAt("map", "header", span)) : this.#descend(parent, key, "header", span);
table.origin = "header";
table.last = span;
return table;
}
#descend(table, key, origin, span) {
const child = table.byKey?.get(key) ?? this.#add(table, key, nodeAt("map", origin, span));
if (child.origin === "value") this.#fail("a key is defined twice", span.start);
return child.kind === "list" ? child.children.at(-1) : child;
}
#add(table, key, child) {
table.byKey?.set(key, child);
return outline.K0(table, child, key);
}
#entry(table, depth) {
const start = this.#token?.start ?? 0;
const keys = this.#keys();
this.#expect("=");
const value = this.#value(depth + keys.length);
const span = {
start: start,
end: value.end
};
let parent = table;
for (const key of keys.slice(0, -1)) {
parent.last = span;
parent = this.#descend(parent, key, "dotted", span);
}
parent.last = span;
if (parent.byKey?.has(keys.at(-1) ?? "")) this.#fail("a key is defined twice", start);
this.#add(parent, keys.at(-1) ?? "", value);
}
#keys() {
const keys = [];
do {
const {start: start, end: end, type: type, position: position} = this.#scalar("a key");
keys.push(type === "word" ? this.text.slice(start, end) : read(this.text, {
start: start,
end: end
}, position));
limits.n6(keys.length);
} while (this.#take("."));
return keys;
}
#value(depth) {
if (this.#isPunctuation("[{")) return this.#inline(depth);
const token = this.#scalar("a value");
const source = this.text.slice(token.start, token.end);
const isValid = token.type === "string" || /^(?:true|false)$|^\d\d:\d\d$/.test(source) || (0, 
toml_positions.Hz)(source.replaceAll("_", ""));
if (!isValid && this.#placeholders.nextStart(token.start) >= token.end) this.#fail("expected a value", token.start);
return nodeAt("scalar", "value", token, token.position);
}
#inline(depth) {
limits.n6(depth);
const close = this.#isPunctuation("[") ? "]" : "}";
const node = nodeAt(close === "]" ? "list" : "map", "value", this.#expect("[{"));
while (this.#skipLines() && !this.#isPunctuation(close)) {
if (node.kind === "list") outline.K0(node, this.#value(depth + 1)); else this.#entry(node, depth);
this.#skipLines();
if (!this.#take(",")) break;
}
node.end = this.#expect(close).end;
return node;
}
#scalar(wanted) {
const token = this.#token;
if (token?.position === void 0) this.#fail(`expected ${token?.type === "unclosed" ? "a closing quote" : wanted}`);
this.#advance();
return {
...token,
position: token.position
};
}
#skipLines() {
while (this.#take("\r\n")) ;
return this.#token !== void 0;
}
#isPunctuation(characters) {
return this.#token?.type === "punctuation" && characters.includes(this.text.charAt(this.#token.start));
}
#take(characters) {
const isThere = this.#isPunctuation(characters);
if (isThere) this.#advance();
return isThere;
}
#expect(characters) {
const token = this.#token;
return token !== void 0 && this.#take(characters) ? token : this.#fail(`expected ${characters}`);
}
#advance() {
do {
this.#token = this.#tokens.next().value;
} while (this.#token?.type === "comment");
}
#fail(problem, offset = this.#token?.start ?? this.text.length) {
throw outline.Qm("TOML", problem, this.text, offset);
}
}
function outlineToml(text, placeholders) {
return {
documents: [ new Reader(text, placeholders).root ],
valueOf: node => read(text, node, node.position),
slotFor({start: start, end: end, origin: origin, position: position}, value) {
if (origin === "value") return {
start: start,
end: end,
position: typeof value === "string" ? position : toml_positions.Xo
};
throw positions.LU("It is a table that is spread over headers or dotted keys", "Set the values inside it one by one");
},
extend: (node, entries) => node.kind === "map" ? extendToml(text, node, outline.Sg(entries)) : void 0,
append: (node, items) => node.kind === "list" ? appendToml(text, node, outline.Sg(items)) : void 0,
wordKind: spelling => toml_positions.nL(spelling) ? "date" : void 0,
hasTypedNumbers: true
};
}
$exports.outlineToml = outlineToml;
})
};
