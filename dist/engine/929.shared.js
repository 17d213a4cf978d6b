"use strict";

module.exports = {
929: (function (_module, $exports, $load) {
var _parts_js$0 = $load(422);
var _syntax_escapes_js$1 = $load(9934);
var _syntax_positions_js$2 = $load(5242);
var _words_js$3 = $load(8336);
const SPECIAL = /[^\w@%+=:,./-]/;
const RESERVED = /^(?:if|then|elif|else|fi|case|in|esac|for|select|while|until|do|done|function|time|coproc)$/;
const EXPANDS = /[`]|\$[\w{([@*#?$!-]|\\(?:[$`\\\n]|$)/;
const MISREAD_IN_DOUBLE = new RegExp(`"|${EXPANDS.source}`);
const ASSIGN_FIRST = "Assign the placeholder to a variable on a line of its own, and use that here";
const escapeInSingleQuotes = text => text.replaceAll("'", "'\\''");
function renderLive(parts, escape) {
const own = parts.own.map((text, index) => {
const insert = parts.inserts[index];
const mayJoin = insert?.isVerbatim === false && (text.endsWith("$") || /^(?:\w|$)/.test(insert.text));
return mayJoin ? _words_js$3.xr(text) : text;
});
return _parts_js$0.XX(parts, _syntax_escapes_js$1.T_(escape), own);
}
function joinsSyntax(text, before, after) {
const startsWord = /(?:^|[\s;&|)])$/.test(before);
if (text === "") return !/[\w=/.-]$/.test(before);
if (startsWord && (RESERVED.test(text) || /^\w+\+?=/.test(text) || /^\d+[<>]/.test(text + after))) return true;
return /\{[^\s}]*$/.test(before) && /,|\.\./.test(text);
}
const quoteWord = (text, before, after) => SPECIAL.test(text) || joinsSyntax(text, before, after) ? `'${escapeInSingleQuotes(text)}'` : text;
function checkSubscripts({own: own, inserts: inserts}) {
let isOpen = false;
inserts.forEach(({text: text, isVerbatim: isVerbatim}, index) => {
const before = own[index] ?? "";
isOpen = /\w\[[^\]]*$/.test(before) || isOpen && !before.includes("]");
if (isOpen && !isVerbatim && SPECIAL.test(text)) throw _syntax_positions_js$2.LU("No quoting is exact in the subscript of an array", ASSIGN_FIRST);
});
}
const writeBare = parts => {
checkSubscripts(parts);
const {own: own, forms: forms} = renderLive(_parts_js$0.qZ(parts), quoteWord);
const kept = parts.inserts.map((insert, index) => {
const isWord = insert.unquoted !== void 0 && insert.text.startsWith("'") && !own[index]?.endsWith("\\");
return isWord ? insert.text : forms[index] ?? "";
});
return {
own: own,
forms: kept
};
};
function position(write, more = {}) {
const checked = parts => {
if (_parts_js$0.KF(parts, /\0/)) throw _syntax_positions_js$2.LU("A script cannot hold NUL", "Remove it, or add the base64 filter");
return write(parts);
};
return {
role: "value",
write: checked,
...more
};
}
function plainOnly(special, where, remedy, misreads) {
const write = parts => {
if (!_parts_js$0.KF(parts, special)) return renderLive(parts, text => text);
throw _syntax_positions_js$2.LU(`The value needs quoting, and none is exact ${where}`, remedy);
};
return position(write, {
misreads: misreads
});
}
const UNREAD = plainOnly(SPECIAL, "in a here-document's delimiter, or in a script that leaves a quote or bracket open", "Correct the script or the value");
const IN_EXPANSION = plainOnly(SPECIAL, "inside ${\u2026} or backticks", ASSIGN_FIRST);
const IN_QUOTED_EXPANSION = plainOnly(SPECIAL, "inside ${\u2026}", ASSIGN_FIRST, new RegExp(`['}]|${MISREAD_IN_DOUBLE.source}`));
const DOLLAR_QUOTED_MEANINGS = {
a: "\x07",
e: "\x1b",
E: "\x1b",
v: "\v"
};
function readDollarQuoted(source) {
return source.replace(/\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[abeEfnrtv\\'"?])/g, escape => /^\\\d/.test(escape) ? String.fromCharCode(parseInt(escape.slice(1), 8)) : DOLLAR_QUOTED_MEANINGS[escape.charAt(1)] ?? (0, 
_syntax_escapes_js$1.Nz)(escape));
}
const LITERAL_LINE = position(_parts_js$0.oh, {
misreads: /\n/
});
const BARE = position(writeBare, {
unescape: source => source.replace(/\\(.)/g, "$1")
});
const POSITIONS = {
code: BARE,
single: position(parts => _parts_js$0.XX(parts, escapeInSingleQuotes), {
misreads: /'/
}),
double: position(parts => renderLive(parts, _words_js$3.j7), {
misreads: MISREAD_IN_DOUBLE,
unescape: _words_js$3.QD
}),
escaped: position(parts => _parts_js$0.XX(parts, (0, 
_syntax_escapes_js$1.T_)(text => text.replaceAll("\\", "\\\\").replaceAll("'", "\\x27"))), {
misreads: /['\\]/,
unescape: readDollarQuoted
}),
heredoc: position(parts => renderLive(parts, text => text.replace(/[$`\\]/g, "\\$&")), {
misreads: new RegExp(`\n|${EXPANDS.source}`),
unescape: source => source.replace(/\\([$`\\])/g, "$1")
}),
default: IN_EXPANSION,
backticks: IN_EXPANSION,
parameter: plainOnly(/[^\w.-]/, "in a pattern or offset inside ${\u2026}", ASSIGN_FIRST),
arithmetic: plainOnly(/^(?!-?\d+$)/, "in arithmetic", "Give it a whole number")
};
function inHeredoc(inner, {delimiter: delimiter, stripsTabs: stripsTabs}) {
const isEnd = line => line === delimiter || line.startsWith(delimiter) && line.includes(")");
const write = parts => {
const written = inner.write(parts);
const lines = _parts_js$0.VH(parts, written).split("\n");
if (lines.some(line => isEnd(stripsTabs ? line.replace(/^\t+/, "") : line))) throw (0, 
_syntax_positions_js$2.LU)("A line of the value would end the here-document", "Give the here-document another delimiter");
if (stripsTabs && losesTab(parts)) throw _syntax_positions_js$2.LU("<<- would take a tab from the start of a line of the value", "Use << with no dash");
return written;
};
return {
...inner,
write: write
};
}
function losesTab(parts) {
const marked = _parts_js$0.XX(parts, (text, before) => /(?:^|\n)\t*$/.test(before) && text.startsWith("\t") ? `\n${text}` : text);
return marked.forms.some((form, index) => !parts.inserts[index]?.isVerbatim && form.includes("\n\t"));
}
const ENDS_DOUBLE_QUOTES = new RegExp(`${MISREAD_IN_DOUBLE.source}|\\$$|\\\\\\}`);
const ENDS_QUOTED_DEFAULT = new RegExp(`['{}]|${ENDS_DOUBLE_QUOTES.source}`);
const IN_DEFAULT = {
default: plainOnly(ENDS_QUOTED_DEFAULT, "inside ${\u2026}", ASSIGN_FIRST, ENDS_QUOTED_DEFAULT),
double: plainOnly(ENDS_DOUBLE_QUOTES, "inside ${\u2026}", ASSIGN_FIRST, ENDS_DOUBLE_QUOTES),
single: plainOnly(/'/, "inside ${\u2026}", ASSIGN_FIRST, /'/)
};
function isOnlyInDefaults(frame) {
let at = frame;
while (at !== void 0 && (at.kind in IN_DEFAULT || at.kind === "heredoc")) at = at.outer;
return at?.kind === "code";
}
function expansionPosition(frame) {
if (!frame.isQuoted) return IN_EXPANSION;
return (isOnlyInDefaults(frame) ? IN_DEFAULT[frame.kind] : void 0) ?? IN_QUOTED_EXPANSION;
}
function positionIn(frame) {
const {kind: kind, heredoc: heredoc, isUnsure: isUnsure} = frame;
const isInExpansion = kind === "default" || isUnsure && kind !== "arithmetic" && kind !== "parameter";
const own = isInExpansion ? expansionPosition(frame) : POSITIONS[kind];
if (heredoc === void 0) return own;
return inHeredoc(heredoc.isLiteral ? LITERAL_LINE : own, heredoc);
}
$exports.BARE = BARE;
$exports.N = positionIn;
$exports.y = UNREAD;
})
};
