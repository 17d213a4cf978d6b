import fc from 'fast-check';
import { parse, parseDocument } from 'yaml';
import { textOf } from '../../src/values/serialize.js';
import { isList, isMap } from '../../src/values/value.js';
import { parseYaml } from '../../src/variables/parse/yaml.js';
import { holds } from '../support/generate.js';
import { writtenYaml } from '../support/yaml.js';
import { fillText } from '../../src/library/index.js';
import { fill, fillIn } from '../support/fill.js';

async function fromFile(name, content) {
  const { files } = await fillIn({ [name]: content, 't.txt': '{{x:unset | tojson}}' }, { variableFiles: name });
  return files['t.txt'];
}

const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('a variable file', () => {
  test.each([
    ['v.json', '// note\n{"x": [1.10, 12345678901234567890, /* */ "é",],}', '[1.10,12345678901234567890,"é"]'],
    [
      'v.yml',
      'x: [1.10, 007, 0x1F, 12e3456, 2024-01-02, no, true, ~, "1"]',
      '[1.10,"007","0x1F","12e3456","2024-01-02","no",true,null,"1"]',
    ],
    ['v.yml', 'b: &b {p: 1, q: 1}\nx:\n  q: 2\n  <<: *b', '{"q":2,"p":1}'],
    ['v.yml', 'x: |\n  a', '"a\\n"'],
    ['v.yml', 'x:\n  a: [\n  "b"\n]', '{"a":["b"]}'],
    ['v.yml', '%TAG !y! tag:yaml.org,2002:\n---\nx: [!y!str 1, !!int "2", ! 3]', '["1",2,"3"]'],
    ['v.yml', 'x: {a: 1}\n---\nx: {b: 2}', '{"a":1,"b":2}'],
    ['v.yml', 'x: |\r\n  a\r\n  b\r\n', '"a\\nb\\n"'],
    [
      'v.toml',
      '[x]\na = 1.10\nb = 1_000\nc = 1979-05-27\nd = ["e", true]',
      '{"a":1.10,"b":1000,"c":"1979-05-27","d":["e",true]}',
    ],
    ['v.properties', '! note\nx = Zo\\u00eb \\\n  #1', '"Zoë #1"'],
    ['v.ini', '; note\n[x]\na = "b ;c" ; note\n[y]\n[ x ]\nd: 1 # note', '{"a":"b ;c","d":"1"}'],
    ['v.cfg', 'top = 1\r\n[x]\r\na =\r\n  b\r\n  # note\r\n  c\r\n', '{"a":"b\\nc"}'],
    ['v.cfg', 'x="a\\n[b]"', '"a\\n[b]"'],
    ['v.cfg', 'x:\n  [1]', '[1]'],
    ['v.ini', '[x]\na =\xA0b\nc = " d "', '{"a":"b","c":" d "}'],
    ['.env', '# note\nexport x=a#b $c # note', '"a#b $c"'],
    ['.env', 'x="a\\n\\"b\r\nc" # note\r\n', '"a\\n\\"b\\nc"'],
    ['.env', "x='a\\n'", '"a\\\\n"'],
    ['V.JSON', '\uFEFF{"x": 1}', '1'],
    ['v.json', utf16('\uFEFF{"x": "é"}'), '"é"'],
    ['v.env', utf16('\uFEFFx=é\r\n').swap16(), '"é"'],
    ['v.yml', utf16('x: é\r\n'), '"é"'],
    ['values', '{"x": 1}', '1'],
    ['values', 'x=1', '"1"'],
    ['values', 'x: 1', '1'],
    ...['v.json', 'v.yml', 'v.toml', '.env'].map((name) => [name, '', '"unset"']),
  ])('the file %s is read in its encoding and format, case %#', async (name, content, expected) => {
    expect(await fromFile(name, content)).toBe(expected);
  });

  test.each([
    { name: 'v.json', content: '{\n"x": hunter22}', message: /^v\.json:2:6: This is not valid JSON/ },
    { name: 'v.json', content: '["hunter22"]', message: /^v\.json: .*not a map/ },
    { name: 'v.yml', content: 'a: 1\nx: "hunter22', message: /^v\.yml:2:\d+: This is not valid YAML/ },
    { name: 'v.yml', content: 'x: "hunter22\nmore"', message: /^v\.yml:1:4: .*indented too little/ },
    { name: 'v.yml', content: 'x: "hunter22"!a', message: /^v\.yml:1:14: This is not valid YAML/ },
    { name: 'v.yml', content: 'x: "hunter22\\q"', message: /^v\.yml:1:4: .*unknown escape/ },
    { name: 'v.yml', content: 'x: !Ref hunter22', message: /^v\.yml:1:9: This value has a tag/ },
    { name: 'v.yml', content: 'x: *hunter22', message: /^v\.yml:1:4: This alias/ },
    { name: 'v.toml', content: '\nx = hunter22', message: /^v\.toml:2:\d+: This is not valid TOML/ },
    { name: '.env', content: 'x=1\nhunter22', message: /^\.env:2:1: This line is not NAME=value/ },
    { name: '.env', content: 'x="hunter22', message: /^\.env:1:3: This quote/ },
    { name: 'v.yml', content: Buffer.from('\nx: hunter22\xE9', 'latin1'), message: /^v\.yml:2:12: .*encoding input/ },
    { name: 'v.json', content: Buffer.from('\0\x01hunter22\x02'), message: /binary/ },
  ])('a broken $name is refused by its place', async ({ name, content, message }) => {
    const error = await fromFile(name, content).catch((thrown) => thrown);
    expect(error.message).toMatch(message);
    expect(error.message).not.toContain('hunter22');
  });

  test('in a legacy encoding is read once that is named', async () => {
    const files = { 'v.yml': Buffer.from('x: \x80', 'latin1'), 't.txt': '{{x | urlencode}}' };
    const result = await fillIn(files, { variableFiles: 'v.yml', encoding: 'windows-1252' });
    expect(result.files['t.txt']).toBe(encodeURIComponent('€'));
  });

  test.each(['missing.yml', 'config/*.yml'])('that is not there fails: %s', async (variableFiles) => {
    await expect(fillIn({ 'a.txt': '' }, { variableFiles })).rejects.toThrow(`"${variableFiles}" finds no file`);
  });
});

test('a YAML variable file holds what the yaml package reads in it', () => {
  const plain = (value) =>
    isMap(value)
      ? new Map([...value].map(([key, item]) => [key, plain(item)]))
      : isList(value)
        ? value.map(plain)
        : textOf(value);
  return holds([writtenYaml], (text) => {
    // The package sometimes writes what it cannot read, and keeps a byte order mark at the start of a later line.
    fc.pre(parseDocument(text).errors.length === 0 && !text.includes('\n\uFEFF'));
    expect(parseYaml(text).map(plain)).toEqual([parse(text, { schema: 'failsafe', mapAsMap: true })]);
  });
});

describe('an inline map', () => {
  test.each([
    { input: 'variables', text: '{"x": [1]}', expected: '[1]' },
    { input: 'variables', text: 'x= a #b $c "d" ', expected: '" a #b $c \\"d\\" "' },
    { input: 'variables', text: 'x="a\\nb"', expected: '"a\\nb"' },
    { input: 'variables', text: 'x="a" b', expected: '"\\"a\\" b"' },
    { input: 'variables', text: 'x=null', expected: '"unset"' },
    { input: 'variables', text: 'export x=1\nexport=2', expected: '"1"' },
    { input: 'variables', text: 'x=[\n  "a=b",\n  "# c"\n]\ny=1', expected: JSON.stringify('[\n  "a=b",\n  "# c"\n]') },
    { input: 'variables', text: 'x=[\ny=]', expected: '"["' },
    {
      input: 'secrets',
      text: 'x: {\n  "a": {\n    "b": 1\n  }\n}\ny: 2',
      expected: JSON.stringify('{\n  "a": {\n    "b": 1\n  }\n}'),
    },
    { input: 'variables', text: '# note\n\nx=1\r\n', expected: '"1"' },
    { input: 'variables', text: 'x:\n  a: [1]', expected: '{"a":[1]}' },
    { input: 'variables', text: 'x:', expected: '""' },
    { input: 'variables', text: '{"x": {"a": 1}}\n---\nx: {b: 2}\n---\nX_A=3', expected: '{"a":"3","b":2}' },
    { input: 'secrets', text: 'x: *a #b: c', expected: '"*a #b: c"' },
    { input: 'secrets', text: 'x: "a\\nb"', expected: '"a\\nb"' },
    { input: 'secrets', text: 'x: 007', expected: '"007"' },
    { input: 'secrets', text: '{\n  "X": "a",\n  "github_token": "t"\n}', expected: '"a"' },
  ])('$input: $text', async ({ input, text, expected }) => {
    expect(await fill('{{x:unset | tojson}}', undefined, { [input]: text })).toBe(expected);
  });

  test.each([
    { input: 'variables', text: 'a=1\nx=first\nsecond line', line: 3 },
    { input: 'secrets', text: 'a=1\n---\nx: first\n  second: line', line: 4 },
    { input: 'secrets', text: 'x=-----BEGIN KEY-----\nAAAA\n-----END KEY-----', line: 1 },
    { input: 'variables', text: '{"x": "first\nsecond"}', line: 1 },
  ])('$input: a value of several lines fails, with a hint: $text', async ({ input, text, line }) => {
    await expect(fillText('', { [input]: text })).rejects.toThrow(
      new RegExp(`^The ${input} input, line ${line}: .*toJSON`),
    );
  });

  test.each([
    { variables: '- a=1', message: 'starts with a dash' },
    { variables: 'Object', message: 'whole object or array' },
    { variables: 'a=1\nb: 2', message: 'began with NAME=value' },
    { variables: 'a=1\n{"b": 2}', message: 'Put a --- line before it' },
    { variables: 'a=1\n=2', message: 'no name' },
    { variables: 'a=1\nmy name=2', message: 'has a space' },
    { variables: 'a=1\n  b=2', message: 'indented further' },
    { variables: 'a=[\n  "b" "c"\n]', message: 'JSON that starts on the line above' },
    { variables: 'a=|\n  b', message: 'no | or > blocks' },
  ])('the message about $variables names that mistake', async ({ variables, message }) => {
    await expect(fillText('', { variables })).rejects.toThrow(message);
  });

  test('warns when a YAML comment cuts a value short', async () => {
    const result = await fillText('{{x}}', { variables: 'a: "b" # note\nx: fix #12' });
    expect(result).toMatchObject({ text: 'fix', warnings: [expect.stringContaining('line 2: YAML takes " #"')] });
  });
});

test.each([
  { name: 'v.json', content: '{"__proto__": {"x": 1}, "constructor": {"prototype": {"x": 1}}}' },
  { name: 'v.yml', content: '__proto__: {x: 1}\nb: {<<: {__proto__: {x: 1}}}' },
  { name: 'v.toml', content: '[__proto__]\nx = 1' },
  { name: 'v.env', content: '__proto__={"x": 1}' },
])('a variable named __proto__ in $name is data, and pollutes nothing', async ({ name, content }) => {
  const { files } = await fillIn({ [name]: content, 't.txt': '{{__proto__.x}} {{x:unset}}' }, { variableFiles: name });
  expect(files['t.txt']).toBe('1 unset');
  expect({}.x).toBeUndefined();
});
