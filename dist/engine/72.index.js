"use strict";

exports.id = 72;

exports.ids = [ 72 ];

exports.modules = {
72: (function (_module, $exports, $load) {
$load.r($exports);
var identify = $load(8586);
var formats = $load(6792);
var places = $load(9300);
var span = $load(3016);
var nearest = $load(3995);
var parts = $load(422);
var formats_outline = $load(5606);
var serialize = $load(4600);
var wildcard = $load(6230);
var values_error = $load(3304);
var limits = $load(8940);
const STRING = /"(?:[^"\\\0-\x1F]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/y;
const KEY = /[^.[\]=]*/y;
class PathParser {
line;
at=0;
constructor(line) {
this.line = line;
}
path(depth) {
limits.n6(depth);
const steps = [];
do {
if (!this.#isAt("[")) steps.push(this.#key(depth > 0));
while (!this.line.startsWith("[]", this.at) && this.#take("[")) steps.push(this.#bracket(depth));
limits.n6(steps.length);
} while (this.#take("."));
return steps;
}
#key(inSelector) {
const quoted = inSelector ? this.#string() : void 0;
if (quoted !== void 0) return {
type: "key",
name: quoted,
quoted: true
};
const name = this.#match(KEY).trim();
if (name === "*" || name === "**") return {
type: name === "*" ? "any" : "deep"
};
if (name === "") fail('A step of the path is empty. A path has no dot at its end, and no two in a row. Write a key that has one as [".key"]');
if (name.includes("*")) fail('A * stands for a whole step. Write a key that holds one as ["a*b"]');
if (/^["']/.test(name)) fail('Write a quoted key in brackets and double quotes, as in a["b.c"]');
return {
type: "key",
name: name,
quoted: false
};
}
#bracket(depth) {
const index = this.#match(/\d+(?=\])/y);
const step = index !== "" ? {
type: "item",
index: Number(index)
} : this.#match(/\*(?=\])/y) ? {
type: "any"
} : this.#keyOrSelector(depth);
return this.#take("]") ? step : fail('A bracket is not closed. Write [0], [*], ["key"] or [key=value]');
}
#keyOrSelector(depth) {
const isQuoted = this.#isAt('"');
const path = this.path(depth + 1);
if (isQuoted && path.length === 1 && this.#isAt("]")) return path[0];
if (!this.#take("=") || this.#isAt("=") || this.#isAt("'")) fail('Brackets hold 0, *, a "key", key=value or key="value"');
this.#match(/ */y);
const quoted = this.#string();
return {
type: "selector",
path: path,
value: quoted ?? this.#match(/[^\]]*/y).trim(),
quoted: quoted !== void 0
};
}
#string() {
const source = this.#match(STRING);
return source === "" ? void 0 : JSON.parse(source);
}
#match(sticky) {
sticky.lastIndex = this.at;
const found = sticky.exec(this.line)?.[0] ?? "";
this.at += found.length;
return found;
}
#isAt(character) {
return this.line[this.at] === character;
}
#take(character) {
const isThere = this.#isAt(character);
if (isThere) this.at++;
return isThere;
}
}
function fail(problem) {
throw new values_error.F7(`${problem}.`);
}
function parsePath(line) {
const parser = new PathParser(line);
if (line.startsWith(".")) parser.at++;
const path = parser.path(0);
const appends = line.startsWith("[]", parser.at);
const end = line.length - line.slice(parser.at + (appends ? 2 : 0)).trimStart().length;
if (appends && line[end] !== "=") fail("A [] adds an item, so it ends the path and takes a value. For every item, write [*]");
if (end < line.length && line[end] !== "=") fail("The path goes on after a bracket. Put a dot before the next key, or = before the value");
return {
path: path,
appends: appends,
end: end
};
}
function isWildcard({type: type}) {
return type === "any" || type === "deep";
}
var _a;
function spellingsAt(path, index, isFlat) {
const spellings = new Map;
let key = "";
for (let next = index; next < path.length; next++) {
const step = path[next];
if (step?.type === "item" && isFlat && next > index) key += `[${step.index}]`; else if (step?.type === "key" && !(step.quoted && next > index)) key += (next > index ? "." : "") + step.name; else break;
spellings.set(key, next + 1);
if (step.type === "key" && step.quoted) break;
}
return spellings;
}
class Matcher {
path;
reachesLists;
#spellings;
#flatSpellings;
#firstWildcard;
#selectors=new Map;
#outline;
#text="";
#seen=[];
#reached=[];
#least=0;
constructor(path, reachesLists = false) {
this.path = path;
this.reachesLists = reachesLists;
this.#spellings = path.map((_, index) => spellingsAt(path, index, false));
this.#flatSpellings = path.map((_, index) => spellingsAt(path, index, true));
this.#firstWildcard = path.some(isWildcard) ? path.findIndex(isWildcard) : 1 / 0;
}
follow(outline, text, start, least = this.path.length) {
this.#outline = outline;
this.#text = text;
this.#seen = [];
this.#reached = [];
this.#least = least;
this.#visit(start, 0, void 0);
return this.#reached;
}
matchesIn(outline, text) {
return outline.documents.some(document => this.follow(outline, text, document).length > 0);
}
#visit(node, index, via) {
const seen = this.#seen[2 * index + (via === void 0 ? 0 : 1)] ??= new Set;
if (seen.has(node)) return;
seen.add(node);
const step = this.path[index];
const isLeaf = (node.kind === "scalar" || node.kind === "list" && this.reachesLists) && node.parent !== void 0;
const isUnwanted = step === void 0 && this.path.at(-1)?.type === "deep" && !isLeaf;
if (index >= this.#least && !isUnwanted) this.#reached.push({
node: node,
steps: index,
via: via
});
if (step === void 0) return;
const filtersItself = step.type === "selector" && (node.kind !== "list" || this.path[index - 1]?.type === "selector");
if (filtersItself) {
if (this.#isSelected(node, step)) this.#visit(node, index + 1, via);
} else if (node.alias !== void 0 && index < this.#firstWildcard) this.#visit(node.alias.target, index, via ?? node.alias.anchor); else this.#take(step, node, index, via);
}
#take(step, node, index, via) {
const {children: children} = node;
if (step.type === "key") return this.#takeKey(step, node, index, via);
if (step.type === "item") return this.#takeItem(step.index, node, index, via);
if (step.type === "deep") {
this.#visit(node, index + 1, via);
for (const child of children) this.#visit(child, index, via);
if (this.reachesLists) for (const entry of node.entries ?? []) this.#visit(entry, index, via);
return;
}
const elements = children.filter(({isAttribute: isAttribute}) => !isAttribute);
for (const child of elements.length > 0 ? elements : children) if (step.type !== "selector" || this.#isSelected(child, step)) this.#visit(child, index + 1, via);
}
#takeItem(item, node, index, via) {
const found = node.kind === "list" ? node.children[item] : node.ordinal === item ? node : void 0;
if (found !== void 0) this.#visit(found, index + 1, via);
}
#takeKey({name: name, quoted: quoted}, node, index, via) {
if (!quoted && /^\d+$/.test(name)) this.#takeItem(Number(name), node, index, via);
if (node.kind === "list" && node.entries === void 0) return;
const found = this.#outline.isMarkup ? this.#inMarkup(node, index) : this.#inMap(node, index);
for (const [child, next] of found) this.#visit(child, next, via);
if (found.length > 0 || index > this.#firstWildcard) return;
for (const {anchor: anchor, target: target} of node.merged ?? []) this.#visit(target, index, via ?? anchor);
}
#inMap({children: children, entries: entries = children}, index) {
const spellings = (this.#outline.flatKeys === void 0 ? this.#spellings : this.#flatSpellings)[index];
const found = [];
for (const child of entries) {
const next = spellings?.get(child.key);
if (next !== void 0) found.push([ child, next ]);
}
return found;
}
#inMarkup({children: children}, index) {
return [ ...this.#spellings[index] ?? [] ].flatMap(([spelling, next]) => {
const [, prefix = "", name] = /^@?(?:([^:]*):)?([^]*)$/.exec(spelling) ?? [];
const named = children.filter(({key: key, isAttribute: isAttribute}) => key === name && (isAttribute || !spelling.startsWith("@")));
const elements = preferring(named, ({isAttribute: isAttribute}) => !isAttribute);
return preferring(elements, child => child.prefix === prefix).map(child => [ child, next ]);
});
}
#isSelected(item, selector) {
const matcher = this.#selectors.get(selector) ?? new _a(selector.path);
this.#selectors.set(selector, matcher);
const texts = matcher.textsFrom(this.#outline, this.#text, item);
return selector.isPattern ? texts.some(wildcard.S([ selector.value ])) : texts.includes(selector.value);
}
textsFrom(outline, text, start) {
return this.follow(outline, text, start).flatMap(({node: node}) => {
const scalar = node.alias?.target ?? node;
if (scalar.kind !== "scalar") return [];
const value = outline.valueOf(scalar);
return value === void 0 ? text.slice(scalar.start, scalar.end) : serialize.b6(value);
});
}
}
_a = Matcher;
function preferring(nodes, test) {
const preferred = nodes.filter(test);
return preferred.length > 0 ? preferred : nodes;
}
function pathTo(node) {
const stepTo = ({key: key, parent: parent, isAttribute: isAttribute}) => {
if (parent?.kind === "list" && /^\d+$/.test(key)) return `[${key}]`;
return /^[^\s.[\]=*"'](?:[^[\]=*\0-\x1F]*[^\s.[\]=*])?$/.test(key) ? `.${isAttribute ? "@" : ""}${key}` : `[${JSON.stringify(key)}]`;
};
return formats_outline.bQ(node).map(stepTo).join("").replace(/^\./, "");
}
var edits_placeholders = $load(8700);
var write_value = $load(1612);
var labels = $load(8014);
var json_lines = $load(1848);
var parse_json = $load(1704);
const USE_TO_JSON = "For a value of several lines, write PATH=${{ toJSON(\u2026) }}.";
function lines_valueOf(text, typed) {
const trimmed = text.trim();
if (trimmed === "" || trimmed === "null") throw new values_error.F7(`"${typed}" is given ${trimmed || "nothing"}, which is what a misspelt expression gives. If you mean it, write "" or "null".`);
if (trimmed === "[" || trimmed === "{") throw new values_error.F7("The JSON that starts here is not valid. Correct it, or use toJSON.");
if (trimmed.startsWith("-----BEGIN ") && !trimmed.includes("-----END ")) throw new values_error.F7(`The value is cut short. ${USE_TO_JSON}`);
const data = /^["[{]/.test(trimmed) ? parse_json.M(trimmed) : void 0;
return data === void 0 ? {
template: text
} : {
data: data
};
}
function withEquals(line) {
return line.replace(/^((?:\[(?:"(?:[^"\\]|\\.)*"|[^\]"])*\]|[^\s=[])+?):[ \t]+(?=\S)/, "$1=");
}
function parseLines(text, labelOf) {
const lines = text.replace(/^\uFEFF/, "").split(/\r\n?|\n/);
const setLines = [];
for (let index = 0; index < lines.length; index++) {
const line = withEquals((lines[index] ?? "").trimStart());
if (line === "" || line.startsWith("#")) continue;
const label = labelOf(index);
labels.w(label, () => {
const {path: path, appends: appends, end: end} = parsePath(line);
const typed = line.slice(0, end).trimEnd();
if (/^- |:(?: |$)/.test(typed.replace(/\[.*\]/, ""))) throw new values_error.F7(`This is not PATH=VALUE. Write the whole path on one line, with no dash before it. ${USE_TO_JSON}`);
if (end === line.length) return setLines.push({
label: label,
typed: typed,
path: path,
appends: appends,
value: void 0
});
const rest = typed.length < end ? line.slice(end + 1).trimStart() : line.slice(end + 1);
const json = json_lines.S(rest, lines, index);
index = json?.last ?? index;
return setLines.push({
label: label,
typed: typed,
path: path,
appends: appends,
value: lines_valueOf(json?.text ?? rest, typed)
});
});
}
return setLines;
}
function parseEntry([typed, data], index) {
const label = `The set option, entry ${index + 1}`;
return labels.w(label, () => {
const {path: path, appends: appends, end: end} = parsePath(`${typed}=`);
if (end < typed.length) throw new values_error.F7('A path holds no = outside brackets. Write such a key as ["a=b"].');
return {
label: label,
typed: typed,
path: path,
appends: appends,
value: {
data: data
}
};
});
}
function parseSetLines(given) {
const setLines = given.flatMap((each, which) => typeof each === "string" ? parseLines(each, line => (0, 
labels.b)("set", given, which, line)) : [ ...each ].map(parseEntry));
if (setLines.length > 0) return setLines;
throw new values_error.F7("The set input names no path. Give PATH=VALUE lines, or leave it out to fill placeholders.");
}
var values_value = $load(5507);
var environment = $load(920);
var lookup = $load(2751);
var walk = $load(9064);
var decide = $load(51);
function findVariable(keys, {resolverFor: resolverFor, variables: variables}) {
const resolver = resolverFor();
const dotted = resolver.find({
name: keys.join("."),
separator: ".",
match: "sections"
});
const name = keys.join(":");
if (keys.length === 1 || resolver.lookup.peek({
name: name,
separator: "."
}) === void 0) return dotted;
const withColons = resolver.find({
name: name,
separator: "."
});
if (lookup.J(dotted) || lookup.J(withColons)) return lookup.J(dotted) && dotted.cause === "unset" ? withColons : dotted;
const strength = ({origins: origins}) => variables.layers.findLastIndex(({label: label}) => origins.includes(label));
return strength(withColons) > strength(dotted) ? withColons : dotted;
}
function variableAt(keys, offset, context) {
const {record: record} = context;
const name = keys.join(".");
const found = findVariable(keys, context);
if (lookup.J(found)) {
if (found.cause === "empty-secret") record.note(offset, {
kind: "unresolved",
name: name,
miss: found
});
return;
}
if (found.value === null) return;
for (const finding of decide.yI(name, found)) record.note(offset, finding);
record.addOrigins(name, found.origins);
record.addSecretForms(found.secrets);
return write_value.vL([ parts.vX(found.value, false, false, found.secrets) ]);
}
function hasShapeOf(node, value) {
if (node.kind === "scalar") return value !== void 0 && value !== null;
const size = values_value.Lv(value) ? value.length : values_value.jh(value) ? value.size : -1;
return values_value.Lv(value) === (node.kind === "list") && size === node.children.length && node.children.every(child => hasShapeOf(child, (0, 
values_value.GG)(value, child.key)));
}
function losesKeys({children: children}, items) {
return items.some((item, index) => values_value.jh(item) && (children[index] ?? children[0])?.children.some(({key: key}) => !item.has(key)));
}
const MAX_KEPT = 2e4;
class Overlay {
context;
#pathsWithNoValue=new Set;
#lengths=new Map;
constructor(context) {
this.context = context;
}
valueFor(node, keys) {
const name = keys.join(".");
if (node.kind === "list") return this.#wholeList(node, keys, name);
const value = variableAt(keys, node.start, this.context);
if (value === void 0 && this.#pathsWithNoValue.size < MAX_KEPT) this.#pathsWithNoValue.add(name);
return value;
}
#wholeList(node, keys, name) {
const {resolverFor: resolverFor, record: record} = this.context;
if (this.#lengths.size < MAX_KEPT) this.#lengths.set(nearest.CR(name), Math.max(node.children.length, this.#lengths.get((0, 
nearest.CR)(name)) ?? 0));
const {peek: peek} = resolverFor().lookup;
const given = peek({
name: name,
separator: ".",
match: "sections"
}) ?? peek({
name: keys.join(":"),
separator: "."
});
const items = typeof given === "string" && /^\s*\[/.test(given) ? parse_json.M(given) : given;
const isReadByItem = peek({
name: `${name}.0`,
separator: ".",
match: "sections"
}) !== void 0;
if (!values_value.Lv(items) || node.alias !== void 0 || hasShapeOf(node, items) && isReadByItem) return;
if (losesKeys(node, items)) record.note(node.start, {
kind: "doubt",
name: name,
doubt: {
kind: "list-loses-keys"
}
});
return variableAt(keys, node.start, this.context);
}
finish() {
const {variables: variables, record: record} = this.context;
const paths = [ ...this.#pathsWithNoValue ];
for (const layer of variables.inlineLayers) {
const unused = variables.usage.unusedIn(layer).flatMap(name => values_value.$0(name, (0, 
walk.GG)(layer.values, name, ".", values_value.GG) ?? null));
for (const name of unused.filter(each => !environment.JJ(each)).slice(0, MAX_COMPARED)) {
const near = nearest.cR(name, paths);
if (this.#isPastEnd(name)) record.note(0, {
kind: "doubt",
name: name,
doubt: {
kind: "past-end"
}
}); else if (near !== void 0) record.note(0, {
kind: "doubt",
name: name,
doubt: {
kind: "near-path",
culprit: near
}
});
}
record.assignToInput(`The ${layer.label} input`);
}
}
#isPastEnd(name) {
const steps = nearest.CR(name).split(".");
return steps.some((step, index) => /^\d+$/.test(step) && Number(step) >= (this.#lengths.get(steps.slice(0, index).join(".")) ?? 1 / 0));
}
}
const MAX_COMPARED = 200;
const REFERENCE = /(?<![$\\])\$(?:\{([A-Za-z_]\w*)[^{}]*\}|\(([A-Za-z_]\w*)\)|([A-Za-z_]\w*))/g;
function cautionAbout({old: old, written: written, given: given, tag: tag, isFlat: isFlat}) {
if (tag !== void 0) return {
kind: "tag-stays",
detail: tag
};
if (!old.includes("$") || given.pieces.some(({isVerbatim: isVerbatim}) => isVerbatim)) return;
const referencesIn = text => isFlat && text.startsWith("'") ? [] : text.match(REFERENCE) ?? [];
const isEscaped = reference => serialize.b6(given.value).includes(reference) && !referencesIn(written).includes(reference);
return referencesIn(old).some(isEscaped) ? {
kind: "reference-escaped"
} : void 0;
}
function doubtAboutTyped(typed, own, {resolverFor: resolverFor, environment: environment}) {
const {lookup: lookup, rules: rules} = resolverFor();
const isVariable = name => lookup.peek({
name: name,
separator: "."
}) !== void 0;
const text = typed.trim();
if (/^(?:'[^']*'|"[^"]*"|\u2018[^\u2019]*\u2019|\u201c[^\u201d]*\u201d)$/.test(text)) return {
kind: "quoted-value"
};
if (/^[^"\s]+[:@](?:"[^"]*"|null)$/.test(text)) return {
kind: "json-after-text"
};
for (const {start: start, end: end} of rules.delimiters.filter(pair => pair.end !== "" && pair.start !== "${")) {
const inner = own.includes(start) ? (own.split(start)[1]?.split(end).slice(0, -1)[0] ?? "").trim() : "";
const name = /^[A-Za-z_][\w.]*/.exec(inner)?.[0];
if (name !== void 0 && isVariable(name) && !rules.ignores(name, inner)) return {
kind: "near-placeholder",
culprit: name
};
}
for (const [reference, braced, , bare] of own.matchAll(REFERENCE)) {
const name = braced ?? bare;
if (name === void 0 || rules.ignores(name, name)) continue;
const isOurs = lookup.peek({
name: name,
separator: ".",
match: "exact"
}) !== void 0 || name.startsWith("GITHUB_");
if (reference === text && (isOurs || isVariable(name))) return {
kind: "shell-variable",
culprit: name
};
if (isOurs || Object.hasOwn(environment, name)) return {
kind: "holds-shell-variable",
culprit: name
};
}
return;
}
function pathsAfterCommas(typed) {
return [ ...typed.matchAll(/, ?([A-Za-z_][\w.[\]-]*)=/g) ].map(([, path = ""]) => (0, 
values_error.dC)(() => parsePath(path).path)).filter(path => path !== void 0);
}
async function readAssignments(context) {
const placeholders = new edits_placeholders.B(context);
const sharedOverlay = new Overlay(context);
const assignments = [];
for (const line of parseSetLines(context.options.set)) {
const {value: value, path: path} = line;
let given;
if (value !== void 0 && "data" in value) given = {
...(0, write_value.vL)([ parts.vX(value.data, false) ]),
isLiteral: true
}; else if (value !== void 0) given = await typedValue(value.template, line, placeholders, context);
const overlay = value === void 0 && path.at(-1)?.type === "deep" ? sharedOverlay : void 0;
assignments.push({
line: line,
overlay: overlay,
matcher: new Matcher(path, overlay !== void 0),
afterCommas: value !== void 0 && "template" in value ? pathsAfterCommas(value.template).map(each => new Matcher(each)) : [],
valueAt: (keys, offset) => given ?? variableAt(keys(), offset, context)
});
}
return assignments;
}
async function typedValue(text, {label: label, typed: typed}, placeholders, context) {
const {record: record, resolverFor: resolverFor} = context;
const {doubt: doubtsBefore} = record.counts;
const edits = await placeholders.fillInput(text, label);
const own = span.Gg(text, resolverFor().scanner.scan(text).placeholders, () => "\0");
const doubt = record.counts.doubt > doubtsBefore || /^\s*[[{]\s*"/.test(own) ? void 0 : doubtAboutTyped(text, own, context);
if (doubt !== void 0) record.note(0, {
kind: "doubt",
name: typed,
doubt: doubt
});
record.assignToInput(label);
return filledValue(text, edits);
}
function filledValue(text, edits) {
const pieces = [];
let copied = 0;
for (const {start: start, end: end, content: content, writes: writes} of edits) {
if (copied < start) pieces.push(parts.vX(text.slice(copied, start), false));
pieces.push(writes ?? parts.vX(content, false));
copied = end;
}
if (copied < text.length) pieces.push(parts.vX(text.slice(copied), false));
return write_value.vL(pieces);
}
function keysIn(rest, isFlat) {
const keys = [];
for (const step of rest) if (step.type === "key" && (isFlat || step.quoted || !/^\d+$/.test(step.name))) keys.push(step.name); else if (step.type === "item" && isFlat && keys.length > 0) keys.push(`${keys.pop()}[${step.index}]`); else return;
return keys;
}
function gapsOf(matcher, {outline: outline, text: text}, document) {
const {path: path} = matcher;
if (path.some(isWildcard)) return [];
const isFlat = outline.flatKeys !== void 0;
const firstOfLastKeys = path.findLastIndex(({type: type}) => type !== "key" && !(isFlat && type === "item")) + 1;
const furthest = [];
for (const reached of matcher.follow(outline, text, document, firstOfLastKeys)) {
if (isFlat && reached.node.kind === "scalar" && reached.steps < path.length) continue;
const isSelected = reached.steps === firstOfLastKeys && (reached.via === void 0 || furthest.length === 0);
if (isSelected) furthest.push(reached); else if (reached.steps > (furthest.at(-1)?.steps ?? 1 / 0)) furthest[furthest.length - 1] = reached;
}
return furthest.flatMap(reached => {
const {node: node} = reached;
const keys = keysIn(path.slice(reached.steps), isFlat) ?? [];
const needsItem = node.kind === "list" && node.entries === void 0;
const needsRoot = outline.isMarkup === true && node === document;
if (keys.length === 0 || needsItem || needsRoot || outline.takesKeys?.(node, keys) === false) return [];
return {
...reached,
keys: outline.flatKeys?.(node, keys) ?? keys
};
});
}
class ItemPath {
selector;
selectorKeys;
valueKeys;
selected;
#list;
#tested;
constructor(front, selector, selectorKeys, valueKeys) {
this.selector = selector;
this.selectorKeys = selectorKeys;
this.valueKeys = valueKeys;
this.selected = new Matcher([ ...front, selector ]);
this.#list = new Matcher(front);
this.#tested = new Matcher(selector.path);
}
static of(path) {
const index = path.findLastIndex(({type: type}) => type === "selector");
const selector = path[index];
if (selector?.type !== "selector" || selector.value.includes("*") || path[index - 1]?.type === "selector") return;
const [selectorKeys, valueKeys] = [ keysIn(selector.path, false), keysIn(path.slice(index + 1), false) ];
return selectorKeys && valueKeys?.length ? new ItemPath(path.slice(0, index), selector, selectorKeys, valueKeys) : void 0;
}
placesIn(file) {
const {outline: outline, text: text} = file;
return outline.documents.flatMap(document => {
const found = this.#list.follow(outline, text, document);
if (outline.isMarkup) return this.#placesInMarkup(found);
if (outline.append === void 0) return [];
const takesItems = ({node: node}) => node.kind === "list" || node.kind === "scalar" && outline.valueOf(node) === null;
const lists = found.filter(takesItems).map(reached => ({
...reached,
keys: [],
items: reached.node.children
}));
return [ ...lists, ...gapsOf(this.#list, file, document).map(gap => ({
...gap,
items: []
})) ];
});
}
isNearAny(items, {outline: outline, text: text}) {
const texts = items.flatMap(item => this.#tested.textsFrom(outline, text, item));
return nearest.cR(this.selector.value, texts) !== void 0;
}
#placesInMarkup(found) {
const parents = new Set(found.flatMap(({node: node}) => node.parent?.parent === void 0 ? [] : node.parent));
return [ ...parents ].map(parent => {
const items = found.map(({node: node}) => node).filter(node => node.parent === parent);
const [{key: key, prefix: prefix}] = items;
return {
node: parent,
steps: 0,
via: void 0,
keys: [ prefix ? `${prefix}:${key}` : key ],
items: items
};
});
}
}
var slot_cache = $load(5580);
const ITEM = "\0";
function insideReplaced() {
return new values_error.F7("It lies inside a value that an earlier line sets whole. Put it into that value, or into a step of its own.");
}
class Additions {
#tree=new Map;
add(steps, value) {
let tree = this.#tree;
steps.forEach((step, index) => {
const key = typeof step === "string" ? step : ITEM + step.item;
const [first] = tree.keys();
if (first !== void 0 && first.startsWith(ITEM) !== key.startsWith(ITEM)) throw new values_error.F7("One line makes a list here, and another a map. Correct one of their paths.");
const inner = index === steps.length - 1 ? value : tree.get(key) ?? new Map;
tree.set(key, inner);
if (inner instanceof Map) tree = inner; else if (inner !== value || index < steps.length - 1) throw insideReplaced();
});
}
get members() {
return membersOf(this.#tree);
}
}
function membersOf(tree) {
const members = [ ...tree ].map(([key, inner]) => [ key, inner instanceof Map ? membersOf(inner) : inner ]);
return members[0]?.[0].startsWith(ITEM) ? members.map(([, item]) => item) : new Map(members);
}
function settled({pieces: pieces}, value, isCast = pieces.some(piece => piece.isCast)) {
if (typeof value === "string") return {
value: value,
pieces: pieces.map(piece => ({
...piece,
value: piece.text,
isCast: true,
unquoted: void 0
}))
};
const secrets = pieces.flatMap(piece => piece.secrets);
const leaves = secrets.length > 0 && values_value.y8(value) ? serialize.Vj(value) : [];
return {
value: value,
pieces: [ {
...(0, parts.vX)(value, isCast, false, [ ...secrets, ...leaves ]),
unfiltered: pieces[0]?.unfiltered
} ]
};
}
function asSpelt(given, text) {
return {
value: text,
pieces: given.pieces.map(piece => ({
...piece,
value: piece.text,
isVerbatim: true
}))
};
}
function isSettled({value: value, pieces: pieces}) {
const isCast = pieces.length === 1 ? pieces[0]?.isCast : pieces.some(piece => piece.isCast && typeof piece.value === "string");
return isCast === true || values_value.y8(value);
}
function typedAsNew(given) {
const {value: value, pieces: pieces, isLiteral: isLiteral} = given;
if (pieces.some(({isVerbatim: isVerbatim}) => isVerbatim)) return settled(given, (0, 
serialize.b6)(value));
return write_value.gn(settled(given, typeof value === "string" && !isLiteral && !isSettled(given) ? (0, 
values_value.Qf)(value) : value));
}
function typedAsItem(given, outline, items) {
const areStrings = items.length > 0 && items.every(item => item.kind === "scalar" && typeof outline.valueOf(item) === "string");
return areStrings && !isSettled(given) ? settled(given, serialize.b6(given.value)) : typedAsNew(given);
}
function typedFor(given, outline, node, text) {
const {value: value, pieces: pieces} = given;
if (pieces.some(({isVerbatim: isVerbatim}) => isVerbatim)) return settled(given, (0, 
serialize.b6)(value));
if (node.kind !== "scalar") {
const data = typeof value === "string" ? parse_json.M(value) : value;
if (data !== void 0 && values_value.y8(data)) return settled(given, data);
throw new values_error.F7(`It is a ${node.kind}, and only a map or a list can take its place. Set a path inside it, or give JSON.`);
}
if (isSettled(given)) return settled(given, value);
const scalar = node.alias?.target ?? node;
const old = outline.valueOf(scalar);
if (typeof old === "string") return settled(given, serialize.b6(value));
if (typeof value !== "string" || outline.slotFor(node, true).position.takesOnlyString) return settled(given, value);
return textOverWord(given, value, old, text.slice(scalar.start, scalar.end), outline, scalar === node);
}
function textOverWord(given, text, old, spelling, outline, isOwn) {
const [oldKind, newKind] = [ outline.wordKind?.(spelling), outline.wordKind?.(text) ];
if (oldKind === "date" && newKind === "date") return asSpelt(given, text);
if (given.isLiteral) {
const value = oldKind === "lookalike" ? text : values_value.Qf(text);
return {
...settled(given, value),
doubt: old === null && value instanceof values_value.Ww ? {
kind: "string-became-number"
} : void 0
};
}
if (text === spelling && isOwn && old !== null) return asSpelt(given, text);
if (oldKind === "boolean" && newKind === "boolean") return settled(given, /^(?:true|yes|on)$/i.test(text));
if (typeof old === "boolean" && values_value.Qf(text) === text && /^(?:true|false|yes|no|on|off)$/i.test(text)) return {
...settled(given, text),
doubt: {
kind: "boolean-became-string"
}
};
if (!(old instanceof values_value.Ww) || oldKind === "lookalike") return settled(given, (0, 
values_value.Qf)(text));
const isFraction = outline.hasTypedNumbers && old.spelling.includes(".") && /^-?(?:0|[1-9]\d*)\.0$/.test(text);
const value = isFraction ? new values_value.Ww(text) : values_value.Qf(text);
let doubt;
if (/^-?[\d.]+ +# /.test(text)) doubt = {
kind: "comment-in-value"
}; else if (typeof value === "string" && /^[-+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(text)) doubt = {
kind: "number-became-string"
};
return {
...settled(given, value, isFraction),
doubt: doubt
};
}
function alreadyHolds(outline, node, value) {
const {kind: kind, children: children, alias: alias, merged: merged} = node;
if (value === void 0 || alias !== void 0 || merged !== void 0) return false;
if (kind === "scalar") {
const old = outline.valueOf(node);
return old !== void 0 && typeof old === typeof value && serialize.b6(old) === (0, 
serialize.b6)(value);
}
if (kind === "list") return values_value.Lv(value) && value.length === children.length && children.every((item, index) => alreadyHolds(outline, item, value[index]));
return values_value.jh(value) && value.size === children.length && children.every(child => alreadyHolds(outline, child, value.get(child.key)));
}
class Setter {
file;
canEncode;
record;
matched=new Map;
#changes=new Map;
#additions=new Map;
#rank=0;
constructor(file, canEncode, record) {
this.file = file;
this.canEncode = canEncode;
this.record = record;
}
take(assignment, creates) {
const {outline: outline, text: text} = this.file;
const {matcher: matcher, newItem: newItem, line: line} = assignment;
this.#rank++;
let replaced;
for (const document of outline.documents) {
const matches = matcher.follow(outline, text, document);
for (const {node: node, via: via} of line.appends && outline.isMarkup ? lastOfEachParent(matches) : matches) {
if (node.parent === void 0 || replaced !== void 0 && node.start >= replaced.start && node.end <= replaced.end) continue;
this.#attempt(assignment, node, () => line.appends ? this.#append(assignment, node, via) : this.#change(assignment, node, via));
if (assignment.overlay !== void 0 && node.kind === "list" && this.#changes.has(node)) replaced = node;
}
for (const gap of creates ? gapsOf(matcher, this.file, document) : []) this.#attempt(assignment, gap.node, () => this.#add(assignment, gap, gap.keys));
}
for (const place of newItem?.placesIn(this.file) ?? []) this.#attempt(assignment, place.node, () => this.#addItem(assignment, place));
}
edits() {
const groups = [];
for (const [node, change] of this.#changes) this.#attempt(change.assignment, node, () => {
if (this.#isOverruled(node.isAttribute ? void 0 : node.parent, change)) return;
groups.push({
edits: this.#replace(node, change.value, change.assignment),
depth: formats_outline.bQ(node).length,
isLast: false
});
});
for (const [node, addition] of this.#additions) this.#attempt(addition.assignment, node, () => {
if (!this.#isOverruled(node, addition)) groups.push(...this.#extend(node, addition.additions.members, addition.assignment));
});
const startOf = ({edits: edits}) => edits[0]?.start ?? 0;
return groups.sort((a, b) => startOf(a) - startOf(b) || Number(a.isLast) - Number(b.isLast) || b.depth - a.depth).flatMap(({edits: edits}) => edits);
}
#change(assignment, node, via) {
const offsets = this.#offsetsOf(assignment);
if (via !== void 0) throw throughAlias(via);
const {overlay: overlay} = assignment;
const value = overlay === void 0 ? assignment.valueAt(() => keysOf(node), node.start) : overlay.valueFor(node, keysOf(node));
if (value === void 0) return;
offsets.push(node.start);
if (!this.#changes.has(node)) this.record.replaced++;
this.#changes.set(node, {
assignment: assignment,
value: value,
rank: this.#rank
});
}
#append(assignment, node, via) {
const {outline: outline} = this.file;
const given = this.#valueFor(assignment, {
node: node,
via: via
}, []);
if (given === void 0) return;
const items = outline.isMarkup ? node.parent?.children.filter(({key: key}) => key === node.key) ?? [] : node.children;
const item = typedAsItem(given, outline, items);
if (!items.some(child => alreadyHolds(outline, child.alias?.target ?? child, item.value))) this.#additionsAt(node, assignment).add([ {
item: serialize.lK(item.value)
} ], item);
}
#add(assignment, place, steps) {
const given = this.#valueFor(assignment, place, steps);
if (given === void 0) return;
const value = typedAsNew(given);
this.#additionsAt(place.node, assignment).add(assignment.line.appends ? [ ...steps, {
item: serialize.lK(value.value)
} ] : steps, value);
}
#addItem(assignment, place) {
const {selector: selector, selectorKeys: selectorKeys, valueKeys: valueKeys} = assignment.newItem;
const item = [ ...place.keys, {
item: `${selectorKeys.join(".")}=${selector.value}`
} ];
const selectorValue = typedAsNew({
...(0, write_value.vL)([ parts.vX(selector.value, false) ]),
isLiteral: selector.quoted
});
this.#additionsAt(place.node, assignment).add([ ...item, ...selectorKeys ], selectorValue);
this.#add(assignment, place, [ ...item, ...valueKeys ]);
}
#valueFor(assignment, {node: node, via: via}, steps) {
const offsets = this.#offsetsOf(assignment);
const anchor = via ?? node.alias?.anchor;
if (anchor !== void 0) throw throughAlias(anchor);
const given = assignment.valueAt(() => [ ...keysOf(node), ...steps.filter(step => typeof step === "string") ], node.start);
if (given === void 0) return;
offsets.push(node.start);
this.record.replaced++;
return given;
}
#additionsAt(node, assignment) {
const additions = this.#additions.get(node)?.additions ?? new Additions;
this.#additions.set(node, {
assignment: assignment,
rank: this.#rank,
additions: additions
});
return additions;
}
#offsetsOf(assignment) {
const offsets = this.matched.get(assignment) ?? [];
this.matched.set(assignment, offsets);
return offsets;
}
#isOverruled(from, {rank: rank}) {
const above = from === void 0 ? [] : formats_outline.bQ(from).filter(node => !this.file.outline.isMarkup || node.kind !== "scalar");
const ranks = above.flatMap(node => this.#changes.get(node)?.rank ?? []);
if (ranks.length > 0 && Math.max(...ranks) < rank) throw insideReplaced();
return ranks.length > 0;
}
#replace(node, given, assignment) {
const {outline: outline, text: text} = this.file;
const typed = typedFor(given, outline, node, text);
const slot = outline.slotFor(node, typed.value);
const edits = this.#write(slot, typed, assignment);
const source = text.slice(slot.start, slot.end);
const written = span.ct(source, edits.map(edit => slot_cache.w(edit, -slot.start)));
const isRight = !slot.position.isReadTwice && !typed.pieces.some(({isVerbatim: isVerbatim}) => isVerbatim) && alreadyHolds(outline, node, typed.value);
if (!isRight && written !== source) {
const doubt = typed.doubt ?? cautionAbout({
old: source,
given: given,
written: written,
tag: outline.tagOf?.(node),
isFlat: outline.flatKeys !== void 0
});
if (doubt !== void 0) this.record.note(node.start, {
kind: "doubt",
name: assignment.line.typed,
doubt: doubt
});
return edits;
}
const secret = typed.pieces.find(({secrets: secrets}) => secrets.length > 0);
return secret === void 0 ? [] : [ {
start: slot.start,
end: slot.end,
content: source,
writes: secret
} ];
}
#extend(node, members, assignment) {
const {outline: outline} = this.file;
const insertions = formats_outline.rb(members) ? outline.append?.(node, members) : outline.extend(node, members);
if (insertions === void 0) throw takesNone(node, formats_outline.rb(members), outline);
const depth = formats_outline.bQ(node).length;
return insertions.map(insertion => ({
edits: write_value.LE(insertion, (slot, what) => this.#write(slot, what, assignment)),
depth: depth,
isLast: insertion.isLast === true
}));
}
#write(slot, what, {line: line}) {
return write_value.bD(this.file.text, slot, what, this.canEncode, this.record, line.typed);
}
#attempt({line: line}, node, work) {
try {
work();
} catch (error) {
this.record.note(node.start, {
kind: "error",
name: line.typed,
message: values_error.Ly(error).message
});
}
}
}
function lastOfEachParent(matches) {
return new Map(matches.map(match => [ match.node.parent, match ])).values();
}
function keysOf(node) {
return formats_outline.bQ(node).map(({key: key}) => key);
}
function takesNone(node, isItem, outline) {
if (isItem) return new values_error.F7(`"${pathTo(node)}" is no list, so no item can be added to it. Leave out the [] to set it whole.`);
const isText = node.kind === "scalar" && typeof outline.valueOf(node) === "string";
const remedy = isText ? "It is text, and stamp can change a part of that." : "Correct the path.";
return new values_error.F7(`"${pathTo(node)}" is no map, so nothing can be created inside it. ${remedy}`);
}
function throughAlias(anchor) {
return new values_error.F7(`The path leads here only through an alias of the anchor "${anchor}", which others may share. Set the value at the anchor's own path, or write the key out where you need it.`);
}
function withoutRoot(path) {
const [first] = path;
return first?.type === "key" && first.name === "$" && !first.quoted && path.length > 1 ? path.slice(1) : path;
}
function withEscapedDots(path) {
const steps = [];
for (const step of path) {
const previous = steps.at(-1);
if (step.type === "key" && previous?.type === "key" && previous.name.endsWith("\\")) steps[steps.length - 1] = {
type: "key",
name: `${previous.name.slice(0, -1)}.${step.name}`,
quoted: true
}; else steps.push(step);
}
return steps.length < path.length ? steps : path;
}
function withColonsAsDots(path) {
const steps = path.flatMap(step => step.type === "key" && !step.quoted ? step.name.split(":").map(name => ({
...step,
name: name
})) : [ step ]);
return steps.length > path.length ? steps : path;
}
function withPatterns(path) {
const isPattern = step => step.type === "selector" && !step.quoted && step.value.includes("*");
return path.some(isPattern) ? path.map(step => isPattern(step) ? {
...step,
isPattern: true
} : step) : path;
}
function pathToCreate(path) {
return withEscapedDots(withoutRoot(path));
}
function readingsOf(path, hasPatterns) {
const usual = pathToCreate(path);
const withColons = withColonsAsDots(usual);
return [ ...new Set([ path, usual, withColons, ...hasPatterns ? [ withPatterns(usual) ] : [] ]) ];
}
class Survey {
assignment;
#readings;
#matching=new Set;
#item;
#places=0;
#isItemThereOrNear=false;
constructor(assignment, ifPathMissing) {
this.assignment = assignment;
const {line: line, overlay: overlay} = assignment;
const wouldFail = ifPathMissing === "error" || ifPathMissing === "create";
this.#readings = readingsOf(line.path, wouldFail).map(path => new Matcher(path, overlay !== void 0));
this.#item = ifPathMissing === "create" ? ItemPath.of(pathToCreate(line.path)) : void 0;
}
get isNeeded() {
return this.#readings.length > 1 || this.#item !== void 0;
}
look(file) {
const {outline: outline, text: text} = file;
for (const reading of this.#readings) if (reading.matchesIn(outline, text)) this.#matching.add(reading);
const item = this.#item;
if (item === void 0) return;
const places = item.placesIn(file);
this.#places += places.length;
this.#isItemThereOrNear ||= item.selected.matchesIn(outline, text) || places.some(({items: items}) => item.isNearAny(items, file));
}
conclude() {
const {assignment: assignment} = this;
const matching = this.#readings.find(reading => this.#matching.has(reading));
assignment.matcher = matching ?? new Matcher(pathToCreate(assignment.line.path), assignment.overlay !== void 0);
if (matching === void 0 && this.#places === 1 && !this.#isItemThereOrNear) assignment.newItem = this.#item;
}
}
var distance = $load(9931);
const MAX_CANDIDATES = 2e4;
const wordsOf = keys => keys.join(".").toLowerCase().replaceAll("@", "").split(".");
function candidatesOf(documents) {
const queue = [ ...documents ];
for (const {children: children} of queue) for (const child of children.slice(0, Math.max(MAX_CANDIDATES - queue.length, 0))) queue.push(child);
return queue.slice(documents.length).map(node => ({
node: node,
words: wordsOf(formats_outline.bQ(node).flatMap(({key: key, parent: parent}) => parent?.kind === "list" ? [] : key))
}));
}
function nearestPath(path, documents) {
const afterWildcards = path.slice(path.findLastIndex(isWildcard) + 1);
const words = wordsOf(afterWildcards.flatMap(step => step.type === "key" && !/^\d+$/.test(step.name) ? step.name : []));
const wanted = words.join(".");
const candidates = candidatesOf(documents);
const whole = candidate => candidate.words.join(".");
const ending = candidate => candidate.words.slice(-words.length).join(".");
const best = (afterWildcards.length === path.length ? distance.q(wanted, candidates, whole) : void 0) ?? (0, 
distance.q)(wanted, candidates, ending);
return best && pathTo(best.node);
}
const USE_STAMP = "To change a value in such a file, use stamp.";
function describeNoPaths({name: name}) {
const remedy = name === "" ? "Name its format in format, or use stamp." : `${USE_STAMP} If not, exclude it in files.`;
return `This file has no format with paths, so nothing is set in it. ${remedy}`;
}
const NO_VARIABLE = "This line has no =, and no variable has the path of any of its matches. Define one, or give the line a value.";
const NOTHING_MATCHES = "No line of set matches in this file. Add a line with its path, or leave it out of files.";
function isPlusEquals({typed: typed}) {
return /[^+]\+$/.test(typed);
}
function furthestIn({files: files}, matcher) {
const all = files.flatMap(({outline: outline, text: text}) => outline.documents.flatMap(document => matcher.follow(outline, text, document, 0).map(reached => ({
...reached,
outline: outline
}))));
return all.reduce((best, each) => each.steps > (best?.steps ?? -1) ? each : best, void 0);
}
function selectorCause(matcher, steps, searched) {
const item = ItemPath.of(matcher.path);
const isLast = item?.selector === matcher.path[steps];
const places = searched.files.flatMap(file => (isLast ? item?.placesIn(file) ?? [] : []).map(({items: items}) => item?.isNearAny(items, file)));
if (places.includes(true)) return "No item has the value of its selector, though one has nearly that. Correct the selector.";
if (places.length > 1 && searched.creates) return "No item has the value of its selector, and several places could take a new one. Narrow the path or files to one.";
const mayCreate = places.length === 1 && !searched.creates;
return `No item has the value of its selector. Correct the selector${mayCreate ? ", or set if-path-missing to create" : ""}.`;
}
function causeOf({line: line, matcher: matcher}, searched) {
const {files: files, binary: binary, creates: creates} = searched;
if (isPlusEquals(line)) return `There is no +=. To add an item, write ${line.typed.slice(0, -1).trimEnd()}[]=VALUE.`;
if (line.typed.includes("\xa0")) return "It holds a no-break space. Type a plain one, or none.";
if (files.length === 0) return binary === void 0 ? `None of the files has paths. ${USE_STAMP}` : `${binary} is a binary file. Check what wrote it.`;
const furthest = furthestIn(searched, matcher);
const next = furthest && matcher.path[furthest.steps];
if (furthest !== void 0 && next?.type === "selector") return selectorCause(matcher, furthest.steps, searched);
const nearest = nearestPath(matcher.path, files.flatMap(({outline: outline}) => outline.documents));
const old = furthest?.node.kind === "scalar" && furthest.outline.flatKeys === void 0 ? furthest.outline.valueOf(furthest.node) : void 0;
if (furthest?.node.parent !== void 0 && typeof old === "string" && old.trim() !== "" && !furthest.outline.isMarkup) return `"${pathTo(furthest.node)}" is text, and no path leads into text. To change a part of it, use stamp.`;
if (nearest?.includes("\xa0")) return `The file's own key "${nearest}" holds a no-break space. Type a plain one there.`;
if (nearest !== void 0 && furthest?.node !== void 0 && nearest !== pathTo(furthest.node)) return `The nearest path that exists is "${nearest}". Correct the path, or set if-path-missing to ignore.`;
const empty = files.find(({text: text}) => text.trim() === "");
const hint = furthest?.node.parent !== void 0 ? `The nearest path that exists is "${pathTo(furthest.node)}". ` : empty ? `${empty.shown || "The text"} is empty. ` : "";
const gaps = files.flatMap(file => file.outline.documents.flatMap(document => gapsOf(matcher, file, document).map(({node: node}) => ({
node: node,
file: file
}))));
const takesKeys = ({node: node, file: file}) => node.kind === "map" || node.entries !== void 0 || node.parent === void 0 || [ null, "" ].includes(file.outline.valueOf(node));
if (!creates && gaps.length > 0 && gaps.every(takesKeys)) return `${hint}Correct the path, or set if-path-missing to create.`;
return `${hint}Correct the path${creates ? ": create adds no item by its number, no block, no root element and nothing under a wildcard" : ", or set if-path-missing to ignore"}.`;
}
function describeMissingPath(assignment, searched) {
const {label: label, typed: typed, value: value} = assignment.line;
const subject = value === void 0 ? "This line has no =, and as a path it" : `"${typed}"`;
return `${label}: ${subject} matches in no file. ${causeOf(assignment, searched)}`;
}
const HOW_TO_FILTER = "A filter needs a placeholder. For one, give the value as a variable, and set its path with PATH={{NAME | FILTER}}.";
const LEFT_PLACEHOLDER = "This placeholder stays although its variable is given, because a step with set fills none in its files. Fill it in a step of its own, or leave the variable out.";
const set_MAX_KEPT = 2e5;
async function createSetSource(context) {
return new SetSource(context, await readAssignments(context));
}
class SetSource {
context;
assignments;
wording={
verb: "set",
past: "Set",
noun: "value"
};
survey;
#found=new Set;
#outliners=new Map;
#kept=[];
#keptLength=0;
#unread=new Set;
#namedInVain=new Set;
#leftPlaceholders=new Map;
constructor(context, assignments) {
this.context = context;
this.assignments = assignments;
const surveys = assignments.map(each => new Survey(each, context.options.ifPathMissing)).filter(({isNeeded: isNeeded}) => isNeeded);
if (surveys.length === 0) return;
this.survey = {
open: file => this.#editorOf(file, outlined => {
for (const survey of surveys) survey.look(outlined);
return [];
}),
conclude: () => surveys.forEach(survey => survey.conclude())
};
}
open(file) {
const editor = this.#editorOf(file, (...given) => this.#editsOf(file, ...given));
if (editor !== void 0) this.#unread.add(file.shown);
return editor;
}
reportSkipped(file) {
this.context.log.doubt(describeNoPaths(file), {
file: file.shown || void 0
}, file.shown);
}
finish() {
const {log: log, record: record, options: options} = this.context;
const {ifPathMissing: ifPathMissing} = options;
const [binary] = this.#unread;
const searched = {
files: this.#kept,
binary: binary,
creates: ifPathMissing === "create"
};
for (const assignment of ifPathMissing === "ignore" ? [] : this.assignments) {
const {label: label, typed: typed} = assignment.line;
const isExplained = log.failed || record.counts.unresolved > 0;
if (!this.#found.has(assignment)) log[ifPathMissing === "warn" ? "warn" : "fail"](describeMissingPath(assignment, searched)); else if (!record.matches.has(typed) && !isExplained) log.doubt(`${label}: ${NO_VARIABLE}`);
}
this.assignments.find(({overlay: overlay}) => overlay !== void 0)?.overlay?.finish();
if (!log.failed) this.#reportLeftovers();
}
howToFilter(typed) {
const {scanner: scanner} = this.context.resolverFor();
const hasPlaceholder = ({value: value}) => value !== void 0 && "template" in value && scanner.scan(value.template).placeholders.length > 0;
return this.assignments.some(({line: line}) => line.typed === typed && !hasPlaceholder(line)) ? HOW_TO_FILTER : void 0;
}
mayBeSecret() {
return true;
}
#reportLeftovers() {
const {log: log, record: record, variables: variables, options: options} = this.context;
for (const {file: file} of [ ...record.matches.values() ].flat()) this.#namedInVain.delete(file);
if (this.#found.size > 0 && options.ifPathMissing !== "ignore") for (const file of this.#namedInVain) log.warn(NOTHING_MATCHES, {
file: file
}, file);
const unused = variables.inlineLayers.flatMap(layer => variables.usage.unusedIn(layer).map(nearest.CR));
for (const [name, place] of this.#leftPlaceholders) {
if (!unused.some(each => `${nearest.CR(name)}.`.startsWith(`${each}.`))) continue;
log.warn(`"${name}": ${LEFT_PLACEHOLDER}`, place, `left ${name}`);
}
}
#editorOf(unknown, work) {
const file = identify._C(unknown, this.context.options.strict);
const {loadOutliner: loadOutliner} = formats.Ms(identify.u_(file));
if (loadOutliner === void 0) return;
const edit = async (piece, edits) => {
const {text: text} = piece;
const outliner = this.#outliners.get(loadOutliner) ?? await loadOutliner();
this.#outliners.set(loadOutliner, outliner);
piece.checkBackslashes?.(text);
const {placeholders: placeholders} = this.context.resolverFor().scanner.scan(text);
for (const each of work({
text: text,
outline: outliner(text, placeholders, file)
}, piece, placeholders)) edits.push(each);
return text.length;
};
return {
format: file.format,
takesPieces: () => false,
edit: edit
};
}
#editsOf({shown: shown, isNamed: isNamed}, file, {canEncode: canEncode}, placeholders) {
const {record: record, options: options} = this.context;
const {text: text} = file;
const setter = new Setter(file, canEncode, record);
this.#unread.delete(shown);
for (const assignment of this.assignments) {
setter.take(assignment, options.ifPathMissing === "create" && !isPlusEquals(assignment.line));
this.#checkCommas(assignment, file, setter.matched.get(assignment)?.[0]);
}
for (const [assignment, offsets] of setter.matched) {
this.#found.add(assignment);
const lines = places.ek([ text ], offsets.sort((a, b) => a - b)).map(({line: line}) => line);
if (lines.length > 0) record.addMatches(assignment.line.typed, shown, lines);
}
if (isNamed && setter.matched.size === 0) this.#namedInVain.add(shown);
if (this.#found.size < this.assignments.length && this.#keptLength < set_MAX_KEPT) {
this.#kept.push({
...file,
shown: shown
});
this.#keptLength += text.length;
}
const edits = setter.edits();
this.#noteLeftPlaceholders(shown, text, placeholders, edits);
return edits;
}
#checkCommas(assignment, {outline: outline, text: text}, offset) {
if (offset === void 0 || !assignment.afterCommas.some(path => path.matchesIn(outline, text))) return;
assignment.afterCommas = [];
this.context.record.note(offset, {
kind: "doubt",
name: assignment.line.typed,
doubt: {
kind: "comma-assignments"
}
});
}
#noteLeftPlaceholders(shown, text, placeholders, edits) {
const {peek: peek} = this.context.resolverFor().lookup;
const cursor = new span.Hq(edits);
for (const {start: start, end: end, tag: tag} of placeholders) {
if (tag.ignored || this.#leftPlaceholders.has(tag.name) || peek(tag) === void 0) continue;
const isReplaced = (edits[cursor.indexFrom(end) - 1]?.end ?? 0) > start;
if (!isReplaced) this.#leftPlaceholders.set(tag.name, {
file: shown,
...(0, places.$t)(text, start)
});
}
}
}
$exports.createSetSource = createSetSource;
}),
...require("./1612.shared.js"),
...require("./5606.shared.js"),
...require("./8014.shared.js")
};
