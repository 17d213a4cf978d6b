(() => {
var __webpack_modules__ = {
9032: (function (_module, __unused_webpack___webpack_exports__, $load) {
"use strict";
var external_os_ = $load(857);
function utils_toCommandValue(input) {
if (input === null || input === void 0) return ""; else if (typeof input === "string" || input instanceof String) return input;
return JSON.stringify(input);
}
function utils_toCommandProperties(annotationProperties) {
if (!Object.keys(annotationProperties).length) return {};
return {
title: annotationProperties.title,
file: annotationProperties.file,
line: annotationProperties.startLine,
endLine: annotationProperties.endLine,
col: annotationProperties.startColumn,
endColumn: annotationProperties.endColumn
};
}
function command_issueCommand(command, properties, message) {
const cmd = new Command(command, properties, message);
process.stdout.write(cmd.toString() + external_os_.EOL);
}
const CMD_STRING = "::";
class Command {
constructor(command, properties, message) {
if (!command) command = "missing.command";
this.command = command;
this.properties = properties;
this.message = message;
}
toString() {
let cmdStr = CMD_STRING + this.command;
if (this.properties && Object.keys(this.properties).length > 0) {
cmdStr += " ";
let first = true;
for (const key in this.properties) if (this.properties.hasOwnProperty(key)) {
const val = this.properties[key];
if (val) {
if (first) first = false; else cmdStr += ",";
cmdStr += `${key}=${escapeProperty(val)}`;
}
}
}
cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
return cmdStr;
}
}
function escapeData(s) {
return utils_toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A");
}
function escapeProperty(s) {
return utils_toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A").replace(/:/g, "%3A").replace(/,/g, "%2C");
}
const external_fs_namespaceObject = require("fs");
$load(6928);
void 0 && (void 0).__awaiter;
void 0 && (void 0).__awaiter;
void 0 && (void 0).__awaiter;
external_os_.platform();
external_os_.arch();
void 0 && (void 0).__awaiter;
var ExitCode;
(function(ExitCode) {
ExitCode[ExitCode["Success"] = 0] = "Success";
ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function core_setSecret(secret) {
command_issueCommand("add-mask", {}, secret);
}
function getInput(name, options) {
const val = process.env[`INPUT_${name.replace(/ /g, "_").toUpperCase()}`] || "";
if (options && options.required && !val) throw new Error(`Input required and not supplied: ${name}`);
if (options && options.trimWhitespace === false) return val;
return val.trim();
}
function error(message, properties = {}) {
command_issueCommand("error", utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function warning(message, properties = {}) {
command_issueCommand("warning", utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function info(message) {
process.stdout.write(message + external_os_.EOL);
}
var inputs_options = $load(1159);
var files = $load(1310);
var run = $load(8906);
var heap = $load(9783);
var signals = $load(2389);
var bug = $load(652);
var diff_text = $load(6919);
var report_result = $load(5781);
var wording = $load(5594);
var values_error = $load(3304);
const KEPT = 10;
function choose(messages) {
const firsts = new Map;
for (const message of messages) if (!firsts.has(message.subject)) firsts.set(message.subject, message);
return [ ...new Set([ ...firsts.values(), ...messages.slice(0, KEPT) ]) ].slice(0, KEPT);
}
function annotate(result) {
const {messages: messages} = result;
const chosen = new Set([ "error", "warning" ].flatMap(level => choose(messages.filter(each => each.level === level))));
const rest = [];
for (const message of messages) {
const {level: level, place: place} = message;
const text = wording.g$(wording.MT(place) + message.text);
if (!chosen.has(message)) {
rest.push(text);
continue;
}
const {file: file, line: line, column: column} = place;
const where = {
file: file,
startLine: line,
endLine: line,
startColumn: column,
endColumn: column
};
(level === "error" ? error : warning)(text, where);
}
if (rest.length > 0) info([ "GitHub keeps ten annotations a level. The rest:", ...rest, ...(0, 
wording.TS)(result) ].join("\n"));
}
var external_node_fs_ = $load(3024);
var external_node_os_ = $load(8161);
function logFirst(text) {
const bytes = Buffer.from(text + external_node_os_.EOL);
let written = 0;
try {
written = external_node_fs_.writeSync(1, bytes);
} catch {}
if (written < bytes.length) process.stdout.write(bytes.subarray(written));
}
var secret_names = $load(7205);
function masksOf(form) {
const lines = form.split(/[\r\n]+/).filter(line => line.trim() !== "");
const worthy = lines.filter(secret_names.p0);
return [ ...worthy.length > 0 && worthy.length === lines.length ? [ form ] : [], ...worthy.map(line => line.trim()) ];
}
function maskSecrets(forms) {
for (const mask of new Set([ ...forms ].flatMap(masksOf))) core_setSecret(mask);
}
var declared = $load(7127);
var distance = $load(9931);
function misspeltInputs(environment) {
return Object.keys(environment).flatMap(variable => {
const name = /^INPUT_([\w-]+)$/i.exec(variable)?.[1]?.toLowerCase();
if (name === void 0 || declared.X(name)) return [];
const plain = input => input.replace(/[-_]/g, "");
const meant = distance.q(plain(name), Object.keys(declared.m), plain);
return meant === void 0 ? [] : `There is no input "${name}", so it has no effect. Did you mean "${meant}"?`;
});
}
function appendToRunnerFile(variable, text) {
const file = process.env[variable];
try {
if (file) external_node_fs_.appendFileSync(file, text);
return true;
} catch {
return false;
}
}
const ROOM = {
"changed-files": 35e4,
unresolved: 125e3
};
function setOutputs(result) {
const warnings = [];
const outputs = report_result.Yz(result);
const fitted = name => {
const all = outputs[name];
let room = ROOM[name];
const over = all.findIndex(item => (room -= JSON.stringify(item).length + 1) < 0);
if (over < 0) return all;
warnings.push(`The ${name} output lists only the first ${over} of ${all.length}, to stay within GitHub's size for outputs.`);
return all.slice(0, over);
};
const values = {
...outputs,
"changed-files": fitted("changed-files"),
unresolved: fitted("unresolved")
};
const lines = Object.entries(values).map(([name, value]) => `${name}=${JSON.stringify(value)}\n`);
if (!appendToRunnerFile("GITHUB_OUTPUT", lines.join(""))) warnings.push("The outputs could not be set. Check the disk.");
return warnings;
}
var report_tables = $load(6677);
const summary_ROOM = 1e5;
function summary_escape(text) {
return wording.g$(text).replace(/[&<>"|`*]|(?<=\])\(/g, character => `&#${character.charCodeAt(0)};`);
}
function row(tag, cells) {
return `<tr>${cells.map(cell => `<${tag}>${summary_escape(cell)}</${tag}>`).join("")}</tr>`;
}
function render({title: title, columns: columns, rows: rows, total: total, isFolded: isFolded}) {
const lines = [];
let room = summary_ROOM;
for (const cells of rows) {
const line = row("td", cells);
if ((room -= Buffer.byteLength(line) + 1) < 0) break;
lines.push(line);
}
const more = total > lines.length ? `\n${total - lines.length} more are not listed.\n` : "";
const table = `<table>\n${[ row("th", columns), ...lines ].join("\n")}\n</table>\n${more}`;
return isFolded ? `<details><summary>${title} (${total})</summary>\n\n${table}\n</details>\n` : `#### ${title}\n\n${table}`;
}
function verdict(result) {
const countOf = wanted => result.messages.filter(({level: level}) => level === wanted).length;
if (result.failed) return `### infill failed, with ${wording.U9(countOf("error"), "error")}\n\nNo file was changed.\n`;
const warnings = countOf("warning") === 0 ? "" : `, with ${wording.U9(countOf("warning"), "warning")}`;
return `### infill passed${warnings}\n\n${wording.Pl(result)}\n`;
}
function renderDiff(result) {
const {lines: lines, note: note} = diff_text.N(result, 2 * summary_ROOM);
return lines.length === 0 ? [] : [ "#### Diff\n", "```diff", lines.join("\n"), "```\n", ...note ];
}
function writeSummary(result) {
const tables = report_tables.t(result).map(render);
const text = [ verdict(result), ...tables, ...renderDiff(result), "" ].join("\n");
if (appendToRunnerFile("GITHUB_STEP_SUMMARY", text)) return [];
return [ "The job summary could not be written. Check the disk, or set summary to false." ];
}
async function runStep() {
let hasSummary = false;
try {
const options = inputs_options.T(name => [ getInput(name, {
trimWhitespace: false
}) ]);
hasSummary = options.summary;
const workspace = process.env.GITHUB_WORKSPACE || process.cwd();
const caller = {
workspace: workspace,
environment: process.env,
signal: signals.P()
};
return {
result: await run.e(options, new files.R, caller),
hasSummary: hasSummary
};
} catch (error) {
return {
result: report_result.Nq(error instanceof values_error.F7 ? error.message : (0, 
bug.W)(error)),
hasSummary: hasSummary
};
}
}
async function main() {
heap.E();
const step = await runStep();
maskSecrets(step.result.secretForms);
let result = report_result.oV(step.result, [ ...misspeltInputs(process.env), ...setOutputs(step.result) ]);
if (step.hasSummary) result = report_result.oV(result, writeSummary(result));
annotate(result);
const hasCommands = result.messages.length > 0 || result.secretForms.size > 0;
const {lines: lines, note: note} = diff_text.N(result);
const outcome = [ ...(0, wording.VS)(result), ...(0, wording.Ki)(result), ...(0, 
wording.cZ)(result), wording.Pl(result) ].map(wording.g$);
(hasCommands ? info : logFirst)([ ...lines, ...note, ...outcome ].join("\n"));
process.exitCode = result.failed ? 1 : 0;
}
main();
}),
1757: (function (_module, $exports, $load) {
"use strict";
var identify = $load(8586);
var error = $load(3304);
var wildcard = $load(6230);
var resolver = $load(1315);
var heap = $load(2838);
var serialize = $load(4600);
var values_value = $load(5507);
var lookup = $load(2751);
function stemOf(key) {
return /^[\p{L}\p{N}]*/u.exec(key)?.[0].toUpperCase() ?? "";
}
function grouped(entries) {
const groups = new Map;
for (const [key, candidate] of entries) {
const group = groups.get(key);
if (group === void 0) groups.set(key, [ candidate ]); else group.push(candidate);
}
return groups;
}
function membersOf(parent) {
const members = values_value.y8(parent.value) ? [ ...parent.value.entries() ] : [];
return members.map(([key, value]) => {
heap.n_();
return [ String(key), {
...parent,
value: value
} ];
});
}
function tie(paths) {
const [first, second] = new Set(paths);
const keys = second === void 0 ? "two keys inside a value" : `both "${first}" and "${second}"`;
return new error.F7(`In any letter case it matches ${keys}. Spell it as one of them is spelt, or remove the other.`);
}
class LayerStack {
variables;
rules;
#stems;
constructor(variables, rules) {
this.variables = variables;
this.rules = rules;
}
peek=name => {
for (const layer of this.variables.index.layersFor(name)) {
const hit = this.#probe(layer, name).hits[0];
if (hit !== void 0) return hit.value;
}
return;
};
slipOf(name) {
return this.variables.suggester.slipOf(name);
}
find(wanted, expand) {
const {name: name, separator: separator} = wanted;
const candidates = this.#candidates(wanted);
if (!lookup.J(candidates) || candidates.cause !== "unset") this.variables.usage.add(name.replaceAll(separator, "."));
if (lookup.J(candidates)) return {
name: name,
separator: separator,
...this.#explain(candidates, wanted)
};
const query = {
wanted: wanted,
expand: expand,
origins: new Set,
secrets: new Set
};
const value = this.#isContested(name, candidates) ? this.#merge(name, candidates, query) : this.#take(candidates[0], query);
if (query.withheld !== void 0) return {
name: name,
separator: separator,
cause: "empty-secret",
culprit: query.withheld
};
return {
value: value,
origins: [ ...query.origins ],
secrets: [ ...query.secrets ]
};
}
#probe(layer, name) {
return layer.probe(this.#isExact(layer) ? {
...name,
match: "exact"
} : name, this.rules.matchNames);
}
#isExact(layer) {
return layer.secret && this.rules.exactSecrets;
}
#candidates(wanted, inherited = []) {
const found = [];
let blank;
const inheritedBy = grouped(inherited.map(candidate => [ candidate.layer, candidate ]));
for (const layer of this.variables.index.layersFor(wanted)) {
const {hits: hits, inList: inList, withheld: withheld, ties: ties} = this.#probe(layer, wanted);
const own = layer.values.has(wanted.name) ? [] : inheritedBy.get(layer) ?? [];
if (ties.length > 0 && own.length === 0) throw tie(ties);
for (const hit of [ ...own, ...hits ]) if (found.length > 0) {
if (values_value.jh(hit.value)) found.push({
...hit,
layer: layer
});
} else if (layer.withholds(hit)) return {
cause: "empty-secret",
culprit: hit.root
}; else if (hit.value === null || hit.value === "" && this.rules.emptyAsMissing) blank ??= {
...hit,
layer: layer
}; else if (values_value.jh(hit.value)) found.push({
...hit,
layer: layer
}); else return [ {
...hit,
layer: layer
} ];
if (withheld !== void 0 && found.length === 0) return {
cause: "empty-secret",
culprit: withheld
};
if (inList || withheld !== void 0) break;
}
const [first, ...weaker] = found;
if (first !== void 0) return [ first, ...weaker ];
if (blank === void 0) return {
cause: "unset"
};
return this.rules.emptyAsMissing && inherited.length === 0 ? {
cause: "empty"
} : [ blank ];
}
#explain(cause, wanted) {
if (cause.cause !== "unset") return cause;
const layers = this.variables.index.layersFor(wanted).filter(layer => this.#isExact(layer));
const [loose] = layers.flatMap(layer => layer.probe(wanted, this.rules.matchNames).hits);
return loose === void 0 ? cause : {
cause: "inexact-secret",
culprit: loose.root
};
}
#isContested(name, [{value: value}]) {
if (!values_value.y8(value)) return false;
if (this.#stems === void 0) {
this.#stems = new Map;
for (const key of this.variables.layers.flatMap(layer => [ ...layer.values.keys() ])) this.#stems.set(stemOf(key), (this.#stems.get(stemOf(key)) ?? 0) + 1);
}
return this.#stems.get(stemOf(name)) !== 1;
}
#merge(name, candidates, query) {
const [winner] = candidates;
const membersByKey = grouped(candidates.flatMap(membersOf));
const member = key => {
heap.n_();
const inherited = membersByKey.get(key) ?? [];
const {separator: separator, match: match} = query.wanted;
const path = name + separator + key;
const found = this.#candidates({
name: path,
separator: separator,
match: match
}, inherited);
if (!lookup.J(found)) return this.#merge(path, found, query);
if (found.cause !== "empty-secret" && inherited[0] !== void 0) return this.#take(inherited[0], query);
query.withheld ??= found.culprit;
return null;
};
if (values_value.Lv(winner.value) && winner.value.length > 0) return winner.value.map((_, index) => member(String(index)));
const keys = this.#keysOf(candidates);
return keys.size === 0 ? this.#take(winner, query) : new Map([ ...keys ].map(key => [ key, member(key) ]));
}
#keysOf(candidates) {
const keys = new Set;
const taken = new Set;
for (const {value: value} of candidates.toReversed()) {
const own = values_value.jh(value) ? [ ...value.keys() ] : [];
for (const key of own) if (!taken.has(key.toUpperCase())) keys.add(key);
if (this.rules.matchNames === "any-case") for (const key of own) taken.add(key.toUpperCase());
}
return keys;
}
#take(candidate, query) {
const {layer: layer, value: value} = candidate;
const {expand: expand} = query;
query.origins.add(layer.label);
if (!layer.secret) return expand === void 0 ? value : values_value.Lh(value, leaf => typeof leaf === "string" ? expand(leaf) : leaf);
return values_value.Lh(value, leaf => {
if (layer.withholds({
...candidate,
value: leaf
})) query.withheld ??= candidate.root;
query.secrets.add(serialize.b6(leaf));
return leaf;
});
}
}
var placeholders = $load(8700);
var places = $load(9300);
var span = $load(3016);
var slot_cache = $load(5580);
function mergedEditor(editors) {
return {
format: editors[0]?.format ?? "text",
takesPieces: () => false,
async edit(piece, edits) {
let merged = [];
for (const editor of editors) {
const own = [];
await editor.edit(piece, own);
merged = mergeEdits(piece.text, merged, own);
}
for (const edit of merged) edits.push(edit);
return piece.text.length;
}
};
}
function mergeEdits(text, ...sides) {
const all = sides.flatMap((edits, side) => edits.map(edit => ({
edit: edit,
side: side
})));
const clusters = [];
for (const {edit: edit, side: side} of all.sort((a, b) => a.edit.start - b.edit.start)) {
let cluster = clusters.at(-1);
if (cluster === void 0 || edit.start > cluster.end) clusters.push(cluster = {
start: edit.start,
end: edit.end,
sides: [ [], [] ]
});
cluster.end = Math.max(cluster.end, edit.end);
cluster.sides[side]?.push(edit);
}
return clusters.flatMap(({start: start, end: end, sides: [first, second]}) => {
const resultOf = edits => span.ct(text.slice(start, end), edits.map(edit => (0, 
slot_cache.w)(edit, -start)));
if (first.length === 0 || second.length === 0) return [ ...first, ...second ];
if (resultOf(first) === resultOf(second)) return first;
const valueEnd = second.at(-1)?.end ?? start;
if (first.every(edit => edit.start >= valueEnd && edit.start > start)) return [ ...second, ...first ];
throw new error.F7("Two inputs of this step change this place to different values. Remove one of the two lines.", (0, 
places.$t)(text, start));
});
}
const SOURCES = [ {
input: "set",
isAsked: ({set: set}) => set.length > 0,
create: async context => (await $load.e(72).then($load.bind($load, 72))).createSetSource(context)
}, {
input: "stamp",
isAsked: ({stamp: stamp}) => stamp.length > 0,
create: async context => new ((await $load.e(773).then($load.bind($load, 5773))).StampSource)(context)
}, {
input: "template",
isAsked: ({template: template}) => template !== void 0,
isAlone: true,
content: ({template: template}) => template,
create: async context => new ((await $load.e(462).then($load.bind($load, 4462))).TemplateSource)(context)
}, {
input: "delimiters: none",
isAsked: ({hasBareNames: hasBareNames}) => hasBareNames,
isAlone: true,
create: async context => new ((await $load.e(896).then($load.bind($load, 5896))).BareNameSource)(context)
} ];
function rowsFor(options) {
const rows = SOURCES.filter(({isAsked: isAsked}) => isAsked(options));
if (rows.length === 1 || !rows.some(({isAlone: isAlone}) => isAlone)) return rows;
const inputs = rows.map(({input: input}) => input).join(" and ");
throw new error.F7(`One step cannot have ${inputs} together. Give each a step of its own.`);
}
function newContentOf(options) {
return rowsFor(options)[0]?.content?.(options);
}
function ignoring(patterns) {
const isName = wildcard.S(patterns);
const isWhole = wildcard.S(patterns.filter(pattern => /[\s:|(]/.test(pattern)));
return (name, whole) => isName(name) || isWhole(whole);
}
function resolversOf(options, variables) {
const rules = {
...options,
ignores: ignoring(options.ignoreNames),
emptyUnresolved: options.ifUnresolved === "empty"
};
const resolverOf = exactSecrets => new resolver.x(rules, new LayerStack(variables, {
...options,
exactSecrets: exactSecrets
}));
const [usual, published] = [ resolverOf(false), resolverOf(true) ];
return file => file !== void 0 && identify.HF(file) ? published : usual;
}
async function createSources(given) {
const context = {
...given,
resolverFor: resolversOf(given.options, given.variables)
};
const sources = [];
for (const {create: create} of rowsFor(given.options)) sources.push(await create(context));
return sources.length > 0 ? sources : [ new placeholders.B(context) ];
}
function editorFor(sources, file) {
const editors = sources.map(source => source.open(file)).filter(editor => editor !== void 0);
if (editors.length === 0) for (const source of sources) source.reportSkipped?.(file);
return editors.length > 1 ? mergedEditor(editors) : editors[0];
}
$exports.LH = createSources;
$exports.TS = editorFor;
$exports.$ = newContentOf;
}),
8700: (function (_module, $exports, $load) {
"use strict";
var identify = $load(8586);
var placeholders_filters = $load(4537);
function strayMarksOf(delimiters) {
return delimiters.flatMap(({start: start, end: end}) => [ ...end.length > 1 && end !== start ? [ end ] : [], ...start === "${" ? [ "$" ] : [] ]);
}
function occursOutside(text, mark, placeholders) {
let at = text.indexOf(mark);
for (const {start: start, end: end} of placeholders) {
if (at < 0 || at + mark.length <= start) break;
if (at < end) at = text.indexOf(mark, end);
}
return at >= 0;
}
var decide = $load(51);
var filler = $load(3714);
var span_editor = $load(933);
var formats = $load(6792);
var compose = $load(1462);
var other_tools = $load(7254);
var occupied_slots = $load(7011);
function readsAsCode({start: start, end: end, tag: tag}, text) {
const source = text.slice(start, end);
if (!/^\{\{\s*\w+:/.test(source) || tag.ignored) return false;
if (/\][\w.*]+$/.test(text.slice(Math.max(start - 80, 0), start))) return true;
const isOperand = /^["'`&]|^[\w.]*[({]|, *\w+:/.test(tag.fallback ?? "");
return !tag.known && isOperand && (/^\{\{\s*\w+: /.test(source) || /\w/.test(text.charAt(start - 1)));
}
function ownPlaceholders(passage) {
const {text: text, spans: placeholders} = passage;
const format = identify.zi(passage.file);
const file = {
text: text,
isText: format === "text" || formats.Ms(format).isEscapedByHand === true || passage.file.fillsAnywhere,
isCompose: passage.file.escaping === "escaped" && compose.NJ(passage.file)
};
const mayBeOthers = ({tag: tag}) => file.isCompose || file.isText && tag.fallback !== void 0;
if (!placeholders.some(mayBeOthers)) return placeholders;
return placeholders.flatMap(placeholder => {
if (!mayBeOthers(placeholder)) return placeholder;
if (other_tools.tB(placeholder, file)) return [];
if (!file.isText || !readsAsCode(placeholder, file.text)) return placeholder;
return {
...placeholder,
tag: {
...placeholder.tag,
doubt: {
kind: "code"
}
}
};
});
}
function whereReported(nearMisses, placeholders, slotsOf) {
const all = [ ...nearMisses, ...placeholders ].sort((a, b) => a.start - b.start);
const spans = all.map((span, index) => ({
...span,
end: Math.min(span.end, all[index + 1]?.start ?? 1 / 0)
}));
return [ ...(0, occupied_slots.o)(spans, slotsOf(spans)) ].flatMap(({slot: slot, spans: inside}) => slot?.position.role === "comment" ? [] : inside.filter(span => "doubt" in span));
}
function policyOf(replaceKeys) {
return ({filters: filters}, {role: role}) => {
if (role === "value") return "fill";
if (role === "comment") return "comment";
if (role !== "key" && placeholders_filters.B4(filters, "isVerbatim")) return "fill";
if (role === "fragment") return replaceKeys ? "lone-key" : "fragment";
return replaceKeys ? "fill" : "key";
};
}
class PlaceholderSource {
context;
wording={
verb: "fill",
past: "Filled",
noun: "placeholder"
};
#fillerFor;
#starts;
#strayMarks;
constructor(context) {
this.context = context;
const {delimiters: delimiters, replaceKeys: replaceKeys} = context.options;
const policy = policyOf(replaceKeys);
this.#fillerFor = filler.b(context, ({fillsAnywhere: fillsAnywhere}) => fillsAnywhere ? decide.Y3 : policy, true);
this.#starts = delimiters.map(({start: start}) => start);
this.#strayMarks = strayMarksOf(delimiters);
}
open(file) {
return this.editorOf(identify.ls(file, this.context.options.strict), file.shown);
}
editorOf(file, shown) {
let editor;
return {
format: identify.zi(file),
takesPieces: () => identify.y0(file),
needles: this.#starts,
warningTriggers: this.#strayMarks,
edit: (piece, edits) => (editor ??= span_editor.M(file, this.#finderFor(file, shown), this.#fillerFor)).edit(piece, edits),
recheck: () => editor?.recheck?.()
};
}
#finderFor(file, shown) {
const resolver = this.context.resolverFor(file);
const ownNames = new Set;
return {
scan: (text, final) => {
const {placeholders: placeholders, settled: settled, hasStrays: hasStrays} = resolver.scanner.scan(text, final);
return {
spans: placeholders,
settled: settled,
hasStrays: hasStrays
};
},
review: async (passage, {hasStrays: hasStrays}, slotsOf) => {
const {text: text, spans: spans} = passage;
if (hasStrays || this.#strayMarks.some(mark => occursOutside(text, mark, spans))) await this.#noteNearMisses(passage, shown, resolver, slotsOf);
const own = ownPlaceholders(passage);
const mayDefineNames = own.some(({tag: tag}) => !tag.known) || file.format === "shell" && this.#starts.some(start => start.startsWith("$"));
return mayDefineNames ? (await $load.e(781).then($load.bind($load, 8162))).withoutOwnNames({
...passage,
spans: own
}, ownNames, resolver.lookup.peek) : own;
}
};
}
async fillInput(text, label) {
const {record: record} = this.context;
const {replaced: replaced} = record;
const edits = [];
const editor = this.open({
name: "",
shown: "",
head: () => "",
named: "text"
});
await editor.edit({
text: text,
final: true,
offset: 0,
canEncode: () => true
}, edits);
record.assignToInput(label);
record.replaced = replaced;
return edits;
}
async finish({heads: heads, mayBeIdle: mayBeIdle}) {
const {record: record, log: log, options: options} = this.context;
if (mayBeIdle || log.failed || record.seen > 0) return;
log.doubt(await (await $load.e(665).then($load.bind($load, 8665))).describeNoPlaceholder(heads(), options.delimiters));
}
mayBeSecret(placeholder) {
const {defaultSeparator: defaultSeparator} = this.context.options;
return defaultSeparator !== void 0 && (placeholder.includes(defaultSeparator) || placeholder.includes(":"));
}
async #noteNearMisses(passage, shown, {rules: rules, lookup: lookup}, slotsOf) {
const {findNearMisses: findNearMisses} = await $load.e(339).then($load.bind($load, 1339));
const found = findNearMisses(passage.text, passage.spans, shown, rules, lookup.peek);
if (found.length === 0) return;
const {record: record} = this.context;
for (const {start: start, name: name, doubt: doubt} of whereReported(found, passage.spans, await slotsOf())) {
record.seen++;
record.note(passage.offsetInFile(start), {
kind: "doubt",
name: name,
doubt: doubt
});
}
}
}
$exports.B = PlaceholderSource;
}),
51: (function (_module, $exports, $load) {
"use strict";
var _formats_parts_js$0 = $load(422);
var _placeholders_filters_js$1 = $load(4537);
var _values_error_js$2 = $load(3304);
var _values_serialize_js$3 = $load(4600);
var _variables_lookup_js$4 = $load(2751);
const STAYS = {
isReplaced: false,
findings: []
};
const EMPTY = _formats_parts_js$0.vX("", true);
const NO_COLON = "It stands alone on a line of a mapping, where a value would be a key with no colon. To add whole entries there, add the indent filter.";
function unresolved(miss) {
return {
kind: "unresolved",
name: miss.name,
miss: miss
};
}
function failure({name: name}, message) {
return {
isReplaced: false,
findings: [ {
kind: "error",
name: name,
message: message
} ]
};
}
function findingsAbout(name, {misses: misses, doubts: doubts}) {
return [ ...misses.map(unresolved), ...doubts.map(doubt => ({
kind: "doubt",
name: name,
doubt: doubt
})) ];
}
function quietlyResolved(tag, resolver) {
const resolved = _values_error_js$2.dC(() => resolver.resolve(tag));
return resolved === void 0 || _variables_lookup_js$4.J(resolved) ? void 0 : resolved;
}
function isSecret(tag, resolver) {
return (quietlyResolved(tag, resolver)?.secrets.length ?? 0) > 0;
}
class Decider {
resolver;
record;
policy;
#decisions=new WeakMap;
constructor(resolver, record, policy) {
this.resolver = resolver;
this.record = record;
this.policy = policy;
}
decide(tag, position) {
const treatment = tag.ignored ? "leave" : this.policy(tag, position);
const dependsOnPosition = tag.fallback !== void 0 && (tag.filters.length > 0 || tag.fallback.includes("${"));
if (dependsOnPosition) return this.#decide(tag, treatment, position);
let known = this.#decisions.get(tag);
if (known === void 0) this.#decisions.set(tag, known = new Map);
let decision = known.get(treatment);
if (decision === void 0) known.set(treatment, decision = this.#decide(tag, treatment, position));
return decision;
}
#decide(tag, treatment, {unescape: unescape}) {
switch (treatment) {
case "fill":
return this.#resolve(tag, unescape);

case "fill-public":
return isSecret(tag, this.resolver) ? STAYS : this.#resolve(tag, unescape);

case "leave":
return STAYS;

case "comment":
return this.#inComment(tag);

case "key":
case "fragment":
return {
isReplaced: false,
findings: [ unresolved({
name: tag.name,
separator: tag.separator,
cause: treatment
}) ]
};

case "lone-key":
{
const decision = this.#resolve(tag, unescape);
return decision.content === void 0 ? decision : failure(tag, NO_COLON);
}
}
}
#resolve(tag, unescape) {
try {
const resolved = this.resolver.resolve(tag, unescape);
if (_variables_lookup_js$4.J(resolved)) {
const content = this.resolver.rules.emptyUnresolved ? EMPTY : void 0;
return {
content: content,
isReplaced: false,
findings: [ unresolved(resolved) ]
};
}
const {misses: misses} = resolved;
const doubts = tag.doubt === void 0 ? resolved.doubts : [ tag.doubt, ...resolved.doubts ];
return this.#filled(tag, resolved, findingsAbout(tag.name, {
misses: misses,
doubts: doubts
}));
} catch (error) {
return failure(tag, _values_error_js$2.Ly(error).message);
}
}
#inComment(tag) {
if (tag.operator === "alternative") return STAYS;
const decision = _values_error_js$2.dC(() => {
const resolved = this.resolver.resolve({
...tag,
fallback: void 0
});
return _variables_lookup_js$4.J(resolved) || resolved.secrets.length > 0 ? STAYS : this.#filled(tag, resolved, []);
});
return decision ?? STAYS;
}
#filled(tag, resolved, findings) {
const {value: value, isCast: isCast, unquoted: unquoted, unfiltered: unfiltered, asTyped: asTyped, secrets: secrets, origins: origins} = resolved;
const isRaw = _placeholders_filters_js$1.B4(tag.filters, "isVerbatim");
let content = _formats_parts_js$0.vX(value, isCast, isRaw, secrets);
if (asTyped && !isRaw) content = {
kind: "default",
text: content.text
}; else if (unfiltered !== void 0) content = {
...content,
unfiltered: _values_serialize_js$3.b6(unfiltered),
isBase64: _placeholders_filters_js$1.B4(tag.filters, "encodesBase64")
};
this.record.addOrigins(tag.name, origins);
if (secrets.length > 0) this.record.addSecretForms([ ...secrets, content.text ]);
return {
content: content,
unquoted: isRaw ? void 0 : unquoted,
isReplaced: true,
findings: findings
};
}
}
const FILL_ALL = () => "fill";
$exports.$f = isSecret;
$exports.Y3 = FILL_ALL;
$exports.es = quietlyResolved;
$exports.nv = Decider;
$exports.yI = findingsAbout;
}),
3714: (function (_module, $exports, $load) {
"use strict";
var formats = $load(6792);
var parts = $load(422);
var formats_text = $load(6925);
var filters = $load(4537);
var values_error = $load(3304);
var heap = $load(2838);
var parse_json = $load(1704);
var values_value = $load(5507);
var decide = $load(51);
var lexing = $load(7147);
var limits = $load(8940);
function indented(content, text, at) {
const before = text.slice(Math.max(at - limits.UL, 0), at);
const margin = (before.split(/[\r\n]/).at(-1) ?? "").replace(/[^\t]/gu, " ");
const lineBreak = text.startsWith("\r\n", lexing.kd(text, at)) || before.includes("\r\n") ? "\r\n" : "\n";
const lines = content.text.split(/\r?\n/);
const value = lines.map((line, index) => index === 0 || line === "" ? line : margin + line).join(lineBreak);
if (content.kind === "default") return parts.vX(value, true, true);
return {
...(0, parts.vX)(value, true, true, content.secrets),
unfiltered: content.unfiltered
};
}
var slot_cache = $load(5580);
var write_slot = $load(4321);
const UNPLACED = "No value can stand at this place in the file. Move the placeholder, or set format to text.";
const MAX_NAMES_SHOWN = 5;
function contentOf(passage, {start: start, end: end, tag: tag}, {content: content, unquoted: unquoted}) {
const {text: text, outermost: outermost, file: file} = passage;
if (content === void 0) return parts.vX(text.slice(start, end), false, true);
if (filters.B4(tag.filters, "indents")) return indented(content, outermost?.text ?? text, outermost?.offsetOf(start) ?? start);
return file.isQuotedByHand && unquoted !== void 0 && content.kind === "value" ? {
...content,
unquoted: unquoted
} : content;
}
function isListAsText({file: file}, slot, [span], {edits: edits}) {
if (!span?.tag.isShellName || span.start !== slot.start || span.end !== slot.end || !(0, 
formats.Ms)(file.format).hasLists) return false;
const value = edits.find(({writes: writes}) => writes !== void 0)?.writes?.value;
return /^["']/.test(edits[0]?.content ?? "") && typeof value === "string" && value.startsWith("[") && (0, 
values_value.Lv)(parse_json.M(value));
}
class Filler {
decider;
record;
cache;
constructor(decider, record, cache) {
this.decider = decider;
this.record = record;
this.cache = cache;
}
fill(passage, slot, spans, edits) {
if (slot !== void 0 && this.#canBePasted(passage, slot, spans)) return this.paste(passage, spans, edits);
const {record: record} = this;
record.seen += spans.length;
if (slot === void 0) this.#note(passage, spans, {
kind: "error",
message: UNPLACED
}); else if (spans[0]?.tag.doubt === void 0 && this.cache?.replay(passage.text, slot, edits)) record.replaced += spans.length; else for (const edit of this.#fillSlot(passage, slot, spans)) edits.push(edit);
}
paste(passage, spans, edits) {
for (const span of spans) this.fill(passage, {
start: span.start,
end: span.end,
position: formats_text.eY
}, [ span ], edits);
}
wrap(passage, slot, spans, inner, innerEdits, edits) {
if (innerEdits.length === 0) return;
const fillings = innerEdits.map(({start: start, end: end, content: content, writes: writes}) => ({
start: inner.outerOffset(start),
end: inner.outerOffset(end),
content: {
...(0, parts.vX)(content, true, writes?.isVerbatim, writes?.secrets),
unfiltered: writes?.unfiltered ?? writes?.text
}
}));
for (const edit of this.#write(passage, slot, fillings, spans)?.edits ?? []) edits.push(edit);
}
#canBePasted({canEncode: canEncode}, {position: position}, spans) {
const {pastesUnless: pastesUnless} = position;
if (pastesUnless === void 0) return false;
const pasted = new Set;
for (const {tag: tag} of spans) {
if (pasted.has(tag)) continue;
const text = this.decider.decide(tag, position).content?.text;
if (text !== void 0 && (pastesUnless.test(text) || !canEncode(text))) return false;
pasted.add(tag);
}
return true;
}
#fillSlot(passage, slot, spans) {
const {fillings: fillings, filled: filled, replaced: replaced, isRepeatable: isRepeatable} = this.#plan(passage, slot, spans);
const written = filled.length === 0 ? void 0 : this.#write(passage, slot, fillings, filled);
if (written === void 0) return [];
this.record.replaced += replaced;
if (isListAsText(passage, slot, spans, written)) this.#note(passage, filled, {
kind: "doubt",
doubt: {
kind: "list-as-text"
}
}); else if (isRepeatable && written.doubt === void 0) this.cache?.keep(passage.text, slot, written.edits);
return written.edits;
}
#write(passage, slot, fillings, filled) {
try {
const written = write_slot.G(passage.text, slot, fillings, passage.canEncode);
this.record.addSecretForms(written.secretForms);
if (written.doubt !== void 0) this.#note(passage, filled, {
kind: "doubt",
doubt: written.doubt
});
return written;
} catch (error) {
this.#note(passage, filled, {
kind: "error",
message: values_error.Ly(error).message
});
return;
}
}
#plan(passage, {position: position}, spans) {
const filled = [];
let replaced = 0;
let isRepeatable = true;
const fillings = spans.map(span => {
heap.n_();
const {start: start, end: end, tag: tag} = span;
const decision = this.decider.decide(tag, position);
const {isReplaced: isReplaced, findings: findings} = decision;
for (const finding of findings) this.record.note(passage.offsetInFile(start), finding);
const dependsOnPlace = decision.unquoted !== void 0 || filters.B4(tag.filters, "indents");
isRepeatable &&= isReplaced && findings.length === 0 && !dependsOnPlace;
if (isReplaced) replaced++;
if (decision.content !== void 0) filled.push(span);
return {
start: start,
end: end,
content: contentOf(passage, span, decision)
};
});
return {
fillings: fillings,
filled: filled,
replaced: replaced,
isRepeatable: isRepeatable
};
}
#note(passage, spans, finding) {
const name = [ ...new Set(spans.slice(0, MAX_NAMES_SHOWN).map(({tag: tag}) => tag.name)) ].join(", ");
this.record.note(passage.offsetInFile(spans[0]?.start ?? 0), {
...finding,
name: name
});
}
}
function fillersOf({resolverFor: resolverFor, record: record}, policyFor, hasCache = false) {
const fillers = new Map;
return file => {
const [policy, resolver] = [ policyFor(file), resolverFor(file) ];
let byResolver = fillers.get(policy);
if (byResolver === void 0) fillers.set(policy, byResolver = new Map);
let filler = byResolver.get(resolver);
filler ??= new Filler(new decide.nv(resolver, record, policy), record, hasCache ? new slot_cache.X : void 0);
byResolver.set(resolver, filler);
return filler;
};
}
$exports.b = fillersOf;
}),
7011: (function (_module, $exports, $load) {
"use strict";
function* occupiedSlots(spans, slots) {
let index = 0;
for (const slot of slots) {
const {position: position} = slot;
while (index < spans.length && spans[index].start < slot.end) {
const from = index++;
const first = spans[from];
if (position.role === "foreign") continue;
if (first.start < slot.start || first.end > slot.end) yield {
slot: void 0,
spans: [ first ]
}; else if (position.separate) yield {
slot: {
start: first.start,
end: first.end,
position: position
},
spans: [ first ]
}; else {
while (index < spans.length && spans[index].end <= slot.end) index++;
yield {
slot: slot,
spans: spans.slice(from, index)
};
}
}
if (index === spans.length) return;
}
for (const span of spans.slice(index)) yield {
slot: void 0,
spans: [ span ]
};
}
$exports.o = occupiedSlots;
}),
1842: (function (_module, $exports, $load) {
"use strict";
var _values_heap_js$0 = $load(2838);
const MAX_LISTED = 1e4;
const MAX_DISTINCT = 1e3;
class EditRecord {
seen=0;
replaced=0;
origins=new Map;
secretForms=new Set;
matches=new Map;
counts={
unresolved: 0,
doubt: 0,
error: 0
};
#names={
unresolved: new Set,
doubt: new Set,
error: new Set
};
#nearNames=new Set;
#findings=[];
#inputFindings=[];
note(offset, finding) {
if (finding.kind === "doubt" && finding.doubt.kind === "near-name") {
if (this.#nearNames.has(finding.name)) return;
this.#nearNames.add(finding.name);
}
const names = this.#names[finding.kind];
const isNew = names.size < MAX_DISTINCT && !names.has(finding.name);
if (isNew) names.add(finding.name);
if (++this.counts[finding.kind] <= MAX_LISTED || isNew) this.#findings.push({
offset: offset,
finding: finding
});
}
addSecretForms(forms) {
for (const form of forms) this.secretForms.add(form);
}
addMatches(name, file, lines) {
const files = this.matches.get(name) ?? [];
files.push({
file: file,
lines: [ ...new Set(lines) ]
});
this.matches.set(name, files);
}
addOrigins(name, origins) {
_values_heap_js$0.n_(this.origins.size);
const all = this.origins.get(name) ?? new Set;
for (const origin of origins) all.add(origin);
this.origins.set(name, all);
}
get hasFindings() {
return this.#findings.length > 0 || this.#inputFindings.length > 0;
}
assignToInput(label) {
for (const {finding: finding} of this.take()) this.#inputFindings.push({
label: label,
finding: finding
});
}
takeOfInputs() {
return this.#inputFindings.splice(0);
}
take() {
const findings = this.#findings;
this.#findings = [];
return findings.sort((a, b) => a.offset - b.offset);
}
}
$exports.w = EditRecord;
}),
5580: (function (_module, $exports, $load) {
"use strict";
var _values_span_js$0 = $load(3016);
const MAX_LENGTH = 200;
const MAX_SLOTS = 2e3;
class SlotCache {
#edits=new Map;
#size=0;
replay(text, {start: start, end: end, position: position}, edits) {
const known = end - start > MAX_LENGTH ? void 0 : this.#edits.get(position)?.get(text.slice(start, end));
if (known === void 0) return false;
for (const edit of known) edits.push(shifted(edit, start));
return true;
}
keep(text, {start: start, end: end, position: position}, edits) {
if (this.#size >= MAX_SLOTS || end - start > MAX_LENGTH) return;
const dependsOnFile = ({writes: writes, content: content}) => writes?.value === null || /[^\0-\x7F]/.test(writes?.text ?? content);
if (edits.some(dependsOnFile)) return;
const bySource = this.#edits.get(position) ?? new Map;
const kept = edits.map(edit => shifted(edit.writes ? edit : {
...edit,
content: _values_span_js$0.ht(edit.content)
}, -start));
this.#edits.set(position, bySource.set(_values_span_js$0.ht(text.slice(start, end)), kept));
this.#size++;
}
}
function shifted({start: start, end: end, content: content, writes: writes}, by) {
return {
start: start + by,
end: end + by,
content: content,
writes: writes
};
}
$exports.X = SlotCache;
$exports.w = shifted;
}),
933: (function (_module, $exports, $load) {
"use strict";
var identify = $load(8586);
var formats = $load(6792);
var parts = $load(422);
var values_error = $load(3304);
var heap = $load(2838);
var occupied_slots = $load(7011);
var write_slot = $load(4321);
const RISKY = /["'`$\\&<\0-\x1F]|%\{|\]\]>/;
const ANY_RISK = /[^\w.:/-]/;
class RiskWatcher {
edits;
risky;
sawRisk=false;
constructor(edits, risky = RISKY) {
this.edits = edits;
this.risky = risky;
}
push(edit) {
const {writes: writes} = edit;
this.sawRisk ||= writes !== void 0 && !writes.isVerbatim && this.risky.test(writes.text);
this.edits.push(edit);
}
}
function checkPasted(passage, slots, {decider: decider, record: record}) {
for (const {slot: slot, spans: spans} of occupied_slots.o(passage.spans, slots)) {
const misreads = slot?.position.misreads ?? (slot?.position.quotes ? RISKY : void 0);
if (slot === void 0 || misreads === void 0) continue;
const fillings = spans.map(({start: start, end: end, tag: tag}) => {
heap.n_();
const {content: content, unquoted: unquoted} = decider.decide(tag, {
...slot.position,
role: "value"
});
const isSuspect = content?.kind === "value" && !content.isVerbatim && misreads.test(content.text);
const asText = isSuspect && {
...content,
value: content.text,
isCast: true,
unquoted: slot.position.readsOwnQuotes ? unquoted : void 0
};
return {
start: start,
end: end,
content: asText || HARMLESS
};
});
const first = spans[fillings.findIndex(({content: content}) => content !== HARMLESS)];
const doubt = first && doubtAboutPasting(passage, slot, fillings);
if (first && doubt) record.note(passage.offsetInFile(first.start), {
kind: "doubt",
name: first.tag.name,
doubt: doubt
});
}
}
const HARMLESS = parts.vX("x", true, true);
function doubtAboutPasting({text: text, file: file}, slot, fillings) {
try {
const {edits: edits, doubt: doubt} = write_slot.G(text, slot, fillings, () => true);
return edits.every(({content: content, writes: writes}) => writes?.text === content) ? doubt : {
kind: "not-escaped",
detail: file.format
};
} catch (error) {
return {
kind: "cannot-be-escaped",
detail: values_error.Ly(error).message
};
}
}
var limits = $load(8940);
function embeddedIn(outer, {embedded: embedded}, spans) {
if (embedded === void 0) return;
const inner = embedded.open();
const file = identify.ls({
name: embedded.name,
shown: "",
named: "auto",
head: length => inner.text.slice(0, length)
}, true);
if (file.format === "text") return;
const {text: text = outer.text, offsetOf: offsetOf = at => at} = outer.outermost ?? {};
const passage = {
file: {
...file,
isQuotedByHand: true,
fillsAnywhere: file.fillsAnywhere || outer.file.fillsAnywhere || embedded.fillsAnywhere === true
},
text: inner.text,
spans: spans.map(({start: start, end: end, tag: tag}) => {
heap.n_();
const innerStart = inner.innerOffset(start);
return {
start: innerStart,
end: innerStart + end - start,
tag: tag
};
}),
canEncode: outer.canEncode,
offsetInFile: at => outer.offsetInFile(inner.outerOffset(at)),
outermost: {
text: text,
offsetOf: at => offsetOf(inner.outerOffset(at))
}
};
return {
passage: passage,
inner: inner
};
}
function* slotsOf({file: file, text: text, spans: spans}) {
let scanner;
while ((scanner = formats.wI(identify.u_(file))) === void 0) yield (0, 
identify.u_)(file);
return scanner(text, spans, file);
}
function isPastedAsEntries({fillsAnywhere: fillsAnywhere}, slot) {
return fillsAnywhere && (slot?.position.role === "markup" || slot?.position.role === "fragment");
}
function* editSpans(passage, slots, fillerFor, edits, depth = 0) {
limits.n6(depth);
const filler = fillerFor(passage.file);
for (const {slot: slot, spans: spans} of occupied_slots.o(passage.spans, slots)) if (isPastedAsEntries(passage.file, slot)) filler.paste(passage, spans, edits); else if (slot?.embedded === void 0) filler.fill(passage, slot, spans, edits); else if (passage.file.embeddedEscaping === "escaped") {
const embedded = embeddedIn(passage, slot, spans);
if (embedded === void 0) {
filler.fill(passage, slot, spans, edits);
continue;
}
const innerEdits = [];
yield* editSpans(embedded.passage, yield* slotsOf(embedded.passage), fillerFor, innerEdits, depth + 1);
filler.wrap(passage, slot, spans, embedded.inner, innerEdits, edits);
} else {
const watcher = new RiskWatcher(edits, ANY_RISK);
filler.fill(passage, slot, spans, watcher);
const embedded = watcher.sawRisk ? embeddedIn(passage, slot, spans) : void 0;
if (embedded !== void 0) checkPasted(embedded.passage, yield* slotsOf(embedded.passage), filler);
}
}
function cutOf(text, found, {split: split}) {
const {settled: settled, wholes: spans = found.spans} = found;
let cut = split?.(text.slice(0, settled)) ?? 0;
for (let index = spans.length - 1; index >= 0 && (spans[index]?.end ?? 0) > cut; index--) {
const start = spans[index]?.start ?? 0;
if (start < cut) cut = split?.(text.slice(0, start)) ?? 0;
}
return cut;
}
class PieceReader {
file;
finder;
format;
#entry;
#state;
constructor(file, finder) {
this.file = file;
this.finder = finder;
this.format = identify.zi(file);
this.#entry = formats.Ms(identify.u_(file));
}
read({text: text, final: final, offset: offset, canEncode: canEncode, unpadded: unpadded = at => at}) {
const found = this.finder.scan(text, final);
const cut = final ? text.length : cutOf(text, found, this.#entry);
const spans = final ? found.spans : found.spans.filter(({end: end}) => end <= cut);
return [ {
file: this.file,
text: text.slice(0, cut),
spans: spans,
canEncode: canEncode,
offsetInFile: at => offset + unpadded(at)
}, found ];
}
async slotFinder({text: text}, isLast) {
const scanner = await formats.pY(identify.u_(this.file));
return spans => scanner(text, spans, this.file, {
state: this.#state,
isLast: isLast
});
}
async advance(passage, isLast) {
const needsState = this.#entry.keepsState === true && !isLast;
if (passage.spans.length === 0 && !needsState) return [];
const slots = (await this.slotFinder(passage, isLast))(passage.spans);
if (!needsState) return slots;
const all = [];
const iterator = slots[Symbol.iterator]();
let next = iterator.next();
for (;!next.done; next = iterator.next()) all.push(next.value);
this.#state = next.value;
return all;
}
}
function keepingSuspects(edits, suspects) {
return {
push(edit) {
const {writes: writes} = edit;
if (writes?.isVerbatim === false && (writes.secrets.length > 0 || /["'\r\n]/.test(writes.text))) suspects.push(edit);
edits.push(edit);
}
};
}
function spanEditor(file, finder, fillerFor) {
const reader = new PieceReader(file, finder);
const isOtherText = file.format === "text" && file.escaping === "checked";
let sawRisk = false;
return {
format: reader.format,
takesPieces: () => identify.y0(file),
async edit(piece, edits) {
const [read, found] = reader.read(piece);
const spans = await (finder.review?.(read, found, () => reader.slotFinder(read, piece.final))) ?? read.spans;
const passage = {
...read,
spans: spans
};
const slots = await reader.advance(passage, piece.final);
const suspects = [];
const watcher = new RiskWatcher(edits, formats.Ms(file.format).risky);
const sink = isOtherText ? keepingSuspects(edits, suspects) : file.escaping === "checked" || file.fillsAnywhere ? watcher : edits;
const hasScanned = spans.length > 0 && reader.format !== "text";
if (hasScanned && !file.fillsAnywhere) piece.checkBackslashes?.(passage.text);
for (const scanner of editSpans(passage, slots, fillerFor, sink)) await formats.pY(scanner);
if (hasScanned && watcher.sawRisk) piece.checkBackslashes?.(passage.text);
if (suspects.length > 0) (await $load.e(483).then($load.bind($load, 4483))).checkText(passage, suspects, fillerFor(file).record);
sawRisk ||= watcher.sawRisk && file.escaping === "checked";
return passage.text.length;
},
recheck: () => sawRisk ? pasteChecker(identify.iZ(file), finder, fillerFor(file)) : void 0
};
}
function pasteChecker(file, finder, filler) {
const reader = new PieceReader(file, finder);
return {
format: reader.format,
takesPieces: () => identify.y0(file),
async edit(piece) {
const [passage] = reader.read(piece);
checkPasted(passage, await reader.advance(passage, piece.final), filler);
return passage.text.length;
}
};
}
$exports.M = spanEditor;
}),
4321: (function (_module, $exports, $load) {
"use strict";
var _values_error_js$0 = $load(3304);
var _values_heap_js$1 = $load(2838);
function writeSlot(text, slot, fillings, canEncode) {
const inserted = fillings.filter(filling => filling.content.kind === "value");
const parts = partsOf(text, slot, fillings);
const isAllVerbatim = inserted.length === fillings.length && parts.inserts.every(({isVerbatim: isVerbatim}) => isVerbatim);
const written = isAllVerbatim ? void 0 : writeWithin(canEncode, slot, parts);
const edits = editsOf(text, slot, inserted, written);
const lacking = edits.find(({content: content, writes: writes}) => writes !== void 0 && !canEncode(content));
if (lacking !== void 0) throw unencodable(lacking.content);
return {
edits: edits,
doubt: written?.doubt ?? nullDoubt(text, slot, parts, written),
secretForms: secretFormsOf(inserted, written)
};
}
function nullDoubt(text, {start: start, end: end, position: position}, {inserts: inserts}, written) {
const hasNull = inserts.some(({value: value, isVerbatim: isVerbatim}) => value === null && !isVerbatim);
const isText = written?.leafForm === void 0 && position.role !== "comment" && end - start < text.length;
return hasNull && isText ? {
kind: "null-in-text"
} : void 0;
}
function partsOf(text, {start: start, end: end, position: position}, fillings) {
const quotes = position.quotes ?? 0;
const own = [];
const inserts = [];
let pending = "";
let copied = start + quotes;
for (const filling of fillings) {
_values_heap_js$1.n_();
const {content: content} = filling;
pending += text.slice(copied, filling.start);
copied = filling.end;
if (content.kind === "default") pending += content.text; else {
own.push(pending);
inserts.push(content);
pending = "";
}
}
own.push(pending + text.slice(copied, end - quotes));
const isAlone = fillings.length === 1 && fillings[0]?.start === start + quotes && copied === end - quotes;
return {
own: own,
inserts: inserts,
isDefault: isAlone && inserts.length === 0,
asciiOnly: false
};
}
function writeWithin(canEncode, {position: position}, parts) {
const written = position.write(parts);
const fits = written.forms.every((form, index) => parts.inserts[index]?.isVerbatim || canEncode(form));
return fits ? written : position.write({
...parts,
asciiOnly: true
});
}
function editsOf(text, slot, inserted, written) {
const edits = [];
let from = slot.start;
for (let index = 0; index <= inserted.length; index++) {
_values_heap_js$1.n_();
const filling = index < inserted.length ? inserted[index] : void 0;
const to = filling?.start ?? slot.end;
const own = written?.own[index];
if (own !== void 0 && own !== text.slice(from, to)) edits.push(narrowed(text, from, to, own));
if (filling === void 0) break;
const form = written?.forms[index] ?? filling.content.text;
from = filling.end;
if (form !== text.slice(to, from)) edits.push({
start: to,
end: from,
content: form,
writes: filling.content
});
}
return edits;
}
function narrowed(text, start, end, content) {
const stays = (inText, inContent) => text.charCodeAt(inText) === content.charCodeAt(inContent) && !isSurrogate(text.charCodeAt(inText));
const shorter = Math.min(end - start, content.length);
let lead = 0;
while (lead < shorter && stays(start + lead, lead)) lead++;
let trail = 0;
while (lead + trail < shorter && stays(end - trail - 1, content.length - trail - 1)) trail++;
return {
start: start + lead,
end: end - trail,
content: content.slice(lead, content.length - trail),
writes: void 0
};
}
function isSurrogate(code) {
return code >= 55296 && code <= 57343;
}
function secretFormsOf(inserted, written) {
const forms = [];
inserted.forEach(({content: {secrets: secrets}}, index) => {
if (secrets.length === 0 || written === void 0) return;
forms.push(written.forms[index] ?? "");
if (written.leafForm !== void 0) for (const leaf of secrets) forms.push(written.leafForm(leaf));
});
return forms;
}
function unencodable(text) {
return new _values_error_js$0.F7(text.isWellFormed() ? "The value has a character that the file's encoding lacks, or the file is not UTF-8 and its encoding is unknown. " + "Name it with the encoding input, or save the file as UTF-8." : "The value holds an unpaired surrogate, which no encoding can write. Correct the value.");
}
$exports.G = writeSlot;
}),
8586: (function (_module, $exports, $load) {
"use strict";
var _index_js$0 = $load(6792);
function recognise({name: fileName, folder: folder, head: head, named: named}, strict) {
const name = _index_js$0.MH(fileName, strict);
const format = named === "auto" ? _index_js$0.be({
name: name,
folder: folder,
head: head
}) : named;
if (format !== "text" || named === "text") return {
name: name,
format: format,
isLater: false
};
const later = _index_js$0.dd({
name: name,
folder: folder,
head: head
});
return {
...later,
isLater: later.format !== "text"
};
}
function identify(file, strict) {
const usual = recognise(file, false);
const deep = _index_js$0.MH(file.name, true) === usual.name ? usual : recognise(file, true);
const {name: name, format: format, isLater: isLater} = strict || usual.format === "text" || usual.isLater ? deep : usual;
const entry = _index_js$0.Ms(format);
const isGuessed = file.named === "auto";
const isPastedByDefault = entry.isEscapedByHand === true || isLater || format !== usual.format;
let dialect;
const textEscaping = isGuessed && !isProse(name) ? "checked" : "pasted";
return {
name: name,
format: format,
dialect: () => (dialect ??= {
name: _index_js$0.E3(format, {
name: name,
head: file.head
})
}).name,
isGuessed: isGuessed,
escaping: format === "text" ? textEscaping : strict || !isGuessed || !isPastedByDefault ? "escaped" : "checked",
readerEscaping: strict || !isGuessed && entry.hasOwnReader ? "escaped" : "checked",
embeddedEscaping: strict ? "escaped" : "checked",
isQuotedByHand: isPastedByDefault || deep.format !== usual.format,
fillsAnywhere: isLater || entry.laterNames !== void 0 && entry.isProgramCode === true
};
}
function identifyForPaths(file, strict) {
const {name: name, format: format} = recognise(file, strict);
return {
...identify(file, strict),
name: name,
format: format,
escaping: "escaped"
};
}
function scannerOf(file) {
return file.escaping === "escaped" ? file.dialect() ?? file.format : "text";
}
function canBeSplit(file) {
return _index_js$0.Ms(scannerOf(file)).split !== void 0;
}
function isPublished(file) {
return !file.fillsAnywhere && _index_js$0.Ms(writtenFormat(file)).published === true;
}
function asEscaped(file) {
return {
...file,
escaping: "escaped",
readerEscaping: "escaped",
embeddedEscaping: "escaped"
};
}
function writtenFormat({format: format, escaping: escaping}) {
return escaping === "escaped" ? format : "text";
}
const PROSE = /\.(?:md|markdown|mdx|txt|text|rst|adoc|asciidoc|org|tex)$|^(?:readme|changelog|changes|licen[cs]e|notice|authors|news)$/;
function isProse(name) {
return PROSE.test(name) && !/^(?:cmakelists|requirements.*)\.txt$/.test(name);
}
$exports.HF = isPublished;
$exports._C = identifyForPaths;
$exports.iZ = asEscaped;
$exports.ls = identify;
$exports.u_ = scannerOf;
$exports.y0 = canBeSplit;
$exports.y6 = isProse;
$exports.zi = writtenFormat;
}),
6792: (function (_module, $exports, $load) {
"use strict";
var _values_limits_js$0 = $load(8940);
var _json_scanner_js$1 = $load(3513);
var _text_js$2 = $load(6925);
const startsWithMarkup = ({head: head}) => /^\s*<(?!<)/.test(head(1024));
const loadYaml = async () => (await Promise.all([ $load.e(708), $load.e(702), $load.e(209), $load.e(53) ]).then($load.bind($load, 8053))).yaml;
const loadYamlOutliner = async () => (await Promise.all([ $load.e(708), $load.e(702), $load.e(209), $load.e(478) ]).then($load.bind($load, 5478))).outlineYaml;
const loadXml = async () => (await $load.e(367).then($load.bind($load, 7748))).xml;
const loadXmlOutliner = async () => (await $load.e(270).then($load.bind($load, 4270))).outlineXml;
const strings = escapes => async () => (await $load.e(485).then($load.bind($load, 4485))).stringReader(escapes);
const YAML_STRINGS = strings({
"'": "doubled"
});
const SHELL_STRINGS = strings({
"'": "none"
});
const MARKUP_STRINGS = strings({
"'": "none",
'"': "none"
});
const XML_DECLARES = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/;
const afterLast = (front, character) => front.lastIndexOf(character) + 1;
function language(name, laterNames) {
return {
laterNames: laterNames,
isProgramCode: true,
isEscapedByHand: true,
risky: /[^\w.-]/,
load: async () => (await $load.e(833).then($load.bind($load, 8833))).languageFormat(name),
loadStringReader: async () => (await $load.e(833).then($load.bind($load, 8833))).languageStringReader(name)
};
}
const FORMATS = {
json: {
names: /\.(?:json[c5l]?|ndjson|geojson|webmanifest|code-workspace|ipynb|har|avsc|arb)$|^\.(?:babel|swc|jshint)rc$/,
laterNames: /^\.firebaserc$/,
hasLists: true,
split: _json_scanner_js$1.fL,
load: () => _json_scanner_js$1.Pq,
loadOutliner: async () => (await $load.e(285).then($load.bind($load, 2285))).outlineJson
},
compose: {
hasLists: true,
hasOwnReader: true,
claims: ({name: name, head: head}) => /\.ya?ml$/.test(name) && /(?<![a-z])(?:compose|stack)(?![a-z])/.test(name) && /^["']?services["']?[ \t]*:/m.test(head(_values_limits_js$0.D6)),
loadStringReader: YAML_STRINGS,
load: loadYaml,
loadOutliner: loadYamlOutliner
},
yaml: {
names: /\.ya?ml$/,
laterNames: /(?:^|\.)kubeconfig$|^citation\.cff$/,
hasLists: true,
loadStringReader: YAML_STRINGS,
load: loadYaml,
loadOutliner: loadYamlOutliner
},
toml: {
loadStringReader: SHELL_STRINGS,
names: /\.toml$/,
laterNames: /^(?:cargo|uv|poetry)\.lock$|^pipfile$/,
hasLists: true,
load: async () => (await $load.e(495).then($load.bind($load, 5495))).toml,
loadOutliner: async () => (await $load.e(327).then($load.bind($load, 6708))).outlineToml
},
android: {
hasOwnReader: true,
claims: ({name: name, folder: folder = ""}) => name.endsWith(".xml") && /(?:^|[\\/])res[\\/]values[^\\/]*$/.test(folder),
declares: XML_DECLARES,
loadStringReader: MARKUP_STRINGS,
load: loadXml,
loadOutliner: loadXmlOutliner
},
xml: {
names: /\.(?:xml|xs[dl]|xslt|xaml|xhtml|svg|plist|entitlements|(?:cs|vb|fs|vcx|sql|wix)?proj|targets|nuspec|resx|pubxml|wsdl|wxs|rss|atom|appxmanifest|vsixmanifest|runsettings|cscfg|csdef|storyboard|xlf|xliff|props)$/,
claims: file => /\.(?:config|manifest)$/.test(file.name) && startsWithMarkup(file),
declares: XML_DECLARES,
loadStringReader: MARKUP_STRINGS,
load: loadXml,
loadOutliner: loadXmlOutliner
},
html: {
loadStringReader: MARKUP_STRINGS,
names: /\.html?$/,
laterNames: /\.(?:vue|svelte)$/,
published: true,
declares: /<meta[^<>]*[\s;]charset\s*=\s*["']?([\w.:-]+)/i,
load: async () => (await $load.e(7).then($load.bind($load, 1007))).html
},
script: {
isProgramCode: true,
names: /\.(?:[cm]?[jt]s|[jt]sx)$/,
published: true,
load: async () => (await $load.e(858).then($load.bind($load, 4858))).script
},
properties: {
names: /\.properties$/,
load: async () => (await $load.e(126).then($load.bind($load, 126))).properties,
loadOutliner: async () => (await $load.e(314).then($load.bind($load, 2314))).outlineProperties
},
dotenv: {
loadStringReader: SHELL_STRINGS,
names: /^\.env\.|\.env$/,
laterNames: /^\.env-/,
load: async () => (await $load.e(457).then($load.bind($load, 4457))).dotenv,
loadOutliner: async () => (await $load.e(221).then($load.bind($load, 2221))).outlineDotenv
},
hcl: {
names: /\.(?:tf|tfvars|hcl)$/,
hasLists: true,
isEscapedByHand: true,
load: async () => (await $load.e(130).then($load.bind($load, 2130))).hcl,
loadOutliner: async () => (await $load.e(118).then($load.bind($load, 4118))).outlineHcl
},
ini: {
names: /\.(?:ini|cfg|npmrc)$/,
laterNames: /\.cnf$|^\.?gitconfig$|^\.(?:editorconfig|coveragerc|pylintrc|flake8)$/,
risky: /[^\w.:/-]|^[A-Za-z]{2,5}$/,
isEscapedByHand: true,
load: async () => (await $load.e(987).then($load.bind($load, 7987))).ini,
loadOutliner: async () => (await Promise.all([ $load.e(987), $load.e(755) ]).then($load.bind($load, 9755))).outlineIni
},
sql: {
loadStringReader: strings({
"'": "doubled",
'"': "doubled",
"`": "doubled"
}),
names: /\.sql$/,
isEscapedByHand: true,
streams: true,
keepsState: true,
split: front => afterLast(front, "\n") || afterLast(front, ","),
load: async () => (await $load.e(141).then($load.bind($load, 2141))).sql
},
shell: {
loadStringReader: SHELL_STRINGS,
names: /\.(?:ba)?sh$/,
laterNames: /^\.(?:envrc|bashrc)$/,
claims: ({head: head}) => /^#! ?\S*\/(?:env +(?:-\S+ +)*)?(?:ba|da|a)?sh(?!\S)/.test(head(128)),
isEscapedByHand: true,
streams: true,
keepsState: true,
split: front => afterLast(front, "\n"),
load: async () => (await $load.e(812).then($load.bind($load, 7812))).shell
},
python: language("python", /\.py[iw]?$/),
php: language("php", /\.(?:php|phtml)$/),
ruby: language("ruby", /\.(?:rb|rake|gemspec|podspec|ru)$|^(?:gem|rake|pod|fast|app|vagrant|brew|match)file$/),
go: language("go", /\.go$/),
java: language("java", /\.java$/),
kotlin: language("kotlin", /\.kts?$/),
groovy: language("groovy", /\.(?:groovy|gradle|jenkinsfile)$|^jenkinsfile(?:$|[.-])/),
csharp: language("csharp", /\.csx?$/),
rust: language("rust", /\.rs$/),
c: language("c", /\.(?:[ch](?:pp|xx|\+\+)?|cc|hh|mm?|ino)$/),
swift: language("swift", /\.swift$/),
dart: language("dart", /\.dart$/),
powershell: language("powershell", /\.ps[dm]?1$/),
text: {
streams: true,
split: _text_js$2.Ad,
load: () => _text_js$2.wh
}
};
const FORMAT_NAMES = Object.keys(FORMATS);
const DIALECTS = {
"terraform-json": {
of: "json",
claims: ({name: name}) => name.endsWith(".tf.json"),
load: async () => (await $load.e(403).then($load.bind($load, 4403))).terraformJson,
loadOutliner: async () => (await $load.e(403).then($load.bind($load, 4403))).outlineTerraformJson
},
"kubernetes-json": {
of: "json",
claims: ({head: head}) => head(4096).includes('"apiVersion"'),
load: async () => (await Promise.all([ $load.e(702), $load.e(720) ]).then($load.bind($load, 9339))).kubernetesJson,
loadOutliner: async () => (await Promise.all([ $load.e(702), $load.e(720) ]).then($load.bind($load, 9339))).outlineKubernetesJson
}
};
const DIALECT_NAMES = Object.keys(DIALECTS);
const ENTRIES = {
...FORMATS,
...DIALECTS
};
function entryOf(name) {
return ENTRIES[name];
}
function dialectOf(format, file) {
return DIALECT_NAMES.find(name => DIALECTS[name].of === format && DIALECTS[name].claims(file));
}
const scanners = new Map([ [ "text", _text_js$2.wh ] ]);
function loadedScanner(name) {
return scanners.get(name);
}
async function loadScanner(name) {
const scanner = scanners.get(name) ?? await entryOf(name).load();
scanners.set(name, scanner);
return scanner;
}
const TEMPLATE_ENDINGS = /(?<=.)(?:\.(?:tmpl|tpl|template|in|dist|example))+$/;
const STRICT_TEMPLATE_ENDINGS = /(?<=.)(?:\.(?:tmpl|tpl|template|in|dist|example|j2|sample))+$/;
function plainName(fileName, strict = false) {
return fileName.toLowerCase().replace(strict ? STRICT_TEMPLATE_ENDINGS : TEMPLATE_ENDINGS, "");
}
function formatOf(file) {
const fits = format => {
const {names: names, claims: claims} = entryOf(format);
return names?.test(file.name) === true || claims?.(file) === true;
};
return FORMAT_NAMES.find(fits) ?? "text";
}
function laterFormatOf(file) {
const name = plainName(file.name.replace(/(?<=.)\.tftpl$/, ""));
const format = name === file.name ? "text" : formatOf({
...file,
name: name
});
return {
name: name,
format: format === "text" ? FORMAT_NAMES.find(each => entryOf(each).laterNames?.test(name)) ?? format : format
};
}
$exports.BU = FORMAT_NAMES;
$exports.E3 = dialectOf;
$exports.MH = plainName;
$exports.Ms = entryOf;
$exports.be = formatOf;
$exports.dd = laterFormatOf;
$exports.pY = loadScanner;
$exports.wI = loadedScanner;
}),
2627: (function (_module, $exports, $load) {
"use strict";
var _values_parse_json_js$0 = $load(1704);
var _parts_js$1 = $load(422);
var _syntax_escapes_js$2 = $load(9934);
var _syntax_positions_js$3 = $load(5242);
const LITERALS = {
escape: _syntax_escapes_js$2.GO,
isLiteral: source => _values_parse_json_js$0.M(source) !== void 0
};
function quoted(quote) {
const writeText = parts => {
const escape = text => {
const escaped = _syntax_escapes_js$2.GO(text, parts.asciiOnly);
return quote === "'" ? escaped.replaceAll("'", "\\'") : escaped;
};
return _parts_js$1.gs(_parts_js$1.XX(parts, (0, 
_syntax_escapes_js$2.T_)(escape)), quote);
};
const writeValue = parts => {
const fallback = _parts_js$1.SM(parts);
const whole = fallback === void 0 ? _parts_js$1.aU(parts) : (0, 
_values_parse_json_js$0.M)(_syntax_escapes_js$2.qn(fallback));
const staysText = whole === void 0 || typeof whole === "string" && fallback === void 0;
return staysText ? writeText(parts) : _parts_js$1.wF(parts, whole, (0, 
_syntax_positions_js$3.MU)(LITERALS, parts));
};
const common = {
quotes: quote.length,
unescape: _syntax_escapes_js$2.qn
};
return {
key: {
...common,
role: "key",
write: writeText
},
value: {
...common,
role: "value",
write: writeValue
}
};
}
const JSON_POSITIONS = {
double: quoted('"'),
single: quoted("'"),
unclosed: quoted(""),
word: {
key: {
role: "key",
write: parts => _syntax_positions_js$3.Wv(parts, _syntax_escapes_js$2.GO)
},
value: {
role: "value",
write: parts => _syntax_positions_js$3.C(parts, LITERALS)
}
}
};
$exports.Y = JSON_POSITIONS;
}),
3513: (function (_module, $exports, $load) {
"use strict";
var _values_span_js$0 = $load(3016);
var _syntax_lexing_js$1 = $load(7147);
var _syntax_positions_js$2 = $load(5242);
var _positions_js$3 = $load(2627);
const [LF, CR, SPACE, DOUBLE_QUOTE, SINGLE_QUOTE, SLASH, BACKSLASH] = [ 10, 13, 32, 34, 39, 47, 92 ];
const PUNCTUATION = new Set([ ...",:[]{}" ].map(character => character.charCodeAt(0)));
const NOWHERE = {
start: _values_span_js$0.tm,
end: _values_span_js$0.tm
};
class JsonScanner {
text;
placeholders;
start=0;
end=0;
placeholder;
#passed=0;
#nextNewline=-1;
#nextBlockComment=-1;
constructor(text, placeholders) {
this.text = text;
this.placeholders = placeholders;
this.placeholder = placeholders[0] ?? NOWHERE;
}
next() {
const {text: text} = this;
let start = this.end;
while (start < text.length && text.charCodeAt(start) <= SPACE) start++;
this.start = this.end = start;
if (start === text.length) return "end";
if (start === this.placeholder.start) return this.#word();
const code = text.charCodeAt(start);
if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) return this.#string(code);
if (PUNCTUATION.has(code)) {
this.end++;
return "punctuation";
}
if (code !== SLASH || start + 1 === this.placeholder.start) return this.#word();
this.end = _syntax_lexing_js$1.D(text, start);
while (this.placeholder.start < this.end) this.end = Math.max(this.end, this.#passPlaceholder());
return this.end > start ? "comment" : this.#word();
}
skipLines() {
const {text: text} = this;
if (this.#nextNewline >= this.placeholder.start) return;
if (this.#nextNewline < this.end) this.#nextNewline = _syntax_lexing_js$1.I6(text, "\n", this.end);
if (this.#nextBlockComment < this.end) this.#nextBlockComment = _syntax_lexing_js$1.I6(text, "/*", this.end);
const limit = Math.min(this.placeholder.start, this.#nextBlockComment);
if (this.#nextNewline >= limit) return;
let line = _syntax_lexing_js$1.PT(text, limit);
while (line > this.#nextNewline + 1 && isContinuation(text, line)) line = _syntax_lexing_js$1.PT(text, line - 1);
if (line > this.#nextNewline + 1) this.end = line;
this.#nextNewline = _syntax_lexing_js$1.I6(text, "\n", limit);
}
#passPlaceholder() {
const {end: end} = this.placeholder;
this.#passed++;
this.placeholder = this.#passed < this.placeholders.length ? this.placeholders[this.#passed] : NOWHERE;
return end;
}
#string(quote) {
const {text: text} = this;
let at = this.start + 1;
while (at < text.length) {
const code = text.charCodeAt(at);
if (at === this.placeholder.start) at = this.#passPlaceholder(); else if (code === quote) {
this.end = at + 1;
return quote === DOUBLE_QUOTE ? "double" : "single";
} else if (code === LF || code === CR) break; else if (code === BACKSLASH && at + 1 !== this.placeholder.start) at += text.startsWith("\r\n", at + 1) ? 3 : 2; else at++;
}
this.end = Math.min(at, text.length);
return "unclosed";
}
#word() {
const {text: text, start: start} = this;
let at = start;
while (at < text.length) if (at === this.placeholder.start) at = this.#passPlaceholder(); else if (at > start && endsWord(text, at)) break; else at++;
this.end = at;
return "word";
}
}
function endsWord(text, at) {
const code = text.charCodeAt(at);
return code <= SPACE || code === DOUBLE_QUOTE || code === SINGLE_QUOTE || PUNCTUATION.has(code) || (0, 
_syntax_lexing_js$1.D)(text, at) > at;
}
function isContinuation(text, line) {
return text[line - (text[line - 2] === "\r" ? 3 : 2)] === "\\";
}
function* json(text, placeholders) {
const scanner = new JsonScanner(text, placeholders);
for (let sought = scanner.placeholder; sought !== NOWHERE; sought = scanner.placeholder) {
scanner.skipLines();
const token = scanner.next();
if (token === "end") return;
if (token !== "punctuation" && scanner.end > sought.start) yield slotOfToken(text, token, scanner);
}
}
function slotOfToken(text, token, {start: start, end: end}) {
if (token === "comment") return {
start: start,
end: end,
position: text[start + 1] === "*" ? _syntax_positions_js$2.QP : _syntax_positions_js$2.nF
};
const {key: key, value: value} = _positions_js$3.Y[token];
return {
start: start,
end: end,
position: text[_syntax_lexing_js$1.fm(text, end)] === ":" ? key : value
};
}
const FRESH_LINE = /(?<!\\\r?)\n[ \t]*["[\]{}]/y;
function splitJson(front) {
for (let at = _syntax_lexing_js$1.I6(front, "/*", 0); at > 0 && (at = front.lastIndexOf("\n", at - 1)) >= 0; ) if ((0, 
_syntax_lexing_js$1.iv)(front, FRESH_LINE, at) > at) return at + 1;
return 0;
}
$exports.Pq = json;
$exports.VF = JsonScanner;
$exports.fL = splitJson;
$exports.tq = slotOfToken;
}),
422: (function (_module, $exports, $load) {
"use strict";
var _values_serialize_js$0 = $load(4600);
var _values_value_js$1 = $load(5507);
const LOOK_BEHIND = 64;
function insertOf(value, isCast, isVerbatim = false, secrets = []) {
return {
kind: "value",
value: value,
text: _values_serialize_js$0.b6(value),
isCast: isCast,
isVerbatim: isVerbatim,
secrets: secrets
};
}
function onlyValue({own: own, inserts: inserts}) {
const first = inserts[0];
return inserts.length === 1 && own[0] === "" && own[1] === "" && !first?.isVerbatim ? first?.value : void 0;
}
function bareValue(parts) {
const only = onlyValue(parts);
return typeof only === "string" && !parts.inserts[0]?.isCast ? _values_value_js$1.Qf(only) : only;
}
function unquoted(parts) {
if (parts.inserts.every(insert => insert.unquoted === void 0)) return parts;
const inserts = parts.inserts.map(insert => insert.unquoted === void 0 ? insert : insertOf(insert.unquoted, true, false, insert.secrets));
return {
...parts,
inserts: inserts
};
}
function unquotedIfAlone(parts) {
return onlyValue(parts) === void 0 ? parts : unquoted(parts);
}
function onlyDefault({own: own, isDefault: isDefault}) {
return isDefault ? own[0] : void 0;
}
function anyValueHas({inserts: inserts}, pattern) {
return inserts.some(({text: text, isVerbatim: isVerbatim}) => !isVerbatim && pattern.test(text));
}
function render(parts, escape, own = parts.own) {
let before = "";
const forms = parts.inserts.map(({text: text, isVerbatim: isVerbatim}, index) => {
before = tailOf(before, own[index] ?? "");
const form = isVerbatim ? text : escape(text, before, own[index + 1] ?? "");
if (index + 2 < own.length) before = tailOf(before, form);
return form;
});
return {
own: own,
forms: forms
};
}
function tailOf(earlier, later) {
return (later.length < LOOK_BEHIND ? earlier + later : later).slice(-LOOK_BEHIND);
}
function paste(parts, own = parts.own) {
return {
own: own,
forms: parts.inserts.map(({text: text}) => text)
};
}
function enclose(written, open, close = open) {
const own = written.own.slice();
own[0] = open + (own[0] ?? "");
own[own.length - 1] += close;
return {
own: own,
forms: written.forms,
doubt: written.doubt,
leafForm: written.leafForm
};
}
function joined({own: own, forms: forms}) {
const pieces = [ own[0] ?? "" ];
forms.forEach((form, index) => pieces.push(form, own[index + 1] ?? ""));
return pieces.join("");
}
function preview(parts, {own: own, forms: forms} = paste(parts)) {
return joined({
own: own,
forms: forms.map((form, index) => parts.inserts[index]?.isVerbatim ? "x" : form)
});
}
function writeTyped(parts, value, notation) {
const text = _values_serialize_js$0.lK(value, notation);
const losesZero = value instanceof _values_value_js$1.Ww && /\.\d*0$/.test(value.spelling) && !parts.inserts[0]?.isCast;
const doubt = losesZero ? {
kind: "trailing-zero"
} : void 0;
if (parts.inserts.length === 0) return {
own: [ text ],
forms: [],
doubt: doubt
};
if (typeof value === "string") return {
own: [ text.charAt(0), text.slice(-1) ],
forms: [ text.slice(1, -1) ]
};
return {
own: [ "", "" ],
forms: [ text ],
doubt: doubt,
leafForm: leaf => notation.string(leaf).slice(1, -1)
};
}
$exports.Gz = bareValue;
$exports.KF = anyValueHas;
$exports.SM = onlyDefault;
$exports.VH = preview;
$exports.XX = render;
$exports.aU = onlyValue;
$exports.e2 = unquotedIfAlone;
$exports.gs = enclose;
$exports.oR = joined;
$exports.oh = paste;
$exports.qZ = unquoted;
$exports.vX = insertOf;
$exports.wF = writeTyped;
}),
9934: (function (_module, $exports, $load) {
"use strict";
var _lexing_js$0 = $load(7147);
const SHORT_ESCAPES = {
"\n": "\\n",
"\r": "\\r",
"\t": "\\t",
"\\": "\\\\",
'"': '\\"'
};
const SHORT_MEANINGS = {
n: "\n",
r: "\r",
t: "\t",
b: "\b",
f: "\f"
};
function backslashEscape(character) {
const hex = (character.codePointAt(0) ?? 0).toString(16);
return SHORT_ESCAPES[character] ?? (hex.length > 4 ? `\\U${hex.padStart(8, "0")}` : `\\u${hex.padStart(4, "0")}`);
}
function escapeUnits(text) {
return text.replace(/[^\0-\x7F]/g, backslashEscape);
}
const CONTROL_OR_QUOTING = /[\0-\x1F\x7F"\\]/g;
function escapeCodePoints(text, asciiOnly, special = CONTROL_OR_QUOTING) {
const escaped = text.replace(special, backslashEscape);
return asciiOnly ? escaped.replace(/[^\0-\x7F\p{Cs}]/gu, backslashEscape) : escaped;
}
function escapeJson(text, asciiOnly) {
const escaped = /[^ !#-[\]-~]/.test(text) ? JSON.stringify(text).slice(1, -1) : text;
return asciiOnly ? escapeUnits(escaped) : escaped;
}
function readEscapes(source) {
return source.replace(/\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|.)/g, escape => escape.length > 2 ? String.fromCodePoint(parseInt(escape.slice(2), 16)) : SHORT_MEANINGS[escape.charAt(1)] ?? escape.charAt(1));
}
const SCRIPT_MEANINGS = {
v: "\v",
0: "\0",
"\r": "",
"\n": ""
};
function readScriptEscapes(source) {
const escapes = /\\(?:u\{((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r\n|[^])/g;
return source.replace(escapes, (escape, codePoint) => codePoint === void 0 ? SCRIPT_MEANINGS[escape.charAt(1)] ?? readEscapes(escape) : String.fromCodePoint(parseInt(codePoint, 16)));
}
function afterBackslash(escape) {
return (text, before, after) => (_lexing_js$0.un(before, before.length) ? "\\" : "") + escape(text, before, after);
}
function breakUp(sequence, wedge, text, before, after) {
const reach = sequence.length - 1;
const lead = before.slice(-reach);
const whole = lead + text + after.slice(0, reach);
const end = lead.length + text.length;
let result = "";
let copied = lead.length;
for (let at = whole.indexOf(sequence); at >= 0; at = whole.indexOf(sequence, at + 1)) {
const cut = Math.min(at + reach, end);
result += whole.slice(copied, cut) + wedge;
copied = cut;
}
return result + whole.slice(copied, end);
}
$exports.GO = escapeJson;
$exports.Nz = readEscapes;
$exports.T_ = afterBackslash;
$exports.Wy = escapeCodePoints;
$exports.Zk = breakUp;
$exports._M = backslashEscape;
$exports.qn = readScriptEscapes;
}),
7147: (function (_module, $exports, $load) {
"use strict";
var _values_span_js$0 = $load(3016);
function mask(text, spans) {
return _values_span_js$0.Gg(text, spans, ({start: start, end: end}) => "x".repeat(end - start));
}
function find(text, token, from) {
const found = text.indexOf(token, from);
return found < 0 ? text.length : found;
}
function findEnd(text, token, from) {
return Math.min(find(text, token, from) + token.length, text.length);
}
function search(text, global, from) {
global.lastIndex = from;
return global.exec(text)?.index ?? text.length;
}
function matchesAt(text, sticky, at) {
sticky.lastIndex = at;
return sticky.test(text);
}
function skip(text, sticky, from) {
sticky.lastIndex = from;
return sticky.test(text) ? sticky.lastIndex : from;
}
const REST_OF_LINE = /[^\r\n]*/y;
const SPACE = /\s*/y;
const GAP = /[ \t]*/y;
function skipGap(text, from) {
return skip(text, GAP, from);
}
function lineStart(text, at) {
return at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1;
}
function lineEnd(text, from) {
return skip(text, REST_OF_LINE, from);
}
function skipSpace(text, from) {
return skip(text, SPACE, from);
}
function skipComment(text, from) {
if (text[from] !== "/") return from;
if (text[from + 1] === "*") return findEnd(text, "*/", from + 2);
return text[from + 1] === "/" ? lineEnd(text, from) : from;
}
function nextSignificant(text, from) {
for (let at = from; ;) {
const next = text.charCodeAt(at);
if (next > 47 && next < 128) return at;
const after = skipComment(text, skipSpace(text, at));
if (after === at) return at;
at = after;
}
}
function findUnescaped(text, quote, from) {
for (let at = find(text, quote, from); ;at = find(text, quote, at + 1)) if (at === text.length || !isEscaped(text, at)) return at;
}
function isEscaped(text, at) {
let first = at;
while (text[first - 1] === "\\") first--;
return (at - first) % 2 === 1;
}
$exports.$P = search;
$exports.AN = skipSpace;
$exports.D = skipComment;
$exports.FZ = matchesAt;
$exports.I6 = find;
$exports.N1 = findEnd;
$exports.PT = lineStart;
$exports.dK = mask;
$exports.eF = findUnescaped;
$exports.fm = nextSignificant;
$exports.iv = skip;
$exports.kd = lineEnd;
$exports.un = isEscaped;
$exports.yR = skipGap;
}),
5242: (function (_module, $exports, $load) {
"use strict";
var _values_error_js$0 = $load(3304);
var _values_value_js$1 = $load(5507);
var _parts_js$2 = $load(422);
var _escapes_js$3 = $load(9934);
const FOREIGN = {
role: "foreign",
write: _parts_js$2.oh
};
class CannotHold extends _values_error_js$0.F7 {
problem;
constructor(problem, remedy) {
super(`${problem}. ${remedy}.`);
this.problem = problem;
}
}
function cannotHold(problem, remedy) {
return new CannotHold(problem, remedy);
}
function comment(...endings) {
const escape = (text, before, after) => endings.reduce((safe, ending) => _escapes_js$3.Zk(ending, " ", safe, before, after), text.replace(/\r\n|[\0-\x08\n-\x1F\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g, " "));
return {
role: "comment",
write: parts => _parts_js$2.XX(parts, escape)
};
}
const LINE_COMMENT = comment();
const BLOCK_COMMENT = comment("*/");
function restricted(role, allowed, rule) {
const write = parts => {
if (allowed.test(_parts_js$2.VH(parts))) return (0, 
_parts_js$2.oh)(parts);
throw cannotHold(rule, "Correct the value, or add the raw filter to write it as it is");
};
return {
role: role,
write: write
};
}
function inRoles(position) {
return {
value: position,
key: {
...position,
role: "key"
},
markup: {
...position,
role: "markup"
}
};
}
function quoteWhole(parts, escape) {
const own = parts.own.map(text => escape(text, false));
return _parts_js$2.gs(_parts_js$2.XX(parts, text => escape(text, parts.asciiOnly), own), '"');
}
function notationOf({escape: escape, notation: notation}, {asciiOnly: asciiOnly}) {
return {
...notation,
string: text => `"${escape(text, asciiOnly)}"`
};
}
function writeBare(given, literals) {
const parts = _parts_js$2.e2(given);
const bare = _parts_js$2.Gz(parts);
if (bare !== void 0) return _parts_js$2.wF(parts, bare, notationOf(literals, parts));
const pasted = _parts_js$2.oh(parts);
const fallback = _parts_js$2.SM(parts);
if (fallback !== void 0 && literals.isLiteral(fallback)) return pasted;
const isText = parts.inserts.some(({isCast: isCast, value: value}) => isCast && typeof value === "string");
return isText || typeof _values_value_js$1.Qf((0, 
_parts_js$2.oR)(pasted)) === "string" ? quoteWhole(parts, literals.escape) : pasted;
}
function surrounded(position, before, after) {
return {
...position,
write: parts => _parts_js$2.gs(position.write(parts), before, after)
};
}
$exports.Ag = surrounded;
$exports.C = writeBare;
$exports.GU = restricted;
$exports.Im = comment;
$exports.LU = cannotHold;
$exports.MU = notationOf;
$exports.QP = BLOCK_COMMENT;
$exports.Wv = quoteWhole;
$exports.bs = inRoles;
$exports.nF = LINE_COMMENT;
$exports.nY = FOREIGN;
$exports.vw = CannotHold;
}),
6925: (function (_module, $exports, $load) {
"use strict";
var _parts_js$0 = $load(422);
const ANYWHERE = {
role: "value",
separate: true,
write: _parts_js$0.oh
};
function plainText(text) {
return [ {
start: 0,
end: text.length,
position: ANYWHERE
} ];
}
function splitText(front) {
return front.lastIndexOf("\n") + 1 || front.length;
}
$exports.Ad = splitText;
$exports.eY = ANYWHERE;
$exports.wh = plainText;
}),
1462: (function (_module, $exports, $load) {
"use strict";
function hasComposeName({name: name}) {
return /^(?:docker-)?compose(?![a-z])/.test(name);
}
function isCompose(file) {
return file.format === "compose" || hasComposeName(file);
}
function hasComposeShape(text) {
return text.includes("services:") && /^services:[ \t]*\r?\n(?:[ \t]*(?:#.*)?\r?\n){0,50} +[\w.-]+:/m.test(text) && /^ +(?:image|build):/m.test(text);
}
$exports.C1 = hasComposeName;
$exports.NJ = isCompose;
$exports.Q = hasComposeShape;
}),
7127: (function (_module, $exports, $load) {
"use strict";
var _placeholders_delimiters_js$0 = $load(9254);
var _formats_index_js$1 = $load(6792);
const INPUTS = {
files: {
kind: "list",
description: "Globs of the files to fill. A leading ! excludes, and GLOB => TARGET keeps the template."
},
"variable-files": {
kind: "list",
description: "Paths or globs of JSON, JSONC, YAML, TOML, dotenv, properties or INI maps."
},
"env-variables": {
kind: "list",
description: "Names or * patterns of the environment variables to use."
},
"secret-files": {
kind: "list",
description: "As variable-files, with values that are secret."
},
secrets: {
kind: "maps",
description: "Inline maps of secrets: JSON, NAME=value lines or NAME: value lines."
},
variables: {
kind: "maps",
description: "Inline maps: JSON, NAME=value lines or YAML."
},
set: {
kind: "maps",
description: "PATH=VALUE lines: values to set by their paths. Placeholders in the files then stay."
},
stamp: {
kind: "list",
description: "Lines as they should read afterwards, with a placeholder for the part that changes."
},
template: {
kind: "text",
description: "A template from which each of files is written anew. {{*}} stands for all the variables."
},
"if-path-missing": {
kind: "text",
default: "error",
choices: [ "error", "warn", "ignore", "create" ],
description: "What to do with a path of set, or a line of stamp, that is not there."
},
strict: {
kind: "boolean",
default: "false",
description: "Escape for every language that infill knows, and fail on every warning about a result."
},
delimiters: {
kind: "list",
default: _placeholders_delimiters_js$0.vr.join("\n"),
description: "What marks a placeholder: START END, START SEPARATOR END, envsubst for $NAME and ${NAME}, or none for bare names."
},
"default-separator": {
kind: "text",
default: ":",
description: "Stands between a name and its default. The word none turns defaults off."
},
"if-unresolved": {
kind: "text",
default: "warn",
choices: [ "warn", "ignore", "empty", "error" ],
description: "What to do with a placeholder that has no value."
},
"if-no-files-found": {
kind: "text",
default: "error",
choices: [ "error", "warn", "ignore" ],
description: "What to do when files matches nothing."
},
"ignore-names": {
kind: "list",
description: "Names, * patterns or whole tags that belong to another tool: neither filled nor reported."
},
"match-names": {
kind: "text",
default: "auto",
choices: [ "auto", "exact", "any-case" ],
description: "With auto, db.host also finds DB_HOST. With any-case it finds Db.Host too."
},
"empty-as-missing": {
kind: "boolean",
default: "false",
description: "Count empty text and null as not set."
},
"replace-keys": {
kind: "boolean",
default: "false",
description: "Fill placeholders in keys too."
},
"expand-variables": {
kind: "boolean",
default: "false",
description: "Fill placeholders inside the values of variables, though never of secrets."
},
format: {
kind: "list",
default: "auto",
choices: [ "auto", ..._formats_index_js$1.BU ],
description: "The format of all files, and GLOB => FORMAT lines for some. With auto, the name of each decides."
},
encoding: {
kind: "text",
default: "auto",
description: "The encoding of files that have no byte order mark, such as windows-1252."
},
"working-directory": {
kind: "text",
description: "Where relative paths and globs start."
},
"output-directory": {
kind: "text",
description: "Write every matched file here, at its path under the working directory, and not in place."
},
"strip-suffix": {
kind: "text",
description: "With .tmpl, app.json.tmpl or app.tmpl.json is kept and app.json is written."
},
"dry-run": {
kind: "boolean",
default: "false",
description: "Report everything and write nothing."
},
diff: {
kind: "boolean",
default: "false",
description: "Show each changed line before and after, with secrets hidden."
},
summary: {
kind: "boolean",
default: "true",
description: "Write the summary of files and names."
}
};
function isInput(name) {
return Object.hasOwn(INPUTS, name);
}
$exports.X = isInput;
$exports.m = INPUTS;
}),
8669: (function (_module, $exports, $load) {
"use strict";
var _placeholders_delimiters_js$0 = $load(9254);
var _typed_list_js$1 = $load(4890);
function isValid(text) {
return /^(?:envsubst|\S+(?:\s+\S+){1,2})$/i.test(text);
}
const LOOKS_LIKE_LIST = /^- .*[^-]$|^\[["']|\S[,;]\S|\S[,;]$|^envsubst[,;]|^(["']).*\1$/;
function readLine(line) {
const hidden = line.replace(/#(?!\s)|^#/g, "\0");
const isLiteral = text => isValid(text) && !LOOKS_LIKE_LIST.test(text);
const texts = _typed_list_js$1.hB(hidden, {
isLiteral: isLiteral
}).map(({text: text}) => text.replaceAll("\0", "#"));
if (texts.length === 0 || !texts.every(isValid)) return [ _placeholders_delimiters_js$0.IM(line) ];
const entries = texts.map(text => _placeholders_delimiters_js$0.IM(text));
const isQuoted = /^(["']).*\1$/.test(line) && entries.length === 1 && isValid(line);
return isQuoted ? [ {
...(0, _placeholders_delimiters_js$0.IM)(line),
unquoted: entries[0]
} ] : entries;
}
function readDelimiters(lines) {
return lines.flatMap(readLine);
}
function settleDelimiters(options, isInTemplates) {
const settle = pair => pair.unquoted === void 0 || isInTemplates(pair.start) ? pair : pair.unquoted;
return {
...options,
delimiters: options.delimiters.map(settle)
};
}
$exports.j = readDelimiters;
$exports.o = settleDelimiters;
}),
1159: (function (_module, $exports, $load) {
"use strict";
var _values_error_js$0 = $load(3304);
var _delimiter_list_js$1 = $load(8669);
var _declared_js$2 = $load(7127);
var _typed_list_js$3 = $load(4890);
function pick(name, text, choices) {
const choice = choices.find(each => each === text.toLowerCase());
if (choice !== void 0) return choice;
throw new _values_error_js$0.F7(`The ${name} input must be ${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}.`);
}
const isNone = line => line.toLowerCase() === "none";
const isComment = line => line.startsWith("#");
function readFormats(texts) {
const formatOf = text => pick("format", text, _declared_js$2.m.format.choices);
const lists = texts.map(text => _typed_list_js$3.Dx(text).flatMap(line => isComment(line) ? [] : (0, 
_typed_list_js$3.hB)(line, {
isLiteral: () => false,
hasTargets: true
})));
const plain = lists.map(entries => entries.filter(({target: target}) => target === void 0));
if (plain.some(entries => entries.length > 1)) throw new _values_error_js$0.F7("The format input has two lines with no glob. Write all but one as GLOB => FORMAT.");
const formatsByGlob = lists.flat().flatMap(({text: text, target: target}) => {
if (text === "") throw new _values_error_js$0.F7("A line of the format input has no glob before =>. Write GLOB => FORMAT.");
return target === void 0 ? [] : {
glob: text,
format: formatOf(target)
};
});
return {
format: formatOf(plain.flat().at(-1)?.text ?? "auto"),
formatsByGlob: formatsByGlob
};
}
function readEnvironmentNames(lines) {
const entries = lines.flatMap(line => isComment(line) ? [] : _typed_list_js$3.hB(line, {
isLiteral: () => false
}));
const names = entries.flatMap(({text: text}) => text.split(/[\s,]+/));
if (!names.some(name => /[=:]/.test(name))) return names;
throw new _values_error_js$0.F7("The env-variables input takes names, not values. Give values in variables or secrets.");
}
function readIgnoredNames(lines) {
const isLiteral = text => /^\w[^,;]*[:|(]/.test(text) && !/\s#/.test(text);
return [ ...new Set([ ...lines, ...lines.flatMap(line => _typed_list_js$3.hB(line, {
isLiteral: isLiteral
}).map(({text: text}) => text)) ]) ];
}
function readOptions(given) {
const texts = name => {
const own = given(name).filter(each => each.trim() !== "");
const input = _declared_js$2.m[name];
return own.length > 0 || input.default === void 0 ? own : [ input.default ];
};
const text = name => texts(name).at(-1)?.trim() ?? "";
const flag = name => pick(name, text(name), [ "true", "false" ]) === "true";
const list = name => texts(name).flatMap(_typed_list_js$3.Dx);
const strict = flag("strict");
const ifUnresolved = pick("if-unresolved", text("if-unresolved"), _declared_js$2.m["if-unresolved"].choices);
const hasBareNames = list("delimiters").some(isNone);
const mustResolve = strict || texts("stamp").length > 0 || texts("template").length > 0;
if (hasBareNames && !list("delimiters").every(isNone)) throw new _values_error_js$0.F7("With none, the delimiters input takes no other line. Use a step for each style.");
return {
strict: strict,
stamp: texts("stamp"),
template: texts("template").at(-1),
hasBareNames: hasBareNames,
files: list("files"),
variableFiles: list("variable-files"),
envVariables: readEnvironmentNames(list("env-variables")),
secretFiles: list("secret-files"),
secrets: texts("secrets"),
variables: texts("variables"),
set: texts("set"),
ifPathMissing: pick("if-path-missing", text("if-path-missing"), _declared_js$2.m["if-path-missing"].choices),
delimiters: hasBareNames ? [] : _delimiter_list_js$1.j(list("delimiters")),
defaultSeparator: text("default-separator") === "none" ? void 0 : text("default-separator"),
ifUnresolved: mustResolve && ifUnresolved === "warn" ? "error" : ifUnresolved,
ifNoFilesFound: pick("if-no-files-found", text("if-no-files-found"), _declared_js$2.m["if-no-files-found"].choices),
ignoreNames: readIgnoredNames(list("ignore-names")),
matchNames: pick("match-names", text("match-names"), _declared_js$2.m["match-names"].choices),
emptyAsMissing: flag("empty-as-missing"),
replaceKeys: flag("replace-keys"),
expandVariables: flag("expand-variables"),
...readFormats(texts("format")),
encoding: text("encoding"),
workingDirectory: text("working-directory"),
outputDirectory: text("output-directory"),
stripSuffix: text("strip-suffix"),
dryRun: flag("dry-run"),
diff: flag("diff"),
summary: flag("summary")
};
}
$exports.T = readOptions;
}),
4890: (function (_module, $exports, $load) {
"use strict";
var _values_json_lines_js$0 = $load(1848);
var _values_parse_json_js$1 = $load(1704);
var _values_value_js$2 = $load(5507);
const ARROW = "=>";
const TOKEN = /(?<!\w)(?:"[^"]*"|'[^']*')|\[[^[\]]*\]|\{(?:[^{}]|\{[^{}]*\})*\}|\([^()]*\)|[^]/g;
const QUOTED = /^(!?)(?:"([^"]*)"|'([^']*)')$/;
function splitAt(separators, text) {
const parts = [ "" ];
for (const [token] of text.matchAll(TOKEN)) parts.push(token.length === 1 && separators.includes(token) ? "" : `${parts.pop()}${token}`);
return parts;
}
function unquoted(text) {
return text.replace(QUOTED, "$1$2$3");
}
function oneEntry(text, {isLiteral: isLiteral, hasTargets: hasTargets}) {
const arrow = hasTargets ? text.lastIndexOf(ARROW) : -1;
if (arrow < 0 || isLiteral(text)) return {
text: text
};
return {
text: text.slice(0, arrow).trim(),
target: text.slice(arrow + ARROW.length).trim()
};
}
function jsonStrings(text) {
const list = text.startsWith("[") ? _values_parse_json_js$1.M(text) : void 0;
return _values_value_js$2.Lv(list) && list.every(item => typeof item === "string") ? [ ...list ] : void 0;
}
const comment = (text, rules) => {
const parts = splitAt("#", text);
const last = parts.findIndex((part, index) => /\s$/.test(part) && index < parts.length - 1);
return last < 0 ? void 0 : readEntry(parts.slice(0, last + 1).join("#"), rules);
};
const dash = (text, rules) => /^-\s/.test(text) ? readEntry(text.slice(1), rules) : void 0;
const jsonArray = (text, rules) => jsonStrings(text)?.map(item => oneEntry(item.trim(), rules));
const brackets = (text, rules) => /^\[[^\]]*[,"'].*\]$/.test(text) && !/^\[[^[\]]*\]./.test(text) ? readEntry(text.slice(1, -1), rules) : void 0;
const quotes = (text, rules) => QUOTED.test(text) ? [ oneEntry(unquoted(text), rules) ] : void 0;
const arrow = (text, rules) => {
const [sources = "", typed, ...more] = text.split(ARROW);
if (!rules.hasTargets || typed === void 0 || more.length > 0 || splitAt(",;", typed).length > 1) return;
const target = unquoted(typed.trim());
const entries = readEntry(sources, rules);
if (entries.every(entry => entry.text.startsWith("!"))) return [ {
text: sources.trim(),
target: target
} ];
return entries.map(entry => entry.text.startsWith("!") ? entry : {
...entry,
target: target
});
};
const separators = (text, rules) => {
const parts = splitAt(",;", text);
return parts.length > 1 ? parts.flatMap(part => readEntry(part, rules)) : void 0;
};
const NOTATIONS = [ comment, dash, jsonArray, brackets, quotes, arrow, separators ];
const LIST_SYNTAX = /[#"',;]|^[-[]|=>/;
const TOO_DEEP = /^(?:-\s+){8}|^\[{8}/;
function readEntry(typed, rules) {
const text = typed.trim();
if (text === "") return [];
if (!LIST_SYNTAX.test(text) || text.startsWith("#") || TOO_DEEP.test(text) || rules.isLiteral(text)) return [ {
text: text
} ];
for (const notation of NOTATIONS) {
const entries = notation(text, rules);
if (entries !== void 0) return entries;
}
return [ oneEntry(text, rules) ];
}
function isJsonList(text) {
return jsonStrings(text) !== void 0;
}
function linesOf(text) {
const all = text.split(/[\r\n]/).map(line => line.trim());
const lines = [];
for (let index = 0; index < all.length; index++) {
const line = all[index] ?? "";
const json = line.startsWith("[") ? _values_json_lines_js$0.S(line, all, index) : void 0;
index = json?.last ?? index;
if (line !== "") lines.push(json?.text.replaceAll("\n", "") ?? line);
}
return lines;
}
$exports.Dx = linesOf;
$exports.P8 = isJsonList;
$exports.hB = readEntry;
}),
1310: (function (_module, $exports, $load) {
"use strict";
var byte_reader = $load(5867);
var draft = $load(9022);
var error = $load(3304);
var workspace_exclusions = $load(4984);
var find_files = $load(56);
var workspace_glob = $load(113);
var paths = $load(8545);
const MAX_LISTED = 10;
const ASSIGNMENT = /^([\w.-]+)=(?!>)/;
const MISTAKES = [ [ ASSIGNMENT, "NAME=value is no file. Give it in variables or set: on the command line, after a --variables of its own." ], [ /^(?:true|false)$/, "On the command line a flag such as --dry-run takes no value. Leave the flag out to mean false." ], [ /^(?:Object|Array)$/, "That is what GitHub prints for a whole array. Write ${{ toJSON(\u2026) }} around the expression." ], [ /\s->\s|\s>\s/, "To name a target, write GLOB => TARGET." ], [ /^\$\{?\w/, "No shell reads this input, so $NAME is not expanded. Use one of GitHub's expressions." ], [ /^\[(?!.*\])|^\[".*[^\]]$|^\[.*".*\]$/, "As a JSON array of texts it is not valid. Correct it, or use toJSON." ], [ /^["']|["']$/, "A quote is never closed. Close it, or leave the quotes out." ], [ /\.\w+ +\S/, "A space does not separate patterns. Give one pattern a line." ] ];
function quoted(pattern) {
const name = ASSIGNMENT.exec(pattern)?.[1];
return name === void 0 ? `"${pattern}"` : `"${name}=\u2026"`;
}
function hintFor(patterns) {
return MISTAKES.find(([mark]) => patterns.some(pattern => mark.test(pattern)))?.[1];
}
const USE_TEMPLATE = "To write a new file, use template.";
function describeLeftOut(file) {
return `"${file}" is left out, because it is one of the step's variable files. Take it out of variable-files and secret-files to edit it.`;
}
function reportNoFiles(patterns, cause, arePlainPaths, {ifNoFilesFound: ifNoFilesFound}, log) {
const usualHint = patterns.every(pattern => pattern.startsWith("!")) ? "A ! only excludes from the lines above it. Give a pattern that includes files first." : `Patterns start at the working directory${arePlainPaths ? `. ${USE_TEMPLATE}` : ", and a wildcard matches files only."}`;
const listed = patterns.slice(0, MAX_LISTED).map(quoted).join(", ");
const message = patterns.length === 0 ? "The files input is an empty list. To allow that, set if-no-files-found to ignore." : `No file matches ${listed}${patterns.length > MAX_LISTED ? " and others" : ""}. ${cause ?? hintFor(patterns) ?? usualHint}`;
if (ifNoFilesFound === "error") throw new error.F7(message);
if (ifNoFilesFound === "warn") log.warn(message);
}
function reportMissingFile(pattern, {ifNoFilesFound: ifNoFilesFound}, log) {
const hint = hintFor([ pattern ]) ?? `Correct the path, or set if-no-files-found to ignore. ${USE_TEMPLATE}`;
const message = `The files entry ${quoted(pattern)} does not exist. ${hint}`;
if (ifNoFilesFound === "error") log.doubt(message);
if (ifNoFilesFound === "warn") log.warn(message);
}
var path_list = $load(5099);
var external_node_path_ = $load(6760);
var external_node_path_default = $load.n(external_node_path_);
const WORD_BREAK = /^[._-]/;
function withoutEnding(text, ending) {
return text.toLowerCase().endsWith(ending.toLowerCase()) ? text.slice(0, -ending.length) : void 0;
}
function stripSuffix(name, suffix) {
if (suffix === "") return name;
const front = withoutEnding(name, suffix);
if (front !== void 0) return front.replace(/\.+$/, "") || name;
const extension = external_node_path_default().extname(name);
const stem = withoutEnding(name.slice(0, name.length - extension.length), suffix);
if (stem === void 0) return name;
const isWord = WORD_BREAK.test(suffix) || WORD_BREAK.test(stem.slice(-1));
const rest = WORD_BREAK.test(suffix) ? stem : stem.slice(0, -1);
return isWord && rest !== "" ? rest + extension : name;
}
function problemOf(globs, target) {
if (globs.length === 0 || target === "") return "lacks one of its sides. Write GLOB => TARGET.";
if (globs.some(({excludes: excludes}) => excludes)) return "excludes files, so it can have no target. Remove the ! or the =>.";
if (target.includes("**")) return "has ** in its target. To keep the folders, end the target with a /.";
const stars = target.split("*").length - 1;
return globs.some(glob => glob.starsInName < stars) ? "has more * in its target than in its glob's file name. Give each * of the target one to stand for." : void 0;
}
function checkTarget(pattern, globs, target) {
const problem = problemOf(globs, target);
if (problem !== void 0) throw new error.F7(`The files entry "${pattern} => ${target}" ${problem}`);
}
function arrowTarget(file, glob, target, workingDirectory, suffix) {
const name = external_node_path_default().basename(file);
const starred = glob.starred(name);
const typed = target.replaceAll("\\", "/").replaceAll("*", () => starred.shift() ?? "");
if (!/[\\/]/.test(target)) return external_node_path_default().join(external_node_path_default().dirname(file), typed);
if (!typed.endsWith("/")) return external_node_path_default().resolve(workingDirectory, typed);
const below = file === glob.root ? "" : external_node_path_default().relative(glob.root, external_node_path_default().dirname(file));
return external_node_path_default().resolve(workingDirectory, typed, below, stripSuffix(name, suffix));
}
var work_area = $load(6651);
function skippedPaths(options, area, variableFiles) {
const skipped = new Set(variableFiles);
const output = work_area.ou(options, area);
if (output !== void 0 && !paths.FK(paths.Ye(output), paths.Ye(area.workingDirectory))) skipped.add((0, 
paths.Ye)(output));
return skipped;
}
function findTemplates(options, area, variableFiles, log) {
if (options.files.length === 0) throw new error.F7("The files input is required. Give globs of the files to fill.");
const entries = path_list.e(options.files, area, true).map(entry => ({
...entry,
globs: workspace_glob.n([ entry.text ], area.workingDirectory)
}));
const exclusions = new workspace_exclusions.O(entries.flatMap(({globs: globs}) => globs));
const finder = new find_files.v(area, skippedPaths(options, area, variableFiles));
const found = entries.flatMap(({text: text, target: target, globs: globs}) => {
if (target !== void 0) checkTarget(text, globs, target);
return globs.flatMap(glob => {
const matches = glob.excludes ? [] : finder.find(glob, exclusions);
const files = glob.isLiteral ? matches.map(file => ({
...file,
isNamed: file.path === glob.root
})) : matches;
return target === void 0 ? files : files.map(file => ({
...file,
arrow: {
glob: glob,
target: target
}
}));
});
});
const isMissing = glob => glob.isLiteral && !glob.excludes && !paths.t2(glob.root);
const patterns = entries.map(({text: text}) => text);
const globs = entries.flatMap(entry => entry.globs).filter(({excludes: excludes}) => !excludes);
if (found.length === 0) {
const quietFinder = new find_files.v({
workspace: area.workspace,
onEscape: () => {}
});
const leftOut = variableFiles.size === 0 ? void 0 : globs.flatMap(glob => quietFinder.find(glob, exclusions)).find(({real: real}) => variableFiles.has(real));
const cause = leftOut === void 0 ? void 0 : describeLeftOut(area.workspace.show(leftOut.path));
reportNoFiles(patterns, cause, globs.length > 0 && globs.every(isMissing), options, log);
}
for (const {text: text, globs: globs} of found.length === 0 ? [] : entries) if (globs.length > 0 && globs.every(isMissing)) reportMissingFile(text, options, log);
const kept = new Set(found.filter(({arrow: arrow}) => arrow !== void 0).map(({real: real}) => real));
return found.filter(({real: real, arrow: arrow}) => arrow !== void 0 || !kept.has(real)).sort(find_files.f);
}
const GLOB_SYNTAX = /^!|[*?]|\{.*,.*\}/;
function plainPaths({files: files}, area) {
const {workspace: workspace, workingDirectory: workingDirectory, onEscape: onEscape} = area;
const entries = path_list.e(files, area, true).filter(({text: text}) => !text.startsWith("#"));
if (entries.length === 0) throw new error.F7("The files input is required. Give the path of the file to write.");
return entries.flatMap(({text: text, target: target}) => {
if (target !== void 0 || GLOB_SYNTAX.test(text) || /[\\/]$/.test(text)) throw new error.F7(`With template, each entry of files is the plain path of a file, and "${text}" is not. Leave out any glob or =>.`);
const path = work_area.o1(workingDirectory, text);
const real = paths.Ye(path);
if (workspace.allows(path, real)) return {
path: path,
real: real
};
onEscape(path);
return [];
});
}
var external_node_fs_ = $load(3024);
var faults = $load(1024);
function ignoresCase(folder) {
let names = [];
faults.kz(() => names = external_node_fs_.readdirSync(folder));
const name = names.find(each => /[a-z]/i.test(each));
if (name === void 0) return external_node_path_default().dirname(folder) !== folder && ignoresCase(external_node_path_default().dirname(folder));
const respelt = name.replace(/[a-z]/i, letter => letter < "a" ? letter.toLowerCase() : letter.toUpperCase());
return !names.includes(respelt) && paths.t2(external_node_path_default().join(folder, respelt));
}
function commonFolder(first, second) {
let folder = external_node_path_default().dirname(first);
while (!paths.FK(folder, second)) folder = external_node_path_default().dirname(folder);
return folder;
}
class Spellings {
#first=new Map;
firstOf(real) {
const key = real.toLowerCase();
const first = this.#first.get(key);
if (first === void 0) this.#first.set(key, real);
return first !== void 0 && first !== real && ignoresCase(commonFolder(first, real)) ? first : real;
}
}
class NamedFormats {
options;
#lines;
#used=new Set;
constructor(options, workingDirectory) {
this.options = options;
const lineOf = ({glob: glob, format: format}) => ({
typed: glob,
globs: workspace_glob.n([ `!${glob}` ], workingDirectory),
format: format
});
this.#lines = options.formatsByGlob.map(lineOf);
}
formatOf(...paths) {
const matching = this.#lines.filter(({globs: globs}) => globs.some(glob => paths.some(file => glob.covers(file))));
for (const line of matching) this.#used.add(line);
return matching.at(-1)?.format ?? this.options.format;
}
reportIdle(log) {
for (const line of this.#lines) {
if (this.#used.has(line) || !line.globs.every(({isLiteral: isLiteral}) => isLiteral)) continue;
log.doubt(`The format line for "${line.typed}" names none of the files. It starts at the working directory: write **/ before a name that may be in any folder.`);
}
}
}
function renamed({path: file, arrow: arrow}, {stripSuffix: suffix}, area) {
if (arrow !== void 0) return arrowTarget(file, arrow.glob, arrow.target, area.workingDirectory, suffix);
return suffix === "" ? file : external_node_path_default().join(external_node_path_default().dirname(file), stripSuffix(external_node_path_default().basename(file), suffix));
}
function movedTo(output, file, template, {workingDirectory: workingDirectory}) {
if (paths.FK(workingDirectory, file)) return external_node_path_default().join(output, external_node_path_default().relative(workingDirectory, file));
throw new error.F7("This lies outside the working directory, so it has no place in output-directory. Set working-directory to a folder that holds it.", {
file: template.shown
});
}
function targetAt(wanted, {workspace: workspace, onEscape: onEscape}) {
const real = paths.Ye(wanted);
if (workspace.allows(wanted, real)) return {
real: real,
shown: workspace.show(real)
};
onEscape(wanted);
return;
}
function collision(first, template, target) {
const why = first.target.real === target.real ? "" : `, which is "${first.target.shown}" where letter case is ignored`;
return new error.F7(`Both "${first.template.shown}" and "${template.shown}" would be written to "${target.shown}"${why}. Exclude one of them in files.`, {
file: template.shown
});
}
function checkKept(found, tasks) {
for (const {real: real, arrow: arrow} of found) {
const task = arrow && tasks.get(real);
if (task === void 0 || task.template.real === real) continue;
throw new error.F7(`This is a template, and also the target of "${task.template.shown}". If an earlier run wrote it, exclude it in files.`, {
file: task.target.shown
});
}
}
function reportIdleSuffix(found, suffix, log) {
const lacksIt = name => stripSuffix(name, suffix) === name;
if (suffix === "" || found.length === 0 || !found.every(file => lacksIt(external_node_path_default().basename(file.path)))) return;
log.doubt(`No matched file has the strip-suffix "${suffix}", so none gets another name. Correct it, or leave it out.`);
}
function plan(found, options, area, log) {
const {workspace: workspace, workingDirectory: workingDirectory} = area;
const output = work_area.ou(options, area);
reportIdleSuffix(found, options.stripSuffix, log);
const formats = new NamedFormats(options, workingDirectory);
const tasks = new Map;
const spellings = new Spellings;
for (const file of found) {
const template = {
real: file.real,
shown: workspace.show(file.real)
};
const named = renamed(file, options, area);
const wanted = output === void 0 ? named : movedTo(output, named, template, area);
const target = wanted === file.path ? template : targetAt(wanted, area);
if (target === void 0) continue;
const key = spellings.firstOf(target.real);
const rival = tasks.get(key);
if (rival !== void 0 && rival.template.real !== template.real) throw collision(rival, template, target);
if (rival !== void 0 && external_node_path_default().basename(file.path) !== external_node_path_default().basename(file.real)) continue;
const format = formats.formatOf(file.path, named, target.real);
tasks.set(key, {
template: template,
target: target,
name: external_node_path_default().basename(named),
folder: external_node_path_default().dirname(named),
format: format,
isNamed: file.isNamed
});
}
checkKept(found, tasks);
if (tasks.size > 0) formats.reportIdle(log);
return [ ...tasks.values() ];
}
var workspace_transaction = $load(203);
class FilesMedium {
#transaction;
items({options: options, area: area, variableFiles: variableFiles, content: content, log: log}) {
const transaction = new workspace_transaction.Z((text, place) => log.warn(text, place));
this.#transaction = transaction;
const shared = {
transaction: transaction,
content: content,
buffer: Buffer.allocUnsafeSlow(byte_reader.m$)
};
const found = content === void 0 ? findTemplates(options, area, variableFiles, log) : plainPaths(options, area);
return plan(found, options, area, log).map(task => new FileItem(task, shared));
}
commit() {
this.#transaction?.commit();
}
rollBack() {
this.#transaction?.rollBack();
}
}
class FileItem {
task;
shared;
constructor(task, shared) {
this.task = task;
this.shared = shared;
}
get file() {
const {name: name, folder: folder, template: template, format: format, isNamed: isNamed} = this.task;
return {
name: name,
folder: folder,
shown: template.shown,
named: format,
isNamed: isNamed
};
}
get target() {
return this.task.target.shown;
}
get isInPlace() {
return this.shared.content === void 0 && this.task.template.real === this.task.target.real;
}
get encoding() {
return this.shared.content?.encoding;
}
open() {
const {template: template} = this.task;
return new byte_reader.kP(this.shared.content?.bytes ?? template.real, template.shown, this.shared.buffer);
}
output(reader, isWanted) {
const {content: content, transaction: transaction} = this.shared;
return new draft.K({
target: this.task.target,
inPlace: this.isInPlace ? reader : void 0,
transaction: isWanted ? transaction : void 0,
mode: () => content === void 0 ? reader.stats.mode : draft.J()
});
}
}
$exports.R = FilesMedium;
}),
4411: (function (_module, $exports, $load) {
"use strict";
var _values_error_js$0 = $load(3304);
function interrupted() {
return new _values_error_js$0.F7("The run was interrupted. Start it again.");
}
const MAX_BUSY_MS = 100;
class Pacer {
signal;
onPause;
#due=Date.now() + MAX_BUSY_MS;
constructor(signal, onPause) {
this.signal = signal;
this.onPause = onPause;
}
get isDue() {
return Date.now() >= this.#due;
}
get isAborted() {
return this.signal?.aborted === true;
}
async pause() {
this.onPause();
await new Promise(resolve => setImmediate(() => setImmediate(resolve)));
if (this.isAborted) throw interrupted();
this.#due = Date.now() + MAX_BUSY_MS;
}
}
$exports.V = interrupted;
$exports._ = Pacer;
}),
8906: (function (_module, $exports, $load) {
"use strict";
var edits = $load(1757);
var shared_record = $load(1842);
var delimiter_list = $load(8669);
var secret_names = $load(7205);
class LazyReporter {
context;
showName;
#reporter;
constructor(context) {
this.context = context;
const isPartOfSecret = secret_names.XG(context.variables, context.options.delimiters);
this.showName = name => isPartOfSecret(name) ? secret_names.RG : name;
}
get unresolved() {
return this.#reporter?.unresolved ?? [];
}
get unlisted() {
return this.#reporter?.unlisted ?? 0;
}
async reportOnInputs() {
if (this.context.record.hasFindings) (await this.#load()).reportOnInputs();
}
async reportOn(file, pieces) {
(await this.#load()).reportOn(file, pieces);
}
finish() {
this.#reporter?.finish();
}
async #load() {
return this.#reporter ??= new ((await $load.e(234).then($load.bind($load, 3234))).FindingReporter)(this.context, this.showName);
}
}
var result = $load(5781);
var values_error = $load(3304);
var messages = $load(284);
var byte_reader = $load(5867);
var detect = $load(2818);
var work_area = $load(6651);
var external_node_buffer_ = $load(4573);
var formats = $load(6792);
var limits = $load(8940);
var workspace_codec = $load(4959);
var text_file = $load(8445);
class WindowWriter {
window;
codec;
sink;
buffer;
#isEdited=false;
#filled=0;
#offset=0;
#byte=0;
constructor(window, codec, sink, buffer) {
this.window = window;
this.codec = codec;
this.sink = sink;
this.buffer = buffer;
}
push({start: start, end: end, content: content, bytes: given}) {
const {window: window, codec: codec} = this;
const {text: text, bytes: bytes} = window;
if (given === void 0 && content.length === end - start && text.startsWith(content, start)) return;
const startByte = this.#byte + text_file.i2(window, this.#offset, start, codec);
const endByte = startByte + text_file.i2(window, start, end, codec);
if (codec.lossy) {
const replaced = text.slice(start, end);
if (replaced.includes("\ufffd") || codec.decode(bytes.subarray(startByte, endByte)) !== replaced) throw (0, 
workspace_codec.JR)();
}
this.#isEdited = true;
this.#put(bytes, this.#byte, startByte);
if (given !== void 0 || !this.#putAscii(content)) {
const encoded = given ?? codec.encode(content);
this.#put(encoded, 0, encoded.length);
}
this.#offset = end;
this.#byte = endByte;
}
finish(handled) {
const {window: window, codec: codec, sink: sink} = this;
const {bytes: bytes, final: final} = window;
const last = final ? bytes.length : this.#byte + text_file.i2(window, this.#offset, handled, codec);
if (this.#isEdited) {
this.#put(bytes, this.#byte, last);
sink.write(this.buffer.subarray(0, this.#filled), true);
} else sink.write(bytes.subarray(0, last), false);
return last;
}
#putAscii(text) {
const {buffer: buffer, codec: codec} = this;
const filled = this.#filled;
if (codec.wide || codec.lossy || filled + text.length > buffer.length) return false;
for (let at = 0; at < text.length; at++) {
const code = text.charCodeAt(at);
if (code > 127) return false;
buffer[filled + at] = code;
}
this.#filled += text.length;
return true;
}
#put(from, start, end) {
const {buffer: buffer} = this;
if (this.#filled + end - start > buffer.length) {
this.sink.write(buffer.subarray(0, this.#filled), true);
this.#filled = 0;
}
if (end - start > buffer.length) this.sink.write(from.subarray(start, end), true); else this.#filled += from.copy(buffer, this.#filled, start, end);
}
}
const DOUBTFUL_BACKSLASH = /[\x81-\xFE]\\(?![\w\x80-\xFF ])/;
const GROWTH = 16;
const NOWHERE = {
write: () => {}
};
async function editItem(item, run) {
const reader = item.open();
let output;
try {
const editor = edits.TS(run.sources, fileOf(item, reader));
const format = editor?.format ?? "text";
const {streams: streams, declares: declares} = formats.Ms(format);
if (!streams) checkSize(reader.size);
const encoding = item.encoding ?? await detect.X(reader, run.codec, declares);
const work = editor && encoding && {
reader: reader,
encoding: encoding,
editor: editor
};
const hasWork = work !== void 0 && hasNeedle(work, run);
if (!hasWork && item.isInPlace) return;
output = item.output(reader, !run.options.dryRun && !run.log.failed);
const diff = run.diff?.open();
if (hasWork) await editAndReport(work, item.file.shown, output, diff, run); else for (const chunk of reader.chunks()) output.write(chunk, false);
if (!output.finish()) return;
if (diff !== void 0) run.diff?.keep(diff, item.target && item.file.shown, item.target);
return format;
} finally {
reader.close();
output?.close();
}
}
async function surveyItem(item, survey, run) {
await ignoringFaults(run.pacer, async () => {
const reader = item.open();
try {
const editor = survey.open(fileOf(item, reader));
const encoding = editor && (item.encoding ?? await detect.X(reader, run.codec, (0, 
formats.Ms)(editor.format).declares));
if (editor && encoding) await editPieces({
reader: reader,
encoding: encoding,
editor: editor
}, NOWHERE, void 0, run);
} finally {
reader.close();
}
});
if (run.pacer.isDue) await run.pacer.pause();
}
function fileOf({file: {name: name, folder: folder, shown: shown, named: named, isNamed: isNamed}}, reader) {
return {
name: name,
folder: folder,
shown: shown,
named: named,
isNamed: isNamed,
head: length => headOf(reader, length)
};
}
function headOf(reader, length) {
const bytes = reader.isSmall || length <= byte_reader.m$ ? reader.head : reader.read(0, Buffer.allocUnsafe(length));
return bytes.toString("latin1", 0, length).replaceAll("\0", "").replace(/^[\xEF\xBB\xBF\xFE\xFF]+/, "");
}
function checkSize(size) {
if (size <= limits.Pf) return;
throw byte_reader.g$(limits.Pf, "a file in a structured format", "Split it, or set format to text, which has no limit");
}
function hasNeedle({reader: reader, encoding: encoding, editor: editor}, run) {
const {needles: needles, warningTriggers: warningTriggers = []} = editor;
if (needles === void 0) return true;
const isReadable = run.codec !== workspace_codec.az || reader.isSmall && external_node_buffer_.isUtf8(reader.head);
const wanted = isReadable ? [ ...needles, ...warningTriggers ] : needles;
const {wide: wide, encode: encode} = encoding.codec;
return reader.includesAny(wanted.map(needle => wide || /[^\0-\x7F]/.test(needle) ? encode(needle) : needle));
}
async function editAndReport(work, shown, sink, diff, run) {
try {
await editPieces(work, sink, diff, run);
const checker = work.editor.recheck?.();
if (checker !== void 0) await ignoringFaults(run.pacer, () => editPieces({
...work,
editor: checker
}, NOWHERE, void 0, run));
} finally {
if (run.record.hasFindings) await run.reporter.reportOn(shown, new text_file.ug(work.reader, work.encoding).pieces());
}
}
async function ignoringFaults(pacer, work) {
try {
await work();
} catch (error) {
if (!(error instanceof values_error.F7) || pacer.isAborted) throw error;
}
}
async function editPieces({reader: reader, encoding: encoding, editor: editor}, sink, diff, {pacer: pacer, buffer: buffer}) {
const file = new text_file.ug(reader, encoding);
const {canEncode: canEncode} = encoding.codec;
const checkBackslashes = text => {
if (!encoding.isUnknown() || !DOUBTFUL_BACKSLASH.test(text)) return;
throw new values_error.F7("This file is not UTF-8, and what its backslashes mean depends on its encoding. Name that with the encoding input.");
};
if (encoding.bom > 0) sink.write(reader.head.subarray(0, encoding.bom), false);
for (let offset = 0, size = editor.takesPieces() ? byte_reader.m$ : reader.size; ;) {
checkSize(Math.min(size, reader.size));
const window = file.window(size);
const {text: text, final: final} = window;
const writer = new WindowWriter(window, encoding.codec, sink, buffer);
const held = [];
const handled = await editor.edit({
text: text,
final: final,
offset: offset,
canEncode: canEncode,
checkBackslashes: checkBackslashes
}, diff ? held : writer);
for (const edit of held) writer.push(edit);
diff?.add(text.slice(0, handled), held, final);
if (final || handled > 0) file.advance(writer.finish(handled));
if (final) return;
offset += handled;
size = handled > 0 ? byte_reader.m$ : size * GROWTH;
if (pacer.isDue) await pacer.pause();
}
}
var external_node_path_ = $load(6760);
var external_node_path_default = $load.n(external_node_path_);
var variables_environment = $load(920);
var variables_layer = $load(4154);
var no_break_space = $load(4786);
var parse_json = $load(1704);
var as_map = $load(5262);
var json_lines = $load(1848);
var wrapped_base64 = $load(3886);
const EQUALS_LINE = /^(?:export[ \t]+)?([^\s=]*[^\s=:])(?:=|[ \t]+=[ \t]*)([^]*)$/;
const COLON_LINE = /^([^\s=]+):(?:$|[ \t]+([^]*)$)/;
const SEVERAL_LINES = "For a value of several lines, write NAME=${{ toJSON(\u2026) }}.";
const MISTAKES = [ [ /^- +\S+[=:]/, `This line starts with a dash. Write NAME=value without it. ${SEVERAL_LINES}` ], [ /^(?:Object|Array)$/, "This is what GitHub prints for a whole object or array. Write ${{ toJSON(\u2026) }} around the expression." ], [ /^\{/, "JSON follows NAME=value lines. Put a --- line before it, also where toJSON prints it." ], [ COLON_LINE, `This line is NAME: value, but the map began with NAME=value. Write = here, or put a --- line before it. ${SEVERAL_LINES}` ], [ /^=/, "This line has no name before its =. Give one, and check any expression that stands for it." ], [ /^[\w.-]+(?: [\w.-]+)+ ?=/, `The name in this line has a space. Remove it, or give the map as JSON. ${SEVERAL_LINES}` ] ];
function isAssignment(line) {
return EQUALS_LINE.test(line.trimStart());
}
function isBlankOrComment(line) {
return /^\s*(?:#|$)/.test(line);
}
function lines_valueOf(text) {
if (text === "null") return null;
return (text.startsWith('"') ? parse_json.M(text) : void 0) ?? text;
}
function isPartOfValue(line, text, previous) {
if (text.startsWith("-----BEGIN ") && !text.includes("-----END ")) return true;
return line.length % 4 === 0 && /^[A-Za-z\d+/]+==?$/.test(line) && /^(?:[A-Za-z\d+/]{64}|[A-Za-z\d+/]{76})$/.test(previous);
}
function describeMistake(line, isIndented, previous) {
if (/^[[{]\s*$/.test(previous)) return "The JSON that starts on the line above is not valid. Correct it, or let toJSON print it.";
if (/^[|>][-+]?$/.test(previous)) return `These lines are not YAML, and have no | or > blocks. ${SEVERAL_LINES}`;
if (isIndented) return `This line is indented further than the first. Align it, or give nested data as JSON. ${SEVERAL_LINES}`;
return MISTAKES.find(([pattern]) => pattern.test(line))?.[1] ?? `This line is not a whole NAME=value. ${SEVERAL_LINES}`;
}
function parseLines(lines, secret) {
const values = new Map;
let margin;
let previous = "";
for (let index = 0; index < lines.length; index++) {
const indented = lines[index] ?? "";
if (isBlankOrComment(indented)) continue;
const line = indented.trimStart();
margin ??= indented.length - line.length;
const isIndented = indented.length - line.length > margin;
const [, name, text = ""] = EQUALS_LINE.exec(line) ?? (secret ? COLON_LINE.exec(line) : null) ?? [];
if (name === void 0 || isIndented || isPartOfValue(line, text, previous) || secret && (0, 
wrapped_base64.H)(line, previous)) throw new values_error.F7(describeMistake(name === void 0 ? line : "", isIndented, previous), {
line: index + 1
});
const json = json_lines.S(text, lines, index);
index = json?.last ?? index;
previous = json?.text ?? text;
const value = lines_valueOf(previous);
if (value !== null || secret) values.set(name, value);
}
return values;
}
function guessFormat(text) {
const first = /^[ \t]*([^\s#].*)/m.exec(text)?.[1] ?? "";
return first.startsWith("{") ? "json" : isAssignment(first) ? "dotenv" : "yaml";
}
async function parseAs(format, text, secret) {
switch (format) {
case "json":
return [ as_map.$(parse_json.q(text)) ];

case "dotenv":
return [ (await $load.e(571).then($load.bind($load, 7571))).parseDotenv(text, secret) ];

case "yaml":
case "compose":
return (await Promise.all([ $load.e(708), $load.e(502) ]).then($load.bind($load, 4502))).parseYaml(text);

case "toml":
return [ (await $load.e(961).then($load.bind($load, 961))).parseToml(text) ];

case "properties":
return [ (await Promise.all([ $load.e(987), $load.e(313) ]).then($load.bind($load, 9313))).parseProperties(text) ];

case "ini":
return [ (await Promise.all([ $load.e(987), $load.e(313) ]).then($load.bind($load, 9313))).parseIni(text) ];

default:
throw new values_error.F7("A variable file must be JSON, JSONC, YAML, TOML, dotenv, properties or INI. Convert it, or narrow the pattern.");
}
}
async function parseVariableFile(fileName, text, secret = false) {
const named = formats.be({
name: formats.MH(fileName),
head: length => text.slice(0, length)
});
try {
return await parseAs(named === "text" || formats.Ms(named).isEscapedByHand ? guessFormat(text) : named, text, secret);
} catch (error) {
const {place: place} = values_error.Ly(error);
if (named !== "ini" || !/^[ \t]*[[;]/m.test(text)) throw no_break_space.N(text, place) ?? error;
return parseAs("ini", text, secret);
}
}
const PASTING_HINT = "Pass each ${{ \u2026 }} through toJSON, and put a --- line between maps.";
async function parseMap(lines, secret, warn) {
const start = lines.findIndex(line => !isBlankOrComment(line));
const first = lines[start];
if (first === void 0) return [];
const text = "\n".repeat(start) + lines.slice(start).join("\n");
if (text.trim() === "null") return [];
if (first.trimStart().startsWith("{")) return [ as_map.$(parse_json.q(text)) ];
const isMistake = /^\s*(?:- +[^\s=]+=|(?:Object|Array)\s*$)/.test(first);
if (secret || isMistake || isAssignment(first)) return [ parseLines(lines, secret) ];
return (await Promise.all([ $load.e(708), $load.e(502) ]).then($load.bind($load, 4502))).parseYaml(text, {
onCutShort: warn
});
}
async function parseInline(text, input, warn) {
const lines = text.replace(/^\uFEFF/, "").split(/\r\n?|\n/);
const maps = [];
for (let start = 0, end = 0; end <= lines.length; end++) {
if (end < lines.length && lines[end]?.trimEnd() !== "---") continue;
const where = (line = 1) => `The ${input} input, line ${start + line}`;
const cutShort = line => warn(`${where(line)}: YAML takes " #" for the start of a comment, which may cut the value short. Quote the value, or use toJSON.`);
try {
maps.push(...await parseMap(lines.slice(start, end), input === "secrets", cutShort));
} catch (error) {
const own = values_error.p6(error);
const space = no_break_space.N(lines.slice(start, end).join("\n"), own.place);
const {message: message, place: place} = space ?? own;
const hasWholeRemedy = space !== void 0 || /toJSON|expression/.test(message);
throw new values_error.F7(`${where(place.line)}: ${message}${hasWholeRemedy ? "" : ` ${PASTING_HINT}`}`);
}
start = end + 1;
}
return maps;
}
var serialize = $load(4600);
var heap = $load(2838);
var values_value = $load(5507);
const MANY = 32;
const MAX_PATH = 128;
function squeezed(path) {
return path.toUpperCase().replace(/[^A-Z\d\x80-\uFFFF]/g, "");
}
function addTo(index, path, position) {
const positions = index.get(path);
if (positions === void 0) index.set(path, [ position ]); else if (positions.at(-1) !== position) positions.push(position);
}
class LayerIndex {
layers;
#maps=new Map;
#ends=new Map;
constructor(layers) {
this.layers = layers;
if (layers.length >= MANY) layers.forEach(({values: values}, position) => this.#add(values, "", position));
}
layersFor({name: name, separator: separator}) {
if (this.layers.length < MANY || squeezed(separator) !== "") return this.layers;
const path = squeezed(name).slice(0, MAX_PATH);
const positions = new Set(this.#maps.get(path));
for (let length = 0; length <= path.length; length++) for (const position of this.#ends.get(path.slice(0, length)) ?? []) positions.add(position);
return [ ...positions ].sort((a, b) => a - b).map(position => this.layers[position]);
}
#add(map, front, position) {
for (const [key, value] of map) {
heap.n_();
const path = (front + squeezed(key)).slice(0, MAX_PATH);
const goesOn = values_value.jh(value) && path.length < MAX_PATH;
addTo(goesOn ? this.#maps : this.#ends, path, position);
if (goesOn) this.#add(value, path, position);
}
}
}
var nearest = $load(3995);
var usage = $load(2334);
class Variables {
layers;
usage=new usage._;
suggester;
index;
#secretTexts;
constructor(layers) {
this.layers = layers;
this.suggester = new nearest.ip(layers);
this.index = new LayerIndex(layers.toReversed());
}
get inlineLayers() {
return this.layers.filter(({isInline: isInline}) => isInline);
}
get secretTexts() {
this.#secretTexts ??= [ ...new Set(this.layers.flatMap(({values: values, secret: secret}) => secret ? (0, 
serialize.Vj)(values) : [])) ];
return this.#secretTexts;
}
}
var workspace_exclusions = $load(4984);
var find_files = $load(56);
var glob = $load(113);
var path_list = $load(5099);
var read_text = $load(9145);
function notFound(input, lines, line, index) {
if (lines.some(each => /=|: |^[{[]$|^\{"|^-----/.test(each))) return new values_error.F7(`An entry of ${input} finds no file, and looks like data. Give paths here, and maps in ${input.replace("-file", "")}.`);
const entry = lines.some(each => each.includes('"')) ? `number ${index + 1}` : `"${line}"`;
return new values_error.F7(`The ${input} entry ${entry} finds no file. Check the path, which starts at the working directory.`);
}
function findMaps(input, lines, area) {
const finder = new find_files.v(area);
const entries = path_list.e(lines, area).map(({text: text}) => ({
line: text,
globs: glob.n([ text ], area.workingDirectory)
}));
const exclusions = new workspace_exclusions.O(entries.flatMap(({globs: globs}) => globs));
return entries.flatMap(({line: line, globs: globs}, index) => {
const [first] = globs;
if (first === void 0 || first.excludes) return [];
if (!area.workspace.contains(first.root) && read_text.Ju(first.root)) return [ {
path: first.root,
real: first.root
} ];
const found = globs.flatMap(glob => finder.find(glob, exclusions)).sort(find_files.f);
if (found.length === 0) throw notFound(input, lines, line, index);
return found;
});
}
async function readLayers(files, secret, area) {
const layers = [];
for (const file of files) {
const shown = area.workspace.show(file.path);
try {
const text = await read_text.g7(read_text.io(file.real), area.codec);
for (const map of await parseVariableFile(external_node_path_default().basename(file.path), text, secret)) layers.push(new variables_layer.W(shown, map, secret));
} catch (error) {
throw values_error.s5(error, shown);
}
}
return layers;
}
async function inlineLayers(input, options, log) {
const layers = [];
for (const text of options[input]) {
const maps = await parseInline(text, input, message => log.doubt(message));
for (const map of maps) layers.push(new variables_layer.W(input, map, input === "secrets", true));
}
return layers;
}
async function loadVariables(options, area, environment, log) {
const secretFiles = findMaps("secret-files", options.secretFiles, area);
const secretPaths = new Set(secretFiles.map(({real: real}) => real));
const variableFiles = findMaps("variable-files", options.variableFiles, area).filter(({real: real}) => !secretPaths.has(real));
const layers = [ ...await readLayers(variableFiles, false, area), new variables_layer.W(variables_environment.M0, (0, 
variables_environment.aP)(environment, options.envVariables), false), ...await readLayers(secretFiles, true, area), ...await inlineLayers("secrets", options, log), ...await inlineLayers("variables", options, log) ];
return {
variables: new Variables(layers.filter(layer => layer.values.size > 0)),
files: new Set([ ...secretPaths, ...variableFiles.map(({real: real}) => real) ])
};
}
async function encodeNewContent(text, named) {
if (text === void 0) return;
const name = formats.Ms("xml").declares?.exec(text)?.[1];
const declared = name === void 0 ? void 0 : await workspace_codec.a2(name);
const codec = named ?? (declared?.wide ? void 0 : declared) ?? workspace_codec.az;
if (!codec.canEncode(text)) throw new values_error.F7("The template has a character that its encoding lacks. Remove it, or name another encoding.");
return {
bytes: codec.encode(text),
encoding: detect.D(codec)
};
}
var job_pacer = $load(4411);
const MAX_FILES_SEARCHED = 1e3;
async function run(given, medium, caller) {
const log = new messages.s(given.strict);
const record = new shared_record.w;
const progress = {
visited: 0,
matched: 0
};
const pacer = new job_pacer._(caller.signal, () => caller.onProgress?.({
...progress,
replaced: record.replaced
}));
let state;
let changed = [];
try {
const area = await work_area._(given, caller.workspace, log);
const {variables: variables, files: files} = await loadVariables(given, area, caller.environment, log);
const content = await encodeNewContent(edits.$(given), area.codec);
const items = medium.items({
options: given,
area: area,
variableFiles: files,
content: content,
log: log
});
progress.matched = items.length;
const options = delimiter_list.o(given, text => items.some(item => includes(item, text)));
const sources = await edits.LH({
options: options,
variables: variables,
environment: caller.environment,
record: record,
log: log
});
const reporter = new LazyReporter({
options: options,
variables: variables,
environment: caller.environment,
sources: sources,
record: record,
log: log
});
const diff = options.diff ? await startDiff(variables, record, sources) : void 0;
state = {
options: options,
sources: sources,
codec: area.codec,
record: record,
log: log,
reporter: reporter,
diff: diff,
pacer: pacer,
buffer: Buffer.allocUnsafeSlow(2 * byte_reader.m$)
};
await reporter.reportOnInputs();
await surveyAll(items, state);
changed = await editAll(items, medium, state, () => progress.visited++);
if (!log.failed) {
await pacer.pause();
medium.commit?.();
}
} catch (error) {
log.failWith(error);
} finally {
rollBack(medium, log);
}
return result.Bg({
...state,
log: log,
record: record,
dryRun: given.dryRun,
matched: progress.matched,
changed: changed
});
}
function includes(item, text) {
const source = item.open();
try {
return source.includesText(text);
} finally {
source.close();
}
}
async function startDiff(variables, record, sources) {
return new ((await $load.e(320).then($load.bind($load, 2320))).Diff)({
secrets: variables.secretTexts,
secretForms: record.secretForms,
mayBeSecret: replaced => sources.some(source => source.mayBeSecret(replaced))
});
}
async function surveyAll(items, state) {
for (const {survey: survey} of state.sources) {
if (survey === void 0) continue;
for (const item of items) await surveyItem(item, survey, state);
survey.conclude();
}
}
async function editAll(items, medium, state, onVisit) {
const {sources: sources, record: record, log: log, reporter: reporter, pacer: pacer} = state;
const changed = [];
let sawAll = items.length > 0;
for (const item of items) {
const before = record.replaced;
try {
const format = await editItem(item, state);
if (format !== void 0) changed.push({
file: item.target,
format: format,
replaced: record.replaced - before
});
} catch (error) {
if (pacer.isAborted) throw error;
log.failWith(values_error.s5(error, item.file.shown));
sawAll = false;
}
onVisit();
if (pacer.isDue) await pacer.pause();
}
if (sawAll) {
reporter.finish();
for (const source of sources) await source.finish({
heads: () => headsOf(items),
mayBeIdle: medium.mayBeIdle === true
});
await reporter.reportOnInputs();
}
return changed.sort((a, b) => a.file < b.file ? -1 : 1);
}
async function* headsOf(items) {
for (const item of items.slice(0, MAX_FILES_SEARCHED)) {
const source = item.open();
try {
const {head: head} = source;
const encoding = item.encoding ?? await detect.X({
head: head,
chunks: () => [ head ]
}, void 0);
yield {
shown: item.file.shown,
text: encoding?.codec.decode(head.subarray(encoding.bom)) ?? ""
};
} finally {
source.close();
}
}
}
function rollBack(medium, log) {
try {
medium.rollBack?.();
} catch (error) {
log.failWith(error);
}
}
$exports.e = run;
}),
9254: (function (_module, $exports, $load) {
"use strict";
var _values_error_js$0 = $load(3304);
const DEFAULT_DELIMITERS = [ "{{ }}", "<< >>" ];
const ENVSUBST = {
start: "$",
separator: ".",
end: ""
};
function parseDelimiters(line) {
if (line.trim().toLowerCase() === "envsubst") return ENVSUBST;
const [start, second, third, ...extra] = line.trim().split(/\s+/);
if (start === void 0 || second === void 0 || extra.length > 0) throw new _values_error_js$0.F7('Each entry of delimiters must be "START END" or "START SEPARATOR END", with spaces between, ' + 'such as "#{ }#", or one of the words envsubst and none. Give one entry a line.');
return third === void 0 ? {
start: start,
separator: ".",
end: second
} : {
start: start,
separator: second,
end: third
};
}
$exports.IM = parseDelimiters;
$exports.nz = ENVSUBST;
$exports.vr = DEFAULT_DELIMITERS;
}),
4537: (function (_module, $exports, $load) {
"use strict";
var _values_base64_js$5 = $load(3155);
var _values_error_js$0 = $load(3304);
var _values_limits_js$1 = $load(8940);
var _values_parse_json_js$2 = $load(1704);
var _values_serialize_js$3 = $load(4600);
var _values_value_js$4 = $load(5507);
function refuse(filter, needs) {
throw new _values_error_js$0.F7(`The ${filter} filter needs ${needs}. Correct the value, or remove the filter.`);
}
function toNumber(value) {
const text = _values_serialize_js$3.b6(value).trim();
return _values_value_js$4.l2.test(text) ? new _values_value_js$4.Ww(text) : refuse("number", "a decimal number with no leading zeros");
}
function toBoolean(value) {
const text = _values_serialize_js$3.b6(value).trim().toLowerCase();
return text === "true" || text === "false" ? text === "true" : refuse("boolean", "true or false");
}
function fromJson(value) {
const parsed = typeof value === "string" ? _values_parse_json_js$2.M(value) : value;
return parsed === void 0 ? refuse("fromjson", "valid JSON") : parsed;
}
function wellFormed(filter, value) {
const text = _values_serialize_js$3.b6(value);
return text.isWellFormed() ? text : refuse(filter, "text with no unpaired surrogate");
}
function urlEncode(value) {
return encodeURIComponent(wellFormed("urlencode", value)).replace(/[!'()*]/g, character => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}
function replaceAll(text, [old = "", replacement = ""]) {
const parts = text.split(old);
_values_limits_js$1.f3(text.length + (parts.length - 1) * (replacement.length - old.length));
return parts.join(replacement);
}
function decodeBytes(text) {
return _values_base64_js$5.y4(text) ?? refuse("frombase64", "base64");
}
function decodeText(text) {
return _values_base64_js$5.Hp(decodeBytes(text)) ?? refuse("frombase64", "base64 of UTF-8 text, unless it makes a whole file");
}
const cast = convert => ({
apply: ({value: value}) => ({
value: convert(value),
isCast: true
})
});
const edit = change => ({
apply: ({value: value, isCast: isCast}, args) => ({
value: change(_values_serialize_js$3.b6(value), args),
isCast: isCast
})
});
const FILTERS = {
string: cast(_values_serialize_js$3.b6),
number: cast(toNumber),
boolean: cast(toBoolean),
fromjson: {
...cast(fromJson),
parses: true
},
tojson: {
apply: ({value: value}) => ({
value: _values_serialize_js$3.lK(value),
isCast: true,
unquoted: value
})
},
base64: {
...cast(value => Buffer.from(wellFormed("base64", value)).toString("base64")),
encodesBase64: true
},
urlencode: cast(urlEncode),
shellquote: {
apply: ({value: value}) => {
const text = _values_serialize_js$3.b6(value);
return {
value: `'${text.replaceAll("'", "'\\''")}'`,
isCast: true,
unquoted: text
};
}
},
upper: edit(text => text.toUpperCase()),
lower: edit(text => text.toLowerCase()),
trim: edit(text => text.trim()),
trimprefix: {
...edit((text, [prefix = ""]) => text.startsWith(prefix) ? text.slice(prefix.length) : text),
takes: {
patterns: [ /^/ ],
usage: "one text, as in trimprefix v"
}
},
left: {
...edit((text, [count]) => [ ...text.slice(0, 2 * Number(count)) ].slice(0, Number(count)).join("")),
takes: {
patterns: [ /^\d{1,9}$/ ],
usage: "one whole number, as in left 7"
}
},
replaceall: {
...edit(replaceAll),
takes: {
patterns: [ /[^]/, /^/ ],
usage: "a text that is not empty and its replacement, as in replaceall / -"
}
},
frombase64: {
...edit(decodeText),
takes: {
patterns: [],
usage: "no argument"
},
decodesBase64: true
},
raw: {
apply: input => input,
isVerbatim: true
},
indent: {
apply: input => input,
isVerbatim: true,
indents: true
}
};
const FILTER_NAMES = Object.keys(FILTERS);
function isFilter(name) {
return Object.hasOwn(FILTERS, name);
}
const ARGUMENT = /"(?:[^"\\]|\\.)*"(?![^\s|])|[^\s|]+/g;
function parametersOf(name) {
return isFilter(name) ? rowOf({
name: name,
args: []
}).takes : void 0;
}
const MISQUOTED = /^'.*'$|^\\".*\\"$/;
function readArgument(word) {
if (word.startsWith('"')) return _values_parse_json_js$2.M(word);
return MISQUOTED.test(word) ? void 0 : word;
}
function readFilter(text) {
const [name = "", ...typed] = text.match(ARGUMENT) ?? [];
const args = typed.map(readArgument).filter(arg => typeof arg === "string");
const patterns = parametersOf(name)?.patterns ?? [];
const fits = typed.length === patterns.length && patterns.every((pattern, index) => index < args.length && pattern.test(args[index] ?? ""));
return isFilter(name) && fits ? {
name: name,
args: args
} : void 0;
}
function rowOf({name: name}) {
return FILTERS[name];
}
function hasTrait(filter, trait) {
return rowOf(filter)[trait] === true;
}
function anyHasTrait(filters, trait) {
return filters.some(filter => hasTrait(filter, trait));
}
function applyFilters(value, filters) {
let result = {
value: value,
isCast: false
};
for (const filter of filters) {
result = rowOf(filter).apply(result, filter.args);
if (typeof result.value === "string") _values_limits_js$1.f3(result.value.length);
}
return result;
}
$exports.B4 = anyHasTrait;
$exports.EE = ARGUMENT;
$exports.W5 = applyFilters;
$exports.WS = FILTER_NAMES;
$exports.h9 = readFilter;
$exports.jp = hasTrait;
$exports.mC = parametersOf;
$exports.vq = isFilter;
$exports.yj = decodeBytes;
}),
1019: (function (_module, $exports, $load) {
"use strict";
const NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_\-./~@[\]]*$/u;
const ASCII_NAME = /^\w[\w.-]*$/;
function looksLikeName(name, separator) {
const path = name.replaceAll(separator, ".");
return ASCII_NAME.test(path) || !/[ -,:-?]/.test(path) && NAME.test(path);
}
$exports.F = looksLikeName;
}),
7254: (function (_module, $exports, $load) {
"use strict";
var _values_span_js$0 = $load(3016);
const OTHER_TAGS = [ {
reason: "The keywords of Helm's and Go's templates.",
isText: ({text: text, pair: pair}) => pair.start !== "<<" && (text === "end" || text === "else")
}, {
reason: "The shell's here-document, as in cat <<EOF >> file.",
isText: ({inner: inner, pair: pair}) => pair.start === "<<" && /^\s*(?:EO[A-Z]{1,3}|END)\s*$|^[A-Z_]+\s+$/.test(inner)
}, {
reason: "The shell's positional parameters: ${1} and ${1:-test}.",
isText: ({text: text, pair: pair, hasScalar: hasScalar}) => pair.start === "${" && /^\d\d?(?:$|:?[-=?+])/.test(text) && !hasScalar(String(parseInt(text, 10)))
}, {
reason: "CloudFormation's dynamic references.",
isText: ({text: text, pair: pair}) => pair.start === "{{" && text.startsWith("resolve:")
}, {
reason: "CloudFormation's pseudo parameters, such as ${AWS::Region}.",
isText: ({text: text}) => /^AWS::\w+$/.test(text)
}, {
reason: "Systems Manager's parameters and variables.",
isText: ({text: text, hasScalar: hasScalar}) => /^(?:ssm(?:-secure)?:.|(?:automation|global):[A-Z][A-Z_]*$)/.test(text) && !hasScalar(text.slice(0, text.indexOf(":")))
}, {
reason: "A name whose brackets do not pair is a slice that was cut at its colon, as in Jinja's title[:50].",
isText: ({text: text, hasScalar: hasScalar}) => {
const name = /^[^:|]*[[\]][^:|]*/.exec(text)?.[0].trim();
return name !== void 0 && _values_span_js$0.T5(name, "[") !== (0, 
_values_span_js$0.T5)(name, "]") && !hasScalar(name);
}
}, {
reason: 'JSX\'s object in a tag of MDX, Astro and the like: style={{color: "red"}}.',
isAt: ({start: start, end: end}, {text: text, isText: isText}) => isText && text.startsWith("={{", start - 1) && isInTag(text, start) && (/\b(?:style|sx|css)=$/.test(text.slice(Math.max(start - 7, 0), start)) ? /:/ : /^\{\{\s*\w+: *["'`{[]|^\{\{\s*\w+: /).test(text.slice(start, end))
}, {
reason: "Compose's own escape: $${X} leaves ${X} for the container.",
isAt: ({start: start}, {text: text, isCompose: isCompose}) => isCompose && text[start] === "$" && dollarsBefore(text, start) % 2 === 1
} ];
function isInTag(text, at) {
const before = text.slice(Math.max(at - 1024, 0), at).replaceAll("=>", "");
return /<[A-Za-z][\w.]*\s/.test(before.slice(before.lastIndexOf(">") + 1));
}
function dollarsBefore(text, at) {
let first = at;
while (text[first - 1] === "$") first--;
return at - first;
}
function isOtherToolsText(candidate) {
return OTHER_TAGS.some(({isText: isText}) => isText?.(candidate));
}
function isOtherToolsPlace(placeholder, file) {
return OTHER_TAGS.some(({isAt: isAt}) => isAt?.(placeholder, file));
}
const GITHUB_CONTEXT = /^(?:github|env|vars|jobs?|steps|runner|secrets|strategy|matrix|needs|inputs)(?:$|[.[\s])/;
$exports._r = GITHUB_CONTEXT;
$exports.h$ = isOtherToolsText;
$exports.tB = isOtherToolsPlace;
}),
2352: (function (_module, $exports, $load) {
"use strict";
var _values_heap_js$0 = $load(2838);
var _values_limits_js$1 = $load(8940);
var _values_places_js$4 = $load(9300);
var _values_span_js$2 = $load(3016);
var _delimiters_js$3 = $load(9254);
const REACH = 2 * _values_limits_js$1.UL;
const MAX_STARTS = 16;
const MAX_REMEMBERED = 2e4;
const UNDECIDED = Symbol("the text ends too soon to tell");
const SHELL_NAME = /\{\w{0,1024}\}?|\w{0,1024}/y;
const BRACE_OR_QUOTED = /(?<![\w\\])(?:'[^'\r\n]*'|"(?:[^"\\\r\n]|\\.)*")(?=[^\r\n$]*\})|[{}\r\n]/g;
class Search {
pair;
read;
at=-1;
#text="";
#final=true;
#close=-1;
#firstTried=0;
#tags=new Map;
constructor(pair, read) {
this.pair = pair;
this.read = read;
}
begin(text, final) {
this.#text = text;
this.#final = final;
this.#close = -1;
this.seek(0);
}
seek(from) {
this.at = this.#find(this.pair.start, from);
}
match(previousEnd) {
const {at: at} = this;
if (this.pair === _delimiters_js$3.nz) return this.#shellName(at);
if (this.#close < at + this.pair.start.length) this.#findClose();
if (at < this.#firstTried) {
this.seek(this.#firstTried);
return;
}
let found = this.#between(at, this.#close);
if (typeof found === "object") if (found.tag.notAfter !== void 0 && at > previousEnd && this.#text[at - 1] === found.tag.notAfter) found = void 0; else if (!found.tag.known) found = this.#unlessOverlapped(found);
if (found === void 0) this.seek(at + 1);
return found;
}
#shellName(at) {
SHELL_NAME.lastIndex = at + 1;
const inner = SHELL_NAME.exec(this.#text)?.[0] ?? "";
const end = at + 1 + inner.length;
if (!this.#final && end === this.#text.length) return UNDECIDED;
const tag = end - at > _values_limits_js$1.UL ? null : this.#tagOf(inner);
if (tag !== null) return {
start: at,
end: end,
tag: tag
};
this.seek(at + 1);
return;
}
#find(token, from) {
const found = this.#text.indexOf(token, from);
return found < 0 ? _values_span_js$2.tm : found;
}
#findClose() {
const {start: start, end: end} = this.pair;
const close = this.#close = this.#find(end, this.at + start.length);
const unclosed = this.#final ? this.#text.length : this.#text.length - end.length - REACH;
this.#firstTried = close === _values_span_js$2.tm ? unclosed : close - REACH;
const from = Math.max(this.at, this.#firstTried);
if (close === _values_span_js$2.tm || close - from <= MAX_STARTS * start.length) return;
const window = this.#text.slice(from, close);
let last = window.length;
for (let count = 0; count < MAX_STARTS && last > 0; count++) last = window.lastIndexOf(start, last - 1);
if (last > 0) this.#firstTried = from + last;
}
#between(at, firstClose) {
if (firstClose === _values_span_js$2.tm) return this.#final ? void 0 : UNDECIDED;
if (firstClose - at > REACH) return;
const text = this.#text;
const from = at + this.pair.start.length;
const close = this.#afterNested(from, firstClose) ?? this.#afterBraces(from, firstClose);
if (close === UNDECIDED) return close;
const end = close + this.pair.end.length;
if (!this.#final && end === text.length && this.pair.end.startsWith("}")) return UNDECIDED;
if (end - at > _values_limits_js$1.UL && _values_places_js$4.wZ(text.slice(at, end)) > _values_limits_js$1.UL) return;
const tag = this.#tagOf(text.slice(from, close));
return tag === null ? void 0 : {
start: at,
end: end,
tag: tag
};
}
#afterNested(from, firstClose) {
const {start: start, end: end} = this.pair;
if (start !== "${" || end !== "}" || !/^[^$:]*:[-=?+].*(?:\$\{|["'])/.test(this.#text.slice(from, firstClose))) return;
const rest = this.#text.slice(from, from + REACH);
let open = 1;
for (const {0: character, index: index} of rest.matchAll(BRACE_OR_QUOTED)) {
if (character.length > 1) continue;
if (character !== "{" && character !== "}") return;
open += character === "{" ? 1 : -1;
if (open === 0) return from + index;
}
return this.#final || rest.length === REACH ? void 0 : UNDECIDED;
}
#afterBraces(from, firstClose) {
const text = this.#text;
const {end: end} = this.pair;
if (text[firstClose] !== "}" || !text.startsWith(end, firstClose + 1) || text[from] === "{") return firstClose;
let open = 0;
for (let at = from; at < firstClose; at++) open += text[at] === "{" ? 1 : text[at] === "}" ? -1 : 0;
let close = firstClose;
for (;open > 0 && text.startsWith(end, close + 1); open--) close++;
return close;
}
#unlessOverlapped(found) {
const {start: start, end: end} = this.pair;
const text = this.#text;
if (!this.#final && found.end + start.length > text.length) return UNDECIDED;
for (let at = this.#find(start, found.start + 1); at < found.end; at = this.#find(start, at + 1)) {
const from = at + start.length;
const close = this.#find(end, from);
if (close === _values_span_js$2.tm && text.length - at > REACH + end.length) continue;
const rival = this.#between(at, close);
if (rival === UNDECIDED) return rival;
const padded = close > found.end && /^\s|\s$/.test(text.slice(from, Math.min(close, from + REACH)));
if (rival?.tag.known && rival.end >= found.end && !padded) return;
}
return found;
}
#tagOf(inner) {
let tag = this.#tags.get(inner);
if (tag === void 0) {
if (this.#tags.size >= MAX_REMEMBERED) this.#tags.clear();
const copy = _values_span_js$2.ht(inner);
tag = this.read(copy, this.pair) ?? null;
this.#tags.set(copy, tag);
}
return tag;
}
}
class Scanner {
#searches;
#longestStart;
constructor(pairs, read) {
const ordered = [ ...pairs ].sort((a, b) => b.start.length - a.start.length);
this.#searches = ordered.map(pair => new Search(pair, read));
this.#longestStart = ordered[0]?.start.length ?? 1;
}
scan(text, final = true) {
const placeholders = [];
let horizon = final ? text.length : text.length - this.#longestStart + 1;
let end = 0;
let hasStrays = false;
for (const search of this.#searches) search.begin(text, final);
for (;;) {
let first;
for (const search of this.#searches) {
if (search.at < end) search.seek(end);
if (search.at < (first?.at ?? horizon)) first = search;
}
if (first === void 0) break;
const found = first.match(end);
if (found === UNDECIDED) horizon = first.at; else if (found !== void 0) {
_values_heap_js$0.n_();
placeholders.push(found);
end = found.end;
} else hasStrays = true;
}
if (final) return {
placeholders: placeholders,
settled: text.length,
hasStrays: hasStrays
};
const back = (text.codePointAt(horizon - 2) ?? 0) > 65535 ? 2 : 1;
return {
placeholders: placeholders,
settled: Math.max(end, horizon - back),
hasStrays: hasStrays
};
}
}
$exports.L = Scanner;
}),
3430: (function (_module, $exports, $load) {
"use strict";
var _values_value_js$0 = $load(5507);
var _delimiters_js$1 = $load(9254);
var _filters_js$2 = $load(4537);
var _name_js$4 = $load(1019);
var _other_tools_js$3 = $load(7254);
const OPERATORS = {
"-": "default",
"=": "default",
"+": "alternative",
"?": "required"
};
const MAX_SECTIONS = 16;
function enclosesAnother(inner, pair, syntax) {
if (inner.includes(pair.start)) return true;
const isInside = ({start: start, end: end}) => end !== "" && inner.includes(start) && inner.includes(end);
return pair.start === "<<" && syntax.delimiters.some(isInside);
}
function findDefault(text, pair, {defaultSeparator: defaultSeparator}) {
if (defaultSeparator === void 0) return;
const own = defaultSeparator === pair.separator ? -1 : text.indexOf(defaultSeparator);
const shell = pair.start === "${" ? text.search(/:[-=?+]/) : -1;
if (shell >= 0 && (own < 0 || shell <= own)) return {
start: shell,
end: shell + 2,
operator: OPERATORS[text.charAt(shell + 1)]
};
return own < 0 ? void 0 : {
start: own,
end: own + defaultSeparator.length
};
}
function splitAtBars(text) {
const parts = [];
for (let start = 0; start <= text.length; ) {
const name = start === 0 ? void 0 : /^\s*(\w+)\s/.exec(text.slice(start))?.[1];
const rest = text.slice(start);
const searched = _filters_js$2.mC(name ?? "") ? rest.replace(_filters_js$2.EE, argument => "x".repeat(argument.length)) : rest;
const length = `${searched}|`.indexOf("|");
parts.push(rest.slice(0, length));
start += length + 1;
}
return parts;
}
function splitFilters(text, defaultAt) {
if (!text.includes("|")) return [ text, [] ];
const parts = splitAtBars(text);
const endsDefault = (part, index) => {
const filter = index === 0 ? void 0 : _filters_js$2.h9(part);
return filter !== void 0 && (_filters_js$2.mC(filter.name) === void 0 || /\s$/.test(parts[index - 1] ?? ""));
};
const first = text.indexOf("|") < defaultAt ? 1 : parts.findIndex(endsDefault);
if (first < 0) return [ text, [] ];
return [ parts.slice(0, first).join("|").trim(), parts.slice(first).map(part => part.trim()) ];
}
function sectionsLength(text, peek) {
const steps = text.split(":", MAX_SECTIONS);
const odd = steps.findIndex(step => !_name_js$4.F(step, "."));
const names = odd < 0 ? steps : steps.slice(0, odd);
for (let count = names.length; count >= 2; count--) {
const path = names.slice(0, count);
const isItem = /^\d+$/.test(path[1] ?? "") && _values_value_js$0.Lv(peek({
name: path[0] ?? "",
separator: "."
}));
const nested = isItem ? void 0 : peek({
name: path.join(":"),
separator: ":",
match: "exact"
});
const value = nested === void 0 ? peek({
name: path.join("__"),
separator: "."
}) : nested;
if (value !== void 0) return (_values_value_js$0.jh(value) ? names : path).join(":").length;
}
return 0;
}
function readSubject(text, pair, syntax, peek) {
const first = findDefault(text, pair, syntax);
const front = first === void 0 || syntax.defaultSeparator === ":" && !first.operator ? text : text.slice(0, first.start);
const sections = pair.separator === ":" || !front.includes(":") ? 0 : sectionsLength(front, peek);
const cut = sections === 0 ? first : findDefault(text.slice(sections), pair, syntax);
const name = (cut === void 0 ? text : text.slice(0, sections + cut.start)).trim();
const fallback = cut && text.slice(sections + cut.end).trim();
if (sections > 0 && name.length === sections) return {
name: name,
separator: ":",
match: "sections",
known: true,
fallback: fallback,
operator: cut?.operator
};
const {separator: separator} = pair;
return {
name: name,
separator: separator,
known: cut !== void 0 && peek({
name: name,
separator: separator
}) !== void 0,
fallback: fallback,
operator: cut?.operator
};
}
function doubtAbout({fallback: fallback, operator: operator}, text, pair) {
if (fallback === void 0 || operator === "required") return;
if (pair.start === "${" && /^[^:]*:(?:\d*:-?\d+| -\d+(?::-?\d+)?)$/.test(text)) return {
kind: "substring"
};
const filter = /(?:^|\s)\|\s*([A-Za-z_]\w*)(?:\(.*\))?$/.exec(fallback)?.[1];
return filter !== void 0 && /\s\|/.test(text) ? {
kind: "filter-in-default",
culprit: filter
} : void 0;
}
function tagOf(subject, chain, text, pair, syntax) {
const {name: name, separator: separator, match: match, known: known, fallback: fallback, operator: operator} = subject;
const ignored = syntax.ignores(name, text) || match === "sections" && syntax.ignores(name.slice(0, name.indexOf(":")), text);
return {
name: name,
separator: separator,
match: match,
fallback: fallback,
operator: operator,
ignored: ignored,
filters: chain.flatMap(filter => _filters_js$2.h9(filter) ?? []),
unknownFilter: chain.find(filter => _filters_js$2.h9(filter) === void 0),
doubt: doubtAbout(subject, text, pair),
known: known || ignored,
isShellName: pair === _delimiters_js$1.nz,
notAfter: pair.start === "{{" && _other_tools_js$3._r.test(text) ? "$" : void 0
};
}
function readShellName(inner, syntax, peek) {
const name = inner.replace(/^\{(.*)\}$/, "$1");
if (!/^[A-Za-z_]\w*$/.test(name)) return;
const wanted = {
name: name,
separator: _delimiters_js$1.nz.separator,
match: "exact"
};
const known = peek(wanted) !== void 0;
const isUpperCase = /[A-Z]/.test(name) && !/[a-z]/.test(name);
return known || isUpperCase ? tagOf({
...wanted,
known: known
}, [], name, _delimiters_js$1.nz, syntax) : void 0;
}
function readTag(inner, pair, syntax, peek) {
if (pair === _delimiters_js$1.nz) return readShellName(inner, syntax, peek);
const text = inner.trim();
if (text === "" || /[\r\n]/.test(inner)) return;
const {separator: separator} = pair;
const ifSet = name => peek({
name: name,
separator: separator
}) === void 0 ? void 0 : {
name: name,
separator: separator,
known: true
};
const whole = ifSet(text);
if (whole !== void 0) return tagOf(whole, [], text, pair, syntax);
const hasScalar = name => {
const value = peek({
name: name,
separator: separator
});
return value !== void 0 && !_values_value_js$0.y8(value);
};
if (_other_tools_js$3.h$({
inner: inner,
text: text,
pair: pair,
hasScalar: hasScalar
})) return;
const [front, chain] = splitFilters(text, findDefault(text, pair, syntax)?.start ?? 1 / 0);
const subject = (chain.length > 0 ? ifSet(front) : void 0) ?? readSubject(front, pair, syntax, peek);
if (!subject.known && !_name_js$4.F(subject.name, separator)) return;
const tag = tagOf(subject, chain, text, pair, syntax);
if (!subject.known && tag.unknownFilter !== void 0 && tag.fallback === void 0) return;
const mayEnclose = tag.operator !== void 0 && !tag.ignored && text.split(pair.start).length <= text.split(pair.end).length;
return !mayEnclose && enclosesAnother(inner, pair, syntax) ? void 0 : tag;
}
function tagFor({name: name, separator: separator, match: match}, ignored = false) {
return {
name: name,
separator: separator,
match: match,
known: true,
ignored: ignored,
filters: [],
unknownFilter: void 0,
doubt: void 0
};
}
$exports.g = tagFor;
$exports.z = readTag;
}),
9783: (function (_module, $exports, $load) {
"use strict";
const external_node_module_namespaceObject = require("node:module");
var heap = $load(2838);
var limits = $load(8940);
const SURELY_FITS = 128 * limits.D6;
const FULL = .8;
const COLLECT_AT = .88;
function builtIn(name) {
return external_node_module_namespaceObject.createRequire(process.execPath)(name);
}
function isHeapSizeSet() {
return /(?:space|heap)[-_]size/.test([ ...process.execArgv, process.env.NODE_OPTIONS ].join(" "));
}
function youngSpace() {
return (Number.parseInt(process.versions.node, 10) >= 23 ? 192 : 48) * limits.D6;
}
function hasRoom(bytes) {
if (!isHeapSizeSet() && process.memoryUsage().heapUsed + bytes < SURELY_FITS) return true;
const v8 = builtIn("node:v8");
const limit = v8.getHeapStatistics().heap_size_limit;
const size = Math.max(limit - youngSpace(), limit / 8);
const share = () => (v8.getHeapStatistics().used_heap_size + bytes) / size;
if (share() < COLLECT_AT) return true;
v8.setFlagsFromString("--expose-gc");
builtIn("node:vm").runInNewContext("gc")();
return share() < FULL;
}
function watchHeap() {
heap.qW(hasRoom);
}
$exports.E = watchHeap;
}),
2389: (function (_module, $exports, $load) {
"use strict";
function abortOnSignals() {
const controller = new AbortController;
for (const signal of [ "SIGINT", "SIGTERM" ]) process.on(signal, () => controller.abort());
return controller.signal;
}
$exports.P = abortOnSignals;
}),
652: (function (_module, $exports, $load) {
"use strict";
var _version_js$0 = $load(2702);
const FRAME = /^ {4}at (.+)$/;
function framesOf({stack: stack, message: message}) {
if (typeof stack !== "string" || typeof message !== "string") return [];
const start = stack.indexOf(`${message}\n    at `);
if (start < 0 || !/^[^:\n]*(?:: )?$/.test(stack.slice(0, start))) return [];
const lines = stack.slice(start + message.length).split("\n");
return lines.flatMap(line => FRAME.exec(line)?.[1] ?? []).map(frame => frame.replace(/[^(]*[\\/](?=dist[\\/])/, ""));
}
function describeBug(error) {
const thrown = error ?? {};
const kind = `${thrown.name ?? "Error"} ${thrown.code ?? ""}`.trim();
const frames = framesOf(thrown).map(frame => ` at ${frame}`);
return `infill has met a bug (${kind}). Please report it, with the inputs but not their values. ` + `Version ${_version_js$0.x} on Node ${process.versions.node}, ${process.platform}${frames.length > 0 ? ":" : "."}${frames.join(";")}`;
}
$exports.W = describeBug;
}),
6919: (function (_module, $exports, $load) {
"use strict";
var _wording_js$0 = $load(5594);
function diffText({diff: diff, failed: failed}, room = 1 / 0) {
if (diff === void 0 || failed) return {
lines: [],
note: []
};
const lines = [];
let left = room;
let shown = 0;
const fits = line => (left -= Buffer.byteLength(line) + 1) >= 0;
for (const {template: template, target: target, lines: changes} of diff.files) {
const heading = template === "" ? [] : [ `--- ${template}`, `+++ ${target}` ].map(line => (0, 
_wording_js$0.g$)(line));
if (heading.every(fits)) lines.push(...heading);
for (const {marker: marker, number: number, text: text} of changes) {
const line = _wording_js$0.g$(`${marker}${number}: ${text}`);
if (!fits(line)) break;
lines.push(line);
shown++;
}
}
return {
lines: lines,
note: shown < diff.total ? [ `The diff leaves out ${_wording_js$0.U9(diff.total - shown, "more line")}.` ] : []
};
}
$exports.N = diffText;
}),
5781: (function (_module, $exports, $load) {
"use strict";
var _edits_shared_record_js$0 = $load(1842);
var _values_messages_js$1 = $load(284);
const GENERAL_WORDING = {
verb: "set",
past: "Set",
noun: "value"
};
function resultOf({log: log, record: record, sources: sources = [], reporter: reporter, diff: diff, dryRun: dryRun, matched: matched, changed: changed}) {
const {failed: failed, messages: messages} = log;
return {
failed: failed,
dryRun: dryRun,
messages: messages,
unlisted: reporter?.unlisted ?? 0,
wording: (sources.length === 1 ? sources[0]?.wording : void 0) ?? GENERAL_WORDING,
matched: matched,
changed: failed ? [] : changed,
replacedCount: failed ? 0 : record.replaced,
unresolvedCount: record.counts.unresolved,
unresolved: reporter?.unresolved ?? [],
matches: record.matches,
origins: record.origins,
variables: reporter?.context.variables,
secretForms: record.secretForms,
diff: diff,
showName: reporter?.showName ?? (name => name)
};
}
function failedResult(message) {
const log = new _values_messages_js$1.s(false);
log.fail(message);
return resultOf({
log: log,
record: new _edits_shared_record_js$0.w,
dryRun: false,
matched: 0,
changed: []
});
}
function withWarnings(result, texts) {
const warnings = texts.map(text => ({
level: "warning",
text: text,
place: {},
subject: text
}));
return {
...result,
messages: [ ...result.messages, ...warnings ]
};
}
function outputsOf({changed: changed, replacedCount: replacedCount, unresolvedCount: unresolvedCount, unresolved: unresolved}) {
return {
changed: changed.length > 0,
"changed-files": changed.map(({file: file}) => file),
"replaced-count": replacedCount,
"unresolved-count": unresolvedCount,
unresolved: unresolved.map(({name: name, file: file, line: line, column: column}) => ({
name: name,
file: file,
line: line,
column: column
}))
};
}
$exports.Bg = resultOf;
$exports.Nq = failedResult;
$exports.Yz = outputsOf;
$exports.oV = withWarnings;
}),
7205: (function (_module, $exports, $load) {
"use strict";
var _values_places_js$0 = $load(9300);
const HIDDEN = "***";
function isWorthMasking(text) {
const trimmed = text.trim();
return _values_places_js$0.wZ(trimmed) >= 4 && !/^(?:true|false)$/i.test(trimmed);
}
const MIN_LENGTH = 4;
function secretNames(variables, delimiters) {
const answers = new Map;
let secrets;
const isPart = name => {
const all = secrets?.all ?? variables.secretTexts.join("\n");
secrets ??= {
all: all,
tight: all.replace(/[ \t]+/g, "")
};
const {tight: tight} = secrets;
return name.length >= MIN_LENGTH ? all.includes(name) : delimiters.some(({start: start}) => tight.includes(start + name));
};
return name => {
if (!answers.has(name)) answers.set(name, isPart(name));
return answers.get(name) === true;
};
}
$exports.RG = HIDDEN;
$exports.XG = secretNames;
$exports.p0 = isWorthMasking;
}),
6677: (function (_module, $exports, $load) {
"use strict";
var _variables_resolver_js$0 = $load(1315);
var _wording_js$1 = $load(5594);
function unusedRows({variables: variables, failed: failed, matched: matched, showName: showName}) {
if (variables === void 0 || failed || matched === 0) return [];
const inline = variables.inlineLayers;
return inline.flatMap(layer => variables.usage.unusedIn(layer).map(name => [ showName(name), layer.label ]));
}
const MAX_NAME_ROWS = 1e4;
function nameRows({origins: originsByName, showName: showName}) {
const names = [ ...originsByName.keys() ].sort().slice(0, MAX_NAME_ROWS);
return names.map(name => {
const origins = [ ...originsByName.get(name) ?? [] ];
return [ origins.includes(_variables_resolver_js$0.h) ? showName(name) : name, origins.join(", ") ];
});
}
function tablesOf(result) {
const {changed: changed, messages: messages, wording: wording, failed: failed} = result;
const counted = `${wording.noun.charAt(0).toUpperCase()}${wording.noun.slice(1)}s ${wording.past.toLowerCase()}`;
const table = (title, columns, rows, total = rows.length) => ({
title: title,
columns: columns,
rows: rows,
total: total,
isFolded: failed
});
const messageRows = wanted => messages.filter(({level: level, subject: subject}) => level === wanted && !subject.startsWith("unresolved ")).map(({place: place, text: text}) => [ (0, 
_wording_js$1.MT)(place).slice(0, -2) || "The step", text ]);
const errors = messageRows("error");
const unresolved = result.unresolved.filter(({isError: isError}) => !isError);
return [ {
...table("Errors", [ "Place", "Problem and remedy" ], errors, errors.length + (failed ? result.unlisted : 0)),
isFolded: false
}, table(result.dryRun ? "Files that would change" : "Changed files", [ "File", counted, "Format" ], changed.map(({file: file, replaced: replaced, format: format}) => [ file, String(replaced), format === "text" ? "plain text" : format ])), table("Matches", [ "Path or line", "Matched at" ], (0, 
_wording_js$1.Hi)(result)), {
...table("Names", [ "Name", "Supplied by" ], nameRows(result), result.origins.size),
isFolded: true
}, table("Unused names", [ "Name", "Given in" ], unusedRows(result)), table("Unresolved", [ "Name", "Place", "Reason" ], unresolved.map(({name: name, file: file, line: line, column: column, reason: reason}) => [ name, `${file}:${line}:${column}`, reason ]), unresolved.length === result.unresolved.length ? result.unresolvedCount : unresolved.length), table("Warnings", [ "Place", "Problem and remedy" ], messageRows("warning")) ].filter(({rows: rows}) => rows.length > 0);
}
$exports.t = tablesOf;
}),
2702: (function (_module, $exports, $load) {
"use strict";
const VERSION = "1.2.0";
$exports.x = VERSION;
}),
5594: (function (_module, $exports, $load) {
"use strict";
function prefixOf({file: file, line: line, column: column}) {
const known = [ file, line, column ].filter(part => part !== void 0 && part !== "");
return known.length === 0 ? "" : `${known.join(":")}: `;
}
function printable(text) {
return text.replace(/[\0-\x08\n-\x1F\x7F-\x9F\u2028\u2029]/g, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`).replaceAll("##[", "##\\[").replace(/^(\s*:):/, "$1\\:");
}
function count(number, noun) {
return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
function headline(result) {
const unresolved = result.unresolvedCount;
const rest = unresolved === 0 ? "" : ` ${count(unresolved, "placeholder")} unresolved.`;
if (result.failed) return `Failed. No file was changed.${rest}`;
const {verb: verb, past: past, noun: noun} = result.wording;
const [replaced, changed] = result.dryRun ? [ `Dry run: would ${verb}`, "change" ] : [ past, "changed" ];
const files = `${result.changed.length} of ${count(result.matched, "file")}`;
return `${replaced} ${count(result.replacedCount, noun)} and ${changed} ${files}.${rest}`;
}
const MAX_LINES_LISTED = 20;
function pathRows({matches: matches}) {
return [ ...matches ].flatMap(([path, files]) => files.map(({file: file, lines: lines}) => {
const more = lines.length > MAX_LINES_LISTED ? ` and ${lines.length - MAX_LINES_LISTED} more` : "";
return [ path, `${file}:${lines.slice(0, MAX_LINES_LISTED).join(", ")}${more}` ];
}));
}
function pathLines(result) {
return result.failed ? [] : pathRows(result).map(([path, place]) => `Matched ${path} at ${place}`);
}
function changedFileLines({changed: changed, dryRun: dryRun}) {
return changed.map(({file: file}) => `${dryRun ? "Would change" : "Changed"} ${file}`);
}
function unlistedNote({unlisted: unlisted}) {
return unlisted === 0 ? [] : [ `${unlisted} more are not listed.` ];
}
const MAX_PLAIN_LISTED = 20;
function plainTextNote({changed: changed}) {
const files = changed.filter(({format: format, replaced: replaced}) => format === "text" && replaced > 0).map(({file: file}) => file);
const more = files.length > MAX_PLAIN_LISTED ? ` and ${files.length - MAX_PLAIN_LISTED} more` : "";
return files.length === 0 ? [] : [ `As plain text, with no escaping: ${files.slice(0, MAX_PLAIN_LISTED).join(", ")}${more}` ];
}
$exports.Hi = pathRows;
$exports.Ki = changedFileLines;
$exports.MT = prefixOf;
$exports.Pl = headline;
$exports.TS = unlistedNote;
$exports.U9 = count;
$exports.VS = pathLines;
$exports.cZ = plainTextNote;
$exports.g$ = printable;
}),
3155: (function (_module, $exports, $load) {
"use strict";
function decodeBase64(text) {
const digits = text.replace(/\s+/g, "").replace(/={1,2}$/, "");
return /[^\w+/-]/.test(digits) || digits.length % 4 === 1 ? void 0 : Buffer.from(digits, "base64");
}
function utf8Text(bytes) {
const text = bytes.toString("utf8");
return !text.includes("\ufffd") || Buffer.from(text).equals(bytes) ? text : void 0;
}
function isPaddedBase64(text) {
const digits = text.replace(/[\r\n]/g, "");
return digits.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(digits.replace(/={1,2}$/, ""));
}
$exports.Hp = utf8Text;
$exports.e = isPaddedBase64;
$exports.y4 = decodeBase64;
}),
9931: (function (_module, $exports, $load) {
"use strict";
function distance(a, b, limit) {
if (Math.abs(a.length - b.length) > limit) return 1 / 0;
let same = 0;
while (same < a.length && a[same] === b[same]) same++;
const [x, y] = [ a.slice(same), b.slice(same) ];
if (x === "" || y === "") return x.length + y.length;
if (limit === 0) return 1 / 0;
const swapped = x[0] === y[1] && x[1] === y[0] ? distance(x.slice(2), y.slice(2), limit - 1) : 1 / 0;
const [restX, restY] = [ x.slice(1), y.slice(1) ];
return 1 + Math.min(swapped, distance(restX, restY, limit - 1), distance(restX, y, limit - 1), distance(x, restY, limit - 1));
}
function slipsIn({length: length}) {
return length < 3 ? 0 : length < 6 ? 1 : length < 12 ? 2 : 3;
}
function nearestOf(wanted, candidates, spelling = String, limit = slipsIn(wanted)) {
let best;
let most = limit;
for (const candidate of candidates) {
const edits = distance(wanted, spelling(candidate), most);
if (edits > most) continue;
best = candidate;
most = edits - 1;
}
return best;
}
$exports.q = nearestOf;
}),
3304: (function (_module, $exports, $load) {
"use strict";
class InfillError extends Error {
place;
name="InfillError";
constructor(message, place = {}) {
super(message);
this.place = place;
}
}
class OutOfMemory extends InfillError {}
function expected(error) {
if (error instanceof InfillError) return error;
throw error;
}
function recoverable(error) {
if (error instanceof OutOfMemory) throw error;
return expected(error);
}
function unlessFailing(work) {
try {
return work();
} catch (error) {
recoverable(error);
return;
}
}
function inFile(error, file) {
const {message: message, place: place} = expected(error);
return new InfillError(message, file === "" ? place : {
...place,
file: place.file ?? file
});
}
$exports.F7 = InfillError;
$exports.Ly = recoverable;
$exports.dC = unlessFailing;
$exports.hW = OutOfMemory;
$exports.p6 = expected;
$exports.s5 = inFile;
}),
2838: (function (_module, $exports, $load) {
"use strict";
var _error_js$0 = $load(3304);
const ITEMS_PER_LOOK = 8192;
let hasRoom;
let items = 0;
function setHeapGauge(gauge) {
hasRoom = gauge;
}
function needHeap(bytes) {
if (hasRoom === void 0 || hasRoom(bytes)) return;
throw new _error_js$0.hW("This needs more memory than Node's heap has. Split it, or set NODE_OPTIONS to --max-old-space-size=N, with N in MB.");
}
const BYTES_TO_GROW = 12;
function countItem(listLength = 0) {
if (++items < ITEMS_PER_LOOK) return;
items = 0;
needHeap(listLength * BYTES_TO_GROW);
}
$exports.VH = needHeap;
$exports.n_ = countItem;
$exports.qW = setHeapGauge;
}),
1848: (function (_module, $exports, $load) {
"use strict";
var _parse_json_js$0 = $load(1704);
function jsonOverLines(first, lines, index) {
let depth = 0;
for (let last = index; /^\s*[[{]/.test(first) && last < lines.length; last++) {
const characters = (last === index ? first : lines[last] ?? "").replace(/\\./g, "").replace(/"[^"]*"/g, "");
if (/[=#]|\w:/.test(characters)) return;
for (const character of characters) depth += "[{".includes(character) ? 1 : "]}".includes(character) ? -1 : 0;
if (depth > 0) continue;
const text = [ first, ...lines.slice(index + 1, last + 1) ].join("\n");
return _parse_json_js$0.M(text) === void 0 ? void 0 : {
text: text,
last: last
};
}
return;
}
$exports.S = jsonOverLines;
}),
8940: (function (_module, $exports, $load) {
"use strict";
var _error_js$0 = $load(3304);
const MIB = 1024 * 1024;
const MAX_STRUCTURED_BYTES = 256 * MIB;
const MAX_VALUE_SIZE = 64 * MIB;
const MAX_NESTING = 256;
const MAX_EXPANSION = 32;
const MAX_PLACEHOLDER_LENGTH = 1024;
function checkNesting(depth) {
if (depth <= MAX_NESTING) return;
throw new _error_js$0.F7(`The data exceeds the limit of ${MAX_NESTING} levels of nesting. Flatten it.`);
}
function checkValueSize(size) {
if (size <= MAX_VALUE_SIZE) return;
throw new _error_js$0.F7(`A value exceeds the limit of ${MAX_VALUE_SIZE / MIB} MiB when expanded. ` + "Look for aliases or placeholders that repeat one another.");
}
$exports.D6 = MIB;
$exports.M1 = MAX_NESTING;
$exports.Pf = MAX_STRUCTURED_BYTES;
$exports.UL = MAX_PLACEHOLDER_LENGTH;
$exports.bf = MAX_VALUE_SIZE;
$exports.f3 = checkValueSize;
$exports.fQ = MAX_EXPANSION;
$exports.n6 = checkNesting;
}),
284: (function (_module, $exports, $load) {
"use strict";
var _error_js$0 = $load(3304);
class MessageLog {
strict;
messages=[];
#failed=false;
constructor(strict) {
this.strict = strict;
}
get failed() {
return this.#failed;
}
warn(text, place = {}, subject = text) {
this.messages.push({
level: "warning",
text: text,
place: place,
subject: subject
});
}
doubt(text, place = {}, subject = text) {
if (this.strict) this.fail(text, place, subject); else this.warn(text, place, subject);
}
fail(text, place = {}, subject = text) {
this.messages.push({
level: "error",
text: text,
place: place,
subject: subject
});
this.#failed = true;
}
failWith(error) {
const {message: message, place: place} = _error_js$0.p6(error);
this.fail(message, place);
}
}
$exports.s = MessageLog;
}),
4786: (function (_module, $exports, $load) {
"use strict";
var _error_js$0 = $load(3304);
var _places_js$1 = $load(9300);
const AS_SYNTAX = /(?<=^[ \t]*(?:-|[\w."'-]+[ \t]*[:=]?)?)\u00A0/gm;
function noBreakSpaceNear(text, {line: line} = {}) {
if (!text.includes("\xa0")) return;
const places = _places_js$1.ek([ text ], [ ...text.matchAll(AS_SYNTAX) ].map(({index: index}) => index));
const place = places.find(each => line === void 0 || each.line === line || each.line === line - 1);
return place && new _error_js$0.F7("This is a no-break space, which does not count as a space here. Type a plain one.", place);
}
$exports.N = noBreakSpaceNear;
}),
1704: (function (_module, $exports, $load) {
"use strict";
var _error_js$0 = $load(3304);
var _heap_js$1 = $load(2838);
var _limits_js$2 = $load(8940);
var _places_js$4 = $load(9300);
var _value_js$3 = $load(5507);
const SPACE = /[ \t\r\n]*/y;
const LINE_COMMENT = /\/\/[^\r\n]*/y;
const WORD = new RegExp(`true|false|null|${_value_js$3.Yk}`, "y");
const SIMPLE_TEXT = /[^"\\\0-\x1F]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const STOP = new Error("not JSON");
class Parser {
text;
lenient;
at=0;
wanted="";
constructor(text, lenient) {
this.text = text;
this.lenient = lenient;
}
document() {
try {
const value = this.#peek() === void 0 && this.lenient ? null : this.#value(1);
return this.#peek() === void 0 ? value : this.#stop("the end");
} catch (error) {
if (error === STOP) return;
throw error;
}
}
#value(depth) {
const first = this.#peek();
if (first === '"') return this.#string();
if (first === "[") return this.#members(depth, "]", () => this.#value(depth + 1));
if (first === "{") return new Map(this.#members(depth, "}", () => this.#entry(depth + 1)));
const start = this.at;
if (!this.#skip(WORD)) this.#stop("a value");
if (first === "t" || first === "f") return first === "t";
return first === "n" ? null : new _value_js$3.Ww(this.text.slice(start, this.at));
}
#members(depth, close, read) {
_limits_js$2.n6(depth);
const members = [];
this.at++;
while (!((this.lenient || members.length === 0) && this.#take(close))) {
_heap_js$1.n_();
members.push(read());
if (this.#take(close)) break;
if (!this.#take(",")) this.#stop(`a comma or ${close}`);
}
return members;
}
#entry(depth) {
const key = this.#peek() === '"' ? this.#string() : this.#stop("a name in double quotes");
return this.#take(":") ? [ key, this.#value(depth) ] : this.#stop("a colon");
}
#string() {
const start = this.at++;
let isSimple = true;
while (this.#skip(SIMPLE_TEXT) && this.#skip(ESCAPE)) isSimple = false;
if (this.text[this.at] !== '"') this.#stop("a closing quote or a valid escape");
const source = this.text.slice(start, ++this.at);
return isSimple ? source.slice(1, -1) : JSON.parse(source);
}
#peek() {
for (;;) {
this.#skip(SPACE);
const next = this.text[this.at];
if (next !== "/" || !this.lenient) return next;
const close = this.text[this.at + 1] === "*" ? this.text.indexOf("*/", this.at + 2) : -1;
if (close >= 0) this.at = close + 2; else if (!this.#skip(LINE_COMMENT)) return next;
}
}
#take(character) {
const found = this.#peek() === character;
if (found) this.at++;
return found;
}
#skip(sticky) {
sticky.lastIndex = this.at;
const found = sticky.test(this.text);
if (found) this.at = sticky.lastIndex;
return found;
}
#stop(wanted) {
this.wanted = wanted;
throw STOP;
}
}
function parseJson(text) {
const parser = new Parser(text, true);
const value = parser.document();
if (value !== void 0) return value;
throw new _error_js$0.F7(`This is not valid JSON (expected ${parser.wanted}). Correct the syntax here.`, (0, 
_places_js$4.$t)(text, parser.at));
}
function tryJson(text) {
return new Parser(text, false).document();
}
$exports.M = tryJson;
$exports.q = parseJson;
}),
9300: (function (_module, $exports, $load) {
"use strict";
function countCharacters(text) {
if (!/[\uD800-\uDBFF]/.test(text)) return text.length;
let count = 0;
for (let at = 0; at < text.length; at += (text.codePointAt(at) ?? 0) > 65535 ? 2 : 1) count++;
return count;
}
class Cursor {
width;
#line=1;
#column=1;
#afterReturn=false;
constructor(width = countCharacters) {
this.width = width;
}
get place() {
return {
line: this.#line,
column: this.#column
};
}
pass(text) {
if (text === "") return;
const lineEnd = /\r\n?|\n/g;
let lineStart = this.#afterReturn && text.startsWith("\n") ? 1 : 0;
for (lineEnd.lastIndex = lineStart; lineEnd.test(text); lineStart = lineEnd.lastIndex) {
this.#line++;
this.#column = 1;
}
this.#column += this.width(text.slice(lineStart));
this.#afterReturn = text.endsWith("\r");
}
}
function placesOf(pieces, offsets) {
const places = [];
const cursor = new Cursor;
let base = 0;
for (const piece of pieces) {
let passed = 0;
for (let next; (next = (offsets[places.length] ?? 1 / 0) - base) <= piece.length; passed = next) {
cursor.pass(piece.slice(passed, next));
places.push(cursor.place);
}
if (places.length === offsets.length) break;
cursor.pass(piece.slice(passed));
base += piece.length;
}
return places;
}
function placeOf(text, offset) {
return placesOf([ text ], [ offset ])[0];
}
$exports.$t = placeOf;
$exports.bs = Cursor;
$exports.ek = placesOf;
$exports.wZ = countCharacters;
}),
4600: (function (_module, $exports, $load) {
"use strict";
var _value_js$0 = $load(5507);
const COMPACT_JSON = {
string: text => JSON.stringify(text)
};
function serialize(value, notation = COMPACT_JSON) {
if (typeof value === "string") return notation.string(value);
if (value instanceof _value_js$0.Ww) return notation.number?.(value.spelling) ?? value.spelling;
if (value === null) return notation.null?.() ?? "null";
const {key: key = notation.string, colon: colon = ":", comma: comma = ","} = notation;
if (_value_js$0.Lv(value)) return `[${value.map(item => serialize(item, notation)).join(comma)}]`;
if (!_value_js$0.jh(value)) return String(value);
return `{${[ ...value ].map(([name, item]) => key(name) + colon + serialize(item, notation)).join(comma)}}`;
}
function textOf(value) {
return typeof value === "string" ? value : serialize(value);
}
function leafTexts(value) {
const texts = [];
_value_js$0.Lh(value, leaf => {
texts.push(textOf(leaf));
return leaf;
});
return texts;
}
$exports.Vj = leafTexts;
$exports.b6 = textOf;
$exports.lK = serialize;
}),
3016: (function (_module, $exports, $load) {
"use strict";
var _heap_js$0 = $load(2838);
const NEVER = 2 ** 30 - 1;
const BATCH = 8192;
function replaceSpans(text, spans, contentOf) {
const batches = [];
const pieces = [];
let copied = 0;
for (const span of spans) {
pieces.push(text.slice(copied, span.start), contentOf(span));
copied = span.end;
if (pieces.length < BATCH) continue;
if (batches.length === 0) _heap_js$0.VH(2 * text.length);
batches.push(pieces.splice(0).join(""));
}
return batches.concat(pieces, text.slice(copied)).join("");
}
function applyEdits(text, edits) {
return replaceSpans(text, edits, ({content: content}) => content);
}
function* matchesIn(text, pattern) {
for (const {0: content, index: start} of text.matchAll(pattern)) yield {
start: start,
end: start + content.length,
content: content
};
}
function replaceMatches(text, pattern, contentOf) {
if (text.length <= BATCH) return text.replace(pattern, contentOf);
return replaceSpans(text, matchesIn(text, pattern), ({content: content, start: start}) => contentOf(content, start));
}
function occurrences(text, mark) {
return text.split(mark).length - 1;
}
function lineBefore(text, offset, reach) {
return text.slice(Math.max(offset - reach, 0), offset).split(/[\r\n]/).at(-1) ?? "";
}
function lineAfter(text, offset, reach) {
return text.slice(offset, offset + reach).split(/[\r\n]/, 1)[0] ?? "";
}
function detached(slice) {
return ` ${slice}`.slice(1);
}
class SpanCursor {
spans;
#index=0;
constructor(spans) {
this.spans = spans;
}
indexFrom(offset) {
const {spans: spans} = this;
while (this.#index > 0 && spans[this.#index - 1].start >= offset) this.#index--;
while (this.#index < spans.length && spans[this.#index].start < offset) this.#index++;
return this.#index;
}
nextStart(offset) {
const index = this.indexFrom(offset);
return index < this.spans.length ? this.spans[index].start : NEVER;
}
within({start: start, end: end}) {
return this.spans.slice(this.indexFrom(start), this.indexFrom(end));
}
}
$exports.GO = lineBefore;
$exports.Gg = replaceSpans;
$exports.Hq = SpanCursor;
$exports.QX = replaceMatches;
$exports.T5 = occurrences;
$exports.ct = applyEdits;
$exports.ht = detached;
$exports.pD = lineAfter;
$exports.tm = NEVER;
}),
5507: (function (_module, $exports, $load) {
"use strict";
var _heap_js$0 = $load(2838);
var _limits_js$1 = $load(8940);
class Decimal {
spelling;
constructor(spelling) {
this.spelling = spelling;
}
}
const NUMBER_SYNTAX = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/.source;
const JSON_NUMBER = new RegExp(`^${NUMBER_SYNTAX}$`);
const PLAIN_DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
function isMap(value) {
return value instanceof Map;
}
function isMapOrList(value) {
return isMap(value) || isList(value);
}
function isList(value) {
return Array.isArray(value);
}
function childOf(value, key) {
if (isMap(value)) return value.get(key);
return isList(value) && /^(?:0|[1-9]\d*)$/.test(key) ? value[Number(key)] : void 0;
}
function retype(text) {
if (text === "true" || text === "false") return text === "true";
if (!PLAIN_DECIMAL.test(text)) return text;
const number = Number(text);
return String(number) === text && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? new Decimal(text) : text;
}
function mapLeaves(value, change) {
_heap_js$0.n_();
if (isList(value)) return value.map(item => mapLeaves(item, change));
if (isMap(value)) return new Map([ ...value ].map(([key, item]) => [ key, mapLeaves(item, change) ]));
return change(value);
}
const extents = new WeakMap;
const WORTH_REMEMBERING = 256;
function extentOf(value) {
if (!isMapOrList(value)) {
const text = value instanceof Decimal ? value.spelling : String(value);
return {
size: text.length,
depth: 0
};
}
let extent = extents.get(value);
if (extent === void 0) {
let size = 2;
let depth = 0;
for (const [key, item] of value.entries()) {
const inner = extentOf(item);
size += inner.size + 3 + (typeof key === "string" ? key.length : 0);
depth = Math.max(depth, inner.depth);
}
extent = {
size: size,
depth: depth + 1
};
if (size >= WORTH_REMEMBERING) extents.set(value, extent);
}
return extent;
}
function checkExtent(value) {
const {size: size, depth: depth} = extentOf(value);
_limits_js$1.f3(size);
_limits_js$1.n6(depth);
}
function leafPaths(name, value) {
return isMap(value) ? [ ...value ].flatMap(([key, inner]) => leafPaths(`${name}.${key}`, inner)) : [ name ];
}
$exports.$0 = leafPaths;
$exports.$G = checkExtent;
$exports.GG = childOf;
$exports.Lh = mapLeaves;
$exports.Lv = isList;
$exports.Qf = retype;
$exports.Ww = Decimal;
$exports.Yk = NUMBER_SYNTAX;
$exports.dV = PLAIN_DECIMAL;
$exports.jh = isMap;
$exports.l2 = JSON_NUMBER;
$exports.y8 = isMapOrList;
}),
6230: (function (_module, $exports, $load) {
"use strict";
function matches(parts, name) {
const [first = "", ...middle] = parts;
const last = middle.pop();
if (last === void 0) return name === first;
if (!name.startsWith(first)) return false;
let at = first.length;
for (const part of middle) {
const found = name.indexOf(part, at);
if (found < 0) return false;
at = found + part.length;
}
return name.length - last.length >= at && name.endsWith(last);
}
function wildcards(patterns) {
const split = patterns.map(pattern => pattern.split("*"));
return name => split.some(parts => matches(parts, name));
}
$exports.S = wildcards;
}),
920: (function (_module, $exports, $load) {
"use strict";
var _values_error_js$0 = $load(3304);
var _values_wildcard_js$1 = $load(6230);
function isRunnersOwn(name) {
return /^(?:INPUT|ACTIONS)_/i.test(name);
}
const ENVIRONMENT = "env-variables";
function comparableName(name) {
return process.platform === "win32" ? name.toUpperCase() : name;
}
function selectEnvironment(environment, patterns) {
const isSelected = _values_wildcard_js$1.S(patterns.map(comparableName));
const selected = new Map;
for (const [name, value] of patterns.length === 0 ? [] : Object.entries(environment)) {
const compared = comparableName(name);
if (value === void 0 || !isSelected(compared) || isRunnersOwn(name)) continue;
const asListed = patterns.filter(pattern => comparableName(pattern) === compared);
for (const spelling of [ name, compared, ...asListed ]) selected.set(spelling, value);
}
return selected;
}
function isGitHubToken(name) {
return name.toLowerCase() === "github_token";
}
function refuseWholeEnvironment({envVariables: envVariables}, feature) {
if (!envVariables.some(pattern => /^\*+$/.test(pattern))) return;
throw new _values_error_js$0.F7(`With ${feature}, env-variables cannot be *, which would take in PATH, HOME and all the rest. List the names, or a pattern such as APP_*.`);
}
$exports.FG = refuseWholeEnvironment;
$exports.JJ = isGitHubToken;
$exports.M0 = ENVIRONMENT;
$exports._t = comparableName;
$exports.aP = selectEnvironment;
$exports.mQ = isRunnersOwn;
}),
4154: (function (_module, $exports, $load) {
"use strict";
var parse_json = $load(1704);
var placeholders_name = $load(1019);
var values_value = $load(5507);
const spellingsByMap = new WeakMap;
function keysLike(key, container) {
if (!values_value.jh(container)) return [ key ];
let spellings = spellingsByMap.get(container);
if (spellings === void 0) {
spellingsByMap.set(container, spellings = new Map);
for (const own of container.keys()) {
const same = spellings.get(own.toUpperCase());
if (same === void 0) spellings.set(own.toUpperCase(), [ own ]); else same.push(own);
}
}
return spellings.get(key.toUpperCase()) ?? [];
}
var walk = $load(9064);
const MAX_ENVIRONMENT_CUTS = 4;
function environmentNames(name, separator) {
const steps = name.replace(/\[(\d+)\]/g, (_, index) => separator + index).split(separator).map(step => step.toUpperCase().replace(/[-./~@[\]]/g, "_"));
return steps.length === 1 ? steps : [ steps.join("_"), steps.join("__") ];
}
function environmentHits(top, {name: name, separator: separator}, child) {
const hits = [];
for (const cut of [ name.length, ...(0, walk.bl)(name, separator, MAX_ENVIRONMENT_CUTS).reverse() ]) {
const start = name.slice(0, cut);
for (const key of environmentNames(start, separator)) {
const hit = key === start ? void 0 : walk.D1(child(top, key), name.slice(cut), separator, child);
if (hit !== void 0) hits.push(hit);
}
}
return hits;
}
class Layer {
label;
values;
secret;
isInline;
#parsedTexts=new Map;
constructor(label, values, secret, isInline = false) {
this.label = label;
this.values = values;
this.secret = secret;
this.isInline = isInline;
}
withholds({value: value, inText: inText}) {
return this.secret && !inText && (value === "" || value === null);
}
probe(wanted, matching) {
const {name: name, separator: separator, match: match} = wanted;
const probe = {
hits: [],
inList: false,
withheld: void 0,
ties: []
};
const child = (parent, key) => {
if (this.withholds(parent)) probe.withheld = parent.root;
const isText = typeof parent.value === "string";
const container = isText ? this.#parse(parent.value) : parent.value;
probe.inList ||= values_value.Lv(container);
const value = values_value.GG(container, key);
return value === void 0 ? void 0 : {
value: value,
root: parent.root ?? key,
inText: parent.inText || isText
};
};
const top = {
value: this.values
};
const nested = walk.GG(top, name, separator, child);
if (nested !== void 0) probe.hits.push(nested);
const asSpelt = match === "sections" ? child(top, name.replaceAll(separator, "__")) : void 0;
if (asSpelt !== void 0) probe.hits.push(asSpelt);
if (match === "exact" || matching === "exact") return probe;
if (placeholders_name.F(name, separator)) probe.hits.push(...environmentHits(top, wanted, child));
if (matching === "auto" || probe.hits.length > 0) return probe;
const inAnyCase = this.#inAnyCase(wanted, child);
probe.hits = inAnyCase.slice(0, 1);
if (inAnyCase.length > 1) probe.ties = inAnyCase.map(({keys: keys}) => keys.join(separator));
return probe;
}
#inAnyCase({name: name, separator: separator, match: match}, child) {
const childrenOf = (parent, key) => keysLike(key, typeof parent.value === "string" ? this.#parse(parent.value) : parent.value).flatMap(spelt => {
const hit = child(parent, spelt);
return hit === void 0 ? [] : {
...hit,
keys: [ ...parent.keys, hit.inText ? key : spelt ]
};
});
const step = (parents, key) => {
const children = parents.flatMap(parent => childrenOf(parent, key));
return children.length === 0 ? void 0 : children;
};
const top = [ {
value: this.values,
keys: []
} ];
const nested = walk.GG(top, name, separator, step);
return nested ?? (match === "sections" ? step(top, name.replaceAll(separator, "__")) : void 0) ?? [];
}
#parse(text) {
if (!/^\s*[[{]/.test(text)) return;
if (!this.#parsedTexts.has(text)) this.#parsedTexts.set(text, parse_json.M(text));
return this.#parsedTexts.get(text);
}
}
$exports.W = Layer;
$exports.i = environmentNames;
}),
2751: (function (_module, $exports, $load) {
"use strict";
function isMiss(answer) {
return "cause" in answer;
}
$exports.J = isMiss;
}),
3995: (function (_module, $exports, $load) {
"use strict";
var _values_distance_js$1 = $load(9931);
var _values_value_js$0 = $load(5507);
const MAX_CANDIDATES = 2e4;
const BUDGET = 1e6;
function simplify(name) {
return name.toLowerCase().replace(/[^a-z\d\u00AA-\uFFFF]+/g, ".").replace(/\.$/, "");
}
function candidatesOf(layers) {
const candidates = [];
const queue = layers.toReversed().map(layer => [ [], layer.values ]);
for (const [parents, map] of queue) for (const [key, value] of map) {
if (candidates.length === MAX_CANDIDATES) return candidates;
const keys = [ ...parents, key ];
candidates.push({
keys: keys,
simple: simplify(keys.join("."))
});
if (_values_value_js$0.jh(value)) queue.push([ keys, value ]);
}
return candidates;
}
class Suggester {
layers;
#candidates;
#budget=BUDGET;
constructor(layers) {
this.layers = layers;
}
nearest({name: name, separator: separator}) {
const simple = simplify(name);
const candidates = this.#candidatesFor(name);
const best = _values_distance_js$1.q(simple, candidates, candidate => candidate.simple) ?? candidates.find(candidate => candidate.simple.endsWith(`.${simple}`));
return best?.keys.join(separator);
}
slipOf({name: name, separator: separator}) {
if (name.length < 4 || this.layers.length === 0) return;
const simple = simplify(name);
const best = _values_distance_js$1.q(simple, this.#candidatesFor(name), candidate => candidate.simple, 1);
const isNumbered = best !== void 0 && best.simple !== simple && best.simple.replace(/\d/g, "") === simple.replace(/\d/g, "");
return isNumbered ? void 0 : best?.keys.join(separator);
}
#candidatesFor(name) {
if (this.#budget <= 0) return [];
this.#candidates ??= candidatesOf(this.layers);
this.#budget -= this.#candidates.length * Math.ceil(name.length / 8);
return this.#candidates;
}
}
function nearName(wanted, names) {
const simple = simplify(wanted);
const withoutDigits = name => name.replace(/\d/g, "");
const candidates = names.map(name => ({
name: name,
simple: simplify(name)
})).filter(each => each.simple === simple || withoutDigits(each.simple) !== withoutDigits(simple));
const best = _values_distance_js$1.q(simple, candidates, each => each.simple) ?? candidates.find(each => each.simple.endsWith(`.${simple}`));
return best?.name;
}
$exports.CR = simplify;
$exports.cR = nearName;
$exports.ip = Suggester;
}),
5262: (function (_module, $exports, $load) {
"use strict";
var _values_error_js$0 = $load(3304);
var _values_value_js$1 = $load(5507);
function asMap(value, place) {
if (value === null) return new Map;
if (_values_value_js$1.jh(value)) return value;
throw new _values_error_js$0.F7('This holds a list or a single value, not a map. Give each value a name, as in {"name": "value"} or name: value.', place);
}
$exports.$ = asMap;
}),
3886: (function (_module, $exports, $load) {
"use strict";
function endsWrappedBase64(line, previous) {
const isBase64 = /^[A-Za-z\d+/]+==?$/.test(line) && /^[A-Za-z\d+/]{8,}$/.test(previous);
return isBase64 && line.length <= previous.length && (previous.length + line.length) % 4 === 0 && !/^[A-Z][A-Z\d]*=$/.test(line);
}
$exports.H = endsWrappedBase64;
}),
1315: (function (_module, $exports, $load) {
"use strict";
var _placeholders_filters_js$0 = $load(4537);
var _placeholders_scanner_js$1 = $load(2352);
var _placeholders_tag_js$2 = $load(3430);
var _values_error_js$3 = $load(3304);
var _values_limits_js$4 = $load(8940);
var _values_serialize_js$5 = $load(4600);
var _values_value_js$6 = $load(5507);
var _lookup_js$7 = $load(2751);
const DEFAULT_ORIGIN = "its default";
class Expansion {
parts=new Set;
misses=new Map;
doubts=[];
around(found) {
const parts = [ ...this.parts ];
const levels = parts.reduce((most, part) => Math.max(most, part.levels + 1), 0);
checkLevels(levels);
for (const miss of parts.flatMap(part => part.misses)) this.misses.set(miss.name, miss);
const all = list => [ ...new Set([ found, ...parts ].flatMap(list)) ];
const doubts = new Map([ ...this.doubts, ...parts.flatMap(part => part.doubts) ].map(doubt => [ doubt.kind + doubt.culprit, doubt ]));
const [origins, secrets] = [ all(part => part.origins), all(part => part.secrets) ];
return {
value: found.value,
origins: origins,
secrets: secrets,
misses: [ ...this.misses.values() ],
doubts: [ ...doubts.values() ],
levels: levels
};
}
}
class Resolver {
rules;
lookup;
scanner;
#found=new Map;
#expanding=[];
constructor(rules, lookup) {
this.rules = rules;
this.lookup = lookup;
this.scanner = new _placeholders_scanner_js$1.L(rules.delimiters, (inner, pair) => (0, 
_placeholders_tag_js$2.z)(inner, pair, rules, lookup.peek));
}
resolve(tag, unescape = String) {
const {name: name, separator: separator, fallback: fallback, operator: operator, unknownFilter: unknownFilter} = tag;
if (unknownFilter !== void 0) return {
name: name,
separator: separator,
cause: "filter",
culprit: unknownFilter
};
const found = this.find(tag);
const isEmpty = !_lookup_js$7.J(found) && operator !== void 0 && (found.value === "" || found.value === null);
const answer = isEmpty ? {
name: name,
separator: separator,
cause: "empty"
} : found;
if (operator === "alternative") return this.#fallBack(tag, _lookup_js$7.J(answer) ? "" : fallback ?? "", [], unescape);
if (!_lookup_js$7.J(answer)) return filtered(answer, tag);
if (operator === "required") return {
...answer,
isRequired: true
};
return fallback === void 0 ? answer : this.#fallBack(tag, fallback, this.#hiddenBy(fallback, answer), unescape);
}
find(name) {
const key = `${name.separator} ${name.match} ${name.name}`;
const known = this.#found.get(key);
if (known !== void 0) return known;
const found = this.rules.expandVariables ? this.#findExpanded(name) : this.lookup.find(name);
if (_lookup_js$7.J(found)) return found;
const expanded = {
misses: [],
doubts: [],
levels: 0,
...found
};
this.#found.set(key, expanded);
return expanded;
}
#hiddenBy(fallback, miss) {
const {cause: cause, culprit: culprit} = miss;
if (cause === "empty-secret" || cause === "inexact-secret") return fallback === "" ? [] : [ {
kind: cause,
culprit: culprit
} ];
const meant = cause === "unset" ? this.lookup.slipOf(miss) : void 0;
return meant === void 0 ? [] : [ {
kind: "near-name",
culprit: meant
} ];
}
#fallBack(tag, fallback, doubts, unescape) {
const own = {
value: fallback,
origins: [ DEFAULT_ORIGIN ],
secrets: [],
misses: [],
doubts: doubts,
levels: 0
};
if (tag.operator === void 0 || this.scanner.scan(fallback).placeholders.length === 0) return tag.filters.every(filter => (0, 
_placeholders_filters_js$0.jp)(filter, "isVerbatim")) ? {
...own,
isCast: false,
asTyped: true
} : filtered({
...own,
value: unescape(fallback)
}, tag);
const expansion = new Expansion;
expansion.doubts.push(...doubts);
const value = this.#expand(unescape(fallback), void 0, expansion);
const [miss] = expansion.misses.values();
return miss !== void 0 && !this.rules.emptyUnresolved ? miss : filtered(expansion.around({
...own,
value: value
}), tag);
}
#findExpanded(wanted) {
const {name: name} = wanted;
const chain = this.#expanding;
if (chain.includes(name)) {
const cycle = [ ...chain.slice(chain.indexOf(name)), name ].join(" -> ");
throw new _values_error_js$3.F7(`Variables refer to each other in a cycle: ${cycle}. Remove one of the references.`);
}
checkLevels(chain.length);
const expansion = new Expansion;
chain.push(name);
try {
const found = this.lookup.find(wanted, text => this.#expand(text, name, expansion));
if (_lookup_js$7.J(found)) return found;
_values_value_js$6.$G(found.value);
if (found.secrets.some(secret => this.#holdsPlaceholder(secret))) expansion.doubts.push({
kind: "placeholder-in-secret"
});
return expansion.around(found);
} finally {
chain.pop();
}
}
#holdsPlaceholder(secret) {
return this.scanner.scan(secret).placeholders.some(({start: start, end: end, tag: tag}) => {
const isInsideWord = /^[A-Za-z\d]{2}$/.test(secret.charAt(start - 1) + secret.charAt(end));
return !tag.ignored && (this.rules.strict || !isInsideWord);
});
}
#expand(text, within, {parts: parts, misses: misses, doubts: doubts}) {
let result = "";
let copied = 0;
for (const {start: start, end: end, tag: tag} of this.scanner.scan(text).placeholders) {
if (tag.ignored) continue;
const resolved = this.resolve(tag);
if (tag.doubt !== void 0) doubts.push(tag.doubt);
if (_lookup_js$7.J(resolved)) {
misses.set(tag.name, {
...resolved,
within: within
});
if (!this.rules.emptyUnresolved) continue;
} else {
parts.add(resolved);
if (end - start === text.length) return resolved.value;
if (resolved.value === null) doubts.push({
kind: "null-in-text"
});
}
result += text.slice(copied, start) + (_lookup_js$7.J(resolved) ? "" : (0, 
_values_serialize_js$5.b6)(resolved.value));
_values_limits_js$4.f3(result.length);
copied = end;
}
return result + text.slice(copied);
}
}
function filtered(found, {filters: filters}) {
const {value: value, isCast: isCast, unquoted: unquoted} = _placeholders_filters_js$0.W5(found.value, filters);
const isSplit = found.secrets.length > 0 && typeof found.value === "string" && (0, 
_placeholders_filters_js$0.B4)(filters, "parses");
const secrets = isSplit ? [ ...found.secrets, ...(0, _values_serialize_js$5.Vj)(value) ] : found.secrets;
const {origins: origins, misses: misses, doubts: doubts, levels: levels} = found;
const unfiltered = filters.length > 0 ? found.value : void 0;
return {
value: value,
isCast: isCast,
unquoted: unquoted,
unfiltered: unfiltered,
asTyped: false,
origins: origins,
secrets: secrets,
misses: misses,
doubts: doubts,
levels: levels
};
}
function checkLevels(levels) {
if (levels <= _values_limits_js$4.fQ) return;
throw new _values_error_js$3.F7(`Variables exceed the limit of ${_values_limits_js$4.fQ} levels of expansion. Shorten the chain.`);
}
$exports.h = DEFAULT_ORIGIN;
$exports.x = Resolver;
}),
2334: (function (_module, $exports, $load) {
"use strict";
var _values_value_js$0 = $load(5507);
var _nearest_js$1 = $load(3995);
function frontsOf(simple) {
return simple.split(".").map((_, index, steps) => steps.slice(0, index + 1).join("."));
}
function mayBePartOfValue(key, value) {
const isPadded = (value === "" || value === "=") && (key.length + 1 + value.length) % 4 === 0;
return isPadded && /^[A-Za-z\d+/]+$/.test(key) && /[a-z]/.test(key);
}
class Usage {
#pending=[];
#whole=new Set;
#fronts=new Set;
add(name) {
this.#pending.push(name);
}
covers(variable) {
for (const simple of this.#pending.splice(0).map(_nearest_js$1.CR)) {
this.#whole.add(simple);
for (const front of frontsOf(simple)) this.#fronts.add(front);
}
const simple = _nearest_js$1.CR(variable);
return this.#fronts.has(simple) || frontsOf(simple).some(front => this.#whole.has(front));
}
unusedIn({values: values, secret: secret}) {
const unused = (map, front) => [ ...map ].flatMap(([key, value]) => {
const name = front + key;
if (!this.covers(name)) return secret && mayBePartOfValue(key, value) ? [] : name;
return _values_value_js$0.jh(value) && !this.#whole.has((0, 
_nearest_js$1.CR)(name)) ? unused(value, `${name}.`) : [];
});
return unused(values, "");
}
}
$exports._ = Usage;
$exports.s = mayBePartOfValue;
}),
9064: (function (_module, $exports, $load) {
"use strict";
const MAX_CUTS = 32;
function cutsOf(path, separator, limit = MAX_CUTS) {
const cuts = [];
for (let at = 1; at < path.length && cuts.length < limit; at++) if (path[at] === "[" || path.startsWith(separator, at)) cuts.push(at);
return cuts;
}
function walkOn(node, rest, separator, child) {
if (node === void 0 || rest === "") return node;
if (rest.startsWith(separator)) return walk(node, rest.slice(separator.length), separator, child);
const [step, index] = /^\[(\d+)\]/.exec(rest) ?? [];
if (step === void 0 || index === void 0) return;
return walkOn(child(node, index), rest.slice(step.length), separator, child);
}
function walk(node, path, separator, child) {
const whole = child(node, path);
if (whole !== void 0) return whole;
for (const cut of cutsOf(path, separator)) {
const found = walkOn(child(node, path.slice(0, cut)), path.slice(cut), separator, child);
if (found !== void 0) return found;
}
return;
}
$exports.D1 = walkOn;
$exports.GG = walk;
$exports.bl = cutsOf;
}),
5867: (function (_module, $exports, $load) {
"use strict";
var node_fs$0 = $load(3024);
var _values_error_js$1 = $load(3304);
var _values_limits_js$2 = $load(8940);
var _faults_js$3 = $load(1024);
const CHUNK = 60 * 1024;
const STANDARD_INPUT = 0;
class ByteReader {
shown;
head;
#descriptor;
#piped;
#stats;
constructor(file, shown, buffer = Buffer.allocUnsafeSlow(CHUNK)) {
this.shown = shown;
this.#piped = typeof file === "string" ? void 0 : file;
this.#descriptor = typeof file === "string" ? _faults_js$3.CD("read", shown, () => (0, 
node_fs$0.openSync)(file, "r")) : STANDARD_INPUT;
try {
this.head = this.read(0, buffer);
} catch (error) {
this.close();
throw error;
}
}
get stats() {
return this.#stats ??= node_fs$0.fstatSync(this.#descriptor);
}
get isSmall() {
return this.head.length < CHUNK;
}
get size() {
return this.isSmall ? this.head.length : this.#piped?.length ?? this.stats.size;
}
read(position, into) {
if (this.#piped !== void 0) return into.subarray(0, this.#piped.subarray(position).copy(into));
let filled = 0;
while (filled < into.length) {
const count = _faults_js$3.CD("read", this.shown, () => (0, 
node_fs$0.readSync)(this.#descriptor, into, filled, into.length - filled, position + filled));
if (count === 0) break;
filled += count;
}
return into.subarray(0, filled);
}
* chunks() {
yield this.head;
const buffer = this.isSmall ? void 0 : Buffer.allocUnsafeSlow(CHUNK);
for (let position = CHUNK; buffer !== void 0 && position < this.size; position += CHUNK) yield this.read(position, buffer);
}
includesAny(needles) {
const isIn = bytes => needles.some(needle => bytes.includes(needle));
if (isIn(this.head)) return true;
if (this.isSmall) return false;
const overlap = Math.min(Math.max(...needles.map(({length: length}) => length)), CHUNK / 2);
const buffer = Buffer.allocUnsafeSlow(CHUNK);
for (let position = CHUNK - overlap; position < this.size; position += CHUNK - overlap) if (isIn(this.read(position, buffer))) return true;
return false;
}
includesText(text) {
const wide = Buffer.from(text, "utf16le");
return this.includesAny([ Buffer.from(text), wide, Buffer.from(wide).swap16() ]);
}
close() {
if (this.#piped === void 0) node_fs$0.closeSync(this.#descriptor);
}
}
function tooLarge(limit, what, remedy) {
return new _values_error_js$1.F7(`This exceeds the limit of ${limit / _values_limits_js$2.D6} MiB for ${what}. ${remedy}.`);
}
$exports.g$ = tooLarge;
$exports.kP = ByteReader;
$exports.m$ = CHUNK;
}),
4959: (function (_module, $exports, $load) {
"use strict";
var _values_error_js$0 = $load(3304);
const isAsciiText = text => !/[^\0-\x7F]/.test(text);
const isWellFormed = text => text.isWellFormed();
const UTF8 = {
decode: bytes => bytes.toString("utf8"),
encode: text => Buffer.from(text, "utf8"),
byteLength: text => Buffer.byteLength(text, "utf8"),
canEncode: isWellFormed
};
const UTF16LE = {
decode: bytes => bytes.toString("utf16le"),
encode: text => Buffer.from(text, "utf16le"),
byteLength: text => 2 * text.length,
canEncode: isWellFormed,
wide: true
};
const UTF16BE = {
...UTF16LE,
decode: bytes => UTF16LE.decode(Buffer.from(bytes.subarray(0, bytes.length - bytes.length % 2)).swap16()),
encode: text => UTF16LE.encode(text).swap16()
};
const PASS_THROUGH = {
decode: bytes => bytes.toString("latin1"),
encode: text => Buffer.from(text, "latin1"),
byteLength: text => text.length,
canEncode: isAsciiText
};
function deferred(choose) {
const forText = text => isAsciiText(text) ? PASS_THROUGH : choose();
return {
decode: bytes => {
const text = UTF8.decode(bytes);
const isAscii = text.length === bytes.length && !text.includes("\ufffd");
return isAscii || choose() === UTF8 ? text : choose().decode(bytes);
},
encode: text => {
const bytes = UTF8.encode(text);
return bytes.length === text.length || choose() === UTF8 ? bytes : choose().encode(text);
},
byteLength: text => forText(text).byteLength(text),
canEncode: text => forText(text).canEncode(text)
};
}
const BUILT_IN = new Map([ [ "utf8", UTF8 ], [ "utf16", UTF16LE ], [ "utf16le", UTF16LE ], [ "utf16be", UTF16BE ] ]);
async function findCodec(name) {
const simple = name.toLowerCase().replace(/[^a-z\d]/g, "");
const builtIn = BUILT_IN.get(simple);
if (builtIn !== void 0) return builtIn;
const {default: iconv} = await $load.e(748).then($load.t.bind($load, 1748, 23));
const encoding = simple === "utf32" || simple === "ucs4" ? "utf32le" : name;
if (!iconv.encodingExists(encoding) || /^(?:.*utf7.*|hex|base64)$/.test(simple)) return;
const decode = bytes => iconv.decode(bytes, encoding, {
stripBOM: false
});
const encode = text => iconv.encode(text, encoding, {
addBOM: false
});
return {
decode: decode,
encode: encode,
byteLength: text => encode(text).length,
canEncode: text => text.isWellFormed() && !text.includes("\ufffd") && decode(encode(text)) === text,
lossy: true,
wide: encode("a").length > 1
};
}
async function namedCodec(name) {
if (name.toLowerCase() === "auto") return;
const codec = await findCodec(name);
if (codec !== void 0) return codec;
throw new _values_error_js$0.F7("The encoding input must be auto, or an encoding that iconv-lite knows other than UTF-7, such as windows-1252 or shift_jis.");
}
function wrongEncoding() {
return new _values_error_js$0.F7("This file has bytes that are not valid in its encoding. Name the right one with the encoding input, or save it as UTF-8.");
}
$exports.G6 = UTF16BE;
$exports.JR = wrongEncoding;
$exports.Wl = UTF16LE;
$exports.Wv = PASS_THROUGH;
$exports.a2 = findCodec;
$exports.az = UTF8;
$exports.kT = namedCodec;
$exports.yX = deferred;
}),
2818: (function (_module, $exports, $load) {
"use strict";
var node_buffer$0 = $load(4573);
var _codec_js$1 = $load(4959);
const SAMPLE = 8e3;
function unfinished(bytes) {
for (let back = 1; back <= 3; back++) {
const byte = bytes[bytes.length - back] ?? 0;
if (byte < 128) return 0;
if (byte >= 192) return back < (byte >= 240 ? 4 : byte >= 224 ? 3 : 2) ? back : 0;
}
return 0;
}
function isAllUtf8(chunks) {
let carried = Buffer.alloc(0);
for (const chunk of chunks) {
const bytes = carried.length === 0 ? chunk : Buffer.concat([ carried, chunk ]);
const whole = bytes.length - unfinished(bytes);
if (!node_buffer$0.isUtf8(bytes.subarray(0, whole))) return false;
carried = Buffer.from(bytes.subarray(whole));
}
return carried.length === 0;
}
function unmarkedUtf16(head) {
if (head.length % 2 === 1) return;
return [ _codec_js$1.Wl, _codec_js$1.G6 ].find(codec => {
const text = codec.decode(head.subarray(0, SAMPLE));
return !/[\0-\x08\x0E-\x19]/.test(text) && 4 * text.replace(/[^\t-~]/g, "").length >= text.length;
});
}
function knownEncoding(codec, bom = 0) {
return {
codec: codec,
bom: bom,
isUnknown: () => false
};
}
function utf8OrUnknown(bytes, bom, stated) {
let valid;
const choose = () => {
valid ??= isAllUtf8(bytes.chunks());
if (!valid && stated) throw _codec_js$1.JR();
return valid ? _codec_js$1.az : _codec_js$1.Wv;
};
return {
codec: _codec_js$1.yX(choose),
bom: bom,
isUnknown: () => valid === false
};
}
async function wideEncoding(head, named) {
const start = head.length >= 4 ? head.readUInt32BE(0) : void 0;
if (start === 4294836224 || start === 65279) {
const codec = await _codec_js$1.a2(start === 4294836224 ? "utf-32le" : "utf-32be");
return codec === void 0 ? null : knownEncoding(codec, 4);
}
const marked = head[0] === 255 && head[1] === 254 ? _codec_js$1.Wl : head[0] === 254 && head[1] === 255 ? _codec_js$1.G6 : void 0;
if (marked !== void 0) return marked.decode(head.subarray(0, SAMPLE)).includes("\0") ? null : knownEncoding(marked, 2);
const nul = head.indexOf(0);
if (nul < 0 || nul >= SAMPLE && node_buffer$0.isUtf8(head.subarray(0, head.length - unfinished(head)))) return;
const codec = unmarkedUtf16(head) ?? (named?.wide && !named.decode(head.subarray(0, SAMPLE)).includes("\0") ? named : void 0);
return codec === void 0 ? null : knownEncoding(codec);
}
async function detectEncoding(bytes, named, declares) {
const {head: head} = bytes;
if (head[0] === 37 && head.toString("latin1", 0, 5) === "%PDF-") return;
const wide = (head[0] ?? 0) >= 254 || head.includes(0) ? await wideEncoding(head, named) : void 0;
if (wide !== void 0) return wide ?? void 0;
if (head[0] === 239 && head[1] === 187 && head[2] === 191) return utf8OrUnknown(bytes, 3, false);
if (named !== void 0 && !named.wide) return named === _codec_js$1.az ? utf8OrUnknown(bytes, 0, true) : knownEncoding(named);
const name = declares?.exec(head.toString("latin1", 0, 1024))?.[1];
const declared = name === void 0 ? void 0 : await _codec_js$1.a2(name);
return declared === void 0 || declared === _codec_js$1.az || declared.wide ? utf8OrUnknown(bytes, 0, false) : knownEncoding(declared);
}
$exports.D = knownEncoding;
$exports.X = detectEncoding;
}),
9022: (function (_module, $exports, $load) {
"use strict";
var node_fs$0 = $load(3024);
var _values_error_js$1 = $load(3304);
var _faults_js$2 = $load(1024);
var _byte_reader_js$3 = $load(5867);
class Draft {
destination;
#changed=false;
#agreed=0;
#descriptor;
#current;
constructor(destination) {
this.destination = destination;
this.#current = destination.inPlace ?? openTarget(destination.target);
}
write(bytes, edited) {
if (!this.#changed && this.#agrees(bytes, edited)) {
this.#agreed += bytes.length;
return;
}
this.#begin();
this.#append(bytes);
}
finish() {
if (this.#agreed !== this.#current?.size) this.#begin();
const {target: target, transaction: transaction} = this.destination;
if (this.#descriptor !== void 0) transaction?.seal(this.#descriptor, target, this.#old, this.#mode);
return this.#changed;
}
close() {
const descriptor = this.#descriptor;
if (this.destination.inPlace === void 0) this.#current?.close();
if (descriptor !== void 0) this.#attempt(() => node_fs$0.closeSync(descriptor));
}
get #old() {
return this.#current?.stats;
}
get #mode() {
return this.#old?.mode ?? this.destination.mode();
}
#agrees(bytes, edited) {
if (this.destination.inPlace !== void 0) return !edited;
return this.#current?.read(this.#agreed, Buffer.allocUnsafe(bytes.length)).equals(bytes) ?? false;
}
#begin() {
if (this.#changed) return;
this.#changed = true;
const {target: target, transaction: transaction} = this.destination;
if (transaction === void 0) return;
this.#descriptor = this.#attempt(() => transaction.stage(target, this.#old, this.#mode));
let left = this.#agreed;
for (const chunk of left > 0 ? this.#current?.chunks() ?? [] : []) {
this.#append(chunk.subarray(0, left));
if ((left -= chunk.length) <= 0) break;
}
}
#append(bytes) {
const descriptor = this.#descriptor;
if (descriptor === void 0) return;
for (let written = 0; written < bytes.length; ) written += this.#attempt(() => (0, 
node_fs$0.writeSync)(descriptor, bytes, written));
}
#attempt(operation) {
return _faults_js$2.CD("written", this.destination.target.shown, operation);
}
}
function openTarget({real: real, shown: shown}) {
const stats = _faults_js$2.CD("written", shown, () => (0, 
node_fs$0.statSync)(real, {
throwIfNoEntry: false
}));
if (stats === void 0) return;
if (stats.isDirectory()) throw _faults_js$2.DG("written", "EISDIR", shown);
if (!stats.isFile()) throw new _values_error_js$1.F7("This is a device or a pipe, and cannot be replaced. Choose another name.", {
file: shown
});
return new _byte_reader_js$3.kP(real, shown);
}
function modeOfNewFile() {
return 438 & ~process.umask();
}
$exports.J = modeOfNewFile;
$exports.K = Draft;
}),
4984: (function (_module, $exports, $load) {
"use strict";
var node_path$0 = $load(6760);
var node_path$0_default = $load.n(node_path$0);
var _paths_js$1 = $load(8545);
class Exclusions {
#positions=new Map;
#byRoot=new Map;
constructor(globs) {
globs.forEach((glob, position) => {
this.#positions.set(glob, position);
if (!glob.excludes) return;
const root = _paths_js$1.Zm(glob.root);
const sharing = this.#byRoot.get(root) ?? [];
sharing.push({
glob: glob,
position: position
});
this.#byRoot.set(root, sharing);
});
}
cover(file, including) {
if (this.#byRoot.size === 0) return false;
const after = this.#positions.get(including) ?? 0;
const spelt = _paths_js$1.Zm(file);
const covers = ({glob: glob, position: position}) => position > after && spelt.includes(glob.surePart) && glob.covers(file);
for (let root = spelt, below = ""; root !== below; below = root, root = node_path$0_default().dirname(root)) if (this.#byRoot.get(root)?.some(covers)) return true;
return false;
}
}
$exports.O = Exclusions;
}),
1024: (function (_module, $exports, $load) {
"use strict";
var _values_error_js$0 = $load(3304);
const PERMISSION = "permission is denied. Check the permissions of the file and its folder";
const CAUSES = {
EACCES: PERMISSION,
EPERM: PERMISSION,
EROFS: "the file system is read-only. Write elsewhere with output-directory",
ENOSPC: "the disk is full. Free some space: each changed file needs room for a copy",
EDQUOT: "the disk quota is used up. Free some space: each changed file needs room for a copy",
EFBIG: "it would exceed the limit on file size. Raise the limit",
EBUSY: "another program holds it, or it is a mount point. Stop that program, or write elsewhere with output-directory",
EISDIR: "it is a folder. Remove the folder, or choose another name",
ENOTDIR: "a file stands where a folder of its path should be. Remove that file, or choose another path",
EEXIST: "a file stands where a folder of its path should be. Remove that file, or choose another path",
ENOENT: "it does not exist. Check the path",
ELOOP: "its links form a loop. Correct the links",
ENAMETOOLONG: "its path is too long. Shorten it"
};
function codeOf(error) {
const isSystemError = typeof error === "object" && error !== null && "syscall" in error && "code" in error;
return isSystemError ? String(error.code) : void 0;
}
function succeeds(operation) {
try {
operation();
return true;
} catch (error) {
if (codeOf(error) === void 0) throw error;
return false;
}
}
const HELD_OR_PERMISSION = "another program holds it, or permission is denied. Stop that program, or check the owner and permissions of the file and its folder";
function fault(verb, code, file) {
const usual = CAUSES[code] ?? "the system refused. Check the file and its disk";
const cause = verb === "replaced" && usual === PERMISSION ? HELD_OR_PERMISSION : usual;
return new _values_error_js$0.F7(`This cannot be ${verb} (${code}): ${cause}.`, {
file: file
});
}
function attempt(verb, file, operation) {
try {
return operation();
} catch (error) {
const code = codeOf(error);
throw code === void 0 ? error : fault(verb, code, file);
}
}
$exports.$N = codeOf;
$exports.CD = attempt;
$exports.DG = fault;
$exports.kz = succeeds;
}),
56: (function (_module, $exports, $load) {
"use strict";
var node_fs$0 = $load(3024);
var node_path$1 = $load(6760);
var node_path$1_default = $load.n(node_path$1);
var _faults_js$2 = $load(1024);
var _paths_js$3 = $load(8545);
var _transaction_js$4 = $load(203);
function kindOf(file) {
try {
return node_fs$0.statSync(file);
} catch {
return;
}
}
function child(folder, name) {
return folder.endsWith(node_path$1_default().sep) ? folder + name : folder + node_path$1_default().sep + name;
}
class Finder {
scope;
skipped;
#listings=new Map;
constructor(scope, skipped = new Set) {
this.scope = scope;
this.skipped = skipped;
}
find(glob, exclusions) {
const {workspace: workspace, onEscape: onEscape} = this.scope;
const outside = workspace.contains(glob.root) ? void 0 : _paths_js$3.Ye(glob.root);
const files = [];
const ancestors = new Set;
const visit = (file, known, kind) => {
const isFolder = kind?.isDirectory() === true;
if (isFolder ? file !== glob.root && !glob.mayMatchIn(file) : !kind?.isFile() || !glob.matches(file)) return;
if (exclusions?.cover(file, glob)) return;
const real = known ?? _paths_js$3.Ye(file);
if (known === void 0 && !this.#mayFollow(file, real)) return;
if (known === void 0 && !workspace.contains(real) && (outside === void 0 || !(0, 
_paths_js$3.FK)(outside, real))) onEscape(file); else if (isFolder) enter(file, real); else if (!this.skipped.has(real)) files.push({
path: file,
real: real
});
};
const enter = (folder, real) => {
if (ancestors.has(real) || this.skipped.has(real)) return;
ancestors.add(real);
for (const entry of this.#list(real)) {
const {name: name} = entry;
if (name === ".git" || name === "node_modules" && !glob.namesNodeModules || (0, 
_transaction_js$4.e)(name)) continue;
const file = child(folder, name);
if (entry.isSymbolicLink()) visit(file, void 0, kindOf(file)); else visit(file, folder === real ? file : child(real, name), entry);
}
ancestors.delete(real);
};
const kind = kindOf(glob.root);
if (kind?.isDirectory() || glob.isLiteral) visit(glob.root, void 0, kind);
return files.sort(byPath);
}
#mayFollow(file, real) {
const {workspace: workspace} = this.scope;
return !workspace.isInGit(file) && !workspace.isInGit(real) && ![ ...this.skipped ].some(skipped => (0, 
_paths_js$3.FK)(skipped, real));
}
#list(folder) {
let entries = this.#listings.get(folder);
if (entries === void 0) {
entries = _faults_js$2.CD("read", this.scope.workspace.show(folder), () => (0, 
node_fs$0.readdirSync)(folder, {
withFileTypes: true
}));
this.#listings.set(folder, entries);
}
return entries;
}
}
function byPath(a, b) {
return a.path < b.path ? -1 : a.path > b.path ? 1 : 0;
}
$exports.f = byPath;
$exports.v = Finder;
}),
113: (function (_module, $exports, $load) {
"use strict";
var external_node_os_ = $load(8161);
var external_node_path_ = $load(6760);
var external_node_path_default = $load.n(external_node_path_);
var external_os_ = $load(857);
var external_path_ = $load(6928);
const external_assert_namespaceObject = (holds, message) => holds || require("assert")(holds, message);
const IS_WINDOWS = process.platform === "win32";
function dirname(p) {
p = safeTrimTrailingSeparator(p);
if (IS_WINDOWS && /^\\\\[^\\]+(\\[^\\]+)?$/.test(p)) return p;
let result = external_path_.dirname(p);
if (IS_WINDOWS && /^\\\\[^\\]+\\[^\\]+\\$/.test(result)) result = safeTrimTrailingSeparator(result);
return result;
}
function ensureAbsoluteRoot(root, itemPath) {
external_assert_namespaceObject(root, `ensureAbsoluteRoot parameter 'root' must not be empty`);
external_assert_namespaceObject(itemPath, `ensureAbsoluteRoot parameter 'itemPath' must not be empty`);
if (hasAbsoluteRoot(itemPath)) return itemPath;
if (IS_WINDOWS) if (itemPath.match(/^[A-Z]:[^\\/]|^[A-Z]:$/i)) {
let cwd = process.cwd();
external_assert_namespaceObject(cwd.match(/^[A-Z]:\\/i), `Expected current directory to start with an absolute drive root. Actual '${cwd}'`);
if (itemPath[0].toUpperCase() === cwd[0].toUpperCase()) if (itemPath.length === 2) return `${itemPath[0]}:\\${cwd.substr(3)}`; else {
if (!cwd.endsWith("\\")) cwd += "\\";
return `${itemPath[0]}:\\${cwd.substr(3)}${itemPath.substr(2)}`;
} else return `${itemPath[0]}:\\${itemPath.substr(2)}`;
} else if (normalizeSeparators(itemPath).match(/^\\$|^\\[^\\]/)) {
const cwd = process.cwd();
external_assert_namespaceObject(cwd.match(/^[A-Z]:\\/i), `Expected current directory to start with an absolute drive root. Actual '${cwd}'`);
return `${cwd[0]}:\\${itemPath.substr(1)}`;
}
external_assert_namespaceObject(hasAbsoluteRoot(root), `ensureAbsoluteRoot parameter 'root' must have an absolute root`);
if (root.endsWith("/") || IS_WINDOWS && root.endsWith("\\")) ; else root += external_path_.sep;
return root + itemPath;
}
function hasAbsoluteRoot(itemPath) {
external_assert_namespaceObject(itemPath, `hasAbsoluteRoot parameter 'itemPath' must not be empty`);
itemPath = normalizeSeparators(itemPath);
if (IS_WINDOWS) return itemPath.startsWith("\\\\") || /^[A-Z]:\\/i.test(itemPath);
return itemPath.startsWith("/");
}
function hasRoot(itemPath) {
external_assert_namespaceObject(itemPath, `isRooted parameter 'itemPath' must not be empty`);
itemPath = normalizeSeparators(itemPath);
if (IS_WINDOWS) return itemPath.startsWith("\\") || /^[A-Z]:/i.test(itemPath);
return itemPath.startsWith("/");
}
function normalizeSeparators(p) {
p = p || "";
if (IS_WINDOWS) {
p = p.replace(/\//g, "\\");
const isUnc = /^\\\\+[^\\]/.test(p);
return (isUnc ? "\\" : "") + p.replace(/\\\\+/g, "\\");
}
return p.replace(/\/\/+/g, "/");
}
function safeTrimTrailingSeparator(p) {
if (!p) return "";
p = normalizeSeparators(p);
if (!p.endsWith(external_path_.sep)) return p;
if (p === external_path_.sep) return p;
if (IS_WINDOWS && /^[A-Z]:\\$/i.test(p)) return p;
return p.substr(0, p.length - 1);
}
function refuse() {
throw new Error("This part of the toolkit is left out of infill.");
}
const MAX_PATTERN_LENGTH = 1024 * 64;
const assertValidPattern = pattern => {
if (typeof pattern !== "string") throw new TypeError("invalid pattern");
if (pattern.length > MAX_PATTERN_LENGTH) throw new TypeError("pattern is too long");
};
const posixClasses = {
"[:alnum:]": [ "\\p{L}\\p{Nl}\\p{Nd}", true ],
"[:alpha:]": [ "\\p{L}\\p{Nl}", true ],
"[:ascii:]": [ "\\x" + "00-\\x" + "7f", false ],
"[:blank:]": [ "\\p{Zs}\\t", true ],
"[:cntrl:]": [ "\\p{Cc}", true ],
"[:digit:]": [ "\\p{Nd}", true ],
"[:graph:]": [ "\\p{Z}\\p{C}", true, true ],
"[:lower:]": [ "\\p{Ll}", true ],
"[:print:]": [ "\\p{C}", true ],
"[:punct:]": [ "\\p{P}", true ],
"[:space:]": [ "\\p{Z}\\t\\r\\n\\v\\f", true ],
"[:upper:]": [ "\\p{Lu}", true ],
"[:word:]": [ "\\p{L}\\p{Nl}\\p{Nd}\\p{Pc}", true ],
"[:xdigit:]": [ "A-Fa-f0-9", false ]
};
const braceEscape = s => s.replace(/[[\]\\-]/g, "\\$&");
const regexpEscape = s => s.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, "\\$&");
const rangesToString = ranges => ranges.join("");
const parseClass = (glob, position) => {
const pos = position;
if (glob.charAt(pos) !== "[") throw new Error("not in a brace expression");
const ranges = [];
const negs = [];
let i = pos + 1;
let sawStart = false;
let uflag = false;
let escaping = false;
let negate = false;
let endPos = pos;
let rangeStart = "";
WHILE: while (i < glob.length) {
const c = glob.charAt(i);
if ((c === "!" || c === "^") && i === pos + 1) {
negate = true;
i++;
continue;
}
if (c === "]" && sawStart && !escaping) {
endPos = i + 1;
break;
}
sawStart = true;
if (c === "\\") if (!escaping) {
escaping = true;
i++;
continue;
}
if (c === "[" && !escaping) for (const [cls, [unip, u, neg]] of Object.entries(posixClasses)) if (glob.startsWith(cls, i)) {
if (rangeStart) return [ "$.", false, glob.length - pos, true ];
i += cls.length;
if (neg) negs.push(unip); else ranges.push(unip);
uflag = uflag || u;
continue WHILE;
}
escaping = false;
if (rangeStart) {
if (c > rangeStart) ranges.push(braceEscape(rangeStart) + "-" + braceEscape(c)); else if (c === rangeStart) ranges.push(braceEscape(c));
rangeStart = "";
i++;
continue;
}
if (glob.startsWith("-]", i + 1)) {
ranges.push(braceEscape(c + "-"));
i += 2;
continue;
}
if (glob.startsWith("-", i + 1)) {
rangeStart = c;
i += 2;
continue;
}
ranges.push(braceEscape(c));
i++;
}
if (endPos < i) return [ "", false, 0, false ];
if (!ranges.length && !negs.length) return [ "$.", false, glob.length - pos, true ];
if (negs.length === 0 && ranges.length === 1 && /^\\?.$/.test(ranges[0]) && !negate) {
const r = ranges[0].length === 2 ? ranges[0].slice(-1) : ranges[0];
return [ regexpEscape(r), false, endPos - pos, false ];
}
const sranges = "[" + (negate ? "^" : "") + rangesToString(ranges) + "]";
const snegs = "[" + (negate ? "" : "^") + rangesToString(negs) + "]";
const comb = ranges.length && negs.length ? "(" + sranges + "|" + snegs + ")" : ranges.length ? sranges : snegs;
return [ comb, uflag, endPos - pos, true ];
};
const unescape_unescape = (s, {windowsPathsNoEscape: windowsPathsNoEscape = false, magicalBraces: magicalBraces = true} = {}) => {
if (magicalBraces) return windowsPathsNoEscape ? s.replace(/\[([^/\\])\]/g, "$1") : s.replace(/((?!\\).|^)\[([^/\\])\]/g, "$1$2").replace(/\\([^/])/g, "$1");
return windowsPathsNoEscape ? s.replace(/\[([^/\\{}])\]/g, "$1") : s.replace(/((?!\\).|^)\[([^/\\{}])\]/g, "$1$2").replace(/\\([^/{}])/g, "$1");
};
var _a;
const types = new Set([ "!", "?", "+", "*", "@" ]);
const isExtglobType = c => types.has(c);
const isExtglobAST = c => isExtglobType(c.type);
const adoptionMap = new Map([ [ "!", [ "@" ] ], [ "?", [ "?", "@" ] ], [ "@", [ "@" ] ], [ "*", [ "*", "+", "?", "@" ] ], [ "+", [ "+", "@" ] ] ]);
const adoptionWithSpaceMap = new Map([ [ "!", [ "?" ] ], [ "@", [ "?" ] ], [ "+", [ "?", "*" ] ] ]);
const adoptionAnyMap = new Map([ [ "!", [ "?", "@" ] ], [ "?", [ "?", "@" ] ], [ "@", [ "?", "@" ] ], [ "*", [ "*", "+", "?", "@" ] ], [ "+", [ "+", "@", "?", "*" ] ] ]);
const usurpMap = new Map([ [ "!", new Map([ [ "!", "@" ] ]) ], [ "?", new Map([ [ "*", "*" ], [ "+", "*" ] ]) ], [ "@", new Map([ [ "!", "!" ], [ "?", "?" ], [ "@", "@" ], [ "*", "*" ], [ "+", "+" ] ]) ], [ "+", new Map([ [ "?", "*" ], [ "*", "*" ] ]) ] ]);
const startNoTraversal = "(?!(?:^|/)\\.\\.?(?:$|/))";
const startNoDot = "(?!\\.)";
const addPatternStart = new Set([ "[", "." ]);
const justDots = new Set([ "..", "." ]);
const reSpecials = new Set("().*{}+?[]^$\\!");
const regExpEscape = s => s.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, "\\$&");
const qmark = "[^/]";
const star = qmark + "*?";
const starNoEmpty = qmark + "+?";
let ID = 0;
class AST {
type;
#root;
#hasMagic;
#uflag=false;
#parts=[];
#parent;
#parentIndex;
#negs;
#filledNegs=false;
#options;
#toString;
#emptyExt=false;
id=++ID;
get depth() {
return (this.#parent?.depth ?? -1) + 1;
}
[Symbol.for("nodejs.util.inspect.custom")]() {
return {
"@@type": "AST",
id: this.id,
type: this.type,
root: this.#root.id,
parent: this.#parent?.id,
depth: this.depth,
partsLength: this.#parts.length,
parts: this.#parts
};
}
constructor(type, parent, options = {}) {
this.type = type;
if (type) this.#hasMagic = true;
this.#parent = parent;
this.#root = this.#parent ? this.#parent.#root : this;
this.#options = this.#root === this ? options : this.#root.#options;
this.#negs = this.#root === this ? [] : this.#root.#negs;
if (type === "!" && !this.#root.#filledNegs) this.#negs.push(this);
this.#parentIndex = this.#parent ? this.#parent.#parts.length : 0;
}
get hasMagic() {
if (this.#hasMagic !== void 0) return this.#hasMagic;
for (const p of this.#parts) {
if (typeof p === "string") continue;
if (p.type || p.hasMagic) return this.#hasMagic = true;
}
return this.#hasMagic;
}
toString() {
return this.#toString !== void 0 ? this.#toString : !this.type ? this.#toString = this.#parts.map(p => String(p)).join("") : this.#toString = this.type + "(" + this.#parts.map(p => String(p)).join("|") + ")";
}
#fillNegs() {
if (this !== this.#root) throw new Error("should only call on root");
if (this.#filledNegs) return this;
this.toString();
this.#filledNegs = true;
let n;
while (n = this.#negs.pop()) {
if (n.type !== "!") continue;
let p = n;
let pp = p.#parent;
while (pp) {
for (let i = p.#parentIndex + 1; !pp.type && i < pp.#parts.length; i++) for (const part of n.#parts) {
if (typeof part === "string") throw new Error("string part in extglob AST??");
part.copyIn(pp.#parts[i]);
}
p = pp;
pp = p.#parent;
}
}
return this;
}
push(...parts) {
for (const p of parts) {
if (p === "") continue;
if (typeof p !== "string" && !(p instanceof _a && p.#parent === this)) throw new Error("invalid part: " + p);
this.#parts.push(p);
}
}
toJSON() {
const ret = this.type === null ? this.#parts.slice().map(p => typeof p === "string" ? p : p.toJSON()) : [ this.type, ...this.#parts.map(p => p.toJSON()) ];
if (this.isStart() && !this.type) ret.unshift([]);
if (this.isEnd() && (this === this.#root || this.#root.#filledNegs && this.#parent?.type === "!")) ret.push({});
return ret;
}
isStart() {
if (this.#root === this) return true;
if (!this.#parent?.isStart()) return false;
if (this.#parentIndex === 0) return true;
const p = this.#parent;
for (let i = 0; i < this.#parentIndex; i++) {
const pp = p.#parts[i];
if (!(pp instanceof _a && pp.type === "!")) return false;
}
return true;
}
isEnd() {
if (this.#root === this) return true;
if (this.#parent?.type === "!") return true;
if (!this.#parent?.isEnd()) return false;
if (!this.type) return this.#parent?.isEnd();
const pl = this.#parent ? this.#parent.#parts.length : 0;
return this.#parentIndex === pl - 1;
}
copyIn(part) {
if (typeof part === "string") this.push(part); else this.push(part.clone(this));
}
clone(parent) {
const c = new _a(this.type, parent);
for (const p of this.#parts) c.copyIn(p);
return c;
}
static #parseAST(str, ast, pos, opt, extDepth) {
const maxDepth = opt.maxExtglobRecursion ?? 2;
let escaping = false;
let inBrace = false;
let braceStart = -1;
let braceNeg = false;
if (ast.type === null) {
let i = pos;
let acc = "";
while (i < str.length) {
const c = str.charAt(i++);
if (escaping || c === "\\") {
escaping = !escaping;
acc += c;
continue;
}
if (inBrace) {
if (i === braceStart + 1) {
if (c === "^" || c === "!") braceNeg = true;
} else if (c === "]" && !(i === braceStart + 2 && braceNeg)) inBrace = false;
acc += c;
continue;
} else if (c === "[") {
inBrace = true;
braceStart = i;
braceNeg = false;
acc += c;
continue;
}
const doRecurse = !opt.noext && isExtglobType(c) && str.charAt(i) === "(" && extDepth <= maxDepth;
if (doRecurse) {
ast.push(acc);
acc = "";
const ext = new _a(c, ast);
i = _a.#parseAST(str, ext, i, opt, extDepth + 1);
ast.push(ext);
continue;
}
acc += c;
}
ast.push(acc);
return i;
}
let i = pos + 1;
let part = new _a(null, ast);
const parts = [];
let acc = "";
while (i < str.length) {
const c = str.charAt(i++);
if (escaping || c === "\\") {
escaping = !escaping;
acc += c;
continue;
}
if (inBrace) {
if (i === braceStart + 1) {
if (c === "^" || c === "!") braceNeg = true;
} else if (c === "]" && !(i === braceStart + 2 && braceNeg)) inBrace = false;
acc += c;
continue;
} else if (c === "[") {
inBrace = true;
braceStart = i;
braceNeg = false;
acc += c;
continue;
}
const doRecurse = !opt.noext && isExtglobType(c) && str.charAt(i) === "(" && (extDepth <= maxDepth || ast && ast.#canAdoptType(c));
if (doRecurse) {
const depthAdd = ast && ast.#canAdoptType(c) ? 0 : 1;
part.push(acc);
acc = "";
const ext = new _a(c, part);
part.push(ext);
i = _a.#parseAST(str, ext, i, opt, extDepth + depthAdd);
continue;
}
if (c === "|") {
part.push(acc);
acc = "";
parts.push(part);
part = new _a(null, ast);
continue;
}
if (c === ")") {
if (acc === "" && ast.#parts.length === 0) ast.#emptyExt = true;
part.push(acc);
acc = "";
ast.push(...parts, part);
return i;
}
acc += c;
}
ast.type = null;
ast.#hasMagic = void 0;
ast.#parts = [ str.substring(pos - 1) ];
return i;
}
#canAdoptWithSpace(child) {
return this.#canAdopt(child, adoptionWithSpaceMap);
}
#canAdopt(child, map = adoptionMap) {
if (!child || typeof child !== "object" || child.type !== null || child.#parts.length !== 1 || this.type === null) return false;
const gc = child.#parts[0];
if (!gc || typeof gc !== "object" || gc.type === null) return false;
return this.#canAdoptType(gc.type, map);
}
#canAdoptType(c, map = adoptionAnyMap) {
return !!map.get(this.type)?.includes(c);
}
#adoptWithSpace(child, index) {
const gc = child.#parts[0];
const blank = new _a(null, gc, this.options);
blank.#parts.push("");
gc.push(blank);
this.#adopt(child, index);
}
#adopt(child, index) {
const gc = child.#parts[0];
this.#parts.splice(index, 1, ...gc.#parts);
for (const p of gc.#parts) if (typeof p === "object") p.#parent = this;
this.#toString = void 0;
}
#canUsurpType(c) {
const m = usurpMap.get(this.type);
return !!m?.has(c);
}
#canUsurp(child) {
if (!child || typeof child !== "object" || child.type !== null || child.#parts.length !== 1 || this.type === null || this.#parts.length !== 1) return false;
const gc = child.#parts[0];
if (!gc || typeof gc !== "object" || gc.type === null) return false;
return this.#canUsurpType(gc.type);
}
#usurp(child) {
const m = usurpMap.get(this.type);
const gc = child.#parts[0];
const nt = m?.get(gc.type);
if (!nt) return false;
this.#parts = gc.#parts;
for (const p of this.#parts) if (typeof p === "object") p.#parent = this;
this.type = nt;
this.#toString = void 0;
this.#emptyExt = false;
}
static fromGlob(pattern, options = {}) {
const ast = new _a(null, void 0, options);
_a.#parseAST(pattern, ast, 0, options, 0);
return ast;
}
toMMPattern() {
if (this !== this.#root) return this.#root.toMMPattern();
const glob = this.toString();
const [re, body, hasMagic, uflag] = this.toRegExpSource();
const anyMagic = hasMagic || this.#hasMagic || this.#options.nocase && !this.#options.nocaseMagicOnly && glob.toUpperCase() !== glob.toLowerCase();
if (!anyMagic) return body;
const flags = (this.#options.nocase ? "i" : "") + (uflag ? "u" : "");
return Object.assign(new RegExp(`^${re}$`, flags), {
_src: re,
_glob: glob
});
}
get options() {
return this.#options;
}
toRegExpSource(allowDot) {
const dot = allowDot ?? !!this.#options.dot;
if (this.#root === this) {
this.#flatten();
this.#fillNegs();
}
if (!isExtglobAST(this)) {
const noEmpty = this.isStart() && this.isEnd() && !this.#parts.some(s => typeof s !== "string");
const src = this.#parts.map(p => {
const [re, _, hasMagic, uflag] = typeof p === "string" ? _a.#parseGlob(p, this.#hasMagic, noEmpty) : p.toRegExpSource(allowDot);
this.#hasMagic = this.#hasMagic || hasMagic;
this.#uflag = this.#uflag || uflag;
return re;
}).join("");
let start = "";
if (this.isStart()) if (typeof this.#parts[0] === "string") {
const dotTravAllowed = this.#parts.length === 1 && justDots.has(this.#parts[0]);
if (!dotTravAllowed) {
const aps = addPatternStart;
const needNoTrav = dot && aps.has(src.charAt(0)) || src.startsWith("\\.") && aps.has(src.charAt(2)) || src.startsWith("\\.\\.") && aps.has(src.charAt(4));
const needNoDot = !dot && !allowDot && aps.has(src.charAt(0));
start = needNoTrav ? startNoTraversal : needNoDot ? startNoDot : "";
}
}
let end = "";
if (this.isEnd() && this.#root.#filledNegs && this.#parent?.type === "!") end = "(?:$|\\/)";
const final = start + src + end;
return [ final, unescape_unescape(src), this.#hasMagic = !!this.#hasMagic, this.#uflag ];
}
const repeated = this.type === "*" || this.type === "+";
const start = this.type === "!" ? "(?:(?!(?:" : "(?:";
let body = this.#partsToRegExp(dot);
if (this.isStart() && this.isEnd() && !body && this.type !== "!") {
const s = this.toString();
const me = this;
me.#parts = [ s ];
me.type = null;
me.#hasMagic = void 0;
return [ s, unescape_unescape(this.toString()), false, false ];
}
let bodyDotAllowed = !repeated || allowDot || dot || !startNoDot ? "" : this.#partsToRegExp(true);
if (bodyDotAllowed === body) bodyDotAllowed = "";
if (bodyDotAllowed) body = `(?:${body})(?:${bodyDotAllowed})*?`;
let final = "";
if (this.type === "!" && this.#emptyExt) final = (this.isStart() && !dot ? startNoDot : "") + starNoEmpty; else {
const close = this.type === "!" ? "))" + (this.isStart() && !dot && !allowDot ? startNoDot : "") + star + ")" : this.type === "@" ? ")" : this.type === "?" ? ")?" : this.type === "+" && bodyDotAllowed ? ")" : this.type === "*" && bodyDotAllowed ? `)?` : `)${this.type}`;
final = start + body + close;
}
return [ final, unescape_unescape(body), this.#hasMagic = !!this.#hasMagic, this.#uflag ];
}
#flatten() {
if (!isExtglobAST(this)) {
for (const p of this.#parts) if (typeof p === "object") p.#flatten();
} else {
let iterations = 0;
let done = false;
do {
done = true;
for (let i = 0; i < this.#parts.length; i++) {
const c = this.#parts[i];
if (typeof c === "object") {
c.#flatten();
if (this.#canAdopt(c)) {
done = false;
this.#adopt(c, i);
} else if (this.#canAdoptWithSpace(c)) {
done = false;
this.#adoptWithSpace(c, i);
} else if (this.#canUsurp(c)) {
done = false;
this.#usurp(c);
}
}
}
} while (!done && ++iterations < 10);
}
this.#toString = void 0;
}
#partsToRegExp(dot) {
return this.#parts.map(p => {
if (typeof p === "string") throw new Error("string type in extglob ast??");
const [re, _, _hasMagic, uflag] = p.toRegExpSource(dot);
this.#uflag = this.#uflag || uflag;
return re;
}).filter(p => !(this.isStart() && this.isEnd()) || !!p).join("|");
}
static #parseGlob(glob, hasMagic, noEmpty = false) {
let escaping = false;
let re = "";
let uflag = false;
let inStar = false;
for (let i = 0; i < glob.length; i++) {
const c = glob.charAt(i);
if (escaping) {
escaping = false;
re += (reSpecials.has(c) ? "\\" : "") + c;
continue;
}
if (c === "*") {
if (inStar) continue;
inStar = true;
re += noEmpty && /^[*]+$/.test(glob) ? starNoEmpty : star;
hasMagic = true;
continue;
} else inStar = false;
if (c === "\\") {
if (i === glob.length - 1) re += "\\\\"; else escaping = true;
continue;
}
if (c === "[") {
const [src, needUflag, consumed, magic] = parseClass(glob, i);
if (consumed) {
re += src;
uflag = uflag || needUflag;
i += consumed - 1;
hasMagic = hasMagic || magic;
continue;
}
}
if (c === "?") {
re += qmark;
hasMagic = true;
continue;
}
re += regExpEscape(c);
}
return [ re, unescape_unescape(glob), !!hasMagic, uflag ];
}
}
_a = AST;
const escape_escape = (s, {windowsPathsNoEscape: windowsPathsNoEscape = false, magicalBraces: magicalBraces = false} = {}) => {
if (magicalBraces) return windowsPathsNoEscape ? s.replace(/[?*()[\]{}]/g, "[$&]") : s.replace(/[?*()[\]\\{}]/g, "\\$&");
return windowsPathsNoEscape ? s.replace(/[?*()[\]]/g, "[$&]") : s.replace(/[?*()[\]\\]/g, "\\$&");
};
const minimatch = (p, pattern, options = {}) => {
assertValidPattern(pattern);
if (!options.nocomment && pattern.charAt(0) === "#") return false;
return new Minimatch(pattern, options).match(p);
};
const starDotExtRE = /^\*+([^+@!?*[(]*)$/;
const starDotExtTest = ext => f => !f.startsWith(".") && f.endsWith(ext);
const starDotExtTestDot = ext => f => f.endsWith(ext);
const starDotExtTestNocase = ext => {
ext = ext.toLowerCase();
return f => !f.startsWith(".") && f.toLowerCase().endsWith(ext);
};
const starDotExtTestNocaseDot = ext => {
ext = ext.toLowerCase();
return f => f.toLowerCase().endsWith(ext);
};
const starDotStarRE = /^\*+\.\*+$/;
const starDotStarTest = f => !f.startsWith(".") && f.includes(".");
const starDotStarTestDot = f => f !== "." && f !== ".." && f.includes(".");
const dotStarRE = /^\.\*+$/;
const dotStarTest = f => f !== "." && f !== ".." && f.startsWith(".");
const starRE = /^\*+$/;
const starTest = f => f.length !== 0 && !f.startsWith(".");
const starTestDot = f => f.length !== 0 && f !== "." && f !== "..";
const qmarksRE = /^\?+([^+@!?*[(]*)?$/;
const qmarksTestNocase = ([$0, ext = ""]) => {
const noext = qmarksTestNoExt([ $0 ]);
if (!ext) return noext;
ext = ext.toLowerCase();
return f => noext(f) && f.toLowerCase().endsWith(ext);
};
const qmarksTestNocaseDot = ([$0, ext = ""]) => {
const noext = qmarksTestNoExtDot([ $0 ]);
if (!ext) return noext;
ext = ext.toLowerCase();
return f => noext(f) && f.toLowerCase().endsWith(ext);
};
const qmarksTestDot = ([$0, ext = ""]) => {
const noext = qmarksTestNoExtDot([ $0 ]);
return !ext ? noext : f => noext(f) && f.endsWith(ext);
};
const qmarksTest = ([$0, ext = ""]) => {
const noext = qmarksTestNoExt([ $0 ]);
return !ext ? noext : f => noext(f) && f.endsWith(ext);
};
const qmarksTestNoExt = ([$0]) => {
const len = $0.length;
return f => f.length === len && !f.startsWith(".");
};
const qmarksTestNoExtDot = ([$0]) => {
const len = $0.length;
return f => f.length === len && f !== "." && f !== "..";
};
const defaultPlatform = typeof process === "object" && process ? typeof process.env === "object" && process.env && process.env.__MINIMATCH_TESTING_PLATFORM__ || process.platform : "posix";
const path = {
win32: {
sep: "\\"
},
posix: {
sep: "/"
}
};
const sep = defaultPlatform === "win32" ? path.win32.sep : path.posix.sep;
minimatch.sep = sep;
const GLOBSTAR = Symbol("globstar **");
minimatch.GLOBSTAR = GLOBSTAR;
const esm_qmark = "[^/]";
const esm_star = esm_qmark + "*?";
const twoStarDot = "(?:(?!(?:\\/|^)(?:\\.{1,2})($|\\/)).)*?";
const twoStarNoDot = "(?:(?!(?:\\/|^)\\.).)*?";
const filter = (pattern, options = {}) => p => minimatch(p, pattern, options);
minimatch.filter = filter;
const ext = (a, b = {}) => Object.assign({}, a, b);
const defaults = def => {
if (!def || typeof def !== "object" || !Object.keys(def).length) return minimatch;
const orig = minimatch;
const m = (p, pattern, options = {}) => orig(p, pattern, ext(def, options));
return Object.assign(m, {
Minimatch: class Minimatch extends orig.Minimatch {
constructor(pattern, options = {}) {
super(pattern, ext(def, options));
}
static defaults(options) {
return orig.defaults(ext(def, options)).Minimatch;
}
},
AST: class AST extends orig.AST {
constructor(type, parent, options = {}) {
super(type, parent, ext(def, options));
}
static fromGlob(pattern, options = {}) {
return orig.AST.fromGlob(pattern, ext(def, options));
}
},
unescape: (s, options = {}) => orig.unescape(s, ext(def, options)),
escape: (s, options = {}) => orig.escape(s, ext(def, options)),
filter: (pattern, options = {}) => orig.filter(pattern, ext(def, options)),
defaults: options => orig.defaults(ext(def, options)),
makeRe: (pattern, options = {}) => orig.makeRe(pattern, ext(def, options)),
braceExpand: (pattern, options = {}) => orig.braceExpand(pattern, ext(def, options)),
match: (list, pattern, options = {}) => orig.match(list, pattern, ext(def, options)),
sep: orig.sep,
GLOBSTAR: GLOBSTAR
});
};
minimatch.defaults = defaults;
const braceExpand = (pattern, options = {}) => {
assertValidPattern(pattern);
if (options.nobrace || !/\{(?:(?!\{).)*\}/.test(pattern)) return [ pattern ];
return refuse(pattern, {
max: options.braceExpandMax
});
};
minimatch.braceExpand = braceExpand;
const makeRe = (pattern, options = {}) => new Minimatch(pattern, options).makeRe();
minimatch.makeRe = makeRe;
const match = (list, pattern, options = {}) => {
const mm = new Minimatch(pattern, options);
list = list.filter(f => mm.match(f));
if (mm.options.nonull && !list.length) list.push(pattern);
return list;
};
minimatch.match = match;
const globMagic = /[?*]|[+@!]\(.*?\)|\[|\]/;
const esm_regExpEscape = s => s.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, "\\$&");
class Minimatch {
options;
set;
pattern;
windowsPathsNoEscape;
nonegate;
negate;
comment;
empty;
preserveMultipleSlashes;
partial;
globSet;
globParts;
nocase;
isWindows;
platform;
windowsNoMagicRoot;
maxGlobstarRecursion;
regexp;
constructor(pattern, options = {}) {
assertValidPattern(pattern);
options = options || {};
this.options = options;
this.maxGlobstarRecursion = options.maxGlobstarRecursion ?? 200;
this.pattern = pattern;
this.platform = options.platform || defaultPlatform;
this.isWindows = this.platform === "win32";
const awe = "allowWindow" + "sEscape";
this.windowsPathsNoEscape = !!options.windowsPathsNoEscape || options[awe] === false;
if (this.windowsPathsNoEscape) this.pattern = this.pattern.replace(/\\/g, "/");
this.preserveMultipleSlashes = !!options.preserveMultipleSlashes;
this.regexp = null;
this.negate = false;
this.nonegate = !!options.nonegate;
this.comment = false;
this.empty = false;
this.partial = !!options.partial;
this.nocase = !!this.options.nocase;
this.windowsNoMagicRoot = options.windowsNoMagicRoot !== void 0 ? options.windowsNoMagicRoot : !!(this.isWindows && this.nocase);
this.globSet = [];
this.globParts = [];
this.set = [];
this.make();
}
hasMagic() {
if (this.options.magicalBraces && this.set.length > 1) return true;
for (const pattern of this.set) for (const part of pattern) if (typeof part !== "string") return true;
return false;
}
debug(..._) {}
make() {
const pattern = this.pattern;
const options = this.options;
if (!options.nocomment && pattern.charAt(0) === "#") {
this.comment = true;
return;
}
if (!pattern) {
this.empty = true;
return;
}
this.parseNegate();
this.globSet = [ ...new Set(this.braceExpand()) ];
if (options.debug) this.debug = (...args) => console.error(...args);
this.debug(this.pattern, this.globSet);
const rawGlobParts = this.globSet.map(s => this.slashSplit(s));
this.globParts = this.preprocess(rawGlobParts);
this.debug(this.pattern, this.globParts);
let set = this.globParts.map((s, _, __) => {
if (this.isWindows && this.windowsNoMagicRoot) {
const isUNC = s[0] === "" && s[1] === "" && (s[2] === "?" || !globMagic.test(s[2])) && !globMagic.test(s[3]);
const isDrive = /^[a-z]:/i.test(s[0]);
if (isUNC) return [ ...s.slice(0, 4), ...s.slice(4).map(ss => this.parse(ss)) ]; else if (isDrive) return [ s[0], ...s.slice(1).map(ss => this.parse(ss)) ];
}
return s.map(ss => this.parse(ss));
});
this.debug(this.pattern, set);
this.set = set.filter(s => s.indexOf(false) === -1);
if (this.isWindows) for (let i = 0; i < this.set.length; i++) {
const p = this.set[i];
if (p[0] === "" && p[1] === "" && this.globParts[i][2] === "?" && typeof p[3] === "string" && /^[a-z]:$/i.test(p[3])) p[2] = "?";
}
this.debug(this.pattern, this.set);
}
preprocess(globParts) {
if (this.options.noglobstar) for (const partset of globParts) for (let j = 0; j < partset.length; j++) if (partset[j] === "**") partset[j] = "*";
const {optimizationLevel: optimizationLevel = 1} = this.options;
if (optimizationLevel >= 2) {
globParts = this.firstPhasePreProcess(globParts);
globParts = this.secondPhasePreProcess(globParts);
} else if (optimizationLevel >= 1) globParts = this.levelOneOptimize(globParts); else globParts = this.adjascentGlobstarOptimize(globParts);
return globParts;
}
adjascentGlobstarOptimize(globParts) {
return globParts.map(parts => {
let gs = -1;
while (-1 !== (gs = parts.indexOf("**", gs + 1))) {
let i = gs;
while (parts[i + 1] === "**") i++;
if (i !== gs) parts.splice(gs, i - gs);
}
return parts;
});
}
levelOneOptimize(globParts) {
return globParts.map(parts => {
parts = parts.reduce((set, part) => {
const prev = set[set.length - 1];
if (part === "**" && prev === "**") return set;
if (part === "..") if (prev && prev !== ".." && prev !== "." && prev !== "**") {
set.pop();
return set;
}
set.push(part);
return set;
}, []);
return parts.length === 0 ? [ "" ] : parts;
});
}
levelTwoFileOptimize(parts) {
if (!Array.isArray(parts)) parts = this.slashSplit(parts);
let didSomething = false;
do {
didSomething = false;
if (!this.preserveMultipleSlashes) {
for (let i = 1; i < parts.length - 1; i++) {
const p = parts[i];
if (i === 1 && p === "" && parts[0] === "") continue;
if (p === "." || p === "") {
didSomething = true;
parts.splice(i, 1);
i--;
}
}
if (parts[0] === "." && parts.length === 2 && (parts[1] === "." || parts[1] === "")) {
didSomething = true;
parts.pop();
}
}
let dd = 0;
while (-1 !== (dd = parts.indexOf("..", dd + 1))) {
const p = parts[dd - 1];
if (p && p !== "." && p !== ".." && p !== "**" && !(this.isWindows && /^[a-z]:$/i.test(p))) {
didSomething = true;
parts.splice(dd - 1, 2);
dd -= 2;
}
}
} while (didSomething);
return parts.length === 0 ? [ "" ] : parts;
}
firstPhasePreProcess(globParts) {
let didSomething = false;
do {
didSomething = false;
for (let parts of globParts) {
let gs = -1;
while (-1 !== (gs = parts.indexOf("**", gs + 1))) {
let gss = gs;
while (parts[gss + 1] === "**") gss++;
if (gss > gs) parts.splice(gs + 1, gss - gs);
let next = parts[gs + 1];
const p = parts[gs + 2];
const p2 = parts[gs + 3];
if (next !== "..") continue;
if (!p || p === "." || p === ".." || !p2 || p2 === "." || p2 === "..") continue;
didSomething = true;
parts.splice(gs, 1);
const other = parts.slice(0);
other[gs] = "**";
globParts.push(other);
gs--;
}
if (!this.preserveMultipleSlashes) {
for (let i = 1; i < parts.length - 1; i++) {
const p = parts[i];
if (i === 1 && p === "" && parts[0] === "") continue;
if (p === "." || p === "") {
didSomething = true;
parts.splice(i, 1);
i--;
}
}
if (parts[0] === "." && parts.length === 2 && (parts[1] === "." || parts[1] === "")) {
didSomething = true;
parts.pop();
}
}
let dd = 0;
while (-1 !== (dd = parts.indexOf("..", dd + 1))) {
const p = parts[dd - 1];
if (p && p !== "." && p !== ".." && p !== "**") {
didSomething = true;
const needDot = dd === 1 && parts[dd + 1] === "**";
const splin = needDot ? [ "." ] : [];
parts.splice(dd - 1, 2, ...splin);
if (parts.length === 0) parts.push("");
dd -= 2;
}
}
}
} while (didSomething);
return globParts;
}
secondPhasePreProcess(globParts) {
for (let i = 0; i < globParts.length - 1; i++) for (let j = i + 1; j < globParts.length; j++) {
const matched = this.partsMatch(globParts[i], globParts[j], !this.preserveMultipleSlashes);
if (matched) {
globParts[i] = [];
globParts[j] = matched;
break;
}
}
return globParts.filter(gs => gs.length);
}
partsMatch(a, b, emptyGSMatch = false) {
let ai = 0;
let bi = 0;
let result = [];
let which = "";
while (ai < a.length && bi < b.length) if (a[ai] === b[bi]) {
result.push(which === "b" ? b[bi] : a[ai]);
ai++;
bi++;
} else if (emptyGSMatch && a[ai] === "**" && b[bi] === a[ai + 1]) {
result.push(a[ai]);
ai++;
} else if (emptyGSMatch && b[bi] === "**" && a[ai] === b[bi + 1]) {
result.push(b[bi]);
bi++;
} else if (a[ai] === "*" && b[bi] && (this.options.dot || !b[bi].startsWith(".")) && b[bi] !== "**") {
if (which === "b") return false;
which = "a";
result.push(a[ai]);
ai++;
bi++;
} else if (b[bi] === "*" && a[ai] && (this.options.dot || !a[ai].startsWith(".")) && a[ai] !== "**") {
if (which === "a") return false;
which = "b";
result.push(b[bi]);
ai++;
bi++;
} else return false;
return a.length === b.length && result;
}
parseNegate() {
if (this.nonegate) return;
const pattern = this.pattern;
let negate = false;
let negateOffset = 0;
for (let i = 0; i < pattern.length && pattern.charAt(i) === "!"; i++) {
negate = !negate;
negateOffset++;
}
if (negateOffset) this.pattern = pattern.slice(negateOffset);
this.negate = negate;
}
matchOne(file, pattern, partial = false) {
let fileStartIndex = 0;
let patternStartIndex = 0;
if (this.isWindows) {
const fileDrive = typeof file[0] === "string" && /^[a-z]:$/i.test(file[0]);
const fileUNC = !fileDrive && file[0] === "" && file[1] === "" && file[2] === "?" && /^[a-z]:$/i.test(file[3]);
const patternDrive = typeof pattern[0] === "string" && /^[a-z]:$/i.test(pattern[0]);
const patternUNC = !patternDrive && pattern[0] === "" && pattern[1] === "" && pattern[2] === "?" && typeof pattern[3] === "string" && /^[a-z]:$/i.test(pattern[3]);
const fdi = fileUNC ? 3 : fileDrive ? 0 : void 0;
const pdi = patternUNC ? 3 : patternDrive ? 0 : void 0;
if (typeof fdi === "number" && typeof pdi === "number") {
const [fd, pd] = [ file[fdi], pattern[pdi] ];
if (fd.toLowerCase() === pd.toLowerCase()) {
pattern[pdi] = fd;
patternStartIndex = pdi;
fileStartIndex = fdi;
}
}
}
const {optimizationLevel: optimizationLevel = 1} = this.options;
if (optimizationLevel >= 2) file = this.levelTwoFileOptimize(file);
if (pattern.includes(GLOBSTAR)) return this.#matchGlobstar(file, pattern, partial, fileStartIndex, patternStartIndex);
return this.#matchOne(file, pattern, partial, fileStartIndex, patternStartIndex);
}
#matchGlobstar(file, pattern, partial, fileIndex, patternIndex) {
const firstgs = pattern.indexOf(GLOBSTAR, patternIndex);
const lastgs = pattern.lastIndexOf(GLOBSTAR);
const [head, body, tail] = partial ? [ pattern.slice(patternIndex, firstgs), pattern.slice(firstgs + 1), [] ] : [ pattern.slice(patternIndex, firstgs), pattern.slice(firstgs + 1, lastgs), pattern.slice(lastgs + 1) ];
if (head.length) {
const fileHead = file.slice(fileIndex, fileIndex + head.length);
if (!this.#matchOne(fileHead, head, partial, 0, 0)) return false;
fileIndex += head.length;
patternIndex += head.length;
}
let fileTailMatch = 0;
if (tail.length) {
if (tail.length + fileIndex > file.length) return false;
let tailStart = file.length - tail.length;
if (this.#matchOne(file, tail, partial, tailStart, 0)) fileTailMatch = tail.length; else {
if (file[file.length - 1] !== "" || fileIndex + tail.length === file.length) return false;
tailStart--;
if (!this.#matchOne(file, tail, partial, tailStart, 0)) return false;
fileTailMatch = tail.length + 1;
}
}
if (!body.length) {
let sawSome = !!fileTailMatch;
for (let i = fileIndex; i < file.length - fileTailMatch; i++) {
const f = String(file[i]);
sawSome = true;
if (f === "." || f === ".." || !this.options.dot && f.startsWith(".")) return false;
}
return partial || sawSome;
}
const bodySegments = [ [ [], 0 ] ];
let currentBody = bodySegments[0];
let nonGsParts = 0;
const nonGsPartsSums = [ 0 ];
for (const b of body) if (b === GLOBSTAR) {
nonGsPartsSums.push(nonGsParts);
currentBody = [ [], 0 ];
bodySegments.push(currentBody);
} else {
currentBody[0].push(b);
nonGsParts++;
}
let i = bodySegments.length - 1;
const fileLength = file.length - fileTailMatch;
for (const b of bodySegments) b[1] = fileLength - (nonGsPartsSums[i--] + b[0].length);
return !!this.#matchGlobStarBodySections(file, bodySegments, fileIndex, 0, partial, 0, !!fileTailMatch);
}
#matchGlobStarBodySections(file, bodySegments, fileIndex, bodyIndex, partial, globStarDepth, sawTail) {
const bs = bodySegments[bodyIndex];
if (!bs) {
for (let i = fileIndex; i < file.length; i++) {
sawTail = true;
const f = file[i];
if (f === "." || f === ".." || !this.options.dot && f.startsWith(".")) return false;
}
return sawTail;
}
const [body, after] = bs;
while (fileIndex <= after) {
const m = this.#matchOne(file.slice(0, fileIndex + body.length), body, partial, fileIndex, 0);
if (m && globStarDepth < this.maxGlobstarRecursion) {
const sub = this.#matchGlobStarBodySections(file, bodySegments, fileIndex + body.length, bodyIndex + 1, partial, globStarDepth + 1, sawTail);
if (sub !== false) return sub;
}
const f = file[fileIndex];
if (f === "." || f === ".." || !this.options.dot && f.startsWith(".")) return false;
fileIndex++;
}
return partial || null;
}
#matchOne(file, pattern, partial, fileIndex, patternIndex) {
let fi;
let pi;
let pl;
let fl;
for (fi = fileIndex, pi = patternIndex, fl = file.length, pl = pattern.length; fi < fl && pi < pl; fi++, 
pi++) {
this.debug("matchOne loop");
let p = pattern[pi];
let f = file[fi];
this.debug(pattern, p, f);
if (p === false || p === GLOBSTAR) return false;
let hit;
if (typeof p === "string") {
hit = f === p;
this.debug("string match", p, f, hit);
} else {
hit = p.test(f);
this.debug("pattern match", p, f, hit);
}
if (!hit) return false;
}
if (fi === fl && pi === pl) return true; else if (fi === fl) return partial; else if (pi === pl) return fi === fl - 1 && file[fi] === ""; else throw new Error("wtf?");
}
braceExpand() {
return braceExpand(this.pattern, this.options);
}
parse(pattern) {
assertValidPattern(pattern);
const options = this.options;
if (pattern === "**") return GLOBSTAR;
if (pattern === "") return "";
let m;
let fastTest = null;
if (m = pattern.match(starRE)) fastTest = options.dot ? starTestDot : starTest; else if (m = pattern.match(starDotExtRE)) fastTest = (options.nocase ? options.dot ? starDotExtTestNocaseDot : starDotExtTestNocase : options.dot ? starDotExtTestDot : starDotExtTest)(m[1]); else if (m = pattern.match(qmarksRE)) fastTest = (options.nocase ? options.dot ? qmarksTestNocaseDot : qmarksTestNocase : options.dot ? qmarksTestDot : qmarksTest)(m); else if (m = pattern.match(starDotStarRE)) fastTest = options.dot ? starDotStarTestDot : starDotStarTest; else if (m = pattern.match(dotStarRE)) fastTest = dotStarTest;
const re = AST.fromGlob(pattern, this.options).toMMPattern();
if (fastTest && typeof re === "object") Reflect.defineProperty(re, "test", {
value: fastTest
});
return re;
}
makeRe() {
if (this.regexp || this.regexp === false) return this.regexp;
const set = this.set;
if (!set.length) {
this.regexp = false;
return this.regexp;
}
const options = this.options;
const twoStar = options.noglobstar ? esm_star : options.dot ? twoStarDot : twoStarNoDot;
const flags = new Set(options.nocase ? [ "i" ] : []);
let re = set.map(pattern => {
const pp = pattern.map(p => {
if (p instanceof RegExp) for (const f of p.flags.split("")) flags.add(f);
return typeof p === "string" ? esm_regExpEscape(p) : p === GLOBSTAR ? GLOBSTAR : p._src;
});
pp.forEach((p, i) => {
const next = pp[i + 1];
const prev = pp[i - 1];
if (p !== GLOBSTAR || prev === GLOBSTAR) return;
if (prev === void 0) if (next !== void 0 && next !== GLOBSTAR) pp[i + 1] = "(?:\\/|" + twoStar + "\\/)?" + next; else pp[i] = twoStar; else if (next === void 0) pp[i - 1] = prev + "(?:\\/|\\/" + twoStar + ")?"; else if (next !== GLOBSTAR) {
pp[i - 1] = prev + "(?:\\/|\\/" + twoStar + "\\/)" + next;
pp[i + 1] = GLOBSTAR;
}
});
const filtered = pp.filter(p => p !== GLOBSTAR);
if (this.partial && filtered.length >= 1) {
const prefixes = [];
for (let i = 1; i <= filtered.length; i++) prefixes.push(filtered.slice(0, i).join("/"));
return "(?:" + prefixes.join("|") + ")";
}
return filtered.join("/");
}).join("|");
const [open, close] = set.length > 1 ? [ "(?:", ")" ] : [ "", "" ];
re = "^" + open + re + close + "$";
if (this.partial) re = "^(?:\\/|" + open + re.slice(1, -1) + close + ")$";
if (this.negate) re = "^(?!" + re + ").+$";
try {
this.regexp = new RegExp(re, [ ...flags ].join(""));
} catch {
this.regexp = false;
}
return this.regexp;
}
slashSplit(p) {
if (this.preserveMultipleSlashes) return p.split("/"); else if (this.isWindows && /^\/\/[^/]+/.test(p)) return [ "", ...p.split(/\/+/) ]; else return p.split(/\/+/);
}
match(f, partial = this.partial) {
this.debug("match", f, this.pattern);
if (this.comment) return false;
if (this.empty) return f === "";
if (f === "/" && partial) return true;
const options = this.options;
if (this.isWindows) f = f.split("\\").join("/");
const ff = this.slashSplit(f);
this.debug(this.pattern, "split", ff);
const set = this.set;
this.debug(this.pattern, "set", set);
let filename = ff[ff.length - 1];
if (!filename) for (let i = ff.length - 2; !filename && i >= 0; i--) filename = ff[i];
for (const pattern of set) {
let file = ff;
if (options.matchBase && pattern.length === 1) file = [ filename ];
const hit = this.matchOne(file, pattern, partial);
if (hit) {
if (options.flipNegate) return true;
return !this.negate;
}
}
if (options.flipNegate) return false;
return this.negate;
}
static defaults(def) {
return minimatch.defaults(def).Minimatch;
}
}
minimatch.AST = AST;
minimatch.Minimatch = Minimatch;
minimatch.escape = escape_escape;
minimatch.unescape = unescape_unescape;
var MatchKind;
(function(MatchKind) {
MatchKind[MatchKind["None"] = 0] = "None";
MatchKind[MatchKind["Directory"] = 1] = "Directory";
MatchKind[MatchKind["File"] = 2] = "File";
MatchKind[MatchKind["All"] = 3] = "All";
})(MatchKind || (MatchKind = {}));
const internal_path_IS_WINDOWS = process.platform === "win32";
class Path {
constructor(itemPath) {
this.segments = [];
if (typeof itemPath === "string") {
external_assert_namespaceObject(itemPath, `Parameter 'itemPath' must not be empty`);
itemPath = safeTrimTrailingSeparator(itemPath);
if (!hasRoot(itemPath)) this.segments = itemPath.split(external_path_.sep); else {
let remaining = itemPath;
let dir = dirname(remaining);
while (dir !== remaining) {
const basename = external_path_.basename(remaining);
this.segments.unshift(basename);
remaining = dir;
dir = dirname(remaining);
}
this.segments.unshift(remaining);
}
} else {
external_assert_namespaceObject(itemPath.length > 0, `Parameter 'itemPath' must not be an empty array`);
for (let i = 0; i < itemPath.length; i++) {
let segment = itemPath[i];
external_assert_namespaceObject(segment, `Parameter 'itemPath' must not contain any empty segments`);
segment = normalizeSeparators(itemPath[i]);
if (i === 0 && hasRoot(segment)) {
segment = safeTrimTrailingSeparator(segment);
external_assert_namespaceObject(segment === dirname(segment), `Parameter 'itemPath' root segment contains information for multiple segments`);
this.segments.push(segment);
} else {
external_assert_namespaceObject(!segment.includes(external_path_.sep), `Parameter 'itemPath' contains unexpected path separators`);
this.segments.push(segment);
}
}
}
}
toString() {
let result = this.segments[0];
let skipSlash = result.endsWith(external_path_.sep) || internal_path_IS_WINDOWS && /^[A-Z]:$/i.test(result);
for (let i = 1; i < this.segments.length; i++) {
if (skipSlash) skipSlash = false; else result += external_path_.sep;
result += this.segments[i];
}
return result;
}
}
const internal_pattern_IS_WINDOWS = process.platform === "win32";
class Pattern {
constructor(patternOrNegate, isImplicitPattern = false, segments, homedir) {
this.negate = false;
let pattern;
if (typeof patternOrNegate === "string") pattern = patternOrNegate.trim(); else {
segments = segments || [];
external_assert_namespaceObject(segments.length, `Parameter 'segments' must not empty`);
const root = Pattern.getLiteral(segments[0]);
external_assert_namespaceObject(root && hasAbsoluteRoot(root), `Parameter 'segments' first element must be a root path`);
pattern = new Path(segments).toString().trim();
if (patternOrNegate) pattern = `!${pattern}`;
}
while (pattern.startsWith("!")) {
this.negate = !this.negate;
pattern = pattern.substr(1).trim();
}
pattern = Pattern.fixupPattern(pattern, homedir);
this.segments = new Path(pattern).segments;
this.trailingSeparator = normalizeSeparators(pattern).endsWith(external_path_.sep);
pattern = safeTrimTrailingSeparator(pattern);
let foundGlob = false;
const searchSegments = this.segments.map(x => Pattern.getLiteral(x)).filter(x => !foundGlob && !(foundGlob = x === ""));
this.searchPath = new Path(searchSegments).toString();
this.rootRegExp = new RegExp(Pattern.regExpEscape(searchSegments[0]), internal_pattern_IS_WINDOWS ? "i" : "");
this.isImplicitPattern = isImplicitPattern;
const minimatchOptions = {
dot: true,
nobrace: true,
nocase: internal_pattern_IS_WINDOWS,
nocomment: true,
noext: true,
nonegate: true
};
pattern = internal_pattern_IS_WINDOWS ? pattern.replace(/\\/g, "/") : pattern;
this.minimatch = new Minimatch(pattern, minimatchOptions);
}
match(itemPath) {
if (this.segments[this.segments.length - 1] === "**") {
itemPath = normalizeSeparators(itemPath);
if (!itemPath.endsWith(external_path_.sep) && this.isImplicitPattern === false) itemPath = `${itemPath}${external_path_.sep}`;
} else itemPath = safeTrimTrailingSeparator(itemPath);
if (this.minimatch.match(itemPath)) return this.trailingSeparator ? MatchKind.Directory : MatchKind.All;
return MatchKind.None;
}
partialMatch(itemPath) {
itemPath = safeTrimTrailingSeparator(itemPath);
if (dirname(itemPath) === itemPath) return this.rootRegExp.test(itemPath);
return this.minimatch.matchOne(itemPath.split(internal_pattern_IS_WINDOWS ? /\\+/ : /\/+/), this.minimatch.set[0], true);
}
static globEscape(s) {
return (internal_pattern_IS_WINDOWS ? s : s.replace(/\\/g, "\\\\")).replace(/(\[)(?=[^/]+\])/g, "[[]").replace(/\?/g, "[?]").replace(/\*/g, "[*]");
}
static fixupPattern(pattern, homedir) {
external_assert_namespaceObject(pattern, "pattern cannot be empty");
const literalSegments = new Path(pattern).segments.map(x => Pattern.getLiteral(x));
external_assert_namespaceObject(literalSegments.every((x, i) => (x !== "." || i === 0) && x !== ".."), `Invalid pattern '${pattern}'. Relative pathing '.' and '..' is not allowed.`);
external_assert_namespaceObject(!hasRoot(pattern) || literalSegments[0], `Invalid pattern '${pattern}'. Root segment must not contain globs.`);
pattern = normalizeSeparators(pattern);
if (pattern === "." || pattern.startsWith(`.${external_path_.sep}`)) pattern = Pattern.globEscape(process.cwd()) + pattern.substr(1); else if (pattern === "~" || pattern.startsWith(`~${external_path_.sep}`)) {
homedir = homedir || external_os_.homedir();
external_assert_namespaceObject(homedir, "Unable to determine HOME directory");
external_assert_namespaceObject(hasAbsoluteRoot(homedir), `Expected HOME directory to be a rooted path. Actual '${homedir}'`);
pattern = Pattern.globEscape(homedir) + pattern.substr(1);
} else if (internal_pattern_IS_WINDOWS && (pattern.match(/^[A-Z]:$/i) || pattern.match(/^[A-Z]:[^\\]/i))) {
let root = ensureAbsoluteRoot("C:\\dummy-root", pattern.substr(0, 2));
if (pattern.length > 2 && !root.endsWith("\\")) root += "\\";
pattern = Pattern.globEscape(root) + pattern.substr(2);
} else if (internal_pattern_IS_WINDOWS && (pattern === "\\" || pattern.match(/^\\[^\\]/))) {
let root = ensureAbsoluteRoot("C:\\dummy-root", "\\");
if (!root.endsWith("\\")) root += "\\";
pattern = Pattern.globEscape(root) + pattern.substr(1);
} else pattern = ensureAbsoluteRoot(Pattern.globEscape(process.cwd()), pattern);
return normalizeSeparators(pattern);
}
static getLiteral(segment) {
let literal = "";
for (let i = 0; i < segment.length; i++) {
const c = segment[i];
if (c === "\\" && !internal_pattern_IS_WINDOWS && i + 1 < segment.length) {
literal += segment[++i];
continue;
} else if (c === "*" || c === "?") return ""; else if (c === "[" && i + 1 < segment.length) {
let set = "";
let closed = -1;
for (let i2 = i + 1; i2 < segment.length; i2++) {
const c2 = segment[i2];
if (c2 === "\\" && !internal_pattern_IS_WINDOWS && i2 + 1 < segment.length) {
set += segment[++i2];
continue;
} else if (c2 === "]") {
closed = i2;
break;
} else set += c2;
}
if (closed >= 0) {
if (set.length > 1) return "";
if (set) {
literal += set;
i = closed;
continue;
}
}
}
literal += c;
}
return literal;
}
static regExpEscape(s) {
return s.replace(/[[\\^$.|?*+()]/g, "\\$&");
}
}
var error = $load(3304);
var paths = $load(8545);
const MAX_ALTERNATIVES = 1024;
const INNERMOST_BRACES = /\{([^{},]*,[^{}]*)\}/;
const NAME_TOKEN = /\[[!^]?.[^\]]*\]|[^]/g;
function expandBraces(pattern) {
const results = new Set([ pattern ]);
for (const result of results) {
const found = INNERMOST_BRACES.exec(result);
if (found === null) continue;
results.delete(result);
const [before, after] = [ result.slice(0, found.index), result.slice(found.index + found[0].length) ];
for (const choice of found[1]?.split(",") ?? []) results.add(before + choice.trim() + after);
if (results.size > MAX_ALTERNATIVES) throw new error.F7(`A pattern's braces give more than ${MAX_ALTERNATIVES} alternatives. Use a wildcard instead.`);
}
return [ ...results ];
}
function withSlashes(pattern) {
return pattern.replace(/\\\[([^\\/\]]*)\\\]/g, "[[]$1]").replaceAll("\\", "/");
}
function surePartOf(steps) {
const withoutClasses = steps.map(step => step.replace(/\[[\w-]+\]|\[.*/g, "?"));
const stretches = withoutClasses.join(external_node_path_default().sep).split(/[\\/]?\*\*[\\/]?|[*?]/);
return stretches.reduce((longest, stretch) => stretch.length > longest.length ? stretch : longest, "");
}
const TOP = external_node_path_default().resolve("/");
class Glob {
excludes;
root;
namesNodeModules;
surePart;
#itself;
#contents;
#rootLength;
#name;
constructor(pattern, excludes, from) {
this.excludes = excludes;
const isHome = /^~(?:\/|$)/.test(pattern);
const start = isHome ? "~" : external_node_path_default().parse(pattern).root;
const steps = external_node_path_default().posix.normalize(`./${pattern.slice(start.length)}`).split("/").filter(step => step !== "" && step !== ".");
this.namesNodeModules = steps.includes("node_modules");
this.root = isHome ? external_node_os_.homedir() : external_node_path_default().resolve(from, start);
for (let step = steps[0]; step !== void 0; step = steps[0]) {
const next = external_node_path_default().join(this.root, step);
if (/[*?]/.test(step) || step.includes("[") && !paths.t2(next)) break;
this.root = next;
steps.shift();
}
this.#rootLength = this.root.length + (this.root.endsWith(external_node_path_default().sep) ? 0 : 1);
this.#name = (steps.at(-1) ?? "").replace(/\*+/g, "*");
this.surePart = paths.Zm(surePartOf(steps));
if (steps.length === 0) return;
const matcher = (...more) => new Pattern(TOP + [ ...steps, ...more ].join("/"), true, void 0, TOP);
const onlyFolders = pattern.endsWith("/");
this.#itself = onlyFolders ? matcher("**") : matcher();
this.#contents = excludes ? matcher("**") : void 0;
}
get isLiteral() {
return this.#itself === void 0;
}
get starsInName() {
return (this.#name.match(NAME_TOKEN) ?? []).filter(token => token === "*").length;
}
starred(fileName) {
const source = this.#name.replace(NAME_TOKEN, token => {
if (token === "*") return "(.*)";
return token === "?" || token.length > 1 ? "." : token.replace(/[^\w]/, "\\$&");
});
return new RegExp(`^${source}$`, process.platform === "win32" ? "si" : "s").exec(fileName)?.slice(1) ?? [];
}
matches(file) {
if (this.#itself === void 0) return true;
return paths.Zm(file).includes(this.surePart) && Boolean(this.#itself.match(this.#below(file)));
}
mayMatchIn(folder) {
return this.#itself?.partialMatch(this.#below(folder)) ?? true;
}
covers(file) {
if (!paths.FK(this.root, file)) return false;
return this.matches(file) || Boolean(this.#contents?.match(this.#below(file)));
}
#below(file) {
return TOP + file.slice(this.#rootLength);
}
}
function parseGlobs(lines, from) {
return lines.flatMap(line => {
if (line.startsWith("#") && !paths.t2(external_node_path_default().resolve(from, line))) return [];
const marks = /^[!\s]*/.exec(line)?.[0] ?? "";
const excludes = marks.split("!").length % 2 === 0;
const pattern = withSlashes(line.slice(marks.length));
if (pattern === "") return [];
const isLiteral = pattern.includes("{") && paths.t2(external_node_path_default().resolve(from, pattern));
return (isLiteral ? [ pattern ] : expandBraces(pattern)).map(choice => new Glob(choice, excludes, from));
});
}
$exports.n = parseGlobs;
}),
8545: (function (_module, $exports, $load) {
"use strict";
var node_fs$0 = $load(3024);
var node_path$1 = $load(6760);
var node_path$1_default = $load.n(node_path$1);
function comparable(file) {
return process.platform === "win32" ? file.toLowerCase() : file;
}
function isInside(folder, file) {
if (!comparable(file).startsWith(comparable(folder))) return false;
return file.length === folder.length || file[folder.length] === node_path$1_default().sep || folder.endsWith(node_path$1_default().sep);
}
function exists(file) {
try {
return node_fs$0.lstatSync(file, {
throwIfNoEntry: false
}) !== void 0;
} catch {
return false;
}
}
const MAX_LINKS = 40;
function realPath(file, links = 0) {
try {
return node_fs$0.realpathSync.native(file);
} catch {
const parent = node_path$1_default().dirname(file);
if (parent === file) return file;
const real = node_path$1_default().join(realPath(parent, links), node_path$1_default().basename(file));
try {
return links < MAX_LINKS ? realPath(node_path$1_default().resolve(node_path$1_default().dirname(real), (0, 
node_fs$0.readlinkSync)(real)), links + 1) : real;
} catch {
return real;
}
}
}
class Workspace {
root;
#real;
constructor(root) {
this.root = root;
this.#real = realPath(root);
}
contains(file) {
return isInside(this.#real, file) || isInside(this.root, file);
}
allows(file, real) {
return this.contains(real) ? !this.isInGit(real) : !this.contains(file);
}
isInGit(file) {
return this.show(file).split("/").includes(".git");
}
show(file) {
const base = isInside(this.#real, file) ? this.#real : this.root;
const relative = file.startsWith(base + node_path$1_default().sep) ? file.slice(base.length + 1) : node_path$1_default().relative(base, file);
return node_path$1_default().sep === "/" ? relative : relative.replaceAll(node_path$1_default().sep, "/");
}
}
$exports.FK = isInside;
$exports.Ye = realPath;
$exports.Zm = comparable;
$exports.aR = Workspace;
$exports.t2 = exists;
}),
5099: (function (_module, $exports, $load) {
"use strict";
var node_path$0 = $load(6760);
var node_path$0_default = $load.n(node_path$0);
var _find_files_js$1 = $load(56);
var _glob_js$2 = $load(113);
var _paths_js$3 = $load(8545);
var _inputs_typed_list_js$4 = $load(4890);
function readPathList(lines, area, hasTargets = false) {
const finder = new _find_files_js$1.v({
workspace: area.workspace,
onEscape: () => {}
});
const isLiteral = text => {
const pattern = text.replace(/^[!\s]+/, "");
if (_paths_js$3.t2(node_path$0_default().resolve(area.workingDirectory, pattern))) return true;
if (_inputs_typed_list_js$4.P8(text)) return false;
return _glob_js$2.n([ pattern ], area.workingDirectory).some(glob => finder.find(glob).length > 0);
};
return lines.flatMap(line => _inputs_typed_list_js$4.hB(line, {
isLiteral: isLiteral,
hasTargets: hasTargets
}));
}
$exports.e = readPathList;
}),
6651: (function (_module, $exports, $load) {
"use strict";
var node_fs$0 = $load(3024);
var node_path$1 = $load(6760);
var node_path$1_default = $load.n(node_path$1);
var _values_error_js$2 = $load(3304);
var _codec_js$3 = $load(4959);
var _faults_js$4 = $load(1024);
var _paths_js$5 = $load(8545);
function resolvePath(from, typed) {
return node_path$1_default().resolve(from, typed.replaceAll("\\", "/"));
}
async function workAreaOf(options, root, log) {
const base = node_path$1_default().resolve(root ?? "");
const workingDirectory = resolvePath(base, options.workingDirectory);
const stats = _faults_js$4.CD("read", options.workingDirectory, () => (0, 
node_fs$0.statSync)(workingDirectory, {
throwIfNoEntry: false
}));
if (!stats?.isDirectory()) throw new _values_error_js$2.F7(`The working-directory "${options.workingDirectory}" is not a folder. Check the path, and that a checkout comes first.`);
const staysInBase = root !== void 0 || _paths_js$5.FK((0, 
_paths_js$5.Ye)(base), _paths_js$5.Ye(workingDirectory));
const workspace = new _paths_js$5.aR(staysInBase ? base : workingDirectory);
const escapes = new Set;
const onEscape = link => {
if (escapes.has(link)) return;
escapes.add(link);
log.doubt("This leads out of the workspace through a link, and is skipped. To use that place, name it in a pattern. If not, exclude the link.", {
file: workspace.show(link)
}, link);
};
return {
workspace: workspace,
onEscape: onEscape,
workingDirectory: workingDirectory,
codec: await _codec_js$3.kT(options.encoding)
};
}
function outputDirectoryOf({outputDirectory: outputDirectory}, {workingDirectory: workingDirectory}) {
return outputDirectory === "" ? void 0 : resolvePath(workingDirectory, outputDirectory);
}
$exports._ = workAreaOf;
$exports.o1 = resolvePath;
$exports.ou = outputDirectoryOf;
}),
9145: (function (_module, $exports, $load) {
"use strict";
var node_buffer$0 = $load(4573);
var node_fs$1 = $load(3024);
var _values_error_js$2 = $load(3304);
var _values_limits_js$3 = $load(8940);
var _values_places_js$8 = $load(9300);
var _detect_js$4 = $load(2818);
var _faults_js$5 = $load(1024);
var _byte_reader_js$6 = $load(5867);
var _text_file_js$7 = $load(8445);
function isPipe(file) {
try {
return node_fs$1.statSync(file).isFIFO();
} catch {
return false;
}
}
function readBytes(file, limit = _values_limits_js$3.bf, what = "a variable file") {
return _faults_js$5.CD("read", void 0, () => {
const descriptor = node_fs$1.openSync(file, "r");
try {
const chunks = [];
const {size: size} = node_fs$1.fstatSync(descriptor);
for (let total = 0; Math.max(size, total) <= limit; ) {
const chunk = Buffer.allocUnsafe(size > 0 ? size - Math.min(total, size - 1) : _byte_reader_js$6.m$);
const count = node_fs$1.readSync(descriptor, chunk);
if (count === 0) return Buffer.concat(chunks);
chunks.push(chunk.subarray(0, count));
total += count;
}
throw _byte_reader_js$6.g$(limit, what, "Split it");
} finally {
node_fs$1.closeSync(descriptor);
}
});
}
async function decodeText(bytes, named) {
const encoding = await _detect_js$4.X({
head: bytes,
chunks: () => [ bytes ]
}, node_buffer$0.isUtf8(bytes) ? void 0 : named);
if (encoding === void 0) throw new _values_error_js$2.F7("This is a binary file, not text. Check the path, and that the file is decrypted.");
_text_file_js$7.i_(bytes);
const text = encoding.codec.decode(bytes.subarray(encoding.bom));
const unreadable = encoding.isUnknown() ? /[^\0-\x7F]/ : encoding.codec.lossy ? /\uFFFD/ : void 0;
const offset = unreadable === void 0 ? -1 : text.search(unreadable);
if (offset < 0) return text;
throw new _values_error_js$2.F7("This file is not UTF-8 or UTF-16, nor in the named encoding. Name its encoding with the encoding input, or save it as UTF-8.", (0, 
_values_places_js$8.$t)(text, offset));
}
$exports.Ju = isPipe;
$exports.g7 = decodeText;
$exports.io = readBytes;
}),
8445: (function (_module, $exports, $load) {
"use strict";
var node_buffer$0 = $load(4573);
var _values_heap_js$1 = $load(2838);
var _byte_reader_js$2 = $load(5867);
const UNSURE = 4;
function byteLengthIn({text: text, narrow: narrow}, start, end, codec) {
return narrow ? end - start : codec.byteLength(text.slice(start, end));
}
function needHeapToDecode(bytes) {
_values_heap_js$1.VH(bytes.length * (node_buffer$0.isAscii(bytes) ? 2 : 4));
}
class TextFile {
reader;
encoding;
#position;
#buffer;
constructor(reader, encoding) {
this.reader = reader;
this.encoding = encoding;
this.#position = encoding.bom;
}
window(size) {
const {reader: reader} = this;
const left = reader.size - this.#position;
const buffer = () => size === _byte_reader_js$2.m$ ? this.#buffer ??= Buffer.allocUnsafeSlow(_byte_reader_js$2.m$) : Buffer.allocUnsafeSlow(Math.min(size, left));
const bytes = reader.isSmall ? reader.head.subarray(this.#position) : reader.read(this.#position, buffer());
if (size > _byte_reader_js$2.m$) needHeapToDecode(bytes);
const text = this.encoding.codec.decode(bytes);
const narrow = text.length === bytes.length;
if (size >= left || bytes.length < size) return {
text: text,
bytes: bytes,
final: true,
narrow: narrow
};
const end = text.length - UNSURE;
return {
text: text.slice(0, (text.codePointAt(end - 1) ?? 0) > 65535 ? end - 1 : end),
bytes: bytes,
final: false,
narrow: narrow
};
}
* pieces() {
for (let final = false; !final; ) {
const window = this.window(_byte_reader_js$2.m$);
yield window.text;
final = window.final;
if (!final) this.advance(byteLengthIn(window, 0, window.text.length, this.encoding.codec));
}
}
advance(bytes) {
this.#position += bytes;
}
}
$exports.i2 = byteLengthIn;
$exports.i_ = needHeapToDecode;
$exports.ug = TextFile;
}),
203: (function (_module, $exports, $load) {
"use strict";
var external_node_fs_ = $load(3024);
var external_node_path_ = $load(6760);
var external_node_path_default = $load.n(external_node_path_);
var error = $load(3304);
var faults = $load(1024);
const STICKY = 512;
function mayUnlink(file, {uid: uid}) {
if (process.platform === "win32") return false;
const user = process.geteuid?.();
if (user === 0 || user === uid) return true;
const folder = external_node_fs_.statSync(external_node_path_default().dirname(file));
return (folder.mode & STICKY) === 0 || folder.uid === user;
}
function backUp(file, stats, backup) {
if (mayUnlink(file, stats) && faults.kz(() => external_node_fs_.linkSync(file, backup))) return;
external_node_fs_.copyFileSync(file, backup, external_node_fs_.constants.COPYFILE_EXCL);
faults.kz(() => external_node_fs_.utimesSync(backup, stats.atimeMs / 1e3, stats.mtimeMs / 1e3));
}
const HELD = new Set([ "EPERM", "EACCES", "EBUSY" ]);
const PAUSES = [ 10, 20, 50, 100, 200, 400, 600, 600 ];
const MAX_VAIN_WAITS = 3;
function sleep(milliseconds) {
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
class RetryBudget {
#vainWaits=0;
retry(operation) {
const pauses = this.#vainWaits < MAX_VAIN_WAITS ? PAUSES : [];
for (let tries = 0; ;tries++) try {
return operation();
} catch (error) {
if (!HELD.has(faults.$N(error))) throw error;
const pause = pauses[tries];
if (pause === void 0) {
this.#vainWaits++;
throw error;
}
sleep(pause);
}
}
}
const OWNER_LOST = "Its owner cannot be kept, so it passes to the current user. Run as the owner to keep it.";
const LEFT_BEHIND = "This temporary file could not be removed, and may hold secrets. Delete it.";
function isTemporary(name) {
return name.startsWith(".infill-") && name.endsWith(".tmp");
}
class Transaction {
warn;
#staged=[];
#newFolders=[];
#prefix=`.infill-${process.pid}-${Math.random().toString(36).slice(2, 10)}-`;
#names=0;
#retries=new RetryBudget;
constructor(warn) {
this.warn = warn;
}
stage(target, old, mode) {
const folder = external_node_path_default().dirname(target.real);
if (old === void 0) this.#makeFolder(folder);
const temporary = this.#nameIn(folder);
const descriptor = external_node_fs_.openSync(temporary, "wx", mode & 384);
this.#staged.push({
target: target,
temporary: temporary,
old: old
});
return descriptor;
}
seal(descriptor, target, old, mode) {
let bits = mode & 4095;
if (old !== void 0 && !faults.kz(() => external_node_fs_.fchownSync(descriptor, old.uid, old.gid))) {
this.warn(OWNER_LOST, {
file: target.shown
});
const keptGroup = faults.kz(() => external_node_fs_.fchownSync(descriptor, -1, old.gid));
bits &= keptGroup ? 511 : 455 | (bits & 7) << 3;
}
faults.kz(() => external_node_fs_.fchmodSync(descriptor, bits));
}
commit() {
for (const file of this.#staged) faults.CD("replaced", file.target.shown, () => this.#replace(file));
for (const {backup: backup, target: target} of this.#staged) this.#remove(backup, target);
this.#staged = [];
this.#newFolders = [];
}
rollBack() {
const stuck = this.#staged.toReversed().filter(file => !this.#restore(file));
for (const folder of this.#newFolders.toReversed()) faults.kz(() => external_node_fs_.rmdirSync(folder));
this.#staged = [];
this.#newFolders = [];
const [first] = stuck;
if (first === void 0) return;
throw new error.F7(`${stuck.length} changed file(s) could not be put back, as another program may hold them. The original of each, if it had one, is beside it as ${this.#prefix}*.tmp.`, {
file: first.target.shown
});
}
#replace(file) {
const {target: target, temporary: temporary, old: old} = file;
if (old !== void 0) {
const backup = file.backup = this.#nameIn(external_node_path_default().dirname(target.real));
this.#retries.retry(() => backUp(target.real, old, backup));
if (isLockedOnWindows(old)) external_node_fs_.chmodSync(target.real, 438);
}
this.#retries.retry(() => external_node_fs_.renameSync(temporary, target.real));
file.renamed = true;
}
#restore({target: target, temporary: temporary, old: old, backup: backup, renamed: renamed}) {
const isLocked = old !== void 0 && isLockedOnWindows(old);
if (renamed) {
if (isLocked) faults.kz(() => external_node_fs_.chmodSync(target.real, 438));
const undo = () => backup === void 0 ? external_node_fs_.unlinkSync(target.real) : (0, 
external_node_fs_.renameSync)(backup, target.real);
if (!faults.kz(() => this.#retries.retry(undo))) return false;
} else for (const file of [ temporary, backup ]) this.#remove(file, target);
if (isLocked) faults.kz(() => external_node_fs_.chmodSync(target.real, old.mode));
return true;
}
#remove(file, beside) {
if (file === void 0 || faults.kz(() => this.#retries.retry(() => external_node_fs_.unlinkSync(file))) || !(0, 
external_node_fs_.existsSync)(file)) return;
this.warn(LEFT_BEHIND, {
file: external_node_path_default().posix.join(external_node_path_default().posix.dirname(beside.shown), external_node_path_default().basename(file))
});
}
#nameIn(folder) {
return `${folder}${external_node_path_default().sep}${this.#prefix}${this.#names++}.tmp`;
}
#makeFolder(folder) {
if (external_node_fs_.existsSync(folder) || external_node_path_default().dirname(folder) === folder) return;
this.#makeFolder(external_node_path_default().dirname(folder));
external_node_fs_.mkdirSync(folder);
this.#newFolders.push(folder);
}
}
function isLockedOnWindows({mode: mode}) {
return process.platform === "win32" && (mode & 128) === 0;
}
$exports.Z = Transaction;
$exports.e = isTemporary;
}),
181: (function (module) {
"use strict";
module.exports = require("buffer");
}),
4573: (function (module) {
"use strict";
module.exports = require("node:buffer");
}),
3024: (function (module) {
"use strict";
module.exports = require("node:fs");
}),
8161: (function (module) {
"use strict";
module.exports = require("node:os");
}),
6760: (function (module) {
"use strict";
module.exports = require("node:path");
}),
7075: (function (module) {
"use strict";
module.exports = require("node:stream");
}),
7066: (function (module) {
"use strict";
module.exports = require("node:tty");
}),
7975: (function (module) {
"use strict";
module.exports = require("node:util");
}),
857: (function (module) {
"use strict";
module.exports = require("os");
}),
6928: (function (module) {
"use strict";
module.exports = require("path");
}),
2203: (function (module) {
"use strict";
module.exports = require("stream");
}),
3193: (function (module) {
"use strict";
module.exports = require("string_decoder");
}),
5858: (function (module, _exports, $load) {
module.exports = {
action: () => $load(9032),
cli: () => $load.e(418).then($load.bind($load, 8418)),
library() {
$load.e(74).then($load.bind($load, 3074));
return $load(3074);
}
};
})
};
var __webpack_module_cache__ = {};
function $load(moduleId) {
var cachedModule = __webpack_module_cache__[moduleId];
if (cachedModule !== void 0) return cachedModule.exports;
var module = __webpack_module_cache__[moduleId] = {
exports: {}
};
var threw = true;
try {
__webpack_modules__[moduleId](module, module.exports, $load);
threw = false;
} finally {
if (threw) delete __webpack_module_cache__[moduleId];
}
return module.exports;
}
$load.m = __webpack_modules__;
if (typeof $load !== "undefined") $load.ab = __dirname + "/";
(() => {
$load.n = module => {
var getter = module && module.__esModule ? () => module["default"] : () => module;
$load.d(getter, {
a: getter
});
return getter;
};
})();
(() => {
var getProto = Object.getPrototypeOf ? obj => Object.getPrototypeOf(obj) : obj => obj.__proto__;
var leafPrototypes;
$load.t = function(value, mode) {
if (mode & 1) value = this(value);
if (mode & 8) return value;
if (typeof value === "object" && value) {
if (mode & 4 && value.__esModule) return value;
if (mode & 16 && typeof value.then === "function") return value;
}
var ns = Object.create(null);
$load.r(ns);
var def = {};
leafPrototypes = leafPrototypes || [ null, getProto({}), getProto([]), getProto(getProto) ];
for (var current = mode & 2 && value; typeof current == "object" && !~leafPrototypes.indexOf(current); current = getProto(current)) Object.getOwnPropertyNames(current).forEach(key => def[key] = () => value[key]);
def["default"] = () => value;
$load.d(ns, def);
return ns;
};
})();
(() => {
$load.d = (exports, definition) => {
for (var key in definition) if ($load.o(definition, key) && !$load.o(exports, key)) Object.defineProperty(exports, key, {
enumerable: true,
get: definition[key]
});
};
})();
(() => {
$load.f = {};
$load.e = chunkId => Promise.all(Object.keys($load.f).reduce((promises, key) => {
$load.f[key](chunkId, promises);
return promises;
}, []));
})();
(() => {
$load.u = chunkId => chunkId + ".index.js";
})();
(() => {
$load.o = (obj, prop) => Object.prototype.hasOwnProperty.call(obj, prop);
})();
(() => {
$load.r = exports => {
if (typeof Symbol !== "undefined" && Symbol.toStringTag) Object.defineProperty(exports, Symbol.toStringTag, {
value: "Module"
});
Object.defineProperty(exports, "__esModule", {
value: true
});
};
})();
(() => {
var installedChunks = {
792: 1
};
var installChunk = chunk => {
var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
for (var moduleId in moreModules) if ($load.o(moreModules, moduleId)) $load.m[moduleId] = moreModules[moduleId];
if (runtime) runtime($load);
for (var i = 0; i < chunkIds.length; i++) installedChunks[chunkIds[i]] = 1;
};
$load.f.require = (chunkId, promises) => {
if (!installedChunks[chunkId]) if (true) installChunk(require("./" + $load.u(chunkId))); else installedChunks[chunkId] = 1;
};
})();
var $exports = $load(5858);
module.exports = $exports;
})();
