"use strict";

exports.id = 502;

exports.ids = [ 502 ];

exports.modules = {
...require("./2679.shared.js"),
4502: (function (_module, $exports, $load) {
$load.r($exports);
var _formats_syntax_lexing_js$0 = $load(7147);
var _formats_yaml_fold_js$1 = $load(2679);
var _formats_yaml_node_js$9 = $load(923);
var _formats_yaml_plain_js$2 = $load(10);
var _formats_yaml_read_scalar_js$3 = $load(8977);
var _formats_yaml_scanner_js$4 = $load(885);
var _values_error_js$5 = $load(3304);
var _values_limits_js$6 = $load(8940);
var _values_places_js$10 = $load(9300);
var _values_value_js$7 = $load(5507);
var _as_map_js$8 = $load(5262);
const TEXT_TAG = /^(?:!|tag:yaml\.org,2002:(?:str|binary|timestamp))$/;
const TYPE_TAG = /^tag:yaml\.org,2002:(?:int|float|bool|null|map|seq)$/;
const COMMENT_AHEAD = /[ \t]+#/y;
const ENTRY_SIZE = 64;
const MAX_WARNINGS = 10;
function typed(text) {
const value = _formats_yaml_plain_js$2.bz(text);
return value === void 0 ? text : value;
}
class Converter {
text;
blank;
cutShort=[];
#anchors=new Map;
#prefixes=new Map([ [ "!!", "tag:yaml.org,2002:" ] ]);
#merged=0;
constructor(text, blank) {
this.text = text;
this.blank = blank;
for (const [, handle = "", prefix = ""] of text.matchAll(/^%TAG[ \t]+(\S+)[ \t]+(\S+)/gm)) this.#prefixes.set(handle, prefix);
}
convert(node, children) {
if (node.kind === "document") {
this.#anchors.clear();
return children[0];
}
if (node.kind === "alias") return {
node: node,
value: this.#aliased(node)
};
const tag = this.#tagOf(node);
const converted = !_formats_yaml_node_js$9.P3(node) ? this.#scalar(node, tag) : {
node: node,
value: node.kind === "list" ? children.map(({value: value}) => value) : this.#map(children)
};
const anchor = node.properties?.anchor;
if (anchor !== void 0) {
try {
_values_value_js$7.$G(converted.value);
} catch (error) {
this.#fail(node.start, _values_error_js$5.p6(error).message);
}
this.#anchors.set(this.text.slice(anchor.start + 1, anchor.end), converted.value);
}
return converted;
}
invalid(offset, problem) {
return this.#fail(offset, `This is not valid YAML (${problem}). Correct the syntax here, or quote the value.`);
}
#fail(offset, message) {
throw new _values_error_js$5.F7(message, _values_places_js$10.$t(this.text, Math.min(offset, this.text.length)));
}
#aliased(node) {
if (node.properties !== void 0) this.invalid(node.start, "an alias has an anchor or a tag");
const value = this.#anchors.get(_formats_yaml_read_scalar_js$3.$t(this.text, node));
if (value !== void 0) return value;
return this.#fail(node.start, "This alias has no anchor before it. Quote a value that starts with *.");
}
#tagOf(node) {
const spelt = _formats_yaml_read_scalar_js$3.cO(this.text, node);
if (spelt === "") return;
const inFull = handle => this.#prefixes.get(handle) ?? handle;
const tag = spelt === "!" ? spelt : /^!<(.*)>$/.exec(spelt)?.[1] ?? spelt.replace(/^!(?:[\w-]*!)?/, inFull);
if (TEXT_TAG.test(tag) || TYPE_TAG.test(tag)) return tag;
return this.#fail(node.start, "This value has a tag that YAML 1.2 does not define. Quote a value that starts with !.");
}
#scalar(node, tag) {
const text = _formats_yaml_read_scalar_js$3.$t(this.text, node, () => this.invalid(node.start, "an unknown escape"));
if (this.#isOutdented(node)) this.invalid(node.start, "its later lines are indented too little");
const isPlain = node.kind === "plain" || node.kind === "empty";
const isCutShort = isPlain && _formats_syntax_lexing_js$0.FZ(this.text, COMMENT_AHEAD, node.end) && this.cutShort.at(-1) !== node.end;
if (isCutShort && this.cutShort.length < MAX_WARNINGS) this.cutShort.push(node.end);
const isText = tag === void 0 ? !isPlain : TEXT_TAG.test(tag);
return {
node: node,
text: text,
value: isText ? text : text === "" ? this.blank : typed(text)
};
}
#isOutdented({kind: kind, start: start, end: end, parent: parent}) {
if (kind === "block" || parent === void 0) return false;
const margins = this.text.slice(start, end).match(/\n *(?=[ \t]*\S)/g);
return margins !== null && margins.some(margin => margin.length - 1 <= parent.indent);
}
#map(children) {
const map = new Map;
for (let index = 0; index < children.length; index += 2) {
const key = children[index];
const {value: value} = children[index + 1];
const name = key.text ?? key.value;
if (typeof name !== "string") this.#fail(key.node.start, "This key is not text. Quote a value that starts with {{.");
if (name === "<<" && key.node.kind === "plain") this.#merge(map, value, key.node); else map.set(name, value);
}
return map;
}
#merge(map, bases, {start: start}) {
for (const base of _values_value_js$7.Lv(bases) ? bases : [ bases ]) {
if (!_values_value_js$7.jh(base)) this.#fail(start, "A merge key takes a map or a list of maps. Give it an alias of one.");
_values_limits_js$6.f3((this.#merged += base.size) * ENTRY_SIZE);
for (const [inherited, item] of base) if (!map.has(inherited)) map.set(inherited, item);
}
}
}
function parseYaml(source, pasted) {
const text = _formats_yaml_scanner_js$4.gX(source.replaceAll("\n\ufeff", "\n") + (source.endsWith("\n") ? "" : "\n"));
const converter = new Converter(text, pasted === void 0 ? null : "");
const documents = _formats_yaml_fold_js$1.r(text, (node, children) => converter.convert(node, children), (offset, problem) => converter.invalid(offset, problem));
const maps = documents.filter(document => document.text !== "").map(({node: node, value: value}) => {
_values_value_js$7.$G(value);
return _as_map_js$8.$(value, _values_value_js$7.jh(value) ? void 0 : (0, 
_values_places_js$10.$t)(text, node.start));
});
if (pasted !== void 0) for (const {line: line} of _values_places_js$10.ek([ text ], converter.cutShort)) pasted.onCutShort(line);
return maps;
}
$exports.parseYaml = parseYaml;
})
};
