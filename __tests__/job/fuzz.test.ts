import fc from 'fast-check';
import { parseDelimiters } from '../../src/placeholders/delimiters.js';
import { Scanner } from '../../src/placeholders/scanner.js';
import { readTag } from '../../src/placeholders/tag.js';
import { Identity } from '../../src/formats/identify.js';
import { entryOf, FORMAT_NAMES } from '../../src/formats/index.js';
import { fillFiles, fillText, InfillError } from '../../src/library/index.js';
import { parseVariableFile } from '../../src/variables/parse/file.js';
import { holds, madeOf, trickyText } from '../support/generate.js';
import { workspace } from '../support/workspace.js';

// prettier-ignore
const SYNTAX = [
  ...' \t\n\r"\'`\\/$&<>#:,=!*?|%-.()[]{}aé😀\0', '\n', '\n  ', ': ', '- ', '---\n', '|\n  ', '>2-\n', '"""', "'''",
  '/*', '*/', '//', '${', '<a ', '</a>', '<!--', '-->', '<![CDATA[', ']]>', '<?', '<script>', '</script>', '&a', '*a',
  '<<: ', '{{ .a }}', '{{- end }}', 'a=', '1.0', '[a]\n', '$(', '$((', "$'", '<<E\n', '<<-"E"\n', '\nE\n', 'case a in ',
  'esac', '%{', '$$', '$a$', "E'", '--', ';', 'a.json: |\n  ', 'a.sh: >\n  ', 'a.yml: |\n  ', 'kind: Pod\n',
];
const PLACEHOLDERS = [
  '{{x}}',
  '{{x}}',
  '<<x>>',
  '{{no}}',
  '{{no:"}}',
  '{{no:}}',
  '{{x | raw}}',
  '{{',
  '}}',
  '<<',
  '>>',
];
const format = fc.constantFrom(...FORMAT_NAMES);
const fileIn = (name) => new Identity({ name: '', shown: '', named: name, head: () => '' }).forSpans(true);

/** Undefined if the work is refused. Any error but an InfillError is a crash. */
function unlessRefused(work) {
  return work.catch((error) => {
    if (!(error instanceof InfillError)) throw error;
  });
}

/** Matches `text` with anything in the place of each span. */
function outside(text, spans) {
  const starts = [0, ...spans.map(({ end }) => end)];
  const kept = starts.map((start, index) =>
    text.slice(start, spans[index]?.start).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'),
  );
  return new RegExp(`^${kept.join('[^]*')}$`);
}

test('a text with no value to fill comes back as it was', () =>
  holds(
    [madeOf([...SYNTAX, '{{no}}'], 30), format],
    async (text, name) => {
      const result = await fillText(text, { format: name, defaultSeparator: 'none' }).catch((error) => error);
      // Only a placeholder can be out of place.
      if (result instanceof InfillError) expect(text).toMatch(/\{\{|<</);
      else expect(result.text).toBe(text);
    },
    3000,
  ));

test('no template crashes a format', () =>
  holds(
    [madeOf([...SYNTAX, ...PLACEHOLDERS, ...PLACEHOLDERS], 30), format, trickyText, fc.boolean(), fc.boolean()],
    (text, name, x, replaceKeys, strict) =>
      unlessRefused(fillText(text, { format: name, variables: { x }, replaceKeys, strict })),
    6000,
  ));

test('no value changes anything outside its slot', () =>
  holds(
    [madeOf(SYNTAX, 12), madeOf(SYNTAX, 12), format, trickyText],
    async (before, after, name, x) => {
      const text = `${before}@@x@@${after}`;
      const result = await unlessRefused(fillText(text, { format: name, delimiters: '@@ @@', variables: { x } }));
      if (result === undefined) return;
      const placeholder = { start: before.length, end: before.length + 5 };
      const slots = [...entryOf(name).scanner(text, [placeholder], fileIn(name))];
      const own = slots.filter(({ start, end }) => start <= placeholder.start && placeholder.end <= end);
      expect(result.text).toMatch(outside(text, own));
    },
    6000,
  ));

describe('setting by path', () => {
  // prettier-ignore
  const DOCUMENTS = {
    json: '{"a": "1", // c\n "b": [2, {"a": null}]}',
    yaml: 'a: &x 1 # c\nb:\n  - |\n    2\n  - {a: "3"}\n---\na:\n  c: 4\n',
    toml: 'a = "1" # c\n[b]\nc = [2, {a = 3}]\n[[d]]\na = 4\n',
    xml: '<?xml version="1.0"?>\n<a b="1">\n  <a>2</a><!-- c -->\n  <c/>\n</a>\n',
    dotenv: 'a=1 # c\nexport b="2"\nc=\n',
    properties: 'a=1\n# c\nb : 2\\\n  3\nc\n',
    ini: 'a = 1\n[b]\na = "2" ; c\nc: 3\n  4\n',
    hcl: 'a = "1" # c\nb "c" {\n  a = [2, {d = "${e}"}]\n  f = <<E\n3\nE\n}\n',
  };
  const damage = fc.array(fc.tuple(fc.nat(70), fc.nat(2), fc.constantFrom('', ...SYNTAX)), { maxLength: 3 });
  const damaged = (name, cuts) =>
    cuts.reduce((text, [at, length, piece]) => text.slice(0, at) + piece + text.slice(at + length), DOCUMENTS[name]);
  const withPaths = fc.constantFrom(...Object.keys(DOCUMENTS));
  const path = madeOf([...'abc..[]0*="@ \\', '**', '[0]', '[*]', '["a"]', '[a=1]', 'a.', 'b.', '{{x}}'], 6);
  const ifPathMissing = fc.constantFrom('error', 'ignore', 'create');

  test('no path or damaged file crashes it', () =>
    holds(
      [withPaths, damage, fc.oneof(path, fc.constantFrom('a', '**.a', 'b.e.f', '*.*')), trickyText, ifPathMissing],
      (name, cuts, line, x, ifPathMissing) =>
        unlessRefused(
          fillText(damaged(name, cuts), { format: name, set: `${line}={{x}}`, variables: { x }, ifPathMissing }),
        ),
      6000,
    ));

  test('in a damaged file it changes nothing outside the slots of the values that it names', () =>
    holds(
      [withPaths, damage, trickyText],
      async (name, cuts, x) => {
        const text = damaged(name, cuts);
        const set = { [name === 'xml' ? 'a.a' : 'a']: x };
        const result = await unlessRefused(fillText(text, { format: name, set, delimiters: '@@ @@' }));
        if (result === undefined) return;
        const outline = entryOf(name).outliner(text, [], fileIn(name));
        const named = (nodes) => nodes.flatMap(({ children }) => children.filter(({ key }) => /(?:^|:)a$/.test(key)));
        const nodes = name === 'xml' ? named(named(outline.documents)) : named(outline.documents);
        const slots = nodes.filter((node) => !node.isAttribute).map((node) => outline.slotFor(node, x));
        expect(result.text).toMatch(outside(text, slots));
      },
      4000,
    ));
});

test('no list of globs and targets crashes a run', () => {
  const workingDirectory = workspace({ a: '{{x}}', 'b/a': '{{x}}' });
  const lists = madeOf([...'"\'!#,;[]{}*? a-\n', 'b/', 'b\\', '=>', ' => ', '- '], 12);
  return holds([lists], (files) => unlessRefused(fillFiles({ files, workingDirectory, dryRun: true })), 2000);
});

test('no variable file or inline map crashes a parser', () =>
  holds(
    [madeOf(SYNTAX, 20), fc.constantFrom('a.json', 'a.yml', 'a.toml', 'a.env', 'a.ini', 'a.properties', 'a')],
    async (text, name) => {
      await unlessRefused(Promise.resolve().then(() => parseVariableFile(name, text)));
      await unlessRefused(fillText('{{a}}', { variables: text }));
      await unlessRefused(fillText('{{a}}', { secrets: text }));
    },
    2000,
  ));

test('no split of a stream changes what the scanner finds', () => {
  const pairs = fc.subarray(['{{ }}', '<< >>', '${ }', '__ __', '#{ }#', '{ }', 'envsubst'], { minLength: 1 });
  const pieces = [
    ...'{}<>$_#:| \na😀',
    '{{',
    '}}',
    '__',
    '{{a}}',
    '__a__',
    '${{env.a}}',
    '${b:-',
    '${a}',
    '$A',
    'b'.repeat(1015),
    '{'.repeat(40),
  ];
  return holds(
    [pairs, madeOf(pieces, 25), fc.array(fc.nat(40))],
    (lines, text, sizes) => {
      const syntax = { delimiters: lines.map(parseDelimiters), defaultSeparator: ':', ignores: () => false };
      const scanner = new Scanner(syntax.delimiters, (inner, pair) =>
        readTag(inner, pair, syntax, ({ name }) => (name === 'a' ? '' : undefined)),
      );
      const found = [];
      let [base, end] = [0, 0];
      for (const size of [...sizes, Infinity]) {
        end += size;
        const { placeholders, settled } = scanner.scan(text.slice(base, end), size === Infinity);
        found.push(...placeholders.map((each) => [base + each.start, base + each.end]));
        base += settled;
      }
      expect(found).toEqual(scanner.scan(text).placeholders.map((each) => [each.start, each.end]));
    },
    3000,
  );
});
