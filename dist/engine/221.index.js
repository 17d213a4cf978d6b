"use strict";

exports.id = 221;

exports.ids = [ 221, 457 ];

exports.modules = {
2221: (function (_module, $exports, $load) {
$load.r($exports);
var _outline_js$0 = $load(5606);
var _syntax_entries_js$1 = $load(6930);
var _syntax_lexing_js$2 = $load(7147);
var _positions_js$3 = $load(3363);
var _scanner_js$4 = $load(4457);
const STYLE = {
key: _positions_js$3.o_.key,
value: _positions_js$3.vR,
readKey: source => source.replace(/^export\s+/, ""),
readValue(source, position) {
const inside = position === _positions_js$3.vR ? source : source.slice(1, -1);
const readersAgree = position === _positions_js$3.zt || !(position === _positions_js$3.vR ? /[^\w@%+=:,./-]/ : /[$`\\]/).test(inside);
return readersAgree ? inside : void 0;
}
};
function* checked(text, entries) {
for (const {key: key, value: value} of entries) {
const quote = value?.position === _positions_js$3.vR ? /^["']/.exec(text.slice(value.start, value.end))?.[0] : void 0;
if (value !== void 0 && quote !== void 0 && !text.slice(value.start + 1, value.end).includes(quote)) throw (0, 
_outline_js$0.Qm)("dotenv", "a quote is never closed", text, value.start);
const afterEquals = value !== void 0 && value.start === value.end ? text.indexOf("=", key.end) + 1 : void 0;
yield {
key: key,
value: afterEquals === void 0 ? value : {
start: afterEquals,
end: afterEquals,
position: _positions_js$3.vR
}
};
}
}
function outlineDotenv(source, placeholders) {
const text = _syntax_lexing_js$2.dK(source, placeholders);
return _syntax_entries_js$1.dv(source, checked(text, (0, 
_scanner_js$4.scanDotenv)(text)), STYLE);
}
$exports.outlineDotenv = outlineDotenv;
}),
...require("./3363.shared.js"),
...require("./5606.shared.js"),
...require("./8336.shared.js"),
...require("./6930.shared.js"),
...require("./3902.shared.js")
};
