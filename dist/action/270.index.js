"use strict";

exports.id = 270;

exports.ids = [ 270, 367 ];

exports.modules = {
  5606: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      $s: () => insertionAt,
      K0: () => attach,
      MU: () => keyPiece,
      Qm: () => malformed,
      aO: () => flattened,
      cF: () => numberRepeats,
      hd: () => isEntries
    });
    var _values_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3304);
    var _values_memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4503);
    var _values_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9300);
    function attach(parent, child, key = String(parent.children.length)) {
      (0, _values_memory_js__WEBPACK_IMPORTED_MODULE_1__.n_)();
      child.key = key;
      child.parent = parent;
      parent.children.push(child);
      return child;
    }
    function numberRepeats(children) {
      const counts = new Map;
      for (const child of children) {
        child.ordinal = counts.get(child.key) ?? 0;
        counts.set(child.key, child.ordinal + 1);
      }
    }
    function isEntries(added) {
      return added instanceof Map;
    }
    function flattened(entries) {
      return [ ...entries ].flatMap(([key, added]) => isEntries(added) ? flattened(added).map(([rest, leaf]) => [ `${key}.${rest}`, leaf ]) : [ [ key, added ] ]);
    }
    function keyPiece(position, key) {
      return {
        position: position,
        what: {
          value: key
        }
      };
    }
    function insertionAt(offset, pieces) {
      return {
        start: offset,
        end: offset,
        pieces: pieces
      };
    }
    function malformed(format, problem, text, offset) {
      return new _values_error_js__WEBPACK_IMPORTED_MODULE_0__.F7(`This is not valid ${format} (${problem}). Correct the syntax here.`, (0, 
      _values_places_js__WEBPACK_IMPORTED_MODULE_2__.$t)(text, Math.min(offset, text.length)));
    }
  },
  3902: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      EU: () => linesAfter,
      PU: () => bracedPieces,
      QC: () => startsLine,
      R4: () => linesAt,
      RY: () => extendBraces,
      SG: () => indentUnitOf,
      ce: () => marginAt,
      n_: () => lineBreakOf,
      sb: () => newLineLike
    });
    var _outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5606);
    var _lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
    function lineBreakOf(text) {
      return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    }
    function marginAt(text, offset) {
      const start = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.PT)(text, offset);
      return text.slice(start, (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, start));
    }
    function startsLine(text, offset) {
      return (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.PT)(text, offset)) === offset;
    }
    function indentUnitOf(text) {
      return /^[ \t]+(?=["'<\w])/m.exec(text)?.[0] ?? "  ";
    }
    function linesAfter(text, offset, lines) {
      const lineBreak = lineBreakOf(text);
      if (offset === void 0 && /^$|[\r\n]/.test(text.slice(-1))) return linesAt(text, text.length, lines);
      return (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.$s)((0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, offset ?? text.length), lines.flatMap(line => [ lineBreak, ...line ]));
    }
    function linesAt(text, offset, lines) {
      const lineBreak = lineBreakOf(text);
      return (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.$s)(offset, lines.flatMap(line => [ ...line, lineBreak ]));
    }
    const ONLY_COMMENT_FOLLOWS = /(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?:(?:\/\/|#).*)?(?![^\r\n])/y;
    function separated(groups, separator) {
      return groups.flatMap((group, index) => index === 0 ? group : [ separator, ...group ]);
    }
    function entryPieces(text, entries, style, newLine) {
      const groups = [ ...entries ].map(([key, added]) => [ (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.MU)(style.key, key), style.colon, ...(0, 
      _outline_js__WEBPACK_IMPORTED_MODULE_0__.hd)(added) ? bracedPieces(text, added, style, newLine) : [ {
        position: style.value,
        what: added
      } ] ]);
      return separated(groups, separatorOf(style, newLine));
    }
    function separatorOf({colon: colon, omitsCommas: omitsCommas}, newLine) {
      if (newLine === "") return colon.endsWith(" ") ? ", " : ",";
      return omitsCommas ? newLine : `,${newLine}`;
    }
    function bracedPieces(text, entries, style, newLine) {
      const inner = newLine !== "" && style.opensUp ? newLine + indentUnitOf(text) : "";
      return [ `{${inner}`, ...entryPieces(text, entries, style, inner), `${inner && newLine}}` ];
    }
    function newLineLike(text, offset, {opensUp: opensUp}) {
      return opensUp ? lineBreakOf(text) + marginAt(text, offset) : "";
    }
    function extendBraces(text, map, last, entries, style) {
      if (last === void 0) {
        const pieces = bracedPieces(text, entries, style, newLineLike(text, map.start, style));
        if (text.slice(map.start + 1, map.end - 1).trim() === "") return [ {
          start: map.start,
          end: map.end,
          pieces: pieces
        } ];
        return [ {
          start: map.start,
          end: map.start + 1,
          pieces: pieces.slice(0, -1)
        } ];
      }
      const newLine = startsLine(text, last.start) ? lineBreakOf(text) + marginAt(text, last.start) : "";
      const pieces = entryPieces(text, entries, style, newLine);
      const hasComma = text[(0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, last.end)] === ",";
      const rest = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.yR)(text, last.end) + (hasComma ? 1 : 0));
      const endsLine = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, ONLY_COMMENT_FOLLOWS, rest) === (0, 
      _lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, rest);
      if (newLine === "" || !endsLine) return [ (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.$s)(last.end, [ separatorOf(style, newLine), ...pieces ]) ];
      const lines = (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.$s)((0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.kd)(text, rest), [ newLine, ...pieces, hasComma ? "," : "" ]);
      return hasComma || style.omitsCommas ? [ lines ] : [ (0, _outline_js__WEBPACK_IMPORTED_MODULE_0__.$s)(last.end, [ "," ]), lines ];
    }
  },
  2028: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Fy: () => endsInReference,
      PK: () => readReferences,
      ir: () => reference,
      lc: () => slotsOfTag,
      mY: () => scanTag,
      o_: () => NAME,
      zv: () => attributePositions
    });
    var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
    var _lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
    var _positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);
    const ENTITIES = {
      "&": "&amp;",
      "<": "&lt;",
      ">": "&gt;",
      '"': "&quot;"
    };
    const MEANINGS = {
      amp: "&",
      lt: "<",
      gt: ">",
      quot: '"',
      apos: "'"
    };
    function reference(character) {
      return ENTITIES[character] ?? `&#${character.codePointAt(0)};`;
    }
    function readReferences(source) {
      return source.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(amp|lt|gt|quot|apos));/gi, (whole, code, name) => code === void 0 ? MEANINGS[name ?? ""] ?? whole : String.fromCodePoint(Number(`0${code}`)));
    }
    function endsInReference(before) {
      return /&#?\w*$/.test(before);
    }
    function attributePositions(escaper, space) {
      const attribute = ownQuote => {
        const quote = ownQuote || '"';
        const special = new RegExp(`[&<>${quote}${space}]`, "g");
        const write = parts => {
          const own = ownQuote === "" ? parts.own.map(text => text.replaceAll('"', "&quot;")) : parts.own;
          return (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.gs)((0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, escaper(special, parts.asciiOnly), own), quote);
        };
        return {
          role: "value",
          quotes: ownQuote.length,
          write: write,
          unescape: readReferences
        };
      };
      return {
        '"': attribute('"'),
        "'": attribute("'"),
        "": attribute("")
      };
    }
    function scanTag(text, start, unquotedValue) {
      const nameStart = start + (text[start + 1] === "/" ? 2 : 1);
      const name = {
        start: nameStart,
        end: (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, WORD, nameStart)
      };
      const attributes = [];
      let at = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, BETWEEN, name.end);
      while (at < text.length && text[at] !== ">") {
        const attribute = scanAttribute(text, at, unquotedValue);
        attributes.push(attribute);
        const end = attribute.value?.end ?? (attribute.hasSign ? text.length : attribute.name.end);
        at = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, BETWEEN, end);
      }
      return {
        type: "tag",
        start: start,
        end: at + 1,
        name: name,
        attributes: attributes
      };
    }
    function scanAttribute(text, from, unquotedValue) {
      const name = {
        start: from,
        end: (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, WORD, from + 1)
      };
      const sign = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, name.end);
      if (text[sign] !== "=") return {
        name: name,
        hasSign: false
      };
      const start = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, sign + 1);
      const first = text[start];
      const quote = first === '"' || first === "'" ? first : "";
      const end = quote === "" ? (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, unquotedValue, start) : (0, 
      _lexing_js__WEBPACK_IMPORTED_MODULE_1__.I6)(text, quote, start + 1) + 1;
      return {
        name: name,
        hasSign: true,
        value: end <= text.length ? {
          start: start,
          end: end,
          quote: quote
        } : void 0
      };
    }
    function* slotsOfTag({name: name, attributes: attributes}, positions) {
      yield {
        start: name.start,
        end: name.end,
        position: NAME.key
      };
      for (const {name: name, hasSign: hasSign, value: value} of attributes) {
        yield {
          start: name.start,
          end: name.end,
          position: hasSign ? NAME.key : NAME.markup
        };
        if (value !== void 0) yield {
          start: value.start,
          end: value.end,
          position: positions[value.quote]
        };
      }
    }
    const WORD = /[^\s/>=]*/y;
    const BETWEEN = /[\s/]*/y;
    const NAME = (0, _positions_js__WEBPACK_IMPORTED_MODULE_2__.bs)((0, _positions_js__WEBPACK_IMPORTED_MODULE_2__.GU)("value", /^[\p{L}_:@][\p{L}\p{M}\p{N}_:.-]*$/u, "The name of an element or attribute holds only letters, digits and _ : . -"));
  },
  9298: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      G: () => secondReader,
      r: () => wrapping
    });
    var _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4600);
    var _values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5507);
    var _parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(422);
    function wrapping(wrap) {
      const wrapped = new WeakMap;
      return position => {
        const result = wrapped.get(position) ?? {
          ...position,
          write: wrap(position.write, position),
          isReadTwice: true,
          pastesUnless: void 0
        };
        wrapped.set(position, result);
        return result;
      };
    }
    function escapingFirst(escape, write) {
      const escapeLeaf = leaf => typeof leaf === "string" ? escape(leaf, "", "") : leaf;
      return parts => {
        const {forms: forms} = (0, _parts_js__WEBPACK_IMPORTED_MODULE_2__.XX)(parts, escape);
        const inserts = parts.inserts.map((insert, index) => {
          const value = typeof insert.value === "string" ? forms[index] ?? "" : (0, _values_value_js__WEBPACK_IMPORTED_MODULE_1__.Lh)(insert.value, escapeLeaf);
          const unquoted = insert.unquoted === void 0 ? void 0 : (0, _values_value_js__WEBPACK_IMPORTED_MODULE_1__.Lh)(insert.unquoted, escapeLeaf);
          return {
            ...insert,
            value: value,
            text: (0, _values_serialize_js__WEBPACK_IMPORTED_MODULE_0__.b6)(value),
            unquoted: unquoted
          };
        });
        const written = write({
          ...parts,
          inserts: inserts
        });
        const {leafForm: leafForm} = written;
        return leafForm === void 0 ? written : {
          ...written,
          leafForm: leaf => leafForm(escape(leaf, "", ""))
        };
      };
    }
    function doubting(program, escape, write) {
      return parts => {
        const isMisread = (0, _parts_js__WEBPACK_IMPORTED_MODULE_2__.XX)(parts, escape).forms.some((form, index) => form !== parts.inserts[index]?.text);
        return isMisread ? {
          ...write(parts),
          doubt: {
            kind: "not-escaped",
            culprit: program
          }
        } : write(parts);
      };
    }
    function secondReader(program, escape) {
      const escaped = wrapping(write => escapingFirst(escape, write));
      const doubted = wrapping(write => doubting(program, escape, write));
      return (position, escapes) => (escapes ? escaped : doubted)(position);
    }
  },
  4565: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      s: () => opensStrings,
      w: () => inAndroidString
    });
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9934);
    var _syntax_second_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9298);
    const SPACE = "\\u0020";
    const escape = (text, before, after) => {
      const escaped = text.replace(/[\0-\x1F"\\]/g, character => character === "\r" ? "\\u000d" : (0, 
      _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__._M)(character)).replaceAll("'", "\\'").replace(/(?<= ) /g, SPACE).replace(/^[@?]/, before.trim() === "" ? "\\$&" : "$&");
      return escaped.replace(/^ /, /\S$/.test(before) ? " " : SPACE).replace(/ $/, /^\S/.test(after) ? " " : SPACE);
    };
    const forAndroid = (0, _syntax_second_reader_js__WEBPACK_IMPORTED_MODULE_1__.G)("Android", (0, 
    _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__.T_)(escape));
    function opensStrings(tag) {
      return /^<(?:(?:string|string-array|plurals)[\s>]|item\s[^>]*type=["']string["'])/.test(tag);
    }
    function inAndroidString(position, {strict: strict, isFormatNamed: isFormatNamed}) {
      return forAndroid(position, strict || isFormatNamed);
    }
  },
  4270: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      outlineXml: () => outlineXml
    });
    var outline = __webpack_require__(5606);
    var markup = __webpack_require__(2028);
    var positions = __webpack_require__(5242);
    var android = __webpack_require__(4565);
    var limits = __webpack_require__(8940);
    var layout = __webpack_require__(3902);
    var lexing = __webpack_require__(7147);
    var xml_positions = __webpack_require__(3498);
    var scanner = __webpack_require__(7748);
    function readElements(source, placeholders) {
      const text = (0, lexing.dK)(source, placeholders);
      const roots = [];
      const open = [];
      const fail = (problem, offset) => {
        throw (0, outline.Qm)("XML", problem, source, offset);
      };
      for (const token of (0, scanner.scanXml)(text)) {
        const parent = open.at(-1);
        if (token.type !== "tag") {
          parent?.content.push(token);
          continue;
        }
        const {start: start, end: end, attributes: attributes} = token;
        const name = source.slice(token.name.start, token.name.end);
        if (name === "" || end > text.length || attributes.some(({value: value}) => !value?.quote)) fail("a broken tag", start);
        if (text[start + 1] === "/") {
          if (parent?.name !== name) return fail("an end tag does not match its start tag", start);
          parent.contentEnd = start;
          parent.end = end;
          open.pop();
        } else {
          const element = {
            start: start,
            end: end,
            name: name,
            tag: token,
            elements: [],
            content: []
          };
          (parent?.elements ?? roots).push(element);
          if (text[end - 2] !== "/") (0, limits.n6)(open.push(element));
        }
      }
      for (const element of open.slice(-1)) fail("an element is never closed", element.start);
      return roots;
    }
    function textOfElement(source, {content: content}) {
      const read = ({type: type, start: start, end: end}) => {
        const text = source.slice(start, end).replace(/\r\n?/g, "\n");
        return type === "text" ? (0, markup.PK)(text) : type === "cdata" ? text : "";
      };
      return content.map(read).join("");
    }
    function emptyEnd({tag: tag}) {
      return {
        start: (tag.attributes.at(-1)?.value ?? tag.name).end,
        end: tag.end
      };
    }
    function textSlot(element, asValue = position => position) {
      const {tag: tag, contentEnd: contentEnd, content: content, name: name} = element;
      const position = asValue(xml_positions.$.text);
      if (contentEnd === void 0) return {
        ...emptyEnd(element),
        position: (0, positions.Ag)(position, ">", `</${name}>`)
      };
      const texts = content.filter(({type: type}) => type === "text" || type === "cdata");
      const [only = {
        type: "text",
        start: contentEnd,
        end: contentEnd
      }] = texts;
      if (texts.length <= 1) return {
        start: only.start,
        end: only.end,
        position: only.type === "cdata" ? asValue(xml_positions.$.cdata) : position
      };
      if (texts.length === content.length) return {
        start: tag.end,
        end: contentEnd,
        position: position
      };
      throw (0, positions.LU)("A comment stands in the middle of this element's text", "Move it out of the element");
    }
    function addElements(source, element, write) {
      const last = element.elements.at(-1);
      const {start: start} = last ?? element;
      const hasLines = (0, layout.QC)(source, start) && /[\r\n]/.test(source.trim());
      const unit = hasLines ? (0, layout.SG)(source) : "";
      const newLine = hasLines ? (0, layout.n_)(source) + (0, layout.ce)(source, start) : "";
      if (last !== void 0) {
        const end = last.end + (/^[ \t]*<!--(?:(?!-->).)*-->/.exec(source.slice(last.end, last.end + 1e3))?.[0].length ?? 0);
        return {
          start: end,
          end: end,
          pieces: write({
            newLine: newLine,
            unit: unit
          })
        };
      }
      const pieces = [ ...write({
        newLine: newLine + unit,
        unit: unit
      }), newLine ];
      const {contentEnd: contentEnd, tag: tag, name: name} = element;
      if (contentEnd === void 0) return {
        ...emptyEnd(element),
        pieces: [ ">", ...pieces, `</${name}>` ]
      };
      return {
        start: tag.end + source.slice(tag.end, contentEnd).trimEnd().length,
        end: contentEnd,
        pieces: pieces
      };
    }
    var values_value = __webpack_require__(5507);
    var formats_parts = __webpack_require__(422);
    const TEXT = xml_positions.$.text;
    const HOLDS_TEXT = [ "string", "date", "data" ];
    function serialize(value, escape) {
      if (value === null) throw (0, positions.LU)("A property list has no null", "Give another value");
      if (typeof value === "string") return `<string>${escape(value)}</string>`;
      if (typeof value === "boolean") return `<${value}/>`;
      if ((0, values_value.Lv)(value)) return `<array>${value.map(item => serialize(item, escape)).join("")}</array>`;
      if ((0, values_value.jh)(value)) return `<dict>${[ ...value ].map(([key, item]) => `<key>${escape(key)}</key>${serialize(item, escape)}`).join("")}</dict>`;
      const name = /^-?\d+$/.test(value.spelling) ? "integer" : "real";
      return `<${name}>${value.spelling}</${name}>`;
    }
    const writeElement = parts => {
      const value = (0, formats_parts.aU)(parts);
      if (value === void 0 || typeof value === "string") return (0, formats_parts.gs)(TEXT.write(parts), "<string>", "</string>");
      const escape = text => (0, formats_parts.oR)(TEXT.write({
        ...parts,
        inserts: [ (0, formats_parts.vX)(text, true) ]
      }));
      return {
        own: parts.own,
        forms: [ serialize(value, escape) ],
        leafForm: escape
      };
    };
    const ELEMENT = {
      role: "value",
      write: writeElement
    };
    function nodeOf(source, element) {
      const {start: start, end: end, name: name, elements: elements} = element;
      const kind = name === "dict" ? "map" : name === "array" ? "list" : "scalar";
      const node = {
        kind: kind,
        start: start,
        end: end,
        key: "",
        parent: void 0,
        children: [],
        element: element
      };
      if (kind === "list") for (const item of elements) (0, outline.K0)(node, nodeOf(source, item));
      for (let at = 0; kind === "map" && at < elements.length; at += 2) {
        const [key, value] = [ elements[at], elements[at + 1] ];
        if (key.name !== "key" || value === void 0) throw (0, outline.Qm)("plist", "expected a key and its value", source, key.start);
        (0, outline.K0)(node, nodeOf(source, value), textOfElement(source, key));
      }
      return node;
    }
    function entryPieces(entries, {newLine: newLine, unit: unit}) {
      return [ ...entries ].flatMap(([key, added]) => [ `${newLine}<key>`, (0, outline.MU)(TEXT, key), `</key>${newLine}`, ...(0, 
      outline.hd)(added) ? [ "<dict>", ...entryPieces(added, {
        newLine: newLine + unit,
        unit: unit
      }), `${newLine}</dict>` ] : [ {
        position: ELEMENT,
        what: added
      } ] ]);
    }
    function outlinePlist(source, plist) {
      return {
        documents: plist.elements.map(element => nodeOf(source, element)),
        valueOf({element: element}) {
          const text = textOfElement(source, element);
          if (HOLDS_TEXT.includes(element.name)) return text;
          if (element.name === "true" || element.name === "false") return element.name === "true";
          return values_value.l2.test(text) ? new values_value.Ww(text) : void 0;
        },
        slotFor({start: start, end: end, element: element}, value) {
          const keepsType = typeof value === "string" ? HOLDS_TEXT.includes(element.name) : value instanceof values_value.Ww && element.name === "real";
          return keepsType ? textSlot(element) : {
            start: start,
            end: end,
            position: ELEMENT
          };
        },
        extend: ({kind: kind, element: element}, entries) => kind === "map" ? [ addElements(source, element, spacing => entryPieces(entries, spacing)) ] : void 0
      };
    }
    const localName = name => name.slice(name.indexOf(":") + 1);
    function addElement(source, parent, element) {
      const {start: start, end: end, tag: tag, elements: elements} = element;
      const kind = elements.length > 0 ? "map" : "scalar";
      const node = (0, outline.K0)(parent, {
        kind: kind,
        start: start,
        end: end,
        key: "",
        parent: parent,
        children: [],
        element: element
      }, localName(element.name));
      for (const child of elements) addElement(source, node, child);
      (0, outline.cF)(node.children);
      for (const attribute of tag.attributes) {
        const name = source.slice(attribute.name.start, attribute.name.end);
        if (attribute.value === void 0 || /^xmlns(?::|$)/.test(name)) continue;
        (0, outline.K0)(node, {
          ...attribute.value,
          kind: "scalar",
          key: "",
          parent: node,
          children: [],
          isAttribute: true
        }, localName(name));
      }
    }
    function attributePieces(entries) {
      return [ ...entries ].flatMap(([name, added]) => {
        if (!name.startsWith("@")) return [];
        if ((0, outline.hd)(added)) throw (0, positions.LU)("An attribute has nothing inside it", "End the path there");
        return [ " ", (0, outline.MU)(markup.o_.key, name.slice(1)), "=", {
          position: xml_positions.i[""],
          what: added
        } ];
      });
    }
    function elementPieces(entries, {newLine: newLine, unit: unit}) {
      return [ ...entries ].flatMap(([name, added]) => {
        if (name.startsWith("@")) return [];
        const tagName = (0, outline.MU)(markup.o_.key, name);
        if (!(0, outline.hd)(added)) return [ `${newLine}<`, tagName, ">", {
          position: xml_positions.$.text,
          what: added
        }, "</", tagName, ">" ];
        const inside = elementPieces(added, {
          newLine: newLine + unit,
          unit: unit
        });
        const rest = inside.length === 0 ? [ " />" ] : [ ">", ...inside, `${newLine}</`, tagName, ">" ];
        return [ `${newLine}<`, tagName, ...attributePieces(added), ...rest ];
      });
    }
    function extend(source, element, entries) {
      const {attributes: attributes, name: name} = element.tag;
      const inTag = (0, outline.$s)((attributes.at(-1)?.value ?? name).end, attributePieces(entries));
      if ([ ...entries.keys() ].every(key => key.startsWith("@"))) return [ inTag ];
      if (element.elements.length === 0 && textOfElement(source, element).trim() !== "") return;
      return [ inTag, addElements(source, element, spacing => elementPieces(entries, spacing)) ];
    }
    function isAndroidString(source, node) {
      let resource = node;
      while (resource.parent?.parent?.parent !== void 0) resource = resource.parent;
      const tag = resource.element?.tag;
      return tag !== void 0 && (0, android.s)(source.slice(tag.start, tag.end));
    }
    function outlineXml(source, placeholders, file) {
      const roots = readElements(source, placeholders);
      if (roots[0]?.name === "plist") return outlinePlist(source, roots[0]);
      const document = {
        kind: "map",
        start: 0,
        end: source.length,
        key: "",
        parent: void 0,
        children: []
      };
      for (const root of roots) addElement(source, document, root);
      const outline = {
        documents: [ document ],
        isMarkup: true,
        valueOf: ({start: start, end: end, element: element}) => element ? textOfElement(source, element) : (0, 
        markup.PK)(source.slice(start + 1, end - 1).replace(/\r\n|[\t\r\n]/g, " ")),
        slotFor(node) {
          const {kind: kind, start: start, end: end, element: element, quote: quote = '"'} = node;
          if (kind === "map") throw (0, positions.LU)("It holds elements, which JSON cannot stand for", "Set the values inside it one by one");
          if (element === void 0) return {
            start: start,
            end: end,
            position: xml_positions.i[quote]
          };
          const slot = textSlot(element);
          const isString = file.format === "android" && isAndroidString(source, node);
          return isString ? {
            ...slot,
            position: (0, android.w)(slot.position, file)
          } : slot;
        },
        extend: ({element: element}, entries) => element && extend(source, element, entries)
      };
      return outline;
    }
  },
  3498: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      $: () => XML_POSITIONS,
      i: () => ATTRIBUTES
    });
    var _parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(422);
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
    var _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2028);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5242);
    const NORMALISED = /[\r\x7F-\x9F\u2028]/g;
    const NORMALISED_OR_WIDE = /[^\0-\f\x0E-~\p{Cs}]/gu;
    function checked(text) {
      if (!/[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF]/.test(text)) return text;
      throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.LU)("XML cannot hold a NUL or most other control characters", "Remove them, or add the base64 filter");
    }
    const escaper = (special, asciiOnly) => (text, before) => {
      if ((0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.Fy)(before)) throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.LU)("It stands inside an &\u2026; reference", "Write &amp; for the &, or add the raw filter");
      return checked(text).replace(special, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.ir).replace(asciiOnly ? NORMALISED_OR_WIDE : NORMALISED, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.ir);
    };
    const writeText = parts => {
      const escape = escaper(/[&<>]/g, parts.asciiOnly);
      return (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, (text, before, after) => (0, 
      _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Zk)("]]>", "<![CDATA[]]>", escape(text, before, after), before, after));
    };
    const writeCdata = parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, (text, before, after) => (0, 
    _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Zk)("]]>", "]]><![CDATA[", checked(text), before, after).replace(parts.asciiOnly ? NORMALISED_OR_WIDE : NORMALISED, character => `]]>${(0, 
    _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.ir)(character)}<![CDATA[`));
    const checkDeclaration = (text, before, after) => {
      const endsIt = `${before.slice(-1)}${text}${after.charAt(0)}`.includes("?>");
      if (!/["'<>&%[\]\r]/.test(checked(text)) && !endsIt) return text;
      throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.LU)("A declaration or processing instruction has no escapes for quotes and markup", "Correct the value");
    };
    const XML_POSITIONS = {
      text: {
        role: "value",
        misreads: /[&<]/,
        write: writeText,
        unescape: _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.PK
      },
      cdata: {
        role: "value",
        misreads: /\]\]>/,
        write: writeCdata
      },
      declaration: {
        role: "value",
        write: parts => (0, _parts_js__WEBPACK_IMPORTED_MODULE_0__.XX)(parts, checkDeclaration)
      },
      comment: (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.Im)("--")
    };
    const ATTRIBUTES = (0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.zv)(escaper, "\\t\\n");
  },
  7748: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      scanXml: () => scanXml,
      xml: () => xml
    });
    var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7147);
    var _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2028);
    var _android_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4565);
    var _positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3498);
    const UNQUOTED_VALUE = /(?:[^\s/>]|\/(?!>)){0,4096}/y;
    function declarationEnd(text, from) {
      for (let at = from; ;) {
        at = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.iv)(text, /[^"'>[]*/y, at);
        const quote = text[at];
        if (quote !== '"' && quote !== "'") return Math.min(at + 1, text.length);
        at = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.N1)(text, quote, at + 1);
      }
    }
    function* scanXml(text) {
      for (let end, start = 0; start < text.length; start = end) if (text[start] !== "<") {
        end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.I6)(text, "<", start);
        yield {
          type: "text",
          start: start,
          end: end
        };
      } else if (text.startsWith("\x3c!--", start)) {
        end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.N1)(text, "--\x3e", start + 4);
        yield {
          type: "comment",
          start: start,
          end: end
        };
      } else if (text.startsWith("<![CDATA[", start)) {
        const close = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.I6)(text, "]]>", start);
        yield {
          type: "cdata",
          start: start + "<![CDATA[".length,
          end: close
        };
        end = close + "]]>".length;
      } else if (text[start + 1] === "?" || text[start + 1] === "!") {
        end = text[start + 1] === "?" ? (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.N1)(text, "?>", start) : declarationEnd(text, start);
        yield {
          type: "declaration",
          start: start,
          end: end
        };
      } else {
        const tag = (0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__.mY)(text, start, UNQUOTED_VALUE);
        yield tag;
        end = tag.end;
      }
    }
    function stringTracker(text) {
      let depth = 0;
      let isString = false;
      return ({start: start, end: end}) => {
        if (text[start + 1] === "/") depth--; else if (text[end - 2] !== "/" && ++depth === 2) isString = (0, 
        _android_js__WEBPACK_IMPORTED_MODULE_2__.s)(text.slice(start, end));
        return isString && depth >= 2;
      };
    }
    function* xml(source, placeholders, file) {
      const text = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_0__.dK)(source, placeholders);
      const isStringAfter = file.format === "android" ? stringTracker(text) : void 0;
      let isInString = false;
      for (const token of scanXml(text)) if (token.type === "tag") {
        isInString = isStringAfter?.(token) === true;
        yield* (0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__.lc)(token, _positions_js__WEBPACK_IMPORTED_MODULE_3__.i);
      } else {
        const position = _positions_js__WEBPACK_IMPORTED_MODULE_3__.$[token.type];
        const isText = isInString && (token.type === "text" || token.type === "cdata");
        yield {
          start: token.start,
          end: token.end,
          position: isText ? (0, _android_js__WEBPACK_IMPORTED_MODULE_2__.w)(position, file) : position
        };
      }
    }
  }
};
