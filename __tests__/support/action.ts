import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { contents, folderOf, ROOT, workspace } from './workspace.js';

export const ACTION = path.join(ROOT, 'dist/action/index.js');

/** The environment in which the runner starts an action. */
export function runnerEnvironment(root, inputs) {
  const scratch = workspace({ output: '', summary: '', env: '' });
  const given = Object.entries({ files: '**', ...inputs });
  return {
    GITHUB_WORKSPACE: root,
    GITHUB_OUTPUT: path.join(scratch, 'output'),
    GITHUB_ENV: path.join(scratch, 'env'),
    GITHUB_STEP_SUMMARY: path.join(scratch, 'summary'),
    ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])),
  };
}

/** The workflow commands that the runner would obey. */
function commandsOf(stdout) {
  return stdout.split(/\r\n?|\n/).flatMap((line) => {
    const [, name, properties = '', text] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ?? /##\[(\w+)/.exec(line) ?? [];
    if (name === undefined) return [];
    const decode = (encoded = '') => encoded.replace(/%(?:0D|0A|25|3A|2C)/g, decodeURIComponent);
    const pairs = properties.split(',').filter((pair) => pair !== '');
    const entries = pairs.map((pair) => [pair.split('=', 1)[0], decode(pair.slice(pair.indexOf('=') + 1))]);
    return [{ name, text: decode(text), ...Object.fromEntries(entries) }];
  });
}

/** The entries of a file such as GITHUB_OUTPUT, as the runner reads them. */
function entriesOf(text) {
  return [...text.matchAll(/^(.+?)<<(\S+)\n([^]*?)\n\2$/gm)].map(([, name, , value]) => [name, value]);
}

const JSON_OUTPUTS = ['changed', 'changed-files', 'replaced-count', 'unresolved-count', 'unresolved', 'values'];

/** Starts the committed bundle as the runner does. `wrapper` is a command that starts Node in its turn. */
export function runAction(files, inputs = {}, { env = {}, node = [], wrapper = [], bundle = ACTION, uid } = {}) {
  const root = folderOf(files);
  const runner = runnerEnvironment(root, inputs);
  if (uid !== undefined) {
    const paths = [path.dirname(runner.GITHUB_OUTPUT), runner.GITHUB_OUTPUT, runner.GITHUB_STEP_SUMMARY];
    for (const each of paths) fs.chownSync(each, uid, uid);
  }
  const [command, ...args] = [...wrapper, process.execPath, ...node, bundle];
  const options = { cwd: root, env: { ...runner, ...env }, encoding: 'utf8', maxBuffer: 1e8, uid, gid: uid };
  const { status, stdout, stderr } = spawnSync(command, args, { ...options, timeout: 170_000 });
  const commands = commandsOf(stdout);
  const outputText = fs.readFileSync(runner.GITHUB_OUTPUT, 'utf8');
  const exportText = fs.readFileSync(runner.GITHUB_ENV, 'utf8');
  const summary = fs.readFileSync(runner.GITHUB_STEP_SUMMARY, 'utf8');
  const named = (wanted) => commands.filter(({ name }) => name === wanted);
  return {
    root,
    status,
    stdout,
    stderr,
    commands,
    summary,
    errors: named('error'),
    warnings: named('warning'),
    masks: named('add-mask').map(({ text }) => text),
    outputs: Object.fromEntries(
      entriesOf(outputText).map(([name, text]) => [
        name,
        JSON_OUTPUTS.includes(name) && text !== '' ? JSON.parse(text) : text,
      ]),
    ),
    exports: Object.fromEntries(entriesOf(exportText)),
    /** All that people can read. The runner does not print `add-mask`. */
    shown: [stdout.replace(/^::add-mask::[^\r\n]*/gm, ''), stderr, summary, outputText, exportText].join('\n'),
    get files() {
      return contents(root);
    },
  };
}
