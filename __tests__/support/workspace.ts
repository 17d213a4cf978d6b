import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../..');

const made = [];
afterAll(() => {
  for (const folder of made.splice(0)) fs.rmSync(folder, { recursive: true, force: true });
});

/** A temporary folder. Each file is text, bytes, `{ link }` or `{ text, mode }`. */
export function workspace(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'infill-test-')));
  made.push(root);
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (typeof content === 'object' && 'link' in content) fs.symlinkSync(content.link, file);
    else fs.writeFileSync(file, content.text ?? content);
    if (content.mode !== undefined) fs.chmodSync(file, content.mode);
  }
  return root;
}

/** A folder that a test has already made, or a new one with the given files. */
export function folderOf(files) {
  return typeof files === 'string' ? files : workspace(files);
}

/** The text of one of the project's own files. */
export function read(name) {
  return fs.readFileSync(path.join(ROOT, name), 'utf8');
}

function entriesOf(root, folder = '') {
  return fs.readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = path.posix.join(folder, entry.name);
    return [[name, entry], ...(entry.isDirectory() ? entriesOf(root, name) : [])];
  });
}

/** The text of each regular file, by its relative path. */
export function contents(root, encoding = 'utf8') {
  const files = entriesOf(root).filter(([, entry]) => entry.isFile());
  return Object.fromEntries(files.map(([name]) => [name, fs.readFileSync(path.join(root, name), encoding)]));
}

/** All that a failed run must leave as it was: names, and each file's inode, mode, time and bytes. */
export function snapshot(root) {
  return entriesOf(root).map(([name, entry]) => {
    const { ino, mode, mtimeMs } = fs.lstatSync(path.join(root, name));
    return entry.isFile() ? [name, ino, mode, mtimeMs, fs.readFileSync(path.join(root, name), 'latin1')] : [name, mode];
  });
}
