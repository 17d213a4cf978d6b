// Follows the remedy of each message. The step must then pass under strict, with no warning and the right file.
import { DOUBTS } from '../../src/report/doubts.js';
import { fillIn } from '../support/fill.js';

const SECRET = 'apiVersion: v1\nkind: Secret\ndata:\n  a: ';
const SERVICE = 'services:\n  a:\n    image: ';
const [shell, chosen, envsubst] = ['${ }', '#{ }#', 'envsubst'].map((delimiters) => ({ delimiters }));

/** A remedy changes the step's options, or with `text` the file. */
// prettier-ignore
const ROWS = [
  // part of the message, file, its text, options, the remedy, the file afterwards
  ['is not set', 'a.txt', '{{y}}{{x}}', {}, { ignoreNames: 'y' }, '{{y}}a'],
  ['is not set', 'a.txt', '{{y}}', {}, { text: '{{y:b}}' }, 'b'],
  ['list it in env-variables', 'a.txt', '{{NODE_ENV}}', {}, { envVariables: 'NODE_ENV' }, 'test'],
  ['place of a key', 'a.yml', '{{x}}: 1', {}, { replaceKeys: true }, 'a: 1'],
  ['alone on a line', 'a.yml', 'b: 1\n{{x}}\nc: 1', { variables: 'x=a: 1' }, { text: 'b: 1\n{{x | indent}}\nc: 1' }, 'b: 1\na: 1\nc: 1'],
  ['its exact name', 'a.js', '"{{a.b}}"', { secrets: 'A_B=b' }, { text: '"{{A_B}}"' }, '"b"'],
  ['it has an unknown filter', 'a.txt', '{{y | uper}}', {}, { text: '{{x | upper}}' }, 'A'],
  ['written as a call', 'a.txt', '#{upper(x)}#', chosen, { text: '#{x | upper}#' }, 'A'],
  ["GitHub's expressions", 'a.txt', '${{ vars.x }}', {}, { text: '{{x}}' }, 'a'],
  ['it has no braces', 'a.txt', '$x', shell, envsubst, 'a'],
  ['delimiter is not whole', 'a.txt', '{{x}', {}, { text: '{{x}}' }, 'a'],
  ['it has spaces', 'a.txt', '#{A b}#', chosen, { variables: { 'A b': 1 } }, '1'],
  ['holds a placeholder', 'a.txt', '#{u-#{x}#}#', chosen, { text: '#{x}#' }, 'a'],
  ['looks like a filter', 'a.txt', '{{y:b | c}}', {}, { text: '{{y:b| c}}' }, 'b| c'],
  ['for an empty secret', 'a.txt', '{{y:b}}', { secrets: 'y=' }, { secrets: '' }, 'b'],
  ['needs its exact name', 'a.js', '"{{a.b:c}}"', { secrets: 'A_B=b' }, { secrets: '' }, '"c"'],
  ['a near name is set', 'a.txt', '{{hots:b}}', { variables: 'host=a' }, { text: '{{host:b}}' }, 'a'],
  ['reads as code', 'a.go', '[]T{{N: "b"}}{{x}}', {}, { ignoreNames: 'N' }, '[]T{{N: "b"}}a'],
  ["shell's substring", 'a.txt', '${y:0:7}', shell, { text: '${y:-0:7}' }, '0:7'],
  ['the text "null"', 'a.txt', '/{{x}}', { variables: { x: null } }, { text: '/{{x | string}}' }, '/null'],
  ['secret holds a placeholder', 'a.txt', '{{y}}', { secrets: 'y=/{{x}}', expandVariables: true }, { ignoreNames: 'x' }, '/{{x}}'],
  ['ends in 0', 'a.yml', 'a: {{x}}', { variables: 'x: 1.10' }, { text: 'a: {{x | string}}' }, 'a: "1.10"'],
  ['No quoting of this value', '.env', 'A={{x}}', { variables: "x='$" }, { format: 'shell' }, "A=''\\''$'"],
  ['No quoting of this value', '.env', undefined, { files: '.env', template: '{{*}}', variables: "x='$" }, { format: 'shell' }, "x=''\\''$'\n"],
  ['with no escaping', 'a.sh', '"{{x}}"', { variables: 'x=$a', strict: false }, { strict: true }, '"\\$a"'],
  ['no escaping would be right', 'a.go', '`{{x}}`', { variables: 'x=`', strict: false }, { text: '"{{x}}"' }, '"`"'],
  ['the quote that it stands in', 'a.lua', '"{{x}}"', { variables: 'x=a"' }, { text: '{{x | tojson}}' }, '"a\\""'],
  ['outside a string', 'a.py', '{{y}}', { secrets: 'y=a b' }, { text: '"{{y}}"' }, '"a b"'],
  ['reader acts on', 'Makefile', 'A={{y}}', { secrets: 'y=a#b' }, { text: 'A={{y | base64}}' }, 'A=YSNi'],
  ['Only base64', 'a.yml', `${SECRET}{{x}}`, {}, { text: `${SECRET}{{x | base64}}` }, `${SECRET}YQ==`],
  ['Only a date', 'a.plist', '<plist><date>{{x}}</date>', {}, { variables: 'x=2030-01-31T12:00:00Z' }, '<plist><date>2030-01-31T12:00:00Z</date>'],
  ['decodes to no text', 'a.yml', `${SECRET}{{x}}`, { variables: 'x=Xk7a' }, { text: `${SECRET}{{x | raw}}` }, `${SECRET}Xk7a`],
  ['one of Compose', 'a.yml', `${SERVICE}{{x}}`, { variables: 'x=$a' }, { format: 'compose' }, `${SERVICE}$$a`],
  ['one of Compose', 'a.yml', `${SERVICE}{{x}}`, { variables: 'x=$a' }, { format: 'yaml' }, `${SERVICE}$a`],
  ['readers of INI', 'a.ini', 'a={{x}}', { variables: 'x=a;b' }, { text: 'a="{{x}}"' }, 'a="a;b"'],
  ['wants a name', 'a.sql', 'USE {{x}};', { variables: 'x=a-b' }, { text: 'USE `{{x}}`;' }, 'USE `a-b`;'],
  ['knows no defaults', 'a.txt', '${x:-b}', envsubst, { delimiters: ['envsubst', '${ }'] }, 'a'],
  ['holds a JSON list', 'a.yml', 'a: $x', { ...envsubst, variables: 'x=[1]' }, { variables: 'x: [1]' }, 'a: [1]'],
  ['is in quotes', 'a.yml', 'a: b', { set: "a='c'" }, { set: 'a="\'c\'"' }, 'a: "\'c\'"'],
  ['toJSON has printed', 'a.yml', 'a: b', { set: 'a=i:"a"' }, { set: 'a=i:{{x}}' }, 'a: i:a'],
  ['a comma and another path', 'a.yml', 'a: b\nc: d', { set: 'a=e,c=f' }, { set: 'a=e\nc=f' }, 'a: e\nc: f'],
  ['nearly a placeholder', 'a.yml', 'a: b', { set: 'a={{x#v}}' }, { set: 'a={{x | trimprefix v}}' }, 'a: a'],
  ['no shell reads', 'a.yml', 'a: b', { set: 'a=$x' }, { set: 'a={{x}}' }, 'a: a'],
  ['variable that is set', 'a.yml', 'a: b', { set: 'a=/$NODE_ENV' }, { set: 'a=/{{NODE_ENV}}', envVariables: 'NODE_ENV' }, 'a: /test'],
  ['comment follows the number', 'a.yml', 'a: 1', { set: 'a=2 # b' }, { set: '# b\na=2' }, 'a: 2'],
  ['near a path', 'a.yml', 'x: b\nhost: c', { set: '**', variables: 'x=a\nhots=d' }, { variables: 'x=a\nhost=d' }, 'x: a\nhost: d'],
  ['past the end', 'a.yml', 'l: [b]', { set: '**', variables: 'l.0=c\nl.1=d' }, { variables: 'l=["c","d"]' }, 'l: ["c", "d"]'],
  ['no digit is lost', 'a.yml', 'a: 1', { set: 'a=1.10' }, { set: 'a={{x | number}}', variables: 'x=1.10' }, 'a: 1.10'],
  ['no boolean in this format', 'a.json', '{"a": true}', { set: 'a=False' }, { set: 'a=false' }, '{"a": false}'],
  ['replaces a null', 'a.yml', 'a:', { set: 'a="1"' }, { set: 'a={{x | string}}', variables: 'x=1' }, 'a: "1"'],
  ['lack keys', 'a.yml', 'l: [{a: 1, b: 2}]', { set: '**', variables: 'l: [{a: 3}]' }, { variables: 'l.0.a=3' }, 'l: [{a: 3, b: 2}]'],
  ['A tag stays', 'a.yml', 'a: !Ref b', { set: 'a=a' }, { set: '', stamp: '!Ref {{x}}' }, 'a: !Ref a'],
  ['had a reference', '.env', 'A=${R}/i:1', { set: 'A=${R}/i:a' }, { set: '', stamp: '/i:{{x}}' }, 'A=${R}/i:a'],
  ['in a step of its own', 'a.yml', 'a: {{x}}\nb: 1', { set: 'b=2' }, { set: '' }, 'a: a\nb: 1'],
  ['if-path-missing to create', 'a.yml', 'a: {b: 1}', { set: 'a.zone=2' }, { ifPathMissing: 'create' }, 'a: {b: 1, zone: 2}'],
  ['selector, or set if-path-missing to create', 'a.yml', 'l: []', { set: 'l[k=a].b=1' }, { ifPathMissing: 'create' }, 'l: [{ k: a, b: 1 }]'],
  ['only an element of text', 'a.xml', '<c><i k="a"/></c>', { set: 'c.i[]={"k": "new"}' }, { set: 'c.i[k=new].@v=b', ifPathMissing: 'create' }, '<c><i k="a"/><i k="new" v="b" /></c>'],
  ['write l[]=VALUE', 'a.yml', 'l: [a]', { set: 'l+=b' }, { set: 'l[]=b' }, 'l: [a, b]'],
  ['a part of it, use stamp', 'a.yml', 'a: |\n  b: 1\n', { set: 'a.b=a' }, { set: '', stamp: 'b: {{x}}' }, 'a: |\n  b: a\n'],
  ['such a file, use stamp', 'a.ts', "b: '1';", { set: 'b=a' }, { set: '', stamp: 'b: {{x}}' }, "b: 'a';"],
  ['a new file, use template', '.env', undefined, { files: '.env', set: 'A=a' }, { set: '', template: 'A={{x}}' }, 'A=a'],
  ['variable files', 'a.yml', 'x: b', { variableFiles: 'a.yml', set: 'x=c' }, { variableFiles: '' }, 'x: c'],
  ['start of a call', 'a.py', 'v = f()', { stamp: 'v = {{x}}' }, { stamp: 'v = {{x | tojson}}$' }, 'v = "a"'],
  ['find this value again', 'a.txt', 'T: b', { stamp: 'T: {{x}}', variables: 'x=c d' }, { stamp: 'T: {{x}}$' }, 'T: c d'],
  ['has paths, use set', 'a.xml', '<u>b</u>', { stamp: '<u>{{x}}</u>', variables: 'x=c/d' }, { stamp: '', set: 'u={{x}}' }, '<u>c/d</u>'],
  ['the text that follows', 'a.md', '**T: 1.0**', { stamp: 'T: {{x}}' }, { stamp: 'T: {{x}}**' }, '**T: a**'],
  ['in none of the files', 'a.txt', 'x', { delimiters: 'none', variables: 'x=a\ny=b' }, { variables: 'x=a' }, 'a'],
  ['this file is prose', 'a.md', 'y', { delimiters: 'none', variables: '', secrets: 'y=b' }, { format: 'text' }, 'b'],
  ['is no JSON', 'a.json', undefined, { files: 'a.json', template: '{{x}}' }, { template: '{{x | raw}}' }, 'a'],
  ['a NUL', 'a.xml', '<a>{{x}}</a>', { variables: { x: '\0' } }, { text: '<a>{{x | base64}}</a>' }, '<a>AA==</a>'],
  ['Assign the placeholder', 'a.sh', 'A=`e {{x}}`', { variables: 'x=a b' }, { text: 'X={{x}}\nA=`e "$X"`' }, 'X=\'a b\'\nA=`e "$X"`'],
  ['another delimiter', 'a.sh', 'cat <<a\n{{x}}\na\n', {}, { text: 'cat <<b\n{{x}}\nb\n' }, 'cat <<b\na\nb\n'],
  ['Put parentheses', 'a.ts', 'let a: T\n/"/.test("{{x}}"+"/")', { variables: 'x=\\' }, { text: 'let a: T;\n(/"/).test("{{x}}")' }, 'let a: T;\n(/"/).test("\\\\")'],
  ['TOML has no null', 'a.toml', 'a = {{x}}', { variables: { x: null } }, { variables: 'x=1' }, 'a = 1'],
  ['TOML has no null', 'a.toml', 'a = {{x}}', { variables: { x: null } }, { text: 'a = {{x | string}}' }, 'a = "null"'],
  ['A bare name takes no filter', 'a.yml', `${SECRET}x`, { delimiters: 'none' }, { text: `${SECRET}{{x | base64}}`, delimiters: undefined }, `${SECRET}YQ==`],
  ['envsubst has no filters', 'a.yml', `${SECRET}$x`, envsubst, { text: `${SECRET}{{x | base64}}`, delimiters: ['envsubst', '{{ }}'] }, `${SECRET}YQ==`],
  ['set its path with', 'a.yml', `${SECRET}b`, { set: 'data.a=a' }, { set: 'data.a={{x | base64}}' }, `${SECRET}YQ==`],
  ['set its path with', 'a.yml', `${SECRET}b`, { set: '**', variables: 'data.a=a' }, { set: '**\ndata.a={{data.a | base64}}' }, `${SECRET}YQ==`],
  ['write the entries out', '.env', undefined, { files: '.env', template: '{{*}}', variables: "x='$" }, { template: 'x={{x | base64}}' }, 'x=JyQ='],
  ['write the entries out', 'a.toml', undefined, { files: 'a.toml', template: '{{m}}', variables: { m: { x: null } } }, { template: 'x = {{m.x | string}}' }, 'x = "null"'],
  ['Choose another name', 'a.xml', '<c><a>1</a></c>', { set: 'c["b c"]=2', ifPathMissing: 'create' }, { set: 'c.bc=2' }, '<c><a>1</a><bc>2</bc></c>'],
  ['Choose another name', 'a.ini', 'a=1\n', { set: '["b=c"]=2', ifPathMissing: 'create' }, { set: 'bc=2' }, 'a=1\nbc=2\n'],
  ['Choose another name', '.env', undefined, { files: '.env', template: '{{*}}', variables: '1x=a' }, { variables: 'x=a' }, 'x=a\n'],
  ['one by one', 'a.toml', '[a]\nb = 1', { set: 'a={"b": 2}' }, { set: 'a.b=2' }, '[a]\nb = 2'],
  ["anchor's own path", 'a.yml', 'a: &v {b: 1}\nc: *v', { set: 'c.b=2' }, { set: 'a.b=2' }, 'a: &v {b: 2}\nc: *v'],
  ['set delimiters to "#{ }#"', 'a.txt', '#{x}#', {}, chosen, 'a'],
  ['write **/ before', 'd/a.txt', 'a: {{x}}', { format: 'a.txt => yaml', variables: 'x=no' }, { format: '**/a.txt => yaml' }, 'a: "no"'],
];

async function run(name, text, options) {
  return fillIn(text === undefined ? {} : { [name]: text }, { variables: 'x=a', strict: true, ...options });
}

const messageOf = (running) =>
  running.then(
    ({ warnings }) => warnings.join('\n'),
    ({ message }) => message,
  );

test.each(ROWS)('%s: in %s, %j', async (message, name, before, options, { text = before, ...remedy }, after) => {
  expect(await messageOf(run(name, before, options))).toContain(message);
  expect(await run(name, text, { ...options, ...remedy, strict: true })).toMatchObject({
    warnings: [],
    files: { [name]: after },
  });
});

test.each([
  // file, its text, options
  ['a.yml', `${SECRET}{{x}}`, {}],
  ['a.yml', `${SECRET}b`, { set: 'data.a={{x}}' }],
  ['a.yml', `${SECRET}b`, { stamp: 'a: {{x}}' }],
  ['a.yml', undefined, { files: 'a.yml', template: `${SECRET}{{x}}` }],
  ['a.json', undefined, { files: 'a.json', template: '{{x}}' }],
])('a placeholder that can take the filter gets no advice on how to make one: %s, %j, %j', async (...step) => {
  const message = await messageOf(run(...step));
  expect(message).toMatch(/add the \w+ filter/i);
  expect(message).not.toContain('FILTER');
});

test('each kind of warning has a row', async () => {
  const messages = await Promise.all(ROWS.map(([, name, before, options]) => messageOf(run(name, before, options))));
  expect(Object.values(DOUBTS).filter(({ problem }) => !messages.some((each) => each.includes(problem)))).toEqual([]);
});
