"use strict";

exports.id = 209;

exports.ids = [ 209 ];

exports.modules = {
5551: (function (_module, $exports, $load) {
var fields = $load(9149);
var positions = $load(5809);
var layout = $load(3902);
var compose = $load(1462);
var lexing = $load(7147);
var yaml_node = $load(923);
var yaml_path = $load(4731);
var read_scalar = $load(8977);
class ObjectTypes {
text;
#headers=new WeakMap;
#nextKey=-1;
constructor(text) {
this.text = text;
}
nextKey(from) {
if (this.#nextKey < from) this.#nextKey = lexing.$P(this.text, /apiVersion|kind/g, from);
return this.#nextKey;
}
observe(node) {
const {key: key, parent: parent} = node;
if (yaml_node.P3(node)) {
if (mayBeObject(node)) this.#headerOf(node).isWhole = true;
} else if (key !== void 0 && parent !== void 0 && mayBeObject(parent)) {
const name = yaml_path.c(this.text, node);
if (name === "apiVersion" || name === "kind") this.#headerOf(parent)[name] = (0, 
read_scalar.$t)(this.text, node);
}
}
typeOf(object, scanOn) {
if (object?.kind !== "map") return;
const header = this.#headerOf(object);
while (!header.isWhole && (header.apiVersion === void 0 || header.kind === void 0) && scanOn?.()) ;
const {apiVersion: apiVersion, kind: kind} = header;
return apiVersion === void 0 || kind === void 0 ? void 0 : {
apiVersion: apiVersion,
kind: kind
};
}
#headerOf(object) {
let header = this.#headers.get(object);
if (header === void 0) this.#headers.set(object, header = {});
return header;
}
}
function mayBeObject({parent: parent}) {
return parent?.kind === "document" || parent?.kind === "list" && parent.parent?.parent?.kind === "document";
}
var serialize = $load(4600);
var values_value = $load(5507);
var formats_parts = $load(422);
var second_reader = $load(9298);
var strings_only = $load(4575);
var plain = $load(10);
const forCompose = second_reader.G("Compose", text => text.replaceAll("$", "$$$$"), text => text.replaceAll("$$", "$"));
const perhapsForCompose = second_reader.r(write => parts => {
const written = write(parts);
return formats_parts.KF(parts, /\$/) ? {
...written,
doubt: written.doubt ?? {
kind: "compose-shape"
}
} : written;
});
const asYamlString = second_reader.r((write, position) => parts => {
const fallback = formats_parts.SM(parts);
const isRetyped = fallback !== void 0 && plain.$i(fallback, false) && !(0, 
plain.Di)(fallback) && plain.bz(fallback) !== null;
return isRetyped ? formats_parts.gs(formats_parts.oh(parts), '"') : write((0, 
strings_only.cO)(parts, position, strings_only.e1));
}, {
takesOnlyString: true
});
const withFractionsAsText = second_reader.r((write, position) => parts => {
const isFraction = value => value instanceof values_value.Ww && /[.e]/i.test(value.spelling);
const value = formats_parts.Gz(parts);
if (value === void 0 || !isFraction(value) && !values_value.jh(value)) return write(parts);
return write(strings_only.cO(parts, position, () => values_value.Lh(value, leaf => isFraction(leaf) ? (0, 
serialize.b6)(leaf) : leaf)));
});
function typedForCompose(position, [top, , field, ...rest]) {
if (top !== "services") return position;
if (field === "environment") return withFractionsAsText(position);
if (field === "user") return asYamlString(position);
if (field !== "command" && field !== "entrypoint") return position;
return rest.length === 0 ? strings_only.Nr(position) : asYamlString(position);
}
const KUSTOMIZATION = {
apiVersion: "kustomize.config.k8s.io/v1beta1",
kind: "Kustomization"
};
class FileReader {
text;
file;
scanOn;
types;
#isCompose;
#isKustomization;
#mayBeCompose;
constructor(text, file, scanOn) {
this.text = text;
this.file = file;
this.scanOn = scanOn;
this.types = text.includes("apiVersion") ? new ObjectTypes(text) : void 0;
this.#isCompose = compose.NJ(file);
this.#isKustomization = /^kustomization\./.test(file.name);
this.#mayBeCompose = file.isGuessed && this.types === void 0 && compose.Q(text.slice(0, layout.Xg));
}
positionAt(position, node, isPlain, keys = []) {
const {file: file} = this;
if (this.#isCompose) {
const escaped = forCompose(position, file.readerEscaping === "escaped" || compose.C1(file));
return isPlain ? typedForCompose(escaped, [ ...(0, yaml_path.X)(this.text, node), ...keys ]) : escaped;
}
const place = this.#placeOf(node, keys);
if (place !== void 0) return positions.o(position, place, file, isPlain ? asYamlString : void 0);
return this.#mayBeCompose ? perhapsForCompose(position) : position;
}
takesString(node, keys) {
const place = this.#placeOf(node, keys);
return place !== void 0 && fields.J(place.path, place.type) !== void 0;
}
isInKustomization(node) {
return /^(?:Kustomization|Component)$/.test(this.#placeOf(node, [])?.type.kind ?? "");
}
#placeOf(node, keys) {
const {types: types, scanOn: scanOn} = this;
if (types === void 0 && !this.#isKustomization) return;
const lineage = [];
for (let at = node; at.parent !== void 0; at = at.parent) lineage.push(at);
const type = types?.typeOf(lineage.at(-1), scanOn) ?? (this.#isKustomization ? KUSTOMIZATION : void 0);
if (type === void 0) return;
const path = [ ...(0, yaml_path.X)(this.text, node), ...keys ];
return positions.x({
path: path,
type: type
}, () => types?.typeOf(lineage.at(-3), scanOn));
}
}
$exports.q = FileReader;
}),
8494: (function (_module, $exports, $load) {
var _values_span_js$0 = $load(3016);
const QUOTED = /"(?:[^"\\\n]|\\.){0,1000}"|'[^'\n]{0,1000}'|`[^`\n]{0,1000}`/.source;
const TAG = new RegExp([ /\{\{-? ?\/\*(?:(?!\{\{-? ?\/\*)[^]){0,10000}?\*\/ ?-?\}\}/.source, `\\{\\{-(?:${QUOTED}|[^"'\`{}]){1,1000}\\}\\}`, `\\{\\{(?:${QUOTED}|[^"'\`{}\\n]){1,1000}\\}\\}` ].join("|"), "g");
function maskForeignTags(text, filler = "x", placeholders = []) {
if (!text.includes("{{")) return text;
const cursor = new _values_span_js$0.Hq(placeholders);
return _values_span_js$0.QX(text, TAG, (tag, at) => cursor.nextStart(at) < at + tag.length ? tag : filler.repeat(tag.length));
}
function hideForeignTags(text, placeholders) {
if (!text.includes("{{")) return text;
const marked = maskForeignTags(text, "\0", placeholders);
const blanked = _values_span_js$0.QX(marked, /^[ \t]*\0[ \t\0]*$/gm, line => " ".repeat(line.length));
return _values_span_js$0.QX(blanked, /\0+/g, tag => "x".repeat(tag.length));
}
$exports._ = maskForeignTags;
$exports.y = hideForeignTags;
}),
4731: (function (_module, $exports, $load) {
var _node_js$1 = $load(923);
var _read_scalar_js$0 = $load(8977);
function stepOf(text, {parent: parent, key: key, index: index}) {
if (parent?.kind === "list") return index;
return key === void 0 || _node_js$1.P3(key) ? void 0 : (0, 
_read_scalar_js$0.$t)(text, key);
}
function pathOf(text, node) {
const steps = [];
for (let at = node; at.parent !== void 0 && at.parent.kind !== "document"; at = at.parent) steps.push(stepOf(text, at));
return steps.reverse();
}
$exports.X = pathOf;
$exports.c = stepOf;
}),
1518: (function (_module, $exports, $load) {
var _syntax_positions_js$0 = $load(5242);
var _read_scalar_js$1 = $load(8977);
var _write_scalar_js$2 = $load(2002);
function roles(string, writeValue = string.write) {
return {
...(0, _syntax_positions_js$0.bs)(string),
fragment: {
...string,
role: "fragment"
},
value: {
...string,
write: writeValue
}
};
}
function plain(inFlow) {
const string = {
role: "value",
write: parts => _write_scalar_js$2.zN(parts, inFlow)
};
return {
typed: roles(string, parts => _write_scalar_js$2.yi(parts, inFlow)),
string: roles(string)
};
}
const DOUBLE = roles({
role: "value",
quotes: 1,
unescape: _read_scalar_js$1.AZ,
write: _write_scalar_js$2.R6
});
const SINGLE = roles({
role: "value",
quotes: 1,
unescape: _read_scalar_js$1.H9,
write: _write_scalar_js$2.YH
});
const PLAIN_IN_BLOCK = plain(false);
const PLAIN_IN_FLOW = plain(true);
const PROPERTY = _syntax_positions_js$0.GU("value", /^[&*!]+[\w/-]+$/, "An anchor, alias or tag holds only letters, digits, _ and -");
$exports.eQ = PLAIN_IN_FLOW;
$exports.fP = PLAIN_IN_BLOCK;
$exports.sr = PROPERTY;
$exports.y4 = DOUBLE;
$exports.zt = SINGLE;
}),
1811: (function (_module, $exports, $load) {
var _syntax_lexing_js$0 = $load(7147);
var _positions_js$1 = $load(1518);
var _read_block_js$2 = $load(300);
var _read_scalar_js$3 = $load(8977);
var _token_ends_js$4 = $load(7134);
function plainAt({parent: parent}) {
return parent === void 0 || parent.style === "block" ? _positions_js$1.fP : _positions_js$1.eQ;
}
function positionOf(text, node) {
const {kind: kind, role: role} = node;
if (kind === "double" || kind === "single") return (kind === "double" ? _positions_js$1.y4 : _positions_js$1.zt)[role];
return plainAt(node)[_read_scalar_js$3.cO(text, node) === "!!str" ? "string" : "typed"][role];
}
function blockOf(source, text, scalar) {
const {header: header, headerLineEnd: headerLineEnd, bodyStart: bodyStart, tail: tail} = (0, 
_read_block_js$2.aH)(text, scalar);
return {
header: header,
afterHeader: source.slice(scalar.start + header.length, bodyStart),
lineBreak: source.slice(headerLineEnd, bodyStart),
indent: scalar.indent,
parentIndent: scalar.parent?.indent ?? -1,
tail: tail,
bodyStart: bodyStart
};
}
function withTagLines(source, scalar) {
const after = _syntax_lexing_js$0.AN(source, scalar.end);
if (!source.startsWith("{{", after)) return scalar;
const stated = scalar.indent === 1 / 0 ? void 0 : scalar.indent;
const next = _syntax_lexing_js$0.iv(source, /[^\n]*\n/y, scalar.end);
const {indent: indent, end: end} = _token_ends_js$4.B4(source, next > scalar.end ? next : source.length, scalar.parent?.indent ?? -1, stated);
return end < 0 ? scalar : {
...scalar,
indent: indent,
end: end
};
}
$exports.Kx = withTagLines;
$exports.VN = blockOf;
$exports.df = positionOf;
$exports.y1 = plainAt;
}),
3321: (function (_module, $exports, $load) {
var _parts_js$0 = $load(422);
var _syntax_positions_js$1 = $load(5242);
var _read_block_js$2 = $load(300);
var _write_scalar_js$3 = $load(2002);
const SHAPES_LINES = new RegExp(`^$|^[ \\t]|[ \\t]$|\\n|${_write_scalar_js$3.bX.source}`);
function showsIndent(body, indent) {
const blanks = /^[ \t\r\n]*/.exec(body)?.[0] ?? "";
return !blanks.includes("\t") && blanks.length - blanks.lastIndexOf("\n") - 1 === indent;
}
function unpastable(body, {indent: indent}) {
return indent > 0 && showsIndent(body, indent) ? SHAPES_LINES : void 0;
}
function readOwn(body, {header: header, indent: indent, tail: tail}) {
const read = new _read_block_js$2.j7(header, body.join("x") + tail, indent);
let [sourceEnd, start] = [ -1, 0 ];
return body.map((piece, index) => {
sourceEnd += piece.length + 1;
const end = index + 1 < body.length ? read.textOffset(sourceEnd) : read.text.length;
const literal = read.text.slice(start, end);
start = end + 1;
return literal;
});
}
function indenter({lineBreak: lineBreak, indent: indent}, doubled) {
const margin = " ".repeat(indent);
return (text, _before, after) => text.replace(/\n+/g, (run, at) => {
const lineIsEmpty = at + run.length === text.length && /^[\r\n]/.test(after);
return lineBreak.repeat(run.length + (doubled ? 1 : 0)) + (lineIsEmpty ? "" : margin);
});
}
function headersFor(expected, {header: header, afterHeader: afterHeader, indent: indent, parentIndent: parentIndent}) {
const digit = /\d/.exec(header)?.[0] ?? (/^\n*[ \t]/.test(expected) ? String(indent - Math.max(parentIndent, 0)) : "");
if (!/^[1-9]?$/.test(digit)) return [];
const own = header.includes(digit) ? header : header.charAt(0) + digit + header.slice(1);
if (afterHeader === void 0) return own === header ? [ own ] : [];
return [ own, ...[ "", "+", "-" ].map(chomping => header.charAt(0) + digit + chomping) ];
}
function canBeBlock(parts, expected, {indent: indent}) {
const hasMarker = indent === 0 && /^(?:---|\.\.\.)/m.test(expected);
return !parts.asciiOnly && /[^ \t\n]/.test(expected) && !_parts_js$0.KF(parts, _write_scalar_js$3.bX) && !hasMarker;
}
function fitBlock(parts, expected, block) {
if (!canBeBlock(parts, expected, block)) return;
const {header: header, afterHeader: afterHeader, indent: indent, tail: tail} = block;
const withLineEnd = parts.own.with(-1, `${parts.own.at(-1)}\n`);
const candidates = (header.startsWith(">") ? [ true, false ] : [ false ]).map(doubled => ({
own: parts.own,
forms: _parts_js$0.XX(parts, indenter(block, doubled), withLineEnd).forms
}));
for (const newHeader of headersFor(expected, block)) {
const lines = candidates.find(each => new _read_block_js$2.j7(newHeader, (0, 
_parts_js$0.VH)(parts, each) + tail, indent).text === expected);
if (lines !== void 0) return afterHeader === void 0 ? lines : _parts_js$0.gs(lines, newHeader + afterHeader, "");
}
return;
}
function quoteBlock(parts, literal, {afterHeader: afterHeader}) {
if (afterHeader !== void 0) return _parts_js$0.gs((0, 
_write_scalar_js$3.iL)(parts, literal), "", afterHeader.replace(/\r?\n$|\r$/, ""));
throw _syntax_positions_js$1.LU("The value needs another header for its block, and the header's comment holds a placeholder", "Move the comment to a line of its own");
}
function writeBlock(parts, block) {
const {header: header, afterHeader: afterHeader} = block;
const front = (parts.own[0] ?? "").slice(afterHeader === void 0 ? 0 : header.length + afterHeader.length);
const obstacle = unpastable(front, block);
const keepsLines = obstacle !== void 0 && !parts.asciiOnly && !_parts_js$0.KF(parts, obstacle);
if (keepsLines && parts.inserts.length > 0) return _parts_js$0.oh(parts);
const body = parts.own.with(0, front);
const literal = readOwn(body, block);
return fitBlock({
...parts,
own: body
}, _parts_js$0.VH(parts, _parts_js$0.oh(parts, literal)), block) ?? quoteBlock(parts, literal, block);
}
function replaceBlock(parts, block) {
const last = parts.inserts.at(-1);
const endsLine = block.tail !== "" && last?.text.endsWith("\n") === true;
const inserts = endsLine ? parts.inserts.with(-1, {
...last,
text: last.text.slice(0, -1)
}) : parts.inserts;
const lines = {
...parts,
inserts: inserts,
own: parts.own.with(0, " ".repeat(block.indent))
};
return fitBlock(lines, _parts_js$0.VH(parts), {
...block,
tail: block.tail || "\n"
}) ?? quoteBlock(parts, parts.own, block);
}
$exports.nl = writeBlock;
$exports.qF = unpastable;
$exports.sB = replaceBlock;
}),
2002: (function (_module, $exports, $load) {
var _parts_js$0 = $load(422);
var _syntax_escapes_js$1 = $load(9934);
var _syntax_positions_js$2 = $load(5242);
var _foreign_tags_js$3 = $load(8494);
var _plain_js$4 = $load(10);
var _read_scalar_js$5 = $load(8977);
const UNPRINTABLE = /[\0-\x08\v-\x1F\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/;
const NEEDS_DOUBLE_QUOTES = new RegExp(`\\n|${UNPRINTABLE.source}`);
const ESCAPED = new RegExp(`["\\\\\\n\\t]|${UNPRINTABLE.source}`, "g");
function escape(text, asciiOnly) {
return _syntax_escapes_js$1.Wy(text, asciiOnly, ESCAPED);
}
const doubleApostrophes = text => text.replaceAll("'", "''");
function inDoubleQuotes(parts, literal) {
return _syntax_positions_js$2.Wv({
...parts,
own: literal
}, escape);
}
function fitsSingleQuotes(parts) {
return !parts.asciiOnly && !_parts_js$0.KF(parts, NEEDS_DOUBLE_QUOTES);
}
function survivesFolding(parts) {
return !parts.own.some(text => /[\r\n]/.test(text)) || !_parts_js$0.KF(parts, /^$|^[ \t.-]|[ \t]$/);
}
const writeDoubleQuoted = parts => {
const own = survivesFolding(parts) ? parts.own : parts.own.map(_read_scalar_js$5.yr);
return _parts_js$0.gs(_parts_js$0.XX(parts, (0, 
_syntax_escapes_js$1.T_)(text => escape(text, parts.asciiOnly)), own), '"');
};
const writeSingleQuoted = parts => fitsSingleQuotes(parts) && survivesFolding(parts) ? (0, 
_parts_js$0.gs)(_parts_js$0.XX(parts, doubleApostrophes), "'") : inDoubleQuotes(parts, parts.own.map(_read_scalar_js$5.H9));
function notationOf({asciiOnly: asciiOnly}) {
return {
string: text => `"${escape(text, asciiOnly)}"`,
number: spelling => spelling.replace(/^(-?\d+)(?=e)/i, "$1.0").replace(/e(?=\d)/i, "$&+"),
colon: ": ",
comma: ", "
};
}
function writePlainString(parts, inFlow) {
const literal = parts.own.map(_read_scalar_js$5.t8);
const fits = fitsSingleQuotes(parts);
if (fits && survivesFolding(parts)) {
const whole = _parts_js$0.VH(parts, _parts_js$0.oh(parts, literal.map(text => (0, 
_foreign_tags_js$3._)(text).replaceAll("\n", " "))));
if (_plain_js$4.$i(whole, inFlow) && _plain_js$4.Di(whole)) return (0, 
_parts_js$0.oh)(parts);
}
const ownText = literal.join(" ");
return fits && /["\\]|\{\{/.test(ownText) && !ownText.includes("\n") ? _parts_js$0.gs((0, 
_parts_js$0.XX)(parts, doubleApostrophes, literal.map(doubleApostrophes)), "'") : inDoubleQuotes(parts, literal);
}
function writePlain(given, inFlow) {
const parts = _parts_js$0.e2(given);
const bare = _parts_js$0.Gz(parts);
if (bare !== void 0 && typeof bare !== "string") return _parts_js$0.wF(parts, bare, notationOf(parts));
const fallback = _parts_js$0.SM(parts);
const isOwnSyntax = fallback !== void 0 && (/^(?:["'[{]|[*!][\w!-])/.test(fallback) || (0, 
_plain_js$4.$i)(fallback, inFlow));
return isOwnSyntax ? _parts_js$0.oh(parts) : writePlainString(parts, inFlow);
}
$exports.R6 = writeDoubleQuoted;
$exports.YH = writeSingleQuoted;
$exports.bX = UNPRINTABLE;
$exports.iL = inDoubleQuotes;
$exports.yi = writePlain;
$exports.zN = writePlainString;
})
};
