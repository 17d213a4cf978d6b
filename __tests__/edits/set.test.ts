import { fillText } from '../../src/library/index.js';
import { runAction } from '../support/action.js';
import { runCli } from '../support/cli.js';
import { fillIn } from '../support/fill.js';

const CREATE = { ifPathMissing: 'create' };
const set = (format, text, lines, options = {}) => fillText(text, { format, set: lines, ...options });

function sets(rows) {
  test.each(rows)('%s', async (_, format, text, lines, expected, options = {}) => {
    expect(await set(format, text, lines, options)).toMatchObject({ text: expected, warnings: [] });
  });
}

// prettier-ignore
describe('a path', () => sets([
  ['finds a key with dots', 'yaml', 'l: {a.io/v: x}', 'l.a.io/v=y', 'l: {a.io/v: "y"}'],
  ['finds an item both ways', 'json', '{"a": ["x", "x"]}', 'a[0]=p\na.1=q', '{"a": ["p", "q"]}'],
  ['starts with a quoted key or an item', 'json', '[{"a=b.*": 1}]', '[0]["a=b.*"]=2', '[{"a=b.*": 2}]'],
  ['selects items exactly', 'yaml', '- {n: a, v: 1}\n- {n: ab, v: 1}', '[n=a].v=2', '- {n: a, v: 2}\n- {n: ab, v: 1}'],
  ['selects by a path and a string, and chains', 'json', '[{"m":{"n":"a]"},"k":1,"v":0},{"m":{"n":"a]"},"k":2,"v":0}]', '[m.n="a]"][k=2].v=5', '[{"m":{"n":"a]"},"k":1,"v":0},{"m":{"n":"a]"},"k":2,"v":5}]'],
  ['selects documents', 'yaml', 'k: A\nv: 1\n---\nk: B\nv: 1\n', '[k=B].v=2', 'k: A\nv: 1\n---\nk: B\nv: 2\n'],
  ['matches in every document and line of JSON', 'json', '{"v":1}\n{"v":1}\n', 'v=2', '{"v":2}\n{"v":2}\n'],
  ['with * takes every key or item', 'yaml', 'a: [1, 1]\nb: {c: 1}', '*[*]=0', 'a: [0, 0]\nb: {c: 0}'],
  ['that ends in ** takes scalars only', 'json', '{"a": {"b": [1], "c": 1}}', 'a.**=0', '{"a": {"b": [0], "c": 0}}'],
  ['loses to a later line', 'json', '{"a": {"b": 1}, "c": 1}', 'a.b=2\na=[]\nc=2\n*.b=3\nc=3\na=[1]', '{"a": [1], "c": 3}'],
  ['prefers an element to an attribute', 'xml', '<r a="1" b="1"><a>1</a></r>', 'r.a=2\nr.b=3\nr.@a=4', '<r a="4" b="3"><a>2</a></r>'],
  ['ignores namespaces', 'xml', '<x:r xmlns:x="u" x:v="1" x:w="1"/>', 'r.v=2\nr.y:w=3', '<x:r xmlns:x="u" x:v="2" x:w="3"/>'],
  ['counts and selects elements', 'xml', '<r><d><n>a</n><v/></d><d><n>b</n><v/></d></r>', 'r.d[n=b].v=1\nr.d[0].v=0', '<r><d><n>a</n><v>0</v></d><d><n>b</n><v>1</v></d></r>'],
  ['names a block by its type and labels', 'hcl', 'variable "a" {\n  default = 1\n}\nvariable "b" {\n  default = 1\n}\n', 'variable.b.default=2', 'variable "a" {\n  default = 1\n}\nvariable "b" {\n  default = 2\n}\n'],
  ['names a key of .npmrc', 'ini', '//r.example/:_authToken=old\n', '//r.example/:_authToken=new', '//r.example/:_authToken=new\n'],
  ["passes setup.cfg's values of several lines", 'ini', '[o]\nneeds =\n    v>=1\nv = 1\n', 'o.v=2', '[o]\nneeds =\n    v>=1\nv = 2\n'],
  ['replaces an alias where it stands', 'yaml', 'a: &v x\nb: *v\nc: *v', 'a=new\nc=1', 'a: &v new\nb: *v\nc: "1"'],
  ['with a wildcard follows no alias', 'yaml', 'a: &v {k: 1}\nb: *v\nc: {<<: *v}', '*.k=2', 'a: &v {k: 2}\nb: *v\nc: {<<: *v}'],
  ["passes Helm's tags and the file's placeholders", 'yaml', '{{- if .a }}\na: {{b}}\nc: {{ .d }}\n{{- end }}', 'c=x', '{{- if .a }}\na: {{b}}\nc: x\n{{- end }}'],
]));

// prettier-ignore
describe('a value', () => sets([
  ['stays a string over a string', 'yaml', "a: x\nb: 'x'", 'a=1234567\nb=true', 'a: "1234567"\nb: \'true\''],
  ['is bare over any other scalar', 'yaml', 'a: 1\nb: 1\nc: no\nd:', 'a="3"\nb="1.10"\nc=true\nd=x', 'a: 3\nb: "1.10"\nc: true\nd: x'],
  ['takes the type of a cast', 'toml', 'a = "x"\nb = 1', 'a={{n | number}}\nb={{n | string}}', 'a = 7\nb = "7"', { variables: 'n=7' }],
  ['may be JSON over several lines', 'yaml', 'a:\n- x\nb: 1', 'a=[\n  "no",\n  {"k=": 1}\n]\nb=2', 'a: ["no", {"k=": 1}]\nb: 2'],
  ['may be text that holds JSON', 'json', '{"a": {}}', 'a={{j}}', '{"a": [1]}', { variables: 'j=[1]' }],
  ['that is JSON is not searched', 'json', '{"a": ""}', 'a="{{n}}"', '{"a": "{{n}}"}', { secrets: 'n=hunter22' }],
  ['that is text has its placeholders filled', 'json', '{"a": ""}', 'a = v{{n}}={{no:d}}', '{"a": "v7=d"}', { variables: 'n=7' }],
  ['of the library is literal', 'json', '{"a": "", "b": 1, "c": 1}', { a: '{{n}}', b: null, c: [2n] }, '{"a": "{{n}}", "b": null, "c": ["2"]}'],
  ['keeps a block a block', 'yaml', 'a: |\n  x\nb: 1', 'a="p\\nq\\n"', 'a: |\n  p\n  q\nb: 1'],
  ['replaces the tags in a block too', 'yaml', 'a: |\n  x\n  {{ $b }}\nb: 1', 'a=p', 'a: |-\n  p\nb: 1'],
  ['that is right keeps its spelling', 'yaml', 'a: "\\x41"\nb:\n  - True', 'a=A\nb=[true]', 'a: "\\x41"\nb:\n  - True'],
  ['changes the element of a plist', 'xml', '<plist><array><true/><integer>1</integer></array></plist>', '[0]=false\n[1]=a&b', '<plist><array><false/><string>a&amp;b</string></array></plist>'],
  ['comes from the variable with its path', 'json', '{"A": {"B": "x", "C": "x"}, "l": [1]}', '**', '{"A": {"B": "s", "C": "x"}, "l": [2]}', { secrets: 'A__B=s', variables: 'l.0=2' }],
]));

// prettier-ignore
describe('create', () => sets([
  ['follows the layout of JSON', 'json', '{\r\n\t"a": 1 // c\r\n}', 'b.c=2\nb.d=x', '{\r\n\t"a": 1, // c\r\n\t"b": {\r\n\t\t"c": 2,\r\n\t\t"d": "x"\r\n\t}\r\n}', CREATE],
  ['keeps minified JSON so', 'json', '{"a":1}', 'b.c=2', '{"a":1,"b":{"c":2}}', CREATE],
  ['follows the layout of YAML', 'yaml', 'a:\n    b: 1 # c\n\n# d\n', 'z=1\na.c.d=2', 'a:\n    b: 1 # c\n    c:\n        d: 2\nz: 1\n\n# d\n', CREATE],
  ['fills an empty file', 'yaml', '', 'a.b=1', 'a:\n  b: 1\n', CREATE],
  ['adds to each selected item', 'yaml', '- n: a\n- n: b\n- n: a\n  v: 0\n', '[n=a].v=1', '- n: a\n  v: 1\n- n: b\n- n: a\n  v: 1\n', CREATE],
  ['adds to a TOML table', 'toml', '[a]\nb = 1\n\n[c]\n', 'a.d.e=x', '[a]\nb = 1\n\n[c]\n\n[a.d]\ne = "x"\n', CREATE],
  ['adds an element once, and an attribute', 'xml', '<P>\n  <G>\n    <A/>\n  </G>\n  <G/>\n</P>', 'P.G.V=1\nP.@k=2', '<P k="2">\n  <G>\n    <A/>\n    <V>1</V>\n  </G>\n  <G/>\n</P>', CREATE],
  ['keeps a flat key whole', 'properties', 'a = 1', 'b.c=2', 'a = 1\nb.c = 2', CREATE],
  ['exports as its neighbour does', 'dotenv', 'export A=1\n', 'B=a b', "export A=1\nexport B='a b'\n", CREATE],
  ['adds a section', 'ini', '[a]\nb = 1\n', 'c.d=2', '[a]\nb = 1\n\n[c]\nd = 2\n', CREATE],
  ['adds to a block', 'hcl', 'a "b" {\n  c = 1\n}\nd {}\n', 'a.b.e=x\nd.f=1', 'a "b" {\n  c = 1\n  e = "x"\n}\nd {\n  f = 1\n}\n', CREATE],
]));

// prettier-ignore
test.each([
  {format: 'yaml', text: 'image: {tag: a}', lines: 'image.tga=hunter22', message: /line 1: "image.tga" matches in no file. The nearest path that exists is "image.tag"/},
  {format: 'toml', text: '[package]\nversion = "1"', lines: 'version=hunter22', message: /"package.version"/},
  {format: 'yaml', text: 'a: [x]', lines: 'a[1]=hunter22', message: /create adds no item by its number/, options: CREATE},
  {format: 'yaml', text: 'a: {}', lines: '*.b=hunter22', message: /nothing under a wildcard/, options: CREATE},
  {format: 'yaml', text: 'a: x', lines: 'a.b=hunter22', message: /^1:4: "a.b": "a" is no map/, options: CREATE},
  {format: 'yaml', text: 'a: {b: 1}', lines: 'a=hunter22', message: /^1:4: "a": It is a map/},
  {format: 'yaml', text: 'a: &v {b: 1}\nc: *v', lines: 'c.b=hunter22', message: /the anchor "v"/},
  {format: 'yaml', text: 'a: &v {b: 1}\nc: {<<: [*v]}', lines: 'c.b=hunter22', message: /the anchor "v"/, options: CREATE},
  {format: 'yaml', text: 'a: {b: &v 1}\nc: *v', lines: 'a={}', message: /holds the anchor "v"/},
  {format: 'yaml', text: 'a: !!int 1', lines: 'a=hunter22', message: /!!int/},
  {format: 'yaml', text: 'a: {b: 1}', lines: 'a={}\na.b=2', message: /an earlier line sets whole/},
  {format: 'yaml', text: 'a: 1', lines: 'a=', message: /line 1: "a" is given nothing.*""/},
  {format: 'yaml', text: 'a: 1', lines: '\na=null', message: /line 2: .*"null"/},
  {format: 'yaml', text: 'a: 1', lines: 'a:\n  b: hunter22', message: /line 1: These keys are nested.* a\.b=VALUE/},
  {format: 'yaml', text: 'a: 1', lines: 'a=x\nhunter22', message: /line 2: This line has no =/},
  {format: 'yaml', text: 'a: 1', lines: 'a..b=hunter22', message: /no two in a row/},
  {format: 'yaml', text: 'a: 1', lines: 'a[b=hunter22', message: /bracket is not closed/},
  {format: 'yaml', text: 'a: 1', lines: 'a=[\n hunter22', message: /JSON that starts here/},
  {format: 'yaml', text: 'a: 1', lines: 'a={{no}}', message: /line 1: "no" is not set/, options: { ifUnresolved: 'ignore' }},
  {format: 'yaml', text: 'a: 1\n b: hunter22', lines: 'a=1', message: /^2:2: This is not valid YAML/},
  {format: 'json', text: '{"a": 1,\n"b": "hunter22\n}', lines: 'a=1', message: /^2:6: This is not valid JSON/},
  {format: 'toml', text: 'a = 1\nb = hunter22', lines: 'a=1', message: /^2:5: This is not valid TOML/},
  {format: 'toml', text: '[a]\nb = 1', lines: 'a={}', message: /one by one/},
  {format: 'xml', text: '<a>\n<b>hunter22</a>', lines: 'a.b=1', message: /^2:12: This is not valid XML/},
  {format: 'xml', text: '<a/>', lines: 'a="\\u0000"', message: /cannot hold a NUL/},
  {format: 'hcl', text: 'a = {\nb = "hunter22"', lines: 'a.b=1', message: /^1:5: This is not valid HCL/},
  {format: 'dotenv', text: 'A=1\nB="hunter22', lines: 'A=2', message: /^2:3: This is not valid dotenv/},
  {format: 'ini', text: 'a=1', lines: 'a="b\\nc"', message: /line break/},
])('in $format, a mistake has a place and a remedy, and quotes no value', async ({format, text, lines, message, options = {}}) => {
  const error = await set(format, text, lines, options).catch((thrown) => thrown);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain('hunter22');
});

test.each([
  { ifPathMissing: 'warn', warnings: [expect.stringContaining('"b" matches in no file')] },
  { ifPathMissing: 'ignore', warnings: [] },
])('if-path-missing: $ifPathMissing', async ({ ifPathMissing, warnings }) => {
  expect(await set('json', '{"a": 1}', 'a=2\nb=2', { ifPathMissing })).toMatchObject({ text: '{"a": 2}', warnings });
});

test('a withheld secret does not leave the old value in silence', async () => {
  const { warnings } = await set('json', '{"pw": "dev"}', '**', { secrets: 'PW=""' });
  expect(warnings).toEqual([expect.stringContaining('the secret "PW" is empty')]);
});

test('many ** in a deep file end soon', async () => {
  const text = `${'{"a":'.repeat(200)}1${'}'.repeat(200)}`;
  expect((await set('json', text, `${'**.a.'.repeat(60)}**=2`)).text).toBe(text.replace('1', '2'));
});

test('one step stamps several kinds of file, and names a file that has no paths', async () => {
  const files = { 'a.json': '{"v": "1"}', 'compose.yml': 'v: x', 'b.cfg': 'v=a$b', 'c.txt': 'v=1', 'd.toml': 'w = 1' };
  expect(await fillIn(files, { set: 'v=a$b' })).toMatchObject({
    files: { ...files, 'a.json': '{"v": "a$b"}', 'compose.yml': 'v: a$$b' },
    changedFiles: ['a.json', 'compose.yml'],
    replacedCount: 3,
    warnings: [expect.stringMatching(/^c\.txt: .*Paths work in/)],
  });
});

test('the log and summary list each path with its lines, and a secret is masked as it is written', () => {
  const files = { 'a.json': '[\n{"v": ""},\n{"v": ""}]' };
  const { stdout, summary, masks, shown } = runAction(files, { set: '*.v=pw={{S}};', secrets: 'S=hunter"22' });
  expect(stdout).toContain('Set *.v at a.json:2, 3\nChanged a.json\nSet 2 values and changed 1 of 1 file.');
  expect(summary).toContain('<td>a.json:2, 3</td>');
  expect(masks).toEqual(['hunter"22', 'hunter\\"22']);
  expect(shown).not.toContain('hunter');
});

test('--set may be repeated', () => {
  expect(runCli({ 'a.yml': 'a: 1\nb: 1' }, ['files', 'a.yml', '--set', 'a=2', '--set', 'b=3']).files).toEqual({
    'a.yml': 'a: 2\nb: 3',
  });
});
