import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { fillFiles, fillText, InfillError } from '../../src/library/index.js';
import { contents, ROOT, workspace } from '../support/workspace.js';

test('fillFiles gives the outputs and the warnings', async () => {
  const workingDirectory = workspace({ 'a.json': '["{{a}}", "{{b}}", "{{no}}"]' });
  expect(await fillFiles({ files: ['*.json'], workingDirectory, variables: [{ a: 1 }, 'b=x'] })).toEqual({
    changed: true,
    changedFiles: ['a.json'],
    replacedCount: 2,
    unresolvedCount: 1,
    unresolved: [{ name: 'no', file: 'a.json', line: 1, column: 21 }],
    warnings: [expect.stringMatching(/^a\.json:1:21: "no" is not set/)],
  });
  expect(contents(workingDirectory)).toEqual({ 'a.json': '[1, "x", "{{no}}"]' });
});

test('an aborted run changes no file', async () => {
  const workingDirectory = workspace({ 'a.txt': '{{no:1}}' });
  await expect(fillFiles({ files: '*', workingDirectory, signal: AbortSignal.abort() })).rejects.toThrow('interrupted');
  expect(contents(workingDirectory)).toEqual({ 'a.txt': '{{no:1}}' });
});

test('a failure is an InfillError with a place', async () => {
  const error = await fillText('\n{{no}}', { ifUnresolved: 'error' }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InfillError);
  expect(error.place).toMatchObject({ line: 2, column: 1 });
});

test('a misspelt option is refused', async () => {
  await expect(fillText('', { variable: {} })).rejects.toThrow('no option "variable"');
});

test('the library prints nothing, never exits and leaves signals alone', () => {
  const program = `
    const { fillFiles } = require(${JSON.stringify(path.join(ROOT, 'dist/library/index.js'))});
    fillFiles({ files: '*' })
      .then(() => fillFiles({ files: '*', ifUnresolved: 'error' }))
      .catch(({ name }) => console.log(name, process.listenerCount('SIGINT')));`;
  const options = { cwd: workspace({ 'a.txt': '{{no}}' }), encoding: 'utf8' };
  expect(spawnSync(process.execPath, ['-e', program], options)).toMatchObject({
    status: 0,
    stdout: 'InfillError 0\n',
    stderr: '',
  });
});
