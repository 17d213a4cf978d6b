"use strict";

exports.id = 502;

exports.ids = [ 502 ];

exports.modules = {
  4502: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      parseYaml: () => parseYaml
    });
    var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
    var _values_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3304);
    var _values_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8940);
    var _values_places_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9300);
    var _values_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5507);
    var _as_map_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5262);
    const TEXT_TAG = /^(?:!|tag:yaml\.org,2002:(?:str|binary|timestamp))$/;
    const TYPE_TAG = /^tag:yaml\.org,2002:(?:int|float|bool|null|map|seq)$/;
    const ENTRY_SIZE = 64;
    const MAX_WARNINGS = 10;
    function* syntaxTrees(text) {
      const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__.iX;
      for (const token of (new yaml__WEBPACK_IMPORTED_MODULE_0__.JG).lex(text)) {
        yield* parser.next(token);
        if (parser.stack.length > _values_limits_js__WEBPACK_IMPORTED_MODULE_2__.M1 + 2) (0, 
        _values_limits_js__WEBPACK_IMPORTED_MODULE_2__.n6)(parser.stack.length);
      }
      yield* parser.end();
    }
    class Converter {
      text;
      blank;
      cutShort=[];
      #anchors=new Map;
      #merged=0;
      constructor(text, blank) {
        this.text = text;
        this.blank = blank;
      }
      convert(node) {
        if (node === null) return this.blank;
        if ((0, yaml__WEBPACK_IMPORTED_MODULE_0__.Vj)(node)) {
          const value = this.#anchors.get(node.source);
          return value === void 0 ? this.#fail(node, "This alias has no anchor before it. Quote a value that starts with *.") : value;
        }
        if (node.tag !== void 0 && !TEXT_TAG.test(node.tag) && !TYPE_TAG.test(node.tag)) this.#fail(node, "This value has a tag that YAML 1.2 does not define. Quote a value that starts with !.");
        const value = (0, yaml__WEBPACK_IMPORTED_MODULE_0__.jn)(node) ? this.#scalar(node) : (0, 
        yaml__WEBPACK_IMPORTED_MODULE_0__.oP)(node) ? node.items.map(item => this.convert(item)) : this.#map(node);
        if (node.anchor !== void 0) {
          try {
            (0, _values_value_js__WEBPACK_IMPORTED_MODULE_3__.$G)(value);
          } catch (error) {
            this.#fail(node, (0, _values_error_js__WEBPACK_IMPORTED_MODULE_1__.p6)(error).message);
          }
          this.#anchors.set(node.anchor, value);
        }
        return value;
      }
      #fail(node, message) {
        throw new _values_error_js__WEBPACK_IMPORTED_MODULE_1__.F7(message, (0, _values_places_js__WEBPACK_IMPORTED_MODULE_5__.$t)(this.text, node.range[0]));
      }
      #scalar({source: source, type: type, tag: tag, range: range}) {
        if (type === "PLAIN" && /^[ \t]*#/.test(this.text.slice(range[1], range[1] + 80))) this.cutShort.push(range[1]);
        if (tag === void 0 ? type !== "PLAIN" : TEXT_TAG.test(tag)) return source;
        if (source === "") return this.blank;
        if (/^(?:~|null|Null|NULL)$/.test(source)) return null;
        if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(source)) return source.toLowerCase() === "true";
        return _values_value_js__WEBPACK_IMPORTED_MODULE_3__.dV.test(source) ? new _values_value_js__WEBPACK_IMPORTED_MODULE_3__.Ww(source) : source;
      }
      #key(node) {
        const value = this.convert(node);
        if ((0, yaml__WEBPACK_IMPORTED_MODULE_0__.jn)(node)) return node.source;
        if (typeof value === "string") return value;
        return this.#fail(node, "This key is not text. Quote a value that starts with {{.");
      }
      #map({items: items}) {
        const map = new Map;
        for (const {key: key, value: node} of items) {
          const name = this.#key(key);
          const value = this.convert(node);
          if (name !== "<<" || !(0, yaml__WEBPACK_IMPORTED_MODULE_0__.jn)(key) || key.type !== "PLAIN") {
            map.set(name, value);
            continue;
          }
          for (const base of (0, _values_value_js__WEBPACK_IMPORTED_MODULE_3__.Lv)(value) ? value : [ value ]) {
            if (!(0, _values_value_js__WEBPACK_IMPORTED_MODULE_3__.jh)(base)) this.#fail(key, "A merge key takes a map or a list of maps. Give it an alias of one.");
            (0, _values_limits_js__WEBPACK_IMPORTED_MODULE_2__.f3)((this.#merged += base.size) * ENTRY_SIZE);
            for (const [inherited, item] of base) if (!map.has(inherited)) map.set(inherited, item);
          }
        }
        return map;
      }
    }
    function parseYaml(source, pasted) {
      const text = source.replace(/\r(?!\n)/g, "\n");
      const composer = new yaml__WEBPACK_IMPORTED_MODULE_0__.Dk({
        schema: "failsafe",
        merge: false,
        uniqueKeys: false,
        resolveKnownTags: false
      });
      const maps = [];
      for (const {errors: errors, contents: contents} of composer.compose(syntaxTrees(text), true, text.length)) {
        const [error] = errors;
        if (error !== void 0) {
          const fault = error.code.toLowerCase().replaceAll("_", " ");
          throw new _values_error_js__WEBPACK_IMPORTED_MODULE_1__.F7(`This is not valid YAML (${fault}). Correct the syntax here, or quote the value.`, (0, 
          _values_places_js__WEBPACK_IMPORTED_MODULE_5__.$t)(text, Math.min(error.pos[0], text.length)));
        }
        if (contents === null || (0, yaml__WEBPACK_IMPORTED_MODULE_0__.jn)(contents) && contents.source === "") continue;
        const converter = new Converter(text, pasted === void 0 ? null : "");
        const value = converter.convert(contents);
        (0, _values_value_js__WEBPACK_IMPORTED_MODULE_3__.$G)(value);
        maps.push((0, _as_map_js__WEBPACK_IMPORTED_MODULE_4__.$)(value, (0, _values_value_js__WEBPACK_IMPORTED_MODULE_3__.jh)(value) ? void 0 : (0, 
        _values_places_js__WEBPACK_IMPORTED_MODULE_5__.$t)(text, contents.range[0])));
        if (pasted === void 0) continue;
        for (const {line: line} of (0, _values_places_js__WEBPACK_IMPORTED_MODULE_5__.ek)([ text ], converter.cutShort.slice(0, MAX_WARNINGS))) pasted.onCutShort(line);
      }
      return maps;
    }
  }
};
