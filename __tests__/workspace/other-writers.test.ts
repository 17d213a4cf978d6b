import fs from 'node:fs';
import path from 'node:path';
import { runAction } from '../support/action.js';
import { preload } from '../support/preload.js';
import { workspace } from '../support/workspace.js';

/** Does something in the workspace once, when the action first calls a function of `node:fs`. */
const meanwhile = (call, code) =>
  preload(
    (fs, call, code) => {
      const original = fs[call];
      fs[call] = (...args) => {
        fs[call] = original;
        new Function('fs', code)(fs);
        return original(...args);
      };
    },
    call,
    code,
  );

/** The first backup is made once all results are staged. */
const BACKUP = process.platform === 'win32' ? 'copyFileSync' : 'linkSync';
const FILES = { 'a.yml': 'v: 1\n', 'b.yml': 'v: 1\n' };
const BUMP = { set: 'v={{old | add 1}}' };

test.each([
  {
    behaviour: 'appends to a file',
    code: "fs.appendFileSync('b.yml', 'w: 1')",
    after: { ...FILES, 'b.yml': 'v: 1\nw: 1' },
  },
  {
    behaviour: 'rewrites it at the same size',
    code: "fs.writeFileSync('b.yml', 'v: 7\\n')",
    after: { ...FILES, 'b.yml': 'v: 7\n' },
  },
  {
    behaviour: 'renames another over it',
    code: "fs.copyFileSync('b.yml', 'c'); fs.renameSync('c', 'b.yml')",
    after: FILES,
  },
  {
    behaviour: 'has made its own backup, and is about to rename',
    code: "fs.linkSync('b.yml', '.infill-other.tmp')",
    after: { ...FILES, '.infill-other.tmp': 'v: 1\n' },
  },
  { behaviour: 'makes it read-only', code: "fs.chmodSync('b.yml', 0o444)", after: FILES },
  { behaviour: 'deletes it', code: "fs.unlinkSync('b.yml')", after: { 'a.yml': 'v: 1\n' } },
  {
    behaviour: 'creates a new target',
    inputs: { files: 'a.yml => c.yml\nb.yml', ...BUMP },
    code: "fs.writeFileSync('c.yml', 'x')",
    after: { ...FILES, 'c.yml': 'x' },
  },
  {
    behaviour: 'changes a variable file that is also the target',
    inputs: { files: 'b.yml', 'variable-files': 'b.yml => text', template: '{{text}} # read' },
    call: 'readSync',
    code: "fs.appendFileSync('b.yml', 'w: 1')",
    after: { ...FILES, 'b.yml': 'v: 1\nw: 1' },
  },
])('a run fails and changes nothing if another program $behaviour', ({ inputs = BUMP, call = BACKUP, code, after }) => {
  const node = meanwhile(call, code);
  const { status, errors, files } = runAction(FILES, inputs, { node });
  expect({ status, errors }).toMatchObject({
    status: 1,
    errors: [{ text: expect.stringContaining('Another program') }],
  });
  expect(files).toEqual(after);
});

test('two targets that are hard links of each other are not taken for the work of another run', () => {
  const root = workspace({ 'a.yml': 'v: 1\n' });
  fs.linkSync(path.join(root, 'a.yml'), path.join(root, 'b.yml'));
  expect(runAction(root, BUMP)).toMatchObject({ status: 0, files: { 'a.yml': 'v: 2\n', 'b.yml': 'v: 2\n' } });
});
