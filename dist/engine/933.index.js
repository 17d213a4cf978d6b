"use strict";

exports.id = 933;

exports.ids = [ 933 ];

exports.modules = {
 6933: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var identify = __webpack_require__(8586);
var formats = __webpack_require__(6792);
var places = __webpack_require__(9300);
var parts = __webpack_require__(422);
var lookup = __webpack_require__(2751);
var decide = __webpack_require__(1081);
var edits_placeholders = __webpack_require__(8700);
var labels = __webpack_require__(8014);
var values_error = __webpack_require__(3304);
var json_lines = __webpack_require__(1848);
var parse_json = __webpack_require__(1704);
var limits = __webpack_require__(8940);
const STRING = /"(?:[^"\\\0-\x1F]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/y;
const KEY = /[^.[\]=]*/y;
class PathParser {
   line;
   at=0;
   constructor(line) {
    this.line = line;
   }
   path(depth) {
    (0, limits.n6)(depth);
    const steps = [];
    do {
     if (!this.#isAt("[")) steps.push(this.#key(depth > 0));
     while (this.#take("[")) steps.push(this.#bracket(depth));
     (0, limits.n6)(steps.length);
    } while (this.#take("."));
    return steps;
   }
   #key(inSelector) {
    const quoted = inSelector ? this.#string() : void 0;
    if (quoted !== void 0) return {
     type: "key",
     name: quoted,
     quoted: true
    };
    const name = this.#match(KEY).trim();
    if (name === "*" || name === "**") return {
     type: name === "*" ? "any" : "deep"
    };
    if (name === "") fail('A step of the path is empty. A path has no dot at its front or end. Write a key that has one as [".key"]');
    if (name.includes("*")) fail('A * stands for a whole step. Write a key that holds one as ["a*b"]');
    if (/^["']/.test(name)) fail('Write a quoted key in brackets and double quotes, as in a["b.c"]');
    return {
     type: "key",
     name: name,
     quoted: false
    };
   }
   #bracket(depth) {
    const index = this.#match(/\d+(?=\])/y);
    const step = index !== "" ? {
     type: "item",
     index: Number(index)
    } : this.#match(/\*(?=\])/y) ? {
     type: "any"
    } : this.#keyOrSelector(depth);
    return this.#take("]") ? step : fail('A bracket is not closed. Write [0], [*], ["key"] or [key=value]');
   }
   #keyOrSelector(depth) {
    const isQuoted = this.#isAt('"');
    const path = this.path(depth + 1);
    if (isQuoted && path.length === 1 && this.#isAt("]")) return path[0];
    if (!this.#take("=") || this.#isAt("=") || this.#isAt("'")) fail('Brackets hold 0, *, a "key", key=value or key="value"');
    this.#match(/ */y);
    return {
     type: "selector",
     path: path,
     value: this.#string() ?? this.#match(/[^\]]*/y).trim()
    };
   }
   #string() {
    const source = this.#match(STRING);
    return source === "" ? void 0 : JSON.parse(source);
   }
   #match(sticky) {
    sticky.lastIndex = this.at;
    const found = sticky.exec(this.line)?.[0] ?? "";
    this.at += found.length;
    return found;
   }
   #isAt(character) {
    return this.line[this.at] === character;
   }
   #take(character) {
    const isThere = this.#isAt(character);
    if (isThere) this.at++;
    return isThere;
   }
  }
function fail(problem) {
   throw new values_error.F7(`${problem}.`);
  }
function parsePath(line) {
   const parser = new PathParser(line);
   const path = parser.path(0);
   const end = line.length - line.slice(parser.at).trimStart().length;
   if (end < line.length && line[end] !== "=") fail("The path goes on after a bracket. Put a dot before the next key, or = before the value");
   return {
    path: path,
    end: end
   };
  }
function isWildcard({type: type}) {
   return type === "any" || type === "deep";
  }
const USE_TO_JSON = "For a value of several lines, write PATH=${{ toJSON(\u2026) }}.";
function lines_valueOf(text, typed) {
   const trimmed = text.trim();
   if (trimmed === "" || trimmed === "null") throw new values_error.F7(`"${typed}" is given ${trimmed || "nothing"}, which is what a misspelt expression gives. If you mean it, write "" or "null".`);
   if (trimmed === "[" || trimmed === "{") throw new values_error.F7("The JSON that starts here is not valid. Correct it, or use toJSON.");
   if (trimmed.startsWith("-----BEGIN ") && !trimmed.includes("-----END ")) throw new values_error.F7(`The value is cut short. ${USE_TO_JSON}`);
   const data = /^["[{]/.test(trimmed) ? (0, parse_json.M)(trimmed) : void 0;
   return data === void 0 ? {
    template: text
   } : {
    data: data
   };
  }
function parseLines(text, labelOf) {
   const lines = text.replace(/^\uFEFF/, "").split(/\r\n?|\n/);
   const setLines = [];
   for (let index = 0; index < lines.length; index++) {
    const line = (lines[index] ?? "").trimStart();
    if (line === "" || line.startsWith("#")) continue;
    const label = labelOf(index);
    (0, labels.w)(label, () => {
     const {path: path, end: end} = parsePath(line);
     const typed = line.slice(0, end).trimEnd();
     if (/^- |:(?: |$)/.test(typed.replace(/\[.*\]/, ""))) throw new values_error.F7(`This is not PATH=VALUE, with no dash or colon. ${USE_TO_JSON}`);
     if (end === line.length) return setLines.push({
      label: label,
      typed: typed,
      path: path,
      value: void 0
     });
     const rest = typed.length < end ? line.slice(end + 1).trimStart() : line.slice(end + 1);
     const json = (0, json_lines.S)(rest, lines, index);
     index = json?.last ?? index;
     return setLines.push({
      label: label,
      typed: typed,
      path: path,
      value: lines_valueOf(json?.text ?? rest, typed)
     });
    });
   }
   return setLines;
  }
function parseEntry([typed, data], index) {
   const label = `The set option, entry ${index + 1}`;
   return (0, labels.w)(label, () => {
    const {path: path, end: end} = parsePath(typed);
    if (end < typed.length) throw new values_error.F7('A path holds no = outside brackets. Write such a key as ["a=b"].');
    return {
     label: label,
     typed: typed,
     path: path,
     value: {
      data: data
     }
    };
   });
  }
function parseSetLines(given) {
   const setLines = given.flatMap((each, which) => typeof each === "string" ? parseLines(each, line => (0, 
   labels.b)("set", given, which, line)) : [ ...each ].map(parseEntry));
   if (setLines.length > 0) return setLines;
   throw new values_error.F7("The set input names no path. Give PATH=VALUE lines, or leave it out to fill placeholders.");
  }
var outline = __webpack_require__(5606);
var serialize = __webpack_require__(4600);
var _a;
function spellingsAt(path, index) {
   const spellings = new Map;
   const names = [];
   for (let step = path[index]; step?.type === "key"; step = path[index + names.length]) {
    if (step.quoted && names.length > 0) break;
    names.push(step.name);
    spellings.set(names.join("."), index + names.length);
    if (step.quoted) break;
   }
   return spellings;
  }
class Matcher {
   path;
   #spellings;
   #firstWildcard;
   #selectors=new Map;
   #outline;
   #text="";
   #seen=[];
   #reached=[];
   #least=0;
   constructor(path) {
    this.path = path;
    this.#spellings = path.map((_, index) => spellingsAt(path, index));
    this.#firstWildcard = path.some(isWildcard) ? path.findIndex(isWildcard) : 1 / 0;
   }
   follow(outline, text, start, least = this.path.length) {
    this.#outline = outline;
    this.#text = text;
    this.#seen = [];
    this.#reached = [];
    this.#least = least;
    this.#visit(start, 0, void 0);
    return this.#reached;
   }
   #visit(node, index, via) {
    const seen = this.#seen[2 * index + (via === void 0 ? 0 : 1)] ??= new Set;
    if (seen.has(node)) return;
    seen.add(node);
    const step = this.path[index];
    const isUnwanted = step === void 0 && this.path.at(-1)?.type === "deep" && (node.kind !== "scalar" || node.parent === void 0);
    if (index >= this.#least && !isUnwanted) this.#reached.push({
     node: node,
     steps: index,
     via: via
    });
    if (step === void 0) return;
    const filtersItself = step.type === "selector" && (node.kind !== "list" || this.path[index - 1]?.type === "selector");
    if (filtersItself) {
     if (this.#isSelected(node, step)) this.#visit(node, index + 1, via);
    } else if (node.alias !== void 0 && index < this.#firstWildcard) this.#visit(node.alias.target, index, via ?? node.alias.anchor); else this.#take(step, node, index, via);
   }
   #take(step, node, index, via) {
    const {children: children} = node;
    if (step.type === "key") return this.#takeKey(step, node, index, via);
    if (step.type === "item") return this.#takeItem(step.index, node, index, via);
    if (step.type === "deep") {
     this.#visit(node, index + 1, via);
     for (const child of children) this.#visit(child, index, via);
     return;
    }
    const elements = children.filter(({isAttribute: isAttribute}) => !isAttribute);
    for (const child of elements.length > 0 ? elements : children) if (step.type !== "selector" || this.#isSelected(child, step)) this.#visit(child, index + 1, via);
   }
   #takeItem(item, node, index, via) {
    const found = node.kind === "list" ? node.children[item] : node.ordinal === item ? node : void 0;
    if (found !== void 0) this.#visit(found, index + 1, via);
   }
   #takeKey({name: name, quoted: quoted}, node, index, via) {
    if (!quoted && /^\d+$/.test(name)) this.#takeItem(Number(name), node, index, via);
    if (node.kind === "list") return;
    const found = this.#outline.isMarkup ? this.#inMarkup(node, index) : this.#inMap(node, index);
    for (const [child, next] of found) this.#visit(child, next, via);
    if (found.length > 0 || index > this.#firstWildcard) return;
    for (const {anchor: anchor, target: target} of node.merged ?? []) this.#visit(target, index, via ?? anchor);
   }
   #inMap({children: children}, index) {
    const spellings = this.#spellings[index];
    const found = [];
    for (const child of children) {
     const next = spellings?.get(child.key);
     if (next !== void 0) found.push([ child, next ]);
    }
    return found;
   }
   #inMarkup({children: children}, index) {
    return [ ...this.#spellings[index] ?? [] ].flatMap(([spelling, next]) => {
     const name = spelling.replace(/^@?(?:[^:]*:)?/, "");
     const named = children.filter(({key: key, isAttribute: isAttribute}) => key === name && (isAttribute || !spelling.startsWith("@")));
     const elements = named.filter(({isAttribute: isAttribute}) => !isAttribute);
     return (elements.length > 0 ? elements : named).map(child => [ child, next ]);
    });
   }
   #isSelected(item, selector) {
    const matcher = this.#selectors.get(selector) ?? new _a(selector.path);
    this.#selectors.set(selector, matcher);
    return matcher.follow(this.#outline, this.#text, item).some(({node: node}) => {
     const tested = node.alias?.target ?? node;
     if (tested.kind !== "scalar") return false;
     const value = this.#outline.valueOf(tested);
     return (value === void 0 ? this.#text.slice(tested.start, tested.end) : (0, serialize.b6)(value)) === selector.value;
    });
   }
  }
_a = Matcher;
function pathTo(node) {
   const stepTo = ({key: key, parent: parent, isAttribute: isAttribute}) => {
    if (parent?.kind === "list") return `[${key}]`;
    return /^[^\s.[\]=*"'](?:[^[\]=*\0-\x1F]*[^\s.[\]=*])?$/.test(key) ? `.${isAttribute ? "@" : ""}${key}` : `[${JSON.stringify(key)}]`;
   };
   return (0, outline.bQ)(node).map(stepTo).join("").replace(/^\./, "");
  }
var values_value = __webpack_require__(5507);
function setValueOf(pieces) {
   const [only] = pieces;
   return {
    pieces: pieces,
    value: only !== void 0 && pieces.length === 1 ? only.value : pieces.map(({text: text}) => text).join("")
   };
  }
const isCollection = value => (0, values_value.jh)(value) || (0, values_value.Lv)(value);
function settled({pieces: pieces}, value) {
   if (typeof value === "string") return {
    value: value,
    pieces: pieces.map(piece => ({
     ...piece,
     value: piece.text,
     isCast: true,
     unquoted: void 0
    }))
   };
   const isCast = pieces.some(piece => piece.isCast);
   const secrets = pieces.flatMap(piece => piece.secrets);
   const leaves = secrets.length > 0 && isCollection(value) ? (0, serialize.Vj)(value) : [];
   return {
    value: value,
    pieces: [ {
     ...(0, parts.vX)(value, isCast, false, [ ...secrets, ...leaves ]),
     unfiltered: pieces[0]?.unfiltered
    } ]
   };
  }
function typedFor(given, outline, node) {
   const {value: value, pieces: pieces} = given;
   if (pieces.some(({isVerbatim: isVerbatim}) => isVerbatim)) return settled(given, (0, 
   serialize.b6)(value));
   if (node !== void 0 && node.kind !== "scalar") {
    const data = typeof value === "string" ? (0, parse_json.M)(value) : value;
    if (data !== void 0 && isCollection(data)) return settled(given, data);
    throw new values_error.F7(`It is a ${node.kind}, and only a map or a list can take its place. Set a path inside it, or give JSON.`);
   }
   const isCast = pieces.length === 1 ? pieces[0]?.isCast : pieces.some(piece => piece.isCast && typeof piece.value === "string");
   if (isCast || isCollection(value)) return settled(given, value);
   if (node !== void 0 && typeof outline.valueOf(node.alias?.target ?? node) === "string") return settled(given, (0, 
   serialize.b6)(value));
   return settled(given, typeof value === "string" ? (0, values_value.Qf)(value) : value);
  }
function alreadyHolds(outline, node, value) {
   const {kind: kind, children: children, alias: alias, merged: merged} = node;
   if (value === void 0 || alias !== void 0 || merged !== void 0) return false;
   if (kind === "scalar") {
    const old = outline.valueOf(node);
    return old !== void 0 && typeof old === typeof value && (0, serialize.b6)(old) === (0, 
    serialize.b6)(value);
   }
   if (kind === "list") return (0, values_value.Lv)(value) && value.length === children.length && children.every((item, index) => alreadyHolds(outline, item, value[index]));
   return (0, values_value.jh)(value) && value.size === children.length && children.every(child => alreadyHolds(outline, child, value.get(child.key)));
  }
async function readAssignments(context) {
   const placeholders = new edits_placeholders.B(context);
   const assignments = [];
   for (const line of parseSetLines(context.options.set)) {
    const {value: value, label: label} = line;
    let given;
    if (value !== void 0 && "data" in value) given = setValueOf([ (0, parts.vX)(value.data, false) ]); else if (value !== void 0) given = filledValue(value.template, await placeholders.fillInput(value.template, label));
    assignments.push({
     line: line,
     matcher: new Matcher(line.path),
     valueAt: (keys, offset) => given ?? variableAt(keys().join("."), offset, context)
    });
   }
   return assignments;
  }
function filledValue(text, edits) {
   const pieces = [];
   let copied = 0;
   for (const {start: start, end: end, content: content, writes: writes} of edits) {
    if (copied < start) pieces.push((0, parts.vX)(text.slice(copied, start), false));
    pieces.push(writes ?? (0, parts.vX)(content, false));
    copied = end;
   }
   if (copied < text.length) pieces.push((0, parts.vX)(text.slice(copied), false));
   return setValueOf(pieces);
  }
function variableAt(name, offset, {resolverFor: resolverFor, record: record}) {
   const found = resolverFor().find({
    name: name,
    separator: ".",
    match: "sections"
   });
   if ((0, lookup.J)(found)) {
    if (found.cause === "empty-secret") record.note(offset, {
     kind: "unresolved",
     name: name,
     miss: found
    });
    return;
   }
   if (found.value === null) return;
   for (const finding of (0, decide.yI)(name, found)) record.note(offset, finding);
   record.addOrigins(name, found.origins);
   record.addSecretForms(found.secrets);
   return setValueOf([ (0, parts.vX)(found.value, false, false, found.secrets) ]);
  }
var distance = __webpack_require__(9931);
const MAX_CANDIDATES = 2e4;
const wordsOf = keys => keys.join(".").toLowerCase().replaceAll("@", "").split(".");
function candidatesOf(documents) {
   const queue = [ ...documents ];
   for (const {children: children} of queue) for (const child of children.slice(0, Math.max(MAX_CANDIDATES - queue.length, 0))) queue.push(child);
   return queue.slice(documents.length).map(node => ({
    node: node,
    words: wordsOf((0, outline.bQ)(node).flatMap(({key: key, parent: parent}) => parent?.kind === "list" ? [] : key))
   }));
  }
function nearestPath(path, documents) {
   const afterWildcards = path.slice(path.findLastIndex(isWildcard) + 1);
   const words = wordsOf(afterWildcards.flatMap(step => step.type === "key" && !/^\d+$/.test(step.name) ? step.name : []));
   const wanted = words.join(".");
   const candidates = candidatesOf(documents);
   const whole = candidate => candidate.words.join(".");
   const ending = candidate => candidate.words.slice(-words.length).join(".");
   const best = (afterWildcards.length === path.length ? (0, distance.q)(wanted, candidates, whole) : void 0) ?? (0, 
   distance.q)(wanted, candidates, ending) ?? candidates.findLast(candidate => wanted.startsWith(`${whole(candidate)}.`));
   return best && pathTo(best.node);
  }
var span = __webpack_require__(3016);
var slot_memory = __webpack_require__(8549);
var write_value = __webpack_require__(2486);
function gapsOf(path, matcher, outline, text, document) {
   if (path.some(isWildcard)) return [];
   const firstOfLastKeys = path.findLastIndex(({type: type}) => type !== "key") + 1;
   const furthest = [];
   for (const reached of matcher.follow(outline, text, document, firstOfLastKeys)) {
    const isSelected = reached.steps === firstOfLastKeys && (reached.via === void 0 || furthest.length === 0);
    if (isSelected) furthest.push(reached); else if (reached.steps > (furthest.at(-1)?.steps ?? 1 / 0)) furthest[furthest.length - 1] = reached;
   }
   return furthest.flatMap(reached => {
    const rest = path.slice(reached.steps).flatMap(step => step.type === "key" ? step : []);
    const needsItem = reached.node.kind === "list" || rest.some(({name: name, quoted: quoted}) => !quoted && /^\d+$/.test(name));
    const needsRoot = outline.isMarkup === true && reached.node === document;
    return rest.length === 0 || needsItem || needsRoot ? [] : {
     ...reached,
     keys: rest.map(({name: name}) => name)
    };
   });
  }
function withEntry(entries, [key = "", ...rest], value) {
   if (rest.length === 0) return new Map(entries).set(key, value);
   const inner = entries.get(key) ?? new Map;
   if (!(0, outline.hd)(inner)) throw insideReplaced();
   return new Map(entries).set(key, withEntry(inner, rest, value));
  }
function insideReplaced() {
   return new values_error.F7("It lies inside a value that an earlier line sets whole. Put it into that value, or into a step of its own.");
  }
class Setter {
   text;
   outline;
   canEncode;
   record;
   matched=new Map;
   #changes=new Map;
   #additions=new Map;
   #rank=0;
   constructor(text, outline, canEncode, record) {
    this.text = text;
    this.outline = outline;
    this.canEncode = canEncode;
    this.record = record;
   }
   take(assignment, creates) {
    const {outline: outline, text: text} = this;
    this.#rank++;
    for (const document of outline.documents) {
     for (const {node: node, via: via} of assignment.matcher.follow(outline, text, document)) if (node.parent !== void 0) this.#attempt(assignment, node, () => this.#change(assignment, node, via));
     for (const {node: node, via: via, keys: keys} of creates ? gapsOf(assignment.line.path, assignment.matcher, outline, text, document) : []) this.#attempt(assignment, node, () => this.#add(assignment, node, via ?? node.alias?.anchor, keys));
    }
   }
   edits() {
    const groups = [];
    const collect = (node, change, from, write) => this.#attempt(change.assignment, node, () => {
     if (this.#isOverruled(from, change)) return;
     for (const edits of write()) if (edits[0] !== void 0) groups.push({
      start: edits[0].start,
      depth: (0, outline.bQ)(node).length,
      edits: edits
     });
    });
    for (const [node, change] of this.#changes) collect(node, change, node.isAttribute ? void 0 : node.parent, () => [ this.#replace(node, change) ]);
    for (const [node, addition] of this.#additions) collect(node, addition, node, () => this.#extend(node, addition.entries, addition.assignment));
    return groups.sort((a, b) => a.start - b.start || b.depth - a.depth).flatMap(({edits: edits}) => edits);
   }
   #change(assignment, node, via) {
    const offsets = this.#offsetsOf(assignment);
    if (via !== void 0) throw throughAlias(via);
    const value = assignment.valueAt(() => keysOf(node), node.start);
    if (value === void 0) return;
    offsets.push(node.start);
    if (!this.#changes.has(node)) this.record.replaced++;
    this.#changes.set(node, {
     assignment: assignment,
     value: value,
     rank: this.#rank
    });
   }
   #add(assignment, node, via, keys) {
    const offsets = this.#offsetsOf(assignment);
    if (via !== void 0) throw throughAlias(via);
    const given = assignment.valueAt(() => [ ...keysOf(node), ...keys ], node.start);
    if (given === void 0) return;
    offsets.push(node.start);
    this.record.replaced++;
    const value = typedFor(given, this.outline, void 0);
    const entries = withEntry(this.#additions.get(node)?.entries ?? new Map, keys, value);
    this.#additions.set(node, {
     assignment: assignment,
     value: value,
     rank: this.#rank,
     entries: entries
    });
   }
   #offsetsOf(assignment) {
    const offsets = this.matched.get(assignment) ?? [];
    this.matched.set(assignment, offsets);
    return offsets;
   }
   #isOverruled(from, {rank: rank}) {
    const above = from === void 0 ? [] : (0, outline.bQ)(from).filter(node => !this.outline.isMarkup || node.kind !== "scalar");
    const ranks = above.flatMap(node => this.#changes.get(node)?.rank ?? []);
    if (ranks.length > 0 && Math.max(...ranks) < rank) throw insideReplaced();
    return ranks.length > 0;
   }
   #replace(node, {assignment: assignment, value: given}) {
    const {outline: outline, text: text} = this;
    const typed = typedFor(given, outline, node);
    const slot = outline.slotFor(node, typed.value);
    const edits = this.#write(slot, typed, assignment);
    const source = text.slice(slot.start, slot.end);
    const isRight = !slot.position.isReadTwice && !typed.pieces.some(({isVerbatim: isVerbatim}) => isVerbatim) && alreadyHolds(outline, node, typed.value);
    if (!isRight && (0, span.ct)(source, edits.map(edit => (0, slot_memory.w)(edit, -slot.start))) !== source) return edits;
    const secret = typed.pieces.find(({secrets: secrets}) => secrets.length > 0);
    return secret === void 0 ? [] : [ {
     start: slot.start,
     end: slot.end,
     content: source,
     writes: secret
    } ];
   }
   #extend(node, entries, assignment) {
    const insertions = this.outline.extend(node, entries);
    if (insertions === void 0) throw new values_error.F7(`"${pathTo(node)}" is no map, so nothing can be created inside it. Correct the path.`);
    return insertions.map(insertion => (0, write_value.L)(insertion, (slot, what) => this.#write(slot, what, assignment)));
   }
   #write(slot, what, {line: line}) {
    const pieces = "pieces" in what ? what.pieces : [ (0, parts.vX)(what.value, true) ];
    return (0, write_value.b)(this.text, slot, pieces, this.canEncode, this.record, line.typed);
   }
   #attempt({line: line}, node, work) {
    try {
     work();
    } catch (error) {
     this.record.note(node.start, {
      kind: "error",
      name: line.typed,
      message: (0, values_error.Ly)(error).message
     });
    }
   }
  }
function keysOf(node) {
   return (0, outline.bQ)(node).map(({key: key}) => key);
  }
function throughAlias(anchor) {
   return new values_error.F7(`The path leads here only through an alias of the anchor "${anchor}", which others may share. Set the value at the anchor's own path, or write the key out where you need it.`);
  }
const NO_PATHS = "This file has no format with paths, so nothing is set in it. Exclude it in files, or name its format in format.";
const NO_VARIABLE = "This line has no =, and no variable has the path of any of its matches. Define one, or give the line a value.";
function describeMissingPath({label: label, typed: typed, value: value}, nearest, mayCreate) {
   const subject = value === void 0 ? "This line has no =, and as a path it" : `"${typed}"`;
   const hint = nearest === void 0 ? "" : ` The nearest path that exists is "${nearest}".`;
   const remedy = mayCreate ? "Correct the path: create adds no list item, no root element and nothing under a wildcard." : "Correct the path, or set if-path-missing to create, warn or ignore.";
   return `${label}: ${subject} matches in no file.${hint} ${remedy}`;
  }
const MAX_KEPT = 2e5;
async function createSetSource(context) {
   return new SetSource(context, await readAssignments(context));
  }
class SetSource {
   context;
   assignments;
   wording={
    verb: "set",
    past: "Set",
    noun: "value"
   };
   #found=new Set;
   #outliners=new Map;
   #keptDocuments=[];
   #keptLength=0;
   constructor(context, assignments) {
    this.context = context;
    this.assignments = assignments;
   }
   open(unknown) {
    const file = (0, identify._C)(unknown, this.context.options.strict);
    const {format: format} = file;
    const {loadOutliner: loadOutliner} = (0, formats.Ms)((0, identify.u_)(file));
    if (loadOutliner === void 0) return;
    const edit = async (piece, edits) => {
     const outliner = this.#outliners.get(loadOutliner) ?? await loadOutliner();
     this.#outliners.set(loadOutliner, outliner);
     for (const each of this.#editsOf(piece, outliner, file, unknown.shown)) edits.push(each);
     return piece.text.length;
    };
    return {
     format: format,
     takesPieces: false,
     edit: edit
    };
   }
   reportSkipped({shown: shown}) {
    this.context.log.doubt(NO_PATHS, {
     file: shown || void 0
    }, shown);
   }
   finish() {
    const {log: log, record: record, options: options} = this.context;
    const {ifPathMissing: ifPathMissing} = options;
    if (ifPathMissing === "ignore") return;
    for (const assignment of this.assignments) {
     const {line: line} = assignment;
     if (this.#found.has(assignment)) {
      const isExplained = log.failed || record.counts.unresolved > 0;
      if (!record.matches.has(line.typed) && !isExplained) log.doubt(`${line.label}: ${NO_VARIABLE}`);
      continue;
     }
     const message = describeMissingPath(line, nearestPath(line.path, this.#keptDocuments), ifPathMissing === "create");
     if (ifPathMissing === "warn") log.warn(message); else log.fail(message);
    }
   }
   mayBeSecret() {
    return true;
   }
   #editsOf({text: text, canEncode: canEncode, checkBackslashes: checkBackslashes}, outliner, file, shown) {
    const {resolverFor: resolverFor, record: record, options: options} = this.context;
    checkBackslashes?.(text);
    const {placeholders: placeholders} = resolverFor().scanner.scan(text);
    const outline = outliner(text, placeholders, file);
    const setter = new Setter(text, outline, canEncode, record);
    for (const assignment of this.assignments) setter.take(assignment, options.ifPathMissing === "create");
    for (const [assignment, offsets] of setter.matched) {
     this.#found.add(assignment);
     const lines = (0, places.ek)([ text ], offsets.sort((a, b) => a - b)).map(({line: line}) => line);
     if (lines.length > 0) record.addMatches(assignment.line.typed, shown, lines);
    }
    if (this.#found.size < this.assignments.length && this.#keptLength < MAX_KEPT) {
     for (const document of outline.documents) this.#keptDocuments.push(document);
     this.#keptLength += text.length;
    }
    return setter.edits();
   }
  }
__webpack_exports__.createSetSource = createSetSource;
}),
 ...require("./2486.shared.js"),
 ...require("./5606.shared.js"),
 ...require("./8014.shared.js")
};
