import { Transform, type TransformCallback } from 'node:stream';
import type { SwapDirectiveTemplate } from './swap-directive-template.js';
import { Swapper } from './swapper.js';

interface SwapTransformOptions {
  readonly template: SwapDirectiveTemplate;
  /** Nested objects, with text at the leaves. */
  readonly swapData: object;
}

/** A stream that swaps directives for values, as the class of this name in swapem 1.0 does. */
export class SwapTransform extends Transform {
  private readonly swapper: Swapper;
  /** The output of the latest chunk that the reader has not asked for yet. */
  private unread: { readonly pieces: Iterator<Buffer, undefined>; readonly done: TransformCallback } | undefined;
  /** The first half of a character, from the end of a string. */
  private surrogate = '';

  constructor({ template, swapData }: SwapTransformOptions) {
    super({ decodeStrings: false });
    this.swapper = new Swapper(template, swapData);
  }

  override _transform(chunk: Buffer | string, encoding: BufferEncoding, done: TransformCallback): void {
    this.unread = { pieces: this.swapper.swap(this.bytesOf(chunk, encoding), false), done };
    this.pump();
  }

  override _flush(done: TransformCallback): void {
    this.unread = { pieces: this.swapper.swap(Buffer.from(this.surrogate), true), done };
    this.pump();
  }

  override _read(size: number): void {
    this.pump();
    if (this.unread === undefined) super._read(size);
  }

  private bytesOf(chunk: Buffer | string, encoding: BufferEncoding): Buffer {
    const held = this.surrogate;
    if (typeof chunk === 'string' && /^utf-?8$/i.test(encoding)) {
      const text = held + chunk;
      this.surrogate = /[\uD800-\uDBFF]/.test(text.slice(-1)) ? text.slice(-1) : '';
      return Buffer.from(text.slice(0, text.length - this.surrogate.length));
    }
    this.surrogate = '';
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;
    return held === '' ? bytes : Buffer.concat([Buffer.from(held), bytes]);
  }

  /** One chunk can give any amount of output, so back-pressure is honoured inside a chunk too. */
  private pump(): void {
    while (this.unread !== undefined) {
      const { pieces, done } = this.unread;
      let piece: Buffer | undefined;
      let failure: Error | undefined;
      try {
        piece = pieces.next().value;
      } catch (error) {
        failure = error as Error;
      }
      if (piece === undefined) {
        this.unread = undefined;
        done(failure);
        return;
      }
      if (!this.push(piece)) return;
    }
  }
}
