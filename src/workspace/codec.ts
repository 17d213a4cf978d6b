import type { CanEncode } from '../edits/shared/write-slot.js';
import { Failure } from '../values/failure.js';

/** An encoding without state: any stretch of whole characters can be decoded, or replaced, on its own. */
export interface Codec {
  readonly decode: (bytes: Buffer) => string;
  readonly encode: (text: string) => Buffer;
  readonly byteLength: (text: string) => number;
  readonly canEncode: CanEncode;
  /** Set if decoding may lose something, so byte offsets must be checked before they are used. */
  readonly lossy?: boolean;
  /** Set if ASCII text has NUL bytes in it. */
  readonly wide?: boolean;
}

const isAsciiText: CanEncode = (text) => !/[^\0-\x7F]/.test(text);
const isWellFormed: CanEncode = (text) => text.isWellFormed();

export const UTF8: Codec = {
  decode: (bytes) => bytes.toString('utf8'),
  encode: (text) => Buffer.from(text, 'utf8'),
  byteLength: (text) => Buffer.byteLength(text, 'utf8'),
  canEncode: isWellFormed,
};

export const UTF16LE: Codec = {
  decode: (bytes) => bytes.toString('utf16le'),
  encode: (text) => Buffer.from(text, 'utf16le'),
  byteLength: (text) => 2 * text.length,
  canEncode: isWellFormed,
  wide: true,
};

export const UTF16BE: Codec = {
  ...UTF16LE,
  decode: (bytes) => UTF16LE.decode(Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2))).swap16()),
  encode: (text) => UTF16LE.encode(text).swap16(),
};

/** For an unknown encoding: each byte stands for itself, and only ASCII can be added. */
export const PASS_THROUGH: Codec = {
  decode: (bytes) => bytes.toString('latin1'),
  encode: (text) => Buffer.from(text, 'latin1'),
  byteLength: (text) => text.length,
  canEncode: isAsciiText,
};

/** ASCII is the same in every encoding that `choose` can give, so it runs only when something else turns up. */
export function deferred(choose: () => Codec): Codec {
  const forText = (text: string): Codec => (isAsciiText(text) ? PASS_THROUGH : choose());
  return {
    decode: (bytes) => {
      const text = UTF8.decode(bytes);
      const isAscii = text.length === bytes.length && !text.includes('\uFFFD');
      return isAscii || choose() === UTF8 ? text : choose().decode(bytes);
    },
    encode: (text) => {
      const bytes = UTF8.encode(text);
      return bytes.length === text.length || choose() === UTF8 ? bytes : choose().encode(text);
    },
    byteLength: (text) => forText(text).byteLength(text),
    canEncode: (text) => forText(text).canEncode(text),
  };
}

const BUILT_IN: ReadonlyMap<string, Codec> = new Map([
  ['utf8', UTF8],
  ['utf16', UTF16LE],
  ['utf16le', UTF16LE],
  ['utf16be', UTF16BE],
]);

/** The codec of an encoding's name, or undefined if there is none that can be edited in place. */
export async function findCodec(name: string): Promise<Codec | undefined> {
  const simple = name.toLowerCase().replace(/[^a-z\d]/g, '');
  const builtIn = BUILT_IN.get(simple);
  if (builtIn !== undefined) return builtIn;
  const { default: iconv } = await import('iconv-lite');
  // Without a byte order, iconv-lite would guess it anew for each piece.
  const encoding = simple === 'utf32' || simple === 'ucs4' ? 'utf32le' : name;
  if (!iconv.encodingExists(encoding) || /^(?:.*utf7.*|hex|base64)$/.test(simple)) return undefined;
  const decode = (bytes: Buffer): string => iconv.decode(bytes, encoding, { stripBOM: false });
  const encode = (text: string): Buffer => iconv.encode(text, encoding, { addBOM: false });
  return {
    decode,
    encode,
    byteLength: (text) => encode(text).length,
    canEncode: (text) => text.isWellFormed() && !text.includes('\uFFFD') && decode(encode(text)) === text,
    lossy: true,
    wide: encode('a').length > 1,
  };
}

/** The codec of the `encoding` input. Undefined means `auto`. */
export async function namedCodec(name: string): Promise<Codec | undefined> {
  if (name.toLowerCase() === 'auto') return undefined;
  const codec = await findCodec(name);
  if (codec !== undefined) return codec;
  throw new Failure(
    'encoding',
    'The encoding input must be auto, or an encoding that iconv-lite knows other than UTF-7, such as windows-1252 or shift_jis.',
  );
}

export function wrongEncoding(): Failure {
  return new Failure(
    'encoding',
    'This file has bytes that are not valid in its encoding. Name the right one with the encoding input, or save it as UTF-8.',
  );
}
