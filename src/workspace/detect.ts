import { isUtf8 } from 'node:buffer';
import { deferred, findCodec, PASS_THROUGH, UTF16BE, UTF16LE, UTF8, wrongEncoding, type Codec } from './codec.js';

/** A text file's encoding. */
export interface Encoding {
  readonly codec: Codec;
  /** The length of the byte order mark. */
  readonly bom: number;
  /** Whether the encoding has turned out to be neither UTF-8, named nor declared. */
  readonly isUnknown: () => boolean;
}

/** What detection reads of a file. */
export interface Bytes {
  readonly head: Buffer;
  readonly chunks: () => Iterable<Buffer>;
}

/** As git does, look for NUL in this many bytes. */
const SAMPLE = 8000;

/** How many bytes at the end belong to a character that the next chunk completes. */
function unfinished(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
  }
  return 0;
}

function isAllUtf8(chunks: Iterable<Buffer>): boolean {
  let carried = Buffer.alloc(0);
  for (const chunk of chunks) {
    const bytes = carried.length === 0 ? chunk : Buffer.concat([carried, chunk]);
    const whole = bytes.length - unfinished(bytes);
    if (!isUtf8(bytes.subarray(0, whole))) return false;
    carried = Buffer.from(bytes.subarray(whole));
  }
  return carried.length === 0;
}

/** UTF-16 without a mark shows in its ASCII characters, and in having no control characters. */
function unmarkedUtf16(head: Buffer): Codec | undefined {
  if (head.length % 2 === 1) return undefined;
  return [UTF16LE, UTF16BE].find((codec) => {
    const text = codec.decode(head.subarray(0, SAMPLE));
    return !/[\0-\x08\x0E-\x19]/.test(text) && 4 * text.replace(/[^\t-~]/g, '').length >= text.length;
  });
}

export function knownEncoding(codec: Codec, bom = 0): Encoding {
  return { codec, bom, isUnknown: () => false };
}

/** `stated` means that the `encoding` input says UTF-8. */
function utf8OrUnknown(bytes: Bytes, bom: number, stated: boolean): Encoding {
  let valid: boolean | undefined;
  const choose = (): Codec => {
    valid ??= isAllUtf8(bytes.chunks());
    if (!valid && stated) throw wrongEncoding();
    return valid ? UTF8 : PASS_THROUGH;
  };
  return { codec: deferred(choose), bom, isUnknown: () => valid === false };
}

/** The encoding that a file's first bytes give away. Null means a binary file, and undefined a one-byte encoding. */
async function wideEncoding(head: Buffer, named: Codec | undefined): Promise<Encoding | null | undefined> {
  const start = head.length >= 4 ? head.readUInt32BE(0) : undefined;
  if (start === 0xfffe0000 || start === 0x0000feff) {
    const codec = await findCodec(start === 0xfffe0000 ? 'utf-32le' : 'utf-32be');
    return codec === undefined ? null : knownEncoding(codec, 4);
  }
  const marked =
    head[0] === 0xff && head[1] === 0xfe ? UTF16LE : head[0] === 0xfe && head[1] === 0xff ? UTF16BE : undefined;
  if (marked !== undefined)
    return marked.decode(head.subarray(0, SAMPLE)).includes('\0') ? null : knownEncoding(marked, 2);
  const nul = head.indexOf(0);
  if (nul < 0 || (nul >= SAMPLE && isUtf8(head.subarray(0, head.length - unfinished(head))))) return undefined;
  const codec =
    unmarkedUtf16(head) ?? (named?.wide && !named.decode(head.subarray(0, SAMPLE)).includes('\0') ? named : undefined);
  return codec === undefined ? null : knownEncoding(codec);
}

/**
 * Finds a file's encoding, or gives undefined for a binary file.
 * A mark comes first, then the `encoding` input, then what the file `declares`, then UTF-8.
 */
export async function detectEncoding(
  bytes: Bytes,
  named: Codec | undefined,
  declares?: RegExp,
): Promise<Encoding | undefined> {
  const { head } = bytes;
  // A PDF may start with no NUL, and is full of `<< >>`.
  if (head[0] === 0x25 && head.toString('latin1', 0, 5) === '%PDF-') return undefined;
  const wide = (head[0] ?? 0) >= 0xfe || head.includes(0) ? await wideEncoding(head, named) : undefined;
  if (wide !== undefined) return wide ?? undefined;
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return utf8OrUnknown(bytes, 3, false);
  if (named !== undefined && !named.wide) return named === UTF8 ? utf8OrUnknown(bytes, 0, true) : knownEncoding(named);

  const name = declares?.exec(head.toString('latin1', 0, 1024))?.[1];
  const declared = name === undefined ? undefined : await findCodec(name);
  // .NET writes encoding="utf-16" into files that it saves as UTF-8.
  return declared === undefined || declared === UTF8 || declared.wide
    ? utf8OrUnknown(bytes, 0, false)
    : knownEncoding(declared);
}

/** The text of some bytes, for a hint. It reads UTF-8 and the ASCII of other encodings, and gives nothing for a binary file. */
export function glanceAt(bytes: Buffer): string {
  const isWide = (bytes[0] ?? 0) >= 0xfe || unmarkedUtf16(bytes) !== undefined;
  return bytes.includes(0) && !isWide ? '' : bytes.toString('utf8').replace(/^[\uFEFF\uFFFD]+|\0/g, '');
}
