import { parse as parseYaml } from 'yaml';
import { fill, fillIn } from '../support/fill.js';
import { holds, madeOf } from '../support/generate.js';

const POD = 'apiVersion: v1\nkind: Pod\nspec:\n  containers:\n    - args: [%]\n';
const STRINGS = '<resources><color name="c">@color/{{no:a}}</color><string name="s">%</string></resources>';

/** A file's name, its text with % for the placeholder, a value, and what strict writes for that. */
describe.each([
  { name: 'a.sh', text: 'A="%"\n', x: 'pa$word', escaped: 'pa\\$word' },
  { name: 'entrypoint', text: "#!/usr/bin/env -S bash -e\nA='%'\n", x: "it's", escaped: "it'\\''s" },
  { name: 'a.bash.tmpl', text: 'cat <<E\n%\nE\n', x: '`id`', escaped: '\\`id\\`' },
  { name: 'prod.tfvars', text: 'a = "%"\n', x: '${b}', escaped: '$${b}' },
  { name: 'seed.sql', text: "SELECT '%';\n", x: "it's", escaped: "it''s" },
  { name: 'app.json.j2', text: '["a %"]', x: '"', escaped: '\\"' },
  { name: 'app.xml.sample', text: '<a>%</a>', x: '&', escaped: '&amp;' },
  { name: 'map.yml', text: 'app.json: |\n  ["a %"]\n', x: '"', escaped: '\\"' },
  { name: 'docker-stack.yml', text: 'services:\n  a: {image: %}\n', x: 'a$b', escaped: 'a$$b' },
  { name: 'prod.compose.yaml', text: '# note\nservices:\n  a: {image: %}\n', x: 'a$b', escaped: 'a$$b' },
  { name: 'pod.yml', text: POD, x: 'pa$$wo$(RD)$x', escaped: 'pa$$$$wo$$(RD)$x' },
  {
    name: 'app/res/values-de/strings.xml',
    text: STRINGS,
    x: '@it\'s  "a"\n ',
    escaped: '\\@it\\\'s \\u0020\\"a\\"\\n\\u0020',
  },
])('a value in $name is escaped only under strict', ({ name, text, x, escaped }) => {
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
  { behaviour: 'a bare value in a script', name: 'a.sh', text: '{{x}} --now', x: 'echo "$HOME"' },
  { behaviour: 'what double quotes keep', name: 'a.sh', text: 'A="{{x}}"', x: "it's C:\\new, 5$ off" },
  { behaviour: 'several lines in a here-document', name: 'a.sh', text: 'cat <<E\n{{x}}\nE\n', x: 'a\nb' },
  { behaviour: 'a value that is raw', name: 'a.sql', text: "'{{x | raw}}'", x: "it''s" },
  { behaviour: 'tojson in a block', name: 'a.yml', text: 'a.json: |\n  [{{x | tojson}}]\n', x: '"' },
  { behaviour: 'a stack that has no services', name: 'stack.yml', text: 'a: {{x}}', x: '$a' },
  { behaviour: 'a name in which stack is no word', name: 'localstack.yml', text: 'services: {{x}}', x: '$a' },
  { behaviour: "XML that is not Android's", name: 'values/a.xml', text: STRINGS.replace('%', '{{x}}'), x: "it's" },
])('$behaviour raises nothing', async ({ name, text, x }) => {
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
    { format: 'json\nyaml', message: 'two lines with no glob' },
    { format: '=> json', message: 'no glob before' },
    { format: '*.env => csv', message: 'must be auto' },
    { format: 'start => shell', message: '"start" names none of the files' },
  ])('refuses $format', async ({ format, message }) => {
    await expect(fillIn(files, { variables, format, strict: true })).rejects.toThrow(message);
  });
});
