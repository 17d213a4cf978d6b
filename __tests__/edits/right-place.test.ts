// Steps that change only what was meant. The warnings and their remedies are in report/remedies.test.ts.
import { runAction } from '../support/action.js';
import { fillIn } from '../support/fill.js';

// prettier-ignore
test.each([
  { name: 'a.sh', before: 'V="$(cat "$D/V")"\n', stamp: 'V="{{v}}"', after: 'V="2.0.1"\n' },
  { name: 'a.rb', before: 'V = "#{f("a")}.1" # "b"\n', stamp: 'V = {{v}}', after: 'V = "2.0.1" # "b"\n' },
  { name: 'a.kts', before: 'v = "${p("a")}"\n', stamp: 'v = "{{v}}"', after: 'v = "2.0.1"\n' },
  { name: 'a.gradle', before: 'name "1"\nprint c.name\n', stamp: 'name {{v}}', after: 'name "2.0.1"\nprint c.name\n' },
  { name: 'a.rb', before: 'v "1"\nf if v != w\nx = v + y\n', stamp: 'v {{v}}', after: 'v "2.0.1"\nf if v != w\nx = v + y\n' },
  { name: 'a.xml', before: '<?xml version="1.0"?><a version="3"/>', stamp: 'version="{{v}}"', after: '<?xml version="1.0"?><a version="2.0.1"/>' },
  { name: 'a.xml', before: '<?xml version="1.0"?><a/>', stamp: '<?xml version="{{w:1.1}}"', after: '<?xml version="1.1"?><a/>' },
  { name: 'a.xml', before: '<a><t>My (App)</t></a>', stamp: '<t>{{v}}</t>', after: '<a><t>2.0.1</t></a>' },
  { name: 'a.xml', before: '<a><t></t></a>', stamp: '<t>{{v}}</t>', after: '<a><t>2.0.1</t></a>' },
  { name: 'a.xml', before: '<a><t>1</t><t>$(V)</t></a>', stamp: '<t>{{v}}</t>', after: '<a><t>2.0.1</t><t>$(V)</t></a>' },
  { name: 'a.txt', before: 'v 1\nv 1\n', stamp: 'v {{v}}', after: 'v 2.0.1\nv 2.0.1\n' },
  { name: 'a.txt', before: 'app:1.0.0-rc.2\n', stamp: 'app:{{v}}', after: 'app:2.0.1\n' },
  { name: 'a.yml', before: 'v: 1.0.0 # note\n', stamp: 'v: {{v}}', after: 'v: 2.0.1 # note\n' },
  { name: 'a.yml', before: 'v: 0\n', stamp: 'v: {{v}}', after: 'v: 2.0.1\n' },
  { name: 'a.h', before: '#define V DEV\n', stamp: '#define V {{v}}', after: '#define V 2.0.1\n' },
])('in $name, $stamp changes $before with no warning', async ({ name, before, stamp, after }) => {
  const { files, warnings } = await fillIn({ [name]: before }, { stamp, variables: 'v=2.0.1', strict: true });
  expect({ text: files[name], warnings }).toEqual({ text: after, warnings: [] });
});

// prettier-ignore
test.each([
  { name: 'a.py', before: 'os.environ.get("K", "K")', after: 'os.environ.get("K", "a")' },
  { name: 'a.rb', before: 'ENV.fetch("K") { "K" }', after: 'ENV.fetch("K") { "a" }' },
  { name: 'a.go', before: 'f(os.Getenv("K"), "K")', after: 'f(os.Getenv("K"), "a")' },
  { name: 'a.lua', before: 'os.getenv("K") or "K"', after: 'os.getenv("K") or "a"' },
  { name: 'a.vue', before: 'import.meta.env.K "K"', after: 'import.meta.env.K "a"' },
  { name: 'Dockerfile', before: 'ENV K K', after: 'ENV K a' },
])('a bare name stays where $before names a variable', async ({ name, before, after }) => {
  const { files } = await fillIn({ [name]: before }, { delimiters: 'none', variables: 'K=a', strict: true });
  expect(files[name]).toBe(after);
});

test.each([
  { before: 'imageTag: {{x}}', after: 'imageTag: "1234567"' },
  { before: 'git_sha: {{x}}', after: 'git_sha: "1234567"' },
  { before: 'bytes: {{x}}', after: 'bytes: 1234567' },
  { before: 'tag: {{x | number}}', after: 'tag: 1234567' },
  { before: 'tag:', set: 'tag={{x}}', after: 'tag: "1234567"' },
  { before: 'tag: 1', set: 'tag={{x}}', after: 'tag: 1234567' },
])('a commit hash of digits in $before gives $after', async ({ before, set, after }) => {
  expect((await fillIn({ 'a.yml': before }, { set, variables: 'x=1234567' })).files['a.yml']).toBe(after);
});

test('braces around one name match that name', async () => {
  const { files } = await fillIn({ a: '{{n}}', 'c/p.yml': 'n: 1' }, { files: 'a', variableFiles: 'c/{p}.yml' });
  expect(files.a).toBe('1');
});

test('the diff hides the rest of a value whose first word a secret replaces', () => {
  const inputs = { stamp: 'password={{PW}}', secrets: 'PW=Xk7mQ2vL', diff: true };
  const { shown, warnings } = runAction({ 'a.properties': 'password=correct horse battery\n' }, inputs);
  expect(warnings).toHaveLength(1);
  expect(shown).not.toMatch(/correct|horse|Xk7m/);
});

test.each([
  { stamp: 'KEY = "Xk7mQ2vL"', message: /line 1: It has no placeholder.*variables/ },
  { stamp: 'KEY = "{{v | trimprefx v}}"', message: /unknown filter.*trimprefix/ },
])('the line $stamp is explained, and shows no value', ({ stamp, message }) => {
  const { errors, shown } = runAction({ 'a.py': 'KEY = ""' }, { stamp, variables: 'v=1' });
  expect(errors).toMatchObject([{ text: expect.stringMatching(message) }]);
  expect(shown).not.toContain('Xk7m');
});

test('a near name that create is asked to add is no alarm', async () => {
  const options = { set: 'env[name=DB_PORT].value=a', ifPathMissing: 'create', strict: true };
  const { files, warnings } = await fillIn({ 'a.yml': 'env:\n- name: DB_HOST\n' }, options);
  expect([files['a.yml'], warnings]).toEqual(['env:\n- name: DB_HOST\n- name: DB_PORT\n  value: a\n', []]);
});
