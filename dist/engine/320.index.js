"use strict";

exports.id = 320;

exports.ids = [ 320 ];

exports.modules = {
2320: (function (_module, $exports, $load) {
$load.r($exports);
var places = $load(9300);
var span = $load(3016);
var secret_names = $load(7205);
var lexing = $load(7147);
function startOfLine(text, from) {
let start = from;
while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
return start;
}
function append(side, kept, changed, isChange, isSecret) {
const start = side.text.length + kept.length;
const span = {
start: start,
end: start + changed.length
};
side.text += kept + changed;
if (isChange) side.changed.push(span);
if (isSecret) side.secret.push(span);
}
function* hunksOf(text, edits, secrecy) {
for (let index = 0; index < edits.length; ) {
const start = startOfLine(text, edits[index].start);
const before = {
text: "",
changed: [],
secret: []
};
const after = {
text: "",
changed: [],
secret: []
};
let [copied, end] = [ start, -1 ];
do {
const edit = edits[index++];
const [kept, replaced] = [ text.slice(copied, edit.start), text.slice(edit.start, edit.end) ];
const isSecret = secrecy(edit, replaced);
append(before, kept, replaced, replaced !== edit.content, isSecret.before);
append(after, kept, edit.content, replaced !== edit.content, isSecret.after);
copied = edit.end;
if (copied > end) end = lexing.kd(text, copied);
} while ((edits[index]?.start ?? 1 / 0) <= end);
for (const side of [ before, after ]) side.text += text.slice(copied, end);
yield {
start: start,
end: end,
before: before,
after: after
};
}
}
function linesIn(text) {
const lines = [];
for (let start = 0; start <= text.length; ) {
const end = lexing.kd(text, start);
lines.push({
start: start,
end: end
});
start = end + (text.startsWith("\r\n", end) ? 2 : 1);
}
return lines;
}
function changedLines(before, after) {
if (before.length === after.length) {
const changed = [ ...before.keys() ].filter(index => before[index] !== after[index]);
return [ changed, changed ];
}
const shorter = Math.min(before.length, after.length);
let lead = 0;
while (lead < shorter && before[lead] === after[lead]) lead++;
let trail = 0;
while (lead + trail < shorter && before.at(-1 - trail) === after.at(-1 - trail)) trail++;
const middle = lines => [ ...lines.keys() ].slice(lead, lines.length - trail);
return [ middle(before), middle(after) ];
}
var error = $load(3304);
var parse_json = $load(1704);
var serialize = $load(4600);
const MAX_ESCAPE = 12;
const MIN_LETTERS = 5;
const MAX_EDGE = 4;
const ESCAPE = /(?:\\+(?:u\{?[\da-f]+\}?|x[\da-f]{2}|\d{3}|[^])|(?:%[\da-f]{2})+|&#?\w+;|[^a-z\d\s]{1,4}| )/.source;
function asciiLowerCase(text) {
return text.replace(/[A-Z]+/g, letters => letters.toLowerCase());
}
function skeletonOf(secret) {
const runs = [];
let passed = 0;
for (const {0: text, index: index} of asciiLowerCase(secret).matchAll(/[a-z\d]+/g)) {
runs.push({
text: text,
gap: index - passed
});
passed = index + text.length;
}
const letters = runs.reduce((sum, {text: text}) => sum + text.length, 0);
return letters < MIN_LETTERS ? void 0 : {
runs: runs,
trail: secret.length - passed
};
}
function findSkeleton({runs: [first, ...later], trail: trail}, text) {
const found = [];
for (let start = first ? text.indexOf(first.text) : -1; first && start >= 0; start = text.indexOf(first.text, start + 1)) {
const end = endOfRuns(later, text, start + first.text.length);
if (end === void 0) continue;
const before = new RegExp(`${ESCAPE}{0,${Math.min(first.gap, MAX_EDGE)}}$`).exec(text.slice(Math.max(start - MAX_ESCAPE * first.gap, 0), start));
const after = new RegExp(`^${ESCAPE}{0,${trail}}`).exec(text.slice(end, end + MAX_ESCAPE * trail));
found.push({
start: start - (before?.[0].length ?? 0),
end: end + (after?.[0].length ?? 0)
});
}
return found;
}
function endOfRuns(runs, text, from) {
let at = from;
let slack = 0;
for (const run of runs) {
const room = MAX_ESCAPE * run.gap + slack;
const offset = text.slice(at, at + room + run.text.length).indexOf(run.text, run.gap);
if (offset < 0 || !/^[^a-z\d]/.test(text.slice(at, at + 1)) && slack === 0) return;
slack = run.text.length < 4 && offset > run.gap ? MAX_ESCAPE : 0;
at += offset + run.text.length;
}
return at;
}
const FRONT = 4;
const ENTITIES = {
"&": "&amp;",
"<": "&lt;",
">": "&gt;",
'"': "&quot;"
};
const USUAL_FORMS = [ secret => secret, secret => JSON.stringify(secret).slice(1, -1), secret => Buffer.from(secret).toString("base64"), secret => encodeURIComponent(secret.toWellFormed()), secret => secret.replace(/[&<>"]/g, marker => ENTITIES[marker] ?? marker), secret => secret.replace(/[&<>]/g, marker => ENTITIES[marker] ?? marker), secret => secret.replaceAll("'", "''"), secret => secret.replaceAll("'", "'\\''"), secret => secret.replaceAll("$", "$$$$") ];
function innerBase64(secret) {
const bytes = Buffer.from(secret);
return [ 0, 1, 2 ].map(skipped => bytes.subarray(skipped, bytes.length - (bytes.length - skipped) % 3).toString("base64")).filter(form => form.length >= 8);
}
function withLeaves(secret) {
const leaves = error.dC(() => {
const data = /^\s*[[{]/.test(secret) ? parse_json.M(secret) : void 0;
return data === void 0 ? [] : serialize.Vj(data).flatMap(withLeaves);
});
return [ secret, ...leaves ?? [] ];
}
class SecretFinder {
#added=new Set;
#forms=new Set;
#lengthsByFront=new Map;
#skeletons;
constructor(given) {
const secrets = [ ...new Set(given.flatMap(withLeaves)) ].filter(secret_names.p0);
for (const secret of secrets) this.add([ ...USUAL_FORMS.map(formOf => formOf(secret)), ...innerBase64(secret) ]);
this.#skeletons = secrets.flatMap(secret => secret.split(/[\r\n]+/)).flatMap(line => skeletonOf(line.trim()) ?? []);
}
add(forms) {
for (const form of forms) {
if (this.#added.has(form)) continue;
this.#added.add(form);
for (const line of [ form, ...form.split(/[\r\n]+/) ].filter(secret_names.p0).map(each => each.trim())) {
const front = line.slice(0, FRONT);
this.#forms.add(line);
this.#lengthsByFront.set(front, (this.#lengthsByFront.get(front) ?? new Set).add(line.length));
}
}
}
find(text) {
const found = [];
for (let start = 0; this.#forms.size > 0 && start + FRONT <= text.length; start++) for (const length of this.#lengthsByFront.get(text.slice(start, start + FRONT)) ?? []) {
const end = start + length;
if (end <= text.length && this.#forms.has(text.slice(start, end))) found.push({
start: start,
end: end
});
}
const lowerCase = this.#skeletons.length === 0 ? "" : asciiLowerCase(text);
return [ ...found, ...this.#skeletons.flatMap(skeleton => findSkeleton(skeleton, lowerCase)) ];
}
}
const LONG = 160;
const MARGIN = 40;
const MAX_LENGTH = 1e3;
const CUT = "\u2026";
function merged(spans) {
const result = [];
for (const span of spans.toSorted((a, b) => a.start - b.start)) {
const last = result.at(-1);
if (last === void 0 || span.start > last.end) result.push(span); else result[result.length - 1] = {
start: last.start,
end: Math.max(last.end, span.end)
};
}
return result;
}
function clipper(spans) {
const cursor = new span.Hq(spans);
return ({start: start, end: end}) => spans.slice(Math.max(cursor.indexFrom(start) - 1, 0), cursor.indexFrom(end + 1)).filter(span => span.end >= start).map(span => ({
start: Math.max(span.start, start),
end: Math.min(span.end, end)
}));
}
function partsToShow(line, changes, open) {
const start = open.start ? changes[0]?.start ?? line.end : line.start;
const end = open.end ? changes.at(-1)?.end ?? start : line.end;
if (end - start <= LONG) return [ {
start: start,
end: end
} ];
const around = (from, to) => ({
start: Math.max(from - MARGIN, start),
end: Math.min(to + MARGIN, end)
});
return merged((changes.length > 0 ? changes : [ line ]).flatMap(change => change.end - change.start <= LONG ? around(change.start, change.end) : [ around(change.start, change.start), around(change.end, change.end) ]));
}
function lineShower(side, found) {
const {text: text} = side;
const changesIn = clipper(merged(side.changed));
const secretsIn = clipper(merged([ ...side.secret, ...found ]));
const withoutSecrets = part => {
let shown = "";
let copied = part.start;
for (const {start: start, end: end} of secretsIn(part)) {
shown += text.slice(copied, start) + secret_names.RG;
copied = end;
}
return shown + text.slice(copied, part.end);
};
return (line, open) => {
let shown = "";
let end = open.start ? -1 : line.start;
for (const part of partsToShow(line, changesIn(line), open)) {
shown += (part.start > end ? CUT : "") + withoutSecrets(part);
end = part.end;
if (shown.length > MAX_LENGTH) break;
}
const isCut = open.end || end < line.end || shown.length > MAX_LENGTH;
return (shown.slice(0, MAX_LENGTH) + (isCut ? CUT : "")).replaceAll(secret_names.RG + CUT + secret_names.RG, secret_names.RG).toWellFormed();
};
}
const ROOM = 1e6;
class Diff {
context;
files=[];
total=0;
#room=ROOM;
#finder;
constructor(context) {
this.context = context;
this.#finder = new SecretFinder(context.secrets);
}
open() {
return new FileDiff(this.context, this.#finder, this.#room);
}
keep({lines: lines, total: total, room: room}, template, target) {
if (lines.length > 0) this.files.push({
template: template,
target: target,
lines: lines
});
this.total += total;
this.#room = room - template.length - target.length;
}
}
class FileDiff {
context;
finder;
room;
lines=[];
total=0;
#cursor=new places.bs(text => text.length);
#added=0;
constructor(context, finder, room) {
this.context = context;
this.finder = finder;
this.room = room;
}
add(text, edits, isLast) {
if (edits.length > 0 && this.room > 0) this.finder.add(this.context.secretForms);
let passed = 0;
for (const hunk of hunksOf(text, edits, this.#secrecy)) {
this.#cursor.pass(text.slice(passed, hunk.start));
passed = hunk.start;
this.#addHunk(hunk, {
start: this.#cursor.place.column > 1,
end: hunk.end === text.length && !isLast
});
}
if (!isLast) this.#cursor.pass(text.slice(passed));
}
#secrecy=({writes: writes, content: content}, replaced) => {
const value = writes?.text ?? content;
const hasSecret = text => text !== void 0 && text !== content && this.finder.find(text).length > 0;
const isDisguised = this.room > 0 && (hasSecret(value) || hasSecret(writes?.unfiltered));
const after = isDisguised || writes !== void 0 && writes.secrets.length > 0;
return {
before: after && this.context.mayBeSecret(replaced),
after: after
};
};
#addHunk({before: before, after: after}, open) {
const textsOf = ({text: text}) => text.split(/\r\n?|\n/);
const [old, fresh] = [ textsOf(before), textsOf(after) ];
const [removed, added] = changedLines(old, fresh);
const {line: line} = this.#cursor.place;
this.#addLines("-", line, before, removed, open);
this.#addLines("+", line + this.#added, after, added, open);
this.#added += fresh.length - old.length;
}
#addLines(marker, first, side, indexes, open) {
this.total += indexes.length;
if (this.room <= 0) return;
const spans = linesIn(side.text);
const show = lineShower(side, this.finder.find(side.text));
let previous = "";
for (const index of indexes) {
const ends = {
start: open.start && index === 0,
end: open.end && index === spans.length - 1
};
const text = show(spans[index] ?? {
start: 0,
end: 0
}, ends);
if (text === secret_names.RG && previous.endsWith(secret_names.RG)) this.total--; else this.lines.push({
marker: marker,
number: first + index,
text: span.ht(text)
});
previous = text;
if ((this.room -= text.length + 20) <= 0) return;
}
}
}
$exports.Diff = Diff;
$exports.FileDiff = FileDiff;
})
};
