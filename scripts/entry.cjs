// The bundle's entry. The three ways in share one copy of the code, and each runs only the modules that it needs.
module.exports = {
  action: () => require('../src/action/index.ts'),
  cli: () => require('../src/cli/index.ts'),
  library: () => require('../src/library/index.ts'),
};
