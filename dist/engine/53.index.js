"use strict";

exports.id = 53;

exports.ids = [ 53 ];

exports.modules = {
8053: (function (_module, $exports, $load) {
$load.r($exports);
var span = $load(3016);
var lexing = $load(7147);
var positions = $load(5242);
var file_reader = $load(5551);
var foreign_tags = $load(8494);
var yaml_node = $load(923);
var path = $load(4731);
var yaml_positions = $load(1518);
var heap = $load(2838);
var read_block = $load(300);
var read_scalar = $load(8977);
const DOUBLE_QUOTED_ESCAPE = /\\(?:x..|u....|U........|\r?\n\s*|[^])|[ \t]*\r?\n\s*/g;
const SINGLE_QUOTED_ESCAPE = /''|[ \t]*\r?\n\s*/g;
function quotedText(source, text, {kind: kind, start: start, end: end}) {
const [escapes, read] = kind === "double" ? [ DOUBLE_QUOTED_ESCAPE, read_scalar.AZ ] : [ SINGLE_QUOTED_ESCAPE, read_scalar.H9 ];
const [inSource, inText] = [ [ start + 1 ], [ 0 ] ];
let inner = "";
for (const {0: escape, index: index} of text.slice(start + 1, end - 1).matchAll(escapes)) {
inner += source.slice(inSource.at(-1), start + 1 + index) + read(escape);
heap.n_(inSource.push(start + 1 + index + escape.length));
inText.push(inner.length);
}
const moved = (offset, from, to) => {
const stretch = read_block.jr(from, offset);
return (to[stretch] ?? 0) + offset - (from[stretch] ?? 0);
};
return {
text: inner + source.slice(inSource.at(-1), end - 1),
innerOffset: offset => moved(offset, inSource, inText),
outerOffset: offset => moved(offset, inText, inSource)
};
}
var yaml_scanner = $load(885);
const QUOTED = /"[^"'[\]{}\\\n]*(?<![\s:,>])"|'[^"'[\]{}\n]*(?<![\s:,>])'/.source;
const IN_BRACKETS = /[^"'[\]{}#!\n]*/.source;
const BRACKETED = `[[{]${IN_BRACKETS}(?:(?:${QUOTED})${IN_BRACKETS}){0,100}[\\]}]`;
const APOSTROPHE = /(?<=\w)["']/.source;
const ORDINARY = /[^"'[{]*/.source;
const CLOSED_LINES = new RegExp(`${ORDINARY}(?:(?:${APOSTROPHE}|${QUOTED}|${BRACKETED})${ORDINARY}){0,1000}`, "y");
const DASH = /-[ \t\r\n]/y;
const KEY = /\w[\w./-]*:[ \t\r\n]/y;
const MAX_INDENT = 32;
const OUTDENTED_LINE = Array.from({
length: MAX_INDENT + 1
}, (_, indent) => new RegExp(`\\n {0,${indent}}[^ #\\r\\n]`, "g"));
class EntrySkipper {
text;
nextWanted;
#closedEnd=0;
constructor(text, nextWanted) {
this.text = text;
this.nextWanted = nextWanted;
}
entriesFrom(start, {kind: kind, indent: indent}) {
const outdentedLine = OUTDENTED_LINE[indent];
if (outdentedLine === void 0) return;
if (start >= this.#closedEnd) this.#closedEnd = lexing.iv(this.text, CLOSED_LINES, start);
const lines = this.text.slice(0, Math.min(this.#closedEnd, this.nextWanted(start)));
let skipped;
for (let end = start, count = 1; (end = lexing.$P(lines, outdentedLine, end) + 1) < lines.length; ) {
const first = lexing.iv(this.text, / */y, end);
if (this.text[first] === "\t") break;
const isDash = lexing.FZ(this.text, DASH, first);
if (first - end < indent || kind === "list" && !isDash) return {
count: count,
end: end
};
if (kind === "map" && isDash) continue;
if (kind === "map" && !lexing.FZ(this.text, KEY, first)) break;
skipped = {
count: count++,
end: end
};
}
return skipped;
}
}
var slots = $load(1811);
var write_block = $load(3321);
const FILE_KEYS = {
".dockerconfigjson": "config.json"
};
function embeddedAt(text, scalar, reader, open) {
const key = path.c(text, scalar);
if (key === "patch" && reader.isInKustomization(scalar)) return {
name: "patch.yml",
open: open,
fillsAnywhere: true
};
if (typeof key !== "string" || !key.includes(".")) return;
return {
name: FILE_KEYS[key] ?? key,
open: open,
fillsAnywhere: scalar.kind !== "block" || key in FILE_KEYS
};
}
const FILE_SYNTAX = /^.\s*[{[<]|=|\\n|\n|: /;
function quotedSlot(source, text, scalar, reader) {
const {start: start, end: end, role: role} = scalar;
const mayBeFile = role === "value" && FILE_SYNTAX.test(text.slice(start, end));
const embedded = mayBeFile ? embeddedAt(text, scalar, reader, () => quotedText(source, text, scalar)) : void 0;
return {
start: start,
end: end,
position: slots.df(text, scalar),
embedded: embedded
};
}
function blockSlot(source, text, scanned, placeholders, reader) {
const scalar = slots.Kx(source, scanned);
const whole = slots.VN(source, text, scalar);
const keepsHeader = placeholders.nextStart(scalar.start) < whole.bodyStart;
const block = keepsHeader ? {
...whole,
afterHeader: void 0
} : whole;
const start = keepsHeader ? whole.bodyStart : scalar.start;
const position = {
role: "value",
misreads: /\n/,
pastesUnless: write_block.qF(source.slice(whole.bodyStart, scalar.end), block),
write: parts => write_block.nl(parts, block)
};
const open = () => {
const {header: header, bodyStart: bodyStart, indent: indent, tail: tail} = whole;
const inner = new read_block.j7(header, source.slice(bodyStart, scalar.end) + tail, indent);
return {
text: inner.text,
innerOffset: offset => inner.textOffset(offset - bodyStart),
outerOffset: offset => Math.min(bodyStart + inner.sourceOffset(offset), scalar.end)
};
};
const embedded = embeddedAt(text, scanned, reader, open);
const isOneValue = embedded?.fillsAnywhere === true && /^\s*x+\s*$/.test(text.slice(whole.bodyStart, scalar.end));
return {
start: start,
end: scalar.end,
position: position,
embedded: isOneValue ? void 0 : embedded
};
}
function* yaml(source, placeholders, file) {
const text = yaml_scanner.gX(foreign_tags.y(lexing.dK(source, placeholders), placeholders));
const cursor = new span.Hq(placeholders);
const found = [];
let nextPlaceholder = cursor.nextStart(0);
const holdsOne = (start, end) => {
if (nextPlaceholder < start) nextPlaceholder = cursor.nextStart(start);
return nextPlaceholder < end;
};
const reader = new file_reader.q(text, file, () => scanner.step());
const nextWanted = from => Math.min(cursor.nextStart(from), reader.types?.nextKey(from) ?? span.tm);
const listener = {
node: node => {
reader.types?.observe(node);
if (node.end > nextPlaceholder && !yaml_node.P3(node) && holdsOne(node.start, node.end)) found.push(node);
},
token: (type, start, end) => {
if (holdsOne(start, end)) found.push({
start: start,
end: end,
position: type === "comment" ? positions.nF : yaml_positions.sr
});
}
};
const scanner = new yaml_scanner.Cy(text, listener, new EntrySkipper(text, nextWanted));
const slotOf = scalar => {
const {start: start, end: end, kind: kind} = scalar;
if (kind === "alias") return {
start: start,
end: end,
position: yaml_positions.sr
};
let slot;
if (kind === "block") slot = blockSlot(source, text, scalar, cursor, reader); else if (kind === "plain") slot = {
start: start,
end: end,
position: slots.df(text, scalar)
}; else slot = quotedSlot(source, text, scalar, reader);
if (slot.position.role !== "value") return slot;
const position = reader.positionAt(slot.position, scalar, kind === "plain");
return position === slot.position ? slot : {
...slot,
position: position
};
};
while (scanner.step()) {
if (found.length === 0) continue;
for (const each of found) yield "kind" in each ? slotOf(each) : each;
found.length = 0;
}
}
$exports.yaml = yaml;
})
};
