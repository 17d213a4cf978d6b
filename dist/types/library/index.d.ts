export { InfillError } from '../values/error.js';
export { fillFiles, fillText } from './fill.js';
export type { FillFilesOptions, FillFilesResult, FillTextOptions, FillTextResult } from './fill-types.js';
export { JsonPlaceholderReplacer } from './drop-ins/json-placeholder-replacer.js';
export { SwapDirectiveTemplate } from './drop-ins/swap-directive-template.js';
export { SwapTransform } from './drop-ins/swap-transform.js';
