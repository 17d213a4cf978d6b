// The bundle's entry. The three ways in share one copy of the code.

export { main as action } from './action/main.js';
export { main as cli } from './cli/main.js';
export * as library from './library/index.js';
