// Rules for the program that reads a file, beyond its format. Their warnings are in report/remedies.test.ts.
import { fillIn } from '../support/fill.js';

const POD = 'apiVersion: v1\nkind: Pod\nspec:\n  containers:\n    - ';
const patch = (path) =>
  `patches:\n- patch: |-\n    - op: add\n      value: @\n      path: ${path}\n  target: {kind: Deployment}\n`;
const env = [{ name: 'P', value: 80 }];

/** In `text`, @ is the value's place. */
// prettier-ignore
test.each([
  { name: 'a.yml', text: `${POD}env: @`, x: env, written: '[{"name": "P", "value": "80"}]' },
  { name: 'a.yml', text: `${POD}@`, x: { env, ports: [{ containerPort: 80 }] }, written: '{"env": [{"name": "P", "value": "80"}], "ports": [{"containerPort": 80}]}' },
  { name: 'a.json', text: '{"apiVersion": "v1", "kind": "Pod", "metadata": @}', x: { labels: { a: true } }, written: '{"labels":{"a":"true"}}' },
  { name: 'kustomization.yaml', text: patch('/metadata/labels/a~1b'), x: 80, written: '"80"' },
  { name: 'kustomization.yaml', text: patch('/spec/template/spec/containers/0/env/-'), x: env[0], written: '{"name": "P", "value": "80"}' },
  { name: 'kustomization.yaml', text: patch('/spec/replicas'), x: 3, written: '3' },
  { name: 'a.php', text: '<?php ?><p>@</p>', secret: 'a<b', written: 'a&lt;b' },
  { name: 'a.php', text: '<p>@</p><?php ?>', x: 'A & B', written: 'A & B' },
  { name: 'a.php', text: '<a title="<?= $a ?> @">', x: 'a"b', written: 'a&quot;b' },
  { name: 'a.php', text: "<?php ?><script>a('@')</script>", secret: "a'b", written: "a\\'b" },
  { name: 'a.php', text: "<p>It's</p><?PHP a('@');", x: "a'b", written: "a\\'b" },
  { name: 'php/conf.d/a.ini', text: 'a=@', secret: 'a;b', written: '"a;b"' },
  { name: 'tox.ini', text: '[a]\nb=@', x: 'a#b', written: 'a\\#b' },
  { name: 'alembic.ini', text: '[formatter_a]\ndatefmt=@', x: '%H', written: '%H' },
  { name: 'alembic.ini', text: '[formatter_a]\n[alembic]\nurl=@', x: '%H', written: '%%H' },
  { name: 'a.py', text: "'@'", secret: 'a\\d', written: 'a\\\\d' },
  { name: 'a.py', text: "'@'", x: 'a\\d', written: 'a\\d' },
  { name: 'a.py', text: "'@'", x: 'C:\\new', written: 'C:\\\\new' },
  { name: 'a.py', text: "'C:\\@'", x: 'data', written: 'data' },
  { name: 'a.php', text: '<?php "$@";', x: '5', written: '5' },
  { name: 'a.dart', text: '"$a.@"', x: 'txt', written: 'txt' },
  { name: 'a.rb', text: "a <<eos\nIt's @\neos\n", x: '#{a}', written: '\\#{a}' },
  { name: 'a.service', text: 'Description=@', secret: 'our app', written: 'our app' },
])('in $name, $text gets $written', async ({ name, text, x, secret, written }) => {
  const values = secret === undefined ? { variables: { x } } : { secrets: { x: secret } };
  const { files, warnings } = await fillIn({ [name]: text.replace('@', '{{x}}') }, { ...values, strict: true });
  expect([files[name], warnings]).toEqual([text.replace('@', () => written), []]);
});

test.each([
  { name: 'a.rb', text: '%w[a {{x}}]', x: 'b c', message: 'cannot hold' },
  { name: 'a.rb', text: '<<~A\n  {{x}}\nA\n', x: '  b', message: 'cannot hold' },
  { name: 'a.dart', text: "'''{{x}}\na'''", x: '  ', message: 'cannot hold' },
  { name: 'a.dart', text: "r'''{{x}}'''", x: '\\\na', message: 'cannot hold' },
  { name: 'a.service', text: 'Environment=A={{x}}', x: 'b c', message: 'a special meaning' },
  { name: 'a.service', text: 'ExecStart=a \\\n  B={{x}}', x: 'b c', message: 'a special meaning' },
])('in $name, $text refuses a secret that it would not keep', async ({ name, text, x, message }) => {
  await expect(fillIn({ [name]: text }, { secrets: { x }, strict: true })).rejects.toThrow(message);
});

test.each([
  { name: 'a.yml', template: 'a: {{x}}\n{% if b %}\nb: c\n{% endif %}' },
  { name: 'a.json', template: '{"a": "{{x}}", "b": ${PORT}}' },
  { name: 'a.yml', template: 'a: !Ref {{x}}' },
])("a template for $name may hold other tools' tags", async ({ name, template }) => {
  expect((await fillIn({}, { files: name, template, variables: 'x=a', strict: true })).warnings).toEqual([]);
});
