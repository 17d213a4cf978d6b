/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 235:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BP: () => (/* binding */ VERBATIM),
/* harmony export */   M$: () => (/* binding */ MARK),
/* harmony export */   Qg: () => (/* binding */ VALUE),
/* harmony export */   UC: () => (/* binding */ Content)
/* harmony export */ });
/* harmony import */ var _serialize_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5288);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3859);


/** Stands for a value in a template. Unicode reserves both marks for such internal use. */
const VALUE = '\uFDD0';
/** Stands for text that is written as it is: a `raw` value, or a placeholder that stays. */
const VERBATIM = '\uFDD1';
const MARK = /([\uFDD0\uFDD1])/;
const LOOK_BEHIND = 64;
/** What goes into one slot. It notes how the values were written, for masks and the encoding check. */
class Content {
    template;
    inserts;
    verbatim;
    isDefault;
    /** Each value as it was last written, without the quotes around it. */
    forms = [];
    /** The secret leaves of an object or array, as they were written. */
    leafForms = [];
    warning;
    /** The file's encoding lacks a character, so every character outside ASCII must be escaped. */
    ascii = false;
    #values;
    /** `template` is the slot's own text, with defaults in place and a mark for each other placeholder. */
    constructor(template, inserts, verbatim, 
    /** The template is one default and nothing else. */
    isDefault) {
        this.template = template;
        this.inserts = inserts;
        this.verbatim = verbatim;
        this.isDefault = isDefault;
        this.#values = inserts.map((insert) => insert.value);
    }
    /** The value, if it is all that the slot holds. */
    get only() {
        return this.template === VALUE ? this.#values[0] : undefined;
    }
    /** As `only`, for a position without quotes: text that spells a number or boolean is one. */
    get bare() {
        const { only } = this;
        return typeof only === 'string' && !this.inserts[0]?.firm ? (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .retype */ .Qf)(only) : only;
    }
    get texts() {
        return this.#values.map(_serialize_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b);
    }
    /** Applies an escaping that comes before the format's own to every text in the values. */
    prepare(change) {
        this.#values = this.inserts.map(({ value }) => (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .mapLeaves */ .Lh)(value, (leaf) => (typeof leaf === 'string' ? change(leaf) : leaf)));
    }
    /** The template with the values in it. To judge a result, `standIn` takes the place of verbatim text. */
    render(escape = (text) => text, template = this.template, standIn) {
        const parts = template.split(MARK);
        let written = parts[0] ?? '';
        let before = written.slice(-LOOK_BEHIND);
        let kept = 0;
        this.forms = [];
        for (let index = 1; index < parts.length; index += 2) {
            const after = parts[index + 1] ?? '';
            let piece;
            if (parts[index] === VALUE) {
                piece = escape((0,_serialize_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b)(this.#values[this.forms.length] ?? null), before, after);
                this.forms.push(piece);
            }
            else {
                piece = standIn ?? this.verbatim[kept++] ?? '';
            }
            written += piece + after;
            before = (before + piece.slice(-LOOK_BEHIND) + after.slice(-LOOK_BEHIND)).slice(-LOOK_BEHIND);
        }
        return written;
    }
    /** Writes the slot's one value, or its default, as data of its own type. */
    typed(value, notation) {
        if (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .Decimal */ .Ww && /\.\d*0$/.test(value.spelling)) {
            this.warning =
                'It is written as a number that ends in 0, and readers drop that 0. If it is a version, add the string filter.';
        }
        const written = (0,_serialize_js__WEBPACK_IMPORTED_MODULE_0__/* .serialize */ .l)(value, notation);
        const secrets = this.inserts[0]?.secrets ?? [];
        const isText = typeof value === 'string';
        if (this.inserts.length > 0)
            this.forms = [isText ? written.slice(1, -1) : written];
        if (!isText)
            this.leafForms = secrets.map((leaf) => notation.string(leaf).slice(1, -1));
        return written;
    }
}


/***/ }),

/***/ 2792:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F7: () => (/* binding */ InfillError),
/* harmony export */   p6: () => (/* binding */ expected),
/* harmony export */   s5: () => (/* binding */ inFile)
/* harmony export */ });
/** An expected failure. Its message gives the cause and a remedy, and never quotes a value. */
class InfillError extends Error {
    place;
    name = 'InfillError';
    constructor(message, place = {}) {
        super(message);
        this.place = place;
    }
}
/** Lets bugs through, so that a `catch` handles expected failures only. */
function expected(error) {
    if (error instanceof InfillError)
        return error;
    throw error;
}
/** An expected failure with its file added, where the code that met it knew only the text. */
function inFile(error, file) {
    const { message, place } = expected(error);
    return new InfillError(message, { ...place, file: place.file ?? file });
}


/***/ }),

/***/ 3396:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  d: () => (/* binding */ Filler),
  c: () => (/* binding */ applyEdits)
});

// EXTERNAL MODULE: ./src/engine/content.ts
var engine_content = __nccwpck_require__(235);
// EXTERNAL MODULE: ./src/engine/error.ts
var engine_error = __nccwpck_require__(2792);
// EXTERNAL MODULE: ./src/engine/lookup.ts
var lookup = __nccwpck_require__(3810);
// EXTERNAL MODULE: ./src/engine/serialize.ts
var serialize = __nccwpck_require__(5288);
;// CONCATENATED MODULE: ./src/engine/write-slot.ts


function unencodable(text) {
    return new engine_error/* InfillError */.F7(text.isWellFormed()
        ? "The value has a character that the file's encoding lacks, or the file is not UTF-8 and its encoding is unknown. " +
            'Name it with the encoding input, or save the file as UTF-8.'
        : 'The value holds an unpaired surrogate, which no encoding can write. Correct the value.');
}
/** Writes a slot, with the format's escapes for what the encoding lacks, and collects the forms of its secrets. */
function writeSlot(content, position, holds, secretForms) {
    let written = position.write(content);
    if (!content.forms.every(holds)) {
        content.ascii = true;
        written = position.write(content);
        const lacking = content.forms.find((form) => !holds(form));
        if (lacking !== undefined)
            throw unencodable(lacking);
    }
    content.inserts.forEach(({ value, secrets }, index) => {
        if (secrets.length === 0)
            return;
        for (const form of [content.forms[index] ?? (0,serialize/* textOf */.b)(value), ...content.leafForms])
            secretForms.add(form);
    });
    return written;
}

;// CONCATENATED MODULE: ./src/engine/filler.ts





const STAYS = { replaced: false, findings: [] };
const EMPTY = { insert: { value: '', firm: true, secrets: [] } };
/** Some positions are made for a single slot, and remembering those would only cost memory. */
const MAX_POSITIONS = 16;
/** Turns placeholders into edits, and notes the rest in the tally. */
class Filler {
    resolver;
    tally;
    #decisions = new WeakMap();
    constructor(resolver, tally) {
        this.resolver = resolver;
        this.tally = tally;
    }
    /** The edits, in order. The text is never rebuilt, so all other bytes can be copied. */
    *edits(template) {
        const { placeholders } = template;
        if (placeholders.length === 0)
            return;
        const slots = template.format(template.text, placeholders)[Symbol.iterator]();
        let slot;
        for (let index = 0, first = placeholders[0]; first !== undefined; first = placeholders[index]) {
            while (slot === undefined || slot.end <= first.start)
                slot = nextSlot(slots);
            const { position } = slot;
            const from = index++;
            if (position.role === 'foreign' || first.end > slot.end)
                continue;
            if (first.start < slot.start) {
                this.#fail(template, first, UNPLACED);
                continue;
            }
            if (!position.separate)
                while ((placeholders[index]?.end ?? Infinity) <= slot.end)
                    index++;
            this.tally.seen += index - from;
            const span = position.separate ? first : slot;
            const isAlone = span.end - span.start - 2 * (position.quotes ?? 0) === first.end - first.start;
            const decision = isAlone ? this.#decide(first.tag, position) : undefined;
            if (decision?.alone !== undefined) {
                this.tally.replaced++;
                yield { start: span.start, end: span.end, content: decision.alone };
                continue;
            }
            const edit = this.#fillSlot(template, span, position, placeholders.slice(from, index), decision);
            if (edit !== undefined)
                yield edit;
        }
    }
    #fillSlot(template, span, position, placeholders, alone) {
        const { text, holds, offset } = template;
        const quotes = position.quotes ?? 0;
        const inserts = [];
        const verbatim = [];
        const filled = [];
        let skeleton = '';
        let copied = span.start + quotes;
        let replaced = 0;
        let hasDefault = false;
        let unheld;
        for (const placeholder of placeholders) {
            const { start, end, tag } = placeholder;
            const decision = alone ?? this.#decide(tag, position);
            const { fill } = decision;
            for (const finding of decision.findings)
                this.tally.note(offset + start, finding);
            if (decision.replaced)
                replaced++;
            if (fill !== undefined)
                filled.push(placeholder);
            skeleton += text.slice(copied, start);
            copied = end;
            if (fill === undefined || 'raw' in fill) {
                skeleton += engine_content/* VERBATIM */.BP;
                verbatim.push(fill?.raw ?? text.slice(start, end));
                if (fill !== undefined && !holds(fill.raw))
                    unheld = fill.raw;
            }
            else if ('source' in fill) {
                skeleton += fill.source;
                hasDefault = true;
            }
            else {
                skeleton += engine_content/* VALUE */.Qg;
                inserts.push(fill.insert);
            }
        }
        const [first] = filled;
        if (first === undefined)
            return undefined;
        const source = text.slice(span.start, span.end);
        const content = new engine_content/* Content */.UC(skeleton + text.slice(copied, span.end - quotes), inserts, verbatim, hasDefault && alone !== undefined);
        let written;
        try {
            if (unheld !== undefined)
                throw unencodable(unheld);
            if (engine_content/* MARK */.M$.test(source))
                throw NONCHARACTER;
            written =
                inserts.length > 0 || hasDefault
                    ? writeSlot(content, position, holds, this.tally.secretForms)
                    : source.slice(0, quotes) + content.render() + source.slice(source.length - quotes);
        }
        catch (error) {
            this.#fail(template, first, (0,engine_error/* expected */.p6)(error), filled);
            return undefined;
        }
        this.tally.replaced += replaced;
        if (content.warning !== undefined) {
            this.tally.note(offset + first.start, { kind: 'warning', name: namesOf(filled), message: content.warning });
        }
        else if (alone?.findings.length === 0 && !content.ascii && written !== source && /^[\0-\x7F]*$/.test(written)) {
            alone.alone = written;
        }
        return written === source ? undefined : narrow(text, span, first.start, filled.at(-1)?.end ?? span.end, written);
    }
    #fail(template, at, error, culprits = [at]) {
        this.tally.note(template.offset + at.start, { kind: 'error', name: namesOf(culprits), message: error.message });
    }
    #decide(tag, position) {
        let byPosition = this.#decisions.get(tag);
        if (byPosition === undefined)
            this.#decisions.set(tag, (byPosition = new Map()));
        let decision = byPosition.get(position);
        if (decision === undefined) {
            decision = this.#decideAnew(tag, position);
            if (byPosition.size < MAX_POSITIONS)
                byPosition.set(position, decision);
        }
        return decision;
    }
    #decideAnew(tag, { role, unescape }) {
        const { name, separator } = tag;
        const { replaceKeys, emptyUnresolved } = this.resolver.rules;
        const isRaw = tag.filters.includes('raw');
        if (tag.ignored)
            return STAYS;
        if (!replaceKeys && (role === 'key' || (role === 'markup' && !isRaw))) {
            return { replaced: false, findings: [{ kind: 'unresolved', name, miss: { name, separator, cause: 'key' } }] };
        }
        let resolved;
        try {
            resolved = this.resolver.resolve(role === 'comment' ? { ...tag, fallback: undefined } : tag, unescape);
        }
        catch (error) {
            const { message } = (0,engine_error/* expected */.p6)(error);
            return role === 'comment' ? STAYS : { replaced: false, findings: [{ kind: 'error', name, message }] };
        }
        if (role === 'comment' && ((0,lookup/* isMiss */.J)(resolved) || resolved.secrets.length > 0))
            return STAYS;
        if ((0,lookup/* isMiss */.J)(resolved)) {
            return {
                fill: emptyUnresolved ? EMPTY : undefined,
                replaced: false,
                findings: [{ kind: 'unresolved', name, miss: resolved }],
            };
        }
        const { value, secrets, origins, misses } = resolved;
        this.tally.supplied(name, origins);
        if (secrets.length > 0)
            for (const form of [...secrets, (0,serialize/* textOf */.b)(value)])
                this.tally.secretForms.add(form);
        return {
            fill: isRaw ? { raw: (0,serialize/* textOf */.b)(value) } : resolved.asTyped ? { source: (0,serialize/* textOf */.b)(value) } : { insert: resolved },
            replaced: true,
            findings: role === 'comment' ? [] : misses.map((miss) => ({ kind: 'unresolved', name: miss.name, miss })),
        };
    }
}
const UNPLACED = new engine_error/* InfillError */.F7('No value can stand at this place in the file. Move the placeholder, or set format to text.');
const NONCHARACTER = new engine_error/* InfillError */.F7('The text around it holds U+FDD0 or U+FDD1, which are not characters. Remove them.');
/** Follows a format's last slot. */
const NO_SLOT = {
    start: Infinity,
    end: Infinity,
    position: { role: 'value', write: (content) => content.render() },
};
function nextSlot(slots) {
    const next = slots.next();
    return next.done ? NO_SLOT : next.value;
}
function namesOf(placeholders) {
    return [...new Set(placeholders.slice(0, 5).map(({ tag }) => tag.name))].join(', ');
}
/** Leaves out of an edit the text before and after the placeholders, if the quoting kept it. */
function narrow(text, span, start, end, written) {
    const lead = start - span.start;
    const trail = span.end - end;
    const keeps = lead + trail <= written.length &&
        written.startsWith(text.slice(span.start, start)) &&
        written.endsWith(text.slice(end, span.end));
    return keeps
        ? { start, end, content: written.slice(lead, written.length - trail) }
        : { start: span.start, end: span.end, content: written };
}
function applyEdits(text, edits) {
    let result = '';
    let copied = 0;
    for (const { start, end, content } of edits) {
        result += text.slice(copied, start) + content;
        copied = end;
    }
    return result + text.slice(copied);
}


/***/ }),

/***/ 7100:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   M1: () => (/* binding */ MAX_NESTING),
/* harmony export */   Pf: () => (/* binding */ MAX_STRUCTURED_BYTES),
/* harmony export */   UL: () => (/* binding */ MAX_PLACEHOLDER_LENGTH),
/* harmony export */   bf: () => (/* binding */ MAX_VALUE_SIZE),
/* harmony export */   f3: () => (/* binding */ checkValueSize),
/* harmony export */   fQ: () => (/* binding */ MAX_EXPANSION),
/* harmony export */   n6: () => (/* binding */ checkNesting)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2792);

const MIB = 1024 * 1024;
const MAX_STRUCTURED_BYTES = 256 * MIB;
const MAX_VALUE_SIZE = 64 * MIB;
const MAX_NESTING = 256;
const MAX_EXPANSION = 32;
const MAX_PLACEHOLDER_LENGTH = 1024;
function checkNesting(depth) {
    if (depth <= MAX_NESTING)
        return;
    throw new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .InfillError */ .F7(`The data exceeds the limit of ${MAX_NESTING} levels of nesting. Flatten it.`);
}
function checkValueSize(size) {
    if (size <= MAX_VALUE_SIZE)
        return;
    throw new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .InfillError */ .F7(`A value exceeds the limit of ${MAX_VALUE_SIZE / MIB} MiB when expanded. ` +
        'Look for aliases or placeholders that repeat one another.');
}


/***/ }),

/***/ 3810:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ isMiss)
/* harmony export */ });
function isMiss(answer) {
    return 'cause' in answer;
}


/***/ }),

/***/ 8025:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  q: () => (/* binding */ parseJson),
  M: () => (/* binding */ tryJson)
});

;// CONCATENATED MODULE: ./node_modules/jsonc-parser/lib/esm/impl/scanner.js
/*---------------------------------------------------------------------------------------------
 *  Copyright (c) Microsoft Corporation. All rights reserved.
 *  Licensed under the MIT License. See License.txt in the project root for license information.
 *--------------------------------------------------------------------------------------------*/

/**
 * Creates a JSON scanner on the given text.
 * If ignoreTrivia is set, whitespaces or comments are ignored.
 */
function scanner_createScanner(text, ignoreTrivia = false) {
    const len = text.length;
    let pos = 0, value = '', tokenOffset = 0, token = 16 /* SyntaxKind.Unknown */, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0 /* ScanError.None */;
    function scanHexDigits(count, exact) {
        let digits = 0;
        let value = 0;
        while (digits < count || !exact) {
            let ch = text.charCodeAt(pos);
            if (ch >= 48 /* CharacterCodes._0 */ && ch <= 57 /* CharacterCodes._9 */) {
                value = value * 16 + ch - 48 /* CharacterCodes._0 */;
            }
            else if (ch >= 65 /* CharacterCodes.A */ && ch <= 70 /* CharacterCodes.F */) {
                value = value * 16 + ch - 65 /* CharacterCodes.A */ + 10;
            }
            else if (ch >= 97 /* CharacterCodes.a */ && ch <= 102 /* CharacterCodes.f */) {
                value = value * 16 + ch - 97 /* CharacterCodes.a */ + 10;
            }
            else {
                break;
            }
            pos++;
            digits++;
        }
        if (digits < count) {
            value = -1;
        }
        return value;
    }
    function setPosition(newPosition) {
        pos = newPosition;
        value = '';
        tokenOffset = 0;
        token = 16 /* SyntaxKind.Unknown */;
        scanError = 0 /* ScanError.None */;
    }
    function scanNumber() {
        let start = pos;
        if (text.charCodeAt(pos) === 48 /* CharacterCodes._0 */) {
            pos++;
        }
        else {
            pos++;
            while (pos < text.length && isDigit(text.charCodeAt(pos))) {
                pos++;
            }
        }
        if (pos < text.length && text.charCodeAt(pos) === 46 /* CharacterCodes.dot */) {
            pos++;
            if (pos < text.length && isDigit(text.charCodeAt(pos))) {
                pos++;
                while (pos < text.length && isDigit(text.charCodeAt(pos))) {
                    pos++;
                }
            }
            else {
                scanError = 3 /* ScanError.UnexpectedEndOfNumber */;
                return text.substring(start, pos);
            }
        }
        let end = pos;
        if (pos < text.length && (text.charCodeAt(pos) === 69 /* CharacterCodes.E */ || text.charCodeAt(pos) === 101 /* CharacterCodes.e */)) {
            pos++;
            if (pos < text.length && text.charCodeAt(pos) === 43 /* CharacterCodes.plus */ || text.charCodeAt(pos) === 45 /* CharacterCodes.minus */) {
                pos++;
            }
            if (pos < text.length && isDigit(text.charCodeAt(pos))) {
                pos++;
                while (pos < text.length && isDigit(text.charCodeAt(pos))) {
                    pos++;
                }
                end = pos;
            }
            else {
                scanError = 3 /* ScanError.UnexpectedEndOfNumber */;
            }
        }
        return text.substring(start, end);
    }
    function scanString() {
        let result = '', start = pos;
        while (true) {
            if (pos >= len) {
                result += text.substring(start, pos);
                scanError = 2 /* ScanError.UnexpectedEndOfString */;
                break;
            }
            const ch = text.charCodeAt(pos);
            if (ch === 34 /* CharacterCodes.doubleQuote */) {
                result += text.substring(start, pos);
                pos++;
                break;
            }
            if (ch === 92 /* CharacterCodes.backslash */) {
                result += text.substring(start, pos);
                pos++;
                if (pos >= len) {
                    scanError = 2 /* ScanError.UnexpectedEndOfString */;
                    break;
                }
                const ch2 = text.charCodeAt(pos++);
                switch (ch2) {
                    case 34 /* CharacterCodes.doubleQuote */:
                        result += '\"';
                        break;
                    case 92 /* CharacterCodes.backslash */:
                        result += '\\';
                        break;
                    case 47 /* CharacterCodes.slash */:
                        result += '/';
                        break;
                    case 98 /* CharacterCodes.b */:
                        result += '\b';
                        break;
                    case 102 /* CharacterCodes.f */:
                        result += '\f';
                        break;
                    case 110 /* CharacterCodes.n */:
                        result += '\n';
                        break;
                    case 114 /* CharacterCodes.r */:
                        result += '\r';
                        break;
                    case 116 /* CharacterCodes.t */:
                        result += '\t';
                        break;
                    case 117 /* CharacterCodes.u */:
                        const ch3 = scanHexDigits(4, true);
                        if (ch3 >= 0) {
                            result += String.fromCharCode(ch3);
                        }
                        else {
                            scanError = 4 /* ScanError.InvalidUnicode */;
                        }
                        break;
                    default:
                        scanError = 5 /* ScanError.InvalidEscapeCharacter */;
                }
                start = pos;
                continue;
            }
            if (ch >= 0 && ch <= 0x1f) {
                if (isLineBreak(ch)) {
                    result += text.substring(start, pos);
                    scanError = 2 /* ScanError.UnexpectedEndOfString */;
                    break;
                }
                else {
                    scanError = 6 /* ScanError.InvalidCharacter */;
                    // mark as error but continue with string
                }
            }
            pos++;
        }
        return result;
    }
    function scanNext() {
        value = '';
        scanError = 0 /* ScanError.None */;
        tokenOffset = pos;
        lineStartOffset = lineNumber;
        prevTokenLineStartOffset = tokenLineStartOffset;
        if (pos >= len) {
            // at the end
            tokenOffset = len;
            return token = 17 /* SyntaxKind.EOF */;
        }
        let code = text.charCodeAt(pos);
        // trivia: whitespace
        if (isWhiteSpace(code)) {
            do {
                pos++;
                value += String.fromCharCode(code);
                code = text.charCodeAt(pos);
            } while (isWhiteSpace(code));
            return token = 15 /* SyntaxKind.Trivia */;
        }
        // trivia: newlines
        if (isLineBreak(code)) {
            pos++;
            value += String.fromCharCode(code);
            if (code === 13 /* CharacterCodes.carriageReturn */ && text.charCodeAt(pos) === 10 /* CharacterCodes.lineFeed */) {
                pos++;
                value += '\n';
            }
            lineNumber++;
            tokenLineStartOffset = pos;
            return token = 14 /* SyntaxKind.LineBreakTrivia */;
        }
        switch (code) {
            // tokens: []{}:,
            case 123 /* CharacterCodes.openBrace */:
                pos++;
                return token = 1 /* SyntaxKind.OpenBraceToken */;
            case 125 /* CharacterCodes.closeBrace */:
                pos++;
                return token = 2 /* SyntaxKind.CloseBraceToken */;
            case 91 /* CharacterCodes.openBracket */:
                pos++;
                return token = 3 /* SyntaxKind.OpenBracketToken */;
            case 93 /* CharacterCodes.closeBracket */:
                pos++;
                return token = 4 /* SyntaxKind.CloseBracketToken */;
            case 58 /* CharacterCodes.colon */:
                pos++;
                return token = 6 /* SyntaxKind.ColonToken */;
            case 44 /* CharacterCodes.comma */:
                pos++;
                return token = 5 /* SyntaxKind.CommaToken */;
            // strings
            case 34 /* CharacterCodes.doubleQuote */:
                pos++;
                value = scanString();
                return token = 10 /* SyntaxKind.StringLiteral */;
            // comments
            case 47 /* CharacterCodes.slash */:
                const start = pos - 1;
                // Single-line comment
                if (text.charCodeAt(pos + 1) === 47 /* CharacterCodes.slash */) {
                    pos += 2;
                    while (pos < len) {
                        if (isLineBreak(text.charCodeAt(pos))) {
                            break;
                        }
                        pos++;
                    }
                    value = text.substring(start, pos);
                    return token = 12 /* SyntaxKind.LineCommentTrivia */;
                }
                // Multi-line comment
                if (text.charCodeAt(pos + 1) === 42 /* CharacterCodes.asterisk */) {
                    pos += 2;
                    const safeLength = len - 1; // For lookahead.
                    let commentClosed = false;
                    while (pos < safeLength) {
                        const ch = text.charCodeAt(pos);
                        if (ch === 42 /* CharacterCodes.asterisk */ && text.charCodeAt(pos + 1) === 47 /* CharacterCodes.slash */) {
                            pos += 2;
                            commentClosed = true;
                            break;
                        }
                        pos++;
                        if (isLineBreak(ch)) {
                            if (ch === 13 /* CharacterCodes.carriageReturn */ && text.charCodeAt(pos) === 10 /* CharacterCodes.lineFeed */) {
                                pos++;
                            }
                            lineNumber++;
                            tokenLineStartOffset = pos;
                        }
                    }
                    if (!commentClosed) {
                        pos++;
                        scanError = 1 /* ScanError.UnexpectedEndOfComment */;
                    }
                    value = text.substring(start, pos);
                    return token = 13 /* SyntaxKind.BlockCommentTrivia */;
                }
                // just a single slash
                value += String.fromCharCode(code);
                pos++;
                return token = 16 /* SyntaxKind.Unknown */;
            // numbers
            case 45 /* CharacterCodes.minus */:
                value += String.fromCharCode(code);
                pos++;
                if (pos === len || !isDigit(text.charCodeAt(pos))) {
                    return token = 16 /* SyntaxKind.Unknown */;
                }
            // found a minus, followed by a number so
            // we fall through to proceed with scanning
            // numbers
            case 48 /* CharacterCodes._0 */:
            case 49 /* CharacterCodes._1 */:
            case 50 /* CharacterCodes._2 */:
            case 51 /* CharacterCodes._3 */:
            case 52 /* CharacterCodes._4 */:
            case 53 /* CharacterCodes._5 */:
            case 54 /* CharacterCodes._6 */:
            case 55 /* CharacterCodes._7 */:
            case 56 /* CharacterCodes._8 */:
            case 57 /* CharacterCodes._9 */:
                value += scanNumber();
                return token = 11 /* SyntaxKind.NumericLiteral */;
            // literals and unknown symbols
            default:
                // is a literal? Read the full word.
                while (pos < len && isUnknownContentCharacter(code)) {
                    pos++;
                    code = text.charCodeAt(pos);
                }
                if (tokenOffset !== pos) {
                    value = text.substring(tokenOffset, pos);
                    // keywords: true, false, null
                    switch (value) {
                        case 'true': return token = 8 /* SyntaxKind.TrueKeyword */;
                        case 'false': return token = 9 /* SyntaxKind.FalseKeyword */;
                        case 'null': return token = 7 /* SyntaxKind.NullKeyword */;
                    }
                    return token = 16 /* SyntaxKind.Unknown */;
                }
                // some
                value += String.fromCharCode(code);
                pos++;
                return token = 16 /* SyntaxKind.Unknown */;
        }
    }
    function isUnknownContentCharacter(code) {
        if (isWhiteSpace(code) || isLineBreak(code)) {
            return false;
        }
        switch (code) {
            case 125 /* CharacterCodes.closeBrace */:
            case 93 /* CharacterCodes.closeBracket */:
            case 123 /* CharacterCodes.openBrace */:
            case 91 /* CharacterCodes.openBracket */:
            case 34 /* CharacterCodes.doubleQuote */:
            case 58 /* CharacterCodes.colon */:
            case 44 /* CharacterCodes.comma */:
            case 47 /* CharacterCodes.slash */:
                return false;
        }
        return true;
    }
    function scanNextNonTrivia() {
        let result;
        do {
            result = scanNext();
        } while (result >= 12 /* SyntaxKind.LineCommentTrivia */ && result <= 15 /* SyntaxKind.Trivia */);
        return result;
    }
    return {
        setPosition: setPosition,
        getPosition: () => pos,
        scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
        getToken: () => token,
        getTokenValue: () => value,
        getTokenOffset: () => tokenOffset,
        getTokenLength: () => pos - tokenOffset,
        getTokenStartLine: () => lineStartOffset,
        getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
        getTokenError: () => scanError,
    };
}
function isWhiteSpace(ch) {
    return ch === 32 /* CharacterCodes.space */ || ch === 9 /* CharacterCodes.tab */;
}
function isLineBreak(ch) {
    return ch === 10 /* CharacterCodes.lineFeed */ || ch === 13 /* CharacterCodes.carriageReturn */;
}
function isDigit(ch) {
    return ch >= 48 /* CharacterCodes._0 */ && ch <= 57 /* CharacterCodes._9 */;
}
var CharacterCodes;
(function (CharacterCodes) {
    CharacterCodes[CharacterCodes["lineFeed"] = 10] = "lineFeed";
    CharacterCodes[CharacterCodes["carriageReturn"] = 13] = "carriageReturn";
    CharacterCodes[CharacterCodes["space"] = 32] = "space";
    CharacterCodes[CharacterCodes["_0"] = 48] = "_0";
    CharacterCodes[CharacterCodes["_1"] = 49] = "_1";
    CharacterCodes[CharacterCodes["_2"] = 50] = "_2";
    CharacterCodes[CharacterCodes["_3"] = 51] = "_3";
    CharacterCodes[CharacterCodes["_4"] = 52] = "_4";
    CharacterCodes[CharacterCodes["_5"] = 53] = "_5";
    CharacterCodes[CharacterCodes["_6"] = 54] = "_6";
    CharacterCodes[CharacterCodes["_7"] = 55] = "_7";
    CharacterCodes[CharacterCodes["_8"] = 56] = "_8";
    CharacterCodes[CharacterCodes["_9"] = 57] = "_9";
    CharacterCodes[CharacterCodes["a"] = 97] = "a";
    CharacterCodes[CharacterCodes["b"] = 98] = "b";
    CharacterCodes[CharacterCodes["c"] = 99] = "c";
    CharacterCodes[CharacterCodes["d"] = 100] = "d";
    CharacterCodes[CharacterCodes["e"] = 101] = "e";
    CharacterCodes[CharacterCodes["f"] = 102] = "f";
    CharacterCodes[CharacterCodes["g"] = 103] = "g";
    CharacterCodes[CharacterCodes["h"] = 104] = "h";
    CharacterCodes[CharacterCodes["i"] = 105] = "i";
    CharacterCodes[CharacterCodes["j"] = 106] = "j";
    CharacterCodes[CharacterCodes["k"] = 107] = "k";
    CharacterCodes[CharacterCodes["l"] = 108] = "l";
    CharacterCodes[CharacterCodes["m"] = 109] = "m";
    CharacterCodes[CharacterCodes["n"] = 110] = "n";
    CharacterCodes[CharacterCodes["o"] = 111] = "o";
    CharacterCodes[CharacterCodes["p"] = 112] = "p";
    CharacterCodes[CharacterCodes["q"] = 113] = "q";
    CharacterCodes[CharacterCodes["r"] = 114] = "r";
    CharacterCodes[CharacterCodes["s"] = 115] = "s";
    CharacterCodes[CharacterCodes["t"] = 116] = "t";
    CharacterCodes[CharacterCodes["u"] = 117] = "u";
    CharacterCodes[CharacterCodes["v"] = 118] = "v";
    CharacterCodes[CharacterCodes["w"] = 119] = "w";
    CharacterCodes[CharacterCodes["x"] = 120] = "x";
    CharacterCodes[CharacterCodes["y"] = 121] = "y";
    CharacterCodes[CharacterCodes["z"] = 122] = "z";
    CharacterCodes[CharacterCodes["A"] = 65] = "A";
    CharacterCodes[CharacterCodes["B"] = 66] = "B";
    CharacterCodes[CharacterCodes["C"] = 67] = "C";
    CharacterCodes[CharacterCodes["D"] = 68] = "D";
    CharacterCodes[CharacterCodes["E"] = 69] = "E";
    CharacterCodes[CharacterCodes["F"] = 70] = "F";
    CharacterCodes[CharacterCodes["G"] = 71] = "G";
    CharacterCodes[CharacterCodes["H"] = 72] = "H";
    CharacterCodes[CharacterCodes["I"] = 73] = "I";
    CharacterCodes[CharacterCodes["J"] = 74] = "J";
    CharacterCodes[CharacterCodes["K"] = 75] = "K";
    CharacterCodes[CharacterCodes["L"] = 76] = "L";
    CharacterCodes[CharacterCodes["M"] = 77] = "M";
    CharacterCodes[CharacterCodes["N"] = 78] = "N";
    CharacterCodes[CharacterCodes["O"] = 79] = "O";
    CharacterCodes[CharacterCodes["P"] = 80] = "P";
    CharacterCodes[CharacterCodes["Q"] = 81] = "Q";
    CharacterCodes[CharacterCodes["R"] = 82] = "R";
    CharacterCodes[CharacterCodes["S"] = 83] = "S";
    CharacterCodes[CharacterCodes["T"] = 84] = "T";
    CharacterCodes[CharacterCodes["U"] = 85] = "U";
    CharacterCodes[CharacterCodes["V"] = 86] = "V";
    CharacterCodes[CharacterCodes["W"] = 87] = "W";
    CharacterCodes[CharacterCodes["X"] = 88] = "X";
    CharacterCodes[CharacterCodes["Y"] = 89] = "Y";
    CharacterCodes[CharacterCodes["Z"] = 90] = "Z";
    CharacterCodes[CharacterCodes["asterisk"] = 42] = "asterisk";
    CharacterCodes[CharacterCodes["backslash"] = 92] = "backslash";
    CharacterCodes[CharacterCodes["closeBrace"] = 125] = "closeBrace";
    CharacterCodes[CharacterCodes["closeBracket"] = 93] = "closeBracket";
    CharacterCodes[CharacterCodes["colon"] = 58] = "colon";
    CharacterCodes[CharacterCodes["comma"] = 44] = "comma";
    CharacterCodes[CharacterCodes["dot"] = 46] = "dot";
    CharacterCodes[CharacterCodes["doubleQuote"] = 34] = "doubleQuote";
    CharacterCodes[CharacterCodes["minus"] = 45] = "minus";
    CharacterCodes[CharacterCodes["openBrace"] = 123] = "openBrace";
    CharacterCodes[CharacterCodes["openBracket"] = 91] = "openBracket";
    CharacterCodes[CharacterCodes["plus"] = 43] = "plus";
    CharacterCodes[CharacterCodes["slash"] = 47] = "slash";
    CharacterCodes[CharacterCodes["formFeed"] = 12] = "formFeed";
    CharacterCodes[CharacterCodes["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));

;// CONCATENATED MODULE: ./node_modules/jsonc-parser/lib/esm/impl/string-intern.js
const string_intern_cachedSpaces = new Array(20).fill(0).map((_, index) => {
    return ' '.repeat(index);
});
const maxCachedValues = 200;
const string_intern_cachedBreakLinesWithSpaces = {
    ' ': {
        '\n': new Array(maxCachedValues).fill(0).map((_, index) => {
            return '\n' + ' '.repeat(index);
        }),
        '\r': new Array(maxCachedValues).fill(0).map((_, index) => {
            return '\r' + ' '.repeat(index);
        }),
        '\r\n': new Array(maxCachedValues).fill(0).map((_, index) => {
            return '\r\n' + ' '.repeat(index);
        }),
    },
    '\t': {
        '\n': new Array(maxCachedValues).fill(0).map((_, index) => {
            return '\n' + '\t'.repeat(index);
        }),
        '\r': new Array(maxCachedValues).fill(0).map((_, index) => {
            return '\r' + '\t'.repeat(index);
        }),
        '\r\n': new Array(maxCachedValues).fill(0).map((_, index) => {
            return '\r\n' + '\t'.repeat(index);
        }),
    }
};
const string_intern_supportedEols = (/* unused pure expression or super */ null && (['\n', '\r', '\r\n']));

;// CONCATENATED MODULE: ./node_modules/jsonc-parser/lib/esm/impl/format.js
/*---------------------------------------------------------------------------------------------
 *  Copyright (c) Microsoft Corporation. All rights reserved.
 *  Licensed under the MIT License. See License.txt in the project root for license information.
 *--------------------------------------------------------------------------------------------*/



function format_format(documentText, range, options) {
    let initialIndentLevel;
    let formatText;
    let formatTextStart;
    let rangeStart;
    let rangeEnd;
    if (range) {
        rangeStart = range.offset;
        rangeEnd = rangeStart + range.length;
        formatTextStart = rangeStart;
        while (formatTextStart > 0 && !format_isEOL(documentText, formatTextStart - 1)) {
            formatTextStart--;
        }
        let endOffset = rangeEnd;
        while (endOffset < documentText.length && !format_isEOL(documentText, endOffset)) {
            endOffset++;
        }
        formatText = documentText.substring(formatTextStart, endOffset);
        initialIndentLevel = computeIndentLevel(formatText, options);
    }
    else {
        formatText = documentText;
        initialIndentLevel = 0;
        formatTextStart = 0;
        rangeStart = 0;
        rangeEnd = documentText.length;
    }
    const eol = getEOL(options, documentText);
    const eolFastPathSupported = supportedEols.includes(eol);
    let numberLineBreaks = 0;
    let indentLevel = 0;
    let indentValue;
    if (options.insertSpaces) {
        indentValue = cachedSpaces[options.tabSize || 4] ?? repeat(cachedSpaces[1], options.tabSize || 4);
    }
    else {
        indentValue = '\t';
    }
    const indentType = indentValue === '\t' ? '\t' : ' ';
    let scanner = createScanner(formatText, false);
    let hasError = false;
    function newLinesAndIndent() {
        if (numberLineBreaks > 1) {
            return repeat(eol, numberLineBreaks) + repeat(indentValue, initialIndentLevel + indentLevel);
        }
        const amountOfSpaces = indentValue.length * (initialIndentLevel + indentLevel);
        if (!eolFastPathSupported || amountOfSpaces > cachedBreakLinesWithSpaces[indentType][eol].length) {
            return eol + repeat(indentValue, initialIndentLevel + indentLevel);
        }
        if (amountOfSpaces <= 0) {
            return eol;
        }
        return cachedBreakLinesWithSpaces[indentType][eol][amountOfSpaces];
    }
    function scanNext() {
        let token = scanner.scan();
        numberLineBreaks = 0;
        while (token === 15 /* SyntaxKind.Trivia */ || token === 14 /* SyntaxKind.LineBreakTrivia */) {
            if (token === 14 /* SyntaxKind.LineBreakTrivia */ && options.keepLines) {
                numberLineBreaks += 1;
            }
            else if (token === 14 /* SyntaxKind.LineBreakTrivia */) {
                numberLineBreaks = 1;
            }
            token = scanner.scan();
        }
        hasError = token === 16 /* SyntaxKind.Unknown */ || scanner.getTokenError() !== 0 /* ScanError.None */;
        return token;
    }
    const editOperations = [];
    function addEdit(text, startOffset, endOffset) {
        if (!hasError && (!range || (startOffset < rangeEnd && endOffset > rangeStart)) && documentText.substring(startOffset, endOffset) !== text) {
            editOperations.push({ offset: startOffset, length: endOffset - startOffset, content: text });
        }
    }
    let firstToken = scanNext();
    if (options.keepLines && numberLineBreaks > 0) {
        addEdit(repeat(eol, numberLineBreaks), 0, 0);
    }
    if (firstToken !== 17 /* SyntaxKind.EOF */) {
        let firstTokenStart = scanner.getTokenOffset() + formatTextStart;
        let initialIndent = (indentValue.length * initialIndentLevel < 20) && options.insertSpaces
            ? cachedSpaces[indentValue.length * initialIndentLevel]
            : repeat(indentValue, initialIndentLevel);
        addEdit(initialIndent, formatTextStart, firstTokenStart);
    }
    while (firstToken !== 17 /* SyntaxKind.EOF */) {
        let firstTokenEnd = scanner.getTokenOffset() + scanner.getTokenLength() + formatTextStart;
        let secondToken = scanNext();
        let replaceContent = '';
        let needsLineBreak = false;
        while (numberLineBreaks === 0 && (secondToken === 12 /* SyntaxKind.LineCommentTrivia */ || secondToken === 13 /* SyntaxKind.BlockCommentTrivia */)) {
            let commentTokenStart = scanner.getTokenOffset() + formatTextStart;
            addEdit(cachedSpaces[1], firstTokenEnd, commentTokenStart);
            firstTokenEnd = scanner.getTokenOffset() + scanner.getTokenLength() + formatTextStart;
            needsLineBreak = secondToken === 12 /* SyntaxKind.LineCommentTrivia */;
            replaceContent = needsLineBreak ? newLinesAndIndent() : '';
            secondToken = scanNext();
        }
        if (secondToken === 2 /* SyntaxKind.CloseBraceToken */) {
            if (firstToken !== 1 /* SyntaxKind.OpenBraceToken */) {
                indentLevel--;
            }
            ;
            if (options.keepLines && numberLineBreaks > 0 || !options.keepLines && firstToken !== 1 /* SyntaxKind.OpenBraceToken */) {
                replaceContent = newLinesAndIndent();
            }
            else if (options.keepLines) {
                replaceContent = cachedSpaces[1];
            }
        }
        else if (secondToken === 4 /* SyntaxKind.CloseBracketToken */) {
            if (firstToken !== 3 /* SyntaxKind.OpenBracketToken */) {
                indentLevel--;
            }
            ;
            if (options.keepLines && numberLineBreaks > 0 || !options.keepLines && firstToken !== 3 /* SyntaxKind.OpenBracketToken */) {
                replaceContent = newLinesAndIndent();
            }
            else if (options.keepLines) {
                replaceContent = cachedSpaces[1];
            }
        }
        else {
            switch (firstToken) {
                case 3 /* SyntaxKind.OpenBracketToken */:
                case 1 /* SyntaxKind.OpenBraceToken */:
                    indentLevel++;
                    if (options.keepLines && numberLineBreaks > 0 || !options.keepLines) {
                        replaceContent = newLinesAndIndent();
                    }
                    else {
                        replaceContent = cachedSpaces[1];
                    }
                    break;
                case 5 /* SyntaxKind.CommaToken */:
                    if (options.keepLines && numberLineBreaks > 0 || !options.keepLines) {
                        replaceContent = newLinesAndIndent();
                    }
                    else {
                        replaceContent = cachedSpaces[1];
                    }
                    break;
                case 12 /* SyntaxKind.LineCommentTrivia */:
                    replaceContent = newLinesAndIndent();
                    break;
                case 13 /* SyntaxKind.BlockCommentTrivia */:
                    if (numberLineBreaks > 0) {
                        replaceContent = newLinesAndIndent();
                    }
                    else if (!needsLineBreak) {
                        replaceContent = cachedSpaces[1];
                    }
                    break;
                case 6 /* SyntaxKind.ColonToken */:
                    if (options.keepLines && numberLineBreaks > 0) {
                        replaceContent = newLinesAndIndent();
                    }
                    else if (!needsLineBreak) {
                        replaceContent = cachedSpaces[1];
                    }
                    break;
                case 10 /* SyntaxKind.StringLiteral */:
                    if (options.keepLines && numberLineBreaks > 0) {
                        replaceContent = newLinesAndIndent();
                    }
                    else if (secondToken === 6 /* SyntaxKind.ColonToken */ && !needsLineBreak) {
                        replaceContent = '';
                    }
                    break;
                case 7 /* SyntaxKind.NullKeyword */:
                case 8 /* SyntaxKind.TrueKeyword */:
                case 9 /* SyntaxKind.FalseKeyword */:
                case 11 /* SyntaxKind.NumericLiteral */:
                case 2 /* SyntaxKind.CloseBraceToken */:
                case 4 /* SyntaxKind.CloseBracketToken */:
                    if (options.keepLines && numberLineBreaks > 0) {
                        replaceContent = newLinesAndIndent();
                    }
                    else {
                        if ((secondToken === 12 /* SyntaxKind.LineCommentTrivia */ || secondToken === 13 /* SyntaxKind.BlockCommentTrivia */) && !needsLineBreak) {
                            replaceContent = cachedSpaces[1];
                        }
                        else if (secondToken !== 5 /* SyntaxKind.CommaToken */ && secondToken !== 17 /* SyntaxKind.EOF */) {
                            hasError = true;
                        }
                    }
                    break;
                case 16 /* SyntaxKind.Unknown */:
                    hasError = true;
                    break;
            }
            if (numberLineBreaks > 0 && (secondToken === 12 /* SyntaxKind.LineCommentTrivia */ || secondToken === 13 /* SyntaxKind.BlockCommentTrivia */)) {
                replaceContent = newLinesAndIndent();
            }
        }
        if (secondToken === 17 /* SyntaxKind.EOF */) {
            if (options.keepLines && numberLineBreaks > 0) {
                replaceContent = newLinesAndIndent();
            }
            else {
                replaceContent = options.insertFinalNewline ? eol : '';
            }
        }
        const secondTokenStart = scanner.getTokenOffset() + formatTextStart;
        addEdit(replaceContent, firstTokenEnd, secondTokenStart);
        firstToken = secondToken;
    }
    return editOperations;
}
function repeat(s, count) {
    let result = '';
    for (let i = 0; i < count; i++) {
        result += s;
    }
    return result;
}
function computeIndentLevel(content, options) {
    let i = 0;
    let nChars = 0;
    const tabSize = options.tabSize || 4;
    while (i < content.length) {
        let ch = content.charAt(i);
        if (ch === cachedSpaces[1]) {
            nChars++;
        }
        else if (ch === '\t') {
            nChars += tabSize;
        }
        else {
            break;
        }
        i++;
    }
    return Math.floor(nChars / tabSize);
}
function getEOL(options, text) {
    for (let i = 0; i < text.length; i++) {
        const ch = text.charAt(i);
        if (ch === '\r') {
            if (i + 1 < text.length && text.charAt(i + 1) === '\n') {
                return '\r\n';
            }
            return '\r';
        }
        else if (ch === '\n') {
            return '\n';
        }
    }
    return (options && options.eol) || '\n';
}
function format_isEOL(text, offset) {
    return '\r\n'.indexOf(text.charAt(offset)) !== -1;
}

;// CONCATENATED MODULE: ./node_modules/jsonc-parser/lib/esm/impl/parser.js
/*---------------------------------------------------------------------------------------------
 *  Copyright (c) Microsoft Corporation. All rights reserved.
 *  Licensed under the MIT License. See License.txt in the project root for license information.
 *--------------------------------------------------------------------------------------------*/


var ParseOptions;
(function (ParseOptions) {
    ParseOptions.DEFAULT = {
        allowTrailingComma: false
    };
})(ParseOptions || (ParseOptions = {}));
/**
 * For a given offset, evaluate the location in the JSON document. Each segment in the location path is either a property name or an array index.
 */
function getLocation(text, position) {
    const segments = []; // strings or numbers
    const earlyReturnException = new Object();
    let previousNode = undefined;
    const previousNodeInst = {
        value: {},
        offset: 0,
        length: 0,
        type: 'object',
        parent: undefined
    };
    let isAtPropertyKey = false;
    function setPreviousNode(value, offset, length, type) {
        previousNodeInst.value = value;
        previousNodeInst.offset = offset;
        previousNodeInst.length = length;
        previousNodeInst.type = type;
        previousNodeInst.colonOffset = undefined;
        previousNode = previousNodeInst;
    }
    try {
        visit(text, {
            onObjectBegin: (offset, length) => {
                if (position <= offset) {
                    throw earlyReturnException;
                }
                previousNode = undefined;
                isAtPropertyKey = position > offset;
                segments.push(''); // push a placeholder (will be replaced)
            },
            onObjectProperty: (name, offset, length) => {
                if (position < offset) {
                    throw earlyReturnException;
                }
                setPreviousNode(name, offset, length, 'property');
                segments[segments.length - 1] = name;
                if (position <= offset + length) {
                    throw earlyReturnException;
                }
            },
            onObjectEnd: (offset, length) => {
                if (position <= offset) {
                    throw earlyReturnException;
                }
                previousNode = undefined;
                segments.pop();
            },
            onArrayBegin: (offset, length) => {
                if (position <= offset) {
                    throw earlyReturnException;
                }
                previousNode = undefined;
                segments.push(0);
            },
            onArrayEnd: (offset, length) => {
                if (position <= offset) {
                    throw earlyReturnException;
                }
                previousNode = undefined;
                segments.pop();
            },
            onLiteralValue: (value, offset, length) => {
                if (position < offset) {
                    throw earlyReturnException;
                }
                setPreviousNode(value, offset, length, getNodeType(value));
                if (position <= offset + length) {
                    throw earlyReturnException;
                }
            },
            onSeparator: (sep, offset, length) => {
                if (position <= offset) {
                    throw earlyReturnException;
                }
                if (sep === ':' && previousNode && previousNode.type === 'property') {
                    previousNode.colonOffset = offset;
                    isAtPropertyKey = false;
                    previousNode = undefined;
                }
                else if (sep === ',') {
                    const last = segments[segments.length - 1];
                    if (typeof last === 'number') {
                        segments[segments.length - 1] = last + 1;
                    }
                    else {
                        isAtPropertyKey = true;
                        segments[segments.length - 1] = '';
                    }
                    previousNode = undefined;
                }
            }
        });
    }
    catch (e) {
        if (e !== earlyReturnException) {
            throw e;
        }
    }
    return {
        path: segments,
        previousNode,
        isAtPropertyKey,
        matches: (pattern) => {
            let k = 0;
            for (let i = 0; k < pattern.length && i < segments.length; i++) {
                if (pattern[k] === segments[i] || pattern[k] === '*') {
                    k++;
                }
                else if (pattern[k] !== '**') {
                    return false;
                }
            }
            return k === pattern.length;
        }
    };
}
/**
 * Parses the given text and returns the object the JSON content represents. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
 * Therefore always check the errors list to find out if the input was valid.
 */
function parse(text, errors = [], options = ParseOptions.DEFAULT) {
    let currentProperty = null;
    let currentParent = [];
    const previousParents = [];
    function onValue(value) {
        if (Array.isArray(currentParent)) {
            currentParent.push(value);
        }
        else if (currentProperty !== null) {
            currentParent[currentProperty] = value;
        }
    }
    const visitor = {
        onObjectBegin: () => {
            const object = {};
            onValue(object);
            previousParents.push(currentParent);
            currentParent = object;
            currentProperty = null;
        },
        onObjectProperty: (name) => {
            currentProperty = name;
        },
        onObjectEnd: () => {
            currentParent = previousParents.pop();
        },
        onArrayBegin: () => {
            const array = [];
            onValue(array);
            previousParents.push(currentParent);
            currentParent = array;
            currentProperty = null;
        },
        onArrayEnd: () => {
            currentParent = previousParents.pop();
        },
        onLiteralValue: onValue,
        onError: (error, offset, length) => {
            errors.push({ error, offset, length });
        }
    };
    visit(text, visitor, options);
    return currentParent[0];
}
/**
 * Parses the given text and returns a tree representation the JSON content. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
 */
function parser_parseTree(text, errors = [], options = ParseOptions.DEFAULT) {
    let currentParent = { type: 'array', offset: -1, length: -1, children: [], parent: undefined }; // artificial root
    function ensurePropertyComplete(endOffset) {
        if (currentParent.type === 'property') {
            currentParent.length = endOffset - currentParent.offset;
            currentParent = currentParent.parent;
        }
    }
    function onValue(valueNode) {
        currentParent.children.push(valueNode);
        return valueNode;
    }
    const visitor = {
        onObjectBegin: (offset) => {
            currentParent = onValue({ type: 'object', offset, length: -1, parent: currentParent, children: [] });
        },
        onObjectProperty: (name, offset, length) => {
            currentParent = onValue({ type: 'property', offset, length: -1, parent: currentParent, children: [] });
            currentParent.children.push({ type: 'string', value: name, offset, length, parent: currentParent });
        },
        onObjectEnd: (offset, length) => {
            ensurePropertyComplete(offset + length); // in case of a missing value for a property: make sure property is complete
            currentParent.length = offset + length - currentParent.offset;
            currentParent = currentParent.parent;
            ensurePropertyComplete(offset + length);
        },
        onArrayBegin: (offset, length) => {
            currentParent = onValue({ type: 'array', offset, length: -1, parent: currentParent, children: [] });
        },
        onArrayEnd: (offset, length) => {
            currentParent.length = offset + length - currentParent.offset;
            currentParent = currentParent.parent;
            ensurePropertyComplete(offset + length);
        },
        onLiteralValue: (value, offset, length) => {
            onValue({ type: getNodeType(value), offset, length, parent: currentParent, value });
            ensurePropertyComplete(offset + length);
        },
        onSeparator: (sep, offset, length) => {
            if (currentParent.type === 'property') {
                if (sep === ':') {
                    currentParent.colonOffset = offset;
                }
                else if (sep === ',') {
                    ensurePropertyComplete(offset);
                }
            }
        },
        onError: (error, offset, length) => {
            errors.push({ error, offset, length });
        }
    };
    visit(text, visitor, options);
    const result = currentParent.children[0];
    if (result) {
        delete result.parent;
    }
    return result;
}
/**
 * Finds the node at the given path in a JSON DOM.
 */
function parser_findNodeAtLocation(root, path) {
    if (!root) {
        return undefined;
    }
    let node = root;
    for (let segment of path) {
        if (typeof segment === 'string') {
            if (node.type !== 'object' || !Array.isArray(node.children)) {
                return undefined;
            }
            let found = false;
            for (const propertyNode of node.children) {
                if (Array.isArray(propertyNode.children) && propertyNode.children[0].value === segment && propertyNode.children.length === 2) {
                    node = propertyNode.children[1];
                    found = true;
                    break;
                }
            }
            if (!found) {
                return undefined;
            }
        }
        else {
            const index = segment;
            if (node.type !== 'array' || index < 0 || !Array.isArray(node.children) || index >= node.children.length) {
                return undefined;
            }
            node = node.children[index];
        }
    }
    return node;
}
/**
 * Gets the JSON path of the given JSON DOM node
 */
function getNodePath(node) {
    if (!node.parent || !node.parent.children) {
        return [];
    }
    const path = getNodePath(node.parent);
    if (node.parent.type === 'property') {
        const key = node.parent.children[0].value;
        path.push(key);
    }
    else if (node.parent.type === 'array') {
        const index = node.parent.children.indexOf(node);
        if (index !== -1) {
            path.push(index);
        }
    }
    return path;
}
/**
 * Evaluates the JavaScript object of the given JSON DOM node
 */
function getNodeValue(node) {
    switch (node.type) {
        case 'array':
            return node.children.map(getNodeValue);
        case 'object':
            const obj = Object.create(null);
            for (let prop of node.children) {
                const valueNode = prop.children[1];
                if (valueNode) {
                    obj[prop.children[0].value] = getNodeValue(valueNode);
                }
            }
            return obj;
        case 'null':
        case 'string':
        case 'number':
        case 'boolean':
            return node.value;
        default:
            return undefined;
    }
}
function contains(node, offset, includeRightBound = false) {
    return (offset >= node.offset && offset < (node.offset + node.length)) || includeRightBound && (offset === (node.offset + node.length));
}
/**
 * Finds the most inner node at the given offset. If includeRightBound is set, also finds nodes that end at the given offset.
 */
function findNodeAtOffset(node, offset, includeRightBound = false) {
    if (contains(node, offset, includeRightBound)) {
        const children = node.children;
        if (Array.isArray(children)) {
            for (let i = 0; i < children.length && children[i].offset <= offset; i++) {
                const item = findNodeAtOffset(children[i], offset, includeRightBound);
                if (item) {
                    return item;
                }
            }
        }
        return node;
    }
    return undefined;
}
/**
 * Parses the given text and invokes the visitor functions for each object, array and literal reached.
 */
function visit(text, visitor, options = ParseOptions.DEFAULT) {
    const _scanner = scanner_createScanner(text, false);
    // Important: Only pass copies of this to visitor functions to prevent accidental modification, and
    // to not affect visitor functions which stored a reference to a previous JSONPath
    const _jsonPath = [];
    // Depth of onXXXBegin() callbacks suppressed. onXXXEnd() decrements this if it isn't 0 already.
    // Callbacks are only called when this value is 0.
    let suppressedCallbacks = 0;
    function toNoArgVisit(visitFunction) {
        return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
    }
    function toOneArgVisit(visitFunction) {
        return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
    }
    function toOneArgVisitWithPath(visitFunction) {
        return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
    }
    function toBeginVisit(visitFunction) {
        return visitFunction ?
            () => {
                if (suppressedCallbacks > 0) {
                    suppressedCallbacks++;
                }
                else {
                    let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
                    if (cbReturn === false) {
                        suppressedCallbacks = 1;
                    }
                }
            }
            : () => true;
    }
    function toEndVisit(visitFunction) {
        return visitFunction ?
            () => {
                if (suppressedCallbacks > 0) {
                    suppressedCallbacks--;
                }
                if (suppressedCallbacks === 0) {
                    visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
                }
            }
            : () => true;
    }
    const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
    const disallowComments = options && options.disallowComments;
    const allowTrailingComma = options && options.allowTrailingComma;
    function scanNext() {
        while (true) {
            const token = _scanner.scan();
            switch (_scanner.getTokenError()) {
                case 4 /* ScanError.InvalidUnicode */:
                    handleError(14 /* ParseErrorCode.InvalidUnicode */);
                    break;
                case 5 /* ScanError.InvalidEscapeCharacter */:
                    handleError(15 /* ParseErrorCode.InvalidEscapeCharacter */);
                    break;
                case 3 /* ScanError.UnexpectedEndOfNumber */:
                    handleError(13 /* ParseErrorCode.UnexpectedEndOfNumber */);
                    break;
                case 1 /* ScanError.UnexpectedEndOfComment */:
                    if (!disallowComments) {
                        handleError(11 /* ParseErrorCode.UnexpectedEndOfComment */);
                    }
                    break;
                case 2 /* ScanError.UnexpectedEndOfString */:
                    handleError(12 /* ParseErrorCode.UnexpectedEndOfString */);
                    break;
                case 6 /* ScanError.InvalidCharacter */:
                    handleError(16 /* ParseErrorCode.InvalidCharacter */);
                    break;
            }
            switch (token) {
                case 12 /* SyntaxKind.LineCommentTrivia */:
                case 13 /* SyntaxKind.BlockCommentTrivia */:
                    if (disallowComments) {
                        handleError(10 /* ParseErrorCode.InvalidCommentToken */);
                    }
                    else {
                        onComment();
                    }
                    break;
                case 16 /* SyntaxKind.Unknown */:
                    handleError(1 /* ParseErrorCode.InvalidSymbol */);
                    break;
                case 15 /* SyntaxKind.Trivia */:
                case 14 /* SyntaxKind.LineBreakTrivia */:
                    break;
                default:
                    return token;
            }
        }
    }
    function handleError(error, skipUntilAfter = [], skipUntil = []) {
        onError(error);
        if (skipUntilAfter.length + skipUntil.length > 0) {
            let token = _scanner.getToken();
            while (token !== 17 /* SyntaxKind.EOF */) {
                if (skipUntilAfter.indexOf(token) !== -1) {
                    scanNext();
                    break;
                }
                else if (skipUntil.indexOf(token) !== -1) {
                    break;
                }
                token = scanNext();
            }
        }
    }
    function parseString(isValue) {
        const value = _scanner.getTokenValue();
        if (isValue) {
            onLiteralValue(value);
        }
        else {
            onObjectProperty(value);
            // add property name afterwards
            _jsonPath.push(value);
        }
        scanNext();
        return true;
    }
    function parseLiteral() {
        switch (_scanner.getToken()) {
            case 11 /* SyntaxKind.NumericLiteral */:
                const tokenValue = _scanner.getTokenValue();
                let value = Number(tokenValue);
                if (isNaN(value)) {
                    handleError(2 /* ParseErrorCode.InvalidNumberFormat */);
                    value = 0;
                }
                onLiteralValue(value);
                break;
            case 7 /* SyntaxKind.NullKeyword */:
                onLiteralValue(null);
                break;
            case 8 /* SyntaxKind.TrueKeyword */:
                onLiteralValue(true);
                break;
            case 9 /* SyntaxKind.FalseKeyword */:
                onLiteralValue(false);
                break;
            default:
                return false;
        }
        scanNext();
        return true;
    }
    function parseProperty() {
        if (_scanner.getToken() !== 10 /* SyntaxKind.StringLiteral */) {
            handleError(3 /* ParseErrorCode.PropertyNameExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
            return false;
        }
        parseString(false);
        if (_scanner.getToken() === 6 /* SyntaxKind.ColonToken */) {
            onSeparator(':');
            scanNext(); // consume colon
            if (!parseValue()) {
                handleError(4 /* ParseErrorCode.ValueExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
            }
        }
        else {
            handleError(5 /* ParseErrorCode.ColonExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
        }
        _jsonPath.pop(); // remove processed property name
        return true;
    }
    function parseObject() {
        onObjectBegin();
        scanNext(); // consume open brace
        let needsComma = false;
        while (_scanner.getToken() !== 2 /* SyntaxKind.CloseBraceToken */ && _scanner.getToken() !== 17 /* SyntaxKind.EOF */) {
            if (_scanner.getToken() === 5 /* SyntaxKind.CommaToken */) {
                if (!needsComma) {
                    handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
                }
                onSeparator(',');
                scanNext(); // consume comma
                if (_scanner.getToken() === 2 /* SyntaxKind.CloseBraceToken */ && allowTrailingComma) {
                    break;
                }
            }
            else if (needsComma) {
                handleError(6 /* ParseErrorCode.CommaExpected */, [], []);
            }
            if (!parseProperty()) {
                handleError(4 /* ParseErrorCode.ValueExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
            }
            needsComma = true;
        }
        onObjectEnd();
        if (_scanner.getToken() !== 2 /* SyntaxKind.CloseBraceToken */) {
            handleError(7 /* ParseErrorCode.CloseBraceExpected */, [2 /* SyntaxKind.CloseBraceToken */], []);
        }
        else {
            scanNext(); // consume close brace
        }
        return true;
    }
    function parseArray() {
        onArrayBegin();
        scanNext(); // consume open bracket
        let isFirstElement = true;
        let needsComma = false;
        while (_scanner.getToken() !== 4 /* SyntaxKind.CloseBracketToken */ && _scanner.getToken() !== 17 /* SyntaxKind.EOF */) {
            if (_scanner.getToken() === 5 /* SyntaxKind.CommaToken */) {
                if (!needsComma) {
                    handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
                }
                onSeparator(',');
                scanNext(); // consume comma
                if (_scanner.getToken() === 4 /* SyntaxKind.CloseBracketToken */ && allowTrailingComma) {
                    break;
                }
            }
            else if (needsComma) {
                handleError(6 /* ParseErrorCode.CommaExpected */, [], []);
            }
            if (isFirstElement) {
                _jsonPath.push(0);
                isFirstElement = false;
            }
            else {
                _jsonPath[_jsonPath.length - 1]++;
            }
            if (!parseValue()) {
                handleError(4 /* ParseErrorCode.ValueExpected */, [], [4 /* SyntaxKind.CloseBracketToken */, 5 /* SyntaxKind.CommaToken */]);
            }
            needsComma = true;
        }
        onArrayEnd();
        if (!isFirstElement) {
            _jsonPath.pop(); // remove array index
        }
        if (_scanner.getToken() !== 4 /* SyntaxKind.CloseBracketToken */) {
            handleError(8 /* ParseErrorCode.CloseBracketExpected */, [4 /* SyntaxKind.CloseBracketToken */], []);
        }
        else {
            scanNext(); // consume close bracket
        }
        return true;
    }
    function parseValue() {
        switch (_scanner.getToken()) {
            case 3 /* SyntaxKind.OpenBracketToken */:
                return parseArray();
            case 1 /* SyntaxKind.OpenBraceToken */:
                return parseObject();
            case 10 /* SyntaxKind.StringLiteral */:
                return parseString(true);
            default:
                return parseLiteral();
        }
    }
    scanNext();
    if (_scanner.getToken() === 17 /* SyntaxKind.EOF */) {
        if (options.allowEmptyContent) {
            return true;
        }
        handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
        return false;
    }
    if (!parseValue()) {
        handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
        return false;
    }
    if (_scanner.getToken() !== 17 /* SyntaxKind.EOF */) {
        handleError(9 /* ParseErrorCode.EndOfFileExpected */, [], []);
    }
    return true;
}
/**
 * Takes JSON with JavaScript-style comments and remove
 * them. Optionally replaces every none-newline character
 * of comments with a replaceCharacter
 */
function stripComments(text, replaceCh) {
    let _scanner = scanner_createScanner(text), parts = [], kind, offset = 0, pos;
    do {
        pos = _scanner.getPosition();
        kind = _scanner.scan();
        switch (kind) {
            case 12 /* SyntaxKind.LineCommentTrivia */:
            case 13 /* SyntaxKind.BlockCommentTrivia */:
            case 17 /* SyntaxKind.EOF */:
                if (offset !== pos) {
                    parts.push(text.substring(offset, pos));
                }
                if (replaceCh !== undefined) {
                    parts.push(_scanner.getTokenValue().replace(/[^\r\n]/g, replaceCh));
                }
                offset = _scanner.getPosition();
                break;
        }
    } while (kind !== 17 /* SyntaxKind.EOF */);
    return parts.join('');
}
function getNodeType(value) {
    switch (typeof value) {
        case 'boolean': return 'boolean';
        case 'number': return 'number';
        case 'string': return 'string';
        case 'object': {
            if (!value) {
                return 'null';
            }
            else if (Array.isArray(value)) {
                return 'array';
            }
            return 'object';
        }
        default: return 'null';
    }
}

;// CONCATENATED MODULE: ./node_modules/jsonc-parser/lib/esm/impl/edit.js
/*---------------------------------------------------------------------------------------------
 *  Copyright (c) Microsoft Corporation. All rights reserved.
 *  Licensed under the MIT License. See License.txt in the project root for license information.
 *--------------------------------------------------------------------------------------------*/



function removeProperty(text, path, options) {
    return setProperty(text, path, void 0, options);
}
function setProperty(text, originalPath, value, options) {
    const path = originalPath.slice();
    const errors = [];
    const root = parseTree(text, errors);
    let parent = void 0;
    let lastSegment = void 0;
    while (path.length > 0) {
        lastSegment = path.pop();
        parent = findNodeAtLocation(root, path);
        if (parent === void 0 && value !== void 0) {
            if (typeof lastSegment === 'string') {
                value = { [lastSegment]: value };
            }
            else {
                value = [value];
            }
        }
        else {
            break;
        }
    }
    if (!parent) {
        // empty document
        if (value === void 0) { // delete
            throw new Error('Can not delete in empty document');
        }
        return withFormatting(text, { offset: root ? root.offset : 0, length: root ? root.length : 0, content: JSON.stringify(value) }, options);
    }
    else if (parent.type === 'object' && typeof lastSegment === 'string' && Array.isArray(parent.children)) {
        const existing = findNodeAtLocation(parent, [lastSegment]);
        if (existing !== void 0) {
            if (value === void 0) { // delete
                if (!existing.parent) {
                    throw new Error('Malformed AST');
                }
                const propertyIndex = parent.children.indexOf(existing.parent);
                let removeBegin;
                let removeEnd = existing.parent.offset + existing.parent.length;
                if (propertyIndex > 0) {
                    // remove the comma of the previous node
                    let previous = parent.children[propertyIndex - 1];
                    removeBegin = previous.offset + previous.length;
                }
                else {
                    removeBegin = parent.offset + 1;
                    if (parent.children.length > 1) {
                        // remove the comma of the next node
                        let next = parent.children[1];
                        removeEnd = next.offset;
                    }
                }
                return withFormatting(text, { offset: removeBegin, length: removeEnd - removeBegin, content: '' }, options);
            }
            else {
                // set value of existing property
                return withFormatting(text, { offset: existing.offset, length: existing.length, content: JSON.stringify(value) }, options);
            }
        }
        else {
            if (value === void 0) { // delete
                return []; // property does not exist, nothing to do
            }
            const newProperty = `${JSON.stringify(lastSegment)}: ${JSON.stringify(value)}`;
            const index = options.getInsertionIndex ? options.getInsertionIndex(parent.children.map(p => p.children[0].value)) : parent.children.length;
            let edit;
            if (index > 0) {
                let previous = parent.children[index - 1];
                edit = { offset: previous.offset + previous.length, length: 0, content: ',' + newProperty };
            }
            else if (parent.children.length === 0) {
                edit = { offset: parent.offset + 1, length: 0, content: newProperty };
            }
            else {
                edit = { offset: parent.offset + 1, length: 0, content: newProperty + ',' };
            }
            return withFormatting(text, edit, options);
        }
    }
    else if (parent.type === 'array' && typeof lastSegment === 'number' && Array.isArray(parent.children)) {
        const insertIndex = lastSegment;
        if (insertIndex === -1) {
            // Insert
            const newProperty = `${JSON.stringify(value)}`;
            let edit;
            if (parent.children.length === 0) {
                edit = { offset: parent.offset + 1, length: 0, content: newProperty };
            }
            else {
                const previous = parent.children[parent.children.length - 1];
                edit = { offset: previous.offset + previous.length, length: 0, content: ',' + newProperty };
            }
            return withFormatting(text, edit, options);
        }
        else if (value === void 0 && parent.children.length >= 0) {
            // Removal
            const removalIndex = lastSegment;
            const toRemove = parent.children[removalIndex];
            let edit;
            if (parent.children.length === 1) {
                // only item
                edit = { offset: parent.offset + 1, length: parent.length - 2, content: '' };
            }
            else if (parent.children.length - 1 === removalIndex) {
                // last item
                let previous = parent.children[removalIndex - 1];
                let offset = previous.offset + previous.length;
                let parentEndOffset = parent.offset + parent.length;
                edit = { offset, length: parentEndOffset - 2 - offset, content: '' };
            }
            else {
                edit = { offset: toRemove.offset, length: parent.children[removalIndex + 1].offset - toRemove.offset, content: '' };
            }
            return withFormatting(text, edit, options);
        }
        else if (value !== void 0) {
            let edit;
            const newProperty = `${JSON.stringify(value)}`;
            if (!options.isArrayInsertion && parent.children.length > lastSegment) {
                const toModify = parent.children[lastSegment];
                edit = { offset: toModify.offset, length: toModify.length, content: newProperty };
            }
            else if (parent.children.length === 0 || lastSegment === 0) {
                edit = { offset: parent.offset + 1, length: 0, content: parent.children.length === 0 ? newProperty : newProperty + ',' };
            }
            else {
                const index = lastSegment > parent.children.length ? parent.children.length : lastSegment;
                const previous = parent.children[index - 1];
                edit = { offset: previous.offset + previous.length, length: 0, content: ',' + newProperty };
            }
            return withFormatting(text, edit, options);
        }
        else {
            throw new Error(`Can not ${value === void 0 ? 'remove' : (options.isArrayInsertion ? 'insert' : 'modify')} Array index ${insertIndex} as length is not sufficient`);
        }
    }
    else {
        throw new Error(`Can not add ${typeof lastSegment !== 'number' ? 'index' : 'property'} to parent of type ${parent.type}`);
    }
}
function withFormatting(text, edit, options) {
    if (!options.formattingOptions) {
        return [edit];
    }
    // apply the edit
    let newText = applyEdit(text, edit);
    // format the new text
    let begin = edit.offset;
    let end = edit.offset + edit.content.length;
    if (edit.length === 0 || edit.content.length === 0) { // insert or remove
        while (begin > 0 && !isEOL(newText, begin - 1)) {
            begin--;
        }
        while (end < newText.length && !isEOL(newText, end)) {
            end++;
        }
    }
    const edits = format(newText, { offset: begin, length: end - begin }, { ...options.formattingOptions, keepLines: false });
    // apply the formatting edits and track the begin and end offsets of the changes
    for (let i = edits.length - 1; i >= 0; i--) {
        const edit = edits[i];
        newText = applyEdit(newText, edit);
        begin = Math.min(begin, edit.offset);
        end = Math.max(end, edit.offset + edit.length);
        end += edit.content.length - edit.length;
    }
    // create a single edit with all changes
    const editLength = text.length - (newText.length - end) - begin;
    return [{ offset: begin, length: editLength, content: newText.substring(begin, end) }];
}
function applyEdit(text, edit) {
    return text.substring(0, edit.offset) + edit.content + text.substring(edit.offset + edit.length);
}
function isWS(text, offset) {
    return '\r\n \t'.indexOf(text.charAt(offset)) !== -1;
}

;// CONCATENATED MODULE: ./node_modules/jsonc-parser/lib/esm/main.js
/*---------------------------------------------------------------------------------------------
 *  Copyright (c) Microsoft Corporation. All rights reserved.
 *  Licensed under the MIT License. See License.txt in the project root for license information.
 *--------------------------------------------------------------------------------------------*/





/**
 * Creates a JSON scanner on the given text.
 * If ignoreTrivia is set, whitespaces or comments are ignored.
 */
const main_createScanner = scanner_createScanner;
var ScanError;
(function (ScanError) {
    ScanError[ScanError["None"] = 0] = "None";
    ScanError[ScanError["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
    ScanError[ScanError["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
    ScanError[ScanError["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
    ScanError[ScanError["InvalidUnicode"] = 4] = "InvalidUnicode";
    ScanError[ScanError["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
    ScanError[ScanError["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function (SyntaxKind) {
    SyntaxKind[SyntaxKind["OpenBraceToken"] = 1] = "OpenBraceToken";
    SyntaxKind[SyntaxKind["CloseBraceToken"] = 2] = "CloseBraceToken";
    SyntaxKind[SyntaxKind["OpenBracketToken"] = 3] = "OpenBracketToken";
    SyntaxKind[SyntaxKind["CloseBracketToken"] = 4] = "CloseBracketToken";
    SyntaxKind[SyntaxKind["CommaToken"] = 5] = "CommaToken";
    SyntaxKind[SyntaxKind["ColonToken"] = 6] = "ColonToken";
    SyntaxKind[SyntaxKind["NullKeyword"] = 7] = "NullKeyword";
    SyntaxKind[SyntaxKind["TrueKeyword"] = 8] = "TrueKeyword";
    SyntaxKind[SyntaxKind["FalseKeyword"] = 9] = "FalseKeyword";
    SyntaxKind[SyntaxKind["StringLiteral"] = 10] = "StringLiteral";
    SyntaxKind[SyntaxKind["NumericLiteral"] = 11] = "NumericLiteral";
    SyntaxKind[SyntaxKind["LineCommentTrivia"] = 12] = "LineCommentTrivia";
    SyntaxKind[SyntaxKind["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
    SyntaxKind[SyntaxKind["LineBreakTrivia"] = 14] = "LineBreakTrivia";
    SyntaxKind[SyntaxKind["Trivia"] = 15] = "Trivia";
    SyntaxKind[SyntaxKind["Unknown"] = 16] = "Unknown";
    SyntaxKind[SyntaxKind["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
/**
 * For a given offset, evaluate the location in the JSON document. Each segment in the location path is either a property name or an array index.
 */
const main_getLocation = getLocation;
/**
 * Parses the given text and returns the object the JSON content represents. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
 * Therefore, always check the errors list to find out if the input was valid.
 */
const main_parse = parse;
/**
 * Parses the given text and returns a tree representation the JSON content. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
 */
const main_parseTree = parser_parseTree;
/**
 * Finds the node at the given path in a JSON DOM.
 */
const main_findNodeAtLocation = parser_findNodeAtLocation;
/**
 * Finds the innermost node at the given offset. If includeRightBound is set, also finds nodes that end at the given offset.
 */
const main_findNodeAtOffset = findNodeAtOffset;
/**
 * Gets the JSON path of the given JSON DOM node
 */
const main_getNodePath = getNodePath;
/**
 * Evaluates the JavaScript object of the given JSON DOM node
 */
const main_getNodeValue = getNodeValue;
/**
 * Parses the given text and invokes the visitor functions for each object, array and literal reached.
 */
const main_visit = visit;
/**
 * Takes JSON with JavaScript-style comments and remove
 * them. Optionally replaces every none-newline character
 * of comments with a replaceCharacter
 */
const main_stripComments = stripComments;
var ParseErrorCode;
(function (ParseErrorCode) {
    ParseErrorCode[ParseErrorCode["InvalidSymbol"] = 1] = "InvalidSymbol";
    ParseErrorCode[ParseErrorCode["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
    ParseErrorCode[ParseErrorCode["PropertyNameExpected"] = 3] = "PropertyNameExpected";
    ParseErrorCode[ParseErrorCode["ValueExpected"] = 4] = "ValueExpected";
    ParseErrorCode[ParseErrorCode["ColonExpected"] = 5] = "ColonExpected";
    ParseErrorCode[ParseErrorCode["CommaExpected"] = 6] = "CommaExpected";
    ParseErrorCode[ParseErrorCode["CloseBraceExpected"] = 7] = "CloseBraceExpected";
    ParseErrorCode[ParseErrorCode["CloseBracketExpected"] = 8] = "CloseBracketExpected";
    ParseErrorCode[ParseErrorCode["EndOfFileExpected"] = 9] = "EndOfFileExpected";
    ParseErrorCode[ParseErrorCode["InvalidCommentToken"] = 10] = "InvalidCommentToken";
    ParseErrorCode[ParseErrorCode["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
    ParseErrorCode[ParseErrorCode["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
    ParseErrorCode[ParseErrorCode["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
    ParseErrorCode[ParseErrorCode["InvalidUnicode"] = 14] = "InvalidUnicode";
    ParseErrorCode[ParseErrorCode["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
    ParseErrorCode[ParseErrorCode["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));
function printParseErrorCode(code) {
    switch (code) {
        case 1 /* ParseErrorCode.InvalidSymbol */: return 'InvalidSymbol';
        case 2 /* ParseErrorCode.InvalidNumberFormat */: return 'InvalidNumberFormat';
        case 3 /* ParseErrorCode.PropertyNameExpected */: return 'PropertyNameExpected';
        case 4 /* ParseErrorCode.ValueExpected */: return 'ValueExpected';
        case 5 /* ParseErrorCode.ColonExpected */: return 'ColonExpected';
        case 6 /* ParseErrorCode.CommaExpected */: return 'CommaExpected';
        case 7 /* ParseErrorCode.CloseBraceExpected */: return 'CloseBraceExpected';
        case 8 /* ParseErrorCode.CloseBracketExpected */: return 'CloseBracketExpected';
        case 9 /* ParseErrorCode.EndOfFileExpected */: return 'EndOfFileExpected';
        case 10 /* ParseErrorCode.InvalidCommentToken */: return 'InvalidCommentToken';
        case 11 /* ParseErrorCode.UnexpectedEndOfComment */: return 'UnexpectedEndOfComment';
        case 12 /* ParseErrorCode.UnexpectedEndOfString */: return 'UnexpectedEndOfString';
        case 13 /* ParseErrorCode.UnexpectedEndOfNumber */: return 'UnexpectedEndOfNumber';
        case 14 /* ParseErrorCode.InvalidUnicode */: return 'InvalidUnicode';
        case 15 /* ParseErrorCode.InvalidEscapeCharacter */: return 'InvalidEscapeCharacter';
        case 16 /* ParseErrorCode.InvalidCharacter */: return 'InvalidCharacter';
    }
    return '<unknown ParseErrorCode>';
}
/**
 * Computes the edit operations needed to format a JSON document.
 *
 * @param documentText The input text
 * @param range The range to format or `undefined` to format the full content
 * @param options The formatting options
 * @returns The edit operations describing the formatting changes to the original document following the format described in {@linkcode EditResult}.
 * To apply the edit operations to the input, use {@linkcode applyEdits}.
 */
function main_format(documentText, range, options) {
    return formatter.format(documentText, range, options);
}
/**
 * Computes the edit operations needed to modify a value in the JSON document.
 *
 * @param documentText The input text
 * @param path The path of the value to change. The path represents either to the document root, a property or an array item.
 * If the path points to an non-existing property or item, it will be created.
 * @param value The new value for the specified property or item. If the value is undefined,
 * the property or item will be removed.
 * @param options Options
 * @returns The edit operations describing the changes to the original document, following the format described in {@linkcode EditResult}.
 * To apply the edit operations to the input, use {@linkcode applyEdits}.
 */
function modify(text, path, value, options) {
    return edit.setProperty(text, path, value, options);
}
/**
 * Applies edits to an input string.
 * @param text The input text
 * @param edits Edit operations following the format described in {@linkcode EditResult}.
 * @returns The text with the applied edits.
 * @throws An error if the edit operations are not well-formed as described in {@linkcode EditResult}.
 */
function applyEdits(text, edits) {
    let sortedEdits = edits.slice(0).sort((a, b) => {
        const diff = a.offset - b.offset;
        if (diff === 0) {
            return a.length - b.length;
        }
        return diff;
    });
    let lastModifiedOffset = text.length;
    for (let i = sortedEdits.length - 1; i >= 0; i--) {
        let e = sortedEdits[i];
        if (e.offset + e.length <= lastModifiedOffset) {
            text = edit.applyEdit(text, e);
        }
        else {
            throw new Error('Overlapping edit');
        }
        lastModifiedOffset = e.offset;
    }
    return text;
}

// EXTERNAL MODULE: ./src/engine/error.ts
var error = __nccwpck_require__(2792);
// EXTERNAL MODULE: ./src/engine/limits.ts
var limits = __nccwpck_require__(7100);
// EXTERNAL MODULE: ./src/engine/places.ts
var places = __nccwpck_require__(4404);
// EXTERNAL MODULE: ./src/engine/value.ts
var engine_value = __nccwpck_require__(3859);
;// CONCATENATED MODULE: ./src/engine/parse-json.ts





/** The parser recovers from errors; throwing this stops it at the first. */
const STOP = new Error('stop');
function parse_json_parse(text, lenient) {
    const root = [];
    const open = [root];
    let key = '';
    let failure;
    const add = (value) => {
        const parent = open[open.length - 1];
        if (parent instanceof Map)
            parent.set(key, value);
        else
            parent?.push(value);
    };
    const enter = (container) => {
        (0,limits/* checkNesting */.n6)(open.length);
        add(container);
        open.push(container);
    };
    try {
        main_visit(text, {
            onObjectBegin: () => enter(new Map()),
            onArrayBegin: () => enter([]),
            onObjectEnd: () => void open.pop(),
            onArrayEnd: () => void open.pop(),
            onObjectProperty: (name) => void (key = name),
            onLiteralValue: (value, offset, length) => add(typeof value === 'number' ? new engine_value/* Decimal */.Ww(text.slice(offset, offset + length)) : value),
            onError: (code, offset) => {
                failure = { fault: printParseErrorCode(code), offset };
                throw STOP;
            },
        }, { disallowComments: !lenient, allowTrailingComma: lenient, allowEmptyContent: lenient });
    }
    catch (error) {
        if (error !== STOP)
            throw error;
    }
    return failure ?? { value: root[0] ?? null };
}
/** Reads JSON as people write it, with comments and trailing commas. An empty text is null. */
function parseJson(text) {
    const parsed = parse_json_parse(text, true);
    if ('value' in parsed)
        return parsed.value;
    const fault = parsed.fault.replace(/\B[A-Z]/g, ' $&').toLowerCase();
    throw new error/* InfillError */.F7(`This is not valid JSON (${fault}). Correct the syntax here.`, (0,places/* placeOf */.$t)(text, parsed.offset));
}
/** The value of a text that is strict JSON, or undefined. */
function tryJson(text) {
    const parsed = parse_json_parse(text, false);
    return 'value' in parsed ? parsed.value : undefined;
}


/***/ }),

/***/ 4404:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   bs: () => (/* binding */ Cursor),
/* harmony export */   ek: () => (/* binding */ placesOf),
/* harmony export */   wZ: () => (/* binding */ countCharacters)
/* harmony export */ });
/** Counts a surrogate pair as one character. */
function countCharacters(text) {
    if (!/[\uD800-\uDBFF]/.test(text))
        return text.length;
    let count = 0;
    for (let at = 0; at < text.length; at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1)
        count++;
    return count;
}
/** Keeps the line and column while a text passes in pieces. */
class Cursor {
    width;
    #line = 1;
    #column = 1;
    #afterReturn = false;
    constructor(width = countCharacters) {
        this.width = width;
    }
    get place() {
        return { line: this.#line, column: this.#column };
    }
    pass(text) {
        if (text === '')
            return;
        const lineEnd = /\r\n?|\n/g;
        let lineStart = this.#afterReturn && text.startsWith('\n') ? 1 : 0;
        for (lineEnd.lastIndex = lineStart; lineEnd.test(text); lineStart = lineEnd.lastIndex) {
            this.#line++;
            this.#column = 1;
        }
        this.#column += this.width(text.slice(lineStart));
        this.#afterReturn = text.endsWith('\r');
    }
}
/** Turns ascending offsets into lines and columns, in one pass over a text that comes in pieces. */
function placesOf(pieces, offsets) {
    const places = [];
    const cursor = new Cursor();
    let base = 0;
    for (const piece of pieces) {
        let passed = 0;
        for (let next; (next = (offsets[places.length] ?? Infinity) - base) <= piece.length; passed = next) {
            cursor.pass(piece.slice(passed, next));
            places.push(cursor.place);
        }
        if (places.length === offsets.length)
            break;
        cursor.pass(piece.slice(passed));
        base += piece.length;
    }
    return places;
}
function placeOf(text, offset) {
    return placesOf([text], [offset])[0];
}


/***/ }),

/***/ 5288:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ textOf),
/* harmony export */   l: () => (/* binding */ serialize)
/* harmony export */ });
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3859);

const COMPACT_JSON = { string: (text) => JSON.stringify(text) };
function serialize(value, notation = COMPACT_JSON) {
    if (typeof value === 'string')
        return notation.string(value);
    if (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_0__/* .Decimal */ .Ww)
        return notation.number?.(value.spelling) ?? value.spelling;
    if (value === null)
        return notation.null?.() ?? 'null';
    const { key = notation.string, colon = ':', comma = ',' } = notation;
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isList */ .Lv)(value))
        return `[${value.map((item) => serialize(item, notation)).join(comma)}]`;
    if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(value))
        return String(value);
    return `{${[...value].map(([name, item]) => key(name) + colon + serialize(item, notation)).join(comma)}}`;
}
/** A value as part of a longer text. */
function textOf(value) {
    return typeof value === 'string' ? value : serialize(value);
}


/***/ }),

/***/ 3859:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $G: () => (/* binding */ checkExtent),
/* harmony export */   GG: () => (/* binding */ childOf),
/* harmony export */   Lh: () => (/* binding */ mapLeaves),
/* harmony export */   Lv: () => (/* binding */ isList),
/* harmony export */   Qf: () => (/* binding */ retype),
/* harmony export */   Ww: () => (/* binding */ Decimal),
/* harmony export */   dV: () => (/* binding */ PLAIN_DECIMAL),
/* harmony export */   jh: () => (/* binding */ isMap),
/* harmony export */   l2: () => (/* binding */ JSON_NUMBER)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7100);

/** A number in JSON's syntax, kept as it was spelt: a double would lose `1.10` and 20-digit ids. */
class Decimal {
    spelling;
    constructor(spelling) {
        this.spelling = spelling;
    }
}
const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;
const PLAIN_DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
function isMap(value) {
    return value instanceof Map;
}
function isList(value) {
    return Array.isArray(value);
}
/** The member of a map or array that a key names. */
function childOf(value, key) {
    if (isMap(value))
        return value.get(key);
    return isList(value) && /^(?:0|[1-9]\d*)$/.test(key) ? value[Number(key)] : undefined;
}
/** The number or boolean that a text spells with nothing lost, or else the text. */
function retype(text) {
    if (text === 'true' || text === 'false')
        return text === 'true';
    if (!PLAIN_DECIMAL.test(text))
        return text;
    const number = Number(text);
    return String(number) === text && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? new Decimal(text) : text;
}
/** A copy with each leaf replaced. Keys stay. */
function mapLeaves(value, change) {
    if (isList(value))
        return value.map((item) => mapLeaves(item, change));
    if (isMap(value))
        return new Map([...value].map(([key, item]) => [key, mapLeaves(item, change)]));
    return change(value);
}
const extents = new WeakMap();
/** Aliases and expansion share subtrees, so each is measured once however often it is repeated. */
function extentOf(value) {
    if (!isList(value) && !isMap(value)) {
        const text = value instanceof Decimal ? value.spelling : String(value);
        return { size: text.length, depth: 0 };
    }
    let extent = extents.get(value);
    if (extent === undefined) {
        let size = 2;
        let depth = 0;
        for (const [key, item] of value.entries()) {
            const inner = extentOf(item);
            size += inner.size + 3 + (typeof key === 'string' ? key.length : 0);
            depth = Math.max(depth, inner.depth);
        }
        extent = { size, depth: depth + 1 };
        extents.set(value, extent);
    }
    return extent;
}
/** Refuses a value that would be too large or too deep when written out. */
function checkExtent(value) {
    const { size, depth } = extentOf(value);
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .checkValueSize */ .f3)(size);
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .checkNesting */ .n6)(depth);
}


/***/ }),

/***/ 8992:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ escapeJson),
/* harmony export */   P: () => (/* binding */ json)
/* harmony export */ });
/* harmony import */ var _engine_parse_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8025);
/* harmony import */ var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9934);
/* harmony import */ var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7147);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5242);




function escapeJson(text, ascii) {
    const escaped = JSON.stringify(text).slice(1, -1);
    return ascii ? (0,_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeUnits */ .FI)(escaped) : escaped;
}
const LITERALS = { escape: escapeJson, isLiteral: (source) => (0,_engine_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .tryJson */ .M)(source) !== undefined };
/** `quote` is empty for a string that its line leaves open. */
function quoted(quote) {
    const writeText = (content) => {
        const escape = (text) => {
            const escaped = escapeJson(text, content.ascii);
            return quote === "'" ? escaped.replaceAll("'", "\\'") : escaped;
        };
        return quote + content.render((0,_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__/* .afterBackslash */ .T_)(escape)) + quote;
    };
    const writeValue = (content) => {
        const whole = content.isDefault ? (0,_engine_parse_json_js__WEBPACK_IMPORTED_MODULE_0__/* .tryJson */ .M)((0,_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__/* .readEscapes */ .Nz)(content.template)) : content.only;
        const staysText = whole === undefined || (typeof whole === 'string' && !content.isDefault);
        return staysText ? writeText(content) : content.typed(whole, (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .notationOf */ .MU)(LITERALS, content));
    };
    const common = { quotes: quote.length, unescape: _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__/* .readEscapes */ .Nz };
    return { key: { ...common, role: 'key', write: writeText }, value: { ...common, role: 'value', write: writeValue } };
}
const DOUBLE = quoted('"');
const SINGLE = quoted("'");
const UNCLOSED = quoted('');
const BARE = {
    key: { role: 'key', write: (content) => (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteWhole */ .Wv)(content, escapeJson) },
    value: { role: 'value', write: (content) => (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .writeBare */ .C)(content, LITERALS) },
};
const [LF, CR, SPACE, DOUBLE_QUOTE, SINGLE_QUOTE, SLASH, BACKSLASH] = [0x0a, 0x0d, 0x20, 0x22, 0x27, 0x2f, 0x5c];
const ENDS_WORD = new Set([...',:[]{}"\''].map((character) => character.charCodeAt(0)));
/** A lexer that reads only the lines that matter, and steps over placeholders as if they were letters. */
class Lexer {
    text;
    placeholders;
    #at = 0;
    #index = 0;
    #newline = -1;
    #blockComment = -1;
    constructor(text, placeholders) {
        this.text = text;
        this.placeholders = placeholders;
    }
    /** The token that holds the next placeholder. */
    next() {
        const { text } = this;
        const target = this.#placeholderFrom(this.#at)?.start;
        if (target === undefined)
            return undefined;
        for (;;) {
            if (this.#newline < target)
                this.#skipLines(target);
            const start = this.#at;
            const code = start === target ? NaN : text.charCodeAt(start);
            if (code <= SPACE || (code !== DOUBLE_QUOTE && code !== SINGLE_QUOTE && ENDS_WORD.has(code))) {
                this.#at++;
                continue;
            }
            let roles = BARE;
            if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) {
                roles = this.#string(code);
            }
            else if (code === SLASH && start + 1 < target && (this.#at = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .skipComment */ .D)(text, start)) > start) {
                if (this.#at <= target)
                    continue;
                return { start, end: this.#at, position: text[start + 1] === '*' ? _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .BLOCK_COMMENT */ .QP : _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .LINE_COMMENT */ .nF };
            }
            else {
                this.#word();
            }
            const end = this.#at;
            if (end > target)
                return { start, end, position: text[(0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .nextSignificant */ .fm)(text, end)] === ':' ? roles.key : roles.value };
        }
    }
    #placeholderFrom(offset) {
        while ((this.placeholders[this.#index]?.start ?? Infinity) < offset)
            this.#index++;
        return this.placeholders[this.#index];
    }
    /** Only a block comment or JSON5's line continuation carries over to the next line. */
    #skipLines(target) {
        const { text } = this;
        if (this.#newline < this.#at)
            this.#newline = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .find */ .I6)(text, '\n', this.#at);
        if (this.#blockComment < this.#at)
            this.#blockComment = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .find */ .I6)(text, '/*', this.#at);
        const limit = Math.min(target, this.#blockComment);
        if (this.#newline >= limit)
            return;
        let newline = text.lastIndexOf('\n', limit - 1);
        while (newline > this.#newline && text[newline - (text[newline - 1] === '\r' ? 2 : 1)] === '\\') {
            newline = text.lastIndexOf('\n', newline - 1);
        }
        if (newline > this.#newline)
            this.#at = newline + 1;
        // Up to the limit there is no further line to skip to.
        this.#newline = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .find */ .I6)(text, '\n', limit);
    }
    #string(quote) {
        const { text } = this;
        let at = this.#at + 1;
        let placeholder = this.#placeholderFrom(at);
        for (; at < text.length; at++) {
            const code = text.charCodeAt(at);
            if (at === placeholder?.start) {
                at = placeholder.end - 1;
                placeholder = this.#placeholderFrom(placeholder.end);
            }
            else if (code === quote) {
                this.#at = at + 1;
                return quote === DOUBLE_QUOTE ? DOUBLE : SINGLE;
            }
            else if (code === LF || code === CR) {
                break;
            }
            else if (code === BACKSLASH && at + 1 !== placeholder?.start) {
                at += text.startsWith('\r\n', at + 1) ? 2 : 1;
            }
        }
        this.#at = Math.min(at, text.length);
        return UNCLOSED;
    }
    #word() {
        const { text } = this;
        const start = this.#at;
        let at = start;
        while (at < text.length) {
            const placeholder = this.#placeholderFrom(at);
            const code = text.charCodeAt(at);
            if (at === placeholder?.start)
                at = placeholder.end;
            else if (at > start && (code <= SPACE || ENDS_WORD.has(code) || (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .skipComment */ .D)(text, at) > at))
                break;
            else
                at++;
        }
        this.#at = at;
    }
}
function* json(text, placeholders) {
    const lexer = new Lexer(text, placeholders);
    for (let slot = lexer.next(); slot !== undefined; slot = lexer.next())
        yield slot;
}


/***/ }),

/***/ 9934:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FI: () => (/* binding */ escapeUnits),
/* harmony export */   Nz: () => (/* binding */ readEscapes),
/* harmony export */   T_: () => (/* binding */ afterBackslash),
/* harmony export */   Wy: () => (/* binding */ escapeCodePoints),
/* harmony export */   Zk: () => (/* binding */ breakUp),
/* harmony export */   _M: () => (/* binding */ backslashEscape)
/* harmony export */ });
/* harmony import */ var _lexing_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7147);

const SHORT_ESCAPES = {
    '\n': '\\n',
    '\r': '\\r',
    '\t': '\\t',
    '\\': '\\\\',
    '"': '\\"',
};
const SHORT_MEANINGS = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
/** A character as `\n`, `\u00e9` or, beyond 16 bits, as the `\U0001f680` of YAML and TOML. */
function backslashEscape(character) {
    const hex = (character.codePointAt(0) ?? 0).toString(16);
    return SHORT_ESCAPES[character] ?? (hex.length > 4 ? `\\U${hex.padStart(8, '0')}` : `\\u${hex.padStart(4, '0')}`);
}
/** Escapes what is not ASCII unit by unit, as JSON, JavaScript and Java do. */
function escapeUnits(text) {
    return text.replace(/[^\0-\x7F]/g, backslashEscape);
}
/** Escapes what is not ASCII by code point. An unpaired surrogate is none: it stays, for the encoding to refuse. */
function escapeCodePoints(text) {
    return text.replace(/[^\0-\x7F\p{Cs}]/gu, backslashEscape);
}
/** Reads the backslash escapes that the formats have in common. */
function readEscapes(source) {
    return source.replace(/\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|.)/g, (escape) => escape.length > 2
        ? String.fromCodePoint(parseInt(escape.slice(2), 16))
        : (SHORT_MEANINGS[escape.charAt(1)] ?? escape.charAt(1)));
}
/** In `"C:\{{dir}}"` the backslash would escape the value's first character, so it gets a second one. */
function afterBackslash(escape) {
    return (text, before, after) => ((0,_lexing_js__WEBPACK_IMPORTED_MODULE_0__/* .isEscaped */ .un)(before, before.length) ? '\\' : '') + escape(text, before, after);
}
/** Puts `wedge` into every `sequence` that a text holds, or would form with its neighbours. */
function breakUp(sequence, wedge, text, before, after) {
    const reach = sequence.length - 1;
    const lead = before.slice(-reach);
    const whole = lead + text + after.slice(0, reach);
    const end = lead.length + text.length;
    let result = '';
    let copied = lead.length;
    for (let at = whole.indexOf(sequence); at >= 0; at = whole.indexOf(sequence, at + 1)) {
        const cut = Math.min(at + reach, end);
        result += whole.slice(copied, cut) + wedge;
        copied = cut;
    }
    return result + whole.slice(copied, end);
}


/***/ }),

/***/ 7147:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ skipSpace),
/* harmony export */   D: () => (/* binding */ skipComment),
/* harmony export */   I6: () => (/* binding */ find),
/* harmony export */   N1: () => (/* binding */ findEnd),
/* harmony export */   dK: () => (/* binding */ mask),
/* harmony export */   eF: () => (/* binding */ findUnescaped),
/* harmony export */   fm: () => (/* binding */ nextSignificant),
/* harmony export */   iv: () => (/* binding */ skip),
/* harmony export */   kd: () => (/* binding */ lineEnd),
/* harmony export */   un: () => (/* binding */ isEscaped)
/* harmony export */ });
/** Overwrites spans with letters. A lexer then sees a word in place of each, and every offset holds. */
function mask(text, spans) {
    let masked = '';
    let copied = 0;
    for (const { start, end } of spans) {
        masked += text.slice(copied, start) + 'x'.repeat(end - start);
        copied = end;
    }
    return masked + text.slice(copied);
}
/** The offset of the next `token`, or the end of the text. */
function find(text, token, from) {
    const found = text.indexOf(token, from);
    return found < 0 ? text.length : found;
}
/** The offset after the next `token`, or the end of the text. */
function findEnd(text, token, from) {
    return Math.min(find(text, token, from) + token.length, text.length);
}
/** The offset after what a sticky pattern matches at `from`, or `from` itself. */
function skip(text, sticky, from) {
    sticky.lastIndex = from;
    return sticky.test(text) ? sticky.lastIndex : from;
}
const REST_OF_LINE = /[^\r\n]*/y;
const SPACE = /\s*/y;
function lineEnd(text, from) {
    return skip(text, REST_OF_LINE, from);
}
function skipSpace(text, from) {
    return skip(text, SPACE, from);
}
/** The offset after the `//` or block comment at `from`, or `from` itself. */
function skipComment(text, from) {
    if (text[from] !== '/')
        return from;
    if (text[from + 1] === '*')
        return findEnd(text, '*/', from + 2);
    return text[from + 1] === '/' ? lineEnd(text, from) : from;
}
/** The offset of the next character of JSON or JavaScript that is neither space nor comment. */
function nextSignificant(text, from) {
    for (let at = from;;) {
        const next = text.charCodeAt(at);
        if (next > 0x2f && next < 0x80)
            return at;
        const after = skipComment(text, skipSpace(text, at));
        if (after === at)
            return at;
        at = after;
    }
}
/** The offset of the next `quote` that no backslash escapes, or the end of the text. */
function findUnescaped(text, quote, from) {
    for (let at = find(text, quote, from);; at = find(text, quote, at + 1)) {
        if (at === text.length || !isEscaped(text, at))
            return at;
    }
}
/** Whether an odd number of backslashes stands before an offset. */
function isEscaped(text, at) {
    let first = at;
    while (text[first - 1] === '\\')
        first--;
    return (at - first) % 2 === 1;
}


/***/ }),

/***/ 5242:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ writeBare),
/* harmony export */   GU: () => (/* binding */ restricted),
/* harmony export */   Im: () => (/* binding */ comment),
/* harmony export */   LU: () => (/* binding */ cannotHold),
/* harmony export */   MU: () => (/* binding */ notationOf),
/* harmony export */   QP: () => (/* binding */ BLOCK_COMMENT),
/* harmony export */   Wv: () => (/* binding */ quoteWhole),
/* harmony export */   bs: () => (/* binding */ inRoles),
/* harmony export */   nF: () => (/* binding */ LINE_COMMENT),
/* harmony export */   nY: () => (/* binding */ FOREIGN)
/* harmony export */ });
/* harmony import */ var _engine_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2792);
/* harmony import */ var _engine_value_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3859);
/* harmony import */ var _escapes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9934);



const FOREIGN = { role: 'foreign', write: (content) => content.render() };
function cannotHold(what, remedy) {
    return new _engine_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InfillError */ .F7(`${what}. ${remedy}.`);
}
/** A comment. Line breaks and control characters become spaces, and a space splits each of `endings`. */
function comment(...endings) {
    const escape = (text, before, after) => endings.reduce((safe, ending) => (0,_escapes_js__WEBPACK_IMPORTED_MODULE_2__/* .breakUp */ .Zk)(ending, ' ', safe, before, after), text.replace(/\r\n|[\0-\x08\n-\x1F\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g, ' '));
    return { role: 'comment', write: (content) => content.render(escape) };
}
const LINE_COMMENT = comment();
const BLOCK_COMMENT = comment('*/');
/** A place with no escapes, such as a name. It refuses unless the slot, once filled, matches `allowed`. */
function restricted(role, allowed, rule) {
    const write = (content) => {
        if (allowed.test(content.render(undefined, undefined, 'x')))
            return content.render();
        throw cannotHold(rule, 'Correct the value, or add the raw filter to write it as it is');
    };
    return { role, write };
}
/** The same position in each role that depends on what stands around it. */
function inRoles(position) {
    return { value: position, key: { ...position, role: 'key' }, markup: { ...position, role: 'markup' } };
}
/** The whole of an unquoted slot as one string in double quotes. */
function quoteWhole(content, escape) {
    return `"${content.render((text) => escape(text, content.ascii), escape(content.template, false))}"`;
}
function notationOf({ escape, notation }, { ascii }) {
    return { ...notation, string: (text) => `"${escape(text, ascii)}"` };
}
/** Writes a slot that has no quotes, in a format whose strings need them. */
function writeBare(content, literals) {
    const { bare, template } = content;
    if (bare !== undefined)
        return content.typed(bare, notationOf(literals, content));
    if (content.isDefault && literals.isLiteral(template))
        return template;
    const joined = content.render();
    const isText = content.inserts.some(({ firm, value }) => firm && typeof value === 'string');
    return isText || typeof (0,_engine_value_js__WEBPACK_IMPORTED_MODULE_1__/* .retype */ .Qf)(joined) === 'string' ? quoteWhole(content, literals.escape) : joined;
}


/***/ }),

/***/ 5262:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ asMap)
/* harmony export */ });
/* harmony import */ var _engine_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2792);
/* harmony import */ var _engine_value_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3859);


/** A document with nothing in it is an empty map. */
function asMap(value, place) {
    if (value === null)
        return new Map();
    if ((0,_engine_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(value))
        return value;
    throw new _engine_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InfillError */ .F7('This holds a list or a single value, not a map. Give each value a name, as in {"name": "value"} or name: value.', place);
}


/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = require("buffer");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = require("process");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = require("stream");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = require("string_decoder");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	(() => {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = (module) => {
/******/ 			var getter = module && module.__esModule ?
/******/ 				() => (module['default']) :
/******/ 				() => (module);
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  InfillError: () => (/* reexport */ engine_error/* InfillError */.F7),
  JsonPlaceholderReplacer: () => (/* reexport */ JsonPlaceholderReplacer),
  SwapDirectiveTemplate: () => (/* reexport */ SwapDirectiveTemplate),
  SwapTransform: () => (/* reexport */ SwapTransform),
  fillFiles: () => (/* reexport */ fillFiles),
  fillText: () => (/* reexport */ fill_fillText)
});

// EXTERNAL MODULE: ./src/engine/error.ts
var engine_error = __nccwpck_require__(2792);
// EXTERNAL MODULE: ./src/engine/filler.ts + 1 modules
var engine_filler = __nccwpck_require__(3396);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __nccwpck_require__(8992);
;// CONCATENATED MODULE: ./src/formats/text.ts
const ANYWHERE = { role: 'value', separate: true, write: (content) => content.render() };
const plainText = (text) => [{ start: 0, end: text.length, position: ANYWHERE }];

;// CONCATENATED MODULE: ./src/formats/index.ts


const FORMATS = {
    json: {
        names: /\.(?:json[c5l]?|ndjson|geojson|webmanifest|code-workspace|ipynb|har|avsc|arb)$|^\.(?:babel|swc|jshint)rc$/,
        load: () => json/* json */.P,
    },
    yaml: {
        names: /\.ya?ml$/,
        load: async (name) => (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(61)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5061)))[/^(?:docker-)?compose(?![a-z])/.test(name) ? 'compose' : 'yaml'],
    },
    toml: { names: /\.toml$/, load: async () => (await __nccwpck_require__.e(/* import() */ 950).then(__nccwpck_require__.bind(__nccwpck_require__, 5950))).toml },
    xml: {
        names: /\.(?:xml|xs[dl]|xslt|xaml|xhtml|svg|plist|entitlements|(?:cs|vb|fs|vcx|sql|wix)?proj|targets|nuspec|resx|pubxml|wsdl|wxs|rss|atom|appxmanifest|vsixmanifest|runsettings|cscfg|csdef|storyboard|xlf|xliff|props)$/,
        namesIfMarkup: /\.(?:config|manifest)$/,
        declares: /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/,
        load: async () => (await __nccwpck_require__.e(/* import() */ 121).then(__nccwpck_require__.bind(__nccwpck_require__, 7121))).xml,
    },
    html: {
        names: /\.html?$/,
        published: true,
        declares: /<meta[^<>]*[\s;]charset\s*=\s*["']?([\w.:-]+)/i,
        load: async () => (await __nccwpck_require__.e(/* import() */ 7).then(__nccwpck_require__.bind(__nccwpck_require__, 1007))).html,
    },
    script: {
        names: /\.(?:[cm]?[jt]s|[jt]sx)$/,
        published: true,
        load: async (name) => (await __nccwpck_require__.e(/* import() */ 819).then(__nccwpck_require__.bind(__nccwpck_require__, 1819)))[/\.[cm]?ts$/.test(name) ? 'typescript' : 'javascript'],
    },
    properties: { names: /\.properties$/, load: async () => (await __nccwpck_require__.e(/* import() */ 259).then(__nccwpck_require__.bind(__nccwpck_require__, 3259))).properties },
    // After the others, so that `.env.json` is JSON.
    dotenv: { names: /^\.env\.|\.env$/, load: async () => (await __nccwpck_require__.e(/* import() */ 856).then(__nccwpck_require__.bind(__nccwpck_require__, 1856))).dotenv },
    text: { streams: true, load: () => plainText },
};
const FORMAT_NAMES = Object.keys(FORMATS);
/** A file's name in lower case, without the endings that mark it as a template. */
function plainName(fileName) {
    return fileName.toLowerCase().replace(/(?<=.)(?:\.(?:tmpl|tpl|template|in|dist|example))+$/, '');
}
/** `name` comes from `plainName`. `startsWithMarkup` is asked only where the name leaves a doubt. */
function formatOf(name, startsWithMarkup) {
    const matches = (format) => {
        const { names, namesIfMarkup } = FORMATS[format];
        return names?.test(name) === true || (namesIfMarkup?.test(name) === true && startsWithMarkup());
    };
    return FORMAT_NAMES.find(matches) ?? 'text';
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = require("node:buffer");
;// CONCATENATED MODULE: ./src/workspace/codec.ts


const isAsciiText = (text) => !/[^\0-\x7F]/.test(text);
const isWellFormed = (text) => text.isWellFormed();
const UTF8 = {
    decode: (bytes) => bytes.toString('utf8'),
    encode: (text) => Buffer.from(text, 'utf8'),
    byteLength: (text) => Buffer.byteLength(text, 'utf8'),
    holds: isWellFormed,
};
const UTF16LE = {
    decode: (bytes) => bytes.toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le'),
    byteLength: (text) => 2 * text.length,
    holds: isWellFormed,
    wide: true,
};
const UTF16BE = {
    ...UTF16LE,
    decode: (bytes) => UTF16LE.decode(Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2))).swap16()),
    encode: (text) => UTF16LE.encode(text).swap16(),
};
/** For an unknown encoding: each byte stands for itself, and only ASCII can be added. */
const PASS_THROUGH = {
    decode: (bytes) => bytes.toString('latin1'),
    encode: (text) => Buffer.from(text, 'latin1'),
    byteLength: (text) => text.length,
    holds: isAsciiText,
};
/** ASCII is the same in every encoding that `choose` can give, so it runs only when something else turns up. */
function deferred(choose) {
    const forText = (text) => (isAsciiText(text) ? PASS_THROUGH : choose());
    return {
        decode: (bytes) => ((0,external_node_buffer_namespaceObject.isAscii)(bytes) ? PASS_THROUGH : choose()).decode(bytes),
        encode: (text) => forText(text).encode(text),
        byteLength: (text) => forText(text).byteLength(text),
        holds: (text) => forText(text).holds(text),
    };
}
const BUILT_IN = new Map([
    ['utf8', UTF8],
    ['utf16', UTF16LE],
    ['utf16le', UTF16LE],
    ['utf16be', UTF16BE],
]);
/** The codec of an encoding's name, or undefined if there is none that can be edited in place. */
async function findCodec(name) {
    const simple = name.toLowerCase().replace(/[^a-z\d]/g, '');
    const builtIn = BUILT_IN.get(simple);
    if (builtIn !== undefined)
        return builtIn;
    const { default: iconv } = await __nccwpck_require__.e(/* import() */ 748).then(__nccwpck_require__.t.bind(__nccwpck_require__, 1748, 23));
    // Without a byte order, iconv-lite would guess it anew for each piece.
    const encoding = simple === 'utf32' || simple === 'ucs4' ? 'utf32le' : name;
    if (!iconv.encodingExists(encoding) || /^(?:.*utf7.*|hex|base64)$/.test(simple))
        return undefined;
    const decode = (bytes) => iconv.decode(bytes, encoding, { stripBOM: false });
    const encode = (text) => iconv.encode(text, encoding, { addBOM: false });
    return {
        decode,
        encode,
        byteLength: (text) => encode(text).length,
        holds: (text) => text.isWellFormed() && !text.includes('\uFFFD') && decode(encode(text)) === text,
        lossy: true,
        wide: encode('a').length > 1,
    };
}
/** The codec of the `encoding` input. Undefined means `auto`. */
async function namedCodec(name) {
    if (name.toLowerCase() === 'auto')
        return undefined;
    const codec = await findCodec(name);
    if (codec !== undefined)
        return codec;
    throw new engine_error/* InfillError */.F7('The encoding input must be auto, or an encoding that iconv-lite knows other than UTF-7, such as windows-1252 or shift_jis.');
}
function wrongEncoding() {
    return new engine_error/* InfillError */.F7('This file has bytes that are not valid in its encoding. Name the right one with the encoding input, or save it as UTF-8.');
}

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = require("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: ./src/engine/wildcard.ts
function matches(parts, name) {
    const [first = '', ...middle] = parts;
    const last = middle.pop();
    if (last === undefined)
        return name === first;
    if (!name.startsWith(first))
        return false;
    let at = first.length;
    for (const part of middle) {
        const found = name.indexOf(part, at);
        if (found < 0)
            return false;
        at = found + part.length;
    }
    return name.length - last.length >= at && name.endsWith(last);
}
/** Tests a name against patterns in which `*` stands for any text. */
function wildcards(patterns) {
    const split = patterns.map((pattern) => pattern.split('*'));
    return (name) => split.some((parts) => matches(parts, name));
}

;// CONCATENATED MODULE: ./src/variables/environment.ts

/** The runner passes the step's inputs, secrets among them, and its own tokens under these names. */
function isRunnersOwn(name) {
    return /^(?:INPUT|ACTIONS)_/i.test(name);
}
function selectEnvironment(environment, patterns) {
    const isSelected = wildcards(patterns);
    const selected = new Map();
    for (const [name, value] of patterns.length === 0 ? [] : Object.entries(environment)) {
        if (value !== undefined && isSelected(name) && !isRunnersOwn(name))
            selected.set(name, value);
    }
    return selected;
}

// EXTERNAL MODULE: ./src/engine/parse-json.ts + 6 modules
var parse_json = __nccwpck_require__(8025);
// EXTERNAL MODULE: ./src/engine/limits.ts
var limits = __nccwpck_require__(7100);
// EXTERNAL MODULE: ./src/engine/serialize.ts
var serialize = __nccwpck_require__(5288);
// EXTERNAL MODULE: ./src/engine/value.ts
var engine_value = __nccwpck_require__(3859);
;// CONCATENATED MODULE: ./src/engine/filters.ts





function refuse(filter, needs) {
    throw new engine_error/* InfillError */.F7(`The ${filter} filter needs ${needs}. Correct the value, or remove the filter.`);
}
function toNumber(value) {
    const text = (0,serialize/* textOf */.b)(value).trim();
    return engine_value/* JSON_NUMBER */.l2.test(text) ? new engine_value/* Decimal */.Ww(text) : refuse('number', 'a decimal number with no leading zeros');
}
function toBoolean(value) {
    const text = (0,serialize/* textOf */.b)(value).trim().toLowerCase();
    return text === 'true' || text === 'false' ? text === 'true' : refuse('boolean', 'true or false');
}
function fromJson(value) {
    const parsed = typeof value === 'string' ? (0,parse_json/* tryJson */.M)(value) : value;
    return parsed === undefined ? refuse('fromjson', 'valid JSON') : parsed;
}
function wellFormed(filter, value) {
    const text = (0,serialize/* textOf */.b)(value);
    return text.isWellFormed() ? text : refuse(filter, 'text with no unpaired surrogate');
}
/** Leaves only RFC 3986's unreserved characters, so the result is safe in any part of a URL. */
function urlEncode(value) {
    return encodeURIComponent(wellFormed('urlencode', value)).replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}
const cast = (convert) => (input) => ({ value: convert(input.value), firm: true });
const library_edit = (change) => (input) => ({ value: change((0,serialize/* textOf */.b)(input.value)), firm: input.firm });
const FILTERS = {
    string: cast(serialize/* textOf */.b),
    number: cast(toNumber),
    boolean: cast(toBoolean),
    fromjson: cast(fromJson),
    tojson: cast((value) => (0,serialize/* serialize */.l)(value)),
    base64: cast((value) => Buffer.from(wellFormed('base64', value)).toString('base64')),
    urlencode: cast(urlEncode),
    shellquote: cast((value) => `'${(0,serialize/* textOf */.b)(value).replaceAll("'", "'\\''")}'`),
    upper: library_edit((text) => text.toUpperCase()),
    lower: library_edit((text) => text.toLowerCase()),
    trim: library_edit((text) => text.trim()),
    // It changes how the result is written, not the result.
    raw: (input) => input,
};
const FILTER_NAMES = Object.keys(FILTERS);
function isFilter(name) {
    return Object.hasOwn(FILTERS, name);
}
function applyFilters(value, filters) {
    let result = { value, firm: false };
    for (const name of filters) {
        result = FILTERS[name](result);
        if (typeof result.value === 'string')
            (0,limits/* checkValueSize */.f3)(result.value.length);
    }
    return result;
}

;// CONCATENATED MODULE: ./src/engine/tag.ts

const NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_\-./~@[\]]*$/u;
const GITHUB_CONTEXT = /^(?:github|env|vars|jobs?|steps|runner|secrets|strategy|matrix|needs|inputs)(?:$|[.[\s])/;
function looksLikeName(name, separator) {
    return NAME.test(name.replaceAll(separator, '.'));
}
/** Words of Go templates and shell here-documents that would pass for names. */
function isKeyword(inner, { start }) {
    if (start === '<<')
        return /^\s*(?:EO[A-Z]{1,3}|END)\s*$|^[A-Z_]+\s+$/.test(inner);
    return /^\s*(?:end|else)\s*$/.test(inner);
}
/** The START of this one is a stray if another begins inside it. `<<` is also an operator, so any pair counts there. */
function enclosesAnother(inner, pair, syntax) {
    if (inner.includes(pair.start))
        return true;
    return (pair.start === '<<' && syntax.delimiters.some(({ start, end }) => inner.includes(start) && inner.includes(end)));
}
/** Where the name ends and the default begins, if there is one. */
function findDefault(text, pair, syntax) {
    const separator = syntax.defaultSeparator;
    if (separator === undefined)
        return undefined;
    const own = separator === pair.separator ? -1 : text.indexOf(separator);
    const shell = pair.start === '${' ? text.indexOf(':-') : -1;
    if (shell >= 0 && (own < 0 || shell <= own))
        return [shell, shell + 2];
    return own < 0 ? undefined : [own, own + separator.length];
}
/** Splits at the `|` that starts the filters. A default keeps a `|` that no filter's name follows. */
function splitFilters(text, defaultAt) {
    const parts = text.split('|');
    const inName = text.indexOf('|') < defaultAt;
    const first = inName ? 1 : parts.findIndex((part, index) => index > 0 && isFilter(part.trim()));
    if (first < 0)
        return [text, []];
    return [parts.slice(0, first).join('|').trim(), parts.slice(first).map((part) => part.trim())];
}
/** Reads the text between two delimiters. Undefined means that it is another language's. */
function readTag(inner, pair, syntax, exists) {
    const text = inner.trim();
    if (text === '' || /[\r\n]/.test(inner))
        return undefined;
    const { separator } = pair;
    let name = text;
    let fallback;
    let chain = [];
    let known = exists(name, separator);
    if (!known) {
        if (enclosesAnother(inner, pair, syntax) || isKeyword(inner, pair))
            return undefined;
        if (pair.start === '{{' && text.startsWith('resolve:'))
            return undefined;
        [name, chain] = splitFilters(text, findDefault(text, pair, syntax)?.[0] ?? Infinity);
        known = chain.length > 0 && exists(name, separator);
    }
    const cut = known ? undefined : findDefault(name, pair, syntax);
    if (cut !== undefined) {
        fallback = name.slice(cut[1]).trim();
        name = name.slice(0, cut[0]).trim();
        known = exists(name, separator);
    }
    const unknownFilter = chain.find((filter) => !isFilter(filter));
    if (!known && (!looksLikeName(name, separator) || (unknownFilter !== undefined && fallback === undefined)))
        return undefined;
    const ignored = syntax.ignores(name);
    return {
        name,
        separator,
        fallback,
        filters: chain.filter(isFilter),
        unknownFilter,
        ignored,
        known: known || ignored,
        notAfter: pair.start === '{{' && GITHUB_CONTEXT.test(text) ? '$' : undefined,
    };
}

;// CONCATENATED MODULE: ./src/variables/walk.ts
/** A key may hold this many separators and still be found. The bound keeps long names cheap. */
const MAX_CUTS = 32;
/** The offsets at which a path could be cut into a first key and a rest. */
function cutsOf(path, separator, limit = MAX_CUTS) {
    const cuts = [];
    for (let at = 1; at < path.length && cuts.length < limit; at++) {
        if (path[at] === '[' || path.startsWith(separator, at))
            cuts.push(at);
    }
    return cuts;
}
/** Follows what is left of a path after a key: nothing, or a part that starts with the separator or `[0]`. */
function walkOn(node, rest, separator, child) {
    if (node === undefined || rest === '')
        return node;
    if (rest.startsWith(separator))
        return walk(node, rest.slice(separator.length), separator, child);
    const [step, index] = /^\[(\d+)\]/.exec(rest) ?? [];
    if (step === undefined || index === undefined)
        return undefined;
    return walkOn(child(node, index), rest.slice(step.length), separator, child);
}
/** Follows a path such as `a.b`, `list.0` or `list[0]`. At every depth a key that spells the whole rest wins. */
function walk(node, path, separator, child) {
    const whole = child(node, path);
    if (whole !== undefined)
        return whole;
    for (const cut of cutsOf(path, separator)) {
        const found = walkOn(child(node, path.slice(0, cut)), path.slice(cut), separator, child);
        if (found !== undefined)
            return found;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/variables/layer.ts




/** `gcp.key.email` may mean the JSON in `GCP_KEY`. This many leading parts of a path are tried so. */
const MAX_ENVIRONMENT_CUTS = 4;
function environmentNames(name, separator) {
    const steps = name
        .replace(/\[(\d+)\]/g, (_, index) => separator + index)
        .split(separator)
        .map((step) => step.toUpperCase().replace(/[-./~@[\]]/g, '_'));
    return steps.length === 1 ? steps : [steps.join('_'), steps.join('__')];
}
/** One map of variables. */
class Layer {
    label;
    values;
    secret;
    #parsedTexts = new Map();
    constructor(
    /** Names the layer in reports: an input, or a file's path. */
    label, values, secret) {
        this.label = label;
        this.values = values;
        this.secret = secret;
    }
    /** GitHub gives empty text or null for a secret that is misspelt or withheld. Inside its JSON they are data. */
    withholds({ value, inText }) {
        return this.secret && !inText && (value === '' || value === null);
    }
    probe(name, separator, exact) {
        const probe = { hits: [], inList: false, withheld: undefined };
        const child = (parent, key) => {
            if (this.withholds(parent))
                probe.withheld = parent.root;
            const isText = typeof parent.value === 'string';
            const container = isText ? this.#parse(parent.value) : parent.value;
            probe.inList ||= (0,engine_value/* isList */.Lv)(container);
            const value = (0,engine_value/* childOf */.GG)(container, key);
            return value === undefined ? undefined : { value, root: parent.root ?? key, inText: parent.inText || isText };
        };
        const top = { value: this.values };
        const nested = walk(top, name, separator, child);
        if (nested !== undefined)
            probe.hits.push(nested);
        if (exact || !looksLikeName(name, separator))
            return probe;
        for (const cut of [name.length, ...cutsOf(name, separator, MAX_ENVIRONMENT_CUTS).reverse()]) {
            const start = name.slice(0, cut);
            for (const key of environmentNames(start, separator)) {
                const hit = key === start ? undefined : walkOn(child(top, key), name.slice(cut), separator, child);
                if (hit !== undefined)
                    probe.hits.push(hit);
            }
        }
        return probe;
    }
    #parse(text) {
        if (!/^\s*[[{]/.test(text))
            return undefined;
        if (!this.#parsedTexts.has(text))
            this.#parsedTexts.set(text, (0,parse_json/* tryJson */.M)(text));
        return this.#parsedTexts.get(text);
    }
}

// EXTERNAL MODULE: ./src/variables/parse/as-map.ts
var as_map = __nccwpck_require__(5262);
// EXTERNAL MODULE: ./src/engine/places.ts
var engine_places = __nccwpck_require__(4404);
// EXTERNAL MODULE: ./src/formats/syntax/escapes.ts
var escapes = __nccwpck_require__(9934);
// EXTERNAL MODULE: ./src/formats/syntax/lexing.ts
var lexing = __nccwpck_require__(7147);
;// CONCATENATED MODULE: ./src/variables/parse/dotenv.ts




const ASSIGNMENT = /(?:export[ \t]+)?([^\s=]+)[ \t]*=/y;
const GAP = /[ \t]*/y;
/** Reads a dotenv file. Nothing is expanded, and `#` starts a comment only after a space. */
function parseDotenv(source) {
    const text = source.replace(/\r\n?/g, '\n');
    const values = new Map();
    const fail = (offset, message) => {
        throw new engine_error/* InfillError */.F7(message, (0,engine_places/* placeOf */.$t)(text, offset));
    };
    for (let at = (0,lexing/* skipSpace */.AN)(text, 0); at < text.length; at = (0,lexing/* skipSpace */.AN)(text, (0,lexing/* lineEnd */.kd)(text, at))) {
        if (text[at] === '#')
            continue;
        ASSIGNMENT.lastIndex = at;
        const name = ASSIGNMENT.exec(text)?.[1] ?? fail(at, 'This line is not NAME=value. Put a value of several lines in quotes.');
        at = ASSIGNMENT.lastIndex;
        const start = (0,lexing/* skip */.iv)(text, GAP, at);
        const quote = text.charAt(start);
        if (!/["'`]/.test(quote)) {
            const rest = text.slice(at, (0,lexing/* lineEnd */.kd)(text, at));
            values.set(name, rest.split(/[ \t]#/, 1)[0]?.trim() ?? '');
            continue;
        }
        const close = (quote === '"' ? lexing/* findUnescaped */.eF : lexing/* find */.I6)(text, quote, start + 1);
        if (close === text.length)
            fail(start, 'This quote is never closed. Close it.');
        at = (0,lexing/* skip */.iv)(text, GAP, close + 1);
        if (!/^[\n#]?$/.test(text.charAt(at)))
            fail(at, 'Text follows the closing quote. Put the whole value in one pair of quotes.');
        const inner = text.slice(start + 1, close);
        values.set(name, quote === '"' ? inner.replace(/\\[nrt"\\$`]/g, escapes/* readEscapes */.Nz) : inner);
    }
    return values;
}

;// CONCATENATED MODULE: ./src/variables/parse/lines.ts


const EQUALS_LINE = /^([^\s=]*[^\s=:])(?:=|[ \t]+=[ \t]*)([^]*)$/;
const COLON_LINE = /^([^\s=]+):(?:$|[ \t]+([^]*)$)/;
function isAssignment(line) {
    return EQUALS_LINE.test(line.trimStart());
}
function isBlankOrComment(line) {
    return /^\s*(?:#|$)/.test(line);
}
function lines_valueOf(text) {
    if (text === 'null')
        return null;
    return (text.startsWith('"') ? (0,parse_json/* tryJson */.M)(text) : undefined) ?? text;
}
/** The first line of a PEM block, or the padded last line of wrapped base64, which would pass for `NAME=`. */
function isPartOfValue(line, text, previous) {
    if (text.startsWith('-----BEGIN ') && !text.includes('-----END '))
        return true;
    return (line.length % 4 === 0 && /^[A-Za-z\d+/]+==?$/.test(line) && /^(?:[A-Za-z\d+/]{64}|[A-Za-z\d+/]{76})$/.test(previous));
}
/** Reads `NAME=value` lines, and for secrets `NAME: value` too. The runner pastes values into them unescaped. */
function parseLines(lines, secret) {
    const values = new Map();
    let margin;
    let previous = '';
    lines.forEach((indented, index) => {
        if (isBlankOrComment(indented))
            return;
        const line = indented.trimStart();
        margin ??= indented.length - line.length;
        const [, name, text = ''] = EQUALS_LINE.exec(line) ?? (secret ? COLON_LINE.exec(line) : null) ?? [];
        if (name === undefined || indented.length - line.length > margin || isPartOfValue(line, text, previous)) {
            throw new engine_error/* InfillError */.F7('This line is not a whole NAME=value. For a value of several lines, write NAME=${{ toJSON(…) }}; ' +
                'for nested data, use JSON. Put a --- line between maps of different kinds.', { line: index + 1 });
        }
        previous = text;
        const value = lines_valueOf(text);
        // A secret's null is kept: it hides the weaker layers.
        if (value !== null || secret)
            values.set(name, value);
    });
    return values;
}

;// CONCATENATED MODULE: ./src/variables/parse/file.ts






/** For a name that tells nothing, such as `secrets` or `/dev/fd/63`. */
function guessFormat(text) {
    const first = /^[ \t]*(?:export[ \t]+)?([^\s#].*)/m.exec(text)?.[1] ?? '';
    return first.startsWith('{') ? 'json' : isAssignment(first) ? 'dotenv' : 'yaml';
}
/** Reads the maps of a variable file. YAML may hold several, one a document. */
async function parseVariableFile(fileName, text) {
    const named = formatOf(plainName(fileName), () => text.trimStart().startsWith('<'));
    switch (named === 'text' ? guessFormat(text) : named) {
        case 'json':
            return [(0,as_map/* asMap */.$)((0,parse_json/* parseJson */.q)(text))];
        case 'dotenv':
            return [parseDotenv(text)];
        case 'yaml':
            return (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(502)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4502))).parseYaml(text);
        case 'toml':
            return [(await Promise.all(/* import() */[__nccwpck_require__.e(292), __nccwpck_require__.e(961)]).then(__nccwpck_require__.bind(__nccwpck_require__, 961))).parseToml(text)];
        default:
            throw new engine_error/* InfillError */.F7('A variable file must be JSON, JSONC, YAML, TOML or dotenv. Convert it, or narrow the pattern.');
    }
}

;// CONCATENATED MODULE: ./src/variables/parse/inline.ts




const PASTING_HINT = 'Pass each ${{ … }} through toJSON, and put a --- line between maps.';
async function parseMap(lines, secret, warn) {
    const start = lines.findIndex((line) => !isBlankOrComment(line));
    const first = lines[start];
    if (first === undefined)
        return [];
    const text = '\n'.repeat(start) + lines.slice(start).join('\n');
    // toJSON gives null for a context that is not set.
    if (text.trim() === 'null')
        return [];
    if (first.trimStart().startsWith('{'))
        return [(0,as_map/* asMap */.$)((0,parse_json/* parseJson */.q)(text))];
    if (secret || isAssignment(first))
        return [parseLines(lines, secret)];
    return (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(502)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4502))).parseYaml(text, { onCutShort: warn });
}
/** Reads the maps of the `variables` or `secrets` input. */
async function parseInline(text, input, warn) {
    const lines = text.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
    const maps = [];
    for (let start = 0, end = 0; end <= lines.length; end++) {
        if (end < lines.length && lines[end]?.trimEnd() !== '---')
            continue;
        const where = (line = 1) => `The ${input} input, line ${start + line}`;
        const cutShort = (line) => warn(`${where(line)}: YAML takes " #" for the start of a comment, which may cut the value short. Quote the value, or use toJSON.`);
        try {
            maps.push(...(await parseMap(lines.slice(start, end), input === 'secrets', cutShort)));
        }
        catch (error) {
            const { message, place } = (0,engine_error/* expected */.p6)(error);
            throw new engine_error/* InfillError */.F7(`${where(place.line)}: ${message}${message.includes('toJSON') ? '' : ` ${PASTING_HINT}`}`);
        }
        start = end + 1;
    }
    return maps;
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = require("node:fs");
;// CONCATENATED MODULE: ./src/workspace/faults.ts

const PERMISSION = 'permission is denied. Check the permissions of the file and its folder';
const CAUSES = {
    EACCES: PERMISSION,
    EPERM: PERMISSION,
    EROFS: 'the file system is read-only. Write elsewhere with output-directory',
    ENOSPC: 'the disk is full. Free some space: each changed file needs room for a copy',
    EDQUOT: 'the disk quota is used up. Free some space: each changed file needs room for a copy',
    EFBIG: 'it would exceed the limit on file size. Raise the limit',
    EBUSY: 'it is in use or is a mount point. Close it, or write elsewhere with output-directory',
    EISDIR: 'it is a folder. Remove the folder, or choose another name',
    ENOTDIR: 'a file stands where a folder of its path should be. Remove that file, or choose another path',
    EEXIST: 'a file stands where a folder of its path should be. Remove that file, or choose another path',
    ENOENT: 'it does not exist. Check the path',
    ELOOP: 'its links form a loop. Correct the links',
    ENAMETOOLONG: 'its path is too long. Shorten it',
};
function codeOf(error) {
    const isSystemError = typeof error === 'object' && error !== null && 'syscall' in error && 'code' in error;
    return isSystemError ? String(error.code) : undefined;
}
function fault(verb, code, file) {
    const cause = CAUSES[code] ?? 'the system refused. Check the file and its disk';
    return new engine_error/* InfillError */.F7(`This cannot be ${verb} (${code}): ${cause}.`, { file });
}
/** Runs an operation on a file, and turns the system's error into one with a remedy. */
function attempt(verb, file, operation) {
    try {
        return operation();
    }
    catch (error) {
        const code = codeOf(error);
        throw code === undefined ? error : fault(verb, code, file);
    }
}

;// CONCATENATED MODULE: ./src/workspace/paths.ts


/** Whether an absolute path is a folder, or lies under it. */
function isInside(folder, file) {
    if (file.startsWith(folder) && file[folder.length] === (external_node_path_default()).sep)
        return true;
    const relative = external_node_path_default().relative(folder, file);
    return relative !== '..' && !relative.startsWith(`..${(external_node_path_default()).sep}`) && !external_node_path_default().isAbsolute(relative);
}
const MAX_LINKS = 40;
/** The path with all links resolved, as far as it exists. A link to a missing file gives that file's path. */
function realPath(file, links = 0) {
    try {
        return external_node_fs_namespaceObject.realpathSync.native(file);
    }
    catch {
        const parent = external_node_path_default().dirname(file);
        if (parent === file)
            return file;
        const real = external_node_path_default().join(realPath(parent, links), external_node_path_default().basename(file));
        try {
            return links < MAX_LINKS ? realPath(external_node_path_default().resolve(external_node_path_default().dirname(real), (0,external_node_fs_namespaceObject.readlinkSync)(real)), links + 1) : real;
        }
        catch {
            return real;
        }
    }
}
/** The folder that reports are relative to, and that links may not lead out of. */
class Workspace {
    root;
    #real;
    constructor(root) {
        this.root = root;
        this.#real = realPath(root);
    }
    contains(file) {
        return isInside(this.#real, file) || isInside(this.root, file);
    }
    /** Whether `file` may be written, given that its links lead to `real`. */
    allows(file, real) {
        return this.contains(real) ? !this.isInGit(real) : !this.contains(file);
    }
    isInGit(file) {
        return this.show(file).split('/').includes('.git');
    }
    /** A path as reports show it: relative, with `/`. */
    show(file) {
        const base = isInside(this.#real, file) ? this.#real : this.root;
        const relative = file.startsWith(base + (external_node_path_default()).sep) ? file.slice(base.length + 1) : external_node_path_default().relative(base, file);
        return (external_node_path_default()).sep === '/' ? relative : relative.replaceAll((external_node_path_default()).sep, '/');
    }
}

;// CONCATENATED MODULE: ./src/workspace/transaction.ts




/** Only a kill leaves such a file behind. It is never taken for a template. */
function isTemporary(name) {
    return name.startsWith('.infill-') && name.endsWith('.tmp');
}
/** Cleaning up goes on past a file that is gone or stuck. */
function succeeds(operation) {
    try {
        operation();
        return true;
    }
    catch (error) {
        if (codeOf(error) === undefined)
            throw error;
        return false;
    }
}
/** Replaces a set of files, all or none. Each result is staged beside its target, and then renamed over it. */
class Transaction {
    onOwnerLost;
    #staged = [];
    #newFolders = [];
    #prefix = `.infill-${process.pid}-${Math.random().toString(36).slice(2, 10)}-`;
    #names = 0;
    constructor(onOwnerLost = () => undefined) {
        this.onOwnerLost = onOwnerLost;
    }
    /** Opens the file that will replace `target`. Until `seal`, only its owner can read it. */
    stage(target, old, mode) {
        const folder = external_node_path_default().dirname(target.real);
        if (old === undefined)
            this.#makeFolder(folder);
        const temporary = this.#nameIn(folder);
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(temporary, 'wx', mode & 0o600);
        this.#staged.push({ target, temporary, old });
        return descriptor;
    }
    /** Gives a staged file its owner and mode. */
    seal(descriptor, target, old, mode) {
        let bits = mode & 0o7777;
        if (old !== undefined && !succeeds(() => (0,external_node_fs_namespaceObject.fchownSync)(descriptor, old.uid, old.gid))) {
            this.onOwnerLost(target);
            // Rights that were given to one user or group must not pass to another.
            const keptGroup = succeeds(() => (0,external_node_fs_namespaceObject.fchownSync)(descriptor, -1, old.gid));
            bits &= keptGroup ? 0o777 : 0o707 | ((bits & 0o007) << 3);
        }
        // Some file systems, such as FAT, have no modes.
        succeeds(() => (0,external_node_fs_namespaceObject.fchmodSync)(descriptor, bits));
    }
    /** Runs without a pause, so that no signal's handler can come between two renames. */
    commit() {
        for (const file of this.#staged)
            attempt('written', file.target.shown, () => this.#replace(file));
        for (const { backup } of this.#staged)
            if (backup !== undefined)
                succeeds(() => (0,external_node_fs_namespaceObject.unlinkSync)(backup));
        this.#staged = [];
        this.#newFolders = [];
    }
    /** Puts back what a failed commit replaced, and removes all that was staged. After a commit it does nothing. */
    rollBack() {
        const stuck = this.#staged.toReversed().filter((file) => !restore(file));
        for (const folder of this.#newFolders.toReversed())
            succeeds(() => (0,external_node_fs_namespaceObject.rmdirSync)(folder));
        this.#staged = [];
        this.#newFolders = [];
        const [first] = stuck;
        if (first === undefined)
            return;
        throw new engine_error/* InfillError */.F7(`${stuck.length} changed file(s) could not be put back. The original of each is beside it, named ${this.#prefix}*.tmp.`, { file: first.target.shown });
    }
    #replace(file) {
        const { target, temporary, old } = file;
        if (old !== undefined) {
            // A second name keeps the original itself, times and all. Where there are no hard links, a copy must do.
            const backup = (file.backup = this.#nameIn(external_node_path_default().dirname(target.real)));
            if (!succeeds(() => (0,external_node_fs_namespaceObject.linkSync)(target.real, backup))) {
                (0,external_node_fs_namespaceObject.copyFileSync)(target.real, backup, external_node_fs_namespaceObject.constants.COPYFILE_EXCL);
                (0,external_node_fs_namespaceObject.utimesSync)(backup, old.atimeMs / 1000, old.mtimeMs / 1000);
            }
            if (isLockedOnWindows(old))
                (0,external_node_fs_namespaceObject.chmodSync)(target.real, 0o666);
        }
        (0,external_node_fs_namespaceObject.renameSync)(temporary, target.real);
        file.renamed = true;
    }
    #nameIn(folder) {
        return `${folder}${(external_node_path_default()).sep}${this.#prefix}${this.#names++}.tmp`;
    }
    #makeFolder(folder) {
        if ((0,external_node_fs_namespaceObject.existsSync)(folder) || external_node_path_default().dirname(folder) === folder)
            return;
        this.#makeFolder(external_node_path_default().dirname(folder));
        (0,external_node_fs_namespaceObject.mkdirSync)(folder);
        this.#newFolders.push(folder);
    }
}
/** Windows refuses to rename over a read-only file. */
function isLockedOnWindows({ mode }) {
    return process.platform === 'win32' && (mode & 0o200) === 0;
}
function restore({ target, temporary, old, backup, renamed }) {
    if (renamed) {
        if (!succeeds(() => (backup === undefined ? (0,external_node_fs_namespaceObject.unlinkSync)(target.real) : (0,external_node_fs_namespaceObject.renameSync)(backup, target.real))))
            return false;
    }
    else {
        for (const file of [temporary, backup])
            if (file !== undefined)
                succeeds(() => (0,external_node_fs_namespaceObject.unlinkSync)(file));
    }
    if (old !== undefined && isLockedOnWindows(old))
        succeeds(() => (0,external_node_fs_namespaceObject.chmodSync)(target.real, old.mode));
    return true;
}

;// CONCATENATED MODULE: ./src/workspace/find-files.ts





function kindOf(file) {
    try {
        return (0,external_node_fs_namespaceObject.statSync)(file);
    }
    catch {
        // A broken or looping link, or a name that nothing has.
        return undefined;
    }
}
function child(folder, name) {
    return folder.endsWith((external_node_path_default()).sep) ? folder + name : folder + (external_node_path_default()).sep + name;
}
/** Finds the files of a list of globs. It enters only folders that could hold one. */
class Finder {
    scope;
    skipped;
    #listings = new Map();
    /** `skipped` holds real paths of files and folders that never match. */
    constructor(scope, skipped = new Set()) {
        this.scope = scope;
        this.skipped = skipped;
    }
    /** The files of one of `globs`, less those that a later exclusion covers, in sorted order. */
    find(glob, globs) {
        const { workspace, onEscape } = this.scope;
        const exclusions = globs.slice(globs.indexOf(glob)).filter((later) => later.excludes);
        // A pattern that itself names a place outside the workspace is honoured.
        const outside = workspace.contains(glob.root) ? undefined : realPath(glob.root);
        const files = [];
        const ancestors = new Set();
        const visit = (file, known, kind) => {
            const isFolder = kind?.isDirectory() === true;
            if (isFolder ? file !== glob.root && !glob.mayMatchIn(file) : !kind?.isFile() || !glob.matches(file))
                return;
            if (exclusions.some((exclusion) => exclusion.covers(file)))
                return;
            const real = known ?? realPath(file);
            if (known === undefined && !this.#mayFollow(file, real))
                return;
            if (known === undefined && !workspace.contains(real) && (outside === undefined || !isInside(outside, real))) {
                onEscape(file);
            }
            else if (isFolder) {
                enter(file, real);
            }
            else if (!this.skipped.has(real)) {
                files.push({ path: file, real });
            }
        };
        const enter = (folder, real) => {
            if (ancestors.has(real) || this.skipped.has(real))
                return;
            ancestors.add(real);
            for (const entry of this.#list(real)) {
                const { name } = entry;
                if (name === '.git' || (name === 'node_modules' && !glob.namesNodeModules) || isTemporary(name))
                    continue;
                const file = child(folder, name);
                if (entry.isSymbolicLink())
                    visit(file, undefined, kindOf(file));
                else
                    visit(file, folder === real ? file : child(real, name), entry);
            }
            ancestors.delete(real);
        };
        const kind = kindOf(glob.root);
        if (kind?.isDirectory() || glob.isLiteral)
            visit(glob.root, undefined, kind);
        return files.sort(byPath);
    }
    /** A root or a link may lead into the middle of a folder that the walk would never enter. */
    #mayFollow(file, real) {
        const { workspace } = this.scope;
        return (!workspace.isInGit(file) &&
            !workspace.isInGit(real) &&
            ![...this.skipped].some((skipped) => isInside(skipped, real)));
    }
    #list(folder) {
        let entries = this.#listings.get(folder);
        if (entries === undefined) {
            entries = attempt('read', this.scope.workspace.show(folder), () => (0,external_node_fs_namespaceObject.readdirSync)(folder, { withFileTypes: true }));
            this.#listings.set(folder, entries);
        }
        return entries;
    }
}
function byPath(a, b) {
    return a.path < b.path ? -1 : a.path > b.path ? 1 : 0;
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = require("node:os");
;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = require("os");
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = require("path");
;// CONCATENATED MODULE: external "assert"
const external_assert_namespaceObject = require("assert");
;// CONCATENATED MODULE: ./node_modules/@actions/glob/lib/internal-path-helper.js


const IS_WINDOWS = process.platform === 'win32';
/**
 * Similar to path.dirname except normalizes the path separators and slightly better handling for Windows UNC paths.
 *
 * For example, on Linux/macOS:
 * - `/               => /`
 * - `/hello          => /`
 *
 * For example, on Windows:
 * - `C:\             => C:\`
 * - `C:\hello        => C:\`
 * - `C:              => C:`
 * - `C:hello         => C:`
 * - `\               => \`
 * - `\hello          => \`
 * - `\\hello         => \\hello`
 * - `\\hello\world   => \\hello\world`
 */
function dirname(p) {
    // Normalize slashes and trim unnecessary trailing slash
    p = safeTrimTrailingSeparator(p);
    // Windows UNC root, e.g. \\hello or \\hello\world
    if (IS_WINDOWS && /^\\\\[^\\]+(\\[^\\]+)?$/.test(p)) {
        return p;
    }
    // Get dirname
    let result = external_path_namespaceObject.dirname(p);
    // Trim trailing slash for Windows UNC root, e.g. \\hello\world\
    if (IS_WINDOWS && /^\\\\[^\\]+\\[^\\]+\\$/.test(result)) {
        result = safeTrimTrailingSeparator(result);
    }
    return result;
}
/**
 * Roots the path if not already rooted. On Windows, relative roots like `\`
 * or `C:` are expanded based on the current working directory.
 */
function ensureAbsoluteRoot(root, itemPath) {
    external_assert_namespaceObject(root, `ensureAbsoluteRoot parameter 'root' must not be empty`);
    external_assert_namespaceObject(itemPath, `ensureAbsoluteRoot parameter 'itemPath' must not be empty`);
    // Already rooted
    if (hasAbsoluteRoot(itemPath)) {
        return itemPath;
    }
    // Windows
    if (IS_WINDOWS) {
        // Check for itemPath like C: or C:foo
        if (itemPath.match(/^[A-Z]:[^\\/]|^[A-Z]:$/i)) {
            let cwd = process.cwd();
            external_assert_namespaceObject(cwd.match(/^[A-Z]:\\/i), `Expected current directory to start with an absolute drive root. Actual '${cwd}'`);
            // Drive letter matches cwd? Expand to cwd
            if (itemPath[0].toUpperCase() === cwd[0].toUpperCase()) {
                // Drive only, e.g. C:
                if (itemPath.length === 2) {
                    // Preserve specified drive letter case (upper or lower)
                    return `${itemPath[0]}:\\${cwd.substr(3)}`;
                }
                // Drive + path, e.g. C:foo
                else {
                    if (!cwd.endsWith('\\')) {
                        cwd += '\\';
                    }
                    // Preserve specified drive letter case (upper or lower)
                    return `${itemPath[0]}:\\${cwd.substr(3)}${itemPath.substr(2)}`;
                }
            }
            // Different drive
            else {
                return `${itemPath[0]}:\\${itemPath.substr(2)}`;
            }
        }
        // Check for itemPath like \ or \foo
        else if (normalizeSeparators(itemPath).match(/^\\$|^\\[^\\]/)) {
            const cwd = process.cwd();
            external_assert_namespaceObject(cwd.match(/^[A-Z]:\\/i), `Expected current directory to start with an absolute drive root. Actual '${cwd}'`);
            return `${cwd[0]}:\\${itemPath.substr(1)}`;
        }
    }
    external_assert_namespaceObject(hasAbsoluteRoot(root), `ensureAbsoluteRoot parameter 'root' must have an absolute root`);
    // Otherwise ensure root ends with a separator
    if (root.endsWith('/') || (IS_WINDOWS && root.endsWith('\\'))) {
        // Intentionally empty
    }
    else {
        // Append separator
        root += external_path_namespaceObject.sep;
    }
    return root + itemPath;
}
/**
 * On Linux/macOS, true if path starts with `/`. On Windows, true for paths like:
 * `\\hello\share` and `C:\hello` (and using alternate separator).
 */
function hasAbsoluteRoot(itemPath) {
    external_assert_namespaceObject(itemPath, `hasAbsoluteRoot parameter 'itemPath' must not be empty`);
    // Normalize separators
    itemPath = normalizeSeparators(itemPath);
    // Windows
    if (IS_WINDOWS) {
        // E.g. \\hello\share or C:\hello
        return itemPath.startsWith('\\\\') || /^[A-Z]:\\/i.test(itemPath);
    }
    // E.g. /hello
    return itemPath.startsWith('/');
}
/**
 * On Linux/macOS, true if path starts with `/`. On Windows, true for paths like:
 * `\`, `\hello`, `\\hello\share`, `C:`, and `C:\hello` (and using alternate separator).
 */
function hasRoot(itemPath) {
    external_assert_namespaceObject(itemPath, `isRooted parameter 'itemPath' must not be empty`);
    // Normalize separators
    itemPath = normalizeSeparators(itemPath);
    // Windows
    if (IS_WINDOWS) {
        // E.g. \ or \hello or \\hello
        // E.g. C: or C:\hello
        return itemPath.startsWith('\\') || /^[A-Z]:/i.test(itemPath);
    }
    // E.g. /hello
    return itemPath.startsWith('/');
}
/**
 * Removes redundant slashes and converts `/` to `\` on Windows
 */
function normalizeSeparators(p) {
    p = p || '';
    // Windows
    if (IS_WINDOWS) {
        // Convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // Remove redundant slashes
        const isUnc = /^\\\\+[^\\]/.test(p); // e.g. \\hello
        return (isUnc ? '\\' : '') + p.replace(/\\\\+/g, '\\'); // preserve leading \\ for UNC
    }
    // Remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
/**
 * Normalizes the path separators and trims the trailing separator (when safe).
 * For example, `/foo/ => /foo` but `/ => /`
 */
function safeTrimTrailingSeparator(p) {
    // Short-circuit if empty
    if (!p) {
        return '';
    }
    // Normalize separators
    p = normalizeSeparators(p);
    // No trailing slash
    if (!p.endsWith(external_path_namespaceObject.sep)) {
        return p;
    }
    // Check '/' on Linux/macOS and '\' on Windows
    if (p === external_path_namespaceObject.sep) {
        return p;
    }
    // On Windows check if drive root. E.g. C:\
    if (IS_WINDOWS && /^[A-Z]:\\$/i.test(p)) {
        return p;
    }
    // Otherwise trim trailing slash
    return p.substr(0, p.length - 1);
}
//# sourceMappingURL=internal-path-helper.js.map
;// CONCATENATED MODULE: ./node_modules/balanced-match/dist/esm/index.js
const balanced = (a, b, str) => {
    const ma = a instanceof RegExp ? maybeMatch(a, str) : a;
    const mb = b instanceof RegExp ? maybeMatch(b, str) : b;
    const r = ma !== null && mb != null && range(ma, mb, str);
    return (r && {
        start: r[0],
        end: r[1],
        pre: str.slice(0, r[0]),
        body: str.slice(r[0] + ma.length, r[1]),
        post: str.slice(r[1] + mb.length),
    });
};
const maybeMatch = (reg, str) => {
    const m = str.match(reg);
    return m ? m[0] : null;
};
const range = (a, b, str) => {
    let begs, beg, left, right = undefined, result;
    let ai = str.indexOf(a);
    let bi = str.indexOf(b, ai + 1);
    let i = ai;
    if (ai >= 0 && bi > 0) {
        if (a === b) {
            return [ai, bi];
        }
        begs = [];
        left = str.length;
        while (i >= 0 && !result) {
            if (i === ai) {
                begs.push(i);
                ai = str.indexOf(a, i + 1);
            }
            else if (begs.length === 1) {
                const r = begs.pop();
                if (r !== undefined)
                    result = [r, bi];
            }
            else {
                beg = begs.pop();
                if (beg !== undefined && beg < left) {
                    left = beg;
                    right = bi;
                }
                bi = str.indexOf(b, i + 1);
            }
            i = ai < bi && ai >= 0 ? ai : bi;
        }
        if (begs.length && right !== undefined) {
            result = [left, right];
        }
    }
    return result;
};
//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/brace-expansion/dist/esm/index.js

const escSlash = '\0SLASH' + Math.random().toFixed(16) + '\x01';
const escOpen = '\0OPEN' + Math.random().toFixed(16) + '\x01';
const escClose = '\0CLOSE' + Math.random().toFixed(16) + '\x01';
const escComma = '\0COMMA' + Math.random().toFixed(16) + '\x01';
const escPeriod = '\0PERIOD' + Math.random().toFixed(16) + '\x01';
const escRewrittenClose = '\0RCLOS' + Math.random().toFixed(16) + '\x01';
const escSlashPattern = new RegExp(escSlash, 'g');
const escOpenPattern = new RegExp(escOpen, 'g');
const escClosePattern = new RegExp(escClose, 'g');
const escCommaPattern = new RegExp(escComma, 'g');
const escPeriodPattern = new RegExp(escPeriod, 'g');
const escRewrittenClosePattern = new RegExp(escRewrittenClose, 'g');
const slashPattern = /\\\\/g;
const openPattern = /\\{/g;
const closePattern = /\\}/g;
const commaPattern = /\\,/g;
const periodPattern = /\\\./g;
const EXPANSION_MAX = 100_000;
// `EXPANSION_MAX` caps the *number* of expansions, but not their length. An
// input like `'{a,b}'.repeat(1500)` stays under that count - its output is
// truncated to 100k results - while making every result ~1500 characters
// long. The result set, and the intermediate arrays built while combining
// brace sets, then grow large enough to exhaust memory and crash the process
// (CVE-2026-14257). `EXPANSION_MAX_LENGTH` bounds the total number of
// characters the accumulator may hold at any point, so memory stays flat no
// matter how many brace groups are chained. The limit sits well above any
// realistic expansion (100k results hitting `EXPANSION_MAX` measure ~1M
// characters) so legitimate input is unaffected.
const EXPANSION_MAX_LENGTH = 4_000_000;
// `expand_` recurses once per level of brace *nesting* - both when expanding a
// set's comma members and when re-wrapping a set whose body is a single part.
// The CVE-2026-14257 fix made the *tail* iterative (recursion on `m.post`, one
// level per chained group), which left nesting depth unbounded: about 3,100
// levels of `{{{...a,b...}}}` - only ~6KB of input - exhausted the native stack
// and crashed the process. `EXPANSION_MAX_DEPTH` bounds how deep the parser
// will follow nesting. It sits far above any realistic pattern and well below
// the depth at which the stack runs out.
const EXPANSION_MAX_DEPTH = 1_000;
// Bash keeps a quirk where a brace group followed by a comma set still expands
// (`{a},b}`). The parser implements it by rewriting the string and restarting
// the scan, absorbing one `}` per pass. `n` trailing braces therefore cost `n`
// full passes over a string that itself grows by one `escClose` sentinel each
// time - quadratic in `n`, with a ~26x constant from the sentinel's length.
// 128KB of `'{a}' + '}'.repeat(n) + ',z}'` blocked the event loop for 27
// seconds to produce two results. `EXPANSION_MAX_REWRITES` bounds how many
// times the scan may restart. Real `{a},b}` input needs a handful.
const EXPANSION_MAX_REWRITES = 1_000;
// `EXPANSION_MAX_STEPS` bounds the work one `expand` call does, which `max`,
// `maxLength` and `maxDepth` don't: nested sets are rescanned at every level
// and chained groups each rebuild up to `max` results, so 2KB of input could
// block the event loop for over 30 seconds. Each character scanned, result
// built and sequence value generated is a step, and each `expand_` call costs
// `CALL_STEPS` more. Past the budget, the set being expanded and everything
// after it stay literal. A glob needs a few hundred steps, and nesting all the
// way to `EXPANSION_MAX_DEPTH` about 4M.
const EXPANSION_MAX_STEPS = 20_000_000;
// What one `expand_` call costs on top of what it scans and builds. Setting
// one up takes about as long as scanning 16 characters, and a set whose
// results are wrapped to be expanded again makes one call per result, each
// scanning and building next to nothing: 64KB of
// `('{{' + ','.repeat(316) + '}{' + ','.repeat(316) + '}}').repeat(n)` made
// 4M such calls, which spent the budget three times as slowly as anything
// else.
const CALL_STEPS = 16;
function numeric(str) {
    return !isNaN(str) ? parseInt(str, 10) : str.charCodeAt(0);
}
function escapeBraces(str) {
    if (str.indexOf('\\') === -1) {
        return str;
    }
    return str
        .replace(slashPattern, escSlash)
        .replace(openPattern, escOpen)
        .replace(closePattern, escClose)
        .replace(commaPattern, escComma)
        .replace(periodPattern, escPeriod);
}
function unescapeBraces(str) {
    if (str.indexOf('\0') === -1) {
        return str;
    }
    return str
        .replace(escSlashPattern, '\\')
        .replace(escOpenPattern, '{')
        .replace(escClosePattern, '}')
        .replace(escRewrittenClosePattern, '}')
        .replace(escCommaPattern, ',')
        .replace(escPeriodPattern, '.');
}
// Like `target.push(...items)` but doesn't overflow the stack
function pushAll(target, items) {
    for (let i = 0; i < items.length; i++) {
        target.push(items[i]);
    }
}
// The length `str` will have once unescaped, which is what `maxLength` bounds.
// Each sentinel stands for one character but is about 25 long, so counting it
// as is truncated escaped input far below the limit. A string can only hold a
// sentinel if escaping or the rewrite put one in; otherwise its length is
// taken as is, since searching it would flatten every concatenated result.
function unescapedLength(str, budget) {
    return budget.escaped || budget.rewrote ?
        unescapeBraces(str).length
        : str.length;
}
// `balanced`, run on `masked` (see `maskUnmatchedOpens`), sliced from `str`
// and charged for the characters it walks: up to the group's `}`, or the
// whole string when there is no match or unmatched `{` come first, which
// `unmatched` then flags for masking. Once a call overdraws the budget, it
// and every later one return undefined, so the rest stays literal.
function balancedWithBudget(str, masked, budget) {
    if (budget.remaining < 0) {
        return undefined;
    }
    const r = range('{', '}', masked);
    const unmatched = r !== undefined && masked.indexOf('{') < r[0];
    budget.remaining -= r && !unmatched ? r[1] + 1 : str.length;
    if (!r || budget.remaining < 0) {
        return undefined;
    }
    return {
        end: r[1],
        pre: str.slice(0, r[0]),
        body: str.slice(r[0] + 1, r[1]),
        post: str.slice(r[1] + 1),
        unmatched,
    };
}
// `masked` with every `{` that has no matching `}` swapped for a `\0`, which
// keeps the length, so a scan of it still lines up with the string it was
// made from. Such a `{` is literal either way, but `balanced` only learns that
// one is unmatched by reading to the end of the string, so with one at the
// head of every group (`'{a,{b,c}'.repeat(n)`) each scan read the rest of the
// input. That was quadratic, and once the step budget charged for it, it ran
// out partway through and left the rest literal. A scan of the masked copy
// stops at the group's `}`. It is one pass, charged as such.
function maskUnmatchedOpens(masked, budget) {
    budget.remaining -= masked.length;
    const open = [];
    for (let i = 0; i < masked.length; i++) {
        const c = masked.charCodeAt(i);
        if (c === 0x7b) {
            open.push(i);
        }
        else if (c === 0x7d && open.length) {
            open.pop();
        }
    }
    let out = '';
    let last = 0;
    for (let i = 0; i < open.length; i++) {
        const at = open[i];
        out += masked.slice(last, at) + '\0';
        last = at + 1;
    }
    return out + masked.slice(last);
}
// Whether `str` has a `,` not followed by another `,`, with a `}` after it on
// the same line - what `/,(?!,).*\}/.test(str)` asks, answered in one pass from
// the end. The regex tries every `,` and backtracks through the rest of its
// line from each, which is quadratic, and the `{a},b}` rewrite asks again on
// every pass. Like a scan, it is charged for the whole string and refused if
// that overdraws the budget.
function commaSetFollows(str, budget) {
    budget.remaining -= str.length;
    if (budget.remaining < 0) {
        return false;
    }
    // Whether a `}` follows the current position before the line ends
    let close = false;
    for (let i = str.length - 1; i >= 0; i--) {
        const c = str.charCodeAt(i);
        if (c === 0x7d) {
            close = true;
        }
        else if (c === 0x0a || c === 0x0d || c === 0x2028 || c === 0x2029) {
            // A line terminator, which `.` does not match
            close = false;
        }
        else if (c === 0x2c && close && str.charCodeAt(i + 1) !== 0x2c) {
            return true;
        }
    }
    return false;
}
const numericSequencePattern = /^[-+]?\d+\.\.[-+]?\d+(?:\.\.[-+]?\d+)?$/;
const alphaSequencePattern = /^[a-zA-Z]\.\.[a-zA-Z](?:\.\.[-+]?\d+)?$/;
// Inspect the body of a group that is neither a sequence nor a comma set
// (so `body` has balanced braces and no `,`), charged against `budget`:
// - `'topLevelSeq'`: `body` has a top-level `..` not directly before `}`
//   (including a `}` escaped by the `{a},b}` rewrite). In bash's
//   `brace_gobbler`, such a group closes at its own `}` and stays literal
//   along with anything nested in it.
// - `'nestedSeq'`: no top-level `..`, and `body` holds a nested valid
//   sequence reachable within `maxInnerDepth` (not preceded by `$` and not
//   inside an enclosing group whose own body has a top-level `..`).
// - `'none'`: neither, so the group cannot expand anything inside it.
function scanLiteralBody(body, maxInnerDepth, budget) {
    if (body.indexOf('..') === -1) {
        return 'none';
    }
    budget.remaining -= body.length;
    if (budget.remaining < 0) {
        // Budget exhausted; caller checks `budget.remaining < 0` before using this.
        return 'none';
    }
    const frames = [];
    let hasNested = false;
    for (let i = 0; i < body.length; i++) {
        const c = body.charCodeAt(i);
        if (c === 0x7b) {
            const top = frames[frames.length - 1];
            if (top) {
                top.hasChild = true;
            }
            frames.push({
                start: i,
                dollar: i > 0 && body.charCodeAt(i - 1) === 0x24,
                hasChild: false,
                hasSeqDots: false,
                hasValid: false,
            });
        }
        else if (c === 0x7d) {
            const frame = frames.pop();
            // `body` has balanced braces, so `frames` is non-empty here.
            /* c8 ignore start */
            if (!frame) {
                continue;
            }
            /* c8 ignore stop */
            const frameDepth = frames.length + 1;
            let expands = false;
            if (!frame.dollar) {
                if (frame.hasChild) {
                    expands = !frame.hasSeqDots && frame.hasValid;
                }
                else if (frame.hasSeqDots && frameDepth <= maxInnerDepth) {
                    const inner = body.slice(frame.start + 1, i);
                    expands =
                        numericSequencePattern.test(inner) ||
                            alphaSequencePattern.test(inner);
                }
            }
            if (expands) {
                const parent = frames[frames.length - 1];
                if (parent) {
                    parent.hasValid = true;
                }
                else {
                    hasNested = true;
                }
            }
        }
        else if (c === 0x2e && body.charCodeAt(i + 1) === 0x2e) {
            const top = frames[frames.length - 1];
            if (!top) {
                if (i + 2 < body.length &&
                    !body.startsWith(escRewrittenClose, i + 2)) {
                    return 'topLevelSeq';
                }
            }
            else if (body.charCodeAt(i + 2) !== 0x7d &&
                !body.startsWith(escRewrittenClose, i + 2)) {
                top.hasSeqDots = true;
            }
        }
    }
    return hasNested ? 'nestedSeq' : 'none';
}
// Bash closes a group at a later `}` when a top-level `,` or `..` (not
// directly before `}`) comes first (`{a}..{1..2}}`). Returns the index of that
// `}`, or -1 if none is found. Charged for the prefix scanned; overdrawing
// leaves `budget.remaining` negative so the caller keeps the rest literal.
function runsPast(str, budget) {
    const limit = Math.min(str.length, budget.remaining + 1);
    let depth = 0;
    let separated = false;
    for (let i = 0; i < limit; i++) {
        const c = str.charCodeAt(i);
        if (c === 0x7b) {
            depth++;
        }
        else if (c === 0x7d) {
            if (depth > 0) {
                depth--;
            }
            else if (separated) {
                budget.remaining -= i + 1;
                return i;
            }
        }
        else if (depth === 0) {
            if (c === 0x2c ||
                (c === 0x2e &&
                    str.charCodeAt(i + 1) === 0x2e &&
                    str.charCodeAt(i + 2) !== 0x7d &&
                    !str.startsWith(escRewrittenClose, i + 2))) {
                separated = true;
            }
        }
    }
    budget.remaining -= str.length;
    return -1;
}
/**
 * Basically just str.split(","), but handling cases
 * where we have nested braced sections, which should be
 * treated as individual members, like {a,{b,c},d}
 *
 * Returns `undefined` if the step budget runs out before the whole set is
 * split, since splitting what is left on every comma would tear apart the
 * nested sets it still holds.
 */
function parseCommaParts(str, budget) {
    const parts = [];
    // Walk the brace groups iteratively. Recursing on `post` once per group let a
    // chain of them exhaust the stack - the parsing-side counterpart to
    // the `expand_` overflow fixed for CVE-2026-14257, and not something `max` or
    // `maxLength` can bound, since it happens before expansion.
    //
    // The part the next chunk continues
    let carry = '';
    for (;;) {
        // A set's body holds no unmatched `{`, so there is nothing to mask.
        const m = balancedWithBudget(str, str, budget);
        if (budget.remaining < 0) {
            return undefined;
        }
        if (!m) {
            const tail = str.split(',');
            tail[0] = carry + tail[0];
            pushAll(parts, tail);
            return parts;
        }
        const { pre, body, post } = m;
        const p = pre.split(',');
        p[0] = carry + p[0];
        p[p.length - 1] += '{' + body + '}';
        if (!post.length) {
            pushAll(parts, p);
            return parts;
        }
        carry = p.pop();
        pushAll(parts, p);
        str = post;
    }
}
// An option that is left out, or that is NaN, gets its default. Every
// comparison against NaN is false, so a NaN bound would never be reached:
// `{ maxSteps: NaN }` let 15KB of input block the event loop for 16 seconds,
// and `{ maxDepth: NaN }` overflowed the stack again (CVE-2026-102278). Pass
// `Infinity` to lift a bound.
function bound(value, fallback) {
    return value === undefined || isNaN(value) ? fallback : value;
}
function expand(str, options = {}) {
    if (!str) {
        return [];
    }
    const max = bound(options.max, EXPANSION_MAX);
    const maxLength = bound(options.maxLength, EXPANSION_MAX_LENGTH);
    const maxDepth = bound(options.maxDepth, EXPANSION_MAX_DEPTH);
    const maxRewrites = bound(options.maxRewrites, EXPANSION_MAX_REWRITES);
    const maxSteps = bound(options.maxSteps, EXPANSION_MAX_STEPS);
    // I don't know why Bash 4.3 does this, but it does.
    // Anything starting with {} will have the first two bytes preserved
    // but *only* at the top level, so {},a}b will not expand to anything,
    // but a{},b}c will be expanded to [a}c,abc].
    // One could argue that this is a bug in Bash, but since the goal of
    // this module is to match Bash's rules, we escape a leading {}
    if (str.slice(0, 2) === '{}') {
        str = '\\{\\}' + str.slice(2);
    }
    const escaped = escapeBraces(str);
    const budget = {
        remaining: maxSteps,
        rewrote: false,
        escaped: escaped !== str,
    };
    const out = expand_(escaped, max, maxLength, maxDepth, 0, maxRewrites, budget, true);
    // A sentinel can only come from escaping or from the `{a},b}` rewrite (input
    // cannot hold one, since each has a random part), and every result is built
    // from the escaped string, braces, commas and sequence values, so with
    // neither there is nothing to unescape.
    if (escaped === str && !budget.rewrote) {
        return out;
    }
    return out.map(unescapeBraces);
}
function embrace(str) {
    return '{' + str + '}';
}
function isPadded(el) {
    return /^-?0\d/.test(el);
}
function lte(i, y) {
    return i <= y;
}
function gte(i, y) {
    return i >= y;
}
// Build `{ acc[a] + pre + values[v] }` for every combination, capping the
// number of results at `max` and the total number of characters at `maxLength`.
// This is the one place output grows, so bounding it here keeps the single
// accumulator - and therefore memory - flat regardless of how many brace groups
// are combined (CVE-2026-14257). Each result built is a step, since `max` and
// `maxLength` bound one combination, not how many brace groups are combined.
// Once a string can hold a sentinel, its length is no longer its output length,
// and measuring `acc` again for every brace group would be quadratic. So from
// then on the output length of each result is pushed onto `lengths`, and is
// read back from `accLengths` when `acc` is combined in turn. A string in `acc`
// that has none there was built before any sentinel could be in it.
function combine(acc, accLengths, pre, values, max, maxLength, dropEmpties, budget, lengths = []) {
    const out = [];
    let length = 0;
    // Bash drops empty results at the top level, and they don't count against
    // `max`, so `max` bounds the number of *kept* results. Only an empty
    // `acc[a] + pre` can make one, so for those the empty values are skipped
    // without being visited. Visiting them one at a time let a set of empties
    // cost `acc.length * values.length` while keeping nothing.
    let nonEmpty;
    const measure = budget.escaped || budget.rewrote;
    const preLength = unescapedLength(pre, budget);
    // The output length of each value, measured the first time it is used rather
    // than once for every prefix it is combined with.
    const valueLengths = [];
    const nonEmptyLengths = [];
    outer: for (let a = 0; a < acc.length; a++) {
        const prefix = acc[a] + pre;
        const prefixLength = measure ?
            (accLengths[a] ?? acc[a].length) + preLength
            : prefix.length;
        let vs = values;
        let vLengths = valueLengths;
        if (dropEmpties && !prefix) {
            if (!nonEmpty)
                nonEmpty = values.filter(v => v);
            vs = nonEmpty;
            vLengths = nonEmptyLengths;
        }
        for (let v = 0; v < vs.length; v++) {
            if (out.length >= max)
                break outer;
            const value = vs[v];
            const valueLength = measure ?
                (vLengths[v] ??= unescapeBraces(value).length)
                : value.length;
            const expansionLength = prefixLength + valueLength;
            if (length + expansionLength > maxLength)
                break outer;
            out.push(prefix + value);
            if (measure)
                lengths.push(expansionLength);
            length += expansionLength;
        }
    }
    budget.remaining -= out.length;
    return out;
}
// The expansion values of a single numeric (`1..5`) or alphabetic (`a..e..2`)
// sequence body, or `undefined` if the step budget runs out generating them.
function expandSequence(body, isAlphaSequence, max, maxLength, budget) {
    const n = body.split(/\.\./);
    const N = [];
    // A sequence body always splits into two or three parts, but the compiler
    // can't know that.
    /* c8 ignore start */
    if (n[0] === undefined || n[1] === undefined) {
        return N;
    }
    /* c8 ignore stop */
    const x = numeric(n[0]);
    const y = numeric(n[1]);
    const width = Math.max(n[0].length, n[1].length);
    let incr = n.length === 3 && n[2] !== undefined ?
        Math.max(Math.abs(numeric(n[2])), 1)
        : 1;
    let test = lte;
    const reverse = y < x;
    if (reverse) {
        incr *= -1;
        test = gte;
    }
    // Like Bash, only the endpoints set the width: `{1..10..02}` is `1 3 5 7 9`.
    const pad = isPadded(n[0]) || isPadded(n[1]);
    // A padded value is built a character at a time to `width`, which the input
    // sets, so it costs one step per character: 64KB of
    // `('{' + '0'.repeat(100) + '..99999}').repeat(n)` took 7 seconds charged
    // one step per value.
    const cost = pad ? width : 1;
    let length = 0;
    for (let i = x; test(i, y) && N.length < max; i += incr) {
        // Each value is a step. `max` and `maxLength` bound one sequence, but a
        // chain of them still generated up to `max` values each, however few
        // combining could keep.
        budget.remaining -= cost;
        if (budget.remaining < 0) {
            return undefined;
        }
        let c;
        if (isAlphaSequence) {
            c = String.fromCharCode(i);
            if (c === '\\') {
                c = '';
            }
        }
        else {
            c = String(i);
            if (pad) {
                const need = width - c.length;
                if (need > 0) {
                    const z = new Array(need + 1).join('0');
                    if (i < 0) {
                        c = '-' + z + c.slice(1);
                    }
                    else {
                        c = z + c;
                    }
                }
            }
        }
        if (length + c.length > maxLength)
            break;
        N.push(c);
        length += c.length;
    }
    return N;
}
function expand_(str, max, maxLength, maxDepth, depth, maxRewrites, budget, isTop) {
    // An overdraft here makes the first scan refuse, so `str` stays literal.
    budget.remaining -= CALL_STEPS;
    // Too deeply nested to keep following: treat the rest as literal, the same
    // way a group that cannot expand is already handled. Truncating rather than
    // throwing keeps `expand` total, matching `max` and `maxLength`.
    if (depth > maxDepth) {
        return [str];
    }
    // Consume the string's top-level brace groups left to right, threading a
    // running set of combined prefixes (`acc`). Expanding the tail iteratively -
    // rather than recursing on `m.post` once per group - keeps the native stack
    // depth constant, so deeply chained input (`'{a,b}'.repeat(3000)`) can no
    // longer overflow the stack, and leaves a single accumulator whose size
    // `maxLength` bounds directly (CVE-2026-14257).
    let acc = [''];
    let accLengths = [];
    // Bash drops empty results, but only when the *first* top-level group is a
    // comma set - a sequence like `{a..\}` may legitimately yield ''. The drop
    // is on the final strings, so it is applied to whichever `combine` produces
    // them (the one with no brace set left in the tail).
    // How many times the `{a},b}` rewrite below has restarted the scan. Each pass
    // re-reads the whole string, so leaving this unbounded is quadratic.
    let rewrites = 0;
    let dropEmpties = false;
    let firstGroup = true;
    // `str` with its unmatched `{` masked, once a scan has run into them
    let masked = str;
    // Each suffix check stays false for every later tail once it fails once.
    let noCommaSet = false;
    let noRunsPast = false;
    // Literal text joined onto the next prefix, as in `{a}{1..3}`.
    let pending = '';
    for (;;) {
        const m = balancedWithBudget(str, masked, budget);
        // No brace set left, or no step budget left to look for one: the rest of
        // the string is literal.
        if (!m) {
            const tail = pending + str;
            return combine(acc, accLengths, tail, [''], max, maxLength, dropEmpties, budget);
        }
        if (m.unmatched) {
            masked = maskUnmatchedOpens(masked, budget);
        }
        // no need to expand pre, since it is guaranteed to be free of brace-sets
        const pre = pending + m.pre;
        // This set and the rest of the string, literal: for a set that cannot
        // expand, and for one the step budget runs out on. Once it is overdrawn,
        // every set still being expanded, at every level, stays literal like this -
        // otherwise each level above would go on combining, and wrapping and
        // expanding again, results the budget was too small for.
        const literal = () => combine(acc, accLengths, pre + '{' + m.body + '}' + m.post, [''], max, maxLength, dropEmpties, budget);
        // Test `m.pre`, not `pre`: `pre` carries every literal group so far.
        if (/\$$/.test(m.pre)) {
            pending = '';
            const lengths = [];
            acc = combine(acc, accLengths, pre + '{' + m.body + '}', [''], max, maxLength, dropEmpties && !m.post.length, budget, lengths);
            accLengths = lengths;
            firstGroup = false;
            if (!m.post.length)
                break;
            str = m.post;
            masked = masked.slice(m.end + 1);
            continue;
        }
        const isNumericSequence = numericSequencePattern.test(m.body);
        const isAlphaSequence = alphaSequencePattern.test(m.body);
        const isSequence = isNumericSequence || isAlphaSequence;
        const isOptions = m.body.indexOf(',') >= 0;
        if (!isSequence && !isOptions) {
            const bodyInfo = scanLiteralBody(m.body, maxDepth - depth, budget);
            if (budget.remaining < 0) {
                return literal();
            }
            // {a},b}, and a group bash would close later than this `}`. A body that
            // already has a top-level `..` (not directly before `}`) closes at its
            // own `}` in bash, so it skips both checks.
            if (m.post.length && bodyInfo !== 'topLevelSeq') {
                if (!noCommaSet && rewrites < maxRewrites) {
                    if (commaSetFollows(m.post, budget)) {
                        rewrites++;
                        budget.rewrote = true;
                        str = m.pre + '{' + m.body + escRewrittenClose + m.post;
                        // Taking a `}` away never gives an unmatched `{` a partner, so what
                        // is masked stays unmatched. The `{` it closed can be left without
                        // one, and the next scan masks it.
                        masked =
                            masked.slice(0, m.end) +
                                escRewrittenClose +
                                masked.slice(m.end + 1);
                        isTop = true;
                        continue;
                    }
                    if (budget.remaining < 0) {
                        return literal();
                    }
                    noCommaSet = true;
                }
                if (!noRunsPast) {
                    const past = runsPast(m.post, budget);
                    if (budget.remaining < 0) {
                        return literal();
                    }
                    if (past >= 0) {
                        firstGroup = false;
                        pending = pre + '{' + m.body + '}' + m.post.slice(0, past + 1);
                        str = m.post.slice(past + 1);
                        masked = masked.slice(m.end + 1 + past + 1);
                        continue;
                    }
                    noRunsPast = true;
                }
            }
            // The group is not a set or a sequence, but bash still expands valid
            // sequences nested in it and keeps its braces: {a{1..2}} ==> {a1} {a2}.
            // A body with a top-level `..` stays literal, as {{1..2}..3} does in
            // bash. Only recurse when `scanLiteralBody` found an expandable nested
            // sequence, so deep nests with no valid sequence aren't rescanned at
            // every level.
            if (bodyInfo === 'nestedSeq') {
                const inner = expand_(m.body, max, maxLength, maxDepth, depth + 1, maxRewrites, budget, false);
                // The step budget ran out expanding the body.
                if (budget.remaining < 0) {
                    return literal();
                }
                pending = '';
                firstGroup = false;
                const lengths = [];
                const next = combine(acc, accLengths, pre, inner.map(embrace), max, maxLength, dropEmpties && !m.post.length, budget, lengths);
                // The step budget ran out combining the body's results in.
                if (budget.remaining < 0) {
                    return literal();
                }
                acc = next;
                accLengths = lengths;
                if (!m.post.length)
                    break;
                str = m.post;
                masked = masked.slice(m.end + 1);
                continue;
            }
            // Nothing in this group expands, but the groups after it still can.
            firstGroup = false;
            pending = pre + '{' + m.body + '}';
            str = m.post;
            masked = masked.slice(m.end + 1);
            continue;
        }
        pending = '';
        if (firstGroup) {
            dropEmpties = isTop && !isSequence;
            firstGroup = false;
        }
        let values;
        if (isSequence) {
            values = expandSequence(m.body, isAlphaSequence, max, maxLength, budget);
            if (!values) {
                return literal();
            }
        }
        else {
            let n = parseCommaParts(m.body, budget);
            // The step budget ran out partway through the set.
            if (!n) {
                return literal();
            }
            if (n.length === 1 && n[0] !== undefined) {
                // x{{a,b}}y ==> x{a}y x{b}y
                n = expand_(n[0], max, maxLength, maxDepth, depth + 1, maxRewrites, budget, false).map(embrace);
                // The step budget ran out expanding the set's only part.
                if (budget.remaining < 0) {
                    return literal();
                }
                //XXX is this necessary? Can't seem to hit it in tests.
                /* c8 ignore start */
                if (n.length === 1) {
                    const lengths = [];
                    const next = combine(acc, accLengths, pre + n[0], [''], max, maxLength, dropEmpties && !m.post.length, budget, lengths);
                    if (budget.remaining < 0) {
                        return literal();
                    }
                    acc = next;
                    accLengths = lengths;
                    if (!m.post.length)
                        break;
                    str = m.post;
                    masked = masked.slice(m.end + 1);
                    continue;
                }
                /* c8 ignore stop */
            }
            // Values that `combine` is going to drop as empty produce no result, so
            // they must not count against `max` - otherwise `{a,,b}` with `max: 2`
            // would stop at `['a', '']` and yield one result instead of two. Skipping
            // them outright keeps `values` bounded while leaving `max` a bound on
            // *kept* results.
            let dropsEmpties = dropEmpties && !m.post.length && !pre;
            for (let d = 0; dropsEmpties && d < acc.length; d++) {
                if (acc[d]) {
                    dropsEmpties = false;
                }
            }
            values = [];
            let valuesLength = 0;
            outer: for (let j = 0; j < n.length; j++) {
                const expanded = expand_(n[j], max, maxLength, maxDepth, depth + 1, maxRewrites, budget, false);
                // The step budget ran out expanding a member.
                if (budget.remaining < 0) {
                    return literal();
                }
                for (let k = 0; k < expanded.length; k++) {
                    const v = expanded[k];
                    if (dropsEmpties && !v)
                        continue;
                    const vLength = unescapedLength(v, budget);
                    if (values.length >= max || valuesLength + vLength > maxLength) {
                        break outer;
                    }
                    values.push(v);
                    valuesLength += vLength;
                }
            }
        }
        const lengths = [];
        const next = combine(acc, accLengths, pre, values, max, maxLength, dropEmpties && !m.post.length, budget, lengths);
        // The step budget ran out combining the set's values in.
        if (budget.remaining < 0) {
            return literal();
        }
        acc = next;
        accLengths = lengths;
        if (!m.post.length)
            break;
        str = m.post;
        masked = masked.slice(m.end + 1);
    }
    return acc;
}

//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/minimatch/dist/esm/assert-valid-pattern.js
const MAX_PATTERN_LENGTH = 1024 * 64;
const assertValidPattern = (pattern) => {
    if (typeof pattern !== 'string') {
        throw new TypeError('invalid pattern');
    }
    if (pattern.length > MAX_PATTERN_LENGTH) {
        throw new TypeError('pattern is too long');
    }
};
//# sourceMappingURL=assert-valid-pattern.js.map
;// CONCATENATED MODULE: ./node_modules/minimatch/dist/esm/brace-expressions.js
// translate the various posix character classes into unicode properties
// this works across all unicode locales
// { <posix class>: [<translation>, /u flag required, negated]
const posixClasses = {
    '[:alnum:]': ['\\p{L}\\p{Nl}\\p{Nd}', true],
    '[:alpha:]': ['\\p{L}\\p{Nl}', true],
    '[:ascii:]': ['\\x' + '00-\\x' + '7f', false],
    '[:blank:]': ['\\p{Zs}\\t', true],
    '[:cntrl:]': ['\\p{Cc}', true],
    '[:digit:]': ['\\p{Nd}', true],
    '[:graph:]': ['\\p{Z}\\p{C}', true, true],
    '[:lower:]': ['\\p{Ll}', true],
    '[:print:]': ['\\p{C}', true],
    '[:punct:]': ['\\p{P}', true],
    '[:space:]': ['\\p{Z}\\t\\r\\n\\v\\f', true],
    '[:upper:]': ['\\p{Lu}', true],
    '[:word:]': ['\\p{L}\\p{Nl}\\p{Nd}\\p{Pc}', true],
    '[:xdigit:]': ['A-Fa-f0-9', false],
};
// only need to escape a few things inside of brace expressions
// escapes: [ \ ] -
const braceEscape = (s) => s.replace(/[[\]\\-]/g, '\\$&');
// escape all regexp magic characters
const regexpEscape = (s) => s.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, '\\$&');
// everything has already been escaped, we just have to join
const rangesToString = (ranges) => ranges.join('');
// takes a glob string at a posix brace expression, and returns
// an equivalent regular expression source, and boolean indicating
// whether the /u flag needs to be applied, and the number of chars
// consumed to parse the character class.
// This also removes out of order ranges, and returns ($.) if the
// entire class just no good.
const parseClass = (glob, position) => {
    const pos = position;
    /* c8 ignore start */
    if (glob.charAt(pos) !== '[') {
        throw new Error('not in a brace expression');
    }
    /* c8 ignore stop */
    const ranges = [];
    const negs = [];
    let i = pos + 1;
    let sawStart = false;
    let uflag = false;
    let escaping = false;
    let negate = false;
    let endPos = pos;
    let rangeStart = '';
    WHILE: while (i < glob.length) {
        const c = glob.charAt(i);
        if ((c === '!' || c === '^') && i === pos + 1) {
            negate = true;
            i++;
            continue;
        }
        if (c === ']' && sawStart && !escaping) {
            endPos = i + 1;
            break;
        }
        sawStart = true;
        if (c === '\\') {
            if (!escaping) {
                escaping = true;
                i++;
                continue;
            }
            // escaped \ char, fall through and treat like normal char
        }
        if (c === '[' && !escaping) {
            // either a posix class, a collation equivalent, or just a [
            for (const [cls, [unip, u, neg]] of Object.entries(posixClasses)) {
                if (glob.startsWith(cls, i)) {
                    // invalid, [a-[] is fine, but not [a-[:alpha]]
                    if (rangeStart) {
                        return ['$.', false, glob.length - pos, true];
                    }
                    i += cls.length;
                    if (neg)
                        negs.push(unip);
                    else
                        ranges.push(unip);
                    uflag = uflag || u;
                    continue WHILE;
                }
            }
        }
        // now it's just a normal character, effectively
        escaping = false;
        if (rangeStart) {
            // throw this range away if it's not valid, but others
            // can still match.
            if (c > rangeStart) {
                ranges.push(braceEscape(rangeStart) + '-' + braceEscape(c));
            }
            else if (c === rangeStart) {
                ranges.push(braceEscape(c));
            }
            rangeStart = '';
            i++;
            continue;
        }
        // now might be the start of a range.
        // can be either c-d or c-] or c<more...>] or c] at this point
        if (glob.startsWith('-]', i + 1)) {
            ranges.push(braceEscape(c + '-'));
            i += 2;
            continue;
        }
        if (glob.startsWith('-', i + 1)) {
            rangeStart = c;
            i += 2;
            continue;
        }
        // not the start of a range, just a single character
        ranges.push(braceEscape(c));
        i++;
    }
    if (endPos < i) {
        // didn't see the end of the class, not a valid class,
        // but might still be valid as a literal match.
        return ['', false, 0, false];
    }
    // if we got no ranges and no negates, then we have a range that
    // cannot possibly match anything, and that poisons the whole glob
    if (!ranges.length && !negs.length) {
        return ['$.', false, glob.length - pos, true];
    }
    // if we got one positive range, and it's a single character, then that's
    // not actually a magic pattern, it's just that one literal character.
    // we should not treat that as "magic", we should just return the literal
    // character. [_] is a perfectly valid way to escape glob magic chars.
    if (negs.length === 0 &&
        ranges.length === 1 &&
        /^\\?.$/.test(ranges[0]) &&
        !negate) {
        const r = ranges[0].length === 2 ? ranges[0].slice(-1) : ranges[0];
        return [regexpEscape(r), false, endPos - pos, false];
    }
    const sranges = '[' + (negate ? '^' : '') + rangesToString(ranges) + ']';
    const snegs = '[' + (negate ? '' : '^') + rangesToString(negs) + ']';
    const comb = ranges.length && negs.length ? '(' + sranges + '|' + snegs + ')'
        : ranges.length ? sranges
            : snegs;
    return [comb, uflag, endPos - pos, true];
};
//# sourceMappingURL=brace-expressions.js.map
;// CONCATENATED MODULE: ./node_modules/minimatch/dist/esm/unescape.js
/**
 * Un-escape a string that has been escaped with {@link escape}.
 *
 * If the {@link MinimatchOptions.windowsPathsNoEscape} option is used, then
 * square-bracket escapes are removed, but not backslash escapes.
 *
 * For example, it will turn the string `'[*]'` into `*`, but it will not
 * turn `'\\*'` into `'*'`, because `\` is a path separator in
 * `windowsPathsNoEscape` mode.
 *
 * When `windowsPathsNoEscape` is not set, then both square-bracket escapes and
 * backslash escapes are removed.
 *
 * Slashes (and backslashes in `windowsPathsNoEscape` mode) cannot be escaped
 * or unescaped.
 *
 * When `magicalBraces` is not set, escapes of braces (`{` and `}`) will not be
 * unescaped.
 */
const unescape_unescape = (s, { windowsPathsNoEscape = false, magicalBraces = true, } = {}) => {
    if (magicalBraces) {
        return windowsPathsNoEscape ?
            s.replace(/\[([^/\\])\]/g, '$1')
            : s
                .replace(/((?!\\).|^)\[([^/\\])\]/g, '$1$2')
                .replace(/\\([^/])/g, '$1');
    }
    return windowsPathsNoEscape ?
        s.replace(/\[([^/\\{}])\]/g, '$1')
        : s
            .replace(/((?!\\).|^)\[([^/\\{}])\]/g, '$1$2')
            .replace(/\\([^/{}])/g, '$1');
};
//# sourceMappingURL=unescape.js.map
;// CONCATENATED MODULE: ./node_modules/minimatch/dist/esm/ast.js
// parse a single path portion
var _a;


const types = new Set(['!', '?', '+', '*', '@']);
const isExtglobType = (c) => types.has(c);
const isExtglobAST = (c) => isExtglobType(c.type);
// Map of which extglob types can adopt the children of a nested extglob
//
// anything but ! can adopt a matching type:
// +(a|+(b|c)|d) => +(a|b|c|d)
// *(a|*(b|c)|d) => *(a|b|c|d)
// @(a|@(b|c)|d) => @(a|b|c|d)
// ?(a|?(b|c)|d) => ?(a|b|c|d)
//
// * can adopt anything, because 0 or repetition is allowed
// *(a|?(b|c)|d) => *(a|b|c|d)
// *(a|+(b|c)|d) => *(a|b|c|d)
// *(a|@(b|c)|d) => *(a|b|c|d)
//
// + can adopt @, because 1 or repetition is allowed
// +(a|@(b|c)|d) => +(a|b|c|d)
//
// + and @ CANNOT adopt *, because 0 would be allowed
// +(a|*(b|c)|d) => would match "", on *(b|c)
// @(a|*(b|c)|d) => would match "", on *(b|c)
//
// + and @ CANNOT adopt ?, because 0 would be allowed
// +(a|?(b|c)|d) => would match "", on ?(b|c)
// @(a|?(b|c)|d) => would match "", on ?(b|c)
//
// ? can adopt @, because 0 or 1 is allowed
// ?(a|@(b|c)|d) => ?(a|b|c|d)
//
// ? and @ CANNOT adopt * or +, because >1 would be allowed
// ?(a|*(b|c)|d) => would match bbb on *(b|c)
// @(a|*(b|c)|d) => would match bbb on *(b|c)
// ?(a|+(b|c)|d) => would match bbb on +(b|c)
// @(a|+(b|c)|d) => would match bbb on +(b|c)
//
// ! CANNOT adopt ! (nothing else can either)
// !(a|!(b|c)|d) => !(a|b|c|d) would fail to match on b (not not b|c)
//
// ! can adopt @
// !(a|@(b|c)|d) => !(a|b|c|d)
//
// ! CANNOT adopt *
// !(a|*(b|c)|d) => !(a|b|c|d) would match on bbb, not allowed
//
// ! CANNOT adopt +
// !(a|+(b|c)|d) => !(a|b|c|d) would match on bbb, not allowed
//
// ! CANNOT adopt ?
// x!(a|?(b|c)|d) => x!(a|b|c|d) would fail to match "x"
const adoptionMap = new Map([
    ['!', ['@']],
    ['?', ['?', '@']],
    ['@', ['@']],
    ['*', ['*', '+', '?', '@']],
    ['+', ['+', '@']],
]);
// nested extglobs that can be adopted in, but with the addition of
// a blank '' element.
const adoptionWithSpaceMap = new Map([
    ['!', ['?']],
    ['@', ['?']],
    ['+', ['?', '*']],
]);
// union of the previous two maps
const adoptionAnyMap = new Map([
    ['!', ['?', '@']],
    ['?', ['?', '@']],
    ['@', ['?', '@']],
    ['*', ['*', '+', '?', '@']],
    ['+', ['+', '@', '?', '*']],
]);
// Extglobs that can take over their parent if they are the only child
// the key is parent, value maps child to resulting extglob parent type
// '@' is omitted because it's a special case. An `@` extglob with a single
// member can always be usurped by that subpattern.
const usurpMap = new Map([
    ['!', new Map([['!', '@']])],
    [
        '?',
        new Map([
            ['*', '*'],
            ['+', '*'],
        ]),
    ],
    [
        '@',
        new Map([
            ['!', '!'],
            ['?', '?'],
            ['@', '@'],
            ['*', '*'],
            ['+', '+'],
        ]),
    ],
    [
        '+',
        new Map([
            ['?', '*'],
            ['*', '*'],
        ]),
    ],
]);
// Patterns that get prepended to bind to the start of either the
// entire string, or just a single path portion, to prevent dots
// and/or traversal patterns, when needed.
// Exts don't need the ^ or / bit, because the root binds that already.
const startNoTraversal = '(?!(?:^|/)\\.\\.?(?:$|/))';
const startNoDot = '(?!\\.)';
// characters that indicate a start of pattern needs the "no dots" bit,
// because a dot *might* be matched. ( is not in the list, because in
// the case of a child extglob, it will handle the prevention itself.
const addPatternStart = new Set(['[', '.']);
// cases where traversal is A-OK, no dot prevention needed
const justDots = new Set(['..', '.']);
const reSpecials = new Set('().*{}+?[]^$\\!');
const regExpEscape = (s) => s.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, '\\$&');
// any single thing other than /
const qmark = '[^/]';
// * => any number of characters
const star = qmark + '*?';
// use + when we need to ensure that *something* matches, because the * is
// the only thing in the path portion.
const starNoEmpty = qmark + '+?';
// remove the \ chars that we added if we end up doing a nonmagic compare
// const deslash = (s: string) => s.replace(/\\(.)/g, '$1')
let ID = 0;
class AST {
    type;
    #root;
    #hasMagic;
    #uflag = false;
    #parts = [];
    #parent;
    #parentIndex;
    #negs;
    #filledNegs = false;
    #options;
    #toString;
    // set to true if it's an extglob with no children
    // (which really means one child of '')
    #emptyExt = false;
    id = ++ID;
    get depth() {
        return (this.#parent?.depth ?? -1) + 1;
    }
    [Symbol.for('nodejs.util.inspect.custom')]() {
        return {
            '@@type': 'AST',
            id: this.id,
            type: this.type,
            root: this.#root.id,
            parent: this.#parent?.id,
            depth: this.depth,
            partsLength: this.#parts.length,
            parts: this.#parts,
        };
    }
    constructor(type, parent, options = {}) {
        this.type = type;
        // extglobs are inherently magical
        if (type)
            this.#hasMagic = true;
        this.#parent = parent;
        this.#root = this.#parent ? this.#parent.#root : this;
        this.#options = this.#root === this ? options : this.#root.#options;
        this.#negs = this.#root === this ? [] : this.#root.#negs;
        if (type === '!' && !this.#root.#filledNegs)
            this.#negs.push(this);
        this.#parentIndex = this.#parent ? this.#parent.#parts.length : 0;
    }
    get hasMagic() {
        /* c8 ignore start */
        if (this.#hasMagic !== undefined)
            return this.#hasMagic;
        /* c8 ignore stop */
        for (const p of this.#parts) {
            if (typeof p === 'string')
                continue;
            if (p.type || p.hasMagic)
                return (this.#hasMagic = true);
        }
        // note: will be undefined until we generate the regexp src and find out
        return this.#hasMagic;
    }
    // reconstructs the pattern
    toString() {
        return (this.#toString !== undefined ? this.#toString
            : !this.type ?
                (this.#toString = this.#parts.map(p => String(p)).join(''))
                : (this.#toString =
                    this.type +
                        '(' +
                        this.#parts.map(p => String(p)).join('|') +
                        ')'));
    }
    #fillNegs() {
        /* c8 ignore start */
        if (this !== this.#root)
            throw new Error('should only call on root');
        if (this.#filledNegs)
            return this;
        /* c8 ignore stop */
        // call toString() once to fill this out
        this.toString();
        this.#filledNegs = true;
        let n;
        while ((n = this.#negs.pop())) {
            if (n.type !== '!')
                continue;
            // walk up the tree, appending everthing that comes AFTER parentIndex
            let p = n;
            let pp = p.#parent;
            while (pp) {
                for (let i = p.#parentIndex + 1; !pp.type && i < pp.#parts.length; i++) {
                    for (const part of n.#parts) {
                        /* c8 ignore start */
                        if (typeof part === 'string') {
                            throw new Error('string part in extglob AST??');
                        }
                        /* c8 ignore stop */
                        part.copyIn(pp.#parts[i]);
                    }
                }
                p = pp;
                pp = p.#parent;
            }
        }
        return this;
    }
    push(...parts) {
        for (const p of parts) {
            if (p === '')
                continue;
            /* c8 ignore start */
            if (typeof p !== 'string' &&
                !(p instanceof _a && p.#parent === this)) {
                throw new Error('invalid part: ' + p);
            }
            /* c8 ignore stop */
            this.#parts.push(p);
        }
    }
    toJSON() {
        const ret = this.type === null ?
            this.#parts
                .slice()
                .map(p => (typeof p === 'string' ? p : p.toJSON()))
            : [this.type, ...this.#parts.map(p => p.toJSON())];
        if (this.isStart() && !this.type)
            ret.unshift([]);
        if (this.isEnd() &&
            (this === this.#root ||
                (this.#root.#filledNegs && this.#parent?.type === '!'))) {
            ret.push({});
        }
        return ret;
    }
    isStart() {
        if (this.#root === this)
            return true;
        // if (this.type) return !!this.#parent?.isStart()
        if (!this.#parent?.isStart())
            return false;
        if (this.#parentIndex === 0)
            return true;
        // if everything AHEAD of this is a negation, then it's still the "start"
        const p = this.#parent;
        for (let i = 0; i < this.#parentIndex; i++) {
            const pp = p.#parts[i];
            if (!(pp instanceof _a && pp.type === '!')) {
                return false;
            }
        }
        return true;
    }
    isEnd() {
        if (this.#root === this)
            return true;
        if (this.#parent?.type === '!')
            return true;
        if (!this.#parent?.isEnd())
            return false;
        if (!this.type)
            return this.#parent?.isEnd();
        // if not root, it'll always have a parent
        /* c8 ignore start */
        const pl = this.#parent ? this.#parent.#parts.length : 0;
        /* c8 ignore stop */
        return this.#parentIndex === pl - 1;
    }
    copyIn(part) {
        if (typeof part === 'string')
            this.push(part);
        else
            this.push(part.clone(this));
    }
    clone(parent) {
        const c = new _a(this.type, parent);
        for (const p of this.#parts) {
            c.copyIn(p);
        }
        return c;
    }
    static #parseAST(str, ast, pos, opt, extDepth) {
        const maxDepth = opt.maxExtglobRecursion ?? 2;
        let escaping = false;
        let inBrace = false;
        let braceStart = -1;
        let braceNeg = false;
        if (ast.type === null) {
            // outside of a extglob, append until we find a start
            let i = pos;
            let acc = '';
            while (i < str.length) {
                const c = str.charAt(i++);
                // still accumulate escapes at this point, but we do ignore
                // starts that are escaped
                if (escaping || c === '\\') {
                    escaping = !escaping;
                    acc += c;
                    continue;
                }
                if (inBrace) {
                    if (i === braceStart + 1) {
                        if (c === '^' || c === '!') {
                            braceNeg = true;
                        }
                    }
                    else if (c === ']' && !(i === braceStart + 2 && braceNeg)) {
                        inBrace = false;
                    }
                    acc += c;
                    continue;
                }
                else if (c === '[') {
                    inBrace = true;
                    braceStart = i;
                    braceNeg = false;
                    acc += c;
                    continue;
                }
                // we don't have to check for adoption here, because that's
                // done at the other recursion point.
                const doRecurse = !opt.noext &&
                    isExtglobType(c) &&
                    str.charAt(i) === '(' &&
                    extDepth <= maxDepth;
                if (doRecurse) {
                    ast.push(acc);
                    acc = '';
                    const ext = new _a(c, ast);
                    i = _a.#parseAST(str, ext, i, opt, extDepth + 1);
                    ast.push(ext);
                    continue;
                }
                acc += c;
            }
            ast.push(acc);
            return i;
        }
        // some kind of extglob, pos is at the (
        // find the next | or )
        let i = pos + 1;
        let part = new _a(null, ast);
        const parts = [];
        let acc = '';
        while (i < str.length) {
            const c = str.charAt(i++);
            // still accumulate escapes at this point, but we do ignore
            // starts that are escaped
            if (escaping || c === '\\') {
                escaping = !escaping;
                acc += c;
                continue;
            }
            if (inBrace) {
                if (i === braceStart + 1) {
                    if (c === '^' || c === '!') {
                        braceNeg = true;
                    }
                }
                else if (c === ']' && !(i === braceStart + 2 && braceNeg)) {
                    inBrace = false;
                }
                acc += c;
                continue;
            }
            else if (c === '[') {
                inBrace = true;
                braceStart = i;
                braceNeg = false;
                acc += c;
                continue;
            }
            const doRecurse = !opt.noext &&
                isExtglobType(c) &&
                str.charAt(i) === '(' &&
                /* c8 ignore start - the maxDepth is sufficient here */
                (extDepth <= maxDepth || (ast && ast.#canAdoptType(c)));
            /* c8 ignore stop */
            if (doRecurse) {
                const depthAdd = ast && ast.#canAdoptType(c) ? 0 : 1;
                part.push(acc);
                acc = '';
                const ext = new _a(c, part);
                part.push(ext);
                i = _a.#parseAST(str, ext, i, opt, extDepth + depthAdd);
                continue;
            }
            if (c === '|') {
                part.push(acc);
                acc = '';
                parts.push(part);
                part = new _a(null, ast);
                continue;
            }
            if (c === ')') {
                if (acc === '' && ast.#parts.length === 0) {
                    ast.#emptyExt = true;
                }
                part.push(acc);
                acc = '';
                ast.push(...parts, part);
                return i;
            }
            acc += c;
        }
        // unfinished extglob
        // if we got here, it was a malformed extglob! not an extglob, but
        // maybe something else in there.
        ast.type = null;
        ast.#hasMagic = undefined;
        ast.#parts = [str.substring(pos - 1)];
        return i;
    }
    #canAdoptWithSpace(child) {
        return this.#canAdopt(child, adoptionWithSpaceMap);
    }
    #canAdopt(child, map = adoptionMap) {
        if (!child ||
            typeof child !== 'object' ||
            child.type !== null ||
            child.#parts.length !== 1 ||
            this.type === null) {
            return false;
        }
        const gc = child.#parts[0];
        if (!gc || typeof gc !== 'object' || gc.type === null) {
            return false;
        }
        return this.#canAdoptType(gc.type, map);
    }
    #canAdoptType(c, map = adoptionAnyMap) {
        return !!map.get(this.type)?.includes(c);
    }
    #adoptWithSpace(child, index) {
        const gc = child.#parts[0];
        const blank = new _a(null, gc, this.options);
        blank.#parts.push('');
        gc.push(blank);
        this.#adopt(child, index);
    }
    #adopt(child, index) {
        const gc = child.#parts[0];
        this.#parts.splice(index, 1, ...gc.#parts);
        for (const p of gc.#parts) {
            if (typeof p === 'object')
                p.#parent = this;
        }
        this.#toString = undefined;
    }
    #canUsurpType(c) {
        const m = usurpMap.get(this.type);
        return !!m?.has(c);
    }
    #canUsurp(child) {
        if (!child ||
            typeof child !== 'object' ||
            child.type !== null ||
            child.#parts.length !== 1 ||
            this.type === null ||
            this.#parts.length !== 1) {
            return false;
        }
        const gc = child.#parts[0];
        if (!gc || typeof gc !== 'object' || gc.type === null) {
            return false;
        }
        return this.#canUsurpType(gc.type);
    }
    #usurp(child) {
        const m = usurpMap.get(this.type);
        const gc = child.#parts[0];
        const nt = m?.get(gc.type);
        /* c8 ignore start - impossible */
        if (!nt)
            return false;
        /* c8 ignore stop */
        this.#parts = gc.#parts;
        for (const p of this.#parts) {
            if (typeof p === 'object') {
                p.#parent = this;
            }
        }
        this.type = nt;
        this.#toString = undefined;
        this.#emptyExt = false;
    }
    static fromGlob(pattern, options = {}) {
        const ast = new _a(null, undefined, options);
        _a.#parseAST(pattern, ast, 0, options, 0);
        return ast;
    }
    // returns the regular expression if there's magic, or the unescaped
    // string if not.
    toMMPattern() {
        // should only be called on root
        /* c8 ignore start */
        if (this !== this.#root)
            return this.#root.toMMPattern();
        /* c8 ignore stop */
        const glob = this.toString();
        const [re, body, hasMagic, uflag] = this.toRegExpSource();
        // if we're in nocase mode, and not nocaseMagicOnly, then we do
        // still need a regular expression if we have to case-insensitively
        // match capital/lowercase characters.
        const anyMagic = hasMagic ||
            this.#hasMagic ||
            (this.#options.nocase &&
                !this.#options.nocaseMagicOnly &&
                glob.toUpperCase() !== glob.toLowerCase());
        if (!anyMagic) {
            return body;
        }
        const flags = (this.#options.nocase ? 'i' : '') + (uflag ? 'u' : '');
        return Object.assign(new RegExp(`^${re}$`, flags), {
            _src: re,
            _glob: glob,
        });
    }
    get options() {
        return this.#options;
    }
    // returns the string match, the regexp source, whether there's magic
    // in the regexp (so a regular expression is required) and whether or
    // not the uflag is needed for the regular expression (for posix classes)
    // TODO: instead of injecting the start/end at this point, just return
    // the BODY of the regexp, along with the start/end portions suitable
    // for binding the start/end in either a joined full-path makeRe context
    // (where we bind to (^|/), or a standalone matchPart context (where
    // we bind to ^, and not /).  Otherwise slashes get duped!
    //
    // In part-matching mode, the start is:
    // - if not isStart: nothing
    // - if traversal possible, but not allowed: ^(?!\.\.?$)
    // - if dots allowed or not possible: ^
    // - if dots possible and not allowed: ^(?!\.)
    // end is:
    // - if not isEnd(): nothing
    // - else: $
    //
    // In full-path matching mode, we put the slash at the START of the
    // pattern, so start is:
    // - if first pattern: same as part-matching mode
    // - if not isStart(): nothing
    // - if traversal possible, but not allowed: /(?!\.\.?(?:$|/))
    // - if dots allowed or not possible: /
    // - if dots possible and not allowed: /(?!\.)
    // end is:
    // - if last pattern, same as part-matching mode
    // - else nothing
    //
    // Always put the (?:$|/) on negated tails, though, because that has to be
    // there to bind the end of the negated pattern portion, and it's easier to
    // just stick it in now rather than try to inject it later in the middle of
    // the pattern.
    //
    // We can just always return the same end, and leave it up to the caller
    // to know whether it's going to be used joined or in parts.
    // And, if the start is adjusted slightly, can do the same there:
    // - if not isStart: nothing
    // - if traversal possible, but not allowed: (?:/|^)(?!\.\.?$)
    // - if dots allowed or not possible: (?:/|^)
    // - if dots possible and not allowed: (?:/|^)(?!\.)
    //
    // But it's better to have a simpler binding without a conditional, for
    // performance, so probably better to return both start options.
    //
    // Then the caller just ignores the end if it's not the first pattern,
    // and the start always gets applied.
    //
    // But that's always going to be $ if it's the ending pattern, or nothing,
    // so the caller can just attach $ at the end of the pattern when building.
    //
    // So the todo is:
    // - better detect what kind of start is needed
    // - return both flavors of starting pattern
    // - attach $ at the end of the pattern when creating the actual RegExp
    //
    // Ah, but wait, no, that all only applies to the root when the first pattern
    // is not an extglob. If the first pattern IS an extglob, then we need all
    // that dot prevention biz to live in the extglob portions, because eg
    // +(*|.x*) can match .xy but not .yx.
    //
    // So, return the two flavors if it's #root and the first child is not an
    // AST, otherwise leave it to the child AST to handle it, and there,
    // use the (?:^|/) style of start binding.
    //
    // Even simplified further:
    // - Since the start for a join is eg /(?!\.) and the start for a part
    // is ^(?!\.), we can just prepend (?!\.) to the pattern (either root
    // or start or whatever) and prepend ^ or / at the Regexp construction.
    toRegExpSource(allowDot) {
        const dot = allowDot ?? !!this.#options.dot;
        if (this.#root === this) {
            this.#flatten();
            this.#fillNegs();
        }
        if (!isExtglobAST(this)) {
            const noEmpty = this.isStart() &&
                this.isEnd() &&
                !this.#parts.some(s => typeof s !== 'string');
            const src = this.#parts
                .map(p => {
                const [re, _, hasMagic, uflag] = typeof p === 'string' ?
                    _a.#parseGlob(p, this.#hasMagic, noEmpty)
                    : p.toRegExpSource(allowDot);
                this.#hasMagic = this.#hasMagic || hasMagic;
                this.#uflag = this.#uflag || uflag;
                return re;
            })
                .join('');
            let start = '';
            if (this.isStart()) {
                if (typeof this.#parts[0] === 'string') {
                    // this is the string that will match the start of the pattern,
                    // so we need to protect against dots and such.
                    // '.' and '..' cannot match unless the pattern is that exactly,
                    // even if it starts with . or dot:true is set.
                    const dotTravAllowed = this.#parts.length === 1 && justDots.has(this.#parts[0]);
                    if (!dotTravAllowed) {
                        const aps = addPatternStart;
                        // check if we have a possibility of matching . or ..,
                        // and prevent that.
                        const needNoTrav = 
                        // dots are allowed, and the pattern starts with [ or .
                        (dot && aps.has(src.charAt(0))) ||
                            // the pattern starts with \., and then [ or .
                            (src.startsWith('\\.') && aps.has(src.charAt(2))) ||
                            // the pattern starts with \.\., and then [ or .
                            (src.startsWith('\\.\\.') && aps.has(src.charAt(4)));
                        // no need to prevent dots if it can't match a dot, or if a
                        // sub-pattern will be preventing it anyway.
                        const needNoDot = !dot && !allowDot && aps.has(src.charAt(0));
                        start =
                            needNoTrav ? startNoTraversal
                                : needNoDot ? startNoDot
                                    : '';
                    }
                }
            }
            // append the "end of path portion" pattern to negation tails
            let end = '';
            if (this.isEnd() &&
                this.#root.#filledNegs &&
                this.#parent?.type === '!') {
                end = '(?:$|\\/)';
            }
            const final = start + src + end;
            return [
                final,
                unescape_unescape(src),
                (this.#hasMagic = !!this.#hasMagic),
                this.#uflag,
            ];
        }
        // We need to calculate the body *twice* if it's a repeat pattern
        // at the start, once in nodot mode, then again in dot mode, so a
        // pattern like *(?) can match 'x.y'
        const repeated = this.type === '*' || this.type === '+';
        // some kind of extglob
        const start = this.type === '!' ? '(?:(?!(?:' : '(?:';
        let body = this.#partsToRegExp(dot);
        if (this.isStart() && this.isEnd() && !body && this.type !== '!') {
            // invalid extglob, has to at least be *something* present, if it's
            // the entire path portion.
            const s = this.toString();
            const me = this;
            me.#parts = [s];
            me.type = null;
            me.#hasMagic = undefined;
            return [s, unescape_unescape(this.toString()), false, false];
        }
        let bodyDotAllowed = !repeated || allowDot || dot || !startNoDot ?
            ''
            : this.#partsToRegExp(true);
        if (bodyDotAllowed === body) {
            bodyDotAllowed = '';
        }
        if (bodyDotAllowed) {
            body = `(?:${body})(?:${bodyDotAllowed})*?`;
        }
        // an empty !() is exactly equivalent to a starNoEmpty
        let final = '';
        if (this.type === '!' && this.#emptyExt) {
            final = (this.isStart() && !dot ? startNoDot : '') + starNoEmpty;
        }
        else {
            const close = this.type === '!' ?
                // !() must match something,but !(x) can match ''
                '))' +
                    (this.isStart() && !dot && !allowDot ? startNoDot : '') +
                    star +
                    ')'
                : this.type === '@' ? ')'
                    : this.type === '?' ? ')?'
                        : this.type === '+' && bodyDotAllowed ? ')'
                            : this.type === '*' && bodyDotAllowed ? `)?`
                                : `)${this.type}`;
            final = start + body + close;
        }
        return [
            final,
            unescape_unescape(body),
            (this.#hasMagic = !!this.#hasMagic),
            this.#uflag,
        ];
    }
    #flatten() {
        if (!isExtglobAST(this)) {
            for (const p of this.#parts) {
                if (typeof p === 'object') {
                    p.#flatten();
                }
            }
        }
        else {
            // do up to 10 passes to flatten as much as possible
            let iterations = 0;
            let done = false;
            do {
                done = true;
                for (let i = 0; i < this.#parts.length; i++) {
                    const c = this.#parts[i];
                    if (typeof c === 'object') {
                        c.#flatten();
                        if (this.#canAdopt(c)) {
                            done = false;
                            this.#adopt(c, i);
                        }
                        else if (this.#canAdoptWithSpace(c)) {
                            done = false;
                            this.#adoptWithSpace(c, i);
                        }
                        else if (this.#canUsurp(c)) {
                            done = false;
                            this.#usurp(c);
                        }
                    }
                }
            } while (!done && ++iterations < 10);
        }
        this.#toString = undefined;
    }
    #partsToRegExp(dot) {
        return this.#parts
            .map(p => {
            // extglob ASTs should only contain parent ASTs
            /* c8 ignore start */
            if (typeof p === 'string') {
                throw new Error('string type in extglob ast??');
            }
            /* c8 ignore stop */
            // can ignore hasMagic, because extglobs are already always magic
            const [re, _, _hasMagic, uflag] = p.toRegExpSource(dot);
            this.#uflag = this.#uflag || uflag;
            return re;
        })
            .filter(p => !(this.isStart() && this.isEnd()) || !!p)
            .join('|');
    }
    static #parseGlob(glob, hasMagic, noEmpty = false) {
        let escaping = false;
        let re = '';
        let uflag = false;
        // multiple stars that aren't globstars coalesce into one *
        let inStar = false;
        for (let i = 0; i < glob.length; i++) {
            const c = glob.charAt(i);
            if (escaping) {
                escaping = false;
                re += (reSpecials.has(c) ? '\\' : '') + c;
                continue;
            }
            if (c === '*') {
                if (inStar)
                    continue;
                inStar = true;
                re += noEmpty && /^[*]+$/.test(glob) ? starNoEmpty : star;
                hasMagic = true;
                continue;
            }
            else {
                inStar = false;
            }
            if (c === '\\') {
                if (i === glob.length - 1) {
                    re += '\\\\';
                }
                else {
                    escaping = true;
                }
                continue;
            }
            if (c === '[') {
                const [src, needUflag, consumed, magic] = parseClass(glob, i);
                if (consumed) {
                    re += src;
                    uflag = uflag || needUflag;
                    i += consumed - 1;
                    hasMagic = hasMagic || magic;
                    continue;
                }
            }
            if (c === '?') {
                re += qmark;
                hasMagic = true;
                continue;
            }
            re += regExpEscape(c);
        }
        return [re, unescape_unescape(glob), !!hasMagic, uflag];
    }
}
_a = AST;
//# sourceMappingURL=ast.js.map
;// CONCATENATED MODULE: ./node_modules/minimatch/dist/esm/escape.js
/**
 * Escape all magic characters in a glob pattern.
 *
 * If the {@link MinimatchOptions.windowsPathsNoEscape}
 * option is used, then characters are escaped by wrapping in `[]`, because
 * a magic character wrapped in a character class can only be satisfied by
 * that exact character.  In this mode, `\` is _not_ escaped, because it is
 * not interpreted as a magic character, but instead as a path separator.
 *
 * If the {@link MinimatchOptions.magicalBraces} option is used,
 * then braces (`{` and `}`) will be escaped.
 */
const escape_escape = (s, { windowsPathsNoEscape = false, magicalBraces = false, } = {}) => {
    // don't need to escape +@! because we escape the parens
    // that make those magic, and escaping ! as [!] isn't valid,
    // because [!]] is a valid glob class meaning not ']'.
    if (magicalBraces) {
        return windowsPathsNoEscape ?
            s.replace(/[?*()[\]{}]/g, '[$&]')
            : s.replace(/[?*()[\]\\{}]/g, '\\$&');
    }
    return windowsPathsNoEscape ?
        s.replace(/[?*()[\]]/g, '[$&]')
        : s.replace(/[?*()[\]\\]/g, '\\$&');
};
//# sourceMappingURL=escape.js.map
;// CONCATENATED MODULE: ./node_modules/minimatch/dist/esm/index.js





const minimatch = (p, pattern, options = {}) => {
    assertValidPattern(pattern);
    // shortcut: comments match nothing.
    if (!options.nocomment && pattern.charAt(0) === '#') {
        return false;
    }
    return new Minimatch(pattern, options).match(p);
};
// Optimized checking for the most common glob patterns.
const starDotExtRE = /^\*+([^+@!?*[(]*)$/;
const starDotExtTest = (ext) => (f) => !f.startsWith('.') && f.endsWith(ext);
const starDotExtTestDot = (ext) => (f) => f.endsWith(ext);
const starDotExtTestNocase = (ext) => {
    ext = ext.toLowerCase();
    return (f) => !f.startsWith('.') && f.toLowerCase().endsWith(ext);
};
const starDotExtTestNocaseDot = (ext) => {
    ext = ext.toLowerCase();
    return (f) => f.toLowerCase().endsWith(ext);
};
const starDotStarRE = /^\*+\.\*+$/;
const starDotStarTest = (f) => !f.startsWith('.') && f.includes('.');
const starDotStarTestDot = (f) => f !== '.' && f !== '..' && f.includes('.');
const dotStarRE = /^\.\*+$/;
const dotStarTest = (f) => f !== '.' && f !== '..' && f.startsWith('.');
const starRE = /^\*+$/;
const starTest = (f) => f.length !== 0 && !f.startsWith('.');
const starTestDot = (f) => f.length !== 0 && f !== '.' && f !== '..';
const qmarksRE = /^\?+([^+@!?*[(]*)?$/;
const qmarksTestNocase = ([$0, ext = '']) => {
    const noext = qmarksTestNoExt([$0]);
    if (!ext)
        return noext;
    ext = ext.toLowerCase();
    return (f) => noext(f) && f.toLowerCase().endsWith(ext);
};
const qmarksTestNocaseDot = ([$0, ext = '']) => {
    const noext = qmarksTestNoExtDot([$0]);
    if (!ext)
        return noext;
    ext = ext.toLowerCase();
    return (f) => noext(f) && f.toLowerCase().endsWith(ext);
};
const qmarksTestDot = ([$0, ext = '']) => {
    const noext = qmarksTestNoExtDot([$0]);
    return !ext ? noext : (f) => noext(f) && f.endsWith(ext);
};
const qmarksTest = ([$0, ext = '']) => {
    const noext = qmarksTestNoExt([$0]);
    return !ext ? noext : (f) => noext(f) && f.endsWith(ext);
};
const qmarksTestNoExt = ([$0]) => {
    const len = $0.length;
    return (f) => f.length === len && !f.startsWith('.');
};
const qmarksTestNoExtDot = ([$0]) => {
    const len = $0.length;
    return (f) => f.length === len && f !== '.' && f !== '..';
};
/* c8 ignore start */
const defaultPlatform = (typeof process === 'object' && process ?
    (typeof process.env === 'object' &&
        process.env &&
        process.env.__MINIMATCH_TESTING_PLATFORM__) ||
        process.platform
    : 'posix');
const path = {
    win32: { sep: '\\' },
    posix: { sep: '/' },
};
/* c8 ignore stop */
const sep = defaultPlatform === 'win32' ? path.win32.sep : path.posix.sep;
minimatch.sep = sep;
const GLOBSTAR = Symbol('globstar **');
minimatch.GLOBSTAR = GLOBSTAR;
// any single thing other than /
// don't need to escape / when using new RegExp()
const esm_qmark = '[^/]';
// * => any number of characters
const esm_star = esm_qmark + '*?';
// ** when dots are allowed.  Anything goes, except .. and .
// not (^ or / followed by one or two dots followed by $ or /),
// followed by anything, any number of times.
const twoStarDot = '(?:(?!(?:\\/|^)(?:\\.{1,2})($|\\/)).)*?';
// not a ^ or / followed by a dot,
// followed by anything, any number of times.
const twoStarNoDot = '(?:(?!(?:\\/|^)\\.).)*?';
const filter = (pattern, options = {}) => (p) => minimatch(p, pattern, options);
minimatch.filter = filter;
const ext = (a, b = {}) => Object.assign({}, a, b);
const defaults = (def) => {
    if (!def || typeof def !== 'object' || !Object.keys(def).length) {
        return minimatch;
    }
    const orig = minimatch;
    const m = (p, pattern, options = {}) => orig(p, pattern, ext(def, options));
    return Object.assign(m, {
        Minimatch: class Minimatch extends orig.Minimatch {
            constructor(pattern, options = {}) {
                super(pattern, ext(def, options));
            }
            static defaults(options) {
                return orig.defaults(ext(def, options)).Minimatch;
            }
        },
        AST: class AST extends orig.AST {
            /* c8 ignore start */
            constructor(type, parent, options = {}) {
                super(type, parent, ext(def, options));
            }
            /* c8 ignore stop */
            static fromGlob(pattern, options = {}) {
                return orig.AST.fromGlob(pattern, ext(def, options));
            }
        },
        unescape: (s, options = {}) => orig.unescape(s, ext(def, options)),
        escape: (s, options = {}) => orig.escape(s, ext(def, options)),
        filter: (pattern, options = {}) => orig.filter(pattern, ext(def, options)),
        defaults: (options) => orig.defaults(ext(def, options)),
        makeRe: (pattern, options = {}) => orig.makeRe(pattern, ext(def, options)),
        braceExpand: (pattern, options = {}) => orig.braceExpand(pattern, ext(def, options)),
        match: (list, pattern, options = {}) => orig.match(list, pattern, ext(def, options)),
        sep: orig.sep,
        GLOBSTAR: GLOBSTAR,
    });
};
minimatch.defaults = defaults;
// Brace expansion:
// a{b,c}d -> abd acd
// a{b,}c -> abc ac
// a{0..3}d -> a0d a1d a2d a3d
// a{b,c{d,e}f}g -> abg acdfg acefg
// a{b,c}d{e,f}g -> abdeg acdeg abdeg abdfg
//
// Invalid sets are not expanded.
// a{2..}b -> a{2..}b
// a{b}c -> a{b}c
const braceExpand = (pattern, options = {}) => {
    assertValidPattern(pattern);
    // Thanks to Yeting Li <https://github.com/yetingli> for
    // improving this regexp to avoid a ReDOS vulnerability.
    if (options.nobrace || !/\{(?:(?!\{).)*\}/.test(pattern)) {
        // shortcut. no need to expand.
        return [pattern];
    }
    return expand(pattern, { max: options.braceExpandMax });
};
minimatch.braceExpand = braceExpand;
// parse a component of the expanded set.
// At this point, no pattern may contain "/" in it
// so we're going to return a 2d array, where each entry is the full
// pattern, split on '/', and then turned into a regular expression.
// A regexp is made at the end which joins each array with an
// escaped /, and another full one which joins each regexp with |.
//
// Following the lead of Bash 4.1, note that "**" only has special meaning
// when it is the *only* thing in a path portion.  Otherwise, any series
// of * is equivalent to a single *.  Globstar behavior is enabled by
// default, and can be disabled by setting options.noglobstar.
const makeRe = (pattern, options = {}) => new Minimatch(pattern, options).makeRe();
minimatch.makeRe = makeRe;
const match = (list, pattern, options = {}) => {
    const mm = new Minimatch(pattern, options);
    list = list.filter(f => mm.match(f));
    if (mm.options.nonull && !list.length) {
        list.push(pattern);
    }
    return list;
};
minimatch.match = match;
// replace stuff like \* with *
const globMagic = /[?*]|[+@!]\(.*?\)|\[|\]/;
const esm_regExpEscape = (s) => s.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, '\\$&');
class Minimatch {
    options;
    set;
    pattern;
    windowsPathsNoEscape;
    nonegate;
    negate;
    comment;
    empty;
    preserveMultipleSlashes;
    partial;
    globSet;
    globParts;
    nocase;
    isWindows;
    platform;
    windowsNoMagicRoot;
    maxGlobstarRecursion;
    regexp;
    constructor(pattern, options = {}) {
        assertValidPattern(pattern);
        options = options || {};
        this.options = options;
        this.maxGlobstarRecursion = options.maxGlobstarRecursion ?? 200;
        this.pattern = pattern;
        this.platform = options.platform || defaultPlatform;
        this.isWindows = this.platform === 'win32';
        // avoid the annoying deprecation flag lol
        const awe = ('allowWindow' + 'sEscape');
        this.windowsPathsNoEscape =
            !!options.windowsPathsNoEscape || options[awe] === false;
        if (this.windowsPathsNoEscape) {
            this.pattern = this.pattern.replace(/\\/g, '/');
        }
        this.preserveMultipleSlashes = !!options.preserveMultipleSlashes;
        this.regexp = null;
        this.negate = false;
        this.nonegate = !!options.nonegate;
        this.comment = false;
        this.empty = false;
        this.partial = !!options.partial;
        this.nocase = !!this.options.nocase;
        this.windowsNoMagicRoot =
            options.windowsNoMagicRoot !== undefined ?
                options.windowsNoMagicRoot
                : !!(this.isWindows && this.nocase);
        this.globSet = [];
        this.globParts = [];
        this.set = [];
        // make the set of regexps etc.
        this.make();
    }
    hasMagic() {
        if (this.options.magicalBraces && this.set.length > 1) {
            return true;
        }
        for (const pattern of this.set) {
            for (const part of pattern) {
                if (typeof part !== 'string')
                    return true;
            }
        }
        return false;
    }
    debug(..._) { }
    make() {
        const pattern = this.pattern;
        const options = this.options;
        // empty patterns and comments match nothing.
        if (!options.nocomment && pattern.charAt(0) === '#') {
            this.comment = true;
            return;
        }
        if (!pattern) {
            this.empty = true;
            return;
        }
        // step 1: figure out negation, etc.
        this.parseNegate();
        // step 2: expand braces
        this.globSet = [...new Set(this.braceExpand())];
        if (options.debug) {
            //oxlint-disable-next-line no-console
            this.debug = (...args) => console.error(...args);
        }
        this.debug(this.pattern, this.globSet);
        // step 3: now we have a set, so turn each one into a series of
        // path-portion matching patterns.
        // These will be regexps, except in the case of "**", which is
        // set to the GLOBSTAR object for globstar behavior,
        // and will not contain any / characters
        //
        // First, we preprocess to make the glob pattern sets a bit simpler
        // and deduped.  There are some perf-killing patterns that can cause
        // problems with a glob walk, but we can simplify them down a bit.
        const rawGlobParts = this.globSet.map(s => this.slashSplit(s));
        this.globParts = this.preprocess(rawGlobParts);
        this.debug(this.pattern, this.globParts);
        // glob --> regexps
        let set = this.globParts.map((s, _, __) => {
            if (this.isWindows && this.windowsNoMagicRoot) {
                // check if it's a drive or unc path.
                const isUNC = s[0] === '' &&
                    s[1] === '' &&
                    (s[2] === '?' || !globMagic.test(s[2])) &&
                    !globMagic.test(s[3]);
                const isDrive = /^[a-z]:/i.test(s[0]);
                if (isUNC) {
                    return [
                        ...s.slice(0, 4),
                        ...s.slice(4).map(ss => this.parse(ss)),
                    ];
                }
                else if (isDrive) {
                    return [s[0], ...s.slice(1).map(ss => this.parse(ss))];
                }
            }
            return s.map(ss => this.parse(ss));
        });
        this.debug(this.pattern, set);
        // filter out everything that didn't compile properly.
        this.set = set.filter(s => s.indexOf(false) === -1);
        // do not treat the ? in UNC paths as magic
        if (this.isWindows) {
            for (let i = 0; i < this.set.length; i++) {
                const p = this.set[i];
                if (p[0] === '' &&
                    p[1] === '' &&
                    this.globParts[i][2] === '?' &&
                    typeof p[3] === 'string' &&
                    /^[a-z]:$/i.test(p[3])) {
                    p[2] = '?';
                }
            }
        }
        this.debug(this.pattern, this.set);
    }
    // various transforms to equivalent pattern sets that are
    // faster to process in a filesystem walk.  The goal is to
    // eliminate what we can, and push all ** patterns as far
    // to the right as possible, even if it increases the number
    // of patterns that we have to process.
    preprocess(globParts) {
        // if we're not in globstar mode, then turn ** into *
        if (this.options.noglobstar) {
            for (const partset of globParts) {
                for (let j = 0; j < partset.length; j++) {
                    if (partset[j] === '**') {
                        partset[j] = '*';
                    }
                }
            }
        }
        const { optimizationLevel = 1 } = this.options;
        if (optimizationLevel >= 2) {
            // aggressive optimization for the purpose of fs walking
            globParts = this.firstPhasePreProcess(globParts);
            globParts = this.secondPhasePreProcess(globParts);
        }
        else if (optimizationLevel >= 1) {
            // just basic optimizations to remove some .. parts
            globParts = this.levelOneOptimize(globParts);
        }
        else {
            // just collapse multiple ** portions into one
            globParts = this.adjascentGlobstarOptimize(globParts);
        }
        return globParts;
    }
    // just get rid of adjascent ** portions
    adjascentGlobstarOptimize(globParts) {
        return globParts.map(parts => {
            let gs = -1;
            while (-1 !== (gs = parts.indexOf('**', gs + 1))) {
                let i = gs;
                while (parts[i + 1] === '**') {
                    i++;
                }
                if (i !== gs) {
                    parts.splice(gs, i - gs);
                }
            }
            return parts;
        });
    }
    // get rid of adjascent ** and resolve .. portions
    levelOneOptimize(globParts) {
        return globParts.map(parts => {
            parts = parts.reduce((set, part) => {
                const prev = set[set.length - 1];
                if (part === '**' && prev === '**') {
                    return set;
                }
                if (part === '..') {
                    if (prev && prev !== '..' && prev !== '.' && prev !== '**') {
                        set.pop();
                        return set;
                    }
                }
                set.push(part);
                return set;
            }, []);
            return parts.length === 0 ? [''] : parts;
        });
    }
    levelTwoFileOptimize(parts) {
        if (!Array.isArray(parts)) {
            parts = this.slashSplit(parts);
        }
        let didSomething = false;
        do {
            didSomething = false;
            // <pre>/<e>/<rest> -> <pre>/<rest>
            if (!this.preserveMultipleSlashes) {
                for (let i = 1; i < parts.length - 1; i++) {
                    const p = parts[i];
                    // don't squeeze out UNC patterns
                    if (i === 1 && p === '' && parts[0] === '')
                        continue;
                    if (p === '.' || p === '') {
                        didSomething = true;
                        parts.splice(i, 1);
                        i--;
                    }
                }
                if (parts[0] === '.' &&
                    parts.length === 2 &&
                    (parts[1] === '.' || parts[1] === '')) {
                    didSomething = true;
                    parts.pop();
                }
            }
            // <pre>/<p>/../<rest> -> <pre>/<rest>
            let dd = 0;
            while (-1 !== (dd = parts.indexOf('..', dd + 1))) {
                const p = parts[dd - 1];
                if (p &&
                    p !== '.' &&
                    p !== '..' &&
                    p !== '**' &&
                    !(this.isWindows && /^[a-z]:$/i.test(p))) {
                    didSomething = true;
                    parts.splice(dd - 1, 2);
                    dd -= 2;
                }
            }
        } while (didSomething);
        return parts.length === 0 ? [''] : parts;
    }
    // First phase: single-pattern processing
    // <pre> is 1 or more portions
    // <rest> is 1 or more portions
    // <p> is any portion other than ., .., '', or **
    // <e> is . or ''
    //
    // **/.. is *brutal* for filesystem walking performance, because
    // it effectively resets the recursive walk each time it occurs,
    // and ** cannot be reduced out by a .. pattern part like a regexp
    // or most strings (other than .., ., and '') can be.
    //
    // <pre>/**/../<p>/<p>/<rest> -> {<pre>/../<p>/<p>/<rest>,<pre>/**/<p>/<p>/<rest>}
    // <pre>/<e>/<rest> -> <pre>/<rest>
    // <pre>/<p>/../<rest> -> <pre>/<rest>
    // **/**/<rest> -> **/<rest>
    //
    // **/*/<rest> -> */**/<rest> <== not valid because ** doesn't follow
    // this WOULD be allowed if ** did follow symlinks, or * didn't
    firstPhasePreProcess(globParts) {
        let didSomething = false;
        do {
            didSomething = false;
            // <pre>/**/../<p>/<p>/<rest> -> {<pre>/../<p>/<p>/<rest>,<pre>/**/<p>/<p>/<rest>}
            for (let parts of globParts) {
                let gs = -1;
                while (-1 !== (gs = parts.indexOf('**', gs + 1))) {
                    let gss = gs;
                    while (parts[gss + 1] === '**') {
                        // <pre>/**/**/<rest> -> <pre>/**/<rest>
                        gss++;
                    }
                    // eg, if gs is 2 and gss is 4, that means we have 3 **
                    // parts, and can remove 2 of them.
                    if (gss > gs) {
                        parts.splice(gs + 1, gss - gs);
                    }
                    let next = parts[gs + 1];
                    const p = parts[gs + 2];
                    const p2 = parts[gs + 3];
                    if (next !== '..')
                        continue;
                    if (!p ||
                        p === '.' ||
                        p === '..' ||
                        !p2 ||
                        p2 === '.' ||
                        p2 === '..') {
                        continue;
                    }
                    didSomething = true;
                    // edit parts in place, and push the new one
                    parts.splice(gs, 1);
                    const other = parts.slice(0);
                    other[gs] = '**';
                    globParts.push(other);
                    gs--;
                }
                // <pre>/<e>/<rest> -> <pre>/<rest>
                if (!this.preserveMultipleSlashes) {
                    for (let i = 1; i < parts.length - 1; i++) {
                        const p = parts[i];
                        // don't squeeze out UNC patterns
                        if (i === 1 && p === '' && parts[0] === '')
                            continue;
                        if (p === '.' || p === '') {
                            didSomething = true;
                            parts.splice(i, 1);
                            i--;
                        }
                    }
                    if (parts[0] === '.' &&
                        parts.length === 2 &&
                        (parts[1] === '.' || parts[1] === '')) {
                        didSomething = true;
                        parts.pop();
                    }
                }
                // <pre>/<p>/../<rest> -> <pre>/<rest>
                let dd = 0;
                while (-1 !== (dd = parts.indexOf('..', dd + 1))) {
                    const p = parts[dd - 1];
                    if (p && p !== '.' && p !== '..' && p !== '**') {
                        didSomething = true;
                        const needDot = dd === 1 && parts[dd + 1] === '**';
                        const splin = needDot ? ['.'] : [];
                        parts.splice(dd - 1, 2, ...splin);
                        if (parts.length === 0)
                            parts.push('');
                        dd -= 2;
                    }
                }
            }
        } while (didSomething);
        return globParts;
    }
    // second phase: multi-pattern dedupes
    // {<pre>/*/<rest>,<pre>/<p>/<rest>} -> <pre>/*/<rest>
    // {<pre>/<rest>,<pre>/<rest>} -> <pre>/<rest>
    // {<pre>/**/<rest>,<pre>/<rest>} -> <pre>/**/<rest>
    //
    // {<pre>/**/<rest>,<pre>/**/<p>/<rest>} -> <pre>/**/<rest>
    // ^-- not valid because ** doens't follow symlinks
    secondPhasePreProcess(globParts) {
        for (let i = 0; i < globParts.length - 1; i++) {
            for (let j = i + 1; j < globParts.length; j++) {
                const matched = this.partsMatch(globParts[i], globParts[j], !this.preserveMultipleSlashes);
                if (matched) {
                    globParts[i] = [];
                    globParts[j] = matched;
                    break;
                }
            }
        }
        return globParts.filter(gs => gs.length);
    }
    partsMatch(a, b, emptyGSMatch = false) {
        let ai = 0;
        let bi = 0;
        let result = [];
        let which = '';
        while (ai < a.length && bi < b.length) {
            if (a[ai] === b[bi]) {
                result.push(which === 'b' ? b[bi] : a[ai]);
                ai++;
                bi++;
            }
            else if (emptyGSMatch && a[ai] === '**' && b[bi] === a[ai + 1]) {
                result.push(a[ai]);
                ai++;
            }
            else if (emptyGSMatch && b[bi] === '**' && a[ai] === b[bi + 1]) {
                result.push(b[bi]);
                bi++;
            }
            else if (a[ai] === '*' &&
                b[bi] &&
                (this.options.dot || !b[bi].startsWith('.')) &&
                b[bi] !== '**') {
                if (which === 'b')
                    return false;
                which = 'a';
                result.push(a[ai]);
                ai++;
                bi++;
            }
            else if (b[bi] === '*' &&
                a[ai] &&
                (this.options.dot || !a[ai].startsWith('.')) &&
                a[ai] !== '**') {
                if (which === 'a')
                    return false;
                which = 'b';
                result.push(b[bi]);
                ai++;
                bi++;
            }
            else {
                return false;
            }
        }
        // if we fall out of the loop, it means they two are identical
        // as long as their lengths match
        return a.length === b.length && result;
    }
    parseNegate() {
        if (this.nonegate)
            return;
        const pattern = this.pattern;
        let negate = false;
        let negateOffset = 0;
        for (let i = 0; i < pattern.length && pattern.charAt(i) === '!'; i++) {
            negate = !negate;
            negateOffset++;
        }
        if (negateOffset)
            this.pattern = pattern.slice(negateOffset);
        this.negate = negate;
    }
    // set partial to true to test if, for example,
    // "/a/b" matches the start of "/*/b/*/d"
    // Partial means, if you run out of file before you run
    // out of pattern, then that's fine, as long as all
    // the parts match.
    matchOne(file, pattern, partial = false) {
        let fileStartIndex = 0;
        let patternStartIndex = 0;
        // UNC paths like //?/X:/... can match X:/... and vice versa
        // Drive letters in absolute drive or unc paths are always compared
        // case-insensitively.
        if (this.isWindows) {
            const fileDrive = typeof file[0] === 'string' && /^[a-z]:$/i.test(file[0]);
            const fileUNC = !fileDrive &&
                file[0] === '' &&
                file[1] === '' &&
                file[2] === '?' &&
                /^[a-z]:$/i.test(file[3]);
            const patternDrive = typeof pattern[0] === 'string' && /^[a-z]:$/i.test(pattern[0]);
            const patternUNC = !patternDrive &&
                pattern[0] === '' &&
                pattern[1] === '' &&
                pattern[2] === '?' &&
                typeof pattern[3] === 'string' &&
                /^[a-z]:$/i.test(pattern[3]);
            const fdi = fileUNC ? 3
                : fileDrive ? 0
                    : undefined;
            const pdi = patternUNC ? 3
                : patternDrive ? 0
                    : undefined;
            if (typeof fdi === 'number' && typeof pdi === 'number') {
                const [fd, pd] = [
                    file[fdi],
                    pattern[pdi],
                ];
                // start matching at the drive letter index of each
                if (fd.toLowerCase() === pd.toLowerCase()) {
                    pattern[pdi] = fd;
                    patternStartIndex = pdi;
                    fileStartIndex = fdi;
                }
            }
        }
        // resolve and reduce . and .. portions in the file as well.
        // don't need to do the second phase, because it's only one string[]
        const { optimizationLevel = 1 } = this.options;
        if (optimizationLevel >= 2) {
            file = this.levelTwoFileOptimize(file);
        }
        if (pattern.includes(GLOBSTAR)) {
            return this.#matchGlobstar(file, pattern, partial, fileStartIndex, patternStartIndex);
        }
        return this.#matchOne(file, pattern, partial, fileStartIndex, patternStartIndex);
    }
    #matchGlobstar(file, pattern, partial, fileIndex, patternIndex) {
        // split the pattern into head, tail, and middle of ** delimited parts
        const firstgs = pattern.indexOf(GLOBSTAR, patternIndex);
        const lastgs = pattern.lastIndexOf(GLOBSTAR);
        // split the pattern up into globstar-delimited sections
        // the tail has to be at the end, and the others just have
        // to be found in order from the head.
        const [head, body, tail] = partial ?
            [
                pattern.slice(patternIndex, firstgs),
                pattern.slice(firstgs + 1),
                [],
            ]
            : [
                pattern.slice(patternIndex, firstgs),
                pattern.slice(firstgs + 1, lastgs),
                pattern.slice(lastgs + 1),
            ];
        // check the head, from the current file/pattern index.
        if (head.length) {
            const fileHead = file.slice(fileIndex, fileIndex + head.length);
            if (!this.#matchOne(fileHead, head, partial, 0, 0)) {
                return false;
            }
            fileIndex += head.length;
            patternIndex += head.length;
        }
        // now we know the head matches!
        // if the last portion is not empty, it MUST match the end
        // check the tail
        let fileTailMatch = 0;
        if (tail.length) {
            // if head + tail > file, then we cannot possibly match
            if (tail.length + fileIndex > file.length)
                return false;
            // try to match the tail
            let tailStart = file.length - tail.length;
            if (this.#matchOne(file, tail, partial, tailStart, 0)) {
                fileTailMatch = tail.length;
            }
            else {
                // affordance for stuff like a/**/* matching a/b/
                // if the last file portion is '', and there's more to the pattern
                // then try without the '' bit.
                if (file[file.length - 1] !== '' ||
                    fileIndex + tail.length === file.length) {
                    return false;
                }
                tailStart--;
                if (!this.#matchOne(file, tail, partial, tailStart, 0)) {
                    return false;
                }
                fileTailMatch = tail.length + 1;
            }
        }
        // now we know the tail matches!
        // the middle is zero or more portions wrapped in **, possibly
        // containing more ** sections.
        // so a/**/b/**/c/**/d has become **/b/**/c/**
        // if it's empty, it means a/**/b, just verify we have no bad dots
        // if there's no tail, so it ends on /**, then we must have *something*
        // after the head, or it's not a matc
        if (!body.length) {
            let sawSome = !!fileTailMatch;
            for (let i = fileIndex; i < file.length - fileTailMatch; i++) {
                const f = String(file[i]);
                sawSome = true;
                if (f === '.' ||
                    f === '..' ||
                    (!this.options.dot && f.startsWith('.'))) {
                    return false;
                }
            }
            // in partial mode, we just need to get past all file parts
            return partial || sawSome;
        }
        // now we know that there's one or more body sections, which can
        // be matched anywhere from the 0 index (because the head was pruned)
        // through to the length-fileTailMatch index.
        // split the body up into sections, and note the minimum index it can
        // be found at (start with the length of all previous segments)
        // [section, before, after]
        const bodySegments = [[[], 0]];
        let currentBody = bodySegments[0];
        let nonGsParts = 0;
        const nonGsPartsSums = [0];
        for (const b of body) {
            if (b === GLOBSTAR) {
                nonGsPartsSums.push(nonGsParts);
                currentBody = [[], 0];
                bodySegments.push(currentBody);
            }
            else {
                currentBody[0].push(b);
                nonGsParts++;
            }
        }
        let i = bodySegments.length - 1;
        const fileLength = file.length - fileTailMatch;
        for (const b of bodySegments) {
            b[1] = fileLength - (nonGsPartsSums[i--] + b[0].length);
        }
        return !!this.#matchGlobStarBodySections(file, bodySegments, fileIndex, 0, partial, 0, !!fileTailMatch);
    }
    // return false for "nope, not matching"
    // return null for "not matching, cannot keep trying"
    #matchGlobStarBodySections(file, 
    // pattern section, last possible position for it
    bodySegments, fileIndex, bodyIndex, partial, globStarDepth, sawTail) {
        // take the first body segment, and walk from fileIndex to its "after"
        // value at the end
        // If it doesn't match at that position, we increment, until we hit
        // that final possible position, and give up.
        // If it does match, then advance and try to rest.
        // If any of them fail we keep walking forward.
        // this is still a bit recursively painful, but it's more constrained
        // than previous implementations, because we never test something that
        // can't possibly be a valid matching condition.
        const bs = bodySegments[bodyIndex];
        if (!bs) {
            // just make sure that there's no bad dots
            for (let i = fileIndex; i < file.length; i++) {
                sawTail = true;
                const f = file[i];
                if (f === '.' ||
                    f === '..' ||
                    (!this.options.dot && f.startsWith('.'))) {
                    return false;
                }
            }
            return sawTail;
        }
        // have a non-globstar body section to test
        const [body, after] = bs;
        while (fileIndex <= after) {
            const m = this.#matchOne(file.slice(0, fileIndex + body.length), body, partial, fileIndex, 0);
            // if limit exceeded, no match. intentional false negative,
            // acceptable break in correctness for security.
            if (m && globStarDepth < this.maxGlobstarRecursion) {
                // match! see if the rest match. if so, we're done!
                const sub = this.#matchGlobStarBodySections(file, bodySegments, fileIndex + body.length, bodyIndex + 1, partial, globStarDepth + 1, sawTail);
                if (sub !== false) {
                    return sub;
                }
            }
            const f = file[fileIndex];
            if (f === '.' ||
                f === '..' ||
                (!this.options.dot && f.startsWith('.'))) {
                return false;
            }
            fileIndex++;
        }
        // walked off. no point continuing
        return partial || null;
    }
    #matchOne(file, pattern, partial, fileIndex, patternIndex) {
        let fi;
        let pi;
        let pl;
        let fl;
        for (fi = fileIndex,
            pi = patternIndex,
            fl = file.length,
            pl = pattern.length; fi < fl && pi < pl; fi++, pi++) {
            this.debug('matchOne loop');
            let p = pattern[pi];
            let f = file[fi];
            this.debug(pattern, p, f);
            // should be impossible.
            // some invalid regexp stuff in the set.
            /* c8 ignore start */
            if (p === false || p === GLOBSTAR) {
                return false;
            }
            /* c8 ignore stop */
            // something other than **
            // non-magic patterns just have to match exactly
            // patterns with magic have been turned into regexps.
            let hit;
            if (typeof p === 'string') {
                hit = f === p;
                this.debug('string match', p, f, hit);
            }
            else {
                hit = p.test(f);
                this.debug('pattern match', p, f, hit);
            }
            if (!hit)
                return false;
        }
        // Note: ending in / means that we'll get a final ""
        // at the end of the pattern.  This can only match a
        // corresponding "" at the end of the file.
        // If the file ends in /, then it can only match a
        // a pattern that ends in /, unless the pattern just
        // doesn't have any more for it. But, a/b/ should *not*
        // match "a/b/*", even though "" matches against the
        // [^/]*? pattern, except in partial mode, where it might
        // simply not be reached yet.
        // However, a/b/ should still satisfy a/*
        // now either we fell off the end of the pattern, or we're done.
        if (fi === fl && pi === pl) {
            // ran out of pattern and filename at the same time.
            // an exact hit!
            return true;
        }
        else if (fi === fl) {
            // ran out of file, but still had pattern left.
            // this is ok if we're doing the match as part of
            // a glob fs traversal.
            return partial;
        }
        else if (pi === pl) {
            // ran out of pattern, still have file left.
            // this is only acceptable if we're on the very last
            // empty segment of a file with a trailing slash.
            // a/* should match a/b/
            return fi === fl - 1 && file[fi] === '';
            /* c8 ignore start */
        }
        else {
            // should be unreachable.
            throw new Error('wtf?');
        }
        /* c8 ignore stop */
    }
    braceExpand() {
        return braceExpand(this.pattern, this.options);
    }
    parse(pattern) {
        assertValidPattern(pattern);
        const options = this.options;
        // shortcuts
        if (pattern === '**')
            return GLOBSTAR;
        if (pattern === '')
            return '';
        // far and away, the most common glob pattern parts are
        // *, *.*, and *.<ext>  Add a fast check method for those.
        let m;
        let fastTest = null;
        if ((m = pattern.match(starRE))) {
            fastTest = options.dot ? starTestDot : starTest;
        }
        else if ((m = pattern.match(starDotExtRE))) {
            fastTest = (options.nocase ?
                options.dot ?
                    starDotExtTestNocaseDot
                    : starDotExtTestNocase
                : options.dot ? starDotExtTestDot
                    : starDotExtTest)(m[1]);
        }
        else if ((m = pattern.match(qmarksRE))) {
            fastTest = (options.nocase ?
                options.dot ?
                    qmarksTestNocaseDot
                    : qmarksTestNocase
                : options.dot ? qmarksTestDot
                    : qmarksTest)(m);
        }
        else if ((m = pattern.match(starDotStarRE))) {
            fastTest = options.dot ? starDotStarTestDot : starDotStarTest;
        }
        else if ((m = pattern.match(dotStarRE))) {
            fastTest = dotStarTest;
        }
        const re = AST.fromGlob(pattern, this.options).toMMPattern();
        if (fastTest && typeof re === 'object') {
            // Avoids overriding in frozen environments
            Reflect.defineProperty(re, 'test', { value: fastTest });
        }
        return re;
    }
    makeRe() {
        if (this.regexp || this.regexp === false)
            return this.regexp;
        // at this point, this.set is a 2d array of partial
        // pattern strings, or "**".
        //
        // It's better to use .match().  This function shouldn't
        // be used, really, but it's pretty convenient sometimes,
        // when you just want to work with a regex.
        const set = this.set;
        if (!set.length) {
            this.regexp = false;
            return this.regexp;
        }
        const options = this.options;
        const twoStar = options.noglobstar ? esm_star
            : options.dot ? twoStarDot
                : twoStarNoDot;
        const flags = new Set(options.nocase ? ['i'] : []);
        // regexpify non-globstar patterns
        // if ** is only item, then we just do one twoStar
        // if ** is first, and there are more, prepend (\/|twoStar\/)? to next
        // if ** is last, append (\/twoStar|) to previous
        // if ** is in the middle, append (\/|\/twoStar\/) to previous
        // then filter out GLOBSTAR symbols
        let re = set
            .map(pattern => {
            const pp = pattern.map(p => {
                if (p instanceof RegExp) {
                    for (const f of p.flags.split(''))
                        flags.add(f);
                }
                return (typeof p === 'string' ? esm_regExpEscape(p)
                    : p === GLOBSTAR ? GLOBSTAR
                        : p._src);
            });
            pp.forEach((p, i) => {
                const next = pp[i + 1];
                const prev = pp[i - 1];
                if (p !== GLOBSTAR || prev === GLOBSTAR) {
                    return;
                }
                if (prev === undefined) {
                    if (next !== undefined && next !== GLOBSTAR) {
                        pp[i + 1] = '(?:\\/|' + twoStar + '\\/)?' + next;
                    }
                    else {
                        pp[i] = twoStar;
                    }
                }
                else if (next === undefined) {
                    pp[i - 1] = prev + '(?:\\/|\\/' + twoStar + ')?';
                }
                else if (next !== GLOBSTAR) {
                    pp[i - 1] = prev + '(?:\\/|\\/' + twoStar + '\\/)' + next;
                    pp[i + 1] = GLOBSTAR;
                }
            });
            const filtered = pp.filter(p => p !== GLOBSTAR);
            // For partial matches, we need to make the pattern match
            // any prefix of the full path. We do this by generating
            // alternative patterns that match progressively longer prefixes.
            if (this.partial && filtered.length >= 1) {
                const prefixes = [];
                for (let i = 1; i <= filtered.length; i++) {
                    prefixes.push(filtered.slice(0, i).join('/'));
                }
                return '(?:' + prefixes.join('|') + ')';
            }
            return filtered.join('/');
        })
            .join('|');
        // need to wrap in parens if we had more than one thing with |,
        // otherwise only the first will be anchored to ^ and the last to $
        const [open, close] = set.length > 1 ? ['(?:', ')'] : ['', ''];
        // must match entire pattern
        // ending in a * or ** will make it less strict.
        re = '^' + open + re + close + '$';
        // In partial mode, '/' should always match as it's a valid prefix for any pattern
        if (this.partial) {
            re = '^(?:\\/|' + open + re.slice(1, -1) + close + ')$';
        }
        // can match anything, as long as it's not this.
        if (this.negate)
            re = '^(?!' + re + ').+$';
        try {
            this.regexp = new RegExp(re, [...flags].join(''));
            /* c8 ignore start */
        }
        catch {
            // should be impossible
            this.regexp = false;
        }
        /* c8 ignore stop */
        return this.regexp;
    }
    slashSplit(p) {
        // if p starts with // on windows, we preserve that
        // so that UNC paths aren't broken.  Otherwise, any number of
        // / characters are coalesced into one, unless
        // preserveMultipleSlashes is set to true.
        if (this.preserveMultipleSlashes) {
            return p.split('/');
        }
        else if (this.isWindows && /^\/\/[^/]+/.test(p)) {
            // add an extra '' for the one we lose
            return ['', ...p.split(/\/+/)];
        }
        else {
            return p.split(/\/+/);
        }
    }
    match(f, partial = this.partial) {
        this.debug('match', f, this.pattern);
        // short-circuit in the case of busted things.
        // comments, etc.
        if (this.comment) {
            return false;
        }
        if (this.empty) {
            return f === '';
        }
        if (f === '/' && partial) {
            return true;
        }
        const options = this.options;
        // windows: need to use /, not \
        if (this.isWindows) {
            f = f.split('\\').join('/');
        }
        // treat the test path as a set of pathparts.
        const ff = this.slashSplit(f);
        this.debug(this.pattern, 'split', ff);
        // just ONE of the pattern sets in this.set needs to match
        // in order for it to be valid.  If negating, then just one
        // match means that we have failed.
        // Either way, return on the first hit.
        const set = this.set;
        this.debug(this.pattern, 'set', set);
        // Find the basename of the path by looking for the last non-empty segment
        let filename = ff[ff.length - 1];
        if (!filename) {
            for (let i = ff.length - 2; !filename && i >= 0; i--) {
                filename = ff[i];
            }
        }
        for (const pattern of set) {
            let file = ff;
            if (options.matchBase && pattern.length === 1) {
                file = [filename];
            }
            const hit = this.matchOne(file, pattern, partial);
            if (hit) {
                if (options.flipNegate) {
                    return true;
                }
                return !this.negate;
            }
        }
        // didn't get any hits.  this is success if it's a negative
        // pattern, failure otherwise.
        if (options.flipNegate) {
            return false;
        }
        return this.negate;
    }
    static defaults(def) {
        return minimatch.defaults(def).Minimatch;
    }
}
/* c8 ignore start */



/* c8 ignore stop */
minimatch.AST = AST;
minimatch.Minimatch = Minimatch;
minimatch.escape = escape_escape;
minimatch.unescape = unescape_unescape;
//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/glob/lib/internal-match-kind.js
/**
 * Indicates whether a pattern matches a path
 */
var MatchKind;
(function (MatchKind) {
    /** Not matched */
    MatchKind[MatchKind["None"] = 0] = "None";
    /** Matched if the path is a directory */
    MatchKind[MatchKind["Directory"] = 1] = "Directory";
    /** Matched if the path is a regular file */
    MatchKind[MatchKind["File"] = 2] = "File";
    /** Matched */
    MatchKind[MatchKind["All"] = 3] = "All";
})(MatchKind || (MatchKind = {}));
//# sourceMappingURL=internal-match-kind.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/glob/lib/internal-path.js



const internal_path_IS_WINDOWS = process.platform === 'win32';
/**
 * Helper class for parsing paths into segments
 */
class Path {
    /**
     * Constructs a Path
     * @param itemPath Path or array of segments
     */
    constructor(itemPath) {
        this.segments = [];
        // String
        if (typeof itemPath === 'string') {
            external_assert_namespaceObject(itemPath, `Parameter 'itemPath' must not be empty`);
            // Normalize slashes and trim unnecessary trailing slash
            itemPath = safeTrimTrailingSeparator(itemPath);
            // Not rooted
            if (!hasRoot(itemPath)) {
                this.segments = itemPath.split(external_path_namespaceObject.sep);
            }
            // Rooted
            else {
                // Add all segments, while not at the root
                let remaining = itemPath;
                let dir = dirname(remaining);
                while (dir !== remaining) {
                    // Add the segment
                    const basename = external_path_namespaceObject.basename(remaining);
                    this.segments.unshift(basename);
                    // Truncate the last segment
                    remaining = dir;
                    dir = dirname(remaining);
                }
                // Remainder is the root
                this.segments.unshift(remaining);
            }
        }
        // Array
        else {
            // Must not be empty
            external_assert_namespaceObject(itemPath.length > 0, `Parameter 'itemPath' must not be an empty array`);
            // Each segment
            for (let i = 0; i < itemPath.length; i++) {
                let segment = itemPath[i];
                // Must not be empty
                external_assert_namespaceObject(segment, `Parameter 'itemPath' must not contain any empty segments`);
                // Normalize slashes
                segment = normalizeSeparators(itemPath[i]);
                // Root segment
                if (i === 0 && hasRoot(segment)) {
                    segment = safeTrimTrailingSeparator(segment);
                    external_assert_namespaceObject(segment === dirname(segment), `Parameter 'itemPath' root segment contains information for multiple segments`);
                    this.segments.push(segment);
                }
                // All other segments
                else {
                    // Must not contain slash
                    external_assert_namespaceObject(!segment.includes(external_path_namespaceObject.sep), `Parameter 'itemPath' contains unexpected path separators`);
                    this.segments.push(segment);
                }
            }
        }
    }
    /**
     * Converts the path to it's string representation
     */
    toString() {
        // First segment
        let result = this.segments[0];
        // All others
        let skipSlash = result.endsWith(external_path_namespaceObject.sep) || (internal_path_IS_WINDOWS && /^[A-Z]:$/i.test(result));
        for (let i = 1; i < this.segments.length; i++) {
            if (skipSlash) {
                skipSlash = false;
            }
            else {
                result += external_path_namespaceObject.sep;
            }
            result += this.segments[i];
        }
        return result;
    }
}
//# sourceMappingURL=internal-path.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/glob/lib/internal-pattern.js







const internal_pattern_IS_WINDOWS = process.platform === 'win32';
class Pattern {
    constructor(patternOrNegate, isImplicitPattern = false, segments, homedir) {
        /**
         * Indicates whether matches should be excluded from the result set
         */
        this.negate = false;
        // Pattern overload
        let pattern;
        if (typeof patternOrNegate === 'string') {
            pattern = patternOrNegate.trim();
        }
        // Segments overload
        else {
            // Convert to pattern
            segments = segments || [];
            external_assert_namespaceObject(segments.length, `Parameter 'segments' must not empty`);
            const root = Pattern.getLiteral(segments[0]);
            external_assert_namespaceObject(root && hasAbsoluteRoot(root), `Parameter 'segments' first element must be a root path`);
            pattern = new Path(segments).toString().trim();
            if (patternOrNegate) {
                pattern = `!${pattern}`;
            }
        }
        // Negate
        while (pattern.startsWith('!')) {
            this.negate = !this.negate;
            pattern = pattern.substr(1).trim();
        }
        // Normalize slashes and ensures absolute root
        pattern = Pattern.fixupPattern(pattern, homedir);
        // Segments
        this.segments = new Path(pattern).segments;
        // Trailing slash indicates the pattern should only match directories, not regular files
        this.trailingSeparator = normalizeSeparators(pattern)
            .endsWith(external_path_namespaceObject.sep);
        pattern = safeTrimTrailingSeparator(pattern);
        // Search path (literal path prior to the first glob segment)
        let foundGlob = false;
        const searchSegments = this.segments
            .map(x => Pattern.getLiteral(x))
            .filter(x => !foundGlob && !(foundGlob = x === ''));
        this.searchPath = new Path(searchSegments).toString();
        // Root RegExp (required when determining partial match)
        this.rootRegExp = new RegExp(Pattern.regExpEscape(searchSegments[0]), internal_pattern_IS_WINDOWS ? 'i' : '');
        this.isImplicitPattern = isImplicitPattern;
        // Create minimatch
        const minimatchOptions = {
            dot: true,
            nobrace: true,
            nocase: internal_pattern_IS_WINDOWS,
            nocomment: true,
            noext: true,
            nonegate: true
        };
        pattern = internal_pattern_IS_WINDOWS ? pattern.replace(/\\/g, '/') : pattern;
        this.minimatch = new Minimatch(pattern, minimatchOptions);
    }
    /**
     * Matches the pattern against the specified path
     */
    match(itemPath) {
        // Last segment is globstar?
        if (this.segments[this.segments.length - 1] === '**') {
            // Normalize slashes
            itemPath = normalizeSeparators(itemPath);
            // Append a trailing slash. Otherwise Minimatch will not match the directory immediately
            // preceding the globstar. For example, given the pattern `/foo/**`, Minimatch returns
            // false for `/foo` but returns true for `/foo/`. Append a trailing slash to handle that quirk.
            if (!itemPath.endsWith(external_path_namespaceObject.sep) && this.isImplicitPattern === false) {
                // Note, this is safe because the constructor ensures the pattern has an absolute root.
                // For example, formats like C: and C:foo on Windows are resolved to an absolute root.
                itemPath = `${itemPath}${external_path_namespaceObject.sep}`;
            }
        }
        else {
            // Normalize slashes and trim unnecessary trailing slash
            itemPath = safeTrimTrailingSeparator(itemPath);
        }
        // Match
        if (this.minimatch.match(itemPath)) {
            return this.trailingSeparator ? MatchKind.Directory : MatchKind.All;
        }
        return MatchKind.None;
    }
    /**
     * Indicates whether the pattern may match descendants of the specified path
     */
    partialMatch(itemPath) {
        // Normalize slashes and trim unnecessary trailing slash
        itemPath = safeTrimTrailingSeparator(itemPath);
        // matchOne does not handle root path correctly
        if (dirname(itemPath) === itemPath) {
            return this.rootRegExp.test(itemPath);
        }
        return this.minimatch.matchOne(itemPath.split(internal_pattern_IS_WINDOWS ? /\\+/ : /\/+/), this.minimatch.set[0], true);
    }
    /**
     * Escapes glob patterns within a path
     */
    static globEscape(s) {
        return (internal_pattern_IS_WINDOWS ? s : s.replace(/\\/g, '\\\\')) // escape '\' on Linux/macOS
            .replace(/(\[)(?=[^/]+\])/g, '[[]') // escape '[' when ']' follows within the path segment
            .replace(/\?/g, '[?]') // escape '?'
            .replace(/\*/g, '[*]'); // escape '*'
    }
    /**
     * Normalizes slashes and ensures absolute root
     */
    static fixupPattern(pattern, homedir) {
        // Empty
        external_assert_namespaceObject(pattern, 'pattern cannot be empty');
        // Must not contain `.` segment, unless first segment
        // Must not contain `..` segment
        const literalSegments = new Path(pattern).segments.map(x => Pattern.getLiteral(x));
        external_assert_namespaceObject(literalSegments.every((x, i) => (x !== '.' || i === 0) && x !== '..'), `Invalid pattern '${pattern}'. Relative pathing '.' and '..' is not allowed.`);
        // Must not contain globs in root, e.g. Windows UNC path \\foo\b*r
        external_assert_namespaceObject(!hasRoot(pattern) || literalSegments[0], `Invalid pattern '${pattern}'. Root segment must not contain globs.`);
        // Normalize slashes
        pattern = normalizeSeparators(pattern);
        // Replace leading `.` segment
        if (pattern === '.' || pattern.startsWith(`.${external_path_namespaceObject.sep}`)) {
            pattern = Pattern.globEscape(process.cwd()) + pattern.substr(1);
        }
        // Replace leading `~` segment
        else if (pattern === '~' || pattern.startsWith(`~${external_path_namespaceObject.sep}`)) {
            homedir = homedir || external_os_namespaceObject.homedir();
            external_assert_namespaceObject(homedir, 'Unable to determine HOME directory');
            external_assert_namespaceObject(hasAbsoluteRoot(homedir), `Expected HOME directory to be a rooted path. Actual '${homedir}'`);
            pattern = Pattern.globEscape(homedir) + pattern.substr(1);
        }
        // Replace relative drive root, e.g. pattern is C: or C:foo
        else if (internal_pattern_IS_WINDOWS &&
            (pattern.match(/^[A-Z]:$/i) || pattern.match(/^[A-Z]:[^\\]/i))) {
            let root = ensureAbsoluteRoot('C:\\dummy-root', pattern.substr(0, 2));
            if (pattern.length > 2 && !root.endsWith('\\')) {
                root += '\\';
            }
            pattern = Pattern.globEscape(root) + pattern.substr(2);
        }
        // Replace relative root, e.g. pattern is \ or \foo
        else if (internal_pattern_IS_WINDOWS && (pattern === '\\' || pattern.match(/^\\[^\\]/))) {
            let root = ensureAbsoluteRoot('C:\\dummy-root', '\\');
            if (!root.endsWith('\\')) {
                root += '\\';
            }
            pattern = Pattern.globEscape(root) + pattern.substr(1);
        }
        // Otherwise ensure absolute root
        else {
            pattern = ensureAbsoluteRoot(Pattern.globEscape(process.cwd()), pattern);
        }
        return normalizeSeparators(pattern);
    }
    /**
     * Attempts to unescape a pattern segment to create a literal path segment.
     * Otherwise returns empty string.
     */
    static getLiteral(segment) {
        let literal = '';
        for (let i = 0; i < segment.length; i++) {
            const c = segment[i];
            // Escape
            if (c === '\\' && !internal_pattern_IS_WINDOWS && i + 1 < segment.length) {
                literal += segment[++i];
                continue;
            }
            // Wildcard
            else if (c === '*' || c === '?') {
                return '';
            }
            // Character set
            else if (c === '[' && i + 1 < segment.length) {
                let set = '';
                let closed = -1;
                for (let i2 = i + 1; i2 < segment.length; i2++) {
                    const c2 = segment[i2];
                    // Escape
                    if (c2 === '\\' && !internal_pattern_IS_WINDOWS && i2 + 1 < segment.length) {
                        set += segment[++i2];
                        continue;
                    }
                    // Closed
                    else if (c2 === ']') {
                        closed = i2;
                        break;
                    }
                    // Otherwise
                    else {
                        set += c2;
                    }
                }
                // Closed?
                if (closed >= 0) {
                    // Cannot convert
                    if (set.length > 1) {
                        return '';
                    }
                    // Convert to literal
                    if (set) {
                        literal += set;
                        i = closed;
                        continue;
                    }
                }
                // Otherwise fall thru
            }
            // Append
            literal += c;
        }
        return literal;
    }
    /**
     * Escapes regexp special characters
     * https://javascript.info/regexp-escaping
     */
    static regExpEscape(s) {
        return s.replace(/[[\\^$.|?*+()]/g, '\\$&');
    }
}
//# sourceMappingURL=internal-pattern.js.map
;// CONCATENATED MODULE: ./src/workspace/glob.ts



// The toolkit's own walk cannot be pruned, follows links anywhere and prints commands. Its matcher is used alone.



const MAX_ALTERNATIVES = 1024;
const INNERMOST_BRACES = /\{([^{},]*,[^{}]*)\}/;
function expandBraces(pattern) {
    const results = new Set([pattern]);
    for (const result of results) {
        const found = INNERMOST_BRACES.exec(result);
        if (found === null)
            continue;
        results.delete(result);
        const [before, after] = [result.slice(0, found.index), result.slice(found.index + found[0].length)];
        for (const choice of found[1]?.split(',') ?? [])
            results.add(before + choice.trim() + after);
        if (results.size > MAX_ALTERNATIVES) {
            throw new engine_error/* InfillError */.F7(`A pattern's braces give more than ${MAX_ALTERNATIVES} alternatives. Use a wildcard instead.`);
        }
    }
    return [...results];
}
function exists(file) {
    try {
        return (0,external_node_fs_namespaceObject.lstatSync)(file, { throwIfNoEntry: false }) !== undefined;
    }
    catch {
        return false;
    }
}
/** `\[id\]` escapes brackets, as in the toolkit. Any other backslash is a separator. */
function withSlashes(pattern) {
    return pattern.replace(/\\\[([^\\/\]]*)\\\]/g, '[[]$1]').replaceAll('\\', '/');
}
/** The matcher wants absolute paths. What lies under a glob's root is matched as if under this one. */
const TOP = external_node_path_default().resolve('/');
/** One pattern, split into the folder or file that it names literally and the wildcards below that. */
class Glob {
    excludes;
    root;
    namesNodeModules;
    #itself;
    #contents;
    #rootLength;
    constructor(pattern, excludes, from) {
        this.excludes = excludes;
        const isHome = /^~(?:\/|$)/.test(pattern);
        const start = isHome ? '~' : external_node_path_default().parse(pattern).root;
        const steps = external_node_path_default().posix
            .normalize(`./${pattern.slice(start.length)}`)
            .split('/')
            .filter((step) => step !== '' && step !== '.');
        this.namesNodeModules = steps.includes('node_modules');
        this.root = isHome ? (0,external_node_os_namespaceObject.homedir)() : external_node_path_default().resolve(from, start);
        for (let step = steps[0]; step !== undefined; step = steps[0]) {
            const next = external_node_path_default().join(this.root, step);
            // `[id]` is a literal name if there is one.
            if (/[*?]/.test(step) || (step.includes('[') && !exists(next)))
                break;
            this.root = next;
            steps.shift();
        }
        this.#rootLength = this.root.length + (this.root.endsWith((external_node_path_default()).sep) ? 0 : 1);
        if (steps.length === 0)
            return;
        const matcher = (...more) => new Pattern(TOP + [...steps, ...more].join('/'), true, undefined, TOP);
        const onlyFolders = pattern.endsWith('/');
        this.#itself = onlyFolders ? matcher('**') : matcher();
        this.#contents = excludes ? matcher('**') : undefined;
    }
    get isLiteral() {
        return this.#itself === undefined;
    }
    /** For a file under the root. With no wildcards, all of them match. */
    matches(file) {
        return this.#itself === undefined || Boolean(this.#itself.match(this.#below(file)));
    }
    /** For a folder under the root: whether anything in it could match. */
    mayMatchIn(folder) {
        return this.#itself?.partialMatch(this.#below(folder)) ?? true;
    }
    /** For an exclusion and any path: whether it is matched, or lies in a folder that is. */
    covers(file) {
        if (!isInside(this.root, file))
            return false;
        return this.matches(file) || Boolean(this.#contents?.match(this.#below(file)));
    }
    #below(file) {
        return TOP + file.slice(this.#rootLength);
    }
}
/** Reads patterns as people type them. A line that starts with `#` is a comment. */
function parseGlobs(lines, from) {
    return lines.flatMap((line) => {
        if (line.startsWith('#') && !exists(external_node_path_default().resolve(from, line)))
            return [];
        const marks = /^[!\s]*/.exec(line)?.[0] ?? '';
        const excludes = marks.split('!').length % 2 === 0;
        const pattern = withSlashes(line.slice(marks.length));
        if (pattern === '')
            return [];
        const isLiteral = pattern.includes('{') && exists(external_node_path_default().resolve(from, pattern));
        return (isLiteral ? [pattern] : expandBraces(pattern)).map((choice) => new Glob(choice, excludes, from));
    });
}

;// CONCATENATED MODULE: ./src/workspace/detect.ts


/** As git does, look for NUL in this many bytes. */
const SAMPLE = 8000;
/** How many bytes at the end belong to a character that the next chunk completes. */
function unfinished(bytes) {
    for (let back = 1; back <= 3; back++) {
        const byte = bytes[bytes.length - back] ?? 0;
        if (byte < 0x80)
            return 0;
        if (byte >= 0xc0)
            return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
    }
    return 0;
}
function isAllUtf8(chunks) {
    let carried = Buffer.alloc(0);
    for (const chunk of chunks) {
        const bytes = carried.length === 0 ? chunk : Buffer.concat([carried, chunk]);
        const whole = bytes.length - unfinished(bytes);
        if (!(0,external_node_buffer_namespaceObject.isUtf8)(bytes.subarray(0, whole)))
            return false;
        carried = Buffer.from(bytes.subarray(whole));
    }
    return carried.length === 0;
}
/** UTF-16 without a mark shows in its ASCII characters, and in having no control characters. */
function unmarkedUtf16(head) {
    if (head.length % 2 === 1)
        return undefined;
    return [UTF16LE, UTF16BE].find((codec) => {
        const text = codec.decode(head.subarray(0, SAMPLE));
        return !/[\0-\x08\x0E-\x19]/.test(text) && 4 * text.replace(/[^\t-~]/g, '').length >= text.length;
    });
}
const known = (codec, bom = 0) => ({ codec, bom, isUnknown: () => false });
/** `stated` means that the `encoding` input says UTF-8. */
function utf8OrUnknown(bytes, bom, stated) {
    let valid;
    const choose = () => {
        valid ??= isAllUtf8(bytes.chunks());
        if (!valid && stated)
            throw wrongEncoding();
        return valid ? UTF8 : PASS_THROUGH;
    };
    return { codec: deferred(choose), bom, isUnknown: () => valid === false };
}
/** The encoding that a file's first bytes give away. Null means a binary file, and undefined a one-byte encoding. */
async function wideEncoding(head, named) {
    const start = head.length >= 4 ? head.readUInt32BE(0) : undefined;
    if (start === 0xfffe0000 || start === 0x0000feff) {
        const codec = await findCodec(start === 0xfffe0000 ? 'utf-32le' : 'utf-32be');
        return codec === undefined ? null : known(codec, 4);
    }
    const marked = head[0] === 0xff && head[1] === 0xfe ? UTF16LE : head[0] === 0xfe && head[1] === 0xff ? UTF16BE : undefined;
    if (marked !== undefined)
        return marked.decode(head.subarray(0, SAMPLE)).includes('\0') ? null : known(marked, 2);
    const nul = head.indexOf(0);
    if (nul < 0 || (nul >= SAMPLE && (0,external_node_buffer_namespaceObject.isUtf8)(head.subarray(0, head.length - unfinished(head)))))
        return undefined;
    const codec = unmarkedUtf16(head) ?? (named?.wide && !named.decode(head.subarray(0, SAMPLE)).includes('\0') ? named : undefined);
    return codec === undefined ? null : known(codec);
}
/**
 * Finds a file's encoding, or gives undefined for a binary file.
 * A mark comes first, then the `encoding` input, then what the file `declares`, then UTF-8.
 */
async function detectEncoding(bytes, named, declares) {
    const { head } = bytes;
    // A PDF may start with no NUL, and is full of `<< >>`.
    if (head[0] === 0x25 && head.toString('latin1', 0, 5) === '%PDF-')
        return undefined;
    const wide = (head[0] ?? 0) >= 0xfe || head.includes(0) ? await wideEncoding(head, named) : undefined;
    if (wide !== undefined)
        return wide ?? undefined;
    if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf)
        return utf8OrUnknown(bytes, 3, false);
    if (named !== undefined && !named.wide)
        return named === UTF8 ? utf8OrUnknown(bytes, 0, true) : known(named);
    const name = declares?.exec(head.toString('latin1', 0, 1024))?.[1];
    const declared = name === undefined ? undefined : await findCodec(name);
    // .NET writes encoding="utf-16" into files that it saves as UTF-8.
    return declared === undefined || declared === UTF8 || declared.wide
        ? utf8OrUnknown(bytes, 0, false)
        : known(declared);
}

;// CONCATENATED MODULE: ./src/workspace/source.ts




/** How much of a file is handled at a time. Larger pieces fall out of the processor's cache. */
const CHUNK = 256 * 1024;
/** Most files hold no placeholder, so their bytes are not worth a buffer each. */
let spare;
/** A regular file, open for reading. */
class Source {
    shown;
    /** The file's first bytes, or all of them. They are valid until `close`. */
    head;
    #buffer = spare ?? Buffer.allocUnsafeSlow(CHUNK);
    #descriptor;
    #stats;
    constructor(file, shown) {
        this.shown = shown;
        this.#descriptor = attempt('read', shown, () => (0,external_node_fs_namespaceObject.openSync)(file, 'r'));
        spare = undefined;
        try {
            this.head = this.read(0, this.#buffer);
        }
        catch (error) {
            this.close();
            throw error;
        }
    }
    get stats() {
        return (this.#stats ??= (0,external_node_fs_namespaceObject.fstatSync)(this.#descriptor));
    }
    get isSmall() {
        return this.head.length < CHUNK;
    }
    get size() {
        return this.isSmall ? this.head.length : this.stats.size;
    }
    /** Fills `into` from a position, and gives the part that was filled. Only the file's end leaves it short. */
    read(position, into) {
        let filled = 0;
        while (filled < into.length) {
            const count = attempt('read', this.shown, () => (0,external_node_fs_namespaceObject.readSync)(this.#descriptor, into, filled, into.length - filled, position + filled));
            if (count === 0)
                break;
            filled += count;
        }
        return into.subarray(0, filled);
    }
    /** The whole file, in pieces that are each valid until the next. */
    *chunks() {
        yield this.head;
        const buffer = this.isSmall ? undefined : Buffer.allocUnsafeSlow(CHUNK);
        for (let position = CHUNK; buffer !== undefined && position < this.size; position += CHUNK)
            yield this.read(position, buffer);
    }
    close() {
        spare = this.#buffer;
        (0,external_node_fs_namespaceObject.closeSync)(this.#descriptor);
    }
}
function tooLarge(limit, what, remedy) {
    return new engine_error/* InfillError */.F7(`This exceeds the limit of ${limit / limits/* MIB */.D6} MiB for ${what}. ${remedy}.`);
}

;// CONCATENATED MODULE: ./src/workspace/read-text.ts








/** A pipe, such as a shell's `<(…)`, passes secrets without a file. No glob finds one. */
function isPipe(file) {
    try {
        return (0,external_node_fs_namespaceObject.statSync)(file).isFIFO();
    }
    catch {
        return false;
    }
}
function readBytes(file, limit = limits/* MAX_VALUE_SIZE */.bf, what = 'a variable file') {
    return attempt('read', undefined, () => {
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(file, 'r');
        try {
            const chunks = [];
            const { size } = (0,external_node_fs_namespaceObject.fstatSync)(descriptor);
            for (let total = 0; Math.max(size, total) <= limit;) {
                const chunk = Buffer.allocUnsafe(size > 0 ? size - Math.min(total, size - 1) : CHUNK);
                const count = (0,external_node_fs_namespaceObject.readSync)(descriptor, chunk);
                if (count === 0)
                    return Buffer.concat(chunks);
                chunks.push(chunk.subarray(0, count));
                total += count;
            }
            throw tooLarge(limit, what, 'Split it');
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    });
}
/** The text of a variable file. Its values are written elsewhere, so unlike a template's its encoding must be known. */
async function decodeText(bytes, named) {
    // The `encoding` input describes the templates, and a variable file beside them is often UTF-8 all the same.
    const encoding = await detectEncoding({ head: bytes, chunks: () => [bytes] }, (0,external_node_buffer_namespaceObject.isUtf8)(bytes) ? undefined : named);
    if (encoding === undefined)
        throw new engine_error/* InfillError */.F7('This is a binary file, not text. Check the path, and that the file is decrypted.');
    const text = encoding.codec.decode(bytes.subarray(encoding.bom));
    const unreadable = encoding.isUnknown() ? /[^\0-\x7F]/ : encoding.codec.lossy ? /\uFFFD/ : undefined;
    const offset = unreadable === undefined ? -1 : text.search(unreadable);
    if (offset < 0)
        return text;
    throw new engine_error/* InfillError */.F7('This file is not UTF-8 or UTF-16, nor in the named encoding. Name its encoding with the encoding input, or save it as UTF-8.', (0,engine_places/* placeOf */.$t)(text, offset));
}

;// CONCATENATED MODULE: ./src/job/load-variables.ts









/** A map pasted where a path belongs must not be quoted back. */
function notFound(input, lines, line) {
    if (lines.some((each) => /[="]|: |^[{[]$|^-----/.test(each))) {
        return new engine_error/* InfillError */.F7(`An entry of ${input} finds no file, and looks like data. Give paths here, and maps in ${input.replace('-file', '')}.`);
    }
    return new engine_error/* InfillError */.F7(`The ${input} entry "${line}" finds no file. Check the path, which starts at the working directory.`);
}
/** In the order of the entries. The matches of each are sorted. */
function findMaps(input, lines, site) {
    const finder = new Finder(site);
    const entries = lines.map((line) => ({ line, globs: parseGlobs([line], site.workingDirectory) }));
    const all = entries.flatMap(({ globs }) => globs);
    return entries.flatMap(({ line, globs }) => {
        const [first] = globs;
        if (first === undefined || first.excludes)
            return [];
        if (!site.workspace.contains(first.root) && isPipe(first.root))
            return [{ path: first.root, real: first.root }];
        const found = globs.flatMap((glob) => finder.find(glob, all)).sort(byPath);
        if (found.length === 0)
            throw notFound(input, lines, line);
        return found;
    });
}
async function readLayers(files, secret, site) {
    const layers = [];
    for (const file of files) {
        const shown = site.workspace.show(file.path);
        try {
            const text = await decodeText(readBytes(file.real), site.codec);
            for (const map of await parseVariableFile(external_node_path_default().basename(file.path), text))
                layers.push(new Layer(shown, map, secret));
        }
        catch (error) {
            throw (0,engine_error/* inFile */.s5)(error, shown);
        }
    }
    return layers;
}
async function inlineLayers(input, options, report) {
    const layers = [];
    for (const text of options[input]) {
        const maps = await parseInline(text, input, (message) => report.warn(message));
        for (const map of maps)
            layers.push(new Layer(input, map, input === 'secrets'));
    }
    return layers;
}
async function loadVariables(options, site, report) {
    const secretFiles = findMaps('secret-files', options.secretFiles, site);
    const secretPaths = new Set(secretFiles.map(({ real }) => real));
    // A file that both inputs match is secret, and must not supply its values unmasked as well.
    const variableFiles = findMaps('variable-files', options.variableFiles, site).filter(({ real }) => !secretPaths.has(real));
    const layers = [
        ...(await readLayers(variableFiles, false, site)),
        new Layer('env-variables', selectEnvironment(site.environment, options.envVariables), false),
        ...(await readLayers(secretFiles, true, site)),
        ...(await inlineLayers('secrets', options, report)),
        ...(await inlineLayers('variables', options, report)),
    ];
    return {
        layers: layers.filter((layer) => layer.values.size > 0),
        files: new Set([...secretPaths, ...variableFiles.map(({ real }) => real)]),
    };
}

// EXTERNAL MODULE: ./src/engine/lookup.ts
var lookup = __nccwpck_require__(3810);
;// CONCATENATED MODULE: ./src/engine/scanner.ts


/** The longest placeholder, in UTF-16 units. */
const REACH = 2 * limits/* MAX_PLACEHOLDER_LENGTH */.UL;
/** Only this many STARTs before one END are tried, which keeps a flood of them cheap. */
const MAX_STARTS = 16;
const MAX_REMEMBERED = 20_000;
const UNDECIDED = Symbol('the text ends too soon to tell');
/** The search for one pair of delimiters. Its offsets only move forward, so a scan is linear. */
class Search {
    pair;
    read;
    /** The next START, or Infinity. */
    at = -1;
    #text = '';
    #final = true;
    #close = -1;
    #firstTried = 0;
    #tags = new Map();
    constructor(pair, read) {
        this.pair = pair;
        this.read = read;
    }
    begin(text, final) {
        this.#text = text;
        this.#final = final;
        this.#close = -1;
        this.seek(0);
    }
    seek(from) {
        this.at = this.#find(this.pair.start, from);
    }
    /** Tries the START at `at`. If it opens nothing, the search moves on. */
    match(previousEnd) {
        const { at } = this;
        if (this.#close < at + this.pair.start.length)
            this.#findClose();
        if (at < this.#firstTried) {
            this.seek(this.#firstTried);
            return undefined;
        }
        let found = this.#between(at, this.#close);
        if (typeof found === 'object') {
            if (found.tag.notAfter !== undefined && at > previousEnd && this.#text[at - 1] === found.tag.notAfter)
                found = undefined;
            else if (!found.tag.known)
                found = this.#unlessOverlapped(found);
        }
        if (found === undefined)
            this.seek(at + 1);
        return found;
    }
    #find(token, from) {
        const found = this.#text.indexOf(token, from);
        return found < 0 ? Infinity : found;
    }
    #findClose() {
        const { start, end } = this.pair;
        const close = (this.#close = this.#find(end, this.at + start.length));
        const unclosed = this.#final ? this.#text.length : this.#text.length - end.length - REACH;
        this.#firstTried = close === Infinity ? unclosed : close - REACH;
        const from = Math.max(this.at, this.#firstTried);
        if (close === Infinity || close - from <= MAX_STARTS * start.length)
            return;
        const window = this.#text.slice(from, close);
        let last = window.length;
        for (let count = 0; count < MAX_STARTS && last > 0; count++)
            last = window.lastIndexOf(start, last - 1);
        if (last > 0)
            this.#firstTried = from + last;
    }
    #between(at, firstClose) {
        if (firstClose === Infinity)
            return this.#final ? undefined : UNDECIDED;
        if (firstClose - at > REACH)
            return undefined;
        const text = this.#text;
        const from = at + this.pair.start.length;
        const close = this.#afterBraces(from, firstClose);
        const end = close + this.pair.end.length;
        if (!this.#final && end === text.length && this.pair.end.startsWith('}'))
            return UNDECIDED;
        if (end - at > limits/* MAX_PLACEHOLDER_LENGTH */.UL && (0,engine_places/* countCharacters */.wZ)(text.slice(at, end)) > limits/* MAX_PLACEHOLDER_LENGTH */.UL)
            return undefined;
        const tag = this.#tagOf(text.slice(from, close));
        return tag === null ? undefined : { start: at, end, tag };
    }
    /** In `{{limits:{}}}` the first brace of the run closes the default, not the placeholder. */
    #afterBraces(from, firstClose) {
        const text = this.#text;
        const { end } = this.pair;
        if (text[firstClose] !== '}' || !text.startsWith(end, firstClose + 1) || text[from] === '{')
            return firstClose;
        let open = 0;
        for (let at = from; at < firstClose; at++)
            open += text[at] === '{' ? 1 : text[at] === '}' ? -1 : 0;
        let close = firstClose;
        for (; open > 0 && text.startsWith(end, close + 1); open--)
            close++;
        return close;
    }
    /** In `a.__b + __NAME__` the first `__` is a stray, though `b +` or the like may pass for a name. */
    #unlessOverlapped(found) {
        const { start, end } = this.pair;
        const text = this.#text;
        if (!this.#final && found.end + start.length > text.length)
            return UNDECIDED;
        for (let at = this.#find(start, found.start + 1); at < found.end; at = this.#find(start, at + 1)) {
            const from = at + start.length;
            const close = this.#find(end, from);
            if (close === Infinity && text.length - at > REACH + end.length)
                continue;
            const rival = this.#between(at, close);
            if (rival === UNDECIDED)
                return rival;
            // Padding marks the words between two placeholders, as in `@@host@@ port @@port@@`.
            const padded = close > found.end && /^\s|\s$/.test(text.slice(from, Math.min(close, from + REACH)));
            if (rival?.tag.known && !padded)
                return undefined;
        }
        return found;
    }
    #tagOf(inner) {
        let tag = this.#tags.get(inner);
        if (tag === undefined) {
            if (this.#tags.size >= MAX_REMEMBERED)
                this.#tags.clear();
            // A slice would keep the whole text that it was cut from in memory.
            const copy = ` ${inner}`.slice(1);
            tag = this.read(copy, this.pair) ?? null;
            this.#tags.set(copy, tag);
        }
        return tag;
    }
}
/** Finds placeholders from left to right. `read` judges each distinct text between two delimiters once. */
class Scanner {
    #searches;
    #longestStart;
    constructor(pairs, read) {
        // Where two STARTs begin at one offset, the longer is tried first.
        const ordered = [...pairs].sort((a, b) => b.start.length - a.start.length);
        this.#searches = ordered.map((pair) => new Search(pair, read));
        this.#longestStart = ordered[0]?.start.length ?? 1;
    }
    /** With `final` false the text is the front of a stream, and is scanned as far as is certain. */
    scan(text, final = true) {
        const placeholders = [];
        let horizon = final ? text.length : text.length - this.#longestStart + 1;
        let end = 0;
        for (const search of this.#searches)
            search.begin(text, final);
        for (;;) {
            let first;
            for (const search of this.#searches) {
                if (search.at < end)
                    search.seek(end);
                if (search.at < (first?.at ?? horizon))
                    first = search;
            }
            if (first === undefined)
                break;
            const found = first.match(end);
            if (found === UNDECIDED) {
                horizon = first.at;
            }
            else if (found !== undefined) {
                placeholders.push(found);
                end = found.end;
            }
        }
        if (final)
            return { placeholders, settled: text.length };
        // The next scan sees one character before its first START, and never half of a surrogate pair.
        const back = (text.codePointAt(horizon - 2) ?? 0) > 0xffff ? 2 : 1;
        return { placeholders, settled: Math.max(end, horizon - back) };
    }
}

;// CONCATENATED MODULE: ./src/engine/resolver.ts








/** The origin of a value that no layer supplied. */
const DEFAULT_ORIGIN = 'its default';
/** Gives tags their values: lookup, expansion, defaults and filters. Each name is looked up once. */
class Resolver {
    rules;
    lookup;
    scanner;
    #found = new Map();
    #expanding = [];
    constructor(rules, lookup) {
        this.rules = rules;
        this.lookup = lookup;
        const exists = (name, separator) => lookup.has(name, separator);
        this.scanner = new Scanner(rules.delimiters, (inner, pair) => readTag(inner, pair, rules, exists));
    }
    /** `unescape` reads a default out of the file's escaping, for the filters to work on. */
    resolve(tag, unescape) {
        const { name, separator, fallback, filters, unknownFilter } = tag;
        if (unknownFilter !== undefined)
            return { name, separator, cause: 'filter', culprit: unknownFilter };
        const found = this.#find(name, separator);
        if (!(0,lookup/* isMiss */.J)(found)) {
            const filtered = applyFilters(found.value, filters);
            const secrets = [...found.secrets];
            // `fromjson` turns one secret text into leaves, each of which is written on its own.
            if (secrets.length > 0 && typeof found.value === 'string' && filters.includes('fromjson')) {
                (0,engine_value/* mapLeaves */.Lh)(filtered.value, (leaf) => (secrets.push((0,serialize/* textOf */.b)(leaf)), leaf));
            }
            return { ...found, ...filtered, secrets, asTyped: false };
        }
        if (fallback === undefined)
            return found;
        const asTyped = filters.every((filter) => filter === 'raw');
        const filtered = applyFilters(asTyped ? fallback : (unescape?.(fallback) ?? fallback), filters);
        return { ...filtered, asTyped, origins: [DEFAULT_ORIGIN], secrets: [], misses: [], levels: 0 };
    }
    #find(name, separator) {
        const key = `${separator} ${name}`;
        const known = this.#found.get(key);
        if (known !== undefined)
            return known;
        const found = this.rules.expandVariables ? this.#findExpanded(name, separator) : this.lookup.find(name, separator);
        if ((0,lookup/* isMiss */.J)(found))
            return found;
        const expanded = { misses: [], levels: 0, ...found };
        this.#found.set(key, expanded);
        return expanded;
    }
    #findExpanded(name, separator) {
        const chain = this.#expanding;
        if (chain.includes(name)) {
            const cycle = [...chain.slice(chain.indexOf(name)), name].join(' -> ');
            throw new engine_error/* InfillError */.F7(`Variables refer to each other in a cycle: ${cycle}. Remove one of the references.`);
        }
        checkLevels(chain.length);
        const used = new Set();
        const misses = new Map();
        chain.push(name);
        try {
            const found = this.lookup.find(name, separator, (text) => this.#expand(text, name, used, misses));
            if ((0,lookup/* isMiss */.J)(found))
                return found;
            (0,engine_value/* checkExtent */.$G)(found.value);
            const parts = [...used];
            const levels = parts.reduce((most, part) => Math.max(most, part.levels + 1), 0);
            checkLevels(levels);
            for (const miss of parts.flatMap((part) => part.misses))
                misses.set(miss.name, miss);
            const all = (list) => [...new Set([found, ...parts].flatMap(list))];
            return {
                value: found.value,
                origins: all((part) => part.origins),
                secrets: all((part) => part.secrets),
                misses: [...misses.values()],
                levels,
            };
        }
        finally {
            chain.pop();
        }
    }
    /** Fills one text of a variable. A placeholder that is the whole text keeps its value's type. */
    #expand(text, within, used, misses) {
        let result = '';
        let copied = 0;
        for (const { start, end, tag } of this.scanner.scan(text).placeholders) {
            if (tag.ignored)
                continue;
            const resolved = this.resolve(tag);
            if ((0,lookup/* isMiss */.J)(resolved)) {
                misses.set(tag.name, { ...resolved, within });
                if (!this.rules.emptyUnresolved)
                    continue;
            }
            else {
                used.add(resolved);
                if (end - start === text.length)
                    return resolved.value;
            }
            result += text.slice(copied, start) + ((0,lookup/* isMiss */.J)(resolved) ? '' : (0,serialize/* textOf */.b)(resolved.value));
            (0,limits/* checkValueSize */.f3)(result.length);
            copied = end;
        }
        return result + text.slice(copied);
    }
}
function checkLevels(levels) {
    if (levels <= limits/* MAX_EXPANSION */.fQ)
        return;
    throw new engine_error/* InfillError */.F7(`Variables exceed the limit of ${limits/* MAX_EXPANSION */.fQ} levels of expansion. Shorten the chain.`);
}

;// CONCATENATED MODULE: ./src/variables/layers.ts



/** Keys that could speak of the same variable, such as `db`, `db.port` and `DB_PORT`, have the same stem. */
function stemOf(key) {
    return /^[\p{L}\p{N}]*/u.exec(key)?.[0].toUpperCase() ?? '';
}
/** Looks names up in a stack of layers. */
class Layers {
    rules;
    #strongestFirst;
    #stems;
    constructor(weakestFirst, rules) {
        this.rules = rules;
        this.#strongestFirst = weakestFirst.toReversed();
    }
    has(name, separator) {
        return this.#strongestFirst.some((layer) => layer.probe(name, separator, this.#isExact(layer)).hits.length > 0);
    }
    find(name, separator, expand) {
        const candidates = this.#candidates(name, separator);
        if ((0,lookup/* isMiss */.J)(candidates))
            return { name, separator, ...this.#explain(candidates, name, separator) };
        const query = { separator, expand, origins: new Set(), secrets: new Set() };
        const value = this.#isContested(name, candidates)
            ? this.#merge(name, candidates, query)
            : this.#take(candidates[0], query);
        if (query.withheld !== undefined)
            return { name, separator, cause: 'empty-secret', culprit: query.withheld };
        return { value, origins: [...query.origins], secrets: [...query.secrets] };
    }
    #isExact(layer) {
        return layer.secret && this.rules.exactSecrets;
    }
    /**
     * The value that wins and, if it is a map, the weaker maps that it merges with.
     * `inherited` are the hits that the parent's own candidates give, whose keys a path may not be able to spell.
     */
    #candidates(name, separator, inherited = []) {
        const found = [];
        let blank;
        for (const layer of this.#strongestFirst) {
            const { hits, inList, withheld } = layer.probe(name, separator, this.#isExact(layer));
            const own = layer.values.has(name) ? [] : inherited.filter((candidate) => candidate.layer === layer);
            for (const hit of [...own, ...hits]) {
                if (found.length > 0) {
                    if ((0,engine_value/* isMap */.jh)(hit.value))
                        found.push({ ...hit, layer });
                }
                else if (layer.withholds(hit)) {
                    return { cause: 'empty-secret', culprit: hit.root };
                }
                else if (hit.value === null || (hit.value === '' && this.rules.emptyAsMissing)) {
                    blank ??= { ...hit, layer };
                }
                else if ((0,engine_value/* isMap */.jh)(hit.value)) {
                    found.push({ ...hit, layer });
                }
                else {
                    return [{ ...hit, layer }];
                }
            }
            if (withheld !== undefined && found.length === 0)
                return { cause: 'empty-secret', culprit: withheld };
            if (inList || withheld !== undefined)
                break;
        }
        const [first, ...weaker] = found;
        if (first !== undefined)
            return [first, ...weaker];
        if (blank === undefined)
            return { cause: 'unset' };
        return this.rules.emptyAsMissing && inherited.length === 0 ? { cause: 'empty' } : [blank];
    }
    #explain(cause, name, separator) {
        if (cause.cause !== 'unset')
            return cause;
        const layers = this.#strongestFirst.filter((layer) => this.#isExact(layer));
        const [loose] = layers.flatMap((layer) => layer.probe(name, separator, false).hits);
        return loose === undefined ? cause : { cause: 'inexact-secret', culprit: loose.root };
    }
    /** Whether any other key could add to an object or array, or override a leaf of it. */
    #isContested(name, [{ value }]) {
        if (!(0,engine_value/* isMap */.jh)(value) && !(0,engine_value/* isList */.Lv)(value))
            return false;
        if (this.#stems === undefined) {
            this.#stems = new Map();
            for (const key of this.#strongestFirst.flatMap((layer) => [...layer.values.keys()])) {
                this.#stems.set(stemOf(key), (this.#stems.get(stemOf(key)) ?? 0) + 1);
            }
        }
        return this.#stems.get(stemOf(name)) !== 1;
    }
    /** Builds an object or array from lookups of its members, so that it agrees with each of them. */
    #merge(name, candidates, query) {
        const [winner] = candidates;
        const member = (key) => {
            const inherited = candidates.flatMap((parent) => {
                const value = (0,engine_value/* childOf */.GG)(parent.value, key);
                return value === undefined ? [] : [{ ...parent, value }];
            });
            const path = name + query.separator + key;
            const found = this.#candidates(path, query.separator, inherited);
            if (!(0,lookup/* isMiss */.J)(found))
                return this.#merge(path, found, query);
            if (found.cause !== 'empty-secret' && inherited[0] !== undefined)
                return this.#take(inherited[0], query);
            query.withheld ??= found.culprit;
            return null;
        };
        if ((0,engine_value/* isList */.Lv)(winner.value) && winner.value.length > 0)
            return winner.value.map((_, index) => member(String(index)));
        const keys = new Set(candidates.toReversed().flatMap(({ value }) => ((0,engine_value/* isMap */.jh)(value) ? [...value.keys()] : [])));
        return keys.size === 0 ? this.#take(winner, query) : new Map([...keys].map((key) => [key, member(key)]));
    }
    /** A value as one layer has it. */
    #take(candidate, query) {
        const { layer, value } = candidate;
        const { expand } = query;
        query.origins.add(layer.label);
        if (!layer.secret) {
            return expand === undefined
                ? value
                : (0,engine_value/* mapLeaves */.Lh)(value, (leaf) => (typeof leaf === 'string' ? expand(leaf) : leaf));
        }
        return (0,engine_value/* mapLeaves */.Lh)(value, (leaf) => {
            if (layer.withholds({ ...candidate, value: leaf }))
                query.withheld ??= candidate.root;
            query.secrets.add((0,serialize/* textOf */.b)(leaf));
            return leaf;
        });
    }
}

;// CONCATENATED MODULE: ./src/variables/nearest.ts

const MAX_CANDIDATES = 20_000;
/** Comparisons for a whole run. Once they are spent, further names get no suggestion. */
const BUDGET = 1_000_000;
/** Letter case and punctuation are ignored, as environment-style names ignore them. */
function simplify(name) {
    return name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '.');
}
/** Edits between two texts, with a swap of neighbours as one. Gives up with Infinity above `limit`. */
function distance(a, b, limit) {
    if (Math.abs(a.length - b.length) > limit)
        return Infinity;
    let same = 0;
    while (same < a.length && a[same] === b[same])
        same++;
    const [x, y] = [a.slice(same), b.slice(same)];
    if (x === '' || y === '')
        return x.length + y.length;
    if (limit === 0)
        return Infinity;
    const swapped = x[0] === y[1] && x[1] === y[0] ? distance(x.slice(2), y.slice(2), limit - 1) : Infinity;
    const [restX, restY] = [x.slice(1), y.slice(1)];
    return (1 +
        Math.min(swapped, distance(restX, restY, limit - 1), distance(restX, y, limit - 1), distance(x, restY, limit - 1)));
}
/** Shallow names first. Text that holds JSON is not entered: its keys are part of a value. */
function candidatesOf(layers) {
    const candidates = [];
    const queue = layers.toReversed().map((layer) => [[], layer.values]);
    for (const [parents, map] of queue) {
        for (const [key, value] of map) {
            if (candidates.length === MAX_CANDIDATES)
                return candidates;
            const keys = [...parents, key];
            candidates.push({ keys, simple: simplify(keys.join('.')) });
            if ((0,engine_value/* isMap */.jh)(value))
                queue.push([keys, value]);
        }
    }
    return candidates;
}
/** Makes a function that gives the variable most likely meant by a name that is not set. */
function suggester(layers) {
    let candidates;
    let budget = BUDGET;
    return (name, separator) => {
        if (budget <= 0)
            return undefined;
        candidates ??= candidatesOf(layers);
        budget -= candidates.length * Math.ceil(name.length / 8);
        const simple = simplify(name);
        let limit = simple.length < 3 ? 0 : simple.length < 6 ? 1 : simple.length < 12 ? 2 : 3;
        let best;
        for (const candidate of candidates) {
            const edits = distance(simple, candidate.simple, limit);
            if (edits > limit)
                continue;
            best = candidate;
            limit = edits - 1;
        }
        best ??= candidates.find((candidate) => candidate.simple.endsWith(`.${simple}`));
        return best?.keys.join(separator);
    };
}

;// CONCATENATED MODULE: ./src/engine/tally.ts
/** Findings of a kind past this many are only counted, so that memory stays bounded. */
const MAX_LISTED = 10_000;
/** A name that has not been listed yet still is, until there are this many. */
const MAX_DISTINCT = 1000;
/** What a run has done so far. */
class Tally {
    /** Placeholders of any outcome. */
    seen = 0;
    replaced = 0;
    /** For each name filled, the layers that supplied it. */
    origins = new Map();
    /** The secrets used, and each form in which they were written. */
    secretForms = new Set();
    counts = { unresolved: 0, warning: 0, error: 0 };
    #names = { unresolved: new Set(), warning: new Set(), error: new Set() };
    #findings = [];
    note(offset, finding) {
        const names = this.#names[finding.kind];
        const isNew = names.size < MAX_DISTINCT && !names.has(finding.name);
        if (isNew)
            names.add(finding.name);
        if (++this.counts[finding.kind] <= MAX_LISTED || isNew)
            this.#findings.push({ offset, finding });
    }
    supplied(name, origins) {
        const all = this.origins.get(name) ?? new Set();
        for (const origin of origins)
            all.add(origin);
        this.origins.set(name, all);
    }
    /** Hands over the findings of the text just filled, in order. */
    take() {
        const findings = this.#findings;
        this.#findings = [];
        return findings.sort((a, b) => a.offset - b.offset);
    }
}

;// CONCATENATED MODULE: ./src/job/report.ts


const MAX_UNRESOLVED_LISTED = 500;
/** All that a run has to tell. It holds no value, but for the tally's forms of secrets to mask. */
class Report {
    tally = new Tally();
    messages = [];
    /** The first unresolved placeholders. The tally counts all. */
    unresolved = [];
    /** The files that changed or, in a dry run, would. */
    changed = [];
    /** Findings past the tally's limit, which have no message. */
    unlisted = 0;
    matched = 0;
    dryRun = false;
    failed = false;
    get replacedCount() {
        return this.failed ? 0 : this.tally.replaced;
    }
    warn(text, place = {}, subject = text) {
        this.messages.push({ level: 'warning', text, place, subject });
    }
    fail(text, place = {}, subject = text) {
        this.messages.push({ level: 'error', text, place, subject });
        this.failed = true;
    }
    /** Notes an expected failure. A bug is thrown on. */
    failWith(error) {
        const { message, place } = (0,engine_error/* expected */.p6)(error);
        this.fail(message, place);
    }
}
function outputsOf(report) {
    return {
        changed: report.changed.length > 0,
        'changed-files': report.changed.map(({ file }) => file),
        'replaced-count': report.replacedCount,
        'unresolved-count': report.tally.counts.unresolved,
        unresolved: report.unresolved,
    };
}

;// CONCATENATED MODULE: ./src/job/wording.ts

function describeMiss({ name, separator, cause, culprit, within }, hint) {
    const subject = within === undefined ? `"${name}"` : `"${name}", in the value of "${within}",`;
    switch (cause) {
        case 'unset':
            return `${subject} is not set. ${hint(name, separator) ?? 'Define it, give it a default, or list it in ignore-names.'}`;
        case 'empty':
            return `${subject} is empty, and empty-as-missing counts that as not set. Give it a value or a default.`;
        case 'empty-secret':
            return (`${subject} is not set: the secret "${culprit}" is empty, which also hides weaker layers. ` +
                'GitHub gives an empty secret when its name is misspelt or the run may not use it.');
        case 'inexact-secret':
            return `${subject} is not set. In html and script files, which get published, a secret answers only to its exact name: "${culprit}".`;
        case 'key':
            return `${subject} stands in the place of a key, so it stays. Set replace-keys to fill keys.`;
        case 'filter':
            return `${subject} has the unknown filter "${culprit}". The filters are ${FILTER_NAMES.join(', ')}.`;
    }
}
/** `path:line:column: `, as far as it is known. */
function prefixOf({ file, line, column }) {
    const known = [file, line, column].filter((part) => part !== undefined && part !== '');
    return known.length === 0 ? '' : `${known.join(':')}: `;
}
/**
 * Keeps users' text on one line, and from acting on a terminal or on GitHub's runner, which obeys `::` at the start
 * of a line and `##[` anywhere in it.
 */
function printable(text) {
    return text
        .replace(/[\p{Cc}\u2028\u2029]/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
        .replaceAll('##[', '##\\[')
        .replace(/^(\s*:):/, '$1\\:');
}
function count(number, noun) {
    return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
function headline(report) {
    const unresolved = report.tally.counts.unresolved;
    const rest = unresolved === 0 ? '' : ` ${count(unresolved, 'placeholder')} unresolved.`;
    if (report.failed)
        return `Failed. No file was changed.${rest}`;
    const [filled, changed] = report.dryRun ? ['Dry run: would fill', 'change'] : ['Filled', 'changed'];
    const files = `${report.changed.length} of ${count(report.matched, 'file')}`;
    return `${filled} ${count(report.replacedCount, 'placeholder')} and ${changed} ${files}.${rest}`;
}
function unlistedNote({ unlisted }) {
    return unlisted === 0 ? [] : [`${unlisted} more are not listed.`];
}
/** A bug's own message might quote a value, so only its kind is shown. */
function describeBug(error) {
    const { name = 'Error', code = '' } = (error ?? {});
    return `infill has met a bug (${`${name} ${code}`.trim()}). Please report it, with the inputs but not their values.`;
}

;// CONCATENATED MODULE: ./src/job/session.ts









function hinter(layers, environment) {
    const suggest = suggester(layers);
    const hints = new Map();
    const hintFor = (name, separator) => {
        if (Object.hasOwn(environment, name) && !isRunnersOwn(name))
            return 'The environment has it: list it in env-variables.';
        const nearest = suggest(name, separator);
        return nearest === undefined || nearest === name ? undefined : `Did you mean "${nearest}"?`;
    };
    return (name, separator) => {
        if (!hints.has(name))
            hints.set(name, hintFor(name, separator));
        return hints.get(name);
    };
}
/** The engine, set up with one run's options and variables. */
class Session {
    options;
    report;
    #private;
    #published;
    #hint;
    #listed = 0;
    constructor(options, layers, environment, report) {
        this.options = options;
        this.report = report;
        const rules = {
            ...options,
            ignores: wildcards(options.ignoreNames),
            emptyUnresolved: options.ifUnresolved === 'empty',
        };
        const filler = (exactSecrets) => new engine_filler/* Filler */.d(new Resolver(rules, new Layers(layers, { ...options, exactSecrets })), report.tally);
        this.#private = filler(false);
        this.#published = filler(true);
        this.#hint = hinter(layers, environment);
    }
    fillerFor({ published }) {
        return published ? this.#published : this.#private;
    }
    /** Puts the findings of the text just filled into the report. Lines are counted only if there are any. */
    reportFindings(file, pieces) {
        const { report } = this;
        const { ifUnresolved } = this.options;
        const findings = report.tally.take();
        const places = findings.length === 0
            ? []
            : (0,engine_places/* placesOf */.ek)(pieces(), findings.map(({ offset }) => offset));
        findings.forEach(({ finding }, index) => {
            const { name, kind } = finding;
            const place = { file, line: 1, column: 1, ...places[index] };
            if (kind === 'unresolved') {
                if (report.unresolved.length < MAX_UNRESOLVED_LISTED)
                    report.unresolved.push({ name, ...place });
                if (ifUnresolved === 'ignore')
                    return;
            }
            const text = kind === 'unresolved' ? describeMiss(finding.miss, this.#hint) : `"${name}": ${finding.message}`;
            if (kind === 'error' || (kind === 'unresolved' && ifUnresolved === 'error'))
                report.fail(text, place, name);
            else
                report.warn(text, place, `${kind} ${name}`);
            this.#listed++;
        });
        const { unresolved, warning, error } = report.tally.counts;
        report.unlisted = (ifUnresolved === 'ignore' ? 0 : unresolved) + warning + error - this.#listed;
    }
}

;// CONCATENATED MODULE: ./src/job/site.ts






/** A path as people type it: `\` separates on every system. */
function resolvePath(from, typed) {
    return external_node_path_default().resolve(from, typed.replaceAll('\\', '/'));
}
async function siteOf(options, host, report) {
    const base = external_node_path_default().resolve(host.workspace ?? '');
    const workingDirectory = resolvePath(base, options.workingDirectory);
    const stats = attempt('read', options.workingDirectory, () => (0,external_node_fs_namespaceObject.statSync)(workingDirectory, { throwIfNoEntry: false }));
    if (!stats?.isDirectory()) {
        throw new engine_error/* InfillError */.F7(`The working-directory "${options.workingDirectory}" is not a folder. Check the path, and that a checkout comes first.`);
    }
    const staysInBase = host.workspace !== undefined || isInside(realPath(base), realPath(workingDirectory));
    const workspace = new Workspace(staysInBase ? base : workingDirectory);
    const escapes = new Set();
    const onEscape = (link) => {
        if (escapes.has(link))
            return;
        escapes.add(link);
        report.warn('This leads out of the workspace through a link, and is skipped. To use that place, name it in a pattern.', { file: workspace.show(link) }, link);
    };
    return {
        workspace,
        onEscape,
        workingDirectory,
        environment: host.environment,
        codec: await namedCodec(options.encoding),
    };
}

;// CONCATENATED MODULE: ./src/job/fill-text.ts






/** A run over one text in place of files. If the report has failed, the result is the text as it was. */
async function fillText(source, options, host, report) {
    try {
        const { layers } = await loadVariables(options, await siteOf(options, host, report), report);
        const session = new Session(options, layers, host.environment, report);
        const entry = FORMATS[options.format === 'auto' ? 'text' : options.format];
        const filler = session.fillerFor(entry);
        const bom = source.startsWith('\uFEFF') ? '\uFEFF' : '';
        const text = source.slice(bom.length);
        const { placeholders } = filler.resolver.scanner.scan(text);
        const format = await entry.load('');
        const filled = (0,engine_filler/* applyEdits */.c)(text, filler.edits({ text, placeholders, format, holds: UTF8.holds, offset: 0 }));
        session.reportFindings('', () => [text]);
        return report.failed ? source : bom + filled;
    }
    catch (error) {
        report.failWith(error);
        return source;
    }
}

;// CONCATENATED MODULE: ./src/engine/delimiters.ts

const DEFAULT_DELIMITERS = ['{{ }}', '<< >>'];
/** Reads `START END` or `START SEPARATOR END`. */
function parseDelimiters(line) {
    const [start, second, third, ...extra] = line.trim().split(/\s+/);
    if (start === undefined || second === undefined || extra.length > 0) {
        throw new engine_error/* InfillError */.F7('Each entry of delimiters must be "START END" or "START SEPARATOR END", with spaces between, ' +
            'such as "#{ }#". Give one entry a line.');
    }
    return third === undefined ? { start, separator: '.', end: second } : { start, separator: second, end: third };
}

;// CONCATENATED MODULE: ./src/job/inputs.ts


/** The job's options. `action.yml`, the flags and the reference page come from this table or are tested against it. */
const INPUTS = {
    files: { kind: 'list', description: 'Globs of the files to fill. A leading ! excludes.' },
    'variable-files': { kind: 'list', description: 'Paths or globs of JSON, JSONC, YAML, TOML or dotenv maps.' },
    'env-variables': { kind: 'list', description: 'Names or * patterns of the environment variables to use.' },
    'secret-files': { kind: 'list', description: 'As variable-files, with values that are secret.' },
    secrets: { kind: 'maps', description: 'Inline maps of secrets: JSON, NAME=value lines or NAME: value lines.' },
    variables: { kind: 'maps', description: 'Inline maps: JSON, NAME=value lines or YAML.' },
    delimiters: {
        kind: 'list',
        default: DEFAULT_DELIMITERS.join('\n'),
        description: 'What marks a placeholder: START END, or START SEPARATOR END.',
    },
    'default-separator': {
        kind: 'text',
        default: ':',
        description: 'Stands between a name and its default. The word none turns defaults off.',
    },
    'if-unresolved': {
        kind: 'text',
        default: 'warn',
        choices: ['warn', 'ignore', 'empty', 'error'],
        description: 'What to do with a placeholder that has no value.',
    },
    'if-no-files-found': {
        kind: 'text',
        default: 'error',
        choices: ['error', 'warn', 'ignore'],
        description: 'What to do when files matches nothing.',
    },
    'ignore-names': {
        kind: 'list',
        description: 'Names or * patterns that belong to another tool: neither filled nor reported.',
    },
    'empty-as-missing': { kind: 'boolean', default: 'false', description: 'Count empty text and null as not set.' },
    'replace-keys': { kind: 'boolean', default: 'false', description: 'Fill placeholders in keys too.' },
    'expand-variables': {
        kind: 'boolean',
        default: 'false',
        description: 'Fill placeholders inside the values of variables, though never of secrets.',
    },
    format: {
        kind: 'text',
        default: 'auto',
        choices: ['auto', ...FORMAT_NAMES],
        description: 'The format of all files. With auto, the name of each decides.',
    },
    encoding: {
        kind: 'text',
        default: 'auto',
        description: 'The encoding of files that have no byte order mark, such as windows-1252.',
    },
    'working-directory': { kind: 'text', description: 'Where relative paths and globs start.' },
    'output-directory': {
        kind: 'text',
        description: 'Write every matched file here, at its path under the working directory, and not in place.',
    },
    'strip-suffix': { kind: 'text', description: 'With .tmpl, app.json.tmpl is kept and app.json is written.' },
    'dry-run': { kind: 'boolean', default: 'false', description: 'Report everything and write nothing.' },
    summary: { kind: 'boolean', default: 'true', description: 'Write the summary of files and names.' },
};
function isInput(name) {
    return Object.hasOwn(INPUTS, name);
}

;// CONCATENATED MODULE: ./src/job/options.ts



function pick(name, text, choices) {
    const choice = choices.find((each) => each === text.toLowerCase());
    if (choice !== undefined)
        return choice;
    throw new engine_error/* InfillError */.F7(`The ${name} input must be ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}.`);
}
/** An empty input means its default: the runner passes an empty expression over the default in `action.yml`. */
function readOptions(given) {
    const texts = (name) => {
        const own = given(name).filter((each) => each.trim() !== '');
        const input = INPUTS[name];
        return own.length > 0 || input.default === undefined ? own : [input.default];
    };
    const text = (name) => texts(name).at(-1)?.trim() ?? '';
    const flag = (name) => pick(name, text(name), ['true', 'false']) === 'true';
    const list = (name) => texts(name)
        .flatMap((each) => each.split(/[\r\n]/))
        .map((line) => line.trim())
        .filter((line) => line !== '');
    const envVariables = list('env-variables').flatMap((line) => (line.startsWith('#') ? [] : line.split(/[\s,]+/)));
    if (envVariables.some((name) => /[=:]/.test(name))) {
        throw new engine_error/* InfillError */.F7('The env-variables input takes names, not values. Give values in variables or secrets.');
    }
    return {
        files: list('files'),
        variableFiles: list('variable-files'),
        envVariables,
        secretFiles: list('secret-files'),
        secrets: texts('secrets'),
        variables: texts('variables'),
        delimiters: list('delimiters').map(parseDelimiters),
        defaultSeparator: text('default-separator') === 'none' ? undefined : text('default-separator'),
        ifUnresolved: pick('if-unresolved', text('if-unresolved'), INPUTS['if-unresolved'].choices),
        ifNoFilesFound: pick('if-no-files-found', text('if-no-files-found'), INPUTS['if-no-files-found'].choices),
        ignoreNames: list('ignore-names'),
        emptyAsMissing: flag('empty-as-missing'),
        replaceKeys: flag('replace-keys'),
        expandVariables: flag('expand-variables'),
        format: pick('format', text('format'), INPUTS.format.choices),
        encoding: text('encoding'),
        workingDirectory: text('working-directory'),
        outputDirectory: text('output-directory'),
        stripSuffix: text('strip-suffix'),
        dryRun: flag('dry-run'),
        summary: flag('summary'),
    };
}

;// CONCATENATED MODULE: ./src/workspace/draft.ts




/** The new content of one target. Nothing is staged until it differs from what the target holds. */
class Draft {
    destination;
    #changed = false;
    /** How many bytes have agreed with the target's. */
    #agreed = 0;
    #descriptor;
    #current;
    constructor(destination) {
        this.destination = destination;
        this.#current = destination.inPlace ?? openTarget(destination.target);
    }
    /** `edited` is false for bytes that are the template's own, at the position where it has them. */
    write(bytes, edited) {
        if (!this.#changed && this.#agrees(bytes, edited)) {
            this.#agreed += bytes.length;
            return;
        }
        this.#begin();
        this.#append(bytes);
    }
    /** Whether the target changes. */
    finish() {
        if (this.#agreed !== this.#current?.size)
            this.#begin();
        const { target, transaction } = this.destination;
        if (this.#descriptor !== undefined)
            transaction?.seal(this.#descriptor, target, this.#old, this.#mode);
        return this.#changed;
    }
    close() {
        const descriptor = this.#descriptor;
        if (this.destination.inPlace === undefined)
            this.#current?.close();
        // A network file system may report a failed write only now.
        if (descriptor !== undefined)
            this.#attempt(() => (0,external_node_fs_namespaceObject.closeSync)(descriptor));
    }
    get #old() {
        return this.#current?.stats;
    }
    get #mode() {
        return this.#old?.mode ?? this.destination.mode();
    }
    #agrees(bytes, edited) {
        if (this.destination.inPlace !== undefined)
            return !edited;
        return this.#current?.read(this.#agreed, Buffer.allocUnsafe(bytes.length)).equals(bytes) ?? false;
    }
    #begin() {
        if (this.#changed)
            return;
        this.#changed = true;
        const { target, transaction } = this.destination;
        if (transaction === undefined)
            return;
        this.#descriptor = this.#attempt(() => transaction.stage(target, this.#old, this.#mode));
        let left = this.#agreed;
        for (const chunk of left > 0 ? (this.#current?.chunks() ?? []) : []) {
            this.#append(chunk.subarray(0, left));
            if ((left -= chunk.length) <= 0)
                break;
        }
    }
    #append(bytes) {
        const descriptor = this.#descriptor;
        if (descriptor === undefined)
            return;
        for (let written = 0; written < bytes.length;)
            written += this.#attempt(() => (0,external_node_fs_namespaceObject.writeSync)(descriptor, bytes, written));
    }
    #attempt(operation) {
        return attempt('written', this.destination.target.shown, operation);
    }
}
function openTarget({ real, shown }) {
    const stats = attempt('written', shown, () => (0,external_node_fs_namespaceObject.statSync)(real, { throwIfNoEntry: false }));
    if (stats === undefined)
        return undefined;
    if (stats.isDirectory())
        throw fault('written', 'EISDIR', shown);
    if (!stats.isFile())
        throw new engine_error/* InfillError */.F7('This is a device or a pipe, and cannot be replaced. Choose another name.', { file: shown });
    return new Source(real, shown);
}

;// CONCATENATED MODULE: ./src/workspace/text-file.ts


/** A window may end inside a character, which then decodes as at most this many wrong ones. */
const UNSURE = 4;
let output;
/** A file read as text, from front to back. */
class TextFile {
    source;
    encoding;
    #position;
    #buffer;
    constructor(source, encoding) {
        this.source = source;
        this.encoding = encoding;
        this.#position = encoding.bom;
    }
    /** The text from where the last window was settled: all the rest if `whole`, or else one chunk. */
    window(whole) {
        const { source } = this;
        const bytes = source.isSmall
            ? source.head.subarray(this.#position)
            : source.read(this.#position, (this.#buffer ??= Buffer.allocUnsafeSlow(whole ? source.size : CHUNK)));
        const text = this.encoding.codec.decode(bytes);
        const narrow = text.length === bytes.length;
        if (whole || bytes.length < CHUNK)
            return { text, bytes, final: true, narrow };
        const end = text.length - UNSURE;
        return {
            text: text.slice(0, (text.codePointAt(end - 1) ?? 0) > 0xffff ? end - 1 : end),
            bytes,
            final: false,
            narrow,
        };
    }
    /** The whole text, piece by piece. */
    *pieces() {
        for (let final = false; !final;) {
            const window = this.window(false);
            yield window.text;
            final = window.final;
            if (!final)
                this.#position += this.#byteLength(window, 0, window.text.length);
        }
    }
    /** Writes a window up to `settled`, with the edits made. All other bytes are copied, never encoded anew. */
    settle(window, edits, settled, draft) {
        const { codec, bom } = this.encoding;
        const { text, bytes } = window;
        if (this.#position === bom && bom > 0)
            draft.write(this.source.head.subarray(0, bom), false);
        const buffer = (output ??= Buffer.allocUnsafeSlow(2 * CHUNK));
        let filled = 0;
        const put = (from, start, end) => {
            if (filled + end - start > buffer.length) {
                draft.write(buffer.subarray(0, filled), true);
                filled = 0;
            }
            if (end - start > buffer.length)
                draft.write(from.subarray(start, end), true);
            else
                filled += from.copy(buffer, filled, start, end);
        };
        let [offset, byte] = [0, 0];
        for (const { start, end, content } of edits) {
            const startByte = byte + this.#byteLength(window, offset, start);
            const endByte = startByte + this.#byteLength(window, start, end);
            const replaced = codec.lossy ? text.slice(start, end) : undefined;
            if (replaced !== undefined &&
                (replaced.includes('\uFFFD') || codec.decode(bytes.subarray(startByte, endByte)) !== replaced)) {
                throw wrongEncoding();
            }
            put(bytes, byte, startByte);
            const encoded = codec.encode(content);
            put(encoded, 0, encoded.length);
            [offset, byte] = [end, endByte];
        }
        const last = window.final ? bytes.length : byte + this.#byteLength(window, offset, settled);
        if (offset === 0) {
            draft.write(bytes.subarray(0, last), false);
        }
        else {
            put(bytes, byte, last);
            draft.write(buffer.subarray(0, filled), true);
        }
        this.#position += last;
    }
    #byteLength({ text, narrow }, start, end) {
        return narrow ? end - start : this.encoding.codec.byteLength(text.slice(start, end));
    }
}

;// CONCATENATED MODULE: ./src/job/fill-file.ts







/** In Shift-JIS, GBK and Big5 a backslash's byte may be the second half of a character, and so escape nothing. */
const DOUBTFUL_BACKSLASH = /[\x81-\xFE]\\(?![\w\x80-\xFF ])/;
function startsWithMarkup({ head }) {
    return /^[\s\0\xEF\xBB\xBF\xFE\xFF]*<(?!\0*<)/.test(head.toString('latin1', 0, 1024));
}
/** Fills the files of one run into a transaction. */
class FileFiller {
    session;
    codec;
    transaction;
    pacer;
    constructor(session, codec, transaction, pacer) {
        this.session = session;
        this.codec = codec;
        this.transaction = transaction;
        this.pacer = pacer;
    }
    /** Whether the task's target changes. Once the run has failed, files are only read, to report all there is. */
    async fill({ template, target, name }) {
        const { options, report } = this.session;
        const source = new Source(template.real, template.shown);
        let draft;
        try {
            const plain = plainName(name);
            const entry = FORMATS[options.format === 'auto' ? formatOf(plain, () => startsWithMarkup(source)) : options.format];
            if (!entry.streams && source.size > limits/* MAX_STRUCTURED_BYTES */.Pf) {
                throw tooLarge(limits/* MAX_STRUCTURED_BYTES */.Pf, 'a file in a structured format', 'Split it, or set format to text, which has no limit');
            }
            const encoding = await detectEncoding(source, this.codec, entry.declares);
            const inPlace = template.real === target.real ? source : undefined;
            const mayHoldPlaceholder = encoding !== undefined && this.#mayHoldStart(source, encoding.codec);
            if (inPlace && !mayHoldPlaceholder)
                return false;
            const transaction = options.dryRun || report.failed ? undefined : this.transaction;
            draft = new Draft({ target, inPlace, transaction, mode: () => source.stats.mode });
            if (mayHoldPlaceholder) {
                try {
                    await this.#fillText(new TextFile(source, encoding), encoding, entry, plain, draft);
                }
                finally {
                    this.session.reportFindings(template.shown, () => new TextFile(source, encoding).pieces());
                }
            }
            else {
                for (const chunk of source.chunks())
                    draft.write(chunk, false);
            }
            return draft.finish();
        }
        finally {
            source.close();
            draft?.close();
        }
    }
    /** A small file with no START is never decoded. */
    #mayHoldStart({ head, isSmall }, codec) {
        return !isSmall || this.session.options.delimiters.some(({ start }) => head.includes(codec.encode(start)));
    }
    async #fillText(file, { codec, isUnknown }, entry, name, draft) {
        const filler = this.session.fillerFor(entry);
        for (let offset = 0, final = false; !final;) {
            const window = file.window(!entry.streams);
            const { text } = window;
            const { placeholders, settled } = filler.resolver.scanner.scan(text, window.final);
            if (placeholders.length > 0 && !entry.streams && isUnknown() && DOUBTFUL_BACKSLASH.test(text)) {
                throw new engine_error/* InfillError */.F7('This file is not UTF-8, and what its backslashes mean depends on its encoding. Name that with the encoding input.');
            }
            const format = placeholders.length === 0 ? undefined : await entry.load(name);
            const edits = format === undefined ? [] : filler.edits({ text, placeholders, format, holds: codec.holds, offset });
            file.settle(window, edits, settled, draft);
            offset += settled;
            final = window.final;
            if (this.pacer.isDue)
                await this.pacer.pause();
        }
    }
}

;// CONCATENATED MODULE: ./src/job/interruption.ts

/** Turns SIGINT and SIGTERM into an abort, so that a run can tidy up. For programs: the library leaves signals alone. */
function abortOnSignals() {
    const controller = new AbortController();
    for (const signal of ['SIGINT', 'SIGTERM'])
        process.on(signal, () => controller.abort());
    return controller.signal;
}
function interrupted() {
    return new engine_error/* InfillError */.F7('The run was interrupted. Start it again.');
}
const MAX_BUSY_MS = 100;
/** A run's work is synchronous, which is faster. It pauses now and then, so that an abort can reach it. */
class Pacer {
    signal;
    #due = Date.now() + MAX_BUSY_MS;
    constructor(signal) {
        this.signal = signal;
    }
    get isDue() {
        return Date.now() >= this.#due;
    }
    get isAborted() {
        return this.signal?.aborted === true;
    }
    /** Throws if the run was aborted. */
    async pause() {
        // Signals are polled between two turns of the loop, and the first immediate may run in the current one.
        await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
        if (this.isAborted)
            throw interrupted();
        this.#due = Date.now() + MAX_BUSY_MS;
    }
}

;// CONCATENATED MODULE: ./src/job/other-styles.ts


const other_styles_NAME = '[A-Za-z][\\w.:-]{0,100}';
/** The placeholders of other tools, by their entry for `delimiters`. */
const STYLES = [
    ['#{ }#', new RegExp(`#\\{ ?${other_styles_NAME} ?\\}#`)],
    ['#{ }', new RegExp(`#\\{${other_styles_NAME}\\}(?!#)`)],
    ['${ }', new RegExp(`\\$\\{${other_styles_NAME}\\}`)],
    ['$( )', new RegExp(`\\$\\(${other_styles_NAME}\\)`)],
    ['__ __', new RegExp(`__${other_styles_NAME}__`)],
    ['{{ }}', new RegExp(`(?<!\\$)\\{\\{ ?${other_styles_NAME} ?\\}\\}`)],
];
const MAX_FILES_SEARCHED = 1000;
/** The warning for files that hold no placeholder at all. It names the styles that they seem to use. */
async function noPlaceholderWarning(tasks, delimiters) {
    const own = delimiters.map(({ start, end }) => `${start} ${end}`);
    const seen = new Set();
    for (const { template } of tasks.slice(0, MAX_FILES_SEARCHED)) {
        const source = new Source(template.real, template.shown);
        try {
            const { head } = source;
            const encoding = await detectEncoding({ head, chunks: () => [head] }, undefined);
            const text = encoding?.codec.decode(head) ?? '';
            for (const [style, pattern] of STYLES)
                if (!own.includes(style) && pattern.test(text))
                    seen.add(style);
        }
        finally {
            source.close();
        }
    }
    const example = (style) => style.replace(' ', 'x');
    const problem = `The matched files hold no placeholder like ${own.map(example).join(' or ')}.`;
    if (seen.size === 0)
        return `${problem} Check files and delimiters, and that no earlier step has filled them.`;
    const styles = [...seen];
    return `${problem} They do hold ${styles.map(example).join(' and ')}: to fill that, set delimiters to ${styles.map((style) => `"${style}"`).join(' or ')}.`;
}

;// CONCATENATED MODULE: ./src/job/plan.ts






function stripSuffix(name, suffix) {
    if (suffix === '' || !name.toLowerCase().endsWith(suffix.toLowerCase()))
        return name;
    // The suffix may be given without its dot.
    return name.slice(0, -suffix.length).replace(/\.+$/, '') || name;
}
function findTemplates(options, site, skipped) {
    const finder = new Finder(site, skipped);
    const globs = parseGlobs(options.files, site.workingDirectory);
    return globs.flatMap((glob) => (glob.excludes ? [] : finder.find(glob, globs))).sort(byPath);
}
function reportNoFiles({ files, ifNoFilesFound }, report) {
    const listed = files.slice(0, 10).map((pattern) => `"${pattern}"`);
    const hint = files.some((pattern) => /[,; ]/.test(pattern.replace(/\{.*\}/, '')))
        ? 'Give one pattern a line.'
        : 'Patterns start at the working directory, and a wildcard matches files only.';
    const message = `No file matches ${listed.join(', ')}${files.length > listed.length ? ' and others' : ''}. ${hint}`;
    if (ifNoFilesFound === 'error')
        throw new engine_error/* InfillError */.F7(message);
    if (ifNoFilesFound === 'warn')
        report.warn(message);
}
/** Finds the templates and gives each its target. `variableFiles` are never templates. */
function plan(options, site, variableFiles, report) {
    const { workspace, workingDirectory } = site;
    if (options.files.length === 0)
        throw new engine_error/* InfillError */.F7('The files input is required. Give globs of the files to fill.');
    const output = options.outputDirectory === '' ? undefined : resolvePath(workingDirectory, options.outputDirectory);
    const skipped = new Set(variableFiles);
    if (output !== undefined && !isInside(realPath(output), realPath(workingDirectory)))
        skipped.add(realPath(output));
    const found = findTemplates(options, site, skipped);
    if (found.length === 0)
        reportNoFiles(options, report);
    const tasks = new Map();
    for (const file of found) {
        const template = { real: file.real, shown: workspace.show(file.real) };
        const ownName = external_node_path_default().basename(file.path);
        const name = stripSuffix(ownName, options.stripSuffix);
        let target = template;
        if (output !== undefined || name !== ownName) {
            if (output !== undefined && !isInside(workingDirectory, file.path)) {
                throw new engine_error/* InfillError */.F7('This lies outside the working directory, so it has no place in output-directory. Set working-directory to a folder that holds it.', { file: template.shown });
            }
            const folder = external_node_path_default().dirname(file.path);
            const wanted = external_node_path_default().join(output === undefined ? folder : external_node_path_default().join(output, external_node_path_default().relative(workingDirectory, folder)), name);
            const real = realPath(wanted);
            if (!workspace.allows(wanted, real)) {
                site.onEscape(wanted);
                continue;
            }
            target = { real, shown: workspace.show(real) };
        }
        const rival = tasks.get(target.real);
        if (rival !== undefined && rival.template.real !== template.real) {
            throw new engine_error/* InfillError */.F7(`Both "${rival.template.shown}" and "${template.shown}" would be written to "${target.shown}". Exclude one of them in files.`, { file: template.shown });
        }
        // Of several ways to one file, its own name decides the format.
        if (rival === undefined || ownName === external_node_path_default().basename(file.real))
            tasks.set(target.real, { template, target, name });
    }
    return [...tasks.values()];
}

;// CONCATENATED MODULE: ./src/job/run.ts









/** One run, from top to bottom. Expected failures end up in the report, with every file as it was. */
async function run(options, host, report) {
    const pacer = new Pacer(host.signal);
    const transaction = new Transaction(({ shown }) => report.warn('Its owner cannot be kept, so it passes to the current user. Run as the owner to keep it.', {
        file: shown,
    }));
    report.dryRun = options.dryRun;
    try {
        try {
            const site = await siteOf(options, host, report);
            const variables = await loadVariables(options, site, report);
            const tasks = plan(options, site, variables.files, report);
            const session = new Session(options, variables.layers, host.environment, report);
            const changed = await fillAll(tasks, new FileFiller(session, site.codec, transaction, pacer), pacer, report);
            if (report.failed)
                return;
            if (tasks.length > 0 && report.tally.seen === 0)
                report.warn(await noPlaceholderWarning(tasks, options.delimiters));
            await pacer.pause();
            transaction.commit();
            report.changed = changed;
        }
        finally {
            transaction.rollBack();
        }
    }
    catch (error) {
        report.failWith(error);
    }
}
/** Goes on past a file that fails, so that one run shows every problem. */
async function fillAll(tasks, filler, pacer, report) {
    const changed = [];
    report.matched = tasks.length;
    for (const task of tasks) {
        const before = report.tally.replaced;
        try {
            if (await filler.fill(task))
                changed.push({ file: task.target.shown, replaced: report.tally.replaced - before });
        }
        catch (error) {
            if (pacer.isAborted)
                throw error;
            report.failWith((0,engine_error/* inFile */.s5)(error, task.template.shown));
        }
        if (pacer.isDue)
            await pacer.pause();
    }
    return changed.sort((a, b) => (a.file < b.file ? -1 : 1));
}

;// CONCATENATED MODULE: ./src/library/fill.ts







const MAX_ERRORS_SHOWN = 10;
function asText(name, value) {
    if (INPUTS[name].kind !== 'maps' || typeof value !== 'object')
        return String(value);
    try {
        return JSON.stringify(value instanceof Map ? Object.fromEntries(value) : value, (_, item) => typeof item === 'bigint' ? String(item) : item);
    }
    catch {
        throw new engine_error/* InfillError */.F7(`The ${name} option holds a cycle, or is nested too deeply. Give data that JSON can hold.`);
    }
}
/** The options go the same way as the action's inputs, so they are checked and defaulted in one place. */
function optionsOf(given) {
    const texts = new Map();
    for (const [key, value] of Object.entries(given)) {
        const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
        if (key === 'signal')
            continue;
        if (!isInput(name))
            throw new engine_error/* InfillError */.F7(`There is no option "${key}". The options are the action's inputs, in camelCase.`);
        const entries = [value].flat();
        texts.set(name, entries.filter((entry) => entry !== undefined && entry !== null).map((entry) => asText(name, entry)));
    }
    return readOptions((name) => texts.get(name) ?? []);
}
/** The warnings of a run. If it failed, its errors are thrown. */
function warningsOf({ messages }) {
    const line = ({ place, text }) => prefixOf(place) + text;
    const errors = messages.filter(({ level }) => level === 'error');
    if (errors[0] === undefined)
        return messages.map(line);
    throw new engine_error/* InfillError */.F7(errors.slice(0, MAX_ERRORS_SHOWN).map(line).join('\n'), errors[0].place);
}
/** Does the action's job. It rejects with an `InfillError` where the action would fail, and has then changed no file. */
async function fillFiles(options) {
    const report = new Report();
    await run(optionsOf(options), { environment: process.env, signal: options.signal }, report);
    return {
        changed: report.changed.length > 0,
        changedFiles: report.changed.map(({ file }) => file),
        replacedCount: report.replacedCount,
        unresolvedCount: report.tally.counts.unresolved,
        unresolved: report.unresolved,
        warnings: warningsOf(report),
    };
}
/** Fills one text, as the action would fill a file of the given `format`. */
async function fill_fillText(text, options = {}) {
    const report = new Report();
    return {
        text: await fillText(text, optionsOf(options), { environment: process.env }, report),
        replacedCount: report.replacedCount,
        unresolvedCount: report.tally.counts.unresolved,
        unresolved: report.unresolved.map(({ name, line, column }) => ({ name, line, column })),
        warnings: warningsOf(report),
    };
}

;// CONCATENATED MODULE: ./src/library/own-child.ts

/** A step into a program's own data, or into JSON that the engine has read. Inherited properties are not there. */
function ownChild(node, key) {
    if (node instanceof Map)
        return (0,engine_value/* childOf */.GG)(node, key);
    if (typeof node !== 'object' || node === null || node instanceof engine_value/* Decimal */.Ww || !Object.hasOwn(node, key))
        return undefined;
    const child = Reflect.get(node, key);
    return typeof child === 'function' ? undefined : child;
}

;// CONCATENATED MODULE: ./src/library/json-strings.ts





/** Makes a function that fills one string by json-placeholder-replacer's rules. Later maps win. */
function stringFiller(maps, syntax, data) {
    const { pairs, defaultSeparator, nullish } = syntax;
    const isNullish = (value) => nullish.some((each) => typeof each === typeof value && data.textOf(each) === data.textOf(value));
    const find = (name) => {
        const spellings = name === name.trim() ? [name] : [name.trim(), name];
        const found = spellings.flatMap((spelling) => maps.map((map) => walk(map, spelling, '.', ownChild)));
        const usable = found.filter((value) => value !== undefined && !isNullish(value));
        return usable.findLast((value) => value !== null) ?? usable[0];
    };
    const scanner = new Scanner(pairs, (inner, { start }) => {
        const whole = find(inner);
        if (whole !== undefined)
            return { known: true, value: whole };
        if (inner.includes(start))
            return undefined;
        const cut = inner.indexOf(defaultSeparator);
        if (cut <= 0)
            return looksLikeName(inner.trim(), '.') ? { known: false } : undefined;
        const value = find(inner.slice(0, cut));
        return value === undefined
            ? { known: false, fallback: inner.slice(cut + defaultSeparator.length) }
            : { known: true, value };
    });
    return (text) => {
        const filled = scanner.scan(text).placeholders.filter(({ tag }) => tag.known || tag.fallback !== undefined);
        const [first] = filled;
        if (first === undefined || first.end - first.start < text.length) {
            return (0,engine_filler/* applyEdits */.c)(text, filled.map(({ start, end, tag }) => ({ start, end, content: tag.fallback ?? data.textOf(tag.value) })));
        }
        const { value, fallback } = first.tag;
        const typed = fallback === undefined ? data.copy(value) : data.parse(fallback);
        return typed === undefined ? fallback : typed;
    };
}

;// CONCATENATED MODULE: ./src/library/json-placeholder-replacer.ts



function parse(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
const isObject = (value) => typeof value === 'object';
function copy(value) {
    if (!isObject(value))
        return value;
    try {
        return JSON.parse(JSON.stringify(value));
    }
    catch {
        // JSON holds no cycle and no BigInt.
        return structuredClone(value);
    }
}
function textOf(value) {
    return isObject(value) ? JSON.stringify(value) : String(value);
}
const PLAIN_DATA = { copy, parse, textOf };
function readMap(map) {
    const read = typeof map === 'string' ? parse(map) : map;
    if (read === undefined && typeof map === 'string') {
        throw new engine_error/* InfillError */.F7('Invalid JSON string given as a variable map. Correct it, or give an object.');
    }
    return read;
}
/** Fills the strings of an object, as the class of this name in json-placeholder-replacer 2.1 does. */
class JsonPlaceholderReplacer {
    syntax;
    maps = [];
    constructor(options = {}) {
        const { begin, end, defaultValueSeparator = ':', nullishValues = [] } = options;
        const tags = options.delimiterTags ?? (begin !== undefined && end !== undefined ? [{ begin, end }] : undefined);
        if (tags?.some((tag) => !tag.begin || !tag.end)) {
            throw new engine_error/* InfillError */.F7('Each of delimiterTags needs a begin and an end that are not empty.');
        }
        const pairs = tags?.map((tag) => ({ start: tag.begin, separator: '.', end: tag.end })) ??
            DEFAULT_DELIMITERS.map(parseDelimiters);
        this.syntax = { pairs, defaultSeparator: defaultValueSeparator, nullish: nullishValues };
    }
    /** Adds a map that wins over the earlier ones. */
    addVariableMap(map) {
        this.maps.push(readMap(map));
        return this;
    }
    /** Replaces all maps. */
    setVariableMap(...maps) {
        this.maps = maps.map(readMap);
        return this;
    }
    /** Changes the object in place, and returns it. */
    replace(json) {
        return this.fill(json, this.maps);
    }
    /** As `replace`, with only the maps given. */
    replaceWith(json, ...maps) {
        return this.fill(json, maps.map(readMap));
    }
    fill(json, maps) {
        const fillString = stringFiller(maps, this.syntax, PLAIN_DATA);
        // The holder lets a lone string be filled too. A set's loop reaches what is added to it, and each node once.
        const holder = { json };
        const nodes = new Set([holder]);
        for (const node of nodes) {
            for (const [key, item] of Object.entries(node)) {
                if (typeof item === 'object' && item !== null && !ArrayBuffer.isView(item))
                    nodes.add(item);
                const filled = typeof item === 'string' ? fillString(item) : item;
                if (!Object.is(filled, item))
                    node[key] = filled;
            }
        }
        return holder.json;
    }
}

;// CONCATENATED MODULE: ./src/library/swap-directive-template.ts
/** The three tokens of a directive such as `<! color.red !>`, as the class of this name in swapem 1.0 holds them. */
class SwapDirectiveTemplate {
    start;
    separator;
    end;
    constructor(start, separator, end) {
        this.start = start;
        this.separator = separator;
        this.end = end;
        if ([start, separator, end].some((token) => typeof token !== 'string' || token === '')) {
            throw new TypeError('A template has three tokens, none of them empty: start, separator and end.');
        }
    }
    /** Reads `START SEPARATOR END`, such as `<! . !>`. */
    static fromString(template) {
        const [start, separator, end, ...extra] = template.match(/\S+/g) ?? [];
        if (start === undefined || separator === undefined || end === undefined || extra.length > 0) {
            throw new TypeError(`The template has too ${end === undefined ? 'few' : 'many'} tokens. ` +
                'Give three with spaces between, start, separator and end, as in "<! . !>".');
        }
        return new SwapDirectiveTemplate(start, separator, end);
    }
}

;// CONCATENATED MODULE: external "node:stream"
const external_node_stream_namespaceObject = require("node:stream");
;// CONCATENATED MODULE: ./src/library/swapper.ts





/** A directive's path does not lead to a leaf. It is a TypeError, as swapem's are. */
class SwapError extends TypeError {
    place;
    constructor(message, place) {
        super(message);
        this.place = place;
    }
}
/** Output is handed on in pieces of about this size, and input is taken in such pieces. */
const PIECE = 64 * 1024;
/** Text is handled as its UTF-8 bytes, one a character, so no split and no other encoding's byte can be damaged. */
const toBytes = (text) => Buffer.from(text).toString('latin1');
const fromBytes = (bytes) => Buffer.from(bytes, 'latin1').toString();
function swapper_child(node, key) {
    return ownChild(node, key) ?? ownChild(node, key.trim()) ?? undefined;
}
function leafText(node) {
    if (node instanceof engine_value/* Decimal */.Ww)
        return node.spelling;
    return ['string', 'number', 'boolean', 'bigint'].includes(typeof node) ? String(node) : undefined;
}
function diagnose(data, path, separator) {
    let node = data;
    for (const key of path.split(separator)) {
        if (leafText(node) !== undefined)
            return `The path "${path}" tries to index into a leaf value with "${key}". Shorten it.`;
        node = swapper_child(node, key);
        if (node === undefined)
            return `There is a missing or non-existent key "${key}" in the path "${path}". Add it to the data.`;
    }
    return `The path "${path}" ends on an object and didn't reach a leaf value. Add the rest of the path.`;
}
/** Swaps directives in a stream of bytes. It holds back only what could be the start of one. */
class Swapper {
    #scanner;
    #held = '';
    /** In UTF-8 every byte starts a character, but for those of the form 10xxxxxx. */
    #cursor = new engine_places/* Cursor */.bs((bytes) => bytes.replace(/[\x80-\xBF]+/g, '').length);
    constructor({ start, separator, end }, data) {
        this.#scanner = new Scanner([{ start: toBytes(start), separator, end: toBytes(end) }], (inner) => {
            const path = fromBytes(inner).trim();
            if (path === '')
                return undefined;
            const text = leafText(walk(data, path, separator, swapper_child));
            // All that stands between START and END is a directive, so even a wrong one gives way to no other.
            return text === undefined
                ? { known: true, fault: diagnose(data, path, separator) }
                : { known: true, bytes: toBytes(text) };
        });
    }
    *swap(chunk, final) {
        for (let at = 0; at < chunk.length; at += PIECE)
            yield* this.#swap(chunk.toString('latin1', at, at + PIECE), false);
        if (final)
            yield* this.#swap('', true);
    }
    *#swap(piece, final) {
        const text = this.#held + piece;
        const { placeholders, settled } = this.#scanner.scan(text, final);
        let output = '';
        let copied = 0;
        for (const { start, end, tag } of placeholders) {
            if ('fault' in tag) {
                this.#cursor.pass(text.slice(0, start));
                throw new SwapError(tag.fault, this.#cursor.place);
            }
            output += text.slice(copied, start) + tag.bytes;
            copied = end;
            if (output.length < PIECE)
                continue;
            yield Buffer.from(output, 'latin1');
            output = '';
        }
        output += text.slice(copied, settled);
        this.#held = text.slice(settled);
        this.#cursor.pass(text.slice(0, settled));
        if (output !== '')
            yield Buffer.from(output, 'latin1');
    }
}

;// CONCATENATED MODULE: ./src/library/swap-transform.ts


/** A stream that swaps directives for values, as the class of this name in swapem 1.0 does. */
class SwapTransform extends external_node_stream_namespaceObject.Transform {
    swapper;
    /** The output of the latest chunk that the reader has not asked for yet. */
    unread;
    /** The first half of a character, from the end of a string. */
    surrogate = '';
    constructor({ template, swapData }) {
        super({ decodeStrings: false });
        this.swapper = new Swapper(template, swapData);
    }
    _transform(chunk, encoding, done) {
        this.unread = { pieces: this.swapper.swap(this.bytesOf(chunk, encoding), false), done };
        this.pump();
    }
    _flush(done) {
        this.unread = { pieces: this.swapper.swap(Buffer.from(this.surrogate), true), done };
        this.pump();
    }
    _read(size) {
        this.pump();
        if (this.unread === undefined)
            super._read(size);
    }
    bytesOf(chunk, encoding) {
        const held = this.surrogate;
        if (typeof chunk === 'string' && /^utf-?8$/i.test(encoding)) {
            const text = held + chunk;
            this.surrogate = /[\uD800-\uDBFF]/.test(text.slice(-1)) ? text.slice(-1) : '';
            return Buffer.from(text.slice(0, text.length - this.surrogate.length));
        }
        this.surrogate = '';
        const bytes = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;
        return held === '' ? bytes : Buffer.concat([Buffer.from(held), bytes]);
    }
    /** One chunk can give any amount of output, so back-pressure is honoured inside a chunk too. */
    pump() {
        while (this.unread !== undefined) {
            const { pieces, done } = this.unread;
            let piece;
            let failure;
            try {
                piece = pieces.next().value;
            }
            catch (error) {
                failure = error;
            }
            if (piece === undefined) {
                this.unread = undefined;
                done(failure);
                return;
            }
            if (!this.push(piece))
                return;
        }
    }
}

;// CONCATENATED MODULE: ./src/library/index.ts






module.exports = __webpack_exports__;
/******/ })()
;