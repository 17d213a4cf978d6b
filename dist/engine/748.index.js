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
module.exports = JSON.parse(wideTables()[0]);
}),
4488: (function (module) {
module.exports = JSON.parse(wideTables()[1]);
}),
1166: (function (module) {
module.exports = JSON.parse(wideTables()[2]);
}),
2324: (function (module) {
module.exports = JSON.parse(wideTables()[3]);
}),
6406: (function (module) {
module.exports = JSON.parse(wideTables()[4]);
}),
9129: (function (module) {
module.exports = JSON.parse('{"uChars":[128,165,169,178,184,216,226,235,238,244,248,251,253,258,276,284,300,325,329,334,364,463,465,467,469,471,473,475,477,506,594,610,712,716,730,930,938,962,970,1026,1104,1106,8209,8215,8218,8222,8231,8241,8244,8246,8252,8365,8452,8454,8458,8471,8482,8556,8570,8596,8602,8713,8720,8722,8726,8731,8737,8740,8742,8748,8751,8760,8766,8777,8781,8787,8802,8808,8816,8854,8858,8870,8896,8979,9322,9372,9548,9588,9616,9622,9634,9652,9662,9672,9676,9680,9702,9735,9738,9793,9795,11906,11909,11913,11917,11928,11944,11947,11951,11956,11960,11964,11979,12284,12292,12312,12319,12330,12351,12436,12447,12535,12543,12586,12842,12850,12964,13200,13215,13218,13253,13263,13267,13270,13384,13428,13727,13839,13851,14617,14703,14801,14816,14964,15183,15471,15585,16471,16736,17208,17325,17330,17374,17623,17997,18018,18212,18218,18301,18318,18760,18811,18814,18820,18823,18844,18848,18872,19576,19620,19738,19887,40870,59244,59336,59367,59413,59417,59423,59431,59437,59443,59452,59460,59478,59493,63789,63866,63894,63976,63986,64016,64018,64021,64025,64034,64037,64042,65074,65093,65107,65112,65127,65132,65375,65510,65536],"gbChars":[0,36,38,45,50,81,89,95,96,100,103,104,105,109,126,133,148,172,175,179,208,306,307,308,309,310,311,312,313,341,428,443,544,545,558,741,742,749,750,805,819,820,7922,7924,7925,7927,7934,7943,7944,7945,7950,8062,8148,8149,8152,8164,8174,8236,8240,8262,8264,8374,8380,8381,8384,8388,8390,8392,8393,8394,8396,8401,8406,8416,8419,8424,8437,8439,8445,8482,8485,8496,8521,8603,8936,8946,9046,9050,9063,9066,9076,9092,9100,9108,9111,9113,9131,9162,9164,9218,9219,11329,11331,11334,11336,11346,11361,11363,11366,11370,11372,11375,11389,11682,11686,11687,11692,11694,11714,11716,11723,11725,11730,11736,11982,11989,12102,12336,12348,12350,12384,12393,12395,12397,12510,12553,12851,12962,12973,13738,13823,13919,13933,14080,14298,14585,14698,15583,15847,16318,16434,16438,16481,16729,17102,17122,17315,17320,17402,17418,17859,17909,17911,17915,17916,17936,17939,17961,18664,18703,18814,18962,19043,33469,33470,33471,33484,33485,33490,33497,33501,33505,33513,33520,33536,33550,37845,37921,37948,38029,38038,38064,38065,38066,38069,38075,38076,38078,39108,39109,39113,39114,39115,39116,39265,39394,189000]}');
}),
5914: (function (module) {
module.exports = JSON.parse('[["a140","",62],["a180","",32],["a240","",62],["a280","",32],["a2ab","",5],["a2e3","€"],["a2ef",""],["a2fd",""],["a340","",62],["a380","",31,"　"],["a440","",62],["a480","",32],["a4f4","",10],["a540","",62],["a580","",32],["a5f7","",7],["a640","",62],["a680","",32],["a6b9","",7],["a6d9","",6],["a6ec",""],["a6f3",""],["a6f6","",8],["a740","",62],["a780","",32],["a7c2","",14],["a7f2","",12],["a896","",10],["a8bc","ḿ"],["a8bf","ǹ"],["a8c1",""],["a8ea","",20],["a958",""],["a95b",""],["a95d",""],["a989","〾⿰",11],["a997","",12],["a9f0","",14],["aaa1","",93],["aba1","",93],["aca1","",93],["ada1","",93],["aea1","",93],["afa1","",93],["d7fa","",4],["f8a1","",93],["f9a1","",93],["faa1","",93],["fba1","",93],["fca1","",93],["fda1","",93],["fe50","⺁⺄㑳㑇⺈⺋㖞㘚㘎⺌⺗㥮㤘㧏㧟㩳㧐㭎㱮㳠⺧⺪䁖䅟⺮䌷⺳⺶⺷䎱䎬⺻䏝䓖䙡䙌"],["fe80","䜣䜩䝼䞍⻊䥇䥺䥽䦂䦃䦅䦆䦟䦛䦷䦶䲣䲟䲠䲡䱷䲢䴓",6,"䶮",93],["8135f437",""]]');
}),
679: (function (module) {
module.exports = JSON.parse(wideTables()[5]);
})
};
function unpackTable(streams) {
  const [steps, high, low] = streams.map((stream) => require("node:zlib").brotliDecompressSync(Buffer.from(stream, "base64")));
  let previous = 0;
  let next = 0;
  const codeOf = (byte) => (byte < 128 ? byte : (previous = byte < 255 ? previous + byte - 127 : high[next] * 256 + low[next++]));
  return Array.from(steps, (byte) => String.fromCharCode(codeOf(byte))).join("");
}
function wideTables() {
  return (wideTables.all ??= unpackTable(["WzBOUcE2BuauN+vdlweBfriA3QrvdqAO1L/7nY2oYOOAgJh/GIn/rw+4Q8XwK6Hb4UfWvMA/Qb4AJf3SF4MHDASlO+nRQQgC3KAo5M5u0ZS02ZK34/A/84UkFO2kLzYGucy5dmeAuzihoeQ3y1aX/sO5Svnqg0Jg6sRD4dbopJCUlg6B9QMK+fLl+NLxqFewXLjL5fNiUMjXrDSajWgiMx18/et6C+L0VlW/Jw18ONYYx/buapkyoiCiKKUmePKXVpRfEEWvuz8NkDQCC8gyIC2cl5AL6r9lH1+ID0DIzP1GRGZVvdfdX2g0Cg6UK7AEaM8CtIQkD/D+/rPPKJ8gmrE5DOwk3nT4EjzCQlRJJSBuUAN+hkUA7885zOv7UdwKHsSkElxrDjWj3N/rLFtL70kbywsB5nr9zxc6bENUpUuqrL70ArJ9BNDdrCxrV+TdPQCuQljdXRXkCtAO++pABYB7oZKm96VKUbfxv0wrcxOZ2RpUyiS9IS0aHqeXSnsMWjRcWtvI9/P1AJlV5EAFowF0xI6iGEE5QzHNrSw0YqrQvXNoytNSWLvr4JT2zhPKZJx15hnmmGOuZdL+//5/3uz6A6eBwOz7Xl8LWwGl6dcSy6zleUDNuX1mn8gDO89eFJObBwwx5RqQ35v+PfpraeoT/gRtc9LZUF6Wy4FMEA76Z0zrzSduu+aWFFBEYgrFe4iu/9dWT29ML02AAGGk/uF7DLOaZNN93t5NIzEgiIBPwYqcjpSk5Z8pxGu479T6BCem0WEgAGDk2ul/+4LRKMaR143qjfIurU35QwTegL7M8D8QJHJ0i6BkYRXs2bXgxK0PW8FT/IYogqxSHSWNsDPpMk8vEh396sX2i8HzgULudT4ppUyK8tjxZDKA5FNIFw7byeGzDtEmpLbyrl4ISU8n5B9J4isr7YwEl0pActgKgEupyROPgcpSNOdQBXgqQXFJtbx1tF8B/AAww2MKrfylusS6uadsr6ZiarmTOJdGBShTaVlSqn2Y1rCKy83F8gT7mQaltyr5oqxa7/b3BzSwbNHkIlUEs5nFFd6Hn3wr+MU90f8qzReTfWNCUjxgSfV/rXgLDXjqbuVSMHsLtdF1h4pgzKt/NI6M2sdkhJygAiD7y2OsP90IK1v//vmV4fjI7xCX+M0r5wHVuNF9Z/DSgl/+WfzIMzrPeBFMzKDb2vXqUY/I228x+jhP38EVhOsTeK4H8tqk1yH8/yy+cruFeYA0BO8DAC4Bw2m8AnDkvxN8sxKftVOOFOezD7X1dad5vwFh35+mtUCv8P+bOzOZ319ammw1C/AZCrujNnLtIoZ3jZcJQFrPVhssrupRQN/byClwc5sdrs7kFFC+Dtv+krrFpxmZ3u8GLlAjWmOqowWy8pLuPRc5TLORonrUkZO0NFouqZNILjtXDciKUaPVeBZszgQWazH/IpHIKSQAkARaAaTWabjmi4j6z9i2eW5YQMhZIC++xecr1Hx1maIQtP/6Gl9eq37ETQd3+l7TEZsN52Pj/Jqjxp+z1GVIGDFdJgoWwpM+C0rDB8bz0+XGGnfxsoJhekiqTar2xStXM4t1XqZbT2b+sz+ShdtYa+0niI5TWmqN9TrjUjnHwq7p8U7s+HJVpabBHxBUe1zKNZhWceQb/xfRxTNxe4Ok+rHZZcH5W9EvAup3tIRxqXnLjWqN5Z9QwdHM494cOc/+XZXMsjGgG2vtOgFQ3FKhkPbgPmSQApzeEWzCZ983/+Xo8KvgbHnlyAHC9xxv38TMZ/t7T2Py9jaHxwDAMnWVrkufAXcXHplh4yl61s/bNrpHd48aYDrlwj/yCjAF6Nnrr1WA7duLGbDplP+fvZ5v4F416Jg0vog+yoSrC0qTiSsF/Amg4Edn9XOr4aswEP4LsYZI5Lly4S+EdaPnChFkkV6T2ysMLKY+W1WAtgmJz1wWBF3KitVOPQVH1pVi2kzvY6cc3GKfOFRimp20asAndlOWo9Pqmq9wvE7aExmjEq0ivSt7hC+MzfZTGodjVE2feaQiAJ0IJ5WG9QX4DVCxZ7WP89ZcKKn5WRzt90zSBvi0YyputthZYzPXZm4t1391QOMN7w6dP8Whot3dv+z6ofPrhuXEH2j7aM1y7pWzz4B/fLsEQBAQOKIl/sd2gCFS3R3iJgodxhMBDmNKdMEC36DnVv9D9iO2201Yt1n7AFzrfSA2QDFIyjar/0gi9AUjZUE5m2P0LE/FzZ4XGYzv0cu9E76AtLt/C3J65G8Y6ljhk051q7Qgk++cl72lP9zcH7BmQl0UivscNG+40rufKqA5obO3564VF+bHBL9QPVDxb+pGNKd8Cz08HmlGYmNUY0JSxT2OKfumNaYQoKWJgo6au35MlP0K/mCNprrFnMl2O+iDoz7oogvtwrnlO45EnEtRDrFU4mHaQm7wlD1SetAcff3ssX3HDdvk2Xz2mgMD8wZvB8Dl5er4SE6H749evf5WX+Vh7J05tyeXzIg1cf9g7FHClTlgMqhOQbtr2IBoirtaa79bfKNYXweQhj+gdGFg9kAEAneDB2qxYEB3FcRexjpS/hPm1CEQVVMeU6Q/ZKEvqkhAD0P9Nt863AQ5mNMdyA3o3hcFP1AOBYTZ8QHKUSxoB6GFr2dZnxr2yrgr9Nab0tY5Y65o5IggsWehUw3uqO4ovKqIXrqC42bb7DAGLLYEG0C5cuD11i1ues8rEG2/ogtsq9yV0kAPm+1clbPb+G7dhstTEyWEzR1B7zY5pUztUOeiAea/TbHK29swpnWH4sOM6X0puArWgwazF4Wotnv/wYgR2a66rQqZooqE9D4KEbSIhnnmQtN6ePOmA2woCwJNKcMo43julFIR8XdSFegxB/pDRECDhGbB36mUqzNi/8HQE2WaZ6iyQEIvPGudrlxNAiRjwRUa8cfiCGE+q2DsVXDJrIREkR3xYkNUvd6tGIp97qb6qwA1W4x0czVvvRwYh5cZ9BcCEQRgQCOUJuPYNcMAJ6C+TppU+OIv7yKDBXN9TlwsoY5DOIFRyNEN5X43AmNJC1ej/fiep2+WP5aAQYbWF4MYgsIQdsrviMM4AxQYqJFAM34AYMiHISAoEpvKIyLELmXHuiW5KNma3yO0qL4ptpFDiAg1KE2OsHC/C5ZHdSluYtXlDJJ0jZ3fAihwPFd0XVvRWK4cLLJj1B5lPxgmPe6VzTccgnBpkPCJxpUP9y0KusfkldtQX3YKfWesc2zbHH/vJA4SViXzxdqBRHlTZdSIweFgSLA/HrdjqwzdH4TYigxaxOXY1+BSZLUUiYbGQBkzhTIgqhH7CeKrY+kKA/v+ARYxkKmCZ6qXJ+iJPgVNn4DIM2OccTtGYYZgbK2PN8g5VHCFdQAn/BKOn+Zz8WOf/IOU8F7wKm+07WQM/Qj1vCof5b3XbxtAhns9MmICUet3IW34CBernL9pc1ocdMMEXZm+XSol9LmXrDSoYGSsUaScHNO/9TcyDNgpYbLoa+KkrwvB8wLjsBWyahSJUiSe3oDoP1XVSRGMxiAJows6ShkMo9EE88SW+aBijP4yCZodCEJZ1UHOIWiNYp/UBIHy+3UhLFtojKPBso5pIoJYMcouVgHXimOecUOIjfxXausEDIGuWKBGRM6GmVpQ/gf2uzhaYFddv1342eH0aYKm0NTa8SjyTwWLHaNYHxQlIcHEqNmuKBQprba/7YiyZJRBk0LUGE+tb50XFXKXEDAPMUAI0dJ14WOoMHJ9ICzVxsnYLTgN6KPXcYRLsNK9KqaQa8HduhoxhA83LrmhXK99VW/UQjilIPZJpOkWYueySEXBAt+UnQQAUF/063k5IGBk/FmIi/oFMVSQuAihd6NKZALNQC/XEPMOGhjnJLiXSz7IKXLUa30ymPAV38cVYBp+cHlqD5LFoJ9MyA98bN+4i0kP0IyC0SXMX8SjCru9wX/s2D5SO4oTFwcjX9zzIlkqI4gs41ArkUJh9Hobc1EbwBmoOGwZjY5lQS46bLhRRrrEjHyF5oeKFGtYkWPJC6QlROSkQ4q2SY4iYQQXbjAPQxMNlQwTwvB9SVEmb2sGeloZ9q7MD/auMtjHh656HJHtrL7bcdFsaFUp3H4a7IZE7Bk/Lyn18sICRdzgKAE4LIBc1+DZi5k/kqS0VlhNX008b+iTN1yxtqzGvRk6Qt8UwgypvuFIMuVIUcnHF8WxYuNEcBpE0htIkp1xPxcTKCAKoYpqXmzVTsby2SH+VDvK02uNd8gHS081jXOazhWDl0iQLgjYYmIWi4GKaErue5DYJM+EzyMQ3HgQblQz1KN3jkY9DJo3kSIUKwbnkNy7QGYfNF76kMbiYD1i8lVthHECCj0g8n3VWynEUeYwQW4JzdJjrMyDU8ctoFGc3GkgCUKTlAe99645sRxeak0XOlK4U2XyHx2M9bwOeU4Oo9N34PJ6mA8TLIfy4ekx5MtiJpNlha0sxLKfh62xlRdcDjdsvtcZtVZLVWj7XIWEiDWP2ncF/PAGwPv0L90ETf5lXc0Mg1o0TRGfaX1J/RtOnKUIWVSt2ghFDO9jHS5POsx0uVM1cYN03GcXUVpHK9uKUgc/DwPH2PNoiMNMIlWS/nDgjbDmQ+En7cYoLN8xcYe4AWLTdE5sdrWVaDKNDX7LDd4/DxHnHczOJqvRPgnYfR88uTRwfm7IFD1Kt+D0jEDE7v0KmwAv+QaOFFO+2Ag7h/vsJwWYRs6okAc1g3cw7YzzEmZ+Bx4/jLZ6ILQx4eOokYmOftChvPORKECsbuwfBloGMPNNDiZ7DRxOgwVOOXoFO5FOpqlCYGiQLHhLYZJcRSdFquRTicsrn9yQd75V83SLh3XJH8z6sYxmpme5DTTyPgMKTuUrkyhqnNKNCW+AUJvxV1UjBvvrIg0HSRROBX3FkVO5r/MWIFmrZcRUyCGwgs+/4HKbwB53AOk8vDEKwQYECEAGC0g1R2pUIqlHYHkJZAUXtFum/coIbYmtblgHe4nqC4vbAxyMTjCW1mCf+d06L/5bBBQ0idG+wXaIxayH51yMS9ei0zy+C6aroCy8rDMUjY4Ft7HpHrFhpGy6uYe+SxhGHSd3nYXgn7x8tPHHkewQTWxTlMB4A76Wt3gDeL31USMWg/P/ZF5fNTWVbF/tmAvkoLm8CNuDgxQeWKGCnwzFELwfjFt6fYKL6wt0IKdNNb8N8UEQpo0C1EGAzWEmLe8dimA2glt6CHatREz5xZfmgDO46KUwGSZhZ5DX86htIBwqmmexJ16Q4lw5lpitJIFy0aR+KuIs2VsBeNVc59ucaYsyaawMl5cnxjiaaiascsCpT52Lh4GaUUAzVtm+eZvg2QuvBCdGayJIwYdGoWi7BQOtNEIlQD85nscqAbSdXFl5GiUukum9cYZcuZ+/aJ0ISyNPAiTpU8nEAmrDMRjRleGGGPINtV4JVCmESG2SOGCDXowlwFloSaunYsVVhbsS3M08YIKI3ydepJqbzBRVEkL0BSgD1ARzB9jLf5ep4Trf2fOlv+YlvwtIIMKyjmnEFKGJgRrt2/rykiriW/NoUsyF2DuuAyQ1uB5wP5sPvPbPFK8uUlevE2TJO+n0SCoV0Iv+OxKqBEAcOUjPS0knClv9uf18uf/s2D2W2PepYir1lM3672QSiI8jvHY1i0rFqTrJTYPhy9ASNIropzQ+X/I3SJBlBMWlX9ohCuGoVeHxXH3ewR4kMtGo505wRUr3cPQ8n488L6wkJhxQkjgPfGoJx/j6PGZRBhpBQIj6ZKyMRfHIop/zL9FiFYpKqok0AiCj4uBKzcXt4zArSX1/RULeit3234IaLFvwQLcZYy2Nt33BUsSpwK7SyFuKOgyV4U189/tuMzNeFx5bVEOPC3/iM3bLfm6CegMki6QDDVXM97TiE4wIWUxPKLO7d8oOdMRUpDJifOtrNyXJpoZrVRpKGkzJSKMiR+SMDE4zW9Q7rp5szwZrJ6Pdif+ahJ+JYMV1RnJLxl2I3epbGTRMt6WfL5fXzf2WJpu+UrzBYUNYRMCrW5sMHMOlpNPpXeT5/bwrfp13SnxtLYbUTXo5F+IV+/g1L3bB43oNr5lpp7O1mFm/3J7xdk//rvUuGdRR4AkaIYumYMTxrRxLOUtB2inrd+0RO12juorQ8+zobnugd7fVDQwHs/XL4RzoKT4+ropz66t4sw48bDX/nrbTYQxDusYP2xyTpzfL+X7cPAmu+fD4J8EG5lPPQ0RonrNpRSQyGVYgblZajvBapCZLbho0OQaSYuMD2uCO166PLgJthfBWqJYuSNFmsn1ddDnKnxdzVzIDZaIDQvMKGDV3DT6PsUTL6tu3NWjlJ1WVIbEQOoh1IPNbmwgvU1Ks0blpRNGnQve94oGQs+P6MR97Zt/TZFlK/ksHHNdbjEKwrrb6vNLmsZWQDDXqcqjpqRooNLsj8nH43bOWOWWlYCH6ChUUVowbsF9ypJ1Q84VFKB8fiPfGMcd48dXd2c/8HDlWD4YgAexZXZDjMWbXixxNAsP38xzGVT2EJMqokzCI2yVhDVb9pBmpoi8TPn1YA8ISRJCK06ubb33yKc10qMJMIW3JTONziTFsAecS3SxXu3318mpaPXrL1ZxFFoRrgMaDVYZHhfHikB+e95akZJV0GbNXnHrh9QtIljjtkzuCLOvUCMO4GpwQiitIk2tljFiWbDSs+HyN3LM7ux/8PHy1fazIa3ps+CiPw1tI4RhV5VZaBLdwxNUaoYQnCchM6eNGfPl7/q3x5LYvNSv3Q9YPY4pvqxQiWoShJPUV2YgiSEcOcsDa7Fivpdt41X4FEjT3y/sqFRKOLnTdXRBwqUYUAa4CM6ieZ9lvfbWwDYsLcQXGHFCsvsS/jhIhQtNzWkNlZKeRBIRyd0jCHVN8zK3djGZ9hn+wEefhakwi5qL8h35YzF341ATgmC3JigN25tUA3iGI5TRR26Z/67llVwWQ5R/ESaxsYMaNY3qQj0ZWJCauaG6N8MhU/SRFzT7J8HMGKET25LQfozyxxTTJRSOKYSJzNNQoEeNj4fMVdlktk2Sv4JCODCUjctujWbk4C2a0eqB5acT0u/AVr/FzxceVQrsrGk7VqamRIYf5qLOi3NgPyz6ojn7fCVF6zb591CUU8+cKK/PTTB/GLKW6oye4QqOu5lOkbvvmVzHrl9t8pDg1c3I3SrWFANI14sCYxBn9i7vgKotlSwbK77ygvIw88M0oy63HJ9cyUkTN9WyeojEaQ4xOFg49tAm17dnbtI9M3bjF+A4qqbEwUh2+58zX4bQ+fXnpfXac5sHkU2bQVg7x09kExLyI0pgGNLg4RfK4SPVcgj8yOgZM69SBZgJVvVUPYjDLKCYZTe1S57k799xNTs93pNtXPH6GU9goXQ9rf9UBA3fc9XlKVh3j1bN7XnDEoZ38qrlqc3wspen6GTSrBaMvfKwtVx8/qhrYkFkVV86OkznLzRqy+rsYL+AgWLleg07CiTJ+SWXZebzzVOTGF6dPBiWhZUySoJmIEJ8i1BCCEJ2ZYmqhavr9tqrTYtVblZOFhVTwEIM5pLiGjD67FCnVLMUNRDSyvufXj5VQWfLSuBxKihooCT2dHQXqf6Y5Yi4NFpAnZVxvKiNdL6OLKdUBUAM/4+VuIGlr4aT68Lo9lM4zLjeMjC7mhJe0Qm2LNtVCSp2LNLA4XLiSTC7oBVOxMbdFj/+pjiw23fBWM2+nIKeJQ12u02xY26ZVRw6CXuui5/kRbrBVXeDlzjh452IvwJ84Zp/3jDz4mNfCvE0v9cdZinteDJ2WZ7zooO7NUnUHOPb2OvozBPyOf9fZXQwTur3hUvLSy4O8ZI1LWz52De/Z+7CDe164WBqwu4Za46GSMR805hoNEe4DKVlYaTylIGc0hpcgeglN9Z32WtZ4xEPO7J1dde5Sp1CQ6sbho/3J1OahN2b+9JR2eekV3ho9rhzZBUyLXc8vXUNH7NhJqkPUVuT0WkgxJHu29eAM+A8Z4pxMoc1uMvero6efTf3XI5ZSQgyeByfVtB65st8CA4tN9lYTQuRxNPl0hscBTx5YOeRWcO++PBqFKHjB5LkXbNwJ4jo9v3rp3NLMHseilWqYlzEBWQonuJ3TK8R66hMy4NyGmGQ6ncv7p7uPjkLg5p133G449C2/EZTPhr62G8y5YRSEvRFkZ8Qr1Q2HTlaS5r6RaWjH+xepykvjqlQWOo47LGjC5u3YpvVQfe4Uq3pgdpajWamVnmXZk9xAkBDzqV3i6Kslx9G0TolFqkyDNu7Yo3JoNJ7bPQjnGqye096xNOaoH28yY7kvMbU5DaWpkXIKvZGyrrUxdaZ+VaiW4lS6/Ub2jS0ZbdSDI107pAmQKXpQK1cpp5RSiCGY6Sd2tNCNImXkobW0WwepP9k/21AfGXMcERxWX5dQEwp99815aLlhQPzJYllNWaBI0S69lPtQK5RfuLF1/LKy4o0dRMmUok6VaavzHwY0pp3KixPy0mTvcLEW6NcmpqV+jFAaGOecoY5jedqJU8Wz3EwkqNDQImUsllwZiIwF8XqoGdQ8hDlP3a5oeCQj0IjsM0SVNKkzgoDx1PwoTU/iyHX8sSrr1GrsG9NILGyuJUeNc8PWUBwf7xzaHctT8wXowEGadIqRA/UabX8xxPkwbHVoq1qjFtGSkEHsrQdcDmFvrsy9rP9v/+/yH0V4QHWKq94JNzhZcC2Zu3VY73IB0oOTjpOreWQqnxzZrzq1fiSOjS/iPInGJTEgok/U8M0ag6mBJGjEQ+58wuZL2NKmw06QvzyZBEqIjMGfPBkXxx8KkDa4a8KocwB4urF2ltSyr4BDgnb/dze4FWrKAmbj35mTKp1uS9SD+U7hyhp502yTUJeFXtgcJ4S67+QG7f7YAxPKz6vu8yMXru9x/YSXLsbJsHS85enUJQNI677hjF/W7z/06ir3qno02cZ3Cb/o+HLb87VbH7hi77DVCoRHWO8OFsXDpt3cB/7ujOvxjM/9Su873D04t2Npzx8IQjEORqFqxRxCDFEMMaYQU8aKRuW6zW+cetAMJaVBRSqEOsp8XZ1DDIHZYkwypJ6VqWJ+ovyyByG0kSHnJGso/TRGQtidMIeNAsZ173jU7Dk5CF0SUomphBhUTZZCiCEE97TtJJQ6xuT6fyEi1iTkMcv2LudjYZrZ9aHEUEIEQNhMskgIiaGP9+sIsYSQm+M/2wHaTh6iukkh1I2qcbxWMnANYp3uhhCIKx3jKjkOOjC2u871ibDRLgIwoT4lt7a4YAR7hTkdt9OfkIcRoqjqYkLWPVvT4+7IQuKfaWQRu7QQQswBcK2jjTnbVx8Wqifezmknvm5wy+14uBd51WJ+3vPxS1QlKFWaB3WjnVj0ZToayLBdsHOjSAkMAq74mFSZcejxX3I8MbLt3n2r+fSx29Uj/JrYtOMAYT8EB2rVxZHgunJ4T21V4qR2pzirFo5m1sRg0RqHeWNpkraBzRi5edOanj7raff/SBrKOExLoxqz2NSdFoOmYUsIWQwx5KSEUIdakkI0/IclezAqDCTHLMQvlW2/3scYc065K6cDvMNYJMfQwwtgjXFCChRcjinkUGvHWZ7QVVwh4GoTpLLm0CiZeHN5mq81kFf7+EkVAoWtZg/7jGvu8bRgDaD2RPQLEBphtEvSz9b5JY9KiCmHil2oStWLH4oLM53rElU/FXXYSznOfQnp8YfVlRg7E9OQBxaW1oXavj7NlLq3R0bR3sU4TBDrEZ6qEbc4uTwnHEsTY3ZnGquMUFdxNDMoldL2MR2fK6MdqzhcY+0ejev6/mKFSIwVvj+J1vVxqsumoUnolFll2+xypxBLFVKIIQX1Ns5EtzjRqa1HYzs6diuPmqDyhjXuZ9OY7G7VrfMO4+YNPwRTpwemOwy3913HQTbM7/oRhu6rHKqQR6m9jNlxoP7g1FzJQqOYMoix18yL8HLjKlefaW0bS91sYnyVYVZtkyEGUi/MnHiKVVJMes+iu2ZpPDJ1tA4zeheqtj3Qz/Qhn7Kot+byvLhiVbV8kccJgrLSBqPLzWUp+FN685alRAhdlEZJ6KoSc19adfq0+W+xaULEIOZpF3JVAvMZJvVUSaX47wHtS8ymjlWiSlh9zBPOny7LbaIaB7Es9PIs1CmESoUHu19OdHTzkLIwuOyDdXRh08ZRNPQVja0wCS6rSpl1xRB1jQUa8WOe4nC6/lKq/Ak6G3VtP6WxVLj/C/UoSmGWcbz7T71/uSWlEAIphhBDWYCkWPKY7g4UtjNrmJ3KkQ+XRzF1RQl8qzShCSXoel/GFGLSDiHuMYnU5FgUbSj/IEcluzi5QiytqWFS5yELlJBq4kshJKmmlAdd6lRJRAz8tkOO8sEp2F35NMh2vl1sFzZhJP0g057KJGcP+WjoilcsHYmL6ApLCIBeMIW+xpKRQaRDWyY9LzG9fcN4fS9AZ+4NeJGtE1ZfoID30f1s42emv+yx7jkAqBEWEY/Mj8wa7c6XwY/WX+wthBhHF9vxq3MdYunA8GHZQG1lYfLUp6oGk8/budoBaobS4yR2+StAFuoyj6L13ucpiqwRotkXvpWUqze/RepdLvsiq41dEug71wkU/EpycRUJMJpVNQ7ppDjJSEM5Bq+uQNiDPGRSL6/gPQQNFom7zbpDUDYh3KyopxQwQDYpQ8HQOH2Bq1dNWbgCnO8SzrUe2SmevwPQOgPEDGlkSckUQQxjPCxaKRpIfaZjP6DDWFqkq9Z3EwZlGUNQbDAO2ZuU+IAeq4fvHgeYZpWE6JTVPi8NbFALIJBl3trPyXMwzlE/YkpuLmWi1urzfPmMhsIDwBnGra+RIwAoABbKbg9z91kMOPN1til9uWUeGZRVEC6DAlS2OOEMa1QPw2OTP+klBkRWUyHXPFkYI61Xkh3oRfHWx8pduLcFJOkroEwQzDBHbAxx6cp3+LMFgFEx89tF8c+hiAEZwKmghqPHkxmXyHPTJViw4ShfBTgwd4piYDFaF70IcUihcblTt0mBpeWWbPKFPGt6jFuWSChgtEqj4lkrqacBoWIiXcpcnqbYkuUs3tKqG/ywPq4RHqflCEApwXK+QMUYX2XfNNTuMA5R7aDoUUc9KmDKBSXLBsmkCb4EjEZM3SuRYxTDrjmofbwsVGjDNkPOW3PlAyRAh0pzIcKLw4ZSSq4nWjnZXL2iBEzRW/NRTmmxXCqoG2328OHagK0ehWS09UCKRuwbRF7MXpgwAw7Cl3SNuAY/REPs28CtGlPsJUGrbYtMpizdqmEB5zpdWX106FEbF3yul9tzE7fDkQ24GtOaHXe6SA4aYjMaNz2jfGi4tDk5qvpSKSjiNwIBWHOwEcpVHYBSW0i5N1QC9Bdyj0jswqD1KAuWC8EAiePPag6XLeyzTC18m2vZZpknDTjNkuwYNgMIOCyLJaaqM9VTcmXJaUxlyRcU1JY73n76IInBgNkfmflpHZajpPsF0HZiMtkQN6ot6caCyXikG/DIsyz+rIwI0osQwoLlzcUkQ1JhyUgka3jO6qhMedBmSDhSNlw2L+sF2AB77FMN4yVSeSvAaJYWf1JLsCXGWJ5xJ2myG6n55OGsocI6OkDSsNAIYsaRe8IA4wS5AfmG4mwyANVJ1ieaqWiJbYIbGl5Z1/ZIkI2eAXYNNV1uc3VRXQW3w/hxwDqKIn/8YrJmBbyoZizQ3ijfPgumnAaenMUOCIW1JFUKvz7DGPaoEcc+tYWoICDGrYrVJedl1tyREsEUzWPZijpGrr4z33/LYyiDntyuu7SObv7y0jLBr6Qpn3Yv4DqtZuSu6Unjr6nvk+W9vcaEhVWm5wdYDO/Ztz7GAdbG6tgQlySNnLinJHBPExR1HA2gQvvxqECrsBKWcWFPxTx1Bj8srXBTG2pqu2bIUARFFWnDFrE4pZGNYEBZ/xBinbGS2QJTBeZcAv8/luuPDJihUMP4OiHdViIwJSBao1jc/fOWkm/tM8phLHtL+ENMoioVy+epEZE0HVFRdxTEGSw54ADLLIGoxziIGlJrKpdJ8QhcidU7OyIpRRJYK23pWc0dn1Q1FLMnfohfUady6jzLJ1OWhNOa6sOW0CFZ46h6dOpo64Ly2MdcH2lLWMso+lyYr16G2pjIRnh6gQqcATvjy3j601ekEASAkGN9qtYiZw9pDmuCq0KBv1TeBDJY6BFSEJzZCtJfISB8M1ys3EjR6ms5f2ocNsD2HRNPZMyqN3L5Iwwlwa0wj0zCOBHEJBISsAY7S6d4U3WBwGj1aLg2AklVOH71XlNwhPstsSIOrJPbrTBng6V6xN/TsECIAHH5KbH2MnoIFQZXNGGtVXFLm13J3wpbiiTVgms+B3IHHJt5eMYtD7cdfniZReOqvKhdZcB3etHQBSmKyKs1+oqdEcWHgY69LN1Metp2HGTpYdLTSU9M2l5Y9FoHpiGC8H9yeZ6LYYW2mPIgDJwnWVvfs+jRhmktF/aDGKKdEKIm/UDbHeLbDrc7tKdw287JRXj5A6EQ4nciLr3uk06qhVXogKtIZ4s57qdB3mgr8duA0ykw/3vc+Y/cNkKz8nUD11fqf3PudibRzRLQdogoD19KiBam84jxjTfcZjwWc4NZsa2LM5kW3n9gpm940lMt6h9sfQEGj+mTjYVQAtGpyseRhMaC+rOoeAigAULAyWKJsLuOhw0r4HCb6TGOQIHmw1KSeo37GbpS0xtIT3msnSqfy/EBgn6zAjVRvujic1EwreYjHb422C5Xk/yRt8Eyz6EWgEhAKlFqgaXB1uaWYgG67BxD4ckUkxddRlzr1cWqMFEO2CczmCVc7K6otgpeabDTteoKdRAJaVCtNEAQ0LEK44+IqrvpzzhxjprJho3GdK0sIGPkdY7fxcmqFVSC5RcGDtrmHgtNE4HTWh5eDVa6xhFl/f3FSNAhaSarmTjLCUHoKVCXT8wHK1Bc6VpnjjWvJPr5laNo7C14ICg2xGcYwlIQFZzWKCQvTbQo9y06WJTX5segct88+ed6pHzF0oIExTwx2banLWQ+PpPxWE6kn/Xyp3O8riPKcf+jXhOItJKtzCUDlIZJa2qe3ACPilu8g8oYKIfEAGb/ArUjIgrB+POBGCePcaH/UCpITq8ni1iIyXKIqgEgrUcqZ0py0ShcTRu2jdJw3yrN7+3l2NuWaxmeZRbyFRwQCycwgmZdy7/I5yQsfh2RiIUB7SLKLrE38uFSu+YxuqeZMrU7CE3rpZis+7cj5b08rohY2u9dnWzbErFviY3Q2rlUkrbkqVezArAuuOxcnQEVK8r4OBKwpd1fY+AqSPzxHeOZ0zKhvpkmKD/g9jrOeS7bNZ9Lfbd2PvWzY9tZuRZCm7+yT3ARI0scdrZ9HkBrFMHnCSIpjRhyaXzwsYpCPL7VfgJop3hcmzlr1UkX7p8teSWCl+Vo7dEngcPRKHULtOPiFCLNbScaGhOf410+F+YFevIWKS5pUwjHJ/O8i/lJqqbefATVFXFcnrljR9X6hw+ZyRG4Oer9acZ0g6Q3+Qagc6fHqWDOKeLs+1+TLVm8/j97Q4CLbz/o35gnSIl7dT44vwWO21dCrR9F6BGbiel9kazMMOBUWh5iCuXpcYdaYlGoYW01LzwGicW5u2VbjnCswkL0ObScZOTseW6erfkbzFqngKsYi2mMpJ4N2RBQrYcJxmb8NcD8hU8XY62+u7dvk/TshnmZ3ILK8Ix8c73MU6y/503yt8SvJ0gTjkh2+GsLnmHsK0xJ9Uw4jEoBXNLNPDXg4T4JiA00n5jronYeUyqq1PZ5R2kPY05EdKo/hL2CjRizJcN6UqJMp9Yqq7PpvH5o2gsJyLDm7zgFwhkxTh/2Ji3UG8WSmWNjc63abdPU//xxNbgvE8ud6PnTRtQd0uDmcUuWWpKrk+Da9K76VoPrbBMnJK6pbX/wb0+F9s5Pv+Vd9WS6WcqVoUsL+PcaknE5UvS19VN1iZR0EyKQmNhlh+jIq7adcz6iKhat4BZf+L5j1UI4P9XW9NN9GCejpb9ZZ5oLslMKIB/njvYpRJe/UID9hRF0eaeICKKTITpHW5p0glPsG2Qg7P3qoOqKtNS0hYC7vZ9hDPfFR+Ao7pwlKGmplhEzXWooSqhyVXQ/UmCu0tyYrX1+X6hsSD81WiWqvmv8ZlEa8kxLTSATn30abQLo9rlxzz81f+yVlj49udTK8H5/GS4WjrBmNE+LsTZ4ZdaV92S/Xu8s7bpHwQlP08rj2+SknVWBgGmtJ0vgwG0HhEYamC/vW6+1KLRzFIgY4iZsIfcnxjnvnFq4O9k6kzwOCJWZUGN56mBM4YxhEFs2apD/thgfCrnnXHm80m5fucE2YLMqE9IkndYzFHH7YpMWCd4p8xZzs+RQ1RNw7Lgu/54VPVaEsal1USAwNp4o6MXsfz4EU/bipSUo5Vx8fHwrpTy+5lbkhg3dIzU4g0QTotpTf0JM81SDljb+Q756VVb5P++yahWRTYsvpS57Hsca3L5T6q1B4Rjrcb7xfdVlpGKwFgGNgwpCbWZ4BirOrY8y+IVJxqkK47BAJ8/Zkk3fRghcm9hxN5MF8Ul34sBx8AmESdBlSFmj9XN3LdVw/zbPaRMYpLmGYKF4n3zmib2RVDdzRyAWBFiqCLJNgmGlBgfM1AtYl5UPjGPjKj5ItkOVLd2N3rdxDTQe1YNKgMTTDKCwD8ANqpzwraheTEQ3cOQp3zOtD4wzP9I2/2uAvuovYbD1+o0IfYAhfnQcwUfdkJMA2PO1gi4txpbsjrvqqnSXyg8CZ3Ex9cleoQr1e1QgFyIjG/wH+YHhjYSFLJxViJ80S7l+sQ7n4H/mMYi5EY4ACDB4FzI9TrFdCExLpE0IoSEpgnYR66r8uobAZ22DsR36UE8UedLZXCHy8AW/TdrxPzFDNseOjOMO0mLP6sUNeQFW2RIfKlnosha7ufxEgP4EwRIkF0YeKTkV9S70ZHZi4zjSoXf5hKF2wSCgBI3qjP46glIjxSL+jS6fdHXtbMVgKKPjeh/pW/H2SlmgVHx1QsBhqJfB+uiMwznXlIV6fTBwHqXpePtWLhSBVZ1V9kYaFlgvKTAIboT4zCMdj0KAbptVHS66Ws+QQWrJW09bS/43neVvJLRdoSX2hTpI/YpnSyrkTJlv/cVp9aHVec7uRMuwe413gWGvx3XHMAgIq07xcP77IToBagEObwJvAKjIAIMQhQB3YoRjNTraElV9Nl987ZNo5QlJ+ElRrkkok8A8iJo+4HzBaS5qo/6YFvLt73jxDewttYBY5Mm3jwFJ/CADZLeAN3XPmNzR7TvBY/o1zDu4iZX7V/CXqfp2G3wrLMY7DK9nPcc/S+9jb2FdjSUcXPm3rWBI/vO9boMGXJtwiVb14dSxrDe5bezW7jeeYTQBTw9n4VnTcux6oxJ8KTMOpoj90g4ANFp9Pz2JxlimBQccFEceW9NpFNyBpF7Rk2H1jIcsBNXkjCsNATQu7I84zz2EAAQAGQhgUuIZjvcopclburQzeGRcBAaG+IkkEODaGFhavMKAYFkBoPTbdbIacCfBuhdMcgbDG1rkMe9WYU7CUzFM+PYBAbeLRDP0JcuoMvI0DXFcGxbrtPFC1ld36cjNmdUG7icKKY53KXBX11qgj6KJfryv/ugRlix0BUgSXHOQE6NksEG6MlPKLAToEiAAhBBGypzMWZ9c9d3pvgAWCSHgEjK7PgkQVAuIBkmllcvIFWiLdCXQDLs0hCUal0pMbZDZ5mX2HL1lV3474esWn2cwmNTbwRArSumeBb6Kt3v8X9EnJijWoI5NsMrBfgOQdA0LLavIcwAluDZmoVoNfHwaxk5EQOfEbdzA7RdAA69etlNRhmpCGvR8e3uD5BgntJnm1P8HiFv6RfYT8B6bSGfFe915V2DmSlOltb7dP/g5Gcd+MGPlyJC+hopJgkqmWVTIE2oNrmRExcJX5j6G5MGLN3y0LNqdlas8XFkBxfD646oBuj9IVupM9iNLz0X5XsQFBIFsY/DVlE21+xoykMi/7Lu0wAyXP0NXq6+yd/pP7UrrTuj3GdVZ+r4/wAY65+h5JLZA00cDnpf5P+Bm6tG1X+WGRpmnva9GfMVbEmL/C6WQYH9L3In62tKRb1BpQ/gzuQILZGy3S81am0i03yRMBKIyixnktcOQAqxZtjDV6K17F5CxB9o0Bom6PdXI9ff+2Pdph1KXvMJG940xgAMl4CXwCOD7MRiWYyi7Cx7aQe1eLyR0n1erd0oT5owpk1r1of23/nzgMqq94wNT/MK4VUMO06bylRg4pX6KUIh+Avk/N4gIUEAIQgRgTxBE4ZN73ox3KOQwhBwCUoHM/hVwABByCAsRomNEAg/Hd2YVh79uOzVEWRRLJPxTJ7zLLazrnurj1s4QLhKznNCAuLlZn7ETuZRX/OKTva7EeEBIPJGYvhH+n7YpniBrHFf6rT6bXWXGiHhutvkp2dpDtPwCalBG789GuyHIk7D3Zpox8OC+E+8cOFqfcln/sh3824m6r0VxZ0hadncB79nl+uyxkGwWlq5qBhH9nw3bdshr4zh3M9oijrakHLWAyzrceG8SIcXy3pidQ09InieJxdJFrILb8+zbyXB+wnbb68svds2FfYZqMEsvCGzZP84Z894sQYgYhMJbsftMmPO7mNbYmvjogonIEnKLZsQ3Trf5Nt9PbsN+fN/Z4L3AawjJnx642kHRnWu6aCLidfemp9VTfCOcj6Uz/eT73kQvBbmSeqWHuC2oul3f+0zQ+O2qT0NFpTNCb8DXFImwEY/1tITTIf+w/tzV70HMDRDySyCHsHSB7I1l74h1KAMCwJfnH6Su3nncS6Huusm4PFcGDMv4J8m0cYXjQD/VbQimlh05K+bEI3fjWyUQ0m/PR6aOXXXEivGOSB32C0Yq9XuNEYl3bY5P3rNWsGEP4axsGXwemRPSN8O1h1bpPb1zI/z9AhYORI5ccwUi/ixE9DXsagvv/dNP+zPqsDZdsu82lcHcpilUkccdGcJf3u4kW2eW5h29c8pk/KThviOrWYFZi/+sSaK7GyuTPAy3GdyBsmC+ZpaQFkfiwzu3SDT9f4isphHvSKLg6hMHGI1YKksj1Z4ZUGzdEky/tMOZjoa8RfEwy+J/p0DMww+WxTqJVH6/qwjvn4n0WvBT3tBNqrXa0lCnhOvi7aczyU7namBl2alcuCJw6o/zWwdgMKkJocavNntuyJMlwrhn7gKNN2JFo/TtrerCpesMGtfc5BJv0EHMySZCf7KVXhv1wcAvBS+fSbZiAJ76N0x0esXOGMuJXXSd0YgzqEiKTuucVpHifz79bmAcmO4w5rQxcsrWlBdNqDNEPnz64NZdS5cYLWIDMU+FqseWdp7dBCJXlDXFsMazTHr7mQCXrZ/v1S+P9q/sKaHQ58ru/h5cA8+wNOmpFCU2d0D16Wz/fqtutR0css/bKiOXfZvx3LUOO/n0RvWk1w/bcAHE/DwF3jRTGgcmJD1eV34RFuxhsSv6pSAYR9wh3mCW6F3OBIm/i6og/oukJfr67EOh1YO8b0Jo50xrbttP9JsOGuXABCPDZNm1xKEvLggir4EGxLwhyyIQQv3hbj3yoEh+EJY84R6PQbW46K4xXuEWV8MNikqdfLXtdVc9ZrRoV3YVYeb1GnPBnLe9G0ldMh7mGkiZuvjwmcIUTd3nFSI/gZh3SVlRzdeombHyCZdyx5rggvD8kfJPkzSB/Ug2EyPtDI8qfqS2pxzl9tcl8G/HMeeZYsUH7DpjcMd4QO1VMn6/TkeL3zZJ6NFycSDHW0LrHTObDPnhGhZMaUhkdSa/cLIP1olSJUNycfGst2ayy2RmpZ6xMoLl5EDI/uZwYos9NdfY00Ee8eNts8qGuhdAaySJ7rsaXCY+rbRMNHyofI+iICDxjo3qHdx9ZtgjoR3Zn6q3JX7JC2/9WZ43vKg7FHDObla7UHnEbU+MlyQuK/JSe170ur7dKBS37SXZN1Df5zuBZmiwVfqZr8kC7W+paS6eSJUW5zbtnvssknXhK/bZcUo4qXY+yNybecrWc3na9oE5GrS8a7YnJLoC3OaUF9nxGiZdX8RA6ntx2+3L3LFd1stO3V3zCqMnXUzNG/C6K6aBVwtU3/5bJBNrI+Zhv74fxlsPwyp7W/t2Q0z0UkXSmFEmCm7rc5GmFvjJ/VSePoVRq+ZBkky57gpaGzmEp+52wNisYtcHzmSgSgPUZs9lIr4lMzKgdMlCATFXJm/+doVco1fkFL48BgHdoSUsWaeEGP6R//6/cth4gd0R2V38gx1FvwudIUjCpwKrnVl0A35SexaHZAvvSvn6YyH9fnY2mMrHbjT29P7BhoW567zhGjXEvEzNbMJ/8c+2NMIpR2JJTmXCNnpuWzN3TLxTMYP0lsvzt4N23ewihVe5v8J7dtg4oZC2Hs3dRhj0rK7wFBO00iTQJ+Ghf9FSJeGAkyM/+X6cSUDM+cTvhrqUyEnFljeKYpwJl544j4qRcbOjs2vF226n/BH77vFXuKHHUt0Z+1OwcKFVBFUvGlSOnZwc6ooiaeGjsQkTZGq1zNJv05cPY2Ql6VBB/rMRmSYa85tFjCPZC5GkSgtdoRFm9MWW6sOG8FhrYaybRV8tbBGoJRsnttDk9vtnnVC59bz3n3gp8QJXNc0jWnBPcMOQJ4y4JvBgijCy9E+Wkd3zASc+d5i5HKq48azlMaODBqNjOOdSdWTCSD/h0JQdTtkagw67KURmtBXC3xMC1GtRm3EqYJUoiV+o9ATvGRMTW2OE9jLiKTTaCsR8HLwObyrOcDPVBckuqCMXlKwUPe+oQ2qWeW7JYJRcd9VrAjOJtikN0We1QeHiBa25HRqypLzCL7/dVrIDO6wK1RrCFcLJwi83k5A0gJi3QYIyVLNB3Lb3B/yHtMZGKuGo00BbTRi4Kj6iZGLfHzs5kuj2K5JG9N959MaxpwihNpwQcACfsmfthZE7l6gY3HTBftGuc+SABCuP5gaOIeZsjjdYlzdYcUMxMvZlMVDXgE4kohkgkP7wIMFpzTXkwEm4jtaB5AJFiv8m/LeT7o5F6ZOF4bB3kpqy6I5mwc05jqSx55goivuYV5ZmkNqVRDt05h3Bbb8nQW6UAtVrGU21wLYbWKlDJLlXn/q7+7wTxBdTg3DprRD57zHkrg6KEocofseIEde1GwRHVuZgagPxj4BIUfnD0UeoucVEZYuj9hzq7FL19hc128RF+5hrp2LQws4G55hk53y9E563Vu5z4BgPgFHFW1qnihZHWiUJv293UyqY2liSyT+TF8yDmywNlnpy34urjXgFYv7sphAZl7wczPGCmqiaQS3SR2KNxydtcEnaFTd/1mpCMOZ+YVTZFfm13JNFYdS1ovTQvZoSPPCUdsk1shjptZOyjm86FROy2pO4sukBiYnKqwkqylfHzovvm49YYsCSFpsHvx9i6w3NwB/ohE1Jb5GQ9Blxa0a/Cdc5hLCNTx0YhrDUN8nIqp8FarU3j4WcINTMEVT+2lN7qpYAsa4tWtReuBWe4Yvh82HiOFQHsS+jUcFSNdY3kxxUuRYPfUAaQesfkXX83NqLuLN1tmzkX7xmByEdv5orlQ+jd06TGdhSYSLf9uIXxjlpMSFOMRUd3UVjnl+7R8LfUrb8PjFuJ6pKL2Dp0CvsmPr8xCk7grYp/kJjJzGh0fhqKqpFOlQsmv0XV/ck5pI/qFghFrJpy8zckjLWof0lyGgwuL7zORFzDqU1TjBzxNQ4M1a+06ZkzcBDiUQUyRm1wJ/wyEf2+B0rhEC9+Sh58NP3dxTUFEn25ljw6yE74FOGVsD7bOgEO5dFjQ0hwfZVgcyJAoLfBElB6NRq4t/E65xnOqi4ec8MdBl/linCQYbBlCwSFcT86L8kPHH9+OUkVp8J/PMXXs9P8Z8uYMgeLSNkKJgAcidJ6v8/LTzzaLSKCARFKw4EJBiZxEzXKmjsMRMsRFaM8QsBxspiGPQDM+484dlfW88VLE4fyBIUZqLihAkN6dofRIrXECHJiTt0AnxbPrS8DrE1VJLg61toDZDZAHyjNPDS+SfOFAIRIv9KS7G+ii8wiCDVJD6lpAoE/gAAZcTnx+73AhFh8zDZ088edQwiRiEA3mVE9tR1aABRQg1kCP4jSPgKBJ5KRwH6hzOowGOC4G9AfIQT6TAQnqem0xvb5Q/K9UeA409ON/ibZ7gGO0/SMwJ3BVvJtav8R+Id3xgFuydDxILdoiMTs7m0gUO/UvsPp27+wyc6b2olDdPXhMzk35WzDxBrhVoPkoLbgx6dEKMFvg4gFxFCJkpc0U1dM7JRDXZd/yhl4a03x+uhdp3UKXxQ/GKGM/xYGrHx7FMNS7Zk8aMkaRkl18s/svL7yrkfOVBVko2mVLzXpajomDUqkUwSxeluPMfKiPfiXXm1Kbhnd9QYWS+o/KjK9KKAHwI/FbGHNjtiToBYtKihlRpW+MBdje1Ax0JymH4TC3wcZ19NxInKpKhbV/BUJv6aqVQ9lUCoxtXcC99Xc3apmgVDbi2kU0n6jBVZ7mloplAIceYUPzVPsgMxv2a0Lo9Im7Bw7ftmg2FRMahbf154VjOiaRNLln/ZLcoGdrjQkIU1P/jl7V/fkDj0zA5tPlwJrdaz8HN/g/fsko0ZVbb8hZGFWCsMGOhfCx8PvEmRRRBzkOD7LSs4RjqgHtlHs+oIBDRaUZTJtIxtkkWLqyYqD5Tf0t/bdRIG1xWTZ5QFH9r3FwiVvibrBth5xHTGQca4Mu4lh6DRmxrNPCENBDTTVVcjZGjSh4ePnBHXNhmLM+KG48VRK3iZHcZL6BbCHuJn899Ms87MxKYiuIcWm1/a5xgfwtabYLXaed8VnjoSXOH7dG47tXfCwEHGd1Y7ONg38q+z2TKctTOwq+YIi6CJ3ZL9eKBkPd5RgScaJVuId1bjveyDB0JUMmGzH3qYiiA27ZOv8i9OB6GOUHjBvaeaqPbYwdihpFe1Y05/ethubOu3HDLLy4qPbOy6NoxWM/cyRohLtAXEJBMH4xFeKYTtqjQjkWeeCLnGEEZf3cUjBo+V4hKlqXcIbmsEv8MAbdtpvMQmaCznXqx98xILqe6gEnnCyLfE+ifm9s1rVtxy+Mg2jJhj61yx6wpHGgisdAJ3hHZS7NkR0xbEWaq3IMn5Kj9XtDpTbhFmvjyr66ddv1JrPTE4W/LCnlj8pWgPAxgSQixYeMzEWkdHU6sG3FDRagkTYR4nrpUXplpkr7xMMpNLtJXWgoqmp1YbQTBGJKmCz660Oy6e6MSiNRIV0DFAEXnRPb4+gtqguI2Np+6JVEYzPx6YeDg1tuFQ3RhvOeHTmjw0VcaONbVkIgtH2zA2tqRhevAo8WYiMqJFJ3QqSWm/Dmxi8GBEeodPQWQ+V+zaunuglwRuVxDFz33/nWCWuTLFqeI2PV+eZ2Jc9bFjaTsw7VvwlInaLUu7feoNMMdTk7oxY5eNt00sDtJVdvkC5ir7dpSMdmJmwn/mhCB+pFV5qlsNK5nrFnKPB/u8asKSbec1V7zmqt+U3KltZIp/g1Qz7gbCHTzs8DJ71FcYbbCyJy2BHG8QoMVzXnHTFlcEO9zN9oyUjF7vus6ahWNbSwdSM8TKQMjoGkzHX36bTOiIeciSPxeFgGqHCu9/So6ks6aTRUd9KYXG97cJCnN6cWxuKaZca2UjDbnPthb6uN+EO5FyaHwtTreYm4qRODOSzBVX1LxuUeGePcviaK7qpiZc6ZmsuuKKc/4omHkvs6UsqqMRPBksaJgyEY1aNV9mPyjEndg+gjdqVVKhDaq+FVURbMJfpiRqxMqKgNHDQGVIqHwK6Gy1aewhxT8i2WhAfcipuckB6wHGRZNql07xBbYDekzQu8pt1xo7PqqHmk1xPJF7aMm3DhqO6NhXq1e4ylSWexU+VrFY4lMRhrFCDuXk9XlFaThwuJwbWC85yF9zxJJScVX0KDO4Mo3JbirlVHpSaTS452PqTSfMN3Dppc/9jI+5xZkRq2hHHlmdmBCLb3Ny9XyKm94P128L7YZlWl+yWTHjxhnRBu8Unk4x3pv5zMK5pXCQmQdZNNXOmJwKKi5Mkh5zZAWmiudmUDCYe3jHv2sqscK7X4dWKYLxzyWYFTkhg0bLR36nLSXZomNDmmaHJuLcmHBIZPRwQ7j0p+CvmxZTmi6ifyXSJa4fc/UYW7viHq9rXCG1W16tPeBe2avaF7rVo64lT/RXnemKqamxKTPGfrtBQ6XyCcnbwk8c24Qw1IrZqWdFi/Y5TGpVMaHJIqPRmAojlYaaSwxirebnWaJdsxlgTuvMbouZuUxXjKt44PXabf9R8DrCObGxri2ZsUtECluZhaULC6/XQ64bsIJLJgYuR6iRTTq9ksHanriMGI8WsTekwy9I/q1R/Ot3fB52sXVsg8hNF8mmlAgrPpmQdgh2e3YwPSTycAFnd1UdJsB6caza187TjuCJ7ggeueM+D5i6EB37EFS+JygZXPAi9wiDaTscyG5w4JqhWgUbhw7YMDJjv5rUWGv2SYXLum6HXlZQUfWoolGZBLlpHHL8No6psUXT2j/yey/IZUxZ/MkCZsIax9ZUqEMxEhmtgY/+0jVaY2wQYaSy1Ji2rBDKNfFCPGRjpJ6w1ZRT69uBm8TMZjsvwdscnGEPJG97ZMHfWXB/aqXaeJWBR0s8sgsrjl63xgYxJsjWD2qRwYk6UzztJ2MqE3vitvCEcEQMVYjvGip2KH0tUUmhVeSt71Ihpor0fuh0J9x3Yd8VZk3rxtjZ2KmiQySoLp/I/FcJCN7PkgKJ/yRN+yZqOwVNfGz4PD38G5XF0JwzsGxhY9RjqO3462/MWVloMMOEPwrXPEGrtoCZSkBlLIvfu/kEOxsLSdiy5FLnDmSno7SchB6veohm6I5bDDO38DuHyoKCBrtt11Rjx/7ctOKumUdseJH7nEi+iNiLa66Y73rFA28JQ2ccFMQ7vRnv1F0wsN9cxBu8zMyOlmKktzZ5gK4wk6nF+HOB3NGhZW5S0eGW2iAS+oCucdZxBFLcs1SrmLCgJ2PaVy8r7olV6FyqW67660i+EfO3pyDXMGJvkWhsNGCzpVvkQWVcu+1w1RNaUO4jiUesNObS2FV5KExZo4u2GCsCqyHzQYJa7UZ8rfH3jI1kxCJATuj4hRouXFqDmO+YOXT+fxZD/SrVcKTdhfTuG/tyJWr5xHvCy2quiBqd++W12AlCJp80Ds0wjIRP0Bk65oKoI505UyylAX5Oy0inqXVoTMW+IpOQ8udf4Ckg5nP72OKjP6VDPfMKcZn3yOLlQFspqqnFBi/hheQal3zHasah5ZC7nPqS/BaJb7vbBG1M4rGXWDugvomfejPXPLVesjTDislAo9LqByJDBBVI7VYMNBn+GVltTAgiLBUVoVJT4V8TS051U1LBhG6XKXhcvEoU/84U1taI/74aR7LhGnnmgLvGxWNnNN0St1w348SLhFa31U6MlyDmRrHwJWoTRmPMzI1p3aQk6tYQYQrR+xn2pLAvVgukdZN7rzKRehRS0qlohqGAWKWVEOssQEZoNa9FERKCHTu7zFTOXFKtaGy0Ion3TdyVEvfOZd+eKd71iTZj8LVNToFYglEy8IKGr5wPmUJDSqbEIT69EeQMjAVXF7rKDgw0OjHVqGYqFMbQiZWg/ZPodz/ou2OuBzEvAJ6trPj+sUtiLwrmr7nv0GNHkw735XQUZQ2nCIgv5NjwXHLo3JzfcdOP2gEXCDG6K04lcCj0Ohp7usUQCJWKvZo0+PIX8kALN6RCHXIBz64NiqKKvkD214lKKUyNp9ZM1GIWTFgEY6WVG/WUp+HJreveoOlTNIoPPorgUjVS0rbadGJk38GS48bcTcwaEQ2skvG6PgamLZqeoFMb4EjtOEnhCTPr3CwbBL+VpD/SRNJrKlUUk3//0KiRUv/nq1G8I4jYaL+SNbwFn7uB505dn0BRYj17ZgStxo3LDfzY3pRo0i/PY1CjUl8vvPRMlUT1FHuQ2npaVnTamnDY1Ti4chxRiwBZRGKkpfXRrwFQH1dkaGQeH6R1bq1iELpx7QJXqGufv80HJmZYKrWpzoBgj91cdB9E+EdV+NlD6orEm3d1lWCh1CCqPk6hM2ZhY9KgdMIWJjUcqZ3pjXnGP7umbYlu/SgxWdHbuiYLo1aGK3jSqgfFiQqnJkgrjNT26FjVYqfsoE15qv8qeTOwwFm1LGUVa7WTxKXf/koF8KuWKkncxCP5gDrGw12HYzitC6Ws6mlFon+gUBN23uipg+dzDVVokf2h7ydSoqRQe1X24Ysjepl9E+NDhARZ8yuBFuS9ldlO2ef+Y4IsZQgE9SiyioVCm3hHQD6IMMGf7ykhjwlusEBH6/PixkBpXqQhlfx4+TRGTagTGKmNtUnqUw11TODN+EcYzRzmErHtMWSU9RepwRRLGrt6D9IRkOkCpsrMKDE3ZZN4cJDf16jQNElxxWoDIbJ55C/FFtW+6NC+hlnt3Ik8EAXOM8ojSZRUJN7pXBJ3X434FMhGRPZPCAcH8+Q/EKU1YxlmxvRiX+SLXetxjfNO8BNRyEnyRAgUNCstKf36JiitJXvMfPq2MSshaiNjSAIwvERwC2JeURO0TCCp9SJeyGcfxZ8QVTQNq7pWF460Mq0wyxj0CDqKO6e9SrTIdIq30kwrD51/HYlETxk8gZA/4G/R2LrGyHPdAXTmcz8L76Yog/ybsysR/yj+QMKv4ycTtVoN3pPdEKiSsTRnMNB1solxFbTBvqbR1S3u3Di7EIMuQkSdIAgCQIAZAQ0zNTVjAVieFsMFORSXrHcCIqTMW39y/50gOmBcqRFqSXrplk4vppqIICX8E0HjQrGxRW/atEzMtXEvntojEsR78WEKvwp6GhGD0iN5P8F46F21GfRUeqOZF81Ip6mVdaYh+kDyvlsVngIBGdQaoRYEgAyErPZXvzAnM25o1QoVU4rJFgU8ChlEws+wpDWyBMWp34LcAQkTje35CqZKQFXVuVJjR7DPkV1On8tui8sby26jIoAKgRAEyLzqv4UiYsukniJQFWQ+9lwlg4oqRLJQSAF+pVZCEh0x1fLebLJGVBhDj4EyMO7hSOPZQ6ZHjw0BiMHfEgARUEm6/OcCAXEEoFEL1yUhVCRdEaEZmhsZ6FqK8W4sLK0zGjjS5SkBCESJjv8GsBaEQCH4SXbon8mItBKhpfZfR/ojIEj/FoRfJh8rOiQEEFOCipglvly8dTYDkIGMZSlygt6dRBwTXve+GCqIcoWqfG7QXDtg4vsr1UEk503n8w0JrY8D5m6CP76RUAiAICAE3NoFIYcgiJupLO9PUHS5jShYQ4BAKkuQ/abGtvoRUqQTlQytxS3tTakYK5BO+NhwlzHeeFd8pZ0u7dTwkj7d+tHi8J89XttP8IxWdchUYDg+dVQB9Tacr1k18t5tcO65nbah+HzxrdiUHSzfvOvcSwtVYY8iI3W1GulGTyMIYy6r7WitI6rm8BZDCorE5IDIpWJHNjuihr4l2ld2oI/Bp9DMMminWJ1QmvHApnnhYC+ILXdVU72D0nFOlwkXgQHZeNvqtRdCD9S+XUP/6e766RfwxnB7zIV3LGPVsM+ZZZPORcABh8VQ9FmVvyLl3/1zoILvvNG5j177WCkKwl8k85Alsvcp8Nv9ge1+9FlzDQx+xuRZVBYXTg1BLBjqt1nCD3D1NZRpbgA9FChQbc9iTyDK5aDZGldowfK8Cs+c3CznWnJYIz3AQ3dOhs/AZVdZju9Vsvj8q2Em4u89rwCSwMg7WtU+sHrKyf6P+C45w6JieVUbH2AJS377gQXXoL3s0T4iM6jgDAB2lCS/ovD81sfTE/Ezbe93cE7OTCc7I+p6mFf8JLo8hMIeavBLc6knyNPxTAXYNblu9vBbxpjpv9mSWyTmycPTtBl7TJBVlmW8ASfLK4e5wtG/druokzwicYxE81OoxDZL8IIhAA3VW25xJVVO4RW4qWmfL1JZQqmYf4ppn2d9/jUHhl9mM+YwU8XUDNzUB5aa+9Hg8SLNNPsHAxxc4V+G9/Z9N9kWVU8hnoJiGf/AIACK7MAHmI2rKCibKsWV2Hj1s7mHF12cDWr5T/elyTQbr2FL8/hTudjNzAINro3xmlyme/Va57L08Xxy+G4/Vy8Sr7Dx93ZGiEuwZa3EPM3xwLTZCZLP9Kk3EpLZ3yCaXi5gwbfoFQoXU+w1MNNEg8MsZ7Nbw/G7ZBCs4SGdyFF0RzXm2qlybuprf/fUP/7XYSbyoQwP99oH0Tb9jCSKhqwyn04X+rAaQfB8lPk4msAfJbBJT/AWZzoq7V9mci//X7yFcgabclF6/1re1q1pp+77K9HKqi5VSst4PYFpCHGc0pZoVU9s55+5Ebkzr1vqE5spvS5pLcOjsTXcaBKnnmeYWw/NrjsUbxCTZVM3+t5SWFLVO4oc5poxIc8jqhhjGEd1CI2gNE2eF3IqbVW3dlIu1Vod5tadbjCt2bQO8Ilh6OqSWMQURpGkKu0QY2kqZPqCftlV2liNAGVUv5SEiYZ7r9kxr5wqxoPXrNXbXP89Pnpk1/4oXCsY+aY547ZZ4PpLWEm71VR96eS+XdvGq4449FUiqh7w3L5uzbptjJWoqVLMm75WiugpVgXdLKyVye43HHbdaKGqFmksPDG6Os5fec0FXhoeGibn2IxV0Uhj2oshlKbqqUOpKhh06qK4jXXfRybLUz6MD+jNLm8SbjZ3T+OIS5PkPMz0+74fNCWa5RK6XKeYqNLZvM+xt4zUVanMYyjVKFbT0JSmyB1Ji5KYqoy18+kSTrr4FtIYDytO6jTj2CROXCmjXMllWqf1hG4vjBi3+hTdDpmTk1A1wqszoVaHVKKcq1J9SVUWuW/rHJ2WEJuhygO91oamKZPdNoB9Szi9zY4z1tzYdm2IesmJ61wdvGkj20aw8rWr0Dr7BaFTdZvsx1WcoemqdLoIMe0YcHqQC5X6QN7kNsmMHYuiJ6Y2iqYRLuWupBSj4aRS2sW6sYx8y+w+yzNYorh9X7qkUr1lwjvccIv1El8dV21oD/p802hhwsy3bQPz4qHsh0QH7iAw3ERT2yuONF0kkTF9bVX3gjwYDLLU1p06JkDggeJAnUMaLVQ1y+qgKdkbh6UmNVVaado2mOmZrCRd7HuBU3vcv+Kpx25SBlZOuGoztP+J273FdtuhFrxm9xV42fvFDb31gp8w3GNyNWmFvM6L9t3j3LtOxZkpCw0mHB3rHVgFh/7SFUct7vmd1+0Z4a8sHIbsNHDf2N3JtMe2sANUTacuaTnqKLq+tq6jZLFUvaodDDXoo+m8aNSu9Id26bc8PMmurTQU/WTR7CLm7OObMxx51PAP68y3jA+xzyO9Vbl9l+/wrg84t8Te00fcs8/KaVhvgKG+6xVvaP6O3YIVj/NZH5HmQ49s5FVuJxtjB1BPR45mlxzcM3DP3F1HPvQAjJvd+uwvzBb5hrLUmw/GtejVOPWjIsc2pFCV0X6XVX0eytws6fJU2MJcvcHONLDQNCof21MuWvyJZ82eY/ZGtXpoRov2rBThMOVYslAbiXXU6Jtq2rTMLSdSjr1psGZepcaRqUa2r6k7x0HRCdto3QghTvVDsNaGKgQlCycTc04lpUYV1jmH0PStIeWYGHFBHeyHyWKcdLusVBPzKlWCoepSrPvxtIL3zB3azJVTpaUtp8KhM4tes7A61uBK6RcduVRhMsyLeFH6UKNLhqVtqGlzP5EsjlQTSClWqpByyHWaj7gllI3xrvAr/Z7X3DXRBvGO2oSal+7rk/lmuJr4d/UgH3MrJ1vziRnTpi4mdTseLVutukefU7HWVaQY8yDbLi9W8sjsFucqy7s8dHjEfA6jW8yultoB52WHI+Lm/Jjc0dyiEY5YaKANqZJCNAqicMUMIYYs16EJZl1WlKajHVKtiYTcG5XUVajrKqRSb0wMVSyp6qlSjiVaqxfc6WRrD8TrY8O+9q5NchhPShQPTXi4rkurpGiSc8O8hHoRUgopppSqRRwZ7ShKUcXgjTpUk7Jj36PIqRpcdYt0P9k3sYHwl/OpxJ8lL4g3HH24xZ3KA4+n5nsr/p2/M4fXLfFGD9/UnnFEmcJZWMKbe7LT3TjXOnSl/sRKPX/ByqY0jYNZi2HfejKmb7rTaRWE61bRDte6PrE8EyVr2ex6L8vetiNemlVEn9Zwa1+asmPJw+QOwsYrxci0JMvWtC65XTvWPDVd2dfaDBPzMM0h77fo5o32rrqEdSIuvSG87lYpqS4ltqVtVCk1KYbdGLpR7hdMYjPrd4kPcSaeswzak9Z21jA6E1fcs/BI3S4oCzt9YlTMZB+l0qYh5pBSUGtzjGXUDbGplRQq+1gImrkzzoQ2FI2Ed9JndY7j7TVWPRNHQd4ZgsNgckZeix5TNut5wYmuVNRaqcz0eW1UpzRtdlgMpmptYnfUGBjTtKUK4WnKXWzOek1hJmzyYMb+RBb+S4TgRdtYdXXNVNapduqYb0WuTOsdu0PsY+7scNxmvaoKTSxVG50IV622fETe85GhfEjjH7l/6X2ytdqN6iTv873g4iDMsMv+Y+T2UmenntmUaKDEymlMlNTFGOpGNaEMdFqxKtkrdRUWXXJTFA5jPTjpxYUuyDGGFZl7zvsYe0md+qpqc6hiVC9yjpGqGRRDyWEYmIZJimk2A7tusq7a1nEOwgl7UmIZS2dxW7Uxt0JliJOQa70qaF+PURPGZyL7IYVWO+bJfBiTbIw1KSnRG3nIkxhDF1JIrVSphIuP81hSiDGEkEOaG4RU7x8Zl9CEZhg6ozaGmWj0HS7oiB3XdUw2lvarehL/uso7bNM5XHCHJgrXT0W7s3GuP+5KO0ccWhsX6jg+COmbknOdQpUMTZ5IxBByE6WS6hJDjCF0gaGfD02cCKGEYiQf1Vmn+s85ezk9PnjJ1MUw9ZXGzmP23veldmrn1FG5tWv7zcazzY3H0XhE/qN6gvLTbBvVdyu9o3xY+cy5E/SshyplI8/LvnjXmXjZusYOb/7i/c0hKjq0Sy6J6EjNhtcXOWTpPlh79rq+vI8jbze6vT9GpnLvqNy5PRX0LU7SzjsdL5wIzAlfveLhoGBozFBcYvTw0ofXaiN50Fe5RAhQCcrPjf9zxtON7MDeB8lSBLQv91ftcHlC/N7HCH5SShjmVaoohOaewaTSPPoXhRsR8uyBe65t7lYfuLqY2VQqdpr2IKXHAshs7B5+As9htQfl1RPU/8yGrhT7CiUZpylF7cvqcfp+bdep+GBoRdoLxOCVY0WrdIzgdeTzwV3nUCdtnePAs35Jz+brpTYNib1O3dAp4jJvtaTneP8ogR0DB0HLlQLqNBohZyj63wZh2/c16oP3hu7CR6dDt5ekM1DFvffPqxTup9JvFLJPqc+oPpEht7HSmQzFkJxuSksy+K/IKV0h8xkt3xUgl0DLIuFEOAjnwr3upPOGsw0JHR8usZyCqPej/u446XeqazSv98iCvT6lCcyL5L7cw4uur4v1674/NwNrqweQCSvg7/IvT1SjC1nq7tYsIASDg0v7lNsy/qT8ZkTyQwRz1y9vhCRqSoDOVnxBqAbqQkISnrfFFgzIKfdoMh/L4SIJGQ0tRmU57QQCPIdbgSlFhXCdqbLHPw4799T7pZJf8PI83YJZzVXITT6I97rIvvoWDcy5YJtxC+gBDgvEVBvjMA1YIlc2BtxazNVPe9aOD+fVht7P2KWb2TNlDdNm0YiYzB2c4OLr83PvhWP4IsvvKirrZSCGjLFslxUHCVlCd8Ov2+wl0BDYv2OHgS5J2BKJf3KJhbiNN9d8NBGDgR5WlKT7c/G2+PuUv2mSjGEkhXxq5xZIquSbhKsENiDU7l0oT3inpwftqycxgj01GTcTp4MRKEq5YLGYH5F0Z190/8brxMeOzxzynptmHZbYDA6U8vwC9F7lK17n5+x1B5nbhB8NLECk7kBz+PVUa1Btyr5/MSx4VLqJXM2bpaBHB17xmseRb2w8kwWkcaRmXlCyEXP1QHkNweS3SDvX6LpDPpMkgjMDRgpEdhPdLzvTzQ77+29PtD2v62b13IsPYGxF/EVQJpb3Pgl/6Pm3ub5fmyaihr/HxSoNmedxygA3Tl4i6ZH5dr+eTfAze/70BLkzNcTP0zwrwJVcFB0PUMvutNztPB27B6hHk3yz9xrJ5uvpcn3macbgnSxy++OV30p0vGGvJwXZ7vWHwnqFAg1aRymutJkQg354OhLDq+7FTJ8msN8BJ8Du9bADBI829ZUsgjPX8rUhE1ld94d8ZBMzbiWHFV5iIjJsW4U6tyDNJykzsTOnLrKcHYaCp+R3vtcKAdkOpcjEvEjhzdqAjA+wr3GFvyRvd6X61QFXQeu57M4P4Pe+Qsrcm/44HhYLk/iTHJIBLCk0N4uGg/b0gJxGxZisUrrc8NVmRdidcWH4wdIulTLM8V1ZEe8/3ovt8cBG1dh9ExzcihERxlv2Q0nG1hRmOnJMmsklq259sfuddk4ySU7hlcVY3T+VDrS0hG1AioiRMPPP9bRDnacFKQ/49cT7CTjPBOIGQq+SVWQqs3sF3y/3rNSfry09HOC98NlyOSs3GvF3kAX/5YkYrjEzt+X/mno9BcHTYbwkP9J9twpOh/3qNNq1YdedZkBWl3EfTpzmPGPgCgvDnzXZ6Vw9gKRwKJ+pVzF60CvX8MqFeolvO0l7NJA8l2lYhAphrmT7ikHXLaxVyAU7T25hsTOFmyG4YDWrIYvpbqZOduOcA+roza8WL9sFT1rLfu5uw85yRVp0rw11pPSFxpFvHcUbfCHNT/3qNoPuwPI8tlux/kiK7jc88CR/3FgP7zU3Cr88sU4texTTRV3tnzuvRg7BCmRAgPU7Zl7HH2vtvYinYDHwV3nprnIprzAkw3MqVEJY/cmUQAQ7DLBgWJcI/HFt9mZPQwbWfeU9MZsCF4dnzXZzUr6SXatrozV+E1F9e35/9bdm93z7Ut00U7eeHEYkxPqtf+5x1mH8IHsgm53gX5cb7ibO7pQDXhCpmklwETJT5nyG5M4yF+71xRLkqyKqWIdhauiQwXXHOsBCEZcpyjFKBUPxaKjqZtZoSWvSSh1xUHxLuu++uHY+dL1p7SC1zJpCJHxRcAELDBiBIKm9SDMSptJZkFwK+lGV5SKR2SmQsnQ2ftnn1Vz2JTbLH2sgLjkTSEY8WwiaIBEYSQcDMF+i8OsJQr27hgPm081Ze218z/KjrbhmL1sm6UJVWvFcQUXF8/5KQ2cqw0HcP63ECivpYUMnk2KvWYd0oNaS5iYl78KN45tQeytS++57ptcTmPbxRmv3M3h4Wg/EIl9Phunh84TQvSBtyji0YRlnDqJZe+NL9xY/jIBhNu5+ZRucsUGHy/jg19rdRcXpSlaVEriRXiTImJwsDWXIba5t5U7M/UEmW67PqxWEZeHAjC9h7f2qIYZ+ZmQmzg6GApN4i/DxSEADGJHbGeyI4d3XE1h/h16jz7QsyugOF2du170IZAK1oOSK91dhCdlMmr5AFlMrcsw6Y+4uBjqsfgWfHmCXaGb6y+Hyn59EsSV8HeqQTbG5BreuLVmhszIkbQwPoeSEAxXY+CCe8Rt4KQwztNknZBbv1lRyAgcDihuoS4ui9q91t++9vjz0w/ew9vp8eIGaSEnonBdUm+mMl3HNxYJ67u8nMDkmfdf944lTlpVkU9g4Hs7GHLy8XZdywDpPgrOarr0VJNJEZZAAVRNl3zNLa9wsZCH/gyA3mEYGskjhTwddoJ7KTyzdI0G4ML9guyDXw7dkpmP7uN9idt1swWiFSObgB68jTLGaQYrO+C85e2WA+c8nOHT0bYGZh961FWekEnP1x7x7g1oi6YwYP0KBTMhzw2E5K2szcVNEOUi8/AtYflRi3wRo3lT2Uy3IbzrqDMxo/e0v0DcxNvr8nWxsIMygnyb3kkUdNzB/sPOahluu05MRjZ16iNKB9MIN3QQTWFjH0QTmegIV5Bo0V1OoqkBc01Etf9Lj/FEIxx/Bm5MPCZxcB+o9GxaCXXAgpRqyMoGBE+M8mf4FCXg3ZRHmVWD+CL7bqtI9NXU2jg/JpTpkuTBqmUBp/QIhkEyxuI5D12yE9rhMnr4FXbj5Q2cx6yXPWfb8n87/FDfMM5v7khjT/9ve8oSy1SohPh1Kl0zOZvZBFB1Zcn7Hi9j95HY3GFnouqb/M8efsRN6wRqSKMv/ADZBXzh9HuHVwKyYFckdEW4W4TaAZvSYTCTbj7f94d2sbQbpWMZhkBxz3kuWPAuHzYIlKoUFZKEzd1/2/H9b/5D730LgG5cZ2IOOr9CVMqntOx/WE1nklPPtlGnnnaAjOJCX4P5+ynll/tCQjxBcz/mT6Q0FJxVU5wl1sB9AVtmNHX65aw8spY2QlbEQZEc3O+ci/LKEn2rRv5CGgXloIz9lJZYFuCBvUIb3DLhJnjMcHmosYtYh7ZvhjsTz9SBNfTDmea4xON5G9VLra9OwHxr3TRfyAzY5g67/WayKnTPiGADRdvLlfrnxgj7b4O/mywzu8+v5y0+AGvwizzcCu09l9Gqig+zirwfPRj8wWS18Q60Dx8YtATZcS/dfkZGTxx830p8K12dtRGDONA5k6P5xHgbu5XXQGftjFvYnFubyy12WyGk6gSjXG6TkNjwVDsLz/XYCxafKywQ/+X7CcmmyGTwoSUB8dlayIchB6n8XG6RJ+juFXHkPV63ShdKVFAWy7fGwZt5v/E/dN+Az/tPExK6bQa/MUNxX2CC6R4VW/BT4/aQFJu7/owJIrjvpB0xkq+T8ws6rCjITKsFL16p/b5x0/UfnFS5oog9QtrcQHGxfJ+EPHzTwD+FiuRnX5LXvmUkoa+/q0F+3DvS7FoVVyZVspPX7My2eyVN9QP//MP56JujbP88/8PJ6Cs3Fq8/zZFF8tv4fd7ChCFyXpk1auYEURo3hfj9lCyHh/wUq4GabrFYI/DT3PRlQZKYPRDusBap1tnnNtEvCwdjME/L7Ya2MJr+afcU74CECxfpJQfLBUl7cKpLfWaLF03wN3ARamwLy8+E6QNeTe0Dr4gubY+IVbQZ6wG8AZMEX1NgCRF35OcSPhAzCIDE66NzuB+OHSOLF6KLsUy/WfrB0QNOqd4tKGxfHLrrDv7J0Xy+baa49wSaPv8DeM+dROB9sW4BIIXuL4kPowLYdvPHPG5QiQgdWASKF7C0KGaHk+mdSyN6imhFKZtsCRArZWxQ8Qge27YBJIbv7AJbPLwOE1qJCElKuHyaF7O76fSols20HTArZWhRUQsr1y/Tv7vo9OyWzbQdMCtnd9XuYOrBt9EnlKghR0oQwKWRj21Als220roIwGSCMSSEb2wYkfPxxkTnrKCnSmRSyu+sqKdKZFLK76yop0pkUsrvrKinSmRSyu+sKadKZFLK76yop0pkUsrsfV0eTzqSQ3d1RSZHDpJDtbZUUOUwK2d5WSJPDpJDtbZUUOUwK2V4oo8hhUsj2QhlFDpNCtrcV0uQwKWR7WyVFDpNCtrdVMtt2wKSQjcXkV8QMdbCYFLLxqo1Q0kQwKWSISX8oGWrnmRSy8QpTBhEz1MFiUshuq/AnMzM7qT3LUCefzpd4A7fov+fth0VMYj3mYzGTWcIUljKVZUxjgQnJacnx6OikI3VpyXPW17ZFRNoXg4LWXKOxtLWrtm0i0rawNS1dXyXVGYAD","G7V5JWxXGG4H+yzsPrYogo0DCBn/y41GxrBxIHj4PyDw/98S1DisL1fAlgRJ5VAdnHqisTVbtG+BXA5r30uU2ikdOBknZaZsPAaGvriHfQ5RRuoLnKsrXgz06z0q1xDtCK6KnYFtI3+Sk9cH0vOvF2I1SktbpeyEmKOKECPGDF10iF92rtd3MC7nf7WmaDSQRVCkOvPJXRiwrbVbNvq31Nzd3t9+1tQ/HG4omqbpT9p0p2P9sdK/3IgoIPEBzsPl7Ddrsra5eoTNht5ht6lSDMKqwr+0yZBTbRg2RBWgox5wR2sHXRQVK7LylpOP7fRhmZWSAZ/v1/1/fPxNaiZJqUyr2yLRym3F5SXlHWV577jxXCWsg+cAcEDU8YiAB2bbD8NmNKICRhJ3rf7IGKbt/b1prt09p3XW2QThSkeUifJQNA6VoagoGUoqqN6+/yW9/3ZP97XaS98aj1ZE6Qi6vXOKFXSmo6QoU9FIckpySCILht6hg66gqGq7I8QqlXT4/y79pGP3/U5vvAPo1IoCcACS7nvSVZmxvbWxnEWpZSSnbCtoA2gICQGBIDQchUdlabVywXaqJhC4V6mP4fpf5NXzZqCAirifamN2oa4J+mumwfdj7/8BRXSfxt19nxKkwraMW8ud0YieGrEAzb0lVEwXoOP498Y3safHO1zecf/KUlTHh8kl9kOGQIw/kB5DTglxxlEL1E0Jmta557eCtDBNvMs5n8q9ca100/kj80FOok1uPfI28ecd0sMWkIB5TGkMdZIBxkqGnw/ggTv+2F/olvtfygLhVfWxMFY3dPHMA889T8ANswXDh4FxPnZgcwmCICkIxxOOFyRVt10/Latz3W5234uEukW3vMnLDoD9g2VvgTgeoLwwrJo2Eg/IOpHVKrNp7XaZw+ewOl1y8y7CLfcY6AkqLiMV/uo6R91rdaC+Z4tKCF9oChJfHEM7Xkv+8f1Hb9Sbcy0X3tFpv7qd77shPdXTuqgESscvj+LlYYnnTcA7xlk/eXS3j1vLwQrGVXhGJbSOpn2k0zCXROlInbWLLI+QDSQD+r3QkOhnXegauTxFG/rDcFACBfmQj0E1Wejcd6z8cw89Pne3SZ3YQT+QNlDwwC+aiMuIxCpRwFHa9YlJaTLtJpG5FycFlhtYwusktmn5H8ySabflQSSnrD5cN8clsMoDYWUs+Zwvla1l0OPbPSTDfYST6+0dfM4W/9BytQa7w+H5PwJ/sYX9BUhkGZYCZl5sFUXfv2y68qErqZgbnKMcXa5+M0HNpafLkguINSjVrTa71Sa5O14YCuMkzuZAvgwrWuTnPsk8brPV7g7H0pv0JX2P13OpvKTfMKv0DT2moVkWFUSbi+SXUt0CTxrY0ItbYwB/BEgYlFgjwNmikkEcP2zIN1iB8NoSJ/0duJagTtFhPfiXZ1QCo/HJ8mS8xoTBoA+SyqAypIoEVFFVTEWp4+pEkJLUBu5PadIZGY0mW85mNf25nCb5nL96ORIsFKQCiYskGyBLnIZv5Yho75bFRBb7mwDHJmw2WaBv6t2g1cKnN1qXF1qQBEXaEqVgu7XrGlEHcR22E4nukKpW7hLVunu76PZ4tO7hnhWPxkKrpu94EW4qzE667wy8Ku/OJUFD5xyKgWE4Qr5mA8KIUXilh1kY/Xg4M7G6PfTEvTU58oyMcCSDcuMHiHQBC+RdrgjfFa7jwsiQaTfAOGbgwRjTE7+JMZigmGrjpG2FC09ewdcENcncvWFw9qe3u7f4Wx2/v6N3iPNH/fcDNdf0e8x+AufzA79hvj+FJEUJW3E2s1RpBrSiztqa2qn5Nf+2Jcdv0fk2oalC3RCQF6nQz5U7iv+oUXfaZ2yen8M5hyWTMB5zKTGxhaa5zHicuPj6t/hXvEG/U+T/9H8o+tdAfy6TGMkleJTlZPloRCX/Ei79n8HCHkAtN8UJL3Eff1ytyieBaEX8iE7csxLXyBwmWG/yZxxcnltvLFtk30Il2JrNjKNdFvbCCN+0t7mHjJt83nmPU/eHpwM+aC5ImwJI5gWUJIqS1mApSE2pbIZRrFUvOFcoZh48JopoLkZeL2vrzRIuFovX4Ukrd1lBNhGStSu6soKQxts+YwETMN9A6LZpxRXphRkdoHuk4+imEOXy5LOIRavjYGusls1jsg4fSjaC5pQPZLXbHtpmh1+Qi/xCacwBDWBSs3Hn4nzZKd6xYpmy+LScluMqZoSjS14GHuzG9PxPpGma8DLydoML45szDFejM/HCvVSMZRxFDrOmxTRRIQ+EQhSWQv7SiayA+YWBhOYw7haT4Z/AtwgYDmtjDS/RchJEo36CR5xIe1DNlfg5DhLxOISK9UwyqxlF4ZCFjFNLqNZXZJmo38DXk7k459R4ypwq55TCLUCZNmvoOxtOk0aZjCanxDjmYDIj48SPNTc4z2F7sngpwhdMFgBT8L40WIxzqYxxcSCcOGQiHuG1tubsN6LlOJEzQGP1uq2sVWtQMxk/Wk0qMqF6/KVFEGV/cE51v059Ca6xVjr5PCcRNhoVHuOs5wU+h5q8HunnfJGqXuQeudgqH5sMLu4jNfK1m/r2jYDidshp7Xau0+lBmQ7yTp7SwKdrethrcTe9hdaTTS6hgrQxJdgnORoGhj5eoSES4AQxeuAHjJArnt66695sb1JsaLPpSSvc3Sk+PkB4fi2XZEtg36Wv7rslvsD3Tb6IH4oFvCXAnx+P6XcB6nmRv2PCxz8ykKtj1tnS8h9JgoHoCC/rS5B5pMFb1k5M9+zn/k9TBS2XaxzEOK/AHP4a7IKM6HpuEiYYcm2WKikccxumghkOTjGLXuwtSEhBPUMuVBqLie528oW3vqgWmoNlbxXqmS/UlXBszJNXhDESHDUTJEWP15gvbLKfDJUi6iwIW7FYckPaS+9pVgbZif14to0yzA1QmKEoegwKktQ6er4MlBULzeq8ouXSe02LchUNL696EVdcCkWiimaAxcTJpMxG4VMhSx6+PIimlBciTJ98Dac4Q0BizngeVbyCHlV2ksTsDSpI7AWV8ldTsVB8dZFVQnanffDNTd8AFy9NgBLGJ8xkpWJOpsim+OWjYDCIgfEiPKE8yCTGhMhZQeHDBCumFHNJpJEE0X6HBsqF8KNSmsm8Y73rC5LhqdwR3Egw/eDrV6wEg5X2YWy9snSHOhMt/mFBZaANafMUp+Wuq9xXc/fNqXevrq5L6+R3Z4G6t1Fq6BoC5DO8nv9ufuubooZ4wdpq34wdf5dAp9Mr3/ZbfVJU6t8OKoPqwKBxy+uC6Gg6HBpGf1mhJEQEI+pj4+TvVQ9o9jGd3ntn99YvD703+Xr4+l4/rOam+ddmh4VrYVr8M0ki/bhsRj1GVuaVd+1Ym/n8Ntvm1rJTwPvdgdovvg+LQ1NizE7ZhQ94Fwqd3qFZHKFZJNxYmhRxixJj32l9dveqZ+NOAfihIH76skAEH3SVe/5c0PKCtQTOfMPPMc9pbAZkiWDzcFHDcoPfdZENXuLVBsi/oJGLVLpDLAunkFcWkglcumVvOotnrgugHn6zIF0lHG4VB/LJkKb3gC2n1JvoU/w1mnY5PPrSpC9jJ6tkafU9KCz7lYF8P8peD9mHS0eWXF0zNFv05J9Q/AlLQfD3zB8bQvpmgC0XOMoAGxXO2ar/XmSEeM8RYj0rhOm3pjb3cIN4zvzsBauJdTet+ga9CinAV7M3108QNsgv4lBvk3DmAj0xFRHgjalVpFWidMwQ6guP6NKMpeX5DkicWjwXK5zelQkxsxRhrAuShtyk1W4Fi8msRrhcpU3u+ezDXckt/fwQh425d/uFXpbP+9b850IEWf9dpsqfZOgeCHHXUrL8q/b66UfV0zdBnnArnrFbzFllYPsqvnLeOZOSj2x1sai5X35zjMcCnl+SAm5MQgtF9ZAPvlo1h29osJ/VdrW66B4MqYHQ9/CUG8kpTwoRVY/H7QE4hnqmxUNn7HsWW7qn7G887sE75JBBh9vjqX2Bav/t9W0gAEMF+0eAQjdD+Fe5lt1b51z277k2SbdLwgcIhhciLGnGdvdWq9yfdxGqD8AULx66aaUnDiroaUu+bwEtCHngxaX61uofp5YwgppGAPY1eXXUNlgDB0tVEQW4UIiGODuBPL9vb2kcSByFiXrxS9eBg0t4+GltA61YfNPatrftXWsr7aDk8dsONqfWSdt9oeX+271cL13RrGu3t/xl7VW8dv7+/f6iOMxRv9UYrrQBjjjVtlYwegtk7bQzaM1Dm9s5k6vkz7/SdrXaHA5s6/mtR6EvaXb4iuGvJmo28h81JOVfq6gBZuXKZ4Wbokn4zQBw/oCR2mYvbl+nleVW7rW01zBqOUTpaCwWU0ddOJ6RB/E3skPe9Yd19TZuN/v9TpV7H6b7oM8N6u+4il4Hrx/TzzonEJbZO/fyCjiSjUQluc7UKdirfqDXdylckVf7vsvl4GV93cvg5ydomwyhEpliTzMYAsHWcMH2iZio/L+0gnXcOFDyN6N3z+QZ+kcK93eX9IbiLjBTha/CjY/0TLl3voewSVvlmKNDFtRCq1xY5WM7J8gxMz7T4IjAJm95x7gkK727eSTXDER4JGeBVZTGC7QI89gt8hRmtB77PM5UIlolYg0u5IqE669mFXxdceWttEvt7ILZ2gXcJU/qxf1T9Li/g4NYpFDZqxY359nZeB4fKoVSVINaumiKwkSJDPIl/YHo8rzKhFvbyL1e5PXTgu7QckmGKCDGg8Y+8eT7dE3R7VG+Cai9TDAKhmN67yj1T1DI6U/6ke4B+aNs2NrvfwrgQCXwqgYeAsFEpgdRIDhUxg7P0VUoF4otji5ryIVDEQspQ5lFOEygfuC1x8Wk8BKFRRsJkoqK/Zt5jqSAiiToMq+NMGIKZ2eiQrTPoxzKfgipY6LCnTpGosn4CzEcqzopdSKOS4miHut2aDFq1Mli/JQkDeJkmpM6kAyDFMRpF92efPG8wS51sE5jnDVZnE5DHNOGTGGewThlQBZlMzCbJdVIk86im6wGj+xZhFMO5zTpHLx6hpHnxuVAF5wUbvyMnsu7yQ/zXc5BzYkjcQUVZqeXwbH68lIoum2L8xg78gUhsmYc5gsMKCqK0VdIGcUiWcRvr5jJ/nEpOOI/aqmkJ1kWsQwbwKzYw5jxc7aXyouyb1EWURlmylqQKZYrz/oDqFTm8rnCVRgnRaDJld6whpEA3EG4CjfiFJyY4+4koV7OeJes9vQm+ZFYrQY6xqs1XBsoovJrujpWD5X4xMXTBZn/Qqbxx6v/5b7fCkmcf8/ygGdBR1DLQz4oZ7RgBnm7ixYjhp62xrXgbMzS4O7P9AaDFYoHKF+6WKJR1q4MZoZo8D058bawzU7lVc3McPP/oJXmGMu5MDAyQkFwCMvIGx4WR8ganxu5FpDqKjuN2PmylDHckv4MNw+cM4/MC/RAIRqcqGsFl0/dw8QGUmknGIsiNaJjP7qUOTxTwWEgJi8OY+3y39MjCcI2b+4jj5VWJ7bUt7PUt67tr3nbitHeNAXB71VRbCdFNzzarMEEhG1niMXp/5wKRHXpcAqpg/jlhr6wrhR8tyCl3LeEUBaO9ZYhOjFAMHedpKxPOm7C602sDi94NCXJLUtgHZTdQqvgliBt/irDSo8Ujp/VWL8o8s/rkt3B8NTWIcML/SiHqk+PGnzXx8sZclusyOKyK1peE62hOSkx84URSKRljbt3jHwZWq34zn8JvslUlzzOOHzzr8l8C9IQFBT5Ba/94AyLKBqFypmVZ8mCKGngJ0JPIVfuGW1xo+30hFO/ioZ2vqlNqjHz/RgCQO5uO+K6TZTZqAh2dqZzXKQostwr7TbALDJHWDBBcxK7WMoxgJ2cqxYh2bV4FGWyMij5OuJjjkqkLhDF4OoG25DsJoTTqlvPzqZYYPZbQeyyp+xELvlgfMIXJNY2IziQMrpfGi/6aS8wBgG8P397rgaA3M8pg5BIm8TqcOn8LjS9ehI2ep8LDpuEvalmE3LgJuiqPsf3oJMRy1z1pqSkyZH/EM96KkHc3V5STub8ywZJA7MtAQZrfRD87Cu8p6QL26rxXhZTqjkeWFCnavWgnzmsUS5YTXlDFpUyK2vHAnG+A7z+w/dP3+3IrGZJArFqzuFWsLYEoSd2fBJ93BI3tRCKhjo37AgMXtFw9cBmaDyu1cU9cARf15O8mcdqQ1L3LE95R98G7yLbKX2CkKngT+5Tj71xHIY7QKnR5JqQbZncmKmU9EtcSU6cWbgh75RVeozesG2FtoTFsb/w+L7k6nM8UBuKk88ASwbJkeftK5PchhS6zZmJxN++/VcHht40VOsYfTfWTy3avjnbAtz7Nu8eyOZIOssUWZ1LK8ti9XIyvpgdm0Mb0ZURIwIFl8Gym/OnGX980ZMQ+DpJLXKPH5sTU5pYIzhCQNxM9vmPt3N24pHGwMIlgmvHp2C9EG3GXBttJku0f1nZnFDNP9HPLiCllSZIF1duRek4NqU5lLQmJlyrTitt+s+2LzbhVlh6NDHJMLqfxNtd/mqX9YdNkW60uwFKvgWnqUwWsz0mOSKmJJvjalUc2DQd6yzBUdWz8e+jBOjvqRkw/LZfkXnJZpWhRxHeEhRZLf42zbnfgu9RSb0cWxixvG35e4Ot4W04LOJVDjr7PR0r95AovPMrSyn11sJEloP4NGCqNHQ5TOz0zOJD6Y+AX/OzrXoD9vm7B5f2ocWta3/zVEVWofYfSLtdCmrt+Zioveg/koR0EzlJ1w/gghtU1QLx/gN7Pv+ueBQCK8fyjGx6AkouJX+moxCmiorlkXcm65Sp7iTiv4nE7t40gkiUF+ScmlBMFArzHQZujt0HU+pG9IwnCDokxdU5zUgMSiROxhBzOkrKm3BiGbnJmS0hcibcekYYqiQI+GTP/hulr7nDaPIYY2FgMP1TtHSlN/upgbcDubzI53nmOpuFJ3S6LVNeTrA316bA0B+ib5JR8p1lkNDwPlsvXm702/+4qpABIBVBakRkfrKzBmqDiLxqe0GyBbW4S266I41dCdqbBi5KPvJXXLsESi+o1Mml1hs9eoDuv002CK+r4fdOZKQ78E8InM0ievlUYOvkb462STYweFhMle1yKOFTcGV4/P+JHk3zWcbigN/oTqg8nx0tce2kvMw5EMg+bglgpfX+J+v67fu0t98p+1lHx/cYMeAD2yJ8HZ2DNl/ml7IKLLFaV70Z3mFFCpcGrHXj9lhZ4bQ3M41jpz3Y77+Cfm1w4e2xay/iLj5bP5xghClJUtPsUcrhIXYE9uBaOFClXvv53NFFKZTjVxEp/7BeTT7Wkhsuno49wJoTTaDmeuAlGKF7N00twOYs9IexXEi9jV7kNGcfI4vHBCw654CFSJHF6e3DyzlH97akeyRXYMvD97SwSZGlJFY7+vJ8VyPzYx7QyKIbT5A2WPZEx1aXQRT4FASCmucYUe6psVDOnJrhRlh0EGF3Ke6NaFvoHzliogemNmZJF34A/RFfb0fe+7ncxEqInw3KAVPuBXJT84z1nEb/2h2F76DaV3tGZzT7orm6aWAWkEvdIg3W9GfFrxrH74YHBGKjsdWKVi1Xku3hO2y34AI+d2rZ2ZfJzNRRkU0OIv7qVckIATF7KBlPJFQFpOROgHhDlUrMWY/WGkFH0SzpWQubJAbdxhrfrAYetSv/dio4/W0g89RvFuljj8rcAH4W0XDKVitS30zUcf3CqeROABAfoKbYFAMVV/vqZ+VwKSnreXUiObYFFnluh8Om7+1SVOx98X/SALgnVIMGyhtPN6VtjKpIp6x0RK+22rrUeWp16pWmoC2cTQi60QB/MuTELakHj7qUbY5lo/BzO64jHxFXe5rGFjf187kz8T2YHsKAyhmB9VSn5o8wxCp4HrkahgT/ZsV4AnSA/3SURo87QNxeliBx51rFL06mYUAedMPELSxtHzTc6qBlPx9ebw0dJxNBXR4kKldOvmDgB/QuVpig8FnWke6qyliKITBzjh4Tr5meS8+Oq5VSocsb8d3tRhOHq/Pbfnsc0nfEJ90Qc/J2b9DZ5rvHE8Cxk8Navl7zEkPrxkoWozSBw3z5y8uFMU+RDF1rokyMgt6NrnbjyraT7o3OHmrWOxT+H4O69vLzShPaWLIpnrUnvi+Vhay3YdPcBYjcoyWMgCCXnXEL0V1MDHmb+iPMdmScjMXO5hlEOmP5WfycO8QXGBef4b1gMS2joz3dnEz2IjrrJ3C5SNYCiZuCwloDPRNVXWR/ZiJ8tMaYlsAyLfcswaf6Afk5/Y9wLvwcBs5R7VOUfPd0tpF/7ASrULZm6A6smldLAyHTBDIsCYLBg+ZRlFRrK/0chdoY9d5PIglSwUor17G8r5MApvTd3g04DY/w0Wo84QHIIrknwf8UNaeyt8WpNqzXsHhl3DCkAexf27MDsriWEHjOvkboso8eFBr3NmdrJ54zcnqrLoD584Cy0qn5hTTgz9y68IeyN1tVFImTVqwlkmLE7nQTdIklyRxaw4ogMp3u41M6wY/j+CnW+xtUBV/6nqYtzUnq+tQFYfo4cMlwolaiWnPvmWnVXQvxB4HSO85O9oBAvUKDawcg+uGFP8/BtVg5PC3LyQpGAy2uuMvbZD+xjgk/swcL+KSx7Ap2c1b4LrmwqKzO+WKcezcSPGUAtYK1wQTKd4I4PdkuBrlvcay4OI5mIAQl1joeiEWX++A0N0UQOHVdi1mWVmPzMbDobnMvXhzOsPyafoSsqn7aJhCfkYYwUfjCcD0iy7YkyhcISeT97u5Zzk2HxK2GQmuDYHGclwTR/Z87zgCmA+Bjrs7WTNmhjubFuenlf/7Y3Ol5eX8ckmROUG7HiFk7WVvOpUFLmzu/06UhBx0cyPZw0x4cjHQDuVxLMkjVmqbYdzvyoKvL43XcBe6qwZTVSJO51mDa0ds/9z40Fgi4taJyyYgLzT87K1DbGX80IE6c9CsRl6Js60BoQB4MWMNWs8rIHHYYHdu8P7T2Wg39qGjuhO7XD7kf9nIoekBSsan+EfyuLnUV/YS5BdI8WJh4RDCy2UA1FWW5yASe0uLG9R0rAYF4P6VxfgMlmtn1rs0FFHDae20c9XVdd4m7wuEY7HXq2Ny3NWHFb+xhELVKszWEE6tMvEXfNkx2IWUMjU11o0PXJlHDOjb3DXYOVzjcP+PKpVLaNawcN1CN6yG9p+ObnvGdNiP0EcEIFwBIIEAAwD9uDGIAAetBa5y/zPAX/IKSo8cAPhoIYQMhRe0pisyAPZ1QiQuhR6MQOBawiF9rR84+L5Kl/kDhFkSzEyhOMXfKSLLRWl1f4KB2t7DpOrrdKJZCFFyFAvkPiv6MYSbYO9T1BU3wlNfvvBysIm+vsNa1Gpvs93DNDbRV9w3+YX9oDwoCGA4P1uR4FNicZSGPaZaslBBQXdVE0Rch1oz66Cfp6LnteAE9dhjhzpvAz5k95DITT6J3281bP7hknyz7EqhBUIiYJS3aWb+ck+nvr781KIch1vryPBQn9gI7mR8n/HVonaYAkB/X4NP6v4JjpqBbXMRWV3gFKJOur9ufG1n+eoK+3YL5w8mBAsCP9s/XP/tJIyq5f14EH1+CKrHo/y9P+L5b2SUP9C3dtjeb5TtFkPbCG15drrh8cRyMUIrmzbcdfS7zT7n1dm3Pj0EYOnl+9mZSO8UWUV5YYHq1g35ZxpxAb/748agHn27+3khfOiMbSDMI26Suv58/lzn/e4rqxmmWa/+O36qaPoQIktN0/bu0uhyWmEOT9v3tZ6t29B3Wn/Gq/IOVvtrVou/f5k7djIudp77O3+r5mXJjTbpqtrjNniXJ/q77PjH8/JVcAhIOkL+DM2Sut9M07P+M5b1Myk4y2yYxq7JYhzef8i4vNIDW0wjf32p16Pe/yNLJth3bVNcZ2w6Mf/6ocYupn4MrOOqF6HAyDok3vRYwlefe7Jkn58b6ZpKRguNJA3qh1kKMYwmrYQ2cUSYvjhx32/O8zy85vtRvXhb5hPdj8hq2PA6Qd98Swf8E2u3P/P8QXYkc9OCnPPVpL3+FK93FXT3N0z7dO7zjt3zbf/wXqLneiovjtzuAcFCQbiWUlRW3HscbZlAseeOwkqyZFsZuUtVN1w1zSBskoLjpjnmmPVFSTdPBfkxIVY/3w+QrZK4bT5IVTTdDMozTEiZ5UUOPaEYyHS8hVb/Gs2qOgPjYTa8up6jQsuO0/TyLuka0qpneklaqRTR2Gdavv4ye8eKalu36yZLDKifjfs4LMVyGyThdsdk/1wptaJYTJU03bQe5UVqSpunGOYgKLpRpO0eQZKAY0I1J1XTD/koZDP5WBooGHYS9kFR1N81BGCWE0JkrMO20cJDb3Yality4vHRPj7fDsEA1oOUU3ZlpBCAu2wMthTJn3knMGJhukJZlPx1y1ljPgHeH4SQNRWle9PPBtyaKliTDhN7P9ThzRPMCUB3Xz6t6nJYk5cK2HdowLMdvRaBqJnSwF8RpXtTdOAchKVglRG37YTpWDnpcdNOlEivF6oDerZXLsiIMoporTlWz85NrZefb4NbNvihbXtF0wzEvReOJpD/U8wPDQtd7c1nTcb2y1z//ALIzkm3kl+1K8lk5nAHDkWLq2WGErSjKQFE1HTrYdf0gjIqSNP04TteClcq04+8ND93Xo28h7AyQO5RbMt64aoJXHsLIpSOFghGL0/lkNN2p8UTKBrLSlHznleXlnF3YsLvfJZjZ2KYXF4jDLyKIku74QVx3w3gmUl0nBbkfiaaNooTMQZLTQj2R/j9xJGnQdsnwNCJRlBVF06FdLITBuNYNmhUlhZuKfsOym0RxklV12x3zjAmhQD/y+l9qbb9/XhmOg8IsuxnUUQzLm9h1o4TU3RzX2MGkO8xMmM0Sinqr+lnVnwrZHpmPYDpnRMzPaTEeZ2lnxAVpfh69l1M7SIb9Kb9cyBmO8vJJOKp+xBahaMb1h5Vy6TAsr5nQ8ZP2RJp29FCQti/6wkmycpxjLhRmo/Ry5gTJUFDbB68aRT/dazCTk7Sv4D0UP0nzak5LrrvhRzse1EhXOk7LYcZp3twA0UBzsqqeY9FNq53iR0k17k+5As/BXhSnJamaZ4Phm0Or0fiyNd3H4M2Y8brxAA7LCYqB3SgvH/4wHYiEbpFk5amCftxF5aJ/dINdkuZ7N661ZIkE4naqbloIxWl9TAi3/RHE4SHXSNbxOK1RxMWxvAMIu0E23UQXMGjHdVhU1RF/wqwb1uP7+HLCPEJeXNWHOJN1TxyGlTXTRtgP8rKu57BguzCvut+PoYyPviRrFsJx0a3KU01oO16QFWS/Rgllelj9cVlecMJxThvwwpzfKaqOXS+uh+lUcD1uDNNxwrAYv62fCo+Dto39sCj7Yb+ECQfrcBy0HccLk4JUVTOuGTfGg3acVJ9l3bqirGg6dLAXN+MchGGc0kLA5G4ejA4tHGfVTBiX4Gi4+nnmZ+SRnhLj9NM3rLlhmPeHp5JmJdsvq+bc6NnXn7nw6l8TohlFQ9hNCWm7F9s6EkBBFCcFOZCCOzQHdNwuUZJz2++ojawolptm5f6YibpH1IZmeVHeAe2BnSjO+2FawogyIcH2PstvJVk3IQqzalgZzI4OVew2+9+I5uSdZgijzcPHhjTtME7RPogyQgsmtZmWoH62iJK8uJmLcG6XdSMIW2kHVN2wHOwGYZwWTduPcxjF6XnNlFwYO3oP/TFiFScsSH+UGtlBdkIP3Y3XhFwlXwyiBaAomuH6cZ5XbT9dcqZX5e3okYzrJ/LYStW5Ai0HRRd52Y/THCY5FfV4ohkIh1FSN0epYmoA0ImzMrFFOkaa0VLUB9v5ihfGUD2CyUPB/qls4CbKHowMDAOioqj6OaASsUHU9ePj8mdFsLW6qpEbRnGaZoRUfT+eUipq3ToKjob9cynWqn0U5jMwcHSlwngPt/lKpMMJW1HaAUUzoWU7fhBGSZYXZVnVbdcN435aojghtCbLGoxtfXenQfuTfo5OdcNxPT+IoqKq+3EJo5hKZezlhden5ZK9wukTolmI9hdwuK28UxRNNxxc1O10zCk7BroBvSDO+qeiMg6/A6aDMtKOSxAlGa34zE+AAfTwYadkpYh7DE/UhhF2CszXKCUUwA4rRdUMy49flemntWIht37Tprt5rpojRdVQdWhWMP+NZAMF7W+fF1UTRc0K2odWtF/Mw/QbzSFuXejJKjmdpWLH8zipZgdJ6slsjrd2UZzv9kx8oniD2XZVs1Ds7m03Yc14feaKVXxP10WHdMTEDVf1ShWZwFLuWC/4bEGIag45fpjF/1IsJBrWBM+6QEpGQ3/EnsvzXNNz7sj41mQxaZydz83/eMtml/MKVYFW1voQ4jilpCz2x6z3fFZoUA22ObchLffnyUzuCzbX6F/EqTVbrXZP9KXGnM2WNkRxenBD+2ljT99f/MX++BqLp1lx8gr2xb8/SzP6QbZ06fbo5CxiYG5Vs4VNa/1NKYZpDl3vCYk6noLwyTK649Ngzu4KMYu/C5s7vuMOt97o9uTIrJyPs/w0iis1o2qt3pRmlqTFnc9VimtBSPBUs2W8fzWI9TchPg0TATrpkOcb81rdbrcvtZlY55M0OydczPA77Bq1w601u2Jg5j5pgeJJRvJCaPWkiiBHVZvgm4JniUlSypyK8SwmtBJCSjWvCE5nLAYk6Wk511/zv7H76GY+1mZzXwPiuyvQ5sr+ijVng0OkMdPVJi9PzpOMFhKxskBVmjyF0DKfz+xRzIa34uQB0SZ8R0ilPOPFnN7nTffV3sy/KovEQtNxeMQ8qIY8R7QlpDY+ipUVVAgvO0koF56Bw26dNB9XCcPaDZJKQUl/AURxkvTl6Na2vp/kj3XZDRWz41I2gHkRQOzGcbq/MD596q/KGXdkbRvPD+Oc9GMLk6qEgKmyA7azB4/gT/YE00Hiscoz1ItrBnSDZO9J1e+vvFYHMNaDUdX1I6doSTq8d+OV/YQompeBqoLqKUqMepoWpJa+7VdKmZS1NpMnSKFauUnbLwmhlYQX16jDMOxWt2wHIddLsrJu22E/JyktKyEB+pvhs1orHCxooBumG5XduF8qdXBEVbMmakPL84IXZKBqCOMwTtKCDOMaBXHf7GD3w4ZhRPeQ/tQt6S4CbISoi/R9LzyuTARTQvbHokQcL6ICXsFBmDRsDdtndC5L8a3bz0eCJEu1F7guyha0eyIMq7gexk6T03u3JG23pKzkN/jBJOOLgq2ZUBuaE9Sg6R/XSlzZdff1MF0nWdkNe/nb3cF6wMYjzUmm6XTPLivsNN10kBcXVSc6/wLpikC3mvGQSIz7G5aNs/ugFBNC24mrpQLECbJqh1HRrQmrhGw05gXdTsaXg6uEEamH60rWrJzUV8bPUDRHVHf/PRTF41W0Hm9C10+zpm3nMGGldLZZ/ZSvdXz3JWCY9n5O6mtaxRK0PD+u2jWmJZdKQdsj0nb7Y1WJW69k8B+sh0/nS1z6252STktQynZwKc6IlQ0tKJrhhlFGunFaUg528j5yhJMNwGFUNq8q+6lTvCDJBoTYW8G6nCD+w/8UhJPyelhsRd0M0vF6slzVM1vZHtDifwfMyYYZhGE/h6Uw/68Tm+HF64X7z+/H+8pbcmFcGd67i/zb8U6FNg7zspnW0ngizssbrwFz1kYwnDDK8+4T2ybpcrGhYd6P01237FjDR7oAmjMnDTgcL2oGtP5ZEWnmMCa5qE13htL8H8HqJvaTsr0wY9pF512ZsVtIqosAX9fDgvSrRXe04WQNheUhY0L3K3AuhrXhhEkyTd9Aey+Y5wU/GtcaxgVfnRtA8k41IHbDeJrD/wbRvCgD04vSp5wK23oureEDQfy2eNV2KZ3phV/89/jWnuSftaPoJgrToh73K/nParPuLubDhpMVK8qXqDaIYUU9jNOsKA8ZEUJZrBsmOlVSI16SFR2iIIrjJC/Lqh32cxinWcGUOYevH1BU/twaPa+H6Ximg88DPyXtGtGC6f/XTUcJMtAMK0BunJXjve2f4+LWYE03DOSFcZKVVX/IBIz+VtMNE2E/StJiv0QpZV4B/P8XW+AgN8pn2TqcoOk4K+6elGUnens6QtnRFwLdQtmVj46dkvP584AZLprH2yAlvDJeH3kjmlaXEbYy0EwTIpTl7XQNWq327i73QrWX16zmlaVdMyAD6A4IlFtjSSzTVjkGRIeCQFVAX1eNrSAo3kDCTaqAddPjo+JNBP74jpHR1KfHaTVXjQgwbOGJ9wEaAFA1SOnCdhSqYeYsl6XuK9aEenrwZZA/YCnO2LPdQhg0egPnDp4HoVkJlc24kbAhhTa4jeOb7UAcykADEWA1mtAb479J87zqhmFaUpID2hgS4ZRltEOxkfS0b6SNIroAliA3pv0l3pmm+ZGCkN4bPzxMsxwJw/xSj8H89D6XUHRHVANb7SUtY7F8ZS3p9V6PxFscNMPsYdnRYWqEr9iFdaTbgvBM6l0qHtVsGsB2EwLKe6XfTLw6LTixstVjreQ2EnifUtDegoDj6o66aSWYt9C+l3QmJTllVyUTT1AjSf6UNhbRG5ZkRF5GI6MYg9t4wXRkCTtFOwAUZxDuawRFvFDzty7swm4K4OwIZCErPlTVdTNrVTM0JW3W15EYpA0Z02sZ01bZiNlD60RoafAaJFhkqaEAUVWomwkR3wBaA2dHcIbofha7oj9rxQbAULJV66i5u+bcX/YGgcLMzRbCXfF2Wtswensl/P3JsO8+un7M2E91IWZJKIq2Xs9zzOo16+focQjszcK4yWRkcwn6NN51CB01b4SpCQjk+I11pyP0UwbyynriN1OhpmEzhLk2x6wdx1g0pYqaFvLO7sGEvRRuhbbez/LgmiBQyUNfr7biXOOouak9/lQxTtg3/7uvY9DPINwQUk0yK4eyrYXq2oDwA20/TnTmvcJWtqLKUW46pknDQtmB01f0jjBJuuRNlwweqju6OPVwz71QVKCHeswZysMrhhq5qkKOZOBEEeNzzCSmdluhtw5kC6SkP6vjJnTY9z1O/qCtEwGNvDKsBs4BScPxdJLECUEDpZALkA0tVwm6sMq91b4H8dy264ZhXP3Ft7FbUUcVKPrt08EghJgBfUZGXrU17UWebgDtpeeWdQ1k44iq1Q9rexpAUmwxGDvWxji+2SamdR1znWKHhDU7TgNYmu7FwxXGyU6aNfmg8NbzPTQyVU3zBOjWdvNh/JK/lSSgd0ZLk4a0hSJR5OQGodt1G8TGUGV8MDZ+9dhRdExkGxu8zfR3T3CKynEXPu7XbdMGMrsfCwU23NMx0GZJgz1RjQY1G0fWGapEji84MgehOTJZIH1lTB4OqtFOj6QnDK6fLytILeeKOdeYSLnAOQKKL4MAY50yGnDCand3MJMEqqrDhp1X8PowzP8C1LkEzAGpPttN01KFjoOCsiN0pyUlhRCHQ6ATDONSctKqni5FEZbgxbZ7BVfsLEiHS466O3/r8a1+Puj2z7PbefQjO4yffnTjL4rhqO0/Xrd55LuNKCuqE+SUCFjuoxpbEXHra+0MDpXlvi6CIh+EQtng0cNZRqm6IN4wrWGaCxoGgHcwbKR7CKi6HgakRYsOVeI9DURTwakNQS0FBmyECxOe1TCOjMWLelTge5CQLMPOFw20gZHc0QouLySxciGadM6463kvB1aRV4cGYOC+ret6WO0HoCaUUatcxqOsKqpqqComLRjFOYVq8ZtBKfSEj3OFywG0c+PREW1jLOgbrydDNkk2RxpBgMIFaNXgLMxFLvRLU9OWi8bMs3/X5J7gacZiOo6n4cxojrCUjgiC2FmZRTMXs0fYBshWFT7wKUAP/w5qNmNh82Hf0CvFMIihNHEdRmnMwlku5E2kxk2zSlCr3lm1ugjx/GGqFcbDLogyQRDRNXHi2trvTo7jZluLIl6kGIJllWbL5itCnGvTPsdpHvx7Nnjc1rBZvkPjfQ3Zi57hpg1j6eLhS81e54tfPQRxCuHEpIL5vA1Tje6tBt1CsW80Kl+8+VxkWhLCnC6qO/x6CbWfVlZUfhvCla83pQDjv7pgDEuZ33lpz+RF72RUhUELrnokCbXd4dmxWCTxa6MYMT5CfVPO1mSScuS/z2BwXIimcYaW0CF23rO2fksODlyzNKlR2OpR9ASy0dC1wu+94a0pW2DaVisnC+DykFhaNLEMInF2tEW8UZrRaZUQW4q34ryxkuKF6wVoRulqyMw+FJ2vetPRbHtGrRK4gF6L/IEv8xAcEnkrRTmD7DU1nrbeLQRKBywIpNgmYhrjVzxrhuNkwUNxrcALTh+2GJE7PEDE2A7acYdQU0NTI/s4zqhKLcDSEav2HKE6YvkVdkSh/Tzz7KtQzFSYS1F+F5DGYqGJOHcBG5Ef+nunLkLQzyomagfRjLh7x+MiZxNaJThZsUShPfc2VCXdxbpBY9W6+yDvMqsQyUzkdSEElKKAZwpRFwSkS1BxZoH4N+bTZCHXvqnqFG2ClLDEPF0B6RkuDYIawfW3KkJWIsHPWTyy3ganbsQ4an0dJNvYw3IpgelydEgVUAJO8qa0x3K7PSdyNOvtm+xzU4rt64u6lyV2l8RGRmKmsdsUpHFSDVayuGMJ0phyIAZ08/YoZfdBuYHRdGgbdXDn7ezPvO9jT+XDGdB4w0YAYznojHwagIyNg4qwxFkF5kBZHUTTOJ/jZl0hoCbkbY26cZxrTxBmOVT4MTGyDrfFWX7LH9hEUbQR4Aomrey9bOfUhuTS7ZmqHob9itn9hlnDSnVdpWFQeWLLLVActAr52Xgwrb0yRVWpPAz6v/JoRXcVL7VxG0wXFgPDLVFFYh4PKU0dO06HS1ltWLUNl2EzqBnORKopWAsYiy6D/LxOtX1IXRzm6W8/PtXb8o/24wtZGcPOu6UIi8E1GmDiSCHoSqMIULFboZ87FACaB8gSWlaU7DRxkaCvMcdc+66x79dDx/8rzhup38/MQuCWo5eC6N3bwrTkexztDSt2jmF3JzoQyGfz++flcFlrFnK/6R1Fb2VZMZCXknacY1IInxJn8YOS4vv+EPaY47ey/vE8J6AXHEinF/B/76lmedkKwak/4aLy25K6Q2R9AegIuWFYVt1HSGj9TKrv589lc88xouQGFcqaa3S/JqIeVk5IGFmHjh8ExfRpGMZNeMCKudzl1IYz4u4dcdRmw3JbeQdahIMwLdp+jTK6vHGdOgrMyRKmDKxFn5aS9HPYQOendvg7QKpxzRpgmJV5oJpe1BwJVe3z9/QYn2tvy2vQdt2gaLpPJRcN6LXifVz1vvvrlRUMGMXxMefol+/573dMd5Rq+fvuEP9i1y/UhgEsqwr3CGW0+GXLpVIEf5LFwyinTBy+045jQ8QralHVyvQZjH5srgyMbuGzbulrAWlBN+qLfqCWlWk7RDMygHaQk3Z6osXVQS94wfWvP/AfHyypQBQHdMPBYVp24+DknKLC+EzL+rX9iTZ0xzAcJ0iKbliOH+b1HCZCadsiRkGegrzCHWhWVL/eBGXbj2tE8oLLxRdEc1xe1GtlsXk+6mhwB+S/bhSrC9/5Pnv75e7drx5/on//E/7l54ZmGUEsRFk3TNOyHeTGpBv20yGlRWWGkHcetJO3OzoIk2680B1F0wwriNJOM6Hn50Uz1nNesEooMO2IOU2Pi3GlFBDN8VsZqBp0cJwPl3/R/TsbMBOiOJ7f6Ybrl821kOgOo7o6EMRzoJdFSGXCMNKFC3rkFhuRgglZ//jSgLHt4HESTG58xCy/7V6H8XOyfNWNH59eHj/QVtoZJkJuRMa1QxtOUHFYNldFjjWLphnMSzLQoeUGcfr6qWmd8UA4eCKeblh8W3nzQhWb3w7L2wjjrh+/3v185xgWQBsHJ/j28+pr9w1RNKcYtuNmBen354JJe4MCimI5TthKsvzC0A7weBAW7TAHf8MNmMeX200amBYK4jAvSTMHMX/6s30e9v+t3xAnyjtgxAm5rU/vNF43pz8rVqzPN1k7zkUlUuGyCk7zVxWudYPiAMRBXnRLKS3meGD54/uS44GibkwYteN+WmKSFxUXEiTaMJwOcRgX+9fal0HU7gcpYy7cUVDdrRbrjhdEcVKN6l0aDFGsjRM6UY+TNd34Au4zZG21prcBC2HXN1lGfppAq49zFCcUDUvxVFkjSgbXC8PGOMpJdyykWoofl16Q7ecwNxnfbDYbYQd0UyW6tRcRUrftuNR4i7/dGrGSQpSFctDvVyOX3H0halaY1sN0EVLBlx+nDv4MV9g7GCCvNqBSghhW1g3oINcN4pxUw7y65JQKqW+6Bc4M6OC6G/YLK3+w0LLhdd9f4feaIYYDKrTdMMJJ5nR91ghDWelL62HTeUKSMe1++bWVFAshLyekbYfxTEFMLsvRgpQDhTOst05c9ZKMIpVnVjwmTUqhdOtK5pL0lLMgMiwc49jK7WbkLtgCio3vSA6vqiAwZ72fcCQwbz72DArjfAX/xcAEjB3i5P7VDC8pJwAYJuX18HqN8NnnNnd+spx2L3e3T78erojbitBygiitu36c/6VULSXdQX5Arm4t6gYKSTctmbDvpDuKn93hQ01RQIcIh2dCZW0f0mKNGWIYAWi6aaEkJ/UcZLSsG9N7VoXD4qbgWfK8F/X1vnItb5Pgl+T31/tElMCY868D2tDsbSEBzYCW5YZNO66UVkLI6cm2nbjq7+qF1+0XXmNJVrRoT26VedsECXnDvCQruoPj6sCEUD9YTZQNmhEkGSiqAW3sVlEcpZlO2r4fRvaY0IJV4gCmbVyWlxTTjupujkW9+e3rUV63fZBf73ym85Rf4fr1basYTngTZoG+nNwxxZyKN+vr/fc/hPP+gydK0V/827/0zKEYWXlHsn59bVtw/JxpumVnA6VR4tZIxjngeXoK7U+7sGx202odDVoOrvL5H5euuHO9LL+tbiCyn/XRYTmIw6of1oTfJvn+YEfcN/387mvzV+bLS/XaOhPsv/VL6QwOy3Ga7eAwL8h+Tdj768cPc4VI1ZxSn5c13YBOEJKqacdpJpQJbR4GWtFxUNbT313HkR/bJfq31Ul/v5N3Y/Xs6H6YlO2FsjOLtKuq47Rf6E6U3sxNSVGivAOMphnQQVHeL2HBSnDsYI0TsfE+4sRhdQ23S/6sw5DKf3r8VjJhJg9vNzPaMJKmY+rUwK8PV6oatj6903Lejy8Ou9PfnbU+tgJy4XtWMiEKhoO74XhJBoqiQcvBYdrs5zCOs5wyUZse0awoazpE2GXGOShYDYsPn+YkG+d19+qFgaTJeGIqu/k5HssIB7ynLbufu1931IaDOHxx9n+QGSenBf552ivg6eW4X06GsGblLK/fh/vdjuFR9VL3J3nMuOP7eO0fTkBQVOMcY/znG2a/b+BwOzLGbz7FyPkstzWnjyda6d3pcGGG1ZUfbRiWA5phWhjHUUHaCxWQnVAb6sqNq8lAs2zkeVGckW46xnlRCbAXMAijKZqeyO5g4Hk8SsSpQXLKPV7BbkkuEmBbdMcrwkZxSZrhbf/XMZ0zoikGOG5UVHU3rFRIMN5IczjKyoVDP36RovEDMaxqFO1awzjdBiybXs4MM8mGcY6FWvx8SG+l9nYa9qIkz/s5E/jPz1lRl78+3oJz/BtRv2iS3MfNsqVuaN1SlFfKLWYiRJMYFQ4ZZjDrOmaL8hmzyHjhHvvhES6N4hhO5sb96fDmoyyrqzavFfirs214RBQF8UOSFEgPu3Inx031aD0TnSNMMXWcUmR/joliMdIWf86W9WD4dmDfjmle0ESehhZiYcNrLch5H7IdG2gFD63X0G6cXcSJz7gLI1Tijd93t/quJlqvQUn+l2EAkt8OArTFYn2Of/nnY1AFH4943Z+n2y/PF0wy/RJmy2nURt1SWhJL2Shf0MVZfzj9YZGKdmuYVO89f6s3beM9jNrwN0InRhZ/9+Eu2zOuwgr7oJ+/xm4fLWGGBi/dhPCs+z/+IWMcCiCA2YhZuC+KbBs+WhwlUZzEmrMc8yDVENPIiBlQIt2GWyQSWUPyXBKm+QvSUPhZmudKl7OSoZuphC5esFriUYSF1QTtjS/vrPM5TdqzcT92JQ6QXNNqiFzhoDJtb3oeRSlWrbfRPWfNF+HR6zj09DSK3cFn/C2xpe0nnmSl181z3EZz16hiGGfqXorO0++gBAIyOarvfqc6/BjRA7s8Ry/73fedTpfHg1mOTt1PB7FmwxGUv+yw63EcU3goIP9TUq4irWOFAh+QhBxpwvaTAxZGY7Sap/qYIzg+UQaaRfn0Ug9QoLcDcpBALWwghholAlFu5iaeR7EFLBKTtUSY6lj8PZf3g640StFk/tF/yuUOhgn/i9WdBn49l18/KrJLned4z0DhoMlTnue/CwSAJ9JkT8b+j3CT2AE=","G7V5UQQbBwBnoI+G/6LANqYPFqKF9PiBz2O8CDVmHEctBzIuFpsvCvqi5uYWKHTDKHd2AzA3I0owsQqMK6CS2khpg6DIaQGLuoiBKFiXVkmlQhi0AzYWzTbWQeSojREDMDejB4uEsY1twMZYMJZsjE6hpU2qtKk2ilRRAUWJ1kawsJBzpSyqDKRyeJrbK6FNClaCiSACfsS47WJ1425v69vGdktturQBC8RIwsIgw6qPiU2YBZLiAMxNrELK6CSsBFEiLSRUECexkYsIVgljVbACGSnMIj87sAqPA7Btd3mf17qZs7mpjICigrOMouDgDc7lXV7iPG5jpZWVqTl7rZZlOaeT4yMdQC7SAsVYUg7AEkoClZwCD1lUtPbBcf4ZtmVehNIUXhRwoS3gyh4fFkTW8UcrAbVVeV9qFhDPUgNWD845qpjuIhFhOmIQoeX37hGlK9o3qr8/Z6lzXEzn75X15e4yotpQlpB/SDb1i+RVR18BXEuPxD8xt+DqYSmZ7h6OmdwxjZrZB/ErSfMI7N1lacXVa0Xu+AJ+2pggtSH9LLUpUZpdpD/Uce3SJ/AAeHhA4+o7awc/+srjPdTpdg3qNqE/0us2BPza7zY44MaOVWkYGUAivKYmiOuDdH27g9cGUHwcz49nZmQSPzFHlC2TFJSV9e90/bvfr4HGHiy61+81Zjnzw3vNUfWCcJVVRWiPYCbsCTo059KxY1NFGLH3QxjXVtf5gbv57ac6xi16fCmDY5Euh1Yc2PUOK3f8cEFDw4sxZz2BgwbjJru3kqHvaSy25abYDdbPN0fOvHZScF54cU3irr3Lc5uuBKS4wEzYSTQ3g3f1C8TAhOWGt0JNbRTvP69HGpXil/DTSzgGLoYfIe3bI+FMeDis553USAQPYMzI13xsF+bzLhaaDO1fB8VeMzxUX+cha52eynKLX/Nw7k0kvBdZJ38md1Yf+SQCMGxmH6VxxoLh0MmefN52wXVGnywLxuHMyKrKYq4ROXiqY8+ByH5OaP3RGHjFQHgo93/eDeS6/8Wdmv0RUg77GoAX8AoNU6qXCv1UIbyt7CErKN0dOAr2UkzYhfzPteT69opew9vg7fCpXbAHzEIIGIdPM0/CbKQeWdrNyfSEC/B2lS/3LhwHx/MEPPEYeC9yDZ6/wlNB6u7rsnU3T92+XGG65FqqUvO+QWu+TJAHeWUFaGpK4R7YFg6He18KPw/d8/gcpwS5AdvBEUgEwtYMRsVwpJDk5YiQicgkpAP5c8DQXrVbcwcugaNFcZZwKZIgemKuAc+wxWS4JibbPE68tNA8YN7M95O3S0Lwpb2/kqUssIa4CAG0gVo2XdCDe0d5r547rwB8BH7dQtnKBhnPQu6gEKj0DerCIxNTI3S270J1RruYyZfXDV4EbZy46Jhfvyk470Y66R/eMUV0Ry71mEZ75v+hCVXiiebBW7EEuzcWeq3tUJ25crotc90cI4v+JObPYMe1P6Vf5788/sOtMPqE19adrNKdFzkOW/HusTCh+zdAMGLbc+DoVJEszRHv2fXl0uqurPqMUxWn/w9omXpGV4EuDzw2zrwqbOljEF2nHJlIhUQrnKjagsxz7ynpzU2XcAknc5/PI/9x3REOfEFEoVRGfmFND4/gQjkU43Yx5Fu3WmLs8WMeZjfQayyq9JGDi8wlXX2dFBajLVT+W/NQvE87fnN02KfrwFb7qubrsj7bnCnMIU1vN5eVz+u6QNvGq3eaejhrQ80/Gf2GMzNHxg0KHKrUp1Y/fmkI/JL9SxMTesviYw5dX/Us/gNGMBJXlmVvmbeDhFwafsJPiKZa6sEycYv/MfpjCEfSanhqkJypOn9Pvv3ms++F0oHDZ4tspP3HiAckxVR849Sd0ikFUsPOnoQGBCTlxQoiblwLuWuaSCEq6vH2zd5FpFQ2+41jB9r9VrNmomyqTLF27uqZkI+ssTVLJjiOaiGzkm+01CzukW+2Nm+kLvlxRm2WuxKv5R9c8mn24POcP/HyvcLy9+iWMZhaCAxgT9Rs5kgFIOK60b9ttGIYyOd7oMFE1ymRuN3PeY2wM1rcgMfyFdHEVuq4wlqRxb9bN/FL6nAq90wc9VCqyKSYvO8yyZvAB2/yuUSJ7IQikwqn4Fe2tCO7pDsgaT3s9YvKnhnsXOesddH6NSg3WaBJyjtxhStnsbFjnan74gLNXd94My9oV0tsUVULUaF6o6aKG66Eq2w35tMu79Uz1DUHdvVTneQf1YuJdEf1fzEjxB5iw/KTICrjHNrsROwPEAWkxz10CRA+DtgbUONgidk9V9oLbzSGayyQUWBLjKZaOeJ9wcOxGoPWIdfSfJhJFs2hX2mXElVdR+lu8yhttXYg2yWBalqkXaKu1WpXa4ef0Dpe1r47+0PVRC9kbbY5zBBXVNBXif30CPFzeME8upX+nH6JbqPfGhD6i86X/hdMVae6HvnjAEdpnyAxxPzmCdGrj1OPnpV2pLXU3D5KlUMhcjv9Of1bcA9zwoctYPrYLgUfQxnj9Y+kXP3nAJdGvAyv3ixe/W2CYeG/5YyJ6qh7XgttlKEChgepFA+6WXbtHzUTfXC+NcIXzA4ySo3WHXZil8v6C8ZHLUbrdptR2gFeXooTl/BYEjItQzFdGsmz+GcyPzSVmXeaT5tbzdPNzXFmL5tNl9mUeZd5CuZnXuhrrjAXZ3idIvUNmrcTPWt1cy0yZ1DHRjsf3oKW67f+gtAv0pxrQSioCgddJBsIDtHPsJ7DmDidz4rfNPIlkV4tqBj9OQhuFASTXXHo9+NYLT/7GpYqdke7pqG9mG8rGoLdk/Kmo/UUcEH6kRPIVbTUkp9nKQa7lQZigVhJ9CpBO/+b8SDl2r3Q6f1qbJqdlL+cbCW3krbU1FuH5Bd2ws3ME/DIq7Tjga4VYwU+1QwDFM8TC8zQaehWNjSMMcp7NlSvK4JCn0Ej9t45ZglsiC3M+bf7wvh7CF+iLghLITafYLS8ZBxn7GTsiKIPMGzkzODWtVHbyG3wFHAGeXMPnhj5KnvU3jRQTW5vTLElbxRD6B3m1YmqduPL7fHLbmXTGNqDrkPt5pWnxzlIMOw3piX3dIyAp0qTE+kmhmPLNsTSOmgI3VtTPumQmo1lYjH+3+4QmCVmNRA78hLtfzCHZrEq+UH0iRHYTPT0KtQPGaX6q4njajhzn5dzznFq9Zuo4HpoGYRxxmfvDeXt5w0WPNTzAwUG7srZ3Gl80viJF7FoBVW64B54zTPl8I76rQpqx9PwArAZPz0Sb8GeGpbfxTfjRS0Z4hR6mjgd7RNTYpdvuCU2B/fS47Z4EnkjjZqxapeHej3rsw6/j7dOkgTd81/Mr87mH8P7GzPTBXNKJ12u1fEfCTYuxBzs9+JNUVKinth35FfaJ/rWZs0k+oUpdzj4YiLi063IJUuHsWYw/chxZNhPUpAucIkEOYzPUUQXPwBwwWhp6yATaNZNJ7zzf19fsnHRYeqTIFknfCocJBMHr7g61kzfBqdBWu8N4P8PXAG/e5SY9GtM3yyaKnofgXvaCLL4iWrw4786UAmuXQeZsrODxYmTNjXKVQzxaxt+Zq4b0bO4fS36ztP7J4yDbVA2UYmuzVq1/hT0EB7ZJud0SM5JDoyEqB9zJFf7ux3tJUXSamneHdCNnk+LKXzxwF+mlSnV7Cxp0kpFKNP5MeTP//+y3EHWBeiXM5nzJB+l8AipzTtUN4G/vA10ygsmy48kKGdS9z4tsrgqL76kYNIKgZDKt1OO3xCPQXOxo2+wJ0fiqol0N9U0i7XoRr44WaRKVaXQHfRT+gDdXVDVcevX0gkGNn8umfJw9mUMXXM44MW+Sz/WPpwjHOrRLqtiT90fuRV99rEEuFdlBQ6qsqJ5NN03UzdR5/d2bnZWps4LvQj+ASb56T3ukq57rzPqDLfBVxBBfHPoY+jPsybqd4mbVWZ6s86VdpfVVtqvWNJNjt8f+B/s2kBfAYWTDc/+GJre1tMkMNH6FzQ6YI7LKD/1oL/7iaeUtEFyPX1qv7vxZwaOXV2TFRuEWEwD5egHhDOZKL8SK5tJchK5qwYT3nbxJrfD5g5z/9SzpNWY8yPMxeav5t9G99wayoFqViT1baByqBTqx5Rv1AD+fzJ9G/8AH3IDr+jntWyoriKc/wbSi1VLeagUvwEY+4KePZ00iiyp+o3nb/I6R575TEHCrFloCc0ZcXe4W7BpXjTdV9WOPYYnBlH1qCPZw3MlG3YTZXLGCRklywEVYCvd87btYzGtww63gqInvx+DZWA3+hQYoXx0BnjLBs65ICzlXQCjfwF9l3beQL8XP/Kmk1YBGP6XwxjH/AyXW1xGe/qNLwISA/MHDqPrQcF5rA5LVqUcbSOo8wGRdCJGh9xhFmduab+AIwdCezVjbPVvPksDCNO5x8RXws1ixDqoQ1B9PeFZ4OW1yxi6CYp6h+uPUdBP0iCQ9xo5z66pMCF7+W/V7fxmOpn/GO8RHh7HL6DKljXfpVwpAZVEvRqtHLoUXfyVSlAK0eebk9AiLWZN9rl9R5dcS8vYR+aunUvumkt0q3wEFHlzIimnW89Tsy4K7gbwyZoRpASxyltIfsxtjnMBhOGz+28lUKHNOa6p/j34ACgkjvmIMfYt65C51FJPrU9/QMsNeRJvpdigQw33FYP6U4LhyxZ/NhZRBoRfq+jRYSMPUn/n1bmA5TBLh6QFyXhRM2GQxVJhlNOHL8qPrldpWrurciTZkheejPx7KNvsLu4ZG7ILhgWeTLMz+3MGPMfG8E2l7LlC7Y9tZbX9BvtBgbziQg+43inSJfnKX6CvVcBnCfiUEQuhW0kafaKoo37GqSOb/N2kXb4UBnfvTTkPXPf990yX/7hbdrmgxXHSrLNo3eiBE1eK3PLbXxyZAXkXit58qBj7E7EpnrD+ysEltskr1kxZh13kLO4nd/2pCX/Rdh2BdkNl0JFxl84wmqCGCsYjhhMjDK2UBjMvMu8w61bG+TFvHWL2wn6wEDbAMe/h7VFwCfwS/gqvgwvh62L3XNgKtoGb4AzYDQ6eAlcPR5QIgYRNQqKRTUgmC6lDHiDuiJ++AHmNhCI+iWg4Oha9hF6LqMLcsJWYG4ay5rDWs86wrl9iPWI57RWz0Y/X2THsJnYPZw43kEv85Zq4u7iPcrkfjnBtyrnLWTU8nLeJVyb5wBvCc+CV8fbwmLwQ3m18IW7EJ+OvLrDVkXwT//dAUNnEH8d33ghhJTZj/PNVUmkbYU9UqPrZ+xrLybH0PvIbOZL0I73ITIAybt5n2B9mnagl/gmsBI83CUL2C9y1H4w3aPYlNe3/GDiAXuA0FNTDEQZhrnADI/KZaF768kBRtngswQX51WJMvFYBHgaLl6s8xeoxYlpsFF8DyyUqYy9++5XEMoZmS85KNksHsTKOCkplFgEOElmhcB8tt5BzKUWnjzwFm/AJ/JFvIr7LHerldfISzniDuHXPzLg7VRWCqfK+lcBLkk7VjAmXZyvWyu0V6mbFNaa+nmmvcLVS+KI/FD2uCrcA+QpoarLCS0HN44/9X3GwkcrxM1BnSydwtit5yjsiZYIyNZEdpdzqoXwHGn0Pq0i4a2YH11UbjF4oB3OwKTkVdq+Xl5oKjDmw6rZa9rgZHXaU7675gFwpMKpf6k+YypTn6NPqv+ph6uEBRjIKjtMMLTE3W54Zc4waXOej0qzTTFeUIF9xdw07VeehSXaaTnNOg021j+6DXCLR3keToWnXzGcd1RCazZpzmnGaQRp3zZabWrP2VM9LWjJETJf/SnvfTH+gMfphl27ocN0V/ReB3k6/pFOvBjcb07ca3hs+Gs4byg2exntGjnGl8ZJxltHGpDDtP2zqMk3PYZl3HTP/2+Gw4tYB+EBtQyXnfAXYNTRecuHTG3qe+uDiBLRDM4NeTWerl8nPfVaJiTKxt0SyT5ook9XBa2zWEJuEh141on+waA83KXecyP6qaW/stEkc6ZNQAlo/Af4Ec/iVo9Vj/FD/CtST3eniOabmEw07wwfvWn/+iWpz8/pRWRAEM+DMRhEbDuPR8LHTildI6ME1u+/8CeurwHPhIF7RvmY4P58/ydHopthyodRqw7XSCUjDF6vjgzKGK3ZFc9oD3MnjAcFUo7J0PfJ0yLG+FSfhM3C3kXXMX3gxoBv+3KOazDvy+3iLKQb+Ag+jVcfhrzI2svF4GjnOKnxkoenMi9hcwZh9YK0b75RkDzMScAwhpjNDvxL9Jg9KeNJwyPRKSZQqC+VF/CnzXYhOYt6cIbdDoj4y0qAfcGlUwPz8upitIaIVXqmt3b1C+DPylwo5mQ90pkFeyrMF3BiJ7yt0tfCBoVHmrdQXwLOoaaANDuxn2aZZsu4l4pMt7h03e//rpsbNZzr1DR09HixTBF/6u/fPmUH3TJIyh+unlSuKocp5HvOeDRvqx0jIw9A1z4LliUqBLiuemn7TPi0qFeoj1kunEn/B2McH58APa5nc+q9RkzvuLoB++R7Yl9Q//jeIyc2aX1x5IiVqVM+YiCkruOHChxMGJmliZz0A4cuefDINphWudx9fMhcK46ARbYFuFj8/gyr3yiNlmB9lHccZ/9fUhKxN7/gpN/X848LBAq5MLrfKjA1Yl+d7V9l2Cu/QW9yX0hef6XyfsrBBnv/Bfob+i9Jxz9yMOr71r93CI2jVBuqH5YzN8ttC6t7J69s4BfDcrmfehXknzRUNpP3752E5B+7R4YG0G/kxbsoY4pq0SSURL8AQpN9oSb1QFjTICmhbfjj0TYEJbejJMpzMk60asH5zUvfYhOcL471adoaVlJ64+vcg7Uvrv35LGXYDfd6X/w/dVkBbLHac33RBNbht8NAFzvsTkkmRsGsL4SuD9ZzRTFzBS76XcACTfoNgz78R15cgzWAhfQo6oihCrE9zvg5Jma1O4Q8AJo7jbCguB0qAWM8Zk2MHRtmshp1BDmOjBi9eyfzH7oPecjwYafhCLDkpllFEZBd63XjxAOQVMb/eWcZ3ix4udWK2jEx2tKZfcZ4SCUwR8WUhs+0W6jr+EffUbfTDy2NrtKfj0EzU8d0uev+RfHGQ/EADh9P/9DQzvYX4zDv+Z0+4Y+RcKbVGIYRDVOl56Ej4ZTHMp6s5e1lf3UdvwJrIxUDgXYQUL7qDb8nh//yZeOk3/Zs2TkcIjMxdu5V5gYp7hzpboiJS5wo6lNqWF8iS3n+wmSQjHhydnHdJji6bIUR3Wt+A/alEag764inaixZSeYHYLPRRN4We1r0DJ8OHZBoeUEc5olTM3hMtT24M2xSjtrFSQVaPNJiX5DYj97eQ0xpDHO+OYuUqZnFepm5ldbMW2bFyKpv63MBANocdvNHn4vwtoYJq+EFeWeMJNHBouzapW3IeMX4k1BC3+9VZZPFixSZ2o4wTqKuh1gZBtE9+aYCIZK1UdnHMj6FD9OwFqVi47ppvBqc4EDoEkkC6WpjTekQ/gxmXR91PbN8l2XiKKOMGPKAPGlWNntwEbsN05aSt0Jgr6PpHvJGrQfPo/7qQNLQvI4XnM4rcJp7YGm1cLOU7g1lgeuqaADyuBECL7j3BZrc08weMwTvxLgTPwXN5cKhJ9C6YtRRfoG3Hr4scr3A7c2jIA2Dq3B7+RTVN3tF/bfo4jVwyEH9HHVHx17XSzcGX+HcG+rEH8pcknNHS3D6fo9ANXUZ3pJw9B+VbHvxt6tcfGDmROf2VN+dOif9zqASTQVP9Fa1E3wvOVvBTIVC4RhLVV4gaMgeMAAOI9refYc9kvJuzI30R5UIdpT5nKmOsQDyZSgUtpEKuHZg4n57qTrgLiaTbxA6c1zXyIOHRg2aRS8U/EP8Q/Xq/wyTygNxBiklf4gdRTC5vJiWklIRkL3mJVh+KM8nwuZu4B0gDQZMN8wQKMBNMq6Q/1NgwnezhGQyx9XwQUiMW48jIpUlzwHR67lfaatb/p+DFivk3OGQb+h7MmH4FlIHtoLeTFrj6Mi41KbkFGl0h601YxWqPkJ/zkoRgGxkAIul0TGeJHbqObbL5qHuK8Zp0Z1L5XGGSldAxTXWIkHVk/OpS2CtsjlKHadFBUSxrwqRzoiky/Mw5Wk+b0YZ2JAw43DyXO1/c0nRBNaI8hZ4rS+ZM2DBALVkiPaj2XTJH6fpbtao3lI3UoKZS2w6vUbfwRykj5CCNappQsJacSuVtAqxY1t5aB7dflWtq/Gy9pFTFsMMdfhnpDzg4rLzMHHoxKzg6uwAlESgu1hS6Z28yEOmyIOL89+bSBc55QeIjOB4En34d8zNC09uVZ6wdtWNBtkplim0YVe6b6L3c+2ngm5f2n5fp64rSl+acyhc+/GPdMhSnuNn0Ob0pY7C18ajFHkN09bcv6ISUaX6CYMHp7kiAz+3v1hf2DsbRU6JA3ipjl0s7qg5nkqGdROgnv/SFPzmaZgdexSt+2MVcM1Vai9NHxmWbjwtkD2++yYbQHrepRvySo2itMpYPHj/4YoM4daePTFF9v/77Hgu0FAROs292TKabPPcFUSIZowrPz6YeoIbnd430XQzsEXr3ovXk56B3jxtH2gV3uznAufYYPkrj/VOkw6nrOpv6Ab1pq8lNHb6wG+FanZHLkpAXeR/7R9JGFD9XD2Hpq4pLefF1xCMPvSYHDk60nRnKnZLC5lOonIdSpxAW7kAqrllNOuMESUnl8FPGisSMeNEsduSo6kUcsVpemvRt7M+Gw/+SrWNysj99usNp7cU6ms5IE8vbVp9XRQcOiUSLkrK3739dA9znwVj2LCfg2jbx433H76C/N2/EUDDDh0ChdvE7Kf+ZTGoI2Wk6BGGRUl1B2i8RYW7QrdTbRlmMc81qnPlWSgem5OLRSKiWMzE05oDh08aego+jBtM2yOG8NQyqj37x/GyOh5rM78miGW0IaVdNy+NVG8mZWyfzElYDCQavndzX2t9IDlv+2eA4fbgm6ROEpToH4i4NPr8vemo511aAzCGGgxu+XtJwXPruJfKqgstvz1ubKofDwxA3YtsKu4vsGzeZCQp373d+zPzbi87Uy5HEOJUF7bHxclSnpzIT2A+VVM7H1mC7KPoFYe9m+xawzwIEBlYfTqYoecftHfSfVM27+GvyVGuzv5aL+PpdSuzBqO2SNZPEVtvSF5s2eCbzfDvT53pKuhcdSS8zo0nDX3PlIBJY+aI6PXfNOJ3EesdHtaLOWHayTTZ2sST1ffVeSyatDvUOdtXVR2fEgj96tWb/NuFxmX1bjZ00RuZBgHBizpGLq1sN98WrJWb0PzWvqtWLPgNv29+hHa0oDMraJ04GDxj+jsw0TaGVJHxkVdtfhQcQHx1hezewiX8c//H32cTp54PYxU6pRX2ZTwQte65KgOJvQrBJ029plL5grwkcTKV9ze3d4mxkOwGl1jFYLI7F22uPq+b+2i816DRkuVTyaM0L18KdU2VeT/janMbgmaADyZi7g2VD1F/pq/BX+/I+r33mMsEzjqo5edM48rTv8HffDRo1j3GZjbhCSWN5RvQvqIJNkkj0K3mLPWV/DmuPJD1c/v6PQe4iVnNytWi9EwHtigy+U9mKOUcxvDnQOrma5f67w+Hgw5mxt8AKEdTeL1E/VlIFVkMCS0AabWlxTMRMNcDDbM79ekY95A+8iHMKNWiPT898sh71nOCtZMNG/RIhkOOF3X+PjYDxwZuGdx3pFTnqLY1z3ro9p2CoH/isKZ8b9ZbzPMHlC2dD+MprSy2gPae37mb9XvEyhMLY42/nvE+bXgXlhoPXcXrbKjMXWn2hHHcfmh8ZPECHPZjcY7jn2Kbuht4xg795/cSMk85Ku1+juq8Hvl3tHdzV5uc/ULdzWG+W++rVOfZHD9ujerrKBZhzua/qdDuFcfclySkR7Dag9ur9xE+kCTt+vSVHUj0ghG5P+0RL4lb0ZNQYfCngn2LH4dr/ugd0XKI475wus7TOOz8inLd6MTfGAcwtTl6peH8hftRf6ZnxStsRYorKzzTbwKgf+ZOVGb881ajVsbE+wR571MNCvNm7Si/xD5Xjly8h1Z2oXQGa5Nd7vz2FxHROJBWFNwEw7AFB7dqOPsCtvDBiUlJcjkN8+8211YHmwrcJ5RX950IcLeqPfzn/wiop99GB50IH9aPfuNTZTXp/DV5R+DchbQiHG4qTdY+OJhzIKQzhvQMMsC8M1/2csbmJEt7dyHxVcfap37fgX+4s+we82fQfHF23r2QNWxLdD176tUAuIMwB/h63E926rDerzTeXP+GMqJM8e9j3dLJUkpj73LGOfWT6VnD9O6AL0fkF4GrzUeu5nv7KQlOD6FNJS9JcGM7//hk5xZs28N7OtjzzeYbVCoFDMmUafXXt9luiFlismbv1Hmcd6t+aRh2zQ1goIfoeeUUOKhAvdn387/tBZ1E17OasvBcu4zhcfToHwWFtkPM8IlM6OzV+cyi7soaPeDN6/cXD+IHrZYJ7BTt2HU1NyNctl29ljr1sGVFru1iAEwPDHsHPzRZZv0D8NjpWeITiPllFM91FP7XOrqS/PFEy/DywGf1SVKTbFpaZJKhhsuhVdKQo7Pl2RvrTCyQ6tc/GV2rTEqg4S7pZDIO4/q9HlFN8HOBePPLHb+i/aD4XZl7i8/VdkdDJQN/yjIrcOz1VHc5Zj60fqN+t+GWAyVz+0Msf8iZcROlDfG18P3P2xQ98861g2USti7IL8EHgAWmVb0xYHE22Qb6GdTUPBWQOrRiTbTKWsee/7h+vJwy+1zxywNx2VihBLx9tIsUNfMZseuMxILF8xWFAWjp4biwdT3QuLgqMgD7/eOzp/6Ay9d+GB48Zh3IRr36NRLxZUU3x1W/76cUaPN73oL4Vm9MUt4aU+hMOuHoLL5fPbOY3O8Jp7aneNrgNemp9NiQG9Wa1CU6dOD10X++kTA/t7bMPttJ/gkl4IyfTCG+ThOrHHPZrkpQT4NVSF+x6dfizhqC4guiy5ZPTy5I9pJaZG0HVF1+uRCL5XdlehXt0xWzmx1eu3/p2rdSzv+9nxtK69E5+0uLJ/HUCDF9c2+pQdXI24ufiiyOKgo/bs8vcwuPZm/qjXHSbWrb9VLp79pkBC3xqgojEyr8XaB23LQgnbHF7/yE+6PNESxXzubyb5qe9GQ++vSAdl4zEKf4wxeuhVJ7QQrSIXxOGgG44dhPnfpBBNij2FLW9i2IE7yv11EZqRLRBwsGMPZ8i1+4kfnl+1QFrrAK1J9yzR6Rxt+jdAmrGpmfUxVJeFTb4Joc+a2sgmGm1NvPL4+PdRCD7tX/4DcMkadyz+68Tjx7pH/0g2EjrsQj5nOr8RtZs7Svxh3Iir8o1utqsuD1i8G+DQO+yRrxtW27nQsWJl5nDItGGB/VAn5mTyQlQD1aqrJDMqo4d2TFyfPcwnVnj6CpAkjKdkLATqaZ8R9fbUdq2/pzztyeOXOSmRL50smcGpYrtc5m6iyjx6HL2q/8g/aLmpln83JXhZG8x+OOSr8TpsO+fH7Qi44D3Lt6ydIKy2C7ecmSTfl5eMZ1ux4aY9F0LM6LzS45oU+ecFFQfEF4HJUmBwm2mAvP4WKu/tOLfIpdvyrH+ANPmNGJM/l4uDnBflbTKBGmmQUMcznNWu1v7czY/V/geQ0P+jIrnUDOrbiWfsCvAYlf37z5Nv9WKpzN6zHq+hpn6lBloeVQ3nBTmoQFAyrsOgGIqUh3o5iMtDV/Cfjwjzg0CHa4Ju77kztvRnLcZ1yHffDLzzxjTOXYxUkMiVfzj05lePy+G/p2TwJf9dXl6tf1tEpldnvpi+MvrhId1p22dWQmNWvsgauLG0Nm4ZMSJl5gdGEdqmJkPkhGPhpnI0GYCoj9FyMsd/JUDkP2u3W8jIzH806Rvw+Ph0vGvP3skGp60tARKQuh2ZAfeEHsD+l/hWZLlFaU3zxMsvRl2HxuOsIQGjWotcjusMuRePtI/cmjWbbdScY5sHc8K3QkytlhbSszbCF4bfL12EZGKEoe4OWxSciB8VDExYvvsbUWecaR85ZQLqpN+WnKyKIrfnpl4t1xjNb8w3KfA+/MS4w1CqhR3PPoPZiDdpqvp8e7KuUOFIWeHpT4j0lbDGhmVOKfuWB+YPFw+2kNcKzdx4JGIA/jDB01tVrpZEnjTbSNuPJByFP0Tsk6ujuB+CHu8GyQGrPNnWQvFX0nFHy2KsyAWFz4PBMQTlX7Ea5nXJn1Pn67zjUbqVgU2C55ZbxaDYV9e3lQtSHxSNqlfBTZPlrIeJFfYF7rpLpwlf3QJaVj9PCxBqgbBP/66daTItNcGPe26+xdbn3yEHuMK0vSTurxfpZJka712C+wnWRDCZe1WfMA09Zi43j2yx6T4WdFJP2S7yz3D+B2lzwZe8s+JH9DaiOfKw1QezSkyu/v57P9jneM9KaZ/Ss681hnIF5YaqCQLnjxvb761sPc10MU76ju+Tq71pjeMeSj99VlxZsB3/aHMuvcCZdxGckDzWOjHv4uNac9syZO961sIPzrGAOW5CvwuBOzufzGy/5fne+vDHBBxOr2fbDtUw+63COfHrWZORXgSK/DjjmnO//+fumGyTz5Qw0rzwIUFXxtUiDF+9035up86ggPzp68sXrneRHUS2jdbDHiYtcVz8/vMt1TB63v0r1UWvLd2UrKDL4R+LO7VSG+s6jGGwi4NVgqbCGorGNw/w51z3E38yhw0VhN5vhJwoBgf/XjpIzfgKKbfNz9HYkj8sLu/C6un+LqYL0jqlDqtfOPLTlZdZ3f3Vht5tN/AAeJF1/YXcEaQsIz3qu4p+c2IjKR100ZpbzD9wMxHH0GqF969Ldc5+q8pZ3b855n0aC9lQIVZFUz87crv2wyu5wW/E1wpwfO1uZUWxegq6Q0XvqiYDcYDHJH/kKICU4N3L5+Vpy9t5E51MuSI8Vq7OquaKa+AXZRIDdq5OWOzrQ+6fnYw0LR1AeNQyhP5XumqvMj2a7dTUcjt07385ML6W7UFq9wFcoGCgwEX4sPxyoR8SjyTCbl/4PjVpUOJTwvd8IDE97GFX+a/S1srDd4ZKdsqpbmpml3LcnRo21vxHt40SfmUg4j/i9Ub39NJABUXr2EpT/xyh/RBD9kKDmmn6zOGfHg70kW1ffA38vrgiRMzUsXTnN7sVa95pYn9I/1Y2dbDP5U+Vj4rnH7xOTesYn3/tyPUtW8m699ie+qPiDz/1bcfXnMBmH11DM9dvg1HhTck9+LjWzJKPnQY7dr2QlGN7L20YAm9IW5vpE8yCaXsvfL2BMp+SZ2Cf2e7RUveX3guan0DMBtZA/iPWX1+8Kr3zcYcKgLLc6lJ31U7B3jd1jPX3Dh30UlFYuzwEKnHekgrhigSMiQqGH4pwIf4Zqd4ckA+/+sovEz2PYilCXxaHgOPfdfI58wt6Ap86k5bK8XnIMDhpMctLMKcMWNH0Qy091PCPuN1Y3+A98VA4euQdVnInI37jfjW3Fch/786Lvmw2u0Pzy+7uSEER6TqFxZJLb1df1r6IAIWdQsTaFr5b3xtCju/YH+f+u4vaAVYmqotCjsV7u5fTVQy7hC7pkXsp6yrkzaEZMq03Ug80sjRe2rLxYqf49osonJYi0fWydbnsvyZVmb6AgzOgQl3kdBj5QxUWX15+M689gaFHxRTmS/q8jHowAzfzzYsRJv1bLC/R2plPzN0nMdbeDzY7QO5OFXuSSwmo2qNHk2rHX1ddy+O7fb9/z19vVIurPfg/Hs/nDNgNSBGoE8UP9Un2kAD/n0b0fKUVD8a4xIPxDVblVV571SKW9LVOWMbAz39Fyc5OmlJMHB26XtmO4HEhogxotwtcuLqO0K6t72Lxw9mYwTUQjc/LIkm02rktd7dGqoyhty9fhAT/7Z8DLrZgx2dW5YozQE4JInlgCFN7ZTYF02Q2CwxkxM9kKEp/thuDBgIIJ4wBRBKEESXyQdrs1y6/AMwetAIybPNIJ5v/tzfShlvqdmmqSgrBdJW4UT5O2CFO6H9Eja9vinK2VKJNNRS+LSyt9ZKEacBbiHXqfL5x/zCWJDVHQ838pJz11xXGXeYt2LsGJeMaJgCGc5e9m8K4qKtHlTDfbEdy7Xi9UWRKfKcAo3IbKh/IKTpmsJt9X/V/QS9sPfRrJA+LoERZTcbFzEnkpZ0r2TIxI2dgGv0FyyjUk7PbpI2nYlR8XT3yoBSnW+9QIkXA0sJoPlvf+jtgKYukLeRqImxro1Wa2aBh/f5yR6NefExJ9OwEJWP7zMzsY0mFqlf5uLMO25AOV+wJSWelB08nI7Tt9OYmj7+5wmtCuonjsWTCUAYWJest+r0dmT6ZDSgMbagpcFz0AlGlZEZY4GNmntgrMmPSZklzIevquwd6OUGe4WF9/7e/b7XrqNqZw/Arevv/y65zYOv8ms1HYHGJhRJT4ygoYHI1dNtYrzktI9JCRSS+3fFtFoeiyepe5CtLmEq2+e3lJ78U9iQrcw4QiK07KxtnEHuvpEjShkpLLXWF/eNZh/PT28KSRZeoFVDyAl1uyvjkx5uY+lGXBTKTcZGrEQknVVhEUTmi6gRGDxDjpvH4G5SeXV6282VkRkbOICWt9PKMqMopB07TXYIC08nCOUMm9FksPbjOVwaQa6rqsJlaamdDIRauthSknuT3rERWktdA898hw/ZkASABVQ0QUPVwh7j2yRECTyMtRV9WTzZeOfnWUkKJ/FaGThbcA0aS7n6RH6h3ZqfnQU0MSVh0Hi/BJI1LrLd5nbehAlFqzuEPJaJLTGrKIHJ72OwxLtdZ36pGiXvPHr++MvXiCT1PO2PLxrlJmPi6wawJ+grYu3HJPBU6mwxVyo+OXZQQqx2URVtI5Kkr6+MkGsMFGtQkhz20JeopPGvC4VtcC8HFaqCo8mlUrU0R03+bwvqW6R3Mcvxh6HgCnmHjoHOjnQUtuja72xl1XkOo/uEK/mX8FHXUZ3bX9jVtFyhlpwZ4xyxikZlV/vx3hJXohEoOBIMikYhQUCFK/CiKi4Jq4RSF7dnQRtrbw/CHvU20HrCTFDjqPcxHSmfd2fk3CtgKkHBG3PBbZPL0kGIOD9IbOi1iNBhx3tDeeH0bt6Ft6NlxNK5A4cJO3P2Au718bXRUM735DP61TZ85mfSdazWy/8+ZwZ1vK852tV1+tsttbdDSgn5VLxUlEvHLdvHVYixfcf8+jrP/4wqiGJd0NmVLPH+kRtd8pNbvhfA6Vjl85axx7dhJoxElJu3/jjXm+ctqFH65laYwsQq79x+NCBs3T8tVvKCgciWA3CIddZHXThrWvkIU+lVySdAZcepAY9sS58Yf52MXZSosV+hSTU+jnS9PNXy9EUAA2X9LwD0mT/fcgd8qbdfsK7vR51O7/xQzhyRSpfsVU8owJonlyDgWuqnbEumeeZru/tAaT5xPBpw1JNYgEGJ78T8XDvHhynA8SFH1O9+7bqm5bIP0B5keu9oyKjOZhhTudHZHtEyIfRB9ZHujace4Mr5RL3LFZSXM6AjLTXDirQ7w+d5fv+UnTNWD5znkmncoVzfjqCrKc0pi92BH9SJBlOqZJT1IzpF3wnD70e8IYCpr+t79GVF50517ZkD5b6fO+tZe7X9ftFk2UgOCnmOJV0U3wN7XHG2VfThVRnN//DumVMbnas7GxrGl1GJdiMZ00En5Y5rtCj1G41T/x293PpikdCZiF+h+bV7fUuK5vL7gVHMK9wQ5a1200aXyW/UIn23wfK2GUXVd7B8FXahWB98/Kx2sWBNblHv5clKa/egGa2X8V7DEIbEkJdhsnOHHN+cjZ17O5iQma9adWYFRA2LyXlBIOIDz4taKgYrnHbjjrx51+rUc4kZVUA0PauSUg92Ztmt8H5XTKxwEWb5qWrCsvuDDcSr/2cTh6OpWz5AgrXUOwt3H0th+b3FTnWyDpYcNcp+n8A8dX2i0VkBO2k4ZPQbsYMuEPVQHdvm5Cl5DuV/Q1cdSI59L0gxYxyy/s2pHRf/pGMB8d+XuTr7eC2Yjjenx+nl2Y/mz5Y4kJ7tzO2TkD3bNtoTro+F+ULLuqmdN9ugtsi9X1t+orOP7n1SX9IeawV72wPnP/pt+H5XXNtd8UuWCI57nBLBjCXDCbOtI8IPsXeBjfwMlRHAct5D/L13nZYgMX5V0MrH23R3oJLZeheNJFpjJT8Plbr7e059+2rQ8qTWbXfsx+c/X6nawi4+5M9+d5cnIuVBA9mgOga+JnbqqeXF/MOE1ILU+b6ndgABRlT7E3e2gmtJ/eHgbbo9Oln/9+ITdjw+PucrMsh5oOMXeuAUW0jngmGo2pdH7/DPeZJvhA7Mb31vHbpFn/ozw7AM0Hkjo2VkZExgHXFSpLvj5LLpT2/d14y1/d931GIK+K2JorRg06wF6jY536L276jbPpOPR4CRb5oaXRLGT4LfOmc2yZeIcVeUg/KUemvtw/tJ3UGCkClVrb+aR6M20pLK2zXSZtc09mh234+UpAS/71rK+DpF+Y7zaD58Trp7Zt4dw/PV+BRTV1UwfiW5a67NhDxR1/tWGN0/4t6xghXo2a79eUYCQZldH1mYoOttBwmL0kXs/9ZFUXJiRoZseoYm38IIkJsT/ytcvleeUMb2Hpu2on/IjiT86aiJfffwhsTVRuyoq9L/e2N0QrausKKVcBHcQoR9JFvNHBVWgfRtbELkrHgmVjzUnX17T0nCrdDANtg+pix7/ZrTPJiFIYO6S5EDA7ka/cGvWkwr2YyuaZZ9pE15URpZ+C21jv4Idsb9WMttu65gA41v1k+p0paed9sH1ENy5pOLibncR0PH4/Ro/dS9g+NN8HreHZzkqh9ATCK06uqSoCqfKUjklAVkCUqBflzPu+D/JMLOXuY+Vls+LgPjv/TgsO2+5tgZ199Sfi5sE8TPZ4SjlSt4P1CSy5qRq5b+QwE6bts1fFAsu2nq9h7ixjj+vNwwyezvIKlyp8upoech+zdtq5ZaHdUzzCM3Qu3uRa9oriAuV7qtdJ5t7uFJ4ffsOEOhl5h53j6HUAVMd6oRmiWS4GJg+G3ZxCm65olWu+G3Zog62Xkzu4NWUB1fN2XU6YA/dVYVflElmMlGIsE+WOwVFKAKRbL3EOR+2K1EunKdOL0tO8MK5AX3mlyqn/D1uAJCVljJTT+yBqaeDp+8+EWj/VLb/v+c4cD0u5t3hg8c9CFnBgV712wmG/GdjeuHlU2zNg1KrWW04ptjrxS5nIkqbzIbPDPh9gIv9il8fWHoyVfMl4ZJNOMPZWGUPV0Rqhuw3rdofqXLC5ntdHfMu2n+3x7UyITnWwypB47NytAL6l7iV6++MIwxx03n5r7jDl/9UXuyaIG8BY3LjHUm25ceONdX9HtYs/rvUPFlPG9o0fKYfcjBm4XkovtHLzpP1Y+JBu8LlAmGrcbA6lk6LfWFhh0XXdA2Ou3yf5/3zM0/uO7/7P/OGPSN2FjxCHRGB4UalwOBZU9eSPb39vbb4a6Pyp01jrVkfLc4D//s/Lf+DfrAICpd/7dVpNJp8ZiGuzUpmiq/nm+FZC9yqDtvjuiRVSwVMWbD0W/MFYPAND/RnP3Y0amGPRsQvNb6txgr13L65NEnAtJCnaiG9/YurU/d4kIYzR1Yw5yKyd1nhaDD2+iyXOCDFd3+GOdsMXEyCh+2zdYeuJH4kQdeFb9NbaAb7ZJRAZjbp64y3qy++FC/SByYjeULc1XQrKnRJMZWclC79fc3X8+WLmOd/57/h7rVNDyfMDr/M+mlUHSPXdm8Rwn/j7z3+Mkd5Zq8aXFsrcGBVx1rvIRJnC3TonjttytjcMn5mUviCdUpdhpjJH1Q+jT+hwpHBwlTs2f1M0edX+fmZyIPp43j9tjyfeO7bthcrjmeJDzUbnA/V/bnOI4V1g3Tqy698lmxIvnN4OsnB6wq9f/b3f0XOEpe+Tvdnjb1fqYe9BY1em0uD2h+tndjQ22XhJsp59Ec+xgfkHbH5+tl0iHov//cnW0vOHrYN/wXt3deGyxK+7L7UuegFaav+TO4cG98Wb557BXYGfTp6Qf3r6+vOOjx4z8pJkiJ43bSE4kh24a2i4JFYSY3FcTDJ1vjw1PKjCJyG1IjWTRuPh2iUiXSJXvSdVwgtXrePyiv8qeMf0O/xaj+972IR9ikqFj4acd42+QMRiejTMGsWvyjZJ68xmJi+siAmiVrLWd/nHN+cEEnKyPk4lrOYK5PXuFWvn0hbK0woPjH1QyU2CQx6WTdlV/W6hy57XqR2lMHukQ50mC/0jT3uGCRb/IVvubTnNLSg/DONXwOHH1+8cW05ocyrUz8uUeDLGmYlgcdpIcRHm0WezDk8kDrRV3O1xA3kfHS7o6bV8rk1lsN/hFMFWxZu7i9WtWu4iFIgPHnT1Pxn/Kw1+9M1orpSSI2+dJz9ew34xuuQ+9B55M3ckJTV0mG7vOHk5wev1DYMyb+/vrPqm25/2LnlYsn6QIVoOvX623eL6P9I5Xi8aTGicaCNnhmt313HjHrcZpUnOCdXu6rL35BMm/f2y7tLdjZBWcA5vUGdQH/fX9HCd9T8OV36H177V9KxU19aAnJG1BhnU9p9ix7Yg4rL27aa7SUIYzVMfLsiTmH6sXYiMjl+sPAq75sJN34rFVsu7/dRq4BewUl3IfM/LODOu1PnCpvdpR/S0I+eNPh+IF/4mOgYpf/aPOaoLfQwdbQ5p33ODNxOHPY3UOzN7TuuTbV+tx8Gvumw2ful0UC2+qhpiTxuUPRi/sU4Tc2skdxTYw8cf0nPfSbsDY0c+BpdCPxwclprmwjcdhlQhS/cyYx4EuBAMyb+fGT71G2j2nj997zlFDLrth9gur8pTOfI/5Q2Z3s/HJseDPwK8v9kHfFqdvV6GgkEvmxx7lqwBcLGiqKffSzteOA9OxepXdTcEzgaUd1meqz9KOdfr5fClNWs+tTXm7+rkPdxn3CeIyX/yJevFzPcgOe+rg6KSXn5g/zmmAyqX1vAwyuY/A5VbKjXPeK/LkRWyt28nhee6G3QJ3wILBr05RiKeApZtrD0eAtFj74duBhjzLdQcTBcOg/2feh3yc8W8/D0Cgm5k8H+PPnURI6sfaZubpGarRNHzFZqvf+wc4E1Af21keFgWdXK1OCqPN8Qd1P3GJanI2O7Lgnn9PvFLuZsX1vFrmefIBmrOTQQBiDGoh/SgOHzx9v5j6S6+pZXTubnq5jbzsKGKo/irg3MrqsKN5GHrq33WOoID5xoMKtCDZ37FSveEgb8PI2i/+CqGZhqTF7ZuGwtikrjJqo7Oy8W3cgVOTks9IT5X5pVvSQcU/x3/Tl9NrH771otn47FZ27geVoPn5S+V4VhphW3tHxKXhvELd1g/hhndptwXIkYsnDIKyUPPiXbdrp336I6cr3Rod+1TiF6ZSSNJTcxCWhW3+vKeefS7XFHgq5HWUkPVdQs4koRi5qHImw39jVVdoXavWM/zlai2VM/zeLtHF882E0+3f/GGay1HJ79daKwsqbdlk6okj8HTdO8sOPNZtBb7CucfqapNBnhpc1ELPUFxze2FRO4ZDkkPbvwWSb06bBbN3nivrD8Sr+iliIFfGSpndfR/un9siKxa3Ldp1ZCx5Nzb3AuOu7ou2nVT7LKj9uAwQ6rxkWLvsBRS7nJonc3jY5OrUBk8syHimw1jm8d1ZtZ5gnOsdV2/iP7knJXu4wW4w/jvg05DdLBV+xPvIkh79sns5Nl226eMdPnJifBI5FpXVPTFJVun5R/ChP7/6rTjmjE01Ka9GGiJHrqv23hD329u7rrlmFQUqWTgChvn6n917dOeYkGZlt3Pt+bj1f1tI6TLPvOJ+Vu641+Tvz9J+AnnIlfX/2wnF6sOtjV3MfybYz9rAe+w7gD9xrUCdqtY/mfSgS0fzxomd7nFLhUlfzyXVWzZ1n3LjS1ZxEfZtGEL3yabuSwEUmDPQkyuYd66LsLaYz9xDyT/ICoyQjob9lCHaZgN9in0iwPy3D4RXfojjxoIAgeqa/r7DMxzQZMc0Qz7yJ+/2Oz6IBhym1oE05Pvdo7T1rDdMk0FZ9VSA17DcUT5fvWQyBXghklVzK+F0F6ncyAPZ9Hb3aPO0+wf/ZhBsSqH1pzvAcexB9hqQ6qhTJwA97vv4n50F6kMLs6jeLl4EyssupBEtLIYnRCPfQvh7PT+KuqyYUfVmjWa+BPNTUf43BhAAuS5y0FdxrJyIcmpHBuE64GLInCc7bMhlxYH2jHPk723nKz+hC9iH2nc0XRgaFMiGIoorAyg+SJf+CSwaP1ghKZeSkK91bGcn4/uDgm+tjT2L7u/q2oo45AaGNgXW7lrtDhWUpik3/T04CGxKQVNn46cPda3t/NKYvM1PX3QMQXCKaB+hTY3jXdbcNj6/T3+p2qDLiysN0jWpmz0SaVJ5l+lVenWu97taaZPKUEEWaiXi1hA+Yi7Q6fvzfruGcwEGxkapo04BgQpPfBP9RH44lV9PtRWPIBv8B+uRrp1D59M5hCemmj48NKAWs8z1hGiXw2tKqew9cLYUONIxOD7kt6nExef/bixL537DGE4yBkjEef2vz9Cb7n8qs4CMcbdGfpngC4cPGLzWQt0/ys+mmMu6BBso+h7YEwp7ycDvydQ7+oGeG0n1tCM6mKJGHFW2KPXf2ky8ciLZx6X0Ic3MxPQb+Z+Kv9ViqF82oJzNaEQTRBr06FE5R9E9mg+Kidf6TRdVKM4BqPDVIE6MirkMmOT+IdeBhITjxXDneXl2EECICGMgZKZqwewrieGxJ0R1aNKB1BBxWXuaWj2gec+26BGGltthicQcDxYL9pQn455OEA1zjKzQqZ5E6GHlYSmw2rKkeMkMuJxuTHL98w73+QiIS8LgwLl0DK5Y3Pg6O3tx+zBlINCFeoKcj4Q0q1HqlzDoj55z0aZeRW+d8j1fWrnJBgMLsnAYUxNPA8wxoPPhzvxt06eRVE5P9PCGMmieEQiIcJ+ZJ9HNGx+Vljy6DUd7bP0dH5AvjktkZMZNh5a4/LZWoWr/W8zevWU2n7oMYG9bH309d0moLEKtkMQQvzFwCArhA5QR5RYC4FFBOUmaYw3ag0LXQx06HxiQkPHzGQacYGey1UZsZkR1nEVGezvYwH2fHyBP/Y7WxaP0oSbaDlYq7joGeQN+Xybe2h9yiVNfPUiVrmnFMMUKBNoFFw8+K3IC6TqK/2SXcChIDf9LBLnWlkWH+j6/v04ZHxsfMoAXRQC9SqD/RO5eG3ib4t+RtBQZYusagLvq455T7BQTFAkMwaFRX/kFa6hZooD/hDJnP4PAupxK27K/mt0D436rkh5S0qeSoM/meqWgEAB8ZhrAI0tDV0X5iYWk+7R8SXRr8qMwXE3Ead5SAR7tctzJ/59C3YtGoZmgwtpC7r0I1FYWEFuZBSP/4kRgU0vBVf7fGi6j529be0gdrcIErykiIjWUEKsT4F1yODMwtI9yEj7UA3Jrurm59S3/vPVQDi5L3Bb+yH19bI64ML45/4fIOkRJ6enk91Vkpk6rULwDFXLFJWymvjRI9/GGU0N7SlnjdSGRa9qS9uXNosAPVBAHjOm9lRxlCIcC+blBDTXtXVSOwzqBRKf/FyvSMOHMz0+V5oZihjKyWRUIWJpe2ZiTigkCHMQBDD4KLwTLzyuTU7PTEvJoRAa+xujs1je9ofgNp6zI+IEYNyJAUVZX4mGVNLVB1s1anV6yNGm7rNTcAbO3tqmVFvd0K+doKy+A8CDgUdRFBozKKTgDsYwwycex5qZApJrJIhGHfMFjM0JJ4/5HhGYlAPC5Cga6YjMT6QjCUisRr07vWUDJ4FRh045++8uKf/Tvypyqvw24iZK59VV0RL4/yp8Yk2qvqL9CDxqYY+K9divJhNs+senv03tnYyPzUgeq6dReykuD4JyQi6sDfK10FUxstAyrF3toQamxwLGkp1GoWMFgy1qbCc5MXa8xnZ2UG23p62+FTil0HFxBOW+vypYw/PM51BzvbF26HnTBnZg+ORMC7OztbOVpvb3Fp6ZnzlBQACAhQr8NS6d/8pHxudWV6cmLvExMNGx6XzVdiUdwuEQWAiFBBCEgRAAdbhwY33WpZ2phflef9uAqdn6O/DUHb22w21YDDHICGYNMAM45HDvMzxi4vV87jjAwVnZgCbTpHTn5Ii7e0jW+s72Pp87kH3K+j7cuohYIilEZPcB68tl0olAggydY6l83dC+uC297wC3bzTUZkx9Mp0FK8u6OVubWzGRJR7L1nh3M6mduYUsmABNWxETo0Sgxf/zjjTitmGd7cZP/+up02NQKD1PX/3p4+g8Wg4JI7vJBX5K7T/DAz17McAoaMvpi33/CeDpPNMigBKKC0NCT4ZwuL8jV0PA6EJPR1drSbDDFJdBKBQVmOY+AxNtXVyizc23s2QCU8DgJGIaYlwtHMKH8fz2/rXLW7O4GVJBQN6neQh19Z+o9UCGdiEHpxREkTuGiCPVWDiFs/GuXvOzzupbJt0FFDaF2en59dVBGvSmtAwvCUhO9LjCBMVi4xLPhSdKOXRuVOSYlCtBEy9kxXr0COSbQlqGO8NBhkrh4d9yHTxjzEWYiItU/eTNLSo6pxmRhS6LcF2n+5/YY60mIcdsWz8zBI2Sk4UjYoOL7nBgJiqmkIm5HzoCC9GYwMZaTxnRSwtkDC33qOCHXXd7ZU4Qc1u6w1djwK5iVgYEp5kTaLLbG8pguUvXyOQCfjCeV+PcPS0cmmxqY3jeZ6rQESvL3JHcbBGVCkmb+LNQJqYgFx+/QB6LaYL0D7hcH4xXUvI12uJlCGCFelgxFAlEx4AQ6DJDEv2aEQ9239LR3tgR9lNdSWykKnpkKtjHIBO+CgTgArLV0jwygfpJOB3hGxT19m5+c4YU4EB8x+RgERVxYVJvdMGKFaFoxye84ojknxxlMU8fFXfFw9cPRvjuqwDtrYa/Ms/R1OmGTFBgfurE3TUMSiaBwJ6+uF8dQNzmmDtIL53DFR61qZnclDbWcrU5guLDREw9DORcVCWFTI9CIViyYAxa15QOOT0TdGUjGFQR7Czb1NXbejtC2zqrOyAZWQWxxxcSNkZI7yfGOTmx6ARAD1ggPsbGSybBAhzuYqsX2VxQKW3vuz/kZjlfyQMgexs7QNLLH7S0kdSf0lw+SmxkeY78d60X3TBCrIj6Snoj+V1crJpNV3K1iEwscUDNLhMgokVrNJZtO1NcSv2cGTIAMfId+L7NQOV6yasq7W4pJ8ZLrqE4lRyaFdTOuMzguBwctRNraO9kLKR+ND8ktJFXIFl28YA2qeX/wrpTLwXfP7+yzzaiGbq+XIZyaXClRVl5iVCzp/JkaLc9OcNxfZvPYEN0ckyccji8xjrg7JrmTQdRoet7BFY1qAn7bZhgMWJ31N9VzcvOy9w3xcbGaIKOey6nhTfBw4SgJPPJtI8EJ7+tw79A1065qtnjIUb5rGFjJKnhfzOFNU/phDiYhf67EFKHdba6g9pyzgaSckr7Wx/8+NDq/VbQGL/0gWAsarPhYhY0MO32dopn3u7dR6APDWxuEfidhm7h94JoHYeZbIoH636gQ3AnLBFu9CcHclemI+fYDGito20fA116CgXgi4v6+g901XuMBLGGQHVLX2pge3lCuUjpoqSf217sEIMke0cUpcVvKaIa26CoAsDDAlZD0dVZz88f3W2urDIEOCU5yIdFaGRLxX+3KctTQZbaQo5ImYnNuBAX5hKoQ1ptqWFISIRD+pm2Cso8vQgKhiVH4LuiYtYQOkz/vxy2eTUb3DBJwDVUP36Vt7NnSgC41DSQRv6JRX6QI5OCt1fo35ik+WciXiCV58fdX+h99b67TKn0vT1bcY15Z4PBaXfliXTWOZcHlM80UfYm93z0A/sF6NBGfzMfiszlZYfU8oXwAC4KRM9Da25DU2ICNdo6TTMdBt18mRUrZ2guF77RCD/bCWsiHrLRp1aN4yU5BHpzn6jR3Klpc6vwMaXHb9aea1ZeNNeWJgXbzFe5d/UxBKVlOVOHXdzgJ0EjQyVov80131cYKXsZdOc5a+4+KMBCciNEy8Xsth9+AFLLqXroF2hzdsoH/Ab125cnXh/1+yxQWV9RUxmzG8UQUpc+w9Bn26T6jRA68r0A0LSch/bfeNsslKxX1nKwMbsCmA6YVfkGcAwjTFpH9CGKRgqay2PV4W/MBpKSXzASGH8avqvvW528DxBsTkhIsO5GQ35g6t08vwV0sqCUp1F3d2sqyN2B/tiXPmMMxJgVunSm7zHV75m8vy4MDjaPWOAYvwrvPN2Bnlcqu9yJ1ZUuQUPJPonqKirkbEh8bz5KaefrtawKaNOrJ3DQnGhvq63dfN5Un17cIw0Vtk2vSk99VCFpfo51mxnq1nnCMj1vyI59GoC2iQkc5LUDQSCZsEK4o+Hw/9OKsyXeaXyVdUKDaX+dSRlZtFOYdyJzrYWU8grHbKCKMH/WPm4GqXckAi7VEPjXp9nG8ErJMYn/zl3xf+oL0c9MTH12l2OHTxSeIAhixQt6SSgo8QUcKUUBYm1vSfsGy/Qaw/x3sQonCFIAnZbW11ZU2z+GyGwSY1pRTuOCmkrqWRqC7Fjp8NWp5dUoNLLbXIV+FHuPv1T50MtuI7MRQ4PRaIxtja/dp3EQr09DnKTrYQX6eM5UkJ5iERsMgiNnM+wUNkY7jHRP5c81qqBVrZhKLxRyq+xFBYSKZSpOSl2cl49OPMD8CJ8RG+cHreOcs3zCfYT31+UXYOCQXBIONuvkS8F841APve05PHoG8Xpuhwz2dRUHhE0cDHUpFkLYXBKSJFBAXEg6CE0JDHdHh26XrW00RIbLYrjohGYV2OvDx8Av0x13CtoI4Wa5pRtcRQLZYphcaqKQiKWuLpO2gFgIoaEA5VlEe0NegNqvAtuU3NbZOV8KBHyIK0kmxEecjtxLmFjsbaxh5iWxa0AQv/M0TIfYdGwhEXhwaImIryKplE+MCl/mBerlhe8tB7nXQWeKFa/ko390Yjj6MUWaulihoZgOhlNTmEJbc2G7fp63VBW0H0XkBbT/fefI5TWtlk2FlXIwFU5j2ziYh8JoXH+jbCmWWvLIqYvPnJGq/xYTQDCR8eQsAU2xqqZfwt/hZAqP4t027WBfU5A/nisnLGXRKrRsNpgzsQPb2+gU4Rtx3w448Q3N3aimliIgfReykMPAzwVcMWKkZNKysn/6DMZJSqdnmv7QrfgaHdHTbr1Xr7+2TapWWppjFIXtIWYmw0M4J79TIshFbVK90HJyDAUDoKiV0/+Uoep0zwlYszYyLe3GRigL8Bfspva4M3C3zdhyANXzczEZPGLC8dXGGCfHKbH9hZIEsXj5pNidZ/0M8ql3jqqh/JxB6g217j8LdBIcGA8KbYn/uKfZSqhg06fj4GSVAYgo0hT1ug88edbPW1uG4MjovA2BbQ2w2+DOTGq7BRWJo5FwfTIxHojNSk50JBCpbtdjrECeXjrJCIOpmwPEVAO41SiSQsFOcRHET159vi3DDlr5BFJDGonN6B/g78DAgMqq7GpNCIVDcnSwvzH+uTYyx2xjs8ZrimnHx6LhY1GwcFoeAwsKKvk6N9TuOA08bCglKVxGGgSUZkLEYORWBqWahquu7JJ2HQKC6LTN3j50uMDOC2Kge+7lxbWD87X6TQuTSq98xi4NZamg8B7WQJARmY8O2z1Lc2H/fwnArU5lL5PB0LRW9NBkB2U8CalM8NTQnF/BXp7KhGIMoG6aTBc3a1NrQwAukKQ6we+nl32oopqCgCSWAY3pDbpFaQgjbeoiNaOq82HE2NKBWyyZe9A71ID46lkACWrmh7W8HjEY3xxPrCgEwQySP6Sj4BV5SGL1fjnEsnLm+vBxQ0Pe0kIbiUPhYTBexpRA5Tsb3Lq/Mzcysqxz/UEsNFlWQBcrv/qLdVTscthWLHhvBfM9cwOCSetY3Jnf370Mf/v57fxCWpKeNoKpfzNwn4dC1DEWVfaRtyC8ZMGY1XReKgHC77fHqJf0BMYUQxAZwESQTaWrV5ev44LNa6E5U8mpjDZRPJ8N49qsLTJ0Pf+Ngs6k4Fxb9jMtLotZ8HorGRFJKXB5FAJy74yWISEOdz4Ke5oRXZlSDjSgYWRi+Pyhi/D62+TMJi+NoCBj2onllSWkTK25IWnvkWiyagTpoY8Rw5BixToYBtbmJT096Ng8g0l+Ugk10u09hUPPeezO1jQYbBaAT16H5fV5KnL4Ha4DNrYowyLjJZHMG0TcPk+JURPRyCQII76V85x+vTsMYiSV9FSphQTXO/u4UqQXVTXQ2PsctEBSmoaTLI6oradBpKQx1H2AxfXKHmZe81hqw6EPDuTgH+fj406lLF46eMLSpF0kSspZmDhbmp7g2zy2kfoI7e5KnuAaloESbsZ9P4aCRHC0yGD0KoTNowg80apRIuIt/Y62tqze15BXevahqbg0yco402JLQbCx9CQKcVErF0fGL0EFNGavf8RIWeNgBFrQ5WFPu3TSeBVpI+mYYBx0GbZmIZaycVb5/prY1/ekztHdSUkO5hNGoA0v+5D4EFW7juN4OBkaa29jpbnZCeLpPRVWt1UPsUBeq4q9Um+oc/l3f1WkHnCh/P+e6zp5inz7jyeegcp0XTRszydh/mMvz9VJt1GzK2btkdMcUY8N9yX7b3wh8RXhAiY+B+iwhP9yUYCjMZI3u7j4r70w/vqjlUdj6v8En2zrTtR4tuZh1nAQ1jpZYJB5AIsS0jbYnfYg4igPyZrf1/g5O/W/7sOzk++7+XDUyijbvTU1KTIxOiY2Ij7R2cHO2OHzukX2EIXK8N0xWe27QhIT4qOiYlds0qU65eo6Smqk3IRAT6uXy7QQCZPBTyYNVg9SIv2HP2meOgPUNofzaUzzGnuTmzaqwuU+S64iuafWgmA/NOxOexEqLQegkpBdq2++PPp5Goj6fwQsG41jqVmoWeAQSIULC+z/HXtgw3U2M5O0KVysh8Ou3X8hMOw5p6o06T8v3LKwmJyR6eFvJor/YgFbdUJTY0dk+STz2CQQLCMoDhmffFZMa4gMfksOncRGwstDwsOBkLJoXaWM5P4MhETznKnvAAhP2DIA9pTVpsAs7UyQEC1wvz9q+QiIe33KjQ0sgkQ53CwbMwpCI21VZ5GDJ6IFfqopVhvxVTDrw5zdXFTVt4oFxWDhReGrM3j7EHivH1c6OazAQFPEwpi80lvlDrqsGlEhkHz2IysNQVOkwKuSoJTyURySgkF+5yO5XyhmJIc75YJc1fdUhGI4iESYUV4saGequaJ5Qx+dUcSQ/xz7ezyurG2qpouiGBCmORNVSgq1NTizMT48Wlotf13wmU8O58tfULWhnpHRMQUB2Lx6kQMbFxNQpg2GMSrzgqA16eggaXEFZdD4sujYGMNKuUCBzOOtPpg7rd4/+rH/9efKhqY6mvTBdQVapLJNpK6b/Do0W5QvNQEZvOEPAuODr8Xfr4tviZDMfQielSUqZ3AoWAF58vBIa+MqrUfjsHovWfm2uyqSWpjmRlXMN4RXvJr0rmd2Wy+GI6Ls3MLsgTaQHPPUmVZYnHEl4Y+BKeUCQVcBItHO3tbBPRsHJSKJM2SRWNVcFcLSbhsDd6MTjE4I8yAR+o2dxWrzXYWtBLTCl1WTI7M8VNaH43JvldKmJx2SfgprfAYv7MAOzmxrxsaXxsdG2zxPbi7qlp/RArfxuEhZ05AW7q6OntYBaIsaPXl4GC5G+Vvx+CdRF6+5p6XIbojLIi/lwNJAqKgMGV6BrKqLhoopsCTYucEn17cKCDS6NiwCgEFskhtMPaXjQqZEM/dG+mEDBNp8jvWBwSjQGMy2Y9fXGBPu4u56dLKicjpNKwcOjP4yPxKBzW6TrmLbDf6Z6CgENUVP821CqNenW1Lgv3ZVdcnG/19HQR/6Pgh5DAzDsv+j8AXc6NNmzDvS5Sov3OZniUtoc7DIBE9NE2lruvBb0XVVdq1VftMo3B2ALu72pAwYF/hRdwroSox/Q1DA6PrfPkiYDPYj8Qc5jcirPAV6aHbDKDJGDRiHgzJUU4CKkA1DA7Id1Ya9Nozcp4Y5iNvoERUNfRHYVzRGBdiikMOhZWnIDk4WYzNNXU6fh/w2wRFzH97f8PM8cEfB1tti73yHnSElU5GQEGJs4AAT8sm6+vqu2qyiAUFXZUztxtjhqbKqC4gLlGA/9LLBKOSrvbfq++CM+hlkTcVlJF4JQh2Y90i0lqhKVL+WgkAhw1Oz10iKSuSdZ+4En44Gpq54k406NC0etXXZ9f4/giDBmhoEGeoFKG60ksqYTD5o+IBE+9CzTUyomewFeaGqup+uumTFFflWpvhaCXrZ8dzqmLr83oTR/iWAuoxlo6fD2LxIg/795D/96Ng7IIpU9AYSHWj2BwVHFQ1vkPaqPWpm8CdzZb7eZNHN06MWUUVBosKycDd4ohPo6CwaFAQ/0EsEZpkVCKSLcC2oCh1kgLM7STaV/nYGeTdo4yuoQs7LlkbHibymYydG6eLskXV/q2t0pKpQq0ZANfW8fUUNdgmZGbvECNxSgq4AK0Q9q95r+PU9Yvjldyv9Kg3bCeDqvuFKMqaPfsfEl19+Qiod1WXxPs6w3vervObF/bdPo6Go9T83W2cTa3tnxl6cQHO71sAAMg/QhoS1fthS+7AuaYmCsiDdMq5qfZ1yBQAFhGU12HySKRtTX0TIvYQ1VSUdZW9naOCIBUZYONyMeRRSwsiaaQdxEAYC5tew1FIetz19YDK8hLAaRl2jWu9Hb3t9c4Ui3NTCBWUAubDKKfjDSFW/BSU3WXeeZl/McBWaD8D46Uh0Gz8EPY+0IEFFEJqwiQlaiskEu90M77Az2bMVilBjdlIf3XWEKgD9HPHWIyNxOK/rFHZ1BpLIKEo9LzQ19ma52GtrN2sLF9HQ3SR0DMHxoGNak1l/wJFuZm+nq1q3AwfgJTixKSIQOpG1Lk5tdJ1u9dB4GGfDgMQV0Vi3ihZzDL4whILDqZkRh/JSTCwwfvT3R/TNvS1PrsXO/+gMIahYQPjQjnZsZGZqdO85hclkBPKOLAqyJIbzXq69hd6hpN3p5HYBDQeD882nmPvn23n+r/iG0bCHxfoCO2BY1MskKm7zF4ZR6nNN4xQQOXl8w21tbP/2v95B5+5Aw3hUKUWHSqFqMTZqogtyrXlkHIlxUL6VQmmydSVXB5zyWH/f1stYRFBU3Ai8Chg9WNEltyT5CxqAo6USn0P3mmm+uflCx05IogGY9FEwmqWjgMNiLE4zQ0xJizPoN4yh5gpCfia+nrUOmsCZHwn+cuvZ23rTTNTQ20uqxoOKy6BvHB6/qm3naH1qSzmEv2BPc/aoU+hsxMyOwIagpyQHcLsbtR8zPUR6rRnrZ2hwffnFY9VDh0OoVMimkDx6IgfFce06lngFAToDFAbywKjzCFgsDwcSRAT8jR1+Wy+d+IDDSBTqOQO46xDYq/Sp/A5hWcxPeR5kzB7wPsbqTGAKbdcHk5WkKWjvaReP/LtDzsPqEiF2xHGtK6x0psj7MJBHp2NC0U8SUzgrkR8El+dOTUiLeX/G/zAL+b38iO9wkFuEuGGrq8y6XC+rps9x3DPidbLA7jRLOmLi32b7v8y+GHgkrB5HvzTiErT4q4j8+Hhl9xKhXyXC+wn7O7F6sx9GZYqNjBKO2m2qZnQYGoAH9fXvhKxWHXI4KuwXWy6og/2uUW0lp2i6Z9FRx6wf0eWsuuDFHcVugRJhpSAQbHOG71+tf9cbPG2jlaINE29pZWGFsHczgRTTX+zFa8tGUnJWLMdRokYgkBk3zJJGU5hEhOoREXiD2o2v2nCQ2epvodc4fCpARyCrFSzV8YR6PpREUQJO7/MjG5MOREsrgxBAaCeZUlgeqisxWloqguuwrFxNMkC1lopQT+uarWVX5Jo/aNlBW1BKzzvSe7fofVfr+kedO3+PZ/h5iMyWVtONuYAuu+dJ8d8B/1L7pcc+nHTmfNL40e0tx4cGWtFTSt8lMmYFPyFEyi3z9WWi7MiQ4Fb7Iuvu8GgkfiHN4GXjonK0vhVEQTtWHLmR7ZR/6YXeN3OMQQFqUEi3v7TVX+7UXtvajvgFapZjWRdeggHfOWH5S7H0PO8hqJHyk4Yy8S8jT59rp2cscfqmZLquemHOhVeX4p3ZXXrQlo29MQvLTTIivqz5m4Gx91jTs6CO+LjrZmd6W/N3WHvVhWtbslt2fE1Fs0AVxrh5r3ooWcy4Nn4yHj404mB5+BfKCPCmt+550Vfm5DNbdOPpxqIHlv+dXZcyh3fq+Psr/NGj7M7z4teOL3NvtJNu3k79wLuNZyWPFc2n22YL8SwM8Hsj0BnOYI4QpGL13G9+UL1qcAKTVpViUTVPIyTtKlR1P+oE5+elJ1L2TC8lTXU82i4dl6xbyZE/PXDpZartenH8+lZUxJKQtoD4drvbTv/tAHmYrHkM+fApkh/xtgppz7t36ABN9/nQbCUvnVUaa2BA9vGp1OjqBiCNb8cr6RfaB+4Gl0U0eZrnq1m43P3YSugMrpzjIbOlFN5iQXA9NjtAnCO1MB7/Z9ndzmw/ohV73tQ+F3Lj7+j5CsiXtykon3tvvUNS3XcTzaWLdO/r1yKMVL/09gcnRMi+jC5Z2Km9wUyOAbTJqzZg9ha7Kj2oRzf/6opBmWKOzfUBI0BUxY/03q53exCwQARgG6AY+FT4l28fwjUs1TMcIPS9rV9cHU3FV+9qMfJjDI7cX28KiHPAcNNu082LE6YRfC59pvjrzfmtb53T177gm3ALj+TbkVJ/IpwR0OzY/LrYtYrdPaiOOKtXnTRokPA8OQPMfMykrvYNIN1cVOo01ZRS9OJ0IPGgUW9fHjg23lnxwTX5/sDOe5nHMQrMvML1OSk2NEoKxTA9Uv+G3KeP6ZLhGInRALaIEyVGLJ7kOwDJOd5ak3bClZ7yazx17k1uBzX72tCgf67wOn9q7OLPGinN8ceWC7rR+MmjRijufa/lrD/BtKi5rp83Hv49ASrvY6R5oWRw8wxJ0VxdH45j/yrVvR2kTyG3B6Z7wAqwiPk0vti7aMOLv2O0j3534p59AK624ZvdyXZv+VvA1fk9QICmI53eMG07d2GzpXfWixifG4vvN/ihdD/fMTzIUvHn/Neei8O7ijMJaFuJfEWdNI6CU5ry0ImeNopC+Mhqpt71svTOM4Bz6uXCzwx/UNr8Slhjl7noKoPSQ/9Lo8mwYZjOWWREdx3JbdWPs8pz67dORdRSaEoW+2VGXd77AkyEQMVCwVgSPn6ipJ497H9jVs3dBzPaVqT5sAH1kX9X24opj7jXc4rPxEflB/1BV2Ww3V4mhEwbqfU6prR9s9YJN7/5/3yypQYNm9IQ/4GBvk+pPcWR/e6XpLsnk+ce9eaWTZH9ffg8pdNVubdq82TMQlfy3Yf8k78jxxpMQte/r9ySfHT9fuDj7NpMZtu7Q9mBg5onS4FQmISgMxvqyc8zRpzGlyp+o96hletVPB7MdLjn/FgyoyIwWvFo7VKYweHd4ueL32wMrodT62Pa99LmtpZ9Iw//f1YL/dtRvPQwUj7drbfgx6KzRA9ouTlB+J+08qjzXXqbdXF6//od0j+ZzV1sARAH3odbtbJ+QvRUmYertKJRed+jj+IYLznFMPY3xl9b1YsNBr6/a19BPH/HQ/5ivB8Os9ECP8Amqf9BPxb303f1+klTNmXbRI9td6wvhuW5n11QGmC6jZXz+KXulRuCqts2Es4dqlBZBh1YPdDTzvrD8Hmg5FNd+tSRG57T36Lym4mYbQR8Zv5R/OiGu96WVOUQ9u313I/OLPLdgmyxUFEaaeDzPX/TmT5yI6FqjXNaoQYi0nMkflOUNDRQ/Anmef46kLsLDugi/d/8gRXj4D+hPBznLN4v1Bg2M//POB3TYshi4Os8LRLrrIyt+un1TdjXssGdZMGhUyJOy4uz9WcWnTqV1+KfeYwpk99DPQk5U9ruYJiZUftysJOtYcp+Rjo+cRzy4qbs/2M06uWes0aHrJhH2ulHhvNE9O1/WGv0HnBWz1udTmQ21bOndOOGAOnEAdCkcuCVo0twee9JjMZJ8YcZNfKB4Gnv43HR38wHFx3JpMnbr1dMj5odQFFGIBesvbQksvXnjkOYoHohFDbx3yZY8MNj29fZUds/rjm62PRNummdxA7+4WhF506JEcnQoYa2uMcjAsPXirRDT/1fb/mt0SyY8v0EjO8jycNxLf3gw8jMeE9LyVPaqI3DMK8ZB2Lxw4h326GfBm1vPnazcdOXk1qBx2quTJoT2LbYfb92rnxMNgPhA3z7wfeU9Zq2LM5ubjii/3W84Hgy1mfe/vC2HXsORQRx9h6AxgyQZqoDvXZzfvzGu4JjzWdi0kF2M/PidONKo/OI7h2q78gF4SOxbVh0tLNuBx6WS7WIWK/F5kdDsMgnk5PNEatbZ1Ly0MMqNGyEy+euHvGrvjjzKr6zP/T8gXX9nGgH/hT5oKPc8hy5W1TYar/U1sxbfcWgxoU41rmdCs/fqSnX2L2A0dfrvPAajIzsh3uWhbGI4SShr/so95wGdkDJX6mLU5/Qd7mwym+lPVamNsO+bgV3TacQ9MWknBW5Poq8dq3qTYbncc17DtYjh4IUrX+jfCQG6mFgKL5P57JiR0e9xzX4acllj24lBWD6a1ieZDJ9ZoHC6I0xKrY7FuXaLvH/mzovfWwry9sJLPRfqvQwDah+aKTRLpy6FCuhKjEe7I0LUxKJG6d+Hq70MdMWmpfHceOK2wDfAOHPxIUS9CHTnq7a1Gdi5OLS+4XteYKRYU+pX6GqXEmiOufh/b1+OMC9buD29F5ow8Fd+syBWOzPmU5S+UkKCPZYHsNsix96dWgm7WLarkyjRjvtD3tae/fZ947Q/rWfUbeNnvFqZDuTdYmrpcZ3asSVsq2lz79De/JUtXoVdxlPYTYDChZka1vd21OueTHm9CCR9wbRknZtvdo/ilgZUIdKXeQIp546GDgN3u8gw/KEJucwQW+RXxztu9p2R0lH6DzFIP7nGsfYboPlDd0/jo46iQ6BXwOKrFYl5N6ybbHl654jOBhMHtxIBvd4MU0gQr2YyGlgqXZu99hg18DHlbJCmRHrAkstCkVKxEGZwKuRoxQ5TYcOz1uFfiwa9n6vE/7RpNT6Zr4Jyx+tviyqzzaM+eBtOF2omuTC2H9+kywtM2s5x7Cy/3pFtm27JnGkFqSfkO+10Q6/I8a8flpfUphwZi7AAHIlheZq9PCxjufNfz68DzsFVMkEFoTCCcbhxbvQ98wJQyUjCEESSlYrze5RnJu8hj7njkoO9/7sj97PDort3Hqe+v3XNMa2dOxU2SxgIFSycOFBV48cem95dbl50xKFrjP97W4pzZpP35+IOCtNoCgfJ+MPJK1gIbw6Wo/Zt006ipZPD00RaDQYFToRwh53uqV0a9cpGE9X2H8n0JPYyEMllxUUBYhzsVuCDumklYbhDwbBcEzHXwtArHEwW/4Ah4C5I0dmVnWkvdHQ6ySjBbni2oIhG6Ivs1/HxapsxkjPvGfhaBj8i5QlFqbf08RyDYQsCmz0nw5NGaoEHuytTUyEFtLVxCgE940CNZZbXC/f+fSYHXPQsBJ/kpvpSU2AIhLa2tKrjH2fuZoclMitXdsM7k3LlJlI2u7qLY2bVb6JS9s+s7aSyuoor0/w24qQ0K71R1//NWqLyN6gsglaKPd0sqGd/kzPma+Xpigoo1NbX1f35/GtuKgaqglR3t4uFCapcN1MwYAeyAjK0w+DOBrPapUUkYLuf5LBuwLsQJwiDJYBNnE4DhQw/bOGQFnWDvbpt51jpJZmVeOetC0TTSp3tFuTo7WuZjmPgOJGKwJ3lka351xWBvZFxnL4yEwKDAP6fUpl2wTmehwExcNr5zAKK1WQnsKHMlF9sF7QVLdXkNwsV52aqmOt/OGglzTOF76E9Y1DefqnKx5iaOzslIR73bvmPSUZsv0PWOJhFSpSirxf6Q3Q0r2qLFpp17zEfoHQXlJDA1isbHks2k+hU8W+Kb5GAHD4S3poGOvx+h5Wr9a1Rv9eoLZNY/lm6ZtGVyHLQDrsi38gZpqJ2JZ0950tUF0HbWWW2w8Lrfnf5cMETEsUzvpvt0dringN2zuoHQpp47V9VoAjQHprjfznY7Qa/94UMMEUonH0YHGKrTHPB6GrsTC9vqDGaKeBeX/a8/0xjz1cwTIdGX7f96kWxwVVJ1L2mKuay6YxuPU2ZfbLLovfRVG/eDGGi8ox0nVRxMedHMWzJWAqCYWqSBW+6BYa2uh780d60ZeZtgD9ZnltSBcFsbgEtQQDJcbrHZTR2clRmZLkHH0sstt8t+U1ZKQxWzNzE0VeR2LSZQLeJJaerWvr+vGPOmNE8fpCWk4cnWZEVdm2uAvApjc//btmE9LWWKlIKFq5tnIYlHoJz89FIiVvk9YWUrzcxJ36pSajbpG4mn/qpZArR5Ho7uZskpES3yOk34rXbxQxnfDoaXF/F02X4etgR8+ExECySLvNXtUBxGyNNf+TzN0tIQWcb6JDCo2jsQyvSOPICuy5a3azRLfrrd6UMc8/LB3CtrekScy5FUKjgs+nEUS2jBpCmV5S/IIvknv8PRQLxtzxiU+33SQR7eeIAc731I2Y1ePKjcbrddHInY8gIZ0FxJwl9KBL113NdfW7Z1d0s1GBdUrzG1VAbGrJ8kqQTYW9ta0v8qg9f11QNae3mGa4tES6KmaWKgXw6XZPq7NKK3RcTH+e8n1AYo7gF4eWJipTReo1TE4zC1+SbVdyiONnbOWkYZJNHaBrPeI2QsawMdebr6evowaO46p6qOlTVKxj02AYmnSU0Dc5pmcIyi0NTQxnIzcX7dEKXAWwMZVvlFROMOLt2PzYGrrfcW1vm4PC1AegW5yW9q/2ijVXiRHk3MF7RBPMICLkkjmvtLR/tExSpdjh8vMSTBFQdHzzyl0Yu8ujxjZGw66UEKq5Uf+7O2uGCgQbSL6xYlWNhBl+YJcs1RD31dB08Xwo8DT1ic4ylJNjtjIa8oA5DCaBDZhnJzu+tv4pEwI0MX58TLn951NQ5LvtWdHV7ptAwI9VPovOOyXJQ10zr7PrL3yFuF8pzUSFbu/F2mj2xUlItO6uMo8VAYqDI1JfbKHG7/c6QaI+YJi9M6uKdzzPwwoggwS0y8/Ofu86Th5/k6WqyO/v9vX2rxFMv6eTrKl0VKJzbNlWy2vnFATNxVvEFCdtlMbWV+R/fOQ2TkV6pI77SL8Gj/+J7eYbtNiuquhTTnfvExT6om/brpQqCfj4c8uid+k1FtAN5Fb2YyguKlTrVqfgV/ZhqF2oj+A3Md4My4Ha+FX34aAGNVrnTDkQiUFYzQhcENOVApIoueSRLBFzpj5YRZXGDG+BC83Rdmnq2EBIVvrAtwqmKhdHRkzBq+jPs9MYU/oKVv+e/PPNEP9s/aGXt6onzsQcQvzj6/INEcEy3YDf/I4/91F0X373CxHZWy+VAtPum4SfAPJnXyar4Nv8dwNC65t+i3qS1K797oOt1sv1GbHQRw0PDu7Zjc3zY5vv3ukUFayAsf03CXia87zZlgCUriYgDUB0tFPJID"]).split("\n"));
}
