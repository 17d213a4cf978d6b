// Runs each recipe's own workflow under nektos/act, with no container and no network: npm run test:workflows.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parse as parseDotenv } from 'dotenv';
import { parse as parseJsonc } from 'jsonc-parser';
import { getProperties } from 'properties-file';
import { parse as parseYaml } from 'yaml';
import { contents, ROOT, workspace } from '../support/workspace.js';

const TLS_KEY = '-----BEGIN KEY-----\nMIIEvQIBADANBgkq\nhkiG9w0BAQEFAASC\n-----END KEY-----';
const PASSWORD = "Xk7'mQ2v #Lp09";
const QUOTED = 'Zt4R"w8Ns\'$Hb61';
const KEYSTORE = Buffer.from('feedfeed00000002c0ffee00c0ffee00', 'hex');
const SECRETS = {
  DB_PASSWORD: PASSWORD,
  ORDERS_DB: QUOTED,
  MAPS_BROWSER_KEY: QUOTED,
  TLS_KEY,
  KEYSTORE: KEYSTORE.toString('base64'),
  KEYSTORE_PASSWORD: QUOTED,
  PLAY_ACCOUNT: JSON.stringify({ private_key: TLS_KEY }),
};
const VARIABLES = { API_URL: 'https://example.com/?a=1&b=2', FEATURES: '{"beta": true}' };

/**
 * Stands in for a program or an upload. It notes its call, and keeps its own copy of the workspace, since jobs run at once.
 * act itself asks `gh` for a token, outside any job, and must then get nothing.
 */
const STAND_IN = (kept) =>
  `#!/bin/sh\n[ -n "$GITHUB_WORKSPACE" ] || exit 1\necho "$(basename "$0") $*" >> '${kept}/calls'\ncp -R "$GITHUB_WORKSPACE/." "$(mktemp -d '${kept}/files-XXXXXX')"\n`;
const UPLOAD =
  'name: upload\ndescription: A stand-in\ninputs: {name: {description: n}, path: {description: p}}\nruns:\n  using: composite\n  steps:\n    - run: upload "$WHAT"\n      shell: sh\n      env:\n        WHAT: ${{ inputs.path }}\n';

/** The recipe as a repository, with each action made local. */
function repositoryOf(recipe, changes) {
  const { 'workflow.yml': workflow, ...files } = contents(path.join(ROOT, 'examples', recipe));
  const local = workflow.replaceAll('OWNER/infill@v1', './.infill').replace(/actions\/upload-\S+/g, './.upload');
  const root = workspace({ ...files, ...changes, '.github/workflows/recipe.yml': local, '.upload/action.yml': UPLOAD });
  for (const name of ['action.yml', 'dist'])
    fs.cpSync(path.join(ROOT, name), path.join(root, '.infill', name), { recursive: true });
  return root;
}

/** This project, as far as the `action` job of its own workflow needs it. */
function ownRepository() {
  const root = workspace();
  for (const name of ['action.yml', 'setup', 'package.json', 'dist', 'examples', '.github'])
    fs.cpSync(path.join(ROOT, name), path.join(root, name), { recursive: true });
  return root;
}

function runRecipe(recipe, event, { changes = {}, ...options } = {}) {
  return runWorkflow(repositoryOf(recipe, changes), event, options);
}

function runWorkflow(root, event, { payload = {}, tag, job } = {}) {
  const [home, kept] = [workspace({ 'event.json': JSON.stringify(payload) }), workspace({ calls: '' })];
  const standIn = { text: STAND_IN(kept), mode: 0o755 };
  const programs = workspace(
    Object.fromEntries(['kubectl', 'helm', 'dotnet', 'gradle', 'gh', 'upload'].map((name) => [name, standIn])),
  );
  const env = {
    PATH: [programs, path.dirname(process.execPath), process.env.PATH].join(path.delimiter),
    HOME: home,
    ACT_DISABLE_VERSION_CHECK: '1',
  };
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=ci', '-c', 'user.email=ci@example.com', ...args], {
      cwd: root,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  const remote = path.join(kept, 'remote.git');
  git('init', '--initial-branch=main');
  git('add', '--all');
  git('commit', '--message=Start');
  git('init', '--bare', remote);
  git('remote', 'add', 'origin', remote);
  git('push', '--set-upstream', 'origin', 'main');
  if (tag !== undefined) git('tag', tag);

  const flags = (flag, map) => Object.entries(map).flatMap(([name, value]) => [flag, `${name}=${value}`]);
  const args = [
    event,
    ...flags('-P', {
      'ubuntu-latest': '-self-hosted',
      'windows-latest': '-self-hosted',
      'macos-latest': '-self-hosted',
    }),
    ...(job === undefined ? [] : ['--job', job]),
    ...['--no-cache-server', '--container-daemon-socket', '-', '--action-offline-mode'],
    ...(event === 'push' ? [] : ['--eventpath', path.join(home, 'event.json')]),
    ...flags('-s', SECRETS),
    ...flags('--var', VARIABLES),
  ];
  const { status, stdout, stderr, error } = spawnSync('act', args, { cwd: root, env, encoding: 'utf8' });
  if (error) throw new Error('These tests need nektos/act on the PATH. conda-forge has it as "act".');
  // act prints each mask command with its argument hidden, as GitHub's runner does.
  const log = stdout + stderr;
  expect(log).not.toMatch(/mQ2v|w8Ns|MIIEvQ|hkiG9w|\/u3\+7Q/);
  const copiesOf = (name) =>
    fs
      .readdirSync(kept)
      .filter((each) => each.startsWith('files-'))
      .map((each) => path.join(kept, each, name));
  const file = (name, encoding = 'utf8') =>
    fs.readFileSync(
      copiesOf(name).find((each) => fs.existsSync(each)),
      encoding,
    );
  return {
    status,
    log,
    file,
    calls: fs.readFileSync(path.join(kept, 'calls'), 'utf8'),
    sha: git('rev-parse', 'HEAD').trim(),
    pushed: (name, ref = 'main') => git('--git-dir', remote, 'show', `${ref}:${name}`),
  };
}

function passing(...args) {
  const run = runRecipe(...args);
  expect(run.status === 0 ? '' : run.log).toBe('');
  return run;
}

const CHECKS = {
  kubernetes() {
    const { file, calls } = passing('kubernetes', 'push', { tag: 'v1.2.3' });
    expect(calls).toBe('kubectl apply --recursive --filename deploy\n');
    expect(parseYaml(file('deploy/secret.yml')).stringData).toEqual({ DB_PASSWORD: PASSWORD, TLS_KEY: `${TLS_KEY}\n` });
    expect(file('deploy/app.yml')).toContain('shop:v1.2.3');
  },
  'release-stamp'() {
    const { file } = passing('release-stamp', 'push', { tag: 'v1.2.3' });
    const before = contents(path.join(ROOT, 'examples/release-stamp'));
    const names = ['package.json', 'Cargo.toml', 'Cargo.lock', 'chart/Chart.yaml', 'src/version.rs'];
    expect(names.map((name) => file(name))).toEqual(names.map((name) => before[name].replaceAll('0.0.0', '1.2.3')));
  },
  'release-bump'() {
    const payload = { ref: 'refs/heads/main', inputs: { part: 'minor' } };
    const { pushed, calls } = passing('release-bump', 'workflow_dispatch', { payload });
    expect(pushed('CHANGELOG.md')).toMatch(/^## \[Unreleased\]\n\n## \[1\.10\.0\] - \d{4}-\d\d-\d\d\n\n### Added/m);
    expect(calls).toBe('gh release create v1.10.0 --notes ### Added\n\n- Gift cards.\n');
    expect(JSON.parse(pushed('package.json', 'v1.10.0')).version).toBe('1.10.0');
    expect(pushed('app/build.gradle')).toContain('versionCode 100\n        versionName "1.10.0"');
  },
  'release-manifest'() {
    const notes = 'Fixes "a"\n---\nGITHUB_SHA=other';
    const payload = { action: 'published', release: { tag_name: 'v1.2.3', body: notes } };
    const { file, sha } = passing('release-manifest', 'release', { tag: 'v1.2.3', payload });
    expect(JSON.parse(file('release.json'))).toMatchObject({ version: 'v1.2.3', commit: sha, notes });
  },
  gitops() {
    // The commit is made only if the later step sees the output `changed`.
    const { pushed, sha } = passing('gitops', 'push');
    expect(pushed('clusters/production/shop.yml')).toContain(`shop:${sha}`);
  },
  dotnet() {
    expect(parseJsonc(passing('dotnet', 'push').file('appsettings.json')).ConnectionStrings.Orders).toBe(QUOTED);
  },
  'single-page-app'() {
    const window = {};
    new Function('window', passing('single-page-app', 'push').file('public/config.js'))(window);
    expect(window.config).toEqual({ apiUrl: VARIABLES.API_URL, features: { beta: true }, mapsKey: QUOTED });
  },
  'pull-request-check'() {
    expect(passing('pull-request-check', 'pull_request').log).toMatch(/-\d+: .*\{\{db.host\}\}[^]*Dry run: would fill/);
    const { status, log } = runRecipe('pull-request-check', 'pull_request', {
      changes: { 'deploy/new.toml': 'a = {{db.hots}}' },
    });
    expect([status, log]).toEqual([1, expect.stringContaining('"db.hots" is not set')]);
  },
  matrix() {
    const { file } = passing('matrix', 'push');
    const urls = ['staging', 'production'].map((name) => parseDotenv(file(`out/${name}/app.env`)).API_URL);
    expect(urls).toEqual(['https://staging.example.com', 'https://example.com']);
  },
  'secret-files'() {
    const { file } = passing('secret-files', 'push');
    expect(parseDotenv(file('.env'))).toEqual({ API_URL: VARIABLES.API_URL, DB_PASSWORD: PASSWORD, TLS_KEY });
  },
  'android-signing'() {
    const { file, calls } = passing('android-signing', 'push');
    expect(file('app/upload.jks', 'hex')).toBe(KEYSTORE.toString('hex'));
    expect(JSON.parse(file('app/play-account.json'))).toEqual({ private_key: TLS_KEY });
    expect(getProperties(file('gradle.properties'))).toMatchObject({
      'android.useAndroidX': 'true',
      uploadStorePassword: QUOTED,
    });
    expect(calls).toBe('gradle publishBundle\nupload build/shop-1.10.aab\n');
  },
};

test.each(fs.readdirSync(path.join(ROOT, 'examples')).filter((name) => name !== 'README.md'))('%s', (recipe) =>
  CHECKS[recipe](),
);

test("the action job of this project's own workflow", () => {
  const { status, log } = runWorkflow(ownRepository(), 'push', { job: 'action' });
  expect(status === 0 ? '' : log).toBe('');
  expect(log.match(/Success - Main Read the result back/g)).toHaveLength(3);
  expect(log.match(/Success - Main Call the command from bash/g)).toHaveLength(3);
});
