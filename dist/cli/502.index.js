"use strict";
exports.id = 502;
exports.ids = [502];
exports.modules = {

/***/ 4502:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYaml: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _engine_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2792);
/* harmony import */ var _engine_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7100);
/* harmony import */ var _engine_places_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4404);
/* harmony import */ var _engine_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3859);
/* harmony import */ var _as_map_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5262);






const TEXT_TAG = /^(?:!|tag:yaml\.org,2002:(?:str|binary|timestamp))$/;
const TYPE_TAG = /^tag:yaml\.org,2002:(?:int|float|bool|null|map|seq)$/;
/** About what an entry that a merge key copies takes in memory. */
const ENTRY_SIZE = 64;
const MAX_WARNINGS = 10;
/** The composer recurses, so depth is checked before it starts. */
function* syntaxTrees(text) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX();
    for (const token of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        yield* parser.next(token);
        // The stack also holds the document and the scalar being read.
        if (parser.stack.length > _engine_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_NESTING */ .M1 + 2)
            (0,_engine_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .checkNesting */ .n6)(parser.stack.length);
    }
    yield* parser.end();
}
/** Converts one document. The library's own conversion would lose the spelling of numbers. */
class Converter {
    text;
    blank;
    /** The offsets of plain values that a comment follows on their line. */
    cutShort = [];
    #anchors = new Map();
    #merged = 0;
    constructor(text, blank) {
        this.text = text;
        this.blank = blank;
    }
    convert(node) {
        if (node === null)
            return this.blank;
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node)) {
            const value = this.#anchors.get(node.source);
            return value === undefined
                ? this.#fail(node, 'This alias has no anchor before it. Quote a value that starts with *.')
                : value;
        }
        if (node.tag !== undefined && !TEXT_TAG.test(node.tag) && !TYPE_TAG.test(node.tag)) {
            this.#fail(node, 'This value has a tag that YAML 1.2 does not define. Quote a value that starts with !.');
        }
        const value = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node)
            ? this.#scalar(node)
            : (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node)
                ? node.items.map((item) => this.convert(item))
                : this.#map(node);
        if (node.anchor !== undefined) {
            try {
                (0,_engine_value_js__WEBPACK_IMPORTED_MODULE_3__/* .checkExtent */ .$G)(value);
            }
            catch (error) {
                this.#fail(node, (0,_engine_error_js__WEBPACK_IMPORTED_MODULE_1__/* .expected */ .p6)(error).message);
            }
            this.#anchors.set(node.anchor, value);
        }
        return value;
    }
    #fail(node, message) {
        throw new _engine_error_js__WEBPACK_IMPORTED_MODULE_1__/* .InfillError */ .F7(message, (0,_engine_places_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOf */ .$t)(this.text, node.range[0]));
    }
    #scalar({ source, type, tag, range }) {
        if (type === 'PLAIN' && /^[ \t]*#/.test(this.text.slice(range[1], range[1] + 80)))
            this.cutShort.push(range[1]);
        if (tag === undefined ? type !== 'PLAIN' : TEXT_TAG.test(tag))
            return source;
        if (source === '')
            return this.blank;
        if (/^(?:~|null|Null|NULL)$/.test(source))
            return null;
        if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(source))
            return source.toLowerCase() === 'true';
        return _engine_value_js__WEBPACK_IMPORTED_MODULE_3__/* .PLAIN_DECIMAL */ .dV.test(source) ? new _engine_value_js__WEBPACK_IMPORTED_MODULE_3__/* .Decimal */ .Ww(source) : source;
    }
    #key(node) {
        const value = this.convert(node);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node))
            return node.source;
        if (typeof value === 'string')
            return value;
        return this.#fail(node, 'This key is not text. Quote a value that starts with {{.');
    }
    #map({ items }) {
        const map = new Map();
        for (const { key, value: node } of items) {
            const name = this.#key(key);
            const value = this.convert(node);
            if (name !== '<<' || !(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key) || key.type !== 'PLAIN') {
                map.set(name, value);
                continue;
            }
            for (const base of (0,_engine_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isList */ .Lv)(value) ? value : [value]) {
                if (!(0,_engine_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isMap */ .jh)(base))
                    this.#fail(key, 'A merge key takes a map or a list of maps. Give it an alias of one.');
                (0,_engine_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .checkValueSize */ .f3)((this.#merged += base.size) * ENTRY_SIZE);
                for (const [inherited, item] of base)
                    if (!map.has(inherited))
                        map.set(inherited, item);
            }
        }
        return map;
    }
}
/** Reads YAML 1.2 with merge keys. Each document is a map, and in it the last of two equal keys wins. */
function parseYaml(source, pasted) {
    const text = source.replace(/\r(?!\n)/g, '\n');
    const composer = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Composer */ .Dk({ schema: 'failsafe', merge: false, uniqueKeys: false, resolveKnownTags: false });
    const maps = [];
    for (const { errors, contents } of composer.compose(syntaxTrees(text), true, text.length)) {
        const [error] = errors;
        if (error !== undefined) {
            const fault = error.code.toLowerCase().replaceAll('_', ' ');
            throw new _engine_error_js__WEBPACK_IMPORTED_MODULE_1__/* .InfillError */ .F7(`This is not valid YAML (${fault}). Correct the syntax here, or quote the value.`, (0,_engine_places_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOf */ .$t)(text, Math.min(error.pos[0], text.length)));
        }
        if (contents === null || ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(contents) && contents.source === ''))
            continue;
        const converter = new Converter(text, pasted === undefined ? null : '');
        const value = converter.convert(contents);
        (0,_engine_value_js__WEBPACK_IMPORTED_MODULE_3__/* .checkExtent */ .$G)(value);
        maps.push((0,_as_map_js__WEBPACK_IMPORTED_MODULE_4__/* .asMap */ .$)(value, (0,_engine_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isMap */ .jh)(value) ? undefined : (0,_engine_places_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOf */ .$t)(text, contents.range[0])));
        if (pasted === undefined)
            continue;
        for (const { line } of (0,_engine_places_js__WEBPACK_IMPORTED_MODULE_5__/* .placesOf */ .ek)([text], converter.cutShort.slice(0, MAX_WARNINGS)))
            pasted.onCutShort(line);
    }
    return maps;
}


/***/ })

};
;