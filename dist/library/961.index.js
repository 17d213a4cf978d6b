"use strict";
exports.id = 961;
exports.ids = [961,950];
exports.modules = {

/***/ 5950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bareValues: () => (/* binding */ bareValues),
/* harmony export */   toml: () => (/* binding */ toml)
/* harmony export */ });
/* harmony import */ var _engine_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(235);
/* harmony import */ var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
/* harmony import */ var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7147);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);




function escape(text, ascii) {
    const escaped = text.replace(/[\0-\x1F\x7F"\\]/g, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__/* .backslashEscape */ ._M);
    return ascii ? (0,_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeCodePoints */ .Wy)(escaped) : escaped;
}
const LITERALS = {
    escape,
    notation: {
        colon: ' = ',
        comma: ', ',
        null: () => {
            throw (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .cannotHold */ .LU)('TOML has no null', 'Give the variable a value, or put the placeholder in quotes');
        },
    },
    isLiteral: (source) => /^(?:["'[{]|\d{4}-\d\d-\d\d(?:$|[Tt ]\d)|\d\d:\d\d:\d\d)/.test(source) ||
        /^(?:0[xob][\da-fA-F_]+|[-+]?(?:inf|nan|(?:0|[1-9][\d_]*)(?:\.\d[\d_]*)?(?:[eE][-+]?\d+)?))$/.test(source),
};
function writeBasic(content) {
    return `"${content.render((0,_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__/* .afterBackslash */ .T_)((text) => escape(text, content.ascii)))}"`;
}
/** Readers drop a line break after the opening quotes, and all space after a backslash at the end of a line. */
function writeLongBasic(content, source = content.template) {
    const exposed = new RegExp(`(\\\\[ \\t]*\\r?\\n\\s*${_engine_content_js__WEBPACK_IMPORTED_MODULE_0__/* .VALUE */ .Qg}+)(?:\\r?(\\n)|([ \\t]))`, 'g');
    const template = content.texts.includes('')
        ? source.replace(exposed, (_, lead, newline, space) => lead + (0,_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__/* .backslashEscape */ ._M)(newline ?? space ?? ''))
        : source;
    const escapeLong = (text, before, after) => {
        if (text !== '')
            return escape(text, content.ascii).replace(/^ /, /(?:\\|^)\s+$/.test(before) ? '\\u0020' : ' ');
        if (before === '')
            return /^\r?\n/.exec(after)?.[0] ?? '';
        return before.endsWith('"') && after.startsWith('"') ? '\\' : '';
    };
    return `"""${content.render((0,_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__/* .afterBackslash */ .T_)(escapeLong), template)}"""`;
}
function writeLiteral(content) {
    const fits = !content.ascii && content.texts.every((text) => !/[\0-\x08\n-\x1F\x7F']/.test(text));
    return fits ? `'${content.render()}'` : (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteWhole */ .Wv)(content, escape);
}
function writeLongLiteral(content) {
    const { template } = content;
    const whole = content.render(undefined, template, 'x');
    const unfit = template.includes('\r') ? /[\0-\x08\n-\x1F\x7F]/ : /[\0-\x08\v-\x1F\x7F]/;
    const fits = !content.ascii &&
        !content.texts.some((text) => unfit.test(text)) &&
        !whole.includes("'''") &&
        !whole.endsWith("'") &&
        /^\r?\n/.test(whole) === /^\r?\n/.test(template);
    return fits ? `'''${content.render()}'''` : writeLongBasic(content, template.replace(/["\\]/g, '\\$&'));
}
function writeBareKey(content) {
    return /^[\w-]+$/.test(content.render(undefined, undefined, 'x')) ? content.render() : (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteWhole */ .Wv)(content, escape);
}
const STRINGS = new Map([
    ['"', (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .inRoles */ .bs)({ role: 'value', quotes: 1, write: writeBasic, unescape: _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__/* .readEscapes */ .Nz })],
    ['"""', (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .inRoles */ .bs)({ role: 'value', quotes: 3, write: (content) => writeLongBasic(content), unescape: _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__/* .readEscapes */ .Nz })],
    ["'", (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .inRoles */ .bs)({ role: 'value', quotes: 1, write: writeLiteral })],
    ["'''", (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .inRoles */ .bs)({ role: 'value', quotes: 3, write: writeLongLiteral })],
]);
const BARE_KEY = (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .inRoles */ .bs)({ role: 'value', write: writeBareKey });
const BARE_VALUE = { role: 'value', write: (content) => (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .writeBare */ .C)(content, LITERALS) };
const KEY_WORD = /[^\s#"'=.,[\]{}]+/y;
const VALUE_WORDS = /[^\s#"',[\]{}](?:[^\r\n#"',[\]{}]*[^\s#"',[\]{}])?/y;
const KEY_GOES_ON = /[ \t]*[=.\]]/y;
/** The offset after the string that `quotes` opens, or undefined if it is never closed. */
function stringEnd(text, start, quotes) {
    const from = start + quotes.length;
    if (quotes.length === 1) {
        for (let at = from; at < text.length && text[at] !== '\n'; at++) {
            if (text[at] === quotes && (quotes === "'" || !(0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .isEscaped */ .un)(text, at)))
                return at + 1;
        }
        return undefined;
    }
    let end = (quotes === '"""' ? _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .findUnescaped */ .eF : _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .find */ .I6)(text, quotes, from) + 3;
    // Up to two quotes before the closing three belong to the string.
    for (let extra = 0; extra < 2 && text[end] === quotes[0]; extra++)
        end++;
    return end <= text.length ? end : undefined;
}
function* toml(source, placeholders) {
    const text = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .dK)(source, placeholders);
    const open = [];
    let inKey = true;
    for (let start = 0, end = 0; start < text.length; start = Math.max(end, start + 1)) {
        const character = text.charAt(start);
        const quotes = text.startsWith(character.repeat(3), start) ? character.repeat(3) : character;
        const string = STRINGS.get(quotes);
        if (string !== undefined) {
            const closed = stringEnd(text, start, quotes);
            end = closed ?? (quotes.length === 1 ? (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .lineEnd */ .kd)(text, start) : text.length);
            if (closed !== undefined)
                yield { start, end, position: inKey ? string.key : string.value };
        }
        else if (character === '#') {
            end = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .lineEnd */ .kd)(text, start);
            yield { start, end, position: _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .LINE_COMMENT */ .nF };
        }
        else if (character === '\n' || character === '\r') {
            inKey ||= open.length === 0;
        }
        else if (character === '=' && inKey) {
            inKey = false;
        }
        else if (character === ',') {
            inKey = open.at(-1) === '{';
        }
        else if ((character === '[' || character === '{') && !inKey) {
            open.push(character);
            inKey = character === '{';
        }
        else if (character === ']' || character === '}') {
            if (open.pop() !== undefined)
                inKey = false;
        }
        else if ((end = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .skip */ .iv)(text, inKey ? KEY_WORD : VALUE_WORDS, start)) > start) {
            const key = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .skip */ .iv)(text, KEY_GOES_ON, end) > end ? BARE_KEY.key : BARE_KEY.markup;
            yield { start, end, position: inKey ? key : BARE_VALUE };
        }
    }
}
/** Where the numbers, booleans and dates of a document are. */
function bareValues(text) {
    return [...toml(text, [])].filter(({ position }) => position === BARE_VALUE);
}


/***/ }),

/***/ 961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseToml: () => (/* binding */ parseToml)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _engine_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2792);
/* harmony import */ var _engine_filler_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3396);
/* harmony import */ var _engine_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7100);
/* harmony import */ var _engine_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3859);
/* harmony import */ var _formats_toml_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5950);
/* harmony import */ var _as_map_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5262);







/** Starts a string that stands for a bare value. Unicode reserves it for such internal use. */
const BARE = '\uFDD2';
function bareValue(source) {
    if (source === 'true' || source === 'false')
        return source === 'true';
    const digits = source.replace(/^\+|_/g, '');
    if (/^0[xob]/.test(digits))
        return new _engine_value_js__WEBPACK_IMPORTED_MODULE_4__/* .Decimal */ .Ww(String(BigInt(digits)));
    return _engine_value_js__WEBPACK_IMPORTED_MODULE_4__/* .JSON_NUMBER */ .l2.test(digits) ? new _engine_value_js__WEBPACK_IMPORTED_MODULE_4__/* .Decimal */ .Ww(digits) : source;
}
function convert(data, depth) {
    if (typeof data === 'string')
        return data.startsWith(BARE) ? bareValue(data.slice(1)) : data;
    (0,_engine_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .checkNesting */ .n6)(depth);
    if (Array.isArray(data))
        return data.map((item) => convert(item, depth + 1));
    return new Map(Object.entries(data).map(([key, item]) => [key, convert(item, depth + 1)]));
}
/** The parser turns `1.10` into 1.1 and dates into objects, so it reads the file again with those in quotes. */
function parseToml(source) {
    const text = source.replaceAll('\r\n', '\n');
    try {
        (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { integersAsBigInt: true, maxDepth: _engine_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_NESTING */ .M1 + 1 });
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx))
            throw error;
        if (error.message.includes('excessively nested'))
            (0,_engine_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .checkNesting */ .n6)(Infinity);
        throw new _engine_error_js__WEBPACK_IMPORTED_MODULE_1__/* .InfillError */ .F7('This is not valid TOML. Correct the syntax here.', {
            line: error.line,
            column: error.column,
        });
    }
    const edits = (0,_formats_toml_js__WEBPACK_IMPORTED_MODULE_5__.bareValues)(text).map(({ start, end }) => ({
        start,
        end,
        content: `"${BARE}${text.slice(start, end)}"`,
    }));
    return (0,_as_map_js__WEBPACK_IMPORTED_MODULE_6__/* .asMap */ .$)(convert((0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)((0,_engine_filler_js__WEBPACK_IMPORTED_MODULE_2__/* .applyEdits */ .c)(text, edits)), 1));
}


/***/ })

};
;