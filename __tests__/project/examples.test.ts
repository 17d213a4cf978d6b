import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parse as parseDotenv } from 'dotenv';
import { parse as parseJsonc } from 'jsonc-parser';
import { parse as parseYaml } from 'yaml';
import { runAction } from '../support/action.js';
import { inputsOf } from '../support/workflow.js';
import { contents, read, ROOT, snapshot, workspace } from '../support/workspace.js';

const EXAMPLES = path.join(ROOT, 'examples');
const PASSWORD = 'it\'s "p\\w" $1 #2 </script>';

/** Runs a recipe's step on a copy of its folder. */
function run(name, contexts, { env, changes } = {}) {
  const { 'workflow.yml': workflow, ...files } = contents(path.join(EXAMPLES, name));
  return runAction({ ...files, ...changes }, { files: '', ...inputsOf(workflow, contexts) }, { env });
}

function filled(...args) {
  const result = run(...args);
  expect(result).toMatchObject({ status: 0, warnings: [] });
  return result.files;
}

test('kubernetes', () => {
  const key = '-----BEGIN KEY-----\nAAAA\n-----END KEY-----';
  const files = filled('kubernetes', {
    github: { ref_name: '1.10' },
    secrets: { DB_PASSWORD: PASSWORD, TLS_KEY: key },
  });
  const container = {
    image: 'registry.example.com/shop:1.10',
    resources: { limits: { cpu: '250m', memory: '1Gi' } },
    env: [{ value: 'postgres://db.internal:5432/shop' }],
  };
  const template = { metadata: { labels: { version: '1.10' } }, spec: { containers: [container] } };
  expect(parseYaml(files['deploy/app.yml']).spec).toMatchObject({ replicas: 3, template });
  expect(parseYaml(files['deploy/secret.yml']).stringData).toEqual({ DB_PASSWORD: PASSWORD, TLS_KEY: `${key}\n` });
});

test('kubernetes: a tag that spells a number stays a string in the label', () => {
  const files = filled('kubernetes', {
    github: { ref_name: '2.1' },
    secrets: { DB_PASSWORD: PASSWORD, TLS_KEY: 'key' },
  });
  expect(parseYaml(files['deploy/app.yml']).spec.template.metadata.labels.version).toBe('2.1');
});

test('release-manifest', () => {
  const env = {
    GITHUB_REF_NAME: '2.0',
    GITHUB_SHA: '12e3456',
    GITHUB_RUN_NUMBER: '7',
    GITHUB_RUN_ID: '99',
    GITHUB_SERVER_URL: 'https://example.com',
    GITHUB_REPOSITORY: 'org/app',
  };
  const notes = 'Fixes "a"\r\n---\nGITHUB_SHA=other';
  const files = filled('release-manifest', { github: { event: { release: { body: notes } } } }, { env });
  const log = 'https://example.com/org/app/actions/runs/99';
  expect(JSON.parse(files['release.json'])).toEqual({ version: '2.0', commit: '12e3456', build: 7, log, notes });
});

test('release-stamp', () => {
  const before = contents(path.join(EXAMPLES, 'release-stamp'));
  const files = filled('release-stamp', { github: { ref_name: 'v1.2.3' } });
  for (const name of ['package.json', 'Cargo.toml', 'Cargo.lock', 'chart/Chart.yaml', 'src/version.rs']) {
    expect(files[name]).toBe(before[name].replaceAll('0.0.0', '1.2.3'));
  }
  expect(files['Cargo.lock']).toMatch(/^version = 4$/m);
});

test('release-bump', () => {
  const before = contents(path.join(EXAMPLES, 'release-bump'));
  const {
    files: { 'CHANGELOG.md': changelog, ...files },
    outputs,
    warnings,
  } = run('release-bump', { inputs: { part: 'minor' } }, { env: { SOURCE_DATE_EPOCH: '1798070400' } });
  expect(changelog).toBe(before['CHANGELOG.md'].replace('### Added', '## [1.10.0] - 2026-12-24\n\n### Added'));
  const bumped = (text) => text.replaceAll('1.9.4', '1.10.0').replace('0.3.0', '0.3.1').replace('99', '100');
  expect([outputs.value, warnings]).toEqual(['1.10.0', []]);
  for (const [name, text] of Object.entries(files)) expect(text).toBe(bumped(before[name]));
});

test.each(['clusters/production/shop.yml', 'argocd/shop.yml'])('gitops: %s', (name) => {
  expect(filled('gitops', { github: { sha: 'abc' } })[name]).toBe(
    read(`examples/gitops/${name}`).replace('previous', 'abc'),
  );
});

test('dotnet', () => {
  expect(parseJsonc(filled('dotnet', { secrets: { ORDERS_DB: PASSWORD } })['appsettings.json'])).toEqual({
    Logging: { LogLevel: { Default: 'Warning' } },
    Orders: { PageSize: 50, Regions: ['eu', 'us'] },
    ConnectionStrings: { Orders: PASSWORD },
  });
});

test('single-page-app', () => {
  const vars = { API_URL: 'https://example.com/api', FEATURES: '{\n  "beta": true\n}' };
  const files = filled('single-page-app', { github: { sha: 'abc' }, vars, secrets: { MAPS_BROWSER_KEY: PASSWORD } });
  const window = {};
  new Function('window', files['public/config.js'])(window);
  expect(window.config).toEqual({ apiUrl: vars.API_URL, features: { beta: true }, mapsKey: PASSWORD });
  expect(files['public/index.html']).toContain('<title>Maps &amp; &lt;more&gt;</title>');
});

test('pull-request-check', () => {
  expect(filled('pull-request-check')['deploy/app.toml']).toContain('{{db.host}}');
  expect(run('pull-request-check').summary).toMatch(/```diff\n--- deploy\/app.toml\n[^`]*\n-\d+: .*\{\{db.host\}\}/);
  const { status, errors } = run('pull-request-check', {}, { changes: { 'deploy/new.toml': 'a = {{db.hots}}' } });
  expect([status, errors]).toMatchObject([
    1,
    [{ file: 'deploy/new.toml', text: expect.stringContaining('"db.host"') }],
  ]);
});

test.each([
  { environment: 'staging', API_URL: 'https://staging.example.com', DEBUG: 'true' },
  { environment: 'production', API_URL: 'https://example.com', DEBUG: 'false' },
])('matrix: $environment', ({ environment, API_URL, DEBUG }) => {
  const files = filled('matrix', { matrix: { environment } });
  expect(parseDotenv(files[`out/${environment}/app.env`])).toEqual({ API_URL, GREETING: 'Hello there', DEBUG });
});

test("the step in this project's own workflow", () => {
  const temp = workspace();
  const inputs = inputsOf(read('.github/workflows/ci.yml'), { runner: { temp } });
  const root = workspace();
  fs.cpSync(EXAMPLES, path.join(root, 'examples'), { recursive: true });
  expect(runAction(root, inputs).outputs.changed).toBe(true);
  expect(parseJsonc(contents(temp)['filled/appsettings.json']).ConnectionStrings.Orders).toBe(
    'Server=db;Password="p\\w"',
  );
});

test('npm run example prints its result and changes nothing', () => {
  const before = snapshot(EXAMPLES);
  const printed = execFileSync('npm', ['run', 'example'], { cwd: ROOT, encoding: 'utf8', stdio: 'pipe' });
  expect(printed).toContain('version: "1.10"');
  expect(snapshot(EXAMPLES)).toEqual(before);
});
