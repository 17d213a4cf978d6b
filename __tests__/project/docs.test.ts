import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { FILTER_NAMES } from '../../src/placeholders/filters.js';
import { INPUTS } from '../../src/inputs/declared.js';
import { WARNINGS } from '../../src/report/warnings.js';
import { SEVERITIES } from '../../src/values/codes.js';
import { runAction } from '../support/action.js';
import { CLI } from '../support/cli.js';
import { fillIn } from '../support/fill.js';
import { inputsOf } from '../support/workflow.js';
import { read, ROOT, workspace } from '../support/workspace.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'CHANGELOG.md',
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
  const [rows] = /^\|[^]*?\n(?!\|)/m.exec(read(page).split(`# ${heading}\n`)[1]);
  return rows
    .trim()
    .split('\n')
    .slice(2)
    .map((row) => row.split(' | ').map((cell) => cell.replace(/^\||\|$/g, '').trim()));
}

const CONTEXTS = {
  github: { ref_name: '1.10', sha: '4f2a9c1', event: { release: { tag_name: 'v1.2.3' } } },
  secrets: { DB_PASSWORD: 'p"ss: #1', NPM_TOKEN: 'p"ss: #1', DEPLOY_KEY: 'key', KEYSTORE: 'YQ==' },
  vars: { API_URL: 'https://example.com' },
};

/** Each diff belongs to the step or the variables above it. Its title is a file's name, or `template => target`. */
const SHOWN_RUNS = PAGES.flatMap((page) => {
  const runs = [];
  for (const [, language, title, text] of read(page).matchAll(/^```(yaml|json|diff)(?: (.*))?\n([^]*?)^```/gm)) {
    if (language !== 'diff') runs.push({ page, language, text, before: {}, after: {} });
    if (language !== 'diff' || title === undefined) continue;
    const [template, target = template] = title.split(' => ');
    runs.at(-1).before[template] = without('+', text);
    runs.at(-1).after[target] = without('-', text);
  }
  return runs.filter(({ before }) => Object.keys(before).length > 0);
});

test.each(SHOWN_RUNS)('$page: run $# gives the files that are shown', ({ language, text, before, after }) => {
  const [inputs, env] =
    language === 'json' ? [{ variables: text }, {}] : ['with', 'env'].map((key) => inputsOf(text, CONTEXTS, key));
  const { files, errors } = runAction(
    before,
    { ...(language === 'yaml' && { files: '' }), ...inputs },
    { env: { RUNNER_TEMP: workspace(), SOURCE_DATE_EPOCH: '1798070400', ...env } },
  );
  expect({ errors, files }).toEqual({ errors: [], files: { ...before, ...after } });
});

const codeIn = (cell) => cell.slice(1, -1).replaceAll('\\|', '|');

/** In each, % is the version. */
const MANIFESTS = {
  'package.json': '{\n  "version": "%",\n  "engines": { "version": "9" }\n}\n',
  'Chart.yaml': 'version: %\ndependencies:\n  - version: 9.0.0\n',
  'Cargo.toml': '[package]\nversion = "%"\n[dependencies]\nserde = { version = "1" }\n',
  'pyproject.toml': "[project]\nversion = '%'\n",
  'setup.cfg': '[metadata]\nversion = %\n',
  'pom.xml': '<project xmlns="urn:pom"><parent><version>9</version></parent><version>%</version></project>',
  'gradle.properties': 'version=%\nkotlin.version=9\n',
  'App.csproj': '<Project><PropertyGroup/><PropertyGroup><Version>%</Version></PropertyGroup></Project>',
  'Info.plist': '<plist><dict><key>CFBundleShortVersionString</key><string>%</string></dict></plist>',
};

test.each(table('docs/set.md', 'Setting values by path'))('the path for %s stamps %s', async (_, file, path) => {
  const withVersion = (version) => ({ [codeIn(file)]: MANIFESTS[codeIn(file)].replace('%', version) });
  expect((await fillIn(withVersion('0.0.0'), { set: `${codeIn(path)}=1.2.3` })).files).toEqual(withVersion('1.2.3'));
});

test.each(table('docs/types.md', 'With set'))('over %s, %s gives %s', async (old, line, result) => {
  expect((await fillIn({ 'a.yml': codeIn(old) }, { set: codeIn(line) })).files['a.yml']).toBe(codeIn(result));
});

test.each(table('docs/stamp.md', 'Stamping any file'))('the line of stamp for %s', async (_, ...cells) => {
  const [file, before, stamp, after] = cells.map(codeIn);
  const { files } = await fillIn({ [file]: before }, { stamp, variables: 'v=2.0.1', strict: true });
  expect(files[file]).toBe(after);
});

test.each(table('docs/versions.md', 'bump'))('%s with %s gives %s', async (...cells) => {
  const [x, filter, result] = cells.map(codeIn);
  expect((await fillIn({ a: `{{x | ${filter}}}` }, { variables: { x } })).files.a).toBe(result);
});

const SED_AND_ECHO = [
  ['a API_KEY', 'a YQ=='],
  ['VERSION = "1"', 'VERSION = "2"'],
  ['a v', 'a 2'],
  ['', 'v=2\nKEY=YQ==\n'],
  ['', 'A=2'],
  ['B=1', 'B=1\nA=2\n'],
  ['', 'a'],
];

test.each(table('docs/migrating.md', 'From sed, echo and their actions').map((row, n) => [...row, ...SED_AND_ECHO[n]]))(
  'an input takes the place of %s',
  async (_, input, before, after) => {
    const [[name, text]] = Object.entries(parse(codeIn(input)));
    const { files } = await fillIn(
      { '.env': before },
      {
        files: '.env',
        [name]: text,
        variables: 'v=2\nKEY=YQ==',
        replaceKeys: true,
        format: name === 'template' ? 'auto' : 'text',
      },
    );
    expect(files['.env']).toBe(after);
  },
);

test.each(table('docs/files.md', 'Targets'))('with %s, %s is written to %s', (input, template, target) => {
  const inputs = Object.fromEntries([codeIn(input).split(': ')]);
  const { files } = runAction({ [codeIn(template)]: '{{v}}' }, { ...inputs, variables: 'v=1' });
  expect(files).toEqual({ [codeIn(template)]: '{{v}}', [codeIn(target)]: '1' });
});

const ONE_LINERS = [
  ['a.yml', 'image: {tag: %}', 'v1', 'v2'],
  ['a.yml', 'containers:\n- {name: app, image: %}\n- {name: b, image: b}', 'a', 'app:2'],
  ['a.yml', 'hosts: [{port: %}, {port: %}]', '80', '443'],

  ['a.json', '{"files": %}', '[]', '["dist"]'],
  ['a.json', '{"version": "%"}', '1.9.4', '1.10.0'],
  ['a.yml', 'spec:\n%  paused: true\n', '  replicas: 1\n', ''],
  ['a.json', '{"version": "%"}', '1', '1'],
];

test.each(table('docs/migrating.md', 'From yq and jq').map((row, n) => [...row, ...ONE_LINERS[n]]))(
  'in place of %s',
  async (_, line, name, text, old, value) => {
    const options = parse(codeIn(line));
    const result = await fillIn({ [name]: text.replaceAll('%', old) }, options);
    expect([result.files[name], result.value]).toEqual([text.replaceAll('%', value), options.get && value]);
  },
);

test('each recipe for migrating is run on a template', () => {
  const steps = blocks('yaml', ['docs/migrating.md']).map(([, , text]) => text);
  expect(SHOWN_RUNS.filter(({ page }) => page === 'docs/migrating.md').map(({ text }) => text)).toEqual(steps);
});

test("with the shell's defaults, as the manual advises, nginx's and Spring's names stay", async () => {
  const options = { delimiters: '${ }', matchNames: 'exact', ignoreNames: 'PORT:*', variables: 'HOST=h' };
  const { files } = await fillIn({ a: '${TAG:-1} ${host} ${PORT:8080}' }, options);
  expect(files.a).toBe('1 ${host} ${PORT:8080}');
});

test.each(blocks('yaml').filter(([, title]) => title === ''))('%s: step %# has valid inputs', (page, _, text) => {
  const inputs = inputsOf(text, CONTEXTS);
  expect(Object.keys(INPUTS)).toEqual(expect.arrayContaining(Object.keys(inputs)));
  const { errors, warnings } = runAction(
    { 'config/base.yml': '', 'config/production.yml': '' },
    {
      ...inputs,
      files: inputs.template ? (inputs.files ?? '') : inputs.files ? 'none' : '',
      'if-no-files-found': 'ignore',
    },
    { env: { HOME: workspace(), RUNNER_TEMP: workspace() } },
  );
  expect([...errors, ...warnings]).toEqual([]);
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

test('docs/inputs.md lists every input of action.yml, with its default and choices', () => {
  const [[, , text]] = blocks('yaml', ['docs/inputs.md']).filter(([, title]) => title === 'inputs');
  const listed = Object.entries(parse(text)[0].with).map(([name, preset]) => [name, String(preset ?? '').trim()]);
  const declared = Object.entries(parse(read('action.yml')).inputs).map(([name, input]) => [name, input.default ?? '']);
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(declared));
  for (const [name, { choices = [] }] of Object.entries(INPUTS)) {
    const place = name === 'format' ? `auto ${read('docs/formats.md')}` : new RegExp(` ${name}:.*`).exec(text)[0];
    expect(choices.filter((choice) => !place.includes(choice))).toEqual([]);
  }
});

test('the reference lists every output and filter', () => {
  const names = (...place) => table(...place).flatMap(([cell]) => cell.match(/(?<=`)\w[\w-]*/g));
  expect(names('docs/inputs.md', 'Outputs')).toEqual(Object.keys(runAction({}).outputs));
  expect(names('docs/placeholders.md', 'Filters').sort()).toEqual(FILTER_NAMES.toSorted());
});

/** How the manual names the warnings that are about no single value. */
const NOTICES = {
  'missing-file': 'A path in files does not exist',
  'idle-suffix': 'No file has the strip-suffix',
  'idle-format': 'A format line names no file',
  'link-leads-out': 'A link leads out of the workspace',
  'no-placeholder': 'The files hold no placeholder',
  'no-paths': 'A file has no paths for set or remove',
  'no-variable': 'A line of set has no value and no variable',
  'cut-short': 'A comment cuts a YAML value in variables short',
  'variable-in-path': 'A written path starts with a variable that names no folder',
  'public-key-file': 'A new file that others may read holds a private key',
  'expanded-dollar': 'Vite, Next.js or their like would expand a $ in .env',
  'idle-file': 'set matches nothing in a named file',
  'idle-entry': 'No line applies to an entry of files',
  'variable-file-left-out': 'A named file is left out as a variable file',
  'unsorted-braces': 'Braces in variable-files are not in sorted order',
  'left-placeholder': 'set leaves a placeholder whose variable is given',
  'misspelt-input': 'An input is misspelt',
  'owner-lost': "A file's owner cannot be kept",
  'left-behind': 'A temporary file is left behind',
  'report-incomplete': 'The outputs or the summary are incomplete',
};

test.each([
  { severity: 'doubt', heading: 'Errors under strict' },
  { severity: 'place', heading: 'The wrong place' },
  { severity: 'caution', heading: 'Warnings that never fail a step' },
])('"$heading" lists each code of its severity with a remedy, and nothing else', ({ severity, heading }) => {
  const [section] = read('docs/warnings.md').split(`## ${heading}\n`)[1].split('\n## ');
  const listed = section
    .match(/(?<=^- ).*/gm)
    .map((item) => /^(.*)\. _.+\._$/.exec(item)?.[1].replace(/[`\\]/g, '') ?? `No remedy: ${item}`);
  const codes = Object.keys(SEVERITIES).filter((code) => SEVERITIES[code] === severity);
  expect(listed.sort()).toEqual(codes.map((code) => WARNINGS[code]?.problem ?? NOTICES[code] ?? code).sort());
});

test('each task of the README is safe to copy, and shows its diff unless it has a secret', () => {
  const steps = blocks('yaml', ['README.md']).filter(([, title]) => title === '');
  expect(steps.filter(([, , text]) => !/strict: true|^ {6}\S+:$/m.test(text))).toEqual([]);
  expect(steps.filter(([, , text]) => text.includes('secrets:') === text.includes('diff: true'))).toEqual([]);
});

test('the README lists about fifteen inputs, and each is one', () => {
  const names = table('README.md', 'Everyday inputs').flatMap(([cell]) => cell.match(/[a-z-]+/g));
  expect([names.length <= 16, names.filter((name) => !(name in INPUTS))]).toEqual([true, []]);
});

test('each input that the manual shows in a sentence or a table is valid YAML, and a plain value', () => {
  const shown = PAGES.flatMap((page) => read(page).match(/(?<=`)[a-z-]+: [^`\n]+(?=`)/g) ?? []);
  const inputs = shown.filter((text) => text.split(':')[0] in INPUTS).map((text) => text.replaceAll('\\|', '|'));
  expect(inputs.length).toBeGreaterThan(20);
  expect(inputs.filter((text) => typeof Object.values(parse(text))[0] === 'object')).toEqual([]);
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const anchors = (file) =>
    read(file)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, target, anchor]) => {
    const file = target === '' ? page : path.join(path.dirname(page), target);
    return !fs.existsSync(path.join(ROOT, file)) || (anchor !== undefined && !anchors(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
