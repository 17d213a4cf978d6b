"use strict";

exports.id = 141;

exports.ids = [ 141 ];

exports.modules = {
2141: (function (_module, $exports, $load) {
$load.r($exports);
var span = $load(3016);
var lexing = $load(7147);
const OBJECT = /(?:DATABASE|SCHEMA|TABLE|VIEW|INDEX|SEQUENCE|EXTENSION|TABLESPACE|PUBLICATION|SUBSCRIPTION)/.source;
const IF_EXISTS = /(?:\s+IF(?:\s+NOT)?\s+EXISTS)?/.source;
const EARLIER_NAMES = /\s+(?:\w+\s*,\s*)*$/.source;
function before(...patterns) {
return new RegExp(`(?:${patterns.join("|")})${EARLIER_NAMES}`, "i");
}
const BEFORE_OBJECT = before(`\\b(?:CREATE|ALTER|DROP|TRUNCATE|ON|IN|RENAME)(?:\\s+(?:OR REPLACE|UNIQUE|TEMP|TEMPORARY|MATERIALIZED))*\\s+${OBJECT}${IF_EXISTS}`, /\b(?:INSERT\s+INTO|DELETE\s+FROM|JOIN|REFERENCES|OWNER\s+TO|RENAME\s+TO)/.source, /^\s*CREATE\s+(?:DATABASE|SCHEMA|TABLESPACE)\b[^()]*\b(?:OWNER(?:\s*=)?|AUTHORIZATION)/.source, /^\s*(?:USE|UPDATE|TRUNCATE)|\\c(?:onnect)?/.source, /\bSELECT\b[^()]*(?<!DISTINCT)\sFROM|\b(?:GRANT|REVOKE)\b[^]*\sON/.source);
const BEFORE_ROLE = before(`\\b(?:CREATE|ALTER|DROP|FOR|IN)\\s+(?:ROLE|USER|GROUP)${IF_EXISTS}`, /\bGRANT\b[^]*\sTO|\bREVOKE\b[^]*\sFROM|^\s*(?:GRANT|REVOKE)/.source);
const KEYWORDS = new Set(("all analyze and any array as asc authorization between both by case cast change check collate column condition constraint " + "create cross current_date current_role current_time current_user database databases default delete desc distinct do drop else " + "end except exists false fetch for foreign from full function grant group groups having if in index inner insert intersect " + "interval into is join key keys left like limit load lock match not null of offset on only option or order outer primary " + "range rank read references release right row rows schema select session_user set show some sql system table then to trigger true " + "union unique update usage use user using values when where window with write").split(" "));
const REACH = 400;
function nameWantedAt(text, at) {
const front = text.slice(Math.max(at - REACH, 0), at);
if (!/(?:[A-Za-z,=])\s+$/.test(front.slice(-40))) return;
const statement = front.replace(/--.*|\/\*[^]*?\*\/|'[^'\n]*'/g, " ").split(";").at(-1) ?? "";
return BEFORE_OBJECT.test(statement) ? "object" : BEFORE_ROLE.test(statement) ? "role" : void 0;
}
function isPlainName(text) {
return /^[A-Za-z_]\w*$/.test(text) && !KEYWORDS.has(text.toLowerCase());
}
var serialize = $load(4600);
var values_value = $load(5507);
var formats_parts = $load(422);
var escapes = $load(9934);
var positions = $load(5242);
function doubling(quote, doublesBackslash = false) {
return (text, before, after) => {
if (text.includes("\0")) throw positions.LU("SQL has no escape for NUL", "Remove it, or add the base64 filter");
const escapesFirst = lexing.un(before, before.length) && (doublesBackslash || !/^[^'"]/.test(text + after));
if (escapesFirst || !doublesBackslash && (text.endsWith("\\") || text.includes(`\\${quote}`))) throw (0, 
positions.LU)("Databases disagree on a backslash at a value's end or before a quote", "Add the base64 filter and decode it in SQL, or escape the value for your database and add the raw filter");
return (doublesBackslash ? text.replaceAll("\\", "\\\\") : text).replaceAll(quote, quote + quote);
};
}
function quoted(quote, doublesBackslash = false) {
const escape = doubling(quote, doublesBackslash);
return {
role: "value",
misreads: new RegExp(`[${quote}\\\\]`),
write: parts => formats_parts.XX(parts, escape),
unescape: source => (doublesBackslash ? escapes.Nz(source) : source).replaceAll(quote + quote, quote)
};
}
function refusing(special, what, remedy) {
const write = parts => {
if (formats_parts.KF(parts, special)) throw positions.LU(what, remedy);
return formats_parts.oh(parts);
};
return {
role: "value",
misreads: special,
write: write
};
}
const PART_OF_NAME = {
...refusing(/[^\p{L}\p{N}_]|^$/u, "A part of a name holds only letters, digits and _", "Put the whole name in double quotes, or the whole text in single quotes"),
misreads: void 0
};
function writeLiteral(given, escape) {
const parts = formats_parts.e2(given);
const value = formats_parts.Gz(parts);
if (value === void 0) return formats_parts.SM(parts) === void 0 ? PART_OF_NAME.write(parts) : (0, 
formats_parts.oh)(parts);
const string = text => `'${escape(text, "", "")}'`;
return formats_parts.wF(parts, values_value.y8(value) ? serialize.b6(value) : value, {
string: string
});
}
function literal(escape) {
const write = parts => {
const minus = /^.*-/.exec(parts.own[0] ?? "")?.[0] ?? "";
const written = writeLiteral({
...parts,
own: parts.own.with(0, parts.own[0]?.slice(minus.length) ?? "")
}, escape);
return formats_parts.gs(written, minus !== "" && formats_parts.VH(parts, written).startsWith("-") ? `${minus} ` : minus, "");
};
return {
role: "value",
write: write
};
}
function positions_name(asLiteral) {
const write = parts => {
const value = formats_parts.aU(parts);
if (typeof value !== "string") return asLiteral.write(parts);
return isPlainName(value) ? formats_parts.oh(parts) : {
...asLiteral.write(parts),
doubt: {
kind: "sql-name"
}
};
};
return {
role: "value",
write: write
};
}
const [LITERAL, MYSQL_LITERAL] = [ literal(doubling("'")), literal(doubling("'", true)) ];
const POSITIONS = {
code: {
literal: LITERAL,
mysqlLiteral: MYSQL_LITERAL,
name: positions_name(LITERAL),
partOfName: PART_OF_NAME
},
string: quoted("'"),
escapedString: quoted("'", true),
name: quoted('"'),
mysqlString: quoted('"', true),
backquotedName: quoted("`"),
bracketedName: refusing(/[\0\]]/, "A name in brackets cannot hold ]", "Put the name in double quotes"),
copyData: refusing(/[\0\t\r\n\\,"]/, "The rows of COPY have no escapes that fit every setting", "Use INSERT"),
lineComment: positions.nF,
blockComment: positions.Im("*/", "/*")
};
function inBody(position, tag) {
const write = parts => {
const written = position.write(parts);
if (!(formats_parts.VH(parts, written) + (position === ANY_TEXT ? tag.slice(0, -1) : "")).includes(tag)) return written;
throw positions.LU("The value would end the dollar quotes around it", "Give those a tag, as in $body$");
};
return {
...position,
misreads: position.misreads && new RegExp(`\\$|${position.misreads.source}`),
write: write
};
}
const ANY_TEXT = refusing(/\0/, "SQL has no escape for NUL", "Remove it, or add the base64 filter");
function inDollarQuotes(tag) {
return inBody(ANY_TEXT, tag);
}
const START = {
place: "code",
stringTag: "",
bodyTag: void 0,
isMysql: false
};
const OPENER = /['"`[]|--|\/\*|^[ \t]*#[ \t#]|(?<![\w$])\$(?:[A-Za-z_]\w*)?\$|\bFROM stdin\b[^;\n]{0,200};|^DELIMITER (?![ \t]*(?:AS\b|E?'))|\bENGINE[ \t]*=(?<=\)\s{0,80}ENGINE[ \t]*=|TABLE [^;]{1,200})/gim;
const INSIDE_ACCOUNT = /(?<=(?:['"`]|\b(?:USER|TO|FROM|FOR|EXISTS) \w{1,80})@)['"`]/iy;
const IN_PSQL_SET = /(?<=^[ \t]*\\set [^\n]{0,200})/my;
const BRACKETED_NAME = /(?<![\w)\]]|ARRAY\s)\[[^[\]'"\r\n]{1,200}\]/iy;
const BEFORE_BODY = /(?<=\b(?:AS|DO(?:\s{1,80}LANGUAGE \w+)?)\s{0,80})/iy;
const BEFORE_ESCAPES = /(?<=\bE)'/iy;
const QUOTES = {
"'": "string",
'"': "name",
"`": "backquotedName"
};
class SqlScanner {
text;
placeholders;
state;
slots=[];
#at=0;
constructor(text, placeholders, state) {
this.text = text;
this.placeholders = placeholders;
this.state = state;
}
scan() {
while (this.#at < this.text.length) this.#step();
return this.state;
}
#step() {
const {place: place, stringTag: stringTag} = this.state;
switch (place) {
case "code":
return this.#code();

case "string":
case "escapedString":
return this.#quoted("'");

case "name":
case "mysqlString":
return this.#quoted('"');

case "backquotedName":
return this.#quoted("`");

case "bracketedName":
return this.#upTo("]");

case "lineComment":
return this.#leave(lexing.kd(this.text, this.#at), 0);

case "blockComment":
return this.#upTo("*/");

case "copyData":
return this.#copyData();

case "dollarQuoted":
return this.#upTo(stringTag);
}
}
#code() {
const {text: text} = this;
OPENER.lastIndex = this.#at;
const found = OPENER.exec(text);
const start = found?.index ?? text.length;
this.#words(start);
this.#at = start + (found?.[0].length ?? 0);
if (found !== null) this.state = {
...this.state,
...this.#opened(found[0], start)
};
}
#opened(opener, start) {
const {text: text} = this;
const {isMysql: isMysql, bodyTag: bodyTag} = this.state;
const matches = sticky => lexing.FZ(text, sticky, start);
if (opener in QUOTES && !isMysql && matches(INSIDE_ACCOUNT)) return {
place: QUOTES[opener],
isMysql: true
};
if (opener === "'" && (isMysql || matches(BEFORE_ESCAPES) || matches(IN_PSQL_SET))) return {
place: "escapedString"
};
if (opener === '"' && isMysql) return {
place: "mysqlString"
};
if (opener in QUOTES) return {
place: QUOTES[opener]
};
if (opener === "[") return matches(BRACKETED_NAME) ? {
place: "bracketedName"
} : {};
if (opener === "/*") return {
place: "blockComment",
isMysql: isMysql || text[start + 2] === "!"
};
if (opener === "--" || opener.includes("#")) return {
place: "lineComment"
};
if (opener.endsWith(";")) return {
place: "copyData"
};
if (!opener.startsWith("$") || isMysql) return {
isMysql: true
};
if (opener === bodyTag) return {
bodyTag: void 0
};
return bodyTag === void 0 && matches(BEFORE_BODY) ? {
bodyTag: opener
} : {
place: "dollarQuoted",
stringTag: opener
};
}
#words(end) {
const {text: text} = this;
for (let at = this.placeholders.nextStart(this.#at); at < end; at = this.placeholders.nextStart(this.#at)) {
let start = at;
while (start > this.#at && /[\w.$@-]/.test(text.charAt(start - 1))) start--;
this.#at = Math.min(lexing.iv(text, /[\w.$]*/y, at), end);
const touchesQuote = /['"`]/.test(text.charAt(start - 1) + text.charAt(this.#at));
this.#add(start, this.#at, POSITIONS.code[touchesQuote ? "partOfName" : this.#wordKind(start)]);
}
}
#wordKind(start) {
const {text: text, state: state} = this;
const wanted = nameWantedAt(text, start);
const isAccount = wanted === "role" && (state.isMysql || lexing.FZ(text, /@|\s+IDENTIFIED\b/iy, this.#at));
if (wanted !== void 0 && !isAccount) return "name";
return state.isMysql || lexing.FZ(text, IN_PSQL_SET, start) ? "mysqlLiteral" : "literal";
}
#quoted(quote) {
const {text: text} = this;
let close = lexing.I6(text, quote, this.#at);
for (;close < text.length; close = lexing.I6(text, quote, close + 1)) {
if (quote !== "`" && lexing.un(text, close)) {
if (/\w/.test(text.charAt(close + 1)) && this.state.place === "string") this.state = {
...this.state,
place: "escapedString",
isMysql: true
};
if (this.state.place === "escapedString" || this.state.isMysql) continue;
}
if (text[close + 1] !== quote) break;
close++;
}
this.#leave(close, 1);
}
#upTo(closer) {
this.#leave(lexing.I6(this.text, closer, this.#at), closer.length);
}
#copyData() {
this.#leave(lexing.$P(this.text, /^\\\.$/gm, this.#at), 2);
}
#leave(end, closerLength) {
const {place: place, stringTag: stringTag} = this.state;
if (place !== "code" && this.placeholders.nextStart(this.#at) < end) this.#add(this.#at, end, place === "dollarQuoted" ? inDollarQuotes(stringTag) : POSITIONS[place]);
this.#at = end + closerLength;
if (end < this.text.length) this.state = {
...this.state,
place: "code"
};
}
#add(start, end, position) {
const {bodyTag: bodyTag} = this.state;
this.slots.push({
start: start,
end: end,
position: bodyTag === void 0 ? position : inBody(position, bodyTag)
});
}
}
function* sql(source, placeholders, _file, progress) {
const start = progress?.state ?? START;
const text = lexing.dK(source, placeholders);
let scanner = new SqlScanner(text, new span.Hq(placeholders), start);
let state = scanner.scan();
if (state.isMysql && !start.isMysql) {
scanner = new SqlScanner(text, new span.Hq(placeholders), {
...start,
isMysql: true
});
state = scanner.scan();
}
yield* scanner.slots;
return state;
}
$exports.sql = sql;
})
};
