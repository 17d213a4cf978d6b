import { parse as parseYaml } from 'yaml';
import { fill, fillIn } from '../support/fill.js';
import { holds, madeOf } from '../support/generate.js';

const POD = 'apiVersion: v1\nkind: Pod\nspec:\n  containers:\n    - args: [%]\n';
const STRINGS = '<resources><color name="c">@color/{{no:a}}</color><string name="s">%</string></resources>';

/** A file's name, its text with % for the placeholder, a value, and what strict writes for that. */
describe.each([
  ['a.sh', 'A="%"\n', 'pa$word', 'pa\\$word'],
  ['entrypoint', "#!/usr/bin/env -S bash -e\nA='%'\n", "it's", "it'\\''s"],
  ['a.bash.tmpl', 'cat <<E\n%\nE\n', '`id`', '\\`id\\`'],
  ['prod.tfvars', 'a = "%"\n', '${b}', '$${b}'],
  ['seed.sql', "SELECT '%';\n", "it's", "it''s"],
  ['app.json.j2', '["a %"]', '"', '\\"'],
  ['app.xml.sample', '<a>%</a>', '&', '&amp;'],
  ['map.yml', 'app.json: |\n  ["a %"]\n', '"', '\\"'],
  ['docker-stack.yml', 'services:\n  a: {image: %}\n', 'a$b', 'a$$b'],
  ['prod.compose.yaml', '# note\nservices:\n  a: {image: %}\n', 'a$b', 'a$$b'],
  ['pod.yml', POD, 'pa$$wo$(RD)$x', 'pa$$$$wo$$(RD)$x'],
  ['app/res/values-de/strings.xml', STRINGS, '@it\'s  "a"\n ', '\\@it\\\'s \\u0020\\"a\\"\\n\\u0020'],
])('%s', (name, text, x, escaped) => {
  const files = { [name]: text.replace('%', '{{x}}') };
  const withValue = (value) => ({ [name]: text.replace('%', () => value).replace('{{no:a}}', 'a') });

  test('is escaped under strict', async () => {
    expect((await fillIn(files, { variables: { x }, strict: true })).files).toEqual(withValue(escaped));
  });

  test('keeps its bytes without, and a warning names strict', async () => {
    const warnings = [expect.stringMatching(/^.*:\d+:\d+: "x": .*strict/)];
    expect(await fillIn(files, { variables: { x } })).toMatchObject({ files: withValue(x), warnings });
  });

  test('raises nothing for a harmless value', async () => {
    expect((await fillIn(files, { variables: { x: 'a b' } })).warnings).toEqual([]);
  });
});

test.each([
  ['a bare value in a script', 'a.sh', '{{x}} --now', 'echo "$HOME"'],
  ['what double quotes keep', 'a.sh', 'A="{{x}}"', "it's C:\\new, 5$ off"],
  ['several lines in a here-document', 'a.sh', 'cat <<E\n{{x}}\nE\n', 'a\nb'],
  ['a value that is raw', 'a.sql', "'{{x | raw}}'", "it''s"],
  ['tojson in a block', 'a.yml', 'a.json: |\n  [{{x | tojson}}]\n', '"'],
  ['a stack that has no services', 'stack.yml', 'a: {{x}}', '$a'],
  ['a name in which stack is no word', 'localstack.yml', 'services: {{x}}', '$a'],
  ["XML that is not Android's", 'values/a.xml', STRINGS.replace('%', '{{x}}'), "it's"],
])('%s raises nothing', async (_, name, text, x) => {
  expect((await fillIn({ [name]: text }, { variables: { x } })).warnings).toEqual([]);
});

test('set escapes for a second reader too', async () => {
  const files = { 'res/values/a.xml': STRINGS.replace('%', 'old') };
  const { files: after } = await fillIn(files, {
    set: "resources.string=it's\nresources.color=@color/b",
    strict: true,
  });
  expect(after['res/values/a.xml']).toBe(STRINGS.replace('%', "it\\'s").replace('{{no:a}}', 'b'));
});

test("the kubelet's expansion gives back every value", () => {
  const expand = (text) => text.replace(/\$\$|\$\([^)]*\)/g, (found) => (found === '$$' ? '$' : 'EXPANDED'));
  const signs = madeOf([...'$$()a']);
  return holds([signs, signs], async (x, y) => {
    const text = await fill(POD.replace('%', '"{{x}}{{y}}(b)"'), { x, y }, { format: 'yaml', strict: true });
    expect(expand(parseYaml(text).spec.containers[0].args[0])).toBe(`${x}${y}(b)`);
  });
});

describe('format', () => {
  const files = { 'db.env': 'A={{x}}', 'app.env': 'A={{x}}', 'hooks/start': 'A="{{x}}"', 'hooks/notes': '"{{x}}"' };
  const variables = { x: '$a' };

  test('takes lines by glob, of which the later wins', async () => {
    const format = 'hooks => shell\n**/notes => text\ndb.env => text';
    expect(await fillIn(files, { variables, format })).toMatchObject({
      files: { 'db.env': 'A=$a', 'app.env': "A='$a'", 'hooks/start': 'A="\\$a"', 'hooks/notes': '"$a"' },
      warnings: [],
    });
  });

  test('gives its plain line to the other files', async () => {
    const { files: after } = await fillIn(files, { variables, format: 'app.env => auto\ntext' });
    expect([after['db.env'], after['app.env']]).toEqual(['A=$a', "A='$a'"]);
  });

  test.each([
    ['json\nyaml', 'two lines with no glob'],
    ['=> json', 'no glob before'],
    ['*.env => csv', 'must be auto'],
    ['start => shell', '"start" names none of the files'],
  ])('refuses %j', async (format, message) => {
    await expect(fillIn(files, { variables, format, strict: true })).rejects.toThrow(message);
  });
});
