"use strict";

exports.id = 7;

exports.ids = [ 7, 858 ];

exports.modules = {
1007: (function (_module, $exports, $load) {
$load.r($exports);
var _values_span_js$0 = $load(3016);
var _parts_js$1 = $load(422);
var _script_index_js$2 = $load(4858);
var _syntax_escapes_js$3 = $load(9934);
var _syntax_lexing_js$4 = $load(7147);
var _syntax_markup_js$5 = $load(2028);
var _syntax_positions_js$6 = $load(5242);
const WIDE = /[^\0-\x9F\p{Cs}]/gu;
function checked(text) {
if (!text.includes("\0")) return text;
throw _syntax_positions_js$6.LU("HTML cannot hold a NUL character", "Remove it, or add the base64 filter");
}
const escaper = (special, asciiOnly) => (text, before) => {
let escaped = checked(text).replace(special, _syntax_markup_js$5.ir);
if (_syntax_markup_js$5.Fy(before) || /<\/?\w*$/.test(before)) escaped = escaped.replace(/^[\w#;/]/, _syntax_markup_js$5.ir);
return asciiOnly ? escaped.replace(WIDE, _syntax_markup_js$5.ir) : escaped;
};
const writeText = parts => _parts_js$1.XX(parts, escaper(/[&<>\r]/g, parts.asciiOnly));
const writePreformatted = parts => {
const written = writeText(parts);
const gainsLineBreak = /^\r?\n/.test(_parts_js$1.oR(written)) && !/^\r?\n/.test(parts.own[0] ?? "");
return gainsLineBreak ? _parts_js$1.gs(written, "\n", "") : written;
};
const TEXT = {
role: "value",
write: writeText,
unescape: _syntax_markup_js$5.q7
};
const PREFORMATTED = {
...TEXT,
write: writePreformatted
};
const STYLE = {
role: "value",
write: parts => _parts_js$1.XX(parts, (text, before, after) => (0, 
_syntax_escapes_js$3.Zk)("</", "\\", checked(text), before, after))
};
const COMMENT = _syntax_positions_js$6.Im("--", "->", "-!>", "</");
const DECLARATION = {
role: "value",
write: writeText
};
const ATTRIBUTES = _syntax_markup_js$5.zv(escaper, "\\r");
const UNQUOTED_VALUE = /[^\s>]*/y;
function isCode(openingTag) {
const type = /\stype\s*=\s*["']?([^\s"'>]*)/i.exec(openingTag)?.[1] ?? "";
return !/template|html|handlebars|mustache|tmpl/i.test(type);
}
function* scriptSlots(source, {start: start, end: end}, inside) {
const moved = inside.map(span => ({
start: span.start - start,
end: span.end - start
}));
for (const slot of _script_index_js$2.scriptElement(source.slice(start, end), moved)) yield {
start: slot.start + start,
end: slot.end + start,
position: slot.position
};
}
function* html(source, placeholders) {
const text = _syntax_lexing_js$4.dK(source, placeholders);
const cursor = new _values_span_js$0.Hq(placeholders);
let element = "";
for (let end, start = 0; start < text.length; start = end) {
const isText = element === "title" || element === "textarea";
const isRaw = isText || element === "script" || element === "style";
end = _syntax_lexing_js$4.$P(text, isRaw ? new RegExp(`</${element}[\\s/>]`, "gi") : /<[a-z/!?]/gi, start);
if (element === "script") {
const inside = cursor.within({
start: start,
end: end
});
if (inside.length > 0) yield* scriptSlots(source, {
start: start,
end: end
}, inside);
} else yield {
start: start,
end: end,
position: element === "style" ? STYLE : /^(?:pre|textarea)$/.test(element) ? PREFORMATTED : TEXT
};
start = end;
element = "";
if (text.startsWith("\x3c!--", start)) {
end = _syntax_lexing_js$4.N1(text, ">", _syntax_lexing_js$4.$P(text, /--!?>/g, start + 2));
yield {
start: start,
end: end,
position: COMMENT
};
} else if (text[start + 1] === "!" || text[start + 1] === "?") {
end = _syntax_lexing_js$4.N1(text, ">", start);
yield {
start: start,
end: end,
position: DECLARATION
};
} else if (start < text.length) {
const scanned = _syntax_markup_js$5.mY(text, start, UNQUOTED_VALUE);
yield* _syntax_markup_js$5.lc(scanned, ATTRIBUTES);
end = scanned.end;
const tag = text.slice(start, end);
element = /^<([a-z]+)[\s>]/i.exec(tag)?.[1]?.toLowerCase() ?? "";
if (element === "script" && !isCode(tag)) element = "";
}
}
}
$exports.html = html;
}),
...require("./4858.shared.js"),
...require("./2028.shared.js"),
...require("./9298.shared.js")
};
