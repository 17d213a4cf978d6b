import { fillFiles, fillText } from '../../src/library/index.js';
import { contents, folderOf } from './workspace.js';

/** The filled text. */
export async function fill(template, variables, options = {}) {
  return (await fillText(template, { variables, ...options })).text;
}

/** Runs the job on files in a temporary folder, and adds their contents to its result. */
export async function fillIn(files, options = {}, encoding = 'utf8') {
  const root = folderOf(files);
  const result = await fillFiles({ files: '**', workingDirectory: root, ...options });
  return { ...result, root, files: contents(root, encoding) };
}

/** The options in a row of a table, without its title. */
export function optionsOf(row) {
  return Object.fromEntries(Object.entries(row).filter(([name]) => name !== 'behaviour'));
}

/** Declares a test for each row, in which `x` is the variable's value. */
export function writes(format, rows) {
  test.each(rows)('$behaviour', async ({ template, x, expected, options }) => {
    expect(await fill(template, { x }, { format, ...options })).toBe(expected);
  });
}

/** Declares a test for each row, in which `message` is a part of the error. */
export function refuses(format, rows) {
  test.each(rows)('refuses $behaviour', async ({ template, x, message, options }) => {
    await expect(fill(template, { x }, { format, ...options })).rejects.toMatchObject({
      name: 'InfillError',
      message: expect.stringContaining(message),
      place: { line: expect.any(Number), column: expect.any(Number) },
    });
  });
}
