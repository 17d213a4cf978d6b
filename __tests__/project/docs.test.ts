import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { FILTER_NAMES } from '../../src/placeholders/filters.js';
import { INPUTS } from '../../src/job/inputs.js';
import { runAction } from '../support/action.js';
import { CLI } from '../support/cli.js';
import { fillIn } from '../support/fill.js';
import { inputsOf } from '../support/workflow.js';
import { read, ROOT, workspace } from '../support/workspace.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'examples/README.md',
  ...fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`),
];

/** The code blocks of a language, as [page, the rest of the opening line, text]. */
function blocks(language, pages = PAGES) {
  const fence = new RegExp(`^\`\`\`${language}(?: (.*))?\\n([^]*?)^\`\`\``, 'gm');
  return pages.flatMap((page) => [...read(page).matchAll(fence)].map(([, title = '', text]) => [page, title, text]));
}

/** One side of a diff. */
const without = (sign, diff) => diff.replace(new RegExp(`^[${sign}].*\\n`, 'gm'), '').replace(/^./gm, '');

/** The rows of the first table after a heading. */
function table(page, heading) {
  const [rows] = /^\|[^]*?\n(?!\|)/m.exec(read(page).split(`\n## ${heading}\n`)[1]);
  return rows
    .trim()
    .split('\n')
    .slice(2)
    .map((row) => row.split(' | ').map((cell) => cell.replace(/^\||\|$/g, '').trim()));
}

test("the README's step gives the README's result", () => {
  const [[, name, diff]] = blocks('diff', ['README.md']);
  const inputs = inputsOf(blocks('yaml', ['README.md'])[0][2], { secrets: { DB_PASSWORD: 'p"ss: #1' } });
  expect(runAction({ [name]: without('+', diff) }, inputs).files).toEqual({ [name]: without('-', diff) });
});

test.each(blocks('diff', PAGES.slice(1)))('%s: %s is filled as shown', async (page, name, diff) => {
  const { files } = await fillIn({ [name]: without('+', diff) }, { variables: blocks('json', [page])[0][2] });
  expect(files[name]).toBe(without('-', diff));
});

test.each(blocks('yaml'))('%s: step %# has valid inputs', (page, _, text) => {
  const inputs = inputsOf(text, { vars: { A: 'a' } });
  expect(Object.keys(INPUTS)).toEqual(expect.arrayContaining(Object.keys(inputs)));
  expect(runAction({}, { ...inputs, 'if-no-files-found': 'ignore' }).commands).toEqual([]);
});

test.each(blocks('js'))('%s: program %# prints what its comments say', (page, _, text) => {
  const cwd = workspace({ 'example.mjs': text, 'node_modules/infill': { link: ROOT } });
  const { stdout, stderr } = spawnSync(process.execPath, ['example.mjs'], { cwd, env: {}, encoding: 'utf8' });
  expect(stdout + stderr).toBe(text.match(/(?<=; \/\/ ).*\n/g).join(''));
});

test.each(blocks('console'))('%s: transcript %# prints what is shown', (page, _, text) => {
  const script = ['exec 2>&1', 'infill() { "$NODE" "$CLI" "$@"; }', ...text.match(/(?<=^\$ ).*/gm)].join('\n');
  const env = { PATH: process.env.PATH, NODE: process.execPath, CLI };
  const { stdout } = spawnSync('/bin/sh', ['-c', script], { cwd: workspace(), env, encoding: 'utf8' });
  expect(stdout).toBe(text.replace(/^\$ .*\n/gm, ''));
});

test('the reference lists every input, with its default and choices', () => {
  const rows = table('docs/inputs.md', 'Inputs');
  const code = (cell) => [...cell.matchAll(/`(.*?)`/g)].map(([, text]) => text);
  expect(rows.map(([name, preset, meaning]) => [...code(name), code(preset).join('\n'), code(meaning)])).toEqual(
    Object.entries(INPUTS).map(([name, input]) => [
      name,
      input.default ?? '',
      expect.arrayContaining(input.choices ?? []),
    ]),
  );
});

test('the reference lists every output and filter', () => {
  const names = (...place) => table(...place).flatMap(([cell]) => cell.match(/[\w-]+/g));
  expect(names('docs/inputs.md', 'Outputs')).toEqual(Object.keys(runAction({}).outputs));
  expect(names('docs/placeholders.md', 'Filters')).toEqual(FILTER_NAMES);
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const anchors = (file) =>
    read(file)
      .match(/(?<=^#+ ).*/gm)
      .map((title) => title.toLowerCase().replaceAll(' ', '-'));
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, target, anchor]) => {
    const file = target === '' ? page : path.join(path.dirname(page), target);
    return !fs.existsSync(path.join(ROOT, file)) || (anchor !== undefined && !anchors(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
