import { parse as parseDotenv } from 'dotenv';
import fc from 'fast-check';
import ini from 'ini';
import { load } from 'js-yaml';
import plist from 'plist';
import { getProperties } from 'properties-file';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { fillText } from '../../src/library/index.js';
import { holds } from '../support/generate.js';
import { readHcl, readJsonc, readXml } from '../support/readers.js';

const plain = (data) => JSON.parse(JSON.stringify(data));

/** In `text`, «path¦…» encloses each entry that may be removed. `created` are paths that `set` may add in the same step. */
// prettier-ignore
const FORMATS = [
  {
    format: 'json',
    text: '{\n\t// a, "\n\t«a¦"a": "x,", // own»\n\t«b¦"b": {«b.c¦"c": [«b.c.0¦1», «b.c.1¦2»,«b.c.2¦3»]», «b.d¦"d": {}»}»,\n\n\t"e": [ «e.0¦1»\n\t, «e.1¦2»\n\t, «e.2¦3»\n\t],\n\t"t": [\n\t\t«t.0¦1»,\n\t\t«t.1¦2»,\n\t],\n\t"g": {\n\t\t«g.h¦"h": 1 /* own */»\n\t},\n\t«i¦"i": null»\n}',
    created: ['z', 'g.z'],
    readers: [readJsonc],
  },
  {
    format: 'yaml',
    text: '# top\n«a¦a: x # own»\nb:\n«b.0¦- «b.0.c¦c: 1»\n  «b.0.d¦d: |+\n    kept\n»\n  «b.0.e¦e:»»\n\n«b.1¦- «b.1.0¦- p»\n  «b.1.1¦- q»»\n«b.2¦- {«b.2.f¦f: 1», «b.2.g¦g: [«b.2.g.0¦u», «b.2.g.1¦v»]»}»\nh: # note\n    «h.i¦i: >-\n      one\n      two»\n    «h.j¦"j": one\n      two»\n        # deep\n    «h.k¦k: !!str 1»\n«l¦l: 1»\n\nm: end\n',
    created: ['z', 'h.z'],
    readers: [(text) => parseYaml(text), (text) => load(text)],
  },
  {
    format: 'toml',
    text: '# top\n«a¦a = "x" # own»\nb.c = 1\n«b.d¦b.d = """\nx"""»\ne = { «e.f¦f = 1», «e.g¦g.h = 1», «e.i¦i = [«e.i.0¦1», «e.i.1¦2»]» }\nl = [\n  «l.0¦1, # own»\n  «l.1¦2»,\n]\n\n«t¦[t]\n«t.u¦u = 1»»\n\n[[k]]\n«k.1¦[[k]]\n«k.1.m¦m = 1»\n[k.n]»\n# other\n«t¦«t.v¦[t.v]\nw = 1»»',
    created: ['z', 'e.z'],
    readers: [(text) => plain(parseToml(text))],
  },
  {
    format: 'xml',
    text: '<r>\n  <!-- <a/> -->\n  «r.a¦<a>x</a> <!-- own -->»\n  <b «r.b.c¦c="1"»\n     «r.b.d¦d=\'2\'» e="3"/>\n  «r.f¦<f><g/>«r.f.h¦<h>1</h>»</f>»\n  <i/>\n</r>\n',
    created: ['r.z'],
    readers: [readXml],
  },
  {
    format: 'xml',
    text: '<plist>\n<dict>\n\t«a¦<key>a</key>\n\t<true/>»\n\t<key>b</key>\n\t<array>«b.0¦<string>x</string>»«b.1¦<integer>1</integer>»</array>\n\t«c¦<key>c</key><dict>\n\t\t«c.d¦<key>d</key><string>y</string>»\n\t</dict>»\n</dict>\n</plist>\n',
    created: ['z'],
    readers: [(text) => plist.parse(text)],
  },
  {
    format: 'dotenv',
    text: '«A¦A=1 # own»\n# other\n«B¦export B="x\ny"»\n\n«C¦C=»\n«D¦D=\'4\'»',
    created: ['Z'],
    readers: [parseDotenv],
  },
  {
    format: 'properties',
    text: '«a¦a=1\\\n  2»\n! other\n«b¦  b : 3»\n«c¦c»\n',
    created: ['z'],
    readers: [getProperties],
  },
  {
    format: 'ini',
    text: '«a¦a = 1»\n; other\n«s¦[s]\n«s.b¦b = "2" ; own»\nflag»\n\n[t]\n«t.c¦c = 3»\n«t.d¦d =»',
    created: ['t.z'],
    readers: [(text) => plain(ini.parse(text))],
  },
  {
    format: 'hcl',
    text: '# top\n«a¦a = "x" // own»\nb = { «b.c¦c = 1», «b.d¦d = [«b.d.0¦1», «b.d.1¦2»]» }\ne = {\n  «e.f¦f = <<EOT\nx\nEOT»\n  «e.g¦g = 1»,\n}\n«h¦h "i" {\n  j = 1\n}»\n',
    created: ['z', 'e.z'],
    readers: [readHcl],
  },
];

/** The text without its marks, and without the entries that have some paths. */
function unmarked(text, removed = []) {
  const inner = text.replace(/«([^¦«]*)¦([^«»]*)»/g, (_, path, entry) => (removed.includes(path) ? '' : entry));
  return inner === text ? text : unmarked(inner, removed);
}

function without(data, paths, above = []) {
  if (typeof data !== 'object' || data === null) return data;
  const entries = Object.entries(data)
    .filter(([key]) => !paths.includes([...above, key].join('.')))
    .map(([key, value]) => [key, without(value, paths, [...above, key])]);
  return Array.isArray(data) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

const withoutSeparators = (text) => text.replace(/\{\}|\[\]|[,\s]/g, '').replace(/\{\}|\[\]/g, '');

test.each(FORMATS)('in $format, a reader gets the old data without the entries, and all else stays', (row) => {
  const { format, text: marked, created, readers } = row;
  const paths = [...new Set(marked.match(/(?<=«)[^¦]*/g))];
  return holds(
    [fc.subarray(paths, { minLength: 1 }), fc.subarray(created), fc.constantFrom('\n', '\r\n')],
    async (remove, added, lineBreak) => {
      const before = unmarked(marked).replaceAll('\n', lineBreak);
      const { text } = await fillText(before, { format, remove, strict: true });
      for (const read of readers) expect(await read(text)).toEqual(without(await read(before), remove));
      expect(withoutSeparators(text)).toBe(withoutSeparators(unmarked(marked, remove)));

      if (added.length === 0) return;
      const options = { format, set: added.map((path) => `${path}=new`), ifPathMissing: 'create' };
      const [{ text: set }, { text: both }] = await Promise.all([
        fillText(before, options),
        fillText(before, { ...options, remove }),
      ]);
      expect(both).toBe((await fillText(set, { format, remove })).text);
    },
    100,
  );
});

// prettier-ignore
test.each([
  { format: 'json', before: '{\n  "a": 1,\n  "b": 2\n}\n', remove: 'b', after: '{\n  "a": 1\n}\n' },
  { format: 'json', before: '[1, 2, 3]', remove: '[0]\n[1]', after: '[3]' },
  { format: 'json', before: '[1, 2, 3]', remove: '[1]\n[2]', after: '[1]' },
  { format: 'yaml', before: 'a: # c\n  b: 1\nl:\n- x\n', remove: 'a.b\nl[0]', after: 'a: {} # c\nl: []\n' },
  { format: 'yaml', before: '- a: 1\n  b: 2\n', remove: '[0].a', after: '- b: 2\n' },
  { format: 'yaml', before: '- a: 1\n  # c\n  b: 2\n', remove: '[0].a', after: '-\n  # c\n  b: 2\n' },
  { format: 'yaml', before: 'a: 1\n', remove: 'a', after: '{}\n' },
  { format: 'yaml', before: 'a: &x 1\nb: *x\nc: 1', remove: 'a\nb', after: 'c: 1' },
  { format: 'compose', before: 'services:\n  a:\n    environment:\n    - A=1\n    - B=2\n', remove: '**.A', after: 'services:\n  a:\n    environment:\n    - B=2\n' },
  { format: 'toml', before: 'a = { b = 1, c = 2 }\n', remove: 'a.c', after: 'a = { b = 1 }\n' },
  { format: 'toml', before: 'a.b = 1\n[c]\nd = 1\n', remove: 'a.b\nc.d', after: '[c]\n' },
  { format: 'dotenv', before: 'A=1\nB=2', remove: 'B', after: 'A=1' },
])('in $format, removing $remove gives $after', async ({ format, before, remove, after }) => {
  expect((await fillText(before, { format, remove, strict: true })).text).toBe(after);
});

// prettier-ignore
test.each([
  { before: 'a: &x 1\nb: *x\n', remove: 'a', message: /^1:4: The anchor "x" is still used on line 2/ },
  { before: 'a: &x {c: 1}\nb: *x\n', remove: 'b.c', message: /only through an alias/ },
  { before: 'kind: A\n---\nkind: A\n', remove: '[kind=A]', message: /all of the file's documents/ },
  { before: '<a/>', format: 'xml', remove: 'a', message: /whole document/ },
  { before: 'a: {b: 1}', remove: 'a', set: 'a.b=2', message: /both changes this value and removes it/ },
  { before: 'a: {b: 1}', remove: 'a.b', set: 'a={}', message: /both changes this value and removes it/ },
  { before: 'a: 1\nb: 1', remove: 'a', stamp: 'a: {{x:2}}', message: /both changes this value and removes it/ },
  { before: 'a: [1]', remove: 'a[1]', message: /matches in no file/ },
  { before: 'a: [1', remove: 'a', message: /not valid YAML/ },
  { before: 'a: 1', remove: '# a', message: /only comments/ },
  { before: 'a: 1', remove: 'a=1', message: /line 1: This is not a path/ },
])('removing $remove from $before fails', async ({ before, message, ...options }) => {
  await expect(fillText(before, { format: 'yaml', ...options })).rejects.toThrow(message);
});

test('the diff shows the lines that go, and each counts', async () => {
  const result = await fillText('a: 1\nb: 2\nc: 3\n', { format: 'yaml', remove: 'a\nc', diff: true });
  expect(result).toMatchObject({ replacedCount: 2, diff: '-1: a: 1\n-3: c: 3\n' });
});
