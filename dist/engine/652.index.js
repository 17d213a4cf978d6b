"use strict";

exports.id = 652;

exports.ids = [ 652 ];

exports.modules = {
8652: (function (_module, $exports, $load) {
$load.r($exports);
var _edits_index_js$0 = $load(1757);
var _job_in_memory_js$1 = $load(174);
var _report_wording_js$6 = $load(5594);
var _command_js$2 = $load(3567);
var _progress_js$3 = $load(9851);
var _standard_input_js$4 = $load(6632);
var _terminal_js$5 = $load(1028);
const ABOUT_FILES = [ "output-directory", "strip-suffix", "json" ];
function check({flags: flags}, options) {
if (options.files.length > 1) throw new _command_js$2.eb("With - the template is standard input. Give no other file.");
const flag = ABOUT_FILES.find(name => flags.has(name));
if (flag !== void 0) throw new _command_js$2.eb(`With - the result goes to standard output. Leave out --${flag}.`);
if (options.formatsByGlob.length > 0) throw new _command_js$2.eb("With - there is no file for a glob to match. Give --format one format.");
if ([ ...options.variableFiles, ...options.secretFiles ].some(file => /^(?:-|\/dev\/(?:stdin|fd\/0))$/.test(file))) throw new _command_js$2.eb("With - standard input holds the template. Give the variables in another pipe or a file.");
}
async function fillPipe(call, options) {
check(call, options);
const medium = new _job_in_memory_js$1.v(_edits_index_js$0.$(options) === void 0 ? await (0, 
_standard_input_js$4.e)() : Buffer.alloc(0), "standard input");
const result = await _progress_js$3.v(options, medium);
_terminal_js$5.cv([ ...result.messages.map(_terminal_js$5.cA), ...(0, 
_report_wording_js$6.TS)(result) ]);
_terminal_js$5.bU(result);
if (call.flags.has("summary")) _terminal_js$5.cv((0, 
_terminal_js$5.YG)(result));
for (const part of options.dryRun || result.failed ? [] : medium.parts) if (!await (0, 
_terminal_js$5.yy)(part)) break;
return result.failed ? 1 : 0;
}
$exports.fillPipe = fillPipe;
}),
...require("./174.shared.js")
};
