// The bundle's entry. All ways in share one copy of the code.

export { main as action } from './action/main.js';
export { setUp } from './action/setup.js';
export { main as cli } from './cli/main.js';
export * as library from './library/index.js';
