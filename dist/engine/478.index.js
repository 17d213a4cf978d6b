"use strict";

exports.id = 478;

exports.ids = [ 478 ];

exports.modules = {
...require("./1753.shared.js"),
...require("./6486.shared.js"),
...require("./2679.shared.js"),
5478: (function (_module, $exports, $load) {
$load.r($exports);
var serialize = $load(4600);
var outline = $load(5606);
var lexing = $load(7147);
var positions = $load(5242);
var with_reader = $load(6486);
var compose = $load(1462);
var brackets = $load(1753);
var layout = $load(3902);
var yaml_node = $load(923);
var yaml_positions = $load(1518);
var read_block = $load(300);
var slots = $load(1811);
function indentStepOf(text) {
const [, outer = "", inner = "  "] = /^( *)[\w"'][^\n]*:[ \t]*(?:#.*)?\r?\n(\1 +)[\w"']/m.exec(text) ?? [];
return inner.length - outer.length;
}
function blockStyleOf(text) {
const step = indentStepOf(text);
const [, outer, inner = ""] = /^( *(?:- +)?)[\w"'][^\n]*:[ \t]*(?:#.*)?\r?\n( *)- /m.exec(text) ?? [];
return {
step: step,
dashStep: outer === void 0 ? step : Math.max(inner.length - outer.length, 0)
};
}
function blockLinesOf(members, indent, style) {
const margin = " ".repeat(indent);
const scalar = what => ({
position: yaml_positions.fP.typed.value,
what: what
});
if (outline.rb(members)) return members.flatMap(item => {
if (outline.Y8(item)) return [ [ margin, "- ", scalar(item) ] ];
const [[, ...first] = [], ...rest] = blockLinesOf(item, indent + 2, style);
return [ [ margin, "- ", ...first ], ...rest ];
});
return [ ...members ].flatMap(([name, added]) => {
const key = [ margin, outline.MU(yaml_positions.fP.string.key, name), ":" ];
if (outline.Y8(added)) return [ [ ...key, " ", scalar(added) ] ];
return [ key, ...blockLinesOf(added, indent + (outline.rb(added) ? style.dashStep : style.step), style) ];
});
}
function linesBelow(source, last, lines) {
if (last.kind !== "block") return layout.EU(source, last.end, lines);
const block = slots.Kx(source, last);
const {header: header, bodyStart: bodyStart, tail: tail} = read_block.aH(source, block);
const isText = header.includes("+") || tail.includes(" ");
if (!isText || !tail.endsWith("\n")) return layout.EU(source, block.end, lines);
return layout.R4(source, Math.max(block.end, bodyStart) + tail.length, lines);
}
class YamlExtender {
source;
#block;
#flow;
constructor(source) {
this.source = source;
this.#block = blockStyleOf(source);
const [key, value] = [ yaml_positions.eQ.string.key, yaml_positions.eQ.typed.value ];
this.#flow = {
key: key,
value: value,
colon: ": ",
opensUp: false,
padsBraces: brackets.pn(source)
};
}
add(node, last, members) {
const {source: source} = this;
const linesIndented = indent => blockLinesOf(members, indent, this.#block);
if (yaml_node.P3(node)) {
if (node.kind !== (outline.rb(members) ? "list" : "map") || node.style === "pair") return;
if (node.style === "block") return [ linesBelow(source, last, linesIndented(node.indent)) ];
const start = node.kind === "map" ? node.lastKey?.start ?? 0 : last.properties?.start ?? last.start;
return brackets.WI(source, node, last === node ? void 0 : {
start: start,
end: last.end
}, members, this.#flow);
}
const {parent: parent, start: start, end: end} = node;
if (parent === void 0) return [ layout.EU(source, void 0, linesIndented(0)) ];
const isNull = /^(?:|~|null)$/.test(source.slice(start, end)) && node.indicatorEnd >= 0;
if (!isNull) return;
const cleared = {
start: node.properties?.end ?? node.indicatorEnd,
end: end,
pieces: []
};
if (parent.style !== "block") return [ cleared, outline.$s(end, [ " ", ...(0, 
brackets.zH)(source, members, this.#flow, "") ]) ];
const step = outline.rb(members) && parent.kind === "map" ? this.#block.dashStep : this.#block.step;
return [ cleared, layout.EU(source, end, linesIndented(parent.kind === "document" ? 0 : parent.indent + step)) ];
}
}
var file_reader = $load(5551);
var fold = $load(2679);
var foreign_tags = $load(8494);
function isListForm([top, , ...rest]) {
return top === "services" && /^(?:environment|(?:deploy\.|build\.)?labels|build\.args)$/.test(rest.join("."));
}
function splitItem(text) {
const equals = text.indexOf("=");
return equals < 0 ? [ text, void 0 ] : [ text.slice(0, equals), text.slice(equals + 1) ];
}
function afterName(position, name) {
const write = parts => {
const inserts = parts.inserts.map(insert => ({
...insert,
value: insert.text,
isCast: true
}));
return position.write({
...parts,
inserts: inserts,
own: parts.own.with(0, `${name}=${parts.own[0] ?? ""}`)
});
};
return {
...position,
write: write
};
}
var plain = $load(10);
var read_scalar = $load(8977);
var values_value = $load(5507);
var formats_parts = $load(422);
var write_block = $load(3321);
const TAGGED = {
"!!int": value => value instanceof values_value.Ww && /^-?\d+$/.test(value.spelling),
"!!float": value => value instanceof values_value.Ww,
"!!bool": value => typeof value === "boolean",
"!!null": value => value === null,
"!!map": values_value.jh,
"!!seq": values_value.Lv
};
function blockSlot(source, text, scanned, value) {
const scalar = slots.Kx(source, scanned);
const {start: start, end: end} = scalar;
const block = slots.VN(source, text, scalar);
const {write: write} = slots.y1(scalar).typed.value;
if (end < block.bodyStart || end === start + block.header.length) return {
start: start,
end: end,
position: {
role: "value",
write: write
}
};
if (typeof value === "string") return {
start: start,
end: end,
position: {
role: "value",
write: parts => write_block.sB(parts, block)
}
};
const comment = source.slice(start + block.header.length, lexing.kd(source, start));
return {
start: start,
end: end,
position: {
role: "value",
write: parts => formats_parts.gs(write(parts), "", comment)
}
};
}
function replacementSlot(source, text, node, value) {
const tag = read_scalar.cO(text, node);
if (TAGGED[tag]?.(value) === false) throw positions.LU(`The tag ${tag} allows no such value`, "Correct the value, or remove the tag");
if (node.kind === "block") return blockSlot(source, text, node, value);
if (node.kind === "empty" && node.indicatorEnd < 0) throw positions.LU("This key has no colon after it", "Add one");
const {start: start, end: end} = node;
const keepsQuotes = typeof value === "string" || tag === "!!str";
const position = keepsQuotes ? slots.df(text, node) : slots.y1(node).typed.value;
if (node.kind === "empty") return {
start: start,
end: end,
position: positions.Ag(position, " ", "")
};
if (!yaml_node.P3(node) || node.style !== "block") return {
start: start,
end: end,
position: position
};
const lead = node.properties?.end ?? node.indicatorEnd;
if (source.slice(lead, start).trim() === "") return {
start: lead,
end: end,
position: positions.Ag(position, " ", "")
};
return {
start: start,
end: end,
position: positions.Ag(position, node.indent === node.parent?.indent ? "  " : "", "")
};
}
var scanner = $load(885);
function outlined(scanned, kind) {
return {
kind: kind,
start: scanned.start,
end: scanned.end,
key: "",
parent: void 0,
children: [],
scanned: scanned,
last: scanned
};
}
class Builder {
source;
aliases=[];
#anchors=new Map;
constructor(source) {
this.source = source;
}
build(scanned, children) {
if (scanned.kind === "document") {
this.#anchors.clear();
return children[0];
}
const node = yaml_node.P3(scanned) ? this.#collection(outlined(scanned, scanned.kind), children) : this.#scalar(scanned);
const anchor = scanned.properties?.anchor;
if (anchor !== void 0) this.#anchors.set(this.source.slice(anchor.start + 1, anchor.end), node);
return node;
}
#scalar(scanned) {
const anchor = scanned.kind === "alias" ? read_scalar.$t(this.source, scanned) : void 0;
const target = anchor === void 0 ? void 0 : this.#anchors.get(anchor);
const node = outlined(scanned, target?.kind ?? "scalar");
if (anchor === void 0 || target === void 0) return node;
node.alias = {
anchor: anchor,
target: target
};
this.aliases.push(node);
return node;
}
#collection(node, children) {
const last = children.at(-1);
if (last !== void 0) node.last = yaml_node.P3(last.scanned) && last.scanned.style === "block" ? last.last : last.scanned;
if (node.kind === "list") for (const item of children) outline.K0(node, item); else for (let at = 0; at < children.length; at += 2) this.#entry(node, children[at], children[at + 1]);
return node;
}
#entry(map, key, value) {
const {scanned: scanned} = key.alias?.target ?? key;
if (yaml_node.P3(scanned)) return;
const name = read_scalar.$t(this.source, scanned);
const lenders = name === "<<" && scanned.kind === "plain" ? [ value, ...value.children ].flatMap(({alias: alias}) => alias ?? []) : [];
if (lenders.length > 0) map.merged = [ ...map.merged ?? [], ...lenders ]; else (0, 
outline.K0)(map, value, name);
}
}
function outline_valueOf(source, scanned) {
if (yaml_node.P3(scanned)) return;
const text = read_scalar.$t(source, scanned.kind === "block" ? slots.Kx(source, scanned) : scanned);
const isPlain = (scanned.kind === "plain" || scanned.kind === "empty") && read_scalar.cO(source, scanned) !== "!!str";
return !isPlain || text !== "" && plain.Di(text) ? text : plain.bz(text);
}
function withFlatKeys(entries, takesString, above = []) {
const members = takesString([ ...above, "" ]) ? outline.aO(entries) : [ ...entries ];
return new Map(members.map(([key, added]) => [ key, outline.hd(added) ? withFlatKeys(added, takesString, [ ...above, key ]) : added ]));
}
function addListForms(source, node, keys = []) {
if (node.kind === "list" && node.alias === void 0 && isListForm(keys)) node.entries = node.children.flatMap(item => {
const text = item.kind === "scalar" && item.alias === void 0 ? outline_valueOf(source, item.scanned) : void 0;
return typeof text === "string" ? [ {
...item,
key: splitItem(text)[0],
isAfterName: true
} ] : [];
});
if (keys.length < 4) for (const child of node.children) addListForms(source, child, [ ...keys, child.key ]);
}
const BOOLEAN = /^(?:true|True|TRUE|false|False|FALSE|yes|Yes|YES|no|No|NO|on|On|ON|off|Off|OFF)$/;
const LOOKALIKE = /^(?:\d+e\d+|0\d+)$/i;
function outlineYaml(file, placeholders, context) {
const source = scanner.gX(file);
const text = foreign_tags.y(lexing.dK(source, placeholders), placeholders);
const builder = new Builder(source);
const reader = new file_reader.q(text, context);
const all = fold.r(text, (node, children) => {
reader.types?.observe(node);
return builder.build(node, children);
}, (offset, problem) => {
throw outline.Qm("YAML", problem, source, offset);
});
const filled = all.filter(({scanned: scanned}) => scanned.kind !== "empty");
if (compose.NJ(context) || compose.Q(text)) for (const document of filled) addListForms(source, document);
let extender;
const add = (node, given) => {
const {scanned: scanned, last: last} = node;
const takesString = keys => reader.takesString(scanned, keys);
const members = outline.Sg(outline.hd(given) ? withFlatKeys(given, takesString) : given, takesString);
const insertions = (extender ??= new YamlExtender(file)).add(scanned, last, members);
return with_reader.S(insertions, node, members, (position, _, keys) => reader.positionAt(position, scanned, true, keys));
};
const addToListForm = (node, entries) => {
const names = new Map(outline.aO(entries).map(([name, what]) => [ {
...what,
members: void 0
}, name ]));
const named = piece => typeof piece === "string" ? piece : {
...piece,
position: afterName(piece.position, names.get(piece.what) ?? "")
};
return add(node, [ ...names.keys() ])?.map(insertion => ({
...insertion,
pieces: insertion.pieces.map(named)
}));
};
return {
documents: filled.length > 0 ? filled : [ all[0] ?? outlined(yaml_node.x6("empty", 0, 0, 0, true), "scalar") ],
valueOf({scanned: scanned, isAfterName: isAfterName}) {
const value = outline_valueOf(source, scanned);
return isAfterName ? splitItem(serialize.b6(value ?? ""))[1] ?? "\0" : value;
},
slotFor({scanned: scanned, start: start, end: end, kind: kind, key: key, isAfterName: isAfterName}, given) {
const value = isAfterName ? serialize.b6(given) : given;
const isInside = node => node.start >= start && node.end <= end;
const isOrphaned = node => !isInside(node) && isInside(node.alias?.target ?? node) && (node.alias?.target).scanned !== scanned;
const orphan = kind === "scalar" ? void 0 : builder.aliases.find(isOrphaned);
if (orphan !== void 0) throw positions.LU(`It holds the anchor "${orphan.alias?.anchor}", which is used elsewhere`, "Set the values inside it one by one");
const slot = replacementSlot(file, text, scanned, value);
const isPlain = slot.position.quotes === void 0 && (scanned.kind !== "block" || typeof value !== "string");
const position = reader.positionAt(slot.position, scanned, isPlain);
return {
...slot,
position: isAfterName ? afterName(position, key) : position
};
},
extend: (node, entries) => node.entries === void 0 ? add(node, entries) : addToListForm(node, entries),
append: add,
wordKind: spelling => BOOLEAN.test(spelling) ? "boolean" : LOOKALIKE.test(spelling) ? "lookalike" : void 0,
tagOf: ({scanned: scanned}) => /^![^!<].*/.exec(read_scalar.cO(source, scanned))?.[0]
};
}
$exports.outlineYaml = outlineYaml;
})
};
