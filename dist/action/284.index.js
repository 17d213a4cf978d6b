"use strict";

exports.id = 284;

exports.ids = [ 284 ];

exports.modules = {
  2284: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      noPlaceholderWarning: () => noPlaceholderWarning
    });
    var _placeholders_delimiters_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9254);
    var _workspace_detect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2818);
    const NAME = "[A-Za-z][\\w.:-]{0,100}";
    const STYLES = [ [ "#{ }#", new RegExp(`#\\{ ?${NAME} ?\\}#`) ], [ "#{ }", new RegExp(`#\\{${NAME}\\}(?!#)`) ], [ "${ }", new RegExp(`\\$\\{${NAME}\\}`) ], [ "envsubst", /\$[A-Z][A-Z\d_]+\b/ ], [ "$( )", new RegExp(`\\$\\(${NAME}\\)`) ], [ "__ __", new RegExp(`__${NAME}__`) ], [ "{{ }}", new RegExp(`(?<!\\$)\\{\\{ ?${NAME} ?\\}\\}`) ] ];
    const MAX_FILES_SEARCHED = 1e3;
    async function noPlaceholderWarning(openers, delimiters) {
      const own = delimiters.flatMap(pair => pair === _placeholders_delimiters_js__WEBPACK_IMPORTED_MODULE_0__.nz ? [ "envsubst", "${ }" ] : `${pair.start} ${pair.end}`);
      const seen = new Set;
      for (const open of openers.slice(0, MAX_FILES_SEARCHED)) {
        const source = open();
        try {
          const {head: head} = source;
          const encoding = await (0, _workspace_detect_js__WEBPACK_IMPORTED_MODULE_1__.X)({
            head: head,
            chunks: () => [ head ]
          }, void 0);
          const text = encoding?.codec.decode(head) ?? "";
          for (const [style, pattern] of STYLES) if (!own.includes(style) && pattern.test(text)) seen.add(style);
        } finally {
          source.close();
        }
      }
      const example = style => style === "envsubst" ? "$X" : style.replace(" ", "x");
      const problem = `The matched files hold no placeholder like ${own.map(example).join(" or ")}.`;
      if (seen.size === 0) return `${problem} Check files and delimiters, and that no earlier step has filled them.`;
      const styles = [ ...seen ];
      return `${problem} They do hold ${styles.map(example).join(" and ")}: to fill that, set delimiters to ${styles.map(style => `"${style}"`).join(" or ")}.`;
    }
  }
};
