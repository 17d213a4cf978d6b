import { fillFiles } from '../../src/library/index.js';
import { fillIn } from '../support/fill.js';
import { contents, snapshot, workspace } from '../support/workspace.js';

const variables = { v: 'a"b' };
const templates = (...names) => Object.fromEntries(names.map((name) => [name, '"{{v}}"']));

test.each([
  { options: { files: '*.*.tpl => *-*.txt' }, names: ['a.b.tpl'], targets: ['a-b.txt'] },
  {
    options: { files: '**/app-[0-9]?.*.{a,b} => *.txt' },
    names: ['x/app-12.$&.a', 'app-34.d.b'],
    targets: ['d.txt', 'x/$&.txt'],
  },
  { options: { files: 'x/*.tpl => out\\*/v.txt' }, names: ['x/a.tpl'], targets: ['out/a/v.txt'] },
  { options: { files: 'x/a.tpl => ./b.txt' }, names: ['x/a.tpl'], targets: ['b.txt'] },
  { options: { files: 'x => out/', stripSuffix: '.tpl' }, names: ['x/a.tpl', 'x/y/b'], targets: ['out/a', 'out/y/b'] },
  { options: { files: ['a => b', 'a => c'] }, names: ['a'], targets: ['b', 'c'] },
  { options: { files: ['**', 'a => b'] }, names: ['a'], targets: ['b'] },
  { options: { files: ['*.tpl => *', '!b.tpl'] }, names: ['a.tpl', 'b.tpl'], targets: ['a'] },
  {
    options: { files: 'x/*.tpl; y/*.tpl; !x/b.tpl => *' },
    names: ['x/a.tpl', 'x/b.tpl', 'y/c.tpl'],
    targets: ['x/a', 'y/c'],
  },
  { options: { files: 'a => c, b => d' }, names: ['a', 'b'], targets: ['c', 'd'] },
  { options: { files: `- "a,b" => 'c d' # note` }, names: ['a,b'], targets: ['c d'] },
  { options: { files: 'x/a => b', outputDirectory: 'out' }, names: ['x/a'], targets: ['out/x/b'] },
  {
    options: { stripSuffix: 'tmpl' },
    names: ['a.tmpl.txt', 'b_TMPL.txt', '.c.tmpl.local'],
    targets: ['.c.local', 'a.txt', 'b.txt'],
  },
  { options: { stripSuffix: '-template' }, names: ['a-template.txt'], targets: ['a.txt'] },
])('$options keeps $names and writes $targets', async ({ options, names, targets }) => {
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
  { files: '*.tpl => c', message: 'Both "a.tpl" and "b.tpl" would be written to "c"' },
  { files: 'a.tpl => b.tpl\nb.tpl => c', message: 'also the target of "a.tpl"' },
  { files: 'a.tpl => *.yml', message: 'more * in its target' },
  { files: '**/*.tpl => out/**/*', message: 'has ** in its target' },
  { files: 'a.tpl =>', message: 'lacks one of its sides' },
  { files: '=> a', message: 'lacks one of its sides' },
  { files: '!a.tpl => b', message: 'can have no target' },
  { files: 'a.tpl => out/a\nb.tpl => ./folder', message: 'it is a folder' },
  { files: 'a.tpl -> b', message: 'write GLOB => TARGET' },
])('$files fails, and changes nothing', async ({ files, message }) => {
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
