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
  {name: 'a.yml', template: kind('Pod', 'spec: {containers: [{image: {{x}} }]}'), x: '1', written: '"1"'},
  {name: 'a.yml', template: kind('Pod', 'spec: {containers: [{resources: {limits: {cpu: {{x}} } } }]}'), x: '1', written: '1'},
  {name: 'a.yml', template: kind('Service', 'spec: {ports: [{targetPort: {{x}} }]}'), x: '80', written: '80'},
  {name: 'a.yml', template: 'apiVersion: a.example/v1\nkind: Service\nspec: {type: {{x}} }', x: '1', written: '1'},
  {name: 'a.yml', template: 'apiVersion: a.example/v1\nkind: Widget\nmetadata: {name: {{x}} }', x: '1', written: '"1"'},
  {name: 'a.yml', template: kind('List', 'items:\n- data: {a: {{x}} }\n  kind: ConfigMap\n  apiVersion: v1'), x: '1', written: '"1"'},
  {name: 'a.yml', template: kind('Pod', 'spec: {containers: [{livenessProbe: {exec: {command: ["{{x}}"]} } }]}'), x: '$(a)', written: '$$(a)'},
  {name: 'a.yml', template: kind('Secret', 'data: {a: {{x}} }'), x: 'aGVsbG8=', written: 'aGVsbG8='},
  {name: 'a.json', template: '{"metadata": {"name": "{{x}}"}, "apiVersion": "v1", "kind": "Pod"}', x: 1, written: '1'},
  {name: 'kustomization.yml', template: 'images: [{newTag: {{x}} }]', x: '1234567', written: '"1234567"'},
  {name: 'compose.yml', template: 'services: {a: {environment: {A: {{x}} } } }', x: '1.5', written: '"1.5"'},
  {name: 'compose.yml', template: 'services: {a: {environment: {A: {{x}} } } }', x: '80', written: '80'},
  {name: 'a.yml', template: 'a.json: \'{"a": "{{x}}"}\'', x: '"', written: '\\"'},
  {name: 'a.yml', template: 'a.json: "{{x}}"', x: '{"a": 1}', written: '{\\"a\\": 1}'},
  {name: 'a.tf.json', template: '{"locals": {"a": "{{x}}"}}', x: '${a}', written: '$${a}'},
  {name: '.envrc', template: 'A="{{x}}"', x: '$a', written: '\\$a'},
  {name: '.editorconfig', template: '{{x}}', x: '[*]\na = b', written: '[*]\na = b'},
  {name: 'setup.cfg', template: 'a = {{x}}', x: '%(b)s', written: '%(b)s'},
  {name: 'setup.cfg', template: 'a = {{x}}', x: '5% #1', written: '5%% #1'},
  {name: 'php.ini', template: 'a = {{x}} ; b', x: 'Off', written: 'Off'},
  {name: 'php.ini', template: 'a = {{x}}', x: '${HOME}/log', written: '${HOME}/log'},
  {name: 'php.ini', template: 'a = {{x}}', x: 'a;"${b}', written: '"a;\\"\\${b}"'},
  {name: 'my.cnf', template: 'a = {{x}} # b', x: 'a#b', written: '"a#b"'},
  {name: 'a.sql', template: 'SELECT "{{x}}"; CREATE TABLE t (a INT) ENGINE=InnoDB;', x: 'a\\', written: 'a\\\\'},
  {name: 'a.sql', template: "-- 'a'@'b'\nSELECT '{{x}}';", x: 'a\\b', written: 'a\\b'},
  {name: 'a.sql', template: "\\set a '{{x}}'", x: 'a\\b', written: 'a\\\\b'},
  {name: 'a.sql', template: 'GRANT ALL ON t TO a, {{x}};', x: 'app', written: 'app'},
  {name: 'a.sql', template: "CREATE USER {{x}}@'%';", x: 'app', written: "'app'"},
  {name: 'a.sql', template: 'SELECT TRIM(BOTH FROM {{x}});', x: 'app', written: "'app'"},
  {name: 'a.sql', template: 'SELECT a FROM t WHERE owner = {{x}};', x: 'app', written: "'app'"},
  {name: 'a.sql', template: 'CREATE DATABASE d OWNER = {{x}};', x: 'app', written: 'app'},
  {name: 'a.csv', template: 'a,"{{x}}"', x: 'b\nc', written: 'b\nc'},
  {name: 'a.sh', template: "A=${A:-'{{x}}'}", x: '{"a": $b}', written: '{"a": $b}'},
  {name: 'a.lua', template: "a = '{{x}}'", x: "it\\'s", written: "it\\'s"},
])('$name: $template with $x', async ({name, template, x, written}) => {
  expect(await filled(name, template, x)).toEqual({ text: template.replace('{{x}}', () => written), warnings: [] });
});

// prettier-ignore
test.each([
    {name: 'a.sh', text: 'A=$(pwd); for B in 1; do read -r -p "x" C; echo ${A} ${B} ${C} ${1} ${2:-x}; done'},
  {name: 'a.tf', text: 'a = "${var.b} ${aws_s3_bucket.c.arn}"'},
  {name: 'a.yml', text: 'Parameters:\n  Env:\n    Type: String\nResources:\n  B:\n    Type: AWS::S3::Bucket\n    A: !Sub ${Env} ${B.Arn}'},
  {name: 'a.yml', text: '{{ range $x := .A }}{{ $x }}{{ end }}'},
  {name: 'a.json', text: '{"legendFormat": "{{pod}} on {{node}}"}'},
  {name: 'a.html', text: '{{ a|default:"b" }} {{ c|truncatechars:9 }}'},
])("$name: $text is the file's own", async ({name, text}) => {
  const given = { [name]: text, 'z.txt': '${x}' };
  const { files, warnings } = await fillIn(given, { strict: true, delimiters: ['${ }', '{{ }}'], variables: 'x=1' });
  expect({ files, warnings }).toEqual({ files: { ...given, 'z.txt': '1' }, warnings: [] });
});

test.each([
  { name: 'a.sh', text: 'echo ${A}; A=1' },
  { name: 'a.sh', text: '# A=1\necho ${A}' },
  { name: 'a.yml', text: 'a: ${path.home}' },
])('$name: the name in $text is still unresolved', async ({ name, text }) => {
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
