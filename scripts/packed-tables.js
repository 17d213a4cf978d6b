// iconv-lite's tables of characters would be a fifth of what the runner downloads for each
// job. Packed, they are half as large. They are only data, and are unpacked when a step names such an encoding.
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { brotliCompressSync } from 'node:zlib';

/** Marks a character that is given in full, by a byte from each of the two other streams. */
const IN_FULL = 255;

/** Most characters of a table are a small step up from the one before, which takes one byte and compresses well. */
function pack(text) {
  const [steps, high, low] = [[], [], []];
  for (let at = 0, previous = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const step = code - previous;
    if (code < 128) steps.push(code);
    else if (step > 0 && step < 128) steps.push(127 + step);
    else [steps, high, low].forEach((stream, index) => stream.push([IN_FULL, code >> 8, code & 255][index]));
    if (code >= 128) previous = code;
  }
  return [steps, high, low].map((stream) => brotliCompressSync(Buffer.from(stream)).toString('base64'));
}

const UNPACK = `function unpackTable(streams) {
  const [steps, high, low] = streams.map((stream) => require("node:zlib").brotliDecompressSync(Buffer.from(stream, "base64")));
  let previous = 0;
  let next = 0;
  const codeOf = (byte) => (byte < 128 ? byte : (previous = byte < ${IN_FULL} ? previous + byte - 127 : high[next] * 256 + low[next++]));
  return Array.from(steps, (byte) => String.fromCharCode(codeOf(byte))).join("");
}
`;

const unpack = new Function('require', `${UNPACK} return unpackTable;`)(createRequire(import.meta.url));

/** The tables of the encodings with two bytes a character. Shift-JIS and EUC-JP have the same order, so all are packed as one. */
const WIDE_TABLE = /(?<=JSON\.parse\()'\[\[.{2000,}'(?=\))/g;
/** The tables of the encodings with one byte a character are one object. */
const NARROW_TABLES = /(?<=module\.exports = )\{\n437: [^]*?\n\}(?=;)/;

/**
 * Packs the tables of a chunk. Versions of Brotli may compress differently, so a table that `built` (the chunk as it
 * was last built) already holds is kept as it is.
 */
export function withPackedTables(code, built = '') {
  const known = new Map(
    [...built.matchAll(/unpackTable\((\[".*?"\])\)/g)].map(([, streams]) => [unpack(JSON.parse(streams)), streams]),
  );
  const packedForm = (text) => {
    if (unpack(pack(text)) !== text) throw new Error('A table of characters does not survive packing.');
    return `unpackTable(${known.get(text) ?? JSON.stringify(pack(text))})`;
  };
  const wide = [];
  const packed = code
    .replace(WIDE_TABLE, (literal) => `wideTables()[${wide.push(runInNewContext(literal)) - 1}]`)
    .replace(NARROW_TABLES, (literal) => `JSON.parse(${packedForm(JSON.stringify(runInNewContext(`(${literal})`)))})`);
  if (packed === code) return code;
  return `${packed}${UNPACK}function wideTables() {\n  return (wideTables.all ??= ${packedForm(wide.join('\n'))}.split("\\n"));\n}\n`;
}
