"use strict";

exports.id = 987;

exports.ids = [ 987 ];

exports.modules = {
9789: (function (_module, $exports, $load) {
var _parts_js$0 = $load(422);
var _syntax_positions_js$1 = $load(5242);
const writeAsItIs = parts => {
if (!_parts_js$0.KF(parts, /[\0\r\n]/)) return (0, 
_parts_js$0.oh)(parts);
throw _syntax_positions_js$1.LU("An INI file has no escape for a line break or NUL", "Remove it, or add the base64 filter");
};
const writeWithCaution = parts => {
const quote = /^["']/.exec(parts.own[0] ?? "")?.[0];
const isQuotedByHand = quote === void 0 && parts.inserts.every(({unquoted: unquoted}) => unquoted !== void 0);
const mayBeCut = !isQuotedByHand && _parts_js$0.KF(parts, quote === void 0 ? /[;#]/ : new RegExp(quote));
return mayBeCut ? {
...writeAsItIs(parts),
doubt: {
kind: "ini-comment"
}
} : writeAsItIs(parts);
};
const VALUE = {
role: "value",
readsOwnQuotes: true,
misreads: /[\r\n;#"']/,
write: writeWithCaution
};
function withinQuotes(position, quotes) {
const write = parts => position.write({
...parts,
own: _parts_js$0.gs({
own: parts.own,
forms: []
}, quotes).own
});
return {
...position,
quotes: quotes.length,
write: write
};
}
const KEY = _syntax_positions_js$1.bs(_syntax_positions_js$1.GU("value", /^(?![[#;\s])(?:(?!: )[^=\0\r\n])+$/, "A key holds no = or line break, and starts with none of [ # ;"));
const SECTION = _syntax_positions_js$1.GU("key", /^[^[\]\0\r\n]+$/, "The name of a section holds no bracket or line break");
$exports.Qg = VALUE;
$exports.ZW = writeAsItIs;
$exports._ = KEY;
$exports.fC = withinQuotes;
$exports.wn = SECTION;
}),
4511: (function (_module, $exports, $load) {
var _parts_js$0 = $load(422);
var _syntax_positions_js$1 = $load(5242);
var _positions_js$2 = $load(9789);
var _readers_js$3 = $load(4821);
const MARK = "\ue000";
function withPercentsDoubled(parts) {
const inserts = parts.inserts.map(insert => {
const isRejected = insert.text.replace(/%%|%\([^)]+\)s/g, "").includes("%");
return !insert.isVerbatim && (insert.secrets.length > 0 || isRejected) ? {
...insert,
text: insert.text.replaceAll("%", "%%")
} : insert;
});
return {
...parts,
inserts: inserts
};
}
function inDoubleQuotes(own, escape) {
const [, last = "", comment = ""] = /^([^]*?)([ \t]+[#;].*)?$/.exec(own.at(-1) ?? "") ?? [];
const inside = [ ...own.slice(0, -1), last ].join(MARK).replace(/^(["'])([^]*)\1$/, "$2");
return `"${inside.split(MARK).map(escape).join(MARK)}"${comment}`.split(MARK);
}
function writeFor(reader, given) {
const {read: read, escape: escape, ownSyntax: ownSyntax, reference: reference, doublesPercent: doublesPercent} = reader;
if (_parts_js$0.KF(given, /\0/)) throw _syntax_positions_js$1.LU("An INI file has no escape for NUL", "Remove it, or add the base64 filter");
const parts = doublesPercent ? withPercentsDoubled(given) : given;
const {own: own, inserts: inserts} = parts;
const isSyntax = ({text: text, secrets: secrets, isVerbatim: isVerbatim}) => isVerbatim || secrets.length === 0 && ownSyntax?.test(text) === true;
const frame = read(own.join(MARK))?.split(MARK);
if (frame?.length !== own.length || inserts.every(isSyntax)) return _positions_js$2.ZW(parts);
const values = escape === void 0 ? parts : _parts_js$0.qZ(parts);
const wanted = _parts_js$0.VH(values, _parts_js$0.oh(values, frame));
if (reference !== void 0 && inserts.every(({secrets: secrets}) => secrets.length === 0)) {
const asWords = text => text.replace(reference, "x");
if (read(asWords(_parts_js$0.VH(parts))) === asWords(wanted)) return (0, 
_parts_js$0.oh)(parts);
}
const candidates = [ _parts_js$0.oh(parts) ];
if (escape !== void 0) candidates.push(_parts_js$0.XX(values, escape), (0, 
_parts_js$0.XX)(values, escape, inDoubleQuotes(own, escape)));
const written = candidates.find(candidate => read(_parts_js$0.VH(parts, candidate)) === wanted);
if (written !== void 0) return written;
if (parts.inserts.every(({text: text}) => text === "")) return _parts_js$0.oh(parts);
throw _syntax_positions_js$1.LU(`No way to write this value here reads back in ${reader.program}`, "Remove its line breaks and the space at its ends, or add the base64 filter");
}
function readerPosition(reader, escapes) {
const checked = parts => {
const pasted = _positions_js$2.ZW(parts);
const isMisread = _parts_js$0.oR(writeFor(reader, parts)) !== (0, 
_parts_js$0.oR)(pasted);
return isMisread ? {
...pasted,
doubt: {
kind: "not-escaped",
detail: reader.program
}
} : pasted;
};
return {
role: "value",
readsOwnQuotes: true,
misreads: /^/,
write: escapes ? parts => writeFor(reader, parts) : checked
};
}
const positions = new Map;
function valuePositionIn(file) {
const reader = _readers_js$3.r(file);
if (reader === void 0) return _positions_js$2.Qg;
const key = `${reader.names.source} ${file.readerEscaping}`;
const position = positions.get(key) ?? readerPosition(reader, file.readerEscaping === "escaped");
positions.set(key, position);
return position;
}
$exports.q = valuePositionIn;
}),
4821: (function (_module, $exports, $load) {
var _values_parse_json_js$0 = $load(1704);
var _values_serialize_js$1 = $load(4600);
var _syntax_escapes_js$2 = $load(9934);
const escapeQuotes = text => text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n");
const withoutQuotes = source => /^(["'])[^]*\1$/.test(source) ? source.slice(1, -1) : source;
function readAsNpm(source) {
if (/[\r\n\u2028\u2029]/.test(source)) return;
const text = source.trim();
if (text === "'") return "";
if (withoutQuotes(text) === text) return /^(?:\\.|[^;#])*/.exec(text)?.[0].replace(/\\([\\;#])/g, "$1").trim();
const inside = text.startsWith("'") ? text.slice(1, -1) : text;
return _values_serialize_js$1.b6(_values_parse_json_js$0.M(inside) ?? inside);
}
const PHP_KEYWORD = /^(?:true|on|yes|false|off|no|none|null)$/i;
function readAsPhp(source) {
const [, double, single, bare] = /^[ \t]*(?:"((?:[^"\\]|\\[^])*)"|'([^']*)'|([^;"'=|&~!^()\r\n]*))[ \t]*(?:;.*)?$/.exec(source) ?? [];
if (double !== void 0) return /(?<!\\)(?:\\\\)*(?:\$\{|\\"[\r\n])/.test(double) ? void 0 : double.replace(/\\(["\\$])/g, "$1");
const isEvaluated = bare !== void 0 && (/\$(?:\{|$)/.test(bare) || bare.split(/[ \t]+/).some(word => PHP_KEYWORD.test(word)));
return single ?? (isEvaluated ? void 0 : bare?.trim());
}
const MYSQL_ESCAPES = {
b: "\b",
t: "\t",
n: "\n",
r: "\r",
s: " "
};
function readAsMysql(source) {
if (source.includes("\n")) return;
const text = /^(?:"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|[^#])*/.exec(source)?.[0].trim() ?? "";
return withoutQuotes(text).replace(/\\([btnrs\\"'])/g, (_, letter) => MYSQL_ESCAPES[letter] ?? letter);
}
function readAsGit(source) {
const text = /^((?:"(?:[^"\\\n]|\\["\\ntb])*"|\\["\\ntb]|[^"\\#;\n\t\r])*)[ \t]*(?:[#;].*)?$/.exec(source)?.[1];
return text?.trim().replace(/\\.|"/g, part => part === '"' ? "" : _syntax_escapes_js$2.Nz(part));
}
const readAsConfigParser = source => /[\r\n]/.test(source) ? void 0 : source.replace(/^[\s\x1C-\x1F\x85]+|[\s\x1C-\x1F\x85]+$/g, "");
const READERS = [ {
program: "npm",
names: /\.npmrc$/,
read: readAsNpm,
escape: text => _syntax_escapes_js$2.GO(text, false).replace(/[\u2028\u2029]/g, _syntax_escapes_js$2._M)
}, {
program: "PHP",
names: /^(?:php(?:[-.].*)?|\.user)\.ini$/,
read: readAsPhp,
escape: text => text.replace(/["\\]|\$(?=\{)/g, "\\$&"),
ownSyntax: new RegExp(`${PHP_KEYWORD.source}|^[~!( ]*(?:[A-Z]+_[A-Z_]+|\\d+)(?:[|&^~!() ]+(?:[A-Z]+_[A-Z_]+|\\d+))*[) ]*$`, "i"),
reference: /\$\{\w+\}/g
}, {
program: "MySQL",
names: /^\.?(?:my|mysqld?|mariadb)\.(?:cnf|ini)$/,
read: readAsMysql,
escape: text => escapeQuotes(text).replaceAll("\r", "\\r")
}, {
program: "git",
names: /^\.?gitconfig$/,
read: readAsGit,
escape: escapeQuotes
}, {
program: "configparser",
names: /^(?:alembic\.ini|setup\.cfg)$/,
read: readAsConfigParser,
doublesPercent: true
}, {
program: "configparser",
names: /^tox\.ini$/,
read: readAsConfigParser
} ];
function iniReaderOf({name: name}) {
return READERS.find(({names: names}) => names.test(name));
}
$exports.r = iniReaderOf;
}),
7987: (function (_module, $exports, $load) {
$load.r($exports);
var _syntax_entries_js$0 = $load(6930);
var _syntax_lexing_js$1 = $load(7147);
var _syntax_positions_js$2 = $load(5242);
var _positions_js$3 = $load(9789);
var _reader_positions_js$4 = $load(4511);
function separatorIn(line) {
const separator = line.search(/=|:(?!\S)/);
return separator < 0 ? line.indexOf(":") : separator;
}
function valueEnd(text, keyStart, start) {
const indent = keyStart - _syntax_lexing_js$1.PT(text, keyStart);
let end = _syntax_lexing_js$1.kd(text, start);
const startsBelow = end === start;
for (let last, next = _syntax_lexing_js$1.AN(text, end); next < text.length; next = (0, 
_syntax_lexing_js$1.AN)(text, last)) {
last = _syntax_lexing_js$1.kd(text, next);
const line = text.slice(next, last);
if (/^[#;]/.test(line)) continue;
if (next - _syntax_lexing_js$1.PT(text, next) <= indent || !startsBelow && /^\[|^[\w.-]+ *=(?!=)/.test(line)) break;
end = last;
}
return start + text.slice(start, end).trimEnd().length;
}
function entryAt(text, start) {
const line = text.slice(start, _syntax_lexing_js$1.kd(text, start));
const end = start + line.length;
if (/^[#;]/.test(line)) return {
key: {
start: start,
end: end,
position: _syntax_positions_js$2.nF
}
};
if (line.startsWith("[") && line.includes("]")) return {
key: {
start: start + 1,
end: start + line.indexOf("]"),
position: _positions_js$3.wn
}
};
const separator = separatorIn(line);
if (separator < 0) return {
key: {
start: start,
end: end,
position: _positions_js$3._.markup
}
};
const valueStart = _syntax_lexing_js$1.yR(text, start + separator + 1);
return {
key: {
start: start,
end: start + line.slice(0, separator).trimEnd().length,
position: _positions_js$3._.key
},
value: {
start: valueStart,
end: valueEnd(text, start, valueStart),
position: _positions_js$3.Qg
}
};
}
function* scanIni(text) {
for (let start = _syntax_lexing_js$1.AN(text, 0); start < text.length; ) {
const entry = entryAt(text, start);
yield entry;
start = _syntax_lexing_js$1.AN(text, entry.key.position === _positions_js$3.wn ? entry.key.end + 1 : (entry.value ?? entry.key).end);
}
}
function* ini(source, placeholders, file) {
const position = _reader_positions_js$4.q(file);
for (const slot of _syntax_entries_js$0.Lt(scanIni((0, 
_syntax_lexing_js$1.dK)(source, placeholders)))) yield slot.position === _positions_js$3.Qg ? {
...slot,
position: position
} : slot;
}
$exports.ini = ini;
$exports.scanIni = scanIni;
}),
...require("./5606.shared.js"),
...require("./6930.shared.js"),
...require("./3902.shared.js")
};
