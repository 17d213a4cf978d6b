// The bundle's entry. The three ways in share one copy of the code, and the action loads nothing of the other two.
/* global __webpack_require__ */
module.exports = {
  action: () => require('../src/action/index.ts'),
  cli: () => import('../src/cli/index.ts'),
  library() {
    // `require` cannot wait for a promise. It need not: in Node, the bundle has loaded the chunk once import() returns.
    void import('../src/library/index.ts');
    return __webpack_require__(require.resolveWeak('../src/library/index.ts'));
  },
};
