"use strict";
exports.id = 61;
exports.ids = [61];
exports.modules = {

/***/ 5061:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compose: () => (/* binding */ compose),
  yaml: () => (/* binding */ yaml)
});

// EXTERNAL MODULE: ./src/formats/syntax/lexing.ts
var lexing = __webpack_require__(7147);
// EXTERNAL MODULE: ./src/formats/syntax/positions.ts
var positions = __webpack_require__(5242);
// EXTERNAL MODULE: ./src/formats/syntax/escapes.ts
var escapes = __webpack_require__(9934);
// EXTERNAL MODULE: ./src/engine/content.ts
var content = __webpack_require__(235);
;// CONCATENATED MODULE: ./src/formats/yaml/foreign-tags.ts

const QUOTED = /"(?:[^"\\\n]|\\.){0,1000}"|'[^'\n]{0,1000}'|`[^`\n]{0,1000}`/.source;
/** A tag of Helm or another template language. Its comments and `{{-` actions may span lines. */
const TAG = new RegExp([
    /\{\{-? ?\/\*(?:(?!\{\{-? ?\/\*)[^]){0,10000}?\*\/ ?-?\}\}/.source,
    `\\{\\{-(?:${QUOTED}|[^"'\`{}]){1,1000}\\}\\}`,
    `\\{\\{(?:${QUOTED}|[^"'\`{}\\n]){1,1000}\\}\\}`,
].join('|'), 'g');
/** Overwrites other languages' tags with `filler`. A tag that holds a placeholder, or a mark for one, stays. */
function maskForeignTags(text, filler = 'x', placeholders = []) {
    let index = 0;
    return text.replace(TAG, (tag, at) => {
        while ((placeholders[index]?.start ?? Infinity) < at)
            index++;
        const holdsOne = (placeholders[index]?.start ?? Infinity) < at + tag.length || content/* MARK */.M$.test(tag);
        return holdsOne ? tag : filler.repeat(tag.length);
    });
}
/** Makes a Helm template lex as YAML: a line of nothing but tags becomes blank, and any other tag a word. */
function hideForeignTags(text, placeholders) {
    if (!text.includes('{{'))
        return text;
    return maskForeignTags(text, '\0', placeholders)
        .replace(/^[ \t]*\0[ \t\0]*$/gm, (line) => ' '.repeat(line.length))
        .replaceAll('\0', 'x');
}

;// CONCATENATED MODULE: ./src/formats/yaml/plain.ts
const SYNTAX = /^(?:$|[ ?:,[\]{}#&*!|>'"%@`]|(?:-|---|\.\.\.)(?: |$))|[: ]$|: | #|\t/;
/** PyYAML ends a plain scalar in a flow collection at `?` too. */
const FLOW_SYNTAX = /[,?[\]{}]/;
/** Whether one line of printable text can stand without quotes. */
function isPlain(text, inFlow) {
    return !SYNTAX.test(text) && !(inFlow && FLOW_SYNTAX.test(text));
}
const WORD = /^(?:~|null|true|false|y|n|yes|no|on|off|=|<<)$/i;
const NUMBER = /^[-+]?(?:0[box][\da-f_]+|[\d_]*(?:\.[\d_]*)?(?:e[-+]?\d+)?|\d[\d_]*:[\d:]*\d(?:\.[\d_]*)?|\.inf|\.nan)$/i;
const BASE_60 = /^[^:]*(?::[0-5]?\d)*(?:\.|$)/;
const TIMESTAMP = /^\d{4}-\d\d?-\d\d?(?:$|[Tt ]+\d\d?:\d\d?:\d)/;
/** Whether readers of YAML 1.1 and 1.2 alike take a plain scalar for a string. */
function readsAsString(text) {
    return !WORD.test(text) && !(NUMBER.test(text) && BASE_60.test(text)) && !TIMESTAMP.test(text);
}

;// CONCATENATED MODULE: ./src/formats/yaml/scalars.ts



/** What only double quotes can hold, beside a line feed. YAML 1.1 takes U+0085, U+2028 and U+2029 for line breaks. */
const UNPRINTABLE = /[\0-\x08\v-\x1F\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/;
const ESCAPED = new RegExp(`["\\\\\\n\\t]|${UNPRINTABLE.source}`, 'g');
function scalars_escape(text, ascii = false) {
    const escaped = text.replace(ESCAPED, escapes/* backslashEscape */._M);
    return ascii ? (0,escapes/* escapeCodePoints */.Wy)(escaped) : escaped;
}
/** `literal` is the scalar's template as a reader sees it: unescaped and unfolded. */
function writeDoubleQuoted(content, literal) {
    return `"${content.render((text) => scalars_escape(text, content.ascii), scalars_escape(literal))}"`;
}
function writeSingleQuoted(content, template) {
    return `'${content.render((text) => text.replaceAll("'", "''"), template)}'`;
}
function fitsSingleQuotes(content) {
    return !content.ascii && !content.texts.some((text) => text.includes('\n') || UNPRINTABLE.test(text));
}
/** What a run of white space means: one line break is a space, and each further one a line feed. */
function fold(space, lineFeed) {
    const breaks = space.split(/\r\n?|\n/).length - 1;
    return breaks === 0 ? space : breaks === 1 ? ' ' : lineFeed.repeat(breaks - 1);
}
function unfold(source) {
    return source.replace(/[ \t\r\n]+/g, (space) => fold(space, '\n'));
}
function unfoldEscaped(source) {
    return source.replace(/\\[\r\n][ \t\r\n]*|\\.|[ \t\r\n]+/g, (part) => {
        if (!part.startsWith('\\'))
            return fold(part, '\\n');
        return /^\\[\r\n]/.test(part) ? fold(part.slice(1), '\\n').trim() : part;
    });
}
/** In a scalar of several lines, folding would eat space at a value's edge, and `---` could start a document. */
function survivesFolding(content) {
    return !/[\r\n]/.test(content.template) || !content.texts.some((text) => /^$|^[ \t.-]|[ \t]$/.test(text));
}
const DOUBLE_QUOTED = {
    role: 'value',
    quotes: 1,
    unescape: escapes/* readEscapes */.Nz,
    write: (content) => {
        const template = survivesFolding(content) ? content.template : unfoldEscaped(content.template);
        return `"${content.render((0,escapes/* afterBackslash */.T_)((text) => scalars_escape(text, content.ascii)), template)}"`;
    },
};
const readSingleQuoted = (source) => unfold(source).replaceAll("''", "'");
const SINGLE_QUOTED = {
    role: 'value',
    quotes: 1,
    unescape: readSingleQuoted,
    write: (content) => fitsSingleQuotes(content) && survivesFolding(content)
        ? writeSingleQuoted(content, content.template)
        : writeDoubleQuoted(content, readSingleQuoted(content.template)),
};
function notationOf({ ascii }) {
    return {
        string: (text) => `"${scalars_escape(text, ascii)}"`,
        // YAML 1.1 reads an exponent only after a fraction, and only with a sign.
        number: (spelling) => spelling.replace(/^(-?\d+)(?=e)/i, '$1.0').replace(/e(?=\d)/i, '$&+'),
        colon: ': ',
        comma: ', ',
    };
}
function writePlainString(content, inFlow) {
    const literal = unfold(content.template);
    const whole = content.render(undefined, maskForeignTags(literal).replaceAll('\n', ' '), 'x');
    const fits = fitsSingleQuotes(content);
    if (fits && survivesFolding(content) && isPlain(whole, inFlow) && readsAsString(whole))
        return content.render();
    // Single quotes leave the template's own text as it is, which a Helm tag with a string in it needs.
    const keepsSource = fits && /["\\]|\{\{/.test(literal) && !literal.includes('\n');
    return keepsSource ? writeSingleQuoted(content, literal.replaceAll("'", "''")) : writeDoubleQuoted(content, literal);
}
/** A scalar without quotes. Unless it is `typed`, it is a string whatever the value. */
function plain(inFlow, typed) {
    const write = (content) => {
        const { bare, template } = content;
        if (typed && bare !== undefined && typeof bare !== 'string')
            return content.typed(bare, notationOf(content));
        const isOwnSyntax = typed && content.isDefault && (/^(?:["'[{]|[*!][\w!-])/.test(template) || isPlain(template, inFlow));
        return isOwnSyntax ? template : writePlainString(content, inFlow);
    };
    return { role: 'value', write };
}

;// CONCATENATED MODULE: ./src/formats/yaml/block.ts


/** The text that a reader gets from a block's lines. */
function read(header, source, indent) {
    const margin = new RegExp(`^ {0,${indent}}`);
    const lines = source.split(/\r\n?|\n/).map((line) => line.replace(margin, ''));
    const folds = (line) => header.startsWith('>') && /^[^ \t]/.test(line);
    let text = '';
    let previous = '';
    let breaks = -1;
    for (const line of lines) {
        breaks++;
        if (line === '')
            continue;
        text += (folds(previous) && folds(line) ? '\n'.repeat(breaks - 1) || ' ' : '\n'.repeat(breaks)) + line;
        previous = line;
        breaks = 0;
    }
    return text + '\n'.repeat(header.includes('+') ? breaks : header.includes('-') ? 0 : Math.min(breaks, 1));
}
/** Indents a value's lines. `doubled` adds the line break that folding takes from each run of them. */
function indenter({ lineBreak, indent }, doubled) {
    return (text, _before, after) => text.replace(/\n+/g, (run, at) => {
        const lineIsEmpty = at + run.length === text.length && /^[\r\n]/.test(after);
        return lineBreak.repeat(run.length + (doubled ? 1 : 0)) + (lineIsEmpty ? '' : ' '.repeat(indent));
    });
}
/** The headers that could carry a text, the block's own first. */
function headersFor(expected, { header, afterHeader, indent, parentIndent }) {
    // Readers take the indentation from the first line, unless a digit states it.
    const digit = /\d/.exec(header)?.[0] ?? (/^\n*[ \t]/.test(expected) ? String(indent - Math.max(parentIndent, 0)) : '');
    if (!/^[1-9]?$/.test(digit))
        return [];
    const own = header.includes(digit) ? header : header.charAt(0) + digit + header.slice(1);
    if (afterHeader === undefined)
        return own === header ? [own] : [];
    return [own, ...['', '+', '-'].map((chomping) => header.charAt(0) + digit + chomping)];
}
function write(content, block) {
    const { header, afterHeader, indent, tail } = block;
    const body = afterHeader === undefined ? content.template : content.template.slice(header.length + afterHeader.length);
    const literal = read(header, body + tail, indent);
    const expected = content.render(undefined, literal, 'x');
    const fits = !content.ascii &&
        /[^ \t\n]/.test(expected) &&
        !content.texts.some((text) => UNPRINTABLE.test(text)) &&
        (indent > 0 || !/^(?:---|\.\.\.)/m.test(expected));
    for (const candidate of fits ? headersFor(expected, block) : []) {
        for (const doubled of header.startsWith('>') ? [true, false] : [false]) {
            const escape = indenter(block, doubled);
            if (read(candidate, content.render(escape, body, 'x') + tail, indent) !== expected)
                continue;
            return (afterHeader === undefined ? '' : candidate + afterHeader) + content.render(escape, body);
        }
    }
    if (afterHeader !== undefined)
        return writeDoubleQuoted(content, literal) + afterHeader.replace(/\r?\n$|\r$/, '');
    throw (0,positions/* cannotHold */.LU)("The value needs another header for its block, and the header's comment holds a placeholder", 'Move the comment to a line of its own');
}
function blockPosition(block) {
    return { role: 'value', write: (content) => write(content, block) };
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
;// CONCATENATED MODULE: ./src/formats/yaml/tokens.ts

/** The tokens of a text, without the space and line breaks between them. */
function* tokensOf(text) {
    let start = 0;
    let lineStart = 0;
    let isScalar = false;
    for (const source of new dist/* Lexer */.JG().lex(text)) {
        const type = isScalar ? 'scalar' : dist/* CST */.DB.tokenType(source);
        isScalar = !isScalar && type === 'scalar';
        if (isScalar || type === 'doc-mode')
            continue;
        const end = type === 'flow-error-end' ? start : start + source.length;
        if (type !== 'space' && type !== 'newline')
            yield { type, start, end, column: start - lineStart };
        if (source.includes('\n'))
            lineStart = start + source.lastIndexOf('\n') + 1;
        start = end;
    }
}

;// CONCATENATED MODULE: ./src/formats/yaml/index.ts






const PROPERTY = (0,positions/* restricted */.GU)('value', /^[&*!]+[\w/-]+$/, 'An anchor, alias or tag holds only letters, digits, _ and -');
const COLON_FOLLOWS = /[ \t]*:(?![^\s,[\]{}])/y;
const COLON_FOLLOWS_QUOTES = /[ \t]*:/y;
const BLANK_LINES = /[ \r\n]*/y;
/** What the tokens so far say about the next node. */
class Context {
    flows = [];
    /** What the next node is, unless a colon follows it. */
    expects = 'value';
    /** The column of the key or dash whose value comes next. */
    parentIndent = -1;
    tag = '';
    /** The column at which the latest node began, with its anchor and tag. */
    #nodeColumn = 0;
    #lineStart = -1;
    #inNode = false;
    pass({ type, start, end, column }, text) {
        if (type === 'comment')
            return;
        if (start - column !== this.#lineStart)
            this.#inNode = false;
        this.#lineStart = start - column;
        if (!this.#inNode)
            this.#nodeColumn = column;
        this.#inNode = true;
        if (type === 'tag')
            this.tag = text.slice(start, end);
        if (type === 'tag' || type === 'anchor' || type === 'block-scalar-header')
            return;
        this.tag = '';
        if (type === 'flow-map-start' || type === 'flow-seq-start')
            this.flows.push(type === 'flow-map-start' ? '{' : '[');
        else if (type === 'flow-map-end' || type === 'flow-seq-end')
            this.flows.pop();
        else if (type === 'flow-error-end')
            this.flows.length = 0;
        if (type === 'map-value-ind' || type === 'seq-item-ind' || type === 'explicit-key-ind') {
            this.expects = type === 'explicit-key-ind' ? 'key' : 'value';
            if (this.flows.length > 0)
                return;
            this.parentIndent = type === 'map-value-ind' ? this.#nodeColumn : column;
            this.#inNode = false;
        }
        else if (type === 'doc-start' || type === 'doc-end') {
            this.expects = 'value';
            this.parentIndent = -1;
        }
        else {
            const opensEntry = type === 'comma' || type === 'flow-seq-start';
            this.expects = opensEntry && this.flows.at(-1) === '[' ? 'value' : 'markup';
        }
    }
    roleOf({ column }, colonFollows) {
        if (colonFollows)
            return 'key';
        return this.flows.length === 0 && column <= this.parentIndent ? 'markup' : this.expects;
    }
}
function blockSlot({ source, text, holds }, header, body, parentIndent) {
    const indicators = text.slice(header.start, header.end);
    const lines = text.slice(body.start, body.end);
    const stated = /\d/.exec(indicators)?.[0];
    const first = lines.search(/[^ \r\n]/);
    const indent = stated === undefined ? first - lines.lastIndexOf('\n', first) - 1 : Math.max(parentIndent, 0) + Number(stated);
    let last = body.end;
    while (' \r\n'.includes(text.charAt(last - 1)))
        last--;
    const end = (0,lexing/* lineEnd */.kd)(text, last);
    const headerEnd = (0,lexing/* lineEnd */.kd)(text, header.end);
    const alone = holds(header.start, body.start);
    const position = blockPosition({
        header: indicators,
        afterHeader: alone ? undefined : source.slice(header.end, body.start),
        lineBreak: source.slice(headerEnd, body.start),
        indent,
        parentIndent,
        tail: text.slice(end, (0,lexing/* skip */.iv)(text, BLANK_LINES, end)).replace(/(?<=\n) +$/, ''),
    });
    return { start: alone ? body.start : header.start, end, position };
}
/** Compose expands `$NAME` in values, and reads `$$` as a dollar sign. */
function doublingDollars(position) {
    return {
        ...position,
        write: (content) => {
            content.prepare((text) => text.replaceAll('$', '$$$$'));
            return position.write(content);
        },
    };
}
function dialect(asValue) {
    const roles = (string, value = string) => ({ ...(0,positions/* inRoles */.bs)(string), value: asValue(value) });
    const [double, single] = [roles(DOUBLE_QUOTED), roles(SINGLE_QUOTED)];
    const plains = (inFlow) => [
        roles(plain(inFlow, false), plain(inFlow, true)),
        roles(plain(inFlow, false)),
    ];
    const [inBlock, inFlow] = [plains(false), plains(true)];
    function* slotsOf(token, context, text) {
        const { type, start, end } = token;
        if (type === 'comment') {
            yield { start, end, position: positions/* LINE_COMMENT */.nF };
        }
        else if (type === 'anchor' || type === 'alias' || type === 'tag') {
            yield { start, end, position: PROPERTY };
        }
        else if (type === 'double-quoted-scalar' || type === 'single-quoted-scalar') {
            const role = context.roleOf(token, (0,lexing/* skip */.iv)(text, COLON_FOLLOWS_QUOTES, end) > end);
            if (text[end - 1] === text[start])
                yield { start, end, position: (text[start] === '"' ? double : single)[role] };
        }
        else if (type === 'scalar') {
            const positions = (context.flows.length > 0 ? inFlow : inBlock)[context.tag === '!!str' ? 1 : 0];
            const role = context.roleOf(token, (0,lexing/* skip */.iv)(text, COLON_FOLLOWS, end) > end);
            // A key has one line. Lines before it stand where a key could, though the lexer joins them to it.
            const keyStart = role === 'key' ? start + text.slice(start, end).search(/[^\s][^\n]*$/) : start;
            if (keyStart > start)
                yield { start, end: start + text.slice(start, keyStart).trimEnd().length, position: positions.markup };
            yield { start: keyStart, end, position: positions[role] };
        }
    }
    return function* (source, placeholders) {
        const text = hideForeignTags((0,lexing/* mask */.dK)(source, placeholders), placeholders).replace(/\r(?!\n)/g, '\n');
        const document = { source, text, holds: finder(placeholders) };
        const context = new Context();
        let header;
        for (const token of tokensOf(text)) {
            if (document.holds(token.start, token.end)) {
                if (header === undefined || token.type !== 'scalar') {
                    yield* slotsOf(token, context, text);
                }
                else {
                    const slot = blockSlot(document, header, token, context.parentIndent);
                    yield { ...slot, position: asValue(slot.position) };
                }
            }
            if (token.type === 'block-scalar-header')
                header = token;
            else if (token.type === 'scalar')
                header = undefined;
            context.pass(token, text);
        }
    };
}
function finder(placeholders) {
    let index = 0;
    return (start, end) => {
        while ((placeholders[index - 1]?.start ?? -1) >= start)
            index--;
        while ((placeholders[index]?.start ?? Infinity) < start)
            index++;
        return (placeholders[index]?.start ?? Infinity) < end;
    };
}
const yaml = dialect((position) => position);
const compose = dialect(doublingDollars);


/***/ })

};
;