import fs from 'node:fs';
import path from 'node:path';
import { runAction } from '../support/action.js';
import { fillIn } from '../support/fill.js';
import { outputOf, testWith } from '../support/programs.js';
import { contents, snapshot, workspace } from '../support/workspace.js';

const modeOf = (...steps) => (fs.statSync(path.join(...steps)).mode & 0o777).toString(8);
const KEY = '-----BEGIN OPENSSH PRIVATE KEY-----\nbWFkZS11cA==\n-----END OPENSSH PRIVATE KEY-----\n';

/** Runs a step with a home folder and a temporary one outside its workspace, under the usual umask. */
function run(files, inputs, outsideFiles = {}) {
  const outside = workspace(outsideFiles);
  const env = { HOME: outside, RUNNER_TEMP: outside, OUT: 'out' };
  const node = ['--import', 'data:text/javascript,process.umask(0o022)'];
  return { outside, ...runAction(files, { secrets: 'PW=Xk7mQ2vL', variables: 'v=a', ...inputs }, { env, node }) };
}

test.each([
  { inputs: { files: '~/d/a', template: '{{PW}}' }, file: '600', folder: '700' },
  { inputs: { files: '${HOME}/d/a', template: '{{PW}}' }, file: '600', folder: '700' },
  { inputs: { files: 'd/a', 'working-directory': '~', template: '{{PW}}' }, file: '600', folder: '700' },
  { inputs: { files: 'a => $HOME/d/' }, file: '600', folder: '700' },
  { inputs: { files: 'a', 'output-directory': '~/d' }, file: '600', folder: '700' },
  { inputs: { files: '~/d/a', template: '{{v}}' }, file: '644', folder: '755' },
  { inputs: { files: '~/d/a', template: '{{PW}}', 'file-mode': '640' }, file: '640', folder: '755' },
  { inputs: { files: '$RUNNER_TEMP/d/a', template: '{{PW}}' }, file: '644', folder: '755' },
])('$inputs writes outside the workspace, with the mode $file', ({ inputs, file, folder }) => {
  const { outside, files, warnings } = run({ a: { text: '{{PW}}', mode: 0o644 } }, inputs);
  expect([modeOf(outside, 'd/a'), modeOf(outside, 'd'), files, warnings]).toEqual([file, folder, { a: '{{PW}}' }, []]);
});

test('headings and variable files may start with a named folder', () => {
  const inputs = {
    files: '',
    'variable-files': '$HOME/v.yml',
    set: '$RUNNER_TEMP/a.yml, $GITHUB_WORKSPACE/a.yml:\n  k={{n}}',
  };
  const { outside, files } = run({ 'a.yml': 'k: 1' }, inputs, { 'v.yml': 'n: 2', 'a.yml': 'k: 1' });
  expect([files['a.yml'], contents(outside)['a.yml']]).toEqual(['k: 2', 'k: 2']);
});

test('a step that fails leaves no file, folder or mode behind, outside the workspace too', () => {
  const [home, root] = [workspace({ old: { text: 'Xk7mQ2vL', mode: 0o644 } }), workspace()];
  const before = [snapshot(home), snapshot(root)];
  const inputs = {
    files: '~/old\n~/d/new\nz.json',
    template: '{{PW}}',
    secrets: 'PW=Xk7mQ2vL',
    'file-mode': '600',
    strict: true,
  };
  expect(runAction(root, inputs, { env: { HOME: home } }).status).toBe(1);
  expect([snapshot(home), snapshot(root)]).toEqual(before);
});

test.each(['600', '0600', '0o600', 600, 0o600])(
  'file-mode %j applies to each file that gets a value, even one that has it',
  async (fileMode) => {
    const files = { 'a.yml': { text: 'k: 1', mode: 0o644 }, 'b.yml': { text: 'j: 1', mode: 0o644 } };
    const { root, changedFiles } = await fillIn(files, { set: 'k=1', fileMode });
    expect([modeOf(root, 'a.yml'), modeOf(root, 'b.yml'), changedFiles.length]).toEqual(['600', '644', 1]);
  },
);

test.each([
  { inputs: { files: 'a', 'file-mode': '689' }, message: 'three octal digits' },
  { inputs: { files: '.git/config' }, message: 'inside .git' },
  { inputs: { files: '$OUT/a', strict: true }, message: 'Set OUT to an absolute path' },
  { inputs: { files: '%USERPROFILE%\\.npmrc', strict: true }, message: 'Write ~ in place' },
  { inputs: { files: '$env:APPDATA/a', strict: true }, message: 'Write $APPDATA in place' },
])('$inputs is refused', ({ inputs, message }) => {
  const { errors, files } = run({}, { template: '{{v}}', ...inputs });
  expect([errors, files]).toMatchObject([[{ text: expect.stringContaining(message) }], {}]);
});

test.each(['./$OUT/a', '$lang/a'])('%s is a plain path', (files) => {
  expect(run({}, { files, template: '{{v}}', strict: true }).files).toEqual({ [files.replace('./', '')]: 'a' });
});

test('a private key gets no blank last line, and a warning until it has a mode', () => {
  const inputs = { files: 'key', template: '{{KEY}}\n', secrets: JSON.stringify({ KEY }), strict: true };
  expect(run({}, inputs)).toMatchObject({
    files: { key: KEY },
    warnings: [{ text: expect.stringContaining('file-mode') }],
  });
  expect(run({}, { ...inputs, 'file-mode': '600' }).warnings).toEqual([]);
});

testWith('ssh-keygen')('ssh takes a key that is written to the home folder', () => {
  const [key, publicKey] = outputOf('ssh-keygen -q -t ed25519 -N "" -f k && cat k && echo @@ && cat k.pub', {}).split(
    '@@\n',
  );
  const { outside } = run({}, { files: '~/.ssh/id', template: '{{key}}\n', secrets: JSON.stringify({ key }) });
  expect(outputOf(`ssh-keygen -y -f '${outside}/.ssh/id'`, {})).toBe(publicKey);
});

test('what an expanded variable makes of a secret is masked', () => {
  const { masks } = run({ a: '{{u}}' }, { variables: 'u=x{{PW | upper}}y', 'expand-variables': true });
  expect(masks).toContain('XK7MQ2VL');
});

test.each(['$SDK/a.txt', '${SDK}/a.txt', '$SDK\\a.txt', '$home/a.txt'])(
  '%s starts at the folder that its variable holds',
  (files) => {
    const folder = workspace();
    const env = { SDK: folder, HOME: folder };
    expect(runAction({}, { files, template: 'v {{v}}', variables: 'v=1', strict: true }, { env }).status).toBe(0);
    for (const [delimiters, hole] of [
      ['{{ }}', '{{v}}'],
      ['${ }', '${v}'],
      ['envsubst', '$v'],
    ])
      expect(
        runAction({}, { files: '', stamp: `${files}:\n  v ${hole}`, delimiters, variables: 'v=2' }, { env }).errors,
      ).toEqual([]);
    expect(contents(folder)).toEqual({ 'a.txt': 'v 2' });
  },
);
