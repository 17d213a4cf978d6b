import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, workspace } from '../support/workspace.js';

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', input: '' });

function packed() {
  const folder = workspace();
  run(ROOT, 'npm', 'pack', '--pack-destination', folder);
  return path.join(folder, fs.readdirSync(folder)[0]);
}

/** A repository of the working tree, so that the test does not depend on what has been committed. */
function repository() {
  const folder = workspace();
  for (const name of ['package.json', 'package-lock.json', '.npmrc', 'README.md', 'LICENSE', 'dist']) {
    fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
  }
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Test',
  );
  return `git+${pathToFileURL(folder)}`;
}

const CONSUMER = `
import { fillFiles, fillText, JsonPlaceholderReplacer, SwapDirectiveTemplate, SwapTransform } from 'infill';
export const text: Promise<string> = fillText('', { format: 'yaml' }).then((result) => result.text);
export const files: Promise<readonly string[]> = fillFiles({ files: '*' }).then((result) => result.changedFiles);
export const json: object = new JsonPlaceholderReplacer().addVariableMap({}).replace({});
new SwapTransform({ template: SwapDirectiveTemplate.fromString('# . #'), swapData: {} }).pipe(process.stdout);
// @ts-expect-error There is no such format.
void fillText('', { format: 'csv' });
`;

describe.each([
  { behaviour: 'npm pack', source: packed },
  { behaviour: 'a git URL', source: repository },
])('installed from $behaviour', ({ source }) => {
  const files = { 'package.json': '{}', 'a.yml': 'a: [{{x}}]', 't.json': '"{{x}}"', 'v.json': '{"x": "no"}' };
  const folder = workspace({ ...files, 'consumer.mts': CONSUMER, 'consumer.cts': CONSUMER });
  beforeAll(() => run(folder, 'npm', 'install', '--offline', '--no-audit', '--no-fund', source()));

  test('the commands files, json and text run', () => {
    const infill = (...args) => run(folder, path.join(folder, 'node_modules/.bin/infill'), ...args);
    infill('files', 'a.yml', '--variable-files', 'v.json');
    expect(fs.readFileSync(path.join(folder, 'a.yml'), 'utf8')).toBe('a: ["no"]');
    expect(infill('json', 't.json', 'v.json')).toBe('"no"\n');
    expect(infill('text', '-t', '{{ . }}', '--data-file', 'v.json', '--input-file', 't.json')).toBe('"no"');
  });

  test('a version is bumped, replaced and read', () => {
    const infill = (...args) => run(folder, path.join(folder, 'node_modules/.bin/infill'), ...args);
    fs.writeFileSync(path.join(folder, 'app.json'), '{"version": "1.2.3"}');
    infill('set', 'app.json', 'version={{old | bump minor}}');
    infill('replace', 'app.json', '1.3.0', '1.3.0-rc');
    expect(infill('get', 'app.json', 'version')).toBe('1.3.0-rc\n');
  });

  test('import and require give the same exports', () => {
    const program = `import('infill').then((module) => {
      const same = Object.keys(require('infill')).filter((name) => module[name] === require('infill')[name]);
      console.log(same.sort().join());
    })`;
    expect(run(folder, process.execPath, '-e', program).trim().split(',')).toEqual([
      'InfillError',
      'JsonPlaceholderReplacer',
      'SwapDirectiveTemplate',
      'SwapTransform',
      'fillFiles',
      'fillText',
    ]);
  });

  test('a TypeScript consumer compiles', () => {
    const types = ['--typeRoots', path.join(ROOT, 'node_modules/@types'), '--types', 'node'];
    const args = ['--strict', '--noEmit', '--module', 'nodenext', ...types, 'consumer.mts', 'consumer.cts'];
    expect(run(folder, process.execPath, path.join(ROOT, 'node_modules/typescript/bin/tsc'), ...args)).toBe('');
  });
});
