import { readFileSync } from 'node:fs';

const { paths } = JSON.parse(readFileSync(new URL('tsconfig.json', import.meta.url), 'utf8')).compilerOptions;

export default {
  roots: ['<rootDir>/__tests__'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['ts-jest', { useESM: true }] },
  moduleNameMapper: {
    // Sources import one another as .js, the name that they would have once compiled.
    '^(\\.{1,2}/.*)\\.js$': '$1',
    '^actions-glob-matcher$': `<rootDir>/${paths['actions-glob-matcher'].at(-1)}`,
  },
  // Most tests wait for a program, so no core need be left free.
  maxWorkers: '100%',
  // A guard against hangs. Speed is the benchmark's business.
  testTimeout: 180_000,
};
