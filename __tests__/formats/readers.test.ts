// What the program that reads a file gets, where the file's name tells which program that is.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import ini from 'ini';
import { API_TYPES } from '../../src/formats/kubernetes/api-types.js';
import { runAction } from '../support/action.js';
import { fillIn } from '../support/fill.js';
import { trickyText } from '../support/generate.js';
import { outputOf, testWith } from '../support/programs.js';

const kind = (name, body) => `apiVersion: v1\nkind: ${name}\n${body}`;

async function filled(name, template, x, options = {}) {
  const { files, warnings } = await fillIn({ [name]: template }, { strict: true, variables: { x }, ...options });
  return { text: files[name], warnings };
}

// prettier-ignore
test.each([
  // file, template, value, what is written in the placeholder's place
  ['a.yml', kind('Pod', 'spec: {containers: [{image: {{x}} }]}'), '1', '"1"'],
  ['a.yml', kind('Pod', 'spec: {containers: [{resources: {limits: {cpu: {{x}} } } }]}'), '1', '1'],
  ['a.yml', kind('Service', 'spec: {ports: [{targetPort: {{x}} }]}'), '80', '80'],
  ['a.yml', 'apiVersion: a.example/v1\nkind: Service\nspec: {type: {{x}} }', '1', '1'],
  ['a.yml', 'apiVersion: a.example/v1\nkind: Widget\nmetadata: {name: {{x}} }', '1', '"1"'],
  ['a.yml', kind('List', 'items:\n- data: {a: {{x}} }\n  kind: ConfigMap\n  apiVersion: v1'), '1', '"1"'],
  ['a.yml', kind('Pod', 'spec: {containers: [{livenessProbe: {exec: {command: ["{{x}}"]} } }]}'), '$(a)', '$$(a)'],
  ['a.yml', kind('Secret', 'data: {a: {{x}} }'), 'aGVsbG8=', 'aGVsbG8='],
  ['a.json', '{"metadata": {"name": "{{x}}"}, "apiVersion": "v1", "kind": "Pod"}', 1, '1'],
  ['kustomization.yml', 'images: [{newTag: {{x}} }]', '1234567', '"1234567"'],
  ['compose.yml', 'services: {a: {environment: {A: {{x}} } } }', '1.5', '"1.5"'],
  ['compose.yml', 'services: {a: {environment: {A: {{x}} } } }', '80', '80'],
  ['a.yml', 'a.json: \'{"a": "{{x}}"}\'', '"', '\\"'],
  ['a.yml', 'a.json: "{{x}}"', '{"a": 1}', '{\\"a\\": 1}'],
  ['a.tf.json', '{"locals": {"a": "{{x}}"}}', '${a}', '$${a}'],
  ['.envrc', 'A="{{x}}"', '$a', '\\$a'],
  ['.editorconfig', '{{x}}', '[*]\na = b', '[*]\na = b'],
  ['setup.cfg', 'a = {{x}}', '%(b)s', '%(b)s'],
  ['setup.cfg', 'a = {{x}}', '5% #1', '5%% #1'],
  ['php.ini', 'a = {{x}} ; b', 'Off', 'Off'],
  ['php.ini', 'a = {{x}}', '${HOME}/log', '${HOME}/log'],
  ['php.ini', 'a = {{x}}', 'a;"${b}', '"a;\\"\\${b}"'],
  ['my.cnf', 'a = {{x}} # b', 'a#b', '"a#b"'],
  ['a.sql', 'SELECT "{{x}}"; CREATE TABLE t (a INT) ENGINE=InnoDB;', 'a\\', 'a\\\\'],
  ['a.sql', "-- 'a'@'b'\nSELECT '{{x}}';", 'a\\b', 'a\\b'],
  ['a.sql', "\\set a '{{x}}'", 'a\\b', 'a\\\\b'],
  ['a.sql', 'GRANT ALL ON t TO a, {{x}};', 'app', 'app'],
  ['a.sql', "CREATE USER {{x}}@'%';", 'app', "'app'"],
  ['a.sql', 'SELECT TRIM(BOTH FROM {{x}});', 'app', "'app'"],
  ['a.sql', 'SELECT a FROM t WHERE owner = {{x}};', 'app', "'app'"],
  ['a.sql', 'CREATE DATABASE d OWNER = {{x}};', 'app', 'app'],
  ['a.csv', 'a,"{{x}}"', 'b\nc', 'b\nc'],
  ['a.sh', "A=${A:-'{{x}}'}", '{"a": $b}', '{"a": $b}'],
  ['a.lua', "a = '{{x}}'", "it\\'s", "it\\'s"],
])('%s: %j with %j', async (name, template, x, written) => {
  expect(await filled(name, template, x)).toEqual({ text: template.replace('{{x}}', () => written), warnings: [] });
});

// prettier-ignore
test.each([
  // file, text, all of which stays
  ['a.sh', 'A=$(pwd); for B in 1; do read -r -p "x" C; echo ${A} ${B} ${C} ${1} ${2:-x}; done'],
  ['a.tf', 'a = "${var.b} ${aws_s3_bucket.c.arn}"'],
  ['a.yml', 'Parameters:\n  Env:\n    Type: String\nResources:\n  B:\n    Type: AWS::S3::Bucket\n    A: !Sub ${Env} ${B.Arn}'],
  ['a.yml', '{{ range $x := .A }}{{ $x }}{{ end }}'],
  ['a.json', '{"legendFormat": "{{pod}} on {{node}}"}'],
  ['a.html', '{{ a|default:"b" }} {{ c|truncatechars:9 }}'],
])("%s: %j is the file's own", async (name, text) => {
  const given = { [name]: text, 'z.txt': '${x}' };
  const { files, warnings } = await fillIn(given, { strict: true, delimiters: ['${ }', '{{ }}'], variables: 'x=1' });
  expect({ files, warnings }).toEqual({ files: { ...given, 'z.txt': '1' }, warnings: [] });
});

test.each([
  ['a.sh', 'echo ${A}; A=1'],
  ['a.sh', '# A=1\necho ${A}'],
  ['a.yml', 'a: ${path.home}'],
])('%s: the name in %j is still unresolved', async (name, text) => {
  await expect(filled(name, text, 1, { delimiters: '${ }' })).rejects.toThrow('is not set');
});

test("the table of Kubernetes' string fields is that of the API's types", () => {
  const script = `import('${new URL('../../scripts/kubernetes-fields.js', import.meta.url)}').then((m) => console.log(m.tableLines().join('\\n')))`;
  expect(outputOf(`"${process.execPath}" make.mjs`, { 'make.mjs': script })).toBe(`${API_TYPES}\n`);
  expect(readFileSync('node_modules/kubernetes-types/core/v1.d.ts', 'utf8')).toContain('serviceAccountName?: string');
  expect(API_TYPES).toMatch(/ serviceAccountName /);
});

test('the diff hides a secret that the file already holds, in any escaping', () => {
  const forms = [
    'Xk7`$mQ2v`"',
    'Xk7\\u0024mQ2v\\u0022',
    'XK7%24MQ2V%22',
    Buffer.from('a:Xk7$mQ2v"').toString('base64'),
  ];
  const { shown } = runAction(
    { 'a.txt': forms.map((form) => `{{x}} ${form}\n`).join('') },
    { variables: 'x=1', secrets: 'P=Xk7$mQ2v"', diff: true },
  );
  expect(shown).toContain('+2: 1 ***\n');
  expect(shown).not.toMatch(/mQ2v|azckbVEy|NyRtUTJ2/i);
});

test('the log names the files that were filled as plain text', () => {
  const { shown } = runAction({ 'a.lua': '{{x}}', 'b.yml': '{{x}}' }, { variables: 'x=1' });
  expect(shown).toContain('As plain text, with no escaping: a.lua\n');
});

const PRINT = 'print(json.dumps(dict(c["s"])))';

// prettier-ignore
const INI_READERS = [
  // file, program, command, how its output is read
  ['.npmrc', 'cat', 'cat .npmrc', (text) => ini.parse(text).s],
  ['php.ini', 'php', `php -r 'echo json_encode(parse_ini_file("php.ini"));'`, JSON.parse],
  ['.gitconfig', 'git', 'git config -z -l -f .gitconfig', (text) => Object.fromEntries(text.split('\0').map((each) => /^s\.(\w+)\n([^]*)|/.exec(each).slice(1)))],
  ['my.cnf', 'my_print_defaults', 'my_print_defaults --defaults-file=my.cnf s', (text) => Object.fromEntries(text.slice(0, -1).split(/\n(?=--k\d+=)/).map((each) => /^--(\w+)=([^]*)/.exec(each).slice(1)))],
  ['alembic.ini', 'python3', `python3 -c 'import configparser, json; c = configparser.ConfigParser(); c.read("alembic.ini"); ${PRINT}'`, JSON.parse],
];

for (const [name, program, command, read] of INI_READERS) {
  testWith(program)(`the reader of ${name} gets each secret that is not refused`, async () => {
    // npm's reader gives the types of true, false and null, which are those secrets all the same.
    const values = fc.sample(
      trickyText.filter((text) => text !== ''),
      { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: 150 },
    );
    const [lines, expected] = [['[s]'], {}];
    for (const x of values) {
      for (const quote of name === 'alembic.ini' ? [''] : ['', '"']) {
        const key = `k${lines.length}`;
        const result = await filled(name, `${key} = ${quote}{{y}}${quote}`, '', { secrets: { y: x } }).catch(
          () => undefined,
        );
        if (result === undefined) continue;
        lines.push(result.text);
        expected[key] = x;
      }
    }
    const got = read(outputOf(command, { [name]: `${lines.join('\n')}\n` }));
    const misread = Object.keys(expected).filter((key) => String(got[key]) !== expected[key]);
    expect(misread.slice(0, 5).map((key) => JSON.stringify([lines[key.slice(1)], expected[key], got[key]]))).toEqual(
      [],
    );
    expect(lines.length).toBeGreaterThan(80);
  });
}
