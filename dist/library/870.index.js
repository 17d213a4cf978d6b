"use strict";

exports.id = 870;

exports.ids = [ 870 ];

exports.modules = {
  5870: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      lexedSlots: () => lexedSlots
    });
    var lexing = __webpack_require__(7147);
    var positions = __webpack_require__(5242);
    var write_scalar = __webpack_require__(8529);
    function read(header, source, indent) {
      const margin = new RegExp(`^ {0,${indent}}`);
      const lines = source.split(/\r\n?|\n/).map(line => line.replace(margin, ""));
      const folds = line => header.startsWith(">") && /^[^ \t]/.test(line);
      let text = "";
      let previous = "";
      let breaks = -1;
      for (const line of lines) {
        breaks++;
        if (line === "") continue;
        text += (folds(previous) && folds(line) ? "\n".repeat(breaks - 1) || " " : "\n".repeat(breaks)) + line;
        previous = line;
        breaks = 0;
      }
      return text + "\n".repeat(header.includes("+") ? breaks : header.includes("-") ? 0 : Math.min(breaks, 1));
    }
    function indenter({lineBreak: lineBreak, indent: indent}, doubled) {
      return (text, _before, after) => text.replace(/\n+/g, (run, at) => {
        const lineIsEmpty = at + run.length === text.length && /^[\r\n]/.test(after);
        return lineBreak.repeat(run.length + (doubled ? 1 : 0)) + (lineIsEmpty ? "" : " ".repeat(indent));
      });
    }
    function headersFor(expected, {header: header, afterHeader: afterHeader, indent: indent, parentIndent: parentIndent}) {
      const digit = /\d/.exec(header)?.[0] ?? (/^\n*[ \t]/.test(expected) ? String(indent - Math.max(parentIndent, 0)) : "");
      if (!/^[1-9]?$/.test(digit)) return [];
      const own = header.includes(digit) ? header : header.charAt(0) + digit + header.slice(1);
      if (afterHeader === void 0) return own === header ? [ own ] : [];
      return [ own, ...[ "", "+", "-" ].map(chomping => header.charAt(0) + digit + chomping) ];
    }
    function write(content, block) {
      const {header: header, afterHeader: afterHeader, indent: indent, tail: tail} = block;
      const body = afterHeader === void 0 ? content.template : content.template.slice(header.length + afterHeader.length);
      const literal = read(header, body + tail, indent);
      const expected = content.render(void 0, literal, "x");
      const fits = !content.ascii && /[^ \t\n]/.test(expected) && !content.texts.some(text => write_scalar.bX.test(text)) && (indent > 0 || !/^(?:---|\.\.\.)/m.test(expected));
      for (const candidate of fits ? headersFor(expected, block) : []) for (const doubled of header.startsWith(">") ? [ true, false ] : [ false ]) {
        const lines = standIn => content.render(indenter(block, doubled), `${body}\n`, standIn).slice(0, -1);
        if (read(candidate, lines("x") + tail, indent) !== expected) continue;
        return (afterHeader === void 0 ? "" : candidate + afterHeader) + lines();
      }
      if (afterHeader !== void 0) return (0, write_scalar.R6)(content, literal) + afterHeader.replace(/\r?\n$|\r$/, "");
      throw (0, positions.LU)("The value needs another header for its block, and the header's comment holds a placeholder", "Move the comment to a line of its own");
    }
    function blockPosition(block) {
      return {
        role: "value",
        write: content => write(content, block)
      };
    }
    class Context {
      flows=[];
      expects="value";
      parentIndent=-1;
      tag="";
      #nodeColumn=0;
      #lineStart=-1;
      #inNode=false;
      pass({type: type, start: start, end: end, column: column}, text) {
        if (type === "comment") return;
        if (start - column !== this.#lineStart) this.#inNode = false;
        this.#lineStart = start - column;
        if (!this.#inNode) this.#nodeColumn = column;
        this.#inNode = true;
        if (type === "tag") this.tag = text.slice(start, end);
        if (type === "tag" || type === "anchor" || type === "block-scalar-header") return;
        this.tag = "";
        if (type === "flow-map-start" || type === "flow-seq-start") this.flows.push(type === "flow-map-start" ? "{" : "["); else if (type === "flow-map-end" || type === "flow-seq-end") this.flows.pop(); else if (type === "flow-error-end") this.flows.length = 0;
        if (type === "map-value-ind" || type === "seq-item-ind" || type === "explicit-key-ind") {
          this.expects = type === "explicit-key-ind" ? "key" : "value";
          if (this.flows.length > 0) return;
          this.parentIndent = type === "map-value-ind" ? this.#nodeColumn : column;
          this.#inNode = false;
        } else if (type === "doc-start" || type === "doc-end") {
          this.expects = "value";
          this.parentIndent = -1;
        } else {
          const opensEntry = type === "comma" || type === "flow-seq-start";
          this.expects = opensEntry && this.flows.at(-1) === "[" ? "value" : "markup";
        }
      }
      roleOf({column: column}, colonFollows) {
        if (colonFollows) return "key";
        return this.flows.length === 0 && column <= this.parentIndent ? "markup" : this.expects;
      }
    }
    var foreign_tags = __webpack_require__(8494);
    var dist = __webpack_require__(8815);
    function* tokensOf(text) {
      let start = 0;
      let lineStart = 0;
      let isScalar = false;
      for (const source of (new dist.JG).lex(text)) {
        const type = isScalar ? "scalar" : dist.DB.tokenType(source);
        isScalar = !isScalar && type === "scalar";
        if (isScalar || type === "doc-mode") continue;
        const end = type === "flow-error-end" ? start : start + source.length;
        if (type !== "space" && type !== "newline") yield {
          type: type,
          start: start,
          end: end,
          column: start - lineStart
        };
        if (source.includes("\n")) lineStart = start + source.lastIndexOf("\n") + 1;
        start = end;
      }
    }
    const PROPERTY = (0, positions.GU)("value", /^[&*!]+[\w/-]+$/, "An anchor, alias or tag holds only letters, digits, _ and -");
    const COLON_FOLLOWS = /[ \t]*:(?![^\s,[\]{}])/y;
    const COLON_FOLLOWS_QUOTES = /[ \t]*:/y;
    const BLANK_LINES = /[ \r\n]*/y;
    function blockSlot({source: source, text: text, holds: holds}, header, body, parentIndent) {
      const indicators = text.slice(header.start, header.end);
      const lines = text.slice(body.start, body.end);
      const stated = /\d/.exec(indicators)?.[0];
      const first = lines.search(/[^ \r\n]/);
      const indent = stated === void 0 ? first - lines.lastIndexOf("\n", first) - 1 : Math.max(parentIndent, 0) + Number(stated);
      let last = body.end;
      while (" \r\n".includes(text.charAt(last - 1))) last--;
      const end = (0, lexing.kd)(text, last);
      const headerEnd = (0, lexing.kd)(text, header.end);
      const alone = holds(header.start, body.start);
      const position = blockPosition({
        header: indicators,
        afterHeader: alone ? void 0 : source.slice(header.end, body.start),
        lineBreak: source.slice(headerEnd, body.start),
        indent: indent,
        parentIndent: parentIndent,
        tail: text.slice(end, (0, lexing.iv)(text, BLANK_LINES, end)).replace(/(?<=\n) +$/, "")
      });
      return {
        start: alone ? body.start : header.start,
        end: end,
        position: position
      };
    }
    function finder(placeholders) {
      let index = 0;
      return (start, end) => {
        while ((placeholders[index - 1]?.start ?? -1) >= start) index--;
        while ((placeholders[index]?.start ?? 1 / 0) < start) index++;
        return (placeholders[index]?.start ?? 1 / 0) < end;
      };
    }
    function* tokenSlots(token, context, text, dialect) {
      const {type: type, start: start, end: end} = token;
      if (type === "comment") yield {
        start: start,
        end: end,
        position: positions.nF
      }; else if (type === "anchor" || type === "alias" || type === "tag") yield {
        start: start,
        end: end,
        position: PROPERTY
      }; else if (type === "double-quoted-scalar" || type === "single-quoted-scalar") {
        const role = context.roleOf(token, (0, lexing.iv)(text, COLON_FOLLOWS_QUOTES, end) > end);
        if (text[end - 1] === text[start]) yield {
          start: start,
          end: end,
          position: (text[start] === '"' ? dialect.double : dialect.single)[role]
        };
      } else if (type === "scalar") {
        const positions = dialect[context.flows.length > 0 ? "inFlow" : "inBlock"][context.tag === "!!str" ? "string" : "typed"];
        const role = context.roleOf(token, (0, lexing.iv)(text, COLON_FOLLOWS, end) > end);
        const keyStart = role === "key" ? start + text.slice(start, end).search(/[^\s][^\n]*$/) : start;
        if (keyStart > start) yield {
          start: start,
          end: start + text.slice(start, keyStart).trimEnd().length,
          position: positions.markup
        };
        yield {
          start: keyStart,
          end: end,
          position: positions[role]
        };
      }
    }
    function* lexedSlots(source, placeholders, dialect) {
      const text = (0, foreign_tags.y)((0, lexing.dK)(source, placeholders), placeholders).replace(/\r(?!\n)/g, "\n");
      const document = {
        source: source,
        text: text,
        holds: finder(placeholders)
      };
      const context = new Context;
      let header;
      for (const token of tokensOf(text)) {
        if (document.holds(token.start, token.end)) if (header === void 0 || token.type !== "scalar") yield* tokenSlots(token, context, text, dialect); else {
          const slot = blockSlot(document, header, token, context.parentIndent);
          yield {
            ...slot,
            position: dialect.asValue(slot.position)
          };
        }
        if (token.type === "block-scalar-header") header = token; else if (token.type === "scalar") header = void 0;
        context.pass(token, text);
      }
    }
  }
};
