import { runAction } from '../support/action.js';
import { fillIn } from '../support/fill.js';

// prettier-ignore
test.each([
  { variableFiles: 'n.md => n', files: { 'n.md': 'a\n\n{{b}}\r\n\n' }, expected: 'a\n\n{{b}}' },
  { variableFiles: 'a.yml\noptional:b.yml\noptional: c*.yml', files: { 'a.yml': 'n: 1', 'b.yml': 'n: 2' }, expected: '2' },
  { variableFiles: 'a.yml\noptional:n.md => n', files: { 'a.yml': 'n: 1' }, expected: '1' },
  { variableFiles: 'a.plist', files: { 'a.plist': '<plist><dict><key>n</key><string>&lt;</string></dict></plist>' }, expected: '<' },
  { variableFiles: 'a.json5', files: { 'a.json5': "{n: [0x10, .5, 'a',], /* c */}" }, expected: '[16,0.5,"a"]' },
  { variableFiles: 'a.tfvars', files: { 'a.tfvars': 'n = {\n  a = 1\n}\n' }, expected: '{"a":1}' },
  { variableFiles: 'a.xml', files: { 'a.xml': '<n><a>1</a></n>' }, expected: '{"a":"1"}' },
])('$variableFiles gives $expected', async ({ variableFiles, files, expected }) => {
  const result = await fillIn({ ...files, t: '{{n}}' }, { files: 't', variableFiles, strict: true });
  expect(result.files.t).toBe(expected);
});

test.each([
  { variableFiles: '*.md => n', message: /takes one file/ },
  { variableFiles: 'c.md => n', message: /"c.md" finds no file.*optional:/ },
])('$variableFiles is refused', async ({ variableFiles, message }) => {
  await expect(fillIn({ 'a.md': '', 'b.md': '', t: '' }, { files: 't', variableFiles })).rejects.toThrow(message);
});

test("a secret file's text is masked", () => {
  const { files, masks } = runAction({ key: 'Xk7mQ2vL\n', t: '{{k}}' }, { files: 't', 'secret-files': 'key => k' });
  expect([files.t, masks]).toEqual(['Xk7mQ2vL', ['Xk7mQ2vL']]);
});
