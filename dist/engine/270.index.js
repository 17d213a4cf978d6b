"use strict";

exports.id = 270;

exports.ids = [ 270, 367 ];

exports.modules = {
...require("./5606.shared.js"),
...require("./3902.shared.js"),
...require("./2028.shared.js"),
...require("./9298.shared.js"),
...require("./4575.shared.js"),
...require("./2108.shared.js"),
4270: (function (_module, $exports, $load) {
$load.r($exports);
var outline = $load(5606);
var markup = $load(2028);
var positions = $load(5242);
var android = $load(4565);
var heap = $load(2838);
var limits = $load(8940);
var layout = $load(3902);
var lexing = $load(7147);
var xml_positions = $load(3498);
var scanner = $load(7748);
function readElements(source, placeholders) {
const text = lexing.dK(source, placeholders);
const roots = [];
const open = [];
const fail = (problem, offset) => {
throw outline.Qm("XML", problem, source, offset);
};
for (const token of scanner.scanXml(text)) {
const parent = open.at(-1);
if (token.type !== "tag") {
heap.n_(parent?.content.push(token));
continue;
}
const {start: start, end: end, attributes: attributes} = token;
const name = source.slice(token.name.start, token.name.end);
if (name === "" || end > text.length || attributes.some(({value: value}) => !value?.quote)) fail("a broken tag", start);
if (text[start + 1] === "/") {
if (parent?.name !== name) return fail("an end tag does not match its start tag", start);
parent.contentEnd = start;
parent.end = end;
open.pop();
} else {
const element = {
start: start,
end: end,
name: name,
tag: token,
elements: [],
content: []
};
heap.n_((parent?.elements ?? roots).push(element));
if (text[end - 2] !== "/") limits.n6(open.push(element));
}
}
for (const element of open.slice(-1)) fail("an element is never closed", element.start);
return roots;
}
function textOfElement(source, {content: content}) {
const read = ({type: type, start: start, end: end}) => {
const text = source.slice(start, end).replace(/\r\n?/g, "\n");
return type === "text" ? markup.PK(text) : type === "cdata" ? text : "";
};
return content.map(read).join("");
}
function emptyEnd({tag: tag}) {
return {
start: (tag.attributes.at(-1)?.value ?? tag.name).end,
end: tag.end
};
}
function textSlot(element, asValue = position => position) {
const {tag: tag, contentEnd: contentEnd, content: content, name: name} = element;
const position = asValue(xml_positions.$.text);
if (contentEnd === void 0) return {
...emptyEnd(element),
position: positions.Ag(position, ">", `</${name}>`)
};
const texts = content.filter(({type: type}) => type === "text" || type === "cdata");
const [only = {
type: "text",
start: contentEnd,
end: contentEnd
}] = texts;
if (texts.length <= 1) return {
start: only.start,
end: only.end,
position: only.type === "cdata" ? asValue(xml_positions.$.cdata) : position
};
if (texts.length === content.length) return {
start: tag.end,
end: contentEnd,
position: position
};
throw positions.LU("A comment stands in the middle of this element's text", "Move it out of the element");
}
function indentUnitAt(source, {start: start, elements: [first]}) {
const [own, inner] = [ layout.ce(source, start), first === void 0 ? "" : (0, 
layout.ce)(source, first.start) ];
if (inner.length > own.length && inner.startsWith(own)) return inner.slice(own.length);
return /^[ \t]+(?=<\w)/m.exec(source.slice(0, layout.Xg))?.[0] ?? "  ";
}
function addElements(source, element, write, last = element.elements.at(-1)) {
const {start: start} = last ?? element;
const hasLines = layout.QC(source, start) && /[\r\n]\s*</.test(source.slice(0, layout.Xg).trimStart());
const unit = hasLines ? indentUnitAt(source, element) : "";
const newLine = hasLines ? layout.n_(source) + layout.ce(source, start) : "";
if (last !== void 0) {
const end = last.end + (/^[ \t]*<!--(?:(?!-->).)*-->/.exec(source.slice(last.end, last.end + 1e3))?.[0].length ?? 0);
return {
start: end,
end: end,
pieces: write({
newLine: newLine,
unit: unit
})
};
}
const pieces = [ ...write({
newLine: newLine + unit,
unit: unit
}), newLine ];
const {contentEnd: contentEnd, tag: tag, name: name} = element;
if (contentEnd === void 0) return {
...emptyEnd(element),
pieces: [ ">", ...pieces, `</${name}>` ]
};
return {
start: tag.end + source.slice(tag.end, contentEnd).trimEnd().length,
end: contentEnd,
pieces: pieces
};
}
var values_value = $load(5507);
var formats_parts = $load(422);
var plist_text = $load(2108);
const TEXT = xml_positions.$.text;
const HOLDS_TEXT = [ "string", "date", "data" ];
function serialize(value, escape) {
if (value === null) throw positions.LU("A property list has no null", "Give another value");
if (typeof value === "string") return `<string>${escape(value)}</string>`;
if (typeof value === "boolean") return `<${value}/>`;
if (values_value.Lv(value)) return `<array>${value.map(item => serialize(item, escape)).join("")}</array>`;
if (values_value.jh(value)) return `<dict>${[ ...value ].map(([key, item]) => `<key>${escape(key)}</key>${serialize(item, escape)}`).join("")}</dict>`;
const name = /^-?\d+$/.test(value.spelling) ? "integer" : "real";
return `<${name}>${value.spelling}</${name}>`;
}
const writeElement = parts => {
const value = formats_parts.aU(parts);
if (value === void 0 || typeof value === "string") return formats_parts.gs(TEXT.write(parts), "<string>", "</string>");
const escape = text => formats_parts.oR(TEXT.write({
...parts,
inserts: [ formats_parts.vX(text, true) ]
}));
return {
own: parts.own,
forms: [ serialize(value, escape) ],
leafForm: escape
};
};
const ELEMENT = {
role: "value",
write: writeElement
};
function nodeOf(source, element) {
const {start: start, end: end, name: name, elements: elements} = element;
const kind = name === "dict" ? "map" : name === "array" ? "list" : "scalar";
const node = {
kind: kind,
start: start,
end: end,
key: "",
parent: void 0,
children: [],
element: element
};
if (kind === "list") for (const item of elements) outline.K0(node, nodeOf(source, item));
for (let at = 0; kind === "map" && at < elements.length; at += 2) {
const [key, value] = [ elements[at], elements[at + 1] ];
if (key.name !== "key" || value === void 0) throw outline.Qm("plist", "expected a key and its value", source, key.start);
outline.K0(node, nodeOf(source, value), textOfElement(source, key));
}
return node;
}
function elementPieces(added, {newLine: newLine, unit: unit}) {
if (outline.Y8(added)) return [ newLine, {
position: ELEMENT,
what: added
} ];
const name = outline.rb(added) ? "array" : "dict";
return [ `${newLine}<${name}>`, ...memberElements(added, {
newLine: newLine + unit,
unit: unit
}), `${newLine}</${name}>` ];
}
function memberElements(members, spacing) {
if (outline.rb(members)) return members.flatMap(item => elementPieces(item, spacing));
return [ ...members ].flatMap(([key, added]) => [ `${spacing.newLine}<key>`, (0, 
outline.MU)(TEXT, key), "</key>", ...elementPieces(added, spacing) ]);
}
function outlinePlist(source, plist) {
return {
documents: plist.elements.map(element => nodeOf(source, element)),
valueOf({element: element}) {
const text = textOfElement(source, element);
if (HOLDS_TEXT.includes(element.name)) return text;
if (element.name === "true" || element.name === "false") return element.name === "true";
return values_value.l2.test(text) ? new values_value.Ww(text) : void 0;
},
slotFor({start: start, end: end, element: element}, value) {
const keepsType = typeof value === "string" ? HOLDS_TEXT.includes(element.name) : value instanceof values_value.Ww && element.name === "real";
return keepsType ? textSlot(element, position => plist_text.U(position, element.name)) : {
start: start,
end: end,
position: ELEMENT
};
},
extend: ({kind: kind, element: element}, entries) => kind === "map" ? [ addElements(source, element, spacing => memberElements((0, 
outline.Sg)(entries), spacing)) ] : void 0,
append: ({kind: kind, element: element}, items) => kind === "list" ? [ addElements(source, element, spacing => memberElements((0, 
outline.Sg)(items), spacing)) ] : void 0
};
}
const MAX_KIN = 200;
const localName = name => name.slice(name.indexOf(":") + 1);
const prefixIn = name => name.slice(0, Math.max(name.indexOf(":"), 0));
function addElement(source, parent, element) {
const {start: start, end: end, tag: tag, elements: elements} = element;
const kind = elements.length > 0 ? "map" : "scalar";
const node = outline.K0(parent, {
kind: kind,
start: start,
end: end,
key: "",
parent: parent,
children: [],
element: element,
prefix: prefixIn(element.name)
}, localName(element.name));
for (const child of elements) addElement(source, node, child);
outline.cF(node.children);
for (const attribute of tag.attributes) {
const name = source.slice(attribute.name.start, attribute.name.end);
if (attribute.value === void 0 || /^xmlns(?::|$)/.test(name)) continue;
outline.K0(node, {
...attribute.value,
kind: "scalar",
key: "",
parent: node,
children: [],
isAttribute: true,
prefix: prefixIn(name)
}, localName(name));
}
}
function attributePieces(entries) {
return [ ...entries ].flatMap(([name, added]) => {
if (!name.startsWith("@")) return [];
if (!outline.Y8(added)) throw positions.LU("An attribute has nothing inside it", "End the path there");
return [ " ", outline.MU(markup.o_.key, name.slice(1)), "=", {
position: xml_positions.i[""],
what: added
} ];
});
}
function onlyTextItems() {
return positions.LU("In XML, [] adds only an element of text", "For any other, write a selector as in add[key=a].value=b, and set if-path-missing to create");
}
function outline_elementPieces(entries, {newLine: newLine, unit: unit}) {
return [ ...entries ].flatMap(([name, added]) => {
if (name.startsWith("@")) return [];
if (outline.rb(added)) {
if (added.some(item => outline.Y8(item) && item.members !== void 0)) throw onlyTextItems();
return added.flatMap(item => outline_elementPieces(new Map([ [ name, item ] ]), {
newLine: newLine,
unit: unit
}));
}
const tagName = outline.MU(markup.o_.key, name);
if (!outline.hd(added)) return [ `${newLine}<`, tagName, ">", {
position: xml_positions.$.text,
what: added
}, "</", tagName, ">" ];
const inside = outline_elementPieces(added, {
newLine: newLine + unit,
unit: unit
});
const rest = inside.length === 0 ? [ " />" ] : [ ">", ...inside, `${newLine}</`, tagName, ">" ];
return [ `${newLine}<`, tagName, ...attributePieces(added), ...rest ];
});
}
function likeSiblings(entries, kin, own) {
const hasDottedValues = own.some(({key: key, kind: kind, isAttribute: isAttribute}) => key.includes(".") && kind === "scalar" && !isAttribute);
const isAttribute = name => kin.some(({children: children}) => children.some(child => child.isAttribute && child.key === localName(name)));
return new Map([ ...entries ].flatMap(([name, added]) => {
if (outline.Y8(added)) return [ [ isAttribute(name) ? `@${name}` : name, added ] ];
const namesakes = own.filter(({key: key}) => key === name);
if (outline.rb(added)) return [ [ name, added.map(item => outline.hd(item) ? likeSiblings(item, namesakes, []) : item) ] ];
const flat = hasDottedValues ? outline.aO(new Map([ [ name, added ] ])) : [];
return flat.length > 0 && !flat.some(([key]) => key.includes("@")) ? flat : [ [ name, added ] ];
}));
}
function extend(source, element, entries) {
const {attributes: attributes, name: name} = element.tag;
const inTag = outline.$s((attributes.at(-1)?.value ?? name).end, attributePieces(entries));
if ([ ...entries.keys() ].every(key => key.startsWith("@"))) return [ inTag ];
if (element.elements.length === 0 && textOfElement(source, element).trim() !== "") return;
return [ inTag, addElements(source, element, spacing => outline_elementPieces(entries, spacing)) ];
}
function isAndroidString(source, node) {
let resource = node;
while (resource.parent?.parent?.parent !== void 0) resource = resource.parent;
const tag = resource.element?.tag;
return tag !== void 0 && android.s(source.slice(tag.start, tag.end));
}
function outlineXml(source, placeholders, file) {
const roots = readElements(source, placeholders);
if (roots[0]?.name === "plist") return outlinePlist(source, roots[0]);
const document = {
kind: "map",
start: 0,
end: source.length,
key: "",
parent: void 0,
children: []
};
for (const root of roots) addElement(source, document, root);
const outline = {
documents: [ document ],
isMarkup: true,
valueOf: ({start: start, end: end, element: element}) => element ? textOfElement(source, element) : (0, 
markup.PK)(source.slice(start + 1, end - 1).replace(/\r\n|[\t\r\n]/g, " ")),
slotFor(node) {
const {kind: kind, start: start, end: end, element: element, quote: quote = '"'} = node;
if (kind === "map") throw positions.LU("It holds elements, which JSON cannot stand for", "Set the values inside it one by one");
if (element === void 0) return {
start: start,
end: end,
position: xml_positions.i[quote]
};
const slot = textSlot(element);
const isString = file.format === "android" && isAndroidString(source, node);
return isString ? {
...slot,
position: android.w(slot.position, file)
} : slot;
},
extend({element: element, parent: parent, key: key, children: children}, entries) {
const kin = parent?.children.slice(0, MAX_KIN).filter(sibling => sibling.key === key) ?? [];
return element && extend(source, element, likeSiblings(entries, kin, children));
},
append({element: element, parent: parent, kind: kind}, items) {
if (element === void 0 || parent?.element === void 0) return;
if (kind === "map") throw onlyTextItems();
const write = spacing => outline_elementPieces(new Map([ [ element.name, items ] ]), spacing);
return [ addElements(source, parent.element, write, element) ];
}
};
return outline;
}
$exports.outlineXml = outlineXml;
})
};
