"use strict";
exports.id = 259;
exports.ids = [259];
exports.modules = {

/***/ 3259:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   properties: () => (/* binding */ properties)
/* harmony export */ });
/* harmony import */ var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9934);
/* harmony import */ var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7147);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5242);



/** Java reads the file as Latin-1 or as UTF-8, by its version and API. `\uXXXX` is right in both. */
function escape(text) {
    return text.replace(/[^ -~]|\\/g, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .backslashEscape */ ._M);
}
/** Space is dropped at the start of a value and of a continued line, and so is one `=` or `:` after a key. */
const escapeValue = (text, before, after) => {
    const dropped = before === '' ? /^[ \t\f=:]/ : /(?:^|[\r\n])[ \t\f]*$/.test(before) ? /^[ \t\f]/ : undefined;
    const escaped = escape(text);
    return dropped?.test(escaped || after) ? `\\${escaped}` : escaped;
};
function position(escapeText) {
    return { role: 'value', write: (content) => content.render((0,_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .afterBackslash */ .T_)(escapeText)), unescape: _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .readEscapes */ .Nz };
}
const VALUE = position(escapeValue);
const KEY = (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .inRoles */ .bs)(position((text) => escape(text).replace(/[ =:#!]/g, '\\$&')));
const BLANK = /[ \t\f\r\n]*/y;
const CONTINUATION = /\\(?:\r\n?|\n)[ \t\f]*/y;
const GAP = /[ \t\f]*/y;
function skipGap(text, from) {
    for (let at = from;;) {
        const next = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__/* .skip */ .iv)(text, CONTINUATION, (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__/* .skip */ .iv)(text, GAP, at));
        if (next === at)
            return at;
        at = next;
    }
}
function keyEnd(text, from) {
    let at = from;
    while (at < text.length && !' \t\f\r\n=:'.includes(text.charAt(at))) {
        at = text[at] === '\\' ? Math.max(at + 2, (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__/* .skip */ .iv)(text, CONTINUATION, at)) : at + 1;
    }
    return Math.min(at, text.length);
}
function valueEnd(text, from) {
    let end = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEnd */ .kd)(text, from);
    while (end < text.length && (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__/* .isEscaped */ .un)(text, end))
        end = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEnd */ .kd)(text, (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__/* .skip */ .iv)(text, CONTINUATION, end - 1));
    return end;
}
function* properties(source, placeholders) {
    const text = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__/* .mask */ .dK)(source, placeholders);
    for (let start = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__/* .skip */ .iv)(text, BLANK, 0), end; start < text.length; start = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__/* .skip */ .iv)(text, BLANK, end)) {
        if (text[start] === '#' || text[start] === '!') {
            end = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEnd */ .kd)(text, start);
            yield { start, end, position: _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .LINE_COMMENT */ .nF };
            continue;
        }
        const afterKey = keyEnd(text, start);
        let value = skipGap(text, afterKey);
        const hasSign = text[value] === '=' || text[value] === ':';
        if (hasSign)
            value = skipGap(text, value + 1);
        end = valueEnd(text, value);
        yield { start, end: afterKey, position: hasSign || end > value ? KEY.key : KEY.markup };
        yield { start: value, end, position: VALUE };
    }
}


/***/ })

};
;