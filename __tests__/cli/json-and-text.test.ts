import { spawnSync } from 'node:child_process';
import { CLI, runCli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';

describe('infill json', () => {
  const template = '{"a": "{{a}}", "b": ["<<b.c>>", "{{no}}", "{{no:1}}"], "{{a}}": 1.10}';
  const files = {
    template,
    one: '{"a": 0, "b": {"c": [true]}, "unused": 1}',
    'two.yml': '{"a": 12345678901234567890}',
  };
  const stdout = '{"a":12345678901234567890,"b":[[true],"{{no}}",1],"{{a}}":1.10}\n';

  test('fills a template from maps under any name, and copies no unused variable', () => {
    expect(runCli(files, ['json', 'template', 'one', 'two.yml'])).toMatchObject({ status: 0, stdout, files });
  });

  test('with the template on standard input, every argument is a map', () => {
    expect(runCli(files, ['json', 'one', 'two.yml'], { input: template })).toMatchObject({ status: 0, stdout });
  });

  test.each([
    { args: ['missing'], message: /^missing: error: .*does not exist/ },
    { args: ['template', 'broken'], message: /^broken:1:2: error: This is not valid JSON/ },
  ])('$args fails with the place', ({ args, message }) => {
    expect(runCli({ ...files, broken: '{a}' }, ['json', ...args])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

describe('infill text', () => {
  const files = { 'data.json': '{"a": {"b": "é"}}', 'in.txt': '<! a.b !>!' };
  const call = (...args) => ['text', '-t', '<! . !>', '--data-file', 'data.json', ...args];

  test.each([
    { args: call(), input: '<! a.b !>!' },
    { args: call('--input-file', 'in.txt'), input: '' },
    {
      args: ['text', '--template', '# - #', '--data-inline', files['data.json'], '--input-inline', '#a-b#!'],
      input: '',
    },
  ])('$args', ({ args, input }) => {
    expect(runCli(files, args, { input })).toMatchObject({ status: 0, stdout: 'é!', stderr: '' });
  });

  test.each(['new/out.txt', 'in.txt'])('writes to %s', (output) => {
    expect(runCli(files, call('--input-file', 'in.txt', '-o', output)).files).toEqual({ ...files, [output]: 'é!' });
  });

  test.each([
    { path: 'a.c', message: 'missing' },
    { path: 'a', message: "didn't reach a leaf" },
  ])('the path $path fails, and leaves no partial output', ({ path, message }) => {
    const result = runCli(files, call('--output', 'out.txt'), { input: `${'text\n'.repeat(100_000)}é <! ${path} !>` });
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(`^standard input:100001:3: error: .*${message}`),
    });
    expect(result.files).toEqual(files);
  });
});

test.each([
  { args: 'json big.json', big: JSON.stringify(Array(200_000).fill('text')) },
  { args: 'text -t "# . #" --data-inline {} --input-file big.json', big: 'text\n'.repeat(500_000) },
])('a closed pipe ends "$args" quietly', ({ args, big }) => {
  const script = `{ "$0" "$1" ${args}; echo "status $?" >&2; } | head -c 1`;
  const options = { cwd: workspace({ 'big.json': big }), encoding: 'utf8' };
  expect(spawnSync('/bin/sh', ['-c', script, process.execPath, CLI], options)).toMatchObject({
    stdout: big[0],
    stderr: 'status 0\n',
  });
});
