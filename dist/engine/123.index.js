"use strict";

exports.id = 123;

exports.ids = [ 123 ];

exports.modules = {
 ...require("./5606.shared.js"),
 ...require("./3902.shared.js"),
 ...require("./2679.shared.js"),
 6123: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var outline = __webpack_require__(5606);
var lexing = __webpack_require__(7147);
var positions = __webpack_require__(5242);
var layout = __webpack_require__(3902);
var yaml_node = __webpack_require__(923);
var yaml_positions = __webpack_require__(1518);
var read_block = __webpack_require__(300);
var slots = __webpack_require__(1811);
function indentStepOf(text) {
   const [, outer = "", inner = "  "] = /^( *)[\w"'][^\n]*:[ \t]*(?:#.*)?\r?\n(\1 +)[\w"']/m.exec(text) ?? [];
   return inner.length - outer.length;
  }
function blockLinesOf(entries, indent, step) {
   return [ ...entries ].flatMap(([name, added]) => {
    const key = [ " ".repeat(indent), (0, outline.MU)(yaml_positions.fP.string.key, name), ":" ];
    if ((0, outline.hd)(added)) return [ key, ...blockLinesOf(added, indent + step, step) ];
    return [ [ ...key, " ", {
     position: yaml_positions.fP.typed.value,
     what: added
    } ] ];
   });
  }
function linesBelow(source, last, lines) {
   if (last.kind !== "block") return (0, layout.EU)(source, last.end, lines);
   const block = (0, slots.Kx)(source, last);
   const {header: header, bodyStart: bodyStart, tail: tail} = (0, read_block.aH)(source, block);
   const isText = header.includes("+") || tail.includes(" ");
   if (!isText || !tail.endsWith("\n")) return (0, layout.EU)(source, block.end, lines);
   return (0, layout.R4)(source, Math.max(block.end, bodyStart) + tail.length, lines);
  }
function extendYaml(source, node, last, entries) {
   const flowStyle = {
    key: yaml_positions.eQ.string.key,
    value: yaml_positions.eQ.typed.value,
    colon: ": ",
    opensUp: false
   };
   const step = indentStepOf(source);
   const linesIndented = indent => blockLinesOf(entries, indent, step);
   if ((0, yaml_node.P3)(node)) {
    if (node.kind !== "map" || node.style === "pair") return;
    if (node.style === "block") return [ linesBelow(source, last, linesIndented(node.indent)) ];
    return (0, layout.RY)(source, node, last === node ? void 0 : {
     start: node.lastKey?.start ?? 0,
     end: last.end
    }, entries, flowStyle);
   }
   const {parent: parent, start: start, end: end} = node;
   if (parent === void 0) return [ (0, layout.EU)(source, void 0, linesIndented(0)) ];
   const isNull = /^(?:|~|null)$/.test(source.slice(start, end)) && node.indicatorEnd >= 0;
   if (!isNull) return;
   const cleared = {
    start: node.properties?.end ?? node.indicatorEnd,
    end: end,
    pieces: []
   };
   if (parent.style !== "block") return [ cleared, (0, outline.$s)(end, [ " ", ...(0, 
   layout.PU)(source, entries, flowStyle, "") ]) ];
   return [ cleared, (0, layout.EU)(source, end, linesIndented(parent.kind === "document" ? 0 : parent.indent + step)) ];
  }
var file_reader = __webpack_require__(5551);
var fold = __webpack_require__(2679);
var foreign_tags = __webpack_require__(8494);
var plain = __webpack_require__(10);
var read_scalar = __webpack_require__(8977);
var values_value = __webpack_require__(5507);
var formats_parts = __webpack_require__(422);
var write_block = __webpack_require__(3321);
const TAGGED = {
   "!!int": value => value instanceof values_value.Ww && /^-?\d+$/.test(value.spelling),
   "!!float": value => value instanceof values_value.Ww,
   "!!bool": value => typeof value === "boolean",
   "!!null": value => value === null,
   "!!map": values_value.jh,
   "!!seq": values_value.Lv
  };
function blockSlot(source, text, scanned, value) {
   const scalar = (0, slots.Kx)(source, scanned);
   const {start: start, end: end} = scalar;
   const block = (0, slots.VN)(source, text, scalar);
   const {write: write} = (0, slots.y1)(scalar).typed.value;
   if (end < block.bodyStart || end === start + block.header.length) return {
    start: start,
    end: end,
    position: {
     role: "value",
     write: write
    }
   };
   if (typeof value === "string") return {
    start: start,
    end: end,
    position: {
     role: "value",
     write: parts => (0, write_block.sB)(parts, block)
    }
   };
   const comment = source.slice(start + block.header.length, (0, lexing.kd)(source, start));
   return {
    start: start,
    end: end,
    position: {
     role: "value",
     write: parts => (0, formats_parts.gs)(write(parts), "", comment)
    }
   };
  }
function replacementSlot(source, text, node, value) {
   const tag = (0, read_scalar.cO)(text, node);
   if (TAGGED[tag]?.(value) === false) throw (0, positions.LU)(`The tag ${tag} allows no such value`, "Correct the value, or remove the tag");
   if (node.kind === "block") return blockSlot(source, text, node, value);
   if (node.kind === "empty" && node.indicatorEnd < 0) throw (0, positions.LU)("This key has no colon after it", "Add one");
   const {start: start, end: end} = node;
   const keepsQuotes = typeof value === "string" || tag === "!!str";
   const position = keepsQuotes ? (0, slots.df)(text, node) : (0, slots.y1)(node).typed.value;
   if (node.kind === "empty") return {
    start: start,
    end: end,
    position: (0, positions.Ag)(position, " ", "")
   };
   if (!(0, yaml_node.P3)(node) || node.style !== "block") return {
    start: start,
    end: end,
    position: position
   };
   const lead = node.properties?.end ?? node.indicatorEnd;
   if (source.slice(lead, start).trim() === "") return {
    start: lead,
    end: end,
    position: (0, positions.Ag)(position, " ", "")
   };
   return {
    start: start,
    end: end,
    position: (0, positions.Ag)(position, node.indent === node.parent?.indent ? "  " : "", "")
   };
  }
var scanner = __webpack_require__(885);
function outlined(scanned, kind) {
   return {
    kind: kind,
    start: scanned.start,
    end: scanned.end,
    key: "",
    parent: void 0,
    children: [],
    scanned: scanned,
    last: scanned
   };
  }
class Builder {
   source;
   aliases=[];
   #anchors=new Map;
   constructor(source) {
    this.source = source;
   }
   build(scanned, children) {
    if (scanned.kind === "document") {
     this.#anchors.clear();
     return children[0];
    }
    const node = (0, yaml_node.P3)(scanned) ? this.#collection(outlined(scanned, scanned.kind), children) : this.#scalar(scanned);
    const anchor = scanned.properties?.anchor;
    if (anchor !== void 0) this.#anchors.set(this.source.slice(anchor.start + 1, anchor.end), node);
    return node;
   }
   #scalar(scanned) {
    const anchor = scanned.kind === "alias" ? (0, read_scalar.$t)(this.source, scanned) : void 0;
    const target = anchor === void 0 ? void 0 : this.#anchors.get(anchor);
    const node = outlined(scanned, target?.kind ?? "scalar");
    if (anchor === void 0 || target === void 0) return node;
    node.alias = {
     anchor: anchor,
     target: target
    };
    this.aliases.push(node);
    return node;
   }
   #collection(node, children) {
    const last = children.at(-1);
    if (last !== void 0) node.last = (0, yaml_node.P3)(last.scanned) && last.scanned.style === "block" ? last.last : last.scanned;
    if (node.kind === "list") for (const item of children) (0, outline.K0)(node, item); else for (let at = 0; at < children.length; at += 2) this.#entry(node, children[at], children[at + 1]);
    return node;
   }
   #entry(map, key, value) {
    const {scanned: scanned} = key.alias?.target ?? key;
    if ((0, yaml_node.P3)(scanned)) return;
    const name = (0, read_scalar.$t)(this.source, scanned);
    const lenders = name === "<<" && scanned.kind === "plain" ? [ value, ...value.children ].flatMap(({alias: alias}) => alias ?? []) : [];
    if (lenders.length > 0) map.merged = [ ...map.merged ?? [], ...lenders ]; else (0, 
    outline.K0)(map, value, name);
   }
  }
function outline_valueOf(source, scanned) {
   if ((0, yaml_node.P3)(scanned)) return;
   const text = (0, read_scalar.$t)(source, scanned.kind === "block" ? (0, slots.Kx)(source, scanned) : scanned);
   const isPlain = (scanned.kind === "plain" || scanned.kind === "empty") && (0, read_scalar.cO)(source, scanned) !== "!!str";
   return !isPlain || text !== "" && (0, plain.Di)(text) ? text : (0, plain.bz)(text);
  }
function extend(file, {scanned: scanned, last: last}, entries, reader) {
   const keysOf = new Map;
   const shaped = (level, above) => {
    const members = reader.takesString(scanned, [ ...above, "" ]) ? (0, outline.aO)(level) : [ ...level ];
    return new Map(members.map(([key, added]) => {
     if (!(0, outline.hd)(added)) keysOf.set(added, [ ...above, key ]);
     return [ key, (0, outline.hd)(added) ? shaped(added, [ ...above, key ]) : added ];
    }));
   };
   return extendYaml(file, scanned, last, shaped(entries, []))?.map(insertion => ({
    ...insertion,
    pieces: insertion.pieces.map(piece => typeof piece === "string" || !keysOf.has(piece.what) ? piece : {
     ...piece,
     position: reader.positionAt(piece.position, scanned, true, keysOf.get(piece.what))
    })
   }));
  }
function outlineYaml(file, placeholders, context) {
   const source = (0, scanner.gX)(file);
   const text = (0, foreign_tags.y)((0, lexing.dK)(source, placeholders), placeholders);
   const builder = new Builder(source);
   const reader = new file_reader.q(text, context);
   const all = (0, fold.r)(text, (node, children) => {
    reader.types?.observe(node);
    return builder.build(node, children);
   }, (offset, problem) => {
    throw (0, outline.Qm)("YAML", problem, source, offset);
   });
   const filled = all.filter(({scanned: scanned}) => scanned.kind !== "empty");
   return {
    documents: filled.length > 0 ? filled : [ all[0] ?? outlined((0, yaml_node.x6)("empty", 0, 0, 0, true), "scalar") ],
    valueOf: ({scanned: scanned}) => outline_valueOf(source, scanned),
    slotFor({scanned: scanned, start: start, end: end, kind: kind}, value) {
     const isInside = node => node.start >= start && node.end <= end;
     const isOrphaned = node => !isInside(node) && isInside(node.alias?.target ?? node) && (node.alias?.target).scanned !== scanned;
     const orphan = kind === "scalar" ? void 0 : builder.aliases.find(isOrphaned);
     if (orphan !== void 0) throw (0, positions.LU)(`It holds the anchor "${orphan.alias?.anchor}", which is used elsewhere`, "Set the values inside it one by one");
     const slot = replacementSlot(file, text, scanned, value);
     const isPlain = slot.position.quotes === void 0 && (scanned.kind !== "block" || typeof value !== "string");
     return {
      ...slot,
      position: reader.positionAt(slot.position, scanned, isPlain)
     };
    },
    extend: (node, entries) => extend(file, node, entries, reader)
   };
  }
__webpack_exports__.outlineYaml = outlineYaml;
})
};
