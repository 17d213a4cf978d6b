export { InfillError } from '../values/error.js';
export { fillFiles, fillText } from './fill.js';
export type { FillFilesOptions, FillFilesResult, FillTextOptions, FillTextResult } from './fill-types.js';
export { JsonPlaceholderReplacer } from './json-placeholder-replacer.js';
export { SwapDirectiveTemplate } from './swap-directive-template.js';
export { SwapTransform } from './swap-transform.js';
