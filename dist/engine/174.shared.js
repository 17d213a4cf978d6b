"use strict";

module.exports = {
174: (function (_module, $exports, $load) {
var _values_error_js$0 = $load(3304);
var _workspace_byte_reader_js$1 = $load(5867);
var _workspace_codec_js$2 = $load(4959);
var _workspace_detect_js$3 = $load(2818);
class BytesMedium {
bytes;
shown;
parts=[];
constructor(bytes, shown) {
this.bytes = bytes;
this.shown = shown;
}
items({options: {format: format}, content: content}) {
const {shown: shown, parts: parts} = this;
const {bytes: bytes = this.bytes, encoding: encoding} = content ?? {};
let isEdited = false;
const output = {
write(part, edited) {
isEdited ||= edited;
parts.push(Buffer.from(part));
},
finish: () => isEdited,
close: () => {}
};
const file = {
name: "",
shown: shown,
named: format
};
return [ {
file: file,
target: "",
isInPlace: false,
encoding: encoding,
open: () => new _workspace_byte_reader_js$1.kP(bytes, shown),
output: () => output
} ];
}
}
class TextMedium {
mayBeIdle=true;
#bytes;
#encoding;
constructor(text) {
const codec = text.isWellFormed() ? _workspace_codec_js$2.az : _workspace_codec_js$2.Wl;
const bom = text.startsWith("\ufeff") ? codec.byteLength("\ufeff") : 0;
this.#bytes = new BytesMedium(codec.encode(text), "");
this.#encoding = _workspace_detect_js$3.D(codec, bom);
}
get text() {
return this.#encoding.codec.decode(Buffer.concat(this.#bytes.parts));
}
items(context) {
const {options: options, content: content} = context;
if (content !== void 0) throw new _values_error_js$0.F7("The template option writes files. Use fillFiles, or give the template as the text.");
const format = options.format === "auto" ? "text" : options.format;
return this.#bytes.items({
...context,
options: {
...options,
format: format
}
}).map(item => ({
...item,
encoding: this.#encoding
}));
}
}
$exports.v = BytesMedium;
$exports.z = TextMedium;
})
};
