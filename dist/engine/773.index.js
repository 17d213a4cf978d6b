"use strict";

exports.id = 773;

exports.ids = [ 773, 485 ];

exports.modules = {
5773: (function (_module, $exports, $load) {
$load.r($exports);
var identify = $load(8586);
var formats = $load(6792);
var string_end = $load(4485);
var filler = $load(3714);
var lexing = $load(7147);
var heap = $load(2838);
var places = $load(9300);
var serialize = $load(4600);
var span = $load(3016);
var decide = $load(51);
var occupied_slots = $load(7011);
class OffsetMap {
edits;
#index=0;
#growth=0;
constructor(edits) {
this.edits = edits;
}
spanAfter({start: start, end: end}) {
return {
start: start + this.#growthOf(edit => edit.start < start && edit.end <= start),
end: end + this.#growthOf(edit => edit.start < end || edit.end === end)
};
}
#growthOf(isBefore) {
const {edits: edits} = this;
const growth = ({start: start, end: end, content: content}) => content.length - (end - start);
while (this.#index > 0 && !isBefore(edits[this.#index - 1])) this.#growth -= growth(edits[--this.#index]);
while (this.#index < edits.length && isBefore(edits[this.#index])) this.#growth += growth(edits[this.#index++]);
return this.#growth;
}
}
var span_editor = $load(933);
var words = $load(2067);
var stamp_line = $load(9811);
function isQuote(character) {
return character === '"' || character === "'" || character === "`";
}
const MARK = /\\.|["'`\r\n]/g;
const APOSTROPHE = /^[A-Za-z]'(?:[stdm]|re|ve|ll)(?![\w'])/;
class OpeningQuotes {
text;
#line={
start: 0,
end: 0
};
#openers=new Set;
constructor(text) {
this.text = text;
}
has(at) {
if (!isQuote(this.text[at])) return false;
if (at < this.#line.start || at >= this.#line.end) this.#read(at);
return this.#openers.has(at);
}
#read(at) {
const {text: text} = this;
let start = at;
while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
const open = new Set;
this.#openers.clear();
MARK.lastIndex = start;
let found = MARK.exec(text);
for (;found !== null && !/^[\r\n]/.test(found[0]); found = MARK.exec(text)) {
const isApostrophe = found[0] === "'" && !open.has("'") && APOSTROPHE.test(text.slice(found.index - 1, found.index + 4));
if (!isQuote(found[0]) || isApostrophe || open.delete(found[0])) continue;
open.add(found[0]);
this.#openers.add(found.index);
}
this.#line = {
start: start,
end: found?.index ?? text.length
};
}
}
const NUMBER = /^v?\d{1,20}/;
const DOTTED_VERSION = /^v?\d{1,20}\.\d[\w.+-]{0,100}?/;
const AFTER_NUMBER = [ /\*\*/, /\|(?![|\w])|\|\|\D|&&/, /\/\*|\*\/|-->/, /\\[nrt]|\\$/ ];
const AFTER_DOTTED_VERSION = [ /\|[A-Za-z]/, /[!?:](?:\s|$)/ ];
function followedBy(front, endings) {
return new RegExp(`${front.source}(?=${endings.map(({source: source}) => source).join("|")})`);
}
const NUMBER_BEFORE_SYNTAX = followedBy(NUMBER, AFTER_NUMBER);
const VERSION_BEFORE_SYNTAX = followedBy(DOTTED_VERSION, [ ...AFTER_NUMBER, ...AFTER_DOTTED_VERSION ]);
const NO_VALUE = /^(?:#+|\/\/|\/\*|\|[-+]?)$/;
const YAML_PROPERTY = /^[&!]\S*[ \t]+[^\s#]/;
const REACH = 160;
function endOfVersion(text, start) {
const rest = span.pD(text, start, REACH);
const version = (NUMBER_BEFORE_SYNTAX.exec(rest) ?? VERSION_BEFORE_SYNTAX.exec(rest))?.[0];
return version === void 0 ? void 0 : start + version.length;
}
function trimmedEnd(text, word) {
let {end: end} = word;
if (isQuote(text[word.end])) while (end - 2 > word.start && /[nrt]/.test(text.charAt(end - 1)) && (0, 
lexing.un)(text, end - 1)) end -= 2;
while (end > word.start && text[end - 1] === ".") end--;
return end;
}
function isNoValue(text, {start: start, end: end}) {
return NO_VALUE.test(text.slice(start, end)) || YAML_PROPERTY.test(span.pD(text, start, REACH));
}
const NO_MATCH = -1;
const WHITE_SPACE = /\s*/y;
const GAP = /[^\S\r\n]*/y;
const LINE_IS_OVER = /[^\S\r\n]*(?![^\r\n])/y;
const WORD_BREAK = /[\s"'`()[\]{}<>,;]/;
const WORD_START = /(?<![^\s"'`()[\]{}<>,;=])[^\s()[\]{}<>,;=]/g;
class LineMatcher {
line;
text;
readString;
#failed=[];
#openingQuotes;
#values=[];
constructor(line, text, readString) {
this.line = line;
this.text = text;
this.readString = readString;
this.#openingQuotes = new OpeningQuotes(text);
}
all() {
const matches = [];
for (let start = this.#nextStart(0); start < this.text.length; ) {
const end = this.#mayStartAt(start) ? this.#match(0, start) : NO_MATCH;
if (end !== NO_MATCH) heap.n_(matches.push({
start: start,
end: end,
values: this.#values.splice(0).reverse()
}));
start = this.#nextStart(Math.max(end, start + 1));
}
return matches;
}
#nextStart(from) {
const [first] = this.line.tokens;
return first?.type === "text" ? lexing.I6(this.text, first.text, from) : (0, 
lexing.$P)(this.text, WORD_START, from);
}
#mayStartAt(start) {
const {text: text, line: line} = this;
if (words.K(text, start) && (words.K(text, start - 1) || text[start - 1] === "-")) return false;
if (!line.startsLine) return true;
let at = start;
while (text[at - 1] === " " || text[at - 1] === "\t") at--;
return at === 0 || text[at - 1] === "\n" || text[at - 1] === "\r";
}
#match(index, at) {
const {text: text, line: line} = this;
const token = line.tokens[index];
if (token === void 0) return this.#mayEndAt(at) ? at : NO_MATCH;
switch (token.type) {
case "text":
return text.startsWith(token.text, at) ? this.#match(index + 1, at + token.text.length) : NO_MATCH;

case "space":
return this.#space(index, at, token);

case "quoted":
return this.#string(index, token, at - 1, true);

default:
return this.#unquoted(index, token, at);
}
}
#mayEndAt(end) {
const {text: text, line: line} = this;
if (line.endsLine) return lexing.FZ(text, LINE_IS_OVER, end);
return stamp_line.$Q(line.tokens.at(-1)) || !words.K(text, end - 1) || !(0, 
words.K)(text, end);
}
#space(index, at, {wraps: wraps}) {
const {text: text, line: line} = this;
const end = lexing.iv(text, wraps ? WHITE_SPACE : GAP, at);
const [before, after] = [ line.tokens[index - 1], line.tokens[index + 1] ];
const followsWord = stamp_line.$Q(before) ? !isQuote(text[at - 1]) : words.K(text, at - 1);
const precedesWord = stamp_line.$Q(after) ? !isQuote(text[at]) && !lexing.FZ(text, LINE_IS_OVER, at) : (0, 
words.K)(text, at);
return end === at && followsWord && precedesWord ? NO_MATCH : this.#match(index + 1, end);
}
#string(index, hole, open, hasOwnQuotes) {
if (lexing.un(this.text, open) && this.#hasFailed(index, open)) return NO_MATCH;
const string = this.readString(this.text, open);
const end = string === void 0 ? NO_MATCH : this.#match(index + 1, string.after - (hasOwnQuotes ? 1 : 0));
if (string !== void 0 && end !== NO_MATCH) this.#values.push({
start: string.start,
end: string.end,
hole: hole,
isQuoted: true
}); else if (hasOwnQuotes) this.#failed[index] = {
start: open,
end: string?.end ?? lexing.kd(this.text, open)
};
return end;
}
#unquoted(index, hole, start) {
const {text: text, line: line} = this;
const isLast = index === line.tokens.length - 1;
if (hole.type === "word" && this.#openingQuotes.has(start)) {
const end = this.#string(index, hole, start, false);
if (end !== NO_MATCH) return end;
}
if (text[start] === "=" || text[start] === ">") return NO_MATCH;
if (index > 0 && lexing.FZ(text, LINE_IS_OVER, start)) {
const needsSpace = line.tokens[index - 1]?.type === "space" && !/\s/.test(text.charAt(start - 1));
return this.#goOn(index, {
start: start,
end: start,
hole: hole,
isQuoted: false,
needsSpace: needsSpace
});
}
if (isLast && line.endsLine && hole.type === "word") {
const end = start + text.slice(start, lexing.kd(text, start)).trimEnd().length;
return this.#goOn(index, {
start: start,
end: end,
hole: hole,
isQuoted: false
});
}
return isLast && !line.endsLine ? this.#longest(index, hole, start) : this.#shortest(index, hole, start);
}
#longest(index, hole, start) {
const {text: text} = this;
let end = start;
const limit = endOfVersion(text, start) ?? text.length;
while (end < limit && this.#mayHold(hole, end)) end++;
const isCode = /[([{]/.test(text.charAt(end)) || this.#openingQuotes.has(end) || isNoValue(text, {
start: start,
end: end
});
end = trimmedEnd(text, {
start: start,
end: end
});
return end === start ? NO_MATCH : this.#goOn(index, {
start: start,
end: end,
hole: hole,
isQuoted: false,
isCode: isCode
});
}
#shortest(index, hole, start) {
if (this.#hasFailed(index, start)) return NO_MATCH;
let end = start;
while (this.#mayHold(hole, end)) {
const matchEnd = this.#goOn(index, {
start: start,
end: ++end,
hole: hole,
isQuoted: false
});
if (matchEnd !== NO_MATCH) return matchEnd;
}
this.#failed[index] = {
start: start,
end: end
};
return NO_MATCH;
}
#goOn(index, value) {
const end = this.#match(index + 1, value.end);
if (end !== NO_MATCH) this.#values.push(value);
return end;
}
#hasFailed(index, at) {
const failed = this.#failed[index];
return failed !== void 0 && at >= failed.start && at < failed.end;
}
#mayHold({type: type, isParameter: isParameter}, at) {
const character = this.text.charAt(at);
if (words.K(this.text, at)) return true;
if (isParameter && (character === "&" || character === "#")) return false;
return character !== "" && (type === "word" ? !WORD_BREAK.test(character) : ".-+".includes(character));
}
}
function matchesOf(line, text, readString) {
return new LineMatcher(line, text, readString).all();
}
const NOTHING = /[ \t]*(?:#[^\r\n]*)?(?:\r\n?|\n)/y;
const BEFORE_KEY = /[ \t]*(?:-[ \t]+)*/y;
const YAML_BLOCK_HEADER = /^\|[-+\d]{0,2}(?:[ \t]+#.*)?$/;
const YAML_ITEM = /^-\s/;
const nesting_REACH = 1024;
function nestsByIndentation(format) {
const {hasLists: hasLists, isProgramCode: isProgramCode} = formats.Ms(format);
return hasLists === true || isProgramCode === true || format === "ini";
}
function startsBelow(text, {start: start, end: end}, format) {
if (!nestsByIndentation(format) || start < end && !YAML_BLOCK_HEADER.test(text.slice(start, end))) return false;
const line = span.GO(text, start, nesting_REACH);
const key = line.trim();
if (!/[:=]$/.test(key) || /^[#;]/.test(key)) return false;
let next = end;
for (let after = lexing.iv(text, NOTHING, next); after > next; after = (0, 
lexing.iv)(text, NOTHING, next)) next = after;
if (next === end) return false;
const content = lexing.yR(text, next);
if (content === text.length) return false;
const deeper = content - next - lexing.iv(line, BEFORE_KEY, 0);
return deeper > 0 || deeper === 0 && key.endsWith(":") && YAML_ITEM.test(text.slice(content, content + 2));
}
const PAD = "\uffff";
class PaddedText {
text;
#map;
#pads;
#cursor;
constructor(original, values) {
const insertions = values.filter(({start: start, end: end}) => start === end).map(({start: start, needsSpace: needsSpace}) => ({
start: start,
end: start,
content: needsSpace ? ` ${PAD}` : PAD
}));
this.text = insertions.length === 0 ? original : span.ct(original, insertions);
this.#map = new OffsetMap(insertions);
this.#pads = insertions.map(insertion => ({
...this.#map.spanAfter(insertion),
at: insertion.start
}));
this.#cursor = new span.Hq(this.#pads);
}
padded(span) {
return this.#pads.length === 0 ? span : this.#map.spanAfter(span);
}
paddedValue(value) {
const {start: start, end: end} = this.padded(value);
return {
start: value.needsSpace ? start + 1 : start,
end: end
};
}
unpadded=offset => {
const pad = this.#pads[this.#cursor.indexFrom(offset) - 1];
return pad === void 0 ? offset : pad.at + Math.max(offset - pad.end, 0);
};
unpaddedEdits(edits) {
if (this.#pads.length === 0) return edits;
let spaced;
return edits.flatMap(edit => {
const own = {
...edit,
start: this.unpadded(edit.start),
end: this.unpadded(edit.end)
};
const pad = this.#pads[this.#cursor.indexFrom(edit.start) - 1];
if (pad === void 0 || pad === spaced || edit.start >= pad.end) return own;
spaced = pad;
return [ {
start: pad.at,
end: pad.at,
content: " ",
writes: void 0
}, own ];
});
}
}
const CLASH = "Two lines of stamp change this place to different values. Add text to one, so that it does not match here.";
class FileStamper {
stamping;
file;
shown;
readString;
#editor;
#resolver;
#spans={
spans: [],
settled: 0
};
#kept=new Set;
#cursor=new places.bs(text => text.length);
#lineNumbers=new Map;
constructor(stamping, file, shown, readString) {
this.stamping = stamping;
this.file = file;
this.shown = shown;
this.readString = readString;
this.#resolver = stamping.context.resolverFor(file);
const finder = {
scan: () => this.#spans,
review: (passage, _, slotsOf) => this.#noteSecretsInComments(passage, slotsOf)
};
this.#editor = span_editor.M(file, finder, stamping.fillerFor);
}
async edit(piece, sink) {
const {text: text, final: final} = piece;
const {lines: lines} = this.stamping;
const matches = lines.map(line => matchesOf(line, text, this.readString).filter(({values: values}) => !values.some(value => startsBelow(text, value, this.file.format))));
const found = lines.flatMap((line, index) => (matches[index] ?? []).flatMap(({values: values}) => values.map(value => ({
...value,
line: line
})))).sort((a, b) => a.start - b.start);
const {distinct: distinct, clashes: clashes} = this.#withoutOverlaps(found.filter(({isCode: isCode}) => !isCode));
const padding = new PaddedText(text, distinct);
const settled = final ? text.length : settledIn(text, lines);
this.#kept.clear();
this.#spans = {
spans: distinct.map(value => ({
...padding.paddedValue(value),
tag: this.#tagOf(value)
})),
settled: padding.padded({
start: settled,
end: settled
}).start,
wholes: final ? [] : wholeLines(text, matches.flat()).map(span => padding.padded(span))
};
const paddedEdits = [];
const handled = padding.unpadded(await this.#editor.edit({
...piece,
text: padding.text,
unpadded: padding.unpadded
}, paddedEdits));
const edits = padding.unpaddedEdits(paddedEdits);
for (const edit of edits) sink.push(edit);
const isHandled = ({start: start}) => final || start < handled;
const counted = found.filter(value => isHandled(value) && !this.#kept.has(piece.offset + value.start));
for (const value of clashes.filter(isHandled)) this.#note(piece, value, {
kind: "error",
message: CLASH
});
for (const value of counted.filter(({isCode: isCode}) => isCode)) this.#note(piece, value, {
kind: "doubt",
doubt: {
kind: "old-value-is-code"
}
});
if (edits.length > 0) this.#checkFoundAgain(piece, text.slice(0, handled), distinct.filter(isHandled), edits);
this.#countMatches(text.slice(0, handled), counted, final);
return handled;
}
#note({offset: offset}, {start: start, hole: hole}, finding) {
this.stamping.context.record.note(offset + start, {
...finding,
name: hole.tag.name
});
}
#tagOf({hole: hole, isQuoted: isQuoted}) {
return isQuoted ? textTagOf(hole.tag, this.#resolver) : hole.tag;
}
#withoutOverlaps(found) {
const distinct = [];
const clashes = [];
const newText = ({hole: hole}) => serialize.b6(decide.es(hole.tag, this.#resolver)?.value ?? null);
for (const value of found) {
const last = distinct.at(-1);
if (last === void 0 || value.start >= last.end && value.start > last.start) distinct.push(value); else if (value.start !== last.start || value.end !== last.end || newText(value) !== newText(last)) clashes.push(value);
}
return {
distinct: distinct,
clashes: clashes
};
}
async #noteSecretsInComments(passage, slotsOf) {
const {spans: spans} = passage;
const secrets = new Set([ ...new Set(spans.map(({tag: tag}) => tag)) ].filter(tag => (0, 
decide.$f)(tag, this.#resolver)));
for (const {slot: slot, spans: inside} of secrets.size === 0 ? [] : occupied_slots.o(spans, (await slotsOf())(spans))) {
if (slot?.position.role !== "comment") continue;
for (const {start: start, tag: tag} of inside) if (secrets.has(tag)) this.#kept.add(passage.offsetInFile(start));
}
return spans;
}
#checkFoundAgain(piece, text, values, edits) {
const edited = span.ct(text, edits);
const map = new OffsetMap(edits);
const foundAgain = new Map;
for (const value of values) {
const {line: line} = value;
const cursor = foundAgain.get(line) ?? new span.Hq(matchesOf(line, edited, this.readString).flatMap(match => match.values.filter(({isCode: isCode}) => !isCode)));
foundAgain.set(line, cursor);
const {start: start, end: end} = map.spanAfter(value);
const isWhole = again => /^ ?["']?$/.test(edited.slice(start, again.start)) && again.end <= end && /^["']?$/.test(edited.slice(again.end, end));
if (!cursor.within({
start: start,
end: end + 1
}).some(isWhole)) this.#note(piece, value, {
kind: "doubt",
doubt: {
kind: "not-found-again"
}
});
}
}
#countMatches(text, values, isLast) {
let passed = 0;
for (const {start: start, line: line} of values) {
this.#cursor.pass(text.slice(passed, start));
passed = start;
const numbers = this.#lineNumbers.get(line) ?? [];
heap.n_(numbers.push(this.#cursor.place.line));
this.#lineNumbers.set(line, numbers);
this.stamping.matched.add(line);
}
if (!isLast) return this.#cursor.pass(text.slice(passed));
for (const [{typed: typed}, numbers] of this.#lineNumbers) this.stamping.context.record.addMatches(typed, this.shown, numbers);
}
}
const textTags = new WeakMap;
function textTagOf(tag, resolver) {
let textTag = textTags.get(tag);
if (textTag === void 0) {
const doubt = decide.es(tag, resolver)?.value === null ? {
kind: "null-in-text"
} : tag.doubt;
textTag = {
...tag,
doubt: doubt,
filters: [ ...tag.filters, {
name: "string",
args: []
} ]
};
textTags.set(tag, textTag);
}
return textTag;
}
function settledIn(front, lines) {
const reach = Math.max(...lines.map(({tokens: tokens}) => tokens.filter(token => token.type === "space" && token.wraps).length));
let settled = lexing.PT(front, front.length);
for (let passed = 0; passed < reach; passed++) settled = lexing.PT(front, front.slice(0, settled).trimEnd().length);
return settled;
}
function wholeLines(text, matches) {
const wrapped = matches.filter(({start: start, end: end}) => text.slice(start, end).includes("\n"));
return wrapped.map(({start: start, end: end}) => ({
start: lexing.PT(text, start),
end: end + 1
})).sort((a, b) => a.end - b.end);
}
const POLICY = (_, {role: role}) => role === "comment" ? "fill-public" : "fill";
class StampSource {
context;
wording={
verb: "stamp",
past: "Stamped",
noun: "value"
};
#stamping;
#needles;
#stringReaders=new Map;
constructor(context) {
this.context = context;
const lines = stamp_line.Ty(context.options.stamp, context.resolverFor().scanner);
this.#stamping = {
lines: lines,
fillerFor: filler.b(context, () => POLICY),
context: context,
matched: new Set
};
this.#needles = lines.map(line => stamp_line.cr(line).reduce((a, b) => b.length > a.length ? b : a));
}
open(unknown) {
const file = identify.ls(unknown, true);
const {format: format} = file;
let stamper;
return {
format: format,
takesPieces: () => identify.y0(file),
needles: this.#needles,
edit: async (piece, edits) => {
stamper ??= new FileStamper(this.#stamping, file, unknown.shown, await this.#stringReaderOf(format));
return stamper.edit(piece, edits);
}
};
}
async finish({heads: heads}) {
const {log: log, options: options} = this.context;
const missing = this.#stamping.lines.filter(line => !this.#stamping.matched.has(line));
if (missing.length === 0 || options.ifPathMissing === "ignore") return;
const places = await (await $load.e(43).then($load.bind($load, 8043))).nearestPlaces(missing, heads());
for (const line of missing) {
const place = places.get(line);
const where = place?.file === void 0 ? `line ${place?.line}` : `${place.file}:${place.line}`;
const hint = place === void 0 ? "" : ` The nearest text is at ${where}.`;
const message = `${line.label}: "${line.typed}" matches in no file.${hint} Write the line as the file has it, or set if-path-missing to ignore.`;
if (options.ifPathMissing === "warn") log.warn(message, place); else log.fail(message, place);
}
}
mayBeSecret() {
return true;
}
async #stringReaderOf(format) {
const reader = this.#stringReaders.get(format) ?? await (formats.Ms(format).loadStringReader?.()) ?? (0, 
string_end.stringReader)();
this.#stringReaders.set(format, reader);
return reader;
}
}
$exports.StampSource = StampSource;
}),
9811: (function (_module, $exports, $load) {
var _inputs_labels_js$0 = $load(8014);
var _values_error_js$1 = $load(3304);
const URL_PARAMETER = /(?:\?|(?<!&)&(?:amp;)?)[\w.-]+=$/;
function isHole(token) {
return token !== void 0 && "tag" in token;
}
function literalsOf({tokens: tokens}) {
return tokens.flatMap(token => token.type === "text" ? token.text : []);
}
function holeType(before, after) {
const previous = before.slice(-1);
if (/["'`]/.test(previous) && after.startsWith(previous)) return "quoted";
return /^[\s=]?$/.test(previous) ? "word" : "part";
}
function textTokens(text, followsHole, precedesHole) {
const parts = text.match(/\s+|\S+/g) ?? [];
return parts.map((part, index) => {
const isBesideHole = followsHole && index === 0 || precedesHole && index === parts.length - 1;
return part.trim() === "" ? {
type: "space",
wraps: !isBesideHole
} : {
type: "text",
text: part
};
});
}
function readLine(typed, label, scanner) {
const [startsLine, endsLine] = [ typed.startsWith("^"), typed.endsWith("$") ];
const text = typed.slice(startsLine ? 1 : 0, endsLine ? -1 : void 0).trim();
const placeholders = scanner.scan(text).placeholders.filter(({tag: tag}) => !tag.ignored);
if (placeholders.length === 0) throw new _values_error_js$1.F7('It has no placeholder, so nothing says which part changes. Write one there, as in VERSION = "{{version}}", and give its value in variables.');
const tokens = [];
let copied = 0;
for (const {start: start, end: end, tag: tag} of placeholders) {
if (copied > 0 && start === copied) throw new _values_error_js$1.F7("Two placeholders touch, so their old values cannot be told apart. Use one variable for both.");
tokens.push(...textTokens(text.slice(copied, start), copied > 0, true));
const before = text.slice(0, start);
tokens.push({
type: holeType(before, text.slice(end)),
tag: tag,
isParameter: URL_PARAMETER.test(before)
});
copied = end;
}
tokens.push(...textTokens(text.slice(copied), true, false));
if (!tokens.some(({type: type}) => type === "text")) throw new _values_error_js$1.F7("It has no text to look for. Add the text that stands beside the value, or use template to write a whole file.");
return {
label: label,
typed: typed,
tokens: tokens,
startsLine: startsLine,
endsLine: endsLine
};
}
function readStampLines(texts, scanner) {
return texts.flatMap((text, which) => text.split(/\r\n?|\n/).flatMap((line, index) => {
const label = _inputs_labels_js$0.b("stamp", texts, which, index);
return line.trim() === "" ? [] : _inputs_labels_js$0.w(label, () => readLine(line.trim(), label, scanner));
}));
}
$exports.$Q = isHole;
$exports.Ty = readStampLines;
$exports.cr = literalsOf;
}),
...require("./4485.shared.js"),
...require("./8014.shared.js"),
...require("./2067.shared.js")
};
