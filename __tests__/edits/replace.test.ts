import fc from 'fast-check';
import { readOptions } from '../../src/inputs/options.js';
import { TextMedium } from '../../src/job/in-memory.js';
import { run } from '../../src/job/run.js';
import { runAction } from '../support/action.js';
import { runCli } from '../support/cli.js';
import { fillIn } from '../support/fill.js';
import { holds, madeOf } from '../support/generate.js';

const GIVEN = { variables: { v: '1.10', q: 'a"b', from: 'x"y' }, secrets: 'PW=Xk7mQ2v', strict: true };

test.each([
  {
    behaviour: 'takes words, keys and comments',
    name: 'a.yml',
    before: 'ab: ab # xab',
    replace: 'ab => c',
    after: 'c: c # xc',
  },
  { behaviour: 'has no pattern', before: 'a.b axb', replace: 'a.b => $&\\1', after: '$&\\1 axb' },
  {
    behaviour: 'lets two texts change places, and the longest win',
    before: 'a b ab',
    replace: 'a => b\nb => a\nab => c',
    after: 'b a c',
  },
  { behaviour: 'reads a # with an arrow as text', before: '# a', replace: '# note\n# a => b', after: 'b' },
  { behaviour: 'takes a value in OLD as it is', before: 'x"y', replace: '{{from}} => z', after: 'z' },
  {
    behaviour: 'fills nothing in a JSON side',
    before: '{{v}}',
    replace: 'json:"{{v}}" => json:" {{q}} => "',
    after: ' {{q}} => ',
  },
  { behaviour: 'leaves the placeholders of the file', before: 'a {{v}}', replace: 'a => -{{v}}', after: '-1.10 {{v}}' },
  { behaviour: 'empties quotes', before: '"a"', replace: '"a" => ""', after: '""' },
  {
    behaviour: 'matches and writes CRLF',
    before: 'a\r\nb\r\n',
    replace: 'json:"a\\nb" => json:"c\\nd\\ne"',
    after: 'c\r\nd\r\ne\r\n',
  },
  {
    behaviour: 'escapes for the string that NEW makes',
    name: 'a.json',
    before: '[null, 0]',
    replace: 'null => "{{q}}"\n0 => "{{v}}"',
    after: '["a\\"b", "1.10"]',
  },
  {
    behaviour: 'escapes for the string around the match',
    name: 'a.py',
    before: 'a = "b c"',
    replace: 'c => {{q}}',
    after: 'a = "b a\\"b"',
  },
  {
    behaviour: 'quotes the scalar around the match',
    name: 'a.yml',
    before: 'a: old',
    replace: 'old => {{v}}',
    after: 'a: "1.10"',
  },
  { behaviour: 'gives the match to filters', before: 'ab', replace: 'ab => {{old}}-{{old | upper}}', after: 'ab-AB' },
  {
    behaviour: 'indents a block, but not its blank lines',
    before: '\t x a\r\n',
    replace: 'a =>\n  # b:\n\n    c => d\n',
    after: '\t x # b:\r\n\r\n\t   c => d\r\n',
  },
  {
    behaviour: "counts a YAML item's dash before the match",
    name: 'a.yml',
    before: '- - a: 1',
    replace: 'a: 1 =>\n  b: 1\n  c: 2',
    after: '- - b: 1\n    c: 2',
  },
  {
    behaviour: 'does not count a dash in the match',
    name: 'a.yml',
    before: ' - a',
    replace: '- a =>\n  - a\n  - b',
    after: ' - a\n - b',
  },
  {
    behaviour: 'keeps a secret out of a comment',
    name: 'a.yml',
    before: 'a: KEY # KEY',
    replace: 'KEY => k{{PW}}',
    after: 'a: kXk7mQ2v # KEY',
  },
])('replace $behaviour', async ({ name = 'a.txt', before, replace, after }) => {
  expect(await fillIn({ [name]: before }, { ...GIVEN, replace })).toMatchObject({
    files: { [name]: after },
    warnings: [],
  });
});

test.each([
  { behaviour: 'no arrow', replace: 'a=>b', message: 'This is not OLD => NEW' },
  { behaviour: 'an empty old text', replace: '=> b', message: 'is empty' },
  { behaviour: 'an old text that is empty once filled', replace: '{{none:}} => b', message: 'is empty once' },
  { behaviour: 'a malformed JSON side', replace: 'a => json:b', message: 'one JSON string' },
  { behaviour: 'a name that is not set', replace: '"a" => "{{none}}"', message: '"none" is not set' },
  { behaviour: 'a misspelt filter', replace: 'a => {{tga | trimsufix x}}', message: 'unknown filter' },
  { behaviour: 'two new texts for one old', replace: 'a => b\na => c', message: 'different new texts' },
  { behaviour: 'a result that is malformed', replace: '"a" => a', message: 'well formed' },
  {
    behaviour: 'a miss, by its number',
    replace: 'a => b\nhunter22 => c',
    message: /^The replace input, line 2: Its old text matches in no file(?!.*hunter)/,
  },
  {
    behaviour: 'a match inside a number, under a heading',
    replace: 'a.json:\n  1.2 => 1.3',
    message: 'inside a longer number',
  },
])('replace refuses $behaviour', ({ replace, message }) =>
  expect(fillIn({ 'a.json': '{"a": "1.2.5"}' }, { ...GIVEN, replace })).rejects.toThrow(message),
);

test('a match whose name has no value stays, where the step allows that', async () => {
  const options = { ...GIVEN, replace: 'a => ({{none}})\nb => {{v}}', ifUnresolved: 'ignore' };
  expect((await fillIn({ t: 'a b' }, options)).files.t).toBe('a 1.10');
});

test.each([
  { heading: 'src/*', passes: true },
  { heading: 'src', passes: true },
  { heading: 'src/a, src/b', passes: false },
])('under $heading, a match in one file is enough: $passes', ({ heading, passes }) => {
  expect(runAction({ 'src/a': 'x', 'src/b': 'y' }, { files: '', replace: `${heading}:\n  x => z` }).status).toBe(
    passes ? 0 : 1,
  );
});

test.each([
  { inputs: { replace: 'localhost => a', remove: 'devDependencies' }, status: 0 },
  { inputs: { replace: 'name => a' }, status: 1 },
  { inputs: { remove: 'privte' }, status: 1 },
])('check of $inputs ends with $status', ({ inputs, status }) => {
  expect(
    runAction({ 'a.json': '{"name": 1, "private": 2, "dependencies": {}}' }, { ...inputs, check: true }).status,
  ).toBe(status);
});

test('the log and the diff show no secret of either side', () => {
  const { shown, status } = runAction(
    { a: 'k old-Zq7\nk abc' },
    { replace: 'old-Zq7 => {{PW}}\n{{S}} => d', secrets: 'PW=Xk7mQ2v\nS=abc', diff: true },
  );
  expect([status, shown]).toEqual([0, expect.not.stringMatching(/Zq7|Xk7|abc/)]);
});

test.each([
  { args: ['a b', '{{v}}'], after: '1 => c\n' },
  { args: ['b => c', ' d '], after: 'a  d \n' },
  { args: ['a', 'json:""', 'c\n', 'e'], after: ' b => e' },
  { args: ['c', '{{s}}{{v}}', '--variables', 's=" "'], after: 'a b =>  1\n' },
  { args: ['c', 'json:" {{v}}"'], after: 'a b =>  {{v}}\n' },
  { args: ['c', 'c\n-{{v}}'], after: 'a b => c\n-1\n' },
])('infill replace takes $args', ({ args, after }) => {
  expect(runCli({ t: 'a b => c\n' }, ['replace', 't', ...args, '--variables', 'v=1']).files.t).toBe(after);
});

test.each([[['a']], [['a', '']], [['a', ' {{v}}']]])('infill replace with %j is a wrong call', (args) => {
  expect(runCli({ t: 'a' }, ['replace', 't', ...args])).toMatchObject({ status: 2, files: { t: 'a' } });
});

/** The plain way: one pattern with the longest text first. */
function replacedPlainly(text, pairs) {
  const olds = [...pairs.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(olds.map((old) => old.replaceAll('.', '\\.').replaceAll('\n', '\r?\n')).join('|'), 'g');
  return text.replace(pattern, (match) => pairs.get(match.replaceAll('\r\n', '\n')));
}

test('replace is a plain string replacement, at any size of piece', () => {
  const letters = ['a', 'a', 'b', '.', 'é', '😀', '\n', 'a'.repeat(13)];
  const old = madeOf(letters, 4).filter((text) => text !== '');
  const fresh = madeOf(['a', 'b', '$&', ' '], 3);
  return holds(
    [
      madeOf([...letters, '\r\n'], 60),
      fc.array(fc.tuple(old, fresh), { minLength: 1, maxLength: 4 }),
      fc.integer({ min: 8, max: 200 }),
      fc.boolean(),
    ],
    async (text, entries, pieceSize, isFilled) => {
      const pairs = new Map(entries);
      const lines = [...pairs].map(
        ([from, to], n) => `json:${JSON.stringify(from)} => ${isFilled ? `{{v.${n}}}` : `json:${JSON.stringify(to)}`}`,
      );
      const given = {
        replace: lines.join('\n'),
        variables: JSON.stringify({ v: [...pairs.values()] }),
        'if-path-missing': 'ignore',
      };
      const medium = new TextMedium(text);
      const { messages } = await run(
        readOptions((name) => (name in given ? [given[name]] : [])),
        medium,
        { environment: {}, tuning: { pieceSize } },
      );
      expect([messages, medium.text]).toEqual([[], replacedPlainly(text, pairs)]);
    },
    1500,
  );
});
