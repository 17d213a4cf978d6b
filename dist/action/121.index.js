"use strict";
exports.id = 121;
exports.ids = [121];
exports.modules = {

/***/ 2028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fy: () => (/* binding */ endsInReference),
/* harmony export */   PK: () => (/* binding */ readReferences),
/* harmony export */   YD: () => (/* binding */ Tags),
/* harmony export */   ir: () => (/* binding */ reference)
/* harmony export */ });
/* harmony import */ var _lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5242);


const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const MEANINGS = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
function reference(character) {
    return ENTITIES[character] ?? `&#${character.codePointAt(0)};`;
}
function readReferences(source) {
    return source.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(amp|lt|gt|quot|apos));/gi, (whole, code, name) => code === undefined ? (MEANINGS[name ?? ''] ?? whole) : String.fromCodePoint(Number(`0${code}`)));
}
/** Whether a text ends inside `&name;`, so that what follows would become part of the reference. */
function endsInReference(before) {
    return /&#?\w*$/.test(before);
}
/** What XML and HTML have in common: the inside of a tag. */
class Tags {
    unquotedValue;
    #double;
    #single;
    #unquoted;
    /** `space` is the white space that the dialect would not keep in an attribute. */
    constructor(escaper, space, unquotedValue) {
        this.unquotedValue = unquotedValue;
        const attribute = (quote, quotes) => {
            const special = new RegExp(`[&<>${quote}${space}]`, 'g');
            const write = (content) => {
                const template = quotes === 0 ? content.template.replaceAll('"', '&quot;') : content.template;
                return quote + content.render(escaper(special, content), template) + quote;
            };
            return { role: 'value', quotes, write, unescape: readReferences };
        };
        this.#double = attribute('"', 1);
        this.#single = attribute("'", 1);
        this.#unquoted = attribute('"', 0);
    }
    /** Gives the slots of the tag whose `<` is at `from`, and returns the offset after it. */
    *slots(text, from) {
        let start = from + (text[from + 1] === '/' ? 2 : 1);
        let end = (0,_lexing_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(text, WORD, start);
        yield { start, end, position: NAME.key };
        for (start = (0,_lexing_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(text, BETWEEN, end); start < text.length && text[start] !== '>'; start = (0,_lexing_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(text, BETWEEN, end)) {
            end = (0,_lexing_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(text, WORD, start + 1);
            const sign = (0,_lexing_js__WEBPACK_IMPORTED_MODULE_1__/* .skipSpace */ .AN)(text, end);
            yield { start, end, position: text[sign] === '=' ? NAME.key : NAME.markup };
            if (text[sign] !== '=')
                continue;
            start = (0,_lexing_js__WEBPACK_IMPORTED_MODULE_1__/* .skipSpace */ .AN)(text, sign + 1);
            const quote = text[start];
            if (quote === '"' || quote === "'") {
                end = (0,_lexing_js__WEBPACK_IMPORTED_MODULE_1__/* .find */ .I6)(text, quote, start + 1) + 1;
                if (end <= text.length)
                    yield { start, end, position: quote === '"' ? this.#double : this.#single };
            }
            else {
                end = (0,_lexing_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(text, this.unquotedValue, start);
                yield { start, end, position: this.#unquoted };
            }
        }
        return start + 1;
    }
}
const WORD = /[^\s/>=]*/y;
const BETWEEN = /[\s/]*/y;
const NAME = (0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .inRoles */ .bs)((0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .restricted */ .GU)('value', /^[\p{L}_:@][\p{L}\p{M}\p{N}_:.-]*$/u, 'The name of an element or attribute holds only letters, digits and _ : . -'));


/***/ }),

/***/ 7121:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   xml: () => (/* binding */ xml)
/* harmony export */ });
/* harmony import */ var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9934);
/* harmony import */ var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7147);
/* harmony import */ var _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2028);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);




/** Readers turn these into line feeds, in XML 1.0 or 1.1, unless they are references. */
const NORMALISED = /[\r\x7F-\x9F\u2028]/g;
const NORMALISED_OR_WIDE = /[^\0-\f\x0E-~\p{Cs}]/gu;
function checked(text) {
    if (!/[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF]/.test(text))
        return text;
    throw (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .cannotHold */ .LU)('XML cannot hold a NUL or most other control characters', 'Remove them, or add the base64 filter');
}
const escaper = (special, content) => (text, before) => {
    if ((0,_syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .endsInReference */ .Fy)(before))
        throw (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .cannotHold */ .LU)('It stands inside an &…; reference', 'Write &amp; for the &, or add the raw filter');
    return checked(text)
        .replace(special, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .reference */ .ir)
        .replace(content.ascii ? NORMALISED_OR_WIDE : NORMALISED, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .reference */ .ir);
};
function writeText(content) {
    const escape = escaper(/[&<>]/g, content);
    return content.render((text, before, after) => (0,_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .breakUp */ .Zk)(']]>', '<![CDATA[]]>', escape(text, before, after), before, after));
}
function writeCdata(content) {
    const escape = (text, before, after) => (0,_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .breakUp */ .Zk)(']]>', ']]><![CDATA[', checked(text), before, after).replace(content.ascii ? NORMALISED_OR_WIDE : NORMALISED, (character) => `]]>${(0,_syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .reference */ .ir)(character)}<![CDATA[`);
    return content.render(escape);
}
function writeDeclaration(content) {
    return content.render((text, before, after) => {
        if (!/["'<>&%[\]\r]/.test(checked(text)) && !`${before.slice(-1)}${text}${after.charAt(0)}`.includes('?>'))
            return text;
        throw (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .cannotHold */ .LU)('A declaration or processing instruction has no escapes for quotes and markup', 'Correct the value');
    });
}
const TEXT = { role: 'value', write: writeText, unescape: _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .readReferences */ .PK };
const CDATA = { role: 'value', write: writeCdata };
const DECLARATION = { role: 'value', write: writeDeclaration };
const COMMENT = (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .comment */ .Im)('--');
const TAGS = new _syntax_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .Tags */ .YD(escaper, '\\t\\n', /(?:[^\s/>]|\/(?!>)){0,4096}/y);
/** A DOCTYPE ends at the `[` of its subset, whose declarations are then read one by one. */
function declarationEnd(text, from) {
    for (let at = from;;) {
        at = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .skip */ .iv)(text, /[^"'>[]*/y, at);
        const quote = text[at];
        if (quote !== '"' && quote !== "'")
            return at + 1;
        at = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .findEnd */ .N1)(text, quote, at + 1);
    }
}
function* xml(source, placeholders) {
    const text = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .dK)(source, placeholders);
    for (let start = 0, end; start < text.length; start = end) {
        if (text[start] !== '<') {
            end = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .find */ .I6)(text, '<', start);
            yield { start, end, position: TEXT };
        }
        else if (text.startsWith('<!--', start)) {
            end = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .findEnd */ .N1)(text, '-->', start + 4);
            yield { start, end, position: COMMENT };
        }
        else if (text.startsWith('<![CDATA[', start)) {
            const close = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .find */ .I6)(text, ']]>', start);
            yield { start: start + '<![CDATA['.length, end: close, position: CDATA };
            end = close + 3;
        }
        else if (text[start + 1] === '?' || text[start + 1] === '!') {
            end = text[start + 1] === '?' ? (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .findEnd */ .N1)(text, '?>', start) : Math.min(declarationEnd(text, start), text.length);
            yield { start, end, position: DECLARATION };
        }
        else {
            end = yield* TAGS.slots(text, start);
        }
    }
}


/***/ })

};
;