import fs from 'node:fs';
import path from 'node:path';
import { runAction } from '../support/action.js';
import { fillIn } from '../support/fill.js';
import { snapshot, workspace } from '../support/workspace.js';

const write = (files, template, options = {}, encoding = 'utf8') =>
  fillIn(files, { files: '', template, variables: 'v=1.10', secrets: 'PW=a: #b\nKEY=/u3+7Q==', ...options }, encoding);

describe('headings in template', () => {
  test('give each file its own text, format and single final line break', async () => {
    const template =
      'a/b.yml:\n    db:\n      pw: {{PW}}\n\n    # {{v}}\n\n\nc.json, d.txt:\n  "{{v}}"\nkey:\n  {{KEY | frombase64}}\n';
    expect((await write({}, template, {}, 'latin1')).files).toEqual({
      'a/b.yml': 'db:\n  pw: "a: #b"\n\n# 1.10\n',
      'c.json': '"1.10"\n',
      'd.txt': '"1.10"\n',
      key: '\xfe\xed\xfe\xed',
    });
  });

  test('share a step with set for another file, and with get for any', async () => {
    const options = { set: 'a.json:\n  v={{v}}', get: 'out/*.yml, a.json:\n  v' };
    expect(await write({ 'a.json': '{"v": "0"}' }, 'out/b.yml:\n  v: {{v}}', options)).toMatchObject({
      files: { 'a.json': '{"v": "1.10"}', 'out/b.yml': 'v: "1.10"\n' },
      value: '1.10',
    });
  });

  test.each([
    { behaviour: 'text at the margin', template: 'a:\n  x\ny', message: 'line 3' },
    { behaviour: 'a heading with nothing under it', template: 'a:\nb:\n  x', message: 'Nothing stands under' },
    { behaviour: 'a placeholder in a heading', template: '{{v}}.txt:\n  x', message: 'takes no placeholder' },
    { behaviour: 'a glob with no {{old}}', template: '*.txt:\n  x', message: 'may have a glob' },
    { behaviour: 'one file under two headings', template: 'a:\n  x\n./a:\n  y', message: 'Two headings' },
    { behaviour: 'a file inside another', template: 'a/b/c:\n  x\na:\n  y', message: 'as a folder for' },
    { behaviour: 'a malformed result', template: 'a:\n  x\nb.json:\n  {', message: 'not well formed' },
    {
      behaviour: 'a folder variable that is not set',
      template: '$NO_SUCH_FOLDER/a:\n  x',
      message: 'Set NO_SUCH_FOLDER',
    },
    {
      behaviour: 'set for the same file',
      template: 'a.json:\n  {"v": 1}',
      set: 'a.json:\n  v=2',
      message: 'another input too',
    },
    { behaviour: 'a line under no heading', template: 'a:\n  x', set: 'v=2', message: 'under a heading too' },
    {
      behaviour: 'get of a secret that is written',
      template: 'a:\n  {{PW | upper}}',
      get: 'a:\n  {{x}}',
      message: 'holds a secret',
    },
    {
      behaviour: 'get of a secret that is written as bytes',
      template: 'a:\n  {{KEY | frombase64}}',
      get: 'a:\n  {{x}}',
      message: 'holds a secret',
    },
    { behaviour: 'a second {{old}}', template: 'a:\n  {{old}}\n  {{old}}', message: 'Keep one {{old}}' },
    { behaviour: '{{old}} of a binary file', template: 'bin:\n  {{old}}\n  x', message: 'is binary' },
    { behaviour: 'text that breaks the old JSON', template: 'a.json:\n  {{old}}\n  x', message: 'with the added text' },
    { behaviour: '{{old}} with a filter', template: 'a:\n  {{old | upper}}', message: '"old" is not set' },
  ])('refuse $behaviour, and leave no file or folder', async ({ template, set, get, message }) => {
    const root = workspace({ 'a.json': '{"v": 0}', bin: '\0\x01\x02' });
    const before = snapshot(root);
    await expect(write(root, `${template}\nnew/last.txt:\n  x`, { set, get })).rejects.toThrow(message);
    expect(snapshot(root)).toEqual(before);
  });
});

describe('{{old}} in template', () => {
  test.each([
    { behaviour: 'appends', old: 'a\n', template: '{{old}}\nb {{v}}\n', result: 'a\nb 1.10\n' },
    { behaviour: 'prepends, and adds no final line break', old: 'a', template: 'b\n{{old}}\n', result: 'b\na' },
    { behaviour: 'ends its last line if text follows', old: 'a', template: '<\n{{old}}\n>\n', result: '<\na\n>\n' },
    { behaviour: 'is no line in an empty file', old: '', template: '<\n{{old}}\n>\n', result: '<\n>\n' },
    { behaviour: 'is no line in a missing file', old: undefined, template: '{{old}}\nb {{v}}\n', result: 'b 1.10\n' },
    { behaviour: 'inside a line is the text as it is', old: 'a', template: '<{{old}}{{v}}>', result: '<a1.10>' },
    {
      behaviour: 'is not searched',
      old: '{{v}} {{x} {{y | uper}}\n',
      template: '{{old}}\n-{{v}}\n',
      result: '{{v}} {{x} {{y | uper}}\n-1.10\n',
    },
    {
      behaviour: 'gives its line ends to the new text',
      old: 'a\r\nb',
      template: '{{old}}\nc\n-{{v}}\n',
      result: 'a\r\nb\r\nc\r\n-1.10\r\n',
    },
    {
      behaviour: 'ends a last value that would go on',
      name: 'a.properties',
      old: 'dir=x\\',
      template: '{{old}}\nb={{v}}\n',
      result: 'dir=x\\\n\nb=1.10\n',
    },
    {
      behaviour: 'ends a last command that would go on',
      name: 'a.sh',
      old: 'make \\\n',
      template: '{{old}}\nls\n',
      result: 'make \\\n\nls\n',
    },
    { behaviour: 'keeps a byte order mark first', old: '\uFEFFa\n', template: 'b\n{{old}}\n', result: '\uFEFFb\na\n' },
    {
      behaviour: 'lets a value be escaped for its place',
      name: 'a.yml',
      old: 'db:\n  a: 1\n',
      template: '{{old}}\n  pw: {{PW}}\n',
      result: 'db:\n  a: 1\n  pw: "a: #b"\n',
    },
    {
      behaviour: 'takes all the variables after it',
      name: '.env',
      old: 'A=1\r\n',
      template: '{{old}}\n{{*}}\n',
      result: "A=1\r\nPW='a: #b'\r\nKEY=/u3+7Q==\r\nv=1.10\r\n",
    },
    { behaviour: 'takes a lone value before it', old: 'a\n', template: '{{PW}}\n{{old}}\n', result: 'a: #b\na\n' },
  ])('$behaviour', async ({ name = 'a.txt', old, template, result }) => {
    const { files } = await write(old === undefined ? {} : { [name]: old }, template, { files: name, strict: true });
    expect(files).toEqual({ [name]: result });
  });

  test('yields to a variable of that name', async () => {
    expect((await write({ a: 'x' }, 'a:\n  {{old}}', { variables: 'old=y' })).files).toEqual({ a: 'y\n' });
  });

  test('gives the diff no empty line after a final line break that it adds', () => {
    const { stdout } = runAction({ a: 'x' }, { files: '', template: 'a:\n  {{old}}\n  y', diff: true });
    expect(stdout.match(/^[-+]\d.*/gm)).toEqual(['+2: y']);
  });

  test('takes a glob with exclusions', async () => {
    const { files } = await write({ 'a.c': 'a\n', 'b.c': 'b\n' }, '*.c, !b.c:\n  // {{v}}\n  {{old}}');
    expect(files).toEqual({ 'a.c': '// 1.10\na\n', 'b.c': 'b\n' });
  });

  test("keeps the file's encoding and mode, and the diff has only the new lines", () => {
    const wide = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
    const root = workspace();
    const file = path.join(root, 'a.txt');
    fs.writeFileSync(file, wide('é\r\n'), { mode: 0o640 });
    const { stdout } = runAction(root, {
      files: '',
      template: 'a.txt:\n  {{old}}\n  ü={{PW}}',
      secrets: 'PW=Xk7mQ2v',
      diff: true,
    });
    expect([fs.readFileSync(file), fs.statSync(file).mode & 0o777]).toEqual([wide('é\r\nü=Xk7mQ2v\r\n'), 0o640]);
    expect(stdout.match(/^[-+]\d.*/gm)).toEqual(['+2: ü=***']);
  });
});
