"use strict";

module.exports = {
4712: (function (_module, $exports, $load) {
var _values_parse_json_js$0 = $load(1704);
var _parts_js$1 = $load(422);
var _syntax_escapes_js$2 = $load(9934);
var _syntax_positions_js$3 = $load(5242);
const IDENTIFIER = /^[\p{ID_Start}_][\p{ID_Continue}-]*$/u;
const defuseTemplates = (text, before, after) => {
const sign = /[$%]$/.exec(before)?.[0] ?? "";
const lead = (text || after).startsWith("{") ? sign : "";
const trail = after.startsWith("{") ? /[$%]$/.exec(text)?.[0] ?? "" : "";
return lead + text.replace(/[$%](?=\{)/g, "$&$&") + trail;
};
const escape = (text, asciiOnly) => defuseTemplates(_syntax_escapes_js$2.Wy(text, asciiOnly), "", "");
function readString(source) {
return source.replace(/\\(?:u.{4}|U.{8}|.)|\$\$\{|%%\{/g, part => part.startsWith("\\") ? (0, 
_syntax_escapes_js$2.Nz)(part) : part.slice(1));
}
function inString(templateFollows) {
return parts => _parts_js$1.XX(parts, _syntax_escapes_js$2.T_((text, before, after) => {
const escaped = defuseTemplates(_syntax_escapes_js$2.Wy(text, parts.asciiOnly), before, after);
return templateFollows && after === "" ? escaped.replace(/[$%]+$/, signs => [ ...signs ].map(_syntax_escapes_js$2._M).join("")) : escaped;
}));
}
const LITERALS = {
escape: escape,
notation: {
colon: " = ",
comma: ", "
},
isLiteral: source => /^["[{]/.test(source) || _values_parse_json_js$0.M(source) !== void 0
};
const writeWhole = inString(false);
const MISREAD_IN_STRING = /["\\\r\n]|[$%]\{/;
const STRING = _syntax_positions_js$3.bs({
role: "value",
quotes: 1,
misreads: MISREAD_IN_STRING,
write: parts => _parts_js$1.gs(writeWhole(parts), '"'),
unescape: readString
});
const STRING_TEXT = {
role: "value",
misreads: MISREAD_IN_STRING,
write: inString(true),
unescape: readString
};
const NAME = _syntax_positions_js$3.bs(_syntax_positions_js$3.GU("value", IDENTIFIER, "A name holds only letters, digits, _ and -"));
const REFERENCE = _syntax_positions_js$3.GU("value", /^[\p{ID_Continue}.-]+$/u, "A name holds only letters, digits, _ and -");
const BARE = {
role: "value",
write: parts => !parts.isDefault && /\.\p{L}|\p{L}\./u.test(parts.own.join("a")) && /\p{L}/u.test(parts.own.join("")) ? REFERENCE.write(parts) : (0, 
_syntax_positions_js$3.C)(parts, LITERALS)
};
const OBJECT_KEY = {
role: "key",
write: parts => IDENTIFIER.test(_parts_js$1.VH(parts)) && (0, 
_parts_js$1.VH)(parts) !== "for" ? _parts_js$1.oh(parts) : STRING.key.write(parts)
};
function heredocText({delimiter: delimiter, newLine: newLine}) {
const unkept = newLine === void 0 ? /\r|\0/ : /\r|\0|^\s|^$|\n\s*$|\n[^\S\n]+\n/;
const write = parts => {
const written = _parts_js$1.XX(parts, (text, before, after) => {
const touchesTemplate = after === "" && /[$%]$/.test(text);
if (!parts.asciiOnly && !touchesTemplate && !unkept.test(text)) return defuseTemplates(text, before, after).replace(/\n(?!\n)/g, newLine ?? "\n");
if (/[$%]$/.test(before)) throw _syntax_positions_js$3.LU("This value cannot follow a $ or % in a heredoc", "Use a quoted string");
return `\${"${escape(text, parts.asciiOnly)}"}`;
});
if (_parts_js$1.KF(parts, /^/) && _parts_js$1.VH(parts, written).split("\n").some(line => line.trim() === delimiter)) throw (0, 
_syntax_positions_js$3.LU)("A line of the value would end the heredoc", "Give the heredoc another delimiter");
return written;
};
return {
role: "value",
misreads: /[$%]\{|\n/,
write: write
};
}
$exports.An = STRING;
$exports.E3 = readString;
$exports.G$ = STRING_TEXT;
$exports.SI = heredocText;
$exports.WB = OBJECT_KEY;
$exports.gu = REFERENCE;
$exports.oS = defuseTemplates;
$exports.o_ = NAME;
$exports.vR = BARE;
})
};
