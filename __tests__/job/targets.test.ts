import { fillFiles } from '../../src/library/index.js';
import { fillIn } from '../support/fill.js';
import { contents, snapshot, workspace } from '../support/workspace.js';

const variables = { v: 'a"b' };
const templates = (...names) => Object.fromEntries(names.map((name) => [name, '"{{v}}"']));

test.each([
  [{ files: '*.*.tpl => *-*.txt' }, ['a.b.tpl'], ['a-b.txt']],
  [{ files: '**/app-[0-9]?.*.{a,b} => *.txt' }, ['x/app-12.$&.a', 'app-34.d.b'], ['d.txt', 'x/$&.txt']],
  [{ files: 'x/*.tpl => out\\*/v.txt' }, ['x/a.tpl'], ['out/a/v.txt']],
  [{ files: 'x/a.tpl => ./b.txt' }, ['x/a.tpl'], ['b.txt']],
  [{ files: 'x => out/', stripSuffix: '.tpl' }, ['x/a.tpl', 'x/y/b'], ['out/a', 'out/y/b']],
  [{ files: ['a => b', 'a => c'] }, ['a'], ['b', 'c']],
  [{ files: ['**', 'a => b'] }, ['a'], ['b']],
  [{ files: ['*.tpl => *', '!b.tpl'] }, ['a.tpl', 'b.tpl'], ['a']],
  [{ files: 'x/*.tpl; y/*.tpl; !x/b.tpl => *' }, ['x/a.tpl', 'x/b.tpl', 'y/c.tpl'], ['x/a', 'y/c']],
  [{ files: 'a => c, b => d' }, ['a', 'b'], ['c', 'd']],
  [{ files: `- "a,b" => 'c d' # note` }, ['a,b'], ['c d']],
  [{ files: 'x/a => b', outputDirectory: 'out' }, ['x/a'], ['out/x/b']],
  [{ stripSuffix: 'tmpl' }, ['a.tmpl.txt', 'b_TMPL.txt', '.c.tmpl.local'], ['.c.local', 'a.txt', 'b.txt']],
  [{ stripSuffix: '-template' }, ['a-template.txt'], ['a.txt']],
])('%j keeps %j and writes %j', async (options, names, targets) => {
  const { files, changedFiles } = await fillIn(templates(...names), { variables, ...options });
  expect(changedFiles).toEqual(targets);
  expect(files).toEqual({ ...templates(...names), ...Object.fromEntries(targets.map((name) => [name, '"a"b"'])) });
});

test.each(['a=>b', 'plugin.txt', 'in.txt'])('%s is its own target', async (name) => {
  const { changedFiles } = await fillIn(templates(name), { variables, files: name, stripSuffix: 'in' });
  expect(changedFiles).toEqual([name]);
});

test("the target's name decides the format", async () => {
  const { files } = await fillIn(templates('a.json', 'b.txt'), {
    variables,
    files: 'a.json => a.txt\nb.txt => b.json',
  });
  expect(files).toMatchObject({ 'a.txt': '"a"b"', 'b.json': '"a\\"b"' });
});

test.each([
  ['*.tpl => c', 'Both "a.tpl" and "b.tpl" would be written to "c"'],
  ['a.tpl => b.tpl\nb.tpl => c', 'also the target of "a.tpl"'],
  ['a.tpl => *.yml', 'more * in its target'],
  ['**/*.tpl => out/**/*', 'has ** in its target'],
  ['a.tpl =>', 'lacks one of its sides'],
  ['=> a', 'lacks one of its sides'],
  ['!a.tpl => b', 'can have no target'],
  ['a.tpl => out/a\nb.tpl => ./folder', 'it is a folder'],
  ['a.tpl -> b', 'write GLOB => TARGET'],
])('%j fails, and changes nothing', async (files, message) => {
  const root = workspace(templates('a.tpl', 'b.tpl', 'folder/c'));
  const before = snapshot(root);
  await expect(fillFiles({ workingDirectory: root, files, variables })).rejects.toThrow(message);
  expect(snapshot(root)).toEqual(before);
});

test('a target behind a link out of the workspace is skipped', async () => {
  const outside = workspace();
  const { warnings } = await fillIn({ ...templates('a'), out: { link: outside } }, { variables, files: 'a => out/b' });
  expect([warnings, contents(outside)]).toEqual([[expect.stringContaining('leads out of the workspace')], {}]);
});
