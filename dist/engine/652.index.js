"use strict";

exports.id = 652;

exports.ids = [ 652 ];

exports.modules = {
8652: (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
__webpack_require__.r(__webpack_exports__);
var _edits_sources_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9394);
var _job_memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3456);
var _report_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5594);
var _command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3567);
var _progress_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9851);
var _standard_input_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6632);
var _terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1028);
const ABOUT_FILES = [ "output-directory", "strip-suffix", "json" ];
function check({flags: flags}, options) {
if (options.files.length > 1) throw new _command_js__WEBPACK_IMPORTED_MODULE_2__.eb("With - the template is standard input. Give no other file.");
const flag = ABOUT_FILES.find(name => flags.has(name));
if (flag !== void 0) throw new _command_js__WEBPACK_IMPORTED_MODULE_2__.eb(`With - the result goes to standard output. Leave out --${flag}.`);
if (options.formatsByGlob.length > 0) throw new _command_js__WEBPACK_IMPORTED_MODULE_2__.eb("With - there is no file for a glob to match. Give --format one format.");
if ([ ...options.variableFiles, ...options.secretFiles ].some(file => /^(?:-|\/dev\/(?:stdin|fd\/0))$/.test(file))) throw new _command_js__WEBPACK_IMPORTED_MODULE_2__.eb("With - standard input holds the template. Give the variables in another pipe or a file.");
}
async function fillPipe(call, options) {
check(call, options);
const medium = new _job_memory_js__WEBPACK_IMPORTED_MODULE_1__.v((0, _edits_sources_js__WEBPACK_IMPORTED_MODULE_0__.$)(options) === void 0 ? await (0, 
_standard_input_js__WEBPACK_IMPORTED_MODULE_4__.e)() : Buffer.alloc(0), "standard input");
const result = await (0, _progress_js__WEBPACK_IMPORTED_MODULE_3__.v)(options, medium);
(0, _terminal_js__WEBPACK_IMPORTED_MODULE_5__.cv)([ ...result.messages.map(_terminal_js__WEBPACK_IMPORTED_MODULE_5__.cA), ...(0, 
_report_wording_js__WEBPACK_IMPORTED_MODULE_6__.TS)(result) ]);
(0, _terminal_js__WEBPACK_IMPORTED_MODULE_5__.bU)(result);
if (call.flags.has("summary")) (0, _terminal_js__WEBPACK_IMPORTED_MODULE_5__.cv)((0, 
_terminal_js__WEBPACK_IMPORTED_MODULE_5__.YG)(result));
for (const part of options.dryRun || result.failed ? [] : medium.parts) if (!await (0, 
_terminal_js__WEBPACK_IMPORTED_MODULE_5__.yy)(part)) break;
return result.failed ? 1 : 0;
}
__webpack_exports__.fillPipe = fillPipe;
}),
...require("./3456.shared.js")
};
