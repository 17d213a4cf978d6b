"use strict";

exports.id = 339;

exports.ids = [ 339 ];

exports.modules = {
1339: (function (_module, $exports, $load) {
var _values_span_js$0 = $load(3016);
var _delimiters_js$1 = $load(9254);
var _filters_js$2 = $load(4537);
var _name_js$4 = $load(1019);
var _nginx_js$5 = $load(4106);
var _other_filters_js$3 = $load(2062);
const REACH = 200;
const MAX_STRAYS = 1e5;
const NAME = /^[ \t]*([\w\u00AA-\uFFFF][\w\u00AA-\uFFFF./-]*)[ \t]*/;
const GO_FUNCTION = /^(?:now|uuidv4|list|dict)$/;
const isChosen = ({start: start, end: end}) => !_delimiters_js$1.vr.includes(`${start} ${end}`);
const isOperator = (text, at) => /[\w)\]<]/.test(text.charAt(at - 1)) || /[^\S\r\n]/.test(text.charAt(at + 2));
const unknownFilter = ({inner: inner = "", pair: pair}) => {
const [name = "", ...chain] = inner.split("|").map(part => part.trim());
const filters = chain.map(part => /^([A-Za-z_]\w*)(?:\(.*\)| ?:.*)?$/.exec(part)?.[1]);
if (filters.includes(void 0) || !_name_js$4.F(name, pair.separator) || GO_FUNCTION.test(name)) return;
const culprit = filters.find((_, index) => !_filters_js$2.vq(chain[index] ?? ""));
const isTheirs = filters.some((filter = "", index) => !_filters_js$2.vq(chain[index] ?? "") && (0, 
_other_filters_js$3.l)(filter, /^\w+\(/.test(chain[index] ?? "")));
return culprit === void 0 || isTheirs ? void 0 : {
name: name,
doubt: {
kind: "unknown-filter",
culprit: culprit
}
};
};
const functionCall = ({inner: inner = "", pair: pair, isSet: isSet}) => {
const [, culprit = "", name = ""] = /^(\w+)\(\s*([^\s,()]+)\s*(?:,[^()]*)?\)$/.exec(inner) ?? [];
const isOurs = _filters_js$2.vq(culprit.toLowerCase()) && (0, 
_name_js$4.F)(name, pair.separator);
return isOurs && (isSet(name) || isChosen(pair) && pair.start !== "${") ? {
name: name,
doubt: {
kind: "function-call",
culprit: culprit
}
} : void 0;
};
const githubContext = ({inner: inner = "", before: before, isSet: isSet, isWorkflow: isWorkflow}) => {
const culprit = before.endsWith("$") ? /^(?:secrets|vars|env|inputs)\.([\w-]+)$/.exec(inner)?.[1] : void 0;
return culprit !== void 0 && isSet(culprit) && !isWorkflow() ? {
name: inner,
doubt: {
kind: "github-context",
culprit: culprit
},
lead: 1
} : void 0;
};
const halfEnd = ({pair: pair, after: after, isSet: isSet}) => {
const [front = "", name = ""] = NAME.exec(after) ?? [];
const rest = after.slice(front.length);
const half = [ pair.end.slice(0, -1), ">>", "}}" ].find(mark => mark !== "" && rest.startsWith(mark) && !rest.startsWith(pair.end));
const isCut = half === void 0 ? front === name && /^["']?,?$/.test(rest) && /[{(]$/.test(pair.start) : !/^(?:,\s*\{|\w)/.test(rest.slice(half.length));
return isCut && name !== "" && isSet(name) ? {
name: name,
doubt: {
kind: "half-delimiter"
},
trail: front.length + (half?.length ?? 0)
} : void 0;
};
const words = ({inner: inner = "", pair: pair, after: after}) => {
const isOthers = !isChosen(pair) || pair.start === "$(" && /^[a-z]/.test(inner) || pair.start === pair.end && /^\s/.test(after);
const areWords = /^[\p{L}_][\p{L}\p{N}_.-]*(?: [\p{L}\p{N}_][\p{L}\p{N}_.-]*)+$/u.test(inner);
return areWords && !isOthers ? {
name: inner,
doubt: {
kind: "words"
}
} : void 0;
};
const nested = ({inner: inner = "", pair: pair, after: after}) => {
const front = inner.slice(0, Math.max(inner.indexOf(pair.start), 0));
const rest = after.slice(after.indexOf(pair.end) + pair.end.length).replace(/^[\w.-]*/, "");
const isNested = isChosen(pair) && inner.includes(pair.start) && /^[\w.-]*$/.test(front) && (rest.startsWith(pair.end) || rest.startsWith(pair.start));
return isNested ? {
name: inner + pair.end + after.slice(after.indexOf(pair.end) + pair.end.length, after.length - rest.length),
doubt: {
kind: "nested"
},
trail: 0
} : void 0;
};
const halfStart = ({pair: pair, before: before, after: after, isSet: isSet}) => {
const half = pair.start.slice(1);
const front = half === "" ? "" : before.slice(Math.max(before.lastIndexOf(half), 0));
const name = front.slice(half.length).trim();
if (!front.startsWith(half) || before.endsWith(pair.start.charAt(0) + front) || !(0, 
_name_js$4.F)(name, pair.separator)) return;
const line = before + pair.end + after;
const isCode = half === pair.start.charAt(0) && (line.length >= REACH || _values_span_js$0.T5(line, half) >= (0, 
_values_span_js$0.T5)(line, pair.end.charAt(0)));
return !isCode && isSet(name) ? {
name: name,
doubt: {
kind: "half-delimiter"
},
lead: front.length,
trail: 0
} : void 0;
};
const noBraces = ({before: before, after: after, isSet: isSet, isNginx: isNginx}) => {
const name = before.endsWith("$") ? void 0 : /^[A-Za-z_]\w*/.exec(after)?.[0];
const isInGoTag = before.lastIndexOf("{{") > before.lastIndexOf("}}") && after.includes("}}");
return name !== void 0 && isSet(name, true) && !isInGoTag && !(_nginx_js$5.r(name) && isNginx()) ? {
name: name,
doubt: {
kind: "no-braces"
},
trail: name.length
} : void 0;
};
const shellDefault = ({after: after, isSet: isSet}) => {
const [whole = "", name] = /^\{([A-Za-z_]\w*):?[-=?+][^}]*\}/.exec(after) ?? [];
return name !== void 0 && isSet(name, true) ? {
name: name,
doubt: {
kind: "shell-default"
},
trail: Math.min(whole.length, name.length + 2)
} : void 0;
};
function rulesFor(pair) {
if (pair === _delimiters_js$1.nz) return [ [ "$", (text, at) => text[at + 1] === "{", [ shellDefault ] ] ];
const {start: start, end: end} = pair;
const isLetter = character => /[\w\s\u00AA-\uFFFF#$]/.test(character ?? "");
const marks = [ [ start, (text, at) => isLetter(text[at + start.length]) && !(start === "<<" && isOperator(text, at)), [ githubContext, unknownFilter, functionCall, nested, halfEnd, words ] ] ];
if (end.length > 1 && end !== start) marks.push([ end, (text, at) => followsName(text, at, start.slice(-1)), [ halfStart ] ]);
if (start === "${") marks.push([ "$", (text, at) => isLetter(text[at + 1]), [ noBraces ] ]);
return marks;
}
const NAME_BACKWARDS = /(?<=([^\w\u00AA-\uFFFF./ -]) ?[\w\u00AA-\uFFFF./-]{1,100} ?)/y;
function followsName(text, at, opener) {
NAME_BACKWARDS.lastIndex = at;
return NAME_BACKWARDS.exec(text)?.[1] === opener;
}
function findNearMisses(text, placeholders, path, syntax, peek) {
const found = [];
const cursor = new _values_span_js$0.Hq(placeholders);
let workflow;
let nginx;
const isWorkflow = () => workflow ??= /(?:^|\/)(?:\.github\/|action\.ya?ml)/.test(path) || /^(?:jobs|runs):/m.test(text);
for (const pair of syntax.delimiters) {
const isSet = (name, exactly = false) => peek({
name: name,
separator: pair.separator,
match: exactly ? "exact" : void 0
}) !== void 0;
for (const [mark, isWorthALook, rules] of rulesFor(pair)) for (let at = text.indexOf(mark), left = MAX_STRAYS; at >= 0 && left > 0; at = text.indexOf(mark, at + 1)) {
if ((placeholders[cursor.indexFrom(at + mark.length) - 1]?.end ?? 0) > at || !isWorthALook(text, at)) continue;
left--;
const from = at + mark.length;
const before = _values_span_js$0.GO(text, at, REACH);
const after = _values_span_js$0.pD(text, from, REACH);
const close = mark === pair.start ? after.indexOf(pair.end) : -1;
const stray = {
pair: pair,
before: before,
after: after,
inner: close < 0 ? void 0 : after.slice(0, close).trim(),
isSet: isSet,
isWorkflow: isWorkflow,
isNginx: () => nginx ??= _nginx_js$5.T(path.toLowerCase(), text)
};
const miss = firstResult(rules, stray);
if (miss === void 0 || syntax.ignores(miss.name, stray.inner ?? miss.name)) continue;
const {name: name, doubt: doubt, lead: lead = 0, trail: trail = close + pair.end.length} = miss;
found.push({
start: at - lead,
end: from + trail,
name: name,
doubt: doubt
});
}
}
return found.sort((a, b) => a.start - b.start).filter(({start: start}, index) => start >= (found[index - 1]?.end ?? 0));
}
function firstResult(rules, stray) {
for (const rule of rules) {
const result = rule(stray);
if (result !== void 0) return result;
}
return;
}
$exports.findNearMisses = findNearMisses;
}),
...require("./4106.shared.js"),
...require("./2062.shared.js")
};
