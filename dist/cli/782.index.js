"use strict";

exports.id = 782;

exports.ids = [ 782, 284 ];

exports.modules = {
  3782: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      fillPipe: () => fillPipe
    });
    var values_error = __webpack_require__(3304);
    var workspace_source = __webpack_require__(1080);
    var choose_editor = __webpack_require__(1765);
    var delimiter_list = __webpack_require__(5795);
    var edit_source = __webpack_require__(3648);
    var interruption = __webpack_require__(8232);
    var load_variables = __webpack_require__(178);
    var other_styles = __webpack_require__(2284);
    var work_area = __webpack_require__(7894);
    const SHOWN = "standard input";
    async function rewritePiped(bytes, given, caller, report) {
      const source = new workspace_source.kL(bytes, SHOWN);
      const options = (0, delimiter_list.o)(given, text => source.includesText(text));
      const parts = [];
      const sink = {
        write: part => void parts.push(Buffer.from(part))
      };
      report.strict = options.strict;
      report.matched = 1;
      try {
        const area = await (0, work_area._)(options, caller, report);
        const {variables: variables} = await (0, load_variables.u)(options, area, report);
        const editor = await (0, choose_editor.T)(options, variables, caller.environment, report);
        const run = {
          options: options,
          editor: editor,
          codec: area.codec,
          pacer: new interruption._E(caller.signal),
          report: report
        };
        const diff = report.diff?.open();
        try {
          const {edit: edit} = await (0, edit_source.o)(source, {
            name: "",
            shown: SHOWN,
            named: options.format
          }, run);
          if (edit === void 0) parts.push(bytes); else await edit(sink, diff);
        } catch (error) {
          throw (0, values_error.s5)(error, SHOWN);
        }
        if (diff !== void 0) report.diff?.keep(diff, "", "");
        editor.finish();
        if (!report.failed && report.record.seen === 0 && options.set.length === 0) report.doubt(await (0, 
        other_styles.noPlaceholderWarning)([ () => source ], options.delimiters));
      } catch (error) {
        report.failWith(error);
      }
      return report.failed ? [] : parts;
    }
    var report_report = __webpack_require__(3693);
    var wording = __webpack_require__(5594);
    var command = __webpack_require__(302);
    var progress = __webpack_require__(9851);
    var standard_input = __webpack_require__(6632);
    var terminal = __webpack_require__(7075);
    const ABOUT_FILES = [ "output-directory", "strip-suffix", "json" ];
    function check({flags: flags}, options) {
      if (options.files.length > 1) throw new command.eb("With - the template is standard input. Give no other file.");
      const flag = ABOUT_FILES.find(name => flags.has(name));
      if (flag !== void 0) throw new command.eb(`With - the result goes to standard output. Leave out --${flag}.`);
      if (options.formatsByGlob.length > 0) throw new command.eb("With - there is no file for a glob to match. Give --format one format.");
      if ([ ...options.variableFiles, ...options.secretFiles ].some(file => /^(?:-|\/dev\/(?:stdin|fd\/0))$/.test(file))) throw new command.eb("With - standard input holds the template. Give the variables in another pipe or a file.");
    }
    async function fillPipe(call, options) {
      check(call, options);
      const report = new report_report.pl;
      const bytes = await (0, standard_input.e)();
      const parts = await (0, progress.E)(report, () => rewritePiped(bytes, options, {
        environment: process.env
      }, report));
      (0, terminal.cv)([ ...report.messages.map(terminal.cA), ...(0, wording.TS)(report) ]);
      (0, terminal.bU)(report);
      if (call.flags.has("summary")) (0, terminal.cv)((0, terminal.YG)(report));
      for (const part of options.dryRun ? [] : parts) if (!await (0, terminal.yy)(part)) break;
      return report.failed ? 1 : 0;
    }
  },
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
