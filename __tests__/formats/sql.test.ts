import fc from 'fast-check';
import initSqlJs from 'sql.js';
import { fillIn, refuses, writes } from '../support/fill.js';
import { bare, trickyText } from '../support/generate.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('sql', [
  { behaviour: 'a string', template: "('{{x}}')", x: "O'Neil C:\\a", expected: "('O''Neil C:\\a')" },
  { behaviour: 'quoted names', template: '"{{x}}", `{{x}}`, [{{x}}]', x: 'a"`', expected: '"a""`", `a"```, [a"`]' },
  { behaviour: 'bare text is a string', template: '({{x}})', x: "a'", expected: "('a''')" },
  { behaviour: 'a bare number is one', template: 'LIMIT {{x}};', x: '5', expected: 'LIMIT 5;' },
  { behaviour: 'a bare null is one', template: '({{x}})', x: null, expected: '(null)' },
  { behaviour: 'a map is JSON in a string', template: '({{x}})', x: { a: "'" }, expected: '(\'{"a":"\'\'"}\')' },
  { behaviour: 'two signs make no comment', template: '1-{{x}}', x: -5, expected: '1- -5' },
  { behaviour: 'a part of a name', template: 'app_{{x}}.{{x}}', x: 'eu', expected: 'app_eu.eu' },
  { behaviour: 'an array is no name', template: 'ARRAY[{{x}}]', x: 'a', expected: "ARRAY['a']" },
  { behaviour: 'a default is SQL', template: '({{no:now()}})', x: '', expected: '(now())' },
  { behaviour: 'shellquote is not quoted twice', template: '({{x | shellquote}})', x: "a'", expected: "('a''')" },
  { behaviour: 'a comment stays one', template: '/* {{x}} */', x: '*/ /*', expected: '/* * / / * */' },
  { behaviour: "PostgreSQL's escape string", template: "E'\\'{{x}}'", x: '\\n', expected: "E'\\'\\\\n'" },
  {
    behaviour: 'dollar quotes around text',
    template: "SELECT $a$it's {{x}}$a$, {{x}}",
    x: "'",
    expected: "SELECT $a$it's '$a$, ''''",
  },
  {
    behaviour: 'dollar quotes around code',
    template: "DO $$ BEGIN f('{{x}}'); END $$; '{{x}}'",
    x: "'",
    expected: "DO $$ BEGIN f(''''); END $$; ''''",
  },
  {
    behaviour: 'the rows of COPY',
    template: "COPY t FROM stdin;\nit's\t{{x}}\n\\.\n({{x}})",
    x: "'",
    expected: "COPY t FROM stdin;\nit's\t'\n\\.\n('''')",
  },
  {
    behaviour: "MySQL's escapes, once the file shows them",
    template: "('it\\'s', '{{x}}')",
    x: "\\n'",
    expected: "('it\\'s', '\\\\n''')",
  },
  {
    behaviour: "MySQL's comment and delimiter",
    template: "# it's\nDELIMITER $$\n{{x}} $$",
    x: 'a',
    expected: "# it's\nDELIMITER $$\n'a' $$",
  },
]);

refuses('sql', [
  { behaviour: "a backslash at a value's end", template: "'{{x}}'", x: 'a\\', message: 'disagree on a backslash' },
  { behaviour: 'a backslash before a quote', template: '{{x}}', x: "a\\'", message: 'disagree on a backslash' },
  {
    behaviour: "a quote after the template's backslash",
    template: "'a\\{{x}}'",
    x: "'",
    message: 'disagree on a backslash',
  },
  { behaviour: 'code in a name', template: 'app_{{x}}', x: 'a; DROP', message: 'A part of a name' },
  { behaviour: 'a value that would join a string', template: "'a'{{x}}", x: 'b c', message: 'A part of a name' },
  { behaviour: 'the end of a bracket', template: '[{{x}}]', x: 'a]', message: 'cannot hold ]' },
  {
    behaviour: 'the end of dollar quotes',
    template: "DO $$ f('{{x}}') $$",
    x: 'pa$$word',
    message: 'end the dollar quotes',
  },
  { behaviour: 'half of it', template: 'SELECT $${{x}}$$', x: 'a$', message: 'end the dollar quotes' },
  { behaviour: 'a new row of COPY', template: 'COPY t FROM stdin;\n{{x}}\n\\.\n', x: 'a\nb', message: 'rows of COPY' },
]);

test('SQLite reads back every value', async () => {
  const { Database } = await initSqlJs();
  const read = (text) => {
    const database = new Database();
    // Its decoder would drop a byte order mark from the front of a text.
    const [{ values }] = database.exec(
      `CREATE TABLE t (k, v); ${text} SELECT k, iif(typeof(v) = 'text', '.' || v, v) FROM t;`,
    );
    database.close();
    return Object.fromEntries(values.map(([key, value]) => [key, typeof value === 'string' ? value.slice(1) : value]));
  };
  const agreed = trickyText.filter((text) => !/\\(?:'|$)/.test(text));
  const literal = fc.oneof(agreed, fc.integer()).filter((value) => typeof bare(value) !== 'boolean');
  const shapes = [
    shape("INSERT INTO t VALUES ('KEY', 'it''s «{{x}}»');\n", (value) => `it's ${value}`, agreed),
    shape("-- it's\nINSERT INTO \"t\" /* ' */ VALUES ('KEY', «{{x}}»);\n", bare, literal),
    shape("INSERT INTO [t] SELECT 'KEY' AS `it's`, 'C:\\' || '«{{x}}»';\n", (value) => `C:\\${value}`, agreed),
    shape("INSERT INTO t VALUES ('KEY', 0-«{{x}}»);\n", (value) => 0 - value, fc.integer()),
  ];
  await roundTrips({ format: 'sql', shapes, readers: [read] });
});

test.each([true, false])('a dump on one line is read in pieces, with strict: %s', async (strict) => {
  const dump = (value) => `INSERT INTO t VALUES ${"('a, b', \"it's\"),".repeat(20_000)} ('c, ${value}');`;
  const { files, warnings } = await fillIn({ 'a.sql': dump('{{x}}') }, { variables: "x=O'Neil", strict });
  expect(files['a.sql'] === dump(strict ? "O''Neil" : "O'Neil")).toBe(true);
  expect(warnings).toEqual(strict ? [] : [expect.stringMatching(/^a\.sql:1:340028: "x".*strict/)]);
});
