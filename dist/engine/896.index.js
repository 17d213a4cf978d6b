"use strict";

exports.id = 896;

exports.ids = [ 896 ];

exports.modules = {
5896: (function (_module, $exports, $load) {
$load.r($exports);
var identify = $load(8586);
var lexing = $load(7147);
var tag = $load(3430);
var values_value = $load(5507);
var environment = $load(920);
var usage = $load(2334);
var decide = $load(51);
var filler = $load(3714);
var span_editor = $load(933);
var formats = $load(6792);
var span = $load(3016);
const isProgramCode = format => formats.Ms(format).isProgramCode === true;
const VALUE_ENDS = /^(?:["'`]|\s*(?:$|[,;}\]]|\s#))/;
const MENTIONS = [ {
example: "$NAME and ${NAME}",
before: /\$\{?$/
}, {
example: "$(NAME)",
before: /\$\($/,
after: /^\)/,
appliesTo: format => format !== "shell" && !isProgramCode(format)
}, {
example: "$env:NAME and ${env:NAME}",
before: /\$\{?env:$/i
}, {
example: "%NAME%",
before: /%$/,
after: /^%/,
appliesTo: format => format === "text"
}, {
example: "${{ secrets.NAME }} and {{ .Values.NAME }}",
before: /\{\{[^{}"']*\.$/
}, {
example: "NAME=",
after: /^=/
}, {
example: "name: NAME",
before: /(?<![\w-])(?:[Nn]ame|[Kk]ey)["']?\s*:\s*["'`]?$/,
after: VALUE_ENDS
}, {
example: 'key="NAME"',
before: /[\s:](?:[Nn]ame|[Kk]ey)=["']$/,
after: /^["']/
}, {
example: "<key>NAME</key>",
before: /<(?:name|key)>$/,
after: /^</
}, {
example: 'name = "NAME"',
before: /(?:^|[\s{,])(?:[Nn]ame|[Kk]ey)\s*=\s*["']?$/,
after: VALUE_ENDS,
appliesTo: format => formats.Ms(format).loadOutliner !== void 0
}, {
example: 'env["NAME"]',
before: /(?:[\w)\]]|\?\.)\[\s*["'`]$/,
after: /^["'`]\s*\]/,
appliesTo: isProgramCode
}, {
example: '{"NAME": 1}',
before: /(?:^|[{[,])\s*["']$/,
after: /^["'](?::(?!:)|\s*=>)/,
appliesTo: isProgramCode,
isKey: true
}, {
example: "NAME = 1",
before: /^\s*$/,
after: /^\s+[:?+]?=(?!=)/,
appliesTo: format => format === "text",
isKey: true
}, {
example: "export NAME",
before: /\b(?:export|unset|readonly|local) +$/,
appliesTo: format => format === "shell"
}, {
example: "var.NAME",
before: /(?<![\w.-])(?:var|local|module|data)\.$/,
appliesTo: format => format === "hcl"
} ];
const REACH = 48;
function isMention(text, {start: start, end: end}, format, replaceKeys) {
const before = span.GO(text, start, REACH);
const after = span.pD(text, end, REACH);
return MENTIONS.some(mention => !(replaceKeys && mention.isKey) && (mention.after?.test(after) ?? true) && (mention.before?.test(before) ?? true) && (mention.appliesTo?.(format) ?? true));
}
var heap = $load(2838);
var words = $load(2067);
class NameFinder {
#root={
next: new Map
};
constructor(tags) {
for (const tag of tags) {
let node = this.#root;
for (let at = 0; at < tag.name.length; at++) {
const code = tag.name.charCodeAt(at);
const child = node.next.get(code) ?? {
next: new Map
};
heap.n_(node.next.set(code, child).size);
node = child;
}
node.tag = tag;
}
}
find(text) {
const spans = [];
for (let start = 0; start < text.length; ) {
const span = this.#longestAt(text, start);
if (span !== void 0) heap.n_(spans.push(span));
start = span?.end ?? start + 1;
while (words.K(text, start) && words.K(text, start - 1)) start++;
}
return spans;
}
#longestAt(text, start) {
let longest;
let node = this.#root;
for (let end = start + 1; (node = node.next.get(text.charCodeAt(end - 1))) !== void 0; end++) if (node.tag !== void 0 && !((0, 
words.K)(text, end - 1) && words.K(text, end))) longest = {
start: start,
end: end,
tag: node.tag
};
return longest;
}
}
function policyOf(replaceKeys) {
return (_, {role: role, isCode: isCode}) => {
if (role === "comment") return "comment";
return !isCode && (role === "value" || role === "key" && replaceKeys) ? "fill" : "leave";
};
}
function namesIn(map, front = "") {
return [ ...map ].flatMap(([key, value]) => [ front + key, ...(0, values_value.jh)(value) ? namesIn(value, `${front}${key}.`) : [] ]);
}
class BareNameSource {
context;
wording={
verb: "fill",
past: "Filled",
noun: "placeholder"
};
#finder;
#fillerFor;
#found=new Set;
constructor(context) {
this.context = context;
const {options: options, variables: variables, resolverFor: resolverFor} = context;
environment.FG(options, "delimiters: none");
const {ignores: ignores} = resolverFor().rules;
const names = new Set(variables.layers.flatMap(({values: values}) => namesIn(values)).filter(name => name.trim() !== ""));
this.#finder = new NameFinder([ ...names ].map(name => tag.g({
name: name,
separator: ".",
match: "exact"
}, ignores(name, name))));
const policy = policyOf(options.replaceKeys);
this.#fillerFor = filler.b(context, () => policy);
}
open(unknown) {
const file = identify.ls(unknown, true);
const isForPeople = file.isGuessed && file.format === "text" && identify.y6(file.name);
const finder = {
scan: (text, final) => ({
spans: this.#finder.find(text),
settled: final ? text.length : lexing.PT(text, text.length)
}),
review: passage => {
for (const {tag: tag} of passage.spans) this.#found.add(tag.name);
const {replaceKeys: replaceKeys} = this.context.options;
const spans = passage.spans.filter(span => !isMention(passage.text, span, file.format, replaceKeys));
return isForPeople ? spans.filter(span => !this.#notesSecret(passage, span)) : spans;
}
};
return span_editor.M(file, finder, this.#fillerFor);
}
finish() {
const {variables: variables, record: record, resolverFor: resolverFor} = this.context;
const isFound = (name, value) => this.#found.has(name) || values_value.jh(value) && namesIn(value, `${name}.`).some(inner => this.#found.has(inner));
const missing = (map, front, secret) => [ ...map ].flatMap(([key, value]) => {
const name = front + key;
if (!isFound(name, value)) return secret && usage.s(key, value) ? [] : name;
return values_value.jh(value) && !this.#found.has(name) ? missing(value, `${name}.`, secret) : [];
});
for (const {values: values, label: label, secret: secret} of variables.inlineLayers) {
for (const name of missing(values, "", secret)) {
if (environment.JJ(name) || resolverFor().rules.ignores(name, name)) continue;
record.note(0, {
kind: "doubt",
name: name,
doubt: {
kind: "name-not-found"
}
});
}
record.assignToInput(`The ${label} input`);
}
}
howToFilter() {
return "A bare name takes no filter. For one, write {{NAME | FILTER}} in the file, and move the variable to a step with the usual delimiters.";
}
mayBeSecret() {
return false;
}
#notesSecret({offsetInFile: offsetInFile}, {start: start, tag: tag}) {
const {record: record, resolverFor: resolverFor} = this.context;
if (tag.ignored || !decide.$f(tag, resolverFor())) return false;
record.note(offsetInFile(start), {
kind: "doubt",
name: tag.name,
doubt: {
kind: "secret-in-prose"
}
});
return true;
}
}
$exports.BareNameSource = BareNameSource;
}),
...require("./2067.shared.js")
};
