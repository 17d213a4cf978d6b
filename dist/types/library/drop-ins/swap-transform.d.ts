import { Transform, type TransformCallback } from 'node:stream';
import type { SwapDirectiveTemplate } from './swap-directive-template.js';
interface SwapTransformOptions {
    readonly template: SwapDirectiveTemplate;
    /** Nested objects, with text at the leaves. */
    readonly swapData: object;
}
/** A stream that swaps directives for values, as the class of this name in swapem 1.0 does. */
export declare class SwapTransform extends Transform {
    private readonly swapper;
    /** The output of the latest chunk that the reader has not asked for yet. */
    private unread;
    /** The first half of a character, from the end of a string. */
    private surrogate;
    constructor({ template, swapData }: SwapTransformOptions);
    _transform(chunk: Buffer | string, encoding: BufferEncoding, done: TransformCallback): void;
    _flush(done: TransformCallback): void;
    _read(size: number): void;
    private bytesOf;
    /** One chunk can give any amount of output, so back-pressure is honoured inside a chunk too. */
    private pump;
}
export {};
