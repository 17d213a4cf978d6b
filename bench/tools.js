// How each program is started on a workload. `fills` marks those whose result is checked.
import path from 'node:path';

const local = (file) => path.join(import.meta.dirname, file);

export const TOOLS = {
  infill: {
    fills: true,
    args: () => [local('../dist/action/index.js')],
    env: ({ glob, workspace, variables, scratch, inputs }) => ({
      GITHUB_WORKSPACE: workspace,
      GITHUB_OUTPUT: path.join(scratch, 'output'),
      GITHUB_STEP_SUMMARY: path.join(scratch, 'summary'),
      INPUT_FILES: glob,
      'INPUT_VARIABLE-FILES': variables,
      ...Object.fromEntries(Object.entries(inputs).map(([name, text]) => [`INPUT_${name.toUpperCase()}`, text])),
    }),
  },
  replacetokens: {
    fills: true,
    args: ({ glob, variables }) => [
      local('../node_modules/@qetza/replacetokens/dist/bin/index.js'),
      ...['--sources', glob, '--variables', `@${variables}`, '--token-pattern', 'doublebraces', '--log-level', 'off'],
    ],
  },
  'replace-in-file': {
    fills: true,
    args: ({ glob, variables, peers }) => [
      local('programs/replace-in-file.js'),
      glob,
      variables,
      ...(peers?.['replace-in-file'] ?? []),
    ],
  },
  'plain copy': { args: ({ scratch }) => [local('programs/copy.cjs'), path.join(scratch, 'copy')] },
  'empty Node': { args: () => [local('programs/empty.cjs')] },
};

export const PEAK_MEMORY = ['--require', local('programs/peak-memory.cjs')];
