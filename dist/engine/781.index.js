"use strict";

exports.id = 781;

exports.ids = [ 781 ];

exports.modules = {
8162: (function (_module, $exports, $load) {
$load.r($exports);
var _values_parse_json_js$0 = $load(1704);
var _values_value_js$1 = $load(5507);
const COMMAND_START = /(?:^|[;&|({]|\b(?:then|do|else|while|if))[ \t]*/.source;
const DECLARATION = /(?:(?:export|local|readonly|declare|typeset)(?:[ \t]+-\w+)*[ \t]+)?/.source;
const WORD = /(?:"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|\$\([^()\n]*\)|\$\{[^{}\n]*\}|[^\s;&|])*/.source;
const SETS_NAMES = new RegExp([ /(?<!\S)#.*/.source, `${COMMAND_START}${DECLARATION}(?<assigned>[A-Za-z_]\\w*)\\+?=(?<value>${WORD})`, `${COMMAND_START}for[ \\t]+(?<looped>[A-Za-z_]\\w*)[ \\t]+in\\b`, `(?<![\\w-])read(?<read>(?:[ \\t]+(?:-\\w*[dnNptu][ \\t]+${WORD}|-\\w+|[A-Za-z_]\\w*))+)` ].join("|"), "gm");
function namesSetBy({groups: groups = {}}) {
const {assigned: assigned, value: value = "", looped: looped, read: read} = groups;
if (assigned !== void 0) return new RegExp(`\\$\\{?${assigned}\\b`).test(value) ? [] : [ assigned ];
if (looped !== void 0) return [ looped ];
return read?.replace(new RegExp(`-\\w*[dnNptu][ \\t]+${WORD}|-\\w+`, "g"), "").match(/\w+/g) ?? [];
}
const scriptVariable = ({file: file, text: text}, earlier) => {
if (file.format !== "shell") return;
const setAt = new Map([ ...earlier ].map(name => [ name, 0 ]));
for (const found of text.matchAll(SETS_NAMES)) for (const name of namesSetBy(found)) {
if (!setAt.has(name)) setAt.set(name, found.index + found[0].length);
earlier.add(name);
}
return ({start: start, tag: tag}) => text[start] === "$" && (setAt.get(tag.name) ?? 1 / 0) <= start;
};
const terraformReference = ({file: file, text: text}) => {
if (file.format !== "hcl" && file.dialect() !== "terraform-json") return;
const reference = /^(?:(?:var|local|module|data|each|count|path|terraform|self)\.|[a-z\d]+_\w+\.[\w-]+[.[])/;
return ({start: start, tag: tag}) => text.startsWith("${", start) && reference.test(tag.name);
};
function keysUnder(section, text) {
const data = text.trimStart().startsWith("{") ? _values_value_js$1.GG((0, 
_values_parse_json_js$0.M)(text), section) : void 0;
if (_values_value_js$1.jh(data)) return [ ...data.keys() ];
const body = new RegExp(`^${section}:.*\\r?\\n((?:(?:[ \\t#].*)?\\r?\\n|[ \\t].*)*)`, "m").exec(text)?.[1] ?? "";
const margin = /^ +(?=["'\w])/m.exec(body)?.[0] ?? "";
return [ ...body.matchAll(new RegExp(`^${margin}["']?(\\w+)["']?:`, "gm")) ].map(([, key = ""]) => key);
}
const cloudFormationName = ({text: text}) => {
if (!/AWSTemplateFormatVersion|Type["']?: *["']?AWS::/.test(text)) return;
const names = new Set([ ...keysUnder("Parameters", text), ...keysUnder("Resources", text) ]);
return ({start: start, tag: tag}) => text.startsWith("${", start) && names.has(tag.name.split(".", 1)[0] ?? "");
};
const grafanaLabel = ({text: text}) => {
const isInLegend = start => /legendFormat\\?["']?: *(?:\\?"(?:[^"\n]*)|(?!\\?"| ).*)$/.test(text.slice(Math.max(start - 300, 0), start));
return text.includes("legendFormat") ? ({start: start}) => text.startsWith("{{", start) && isInLegend(start) : void 0;
};
const RULES = [ scriptVariable, terraformReference, cloudFormationName, grafanaLabel ];
function withoutOwnNames(passage, earlier, peek) {
const tests = RULES.flatMap(rule => rule(passage, earlier) ?? []);
return passage.spans.filter(span => span.tag.known || !tests.some(isOwn => isOwn(span)) || peek(span.tag) !== void 0);
}
$exports.withoutOwnNames = withoutOwnNames;
})
};
