import { runCli } from '../support/cli.js';
import { fillIn } from '../support/fill.js';

const XML = '<?xml version="1.0"?>\n<App Version="1"/>\n';
const JSON_TEXT = '// note\n{ "App": { "Version": "1" } }\n';

describe.each([XML, JSON_TEXT, '<App><Version>1</Version></App>'])(
  '%j in a file whose name tells no format',
  (text) => {
    const changed = text.replace(/1(?=["<])/, '2');

    test('has paths under a heading', async () => {
      const result = await fillIn({ 'a.odd': text }, { set: 'a.odd:\n  App.Version=2', get: 'a.odd:\n  App.Version' });
      expect(result).toMatchObject({ files: { 'a.odd': changed }, value: '2' });
    });

    test('has paths in a short command, and on standard input', () => {
      expect(runCli({ 'a.odd': text }, ['set', 'a.odd', 'App.Version=2']).files['a.odd']).toBe(changed);
      expect(runCli({}, ['get', '-', 'App.Version'], { input: text }).stdout).toBe('1\n');
    });

    test('has none in files, where the message offers format', async () => {
      await expect(fillIn({ 'a.odd': text }, { set: 'App.Version=2' })).rejects.toThrow('name that in format');
    });
  },
);

test('stamp takes such a file for text', async () => {
  const { files } = await fillIn({ 'a.odd': XML }, { stamp: 'a.odd:\n  App Version={{v}}', variables: 'v=a&b' });
  expect(files['a.odd']).toContain('"a&b"');
});

test('a text that only starts like XML is a miss that the step can allow', async () => {
  const files = { notes: '<b> is bold' };
  expect(await fillIn(files, { remove: 'notes:\n  b.c', ifPathMissing: 'ignore' })).toMatchObject({
    files,
    warnings: [],
  });
});
