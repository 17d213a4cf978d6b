import fc from 'fast-check';
import { parseDelimiters } from '../../src/placeholders/delimiters.js';
import { Scanner } from '../../src/placeholders/scanner.js';
import { readTag } from '../../src/placeholders/tag.js';
import { FORMAT_NAMES } from '../../src/formats/index.js';
import { fillText, InfillError } from '../../src/library/index.js';
import { parseVariableFile } from '../../src/variables/parse/file.js';
import { holds, madeOf, trickyText } from '../support/generate.js';

// prettier-ignore
const SYNTAX = [
  ...' \t\n\r"\'`\\/$&<>#:,=!*?|%-.()[]{}aé😀\0', '\n', '\n  ', ': ', '- ', '---\n', '|\n  ', '>2-\n', '"""', "'''",
  '/*', '*/', '//', '${', '<a ', '</a>', '<!--', '-->', '<![CDATA[', ']]>', '<?', '<script>', '</script>', '&a', '*a',
  '<<: ', '{{ .a }}', '{{- end }}', 'a=', '1.0', '[a]\n',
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

/** Any error but an InfillError is a crash. */
async function survives(work) {
  const outcome = await work().catch((error) => error);
  if (outcome?.stack !== undefined) expect(outcome).toBeInstanceOf(InfillError);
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
    [madeOf([...SYNTAX, ...PLACEHOLDERS, ...PLACEHOLDERS], 30), format, trickyText, fc.boolean()],
    (text, name, x, replaceKeys) => survives(() => fillText(text, { format: name, variables: { x }, replaceKeys })),
    6000,
  ));

test('no variable file or inline map crashes a parser', () =>
  holds(
    [madeOf(SYNTAX, 20), fc.constantFrom('a.json', 'a.yml', 'a.toml', 'a.env', 'a')],
    async (text, name) => {
      await survives(() => parseVariableFile(name, text));
      await survives(() => fillText('{{a}}', { variables: text }));
      await survives(() => fillText('{{a}}', { secrets: text }));
    },
    2000,
  ));

test('no split of a stream changes what the scanner finds', () => {
  const pairs = fc.subarray(['{{ }}', '<< >>', '${ }', '__ __', '#{ }#', '{ }'], { minLength: 1 });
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
