import type { FillFilesOptions, FillFilesResult, FillTextOptions, FillTextResult } from './fill-types.js';
/** Does the action's job. It rejects with an `InfillError` where the action would fail, and has then changed no file. */
export declare function fillFiles(options: FillFilesOptions): Promise<FillFilesResult>;
/** Fills one text, as the action would fill a file of the given `format`. */
export declare function fillText(text: string, options?: FillTextOptions): Promise<FillTextResult>;
