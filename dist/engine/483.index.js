"use strict";

exports.id = 483;

exports.ids = [ 483 ];

exports.modules = {
4483: (function (_module, $exports, $load) {
$load.r($exports);
var _placeholders_nginx_js$1 = $load(4106);
var _values_span_js$0 = $load(3016);
const READERS = [ {
reader: "make",
claims: name => /^(?:gnu)?makefile(?:$|\.)|\.(?:mk|mak|make)$/.test(name),
special: (quote, line) => quote !== void 0 && line.startsWith("\t") ? /\$/ : /[$#]/
}, {
reader: "Docker",
claims: name => /(?:^|\.)(?:docker|container)file(?:$|[.-])/.test(name),
special: quote => quote === "'" ? void 0 : /\$/
}, {
reader: "nginx",
claims: _placeholders_nginx_js$1.T,
special: () => /\$/
}, {
reader: "systemd",
claims: name => /\.(?:service|socket|timer|mount|target|container)$/.test(name),
special: quote => quote === void 0 ? /[% ]/ : /%/
}, {
reader: "a CSV reader",
hasFields: true,
claims: name => name.endsWith(".csv"),
special: quote => quote === '"' ? /"/ : /[,"\r\n]/
} ];
class OpenQuotes {
text;
lineStart=0;
#open=[];
#passed=0;
constructor(text) {
this.text = text;
}
at({start: start, end: end}) {
for (const {0: mark, index: index} of this.text.slice(this.#passed, start).matchAll(/\\.|["'\r\n]/g)) if (mark === '"' || mark === "'") this.#open = this.#open.includes(mark) ? this.#open.filter(quote => quote !== mark) : [ ...this.#open, mark ]; else if (mark.length === 1) {
this.#open = [];
this.lineStart = this.#passed + index + 1;
}
this.#passed = end;
const rest = _values_span_js$0.pD(this.text, end, REACH);
return this.#open.filter(quote => rest.includes(quote));
}
}
const REACH = 4096;
function endsQuotes(value, quote) {
return /[\r\n]/.test(value) || value.replace(/\\./g, "").replaceAll(quote + quote, "").includes(quote);
}
function checkText({file: file, text: text, spans: spans, offsetInFile: offsetInFile}, edits, record) {
const reader = READERS.find(({claims: claims}) => claims(file.name, text));
const quotes = new OpenQuotes(text);
const cursor = new _values_span_js$0.Hq(spans);
for (const edit of edits) {
const open = quotes.at(edit).filter(quote => !reader?.hasFields || quote === '"');
const value = reader?.hasFields ? edit.content.replace(/[\r\n]/g, "") : edit.content;
const special = edit.writes?.secrets.length ? reader?.special(open[0], text.slice(quotes.lineStart, quotes.lineStart + 1)) : void 0;
let doubt;
if (open.some(quote => endsQuotes(value, quote))) doubt = {
kind: "ends-quotes"
}; else if (special?.test(edit.content)) doubt = {
kind: "secret-as-syntax",
detail: reader?.reader
};
const name = spans[cursor.indexFrom(edit.start)]?.tag.name ?? "";
if (doubt !== void 0) record.note(offsetInFile(edit.start), {
kind: "doubt",
name: name,
doubt: doubt
});
}
}
$exports.checkText = checkText;
}),
...require("./4106.shared.js")
};
