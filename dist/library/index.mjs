import library from './index.js';

export const { InfillError, JsonPlaceholderReplacer, SwapDirectiveTemplate, SwapTransform, fillFiles, fillText } = library;
