"use strict";

exports.id = 418;

exports.ids = [ 418 ];

exports.modules = {
3567: (function (_module, $exports, $load) {
var node_util$0 = $load(7975);
var _values_distance_js$1 = $load(9931);
class UsageError extends Error {}
const HELP = {
short: "h",
description: "Show this help."
};
function unknownFlag(typed, index, known) {
const name = typed.replace(/^-+/, "");
const isWords = /^--[a-z]{1,12}(?:-[a-z]{1,12}){0,3}$/.test(typed);
const simple = name.replace(/(?<=[a-z])(?=[A-Z])|_/g, "-").toLowerCase();
const isPartOf = flag => simple.length >= 3 && `-${flag}`.includes(`-${simple}`);
const nearest = _values_distance_js$1.q(simple, known) ?? known.find(flag => flag.startsWith(simple) && isPartOf(flag)) ?? known.find(isPartOf);
const problem = isWords ? `There is no flag ${typed}.` : `Argument ${index + 2} is not a known flag.`;
return new UsageError(nearest === void 0 ? problem : `${problem} Did you mean --${nearest}?`);
}
function parseCall(args, command) {
const known = new Map(Object.entries({
...command.flags,
help: HELP
}));
const options = Object.fromEntries([ ...known ].map(([name, {value: value, short: short}]) => [ name, {
type: value === void 0 ? "boolean" : "string",
...short && {
short: short
}
} ]));
const {tokens: tokens, positionals: positionals} = node_util$0.parseArgs({
args: [ ...args ],
options: options,
strict: false,
allowPositionals: true,
tokens: true
});
const flags = new Map;
for (const token of tokens) {
if (token.kind !== "option") continue;
const {name: name, value: value} = token;
const flag = known.get(name);
if (flag === void 0) throw unknownFlag(args[token.index]?.split("=")[0] ?? "", token.index, [ ...known.keys() ]);
if (flag.value === void 0 && value !== void 0) throw new UsageError(`--${name} takes no value.`);
const isNextFlag = !token.inlineValue && value?.startsWith("--") && known.has(value.slice(2).replace(/=[^]*/, ""));
if (flag.value !== void 0 && (value === void 0 || isNextFlag)) throw new UsageError(`--${name} needs a value.`);
flags.set(name, [ ...flags.get(name) ?? [], value ?? "true" ]);
}
return {
operands: positionals,
flags: flags
};
}
function helpOf({usage: usage, description: description, flags: flags}) {
const lines = Object.entries({
...flags,
help: HELP
}).map(([name, flag]) => `  ${flag.short ? `-${flag.short}, ` : ""}--${name}${flag.value ? ` ${flag.value}` : ""}\n      ${flag.description}`);
return `Usage: ${usage}\n\n${description}\n\n${lines.join("\n")}\n`;
}
$exports.Mf = parseCall;
$exports.ZL = helpOf;
$exports.eb = UsageError;
}),
8418: (function (_module, __unused_webpack___webpack_exports__, $load) {
var heap = $load(9783);
var bug = $load(652);
var version = $load(2702);
var distance = $load(9931);
var values_error = $load(3304);
var cli_command = $load(3567);
var declared = $load(7127);
var inputs_options = $load(1159);
var files = $load(1310);
var signals = $load(2389);
var report_result = $load(5781);
var wording = $load(5594);
var codec = $load(4959);
var paths = $load(8545);
var progress = $load(9851);
var terminal = $load(1028);
function flagOf({kind: kind, choices: choices, description: description, default: usual}) {
if (kind === "boolean") return {
description: description
};
const repeats = kind === "text" ? "" : " May be repeated.";
const preset = usual === void 0 ? "" : ` Default: "${usual.replaceAll("\n", '" and "')}".`;
return {
value: choices?.join("|") ?? (kind === "maps" ? "MAP" : "VALUE"),
description: description + repeats + preset
};
}
async function optionsOf({operands: operands, flags: flags}) {
try {
const options = inputs_options.T(name => [ ...name === "files" ? operands : [], ...flags.get(name) ?? [] ]);
if (options.files.length === 0) throw new cli_command.eb("Give at least one glob of files to fill.");
await codec.kT(options.encoding);
return options;
} catch (error) {
throw error instanceof cli_command.eb ? error : new cli_command.eb(values_error.p6(error).message);
}
}
const files_files = {
usage: "infill files GLOB... [--INPUT VALUE]...",
description: "Fills placeholders in files, or sets values by their paths. It changes all the files or none.\n" + "Quote globs, so that the shell leaves them alone. With - for a glob, it fills standard input to standard output.\n\n" + "Example: infill files 'deploy/*.yml' --variables tag=v2 --strict --dry-run --diff",
flags: {
...Object.fromEntries(Object.entries(declared.m).map(([name, input]) => [ name, flagOf(input) ])),
json: {
description: "Print the action's outputs as one JSON object."
}
},
async run(call) {
const options = await optionsOf(call);
if (options.files.includes("-") && !paths.t2("-")) return (await $load.e(652).then($load.bind($load, 8652))).fillPipe(call, options);
const result = await progress.v(options, new files.R, signals.P());
const outcome = [ ...(0, wording.VS)(result), ...result.dryRun ? wording.Ki(result) : [] ];
terminal.cv([ ...result.messages.map(terminal.cA), ...(0, wording.TS)(result) ]);
terminal.bU(result);
terminal.cv([ ...call.flags.has("summary") ? terminal.YG(result) : outcome, (0, 
wording.Pl)(result) ]);
if (call.flags.has("json")) await terminal.yy(`${JSON.stringify(report_result.Yz(result))}\n`);
return result.failed ? 1 : 0;
}
};
var external_node_tty_ = $load(7066);
var delimiters = $load(9254);
var limits = $load(8940);
var parse_json = $load(1704);
var serialize = $load(4600);
var value = $load(5507);
var json_strings = $load(1231);
var read_text = $load(9145);
async function readJson(name, bytes, mayBeEmpty = true) {
try {
heap.E();
const text = await read_text.g7(bytes());
if (!mayBeEmpty && text.trim() === "") throw new values_error.F7("This is empty. Give a JSON template.");
return parse_json.q(text);
} catch (error) {
throw values_error.s5(error, name);
}
}
var standard_input = $load(6632);
const EXACT_DATA = {
copy: value => value,
textOf: value => serialize.b6(value),
parse: parse_json.M
};
async function piped() {
const bytes = external_node_tty_.isatty(0) ? void 0 : await standard_input.e();
return bytes !== void 0 && /\S/.test(bytes.toString("latin1")) ? bytes : void 0;
}
const json = {
usage: "infill json [TEMPLATE] [MAP]...",
description: "Prints a JSON template on one line, with its {{name}} and <<name>> filled from JSON files.\n" + "Later maps win. When standard input holds the template, every argument is a map.\n" + "It takes the place of json-placeholder-replacer's jpr command. To keep a file's layout, use infill files.\n\n" + `Example: echo '{"port": "{{db.port}}"}' | infill json values.json`,
flags: {},
async run({operands: operands}) {
const input = await piped();
const files = [ ...operands ];
const name = input === void 0 ? files.shift() : "standard input";
if (name === void 0) throw new cli_command.eb("Give a template, as a file or on standard input.");
const template = await readJson(name, () => input ?? read_text.io(name, limits.Pf, "a template"), false);
const maps = [];
for (const file of files) maps.push(await readJson(file, () => read_text.io(file)));
const fill = json_strings.E(maps, {
pairs: delimiters.vr.map(delimiters.IM),
defaultSeparator: ":",
nullish: []
}, EXACT_DATA);
await terminal.yy(`${serialize.lK(value.Lh(template, leaf => typeof leaf === "string" ? fill(leaf) : leaf))}\n`);
return 0;
}
};
var external_node_fs_ = $load(3024);
var external_node_path_ = $load(6760);
var external_node_path_default = $load.n(external_node_path_);
var external_node_stream_ = $load(7075);
var pacer = $load(4411);
var swap_directive_template = $load(4560);
var drop_ins_swapper = $load(3294);
var workspace_draft = $load(9022);
var faults = $load(1024);
var workspace_transaction = $load(203);
function either({flags: flags}, kind) {
const [file, inline] = [ flags.get(`${kind}-file`)?.at(-1), flags.get(`${kind}-inline`)?.at(-1) ];
if (file !== void 0 && inline !== void 0) throw new cli_command.eb(`Give --${kind}-file or --${kind}-inline, not both.`);
return {
file: file,
inline: inline
};
}
function templateOf({flags: flags}) {
const template = flags.get("template")?.at(-1);
if (template === void 0) throw new cli_command.eb('Give --template, such as --template "<! . !>".');
try {
return swap_directive_template.X.fromString(template);
} catch (error) {
throw new cli_command.eb(error.message);
}
}
function text_open({file: file, inline: inline}) {
if (file !== void 0) return {
name: file,
stream: external_node_fs_.createReadStream(file)
};
if (inline !== void 0) return {
name: "--input-inline",
stream: external_node_stream_.Readable.from([ Buffer.from(inline) ])
};
return {
name: "standard input",
stream: process.stdin
};
}
async function pour({name: name, stream: stream}, swapper, sink) {
const put = async pieces => {
for (const piece of pieces) if (!await sink(piece)) return false;
return true;
};
try {
for await (const chunk of stream) if (!await put(swapper.swap(chunk, false))) return;
await put(swapper.swap(Buffer.alloc(0), true));
} catch (error) {
if (error instanceof drop_ins_swapper.k) throw new values_error.F7(error.message, {
file: name,
...error.place
});
const code = faults.$N(error);
throw code === void 0 ? error : faults.DG("read", code, name);
}
}
async function pourIntoFile(input, swapper, file) {
const signal = signals.P();
const transaction = new workspace_transaction.Z((text, place) => terminal.cv([ (0, 
terminal.cA)({
level: "warning",
place: place,
text: text
}) ]));
const target = {
real: paths.Ye(external_node_path_default().resolve(file)),
shown: file
};
try {
const draft = new workspace_draft.K({
target: target,
inPlace: void 0,
transaction: transaction,
mode: workspace_draft.J
});
try {
await pour({
...input,
stream: external_node_stream_.addAbortSignal(signal, input.stream)
}, swapper, bytes => (draft.write(bytes, true), true));
draft.finish();
} finally {
draft.close();
}
transaction.commit();
} catch (error) {
throw signal.aborted ? pacer.V() : error;
} finally {
transaction.rollBack();
}
}
const text_text = {
usage: "infill text --template TEMPLATE --data-file FILE [FLAG]...",
description: "Copies any text, with placeholders of your own style filled from JSON and nothing escaped.\n" + "A name that is missing, or whose value is an object, fails the run.\n" + "It takes the place of the swapem command. To escape values for their file, use infill files.\n\n" + `Example: echo 'color: <! theme.red !>' | infill text -t '<! . !>' --data-file values.json`,
flags: {
template: {
value: "TEMPLATE",
short: "t",
description: 'The style of a placeholder: its start, what stands between the steps of a name, and its end, as in "<! . !>".'
},
"data-file": {
value: "FILE",
description: "The values, as a JSON file."
},
"data-inline": {
value: "JSON",
description: "The values, as JSON text."
},
"input-file": {
value: "FILE",
description: "The file to fill. Default: standard input."
},
"input-inline": {
value: "TEXT",
description: "The text to fill."
},
output: {
value: "FILE",
short: "o",
description: "The file to write. Default: standard output."
}
},
async run(call) {
if (call.operands.length > 0) throw new cli_command.eb("This command takes only flags. Quote a value that holds spaces.");
const template = templateOf(call);
const [{file: file, inline: inline}, source] = [ either(call, "data"), either(call, "input") ];
if (file === void 0 && inline === void 0) throw new cli_command.eb("Give --data-file or --data-inline.");
const data = await readJson(file ?? "--data-inline", () => file === void 0 ? Buffer.from(inline ?? "") : (0, 
read_text.io)(file));
const swapper = new drop_ins_swapper.T(template, data);
const output = call.flags.get("output")?.at(-1);
await (output === void 0 ? pour(text_open(source), swapper, terminal.yy) : pourIntoFile(text_open(source), swapper, output));
return 0;
}
};
const COMMANDS = new Map(Object.entries({
files: files_files,
json: json,
text: text_text
}));
const OVERVIEW = `Usage: infill COMMAND [ARGUMENT]...\n\nFills placeholders such as {{db.host}}. The first argument must be files, json or text.\n\n${[ ...COMMANDS.values() ].map(({usage: usage, description: description}) => `  ${usage}\n      ${description.split("\n")[0]}`).join("\n")}\n  infill help [COMMAND]\n      Shows this, or the flags of a command.\n  infill --version\n      Shows the version.\n\nThe exit status is 0, 1 for a failed run, or 2 for a wrong call.\n`;
function answerTo(name, [topic = ""]) {
if ([ "--version", "-v", "-V", "version" ].includes(name)) return `${version.x}\n`;
const subject = COMMANDS.get(topic);
if ([ "--help", "-h", "help" ].includes(name)) return subject === void 0 ? OVERVIEW : (0, 
cli_command.ZL)(subject);
const nearest = distance.q(name, [ ...COMMANDS.keys(), "help", "--version" ]);
throw new cli_command.eb(`The first argument must be files, json or text.${nearest ? ` Did you mean ${nearest}?` : ""}`);
}
async function main([name = "", ...args]) {
terminal.G2();
heap.E();
const command = COMMANDS.get(name);
try {
if (name === "") {
process.stderr.write(OVERVIEW);
return 2;
}
if (command === void 0) {
await terminal.yy(answerTo(name, args));
return 0;
}
const call = cli_command.Mf(args, command);
if (!call.flags.has("help")) return await command.run(call);
await terminal.yy(cli_command.ZL(command));
return 0;
} catch (error) {
if (error instanceof cli_command.eb) {
terminal.cv([ terminal.cA({
level: "error",
place: {},
text: `${error.message} See "infill${command ? ` ${name}` : ""} --help".`
}) ]);
return 2;
}
const {message: message, place: place} = error instanceof values_error.F7 ? error : new values_error.F7((0, 
bug.W)(error));
terminal.cv([ terminal.cA({
level: "error",
place: place,
text: message
}) ]);
return 1;
}
}
main(process.argv.slice(2)).then(status => process.exitCode = status);
}),
9851: (function (_module, $exports, $load) {
var _job_run_js$0 = $load(8906);
var _report_wording_js$2 = $load(5594);
var _terminal_js$1 = $load(1028);
const QUIET_MS = 1e3;
const CLEAR_LINE = "\r\x1b[K";
async function runWithProgress(options, medium, signal) {
const start = Date.now();
let isShown = false;
const onProgress = ({visited: visited, matched: matched, replaced: replaced}) => {
const elapsed = Date.now() - start;
if (elapsed < QUIET_MS || !_terminal_js$1.Qn()) return;
isShown = true;
const done = `${visited} of ${_report_wording_js$2.U9(matched, "file")}, ${(0, 
_report_wording_js$2.U9)(replaced, "value")}`;
process.stderr.write(`${CLEAR_LINE}${done}, ${Math.floor(elapsed / 1e3)} s`);
};
try {
return await _job_run_js$0.e(options, medium, {
environment: process.env,
signal: signal,
onProgress: onProgress
});
} finally {
if (isShown) process.stderr.write(CLEAR_LINE);
}
}
$exports.v = runWithProgress;
}),
6632: (function (_module, $exports, $load) {
var _values_limits_js$0 = $load(8940);
var _workspace_byte_reader_js$1 = $load(5867);
async function readStandardInput() {
const chunks = [];
let size = 0;
for await (const chunk of process.stdin) {
if ((size += chunk.length) > _values_limits_js$0.Pf) throw (0, 
_workspace_byte_reader_js$1.g$)(_values_limits_js$0.Pf, "a template on standard input", "Split it, or give it as a file");
chunks.push(chunk);
}
return Buffer.concat(chunks);
}
$exports.e = readStandardInput;
}),
1028: (function (_module, $exports, $load) {
var _report_diff_text_js$3 = $load(6919);
var _report_tables_js$0 = $load(6677);
var _report_wording_js$2 = $load(5594);
var _workspace_faults_js$1 = $load(1024);
function say(lines) {
if (lines.length > 0) process.stderr.write(`${lines.map(_report_wording_js$2.g$).join("\n")}\n`);
}
function isOnTerminal() {
return process.stderr.isTTY && process.env.TERM !== "dumb";
}
const [BOLD, RED, GREEN] = [ 1, 31, 32 ];
function coloured(line) {
const style = /^(?:---|\+\+\+)/.test(line) ? BOLD : line.startsWith("-") ? RED : GREEN;
return `\x1b[${style}m${line}\x1b[0m`;
}
function sayDiff(result) {
const {lines: lines, note: note} = _report_diff_text_js$3.N(result);
const shown = isOnTerminal() && !process.env.NO_COLOR ? lines.map(coloured) : lines;
if (lines.length > 0) process.stderr.write(`${[ ...shown, ...note ].join("\n")}\n`);
}
function summaryOf(result) {
return _report_tables_js$0.t(result).flatMap(({title: title, rows: rows, total: total}) => [ `${title}:`, ...rows.map(cells => `  ${cells.join(": ")}`), ...total > rows.length ? [ `  ${total - rows.length} more are not listed.` ] : [] ]);
}
function lineOf({level: level, place: place, text: text}) {
return `${_report_wording_js$2.MT(place) || "infill: "}${level}: ${text}`;
}
function print(output) {
return new Promise((resolve, reject) => {
process.stdout.write(output, error => {
if (!error) resolve(true); else if (error.code === "EPIPE" || error.code === "ECONNRESET") resolve(false); else reject((0, 
_workspace_faults_js$1.DG)("written", error.code ?? "EIO", "standard output"));
});
});
}
function quietStreams() {
for (const stream of [ process.stdout, process.stderr ]) stream.on("error", () => {});
}
$exports.G2 = quietStreams;
$exports.Qn = isOnTerminal;
$exports.YG = summaryOf;
$exports.bU = sayDiff;
$exports.cA = lineOf;
$exports.cv = say;
$exports.yy = print;
}),
...require("./1231.shared.js")
};
