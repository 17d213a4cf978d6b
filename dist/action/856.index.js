"use strict";
exports.id = 856;
exports.ids = [856];
exports.modules = {

/***/ 1856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dotenv: () => (/* binding */ dotenv)
/* harmony export */ });
/* harmony import */ var _engine_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(235);
/* harmony import */ var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
/* harmony import */ var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7147);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5242);




/** What a shell, Compose and dotenv all read as it stands, for each kind of quotes. */
const AGREED = {
    '': (text) => !/[^\p{L}\p{M}\p{N}_@%+=:,./-]/u.test(text),
    "'": (text) => !/['\r]|\\$/.test(text),
    '"': (text) => !/["$`\\\r]/.test(text),
};
const DISAGREEMENT = 'No quoting of this value reads the same in a shell, Compose and dotenv, so it is written for a shell. ' +
    'For another reader, add the base64 filter and decode it there.';
const escapeForShell = (text) => text.replace(/["$`\\]/g, '\\$&');
/** The template's own text is literal, so the value as a whole can take any quotes. */
function writeLiteral(content, own) {
    const whole = content.render(undefined, undefined, 'x');
    const quote = [own, "'", '"'].find((kind) => AGREED[kind](whole));
    if (quote !== undefined)
        return quote + content.render() + quote;
    content.warning = DISAGREEMENT;
    return `"${content.render(escapeForShell, escapeForShell(content.template))}"`;
}
/** The template's own text holds `$VAR` or escapes, which must stay alive: single quotes are out. */
function writeLive(content, own) {
    const template = content.template
        .replace(new RegExp(`(?<!\\\\)\\$(\\w+)(?=${_engine_content_js__WEBPACK_IMPORTED_MODULE_0__/* .VALUE */ .Qg})`, 'g'), '${$1}')
        .replace(new RegExp(`(?<!\\\\)\\$(?=${_engine_content_js__WEBPACK_IMPORTED_MODULE_0__/* .VALUE */ .Qg})`, 'g'), '\\$');
    const { texts } = content;
    if (texts.every(AGREED['']))
        return (own +
            content.render((0,_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__/* .afterBackslash */ .T_)((text) => text), template) +
            own);
    const nested = /\$\(|(?<!\\)`/.test(template) ||
        template
            .split('${')
            .slice(1)
            .some((rest) => rest.split('}', 1)[0]?.includes(_engine_content_js__WEBPACK_IMPORTED_MODULE_0__/* .VALUE */ .Qg));
    if (nested || (own === '' && /["'\\]/.test(content.template))) {
        throw (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .cannotHold */ .LU)('The value needs quotes, and none can be added inside $(…), ${…} or a mix of quotes', 'Give the placeholder a variable of its own');
    }
    if (!texts.every(AGREED['"']))
        content.warning = DISAGREEMENT;
    return `"${content.render((0,_syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__/* .afterBackslash */ .T_)(escapeForShell), template)}"`;
}
function value(own, live) {
    const write = (content) => {
        if (content.texts.some((text) => text.includes('\0'))) {
            throw (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .cannotHold */ .LU)('An environment variable cannot hold a NUL character', 'Remove it, or add the base64 filter');
        }
        return live?.test(content.template) ? writeLive(content, own) : writeLiteral(content, own);
    };
    const unescape = own === '"' ? (source) => source.replace(/\\(["$`\\])/g, '$1') : undefined;
    return { role: 'value', quotes: own.length, write, unescape };
}
const BARE = value('', /\$[\w{(]|`|^["']|^~\//);
const SINGLE = value("'");
const DOUBLE = value('"', new RegExp(`\\$[\\w{($]|\`|\\\\(?!${_engine_content_js__WEBPACK_IMPORTED_MODULE_0__/* .VALUE */ .Qg})`));
const NAME = (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .inRoles */ .bs)((0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .restricted */ .GU)('value', /^(?:export\s+)?[A-Za-z_][\w.-]*$/, 'A variable name holds only letters, digits and _'));
const GAP = /[ \t]*/y;
const UP_TO_SIGN = /[^=\r\n]*/y;
const LINE_IS_OVER = /[ \t]*(?:[\r\n#]|$)/y;
/** The text from `start` to a comment or the line's end, without the space after it. */
function bareEnd(text, start, limit) {
    const comment = text.slice(start - 1, limit).search(/[ \t]#/);
    return start + text.slice(start, comment < 0 ? limit : start + comment).trimEnd().length;
}
function valueAt(text, start) {
    const quote = text.charAt(start);
    if (quote === '"' || quote === "'") {
        const end = (quote === '"' ? _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .findUnescaped */ .eF : _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .find */ .I6)(text, quote, start + 1) + 1;
        LINE_IS_OVER.lastIndex = end;
        if (end <= text.length && LINE_IS_OVER.test(text))
            return { start, end, position: quote === '"' ? DOUBLE : SINGLE };
    }
    return { start, end: bareEnd(text, start, (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .lineEnd */ .kd)(text, start)), position: BARE };
}
function* dotenv(source, placeholders) {
    const text = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .dK)(source, placeholders);
    for (let start = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .skipSpace */ .AN)(text, 0), end; start < text.length; start = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .skipSpace */ .AN)(text, end)) {
        const sign = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .skip */ .iv)(text, UP_TO_SIGN, start);
        if (text[start] === '#' || text[sign] !== '=') {
            end = (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .lineEnd */ .kd)(text, start);
            yield { start, end, position: text[start] === '#' ? _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .LINE_COMMENT */ .nF : NAME.markup };
            continue;
        }
        yield { start, end: start + text.slice(start, sign).trimEnd().length, position: NAME.key };
        const slot = valueAt(text, (0,_syntax_lexing_js__WEBPACK_IMPORTED_MODULE_3__/* .skip */ .iv)(text, GAP, sign + 1));
        yield slot;
        end = slot.end;
    }
}


/***/ })

};
;