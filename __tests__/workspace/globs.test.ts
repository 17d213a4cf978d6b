import fs from 'node:fs';
import path from 'node:path';
import { create } from '@actions/glob';
import { jest } from '@jest/globals';
import fc from 'fast-check';
import { fillIn } from '../support/fill.js';
import { holds } from '../support/generate.js';
import { contents, workspace } from '../support/workspace.js';

const templates = (names) => Object.fromEntries(names.map((name) => [name, '{{x}}']));
const variables = 'x=1';

async function matched(root, files, options = {}) {
  return (await fillIn(root, { files, variables, dryRun: true, ifNoFilesFound: 'ignore', ...options })).changedFiles;
}

describe('globs', () => {
  const root = workspace(
    templates([
      ...['a.json', 'b.yml', '.hidden.json', 'with space.txt', 'app/[id]/page.json', 'app/i/page.json'],
      ...['d/e.json', 'd/f/g.yml', 'x.json/h.txt', '.git/i.json', 'node_modules/p/j.json', 'd/node_modules/k.json'],
    ]),
  );

  test.each([
    { files: '*.json', expected: ['.hidden.json', 'a.json'] },
    { files: '**/*.json\n!app', expected: ['.hidden.json', 'a.json', 'd/e.json'] },
    { files: '{a,b}.{json,yml}', expected: ['a.json', 'b.yml'] },
    { files: 'd/../a.json\n./d/f/../*.json', expected: ['a.json', 'd/e.json'] },
    { files: 'd\\f\\*.yml', expected: ['d/f/g.yml'] },
    { files: 'app/[id]/page.json', expected: ['app/[id]/page.json'] },
    { files: 'app/[id]/*.json', expected: ['app/[id]/page.json'] },
    { files: '[ab].*', expected: ['a.json', 'b.yml'] },
    { files: 'with space.txt', expected: ['with space.txt'] },
    { files: 'd', expected: ['d/e.json', 'd/f/g.yml'] },
    { files: 'd/*', expected: ['d/e.json'] },
    { files: 'd/**\n!**/f', expected: ['d/e.json'] },
    { files: 'd/**\n!d/**\nd/e.json', expected: ['d/e.json'] },
    { files: '# note\n  a.json  \r\n\na.json\n*/../a.json', expected: ['a.json'] },
    { files: 'node_modules/**\n**/node_modules/*.json', expected: ['d/node_modules/k.json', 'node_modules/p/j.json'] },
    { files: '.git/i.json\n.git/**', expected: [] },
    { files: path.join(root, '*.yml'), expected: ['b.yml'] },
  ])('$files', async ({ files, expected }) => {
    expect(await matched(root, files)).toEqual(expected);
  });

  test('where both apply, they match what @actions/glob matches', () => {
    const step = fc.constantFrom('*', '**', 'd', 'f', '?', '[a-e]*', '.*');
    const last = fc.constantFrom('*.json', '*.yml', '?.*', 'e.json', '[!a].*');
    const pattern = fc.tuple(fc.array(step, { maxLength: 2 }), last).map((parts) => parts.flat().join('/'));
    const plain = workspace(
      templates(['a.json', 'b.yml', '.c.json', 'd/e.json', 'd/f/g.yml', 'd/d/e.json', '.h/f/a.yml']),
    );
    return holds(
      [fc.array(pattern, { minLength: 1, maxLength: 2 }), fc.array(pattern, { maxLength: 1 })],
      async (includes, excludes) => {
        const lines = (prefix) => [
          ...includes.map((each) => prefix + each),
          ...excludes.map((each) => `!${prefix}${each}`),
        ];
        const quiet = jest.spyOn(process.stdout, 'write').mockReturnValue(true);
        const globber = await create(lines(`${plain}/`).join('\n'), { matchDirectories: false });
        const theirs = await globber.glob().finally(() => quiet.mockRestore());
        expect(await matched(plain, lines(''))).toEqual(theirs.map((file) => path.relative(plain, file)).sort());
      },
      150,
    );
  });
});

test('variable files, secret files and the output directory are never templates', async () => {
  const files = { ...templates(['a.txt', 'out/old.txt']), 'v.yml': 'y: "{{x}}"', 's.env': 'z={{x}}' };
  const options = { variableFiles: 'v.yml', secretFiles: 's.env', outputDirectory: 'out' };
  expect(await matched(files, '**', options)).toEqual(['out/a.txt']);
});

describe('links', () => {
  test('a file is filled once, and its links stay links', async () => {
    const links = { 'b.txt': { link: 'd/a.txt' }, e: { link: 'd' }, 'd/loop': { link: '..' }, broken: { link: 'no' } };
    const result = await fillIn({ 'd/a.txt': '{{x}}', ...links }, { variables: 'x={{x}}!' });
    expect(result).toMatchObject({ files: { 'd/a.txt': '{{x}}!' }, changedFiles: ['d/a.txt'], replacedCount: 1 });
    expect(fs.readlinkSync(path.join(result.root, 'b.txt'))).toBe('d/a.txt');
  });

  test('one that leads out of the workspace is skipped with a warning', async () => {
    const outside = workspace(templates(['a.txt']));
    const files = { 'b.txt': { link: path.join(outside, 'a.txt') }, d: { link: outside }, 'c.txt': '{{x}}' };
    const { warnings } = await fillIn(files, { variables });
    expect(contents(outside)).toEqual({ 'a.txt': '{{x}}' });
    expect(warnings).toEqual([expect.stringMatching(/^b\.txt: .*out of the workspace/), expect.stringMatching(/^d: /)]);
  });

  test('no result is written through one that leads out', async () => {
    const outside = workspace({ 'a.txt': 'kept' });
    const files = { 'a.txt.in': '{{x}}', 'a.txt': { link: path.join(outside, 'a.txt') } };
    const { changed } = await fillIn(files, { files: '*.in', stripSuffix: '.in', variables });
    expect([changed, contents(outside)]).toEqual([false, { 'a.txt': 'kept' }]);
  });

  test('one into .git is not followed', async () => {
    expect(await matched({ '.git/config': '{{x}}', 'a.txt': { link: '.git/config' } }, '**')).toEqual([]);
  });

  test('a pattern that names a place outside is honoured', async () => {
    const outside = workspace(templates(['a.txt']));
    await fillIn({}, { files: path.join(outside, '*.txt'), variables });
    expect(contents(outside)).toEqual({ 'a.txt': '1' });
  });
});
