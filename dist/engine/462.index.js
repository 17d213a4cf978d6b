"use strict";

exports.id = 462;

exports.ids = [ 462 ];

exports.modules = {
...require("./1612.shared.js"),
4462: (function (_module, $exports, $load) {
$load.r($exports);
var identify = $load(8586);
var values_error = $load(3304);
var values_value = $load(5507);
var environment = $load(920);
var placeholders = $load(8700);
var formats_outline = $load(5606);
var parts = $load(422);
var formats_text = $load(6925);
var filters = $load(4537);
var values_base64 = $load(3155);
var parse_json = $load(1704);
var decide = $load(51);
var write_slot = $load(4321);
var write_value = $load(1612);
var variables_layer = $load(4154);
var lookup = $load(2751);
function allVariables({variables: variables, record: record, options: options}, resolver) {
const merged = new Map;
const secrets = new Set;
for (const name of new Set(variables.layers.flatMap(({values: values}) => [ ...values.keys() ]))) {
if (environment.JJ(name) || resolver.rules.ignores(name, name)) continue;
const found = resolver.find({
name: name,
separator: "."
});
if (lookup.J(found)) {
if (found.cause !== "empty") record.note(0, {
kind: "unresolved",
name: name,
miss: found
});
if (resolver.rules.emptyUnresolved) merged.set(name, "");
continue;
}
for (const finding of decide.yI(name, found)) record.note(0, finding);
for (const secret of found.secrets) secrets.add(secret);
record.addOrigins(name, found.origins);
merged.set(name, found.value);
}
for (const [name, value] of [ ...merged ]) for (const path of values_value.$0(name, value).filter(each => each.includes("."))) {
const spellings = options.matchNames === "exact" ? [ path ] : [ path, ...(0, variables_layer.i)(path, ".") ];
for (const spelling of spellings) if (spelling !== name) merged.delete(spelling);
}
return parts.vX(merged, true, false, [ ...secrets ]);
}
var src_formats = $load(6792);
var positions = $load(5242);
var serialize = $load(4600);
const FORMATS_FOR_MAPS = [ "json", "yaml", "compose", "toml", "hcl", "properties", "dotenv", "shell" ];
const FORMATS_FOR_LISTS = [ "json", "yaml" ];
const SHELL_NAME = positions.GU("key", /^[A-Za-z_]\w*$/, "A shell's name holds only letters, digits and _, and starts with no digit");
function asEnvironment(entries) {
const flat = new Map;
for (const [path, value] of formats_outline.aO(entries)) {
const name = /^\w+$/.test(path) ? path : variables_layer.i(path, ".")[0] ?? path;
if (flat.has(name)) throw new values_error.F7(`Two variables would both be written as ${name}. Rename one of them.`);
flat.set(name, value);
}
return flat;
}
function withMapsOpened(entries) {
const open = added => formats_outline.Y8(added) && added.members !== void 0 && (0, 
formats_outline.hd)(added.members) ? withMapsOpened(added.members) : added;
return new Map([ ...entries ].map(([key, added]) => [ key, open(added) ]));
}
async function shellAssignments(entries) {
const {BARE: BARE} = await $load.e(929).then($load.bind($load, 929));
return formats_outline.aO(entries).flatMap(([name, what]) => [ formats_outline.MU(SHELL_NAME, name), "=", {
position: BARE,
what: what
}, "\n" ]);
}
async function dataPieces({value: value, members: members}, file) {
const formats = values_value.Lv(value) ? FORMATS_FOR_LISTS : FORMATS_FOR_MAPS;
if (!formats.includes(file.format)) throw new values_error.F7(`A ${values_value.Lv(value) ? "list" : "map"} can be a whole file only as ${formats.join(", ")}. Name one of those in format.`);
if (members === void 0) return FORMATS_FOR_LISTS.includes(file.format) ? [ `${(0, 
serialize.b6)(value)}\n` ] : [];
const outline = (await (src_formats.Ms(file.format).loadOutliner?.()))?.("", [], file);
if (outline === void 0) return shellAssignments(asEnvironment(withMapsOpened(members)));
const document = outline.documents[0];
let insertions;
if (formats_outline.rb(members)) insertions = outline.append?.(document, members); else if (file.format === "dotenv") insertions = outline.extend(document, asEnvironment(withMapsOpened(members))); else insertions = outline.extend(document, withMapsOpened(members));
return insertions?.flatMap(({pieces: pieces}) => pieces) ?? [];
}
const FINAL_LINE_BREAK = /\r?\n$/;
async function wholeFileEdits(tag, file, piece, context) {
const {record: record} = context;
const resolver = context.resolverFor(file);
const name = tag === "*" ? tag : tag.name;
const last = tag === "*" ? void 0 : tag.filters.at(-1);
const isBytes = last !== void 0 && filters.jp(last, "decodesBase64");
record.seen++;
try {
const insert = tag === "*" ? allVariables(context, resolver) : whole_file_valueOf(isBytes ? {
...tag,
filters: tag.filters.slice(0, -1)
} : tag, resolver, record);
if (insert === void 0) return [];
record.addSecretForms(insert.secrets);
record.replaced++;
if (isBytes) return [ bytesEdit(insert, piece, record) ];
const {value: value, isVerbatim: isVerbatim} = insert;
if (values_value.y8(value) && !isVerbatim) return await dataEdits(insert, name, file, piece, record);
if (file.format === "json" && !isVerbatim && !isJson(insert.text, file)) record.note(0, {
kind: "doubt",
name: name,
doubt: {
kind: "no-json"
}
});
const end = piece.text.replace(FINAL_LINE_BREAK, "").length;
return [ ...(0, write_slot.G)(piece.text, {
start: 0,
end: end,
position: formats_text.eY
}, [ {
start: 0,
end: end,
content: insert
} ], piece.canEncode).edits ];
} catch (error) {
record.note(0, {
kind: "error",
name: name,
message: values_error.Ly(error).message
});
return [];
}
}
async function dataEdits(insert, name, file, {text: text, canEncode: canEncode}, record) {
const data = write_value.gn(write_value.vL([ insert ]));
const owners = new Map;
const own = (added, owner) => {
owners.set(added, owner);
for (const member of (formats_outline.Y8(added) ? added.members : added)?.values() ?? []) own(member, owner);
};
if (name === "*") for (const [key, added] of data.members?.entries() ?? []) own(added, String(key));
const pieces = await dataPieces(data, file);
let following = name;
for (const piece of pieces.toReversed()) {
if (typeof piece === "string") continue;
if (piece.what.isKey) owners.set(piece.what, following); else following = owners.get(piece.what) ?? name;
}
return write_value.LE({
start: 0,
end: text.length,
pieces: pieces
}, (slot, what) => {
const owner = owners.get(what) ?? name;
try {
return write_value.bD(text, slot, what, canEncode, record, owner);
} catch (error) {
record.note(0, {
kind: "error",
name: owner,
message: values_error.Ly(error).message
});
return [];
}
});
}
function whole_file_valueOf(tag, resolver, record) {
const {content: content, findings: findings} = new decide.nv(resolver, record, decide.Y3).decide(tag, formats_text.eY);
for (const finding of findings) record.note(0, finding);
return content?.kind === "default" ? parts.vX(content.text, true) : content;
}
function isJson(text, {name: name}) {
const documents = /\.(?:jsonl|ndjson)$/.test(name) ? text.split("\n").filter(line => line.trim() !== "") : [ text ];
return name.endsWith(".json5") || documents.every(document => isJsonWithComments(document));
}
function isJsonWithComments(text) {
return values_error.dC(() => parse_json.q(text.replace(/^\uFEFF/, ""))) !== void 0;
}
function bytesEdit(base64, {text: text}, record) {
const bytes = filters.yj(base64.text);
const decoded = values_base64.Hp(bytes);
if (decoded !== void 0 && base64.secrets.length > 0) record.addSecretForms([ decoded ]);
const content = decoded ?? `(${bytes.length} bytes)`;
return {
start: 0,
end: text.length,
content: content,
bytes: bytes,
writes: parts.vX(content, true, true, base64.secrets)
};
}
class TemplateSource {
context;
wording={
verb: "fill",
past: "Filled",
noun: "placeholder"
};
#placeholders;
#lone;
constructor(context) {
this.context = context;
const {options: options, resolverFor: resolverFor} = context;
this.#placeholders = new placeholders.B(context);
const text = (options.template ?? "").replace(FINAL_LINE_BREAK, "");
const pairs = options.delimiters.filter(({end: end}) => end !== "");
const unpadded = text.trim().replace(/[ \t]?\*[ \t]?/g, "*");
const [first] = resolverFor().scanner.scan(text).placeholders;
if (pairs.some(({start: start, end: end}) => unpadded === `${start}*${end}`)) {
environment.FG(options, text.trim());
this.#lone = "*";
} else if (pairs.some(({start: start, end: end}) => unpadded.includes(`${start}*${end}`) || unpadded.includes(`${start}*|`))) throw new values_error.F7("The placeholder for all variables must be the whole template, with no filter. Give further entries in variables, and choose the format with format."); else this.#lone = first?.start === 0 && first.end === text.length ? first.tag : void 0;
}
open(unknown) {
const file = identify.ls(unknown, true);
const lone = this.#lone;
if (lone === void 0) return this.#placeholders.editorOf(file, unknown.shown);
return {
format: file.format,
takesPieces: () => false,
edit: async (piece, edits) => {
for (const edit of await wholeFileEdits(lone, file, piece, this.context)) edits.push(edit);
return piece.text.length;
}
};
}
finish() {}
howToFilter() {
const lone = this.#lone;
const isData = lone === "*" || lone !== void 0 && values_value.y8(this.context.resolverFor().lookup.peek(lone));
if (!isData) return;
return "A filter needs a placeholder for this value alone. For one, write the entries out in template, each with {{NAME}} or {{NAME | FILTER}}.";
}
mayBeSecret(placeholder) {
return this.#placeholders.mayBeSecret(placeholder);
}
}
$exports.TemplateSource = TemplateSource;
}),
...require("./5606.shared.js")
};
