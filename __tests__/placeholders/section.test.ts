import fs from 'node:fs';
import path from 'node:path';
import { Parser } from 'commonmark';
import { headingsOf } from '../../src/placeholders/markdown.js';
import { fill } from '../support/fill.js';
import { ROOT } from '../support/workspace.js';

test.each([
  {
    behaviour: 'takes the first version',
    x: '# Log\n## Unreleased\nu\n## [1.4.0] - d\n\n### Added\na\n\n## 1.3.0\nb',
    word: '',
    body: '### Added\na',
  },
  { behaviour: 'takes a word', x: '## [Unreleased]\nu\n## 1.4.0\na', word: 'Unreleased', body: 'u' },
  {
    behaviour: 'ignores a v, and a link',
    x: '## [V1.4.0](https://example.com/v1.3.0) (d)\na',
    word: 'v1.4.0',
    body: 'a',
  },
  { behaviour: 'prefers the first word to the second', x: '## Since 1.4.0\ns\n## 1.4.0\na', word: '1.4.0', body: 'a' },
  { behaviour: 'takes the second word', x: 'Version 1.4.0\n---\na\n\nVersion 1.3.0\n---\nb', word: '1.4.0', body: 'a' },
  { behaviour: 'ends at a version of a lower level', x: '# 1.4.0\na\n## 1.3.1\nb', word: '1.4.0', body: 'a' },
  {
    behaviour: 'sees no heading in code',
    x: '## 1.4.0\n```sh\n# 1.3.0\n```\n## 1.3.0',
    word: '',
    body: '```sh\n# 1.3.0\n```',
  },
  {
    behaviour: 'drops link definitions at its end',
    x: '## 1.4.0\r\n\r\n  a\r\nb\r\n\r\n[1.4.0]: https://example.com\r\n',
    word: '',
    body: '  a\r\nb',
  },
  { behaviour: 'may be empty', x: '## 1.4.0\n\n## 1.3.0\nb', word: '', body: '' },
])('section $behaviour', async ({ x, word, body }) => {
  expect(await fill(`{{x | section ${word}}}`, { x })).toBe(body);
});

test('section fails where only a longer version has a heading', () =>
  expect(fill('{{x | section 1.4.0}}', { x: '## 1.4.0-rc.1\na\n## 11.4.0\nb' })).rejects.toThrow('with a heading'));

test('the headings of the changelogs in node_modules are those that CommonMark finds', () => {
  const modules = path.join(ROOT, 'node_modules');
  const changelogs = fs
    .readdirSync(modules)
    .flatMap((name) =>
      ['CHANGELOG.md', 'changelog.md', 'History.md', 'HISTORY.md']
        .map((file) => path.join(modules, name, file))
        .filter(fs.existsSync),
    );
  expect(changelogs.length).toBeGreaterThan(20);
  for (const file of changelogs) {
    const text = fs.readFileSync(file, 'utf8');
    const expected = [];
    for (let node = new Parser().parse(text).firstChild; node !== null; node = node.next)
      if (node.type === 'heading') expected.push([node.level, node.sourcepos[1][0]]);
    expect([file, headingsOf(text.split(/\r?\n/)).map(({ level, end }) => [level, end])]).toEqual([file, expected]);
  }
});
