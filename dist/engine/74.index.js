"use strict";

exports.id = 74;

exports.ids = [ 74 ];

exports.modules = {
...require("./174.shared.js"),
...require("./1231.shared.js"),
3074: (function (_module, $exports, $load) {
$load.r($exports);
var error = $load(3304);
var declared = $load(7127);
var options = $load(1159);
var files = $load(1310);
var in_memory = $load(174);
var run = $load(8906);
var diff_text = $load(6919);
var report_result = $load(5781);
var wording = $load(5594);
var parse_json = $load(1704);
var as_map = $load(5262);
const MAX_ERRORS_SHOWN = 10;
function asText(name, value) {
if (declared.m[name].kind !== "maps" || typeof value !== "object") return String(value);
try {
return JSON.stringify(value, (_, item) => {
if (item instanceof Map) return Object.fromEntries(item);
if (item instanceof Set) return [ ...item ];
return typeof item === "bigint" ? String(item) : item;
});
} catch {
throw new error.F7(`The ${name} option holds a cycle, or is nested too deeply. Give data that JSON can hold.`);
}
}
function optionsOf(given) {
const texts = new Map;
for (const [key, value] of Object.entries(given)) {
const name = key.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`);
if (key === "signal") continue;
if (!declared.X(name)) throw new error.F7(`There is no option "${key}". The options are the action's inputs, in camelCase.`);
const entries = [ value ].flat();
texts.set(name, entries.filter(entry => entry !== void 0 && entry !== null).map(entry => asText(name, entry)));
}
const set = [ given.set ?? [] ].flat().flatMap(each => {
if (typeof each === "object") return [ as_map.$(parse_json.q(asText("set", each))) ];
return typeof each === "string" && each.trim() !== "" ? [ each ] : [];
});
return {
...(0, options.T)(name => texts.get(name) ?? []),
set: set
};
}
function warningsOf({messages: messages}) {
const line = ({place: place, text: text}) => wording.MT(place) + text;
const errors = messages.filter(({level: level}) => level === "error");
if (errors[0] === void 0) return messages.map(line);
throw new error.F7(errors.slice(0, MAX_ERRORS_SHOWN).map(line).join("\n"), errors[0].place);
}
function diffOf(result) {
const {lines: lines, note: note} = diff_text.N(result);
return result.diff === void 0 ? {} : {
diff: [ ...lines, ...note ].map(line => `${line}\n`).join("")
};
}
async function fillFiles(options) {
const result = await run.e(optionsOf(options), new files.R, {
environment: process.env,
signal: options.signal
});
return {
changed: result.changed.length > 0,
changedFiles: result.changed.map(({file: file}) => file),
replacedCount: result.replacedCount,
unresolvedCount: result.unresolvedCount,
unresolved: report_result.Yz(result).unresolved,
warnings: warningsOf(result),
...diffOf(result)
};
}
async function fillText(text, options = {}) {
const medium = new in_memory.z(text);
const result = await run.e(optionsOf(options), medium, {
environment: process.env
});
return {
text: medium.text,
replacedCount: result.replacedCount,
unresolvedCount: result.unresolvedCount,
unresolved: result.unresolved.map(({name: name, line: line, column: column}) => ({
name: name,
line: line,
column: column
})),
warnings: warningsOf(result),
...diffOf(result)
};
}
var delimiters = $load(9254);
var json_strings = $load(1231);
function parse(text) {
try {
return JSON.parse(text);
} catch {
return;
}
}
const isObject = value => typeof value === "object";
function copy(value) {
if (!isObject(value)) return value;
try {
return JSON.parse(JSON.stringify(value));
} catch {
return structuredClone(value);
}
}
function textOf(value) {
return isObject(value) ? JSON.stringify(value) : String(value);
}
const PLAIN_DATA = {
copy: copy,
parse: parse,
textOf: textOf
};
function readMap(map) {
const read = typeof map === "string" ? parse(map) : map;
if (read === void 0 && typeof map === "string") throw new error.F7("Invalid JSON string given as a variable map. Correct it, or give an object.");
return read;
}
class JsonPlaceholderReplacer {
syntax;
maps=[];
constructor(options = {}) {
const {begin: begin, end: end, defaultValueSeparator: defaultValueSeparator = ":", nullishValues: nullishValues = []} = options;
const tags = options.delimiterTags ?? (begin !== void 0 && end !== void 0 ? [ {
begin: begin,
end: end
} ] : void 0);
if (tags?.some(tag => !tag.begin || !tag.end)) throw new error.F7("Each of delimiterTags needs a begin and an end that are not empty.");
const pairs = tags?.map(tag => ({
start: tag.begin,
separator: ".",
end: tag.end
})) ?? delimiters.vr.map(delimiters.IM);
this.syntax = {
pairs: pairs,
defaultSeparator: defaultValueSeparator,
nullish: nullishValues
};
}
addVariableMap(map) {
this.maps.push(readMap(map));
return this;
}
setVariableMap(...maps) {
this.maps = maps.map(readMap);
return this;
}
replace(json) {
return this.fill(json, this.maps);
}
replaceWith(json, ...maps) {
return this.fill(json, maps.map(readMap));
}
fill(json, maps) {
const fillString = json_strings.E(maps, this.syntax, PLAIN_DATA);
const holder = {
json: json
};
const nodes = new Set([ holder ]);
for (const node of nodes) for (const [key, item] of Object.entries(node)) {
if (typeof item === "object" && item !== null && !ArrayBuffer.isView(item)) nodes.add(item);
const filled = typeof item === "string" ? fillString(item) : item;
if (!Object.is(filled, item)) node[key] = filled;
}
return holder.json;
}
}
var swap_directive_template = $load(4560);
var external_node_stream_ = $load(7075);
var swapper = $load(3294);
class SwapTransform extends external_node_stream_.Transform {
swapper;
unread;
surrogate="";
constructor({template: template, swapData: swapData}) {
super({
decodeStrings: false
});
this.swapper = new swapper.T(template, swapData);
}
_transform(chunk, encoding, done) {
this.unread = {
pieces: this.swapper.swap(this.bytesOf(chunk, encoding), false),
done: done
};
this.pump();
}
_flush(done) {
this.unread = {
pieces: this.swapper.swap(Buffer.from(this.surrogate), true),
done: done
};
this.pump();
}
_read(size) {
this.pump();
if (this.unread === void 0) super._read(size);
}
bytesOf(chunk, encoding) {
const held = this.surrogate;
if (typeof chunk === "string" && /^utf-?8$/i.test(encoding)) {
const text = held + chunk;
this.surrogate = /[\uD800-\uDBFF]/.test(text.slice(-1)) ? text.slice(-1) : "";
return Buffer.from(text.slice(0, text.length - this.surrogate.length));
}
this.surrogate = "";
const bytes = typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk;
return held === "" ? bytes : Buffer.concat([ Buffer.from(held), bytes ]);
}
pump() {
while (this.unread !== void 0) {
const {pieces: pieces, done: done} = this.unread;
let piece;
let failure;
try {
piece = pieces.next().value;
} catch (error) {
failure = error;
}
if (piece === void 0) {
this.unread = void 0;
done(failure);
return;
}
if (!this.push(piece)) return;
}
}
}
$exports.InfillError = error.F7;
$exports.JsonPlaceholderReplacer = JsonPlaceholderReplacer;
$exports.SwapDirectiveTemplate = swap_directive_template.X;
$exports.SwapTransform = SwapTransform;
$exports.fillFiles = fillFiles;
$exports.fillText = fillText;
})
};
