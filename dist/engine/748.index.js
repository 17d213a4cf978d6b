"use strict";

exports.id = 748;

exports.ids = [ 748 ];

exports.modules = {
7978: (function (_module, exports, $load) {
var Buffer = $load(2803).Buffer;
exports._dbcs = DBCSCodec;
var UNASSIGNED = -1;
var GB18030_CODE = -2;
var SEQ_START = -10;
var NODE_START = -1e3;
var UNASSIGNED_NODE = new Array(256);
var DEF_CHAR = -1;
for (var i = 0; i < 256; i++) UNASSIGNED_NODE[i] = UNASSIGNED;
function DBCSCodec(codecOptions, iconv) {
this.encodingName = codecOptions.encodingName;
if (!codecOptions) throw new Error("DBCS codec is called without the data.");
if (!codecOptions.table) throw new Error("Encoding '" + this.encodingName + "' has no data.");
var mappingTable = codecOptions.table();
this.decodeTables = [];
this.decodeTables[0] = UNASSIGNED_NODE.slice(0);
this.decodeTableSeq = [];
for (var i = 0; i < mappingTable.length; i++) this._addDecodeChunk(mappingTable[i]);
if (typeof codecOptions.gb18030 === "function") {
this.gb18030 = codecOptions.gb18030();
var commonThirdByteNodeIdx = this.decodeTables.length;
this.decodeTables.push(UNASSIGNED_NODE.slice(0));
var commonFourthByteNodeIdx = this.decodeTables.length;
this.decodeTables.push(UNASSIGNED_NODE.slice(0));
var firstByteNode = this.decodeTables[0];
for (i = 129; i <= 254; i++) {
var secondByteNode = this.decodeTables[NODE_START - firstByteNode[i]];
for (var j = 48; j <= 57; j++) {
if (secondByteNode[j] === UNASSIGNED) secondByteNode[j] = NODE_START - commonThirdByteNodeIdx; else if (secondByteNode[j] > NODE_START) throw new Error("gb18030 decode tables conflict at byte 2");
var thirdByteNode = this.decodeTables[NODE_START - secondByteNode[j]];
for (var k = 129; k <= 254; k++) {
if (thirdByteNode[k] === UNASSIGNED) thirdByteNode[k] = NODE_START - commonFourthByteNodeIdx; else if (thirdByteNode[k] === NODE_START - commonFourthByteNodeIdx) continue; else if (thirdByteNode[k] > NODE_START) throw new Error("gb18030 decode tables conflict at byte 3");
var fourthByteNode = this.decodeTables[NODE_START - thirdByteNode[k]];
for (var l = 48; l <= 57; l++) if (fourthByteNode[l] === UNASSIGNED) fourthByteNode[l] = GB18030_CODE;
}
}
}
}
this.defaultCharUnicode = iconv.defaultCharUnicode;
this.encodeTable = [];
this.encodeTableSeq = [];
var skipEncodeChars = {};
if (codecOptions.encodeSkipVals) for (i = 0; i < codecOptions.encodeSkipVals.length; i++) {
var val = codecOptions.encodeSkipVals[i];
if (typeof val === "number") skipEncodeChars[val] = true; else for (j = val.from; j <= val.to; j++) skipEncodeChars[j] = true;
}
this._fillEncodeTable(0, 0, skipEncodeChars);
if (codecOptions.encodeAdd) for (var uChar in codecOptions.encodeAdd) if (Object.prototype.hasOwnProperty.call(codecOptions.encodeAdd, uChar)) this._setEncodeChar(uChar.charCodeAt(0), codecOptions.encodeAdd[uChar]);
this.defCharSB = this.encodeTable[0][iconv.defaultCharSingleByte.charCodeAt(0)];
if (this.defCharSB === UNASSIGNED) this.defCharSB = this.encodeTable[0]["?"];
if (this.defCharSB === UNASSIGNED) this.defCharSB = "?".charCodeAt(0);
}
DBCSCodec.prototype.encoder = DBCSEncoder;
DBCSCodec.prototype.decoder = DBCSDecoder;
DBCSCodec.prototype._getDecodeTrieNode = function(addr) {
var bytes = [];
for (;addr > 0; addr >>>= 8) bytes.push(addr & 255);
if (bytes.length == 0) bytes.push(0);
var node = this.decodeTables[0];
for (var i = bytes.length - 1; i > 0; i--) {
var val = node[bytes[i]];
if (val == UNASSIGNED) {
node[bytes[i]] = NODE_START - this.decodeTables.length;
this.decodeTables.push(node = UNASSIGNED_NODE.slice(0));
} else if (val <= NODE_START) node = this.decodeTables[NODE_START - val]; else throw new Error("Overwrite byte in " + this.encodingName + ", addr: " + addr.toString(16));
}
return node;
};
DBCSCodec.prototype._addDecodeChunk = function(chunk) {
var curAddr = parseInt(chunk[0], 16);
var writeTable = this._getDecodeTrieNode(curAddr);
curAddr &= 255;
for (var k = 1; k < chunk.length; k++) {
var part = chunk[k];
if (typeof part === "string") for (var l = 0; l < part.length; ) {
var code = part.charCodeAt(l++);
if (code >= 55296 && code < 56320) {
var codeTrail = part.charCodeAt(l++);
if (codeTrail >= 56320 && codeTrail < 57344) writeTable[curAddr++] = 65536 + (code - 55296) * 1024 + (codeTrail - 56320); else throw new Error("Incorrect surrogate pair in " + this.encodingName + " at chunk " + chunk[0]);
} else if (code > 4080 && code <= 4095) {
var len = 4095 - code + 2;
var seq = [];
for (var m = 0; m < len; m++) seq.push(part.charCodeAt(l++));
writeTable[curAddr++] = SEQ_START - this.decodeTableSeq.length;
this.decodeTableSeq.push(seq);
} else writeTable[curAddr++] = code;
} else if (typeof part === "number") {
var charCode = writeTable[curAddr - 1] + 1;
for (l = 0; l < part; l++) writeTable[curAddr++] = charCode++;
} else throw new Error("Incorrect type '" + typeof part + "' given in " + this.encodingName + " at chunk " + chunk[0]);
}
if (curAddr > 255) throw new Error("Incorrect chunk in " + this.encodingName + " at addr " + chunk[0] + ": too long" + curAddr);
};
DBCSCodec.prototype._getEncodeBucket = function(uCode) {
var high = uCode >> 8;
if (this.encodeTable[high] === void 0) this.encodeTable[high] = UNASSIGNED_NODE.slice(0);
return this.encodeTable[high];
};
DBCSCodec.prototype._setEncodeChar = function(uCode, dbcsCode) {
var bucket = this._getEncodeBucket(uCode);
var low = uCode & 255;
if (bucket[low] <= SEQ_START) this.encodeTableSeq[SEQ_START - bucket[low]][DEF_CHAR] = dbcsCode; else if (bucket[low] == UNASSIGNED) bucket[low] = dbcsCode;
};
DBCSCodec.prototype._setEncodeSequence = function(seq, dbcsCode) {
var uCode = seq[0];
var bucket = this._getEncodeBucket(uCode);
var low = uCode & 255;
var node;
if (bucket[low] <= SEQ_START) node = this.encodeTableSeq[SEQ_START - bucket[low]]; else {
node = {};
if (bucket[low] !== UNASSIGNED) node[DEF_CHAR] = bucket[low];
bucket[low] = SEQ_START - this.encodeTableSeq.length;
this.encodeTableSeq.push(node);
}
for (var j = 1; j < seq.length - 1; j++) {
var oldVal = node[uCode];
if (typeof oldVal === "object") node = oldVal; else {
node = node[uCode] = {};
if (oldVal !== void 0) node[DEF_CHAR] = oldVal;
}
}
uCode = seq[seq.length - 1];
node[uCode] = dbcsCode;
};
DBCSCodec.prototype._fillEncodeTable = function(nodeIdx, prefix, skipEncodeChars) {
var node = this.decodeTables[nodeIdx];
var hasValues = false;
var subNodeEmpty = {};
for (var i = 0; i < 256; i++) {
var uCode = node[i];
var mbCode = prefix + i;
if (skipEncodeChars[mbCode]) continue;
if (uCode >= 0) {
this._setEncodeChar(uCode, mbCode);
hasValues = true;
} else if (uCode <= NODE_START) {
var subNodeIdx = NODE_START - uCode;
if (!subNodeEmpty[subNodeIdx]) {
var newPrefix = mbCode << 8 >>> 0;
if (this._fillEncodeTable(subNodeIdx, newPrefix, skipEncodeChars)) hasValues = true; else subNodeEmpty[subNodeIdx] = true;
}
} else if (uCode <= SEQ_START) {
this._setEncodeSequence(this.decodeTableSeq[SEQ_START - uCode], mbCode);
hasValues = true;
}
}
return hasValues;
};
function DBCSEncoder(options, codec) {
this.leadSurrogate = -1;
this.seqObj = void 0;
this.encodeTable = codec.encodeTable;
this.encodeTableSeq = codec.encodeTableSeq;
this.defaultCharSingleByte = codec.defCharSB;
this.gb18030 = codec.gb18030;
}
DBCSEncoder.prototype.write = function(str) {
var newBuf = Buffer.alloc(str.length * (this.gb18030 ? 4 : 3));
var leadSurrogate = this.leadSurrogate;
var seqObj = this.seqObj;
var nextChar = -1;
var i = 0;
var j = 0;
while (true) {
if (nextChar === -1) {
if (i == str.length) break;
var uCode = str.charCodeAt(i++);
} else {
uCode = nextChar;
nextChar = -1;
}
if (uCode >= 55296 && uCode < 57344) if (uCode < 56320) if (leadSurrogate === -1) {
leadSurrogate = uCode;
continue;
} else {
leadSurrogate = uCode;
uCode = UNASSIGNED;
} else if (leadSurrogate !== -1) {
uCode = 65536 + (leadSurrogate - 55296) * 1024 + (uCode - 56320);
leadSurrogate = -1;
} else uCode = UNASSIGNED; else if (leadSurrogate !== -1) {
nextChar = uCode;
uCode = UNASSIGNED;
leadSurrogate = -1;
}
var dbcsCode = UNASSIGNED;
if (seqObj !== void 0 && uCode != UNASSIGNED) {
var resCode = seqObj[uCode];
if (typeof resCode === "object") {
seqObj = resCode;
continue;
} else if (typeof resCode === "number") dbcsCode = resCode; else if (resCode == void 0) {
resCode = seqObj[DEF_CHAR];
if (resCode !== void 0) {
dbcsCode = resCode;
nextChar = uCode;
}
}
seqObj = void 0;
} else if (uCode >= 0) {
var subtable = this.encodeTable[uCode >> 8];
if (subtable !== void 0) dbcsCode = subtable[uCode & 255];
if (dbcsCode <= SEQ_START) {
seqObj = this.encodeTableSeq[SEQ_START - dbcsCode];
continue;
}
if (dbcsCode == UNASSIGNED && this.gb18030) {
var idx = findIdx(this.gb18030.uChars, uCode);
if (idx != -1) {
dbcsCode = this.gb18030.gbChars[idx] + (uCode - this.gb18030.uChars[idx]);
newBuf[j++] = 129 + Math.floor(dbcsCode / 12600);
dbcsCode %= 12600;
newBuf[j++] = 48 + Math.floor(dbcsCode / 1260);
dbcsCode %= 1260;
newBuf[j++] = 129 + Math.floor(dbcsCode / 10);
dbcsCode %= 10;
newBuf[j++] = 48 + dbcsCode;
continue;
}
}
}
if (dbcsCode === UNASSIGNED) dbcsCode = this.defaultCharSingleByte;
if (dbcsCode < 256) newBuf[j++] = dbcsCode; else if (dbcsCode < 65536) {
newBuf[j++] = dbcsCode >> 8;
newBuf[j++] = dbcsCode & 255;
} else if (dbcsCode < 16777216) {
newBuf[j++] = dbcsCode >> 16;
newBuf[j++] = dbcsCode >> 8 & 255;
newBuf[j++] = dbcsCode & 255;
} else {
newBuf[j++] = dbcsCode >>> 24;
newBuf[j++] = dbcsCode >>> 16 & 255;
newBuf[j++] = dbcsCode >>> 8 & 255;
newBuf[j++] = dbcsCode & 255;
}
}
this.seqObj = seqObj;
this.leadSurrogate = leadSurrogate;
return newBuf.slice(0, j);
};
DBCSEncoder.prototype.end = function() {
if (this.leadSurrogate === -1 && this.seqObj === void 0) return;
var newBuf = Buffer.alloc(10);
var j = 0;
if (this.seqObj) {
var dbcsCode = this.seqObj[DEF_CHAR];
if (dbcsCode !== void 0) if (dbcsCode < 256) newBuf[j++] = dbcsCode; else {
newBuf[j++] = dbcsCode >> 8;
newBuf[j++] = dbcsCode & 255;
}
this.seqObj = void 0;
}
if (this.leadSurrogate !== -1) {
newBuf[j++] = this.defaultCharSingleByte;
this.leadSurrogate = -1;
}
return newBuf.slice(0, j);
};
DBCSEncoder.prototype.findIdx = findIdx;
function DBCSDecoder(options, codec) {
this.nodeIdx = 0;
this.prevBytes = [];
this.decodeTables = codec.decodeTables;
this.decodeTableSeq = codec.decodeTableSeq;
this.defaultCharUnicode = codec.defaultCharUnicode;
this.gb18030 = codec.gb18030;
}
DBCSDecoder.prototype.write = function(buf) {
var newBuf = Buffer.alloc(buf.length * 2);
var nodeIdx = this.nodeIdx;
var prevBytes = this.prevBytes;
var prevOffset = this.prevBytes.length;
var seqStart = -this.prevBytes.length;
for (var i = 0, j = 0; i < buf.length; i++) {
var curByte = i >= 0 ? buf[i] : prevBytes[i + prevOffset];
var uCode = this.decodeTables[nodeIdx][curByte];
if (uCode >= 0) ; else if (uCode === UNASSIGNED) {
uCode = this.defaultCharUnicode.charCodeAt(0);
i = seqStart;
} else if (uCode === GB18030_CODE) {
if (i >= 3) var ptr = (buf[i - 3] - 129) * 12600 + (buf[i - 2] - 48) * 1260 + (buf[i - 1] - 129) * 10 + (curByte - 48); else ptr = (prevBytes[i - 3 + prevOffset] - 129) * 12600 + ((i - 2 >= 0 ? buf[i - 2] : prevBytes[i - 2 + prevOffset]) - 48) * 1260 + ((i - 1 >= 0 ? buf[i - 1] : prevBytes[i - 1 + prevOffset]) - 129) * 10 + (curByte - 48);
var idx = findIdx(this.gb18030.gbChars, ptr);
uCode = this.gb18030.uChars[idx] + ptr - this.gb18030.gbChars[idx];
} else if (uCode <= NODE_START) {
nodeIdx = NODE_START - uCode;
continue;
} else if (uCode <= SEQ_START) {
var seq = this.decodeTableSeq[SEQ_START - uCode];
for (var k = 0; k < seq.length - 1; k++) {
uCode = seq[k];
newBuf[j++] = uCode & 255;
newBuf[j++] = uCode >> 8;
}
uCode = seq[seq.length - 1];
} else throw new Error("iconv-lite internal error: invalid decoding table value " + uCode + " at " + nodeIdx + "/" + curByte);
if (uCode >= 65536) {
uCode -= 65536;
var uCodeLead = 55296 | uCode >> 10;
newBuf[j++] = uCodeLead & 255;
newBuf[j++] = uCodeLead >> 8;
uCode = 56320 | uCode & 1023;
}
newBuf[j++] = uCode & 255;
newBuf[j++] = uCode >> 8;
nodeIdx = 0;
seqStart = i + 1;
}
this.nodeIdx = nodeIdx;
this.prevBytes = seqStart >= 0 ? Array.prototype.slice.call(buf, seqStart) : prevBytes.slice(seqStart + prevOffset).concat(Array.prototype.slice.call(buf));
return newBuf.slice(0, j).toString("ucs2");
};
DBCSDecoder.prototype.end = function() {
var ret = "";
while (this.prevBytes.length > 0) {
ret += this.defaultCharUnicode;
var bytesArr = this.prevBytes.slice(1);
this.prevBytes = [];
this.nodeIdx = 0;
if (bytesArr.length > 0) ret += this.write(bytesArr);
}
this.prevBytes = [];
this.nodeIdx = 0;
return ret;
};
function findIdx(table, val) {
if (table[0] > val) return -1;
var l = 0;
var r = table.length;
while (l < r - 1) {
var mid = l + (r - l + 1 >> 1);
if (table[mid] <= val) l = mid; else r = mid;
}
return l;
}
}),
1802: (function (module, _exports, $load) {
module.exports = {
shiftjis: {
type: "_dbcs",
table: function() {
return $load(679);
},
encodeAdd: {
"¥": 92,
"‾": 126
},
encodeSkipVals: [ {
from: 60736,
to: 63808
} ]
},
csshiftjis: "shiftjis",
mskanji: "shiftjis",
sjis: "shiftjis",
windows31j: "shiftjis",
ms31j: "shiftjis",
xsjis: "shiftjis",
windows932: "shiftjis",
ms932: "shiftjis",
932: "shiftjis",
cp932: "shiftjis",
eucjp: {
type: "_dbcs",
table: function() {
return $load(6406);
},
encodeAdd: {
"¥": 92,
"‾": 126
}
},
gb2312: "cp936",
gb231280: "cp936",
gb23121980: "cp936",
csgb2312: "cp936",
csiso58gb231280: "cp936",
euccn: "cp936",
windows936: "cp936",
ms936: "cp936",
936: "cp936",
cp936: {
type: "_dbcs",
table: function() {
return $load(4488);
}
},
gbk: {
type: "_dbcs",
table: function() {
return $load(4488).concat($load(5914));
}
},
xgbk: "gbk",
isoir58: "gbk",
gb18030: {
type: "_dbcs",
table: function() {
return $load(4488).concat($load(5914));
},
gb18030: function() {
return $load(9129);
},
encodeSkipVals: [ 128 ],
encodeAdd: {
"€": 41699
}
},
chinese: "gb18030",
windows949: "cp949",
ms949: "cp949",
949: "cp949",
cp949: {
type: "_dbcs",
table: function() {
return $load(1166);
}
},
cseuckr: "cp949",
csksc56011987: "cp949",
euckr: "cp949",
isoir149: "cp949",
korean: "cp949",
ksc56011987: "cp949",
ksc56011989: "cp949",
ksc5601: "cp949",
windows950: "cp950",
ms950: "cp950",
950: "cp950",
cp950: {
type: "_dbcs",
table: function() {
return $load(2324);
}
},
big5: "big5hkscs",
big5hkscs: {
type: "_dbcs",
table: function() {
return $load(2324).concat($load(3267));
},
encodeSkipVals: [ 36457, 36463, 36478, 36523, 36532, 36557, 36560, 36695, 36713, 36718, 36811, 36862, 36973, 36986, 37060, 37084, 37105, 37311, 37551, 37552, 37553, 37554, 37585, 37959, 38090, 38361, 38652, 39285, 39798, 39800, 39803, 39878, 39902, 39916, 39926, 40002, 40019, 40034, 40040, 40043, 40055, 40124, 40125, 40144, 40279, 40282, 40388, 40431, 40443, 40617, 40687, 40701, 40800, 40907, 41079, 41180, 41183, 36812, 37576, 38468, 38637, 41636, 41637, 41639, 41638, 41676, 41678 ]
},
cnbig5: "big5hkscs",
csbig5: "big5hkscs",
xxbig5: "big5hkscs"
};
}),
7585: (function (_module, exports, $load) {
var mergeModules = $load(5336);
var modules = [ $load(2356), $load(2021), $load(8771), $load(8231), $load(2473), $load(7083), $load(9487), $load(7978), $load(1802) ];
for (var i = 0; i < modules.length; i++) {
var module = modules[i];
mergeModules(exports, module);
}
}),
2356: (function (module, _exports, $load) {
var Buffer = $load(2803).Buffer;
module.exports = {
utf8: {
type: "_internal",
bomAware: true
},
cesu8: {
type: "_internal",
bomAware: true
},
unicode11utf8: "utf8",
ucs2: {
type: "_internal",
bomAware: true
},
utf16le: "ucs2",
binary: {
type: "_internal"
},
base64: {
type: "_internal"
},
hex: {
type: "_internal"
},
_internal: InternalCodec
};
function InternalCodec(codecOptions, iconv) {
this.enc = codecOptions.encodingName;
this.bomAware = codecOptions.bomAware;
if (this.enc === "base64") this.encoder = InternalEncoderBase64; else if (this.enc === "utf8") this.encoder = InternalEncoderUtf8; else if (this.enc === "cesu8") {
this.enc = "utf8";
this.encoder = InternalEncoderCesu8;
if (Buffer.from("eda0bdedb2a9", "hex").toString() !== "💩") {
this.decoder = InternalDecoderCesu8;
this.defaultCharUnicode = iconv.defaultCharUnicode;
}
}
}
InternalCodec.prototype.encoder = InternalEncoder;
InternalCodec.prototype.decoder = InternalDecoder;
var StringDecoder = $load(3193).StringDecoder;
function InternalDecoder(options, codec) {
this.decoder = new StringDecoder(codec.enc);
}
InternalDecoder.prototype.write = function(buf) {
if (!Buffer.isBuffer(buf)) buf = Buffer.from(buf);
return this.decoder.write(buf);
};
InternalDecoder.prototype.end = function() {
return this.decoder.end();
};
function InternalEncoder(options, codec) {
this.enc = codec.enc;
}
InternalEncoder.prototype.write = function(str) {
return Buffer.from(str, this.enc);
};
InternalEncoder.prototype.end = function() {};
function InternalEncoderBase64(options, codec) {
this.prevStr = "";
}
InternalEncoderBase64.prototype.write = function(str) {
str = this.prevStr + str;
var completeQuads = str.length - str.length % 4;
this.prevStr = str.slice(completeQuads);
str = str.slice(0, completeQuads);
return Buffer.from(str, "base64");
};
InternalEncoderBase64.prototype.end = function() {
return Buffer.from(this.prevStr, "base64");
};
function InternalEncoderCesu8(options, codec) {}
InternalEncoderCesu8.prototype.write = function(str) {
var buf = Buffer.alloc(str.length * 3);
var bufIdx = 0;
for (var i = 0; i < str.length; i++) {
var charCode = str.charCodeAt(i);
if (charCode < 128) buf[bufIdx++] = charCode; else if (charCode < 2048) {
buf[bufIdx++] = 192 + (charCode >>> 6);
buf[bufIdx++] = 128 + (charCode & 63);
} else {
buf[bufIdx++] = 224 + (charCode >>> 12);
buf[bufIdx++] = 128 + (charCode >>> 6 & 63);
buf[bufIdx++] = 128 + (charCode & 63);
}
}
return buf.slice(0, bufIdx);
};
InternalEncoderCesu8.prototype.end = function() {};
function InternalDecoderCesu8(options, codec) {
this.acc = 0;
this.contBytes = 0;
this.accBytes = 0;
this.defaultCharUnicode = codec.defaultCharUnicode;
}
InternalDecoderCesu8.prototype.write = function(buf) {
var acc = this.acc;
var contBytes = this.contBytes;
var accBytes = this.accBytes;
var res = "";
for (var i = 0; i < buf.length; i++) {
var curByte = buf[i];
if ((curByte & 192) !== 128) {
if (contBytes > 0) {
res += this.defaultCharUnicode;
contBytes = 0;
}
if (curByte < 128) res += String.fromCharCode(curByte); else if (curByte < 224) {
acc = curByte & 31;
contBytes = 1;
accBytes = 1;
} else if (curByte < 240) {
acc = curByte & 15;
contBytes = 2;
accBytes = 1;
} else res += this.defaultCharUnicode;
} else if (contBytes > 0) {
acc = acc << 6 | curByte & 63;
contBytes--;
accBytes++;
if (contBytes === 0) if (accBytes === 2 && acc < 128 && acc > 0) res += this.defaultCharUnicode; else if (accBytes === 3 && acc < 2048) res += this.defaultCharUnicode; else res += String.fromCharCode(acc);
} else res += this.defaultCharUnicode;
}
this.acc = acc;
this.contBytes = contBytes;
this.accBytes = accBytes;
return res;
};
InternalDecoderCesu8.prototype.end = function() {
var res = 0;
if (this.contBytes > 0) res += this.defaultCharUnicode;
return res;
};
function InternalEncoderUtf8(options, codec) {
this.highSurrogate = "";
}
InternalEncoderUtf8.prototype.write = function(str) {
if (this.highSurrogate) {
str = this.highSurrogate + str;
this.highSurrogate = "";
}
if (str.length > 0) {
var charCode = str.charCodeAt(str.length - 1);
if (charCode >= 55296 && charCode < 56320) {
this.highSurrogate = str[str.length - 1];
str = str.slice(0, str.length - 1);
}
}
return Buffer.from(str, this.enc);
};
InternalEncoderUtf8.prototype.end = function() {
if (this.highSurrogate) {
var str = this.highSurrogate;
this.highSurrogate = "";
return Buffer.from(str, this.enc);
}
};
}),
2473: (function (_module, exports, $load) {
var Buffer = $load(2803).Buffer;
exports._sbcs = SBCSCodec;
function SBCSCodec(codecOptions, iconv) {
if (!codecOptions) throw new Error("SBCS codec is called without the data.");
if (!codecOptions.chars || codecOptions.chars.length !== 128 && codecOptions.chars.length !== 256) throw new Error("Encoding '" + codecOptions.type + "' has incorrect 'chars' (must be of len 128 or 256)");
if (codecOptions.chars.length === 128) {
var asciiString = "";
for (var i = 0; i < 128; i++) asciiString += String.fromCharCode(i);
codecOptions.chars = asciiString + codecOptions.chars;
}
this.decodeBuf = Buffer.from(codecOptions.chars, "ucs2");
var encodeBuf = Buffer.alloc(65536, iconv.defaultCharSingleByte.charCodeAt(0));
for (i = 0; i < codecOptions.chars.length; i++) encodeBuf[codecOptions.chars.charCodeAt(i)] = i;
this.encodeBuf = encodeBuf;
}
SBCSCodec.prototype.encoder = SBCSEncoder;
SBCSCodec.prototype.decoder = SBCSDecoder;
function SBCSEncoder(options, codec) {
this.encodeBuf = codec.encodeBuf;
}
SBCSEncoder.prototype.write = function(str) {
var buf = Buffer.alloc(str.length);
for (var i = 0; i < str.length; i++) buf[i] = this.encodeBuf[str.charCodeAt(i)];
return buf;
};
SBCSEncoder.prototype.end = function() {};
function SBCSDecoder(options, codec) {
this.decodeBuf = codec.decodeBuf;
}
SBCSDecoder.prototype.write = function(buf) {
var decodeBuf = this.decodeBuf;
var newBuf = Buffer.alloc(buf.length * 2);
var idx1 = 0;
var idx2 = 0;
for (var i = 0; i < buf.length; i++) {
idx1 = buf[i] * 2;
idx2 = i * 2;
newBuf[idx2] = decodeBuf[idx1];
newBuf[idx2 + 1] = decodeBuf[idx1 + 1];
}
return newBuf.toString("ucs2");
};
SBCSDecoder.prototype.end = function() {};
}),
9487: (function (module) {
module.exports = JSON.parse(unpackTable(["G0lBo5CkDG0h/rFg44juifniW/LDqS+ic+nGu5N+JwLTUcZXsm0nXZvgsqIiVoLLC5h4/nnTSVW/KRVFfd98jYawIIGdAQucUpI3pXgG3d33IJTvW+vT9k5N9Qeaf+CQAqyrPvWGUag8f9fb2wFijfrypnZmMYCoWREqJmEimS2wUntRs6cCRkZFGBchA2FDlRfp2PKQuZZhOwTouo33Byp+cHeQ1+/7XR24IfRuR4djdESwWJCBEQA0MHRwjEHssmCxIAEhA6OAoIIiAGhgmILU4VrcIe1lnnXXxF+pM/G+FPQT2GVrGk2sFodGCJ0gdYlYChSTZcWJ5pC1BHIWRoikfXV2TiFxDplLKFxD5QjBLTTuofOYiwdzRIrrIaVbxTVnJYxMBIUoKgGCGBpxdBIxkgRpDRbCbhTuKCFRQaGKSoGgpkzsfXvfvT8478x/mPyyG+Su+J8Tzr9rnOmqS06XkTCSQFlhdvnIx7gmHS+nktd2sb+Wla7Rg/Qs7hem19iUH0hCEoIkefstuEce+CtPvfdeHtTlJv8RexD+Jtu+xjEXXJDtIOq76kfq79v/TJKOMfuWsEW+DZloJpb22JnmYI4t+Dqc35YA8xKNwUkTJ05DZiJ5TzSQCsNZM2fOxmSMOBnzYrklyWoFwUULFy6tou/5763lV87Jv2ANV8/hqpUr1xMTdLIS53Tek/jWcTZl5s3Z4Dk0ODhGxta85nhtZCXoYM2Q25fWJ4HANBF+P497btq4cTPmu3C3/ItIss9L9xBJTmyd0suXwfIu06PKPyXsn1COBeFXct/C/8SEu3bu3DMcD7OeB3YjzbtCJ3XbQfhOLXjEmLTF10FSJ6yFo5ZTyes6pF870Tj6D/wT2BT63fBVE6p65cIJYcLGROkPD3rOHvi7JH+Qf8oCCc+IRuQib+TpCWIGx+lAnY2OyUn/yBMhcuJp1k+5ssX6HJMnyCF/Xcd0a1eQJPkFXp3X8h1XxyQJibIjSfKSC87IXUFy/1a/jUGUqDnEuVCJngLrMU9AYMyOFxlSwMCh4hAjZtAPo/PYDyUzal9OiBM3GIvLyfWQ40fTI6JPIokGUoWlGpVDJySRdOZRONd86pXJYAXzfi981VSSKPmryhbbShElX1Pp/LMxya3EVgO/Wr1r12a/Qe8SIKSWMCZJVbk/EM5BhYo5/a7FzwMQIsJpZxA4FZZSBqn9l6dK1RCST9q7Mbsyc1Q05ikojNlFfpI7uPXIt6/dJkB7M/GBR6KHl03+D3v032HitsO23gky+rt+qjZjUFPmGrxTR/5NepUyqi7GSNt0rizo9VJY7seYjJiyOJHYuRtW9D3aDHd2wm5siCD78B9Dg7NmMF2CGxDqOIcyWLTOn2LurPb5hJPr27AaD5s6VYWT8kVINmxGp5KqOHR0YfWsUsf9/GOf+3ZuexzviuRpcYboN1zlO6cIupEp3BTDMniplxUalu27tGb921j+LZCWRZdpMIdC9Ig4pNV1j6SV4/Z713IkkxNo3LHMN8QvJR2OfQIO85I4wsixVdGX45BWx/D4SfBtPw0e+UPU82xEL1xzd7WYf0TwZa7rG090dNRvI09uwNtg+SH8Pm1f+PdBgKnbIIKMLHEMFTev+uCdL/sweZRf8sF9G3rbrlqx7bxVjLZO0/ZjG8thF5havtl1G26BZRcdtWELEAQIRDVOtg2oOESOm10rLiv5H6lBI4aGdoK4J4/D62HWi7cR7TEbWES3StfX0Ymjo7dUPNRHGkaMwupYNRaeXTjW2TLex9hwJhyyMJZrrCQlu+tXhaKf2Iu0Wk4AKpJesw0OzAqzLBMkQkhI1Wjrau6qiRRkwsjIx0eK5DBbLh4i/5vaUae0M1wY5Fqxcn9swiGmCihEUFCGqns92wYtLAABg4ACwI7uzwbP+mfL1Xkro8fP2m1GEoy7KAABg4ACwMAhQoIGBpBhCKM33Xhv/9nB4VH9xOnZ+cXl1fXN7SoQi8I8prsHDx89fvIUQIQJZVxIpY11PsSUS219zLX3cV73834/WUfjyX2ZzuaL5Wq9abt+u3v95u279x8+fvpcx0LdMtinJJ7lMiaC8EUC6RutiW7Dcluk6qlq1chVri2tWt/0r0H7hqua1bILrWtlNAv7ChaVKCrqUHEC1hN4Nu2gCAIEIivW6lNZKcVu5pOSgkYMDW2oqbbqNx1kBpsIkoPu9NhuS6ZIAkP4m0GWiwr+GyxFkwBlC0yYpNWyOiRO5owjzEqyxj/JFiKHPDmk1Q9/Sl0muRl0vwkTQ1NV1n/WkRyrKkDft9awfKwHS8l6ywi1+NTWjtYOr9JGIkdrubcEuxu7VdU2aSdN0ReQf59Pjxhq5pF2z6IDR/3J7uchJhoUGhqm0ymw2k3V+1qd6ESTTphWN5GlS3XZ0Y3DKjSrbNcetiu/jM5iAbTLinQnXASL6ZEjFD3S7ljFRuWpkRyv1eNMihxe6ZB2z9C51G7ku/Qdzd5C79OjmbJmzSemHDZ/YJxDCxVp/6AvmpzbVdOXZpmo26oaRv1IlZpB7PrrwkgFaZwEQLAKE7AEfsisW/tvGCKAgLbmqTdGiXHuGuIb9oC1DbGR3f1t+x9sDT2nV09AzXHeUNVp3wmWrSP+1ZrSq/eFMf1pH9/0v9jrcE8V90sFgTJ+UyGt6wrGsEjokkotjqRDYYJS1DhCqg4lm+7JHplqNZKksqJiasSumHF7lzwasd4khQ9rbRO9picY9c9xZ2ZmYweLbWYkKHynwsLIZibyBynNA/9OwVR9/H+ZlvrxoAmddujuUmAkSfmqnZFXakgeJ8P/C27bWenui34TZJqzA9t5O/s+lxNxdGrKNHedZ6sS29e9arFpbuh40lS+HMi5jaBGDyRKb4HsllVrpGPiQ8QBpiO6ID6aJrdTOqIDaWoOstLeZZI7rj11/wdR0pFQOWZ+WqAZvP0esAszlzLi579Lffqs8oX6ues/6FyYFLietDMKGr//YM1mooczK5njbVb3LF++Pu+WDaW7VA9XiPysag+9IdShWtHYmdlj96rBHhQrACy3KgP8yLBolaX7XGAHTFUZucCGGpTdDGv720W37q3FT7r99L29mts5jjEZrdpJaZZ/VuQJ83YvWVOS46upqQIMmY/wH3zdxbXroK498qc2515Gcn7WPX2TRfCdSRqPyGz7ZvqZPsc+EGD+eC7gS3HI7bwrZ69KdE3U1V6JM+mrvojj9Lcb4jh9PS5box6St7ZSvao20ZduszhX3mONLVYI8qou0MpRVZAEJSHfhsTXlIALhXduLeyT32PJ2yFG/xhMLS97jDJay03VhVlj/G2Yrp2Jo0Vhvexyv761W73K26syq77SBSjOzeydmdmiigfD4tjsVzZe6p3k0LDECb1jqJkZY93s14EZGYjJzUj70wrc5feq9eD4NFcnrVvVRfMG1pfOONw1dzPu1h8B","Gy4PAIb4puI3T1JcmiuqsNZHVdEHDrx/v9bqO9WEiId0FhErEerJ/kVckrnmi2gyrQyJEpnuDU+ESKlUUgNC4iZ+3zhRoy1Vd3dROqKaaLdHA4bV1ZWdSiLxqWyEMD9zJASICAIwVq2qqlVrVfWzai1roXI6uMmqrlSNSqXTXTWeVDoxN7+rS9XQZ7SBqZVJ6FbbEWnoNGxLZFBHhcKnEf3pGHo5uMpcV9X1TIu70NProllXNbM63aAp3SD0lxJEJJKEpJohQ0uRQO4UJlNkjhYXxnaiDau+ZOSafK8MHYkOoqNFI3XcsHXMYAaSLygPmISP61hBd2t4uHTIFTBHaUrvoJSpL+WGaDRC6mLlg7L0SE/KtLAzcVc/Q6UIdVVSy5dK5Mg3Iyjk+EpbTAkNVIVgyGeXZAiIAQzmqVXgDwfJ03SMucvY+8/mupZjzjUxqFYRmQ0gobkSkkKck5yTc0bgsJNPFiQphbJxgBOOz8E5jpBDBKf1ehHl/XS6hkBCJM7hkQEMUnOERAYIfGQkx9Jwzoo+J/g7vzXMzjnrJDxClk8jtU9AO6e7j43dHd5AE8jHf06rw+yqsyXaxGa3Lj3rgyhpc1433IBt3srdZIbx8yS0dTjdt7m0y17s8D3Z3u63vcOhFwu9LxFe3I5/+qHuDnHeOvh9amvbj3PJbNSsObsnYhvPcc5MmPMXmKFzKXDmPJQI8fpB8DrwoinRfgcbcVElgT/n9G1rLevpnLbIqifiE1Z0391dz3VXw5fubvr+9103Sql613dCgVsMKIo87Nj2tne2J9jZUVLltFKUAoZpGKsoi2ftte1lLzi0s7eyHFSptZ51dZgmHqWoiWkH+pywA8sJZ6oFeK2hwsOWqntuD/tsWOUodNnNqJSGYghqI4ut/yUikRwpKVO/X/166I1r91v3c9PdrWCP+LCWtVZZF0P2Vfv8ne3PWfSGtQIWxNlVK/iJbAv9G5M6pF1yVwOW/+/UC7F66ad1twV50R/qU5+e/VfuL619QJnt+0Vt368emZQZAgPJd6IZ/gjn8FWQIMHnBfylh/FqiH9mYaBbnFqhNQb81W5tI74IjRKoi4lJwF8/fHIr+c++qvHbtcg0BgoLjyGg3sWFQ79U/rRGi08K","Gy4PQOYP2tYLRnEcVlHXiddpXDTe/YjSv5ch/oqlxV1gjcQAaatBMarfOHEs9SOaHvABo+3frGPZRQWY2G2RvBs1WPJuPAvw1gnaVFYTSYH5iRbR3wbDAQCWg/P291JElASgfTPiEAh0Jmzkcq5+f82psqNCr/2AGg+IJDexH4n6gymqPba9kRqdk9FcWFxZc9n6WcPtppZ2566evoGxydl5Czkwgs7EN7py3NwZnMWV0KvXUKqL6I2EJHPAnAmn1DDfSNVlRxoOgTw607CRywmHaAB/rwZ2VGgExHyHnouGjcAJKJkNoQ96KATMh3iQ+kT1IucVCIELFwAgurxpZOG8gROsIVOCGFMRMIWWAVBfkBjA985HTwxBxo7dLyULpQhysSAVQ8Oq3dF8uPVI14nBU+PnpsJmwueoFUmlDSct3piBUNa/IBCARHYRIzIvqex0nhTz976rD1VWf3Gg4ccmUrvXop4f/NYcHps4OP+TJYzwcG0M9q+zKy53rURrlPZN7aSBkSVj/EkCW0CQugOiPVLuTXl0bozxXmNG1C1bzE85cumR5XVCWCrdSJfDj0RSOiMHflKDzsUI5TWWj643QbtrF4xMztywIKKVUq6nPFpZfynFmBHldfKUnYZiLiymba/6wvpeU8uinr4Bjx3jsxaEJKf6hklvIgAggkmBIgdEELAYwAKZ/bAg4i/EJT9g4EM8SM9IXwQEqimgLH5ZZUaydj1kpXQXTf7BSWJV+m4Pnw9DSqh8r05jBoxNzyJlOgIJEdBzpGvBqfbEAxCy0E2KyO65j8q/ozP3p128xB17EKX+qvyDum+avh75cHoBwcVcaZQsOjUmMzxvF0T/QPTHvpf/QISkxSwKUIWrdYaKmquWwKb2ztHJmaAFY09rc/dgv84wOlMjkPJaRsoTaHg2P5Z88ULY9Wu0tcF2VyPf4Z5/960rl8M/8Kc8QBKb4oSpOskfdEPqqsS332JOHScC0gN/TkLR2Pz74sy4svDRDVwJe57vae/wWqMznJkUXK0R1orGfvwhRIJnH8BiyQ6+d8LW8/H44gMbHu3o96FcrvLQRHXq4e2eAfLg3DQp/WNKRuk4oIW1YIWvRi17gwToNm2cqKzAVExGiUZUVaRttFpsSrkfBWYQ8XI7nzp39Q1+rzOP17x1oLbFH/+BgmmlAf1oJYNEoxYCb88QaQXbnRS5rd5oFrZ8fhlFw8n2JAdHJ+e/MJmOunj9aprHcm+fpV7a98gyf+vmBJBnaCDF7QoKDqHTsRjIBiaLvcTXc62v/NQav5XrVq2QomgZCKEWJg4Fng1YLBn0McMAGC5SR88TkD3PVJgMkTSklhammxAqTz7BBL5QawEEqjfNG4uTmte0moJibb561FokkFaKmih+6kAhyhoRczaAtEc0eeW45crqgTooy+endQ/6qaWmwhmRgCeJT1ZasWPv4wMigGe3NJhGSaIbErOPY1MAc4DeEz4AeEX5l1selMgQIM8lteb9lTnF0WEdZTYLClWaS9jsImokTcbvJzk4U69E+Ip2BwAA8AjScYn/E5+nLwBeyV4n4UL5m9icP57GvwD6z4LCJHTnJwVJy38g10tND4l4M4GiyF6CWx7dNBKz8KR2cmL88yco2Y7y/bejJejszLRo7jlFLuWmB6kYhSwjp+je/tr5ibYeQEhvHJp7YyRVIayeTs5mdJAI2Xep4Zkd2GPefQYAykQAUBugQa4BZb0SSGC653ESvk8gQfG7yx/5e/3R0ncaF3t/YXTNbd39oxMzTELATlNw2Snx3Og6euJbTqnkxVFrEpbHTOfxA3nHnbDlKM3bf6oAZIdFHIPKKz0wX2MqqrAYlOpCa4aRxiGtk0LGJnPtAbhYxMXB2dXtsiOOUHfKBS+1Ezp1sS/p3EZRZlLyw+YH8d1C9iA7Z+O4hBnX9GYLpVzicR4xL/5f/P/jotuI4kcRCz99nZiSnKXJyNenvYEgg20gmckAoxhAtaMTJi8YF+DZCMYMlFyXYas3shADs7ccEou4yPzt+d9+/mHLXzwP/hPYDx76A0pacN/HPqeQAQAErxbdWYHUOdHOGyEJH7sjOyYagLKI82ERpNuysxu3btm5f/vmUztOHFtP874wJ9PXc43fqhXmNoi8eCn2BumO0ztvPrrc4+ZNEo5qjRvWDpLMSUqDv/DkwdBgmKhNAgAYECRoTQNfUAEApzeAwGMV5n1j+fVrmzZv2bpt+46dnNBdu/fs3bf/wMFDh48cPXb8xMlTp8+cPXc+LDwi8sLFqzAm9/prMcXdQglRtyTwMIWpR97gOJVFQLO2d9vG1QKtBsVNWeaMItPK4oKKkurKIqul8z00H6XZt/I9CDt7UrOwrYWfqFRIROlScXe+qiczr9+sy101UDhaVToxVlxeP1Pz/mxHD0yUIWN020tn/BedKOs68d9yra1tqPM3Xhw9TaFEBX9l/O7vlcwX/p2JUl26/5CSZHXYkOIfItEpLczXorr8Ly0pYRwVZVgLikzvtVcrxZmopbCbX69UC8jJpqyiMVpPBb/PMjNhayGahfZDWLeq3+wxMlpaPNMFbeK9MP3yMLw2IymFhvgGi0hJlPNFQp6gpbldX2fo1NWYm6o0ZcVFFdbvFhrTU72zEzBUlQhNyp8GqlSHAg=="]));
}),
7083: (function (module) {
module.exports = {
10029: "maccenteuro",
maccenteuro: {
type: "_sbcs",
chars: "ÄĀāÉĄÖÜáąČäčĆćéŹźĎíďĒēĖóėôöõúĚěü†°Ę£§•¶ß®©™ę¨≠ģĮįĪ≤≥īĶ∂∑łĻļĽľĹĺŅņŃ¬√ńŇ∆«»… ňŐÕőŌ–—“”‘’÷◊ōŔŕŘ‹›řŖŗŠ‚„šŚśÁŤťÍŽžŪÓÔūŮÚůŰűŲųÝýķŻŁżĢˇ"
},
808: "cp808",
ibm808: "cp808",
cp808: {
type: "_sbcs",
chars: "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмноп░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀рстуфхцчшщъыьэюяЁёЄєЇїЎў°∙·√№€■ "
},
mik: {
type: "_sbcs",
chars: "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя└┴┬├─┼╣║╚╔╩╦╠═╬┐░▒▓│┤№§╗╝┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ "
},
cp720: {
type: "_sbcs",
chars: "éâàçêëèïîّْô¤ـûùءآأؤ£إئابةتثجحخدذرزسشص«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀ضطظعغفµقكلمنهوىي≡ًٌٍَُِ≈°∙·√ⁿ²■ "
},
ascii8bit: "ascii",
usascii: "ascii",
ansix34: "ascii",
ansix341968: "ascii",
ansix341986: "ascii",
csascii: "ascii",
cp367: "ascii",
ibm367: "ascii",
isoir6: "ascii",
iso646us: "ascii",
iso646irv: "ascii",
us: "ascii",
latin1: "iso88591",
latin2: "iso88592",
latin3: "iso88593",
latin4: "iso88594",
latin5: "iso88599",
latin6: "iso885910",
latin7: "iso885913",
latin8: "iso885914",
latin9: "iso885915",
latin10: "iso885916",
csisolatin1: "iso88591",
csisolatin2: "iso88592",
csisolatin3: "iso88593",
csisolatin4: "iso88594",
csisolatincyrillic: "iso88595",
csisolatinarabic: "iso88596",
csisolatingreek: "iso88597",
csisolatinhebrew: "iso88598",
csisolatin5: "iso88599",
csisolatin6: "iso885910",
l1: "iso88591",
l2: "iso88592",
l3: "iso88593",
l4: "iso88594",
l5: "iso88599",
l6: "iso885910",
l7: "iso885913",
l8: "iso885914",
l9: "iso885915",
l10: "iso885916",
isoir14: "iso646jp",
isoir57: "iso646cn",
isoir100: "iso88591",
isoir101: "iso88592",
isoir109: "iso88593",
isoir110: "iso88594",
isoir144: "iso88595",
isoir127: "iso88596",
isoir126: "iso88597",
isoir138: "iso88598",
isoir148: "iso88599",
isoir157: "iso885910",
isoir166: "tis620",
isoir179: "iso885913",
isoir199: "iso885914",
isoir203: "iso885915",
isoir226: "iso885916",
cp819: "iso88591",
ibm819: "iso88591",
cyrillic: "iso88595",
arabic: "iso88596",
arabic8: "iso88596",
ecma114: "iso88596",
asmo708: "iso88596",
greek: "iso88597",
greek8: "iso88597",
ecma118: "iso88597",
elot928: "iso88597",
hebrew: "iso88598",
hebrew8: "iso88598",
iso88598i: "iso88598",
iso88598e: "iso88598",
turkish: "iso88599",
turkish8: "iso88599",
thai: "iso885911",
thai8: "iso885911",
celtic: "iso885914",
celtic8: "iso885914",
isoceltic: "iso885914",
tis6200: "tis620",
tis62025291: "tis620",
tis62025330: "tis620",
1e4: "macroman",
10006: "macgreek",
10007: "maccyrillic",
10079: "maciceland",
10081: "macturkish",
cspc8codepage437: "cp437",
cspc775baltic: "cp775",
cspc850multilingual: "cp850",
cspcp852: "cp852",
cspc862latinhebrew: "cp862",
cpgr: "cp869",
msee: "cp1250",
mscyrl: "cp1251",
msansi: "cp1252",
msgreek: "cp1253",
msturk: "cp1254",
mshebr: "cp1255",
msarab: "cp1256",
winbaltrim: "cp1257",
cp20866: "koi8r",
20866: "koi8r",
ibm878: "koi8r",
cskoi8r: "koi8r",
cp21866: "koi8u",
21866: "koi8u",
ibm1168: "koi8u",
strk10482002: "rk1048",
tcvn5712: "tcvn",
tcvn57121: "tcvn",
gb198880: "iso646cn",
cn: "iso646cn",
csiso14jisc6220ro: "iso646jp",
jisc62201969ro: "iso646jp",
jp: "iso646jp",
cshproman8: "hproman8",
r8: "hproman8",
roman8: "hproman8",
xroman8: "hproman8",
ibm1051: "hproman8",
mac: "macintosh",
csmacintosh: "macintosh"
};
}),
8771: (function (_module, exports, $load) {
var Buffer = $load(2803).Buffer;
exports.utf16be = Utf16BECodec;
function Utf16BECodec() {}
Utf16BECodec.prototype.encoder = Utf16BEEncoder;
Utf16BECodec.prototype.decoder = Utf16BEDecoder;
Utf16BECodec.prototype.bomAware = true;
function Utf16BEEncoder() {}
Utf16BEEncoder.prototype.write = function(str) {
var buf = Buffer.from(str, "ucs2");
for (var i = 0; i < buf.length; i += 2) {
var tmp = buf[i];
buf[i] = buf[i + 1];
buf[i + 1] = tmp;
}
return buf;
};
Utf16BEEncoder.prototype.end = function() {};
function Utf16BEDecoder() {
this.overflowByte = -1;
}
Utf16BEDecoder.prototype.write = function(buf) {
if (buf.length == 0) return "";
var buf2 = Buffer.alloc(buf.length + 1);
var i = 0;
var j = 0;
if (this.overflowByte !== -1) {
buf2[0] = buf[0];
buf2[1] = this.overflowByte;
i = 1;
j = 2;
}
for (;i < buf.length - 1; i += 2, j += 2) {
buf2[j] = buf[i + 1];
buf2[j + 1] = buf[i];
}
this.overflowByte = i == buf.length - 1 ? buf[buf.length - 1] : -1;
return buf2.slice(0, j).toString("ucs2");
};
Utf16BEDecoder.prototype.end = function() {
this.overflowByte = -1;
};
exports.utf16 = Utf16Codec;
function Utf16Codec(codecOptions, iconv) {
this.iconv = iconv;
}
Utf16Codec.prototype.encoder = Utf16Encoder;
Utf16Codec.prototype.decoder = Utf16Decoder;
function Utf16Encoder(options, codec) {
options = options || {};
if (options.addBOM === void 0) options.addBOM = true;
this.encoder = codec.iconv.getEncoder("utf-16le", options);
}
Utf16Encoder.prototype.write = function(str) {
return this.encoder.write(str);
};
Utf16Encoder.prototype.end = function() {
return this.encoder.end();
};
function Utf16Decoder(options, codec) {
this.decoder = null;
this.initialBufs = [];
this.initialBufsLen = 0;
this.options = options || {};
this.iconv = codec.iconv;
}
Utf16Decoder.prototype.write = function(buf) {
if (!this.decoder) {
this.initialBufs.push(buf);
this.initialBufsLen += buf.length;
if (this.initialBufsLen < 16) return "";
var encoding = detectEncoding(this.initialBufs, this.options.defaultEncoding);
this.decoder = this.iconv.getDecoder(encoding, this.options);
var resStr = "";
for (var i = 0; i < this.initialBufs.length; i++) resStr += this.decoder.write(this.initialBufs[i]);
this.initialBufs.length = this.initialBufsLen = 0;
return resStr;
}
return this.decoder.write(buf);
};
Utf16Decoder.prototype.end = function() {
if (!this.decoder) {
var encoding = detectEncoding(this.initialBufs, this.options.defaultEncoding);
this.decoder = this.iconv.getDecoder(encoding, this.options);
var resStr = "";
for (var i = 0; i < this.initialBufs.length; i++) resStr += this.decoder.write(this.initialBufs[i]);
var trail = this.decoder.end();
if (trail) resStr += trail;
this.initialBufs.length = this.initialBufsLen = 0;
return resStr;
}
return this.decoder.end();
};
function detectEncoding(bufs, defaultEncoding) {
var b = [];
var charsProcessed = 0;
var asciiCharsLE = 0;
var asciiCharsBE = 0;
outerLoop: for (var i = 0; i < bufs.length; i++) {
var buf = bufs[i];
for (var j = 0; j < buf.length; j++) {
b.push(buf[j]);
if (b.length === 2) {
if (charsProcessed === 0) {
if (b[0] === 255 && b[1] === 254) return "utf-16le";
if (b[0] === 254 && b[1] === 255) return "utf-16be";
}
if (b[0] === 0 && b[1] !== 0) asciiCharsBE++;
if (b[0] !== 0 && b[1] === 0) asciiCharsLE++;
b.length = 0;
charsProcessed++;
if (charsProcessed >= 100) break outerLoop;
}
}
}
if (asciiCharsBE > asciiCharsLE) return "utf-16be";
if (asciiCharsBE < asciiCharsLE) return "utf-16le";
return defaultEncoding || "utf-16le";
}
}),
2021: (function (_module, exports, $load) {
var Buffer = $load(2803).Buffer;
exports._utf32 = Utf32Codec;
function Utf32Codec(codecOptions, iconv) {
this.iconv = iconv;
this.bomAware = true;
this.isLE = codecOptions.isLE;
}
exports.utf32le = {
type: "_utf32",
isLE: true
};
exports.utf32be = {
type: "_utf32",
isLE: false
};
exports.ucs4le = "utf32le";
exports.ucs4be = "utf32be";
Utf32Codec.prototype.encoder = Utf32Encoder;
Utf32Codec.prototype.decoder = Utf32Decoder;
function Utf32Encoder(options, codec) {
this.isLE = codec.isLE;
this.highSurrogate = 0;
}
Utf32Encoder.prototype.write = function(str) {
var src = Buffer.from(str, "ucs2");
var dst = Buffer.alloc(src.length * 2 + 4);
var write32 = this.isLE ? dst.writeUInt32LE : dst.writeUInt32BE;
var offset = 0;
for (var i = 0; i < src.length; i += 2) {
var code = src.readUInt16LE(i);
var isHighSurrogate = code >= 55296 && code < 56320;
var isLowSurrogate = code >= 56320 && code < 57344;
if (this.highSurrogate) if (isHighSurrogate || !isLowSurrogate) {
write32.call(dst, this.highSurrogate, offset);
offset += 4;
} else {
var codepoint = (this.highSurrogate - 55296 << 10 | code - 56320) + 65536;
write32.call(dst, codepoint, offset);
offset += 4;
this.highSurrogate = 0;
continue;
}
if (isHighSurrogate) this.highSurrogate = code; else {
write32.call(dst, code, offset);
offset += 4;
this.highSurrogate = 0;
}
}
if (offset < dst.length) dst = dst.slice(0, offset);
return dst;
};
Utf32Encoder.prototype.end = function() {
if (!this.highSurrogate) return;
var buf = Buffer.alloc(4);
if (this.isLE) buf.writeUInt32LE(this.highSurrogate, 0); else buf.writeUInt32BE(this.highSurrogate, 0);
this.highSurrogate = 0;
return buf;
};
function Utf32Decoder(options, codec) {
this.isLE = codec.isLE;
this.badChar = codec.iconv.defaultCharUnicode.charCodeAt(0);
this.overflow = [];
}
Utf32Decoder.prototype.write = function(src) {
if (src.length === 0) return "";
var i = 0;
var codepoint = 0;
var dst = Buffer.alloc(src.length + 4);
var offset = 0;
var isLE = this.isLE;
var overflow = this.overflow;
var badChar = this.badChar;
if (overflow.length > 0) {
for (;i < src.length && overflow.length < 4; i++) overflow.push(src[i]);
if (overflow.length === 4) {
if (isLE) codepoint = overflow[0] | overflow[1] << 8 | overflow[2] << 16 | overflow[3] << 24; else codepoint = overflow[3] | overflow[2] << 8 | overflow[1] << 16 | overflow[0] << 24;
overflow.length = 0;
offset = _writeCodepoint(dst, offset, codepoint, badChar);
}
}
for (;i < src.length - 3; i += 4) {
if (isLE) codepoint = src[i] | src[i + 1] << 8 | src[i + 2] << 16 | src[i + 3] << 24; else codepoint = src[i + 3] | src[i + 2] << 8 | src[i + 1] << 16 | src[i] << 24;
offset = _writeCodepoint(dst, offset, codepoint, badChar);
}
for (;i < src.length; i++) overflow.push(src[i]);
return dst.slice(0, offset).toString("ucs2");
};
function _writeCodepoint(dst, offset, codepoint, badChar) {
if (codepoint < 0 || codepoint > 1114111) codepoint = badChar;
if (codepoint >= 65536) {
codepoint -= 65536;
var high = 55296 | codepoint >> 10;
dst[offset++] = high & 255;
dst[offset++] = high >> 8;
codepoint = 56320 | codepoint & 1023;
}
dst[offset++] = codepoint & 255;
dst[offset++] = codepoint >> 8;
return offset;
}
Utf32Decoder.prototype.end = function() {
if (this.overflow.length === 0) return;
this.overflow.length = 0;
return String.fromCharCode(this.badChar);
};
exports.utf32 = Utf32AutoCodec;
exports.ucs4 = "utf32";
function Utf32AutoCodec(options, iconv) {
this.iconv = iconv;
}
Utf32AutoCodec.prototype.encoder = Utf32AutoEncoder;
Utf32AutoCodec.prototype.decoder = Utf32AutoDecoder;
function Utf32AutoEncoder(options, codec) {
options = options || {};
if (options.addBOM === void 0) options.addBOM = true;
this.encoder = codec.iconv.getEncoder(options.defaultEncoding || "utf-32le", options);
}
Utf32AutoEncoder.prototype.write = function(str) {
return this.encoder.write(str);
};
Utf32AutoEncoder.prototype.end = function() {
return this.encoder.end();
};
function Utf32AutoDecoder(options, codec) {
this.decoder = null;
this.initialBufs = [];
this.initialBufsLen = 0;
this.options = options || {};
this.iconv = codec.iconv;
}
Utf32AutoDecoder.prototype.write = function(buf) {
if (!this.decoder) {
this.initialBufs.push(buf);
this.initialBufsLen += buf.length;
if (this.initialBufsLen < 32) return "";
var encoding = detectEncoding(this.initialBufs, this.options.defaultEncoding);
this.decoder = this.iconv.getDecoder(encoding, this.options);
var resStr = "";
for (var i = 0; i < this.initialBufs.length; i++) resStr += this.decoder.write(this.initialBufs[i]);
this.initialBufs.length = this.initialBufsLen = 0;
return resStr;
}
return this.decoder.write(buf);
};
Utf32AutoDecoder.prototype.end = function() {
if (!this.decoder) {
var encoding = detectEncoding(this.initialBufs, this.options.defaultEncoding);
this.decoder = this.iconv.getDecoder(encoding, this.options);
var resStr = "";
for (var i = 0; i < this.initialBufs.length; i++) resStr += this.decoder.write(this.initialBufs[i]);
var trail = this.decoder.end();
if (trail) resStr += trail;
this.initialBufs.length = this.initialBufsLen = 0;
return resStr;
}
return this.decoder.end();
};
function detectEncoding(bufs, defaultEncoding) {
var b = [];
var charsProcessed = 0;
var invalidLE = 0;
var invalidBE = 0;
var bmpCharsLE = 0;
var bmpCharsBE = 0;
outerLoop: for (var i = 0; i < bufs.length; i++) {
var buf = bufs[i];
for (var j = 0; j < buf.length; j++) {
b.push(buf[j]);
if (b.length === 4) {
if (charsProcessed === 0) {
if (b[0] === 255 && b[1] === 254 && b[2] === 0 && b[3] === 0) return "utf-32le";
if (b[0] === 0 && b[1] === 0 && b[2] === 254 && b[3] === 255) return "utf-32be";
}
if (b[0] !== 0 || b[1] > 16) invalidBE++;
if (b[3] !== 0 || b[2] > 16) invalidLE++;
if (b[0] === 0 && b[1] === 0 && (b[2] !== 0 || b[3] !== 0)) bmpCharsBE++;
if ((b[0] !== 0 || b[1] !== 0) && b[2] === 0 && b[3] === 0) bmpCharsLE++;
b.length = 0;
charsProcessed++;
if (charsProcessed >= 100) break outerLoop;
}
}
}
if (bmpCharsBE - invalidBE > bmpCharsLE - invalidLE) return "utf-32be";
if (bmpCharsBE - invalidBE < bmpCharsLE - invalidLE) return "utf-32le";
return defaultEncoding || "utf-32le";
}
}),
8231: (function (_module, exports, $load) {
var Buffer = $load(2803).Buffer;
exports.utf7 = Utf7Codec;
exports.unicode11utf7 = "utf7";
function Utf7Codec(codecOptions, iconv) {
this.iconv = iconv;
}
Utf7Codec.prototype.encoder = Utf7Encoder;
Utf7Codec.prototype.decoder = Utf7Decoder;
Utf7Codec.prototype.bomAware = true;
var nonDirectChars = /[^A-Za-z0-9'\(\),-\.\/:\? \n\r\t]+/g;
function Utf7Encoder(options, codec) {
this.iconv = codec.iconv;
}
Utf7Encoder.prototype.write = function(str) {
return Buffer.from(str.replace(nonDirectChars, function(chunk) {
return "+" + (chunk === "+" ? "" : this.iconv.encode(chunk, "utf16-be").toString("base64").replace(/=+$/, "")) + "-";
}.bind(this)));
};
Utf7Encoder.prototype.end = function() {};
function Utf7Decoder(options, codec) {
this.iconv = codec.iconv;
this.inBase64 = false;
this.base64Accum = "";
}
var base64Regex = /[A-Za-z0-9\/+]/;
var base64Chars = [];
for (var i = 0; i < 256; i++) base64Chars[i] = base64Regex.test(String.fromCharCode(i));
var plusChar = "+".charCodeAt(0);
var minusChar = "-".charCodeAt(0);
var andChar = "&".charCodeAt(0);
Utf7Decoder.prototype.write = function(buf) {
var res = "";
var lastI = 0;
var inBase64 = this.inBase64;
var base64Accum = this.base64Accum;
for (var i = 0; i < buf.length; i++) if (!inBase64) {
if (buf[i] == plusChar) {
res += this.iconv.decode(buf.slice(lastI, i), "ascii");
lastI = i + 1;
inBase64 = true;
}
} else if (!base64Chars[buf[i]]) {
if (i == lastI && buf[i] == minusChar) res += "+"; else {
var b64str = base64Accum + this.iconv.decode(buf.slice(lastI, i), "ascii");
res += this.iconv.decode(Buffer.from(b64str, "base64"), "utf16-be");
}
if (buf[i] != minusChar) i--;
lastI = i + 1;
inBase64 = false;
base64Accum = "";
}
if (!inBase64) res += this.iconv.decode(buf.slice(lastI), "ascii"); else {
b64str = base64Accum + this.iconv.decode(buf.slice(lastI), "ascii");
var canBeDecoded = b64str.length - b64str.length % 8;
base64Accum = b64str.slice(canBeDecoded);
b64str = b64str.slice(0, canBeDecoded);
res += this.iconv.decode(Buffer.from(b64str, "base64"), "utf16-be");
}
this.inBase64 = inBase64;
this.base64Accum = base64Accum;
return res;
};
Utf7Decoder.prototype.end = function() {
var res = "";
if (this.inBase64 && this.base64Accum.length > 0) res = this.iconv.decode(Buffer.from(this.base64Accum, "base64"), "utf16-be");
this.inBase64 = false;
this.base64Accum = "";
return res;
};
exports.utf7imap = Utf7IMAPCodec;
function Utf7IMAPCodec(codecOptions, iconv) {
this.iconv = iconv;
}
Utf7IMAPCodec.prototype.encoder = Utf7IMAPEncoder;
Utf7IMAPCodec.prototype.decoder = Utf7IMAPDecoder;
Utf7IMAPCodec.prototype.bomAware = true;
function Utf7IMAPEncoder(options, codec) {
this.iconv = codec.iconv;
this.inBase64 = false;
this.base64Accum = Buffer.alloc(6);
this.base64AccumIdx = 0;
}
Utf7IMAPEncoder.prototype.write = function(str) {
var inBase64 = this.inBase64;
var base64Accum = this.base64Accum;
var base64AccumIdx = this.base64AccumIdx;
var buf = Buffer.alloc(str.length * 5 + 10);
var bufIdx = 0;
for (var i = 0; i < str.length; i++) {
var uChar = str.charCodeAt(i);
if (uChar >= 32 && uChar <= 126) {
if (inBase64) {
if (base64AccumIdx > 0) {
bufIdx += buf.write(base64Accum.slice(0, base64AccumIdx).toString("base64").replace(/\//g, ",").replace(/=+$/, ""), bufIdx);
base64AccumIdx = 0;
}
buf[bufIdx++] = minusChar;
inBase64 = false;
}
if (!inBase64) {
buf[bufIdx++] = uChar;
if (uChar === andChar) buf[bufIdx++] = minusChar;
}
} else {
if (!inBase64) {
buf[bufIdx++] = andChar;
inBase64 = true;
}
if (inBase64) {
base64Accum[base64AccumIdx++] = uChar >> 8;
base64Accum[base64AccumIdx++] = uChar & 255;
if (base64AccumIdx == base64Accum.length) {
bufIdx += buf.write(base64Accum.toString("base64").replace(/\//g, ","), bufIdx);
base64AccumIdx = 0;
}
}
}
}
this.inBase64 = inBase64;
this.base64AccumIdx = base64AccumIdx;
return buf.slice(0, bufIdx);
};
Utf7IMAPEncoder.prototype.end = function() {
var buf = Buffer.alloc(10);
var bufIdx = 0;
if (this.inBase64) {
if (this.base64AccumIdx > 0) {
bufIdx += buf.write(this.base64Accum.slice(0, this.base64AccumIdx).toString("base64").replace(/\//g, ",").replace(/=+$/, ""), bufIdx);
this.base64AccumIdx = 0;
}
buf[bufIdx++] = minusChar;
this.inBase64 = false;
}
return buf.slice(0, bufIdx);
};
function Utf7IMAPDecoder(options, codec) {
this.iconv = codec.iconv;
this.inBase64 = false;
this.base64Accum = "";
}
var base64IMAPChars = base64Chars.slice();
base64IMAPChars[",".charCodeAt(0)] = true;
Utf7IMAPDecoder.prototype.write = function(buf) {
var res = "";
var lastI = 0;
var inBase64 = this.inBase64;
var base64Accum = this.base64Accum;
for (var i = 0; i < buf.length; i++) if (!inBase64) {
if (buf[i] == andChar) {
res += this.iconv.decode(buf.slice(lastI, i), "ascii");
lastI = i + 1;
inBase64 = true;
}
} else if (!base64IMAPChars[buf[i]]) {
if (i == lastI && buf[i] == minusChar) res += "&"; else {
var b64str = base64Accum + this.iconv.decode(buf.slice(lastI, i), "ascii").replace(/,/g, "/");
res += this.iconv.decode(Buffer.from(b64str, "base64"), "utf16-be");
}
if (buf[i] != minusChar) i--;
lastI = i + 1;
inBase64 = false;
base64Accum = "";
}
if (!inBase64) res += this.iconv.decode(buf.slice(lastI), "ascii"); else {
b64str = base64Accum + this.iconv.decode(buf.slice(lastI), "ascii").replace(/,/g, "/");
var canBeDecoded = b64str.length - b64str.length % 8;
base64Accum = b64str.slice(canBeDecoded);
b64str = b64str.slice(0, canBeDecoded);
res += this.iconv.decode(Buffer.from(b64str, "base64"), "utf16-be");
}
this.inBase64 = inBase64;
this.base64Accum = base64Accum;
return res;
};
Utf7IMAPDecoder.prototype.end = function() {
var res = "";
if (this.inBase64 && this.base64Accum.length > 0) res = this.iconv.decode(Buffer.from(this.base64Accum, "base64"), "utf16-be");
this.inBase64 = false;
this.base64Accum = "";
return res;
};
}),
4250: (function (_module, exports) {
var BOMChar = "\ufeff";
exports.PrependBOM = PrependBOMWrapper;
function PrependBOMWrapper(encoder, options) {
this.encoder = encoder;
this.addBOM = true;
}
PrependBOMWrapper.prototype.write = function(str) {
if (this.addBOM) {
str = BOMChar + str;
this.addBOM = false;
}
return this.encoder.write(str);
};
PrependBOMWrapper.prototype.end = function() {
return this.encoder.end();
};
exports.StripBOM = StripBOMWrapper;
function StripBOMWrapper(decoder, options) {
this.decoder = decoder;
this.pass = false;
this.options = options || {};
}
StripBOMWrapper.prototype.write = function(buf) {
var res = this.decoder.write(buf);
if (this.pass || !res) return res;
if (res[0] === BOMChar) {
res = res.slice(1);
if (typeof this.options.stripBOM === "function") this.options.stripBOM();
}
this.pass = true;
return res;
};
StripBOMWrapper.prototype.end = function() {
return this.decoder.end();
};
}),
5336: (function (module) {
var hasOwn = typeof Object.hasOwn === "undefined" ? Function.call.bind(Object.prototype.hasOwnProperty) : Object.hasOwn;
function mergeModules(target, module) {
for (var key in module) if (hasOwn(module, key)) target[key] = module[key];
}
module.exports = mergeModules;
}),
1748: (function (module, _exports, $load) {
var Buffer = $load(2803).Buffer;
var bomHandling = $load(4250);
var mergeModules = $load(5336);
module.exports.encodings = null;
module.exports.defaultCharUnicode = "�";
module.exports.defaultCharSingleByte = "?";
module.exports.encode = function encode(str, encoding, options) {
str = "" + (str || "");
var encoder = module.exports.getEncoder(encoding, options);
var res = encoder.write(str);
var trail = encoder.end();
return trail && trail.length > 0 ? Buffer.concat([ res, trail ]) : res;
};
module.exports.decode = function decode(buf, encoding, options) {
if (typeof buf === "string") {
if (!module.exports.skipDecodeWarning) {
console.error("Iconv-lite warning: decode()-ing strings is deprecated. Refer to https://github.com/ashtuchkin/iconv-lite/wiki/Use-Buffers-when-decoding");
module.exports.skipDecodeWarning = true;
}
buf = Buffer.from("" + (buf || ""), "binary");
}
var decoder = module.exports.getDecoder(encoding, options);
var res = decoder.write(buf);
var trail = decoder.end();
return trail ? res + trail : res;
};
module.exports.encodingExists = function encodingExists(enc) {
try {
module.exports.getCodec(enc);
return true;
} catch (e) {
return false;
}
};
module.exports.toEncoding = module.exports.encode;
module.exports.fromEncoding = module.exports.decode;
module.exports._codecDataCache = {
__proto__: null
};
module.exports.getCodec = function getCodec(encoding) {
if (!module.exports.encodings) {
var raw = $load(7585);
module.exports.encodings = {
__proto__: null
};
mergeModules(module.exports.encodings, raw);
}
var enc = module.exports._canonicalizeEncoding(encoding);
var codecOptions = {};
while (true) {
var codec = module.exports._codecDataCache[enc];
if (codec) return codec;
var codecDef = module.exports.encodings[enc];
switch (typeof codecDef) {
case "string":
enc = codecDef;
break;

case "object":
for (var key in codecDef) codecOptions[key] = codecDef[key];
if (!codecOptions.encodingName) codecOptions.encodingName = enc;
enc = codecDef.type;
break;

case "function":
if (!codecOptions.encodingName) codecOptions.encodingName = enc;
codec = new codecDef(codecOptions, module.exports);
module.exports._codecDataCache[codecOptions.encodingName] = codec;
return codec;

default:
throw new Error("Encoding not recognized: '" + encoding + "' (searched as: '" + enc + "')");
}
}
};
module.exports._canonicalizeEncoding = function(encoding) {
return ("" + encoding).toLowerCase().replace(/:\d{4}$|[^0-9a-z]/g, "");
};
module.exports.getEncoder = function getEncoder(encoding, options) {
var codec = module.exports.getCodec(encoding);
var encoder = new codec.encoder(options, codec);
if (codec.bomAware && options && options.addBOM) encoder = new bomHandling.PrependBOM(encoder, options);
return encoder;
};
module.exports.getDecoder = function getDecoder(encoding, options) {
var codec = module.exports.getCodec(encoding);
var decoder = new codec.decoder(options, codec);
if (codec.bomAware && !(options && options.stripBOM === false)) decoder = new bomHandling.StripBOM(decoder, options);
return decoder;
};
module.exports.enableStreamingAPI = function enableStreamingAPI(streamModule) {
if (module.exports.supportsStreams) return;
var streams = $load(2281)(streamModule);
module.exports.IconvLiteEncoderStream = streams.IconvLiteEncoderStream;
module.exports.IconvLiteDecoderStream = streams.IconvLiteDecoderStream;
module.exports.encodeStream = function encodeStream(encoding, options) {
return new module.exports.IconvLiteEncoderStream(module.exports.getEncoder(encoding, options), options);
};
module.exports.decodeStream = function decodeStream(encoding, options) {
return new module.exports.IconvLiteDecoderStream(module.exports.getDecoder(encoding, options), options);
};
module.exports.supportsStreams = true;
};
var streamModule;
try {
streamModule = $load(2203);
} catch (e) {}
if (streamModule && streamModule.Transform) module.exports.enableStreamingAPI(streamModule); else module.exports.encodeStream = module.exports.decodeStream = function() {
throw new Error("iconv-lite Streaming API is not enabled. Use iconv.enableStreamingAPI(require('stream')); to enable it.");
};
if (false) ;
}),
2281: (function (module, _exports, $load) {
var Buffer = $load(2803).Buffer;
module.exports = function(streamModule) {
var Transform = streamModule.Transform;
function IconvLiteEncoderStream(conv, options) {
this.conv = conv;
options = options || {};
options.decodeStrings = false;
Transform.call(this, options);
}
IconvLiteEncoderStream.prototype = Object.create(Transform.prototype, {
constructor: {
value: IconvLiteEncoderStream
}
});
IconvLiteEncoderStream.prototype._transform = function(chunk, encoding, done) {
if (typeof chunk !== "string") return done(new Error("Iconv encoding stream needs strings as its input."));
try {
var res = this.conv.write(chunk);
if (res && res.length) this.push(res);
done();
} catch (e) {
done(e);
}
};
IconvLiteEncoderStream.prototype._flush = function(done) {
try {
var res = this.conv.end();
if (res && res.length) this.push(res);
done();
} catch (e) {
done(e);
}
};
IconvLiteEncoderStream.prototype.collect = function(cb) {
var chunks = [];
this.on("error", cb);
this.on("data", function(chunk) {
chunks.push(chunk);
});
this.on("end", function() {
cb(null, Buffer.concat(chunks));
});
return this;
};
function IconvLiteDecoderStream(conv, options) {
this.conv = conv;
options = options || {};
options.encoding = this.encoding = "utf8";
Transform.call(this, options);
}
IconvLiteDecoderStream.prototype = Object.create(Transform.prototype, {
constructor: {
value: IconvLiteDecoderStream
}
});
IconvLiteDecoderStream.prototype._transform = function(chunk, encoding, done) {
if (!Buffer.isBuffer(chunk) && !(chunk instanceof Uint8Array)) return done(new Error("Iconv decoding stream needs buffers as its input."));
try {
var res = this.conv.write(chunk);
if (res && res.length) this.push(res, this.encoding);
done();
} catch (e) {
done(e);
}
};
IconvLiteDecoderStream.prototype._flush = function(done) {
try {
var res = this.conv.end();
if (res && res.length) this.push(res, this.encoding);
done();
} catch (e) {
done(e);
}
};
IconvLiteDecoderStream.prototype.collect = function(cb) {
var res = "";
this.on("error", cb);
this.on("data", function(chunk) {
res += chunk;
});
this.on("end", function() {
cb(null, res);
});
return this;
};
return {
IconvLiteEncoderStream: IconvLiteEncoderStream,
IconvLiteDecoderStream: IconvLiteDecoderStream
};
};
}),
2803: (function (module, _exports, $load) {
var buffer = $load(181);
var Buffer = buffer.Buffer;
var safer = {};
var key;
for (key in buffer) {
if (!buffer.hasOwnProperty(key)) continue;
if (key === "SlowBuffer" || key === "Buffer") continue;
safer[key] = buffer[key];
}
var Safer = safer.Buffer = {};
for (key in Buffer) {
if (!Buffer.hasOwnProperty(key)) continue;
if (key === "allocUnsafe" || key === "allocUnsafeSlow") continue;
Safer[key] = Buffer[key];
}
safer.Buffer.prototype = Buffer.prototype;
if (!Safer.from || Safer.from === Uint8Array.from) Safer.from = function(value, encodingOrOffset, length) {
if (typeof value === "number") throw new TypeError('The "value" argument must not be of type number. Received type ' + typeof value);
if (value && typeof value.length === "undefined") throw new TypeError("The first argument must be one of type string, Buffer, ArrayBuffer, Array, or Array-like Object. Received type " + typeof value);
return Buffer(value, encodingOrOffset, length);
};
if (!Safer.alloc) Safer.alloc = function(size, fill, encoding) {
if (typeof size !== "number") throw new TypeError('The "size" argument must be of type number. Received type ' + typeof size);
if (size < 0 || size >= 2 * (1 << 30)) throw new RangeError('The value "' + size + '" is invalid for option "size"');
var buf = Buffer(size);
if (!fill || fill.length === 0) buf.fill(0); else if (typeof encoding === "string") buf.fill(fill, encoding); else buf.fill(fill);
return buf;
};
if (!safer.kStringMaxLength) try {
safer.kStringMaxLength = process.binding("buffer").kStringMaxLength;
} catch (e) {}
if (!safer.constants) {
safer.constants = {
MAX_LENGTH: safer.kMaxLength
};
if (safer.kStringMaxLength) safer.constants.MAX_STRING_LENGTH = safer.kStringMaxLength;
}
module.exports = safer;
}),
3267: (function (module) {
module.exports = JSON.parse(unpackTable(["G10fQB4HbuzESovi2yXLVteP9yZ5+M+3khjcXfuWcCdQty2gqdUqhgBcy5SvUCpZPuK2D8Awf+1t2iv7P+zczp2jCYNw+F8UVaJLlcXBzj5qt+AQErU89j6lNtmaxfiWxOWiIkwrEp24jI9wuSjiXISxsRU5rQU1gWcpF5xj8l2t0iptZSoDANBy6ph6gkhKKjHYnqWTeb7vMo9sAL2qhTJvCtnQQ0hCCAhwyUUAYDuwyWE8xE+IEbjUacNlVZDV9twJjhvhNJiIPfYy0GLeihMKfQWDZHW0I4D8IZStZtlZvtFVLBGKbURvgUdUcBLTTeONh6Hrsx0uXn6FiwFwV7FjzRlg1MPCijHgoYxONxvPX1nPMINVfZ4TseGXYBNgUCHFBWkV/AKJG5pcN2AGFHoTaYqKmXWZq8fwvrhAPYOaFpaCSYfWeiYwhZQzBwkyzc73d/kAn0EGzzyM/65XvISbHUrVlhHnaf8+FOgiWolJqtIaVJh14GgB66UJuixE2VC1J0L87gX19e3UWhia+P3insbqlmeII55c3YzJk/ErM924DOAKcIdd1OxiN2jrQm3+IgdW2kq64DbNJ0n3LpYj7O7AXnUgne3U4iGBUGgn0AsgaYJTAIBlgMZ67AeY7398kBDrzBcxX7GXQMj9wCfDegHCUgCgX1TVGW/glCmeb1uvaNizHcZFC6pF61u5VQvfch8BSOYkhlsI+LSbAerB+voW/clZpmoy2H6D86+YBVhoS4RtvV/WOSWYRYWeAAcVPOo1Y69lo8ksb6r3IY6iG53lmsfr0d8hIpheZ9RE/8wI/vw5kFUpGQByYDGAAqXiKeDTk4Gv5pWw3x7PgH7gPd83NP3Z3RjDOJuf/hTAIaDg5qBj6NZR4UQwPGlZ87/vcW6ElIc52d5cg5m+Z8Af3pg8Tp/3Thk6B7CJ1R6NJf/Vs8M7R5bErnP0juX/lQs5B38xo9gftt7kyphJ0CPuDbMdOe/pClxA0eNHpu+oP2NWI06mEjcXzhWOu8UbcbUacd6YagaKdhgBxbfLglaac9TqbJYBevOMJtCqDW3z5j/kt0oAGqi1VWYsBJBZK0dGshg2QQqSgCbi4NfX1OIPuNJaDoDF48mKGcIHFizYi66LSxefQvvOAuatAgCDWGVqVXwObOgf0zXGO/SQf5RlqI4dXKkBnS5LfWU/0AGoM1ufzQCTO4MEgCYc/59dlezBxqxR0S4QuAeNsFMgKRMY5nf9sC9O9Ugd6JGdsfcHygx4+Bd4PmSjYZ8U8Afvrv8ZR4ERKWRMTlwNyG/suFs0GZWJDpzAl7GVIz1iHFpwROQNwaAKwxtABgO2oW/APnnAVbr7ogKDKLBobpeP38BZ9emebwmDpRgzcEgTOzAJTCo4jBc8WhEV8dTKPE3kszvEr8PWALbAUkPMCZGxAHWSlZvR/p/RjftUXrlVNtkt+1t39qncfZLxTKtjswZD+zeeBV/vdAEEASEQmQKIxSeqZU/rOm77rv8QgglvdV00th3dzZ3DKSTmU7uym3UkSP2vn0ruNwgAIN4msaj5ixkR6oI0hhBjKItQxiTGMo9lGkMsQpFdeC32VLeQy/DjsmfwX5/++fd0dW6Ox/Ro5BGsB5gd/bR3aWNt1o0vEFg9GW661YY84ERSE1l8J0cqkdk5gP9t5yrsSZ5EuW7IzB0+HUmjEaPzNtxGkAO2lQ6ZbGyFYVQuwZzDapW9R+b7yW3citOjPJLJ5rFuXul0FSrADEvAnYSG9mhRD3byFcxjjK0jsJV/bpFwdG7VUgsKotPecGnlTF1ee9IAdzetb3lTcQA=","G4IXUdRq0qo6AD8PbFuPViRM0xI7i3ff5OR6hgQPoJv//8btG2KhBr2XIh60ohBEg1iVtrQOBNGs65nWr+q29/MX7slycUcKwmNnwIKwus4N+kKmffWjkILkwDIAymbJDJIlI+6yQXtroDTtYN5MFF5zd3t/W1pTe/eqsv+qAORlmwLRgEhNqCk5IYFBodtslZ9QFln4PcRL09EBGhy4Du126rzz6IDyZpeLcALHOrjZ7oLOo0PeJBwn5sVejCsfOI0pHaUSydQz5g2IY1VQtq8iQjhe31cVx0t0NmrdZAZyJ9UO/GqqmFcjjtAeDbf52yHV4gF8AIZ9PGONasPpkvof/BdgBgfUC/xhahQoKxnWp4U6bjSA0E+45lgazXkKmyHPer3+QDAoRhPJk7PrVL5Uu318evv4kbs9qR0YNof3X/d4unVtXIi9Y9H6Y82xVFuAEN7l0XitPp/GH/N7AkFtnql7teHWOACo9Jkt5Z+I1cAOlDUjQrNIYNjsN2EEhmMIx5oJezZhdZEiMPQ2P4DZEBJYKeAEmgXsJxJEC1YPI8IwAg3sHhwRdjbHGSP/EK+shOMYhkqpiLBBxoj/rhJqCTRiJ20b/djiBF7NCDtfIAxV0ywTdcHRrCyDIYTt4X+hxzC9LhllH+6TeKYPwh3lK4owMTJixzFzdR1KAVFDBCRBxWyxvxL4cEDHB4m/TtWxXjEa0IqeGGMP0KVNnhourrO5UsVTgZNW947+y6eE+gZv8O1LmdDDfAGv2232/wm/LxRfHj6EAWaSTizCKboZllNVQhXY3pT9XJOhuhfaR/yhFIRCHT8aHq/P41VDvSiOn/IcL2VgtYI5K6XlD8D3O93bx2d1oH6rP8+LkYpYzX58ntqPPOM5duAYEx8J9ea20BJsRNTbk/w1KeCYWrYD3mHUSOyrl0Ye5jDBCNUeQvUH1ugPoZaIRgM02t0ut32HEw22vWPB8BlOjGdJ47nxwiheYdOl6epYVE3XRN6YUwZps1mqSJKZzGTMjGzOkh8S1wtqQeANoUyOEp4g12sJH6IsJyROtwHbx/12GWrbeyE46HCZ+8ko9ztYCUEOtfgGD+2x39rpiPK9cg+wI6HHR3yM6PhAub1r0dMdnxDWyMg4gVNw53ErIXzhns6itArELJzDMuENj4yjbrh8YoTMsZ1LWPv8SEQC0TkhgkCVT+EnO15oaPkZZ8Uv+VKwZfqw1+e6yf6TzXepg8bnONHO7KkXwq/gGjHU+KKDPr5+BXv84kv6cIAIfT4cXA4a/OWNviD+tTF8p30mmjn7AegbQ5xpGnx2mS7GquCPLxGUvqBqD2CoHNH+9+iHsZsx4TeO7pzj6SKAI6KUbrEk+C1eimnYRfw+N8J7wgiECkRk4oS3jhgjCsr3RJkU90k32pqb7k1patqk30EH4Bg2wGkeXmZHdsokZviQSJsrPsAexCkjmvVFbfO5GSs7cjzq8R0hPjAfL6gd0NOSE0A887NrRT0rLIGXUpxK0iv733ZGvYXe8D29qYcdeSGAv7u3/G42Cl49fDgV/FBFUV3AQ19tqxUnoiwSeI6xPcQLY7ofI7ZpbbRLQGQ5A6gKMKKYsARXk0MEPIhd0VV/TP60sAZCxILeIkRxcZcxDGH9Ig0ygRe44PEboAuIbkohUcrYf72E41+py+f1Et7t8/oKiONrgCexATDsBxG90Ds+LDOGsCXKW2W56iSsT1uBAe7nodF0HIlEdNE44QSRio3icUQYnsjLcUoxVpA561CwoE8mT04Q4eMJRMWQoMQDIQxNIJHi9At+PgN8wooII6YAw6fOzwDhaJaIMsYwfAZmLy8RTcPstWQGHOEDhGHzhMr2kEA4wnYRw/9LCJ/HeecNoHnC56EEiHIm8uYULabNGQNjyziX3sd9rBkrjBi/B/QrX8Q1rixAqhDNN8uMZypMJAnlCccRUW0ljJi0yvJYtmFjbQdQda2O5TIhVCZQFWJ3kTFhPYR2aIeIMshbCa8hVMDdZrXFeG2r38rQfmuPakctRDgiisJaHWL7ccLxFO3GeX+vu884fojEYTfT690RIo6ojtECoCEg0EkHcHRATy/LDJQiesZLxBoebPf8SOd0ideU2oM0pExQnyvTA+9gL+Y/f/qq6h8e6t/fYWJEc+USvH3iSCN2oPuGm/1ckVuKBX7R4e1v2DFUqIZ+AXb5PpFnGfNWwIkq+k04XoU4kbfOYPEIiIcxYgRxn/hwVOlhtuAxxh/hHu9sjBOPVD1y9BdcuXAulowtL+NLaMcnp3Mc5WHEdhktCorxnNHUer1e0Qtiby58d20Qw9Bbnwjiyo44unymHUd1K1aOzfm3O1K8ml/cbTJCCW+xWArhUDSyiZQ1mAUizfhUPL4PxU4sjIG4BAwpYkRwhBjkh7yvWmXGqmi5cgDtdZqjPGZo67U9hgLhBUatlEVskAhsoMVHhGONip7QCGBYSoeJUZywgoXajD5B4Ow+rUNDnjI5C+PrRYG3dJpD69/YyPEDxHBEBxnGCZxYlBgjcJwgsGXCLm02RBixgRd8ARgxEucUouIYJ8rjG0rFaZkIDM8S6sZRwIllIjJlrswBfhw7Fk6JOOqHiMCHAK9mPINj1S5h3XcVylHOyrdlyD1YG9acKFvlnRoT9SE5CxbforuN3dSuNiwt2Yg2S83dZh/30q291k/7Z6+Nzkcs9XS6+7jknxIc9e4qB/edeyFSuj94qD7UHmxmg6ImdETckI+Ptqep1C/1z/p2rHm2v0xfzwOG+vr5+Sf69cfzHY7EQ3z//f4pyOLvfOQYQZetElQcysRB9NTRbCjx6GzunEcX/oUTTmq5aq9caz2/rbfiRvnZKtu2CjixpMRgWNEjDsyhMpVEP4TMGKpNwiAQEi+tXwmHqo/yOFAL4Eu07u1b7zPfMC3vKsEQzZrCp7M22TQs6dJ1Exg6R4R/oRt+4MdlR5lAeYta6wtj4oYW0ybuEHHMwylpbe/rCGs5wsTSHdjOSRqh8quHmlJGvs5v/DSaeDNiI8Ms/Qm9swpZBh8YBdadBunNOBaBsB4NT9a18Ao1VC4idovEN8DG+IbH+IoYgdplg794Kg7dIuJd+DsPibclksnCTviK6g73N/hMCcD2iBjDC26CrQEO6xFDFYTfI14gtKoA/nmAGLFOWKku2bLfADasusFdKmVG9glLUi4oZ+HE7Act2KBl7qNCegbtj8CxMcCG5jiGc1KQiIoUtORWnnJiliLAWy5xd4T1Zv0EMQI3jB0gqkT8piKOBJKlys8I3dRjIjomlKXOX+yEm/AP3FDjbTHj0TBW/L3k/33xSsJw1EX4IKnvzwRhMxeMzYnQz5XYIYp3NIKfPIzws81XfV1vjEMPj+JD/z7cEkNUNBi+ocRWOBwKAzaOOIa/98IwPQt9loeXl2F+paQGk6FwuP4NW/eD18FDHxqqnH6CQUII4fgd3gOO45vQzARRs77GFkYEPokEhrK3G49Hm8gFdcZHR8N8HooQKoMcda6A6GBEXCJOEDM9wstuA1bdDdtx2uXhXXF1XId3V01/DsQgDSHeC0Wrm+4qwqNXQKBrRDhK8tgM3387q2Tn4nLZWXVX3XVnpa7xI5zwbr0BayDii53MNj+h2WIWPJeC641rKvlq/BQYTodDmsFlcVi74FwXMLS98sDFICn5IoFjTw67Q4Ev7ak2O1RX8/lyuy13soM7kX6qX9vvC/7Zpv1m7r1OH7nXGu3Cj0r1oyp/0vXpwAb4V5ysLzfj1etndbbSVlzdBU65tueR84uLC9N5kGfS2mO+oR7cC065ptHlw/b9fa8mvz2m7uFUfmi88RZ9enh9//xoyH2d9PUm518hL5TPzi3lszvePHMGLIDjCOEIYaOI4xhGNCb4Y0v//Jn+QCxx/K+T6+ta/Wf6D0jmv/9dm+4ecYou6LWpfpX+X3UFDwDNgMJ7JK72q34dogKew27qAhFOEN3QgziOox6eYGIdevwa/1zfRyzJScZwhHCUfkUsufFb/JQM+p8knggEus+BF+6jgQIjoo9XebF6ZjWorC1IfYjvBKmvytW5YM4TCZq4j1Ef9JfCN/kQo4HQH8YrEeEDrpAcBqwR5mHwhubFpjgLRkSREzSEq6WIDoZgGIhhHtZGozSciCBe0MbSugKlwnQVQwwRI0ygNcBHKBXXYUofl+OMKrGYxgOJ6wTV/KX0OSGUTriTPFpNAjH6N3mM+BiNHj8aEEPnBvOfOQGsz3MS5PETGDecpJVTxMpaeAKICZiY0cSYJo57IRCB4XeET95AqaCL8J71DBGe98XP++eAT/lpKsHYFKMpI2KT59eXOM3TNINlV5dMzBbpEYhZxXRlui4SPnd9DXPYfr0Lc6cwj6gk3LwpSBwhYgeeUoyXS7yQQmzBli6M0owWYYmW0rgkCSYqT0lUJ5n5wicRWuZlcyqDFVmczPI6Eag4xCu0Ahix+pjDBtTzt4QFXxA7SSNCa/lCETH8ipO5Qp/XKc97hThs6Iu0DljjuCgU0Qk3ADkDOUriSjOlPaFcpmy8nOTsmLKAZ03OVJRKLB5tTJu4WLHCr44EgLU4cvbWAjwnI47P6xChnER5rJIhT/mq/CTr5XFGdhDCiTRgedySCU9ToVbjatySa3XeftAj2uZLQPjOFe3QDiJ8h/HF5rSFu026GTCG771JLdjjvQJWteDaAw==","G4IX+Gd4mtsrYRJtJZiIIuBHjNsuVjfu9sbytrHdEptIkbICFT+IYoMV0NImIChY2ISRmCAplHToRQ8J+6en+ekohTEyJ/Baa+Dt/31YEFnOH6UA1E7FQ4lJQLzYHLhqaOYJ+TRXcQCmJYYQGn7v/xPoonYv1Y+XLFWmq/FqQ0HfmhQDqglnCflHpVO+id909KWRGtoa/8LcgatGbEr1mO+Yyh1dr551BL+dNJfAPtySFN25m+OBL+DvGR2i0idfprYlStIvc0qqOJWcak5ttQW/OLemZeVA5Zp7FZDVbagBqrsD3WN9qoJqqiGbukGVdRXVVfijhocDNRZlAzVWFTUt95sFjp8/tdV/+/Pwd8/j7qd9A18syge+WFV+0bwwnUPQEUtf+zcpvfeNPSs+4dfQ+tNwaIvf9n7/Eu/MmLV3ygz2fXVY9YxdhaqSkX+ZH4/drateZvyrsBlhWlh5aNkY+1XpWzWrWDWMeu6H6Ql4Kdt824Ytli+3R8+4e05wVXhjdWLKweVZjbcDN7nCTNg5YM5e3p1vEAMTFurfC9VlMbz/vJ6olfLfwi+v4Vg4F36CtO+Og1PhkbCOd04tFjyCMQNf/bldeIZ3I9uob28bEnBX/1hVxUPWOD+XZuW+5eHcGiSyF1kreyFzUR3/EgBg2MQ+QeOMBSOhcz2hvN2CKkafNA3G4dTo4uu5XANy5HwHnBHdzwmvOBELBw2Gh3Mf8KqRKv8b+9WHoyQc9l0AL+Bl6yeXLBX6KcN4O9nDgihtHRwDe8nHpyAPuOZc396At/AueDd8PgWeD7MQAsbhC8xzMBupQJZ2c1I94Ut4u9KXex+Og+N5Ap5oNHwQuQvPC/KUk9qH2nRtzfnaW0XGm275ShXvO7T623hZiFdaoLo0H+6BbeFIuPe18Otw+OkVTh5SDdvBUUgUwlYPRUVwtJDkZQYgE5CJSAfyNwO2Vx5Q18F58PqAOHM4H0kIeGYqBS+wxWSkOjbdNFa0NNs0aO6Mj5N2i8Pwpb2/t880wyrjogTQFmrZNEEP7h3jvWrO3EvgM/DrFkpXVEp5ZjIHuUCpq1RlH5+wOUpr+yFca7CLnXRr7dBF0NYJi0769RtDT1cnk/6RHZMD6mSS+VNpzzN/9425jieahu7EEuzemV3W2A7Xmq5Ps2WunW1g0V9E/OnsuPbn9Nszr0/9LPEYddZr535W/v4bHIedePcYmNAODBJY7noJHJ2LNkoyRf+nfLu5qivt3N7zRRceBDZPuagtQpcHnxxrWhmx9ClYX66wTqTC1sudqbJLqVc+UpKabTdxMSf1kM8T/7HdUQ58QVS2REp+Y02LjOJCmRSjNhfyLV8lNvT4MY+xK+nVZsW66KE5pryup50UFqvJVgysfiw6pBm3fX3Elypgq3lT2raszzZzMnNY4/vtBYVzu66Zt/IqnKccS9tSOvB7/1QXZqaUGxI8XKHbXPL0tT74W/rvC4nh98x+ZNIVxS/iP2EEI3FFQfqOuftIyLXyF/yMaCyjHi0TNfufpD+HccQt+ud68cXiqw2y3TUvfmRLBo+cFWAj6T+5NkOcS8XXT9kvmXxJot/fI6lEQNLpDYKo6rth940TKERJPd293TuHlEhnvXPsQLvfq1dPkE6RytfMWTUD8pHWt6RJBadQDWRS8A3m6sU9su2Wpq3UTT+O03aZG/FW9sn1DM0eepXzN152UFj4Ed0xGlMJgR78HzOLaS0HRFw3+q+Vlo8AZ/jz0VCi6/y4uAMvefWwC5pbiW/gy9cTO6lTckt5Gv9++YRvm0dSWRfjqMcSeSrF5P2Qit8FP3p3hkvkSc/KU6lICn5ju+94imQfJKmAvX5T6TNCXcpdNK4av0rFNjM0SVEXl71iJhs72ak4FBds6vrOm3FNs0psiyqbiSLlOxWVW3k7Umm79Qzt+lE1XVWakdK/VyX7rFpMJDuq/ou1Es0X6ZefAzF7r6BNzsThwIDA5LjHroHCp4EHA0sdzDG7lwp7YXV9pNoMcQI7YtUlCquPlx6PUes1DlnmpmNMMmc2/UazlCjuwuluk5OmRDOY7ZpANS7SLFGVaTSrNCPPahxvaT5c/nnuIr2Qtd3mGENUVETfIQ7TVqKX8IK5dAv9Nfkm3Uq/1yP0N60vPRBKlWx2O/63iBOjeYbEEvOaxq9fdYp68iK/g24urT1BFUJhMjvdFd170IA54yMWMH1sl4LP4YxxuicSru5roGs9XoCXbBet+j5ev3CgQz9BFdPgtdBGES5gzCcVoiE1BXcHqBnoo6stUb5gVohBYrDssBO53tJdMzxpNli22zhpBnl5yc/exDeQkHEZimn3kDyzAaPpsbHAtN90wdRimmZqijN52Wy7xaZMKabJmJ9poa+pyJS71+s8qatUv5/gWaadY5Y6nTo5yuXYDrRQt/N3PP1qj0sZCAfFkaCLZAPBUfoF1nOMjtP6BP2hkW+J9CpB0aivIXC9IJTsikN/nMLK+Ol3sc0iD7RrKtqL+bagYViDhDcNraCAK9KPnEXuoPnm/NPmInBAoScWiBRErwK0878bjlBu3QudP67CptpJ+MvJFnInaUtNuXdUdm0/3MQ8C1vfoR0zuuaMEfiUMPRQPE8kMEEXoHvp0AiGk/csqEKbA4W/gKwO1p00BzbEDua82r4I/v+EL1Eegm0itp9lNL9mnGLsZ+yLoTMYNjJmaMuamF3kLngyuIi8a4AnRL9Jdzq4B5SQu+s32ZLVuRBax7wzQdlueL07ftm9dBpDe9C1qN3cwuQ4BzGG/cE05P8dlvAUycZEupHh2LwLMbcMGUb3lh6feFTFxlKxWP/vdQRmjlkMxo6/RvsfzaZZrOv8EPqsFTYDvbAS9UOclP/UcVw1Z87LQs4VTpluGxVaAS2DMM649IPhvMO8oYLHOn6wQM9dMYs7lU8avvCiFgVR+QsawFueMZN3wm9lSDu+B78EtuMXrPFm7Ll++X18O57TvFe0iZ4qSkb7RJTI9Ttujs3GvXS4LZ5EVu+hpq9Mma9ax/qqxR/iLRPFIQ3+i/kl6fyTeH99arJgdv7EW2Va/hPB1oWYg/1BvDFGQlQQh47/pr/Q97arJ9KvjFkjwTcjEZ9sQS5ZOoI1nelHjiUjfpGCZIFrNMhkfI0huviBgAtGSVqGXANN2mmE95k/tUu2LjpGfRFs1AqfC4dIRaFBd8aY6FpwAezprQP+A+A2+NPjyaTfYrqmgCkBH6NwTxtBGj9RBX7+Vw6ug7tVIFV6eagoceK2epmSIXprczg1y53oWdy+Bv3g6f0LxsEuKJ24jq5JW7nuPPQYtm6VcTrEV8QZ1hD1c7b4Tn+30l6cIymRnK4D3ejVPbHZrx75SzVShYqdJklaIQ9nujyF/PkPbskcpF2Afj2DOVf8WQJbSWw+oNrx/OWtoFN2aZLseIJiBtXwZZHZHVnuTTmTlguE1Bk7xbgt8Rg0BzvxDnt2PK6ESHZXTjVbg27lizYGKDcrN9Ed9HM6g+6+dKrjwe+l4/Vs/hxy0+NZtzB09bHAV4du/lzzeLZw+Px2aTF7yuHoneiLz3nAozgteEixBc2j6b4Z2glav/dz0tNStV7oDTAAmOSXj7hrsvaj1qDV14I2EEV8d+hj6K6yJuhSRE1KE71d60Z7SMuu2wct6SbHHQ7+D3arpG+D7En6F3/1je8raBIYad0rGh0029XJTzXk3+G15xW0XlyVPKXfw/Brr4FdUpq2IQQxmwoK0U8IZxJReHuDdAbJSeSuHEp428Ub3Y+ZOkz9Uy6TFqOvWplyTW2mPwaPrFLKgWqSJ/UtpDKpTdTPyd+pQfxGqa6Vn8GH3MEb+mUZGyoviuS/g3Qi5VIeKsGrAeNQyIvnE53IvOI/O1wava6QF79SkDBtJppHc6zujywRbJu7nu4rLsSewhNCqArUkezhuZGVB4gCGeOslJJmgiKwk+553/o5l9Zix1pAzrM/T8EycAB9DgzQGXQ6eM8GLlkgYtOHQEb/Avo+7bKF/ih64k0nrQQwPJDJGMv8Chea3UJ7+tEbgMTAvMEj6Apw6SpWjm1UbjrRSlBXA6PpRIwOq2Pmpu5oD8KRjPBe9Whb3buvkkDCeOUp0Ua4m1mthToEJVUJL4JvrVnG0I6XVzhUPUVBP0mDYN5b5Cq7tMiIHOS/V7Xzm+iN/Kd4j/DYWP4lqmBZ033KjRJQSdSbUYrhS9HFbVSCQoi+3J6E5mgwS7LP/Qe65O6evYfIrDVzyJQ5RLfSR0CRNRNIGd1ylZp5Q3A/kE+WWpFixOL0QvJzVlOcKyD0Xz3+KIASbcp02+zfgw+CnOKYTxhj3rOOmvLNddS65Ee0TD+56mOdqv0/0V/GOdXoVR3gd8vfGquGk//GtD6yYcZWVfAbw17FCBXbpiUETYB9NejLgytUZb9HF40/68sWeS809zTfVzykxLgvuyT61oMHU2gH9fpdhQfaUirgBw/qLx9Lm+w7rzb3eEGb1WwbtdNgX7Hj4ljXFPesH5XJpyOuSoJ2WHbo3m6zKPNbGxmC7hxyWWWcJXh8MPBm2/fFzwKCO64uul9w61Kz48SZl9HyUYMnrAhwP9P+/vh0yDs74N2nojG/EJvc8etuH1liuzFo9eS12A3O4n4y5W/++letVQh0ACqAjo+9eZHRCFUWMZ4wnBkR6HVJKPMGs45ZviLOj3nvKLMX9oOFsB6O/QjvjoHz4NdwG7wWzoarRB5ZsAVsAzfCe2F3OHQyXDISUSAEEjERWY9sQ1JZSDnyCPFA/HSXkLdIOOKTiEaiY9Cb6N2oYswdW4G5YyhrNmsd6yKr6ibrCcv5oIiNfq5ix7Ib2T2c2dxgLvGPa+SmcJ9kcT8d59oUcpezSnk4bxuvQPyJN4znwCvg/c9j8sJ4tfhC3IBPwt9cY6ui+Ub+n8HgeiN/LN9lK4Tl2Yz2P6OUSFoJe6JI2c8+VF9IjqEPkd9Ja9KP9CJTAcqoeciwP8Y6W0YMCCwET7cJwg4LPDSfDNU0+6aK9n8KHEAvcB4OKuAovTBLuIUR/SJgbvLy4IB00RiCC86UiDDRGjl4HCparvQUqUaLaJFBdBcsFysNvXjtG7F5LM0WXxZvlwxh7T0hyJeaBTqIpdnCQ7TMTMal5J0+sk3Y+C/gr2wb8UPmUCErl+VxxulFLf/PiKsrLhJMkfWtAF7iZKp0dKQsXb5GZi9XNcnvMnUVTHu5m4XcF/0p73GTuwfKgqApG+Vecmouf8wD+ZF6KtNPT13OH8/ZreAp6gIUCYrNiewYxc75ig+g3veYkoS7ZnRw3TSh6LVCMBubnFlk93Z5vvGSIRNW1qqkT5vQESf4HupPyO1LBtVr3VljgeIKfUH1TzVCNTLQQMbAcerheaYmc/Xok9TQch+leq16mjwPacM91OzN2vnqjc7TaM4FsK3syUOQRSTa+6j3qtvV81gn1IR6u/qKeqx6iNpDvaNGY9Kc7/lAi4eJ6MLf9Mcm+hON0Y+7tMNHam/rvgl0drolnToVqKlP3qn/qP+sv6ov1HsaGgwcwwrDTcNMg41Rbjx8zNhlnJbJMqWcNA3scwi6lwFnlFVe51wtAinD48XXvryj56qOLE5AO9TT6VV0umqZ7MpXpYgoEHmLxYckiVJpObzaZjWxTXj0TT36F1s/313CHRtgf8d4cMPUiRzJs3ACWjce/gJz+NdHqUb7of5FqCe709VzdOkXGnaBj9y3/PVL3eru9fN6WgjMgFPrA9hwBI+GT16Qv0HCj6w+UPc3oq8oiAuH8HIONcFnzvAnOhrc5Tuu5VtsuZs/Hqn8ZiEYsnekPGU9pz3QgzwVGErVK/LXIc+HEX1B5+CLcLeBddJfeCOwG/7ao5zEO/5H0GyMhb/BI2jlKbhNyka2ntpDjrWItM42Xny1IUsw+hBY4847L/6fGQ04+jDjxeFtRL9xPiU8pz9qfKMg8hXZshz+5HmuRCcxd/aw2rCYz4w90E84PyZw3pny2J1hAUFem1u6e8fgL8jfSuTcGaA1DvFSXL7EjRX7vkFXCR/p66XeCt0leCY1FbTCwf0s2z3mrIZEfJJZwymT98CD2XHzmM59w0eNA8vkoTf/HfytHtJgFBc4VF1QBOVC1+fOn/tihJkfI+E0hq5+ESpLVAi0afHUtBr7PTGboT5inWQK8Q+MeXpkNvy4jMmtaIuZ1HF/AfTbN+NQUr/VHxCblTYv9/rZTTFOPaOjJgdxI4WPxw9OUm+Y+QhELnv2xTiUlrvdf3rTlC2Mg6xag93Nfn0FxR7XjxdgfpRlHGfcP2Mjsia5o3PulKtPs4cKuFKZzCJ1Q+Da0773Fa3n8Q6d2UMJfeOF1vc5Cxvi+R/sp++/IRn7wt2g5Vv+PjDWilZuoX6aT98uqxVSDeeqdnEuwXO6Xnhnnz5nKqok7T++jMjMaKAjg2l38nPc5NHEXUmjUixagCFIv8GceqW4VCm9RNvyI6HvckxoQ0+S4uRp6cpB63ySukckvFwY79W8PyIv/+ydf0fMX1v2+S1l2A32+Vj4AKqVQzvM9l3ddk05tHWo2QKXwwkbyQBh144VbQzWS0YTcRvP+5HHAUz6HYK9/E5ULUGawEL6PHRcnoNYXuC0DaNmqTbxB4FrHMdZUFwmlACxXjImbRgcY7MKdgGZjK1qPHcFc4DdB73nzGfswRdiG5M2MHKI9Gyv6lePwOkcZlvdMr77+pESZ2aztdzRkn7DeU4kMAOIbwuZrfdQt3FPuOdr0U+vT67WXIhDU1HHDyn04eNnRCGyjEoOp//5BWZyM/GVd+ovHOkYPUdCrZYL4TBl8mnUGn6dC/PpEs5BVpvHqC1YI7kYCLxzkNxFdfiOTP6vX1v7B/1oow3TEAIjs9bsZF6j4j6gLuZoAKl1Ax0KTfMrZEnvAGwiyahHJyadvilDl00Xovstq2F/KpGajb56jvai2dTpYGwm+qSbQi9oP4BzkcNS9Y+oE5yAzZi9J1q4sT5iW6zKxkIJWTxRY17iWkbWnyN2lhjieN+JlSWfyXm9eSerm7XIjpV5vbHPHQxmc9ihW31uzNsRLiiBH50uqD+LBg9v1yR1H+9bNs4aqow78OYysnixfBu7XsoJ1pZSa0Ig2udMfmAAyVqh6OKYnkJH6VkLNmOR2ru+ezm5wdBRkASSVcLMluO66cy409TDxHaGeOt5ooAb+Ig+YlDWe3ITuJXTFBN3QqNvo+ue8KxXgaZR/3Uhe9C+vTt4Pk7kLtGElvWGxRK+C5gJpm1eHYjH5QFoUcMzbFZzE3/QaLwTl4dn4lk8ONwY8CGUtRRfoGnHqwIcb3M7M83IDDBlTg//hoom63RtjZ+nkksG4x+o40r+2ha6KfQmv27wIM/B/CUJFzU0t8/nBFSt3dvNl7Fno3zzI3+uVekyrCcwp73x5tTl+b+E8jApNMVf3kL0veLsBL/kArlbNFFymyglM4EVGERUv/8Ke27Euzn7khdRrtQJ6muqItYCxJObqZCFVNjdjAnz6CkehIeQSKol9uG8LusjxPweNI1cKvqJ+Ifp1vkdI5FH5D5SRPoSP4lccnkTKSYlJCR9zUu0+JSbSkbO2cbNIPUETVbOFcjBDDD1Ov2p1IbpbA9PZ4gs54GwUpEIR6yXJs0G0+g5bbTFzAfn4cXyedUcshX9CKZPuw0KwG7Q22kO3HwZNxsV3EtqbTbrXUTRqvlhv+YmCcEuMhBE08mY1hw7WoVts/msfY7xGrUXN/O5wiQLoeMe5VFC2rH3R5fcXm5zgjpGBxwJ2MAaP/FKwGQpfvEKraNNaGU7EgEcaq5kzRM1N15TWhVuoudIN3LGbxlkliCWHFH5LpmtcDt7R2f9GA=="]));
}),
4488: (function (module) {
module.exports = JSON.parse(unpackTable(["GzZQUeR2ANU+7p8VEcWMI7464E1Zl1aIiTjb8Y2JQzgGsPLv31bdqpgjpDHQ3Ar8XrYklUcjVoDg5E+jw90GfuzZ5apsjawMyNiMxeAVdLTwgAAlggNV7S1exA8glFnVM2/37hsvg+SxQvQDKsYUwg0h6vqv6q+oKkm2Ezu4myV6BJ/hkHj8/5b5SWuqSzqj1mx0pmZ7jPdwzXfK1IQZ/a95790vTVXXhukZh2mNk1YOCk6So85Wyal7FDxyCIHJ7BtvzMgpoTVqpwAX7jLDPUZL4IcDDU2gof3hu7yJdddZLUCQB8nXbIirKif6n7O2LDECA9ntmEKK/7N/Sd3fXZsgBX/848yr0PD6M2XhlXnAZFCdgvbWcAHxYzgpxi0Vz+Zn5fMxhDT+YvuDgbkDEQi8G3ygFgumoEriFRNnVXCbM3UIRNUcdz3TG8z6SRUJ6UG4/voQQRFxUgP9dAmdflV4XTMUEObE/R4cxVIFFPwYWt81vrrE1XbrlWmvWVKP1GgLAsJeBZlqhI7U3YGvys63q4XH+xslxZ7FlqQGkjyx70cfQwcptgkNQbbDCt9oq+JMSbCHzc68K3t2fatpcONiooJI8x8HkclTioQAUgPKv62BUyiCMUvX8UsBdvaghOtug7mHUlT3dgUhRuR6rl3cM03lQPQcjUiysIdNGi0NR9x8vwe4UBVYmsKGTsXhpVuswuZ/pwjIPnWgmu00SGTmz19BJepAWvSJMo2AWGwvjBPV3ogoSUBkhddRVP6liyOE+eYUjH0VPDInIVFEA/jKi9O9HlgeiiqQWipIM+/hgeSlAdFx+DTDfjUQQxAN8gg1QnHoWuKJjsV9vyNGHD50/bcw2NedM/FwjFqEaIKiENFNzv1OBMYjN6Bjkfjm0zcTLiZQkFHra4IAQRDCi42fhKM4IyoEUENBZvpDBO0chkRBgdtwHjYhnVLGrnVjE8n1/B6RRXU5pdD1DFMEO3hyD5dRDyp3+pK7wqrXqqNaCTo/jxho3A9ybZ1okMsjIt8gwVAMQBL3OC9Ixg0HYFwAEn1T444QaQQ79hi6GiGt6CTLt6Rf8q1wsB9EECS4FMpntFsDfFXFCWKUcBjj0R/m3VErh+71EFuRYZsuCJ1rsBY5Ldmidj1QCqZUVolYi781kzRIFwT2tQMcYijDBd+xCvoszlcr9DEJP4FxxraLwwwAbM0i3cnOttJl1RE51hdrfMEiHiT2ob9MhG4Aa64bI8VBP5bWDijnj3Uv/m2WyIY32EcOEaKoN0jaIOhLVf+sTKA4+EaydHVK39aKRL7OkhVAJUW6giLs9BBF+EKGAZxiJYu/IknvghB8FgaH+WVRdTJRssWjDTb9Z1STFMho+l0UDR/12GAQQZOUx1gmRUWB7vhY2RpDKF3e11y6Io7O8ZUkIO/vCOHYQlM0A7IWNBWBqxn5FC5hrQUxj7rBBiMfoS2dgCHQEwsURPgl8XqV4946/A6jhXD1kQjCAwZUg1CYrI7aUDiWRGwXx1qPkkC+RPPP5YJiEd6zbItRftAJycCABJEEQcRPKS41BaS8rr9thOausx5tjeHNgYRUc08Kr+Q0SniI3905MYhSIwiUYbrdEI3gg0tKbgydXsulAmo2mlLodizSMs218x6VigIHpCk6SQQ0limv+xIQBDLywsI58wIDFVmcjdB740pQAmBgfRbKlOp5inMI/Ia88NdWQdyrOelP9Eq/iwoxjbedntoHyWFMaPQ4qNT2jXc46CE2u4IXEP5GoJWzQNVuGCso7TBOXdxXUajUR+VbGkO4xGGKXCkE0SsYc81oIJfgVwviz05Ujg45iUtpqnTBmcYreIIjuQKrVWBayFoshIcOKZY1chTYI160gXEYNdFYmjhRGT6SHMrUbcVCT4mwX4MQ7O+qRK0PNwKOyVYg3XZH5sSpIUg6g4AbXLFn/O1rYA1k1FrIJQcLUMKSIq+HVMXM+BMNSisZNeUyzry2rwJcrljGvUi8ok1GVAZf3ncS540iBoNjb92gWJFITiNbeg4h8u3EQkwMjlBUqqiNO2gVQaQ5fxLgjfYUr5GEvLv0qaZ1TsuCIv+UDsEELLqCoIwjQa2g2qgETBIlfJVAcSMkstQ9igCrcr2jaE4RJmQUo+RAnFMEn0CjZH1/MqgDeriMV7UOxTEpjZ6Yj9RspeBE6VECb7HM3GN+PAZVJr8y6XCqYd6iT0aKhzzce0nNEXKI1VoRu0p45pKV/5RgzIL4EG+OiEm/Q86vlfkEwfajvca2Ib9XzZRMWcbKoJb9Kq7WVmI4jzbMfAedAeOBmnWzkCwSFVR7vwvxIAAgOf07myDk/3N6GgrkAE05h5xGhv4NT3AOErrfCdgKhYH3YXbQSQeIikjqBu64jC6csp58cgmmrz4TL1S+TzRYyCacOutnCDh642CDQWTSrkBpScfKFrR2FjYezjFmlzcHmhjGWn95i/evIpK8Fx93CKfxPi7YgZcACTh0VrBoaCs38xRFUMUueQVNlN7AFfOieRFaYXu0j37CgHHlzCU9WKN4J6Ut2cVe7RMfCaP5FVg2DPgQNTzRkQcf8p2PpANUqyfmRqBlAEe+JE6yKh44mBYLmHIUBzuWTqapzDQ0EIuyJSuJ31GQcrRAQVHK23tyg1fcq/Nw67jP6RWe9cMxwExPxwYavwOgpCl/RhKhxykHZuLaqVTUXyVBjPH3LQGHEjucygAmOJ/in3+qE98xAAq0iAkCCv7GEPY3IDCHcwCAXQJ4uBaEMQDy91JwKd1QFFZmDcWIR2behI5bOJ+W4jHry7v6s7Slft0DA/Fo5z0TLlejeUnVl/4dSlxyPFf71p/Q0XZtruZ2JhMvDPNoTapAODbXIgo1t2Pvq3hXUaIzOpOjiy6XMvQ9ZqrRtsUhIv8kd24gb/DAsI/Zp0QZ8ZaEGziQPRHZhYK14UdguMRFHgY+BP4EUFXgyvSlaw+kMeWZ1W4tU8rAihXeLrNUIraTTAz0gWtSjRkf0Ev8nB71fVg+FBCmjazY45PGT2HGLU+/hGR6LiLYoK4Zd44vvpM3aXAhS9FkGJedO6VAWBunNYRnxhMxJCdXxBKMrZVIUQ5F6mfQWMkiBWhU9aO9DaSNpbjnZBryfCeMXbiGwcoOp5x5DN1ALQ+WjflEvsEg41yZ3AKjNOEbpXJoZOWWN2nQVbqtFSjguKtUEtKmvFZ5rCVOUnjvhB4TMLhLA0JL952CBGEfAQt0Ng0MCb2/McE2x7tfhMJMg+BaK9qITDYGCoWcqcRVTya2c6qiwN52600qBK5+MbzANXZGikpVIXIhlUBnUuH2ySh/lZtesFv7/N/c5/0exAQhLE3OKte+Bgqqi20r5cVdREZzl6yYz3p5MekpkcJ16E2tR3jZn+P2pYlbvpUhs8RIh0VSGkDP5V8hdgJ01vm3PkavEwWj/thNL/RfOHCqErM/Q0c8Zbf/r0Ms40XFam/cQKhsSIGaBvCl3WxoaKIfbU7P+1uQISMdDhvdCSnqIaxUeNzr87axIImIpjobwSWF7geXn2fy4TOC0UiFI5bginMAd61g+nPBIwGNpTNYfAIrC4aT6do0/mpezCFBxd2EBwHKRingSiXFLTjMzIO831DMGrrtD7HpBfmIw24qxtwYb/v6WmvK+qs0flNQ2yMyRMXvfPz3hU3VZ/g3kC0Z22nyE9yyX0nRG8AkIgfaFgqeVvqBIkLWur9vetFv7951YQzCCPjWyWHUqBp9YqGHAyYT0vhk26wR8OKKEJvSTciRcfROoN2R/RrBz2CwlD7D1KK4C9ZbZZShgelINr1Q3mDsd3kyTzrFuvVS3DMg4tY8lk+Xw8AgoOXxrC9cfjvMvd3EJLpJ12eR3+Dj1yF0wdP1ukjmrxJA2A7P8uVT0mza778c+BwtzsKj+mPDAbF3cms4+VT8Sjp614xN7eV37YE5rpefGXqG2T+uh31wnW3reUja/e1FcOsfUO/m9ke8i8/HZAtb3W43VopDOK654Y1z+dO3zzc/nG//qKQSeBwEzzf1qcejjEA9x9BKSGQQVgAzKy7HNSr+L6amgcrRV8GGR5IG5710vSAWPZUCb6m5UYpeBNV9tzmo9vwmoFWVLJdkgN24gpSaqeF0gFFeZvcoMWjldp0JtBHxbdVRNs91kTxXBasLNY0jnwrM95VA9R560wu92eyHPBnhkv/uQho811dP5YCXPl6AjxglmKCmmkJNLzsCgx+6IfJp+INUsZoyGmiI0qHswBVwA/glh2MKNa8+Ih0B4uewasAa/zadm/zF7JjzIAMtEIqCaYASpZ+hEERyT8gMICgiNfQfC81tTWKw6v/S6tRN2We5MpcYZhCBO05vvn3O6Y9Q00kUZkLaTEzzFXRONGBv0816dWebvTars0cfcTFnyGhcrMx8BXAsKooX5w6Cv7MmyaQilzG84pALL19Boyz49LzIljFIhEHTDY6J4LJKcm1GxDKT0Rj6msF4dj90O/gZ+Lq9zOBDfowLygN/9wiMUVWxtJnhRR7pan1MiT+xElN+2qgtf+rfG0+0fbkVb0R81UpsW6Vt08I5aEn5ABkIgjByEAFrh+bkdT/1jUO4lgV1f29fpYLh6MB1VwjMJ+EI4EJlwFicdvHSimSNi3EFxhyoWKXETx4phdVeOhrmkZweAUI+DsleOP1LTtyOpF7tv9yw8bBNpXLEX2CHudmEj1UAxGzRf1NfC5gA3s8EG+Se239MsYnYYRMkh2zJI3hS0YBugG+AJOejTfZ0HAQUUX1P5ybkqJUzCj8HQMFtj/8sMcoriZXGVDSOwkTGGGoUNeMDcXqRXduKZcl84CGMDEVF+Oij2Zg4EyFa3TpaGte/oF4hH3LydlAF2lRkNVVdQw2HHPpjY0VFt3sufFBdP6bFyzDzzimuDnKbwkp91uX7zFKqBj2hKzTVYT5FbLZ/Cb4W9iM+LE4vm9L2slQXGaDjGrcXk/gh2hdTcKOKsQaB8mcWKq9ED/2OspwH/PhTRgrUTc+EI5rhCVZ0aQtOB/5AhWp74Yj2mKne2gK+Q500ufaoO/z/u51Uxtl6SAJP41D5lAG05Qe20zEEOPdLrkJFA4ULUyQPyulpvoTqmKe2QSO/5LwFCGEdSin7BngaA/LAPok7nHuI88r2pQh282MMP2uloXU9loobLKGEc5znJVWGEerphR1usIYVU3uNPmHVHKv2FueBfOqA6svFDCJhkYdyNc6zKu7i3wTMcwKKHH8X8AIEwfL1OoyEYyV+SaXu7JbZQ974ydMtKAktY5IEzUSEuCPUEIK85fTwtHSErChyH3Tg0xSndHSY44MVZtvgGjcqok5URDXof2WBRZ9lz6/ESihjWvo6VSWcFEFPj+aKihmsoY+VHeBa14QVviYlA5L0IMwYatS7v8K7scSIATlDdrBgDvjITdhfUlFdMQVuE6kUE9CpJlSdi1CwEC5cUpWL5EISblS3WY6r9LvbrTjh0WyY9wBw2rIiWdB+FZjolDVLgYLIXuLOIZzAhHAZ7kZqgcevJAHgK9jAAp6k4tIyLhtzm6z1c4bJQ9wSEhFuwi2WIfXV3weADY8tgOI8CPAZ/E1kNhAaSDvVSLn9SmkjRsA+E3iOI+BJ5ospus3V21/LEGpNjxKMriQ3u0bnxr0rTiyIutZ4GSeikg+9Wl1Spmt4Lh45cq7AZdhhvnPILvskPHjAspzVlUXTMr7Mw32+epI42OcePFpfDayZAQCtZ8adfY7YYT12pckEteV2uiWmYvrs4iNmwH9M0TmZnDfTI0Su7Zpyke7xF+G9FxXuCFuhzSoOFhEASujGjkczEYWrSvNCH7gqwLVLDFnBGeHCRVxViSLcoLnDDcacE3Rkdw732WVAj71Vk7uh9zEBmcEJIxHV4HJV7SlHCNDnqiLWpuO5vL/bu16LwOm5xzmbw4o34BME/2LFa8yEPpxQCTKvABw7oAfhhBVbQ4z8IhWtxHqxZ8ENqIMPdCTYJC6gwvoY23ROCSKmIQvMzhyaFWvpmWt7TE3jKDOfGa/RVzXn2mZm0FmgFaJOmUNgRVX3mS1llxwY3oF4jgE1rIt67KDGFV4tOit9ngHmTAoq/CgjqiVa3kurl9Kf4vWHOKFmANWYrGRNiqU1AIA3PKg1wZyZmagIPYqGKREgVQq+4jIjbJYJVmwtABbKFV4XhYfZfTU4FYp8963aNHKTAvGb5e2p66CheRFOYcA3gZqyXq5PrtG1yy1Ag6oE9aqttl8GwDrnTQoHUmi7c+B4SoCz7GJsLxqGYmAcc4a6VvM05S6Kp97MNQ9DlttkXDHlPc4pVwS3AJieZ+sCcIcP+fdhlo9zgMAaeOJZ0BFsmHMJEOBqNjyCzQcOSLy+zGrT6cbPRCXqss5V86VPua7Q5iSyYtbgevQ7gATAUtuIp2JJNodYDAQdVsKEBEQfyMlQIIIBDgBNC4GXD0LfnKnTa9PE+p8jXIJwFg55XDiBrY4jpc+ZAwr2OwB75Awb5dBqWtyZmoWPZBQ12oAqzobGIzEgoquGZ3MBplo4oHG/a+fRkm+FK2063AT585YESoiM2dDGKr6XpjVYXv48DVSR5ZOvL+cXmpbTNgNCgjatFK+IKQOpjbW+HD2XOwnlcMvBwRzcit4KJLguCeMTECEr2LoNca/hEg34X6ZchHdgj+MdOD7l9hU5IwzYrLneYx9KlncseB126svYtUsK3pIP9WQbcQk/Z1m9ec5rnPmQA+YHDCcA8hgw2i4H6AFtHPI0P53nWJ7lJT6i4E3g/O6QKQPmiKcWKgkRGAviigZTrqBUNk046eKn52uSCNI7lgs03iKE66qjPvvMVDGZKF93Fl5eGpTOGY4cfNGqgsisgT7AGA9AnRVsqnzO1lKSIebVvKgQcoeJqIhwgRgb8ZmqcfwfI6xNUnvMnL6L+Vg3rqLiTLyKFz2BYDMmEWXEiY/3e4h6ETcc/0sFICZcqWS5iWQ5IWczwju3xW9JMzsvIqBDEtTB2AgJgJrZyGVbyJjYCQA0kG3TbscERhEEu2A6bnf3gKjMrELOVDWzNYX3gRiUc0fMdJqsQ0Sd8KbS70NU51iQrTyEazxmNtWHKDnDWV3NFe7T9XcLeO5lCF7wwfpClhMbusK3VZkNk4Geu6mKqineqswxXMvG419zvqRikp54O3vhGc6GK8DHoHmsBUAWIizJCHtrhGP86gIZQ69NxjnPTuhY9xiBCl2kln7OgMYmAuOauXE1mi6sZjN7jFjpa2l9TqihG2eJCJTkOUxArdAVaXbgcjcbVPwHUwtG0d8YZta93OPX256k6XuedwUp7ql4eOlkvegIUPDwGgoa7BYJ5B4CfhUPm0Ghkv0OEgkIGLY4U25XGEDwMCGfA4uKa/WUvNB9AC2foV90hsYeuyTZeHzgVl7UnASYAQQfCvQZ9I6ZXr9e6X5Ktby/OTUR9YbN/7I2oJpoaMWV0DFg5CFjQWE9fFYwB8ei+SZTOUGsB+Goxn3UZL0vYYM11DDrkTN0gGRBqx4lPuBjobbZxVdThloewYgLkHNMUewNAQXV4NRElMhxbZkf55AbO3tpZW263o2oD2KiYkI20R7KGdgikTGqaqYkmAWu5ELgYUbARUerxmxCFtlNQJ0/zNsCLdtL2imUZxcc84C1qcNNHPwQnARxlY2XzhkOkB+itTshoQmP9FW9ZtKECRes6+FNIpOcAanXUB9C2QsTo1QBK5AeW1wHhoanKbipnKdndUXLeiQ9KNgjxLik6FGI24Yu21ot49I9VpXLL14nCJKH1Su63Grhgq93ph/BRAGRpFhlSApeXeEjmb2Q/Y/muShQoq5N4oIX6PeAJmvx5j3/n8t5Bei1bAgoARku47TmF2q9uSHUgvqOAteTzEQCAbg0e6UlQeqLOaRkvxBGyh7jqJVSFgFyJkgj7IeA7yVPqaScDsjRZdzhYeF5IL17HkiMyTIWZjVWuP+GtlJMeg7YzEz9/+lwZhNg1wSZOyAJS37jAmk54y4L5tLsVEQ+rH9j3iMEzsnDw7Cu9zoGs68v/PNu426265ydfTH/o+50//GXf+3qvPb7/fru9qvLrid3V3+HbO6un/+8897D4a8dnvKhP5He5S9PaWftvJ2bR0rSA7/MtZd+E8FUIC+ijKSLYAozBAArGI2eyzYJS8dJWkael4dUEaQRDbOsxRvwHB3Hoi+QT8/x9kzSW+Y/eKx7Fk/U7T3jOZ9TR2XcWef/Ll5K7Cdlj+VMt/W8nP/LPw==","G4kTEZWyBOMjpctWZmSSDredm8K48jyxdJupWEKAKdfqPwiyRuhWRBCwOR0OEeXU5VQHFxH8T/CYLSdI4v8/l9Nbs7FxbrBFAyjshVHY/tcYA8/COMsswOGLeqknQiEMNwb8t1lMenOwFK/zFcwgNqlDidU983Bv0BvvPbhWlBvd5RfkrkijWcghmU0s/RNb1B6ruO7ZsFv5VHt+/f54Vor/G2gJId8/BkXoDg+TJSSVy/RM9ZudVNZpNWIWq0LCcEd6c9w8cEY/UtfXfJlocKxsZFw8NRcTW0glHa8v80QPT/3oUmTwTPnHgZi+WIzVyz9XC0UI26y5j1xGXFdMoe3miWde21/jthPCg2HwvNcrgtBO8254tGmDCQjbThfy6t+C8gVlZbMyqYHo5QQevyllfDchJd93BF/ktvmWIKpowBv7TpQ3lYab4HoTyuMLngxRdIoCmEd5v1RLuCNIi7tKsNRCmeXmNdYusvT9uqR3MDzVTUBzfD/KoOKNRw2+a5PVHDktliVh1eUtpwrm0FRyRH9hBGJxVePuHSFPgmYrvLNfgmtSxSFPcxbfvGu82IEkADlFfsFrP9jDMgxHgXxmpHm8JIox8GK+p5Aj9bS6vI2tpMKJV4ZDu9jWBtUY2WECASD3tz1x3cXyfJT7eyvVWDaUZUnq5XbnYwYZI8wboKmELhIzDGAnZYpJiFYtnASJLHVKuo64iKVisfMFwb86/i4guylht8rOtdIZ5unDjhe69CnZoUM+aI/weJGxjBAOpITul8YNv9sLjIAP78/fnq0BIA8LSidE0iKxMlw6rwsMt54GjdZnvM3EQW8o6ZQc2Cm6Ks/J3e8kxNBXrSkocXriPsSznokQd7eXmJEZ97JA3MB0R4DB3Bx5L/0K7gnpwLZs3JdJF0qGBwbUiVI+xs8M1ijjzaa4IZNK6LW5Z4Cw2ANO++b6p+d0ZFozJIEYJWNxy5s7gtBiK6oED7fETcn5vKHODTMCg5s3bD0wKZpMamV5923e07Q4axaR0pDUPc0SztZ2/jtP93IfI2TI+JN51OOgn4bhDlCiN5nKpzs60+cKJf4SV5IV5iZuyDtlFi6tNUxboh1hsswvPL0vmfKcDNSWYqUzwKJOsuR590pFpyH5bnumQ+G3b39qX9eahmptve8mWtWi3Zu1TMC+b4vugSyWHKepLCkLcW2ajFZMJxejYzJooXGpR4hA/mUwreb8aSYfT3BFBL4qsUXO6WOxQjImNgiOEBC200P27e7tvXAaY2DiAsGN7VGwXgoWbWz0NpXEsXdZWyxfLj7h994nxbXKixdHagXxNDHEBRTVJiIcs05KdfZjWReLcEosPpqIpGnNi6PdPnu1q/rDJEjT2/0ARc+Es0Qi8/kBkywRUaLFsrUiDEySTDSGYKny2Xj3UQy098zwaW7Xr8msYNJS18IQ7wiKLJf/a5pzvwN/RgX1si1+xHCW6R10poa34biM1hnorPdsIt8DInfPrzShlFsLY0nyo2rAVKFrUhBbyZnBx8IbAa/m5jvlBqzznx5c2ocatY71h6NKsgzUf0Dc7xNQq8/HVOkF7xHHpBNLcbJ5AAfcoKLkiPMe2PW4d8mhAJgZluZk0xNQdCjpMxsFMJEVLI3cM1kndHknEfeHiK3uPUYQCdKSXFBTig4DfrHHwMmw86ALTQ+f0RRBm6TYOhvTIo1ikZUwxKyG4uLGVwwtNRm9IwTWgDtXDwKFBD4XH5ifUfJa2LQqTTDmBxqPv/N2XGrNYabj3UCuLtJ5kTr2dunynWZJlJsRzM2xKDD0x/APScvZ3tRJqLufnRutttrtX1SWSAeQCiE1IlIv3psDtUVEVrY9L1q8kt9FJ9mT+r4A7U0FFzkbeWu2XQG55xWqcqjNVgsfoPtnkQ3Cm3L4vRMp6QzcEwJ7uwxfHuVbGvmboV2cDjQeljN5txoK+OQdCZ7+fcJH03xWkTDgN7oTCselJ1PY2AknsTYEkodbAphJffhOu373rg7WO2E+m/D0niAafGCbB6+TfVQXq+xSlL4plJuyN4I7LEn+0oCNpt8eazOY9UaqssysB4fDl99vdDa4PfbtRdhHZ/Ob5fUgIUlqlj4KKThGNs8cHRP7itir3587usi5fPrKQ/kHa+X0Y67Y4eJq2AWMMVV5aqH5bowRunezxARMxkBvmEi52FvoRc4y5jEyOUzAvLOPmA9lSZjdPpyUsePeEjWXZHNsuvie5BYpMJTIqCdPWuxrZHyMIxqZ48blxS2WXMG2lJUf+h4FAa9kGUaUUzUmyuiqGW6EOfZD7KyEgx7ucu0jhXT4wNTWKMa550NvxNW7kft+rraRHOBngzJAFwee3NYcbT5n4U+7p/AdlIfyQGu0al1URzN0zABypZmkzhjePP9VoujdcIBATDgxW8GspVK0XHyH7Q5cwOdOrTrrMp0bGsrT6VHAX70i6gEg5g855YiYKoEY3wkQbalCjljz0ZojaMuqKT5rfhtHoNuak5vZwJN65d52CWe/DaSf2s0kPexSqePDzzIcqnS9JrXtVJnUL5yIzhQA4QFqikkwUHB5KL/XNpuQkpaVFckyLTDJczsct31vFYJsHfJ/0wbAA6HoYyC/8WxbWPqoDDXKTEbj9U7dFBpHratebvKxidMpMW5UwFW6FDsF9eBQlzDNqWhkbmFFdegh4mrNkshkZ162sKeeC5Nj4FMZzTOuYtfcCQZYAc8TW8OA4N6MEE2BBvDfjlLHkw4Qt5fJi+y5VvCLlcbQJ4+abuAWFpYHGnZ9VNPvD6e1uobjKa+sjiKVyZXH6/gB3YsZxCh4FnWoOYo8ESMIjIwdT4jXXMvEZ8fWciGPixvxp9uPpjZbZ7fD7jQk75CLuyFipd1BH6fbPz2eApaZHjfS9ZoVGJo3RjRpufFt+stbXS60UYUSdMypPNXz8X50tRpHsuzkoHfWUDPuMff+6tS1l57XMaFORIviGGvqeWKRS1obNM2dh8g5mfwI8FLR6bcA3YVYl3aJN8JMR0bxROgsjkakPZGe+fe5Q1yOcf4Z3ksGjyV0smbbymAugr15AocNJdUX2RnIzQ3QUkHRBOZ7LsBHq0/GIlglxYEhuEQ7Ii8b/xD2hVtA3z4pfYLiP/043UrfVowVKJlzdAdmzSmFjpBhAAkWBEHjQXUpSqzVtXYOA3WCevc7FnkxZ8S1Y5vuV8WD2fhu7QecBCf4aFWOcAFkkNST4F+CmqroLWGmDpsNzF8pOwyJD/vX7myDNKpFBJ7zrxG6HMIHhSa9xVpqxbF6Nt4pS2B8P6Akd0p2IXX4vTAv3LHojVYRBKJS841IUrTQVTdeExmSzKA5rAki1cZ9VCVT/DhNnkJ9uEGF98Q/s6Qds6KyqTo/SB5HNh4qai0oNfueG2bdtRB/ECjc07yyBgTqNRocywfhN8f/fQ6OyUhBtSqmaxgOY2HNXt4G84k0THipNZjAI/VVlzPbs8x18YVBRXnOlpPMvZHgKQGo5owFplC6E0T1ZLoIZJ7JMsLyNJqDABRY7Tgg5F3mgWphCMC367oW0jQpJ8ZjYNDdYl+cMJxh8TX78GlZfreNLzxDFWEi9/jhekKmZYqUxxOiwHnd3TXtmwaJWw351gL+8rQoCKL7t7DtAcwGwEVsnW7ookPdmBMWhpv9/Wux1fPy/tgkSVdQaieI3thpWyzEQU2aO7fXxCEDHRzI9nhTHywMNR05bEvSSFGbJj90e/KoKavTddL5zrrBlNmI04Xa4LGttX/vfaAvEXBqWWHjERsYf/emr7Rz7qRDHNvJVyysBMnSAN+AzB+wis1mnZIZ7DA6tVl/bK2NEnhh3twJzasfUj8cpEBwgahgQ/nLe11daAr6DjITJJm/NPCIoCWjgUoiSFKe8hylRo3j2WYMfOFeJVF2AwWaW/W+zXjks+p7o5+0TV13sbPGwQQcNOrU3Hc1YUZv7GIQtnKz0/mKkafusm8bOr2QEob6tryNA8ciUcPYFvsH7G02t9kf/comYtI1jBQ1UInqIbknk5uWcp06J7QRQfMXAEjAQwDADzsBEYCAcaE5yV5G8At+QcGOJwA+GghhzyjqkEsyBTObUIgL0RuNlH0NTOLX3JPzz4tkqL+QZEhAggrkVcRWKUk25Lq+wAHaiU33G7cbxVCIguuAJ3+g4M1pekqHdN3AVMbrd1G0y8t5KelazqaHg2K3DrfzQx14x8OxPRZzOI6DoyunE89kDAM5HKQkyatM6koWBE+AEiNsnKYbs+1EGE8YmjfeeI6e+1zmQiW4upu78S6YJ8O8eGvD87lAior/ibAYl4WhBy42Jf3PEm0rjo2ueHvV+K9uOw7Lem+ZPbPXukV0oPpAEDjEsVwqCIXwwzHMfwxsJmSzxyzHsu938l+SpLw397pNqJ/bDbpV3LcpH1q0DkvQd3GeKvKL2Rhubdu3VxyZbxVFU1VH5TL1raY5u640yHJmGKapuO6JyoLXsoaWq/yS601nenb+YPLHsfE0BOOs/CqJOfja4qwxjkyC8BALLbLMtIJQCT2i34/vB/BM8JjS9G+q9au75nnv3YIhiuYxvCCfub/9iPJQX/Hy2TTGK/Rs9jI/yHKdn6/nKfZb+f7Os/pOi3in2v/sTXleFZYq3Sv78EJN033y+TT2y+32czNcPg15RS5vKufzz7l+DMPj8fsZguF//93/xf8CeZje7897//PzfJ3yJ/n897H4/fd/","i8SJrAIAt8nHqAMUXhYYFAgQsTYnEQ8pCBqlJSASmStMSD0dZB40QkCwMgMEpOAwpxYGBcvOx8ahoLI7kpATcIh0YCBgAeUF40GRNT07NzEQATbKEwWWUJUSAeHO4Ono7dDs89Ly+tT51vzqUURhBSGjjjDiITEQ/JsGnUkHANxKP8MozsCRTDzufo0xmI0oifoJl7j6SK4CzvlWrPGEsmXKs61MUu0Ga6T01Mt2ihldOGI4fc9+RnAl3BeR7SxzLIF/SG4040qeyqYuhpyA0dLFjFGNJN7eBRJlxIT53SFxnbGltHmNBm+RslEXiMwdoQ3IB+sZq1TvLCgp9y31Zvg71BkUfKfW1dYBh/ntXQrFn8HCf1utuRYsQb/YXqhNB2qYaNaLKypsjNLovkh1xBnJfLNdxXa74K3oteJaww/ClC8bNhYkynNVXPpl4A0DZT/oFuYcwVBNImwpx2ncIRDClYvt6H/NMdOnz83Z/flJlVanjEtCbdLJLOW0Pd+U7ufG9HoAukmLFyDypxCkDBbmOh04f3+ggl5FMSGFhJ4dMm7iNZJmb6Sje4j047AYaPGJSIFskfDOWRBIWAvphNp/HovkA/QBGWDfG3A7f4g6ZMWlvUVrB6C9bHQMIAF5x/iFEe0d+nGohwTPwWRahECo1xDmBOPdfz0gOZgyrpdi7xs5inYkgiU/hwfzryIz8LUowcyeSPfNZDpQIWpx8QbOG9GXiwfDf+GcZxSsBgG57OBRWPjLrhOqKxktvlQpUydGeaM0JobjN4uFLg0gPcU5Vfi4xuYuRu7h3jnLUyFaYWMAY0gSm3f8MDu8U9e3l4Rsb3tJqvOTJE706kwbxKTf4bWVMIIsHR8SFKCCx5i5eFurNUM4l+ZgwL+J/NXLiQqTA8w5n3btDeCTAe/uiXYOLZqiIhysY8KoC5drux5clpdhRhfY/WPSivs1eUxcQJqmIZLv7Tu1rQ4GUR/5qShyZn/knf5Bh8Yam7I1+jVB8BX+6EXEnbkldoR8TwJ/aQw/MxR1MYwdMNFaTxBPANXQ6QZq+wr+kkHh5s3UAymvbdtKs7mqPzKo/7+6PvJeYd6lKv0gup+4OaxaKRsGt18afolL/f8kqjABqwLwC86v/SKvHb1J5FsmK3ekdXaQRR8mD9gNo26PsRcrmoXv3KcvnFB0b4ZLDYXYHDZ5H8yjRIcakHYO5TmCmdaJchhG0f+ddh/GYmOIGqI4m7KXL2DZi9iPlNUeUD9K5UwBCD3zmXJpWzzkAZTsKgTZOd8V9Jq5L8I/l+U7n22am6xsqxPpXvEhcan+n9/XooQtH5zHlY0wvWTRE+TKqDehRX76xy7cUOECAlbQKvpzmKDCoYZQ70wvSX8bcMQtRVKf+mg84XhC3Oo1PYrazQXt/Zz5x8jFuGl3JqWzh2Oor+krtdL9ilXwvE3xvo0KV0kvbSrVjmrr3X0X92l1nXc4voxVCNKJArO4axBkOj/R1YjgaPyoKmFScMTYeT8qjxiiia80PJoZDk79WvZr4XTQylZDJ04spJKqN7HXTj7ROxIW3dCK7k8ir1PYE2KjJOpiFaOme1JMxPpXJ4fw9kxDTE0OcCWJvWLU3sGUZ0ngZj/9GulHs9hkD1pCUfdBOxlrtxbRDSd4+z76Ong975W/jGX5wKUh7OkJgdiRTcbKJb5yc8mnJOAK8d+AgGMObUK4TsTCoeLMRZPnqgm3OXO2oFqKPjK+Rzz3tn7BfNFaFjr0TnypcHgEJ8DssXfjgO1qz1DbdPUxwS6t9jdlMFFvEKf69dwGRl+Gi2hWsiBxTUkSASb2pMpHhAe8BfDrpRrh0no03n9ZdX/rlu2lhvhXNiqrglRwd2vtAdPj0BLJpUwfy6XrSv5LpNHKJV8nJsUo23NLgdHseJk9skZiDlt2uKzKvrPPlWZviFmDbFyEyVbf3sCvmOp2oJbtRXhdUqlR5/yOMZqg2Nm9RXnKQIDpPq5a0m7od90v8eXnrGdQQx8mN3fihSuJmBQ1ybPA3UfMp5sb+/vK41rhj4CWYa8A6XfvaAoq2E4NC7d34FuilQP35GB32+/11ZfR87PvNEs7ov6vQ6ZzUS16UFSnoONjx6/tn+Z3k+Q4rg7o71d3qeu9PiFQwkb/Nve1j9S/pXVOQYBeiCeDZAZG8Oxp0xSDyYchSqNmsWVW3WoP5u4RcJww/cjSBsLlBZT8ys4Xal6zYgFs5WrZndJQ921+yi8hksKLe+rxt5iogc7x+LsTBk7MpDyJVA8XPYmxPoYpiItW4suSpbabg+npVLLecMkcnxhbOP5LvMOuyYGxbySGz36uBalK2pfO5b1mhoJj1pkXwsijDjOX9xY0u97L20EdzrLx9oTDNprMdXWthubknAm0a49ZGCRB822ZS5k8v+SGhOJHfAQC0w9LpmKFkImzZE+Bk4wy70J/XoRVRi50Fd2jxWVhFVEvi4fk/+YbauZ1caBloW4m0aa2uh26VzsjqaH4PRuG3Ii7mwGCbBsXy3CmVsgJkpLu4RP8Yit+KZIr8hPZvSsFGtvbxm8Ckj2MOEirmoV2CWShCZJBz44n0Lma6OwMmazfMBumXy+aYdz3HCVz2MXMHMZCySD1lU3JKQVi18+E0NI6mZkRbRG/v0+v/Q6fI+0NLHhAeREhnOhpVLkrq6jYqyDeTAtf0MdhqcbNk65V31Uo7mdG/+pQoKMcsxZDdhBIVze+yiARfPnWYoGF6f2uEyrlPN9gP3sGuivIdL61e/UYfx8/T0J9bkqFqODe3YHU595bba69E1OcBHSqEnOWUJ8q5u/65icltNVVdqRqtCwVFTbNkkyYQz4AWNjQ/FQk21OewSrWm4Yoro3R4Xja+fRUak1pm7fGMKj5jm3s2nz3qAtPZ7BvEjl5iDXXamQ+sq453vtBbMdPR5fYAuJoh6X8kSvBWFJq+Q1z7fbET2H8h0Y0ROuVVlH6xoZh6bLUNANuZjHdER86Fhq7A8QG0o92y0dnZg4QUNdIQZF3gl4BL1EMaBTEA32rkD5wPXVmjkPBft8mftSxTVxjRTQRTCCqW1SMmTc6okc5coRlp1So55is2O3PjQcEFC+DprWy5jTkudK93YFSeyI+fwXOdDDFd/eGPHfLGLEDQtpLxYs6xvKvSHEg7tY2i6O7CKdDm8loyvOsODqUOHRKt27A2aQ2w4nT5OQYt6l2cNX57ezBus3n+6QDiqtUzeUOOMljjZS2udKXydSJORUSeoKxc11lJW8uSl4Q8KblMZISKG7DXlsJwX0eY1HTJxSaa8Jfcqnu544CQDmZsbtlXltSyutJcSB9a+rFYbOEVUcukiRGT0wKGvOiTg3njfr2Eei1zWJKxwxmRARRiT6+NzN7OKvxIMVeiKF2Gr5OF/AfckfzAwHbadwjCDHuvX/XOHFB8/72wN+Ansby4n9OdssPOusW/4vtkx2/L9xsAtWNynAPAkOkxtU2S5aIiC7XJn0sorOKkpPUEtGPZk5wn6+RcgDNXi/wEV8N1oW2cDGCVTcNVHApBRP0HMw9ATRhDi6sehz0VRTBr5U2HcH4HXuG+uPbOnLzfjgCggGLvBxY3v3PZdcgH5/zUa+/yYN4nJd9i+XTjoFXQqdfWV8L0a0GKRAiAUBM1oN5VPltHksPztSs8PBeKgFwTUoqK+lbgPBtLQhm75KzovmtZFgqAuCbENYYusyf64+b1OYEQwPYdqhXeeR+vIqvVCIR0JhEfFP/j9WVQ0kp+2swHGwURhFh4jrzNMEWhSzDbUD3XK2tOkcaUG6zDNxk5XZFUt/bd5U0D/jDgf6SFIJgHxBUTeKok38VKgAeb8DWWDE1QG4tpdM+FsfZPAPmnGoWTC9+qX0494yXPVqWy5tJB1Vqi6GJUYD6G9iEGc2ucebdRfQv3zpN9McO1B8+rCoac0/Dgk9NLRMJcGsfKYqH+7k7Mwru4cHuHRehnRGhZ+GD61yoTGHsS+Ccpz40y2aUQkgeDa5eCv5kaf+hn+8UmZB/Uv1wOzgheqUAbwyJnRXchO+qUICErS1gs5zjF/uZD8aOfiMelofhoO0Lpg8TgChI2ZykuCRUN/KOJsw+abAuv3qFoap3UL/4onaZsURYYdRl5vPNq3n3Yc8RYSddBEruowCItcZTJA9dIZZ4EUhUm0dOi08fOqqcwRCZsHj5yMQiUaqvDCObsPvD4UUfZSn6dBGLYqJMknhPJ9NE9vgIecSKEe6ePcUIwJbjnwwAWhh7kLjEV9ntj1xkbn/qaaejrMuErAljKdp0m2Z06kDLj6rs4vtv4YlbrQrFi7wmQCu9WZwWWa/F0Zq2Cb0J3/nQJRQSqfYAnA6Ov0SpPE0UczDVjBrBAWYwtBqMgy4v52hsb6GKCzMn8NJ7Nz6AcJZ2OEcnZZEj2qwAb4EAME42N862X3WWGvbzSxyyAPk71vGdCmOQN1f76vCRgpzoXQWBGvJZ4+V6kROReb95xjiEq6bUD8XGScqi467RAvzMzjXgt/M0+x/268VuORWQonDxMXRwlCi5Z0fOYshxlmwg3+Vjw8i4zQr5j/OMOH/HKH0YoOckMa7Aubk4SQnLUcnxyHzC5I7Chl4aBlnePnwJHRSFiDHoDn+5h+29id+LwQFHu+qhCDLxsokedNPVhGttMwqkQ6OBn/SV7VgGP5AY3NE/KGLwpoqls6QIpgUYkecAaEHQdF1V9VUdOEI9yX6wfY0osRKCXkMPbG3f//uj6aGkgWoggnblI+kZ/TwOno7+YE6zIy1ngeH4KAWoi024yFiLhYQ66LvheZi+z6mXLVU4CGAY2Vv9H+BwMyCMqFYIECbXwDSc2y1+vHVnaUaH7G6Y8vCZBRcX2VnNnx8EJ/seiKaVucoHL0c1uCNBgfCJFHTvYz/kJ8fRwZ2dLzEY5aJBS8dM9A2WZzyEQAdivurouNcat/NuHNk2eukomdTeu5ItxeCfd8jNv83yH2jeMsyldJgakrGZPKTgKtsxKvjbEPnbbsSpMTtX8anALvhRRk/oXXuTKv0TFmywWsZphMWGnu62DiX9WGAABsZJ2VNMIgFMREB8SnmoRP/LxFwr1H3TUOoNVwPVKpf8O7W5cE/N37NSz1bFO8S7gjSJAGoKdSjmUN5aXFCnOI0MQBD/RRWYHjJsaSi6PxVHLTtuEN/kl9N+FzYQXIhbbA/EjWVdGvUmXGZjAlyvfYGCVLvC4d7z9Qk4Wq5fVzJ0iYN+e3yUxdzR8w8t/gxDSO3s5t09WKBGdG79yZiBFPkHEOsZVaBWs261FNKANAO4q7wOx5agzhhpHSEqPJeZobPVuLDFvsTi3NceLw1Cov/Q3+7N9PUvtgFa70yhfikqLjtrfHtoc6SMp5PZ0rjv5N1zC/3tGSCAqBn/eYqEsJiuwamhn6T35Afc0vvTBuDVCJI8NDFeL0dDQBctM2XlaBtqeKCThXypfXvl2AcYC93WEQbUA/jqxcDw4VFZeng8Mb3Kv7qhtJfjDTjwH0VWO//8SGReokOHeZyFt7DBBRb+PDdVWA8iTNf2Q3FtimngxM5Sxr5FQQsMIW0ZepniC9IZEV/x6egGQyEjd3FkhHZmrbSnpnK7qaTP5/3zD0lBPzzCNzMwg4iBfpF7vZTJ0dTdxOXM5JQeCAEj/jksWUxka+sJDxQRRTeMeoiRoqyro7fLJiQeBj40W11LSnO3c2JhrcHN6fP65vsTCh0VJTFNGyXnJAJjgIugtbNT0tG6xM/u4eomGw8NCiF6QkZqnYOMu7HYxrQV9JTds+ksPxU1SoWMaK3x17LW67GoOScMBwQOLhozb15cYxrHxb/m3dmrrk5fUzIl37GY4qW7t7SPn2JGJBX5KgmMeHJ6Csmntt4bNYCTL5405DDwRwe25OboBBENLVBYW7l0g1BWO6tQcWO8Kil0PDtugaNsl6uesq++3ePYCRETSjzsqpt3srjW2BYVWlF1fZ/OrfYben/bPpWOop/Ct7PI2XwK6efeuiYlLiwvGxpXVW2OgJC66kxIh2p1not32Omw2bWzw7jBTkQdQUA+SSm1j3Rrbvz5JyTwAeM5Qmt4NMyHiWZjq7GVje3yPlA1eT0okJc3gYSNa3fMjc4LISTn7zTucgMAhfcdMTUGX1RBV50yR8duXQiMP9gE6vUGJDVNMGIWn5yTCr2xq9vCzRDd7fIVElo2HhhZYG1nTbWIgtWjJsq7IcGmJNGzQMLzkFGTxMOAlrerylxFSqig1GwYPj07U1dn0dCePFpBnYB/k/z2EastHB8lI1YmR5OHpcn0Hpv58fkZJkdDD2J9OktIWF9IaHF+zTKFipWqrNhv6QIpNV0658nV40cDAhQIOTfPpXCI3iAxN22SnaOxsMLN5uTn8QAKGBWMGyIgLTU+M1RWyuZ4oKhkt8786PAZEwori+Wy3BIoC4N4+olNenuNi52jk7Wwsa+07dDe39jR+AkeGjQxKSJ7YExTZFmoWsaIhZeDrLO9wOAT/jYQ+gMKDzgqGSAkHkVMYnGsnYWcwdr+/AsHHyZA/uxEISgzfp18SZGcyMVuqL/h+Ee4tHORZ0dKTnxiYWlyhY20VX64tby6zsbj5P0jOTUxQUpvkHiFlJvW2tzlJlPp7wEOgP65v+COjz5/I4s8zHyro7GwWLbAwkNI6FTf6+29O4LWnd/n5TfjLAM="]));
}),
1166: (function (module) {
module.exports = JSON.parse(unpackTable(["G5tCUdRN0kp8RBVp2RHVowryxYFtI8y+okvJkaeGdhy2PUIakYf/tT1f6j9vUMXrIeU3GwD14TKVR+cHhBDixO+2Rv/OXdccytYZggW+p2kl4gMQelXV6tbknXBRjtp1zGyNDegBZEDzJwjWNCvf272UIUWEB+bxv6aVVNvqS6NzStTQBCV0zHUM7Urv9b/RdGsuaHYuzjnEoN+arZJGzhkFaGyUA8/Q1Ij5/9Zavp0/ew5JUyJzlxBtVCpNdGcYzJNJskhkBRFtoomSifdoJEtmoagmLu5hNktajNdLNcaX7QILMwP9ajIm1Uf9ttUtSpQQUga8e3/fr4GDf7N/XH/755Bi4+/7gYzgwBBtww4WJwTaiIMisLEzcm0fvJ6k8fxLEsL0tIpz/Xr9vbZ5yAr7gWmj8VX4Xl8I77QQslmL+GNSBrlFRI5UfDLqTErvFOJIkDy8DyZGujmFoOwLD8YxGk/g8g1YX1L3iyE2DpM4XXeQLZiFIFLsstMzoAEGVc5kgx8myFVByAQTTw52yd1AUeC32gBXOfiYz65+W89vIK+U1woFTNMilfcbUDkjVim+0qtMmtxdwJKyeht7wGcBOneSbB5S9Sgw10NBw2TiNs5HsDLSGdesmXahwC581eaQsvwek0Q4TMZU2j+RjRNuaN+bwrS8zqRQQLNU5GOWkRHWE0USCZW75F7EgKOLGUh5lSVPf9UfqAUGyCSL7Ir22B1pDCv0aA+rkKrWuIlTpbTCbcVoKBfo9g9gJ3mZMjKGs0hCrFIpag2pLXEmSfumWvbrei0Ha0igYT7qBJmAKGy+wXufP2ETcpS4HErieWQnmhkZ6M8FQXF7upXQwc48KwksE494adgGmCVCWdYx7hgRKEyQF9uFzHLxUkhStZmz5lbfFdUK44JutHO9D9uFCylWMNKOAEZp4eDJunz8m0AOvlFzaOVxRJ3SM5GFCMv2UB385Qo/hrVJQmFJxkBhX/1IPnHV6OdURjOWrO5EqdZqyWbEpwW1i5edAUjF+zbvHVy0lQigZWwNMJsUKtc3aPuMZm25R0A2Kwij1IGFBCD6Ht7BCuJD/ERtpwX4XIcOFodI+3PYPQKzORPV876RXaMkNaPZHHMcdIlZ9eLQ0TvU/UySxJle5yWrhllPhubCuG/P9bomNLwcZzpVFuB0NtERksps2MkCKWpljoAI8UgHHg2FytQtMGAyOLPfSfVnbTuMqu5M2K/K8MTPA0dxV8Czeiq2E/OiRaXobLMxEgOAsElwoIMRSPvbkVOHKV4YPTv2y/QqPmXuHXx6hMTEBMF5Idyd1osaXXGtDAhQ8NokmhvetokYB52/Q7xj86WzZ0d7MItepe6MJRK4aqRSoxdfHCpih0AG3SHBSkNymS64BXphFHixi/XfwZrAYkRrXzkJSGGxbtE5YmwAkOrccmAIoWm8/AtkNJKfGVNB2KsyE5lhoRiYnDYzUTZa3flZK/EzBU1QXxo7j8Ee5zWtk41Ge1ltK7OmbtPk4H8bKYf+7SG0lBppiCVRxqrAjTi9CdPGDHJuKzDAz4MlehReX3cES8hyY2lNEB3sQwDTPqWqhNsazA3KArWUT8gg6gmU0bty9VnHEAvmclo/yztyL1GVgEtl8raqIGqbY1R2dJ37TZhIp1NvFQGTACsS5jexFV52d3t3J4XegYvNsSIF44SPGIEqba8R4gT/NNJH1hN7j9HDp0KDLbc0DNP+1p6nGeyyGWMcaEZIO5O3FWcM3T27mubcuTpwajBja153dQI/npDdp0YW5MwqnZ0PnCpdi8MCh1Hdt2u+e0Fyze4+U7CyA8LP0ZlUqWyeBZfPWLZdTka7YYBR/CREADBTDByOuZNkNNJmqbRDtgjo3bocqkEAqs9pJXrx8qKbkramkIWhT8WbZ0RzeVFPpTsKm1EsHNboSw1DS5NTww4F8amPvrdoImSQJCYSwW1vzrRJmeTgdn2SLQVIbvVKl/6qgigCIFIhmOy/r7NZRqgidIsMeCvzFpAByuUjkiC0SQup3yEQBAAi7PJtFBiJk7sXw7Lza/8RSX8KpZmgEQBERgIDoSxSpFCUEJJEQiRAFcJZ2ZitoYAsRk3N1iglXcZ9/XUk+P24NkEdWG08Oahtm82koKHDiKsyNccgENzTG8Ae8FyieUfBMkfLtlk86/L2dkmiUIUrACA1cgXYRtnkxKi6cHs5b+6lLW3KKEmdraHTHiG6O2SSiw2zKatMKH4dpW1GjXOdR2l/sLb/Xec61WnUta7bqrmqqh4QQfhrqoFnFttbcFH+IyxGPufFaqeHTt1EE5e47qMNqr4qcKRPeC34vXguEqSrtfy7hke/1YqCP4CvCvi+XNO16hxhwYzTgd+zAlErTmsWTvUANF1r2/rnZrtC1cLhGvddVP3lsWrbljXFX0yAOdxelMpSpy5X4MmpglL38zPH8vfucI4lte7+x0x9Wb9u1YbqnaY/EeC0nWw8g8xD64hPvq4yj3iUxHy3GuBWacqUbC6VV/Fis32Kwwee1QAlujWqS8O2as+PruGhlqJYoWLP7zJsTjQ58mVl1R0ZnRN1kjA/rQIgq9XWDOcM9sSjpPw/P2TW2EwLODgfpWKalyJAbSElBJtl7xPQ7KQWZI9nnNbaWzyxD7kBnmwBlYA5JIAA8T3vSRT3NBJn9XvLhp4f8Dau8tM7LbWoc50e4uzUkxvTF2pCgIH8dw0yifxuTmbNnJwrv3bCkTrtT8iQCdmM4rOrHosN/QX3Fcs8WkjOQ7NlDuMY8pwH7ZY9/TrzhLlZB+n81dJCL6x7PJrWnB3yVcNAB20EYcpmFPqGp8ss8aHFxDR5e/8OpPbR3j93R/OCpYEEjb6nc1svGKTX6W2bjX3LD3qUTnaXTdRwVD8wMyCLIhQbkYEJoUMeWkho37QPtM3BQTWh5FqUeQQ71lYUe7QhNl1aouOr8wrrPJf6qmT/2A6ISMSyhGeAx2hwOpbiTQyNiwXClmYMV81S/69oyrHbWFR4kK7jW3HAKgp7oZTFYIjTQ2x0J2/htwmJ0AQQWCSmK8Kn6/kmHpmHhJ7duXT0V7Oyt5tkVV/GyOu88sMiMT1MTm63EavPrYZNndx9pJQ51a3bv7hCcbfCZdCIbZLpcZwnqadfJ4CLDC+87ymeFWUSyXObnXzq7RHn0MdtyU9Gf6it3TTLKuxk7jSfprkLZ0QUYiyO1yX1uXKj0J97bgSj0zZuSmSqaeiu2fDipPUYUisxbus5aD59ax7ejhzQ7qps+RJ8DiIMo3QL0nhzTJglneUnYwlPrZLrMO/X50YJk7JkJNjhi35YrfzZNEd95A7UFsR2S8+ZVVLrz4/7OMC2QoM/I1Kcoh4m3w+ozGFc4svVijj50CW5JcPzj85Tdqo0BC5+XlMgxXAXzTcPn3Kj9k5E9SFmHkE2Wh9Fii9ngR4Dc8YFZ48Xk8FSp35Omte+AlnF1edxG5vfeTDbfDUaexM5eOjkenX61Fc7aRCVWJHCrdZM5ixwGrXNxaqO2Z4TH2ZWTtH70OmzFn2mod87JwS+cGGel3s/ar1bTw4+tb5atIwdwrvhwxYGhmFDlyx0fbBERCGbesrcOt9R/PQmDAIf0TqjzmlNzYhaHhYoex53RCCkuo29S2GIZSN/qke3yR4FVsWb0zNd2kyokX3MW38L3R4KDFOEw7qToA6J1MoOO2EWzy7dpPqnV15QpLjc7BjmL3EZ7VBkZJf1o7cZXKzm1tqe1BcRqzRoAhspMm359ecxNYJ3Z6/KBWiS8dmhU+ZuQcDvlprJVan53hummgUUaGIbUKZg2RLP8boFc/L8BL8SEJx3C0JUgbn6BnE4oX87CdNnsPHvrtY2Atk4CZ5Kz0h5BpPLzwehVwYkvtSt5aCci0k8G80D6QJH6zVJDLWmrdmoW6XROhSC6La/rvCj+ACbWHvQnIAr0kGGKJ0OCgV1ljh3VaAnhZM3erIPDzplHhVoLwbVXwP+KTWaUTGiNDKqIXtb08hnIBprmWj3ZMUPs+QWVeYP65G/Axz2zPG+H1ht88PuKvdmXZazFVyP0egI1yQ70XX5pp9VeeYyCmNs3pyO98hg0PPy8UfrvbKEMlt3NQzJYM/Iw/GJHNaOesZ5D3UWeRUOiWVsjLXWP4vJjkkNbZ0L8fRnZkAjeFGTFK+AGvXF8dohbhYTaxmLBTwjDpd3SNps78YpB5h311rKO8lm1PrQumrNsYv9qsFFo32hxISeQ7pGUoMyvXBPBNGOC6+2Ozbl1ZLTf9Nlg7SDmptBWRqM7Ho4QWSuA2g098/59SDm++WAfspCGIYdC6b3Na+mGoQ17iQDg7TD2j79t3QzkhaULYB2oIEQsgy5XhA5dye8r+kMmwosbWzP7Q53Jfk5T9hbXjxul7YKxbu5wSbBBxDToMeI3ZAW+p1sPqc4P1YoEEp1A+AbJShgEYB+yO4Fx0hfKEIr4Ie8TAQlT74P2Z092wqASezP4I2sDqh2qBcwAYB3hA5Mq5FSIPNhF6BoAMB7VKOFX1DfiIVoQHSFG5S+kT5H47e0N78hDKRf1YXef16VYAAwwrfOS3irF3IzAU59BuQDFLbUf/5b6WI8bXLc4qEwDyxDqSYQtG9ToTxIjO3zDxQs0I2xtBu3MpFx3SLbu9OsGIV/XfdByntxCUDAMOjOHlN4RCDpkLyIymBUCa6QLM7fFUe4McGLBbwIZdyNTFztQncwu/zXspfwyz5iLVPe1xqm1SnwgwXMntgBwIXSJcAu8rGF85SQDCIvsGSpTZHlcuDmAl5B4XmA1KQ2OZVnfKjLguAWtWeQN/7jWGqMTInw22vFwOnaVlnfRqbhyp75/bfL8heWKJPhTQC6CN2Pzp3tdjA22oZ6A3WB03yhfNfLUCQBO7pjNVmMDUtdehohcODgcI86yFFjWIFeZStaPdL6RuqC/MThwivA75xttzVG+5de4UzAawCgBJLLTnz2TFB/9Sc2BfYB/ku6sKTGq5WsF1ndFQwDYsdNbFb+3EQ3QC3AxQLwAoDKLmAYkgjwXwoxkt/btNuUmiyWzD5N1h6QBd8pzjMN5TKxCJLmh9zuN7rCYRFOed9t6WNP3sJpVStIAf77C4AsfKML2G4CXiwWrucz17iPiv4DB1hbm8ZvZgCAp+Avql1GZ110GajeEuxW4hl7CXtqrOA89+dXWmEss4hVd5QE9F1coU19DPZiC44AtAEAeO8RgOYFzcRqJpg3G7BVowp8KjcJZkj90AEANNl5YE6c6lVaWwXW1D0WnYNxhNCS9/PM8M70iCBgBOfsBRF1IZ3yACzSiAggAHRBgGmZj3DVRhnNACIgAgQigDt/yWWo0xkEvDMBVioAEAABADoA8BNwDfAUZIEl2KAtBw0BFLvPqxpYAAB4iICX6wT+vgZE1867AHcdMGmUAbv2luq2f+IFsNINwOPA+sLf9ncX3AONQcENSLVEj9b3S59YsdQTIIvwbuWv1Aoc0rUyZcxDQI+AAIgIO4tN0sjHl9rd7BBgmYiAu9B14oOAkBZIhsk2FdvzBO0AjgiA4DhFzGhSdqawzvN2EHwDjP/lBHgJ8DwHH+cguLIwGKWcs9F7dfme2mz+p/gDU5RoUMcB2LGiZ0fIqWGptQb5zqEU76SrzVcDb3dh4loCdE8t4T38/QRo4Nm5YzK+ttIs3IbbDskVrmk3y03/NpBh5avtp+A1DgjfMr2+bD6MyDJmfKhW7zcOu5gRi62gdcH4gkrIAlXMsqyIB9TyLUg+dzPuWXhLBQAlhGcbsIpf4+HRtuyPiztkSAP0vtGxuDtzcG1ahsJ3FBV76QcBuuyM2ISwT1Z4n+uHbVBojrtfoKfN7vzKxmdO5ABc/UAdALyuRfCmzmMgVt/81pDEa/FfFw9GHkWDqurCmzM9F3bvn8lf2MmB6skKNH9Vb/+7ATmJL1AFOOEEoAey5srXyOfZpb8jsiY1hk6e1wWBA+92/JUmPVy1R46JDe2atE8WyOWwd3/559bpgDJ3eYb93C9MAJwrBU+BLYCvV0BQbBA30ylhv+NsvcAr8My7lalmATN1wXGM4ZUvg+YBaa94AwBPkEtDLglSLg9utirlHw==","Gx8RERWzCMAXCbbzaGYxGARNKrvOfx962dp83VLgOSUzFmo1FXSLmd2GIUSHiiEGOSiI21d3+JzXZpMkJQ06tYZhM92ARRVFFEEXGLBotpOck/s439qw7Lqf6er/i6KDQEayd9bkqX+NGCHhABMkWjQ1++Ot14guyzl6XfcrjLZReFBZrAc1HA73gRp9Af8Y6LctVljNuksA8WkPd446yyEYtVR8RdWJsMx6oCD13Jikq6uSqJ4DgWlPWXJzDPYDgDeSSiP4bqkga/GYzyavPfNjF0t60B3ItLUYA8T+DIV8Ltk9P+NfCCSKTMHJxS0jK6ev3YZNW779xI336UsCyKW2ZT6BEKUNGfeG8X4Q/jw6bv8rt7UjFjXdcj2EoqLrz+N4WTM2IiXMz+OtrS1VNdN1A5TkhHQ9fV732CCrGqmmG5btYnKhy5aVbafMgnhBc4O4IN20F0GPR6Cyy/IVSYYJPT8vh+8BlEK8abnxVg16QjyKBDHpf96o8xm5nh8lxdaapCZ0XtsO1mdc0OVB3OldacTxoqRqlu36QRhlZUvO55Guad4J0G6asaLpwHBglJPuPF7mB+NmjY86MCwYhCjGpOvHZU2zvGwaFoQ2btoPQRiNH+vJDKO8fZu/Y39jQQSmA72gGV+4RQCidriyHrS7j+8QCHCjtGzbabm2fPTUgU8sSJoVZmXdTOs19pYDr2mOC+N/LnQViJcVYAZRUnc9XbayEuCnGXGCKMlHFZiWCwMUp3lZN/1I1zRrOj4AKL+s+9m42u0wLm8DJIY3Anvch0gUVZhmvdTch/EjKR6DD+/pxxxiVffi5jxebm0PI1XJdFXhG0GEUfx7JLpBFLfTnred8AHpfpi0w960QWPJgZgehH7FgnJUVR0YpmXDAEVRkuKsacl5onR5dLzXbtr+w8kw+joK7OQyyJ6BhXdWsd/Di8RQnDPCKHs7ndiBCTpaw43lDzb0ABCZbjusZX+FH9kmHtkWbtnp8UHZGm6xlOtXxCmqZgdJmvfjhb40Ur8WDXkeVdcPs4KsadmyTn9Hpp/gqFnQj8jldUOqqhuGZUO/2Rputovt8KKqGYZp2Y7nR1GS5UXV9cN4a3kPoI39tqybfpjm98QJghBX1YdD40EQZRdFUVaQflwLRQJExmvg4G63DNSDmVTddO/kdHRZt7zUDYTvy4begvQBSWlZv2z0885Pi8t8b5+35h5ldfsK2LRvxCMHXoiSy86ExIIoWy4MkmK4N+O00TAth0/7FBRVS9dCgCZiVr7dB2lxaQ5HZphOMy1PZdyOi+HLUOYnRVl3a9ULO69/DfSqN5bYqGwvKynr84dBPLCCquvXAuY9ORlJVnR0vrfa0ADFWV62pDu/OwJ/x7yZ0c8HN2K/05UI8UivBouSYjgoyuqWkctybaSZD0XV3gezbB9Zu9m/xovfkvNf83axii0HJJ1M2/XCMC/7W9kIvxwhwtfWIt1GdNnzXMBZP4EQRWm1fMCccjNtF9x03Y18I2KEe/rH9sOdyGEY511/LWqplgYLom65foiStG77fs06/oHrbvzvW6yjW6zplheivBl3TU0X+kGcVg2Z97xk3K7J/5EoKwGmazUaimv5ZJg2iuK8vyz3Ttjt1nGDAOOG/nZ57agEfR8luGmny7xlpTAeSxL0gyDGRUO67kz3WjhHoZ8X3XeppkjVDcuGAYrzM13TLCsq1oHZI46pNvRQXnVrw4U02ELdP/dJRdh8Lx2elt+IFWFcT9fvWl7U/KTtzi+jDbH9LoD2/+6IFwwrRFFJyDB++glrIEyzvGjItekE5iVgo2HLy1b45ePA6YbhRWXVzrca1IIOHC/Kqn4CFoNBltfTZdmynHGQxi+xKB813XZhiKvusnMTsA1NFJ3n/xAv6SfLIaM1Zi05Dxe66JjmdcPGQlq3n0B8HmRF3Xy4J7xObjKKctROwLQdL0BRivOyOQ8TXbO8qIY2vQDnN8oQ40UjwA2ZbtIiP63uiKEo38vmpfjZIV4BhmE5UZLXdTdMy1vLbdJ+HNlI918Im7RwJtALQpWo24kua1a2DNR2YzkhwlnRn29S32kCYJBXbQ8yEqeqWQ/q6ufYiHHupdDsNEzn1340b1nFVB04DgybppvWlEkkptk4UfYRHzWQrR4dRjjLy7IipJsmeq8YKDthA2WX+b2Hi+nfwP0KHJQ9GDjKyvMvjcSSclS1EzAsF3p+kKQ4K6q6aduuH8bxQudly4uyYWMulXF+iuGbQVut+Z3tBFHspi7Lmq6f6JblBZPa+ec3oe7arf4RLt8QL8JwfjNYOuon4gN5d1HTD8utZfwMbAfGaV5Nr93gsHwCbhBWZKBbmpc1G0QQN8ABNmZZSXaGJPb7dwdOUE4GrPe8apgxfk0M03K8JP/SbtkvhhdG/e/WzW/vw3g0TCvsrmMC6/+Q7oTp8F8sq6YbZufd2Bh62by5b5b/EC/ojhfXa5APjO5FOQTMNOB4QcjiJCsrMoxsYd9CJ03wZzsouuHh5524MNkiza4e7PKChaPuZWYsHDimsxSzdmB7LoIPiKl2yMj8HmA6aTpgFvM8FuOsYCWr2JlNlM3sbQgqLOExYxX7LWaIlVW7h3Ha3ll1CwkzbRbGGOdFUVUNa1nbjTPbmQg62IB4JkohLpp+3MvQsI4HFaxDHC/JsqLpJ+AwNwgiXJRVM72yZb/Fzc8/tN04vxDNb7vlafwP7bhVNfsCoqw502XLuXHvdoBww5/SXjcbwnhB0wEzoc9ClrCqZeO8pqFuOwjgn9Js/iYwL4iqBiw3zvKqJWteDDogjhck4AZ183cv9pJCB5CG2kFUjU+HWJIW1ZqVYGw5o+p3Ismqqp6A43o4y+um3RsBwbj147vCPC+puuGGeZ2BlmXdtB3Y8oQxBVih/QsxxGLMclY0rCWsY3QrGjYASKlDwtI1EN1gRbP2QY3h/88lfQ1nx00fyiA5uxvrXvCTuNuKBeC6fpySftnLmnUSMV1npu2wumGEDWzNAucQXPipW96RKDH5qAPbzhm9hooFGxCnBflTe6TpDhvZlROJHUSwI1HWgePmZdW05EzXNC9Lxg0Wj0FZ012a9RKlRWeExfRm0EHSNMOyvRAlSVGzph0vgfmhXo6GyCqAKMrzcn7jYv9lemgsyLoFUZzgvCYTzTD2AGB2zgn4QV6zbpwu83JlvEL/ZltNNywHRmmBm26aH0Lpq3GewswaqWTAL8rLH/P24r+iAy/rwLLjw0CYYmVlQ3r2Pd8Z41Iq63aqaFZHUTFMW9mwQZoLmmJBEI+25wdhGMVF1fbDcJnXsmL9ANKY5e3yXV8MCTY8sB03ytqRztugr1g1LW85cLy+HmRFB6YVIoTzomzIhe63yASurv6fCycIKjDC+kmWjG9gfI4ObzJOYnxL3BCWhMy3rkeSrL4KgKAUFy3Ihuc1C30Pf4zzelQ0LsU4BTZt64f5IwY+iDqswClHMGrJMG4V78UbYmpBP7V5cItgE1XM9DyxnwZ48fvxl+v+WlTteJn5V+7qKfAR5SXNdYPxPRKVk2W7QRjnTTdSpw6RCmzvTK+lJGj6ILrzEjHRcCH0g7zbBoMkRTd9nDXjXvIB5GiJrNh+QT+vkYEz0l8e9cVbXZP+wcV9mK05s/MnDbOcPmCisgujpKzOw7BmJe8lPlb9a3ux0TPWgOP681qqV95EGvTiJO+GvWC9kFqbaUFkGOfbMMB73Arof2Lj18et6OPjySiXLe3ltEYHyckNjlcMy4lwVpGRLlsljN/pny1CBQcQztrzl67/tg+youkOhCjejY8kRf0Bf/ghKtrH9XBUbTct6eNme+lXnvgxsPIfdyLpjptiPK1ZD+7ztfAFWX08RT/IRJ9JvLXgIh0+56f6t/PJhD7CdXte9t5RFdXth1CGSB6nOAHO6nr8xh+KcnvieFhPdHnaiZ8tdGMHYAVrORosyarlQO8Hzsh5zYqmBeXm+7Csf3Ci7aKkaIc37tx0GOMHd/4Bku4NTGzbuCHT7tETcZJuhbi91hzskoCXbr04AS6KZfnNWPpJZFlJMrorsx3k7mU0SD+ZDkQRzpc1+3SIl1UduHFWvrYM/EQj3kLXBsnH5sv6k/bCnpLmp29/n27q7xYbthvisunpvDefXLnL+Oa+cJJueFm95cohQVRtTDWi17oB0J7YjhveB2mRrOmGDWs1AKvbtgtJ1VlR1R3X7hF+fQmz9p8HZ5JtXNIXtsYySEoy7DnruP18PY8HRadcNWkY5VVLn9Pyfd58jMSyHSeMcV5UbTddazBbfLQe/AUoyYqymbe8Ypw2IPn1cARBGGX1KicsKZaNquZJtaq6s/f7MaxusZLaXlg9xIb9krw8vq9EkLJ1e09LIhv08a3sZMseCcpRB5brwtCe1cPyAA==","i4+IAgC3JagDrRUlPDwYFAixYB6wMgPgQkAgpQJSpzsGBcvOx8ahoLK8kpATahodKwiCKikn4hDStF7H2tm426HQLhEPpAkwwcC3tmRgY5nIo5KnpmgPDrYglZZtaX8cFsciwiGsrnEB5j3j3jFHcGCRqAAUJAEXKyAoHSUSERkWFQ4NC5UTmKOZjYingJAmwIrFranQw8ZtxqrYumZKYNBgvVO8W8Xm8PjfS0kAnHS5snQlQZSh/hABNmEAAgxtecxdLt+VZwVAbpjQayoAjZn7aGrl1y84NJ7Q/ulkEMrVPTyrWBVEjWQ9R/mg73UJwbaHtkzCwjzbVzbIz/vm1Tt0BGpkvM8auqODCr54csfARux/l04L9Qj/IZ1u65Nrnfc0o+1bEE6o2E4qTB++YtFEGxiz47A6r1GVI6wy20CYWwjcobc6d1964HOMVCGRQRv8TUfLC/FPNznqEaWGh6XLAKeLgKJRAbO5tSi7RejSbtogrFvdAn1F+H5l/voGV3FUR3UrXpFwQAmNorwQ1Ksv8kip7co8hMCIoZQFfQR5bamLdGNRiXpUUDojfEqdGVeMrNO+wX9wg5qRds5sb5eHhZ/ZbOzfRRUblmYVFeEDWujCUzpRY0a4EkKqTHjOPftrCKE/jsTk+tFkO6v3N6Cvwb38kH4/lKGP5vDBMbSlA5wux2fYE+2b8o9AN2DwEQax/iie5GgEqJtsn1TlUPGnO9l6o6KPMuEInNzR04foTktG0+j/7QWgmGP6Pkwv2KFQxcCr3CguXewCikkh2ePgOJrC1lDxW2aba1aASt4qJ9DQQY8YsV+k0aysDKAqIUvhju9e+aBO3wPKA1WrGPF3/uOOFHXHh9D82FG4y1CdeNeWv3Z/CfzfYjP8wBGxZNLp15wLQMqgtBuYpNnN4QBImJ+uE3mOrCY4+AjzCsM3pVdodtU6w3BtzEsGd3i0PAfrLU7G++pFuv51j3M1qPtHR2DMHghYS0sf2HWZxaTDpDn/fku567I50UkJypfSEY40gal+XwomC8olcXIamGLcrwF23Gg7+hTEkPF+zIDXHsvEXzojx5gmeIGVALqIGE9IdyHiDpLKdgnuVNGrOgsc5g3PDqMU/hmWHVYe4yBPVyGPYHMiNyMNJnLKGChDLWdI8BAuc3SayvXIe+fXqi90KRIwWTPROcNEv7LxRmZIP0rpJXsQUv1YPOU/uho2OUauGMdWt4C1Te3vHt7LkjJbu756uFRWTbrUx+Ft8EO9QYPHWh+TU1QPXRACYgee4HbWs+jjiG4nDbE2hTThs/qLuIrbhbezEgAWNQ72i6aSvBEXQ/nC2NTk/tx5sTsEqe3zA/1NdtzSBlhoY7/km4Cpx2b9voweyVoTbYHdrNUMp3FQ3x58vLPl9GOFXJdc2MdzWkYXLW/AmkENl51ZyHtJ5AQnMIf2W2mFP7r4j1wb2d5hPV1q8V6CdQQ+Gy0eTKNQ5RbrQ5zNZMnYH8oXavwFgt6GDaAKt6BlrgZpgRGub9Ibz7Y39ULsbj7F2v4q3COtYpebxncdK2JCkCMjSYn0b+4mI0q9owzIwsmCrsI+deT5X7q6HLItmh409hhhi6eutLfeYIjTXhgQ5wEG7wUyb/qMf6DJBH/W3wQnJ89gfiEoYsrC94ba7taZzkKtSvx8J43YQWIT2g87LzceOORLidLztEGcDwlZJGssXm0ueJYrGeq4KotEF2GG0ovczF4cvvF12imYDmWnTqhsgQZi4mx5ic/M4skdftCY+qqjV5+XyzPoFizLkmlq8rysVLveVSCcq4gHTSnSTmI9afz/Y54sEzsTRTscuSurCWp6oYTYG7JUkiu9HpnLuZLQJ5qFz2R1t4FFCIpMQKVfExvy3wyqk03JyZQEv2K1xRGlDQ6dJ5+/kRfCn2mY9IKukt/GPVV4rtAhzV9BONsXvACMKJBn7kapf5IiJplvk5nfzzRzOivX1yjZ667Hq+BZZiH3XUYeAmqjvydhqNgRDjtPh3YKXoqA7/+VaXOaPktMKrZjPAlzjocO92H0t7arT/sR75/hlMYcEF1azQ+yNDjKwJ6UlRuKNoTr+cE0Ss3MLACRw+5Y7VQi5NBGLODUEu/D1KUkUXzLsWLuI0qoKEd3Pz6LnMLFIaqAK7OhjCoXpjKQDfNj+Zjckm9DGcPM9OApTWovG899RGEKaWpkQUPp3BBPcKXhBrU+26/EA9U6+4jB2JenVqcX4jllXgGKqIolpUkIGQJ1W3cexMWzAcXJ3ScgCN0h9m5lEXp95Cvp3FwUD9UQk6kNj3kvFAc5pRIsdvhJAe9n0v2iKyvsAiLS8w3Y74VWJuArZlqcZnZ3bqU2Jj82UECpA6Do3BzZ5xcGKXSzVP+kbhB+GsaJrMHwZ1sXwikL2nxDbBWZFYNih7KKSZCHp9S4aDX6EtWDy+GlPsLyGui5bLsZXts7rCpsjLOvXPFdrac7kTdYAU3/8gbj2+sR6/OZHWic9q17mSMJRQI+6ReGDY7Rx99QHdxmrar8351KaRRqmCpxY1XKI5eceDB3krpeqQlrSe4Xnxhr94ESrwq3RkAZ4DjzUWFYPcD4ZbHU8/RhHF69/cdsYSJych9tGYW8j5BVkn9NkRbygF5ubnLlEq9/kx3kzRUt3BSQUMVf86nGyyvZyoQLo0d+Mn0BbKraqHo5Gux143iRJU2uaFFUxCsMmzst6mdhubKW/g2DXR2J7m7O06wn+hAfKfnbbFZloJIW4nIXBTkwb7DsL1G14kCDFC2zvIivH6TSJo4ZEeAgLAc0Dbf2N9dsX5GfjBYWH2v9DcBc4YeLmn7eH6YBDDdwUY6WcNfu1/3agv3CiKslAQ2IHDY5ijQZMefpeAeyJmHAV+q5j2GeKTGQ6pawkDhCbJaLCJbT1H4ZcNFanyG5hf3hh0LsEm9TiTXz4/6sTRQjHED0YoceBrQMU/BlB1+daNX+0jYe591/B2kFXo0ZNsukOE0CEUO9vhziOsWUlmZV9NQPb+0NllyE0lVY/t84eyC4PLBo/DNeM07jmKoDCqubccUxpInpw4Fy8Qsar/bAQXPZD57EUl4l6BFZvar+WR0/xRMJCrO9ROHhAiUCVE4Qd4m4CU9IPMGNVJ+hAcu8NanWtZdM9MfTvM4o8C4PO4PnJpPAwxYb1q+NfphEhHyWsgpLTftMr187thz59jA6NnTOMXUE5W/ljXdveORDWdoYmHpKIwsBbNKzcHuKfER9k8B9fgoEobwBAKaerVpsBLaRjcZDMGYJAPp8Fvo8tESp+apthohZf4KCX12EtRaFBzk/hhiHporfeROLq3lvjQZbpSf4tI72j1A7kT2HjhSS35PDlE+VdeOWL5dN35hbm/achYWfsaCxraLTpY4wMHamu+V9xKfBSahLqrhxrCB5OPM2QdpQ33CtW67UyE6Tr/FgzrFIshmzQiq1COHzbcoKf2Ku3bbUY31rt7O4ExCUybJIPjPaYmcb5J+5ylb/p1qzz6xSfQikMgdLg0Q6q2UfaRUKQMXB7nDBlc1UJuap5dl4G0mMoWOpl+nrGJ5MLhHwgPqJaostA2ruFmwlT7rl+S8t5byi1xa+3L9IwP9kwYhHAHDC74EgWcOAUn4ydB8lsdGtl8fHibm4QpWMZ5RiKHM4yQqUxI5RdirIhxr0W5dAwlAGvYvVXsJH9eqF1mftL1w2wQqRxVKekIkYuFNLlfsaMZCKxEOf4RMSo5vDKD/0hTlyMD9X0YFFYMZiWBsIil5NSd5xDdQJcJAtMkvvww4/X1sYAlXLT3OREscvenygxDgJyNTJYbnKOMvhNsxcMc1Szq3+ONWYMEo+Sclu0AnS04nTQWs51WSn5AfXF4/Yfw4caI3coGlHt76AsVkf6y1w8+7W45Hdybr5nQCcD//sBcWR46lkj/u8cKuM3Tfo3/IbIeA+5eRw5fvmDOHnvbOH6fTrN8rKGroDcO294PvFFc1u7mo18JON8W3yAFr55aI4sLn77IpB9BT2T8NlRPfNaVW/1DqoyVBjSMuZbob3tcErBeooF8nux8xc+ryrfDW9jUzAcnHnmHrekatbtDbcCNcgNLsHMzWMslYfoz9G+lCL4Kd4imwj3ROsd5yNySiwTVA9PdN9IcGhCUstj80aRzKA0JW1dW4XrhrZvbg15/n3W6+HGbjOX+MK4cJYdfTE+4RNG00+33srymTq0UOzaE1hYAjbmzATv7FOIDByTI9uPj8iK/taHgcqWWTKwHZgvpc4uZgRjt6lenYBlVxIw5pAgcU6P3b+aIljQMAeoY46W4eOvo5HAuqeLdhmBgIONnwkHR+M0K/fbSzNuv34RI1kPUxKzkbLqTIUqs3p+vmd/RVnqjpW35dwh/ukVJmBIOM71eXPB7PDWApS2R0nl56wa9XZLi5CMWsqfhhQUOanK2o7T1rdxGpo/k+Z3tpdMfHoSo234IdMAh/bO3CKMzFORND5pcoBxsjv+1k9WpbsDG/jIiHL/wEt8kbNfdtrQXqejv7v3RHHUrhJCEvqqzDXAW8v6HqdYmAs5UkZovOdGIz8BL5y9BlUdwfUdS8iSW2bhCWxzWhb4eYJ+y+XOtHrsDKtYweE8erJGU7GvumSo+3qzO2fFf33V90v9sa18oQUmB/J328hy5r+ScpuST5AhC9/arCv5qjEEoKymJoKfRA53+YtLu3DeVj6rNmSCXUxPOBwNF4MzcQWIZM5Wda8tfDAaaEmtdwhx4r1VqzEu71VHP9UOn0a0/KlzCAKYF/fQ5gp3cXJ+pR/G6bkEHfn4cb48oa5pIi0HzXJFr77G7s9eR6+FndSimvcvBLzdPh9wctR1gBD/5Xv4OYu1B3olISiNZImXQHSlnhJgoViw9Ht1wD4+NZRqOJa9aSBYD1wJYOurBQAnL2oDh5rusu7Kc+o/RIQmts2DRFcXfouxFn4ECU/Q/ou3EXglvK0tQMF1jQ2MYrgBu2jiV/ydMSg+yxkiCTk2V9llLvEvtQax270qRzJs1JH7aoD0ga14pWIeBsn3XzE5OvWpD6upfBT1jZVNUCxLFNEfAFYAuJr3cEiFzhRBmZImk5Yu5VqK6IIPapULbuVEW8DaUzwKiBLhnDwHs7UxrCxBMekkU4QHw5fdgXbUnEaBsx/KgA5eFeVDypdedZhRvSKrXfiLDY0d63bFyRCf0jjqaYRKmvtTGkEllebf0z9F4edbY75qA6/T0FHx+jpTa0ZtmpzsA1VIBZjg7o9iVtIBYYDAxabVQbhZrEy3t5hjRIL6v2RRbQRBgf1fWpTUxkC4mhoecfEQ8EfU/dKqK58q7Kuq39COTzFzMxiRv6dTzwLVaYPyDCzVXdmwFAeFdF4UBS00mjxVyKjVfCRUNNyRP0ruGO7tdhmnHd5CMjS5KRcou7m91KXbUGGLzibKggFpVWzk1ppyHd3I/njcoLtuL44FnhPR0yrEa7mFf8JU59bMbL2e9JHqldVAGtp1PQm+Fvrq4QpQyM3UgriSW9RdEABzOBUPv0+efkFos8wqEQRi2LCzgWS6WlKomEIoqOoblfgZ7NZSq+LTnzVfbUnNgrraVb4lNAl4JNcyh7hpmtOdHdqrADRFndaD/c/Qv3aD8QYXtgFeQw7FowFOmt1jbHvcUGodAv0ums4mlCme6PbYWVTGWWwCIRpJTvRPkHK8EyoTfZDpcFfYkych8FSV1GNwy/e+4pi92YDnO6ucGpqvjTUqMSDcpZrBO6GXUjJn407tHVNr5qJP4w9Zt0F22QEj7ATiKinhEoxSZnBWe6JR/EdvhE6y2ZnZE74R/YINvjRFSOY1QN5BxYgOHA91QjW3pxr7AkMmZgxXuaZp6eycAM="]));
}),
2324: (function (module) {
module.exports = JSON.parse(unpackTable(["G5k8EdXDFMTPw9iYZ/SKScyX35uFnavlxKOjKLYWzyIvB56vMRikbSo8kCM7AB9BaLOK8g+iqCUN2WPARS/Q3TNz8QBvU///q/4V1Qfsuw2DGgFZMmBMcRKH4CDDXVDFsGWPmoUspGtCSApFeTACK3Gehg8j5Qv3FIzWdjSF4iIs8qAen94PHDD+Z/8BXl+J44F3H4v0/G/0EaAAIRBCAKwLgig8Pc/Df21tvaj9jRCEFASkDJmNW2ATIKQgTEMQ7SASuDb0X6AwPuEvIFVEWRRziLC3Iz7wr/0DwbpSCIRwiXCdmOQI/wUB4weA3yVyzq/Mw58nWslBT0iEWG/x//cWlv7fYXr//H/87+lgZ+nov698JEdxtRJWOf/v/2daTBb/58Pg9ZLj/3ZnV8e97bwhyFdM603HXh/rz/HFb4gP7F5ZX+ew/nUn+PP8+jeieDwibbm0wBPWOJk/IySLxfpOdR8x/EW/VbQcO7mb0xRxfCjlqAUc1uHc+6MQUmydTli9eFxyT5KYrm/FPDhdZa+P+qtrLI88uHixqW45p6v6eXqRU8xGPp0nCBF9KHgk7D0bTPg0jGssDT1zzVBkBrlFPcbWuJUv08PRKWzED40Fngh4ACH58mHHHRTam5oumoh4w+XZ9aoZXhNujvUNw+TNdqQnBbmSBmWAeLSzIz9uu9k4/VxQ+2TV80FJqdVHT4dXKSTCJp7RoyFcH/KPGx85/sGIch2E/DLIIaxvIXto4TGxDkVPAHj56sOxqY+faWOoum46Kc/njm4Lv4pGjSN2Ar2ZdlPClm07U0yIlx8M3yoCIf3+fDSy49g2cwbHIlXYKOgrVe9X+lCuMsFz71lRYME6wo2yWfBiSOySvu2vP2qe3tezr4+fppjaFNl21hFEfCVEDNWstTLVL3/auEsVVozWNpxS6kwsmkIZ8DF04RsArWTpDJSLHjs1nDyhe9i2+bzAuMU/JUl0abM9zaNwSuciFAuTPeOEtByLj95/L4l6+C+R+SziXUksae/aRH/MTLEeK0+NgcLSBcHoK6uc0VKTDylcy7L4/ykoDz9YiHUSKX22pxA+uBTS64EP0qZ2Wu3VZro6JZyI9z+VSFY7x4G5Wad04Ehgzxfze3ehM6yVsvHhVuucPF0TJgMTB6g9FJZqxdD6jjYcOqFTO+s8h3iIFsrJhsJwepheH/RAx/uCe29IlmIAbvkTQ62ewuoEs6k1tJ3+mDNQkhRajX2aZsm/XfyyMwiMjhmw1+jbY2nEXYZUGSJPP7m//aCZQ/SXWEB5ypQDljSr7DwQOVLsKXR73Mmkd54J4LD17pnylcHBHaeKUNDLlbXzUzgL7mBmOFA2WzaxSfnZ5ODhWtVqOthig0eV+g6HFpOVsx1W8/Wb6gkPHllwAJTvx8DDxorGpiFJDw8qfhVMWcf0RPS+IBhEPEC8h3Gi53AuSPwYFkH8D0lD9OrlR8qxO/nckNCuGNWc2kj0Dmw2it0p+rrplrOJLS9dE0QeADUor8myCIRQfbRXjl0tkreEtZtc5gYol0uXDHAfFzgO5yiUquSVHQ86doP+0prsmNK2B5gIJjzq8RBVJeNaroGUqYqnn8mMUNdD7iPyAaC8jYpt5WqPijFzz3Eod6wQHBBeOM7/VqUhbESymOpr5rhe8TaVdcWVnH6TA/48hwl3mitvsuYMnYsGPZX7yfhsg5YGn1RRGNBwsJvjbaH1mLFFhr9czZQRNYmsyuQXL/TASqKoki45uPVGj0xkh8nYXDVnrg+z6W7Ivj+KLLGu4izrbS2UbxwZVxZUgwAafUl0xXFwmHi+0DBU87TiBxQKBFAuNsp3cenZfktCM7YxUx1JvM/tt/8sPqq4S3sRsM9aVjlQus6pmwZricOKvG5vFj2o126KhuRDstegepg3BOqRzlIxzLxKFmh+jzsr8ZpUabBv0Z66Asprjmywao9wrcp+n7k8d4ule+RZOwQmqNHwuPGpkGgLcMoed7HqAQy7oYjC9uVwv9PbuWi5pSfbc2nPffSfcDAzacCDjowC9xcov/u3kAytQHk4qB8OBoePBvPsUc07FTHRkyqS2phiqsCpXi7SzBQfuJLKU6fotyquJsmIE0doLOQoYre7YGBcseYpZ2SgTD0q4+cTEa+T6etQdMlUAcoV07d+OyLX6CnkFF4+gYD2Yo0ZKykhhl/4z1OKSwYL1sZkl/CzXYXeCbS6IAmfFbWdMe16PlC5ExeyqcelfPczQvrj8t3BSL7qnsa6np9tmpo44SFnqaC8GBtbhH/5zbZauM62WJI9mXCEHqdWmNghPlAxhvS2w5vvD5p941spuJ8r2zxhlYVdjcmur5wi9APzO7iFIRppGugl4VG/qymTsGv38s++HyYSoJznfNrXpkROSpY8lBUGmXDb41dR0jdojrXWzHnUacofs+Ey3+KcHmaqzsCXgakDjaK4Pa1Q2rF77UhbFJIGnhkaMkSmUsnMfBK/fCQMzCUtSiiPyNTRmNxbxLic3Y4kVRpoC7Uwp1csKT+qCM9oTA208xiqhEMClWRh1xLqjBK2IaULL3jysZcitzlWN4/RgMuCc7o8pc9ZgaszhLGZX4Fym+x60VbmcKTk3HNmV+mf6fSvwj6HystT+npTtoxYZY+lAWixlkJkTFMh/DOiKNNeETUZewLmiSLxnlKP4AkDYmJpgNDejngdak0FygeBB+FhhTM4n+qCZA1UkQuKrCh6PKYKqdniHjM6/eTEsQcExhJNUxqiF0pdSduUxsQqNVlSvMr73+4osk2rzAvlHsIdhGsL729FIakB5U0gQTFSsUA8sv4n/C3usZBK2O7U0FRTOo7FxygyceiLRo4kOn1VUov+k67dc9WTmpK7awRswvOsW3F77OJtlHTOO2CjaPbZtkmCuesrHTtQzuLqBivlTeacU+gbeDnrqGpAKxJR9wikPz0cYa/mLHJgN5ygsSk5oFny98F/XHBpIkqfTvujwbVUFEsX1QvnV9iWJu7BUKFwBZPKzBjKS4lm5IzHBKc+I0FuFAXK1xPqasGy681VIZJcrq/7p/lhN4gvxQrhtreDyH+GkLs6aLYcoviUPn1ONBuCbXMTMLKA+GeASKH0+dlHUXEByjG90rotrTXKwflSfURc2sBEMxODBlY37GOY7fPqbnBPa+4Km3ZwFehXPKKxpzlypFEk4Y+dE4oKRhZmZPIv5IVJcJ6ZzkyPPHTXTiPeAeV37hEi45B7gwluq4jKOVQivUis4Ma1FjgknYgHv6jVIRhwpdCvrIl8JA9ksbRdKRQDtK/FCFfdolk7SxYjvX5B1vJao2RIVrkZdxy4SoJy5lOUFF+fXBU/MBkzQ4cZDRaP/L6FpYfUvc9phQNJzzQh6WXEwzm9AzhhC8q192zqRjDTa5K++TALVCoPnwQ5QaiZICh955Z1ZUsAf3ll2qJy+75wBy/1nw+GdkJ5hg0ZtRJmyoleM81BmWvx4kPSGBq/IGt514q7cNFKmxttK6wipKvvzJXS06G9SZ3pWFJiKN/vri8NctJgSJxhJEJ5DXjVZRJ+oDj0WWTQTpWVnoCZLfexauTF86dWBU1TfK22mhhSq70yFlUiLUoNyeVDEhPJ50rmiIVs1DI2MaOYaNH8Gsio0Tk5/gKUsyXtsYuxbUYGmYHie01KVui4JpGIIjmjEvgS1z1jnU+ZIwSqg8eiqz9//x8Nr+NlDw8FH/VZBc/TtQKeZEErWL1dVFsQEixfE6GcKCD4OJAUCJ1KRfyHeDf7mRZKzj9kDNqMr2QK4Yyun5FFogIxP/afVMSunn45itXnAr994cH0BP+4hi67voWQocAQkDtJUj39JCiP+juIQFBoxF5Agr5hzLWtArV1xoKpyJwB3hNgoFiGTq835uLj7vy9/VFRW/pQlqBgLCrsMqQm3fUnkcIDiJDkxEVaAVBeAktdJQlevReNDjILgNcUDdx98+OXMoEIkT9oAIAVIL6omJ1KEs9TpAoEPgeAYsyLJw+1ARHgNRWA0QpBRD8EwOP0yW45gRoQJVRAhuDvQMIrIHBLupLicgYluEEQfA8igGcACQQCQOoo2db4XHH3Y4CdTy9W+P4ZzsLqE/Tog0uCpeTsnfwdeUx8BeW7fUTQLm0bGq+kDbZ8qPK303v/5TmthzWSmtHrQmb43/LNDxBrBZUeSAqc9gNapezAqwHIRYSQiRJH2pmz+hbK/sTJxzEJb7853AiVE1IHY/nBBGfwdq7Exp3P1MxYksWPo6Shn5yUfyXFH8u3vM2mspIs1KXiiSZGRcu4UYpkkljWN08w1+eJ8K680xRctjZu9K0slN5WZnqigLcCPsjiAE2GcgLEokEFjdQwx1MuqS17LVPJVvpdWPBsuPxaJE6VhkXVOsItmfhbolQOlIKy7XLu9g/FnDXKZqHLral0XZI+Z06WB2rqGRSEuOE6PqgeZxWUn9Xfl8ekA5g6+0O1SbdU6FStr6bPqsfUbWLG7G97RbHBKgdqsrDnLe/f9+sbElvuWKXJl6pybD2m3vU9nrBGNqBfWfK1vqlYK+jQ0Xs9eLbzMIUsgnKQ4M1tc9hB2lWNbaDesQ0Cao0oymQaBhbJtMWxodJVxe/xr/vWJXROmt7+oBY8bcPXCJVeTdb2WH2M0ZzNjEFlMEi2QK1nNDCUJ6ReQD3bcRwhQ50+Ojq+Qdw7YCDOiRs7y3EruJdVBmu0i7CO+Pn8N+OsNTa0qAguU6695x4MLrD0MJjvdJ50xC3bgiPejFeOUvtA6NjMeMP8GJvn0G1xqLvRam9NxTamQR0nJXt7LWc9PKYEN9WKbCo+sBPvJ089LEQlEw6GoQcjEcRGmwdtL10MhDpCwW2Xn6xCdcoqBrYkPWU7Ye/nRw4MLH3CFuO8BVDOGtT0dzKXM/qIa5oCYpKJ/WSM+wrhqCrNWOSOm0Ku0YX+1w/gOp0biuKQQvYqwala8Ck6aNpO7W4WQW22clfttZeYSnUHpchN+lDuAyY2TGrmXLD1mGXoM8HSvsKaI7bVEJhrBS4K7bRYtyqmQ4jzVB9CkvOdvKuwnSnuI8y9fFk7TCc+VGnc1DmzdvtULL4RraMDXUKIhakbUA5a6lrZc05JoyFMhVVcc1d5caxBdt8rJGO5RFtpTCmpByqVPgQDRJIyeOFWEdtQKxaNvqgALR0UIne5zKvHqHQKp1i45bJICeU7naFrMwMLtlSNwaFdni/JIyPFxI66lgxl4co2DAzMqBmdXUm8NxHp06AVOqWkaL9pVA76pHd5HkQmK4U1S5d2B0ngtIIofuHN7wTjzNEMe6Dc4c0MDaohVs0se6OhKbcYqlwwszak2oAJbhnWjTFrLDxqaHpGW1njJZgobVilmL1rbMg/qRDEjzVKt7Q7YS5zYioPuHrO/YbMWHYecOQBxz6Gcn0j/AmpZtD1wgO41uFe1qnuoL9hbl1agxxvEqDBPdznvCWOBKtcytb1FberPSesMLVjaWZTakaY6wgZbYPR5KtvoyEtMY+Y8VUG5UKFJz8lR9JaoZVF20Mphdqb9xEUTOiJExMzMeVaI+uryUOWtTDElSZcjJRD7dUSNucV+uJcXzJROFLxoGmFy9bNiu2VspsZcjQw3HHkyD5fgPKezJJiqYpGcLNfqBkxFPVbFS8nbymIx3F0GQ+VyqREE5RDc8oiWIRvYhTVYmWuTDt0Sl1C6XlAa6lJE9co/IJkoQbVhT0Tw10rPQZQrugUXsKyp4cheo45dbax6pmyrz4QJ1N5gIZ835nuspYNlWqbY0ayPKjwrJLpmudL2pY9W3Ly4LygaNi0tZUbWFnbzN+wzYyi4lh0PdM5msX0JEE5w0qtxmXPUh3YZbLBobu/8A7PcoEz+syjHbtufs2UWLyeouObU9zryeDkfqHdmKX9tcW2MeduKGW3Cm7NMDide8HUvplwxtjVLBpp5gyvC0oODJMeJshAea76gs7EtQf8parECo9/HTSKIhj8koNxkRMyqDU841NNKckSLQvSLNsyFFcGhIuy7HC3cNtfAt9VNUbUXcTwjki3cXKV46tYWhNPeVDtiNQeur92lctQ7kC7c6WzyU29O53RFiMjAyPGDHyySU2p9BzJo8LP7FiEMNKI2Z47RYPmeQxrZTGkzmXb1EbCWKmm4hCdWKt4N0k0exY9JjTOWGsxNpFpoTzwYOnU3xkPItwkNlZqM8asEZHCUmZq5sDUg2WfEx3mcMhQx+EYFbJhp9ccuRmIW4jx2AzrI1q8R/JnpfDHd7wYrGFpxwKR8w6SRYHy4Yh0TLA2sIrRhci1Bc48qOwwBFaWE+W5ZpWOBTe1l3HdRVe4ysiBaMfToPQmoWlZcBeXCf2sHfWyc2w6q6t2wMKWTRb0jdmopjVW1OckKNeM3KtASTmgjEZpGOSmscXOO9ihwhJ1a+PyH22Qy4Ri+bMpxsIeO1YoUYVCX7l2Dc/8pWk0BlggQl9ppjZqmSOUu8Rb4lEW+qopSzV023SemFkc5TU8yuYNrIPkUddN+dHUlZm5cvMaHdfXXLcGc7bfsIIFYkyRrTxSttloE7VGuDVMBpSG1sUj4XHhshjKEN/TVaxSDDVERQoNUF4UiKkifRC02mtccWDDEeOmdW7izMSeQotIUN5+TebfHBA8mSQFJP4hzYaGKqsFDcnCF/GRv1Gajkw4A2YtLPQHdLVV331jwtxUjTGGfAHlCRqVKYyVAkoDWfzB+cdZ3SyScGjGodZFyPbGaSsJA+53DfXIRRfo5i7gU1uKRcPyqTUjtVUbK6OKS8aus+AurrAreSmE07jLkcmJ+1z1iDByhk0oP38P9y10bDS34iHuZWxVQ6GvZ8XwEbSFsUwlxl9TckeLholhRYsLKp1IGKKInbVsgxQPmamUDJnSI2M0VG0pXBar0DpUtRz7LkRQ/uhtyDX0WV8SDfR7FofaJVcrg9qprR03aUDxMJJ42VxtIk0cyyNhxgraaIuBoqgNmaciVCrn4hu1nxjoy4hFgJzQ8p4KDhxaAeWrxrbsP810pLdDORprTiC998aBXIkanvOE8IqKI1GtdaW8HnaDkMnXGoR6FPrCp2h1HZNidqQ1YYSZ1ONdGvpada1FbSQOFTIJKX/xBW4Byic2sMQzf4oXA5MKcYsnyOLtgaZSKGemG+7G7eQsh7zBfM6W2YhL7HmZ/DaJ15v7FLdJ3HA3Kzap7sUH7cRZt6yszYwxZ9irlRq9XqSLoATKGzFQZ/gNWWVACCLMFEpCpaLEH5EZe9oZqWBIe8II3CjuJ4r/JJqQ9fnP7YxkwVny3CaXDIobzlB3ay44MWbXXYRWe9hODdagXD8WX6EypD/B2MSAxnmKRNXqIowgejLBuhQ2xGpB2jd86FWG0oCClLRK6lE0U1ZqJMQ6C5ARWvXrIQsJwarVE8ZKZxxSbqstNCKUO49LUuLyTdnrl7LHPafJ6LxqkVMglqCfdNxW84r9ESOoScmIOMLzdwdyBgYl7YK2sgodtVZMNcq5EgUDaMVK0PxF9OkPei6a6IHyAsCd7W1vPu2QOIiCyeuu2HLD9rTDFTldiWIPewiIL6awcY9ky74Jn3Le25qeA0rZjuxJYEsYdNTWtcsQCJWS9ZrUf/ULudfAOalQhQzldAqFMoYC2XeRUlEYGcysMFSJWTBkGgwUrdyoZtwKN++720PUQwq1wlMfhcChcqxZcnlgV9+GzbWdxsR5jBsRNcyTwb5e9EYt6oGgVekAyuMohZuMreRmSyf4RJL+jDeTnrpSRjH87w+VCikNf7kd411BxELztazmEXjROdxjz8kUmi3rsW5M0Kidu72Bt+t7JOr06/PoVChVdxfufraIomqGdSjXo2FOq6kJlxzH2fbViBoEyCISfQ2NZ34NgOpqhQy1zI0zGvtWlHTKsSsHOKKqvfg2TxkaY6aojbQ6BOus5aL9MAS/KMI7j1BVoByPayvBVFGDqPwkBq0BUwvDBkUnHGJYw7bKGT0D7vCbO5qW6MJPIsNtPUtn5dK2YrSNm62qL3aV2DNE2qavsk7LvBY7xTGalGd6X0cPB1AO5ZaUlayo7CYOffIrJcCHNWWSOI/r8q4qJqMTWxPYqwtF2dGjEYl+pqBS7s9Gt2y+kEooQ4Ps854PSIkihcr9sqdfHNCT2TA0uCAk6J4LNCCfbs+PyzlXniHIUoZAUI0jK5kqaBKPCchnCFN89aAi5AnBOaZotXnRVusompeoSSU/s7iIfhOqBPoqA02ShpQjLUN4OPwjQDlMJGI7oMso9l+iAiPMqK3puZoug0wbMFLM9RMTIxaJq2d8VqJE3aSGZJWOENkk8ldii/JctGVDzbi2b1fuRYH9jOIxSZSUUC7dlMST10L4DMj6RDauEc76VfI3orRnIMPYgJ44FHlpz8qkxn4n+IAo5CS5KQQNyzSk9NuboGjNWGfs+bcNmAtR6xtAEoDuZYILQHlJRdAwhKTSE3E73/hY+BOikrphXteqwrZGphHmGZ0egpbCxevdTzTNtI3IRpVr9r8JkUSPon8cIX/ID6gtnaXvHu0uWpOVd4LHYwDKZUcR/8o+J+Gj8JORSqUCT8jOCZTJQFrR6Wg72dCgCppgQ91o6xYX77lxEX0XQVE7QRAEgABjAmrGKioGAjC7XgwH5FBAOQIipMwjf3Ll3UC0yaBSIdSS9PK9Wj0x1UQEKeFXgtqBwsISPaOmZWiimG1knUgQHwofxuDDQI9aRKcYkDwZYTDyuMoYepR6UF6ox1p1rdhnFKKnJE+6UOEWEJBBpRZqQQDIQMgq3/7ChMygoVE1LlMUw0MKcD1kEAm/wIxG3wwU9nwCcge2dXs8BvvbGCkCyqrOlQqrgg22rbH3fHIqbm22nKIkgBKBEATI3O8/gkLUhIxbCJQFmWfdo5RBSRkiWSikAB+qFCGJUKrhicloj6hgAD10FL3BANtqdx5ldOVVIwBi8AMBEAGlpM23E2bKEYBaJdwtCaEkaYsI9chEX0fbUhicxGK9T78f0bpHAAJRouU/AFYEIVAQfCDb8hsZkUYitFT+PT6NgCDhsSP5LLlIISGAmBKUxCzx8uzeGzMAGciYzQz/hYCIHcIbnhSDCBAAAAHPAUw0PcPle5vhZf+K5wE=","G1obIB4Hdqzh7bOlEG9GSDILNZ2kUwZIqGbD+CbNjPN/P9Plb1O3NQJxIDmDyDshcnBQ6jq1X4dl7zE3GoYtotdMeUSqPAwE/9/9/tPm3Ud3ENXIAglJJFyFrTDJPjnZSd598HmAXZlvMsPuyypbNWC7qmpN4XG+jZc0F9tK6jwK+udrmB4oonlatj8BNCl21fijHJC7TJTlSIlX98r7AzbPW1fv3fXILwyWhFnexyTr8+GcOb8zsFfi1a/TEBr5qHZvPLmjVxD987zrYz8nRIX0CITTjBBWLjzZSz0Ttgj/a5YTysqyWnABchg9MeGHIOTh9ST5B4upzKLldQtru/EZk9LG2Ojj/9lyEEcmGaRNDi3w/04Mz+IJ+D9yGJR17uyCUAYrvsjxJohHbVKTCQ6IoWIK4FULnsurSzwi5XBh3O+/vLML7uxcnokQk0qb9vi9dVBoI5aBnfaSL6O0fM7K5IgzAhD2czGtqWCpZyOt8JlsOEM62KBHkY17bYy1roe+tQcB5VpRmwkKB7GMl2bJSu42CV9mCaKsEHCkjuiDOWOtO1HVC3oCoYxLpbQ2CCuy46+lYVwJ/EWSFXlaTaGiCw5Gsb2XRywUbZvQsSDcNwh2BPHe7xrI9ecMeP8G5UH2eFZpfZgaMUwaKDRny38ZEENHfLeUxgo7sUecjAgjLe8SsaPLmnPFjomOMhCRxioM+N6YNyKhX02A+awVFwDjtDgFuVyzx32/e+xuGntbcioNaZOx3WHUIW3D8/nwYb/mXGb1MPWJOMvEoxgbzHxgXoNh/ZzaJUJ/0HpreunY2QR+tza3CBN9XsVnLiAww5+dqYkwLzAQgs6Fhbai16ZvoE3D5XEsXQxDaaGmfXnhjjjHTQ8HFiu/3tfCLgCLAvTN6hTPNA4PfzHX7xamMzbP/9YlBkNMpz1IK8ms7MnOizfVgPDpKZfKsbwRJx+61OKcF+nSXGJhq+H9ehrWu91893m+6ztUvbmodVjzsQgG4AANOOtQtmAXajIa7BGSfhM7rLXrYQ7rPBG/zEl2IL2rmrPbhC50Xbvkrs+WO4FBwRZWi44/UnNyo21x22IAoKUMwIY20wmmsMrapaEHeeU0z8tS9v6vH0SJWOP1L9QOaQfWkHqgMjLywtR8Kt3Z4lAllTupGcjFheDDirLeA5LSxKDMkYtxe3MunlW9VCfqA9asnB24npzqAAeM2r2kM2wggvOCglYmwfTnIE3j3C7le5tJlpFKF1+MjNLjmCjy2gbxp9Xz4Vyo0j3omnB0XCe+S+QUq/Uk8/8LQe2U2y6GeDi0SxfI1D4JBRoT6DKk4ZEXd6JajSwNl0NGlcjpjQvnDWKD0NKob7gYQ5/GPGhV17fvyymMPT8M05W1Iv62kNn5k9llw46cTgyx11rO1q6Hpwlj1QrkXO1VWC6e/zWaZ/V/4X9SzifVusMWnAuYrJ1/uCBUWBvj3/zDUnYyLpU+uxcCqf9em+Z37PzGCUh3zzS3+YSp3OmnmKafpx/9h1xkLA+/5vLlhdhLfmgV+P4qzSnjMHjyFITTnFBaVouw9TNzDqte9pe6xEQdiYQ0dpTS1I+Uw7hX9uwSEWb7OMDqrhAFulLlMIxHi5Z4V8I9H4fmkZP5BwqJEpyDDybs1SiOjEeQelAQFMjiQxl1viFIE0bSmxVGvJCEyoUY0kqjivdyhyLlxVUDMG6/leb+rtqLP20oo1a5DEdZvdStEEtsOhjEqT218O0hSGTN7KVCcwSdr4Wjw8DFMNbPwUxGbJJcDkuCAEXjs2psFs+LXJiXz5pv3dhC5ov//JB7YqzGcGCypOacwRzhVWRIEcNO1cw2O5kDwjVAtqpo3FOC3P0D1FzGwhaivqYtpYG0FrOtw1CmPtRxcXD54MOmqRL01a+svmqA+HCUaoXhsMZQ79Yai4aJy9F9RzDG08RRhIuUhrya0Wuz+TMteHBFm5y3AOFLNgy4W0bNUQZ4OYy0ID2/TQ4MpYstlJq7HoafPQRxBqEy1vBecGH2qF9pzA3qcgnjscxWKYVD6UigvTSou/BxsdB+WiyD8oOi3tW00ED6qVv4UhpTuHaJuQ3eyajBr0NbHZAk1O4W78eyr8Xv/scI8RHp21JXk0mek/mbwdi4ENOrnyVySLPR2Yg/cvzRSs3RJEOJ9SB6vGCjn8sC93Jq4B5dSGxN1/rKuQK4vCOWDs2IQSROjm4h70e6ER2wMMdPqvZotXD4+n4fJAbp3o8ZbYo6VIPn6LX1k7IS+AC9W3SDTqYhuCNyKaWcQPYafBdab4mgHH8FCQl2rUwwvsNe8xvnCgrlWwUqnD3cyoe83gEio3EwjWaTuyUytWxi7FNPHcFyHFbdORR1xOMO3IhC9wXmi69AOVFhLuUB4jP6ioUe4tQFbEU++m/n4T0IDrOKh7pFTMEaxh0f8mJCp0SeFUcUxvNiW+rir7C5M9gbPf+iMGKWCMkB2JZCFEDJEpgi1oKAHBG0m1kg/UZbq0Pe+qalE7EC2XikIbWA/AtcdkKDMPJvZQeZROqN8oUB1oNwrB3GTuubINnFOsIpk9ly4g39AwHHg5nc+Wpz65zpzax3aVJlo8T19ccc3L0cNhIbGYmZvu4kSOOcGqxkOXzRkESWSBvop+2oF1wMS4zhCnIl9v1gpzptzilLuan/rBmUCHZ0MPc+NgwjCk5eRCXqFHgDZRHF9DrkeFYtBNS8MtgMW3E+12Gd5U6hXeJkiU7FSX5nNpyhLNIIGAk2nRy+P11EYQP45jgq7dzpcam9kW7gmHqoQktTTb1JKBdHyJMfLpyeXZ43qdDa4i1I/5mLE92mvGOM8w1tHGYHThR1yzTepvf0N3alu1f6vGly/NTqt90tpULqNy2+VuoFDLfb0vTU5s9FzOXlVy53u//22yfdm7niSAA=","G1ob+J8Fdhv1DmcQdr4ySUOzAbhpxKjD5IRqTsICB/DW/5PROXjVFoQtLPjqBHwQd4/AAN7qHk6eXIMSXpQH8NRDxNixQlhBKSdfZCkHXzSwQgBggLguub5sfTtTFX7cpJquOLQumLyDViQ5opZ4/lGIMZhxkybMgYJqjhFfGlKLfY1bmt9p4vrGfx6PoU8Dxwv/9QChZrpFjTRrUWT/JXaPgZl6LkcymDCnbx2hT1FBwduOvtSinu3q62bGORSBIRCYpfMkmPUIs4env6TbN6XB0oJLJzYWk1t+1gOOedEcoZ6kIQ4Pkwutc1+cjc+aajEOu8orpDROIDleA7Rdtu4Lp3458b4E0cdVtGPd6O4up6PcVRFPPIn6okt9fzpT57piM5uCbVaD26WXSjIWYV8YDcDMJtR8fv8Y3t94Sga/nnbn1OnhdRmLlrbA4j2uaQB9qulDv3wYFBCCRYBhKoW8b1ee8/aIR7K35t87OFkswGFWyBJfmjwD+2Gu6jwl261VZ7z0vUjU7iBmLlXLApiqW5KxSKLO5lAJCFzBrrb2hmmm8PZC86MREVUCyCvdWABfPu39fZVUhPDB3SpF6ah0aszrO8wDe+hWS0ryNBLOGYv4UFctlzE98tE3W8KkC83Z9BNuWw3e6w/m4MIGve6fx6MCgx6TiATca3EDXyI7WwpNbfKpvKxRfc+kX75N9NPty9MdpQxqCpwRFQmCyWFZ3L1ByD9yIJyVFyrI9xjir3KzEFhvWlCc+mvEVU6nUv6UrTE2SRd3W7u5nNbpQmLs6ax0wOVMHSFE7DWtX+MVpd5rzT/n2A0wEAAFx6L3+RrPZgRq85Hl9sf//HH75YqIq4wQu035eUfwCAVHXWd9s6iNs2fSno4mtx6PvHq3sDRq1GmttqfFSqna6zDqw2sWttjNYJd6K44sSMcLdT4sdV9kNpRV/y6tZ5RvrV5DgUBgsIH001JVYSqutbntVvP/8zoXfzOfyzkj0uolkW19utXgSU6g8BIT6GDaaqBT7IiJdAYZtTvcTpsPNKYIIb8nuDxWmftlYwnmucvZvrN7J0NBZgj42qWb6Yff4XQZxrW/UB7zFRb3KAP26bIHGkLBeFSGmcwAdp95Gx8GgEOGYgWSBilD7jNqpXqOjMfmzo2ysxu8zvDtpbkMGr1VRyHNYO09vw40fCTaNsHZKZgBK8yxWX+50VleR/c48mRPbfNi0bq5L4BRfdisdlgM8Bi4ntqAT861v+mEQe6QfRVwYevuRiwmn6PHD/P4iZztPLgFgelLH78f3acQMzXpZ8swKBCN9GLp5BRuc9fkl7FYv30UMIT8cJV5JCR3uBRwSY55l7h1WDQUDFx+p1IsVCnk38QjGNT3ZZd8CkWq8rQStfSKVim6CPR3F0ClJRmHk9IzP7rsQW8s6rTbulavSC6ZoKsht8JWqYUVKfHIHIsJg0rFT42EPjv/73vYFws+ujsLOiEUXzigV8ou/bQQoiqAwuT4uZN3qU7w8aMbopMtVMrW8psjIq/lRSphqkDR4Ay2Ft39f2M9oRl85WhYRrLD/WjwgO2h4PEmjYJYHEjEgvGrzRUVOW/TQlZPMfVkHo9NyoNtaglfquWKRa01qxQWzcvjued0fGLwQzHVyaCrKRN2oTf/14Zb/riwr02lNxym5sbvBT9jzlF5gMueI65a/z16aeTg1hTz65p+AO2dJFxC2SRLqpKctWSziyOzD74tyW6w80AgS4wMEsuCXvfGIh4C8dkjIAEBSn5qMR+1/HI7G5tZCFnMGWkvDFrztRM+t+OmSglafvVQD0Lnkuq598NnpSdiTRQBk+pSz5nlIDS37tOdxKCfRzJ9nj2smZi/o0hfL/7/5fK5/YDCD3AhuZklOHxLKlltqDqDRkPvFob5IqHSYeRoqTjy7tf44dNGSVipJQRQY4VA6zEeOn2texFYOxcDy2RNobiYH9clgGp1Wiw6UfsWi4ACnj4RPZ7MBjv38MTrGxryriwSgZyUlO1lUNVEQrloHgoOIuOtOC/msZZ8TZ1ZFVuBjgk1/DYWCGEgnVzDpjVHgi/HKGr2tjgSC3/IhngoCOG9/9GMZvtvZ8l5py/pcBNDVzRKLqNF0kROWc2XiiCWALT+XZeI+33HoR05+EJvaCYVrzNGWLtUmDenYTNgOxsBJg0RnFboRFtKaYRqJfCnLsQp+ySJ2kU28xoTU2WBNHRJajidaq8Qa0iEbkNcHrfPq9isQVSGe7fFMJCfGd2wt4cDnp+ls37Nz8ne6YI/MmzJS3Wb7ZaR57NwSjOmEhssplG9HAMHxCPLzvNEFM7Lk5aY0eM0OPCNiisa/xerlRbd/39vVrLI2AoAh423tYKTU6X5mKIpMySCGnLIn4TCRH3F3ofm822MeoGEz2R4L1DG/8uMwQIIf1ZG15Kc+Ntl2y4KBYcuapQXd4pFAKGRViFbN3ybKKzlYzode69UCF01L+x1v0z65ds1xz9fER6UcPbv4PS/8dAe4vPmFDEZnSPuDTWikeqLeP3fb6x6FBmzUiuEMuvYTFok5lFoAj6vLuis+JlyfjmviLiTUPpMgXGqx+ThnjD32Rc0OT/DCN8o4Z4ou7ijvpPNvnifTK5WzvV094cb8mLdeoNU7m5O+vPFW9MIEGmDyq6AvjFRVefKJUoDVAqr6fTYSBvCYTO/EhzQXpLIVaU4q1occ9urUJlgTMsiI5/ntMukmV/YvQORF9mxVJTXPpdDqChyKl1Rt0l2dI9O22nZwoFzCZlLEGwcE6ppqkrG5yaS4XXOQNHbapVTJNdKXme2yiRdfe9SkzHHm8T5DJ1NLoWUU/KgaioaH/mKCZ66slXndBqZetd6i7mwYFdPGmxp2yIwg8uqw46i4or/zkY3+oObO9xlSdmc8kXoKPA3y4ZpDsvE7bAJsZlRh+HvurLdC0t9wwVDlU2k6tJ6QjJjoBKbHamR0hAEEkrIR9b/0xrMkZBJk6ysLNnaJlFNeq5/q3ohMX5eTQdPkqUGPgpRkJ/v2L1iq2UFg4JoclXI/nUUtsr0zCoL2HdQt0aDcUlblun3RjHojz7t/0CS2jm9u82t8X2HCKQFBnxvNRVv01Nu8G6NQL7eJtGvctmMvt3J8J4odhLaWU9lUAya8zcFZ2kKPaFq1wml9OxDvlFp0NtUez82LSHfKrY5zN99zi9bR8cDKpVMKe49RA0oBTFBqchjNzrQUFVISCRtNEK1nAke/au4/Ed0ZihiQuVDxhF+RYNflzOo+HT/eDZp+jzF6jWlwDltlArRrtbmf5r6id9228zRd6SaRzdFQ1dd9nnCgfI7xY4Y5to7Nh7GR4JHAh9uEfwea/N7v249A2PPFyoEjJfBvcxvVX8jpvc21eVhfKDCyGUmrZhZSLULQJdDIr7C0sjEM/FJ8eBs9s5W4rwLAz7da7v7xuNvA6jkermEm5vjzH30dyZj72D2v5MwPhJuDeen/4DdMMv5kdBarYQkY3LoY056gw6/iFPidT1kNwjoQlnJ0Bq0WUaTUXBtP1LD//E1FHgydmcwK+2ZbXRfS+/961cFjs+k3P+Nj0FDJJtfvwzD0za6HRbtZOw1MiXQLUdM3bdxPn990G48pk86SEzbuTean/cyEv6/av7ya7xth+dWwvGuPgLHkFb+6aOgvb+MiaiBR0P7/zdLaRQi/vxC/kZqPaacFT9BPnOEM/v9INS8rCfXzzi+3afNiJ/fj77J6jJxP4OKO0zaIRazD03bGr88cPseAaBD9zdJEspGY63g0dB+ozjsgzobqlJIDy6UXH1z0dxztef43MTJvKz5B7aTqQN7tcvqv4yN3v941gZH2oF3RfvdHs0x2sZTz7N2rm9T2MpOxULPRZnz2FZbgU7kp/PgQsxu3+QrbVqf/ikCJyUuFs9VXsjUcgkmr717YIfOI8jI9DHxdSAG9jG1uQOgVIjvX/PPfR8qu4/skx6SzOx1/tAR5kq9Qa647xg9LBJLaJ7yLNCjqRjRP8APx9kZzWLBALRaWkl8JdLG8c5x/qJzPQXXkO+M+mmjnopRDluLDhsBgIwH11i4gyyTWuv0Db+SGnWHvEkfvJ5JYojBBg9s8aCw02L2G38vqhLyeTOiA2frEzhsOkjN3klQqzTjWEGbkR8P+vOyICQSruNRTnZMUPYwiTknzRZUrzOanjvt7oDPMIHxv6jMGzhA7dO4LWqdWekxdXWweL/4Km8BVE57Y2qyAZlWZ3O5rbP/ICLQWJJ/Z7CAllGWW03Fh1f2uy0uc4aLqy6VgKRCesvf8+yHdAaNQj2xm8yhfdSadBrl3dF/PrqCoXBgPOHo0deBtwkfgs5+C+wyiVkVsGgNIV0K6pQcotL5/92e6YnY2ab/ReJqf0VVZFGDJKo1lmDLXSFNSk/aV0EVLBewZcIvaoVbHvXrpCqf/euqAzSqhNzCZbY2h4r+GnTyqfVoAERcUWg/ug1sxQT94Yhr3FIQD0CimdRaFbtBLH+iLPV/c2jrK33ltN+3yQ3Url0FxJZfAslJzgKC4Qhkudrr0Vrnu84btJeKmypDwUBBEntzbHggbITicUjwdJBGPUpnnCVEw8OBS8tvtLBb65vEFDI9ETLxrQKbOuJ3WXQqr/2I30eCD++/rFa5a8vqKnnchVzWoly5bb6e/j645bWl6xQCcceQRylGXcIKdUcCKjCQxudUJeJYKNImO8NpRu38bNMdR6hb1xW2iXJdBamIRKaKmWj3Tz0HPxk2HcvpVTZqFZMzLPpAQ/10YBriU11goAgGssUolBcGsZ5oNceNE5eWEzU6t3Zzv1m9A2e4bOowjZDDozcxxoeCQ8I+v5crqHks4/AkQkV1ISEE9rTYrAQusQHMX4UrFPBvq+wWmfwyHWQ2giKQF0EWvQ9kNWWk2syYlRq1sqaYOCzsaYsAOw0QvFSaBoG8GUUSV3QRU1nQgDAZdKkQ5Sz0etAM/7TivbgfLsbbEpGoXyBWioSzj0pWXlaecSN6jRBkkFgzG9OJUv6BHY7Dh7C6PxSUi06YnSLkh0c0MnvQy3Ro9eqo0W2GrNTJxJrkYAWhlCKgMvDRlgDZ6/pr2aICORhsJ3xKYUrfNGUayPCcF7f+CxcU9j+P71CK0bOugDOW1iMbSRGa9Ur5nJ7OT7egH2f6K7Ni9qzUBgjILgPxidp4BB5x4Ic/47NH5VdalYK6O1JKbbSYzBXSq38FfC5vFBD0g06nL3TnQSESbcAYIIz2bTTup7LuAGMFjQqWYLJWNTHqXzy7w5msU7gHCvimiCZHQjyXirONWyvIBbmF53gR2AlZNV2dgOT6/NmZ8VaIUEQsxMklPxZVeSL+QGJDj4yrlkjFMEq52qUg2jc98vMNuUzYEY1xWjw884I7bp3FdDzmtKPICP0TuVAAUY/VUPZOsy7hGrNoPXwWmYfPrGjVLZv42ikPCIkRgW/4pSC3IztWP3VwXuUrOpVNGTKOECy3PakUSomoRUiy/qrKc40eaFuQlJRg1XlKXn2m8JV1dxq59dRWYf+NKnPM4UGGYrgym0Vg1SV51bSS981BVtSEYrSyeS3DRk79UzgyAGbScqzcyrZOwZkmYkECCv/u0B4BShfQOxRo30WgCUPvngEXSUDo752n5MJHvEU08NxKBLZp/D6vexgY8uzJiLG0HpV2m1HIVQn4HPyCte+OzAFwsWcjmESjzt+sJdwVqalkBaye39LQKJSKuBK5zCxkTxX/jCVDYV/VI/GtWSkZKoOlzfIEaaTL9BZma5MzZNAbrTZzrz65IYloCAAFr9ENBeMxgEQMAsrOzHWijEnIJZW4do/+9ix0IeEKFP+NeqvKrh8P/0ujUoiNBORaK70+bYGJy2aKOXIl7k9LYxXm9cTCgQjn2j4jy6GxGh5wWOBAy6/vPQarosShLZaTR63IwvQwbug6SMrfCW1sh9tTwIFAQfaSZtrkdLREgvbhKCZDlZGgtHD5bVKiGI1CJk2MhAIvKu+o+QlV2GPy3XjGQxGtv/qJfqlAR0L0ZIqWR+WWcdBZ8VhJKp/IIV+Mx47kvgcHoqFgxG9/tsEqKhSwaXRqTlZeLB6ZanPaLYt1qkOw2ePWB43fuFkMEjGaHsvDO+3W/kM6lXJpPSt1YRHiQ8Ktw3yidUstuU89enWSXngbd7NPr2iZipkhrcj6KrzxkEBYEEQC/VABVSqhXXqiVskOZ+oJXbMzsKVMecfKEM4DB0urscISANB8QtJiTENP3aLV21TMwU1UKnCgbfMVch73R9v+ydifbo/TvvOW8ewznlTOdWpVorNDnYYoEBSGJELX8gvIRH+0ApdeeUfPl1g1KqlCLlYeMeaQ8NFQMYsQi8iEJ9gMPmfCBraSwy9SpjWUrGUCnQIWjkYF8git5b5ujbrRP43IwUURd8IQkfn5WpWYEzSuAPe5gxFkdpbtbcjRd9BraMyfFy3EIq4AJEpe9qJ6/kLI4PFah2QgklEV5PycM+g3NqeF0KHRSUChgM/ijJQlll7BAjkIjNJpUkosHjXrC1+V/hGprdr0cyuLGVQY6jxdqy7+aQ/YZEqdQG6RaK5w/nL3bycym2Avn0L9NoUmfdbvRoffZbO+Uqte/JBC7NnnHzdIxMAwaDwJh+2Qh0A+DOjk6zfgonWILCezgoIvYRDaodHzcrPysol7f9V79TISTXj3Pvzwf9Afu/F+KjmhJJ24nY/4fauVGodR+98X8AdD0C3NYh5fITuuVj0+fYOa85UO4DvVPC1yxJXPhkD1sSZc5HuP1VZP79YlbJq4xxEwIgxRKwTvh/vm9erqJcatmoQAB7iKoEMs4NXuHrJFCBuRb9xyjUyp0iok2wRqpUJeyCDjY5Ex8E4FXtAHzJEjAKuuupbR2vBco5DjUjaHkw53sIwakBqFYYPb5VAe/vy1xfBBrRJKxRt4nBVmAA6JyouEfZ6A1WKO54Ni/s5GJ3q9xCcTCRR8hMdRO1wqbsCgGImGJeOQ7/VvmM0VF6uTJVVz7oslbxXyfqTTZXXY7G6e9Lg6u1Hr5gBHDyRdaCCW3RcJafWUVjpZwS4tL8n/1KBrcPV8flcU2PQrXUZnkKm04tce9wSPJeC2md68CgBCUMiFXnbrvYHqvTqLUbMAOFFbEI13ddgtPvj9T6vZ47JZnEct1w36V6JAURUGXxewmORa4ObJHXWJWHRSyW2p2vw18SY8LqzDVhOz6WLRIPiXPl65+neVxeiwFWA6u9tTVk/ACikttXHlcYsZyazjjRW0oCrvlinkQvFdvUKq/LgI+N57T86X8DQyEYeVkmlIxaWjsR0nRNduNAXtDp95C40tI5KoAL6cWGdRi4ymVjafxyLn5NNkQB+BwQke+aiS65Stznucd64BQ0OyqIb1blXIUDgvbGiuLVsvHJYaTg0FQIlB3R0GdBwQqUlGQkFru5liwVgSeaPXac3GysDPwMn0Gk5ufKUbdkAeywiGcwiFo18ewAwalZB5jMfs1YlgaHH7KeSPWEnpA53CadbqzpEu3SIDchUTpRq4xBb6zj3frsiMBoVcbdJpDrga7Rxj2wnA9/ZQwGv5HPGEflh2KSWikZ5ExOcFA4MulKnXgBLJ/sxaORQrmhF/9Gt1U82OXJIQymvJioalBWQKPSdYdewPm8cRdJXUl7sDmG+yFl7Xx+Oy5sLDEbDUOR60bg2bBwEUYj4hebZUqaUekgAyJiQVC7h6DWeQ2FDucvT1eGcplFem0Sgr/aokyAt/+YL+aN3f6Gu51sDQTAyJciF8OPm113VgIK4IM8TSFGzLv3adsFgFiVgw+vCWqKmyvCoUcO4ZDcQlItEAMBGKHf4pmAx1rCPn/VP1Hzn1l2PvAi8C4XV4Mi1fKvzef5G1RvNdYX1xKaGy6R8WPn7doJFa9Eodjyv6+MUkXwBCdOY6hpAlhaJFMlaoSdwAsFInlSgVahF9zVJbEJYDqErIQrgG/SV2cbFS1P6nxaC7Ng4bM6OREBQURoTMGGggBEORXUIuC5RAAlkFXK97N1afFrCbbklHNez98zcci5QrjCoaVcZi0tfORV2YGzSg4KBPBr22pql8387G/FzQveHo9ij/xnI44Ea9NpB1nL9Rf9sulghFMrZBAQj70bBoAmRQSFUy+Q/rGEQRyCdTgp/Z7Kd9iIDPJRLW3mupZ9lo36q1/EbiqYtdO28ObZf+HlsGUGZCAErAoOMQCmNRKTQ8mZgvOZKXGo7b3bAPtdVxp27yP5404CCGMjOc9vsmrddlMbkdIwdJuhKJReOafQU+9ovdVkvv1IHcdMbxnMkAaPdOZEVvi9sn3gH80Fh2kr2xTm38gkHbLhGXLyR972sZwceTso1tgZRwMBH1wxTK3pV7eRwI3Kbwfk443pyMRgSCcFga8o1UyeMIxDKVVSSVPTH0Xq2Wp0ZniEtqlwG73bFcUDQ4gUFb6PP2m93qQK8+VYSPSpiM1WezOiOgF0NhDgLAtrD9VSRMm7Iehfco6VRCPMQlZD+vPNVpBxEODRCXSlKKkEmpZzN6QCBBYttDyZLqYMThdfp9uXezNv5c3rQPPMr2tCvCCyCwiwSLVhJP8IW7EjpI5YonD++tPbcDo/E8S1Md/yDk0Ikzpwp4nH0AxAJodMLj7bCIAzGYvAOLAKNaIqyrodscCZUtFgn4ZRPV5MwXxv3sE33mDO3W6XUynrJCsWwQOeXIFkv9qdSoIovd/L53ZRBr8dwZh4y/HRBL/1u8qBKPBUKvnzu1OrXBpfGa6ocM7uA6TJ/t3Pg2dY16+W3+0LITjcBpSnI4OEWlTCZO2q5OGFwtN1oMmmFxMBSQiL290ruim7vRqlU3hm171iKRPpgcSX8vMRr0Z5xMr9bmHI9PfpcbWdQMxW4ylRwMBnR+n2eG/dvHY+bnCD45T2Fd6dObVjhLjC7oUuYjCum4bZOXK91Jzfkx0x5d2LKPwMyOnK/e8OGvhVKjQi0Q62VKocQgV/F5KA=="]));
}),
6406: (function (module) {
module.exports = JSON.parse(unpackTable(["G0w8MwPBxgFQDPOZIP9Fgu14mhEqPRV9E68YjM1CbPalXp2Ocw0TWrF1eJjk4f/vjUyDjpvi1bVsCRSsXPASJlh4gPeX2ld9ivpj3116PMOakWSBBYZYBk4cWMdxiGARDvTPr/X8q3yET7yuWmuf090zc+kBfhUiCahRKPYRJrL9r7XSTu/r3b3puasJACkS7hBVSNiUp9+HFCDcUyEEezKArIAn1NNnI2yMDJTIVpkNp1Y4UnuTwALlUP7N/izYj0Ma54fE4TMENxP2A52OPZfEHxyCSMgEQBAQAlw6BCEFQRD3ogfWoezo7GlEwQoCBFJeQeaBOJyuykIPQhwnVKamfyBML0wCAvFiSjTd7vThZ+UDm8GRTQGRVBEEOxbyYU1WKF0r09B4KqW28IT/O7/WEZ9oWf+goRu7EPsd4zm3p3ssvHsxxPjLbENfDbQRRAzP2T7YB8SUG4hdbjRT00YcHrCh2dTEZNTCoitWgedj+f8vXXU3eFLGJyZunKpsafZ9HoJwy1OF53gRQ9Z/PRKhvuRE0gJh4lKFKIt7jvORxzpz/zW4xNXP4YAnR41hCgg+RrE47o3xVSTuNvNF1Z7+J/tDgx7yEZwWn0bf+krQCbFttmv/5sKDf/gr+G4+rFeV3P2hzCTOS1P2w3pwwFsk4VVMAof7av98qhpGbPCnnIc9vx9mwJj72ciF3/t7X7Pe+AZW9fr9cM3ikhf8gnn1d30f/qAmQ8Z3RpECvDco/kx88tOYhYPdllm9Eafc5jHntLFD8LFETD3Ekwx8/WVx8OEiNeouJ6r1jP/45iquPJUtD/yTv1PIP9lPEP9gbbAql7vxA0e2n/b8ZWFRk7xBe12c6te7n+Me7vmbP+Pu8jJnFs+8iejRWbMPoNLxmlnv80veH2X/1e7+pXFO+ky6fLplD2P9b55+VdHAg575V+MTtvBXB3OfoXf2CxtdlxwmOfp/c845sf8kFdY9ve86DpYaox7iObefk/udeLz2/XN8gnf+7fU2tqp3KO+iHDyP1Wszdi/AV1zjFexu7vsX5upOBN+Q81y4+g7qNDxGHem/eJrlvhDYBhmvrE7BLW+/Ts2v8f0a/7/+/Qy7Pl1ywIF/whWxgJX4W+w5y6rHsaxP4/MATJ3rEbgKNSZeW+GnUi3BWygstjeliL7C5fl31jO31sOXwLf0786Jf0+6pNrdfcXB7efhH2eZu+z6hawtrf+6+cJ5K/xLUlv+J4pzKHhD+28c3CBb729HsnskWZpdG3jnskP6kvpyt1lXH8UKb65yghjrztS3+LkkXb0ufSme015EXHVaXsAznFeG+v6HoPbbj1uNKUna/pvnEf4Pr6UdqPU3bxjB9+26u9Enomi233YeLoXnHELfZ78C7NN8f5aEz/sZ/5c3IjXf4vPOdd54267vLrEoNx7J28zPElVKiIOb7bFloy5VSst4IYFpCHGc0ibRRj2xOX/dSeTKvG6pD6yn9LqktQy3xlZw0iQOPZ5hbjU0267EArp7HUyWTd3oe0thSVVvKXKYa8aEPI+oYoxhHNUhNILSNHleyKm0Vd3aSrlUK3WYW3W6wbRm3RrI3YSJYejqkljEFEaRpCrtEGNpKmT6gn7ZVdpYjQBlVD+WhImGa/dsmVcOFePBPSv1Zjaw4mlt284oPFgw8m59xGWzwIXHsCFtV1P1WQfXbdtsPGGfPW9HouoGj9vRrVi1jbESNVWKed3XSjFUxaVYFXSzsFIm2++y13WjhapapLHwkNH5cX7bPWfw2HDTMDnGeqyKRhrTXgyhNFVPHUpVwaBTF4am+KTd8bLJ8pCXwov0ZmcvEi42Vw/jiLMmyXGY6Xd8MDQlmuUSulynmKjS0bzPsbeM1FWpzGMo1ShW09CUphi64hBJi5KYqoy18+kSDrr4NNIYNysO6jTjtEmcOFdGuZLLtE6rCd2pMGLc6lN0OWQODkLVMAzF6xGhVodUopyrUr1FVRa5b+scHZYQm6HKA73WmqYpk+0zlnB4ly1HrDg57cER6pUDFzg/fGBtmIpbCza84zy0jv6E0KraPXbCHRyhaUu8koUwaxlweMwZlXo77XGZZMaWRdYTYxOypjYsxVNqc4xhPJoWpVlWtWVIvzG7z/Iqligu35duq1QfmvAsJy6xWvH2iWpXe+yNPaPFlJn3mhrm2U2DKL5HtOsKAsPjaCqnsn1NG6LImL6yUXWBPAxDkpqqVYcpELih2FWnII0XpWJZjk0xqLsbe7ki1SVu1k0TmOmZbEZdOOMOh05x/WEPu+0iZbDhgPPWIztfu9wtm9P2tOCe7bfhN17ITgymeL3wOYYnmdyJWrDDBR614xrHnnMozk1ZaDBh/0K3vQX2/Oyc/QbXfONJp4zwi4W9YHDF0cB1Y1ens47NzBZQ1a06x3WoQtb12qoKOYm5dKUZRhr0oW49atRs9iPb9PtuXmLbpjQyHmofLM1uYc4O3r3Kvls1f9xhvm98lh1u6W3ku/d4H895kWNLnHrhvGt22HAYrHbBUN1z132G/MN/D1qwwe10zcukjZFb1vIWl6O1sV2oZ2P789t2nzRwzdxV+15yA93q6CezRT5Rlnrzwbi2vHC1q3HqR0WObUihKqOdLqv6PJS5WdLlqbAJc/UaW9PAQtOovOKUcqbFDzzSnHKaU6NaPTSjRXtUCgjFpRxLFmojsY4afVNNm5a55UTKsTcNVsyr1Ng31ch2NHXndFB0wma0aoQQp/ohWGlDFYKSIRSPOeacSkqNKqxyDqHpW0PKMTHiDHWwEyaLcdJts6GamFepEgxVl2Ldj6cVPG9uz3quHCotbTmEUJwji16zsHFag3OlX3TkUoXJMC/imdKHGl0yLG2Gmjb3E8liXzWBlGKlCimHXKf5iEtCWRtvQyh+wfPuuWqiDeIVtQk1j13XJ/P1cD7xD/Ugn+ZSTjbNJ2ZMm7qY1O14tGy16h59TsVKV5FizAOE4rZ5tJJHZpc4Vlle5aa9feZzGF1idr7UdjkuW+wT18enyR3NJRphn4UG2pAqKUSjIEIo3tchxJDlOjTBrMuK0nS0Q6o1kZB7o5K6CnVdhVTqtYmhiiVVPVXKsUQr9YIrnWzlhnhhbNiByPjMppphPClR3DPh5qourZKiSc4N8xLqRUgppJhSqhZxZLSlKEUVg/tVqCZly45bkUM1OO8Skdz9ETsm1hB+3phK/Ci5I57Yf2mfK5Ubbk/NT23wD35vDk9a4n6HdyuPsE+ZwlFYwlNHINyN7uRYa8+5+lUb6vkdG9alaezOWgw7VpMxfdMdTqsgXLARbfFg1yeWR6JkJZtd6GXZM7bEs2YVhLtNa7i0I03ZsuRmcgVh7W4xMi3JsjWtS25XTmseNt2wo7UeJuZhmkPeadHNG+1VdQmrRFy6TzpKt0pJdSmxLW2jSqlJMWzH0I1yv2ASm1m/TbyJI/GYZdAetDZnDaMjcYNrFm6p2wVlYatPjIoZhOJGqbRpiDmkFNTaHGMZdUNsaiWFyg4WgmbuiCOhDUUj4dn4epXjePNBNnom9oO8NQR7weSIvEKidkzZrOeOA12pqLVSmenzyqhOadpssRhM1drE9qgxMKZpSxXCwyl3sTnqNYWZsM6DGTsTGYS73w0heNRmrLq6ZirrVFt1zJci56b1lu0h9jF3tjjdZr2qCk0sVRsdCOdtbPIy+ZSXDeUlGn/i+lkvQPzhWu1adZB3+EBwZjfMsM3ObeT2rM5WPbMu0UCJlcOYKKmLMdSNakIZ6LRiVbK7dRUWXXJRNG+qHevBQS8udEGOMWyQuea4j7GX1KmvqjaHKkb1IucYqZpBMZQchoFpmKSYZjOw7SKrqm2dzgFC8ZA8VGIZS0dxs2pjboXKECch13pV0D4ZRk0YH4nshBRa7ZiH5sOYZG2sSUmJ7qchT2IMXUghtVKlglAx9/NYUogxhJBDmhuEVO/sG5fQhGYYOqM2hplo9D7O0BE7LuiYrC3tVPUk/lryFpvp2HTGldImiqT4Rqhot9aO9ae70s4Rh9baGXUc74b0bs65TqFKhiZPJGIIuYlSSXWJIcYQusDQz4cmToRQQjGS9+sMMQuQtshP2yh3Kqfbu4+ZuvMH9s9f8MZnfr995+Dyg7rtU2fq3VcO9k+w/w7DszsEy/efa2J1b+UHltctH71+kZMXw9rixmtOKH7uP+fLW160f9Z3/+DHx6+xcdYZ1T2Rs/V89OiSt7l3H7zwyqMu9V9F3+9e8OMFzq2OHtQ9fmSDS09M48HHZ7/ynsDjINw9+oZnhtHILdeycvPc6otfbEc9XFqtCAFWYPmh2//0AZ/vPnfljZ9UcwScefLy+oCPL8p7XyH4C3MkWtWTIBx0rlbmPZefEH4V0XsD7PnFy4eb23eWiZfNNU0XYzYWQGL3sBt4GuaNlF+Tl+kBM4UkWwy5IJyEUd+ylSRC96OYQY0euF8M4fSBjeV2AlvrXe8umBVszMSrfoQQTnlMz964nJGFeX8eQDiU23D0ZLi/suct90IKq8u9D6yHumVzvQcw3e7G3xcs+77CNPz71ObEQ10snTb6sB7kG8tnlT1B5n7M7meS16imM1UczjHLJMiGmLImE2XwnyzHrELiWxp+zUDKVKAxccCOccyuDcV3yUlN9VzJSDatLTIDYf43zO9j+f/pX/bXW/Z6lSYwD5LrdA8Put5O1td1vS4G1lYPQCasgN/lL++oRhey1N2tWUAIRgNqTlGFSPlmFJAigrnqmxdCEjUlQGcrPiBUA3UhIQn3M2ILBgqSgYPf+aDjczhJQkZDi1FZTjuBAPfeVmBKUSGcx1TZ44/DzjX1eqhkB9Z8bcGs5izkIi/Ea51kn32KBuY4YZtxC+gBHCwQU22MwzRgiZzZCFVzxgmyBCFmQ6977NLN7JmyhmmzaERM5gpOcPH2+tx74RjeyPK9isp6GFquFaZrWXGQkCV0N3xdZi+BhsD+jh0GuiRhSyT+JHUhkCfnvDQRA+idUpLu15mTb5n5M57fNKogiFHnEkiq5J2EswQ2INTuXSh3eAZNF+j7uvsixrs5uZg4HYxAUcoJi8V8RNJ9HFmggPE8IgLec8hzLpp1sMRmcKCUe4ep+Z/yFlis2esKMpcJHw0sQKTuQHPwdVdrUG3Kvr4YFtwq3UTO5slS0ENhaW5C5B0bj8kC0jhSMw8o2Yg5e0B5DMHkW6Sdc3RdIa9JEsGZASM1yNce3Q87080O+/03d7Q9HufF6nEtXoCxFfGLoEwsT3f9vs31bs73x6aJqOF3cVEQVPOmDHDh5CGSHjLv7se9Dr5mz093kCtTQ3zdzb0BuJKTouMB1LI7LVc7d8euwd5k3tl7jWTzdnc5X3M3Y/DqFc5+PPKtRMcL9rpTkO1ePxTWIxRo0DpKcaXNhAB/tSMSw6PuxUzvJrCfASees29hgUBIfSSL4My5fGzIRFbX9SLVRjNUcrBAvFZTC4ShSvNKykxs2ZzF2IOh4FHync+1QkC2QykyMQ9SeLI2IONtSJdv/JI83ZXqWwdcBa3HaXc+gO99hJS5Nv04PFgsTOInOUgGsKTQXCwaBsugaqcYk1VKlxve2qwIuzMuDB8s7VIpwxw+K7AAwWuxPTxgo2rsvogG1HwGUOqLkoytKUwxhjSTU1bd+mD3Pe0cySQ5Co8sxur+VDrQ0hK2gQTRNoDiutuhzt2ClBt83fG6A849gbiB0LNkFZnK7J7B58M9K/XzsaUHh4G/+blczsqFRvwOsuDv74jhHDNzWf7D1PMuCB4dxlPy8dr26XeBpb6po6U9rzTiVW9MwhGBUAbOsDD8rMlO5+wBSAoH5TX1LEYP9Mw5PHKinuLTTtIeGprmpmERKoQ5k+0jBl2XsFYhJ+zcuYXFzhQuhuCC1ayGLKa7mTrZjXMI/ZY0Xy0yBDx2+kyubsPOckVadK8NdaT0gcaRdx3FC3wgzae+dQsoGJrXbsX6kRTdT7jhkfy4sR4811wofHnEOrXsUUwXdbU/dx6NHAQrkAHjU2/mcfix1t6LeBQsBn6Vh+4qp/IIQzLch0IlhNVPpgQi2GGABcM6RcN6px+92NOQgXWdeU7MpsDJwb1iuzlS3nrdrc89JN9sAXt8f4546oO8+1DYZyGME9Uhmh+fe5x1ML6QPZDNTvDX5YaribM75QBPiFTNJLgImSlzvIbkyjIn7vXGwqBKpGIdhqmhQwbXFesAC0VcpiiHUSoYiocGfRZJSFqDDxT2sEsKSfbJqR806vO5g9QyawqR8EbBBSwwYASCpPYkzUiYSmdBdiT4qz3LSSKzUyBl6Wx883hXztGjD7FZfqyBuOSYQDLisYWgCRKBkXQwREM8L77dQahX13CAeXVzLBBX7Hf+i3y0FdfsZcskXW1Fca2BgZSGBlKmAnm6O7HCSnqwoZNJseesg3Sg1pLmIiXPwoXjk1B7KVL77HOm5x2YlgCyHP6wQw+IRd7uDNOD1x1C9+qlMNqGpQOlpuGhe4svRsAwG8deYxucsQFYtTWD3V1UnK5kVSmBC+lJgozJkaWhDLnMua1cibleyGTL+Xq0gmAgV5NTWHs/aoihrxmZibODocAkXiK8PCSgAYzI5Qx2xPDs4w6s3/rtNVjzw1p0h5NjLte1CGQCtaDkjNdbYQnZTJo+QBZTK3KYdUgFMdBhFYvXWQ9yBl/L6HfB6R/eiWJLeDuoQzbF5hzcurZkhc7KkLQx3ISSIxxQgR0OTfM+gYfCMEObfYTM4tmaSo7AgQHFDdSlRVH7a93tc683D/rifYzI8WJAV0RJ6BwPqDbTGU/jmpMF9bje78DkMOmz7o87TllWkk1B9ybPMqSsy3UCGJpPcFbTtbeCRJqoDBKgaqLsa2ZpjZuFLOSfCXKBaWQgixR+OoxPQ5fpHgnCifmC7YKcN5+SmY7t7XqKUSrYYlbQ0r7wPIRJNaY8Bev1z0cGmL+7g0NHnxYwtHjufjNoJ6+tPvDuBWqJpDNifAkFMiH3icNyVpYgrxzKgbAwWb5UYp8EaJbG6dSCfNNRZ2AqCAv0SYyN3r+XjQ2EGXQDfexZyEYwHo9puOQ8CuI0jcKYDqQnbugmmMDCOo4mMOcdqCDnoNnDaEqD10qKGjrH4fwohMOP4FWRjsCR84B6zYaFYBcckFINWZnAwBHjLOGPBDybsgjzKDA/zl2Tz2pN6uAhcqoOWS6MWiZQWt9ACCRTLK7DoeRHm1XPpPkWfJwWVhazHnIfZc/6QMyZC+aezXVKTFg6bLlD2WqVEO8OpUsmB0iX05Elx3c8iN13bneDkYWuc/ovOX7GTugJa0iizgA2QR84vW/h2cCseMHCCmhIuKhjVDFmA2EH4YDN2maQjmUcBslhjueSJffCYbNgiUphAVnRgKPsYfvrOey/DoF3XDLFiI/QlTKp7TMv1h1Z5CjHu1OmnWeCjuBAHoL7/S47kOYgLyG47uM70wsKTiqozh3qYERkld0KK1l7YClthKyMBYEMKLCRS70R6aL4vtMPfaghgFiJZQEuiAiqhATchFBhYD5/ZZxjQsdR7+6iSJoq4BNoFxCFhHCC6mlxTcMGDMqJfMCGiF0oEURHG91Iy+bkfE3RnNB7M+Gdu1Yk5esOYrEUFhzvCOzeldGziU4E+brh6JrPauEdnMhh4xYHWASof0WFNRaQfiqcr7URgTmmcSBD98dxM3Atz2PA0Bz7iYU5fXOXJXI0nUCU8wlSchmCoBgUQRIo3lUeJvjK+x2WSxPD/N4TEO+tlWwIciD1n8QGaZJ+p5Azz+EsBJLS9THRM0MZGFYR4e90XyAsVUvsuhj0DLS0FDZlDoUsRny/0wIT979HiRCDxqWB0qJZ2E+ryiPEGNq+po10jQuUPMIJTRR9c+aAwqKAoHSFA1MYgrhYbsZlaEvBoIxb4FlH0JI5a/MorAqlEDRCF/fkrjT2/4bx654sCp8Iy/MuNCeP3qkwi4bjpreDDUXgPDVt0soFpDBqDNfzLlsICf8VqICbbbJaIfBprmsyIGSAP2V2WAtQhKalvlqSFXipDwHDRVMuvZx8AcrOK6Tscw==","GzARI5LoWQPxjwXbBi3rax6CAyVzNNO1NcEUNu4xc37pllg32Fw+Hj9WUIhBRhgBWQIGtgxHrWer11v25qSbDcMWtKJ6ffqGWJAEeEIo0mGZn6uls/eh9WZbUUxUJBpb95djsncpTVGq6sXdvGLeGiy2qQgXicM4hLRNRQKgKE45LY/p6PN4cF4YsGzo6QTpMlmYKzB6p+ocUBYhu5p6HGkqw6pU8fQk2pN7d86nn8ak6V538b/xbN5s8SoaJrxpqqSbkb1XsqVkYwSP9Otj3J46qum4L8mC4eYQKrrjrWnVDZrlYIGRBvxg5Ogm7ZScA+IcavfdoJNEBGjdX4nwJTHluJ/P/EPeAuHmpc7ciJoKM6Q5jhsEm7y+KxYMdzT/P3zw4hXgJRkiVTeDeJ1k20nHYdG0A8pDDdsr38/630VRdoMdpxjjMmVYoEf1GwAMywpgDheocogfrLOqmVQT1i8oMRgFp3RUDJekKfhdl2VV0w1sf8zdcE3zbjJj4nICFNHS8MJyb8HotftvNMgx5Oeiii3X9bOy/u0hHJOko3j3SbNyPw/CTMdhFO1tBD4Fb/W25Ot9ENW/ljvtU5iuDMsjQVjOTihUNnFdP4jjTV43bdf3g6La0MV/cUySVAGisszyQun/EMqA2VyCCCmqZpI1b69Un1ao7rR1wlTPp68McDxE2PJTWvW/oDPZJaI4c1fnB/kW0GhgwACk6TYJ1pu6a+0UKEscHaEXHqoPwHI1zwMwkxVNN+1VkBaDouMoSV+AVxxPcbzMbTlBWj7N/E3VdJNq2Q4KxH+AAyDNislPOeNYqzl0I2D12FXMOnhDUvL66W7dJ148wJ+/WDh9sJzAz6RMgppuGKZlO25E63bb7wzo+LRQUMZjK35dcn4Q190JLhiO44WZJC9UA3urNCu7YrAd18cRoa+SA6oWZd0EIQEcEOcQLVVskyhtT7/q6T2F0DdggCguNN1dbcqzE4DzPcMLQJxJK3yOuoFN23FcLwgjmpd1O/z+yopqOS4Owse/mND0VfBAxvEFlZwgzuvHorzE403T38/XzR3M5YVuOI4b0m7KAAtmSxJsynNkNVST43giyhBp2HT9aP14Liu721mI8BLpL5z02vQGcSmVX4wgWg4hddM9LT+egBcQtoh/IPePyVN2dxSUolu2m2S02R4dN0hnjs8wAgCzuQzhc+G1kTvpB1nVDnINbpnQzdP2rpBhOn4UpBtaDrKGtt+Dh0L623kFQIILpEcxvXQOT45M3cP3xCnmn1lSdYPjYwOzgkLW6WOkdDSdAQgTP83q0QtSDojIXHVvdSAiZckaOKy6bT9qeis+wgEJAMsDDZMgyraPoQBRWG1bOeFPiFGcop5STrM9P4zivFveAsphJ1K73jlAHkBV0/8R9gaxuVfVfJnpEHd1MkloUVZVdbMbVE23LOjakEd/JAEML0gyUnWLkDCl9d4Jorp0H3t+sh0Um5qoy7LsbIE0w7Qd1wspLaqqGxXdhgf88ydAkBWqjBCR5HmmQR3cREk1g3XR9iccROT63rPJHzIh3o4S62AhZk0dXoCajm3Hdf0opXk7NE82hDhIZvVI+jq2SVG329H1HgI2LXyWmjP5mkzAA7TElhuEJE7suun6UdGh62EchnHGz+KEr7bj51xWTMfxUkqrqu2OkOA3KwBuJqdIAbppWraz9OKEoXnddpfkAQ9HyYuVjVEfacNwAtBNEgWtXGYdOHEmUixyAzA412SoYzKtXlNGRkP3XW/TCaJBYaHlYlJmAMDmkRb7NZghHMSb89/hrHJHAbA31Bp79XV5OX+uzwDMJWzafrgu6qYbfg0Y1WXNdlY+PbOFpOlOQOt+NHH6pPUef9S7dsEwSMMOCY4WDMJ0vc4mzQU8P0OqZphOnNJikE3ohTHNeTMnQXaJyE72vGt0uzVd02NjctW/nlaxJKMuFR8LwHLCRZSRqmPTdIOy6iYIfYyD99ay7ChvbtFe1KwrCjkZKmq4pRefHlk/pq+cKENFs0mU71yMo4egSlDn+Dfmx5Wlji3i5mEUrhONVk3aFvY6fNvR/v7WYlYQZcWwwqIeNBx2vwQtTIuq8dPzcsXXnvKpdB6Pc0W3gwumovOvdeMY/uAczafV/28KvL9kyyjaVbj8Gn2b4aHyBqB2PlQV2l8SVTOtpGVURprrcTfIyDZ62Pq9CDblop9SRsWmTfJ0+EUBKy1cL0kvzQvB5kexZwSASZA37aSjeZxud2nJNWUzPFfqcOP/7fPHF9Pj5iWvy0fCCAColk2CNKPbSXefj6c7nTg0Lw+GIEJV07HtBzQvq64fLOjihK5bTtGIvyn6n0UN6PtgVH8HGm1uS7jo8gdGWwXxpjpBt2/SaopCzchFzQ7XFzrbMIwEF4hXVR3bTpg2o+K4HmEsf9J03PXums4Imkqq0d5pOGDSD16cywZOYPs6GwDLy6pGmENMPu+snJdCcXhyMG26KyMstDdmChumT09IEmQDO367Y1kgyhApyhW7G6zL7aBomvnpejekOeAECaqPYyhcvhtkxw2JeBc4IFskLepHPvBlFZKez63yo2xAh/iip46Lj8XnkmEv86/Bldl+AyOKDyL56DUK+rXfS2OrDQoBJmnxVqwWC1508muYt9KId7u3crratZCf5d2gceT7ToT/Xdxeanr3IjA8TIdgUACtO0A/WRz+RkaQn1GN5QWAVN0wCYnCjFYniInZYljmjCirQqSaluN5YZTQut9rtuNjko6wH4R92P+yFjtKdt0+AGDpxwebFxXibugpIGSQ1fsJFcJoQ8v2VfphDPsIOIZHthtmeVG3E8QBoXzHARImmxGRvLzKYXcHvLDUs2oKSfme+4KwPvV1I07abtBwJH6s1xcv4Rcq8cI4TZvBxNz3xxBBVjxvLvKQfAHmE+r6KirHAXMB04BpI9g4nmWcxmZzhIvg82t+zmceOaHVFfHCnaegFgN4AME02lfBSQAQI2ajxNnoZF4oSTPJRpZ9ucCFNRRsci8oRwtkow6KghRGgQotnUKEmvDd762RjjE4K94wTA3ieyMSJ1h4kolNy0y1bCvJtvKnKbaYHUdt8ZDSieOojP+2SFq5fNjpRadnwatWIMWtPM3HUaX1HAcvf2z83L9vGPO9TTntiuIwCgeIVuJ4nSEYSK6dnV5JRJrAZYnfF7bRE3emVFH5xOO9sKnKqoyo6AeqIyjhR6KbzBpkaxSsfXx2Cduu7xamaFdXT9XDT3//jeeGVJnIKb9yjBIoqmptpjI1TdVVTdeEHgBMzED4yJIBDIRllkzT8IuSVuMhY/ctRdv9QnJcIHHQ3KSxu+l5b6/h9Ov3QgIHHd1IktbHOFDvsE8U+SdCRIw81G4C2VBCPJ80eCdSktDoNPuVvqKzXrn1Ii/qlmVSlvf3E5orfOVO33YUasxxvgzng/e617EMy/KVKNYajUru3DrdajkY/gQB7VTOP1m62MpbWW+2r4Szh9OpSs7Vg3vrfq8K/vFR6eOlqn5W3ddPtdMrvbIsWEG38itcXQ9WUdSw6EYU/5OEVqnwVPaKoirLfwyWIqDScAJMjrQwgS1sMIFDj4DjsqNO5VOUVTjGcLv3GJYV3n4Pm0ar033bXB2M5i3+vD2x3R2O9wf4szggyw8vxIBhPT5Lno9bGdziu3GPJJS+8vwGAA==","C5iIYQAM+xoBm7RAqD7jP/2dA90F/BUQDyVcJiUYCBQ7CAuxHWAcZh5CQLAyA+UE4AUDpwYFy87HxqGgsrw7EpKQEwiCKikn4tKlAlIaHSsrMG9taiC27xBBkQE2ABQkARcrICgdJWBgSRQYAw0jO46hex0WzSGkMX59fFIrEaUgH781KZwWAz/AGyj2InUcUKrhJe1mpvWTJ6Fxm9B79GKOFp+3ibUJl0jHjU/lSfI31AnfEwW6T/utww5jAlU7ld+ywe8A8aI4MiiLL0FwveD7FfLr5C1i+wvzh8+9wuhvXLoRk/wmGAQdGjvlqWbcj0KRS/JPDOG2MHEg8wQ481vITjTxW2DtsqvKxaYBirKOrYYSMES09iipvxSOFD8BdpdgWxtpvFol+S6AvPoqJ7SLwVYsDsShlnsES7bGdmFZ+nhpKU/zCxbuPXOg7wkPwbbRh5xMs2vCjYex02ayKajmHorE6BFZO+W9/sDFE9XL495KyvvrYtDQOUFmsHdwTIZ1pfmLjp3xvhazsxZogq+Ny1dyp7hsqNmj/84Og4cE0+G5PDi7crprmmsD7aOUaWazfU2bICu2DV9ynXDsOwfRWxBEFDn2GzqEKlzDstyMWygiBTGlCMXmfoOg0grY+5oq5oxyo9ti0VP6PlciRbDj/6Eh6TbwnWaes8yrhFGTkWXTKBg4K7jMqUw8qesLwREBcZxo+kcJxJAMzO461x/LxF8wxX9IYwAAvY8YtHfM4g48gH0Ak5wv7DqgkUep+7xwrMqgCQOrVFhwJ3XNdKIaUAYYx8quEyVRPUJ4A3Ya/udbu0Xo0iBaMd34AaZaqJvR9nH2VCGsg+E3Lx9ZS8HC7/gITvfh/1da8N0tgW1A8nWJUIHF5Ef+JqQjNIFLyrnMf1850dEfgF025TrXlunmr8Z3Gl6wenbTR4Uy2+dRSJifk3RhqoqIghdwUWzyG6sTpM3hZohBwr4RRFMt6otRYnV2Z7I6bG9CE2Y9+0trDs0IZv0aj7jO6Icfg8CZQZEgelR0UEAjCPY5Jnw4pw8FzPqy8xwpfS4UeQypixni0mN1elUTeEOfeyYbhEM3APpQTgvkfPrRZPGrOEWvVtDKtKHwTofoN8dnE5SSSEk+L4yfp45agZ53kF7JpHwWSZ+aDolRfVTleFJMl6c7AvQhy18qLzKHbD/gFQOvVCpSTBuiynVxP/ykTQWZ2Dtb99X34GpfuUs7Sv1Ad2DSRAlwEf3aqNu8ZAPK8L5aaMcPBjn31TpuQptQyQZv+5lzAlCW31CnK7WsjQDJXruwaU2hPXMIfceAFW2OMNzBCZtkKFBqobRCKjqKtLIO/JX6XEqLPigU9YRWIi9crTkZijff9q4tuqnRkNZMBqu/UgmYwnHokmNf5sojl4KVg9t4EKyri9XUOvjy49vry8lQTQLXBy9cr51iD0VJ+KLzll5mx8z8b4s8UFf6SAFCIcu7Pr3UwQzqlJ5Qfw9YK/r4jesD8fcxyaSJfwa+6p8A4HL0nWFKHg6ZBGhmnG4+FwUdym7Hqh/6OlN8NUwr5cIx+TvWiEsxiungLmujUpYS12r/iDmsANrOaJcx3u4B/jLAQk3S7ZBGcpB0LzFLxpzAT0VBkw7UQQtjJs2D1Bm/0V0um36f+lPwyvslrOMc/8aq7G+J85Zk/hThdYcG5kCRGrbScviv+KnZc4+QVeRkt93s6DEXaLWEcH+Mdwd+oh+8iAk8JscBXQHw4Kc5ltaLSV3zH2GkZn4YnJgKCJdwzswiOMX+YVZEtnNjuHK4IDH0/u0Nlu1Ud3Lm31WxOzjhtQcg3cNOL7BL7pt4M7kfXuYz46+qqjqrmzLdB7oDdQsaPU4KxWNtJc8IYvOoFzmCJag0imGL4HBCVBCPXsQHcKKo225JGcUXwP6EevgWLF0vxOLTgScQPx/yFmMFch/bvlbw/X+gkx2SUokOBrst3BqlkPNNTT4KrGSpB9mlQpgtg8Cs6nYMSdlIQ6PdJrATyRfTXE7Lf63aqHobpm7O9Xh3rZGDrk2EODZohVWzzkxRqKr+/VrZj44O35cgBzQ7YSDndcwJqu49i2Qd41w/zen5480V5Ynp+JPfz5xhSWz7xXABlxwSz5eO0zUIIMN0R3NvSV8ssx/XXsrPmlKWdsNYCg1RXNYacFE+FaXwU8E1VUDEUwb+ELEvhSBLNP/w3s5/1Iu4AIrb2+PwJyyNTPndJ1NEhVii7yIXOMH+OOf46ulGVLBqMf3qv9o3+Eg9sDlYBmbFouZO4a3t76q7PcbLlVvjxz6tloC1N8ck5TAbZXpg9Bpu9BhFs8lc+cQQ6ZI24UAt8pngvTzx6Gt3O07z0BcmKudXrwFGy4v1FhTyEaJuUjo6dDl2v4WadwLlxVf0FYjNw65zJZwOzP2a2xpaArT7QyzYuya0VD9wavcsLCoK47StTlxDnkgkmh2MtTrQr0CHjuBHAuZEE7jYDuVY4nX0hBtp0bryuaRN7UR4aylVl/uPHLziW7kdv7Ew+04QNaxgkpdcIXvf7RT9TSWqph90EhJaEFRXlfaLvJUtcUPX2G+bb8hT2HdJUtZxMGNpDgRGDwMZdi0w2M3VDAIOp54es+X0BFOF4Ac/l5x5Y7/k0uytA2H4gTRK9uvFSR54b8dmjFpBE1HHDUijhU3qmQ5YektitAR3V2Df412MPBDpAtGJef/lc2WCP+77is2N4bBi53ErsXT1e5rDmEP8S9yiqcMN/b+yl6T0iq2Hd+I2NEZ1razzw92SV2/DTMy6KU0N+ZKFc2T9t/Lgahl/5OcpL2Vazc/KfZSVNoTr3SAGG6vBpv2xcriHSOhhjFFrYox6l+oQcJxPpel6WeS8NCRKzQYskX8+SO1UQSzpqcTGaRLvPWlq5NBD7iomg4d8skmQ1MyyrpHYy3elq7m7f17bCziZPq6H2DUJjjvKFzmL7Wad8Zg8xWJGPGfrmxB+LPVqGTcC4mhoVXnfz8XS1yjynO0twWyMXBWnO0/2DdjgK2bMqAOcFnZ3bm42JlCZXKB0HK6rZh5haugBU6h6Vw9vqUUNj3kH9RdVuM9pkgY7dLOkbhpuifCHXhl1dUBjCsQmPYlbcwH7wVanJaURhk8JR8four/JKQGt3RfqA1VpK9wUQt+TVQquzT/pI/gFRjFJnfDvlrFnPgvV+TIr3rMM7AISKkqm0v3zT41WSqg92D+00NKSIaqoAIx+MiAsF9VcqLI0Z2ZG5sOhhgBMVCz74cZp6FS7y7knms7p2VWclar+Ul2m48i5K6vErW2/B2KAKxNzKkXzlazGHErRFAiZjREg2SIhX9snYQt/GKUNDt/3mPTqXcVNyb9iunghAoRf2xvysheZMijZ7mL/BSQ7frBPtguAAV+2HDo2ziXihHkErDONVvOuUwkIuVLtOC9RKsfLpX2ggtYJ2meMNjFQ1ZhKxI0ViFkOiT8QrXyWubjawdxK2Au2lCiviknJgSEKZX0KfpEyg3TMwIW6+GWxPPcbYT1qcXVQBOvNpykPZU6oBuLPzOJ4i4fLTqBliUGcCVlrkobcjbZuxVyG2iHM7pmBvB9CrRznb9J8z3UYm9ErmJfL0DPoKqNXn2BBmS9e5LexuhyyPNM0t5dipnQXo8jCyUuQI0k+9G/uIyxCb9OJwu8ytEHKF3xqD2L87QFLzm2ThIsy1i2McWrEB9Gg8pmYEGvBaAB+l1UMEGuKEg2OzcTC3zBXR3tpbxjUztHQFCUFHPb+7wYDVVBIVoWys+P1ARUUNztM+GnYjImisbBV6Q5EVGl9knGop6y17eA4DQ9FF0nWXhh7d6US2d/87u7oLC4pHXVfcHt2hqKlqKS8/e7t4kwuRTgzgK+Ke3yHxcTU9/79+d80MmQvaoCUj7S8wP8IFsccO4hhpNLWIUvAUj2fu7iu0djc3/mmJdJVUE5YYGleo9yNHxEJSTXCvdfWC9BAiHrQ4t7zUE9xbGJ2m6u2t7767YzqHxsRGhkYTkuEgp2Q0hkRQ0BUR7x/z93a4fBcCy+Cf4iHmZjk8d2z/xkQDhsVJg9BX0pGQ0JrWYOElpKLuNO08L21FQb29PvxPignPzwsWG9lX11TloeUisrJyMO6ec3j9P38DFt+g9G7xtTIzMrCm+4C7z4cT46Ado+Ja2nAycQGHRcPTiqVk4jSxbvC5wngrOP29PL9BSM2S0hVTV2Km8HZcgoD+3M1NBxEQV1fiYS5vry4P+Y4LjY4N1lwfGqLoYW0s7je3bnGnB4pMiuPlJuDrrl0oI1+AcrY4c3VEgTX+eAaIcZ5d1xrVG45PTBeXWquv77oyrunLpGclf8K+fLnse3rwSMTDDZHWUg4Io2Elxe7wrizrNGqFvoxHzfcOe5HQ1SDlbHr774II1WBfmiQ073FrrrZTTYrOBkzEgxkWlnkhQq1uN7M0sXZ1S4ZXz4jK00fOiT/HZi3va+yj59BEUzs8u/ME/eGeniAb1vzbXxYZqOhqtXU7tv6Af4adB0YMpKss67L2f0ZVWZiTIS5yc7n+SyBssTg9w8XChYvKSXYV2h1erO73qIFJfg/WUFj8eDw9wMNE0pJRmR2dImCo7O1uLHK3vzw8gkgMEZYZ5PSL/sHBCQeG1t+eYuevLsmICpFdHyMqsa+vOfa9BErV1pVU0uq4R+AMTdJnXCVlrDEv4PH0woGGCgEC0VlZ2yYjZqLj13BtOblAPMN9h8rQ09AVqKhsrGuwtI77wIVCi41Vk5oT4lbfa6jvas9orif3vLhIRIfCTs1NzJdVllqaXvVfa5/kI44VGeDh52arnHF1NwGBDtGcnCFk5Cs2cTW7yOLRj5R/G5lgJWjX7i62MgzWFpiLp+s39LzkwP7+d7c2TQWMTlFLysXn5Yjh3xzievO2MHgIL0G+ypahHdrbmlGLDXKYp/Nu9DBoSH/9B8VFPxYSEECS4iKbYd3urncC/76GlVUi6+wI6vf2wYA+wn5NyUaX0xXWVMFop+Cvdars8a74A3+9tIVISdCfnVykpmNsfz06AoeOzYdXmRqphAMUkZtbGKCoZGawufk4N7bB+EQqyYoTklaXzo/hXwdraqyrsHj2voHDU4Tzb661szL3/8QNTBHSGAqVXKFhIqRobH76wUSExsMOUI+SUbih/T5DRYLNfgOPqhyfYCJSNswcomCqrTb9f8VEVdFSD+Wk1q5t/ouGRo1blaslOXYw9DIFBMDKyFEXilwWn+Cp7u59sPM1OJLXF1slaewy8lN3NUOD0LSa3x6pqNP8t/29QwkIUtzwx0gRUtM29jR+AXiQkA+TVdkauvxQ02DueLU8vHwFAkMBgoEGyQhMj4I6yavIx8VEj8+UVCHb8G7uMLT5pGqYczdtxVfanIvx1lk3JmKHEiI3Mm7Mcj5+0Uo4YqUIv9C2JwOnIqGWccPnlYv2KYRQiHV8jCm9U4ACR5XEnMpZlLAzxNoFJhG1m+Hb/Inv4gERhXBsRZ30vUpgpsXRq8hMBiUG5vRHOueHUigRx4BUx+wIAf1EiL28CPPJGcmFdrX5Ao8UTl319An1dMh+yge/wJXktydM1cqJyyeTtl1cnBrLRnRcOIHAtjHuNmv29pehKG6qqkipBaGjI+Qwsuwxj/Y3vBA+N9n/sHAws0AxcPHycjKFhIgzczOzzAqKDtF0dLU0VBM1VZeYtrZ22xwam5o2dV03Xh2e+Hg4s4B5ePn6ejqFxP1He3s7tArKTxG8fL00lFN9VdfY/r5+3Frb2na1nX9fAIzO/JLzOuV4bxBHRnXI1FKzihJy6TlN077anN3fMAUJ8hnLi1OQJ3b9lHiPDuEwxtT6K0v+q2IEgpNOFnVvO0qvtLrIqn3PYN4stjbDSVBXGgCPWICAw=="]));
}),
9129: (function (module) {
module.exports = JSON.parse('{"uChars":[128,165,169,178,184,216,226,235,238,244,248,251,253,258,276,284,300,325,329,334,364,463,465,467,469,471,473,475,477,506,594,610,712,716,730,930,938,962,970,1026,1104,1106,8209,8215,8218,8222,8231,8241,8244,8246,8252,8365,8452,8454,8458,8471,8482,8556,8570,8596,8602,8713,8720,8722,8726,8731,8737,8740,8742,8748,8751,8760,8766,8777,8781,8787,8802,8808,8816,8854,8858,8870,8896,8979,9322,9372,9548,9588,9616,9622,9634,9652,9662,9672,9676,9680,9702,9735,9738,9793,9795,11906,11909,11913,11917,11928,11944,11947,11951,11956,11960,11964,11979,12284,12292,12312,12319,12330,12351,12436,12447,12535,12543,12586,12842,12850,12964,13200,13215,13218,13253,13263,13267,13270,13384,13428,13727,13839,13851,14617,14703,14801,14816,14964,15183,15471,15585,16471,16736,17208,17325,17330,17374,17623,17997,18018,18212,18218,18301,18318,18760,18811,18814,18820,18823,18844,18848,18872,19576,19620,19738,19887,40870,59244,59336,59367,59413,59417,59423,59431,59437,59443,59452,59460,59478,59493,63789,63866,63894,63976,63986,64016,64018,64021,64025,64034,64037,64042,65074,65093,65107,65112,65127,65132,65375,65510,65536],"gbChars":[0,36,38,45,50,81,89,95,96,100,103,104,105,109,126,133,148,172,175,179,208,306,307,308,309,310,311,312,313,341,428,443,544,545,558,741,742,749,750,805,819,820,7922,7924,7925,7927,7934,7943,7944,7945,7950,8062,8148,8149,8152,8164,8174,8236,8240,8262,8264,8374,8380,8381,8384,8388,8390,8392,8393,8394,8396,8401,8406,8416,8419,8424,8437,8439,8445,8482,8485,8496,8521,8603,8936,8946,9046,9050,9063,9066,9076,9092,9100,9108,9111,9113,9131,9162,9164,9218,9219,11329,11331,11334,11336,11346,11361,11363,11366,11370,11372,11375,11389,11682,11686,11687,11692,11694,11714,11716,11723,11725,11730,11736,11982,11989,12102,12336,12348,12350,12384,12393,12395,12397,12510,12553,12851,12962,12973,13738,13823,13919,13933,14080,14298,14585,14698,15583,15847,16318,16434,16438,16481,16729,17102,17122,17315,17320,17402,17418,17859,17909,17911,17915,17916,17936,17939,17961,18664,18703,18814,18962,19043,33469,33470,33471,33484,33485,33490,33497,33501,33505,33513,33520,33536,33550,37845,37921,37948,38029,38038,38064,38065,38066,38069,38075,38076,38078,39108,39109,39113,39114,39115,39116,39265,39394,189000]}');
}),
5914: (function (module) {
module.exports = JSON.parse('[["a140","",62],["a180","",32],["a240","",62],["a280","",32],["a2ab","",5],["a2e3","€"],["a2ef",""],["a2fd",""],["a340","",62],["a380","",31,"　"],["a440","",62],["a480","",32],["a4f4","",10],["a540","",62],["a580","",32],["a5f7","",7],["a640","",62],["a680","",32],["a6b9","",7],["a6d9","",6],["a6ec",""],["a6f3",""],["a6f6","",8],["a740","",62],["a780","",32],["a7c2","",14],["a7f2","",12],["a896","",10],["a8bc","ḿ"],["a8bf","ǹ"],["a8c1",""],["a8ea","",20],["a958",""],["a95b",""],["a95d",""],["a989","〾⿰",11],["a997","",12],["a9f0","",14],["aaa1","",93],["aba1","",93],["aca1","",93],["ada1","",93],["aea1","",93],["afa1","",93],["d7fa","",4],["f8a1","",93],["f9a1","",93],["faa1","",93],["fba1","",93],["fca1","",93],["fda1","",93],["fe50","⺁⺄㑳㑇⺈⺋㖞㘚㘎⺌⺗㥮㤘㧏㧟㩳㧐㭎㱮㳠⺧⺪䁖䅟⺮䌷⺳⺶⺷䎱䎬⺻䏝䓖䙡䙌"],["fe80","䜣䜩䝼䞍⻊䥇䥺䥽䦂䦃䦅䦆䦟䦛䦷䦶䲣䲟䲠䲡䱷䲢䴓",6,"䶮",93],["8135f437",""]]');
}),
679: (function (module) {
module.exports = JSON.parse(unpackTable(["GxMjIwN1gtRSBPmLBNuY8ZNfkYy8aRQcPrH8ue+1x851GFmSii2/urfIh3/qnvTaYDdPC6+lYCGCLdgCrV35AR7IVTUCoFOP+3UKgFnnMuIIxAO8Te2/6reoqouD0khsO4rN2SA+JKjg/1M0OFa/X2l/vTd/98MROGB5wiYTAHQRLpHb+14YyoflbhwAqQN3wp0KC7MqFXeRcbMuck5FOECJKjLlDzSirU0Dr3IyqBa6zlXubvZv6N6OEKNXddwxoul6c2fi/w+CwlCiFoJIyARAEBACPLoEIQVBEE+j9yqpnEV33itkUPvkbQU7CBBIeQcZrA0gRKPGYxRb+k8QdLWTgkB8mCbxdFTq5s/KDxwFV46EnrF2pxkIYib4t56D7q7kMU5dcNjNcRqDJnhukRE2YTlK4df/JkwGwSdkN8ZRSpU7DohJPNbrbbtvCtWC7/FYOdvOaK6HyfYcvWzOGgTzLdQFM/WS2OdWu7Bo/wnG2Ni2MJmOr63797A5sN0kCx7dk6ivaf7A5MWt6lh75uchCK+MmuaCfxN0RyKwITyWDqqSABliJAErw2bMu4v9muHQj1U1sQpNtJ5ByDioItO0Un5epRKGIr1VZtrNF7MA8YK+U39wYPV7HPoZ3bgENKAYtP2jvu7jB3CrWSlm5J7xuZKOXM5U99oXKGZOlR+bUZg6IcGfyYW+tnl85VYtZXl6TcRKM+/bUuZKMtZrrF/3x9rfvFObzHsm9B+q9Q29+9wC6X0AYgJxvoHjR8gRRkEDab7WVMygXpFkvOnEJfGhlGMcwNoSBjlwMgYj1FA87T9aRvV5DLn46hdb/5gdHbXfIA+IBzruqVA8Za55rqRTZWaNpHaRTCkF0TOMYcxP3zDiGVTlTG8gYgB57AMIjyCrsnxVfFH9w+J+TzTHWXzSYnj0ov56Smm6UWca0hvQ/It/wg9htlOkqD6XB9YAwE81mO0/YKJcTEqmvTo0xSZ6ph5m4Y//L3BrooZjbP+zlhRJEr9N3A7iwjnkY4UxuKQNQLSwzF+A/D5c52Gk20RlUu1P+J6BBL63C/AEEuHcV/quny5b26k24SRe0Pz3H/JqUSe5hIT+QAuYCo34Hz7hjWZRCZCPM5Cpxp9iLr20Updh9eEfJc1RnWkVXJpZs/tOd1ElPEmP+gtbd4tNNkJfatFlYfccfgMjRD0jLdL9o3C+1jV/FxX5R/+KGcpV5Nmybi69rw5iq39WJFLcouk/FedZKYTC5Mp2P7zDYiwuPjfM4MnSQaYbqWaOWtspXr70r1Fyse91nMc0tfQ/q2prqN9MsvrFPynUD7+hxKU2/LTeEnCT6Zg0m+6YUf1qKWsCKHMeJwAzl6j+7PrfyORJtIanq/WX7EeuRdP6lv5HcjEJHO7HMjyaD5eypLiDRe9y2TalprSJ9xNYhBDnKR0RbZvJ0errHkSerJqO5sJ+waBPOpvwam4HD9rEpQ9nWNmN7YknjUR6H0ybtmkNg42woTbHihxW2jkhryJqjDHMoyaEVlDaNq8KuRhQnUpXm85xyqXuNGFl1+tHi4Z9hzAZx74piXVMYRZJaunGGEtbkRkKhk1fdbHOAGXWfCgJk5ZnH3dsVV0q5qOP22mOciORTnsnDrNwr2Dmu80Vjy0D9z+ErXRSF5o7Lp47cdT6mDNOfTsSVYDqF3zYQb9j17XmStTWFPN+aJQixVrQL8NOmU6+y2nfz9ZqXae58Mbs7jx/28fd4EPjS+N0jf1cjWZai0EMobR1oAmlVhj1mtJIpKfu4MumzSVfCl9ksLzzkPCwfXoZZ9wxJddhaTj4wdiWaJlL6HOTYqICVKer1ZDjYBNpaqlWMZQ6i3UR2tIWiKR1SSxUc91qsYGLPn4aaY6XlYsmLTk3xcn7ZZarXBZN2k30t8KMeWdI0eOQubgItW0k0s2M0GhCKlHOtdRvUcs6D12To8sSYjvWPDLo7GnbMp3c2MDlR3FoPnbFjgfn7s3Q7Fy4z93xB/b2gq3vuAudq38jdGp3yiG8wxXarsQnWQjLjhGX19yompN0ymOSJcfW2UCMbcjaZq4A6ZS6HGOYzxZFaTe1sQnpI5afZPMUGxSPPym9VtUfmvgsDzxityPQ7dsP1Nu6a984NVsvWPpe28Aqe3lKdNsTBMYPo61uZWfaLkSROUO1rX0gj+OYpLZ2mrAAAi8UtzUpSPN1qWzKtQUC6dZprqSmxKOmbQNLA9NR1Icb77h0i+dvvfXaQ8po64K79jMHge5fe9xv2nOnOvBxJ9+Gj/hC9kCz9nOMn2B6F3XgwH0+6OAZ1z7nUlxZsNZi4ux+f3IMTv3Z+85aPPMbn3DLDH+xdhr0mFbqubmni2XPUeYYqE2nyXEfasj6QVdryEnMpS/tONPSoXgITeeDZu3RMHPCcOblI04cSTMXG8tXWHHAd59y5lXDv0pZnZnf4cArg23+6Mf5Pj7ni1zb4NYX7nrmwNZlsLsNxvpxH/XJRsX+w3YSW16nZ75M2s68spePeRztzd2GZjl3tnrt9ieMPLMCqPbUmS95gX539SfLdX6gbAxWo3mjztMwK3LsQgq1zA59Voc8lpVl0ueFcAQrzR7Hi8Ba26q+4pZy0+EPfKC95Zxbs0YztrN1d1VKoyIt5Viy0JiJTdQa2rpoO1Y2k5TjYBHsWNXUOrPQyg7apnceALoVvXAU7VohxIVhDHa6UENQcswx51RSatWwyzmEduiMKcfEjBua4BCm9TzpT9iqk1VNVTDWPsVmmC8qfN7Kqf1KuVQ6unI5VxyyV9aDdm17rsX7ZVj35FLDNK6KeFOG0KBPxo2j0NDlYZKszwh01wlSilUNKYfcpNWMR0LZm5/c93kf99SkC+ITjYmGDz03JKv9eDfxH80on/MoJ0dWkyWLtimmppvPNp1OM2DIqdjpKynGPAqknfDBKs8sH3Gt2jzlpdMzViuYPWJ5tzRuc12OOSPur8/JPYFu7SNa4Yy1FrqQqhSiWRCHJoQYstyENlj2WVHanm5MjTYS8mBWUl/RNDWk0uxNxhpLqgM15ViinWbNk16280K8Pzce9Ihu+TdhPpUonpp4uWtKp6RoyrllVUKzDimFFFNKdR1nZseKUgS61Rh8soY6lWMHryKXGnDXIz/iYLKH8OftQuKPknfiA2dfOuNJ9cLrhdWtLf/hH1bwCRt8ssd3qw9wRlnAVdjAp67QI9o/uNY59X7zVVvN6p2tfWlbt5cdxoPdNGdo+8tFDcJ92+iYe/2QBLrZXImSnWx5f5Bln3Es3rGsLBp4dJAWHNvwMnmCsPfRYmZRkk1n0ZTc7Zxr31psHXT242QVFjnkQ4d+1eqeakrYJeLGJwmkW51SUlNK7ErXqim1KYaTGPpZHtZMsV0OJ8SXuBKv2QTdRedo2RLoNrsStzyz9krTrSlrx0NiVizNUunSGHNIKWh0OcYy68fYNkoK1QFrQbtyxZXQhaKV8Nn49Zrj/Oge24HJWZCPx+A0mK7IO4G0mLLlwDsX+lJpdFJZGvLOrElp0R6zHi00usTJrDUyp+2KQHcN4W3KfWyvBm1hKezzaMlhkn03hOCDjmLtm4aFrFePm5gfRd5fNMdOxjjE3DvmvMsGtYY2ltpFF8Jd2yO+TL7ly8byJVr/5vkdXyAot063Vy/ygR8Ibm6HJU44vEbu7ugdN0v7Eo2UWF3GREl9jEGDMd206kQZ6XViLdlHmxrWffJQFJvRxSCu9UGOMWzJPHM9xDhImjTU2uVQY9Ssc46R2o6KseQwjizClGJaLsGJh+xq1znPSSSUOyRvSixz6Soe1S7mTqjGOIXcGNSg+0SYtWF+JXIIKXS6OW9W45yEgW57c21KSvTJNOYpxtCHFFInVTUPq1hSiDGEkENaGYXUHM7MS2hDO469WRfDUjT7Pm7oiT339Ux7G4faTPGvJR9zlK7hhie0ERyCkt6GSne8d20470u3Qhw7ezeaOL8d0ndzzk0KNRnbPEnEEHIbpZKagF0lzuVR9oFxWI1tnIRQQjGTz5oMjOJPVvBfAtzKKfXu6KBMfR+U1dZbP/Ve3Bc210kuLqlKiC6HZQ0o2yZ1phRUVM/k7s0mRuLH8t2T2y53oL2RhoWgQE7Has3/2rhNC8qq3f7mYaiNvGpV4sdEqE7IThvIZYuxCTC/PKAp5TLiLlrvoZ6a/Io6yUMV8mgazYyER9WXdgUMNSrSm2umU9PSdGmLFddZk3/+rDgiBZry8wkCyAe5B7r/2OcsOtuy/ii+GBhbRwSoGm8uCDlqFPvpEoHvZJOQEQjCZK3xslNoHhW8iCDFOhg/9Rdfvjw6ebdJfNlK2/YxZnMBJG5f9p8GMx0X9SffW1v0iHh3GneVdoeIQ6eEwrb/QVjimGXOs54LbOAiG7nEJi6zmQOLUHJP2ITll02/nA6XwTo/X8TgojcF4zuYKzhm4qK9VFEMXrTjWoT0PNnYAw==","G/wQUZQPWgngR2Jso+idvo0kndCNc+ps8ikB5K0mvfEzQl85Bn/b9/HxR2wg4JAYMWgBB1ISxnmeL/MGnftvGLZQbR9bwVZPsdGFACbAIwQLDst8/LVfq7ungrhWk6Saqfru/O2JJfDIkEzaDon5tRAqlctovMZQCj3TmqUfGUAxunTHhxCKPbhgBbDE7qsDQBRgG4zVfUWaKTByV+prysCkFR/KRExzVMfPOZ388nPbmLnrF/8bV/xHxE6vhk1DafcWA1N/y5VBV6rZ9PruXhyp2RvKSToCbLlWq7eH49X+dFVNx8MCqKj4CKoLrBj6hxPEcq1F56pFUlGQVndEhK8CjtqiXJpan5ow3yVlgImRCSWpNRzKs9nuoFDdgdF8f8jaXpCMBa5SrUnNdm+2XK23N93C0bc6mO252n2hYycIw2L4+/3m9WjPqeYk5wwLjaR5A5BhWQAXyhLVLgmjdVG3s/GA5StKbUbFOZ102ydZBv6WZVnTDRM7X0MvXtOynx8J8TmgCGhl+vH24MD4Nf+wK+QU8QtBw7bnhcW2+RsgnJBUUv33Xht430sgGjhOkoOLwLfgB28y3xzCuPwj780LmHcMyyMAVuIWvZZDPC+M0nRTNm3XD8OoGy708V+SkDTTgaCuirJShxtCGSguJAUhVdMtMunlQAtpjZpen0ikBk/6egOOVxC2w5zWwx/o9fapKIhecDmSXwFNNgYMRLrhkGi9afrOyaG6wskJBtGy/gIs1/A8hKKs6oblBFFejbqF4zR7AV51fdX1C6/jgLR6GoSbuu1nw3E9FIqPgIMwL6r5mXHmqdRw6J6A4KGuWk30hpTs9eLtvCdeOML7LRbOJ5YDvCgVkqIbpmnZjusltOl2w96G3pN+dfTmsZ2+ylwYpU1/hiOG43ggSvJSM7Ef5MW2r0bX8584JvSVc1DTk6KfISSAg8JCQSsNOyTJu7NqbN/9CP0BBgrCUje8YLO9eCH4AizHAyiIUnk3w8SW47qeH8UJLbdNN6qqVnwtno/D6PiYEJq9vjyUcXpFOQeERfPwzbfptNeNz83d9B0s5KVhuq4X035+AxaKKxJttpfYqWgWx/FEkBWkY8sLk/XDZls7/d5BhJfIcOWk16o/iitp+8MAwXYJadr+Sf46Qx4gbJPwSA5fvaf3wVVUqmE7XlbQdnfy/DAbuCHDAAjFhawoJ0bQQe5gGBV1N2oluHVCp6fbm0Km5YZJlG/odtRMNPtt/fsqt9IrgJKyREaS0qt0PHNkrh9vM6daN4Os7kfviW3MApWs84dYl3SDgQiTMC+aKQgzDgrICvq3MhSQumJNHNf9bphMxcoT4ZCEgOWhjkmUFLuHSFBQXO86OePPiFHdqpkzTnf8ME7Ssl/dh5TDbqL1g3uEPFQ03Xgk7BEii6Cm+1zLJV5wMMtota3r4mI/GqblONC3rx7/kRQwPJBkpBk2IXFOm4MXxmXpveuH2W7UXfpAdZZlxSXSTctxPT+mtKrrftItF67x758CIKtUnSAi6flCwzK8FyXNitZVN5xxGJPdZ8MhN6RH/D0lztJGzJq6PFB0Azuu54VJTsturJ5dCHGYDpqJNA3skKrpdpMfHAG2bHxR2gu5zg/AQ7TCthfFJM2cpu2HSbegH2AcRcmbF9OMr3fTZSGrluv6OaV13fUnSPCPBZAT5Ryp0LAs23FXfpoxtGy6fp/cEuA4fbGyOVldtRgOQMMiSdTqddDDM2ch1Sb3QIkuJVkxMJnHrxkjo7F+29t1o2SU6HV8TPI3gEr7QL+LNRQRjtLN5W95MbiTANl7VJsazZ183XxPLgAuJGw5YbyumrYfVRvGZVl33CCkF7aSdMONaDNMD5ydaXPAp2b/r2IYpGOXRCcHhlE2WRez6QOeF5Gmm5ab5rQatQcMooR+eKskUXGNyVz2/bt4f1/1LJ9NyZ11fRqnkoz6XHj4ApYDV1FGmoEty4u2dT9D+MQ4/M1s20nK9j5eCLp9hyJOVlQt3tHrk67YMKWvnCArqu6QpNz7GMdHoEmKwfGirCB1ZWCbeGWcxOtMp3Xbdj04WPC+Q/9EUsICQVZNO66a0cRR/UfQ47yq2zC/yAHf+Oq3Lj2sFqrhRFdMRfexds8x/NFbWU/jjxuF/i2ZMap+J1xVu+kwvKK+AUW/LOsaHbaZplt21jEaIy2MtB815NoNbP8dRZvtcpgzRsOWQ8p8VFHISkvPz/Jr9Urw41QdGAAxicq2my00TPPdPsu5dtuO50Ab9/zjonx4MQNuXz5l+UQYAKFmOyTKC7qbLf/8sH6nPZeW26MtCIp2hofCqFeM1f0wOtDHKZ10nKqTcFMN/0cNpJ+tyVBbOm3vZWXZl/8YPYjSTX2GftOi9RxHpv0RdSdeX+lgwzCSskS8dnkcdOO8nXTPvQfC2OFsWrjuv5sWA3SN1JM713HE5F+8sJBNnCnd62AELC9rOmGOCbm8s3K5BdXxzCl5298xYKm/MXNUsUJ6RgqQTeyG3Z5loSArSFV32dVovd2Numk+Hq9XI/oBHJAU7Xx8DY/vR83zIyK+CxyUbZJXzQMfhbKmkIEv7e1XXlFcEgq+No2+Rt8yw+7nP4M7ZvcLzCQ9iuSr0aroz+KgTLUuqoCS5dXbd7xc8oJb3kWfWp7wXv+W94N9DYVF2Y8mR34PBHzUcXctGf2LwPBKPoatCur9ET7T0fGvY0blBZVYHkCkGaZFSBIXtD5DTB41hmUuiLKagjTLdn0/TjLaDAfT9Z6YZB0cRvEQD3+c0Z6SeX8IAVyF6dHlBZV4G3oOCWkVzaFHQZxs6LZ7Vf4zpnMCHMMjx4uLsmq6GeKQUL7nIImzzYTIJ9/Jcf8OeLAyinqOSP4bhgCsz03DTLOuH00ci1+T9TVI+aVG/DjN83Z8YO73NMaQFS7Tq9YmP4D5hpY1TrZTi7mCucXUpKyaZwlH2SSOcFI+reEXfMKJAzXuEA/eeQpLMJCHClxE9yq4GYSCVOwhiD2zRYYkidI4WQ7ldE9pFGQT/5I8tEQOqqeqSGVURXWvHIdU0/42W+pDG7phHaYxTUETzWDKsNbG8yxs2ZbJdmy9Y6fNfWwTR00d/JfEEdfl6VteOtJPZHuHdxy9YwuetyhJPRnTqbWbqwXs9tPv6fQwpVN65TOjM89czhfzdhYby+UqhXCN2MopVoE12vVGy251+ZbsIHE4wb3kh/724b9xp+PpKD3t/k4nxQHanzIVVpQzu8Ax2Pty1d6urW/QiyLfnULvfqeqhlNNGtGMqqbUI4ZRChkszDQsw7RMtAJgTYjtAG0TAjbomLXHw/YOMacKkM6bjhRumzDfg17qUV/f9XeD4BfITpvPFghxsGAxjCTbXRyqZdQqlv1hBCawZeknpLiEpBo+LfdLlTSliizplb0U7xafwb+fb+k8T/P88HvI6hjvuPXNjSOTWQ3laNgCgGFYhmX5QhBLlUohS3upXqxa7W8QYK9w/yeyUxX+xmQ6uxSOLtfrItsUZ+6lw6Go+OOp0McrRXMu+uu92FuFVTgOLKBfPAtc7BAsPLSABx1M/icpLbLUui3732+R578Mwj/bPqOl1hM=","G/wQ+GcAzilhEXr8A/Al6T3SC6FqbEKCkRkYEogAPLtFtEL4UOQrF3Ib+hMbDZXakIYaDw5LAA6xkdiUyIpEXLSBHfIYag8ashwGenJmdKSwoKlLACMpARMuhIGe9mChFEKdgBgAYHX8Y0fWeosmlgjODYZFBY4LIKMjpjY1lcPCg0SmFIgr9CXGmSYvYQvw91MHoJeSkfZy0efgQIr0EdK9ULgTqVbtU19blT0n0xY6Z8/5PpnH4eT/j/wHny47GqtyLPfAswS/iwndoQKqHUSxgNASSN1t6r8Fuy/iZaeLZhFz6t4DYT9cHjGZgxAfgbPdA2eOhh3oyZ80eFDEBALHlVZb8eKJCg8qSPutrM5kj1C8jwZjypz3BqbXTdUTw2XgUU1xtX8xWCVbXugqe7HisETAPdJNDQhtu/Sp35mDuj4YaFui+7UZUYYK03yhFFpHPMz0Prxs6VUeEXFuhFwLbuFR+1vngTmKzfYDscDGRasm+ooTkqihM3Q9gePu775hzOXJwx35CdCl+dwcn5hVg6eT4l/30vfouNz7HpzmZhybkPrYSR2X8rbfFevFPzMooUCoxf12Qd5Olw77LHvI6+IUW6tmf6VsMkArsolLrtOVAOy8AZokFt8LIX8Yg+Fg01aMAR0FNFsp3PBJQGjBAsIaKIvhJMaleNN8XuNDWIdCquHwp5D8nPsu1yqveao6TC058dciHR4voG2qUlGw8hKxHx3cOcfmQwZ+KAFp6oZ/lXRyyIR1OFDWAgysOx6vxXPqAEUwyB8sOYflir8gUaYS1OVUM1EAD1mtqetE6z7tVkSgCoM3OlGHSa0mJO4F6UHwfWrQKXW2QKbPtv0GXqZfkT3/4vyiSV4Tus/DQqqn0D9w+wan/Lr/o6N/t80U/Ef0wT1SNXj4SOabpoSSM1hhon0q0IRvfp40yIj7mH817fykfsSTwLjBx2NRJpx981RNNiM/2c2sKioiBNdJ7fcDYTVmyfS+VYTYQA+6pAbTRbSaubuHdRP/b0dxTCshkII9yjSc1RdBfNvMGZA0tC9TLJHMR9NNVZQS7oWPxo+3HBV66qPpkYjenxnLG6kyGv9gwcLdRwvTSyLfl4YwTIIH7ENVGfHI72Pe8r6aV6pee26ipfBOGXjGM2qNmZIkKyfMEpNfHqcfnOeZYDxe4ocjl5+FEqnmr3nspa6YXi4A8UQ+acLAwg78LbKHDVmvyaCuSFg04e4s8lmiBJ25JmDwuvy6Z2fSriAg/yXqabogCe+E/rVRsdllCTlx16NvM4oKw/e6zO8gnq06DuMIynSFUE3bVS0H/KuJBRs37mywVSoUcoXzHw3C/hPHutUPn21Jp2pX2CLOwB/V0oTymfphKB8tTIf1HKZNwWJYy4cfxbP7UsfUUTmfsKIIU92rDp8x4HyWZGFyMkGZHpIauumFVlMdvbzE//ZwuHk5Oa6qBLEKy2JYn2uOKiX3VvSYZmw1OvXpGC2oqvMhCy5OPtkp3L3Uj3SRkqcaiKoL+HiLvYS8f2UbL4kMhOm5yAfbc3nKNZMnQcmEsrHKcRDGhSaecBitIv3g1/DjUgQcD7C9C6xEKLBFne8x2xerp2Gs2v1E8NWAbczYpLPt3IB/s/eJKy1cJ0i7JLixsCmM5PSpSIkloyyJIVrQTIcu4ffOGzFnB+R/aNxNgKhrDol+RqquHCMf0yy/sfbdgTAnookErQsub/Vvleuu8QlaR5b/t6/O2HBt/oU5BcZ4wgYUkXZFwAvSjIIbgd/tlfOlrUTLGT2SmpVYBeDlZCDApTvNTFHwDn+baUu2ulq0ubSRsT19XyOnXWt6upzsajUK8O7/gyXbHlRmaVC4yfbiaCc1PuE4rK+q4q/OZt+G7YB0RyQQUkYYtvhDPQtn/liByxdCXcEZZRa95ySuiRZvPATrVFSx6SCHP4zb9x3m84bDaMQydLAYTIsmQvqAYwHtQrrZo333FViQTJykHokC08m0RVCa8KikJIxQY1kJu14qnsEU2ldz4YEkty4rUbxN04A5jrtoqDwZWLtR4UNY5jDz7OVZmxhapxTGy20TrtU8o6hWUfX9pb8eH4eym04GyylgRnbqPgVfdSMUbUl8aCgyff5+OI19HHn+lrw7m2Mm9xs07ASeToQxmx63yAVHNugm4+ooZ8LYTLpqPDGbpZ7mMaiLgKxmuELgpCaMXXqn0c+lJTqkAfON1sgSTqbA+XO3MxO4FN0GFrW5eXhHyxir+L5NqyEZrlt0S4HL2//Ne/p2cS6t2WDH9nXRu8HzJivUwKcLYzVcdKK8X3t9W9UpNDKZanA4KlybFvSPZ5TqmJXwl4/pE4HDE55U87jh+xDaeRL3vijTQ+Zet+D9mb2ngPLjHC4Nw6lOPbj0ZPQzDtYDepGDOj+/G59Hb3iWJ8TxsM4TdsT0YJ0rdQ7K1FfWJoE+RAtIgnGtk6ZFU8TJ7pWRkQHhsKVW2VAiT5YqizjmH/9cvSgwbk8G4kQSs20N5Vj3wP0pjNB2vuOhvUTpWtLLnl4rHRRP1HVg0E7c28gKUkbjqjFNSjck9929xvpSoq4qI3XDwNBH09RJfYnuSmVyllhdc8x2HNNY85RTX3FmtbBFgZJGhcT3YGJdm15GgkApzyNpPn6C0gjfgxVJz/G26D1auKqFNHsL5pR/uRyWI/FyHLWK0RfDVBtFli0OV7rIRNH1UTBvgfLUMd09NIoRRDuHmI/0/jl2/RUicgOKmo7dbzA/dQY0uj37Zg1mSHwqbBVVDiJ/9TallzxF1QI9D7g5pd1rax4Ht5N0HAcVpzrolZDfk8JdLb/+P+zZ4QcendKz/NKfnp3wT0nlDrvcJoMhrO4v+2p0aQPKnpnFqNmbx/ikX6A55aiUnvvoHXVxUslPwzAmBgrLXmuKMZ5XDo3YYtwK2dodzUncMNCEAv2a5BKWpprqEtcmPUur2zsDjTcReTOF64BrXPBxAhO4fNHXVrn3GYLD5tKC1pfZaAGMz3b4PBAHNjZa3ruzwwurdA8510z9v2MMscsFVF6Q1/YAVlMVkDk4Hp4ODtw0qpmGBW5EddVWJGZ2Z+AaFT46qI6VUsjx3rDPuFpts7ZJMAJuzSUOBA6Rd0BjfHd3UQuEIRqhSANXcFC/djl1KfpfFXiZ0bOO3nF68Npt3AtILVvAFpb4brIWQt20yDnlG7Q0m1zu3W1ao7Uw4vI7O2CnGekKAoNBvmzh61ElVlu+QmhNpGVuIYm8qgIsJoCdjBF32bCiidPaSvpksPAvmKImI2h/xPZMs3OynTZr5nxdKye16lvdqOxwrB1QPVT7pxfWPAiA6cog9ZhaM0IkP48FlxmLTrZOQW6ySWuGGIhXioyy+5rxdGE0rDTea97hRQ4RZrJJ+NCEm8lOt35j/gNNJRDQoNKKGARu0krEzz1DfRDmDVXDEav9WKcBD9eufs3LosYwOlnqXxCyAr9hHcPNprqcIT8Uix2hhxIpglbrl9bettG/Jb+G2JpCVx8lNx5MjvDLHyEgkT3UbaovvOPtV6PgK6GZkJ2zuyrU5XQ5Peov5QqYg9mpA69o4KRywa9IsRx4Pfukv1uxrQ7Dhn83yKduMoO7SMVriU4dF/xm3fGy5wEZ6ZNzHGcMxTr5pmKZLMZH/xs7iJoEFzn/p5uXueEWjw2MKyRQygk/Od5QMoo7LkYO3LK3iE3g+tmhmn9egyvM/EkOi2ZfYYpxthuCnS94yMxAs++3AQtI10JCs4/CQI6bHhrYZdWR8bV1xFuamZ/DooYmevm+hYHUUpXVDm9qPnwGx8biEVB8s12LiSxqbNA6R5HUtPVPcq4or/l3vceLjCqFK7dijOfrWYqxvvt5c3PGyExP7G7i5Ovxt6i0oqTr6+b6QJFZipcjqD7K1w84PLT0+v31vsvJbsliF5QS39LV9wOHM0okEGFWsrBCrtCnLpTf2VY3v7a1+15GvaClqqxramtcvBVLig4vxzXQvbqCOCca4TN3sPOoquL829wju7r1f8/HdcwFKSE6AT6eskJYSG7CAj66hKimTFfg7PbG/p0hIktIYAQwM+Pofrv5Bx8NhRCbBlXMRF5aQtxeLzQsLSm6bbHlrvsfNszLE+hemI5WRJBR1/GXiZFGGjAlamJ8bLDDe/rw6esTySAgdL5zZGlsamIg+wbiVphIJS7IIz7S3rZvfAiGGBdVmSE1OWJhuHPgFH6v5vDl6eELmpJbQVZLySgqu3/dBQES5MrFSSQpZmQSGdbe09UmcsLLzM3Lo+fkZxddGN7S3Laz3T6SQ0LPDohPyQ6ta3criA0An1jbn17GgFp93yMgH/H2NLTXdOATYjU2sqvr7Tmb6CxnTsxJ/UF4fzhtvL7sp8RE4pbRk+WliA1Lx+0caGuuma/C+WAj5dniu5GR0AxNbby87YGj1AoOsElY7B6u61hX4gbw4nNgIFnq6x2FI/xr25laGF5fZsY3EaYEKJHyU/0QZ/zvrm+KzxdDV7x6uJ3CfP3r4xXkaPD4x0/XqriwannpZvMD/JvAjRiPPammuW5y/Qtfy8pcMax9fOb0nTG4aWjvFRUXAYeFnnpNx8bdp7lzpwia+k1ET8zifu/uFRIZU15O2tLDLTKkuPlfW+PEzufdAzwZq7SudfICCwgWioqE0CDAOzqvq5OGjEHKzS+maqSn63TjCR2go6+loVC1TxrExiOX65Sa1jDUGzq6iACDRweFKPXL+ndGbFZ0vFF/y8kx2CPyCylAQkVUu6iwqbFuYEHgFgIbgZlLW9lGJdLAv664u1qoqC1/52GfHIMUXoCLh91IW8/O1nfZvy4wIY5X0zoUmJtV5zy8tAUDJSDt4hSenFCzPrRySxktLaz26fArKLXYpK1jbYxDV9+cOb9md+ExGRL0vrO1zonDxifFAsDNT6ME+rlGXs6s9e+RdcOAGPTDPO0dbKUZuSbM86c75/oLyX+eSLGxPnVlxSAUIqL+AD072rcQvz8ItDSj6xsoq3c3YcBA8O881AQmijp6GtBF+SHdK9XNI517yN8vC9jktOIB7i5JmbGNn09nCCQC3MTGlnZlaEjq0n9+m4cUJmYNnB7t7WzC7qNV09Apy+mb8IuE+xHXVjXV9R9ufMAiK2NO93SsTE3u/qBxscrImjJouYSHRSUWNoIuoTEwCZH4xIXlpA+AT+/IOIhcbyjCFS7+QZGym6wukSFVLZvPP9joOlKyImnJ+u3/P5jxCbgctGtSjtcG58awMCEB5JLG9E76gSHlne0vg1NLBwqGRr9Tyxsmx5W2llFQxRfs/XzKilUedl+ekajIFVwHicmkFBQ31+bfoA/ERYWVdCztLu8llELbD5Ye7u+w4JFgEKAIqcjZheEuaeopSbExRITVVIGO/Z1tA4sniVVmU9v/sU3sXFhG9Sy3MqOIZCO2xjvZxt5BUnT7USkUP+JrOSg5UX/1RlHztFnWytDFyZcfWMuelcHgSXQwXOmt1PtmMW2wMqRXHIGOD7S9EVDS2P2NOJ4Lz/Qh2bjS9eSseCmE2fNEl3nEsgUyJOAapA1ksM8YFC93lLNU1jTYG6tHCIJqfJ6rc7TLi+QgOpIfCJ2krVwOHQZaxjzldXcXJ3sm/HmnA1gIMCfTA1gINhyuAA=="]));
})
};
function unpackTable(streams) {
  const [steps, high, low] = streams.map((stream) => require("node:zlib").brotliDecompressSync(Buffer.from(stream, "base64")));
  let previous = 0;
  let next = 0;
  const codeOf = (byte) => (byte < 128 ? byte : (previous = byte < 255 ? previous + byte - 127 : high[next] * 256 + low[next++]));
  return Array.from(steps, (byte) => String.fromCharCode(codeOf(byte))).join("");
}
