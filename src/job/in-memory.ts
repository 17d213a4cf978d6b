import { isKeyLike, nestedAsYaml } from '../inputs/headings.js';
import { Failure } from '../values/failure.js';
import { ByteReader } from '../workspace/byte-reader.js';
import { UTF16LE, UTF8 } from '../workspace/codec.js';
import { type Encoding, knownEncoding } from '../workspace/detect.js';
import type { Item, Medium, MediumContext, Output } from './medium.js';

/** An output that adds a result to some parts. */
export function memoryOutput(parts: Buffer[]): Output {
  let isEdited = false;
  return {
    write(part, edited) {
      isEdited ||= edited;
      parts.push(Buffer.from(part));
    },
    finish: () => isEdited,
    close: () => undefined,
  };
}

/** Bytes that are edited in memory, such as those of a pipe. */
export class BytesMedium implements Medium {
  /** The result, once a run has passed. */
  readonly parts: Buffer[] = [];

  constructor(
    private readonly bytes: Buffer,
    /** What messages call the bytes. */
    private readonly shown: string,
  ) {}

  items({ options: { format, headings }, contents: [content] }: MediumContext): Item[] {
    if (content?.template.old !== undefined)
      throw new Failure(
        'bad-input',
        'The template has {{old}}, and with - there is no file whose text that could be. Name a file.',
      );
    for (const heading of headings) {
      if (isKeyLike(heading)) throw nestedAsYaml(heading.label, [heading.text], heading.firstLine);
      throw new Failure(
        'bad-input',
        `${heading.label}: A heading names files, and here there is only one text. Leave it out.`,
      );
    }
    const { shown, parts } = this;
    const { bytes = this.bytes, encoding } = content ?? {};
    const output = memoryOutput(parts);
    const file = { name: '', shown, named: format, writtenFrom: content?.template };
    return [
      { file, target: '', isInPlace: false, encoding, open: () => new ByteReader(bytes, shown), output: () => output },
    ];
  }
}

/** A string that is edited in memory. */
export class TextMedium implements Medium {
  readonly mayBeIdle = true;
  readonly #bytes: BytesMedium;
  readonly #encoding: Encoding;

  constructor(text: string) {
    // Only UTF-16 can carry an unpaired surrogate.
    const codec = text.isWellFormed() ? UTF8 : UTF16LE;
    const bom = text.startsWith('\uFEFF') ? codec.byteLength('\uFEFF') : 0;
    this.#bytes = new BytesMedium(codec.encode(text), '');
    this.#encoding = knownEncoding(codec, bom);
  }

  /** The result, once a run has passed. */
  get text(): string {
    return this.#encoding.codec.decode(Buffer.concat(this.#bytes.parts));
  }

  items(context: MediumContext): Item[] {
    const { options, contents } = context;
    if (contents.length > 0)
      throw new Failure(
        'bad-input',
        'The template option writes files. Use fillFiles, or give the template as the text.',
      );
    const format = options.format === 'auto' ? 'text' : options.format;
    return this.#bytes
      .items({ ...context, options: { ...options, format } })
      .map((item) => ({ ...item, encoding: this.#encoding }));
  }
}
