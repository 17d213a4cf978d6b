import { runAction } from '../support/action.js';

const OURS = Object.keys(runAction({}).outputs);
const ownOutputs = ({ outputs }) =>
  Object.fromEntries(Object.entries(outputs).filter(([name]) => !OURS.includes(name)));

const FILES = {
  'a.yml': 'name: shop\nversion: 1.10\nargs: [x, y]\na: {tag: x}\nb: {TAG: y}\nchanged: maybe\nenv: {X: 1}\n"a b": 1\n',
};

test.each([
  {
    behaviour: 'has its last key, and keeps its spelling',
    get: 'name\nversion',
    outputs: { name: 'shop', version: '1.10' },
  },
  { behaviour: 'has the name after =>', get: 'a.tag => a\nb.TAG => b', outputs: { a: 'x', b: 'y' } },
  { behaviour: "has its placeholder's name", get: 'name: {{n}}', outputs: { n: 'shop' } },
  { behaviour: 'of an item has the key of its list', get: 'args[1]', outputs: { args: 'y' } },
  { behaviour: 'of a list is JSON', get: 'args.*', outputs: { args: '["x","y"]' } },
  { behaviour: 'of a miss is empty', get: 'name\nnone', outputs: { name: 'shop', none: '' } },
  { behaviour: 'of a path that starts with env is no variable', get: 'env.X', outputs: { X: '1' } },
])('an output $behaviour', ({ get, outputs }) => {
  const result = runAction(FILES, { get, 'if-path-missing': 'ignore' });
  expect([ownOutputs(result), result.exports]).toEqual([outputs, {}]);
  expect(result.stdout).toContain(`Outputs: ${Object.keys(outputs).join(', ')}\n`);
});

test.each([
  { behaviour: 'two values would share, in any letter case', get: 'a.tag\nb.TAG' },
  { behaviour: 'is one of ours', get: 'changed\nname => Values' },
  { behaviour: 'the runner would misread', get: 'a b\nname => a<<b\nversion => x=y' },
])('no output has a name that $behaviour', ({ get }) => {
  const result = runAction(FILES, { get });
  expect([result.status, ownOutputs(result), result.outputs.changed]).toEqual([0, {}, false]);
  expect(result.stdout).toContain('Give it another with => NAME');
});

test("an attribute's output has its name without the prefix", () => {
  const files = { 'a.xml': '<manifest xmlns:android="a" android:versionName="1.0"/>' };
  expect(ownOutputs(runAction(files, { get: 'manifest.@android:versionName' }))).toEqual({ versionName: '1.0' });
});

describe('env.NAME', () => {
  test('sets a variable and an output, in a dry run too', () => {
    const result = runAction(FILES, { get: 'version => env.VERSION\nname: {{env.NAME}}', 'dry-run': true });
    const both = { VERSION: '1.10', NAME: 'shop' };
    expect([ownOutputs(result), result.exports]).toEqual([both, both]);
  });

  test('lets no value set a second variable or output', () => {
    const value = 'a\nEOF\nB=1\nC<<EOF\nx\nEOF';
    const result = runAction({ 'a.json': JSON.stringify({ a: value }) }, { get: 'a => env.A' });
    expect([ownOutputs(result), result.exports]).toEqual([{ A: value }, { A: value }]);
  });

  test.each([
    { behaviour: 'a miss', inputs: { get: 'none => env.A', 'if-path-missing': 'warn' }, status: 0 },
    { behaviour: 'a step that fails', inputs: { get: 'name => env.A\nnone' }, status: 1 },
    { behaviour: 'a secret', inputs: { get: 'name => env.A', secrets: 'S=shop' }, status: 1 },
  ])('sets none for $behaviour', ({ inputs, status }) => {
    expect(runAction(FILES, inputs)).toMatchObject({
      status,
      exports: expect.not.objectContaining({ A: expect.anything() }),
    });
  });

  test.each([
    { name: 'node_options', value: 'x', message: 'Choose another name' },
    { name: 'GITHUB_SHA', value: 'x', message: 'Choose another name' },
    { name: 'A=B', value: 'x', message: 'no name for an environment variable' },
    { name: 'A', value: 'x\0', message: 'holds a NUL' },
    { name: 'B', value: 'x'.repeat(140_000), message: 'too long' },
  ])('refuses $name: $message', ({ name, value, message }) => {
    const files = { 'a.json': JSON.stringify({ a: value, b: 1 }) };
    const result = runAction(files, { get: `a => env.${name}`, set: 'b=2' });
    expect([result.errors[0].text, result.files, result.exports]).toEqual([
      expect.stringContaining(message),
      files,
      {},
    ]);
  });
});
