import fs from 'node:fs';
import path from 'node:path';
import { runAction } from '../support/action.js';
import { contents, read, ROOT, workspace } from '../support/workspace.js';

const dist = path.join(ROOT, 'dist');

test('the action runs with no node_modules, in every format and with the encodings that it loads late', () => {
  const bare = workspace();
  fs.cpSync(dist, path.join(bare, 'dist'), { recursive: true });
  fs.copyFileSync(path.join(ROOT, 'package.json'), path.join(bare, 'package.json'));
  const names = ['json', 'yml', 'toml', 'xml', 'html', 'js', 'env', 'properties', 'txt'].map((ending) => `a.${ending}`);
  const files = {
    ...Object.fromEntries(names.map((name) => [name, 'a = "{{x}}{{y}}"'])),
    'v.yml': 'x: b',
    'v.toml': 'y = "c"',
  };
  const inputs = { files: '**/a.[a-z]*', 'variable-files': 'v.*', encoding: 'windows-1252' };
  const result = runAction(files, inputs, { bundle: path.join(bare, 'dist/action/index.js') });
  expect(names.map((name) => result.files[name])).toEqual(names.map(() => 'a = "bc"'));
});

test('the bundles hold no network code, and start no program', () => {
  const code = Object.entries(contents(dist)).filter(([name]) => name.endsWith('js'));
  const required = code.flatMap(([, text]) =>
    [...text.matchAll(/\brequire\(["'](?:node:)?([\w/]+)["']\)/g)].map(([, name]) => name),
  );
  expect(required).toContain('fs');
  expect(required.filter((name) => /^(?:https?|http2|net|tls|dns|dgram|undici|child_process)\b/.test(name))).toEqual(
    [],
  );
  expect(code.filter(([, text]) => /\bfetch\(|\bWebSocket\b/.test(text)).map(([name]) => name)).toEqual([]);
});

test('the licences of the bundled packages ship with them', () => {
  const listed = read('dist/licenses.txt').match(/^\S+(?= \d\S* \()/gm);
  const bundled = ['@actions/core', '@actions/glob', 'minimatch', 'iconv-lite'];
  expect(listed).toEqual(expect.arrayContaining(bundled));
});

test('dist/ has at most ten scripts', () => {
  expect(Object.keys(contents(dist)).filter((name) => name.endsWith('js')).length).toBeLessThanOrEqual(10);
});

test('the bundle keeps its names and line breaks', () => {
  const code = read('dist/engine/index.js');
  expect(code).toMatch(/^ *function maskSecrets\(forms\) \{$/m);
  expect(code.length / code.split('\n').length).toBeLessThan(80);
});
