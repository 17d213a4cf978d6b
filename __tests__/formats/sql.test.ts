import fc from 'fast-check';
import initSqlJs from 'sql.js';
import { fillIn, refuses, writes } from '../support/fill.js';
import { bare, trickyText } from '../support/generate.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('sql', [
  ['a string', "('{{x}}')", "O'Neil C:\\a", "('O''Neil C:\\a')"],
  ['quoted names', '"{{x}}", `{{x}}`, [{{x}}]', 'a"`', '"a""`", `a"```, [a"`]'],
  ['bare text is a string', '({{x}})', "a'", "('a''')"],
  ['a bare number is one', 'LIMIT {{x}};', '5', 'LIMIT 5;'],
  ['a bare null is one', '({{x}})', null, '(null)'],
  ['a map is JSON in a string', '({{x}})', { a: "'" }, '(\'{"a":"\'\'"}\')'],
  ['two signs make no comment', '1-{{x}}', -5, '1- -5'],
  ['a part of a name', 'app_{{x}}.{{x}}', 'eu', 'app_eu.eu'],
  ['an array is no name', 'ARRAY[{{x}}]', 'a', "ARRAY['a']"],
  ['a default is SQL', '({{no:now()}})', '', '(now())'],
  ['shellquote is not quoted twice', '({{x | shellquote}})', "a'", "('a''')"],
  ['a comment stays one', '/* {{x}} */', '*/ /*', '/* * / / * */'],
  ["PostgreSQL's escape string", "E'\\'{{x}}'", '\\n', "E'\\'\\\\n'"],
  ['dollar quotes around text', "SELECT $a$it's {{x}}$a$, {{x}}", "'", "SELECT $a$it's '$a$, ''''"],
  ['dollar quotes around code', "DO $$ BEGIN f('{{x}}'); END $$; '{{x}}'", "'", "DO $$ BEGIN f(''''); END $$; ''''"],
  [
    'the rows of COPY',
    "COPY t FROM stdin;\nit's\t{{x}}\n\\.\n({{x}})",
    "'",
    "COPY t FROM stdin;\nit's\t'\n\\.\n('''')",
  ],
  ["MySQL's escapes, once the file shows them", "('it\\'s', '{{x}}')", "\\n'", "('it\\'s', '\\\\n''')"],
  ["MySQL's comment and delimiter", "# it's\nDELIMITER $$\n{{x}} $$", 'a', "# it's\nDELIMITER $$\n'a' $$"],
]);

refuses('sql', [
  ["a backslash at a value's end", "'{{x}}'", 'a\\', 'disagree on a backslash'],
  ['a backslash before a quote', '{{x}}', "a\\'", 'disagree on a backslash'],
  ["a quote after the template's backslash", "'a\\{{x}}'", "'", 'disagree on a backslash'],
  ['code in a name', 'app_{{x}}', 'a; DROP', 'A part of a name'],
  ['a value that would join a string', "'a'{{x}}", 'b c', 'A part of a name'],
  ['the end of a bracket', '[{{x}}]', 'a]', 'cannot hold ]'],
  ['the end of dollar quotes', "DO $$ f('{{x}}') $$", 'pa$$word', 'end the dollar quotes'],
  ['half of it', 'SELECT $${{x}}$$', 'a$', 'end the dollar quotes'],
  ['a new row of COPY', 'COPY t FROM stdin;\n{{x}}\n\\.\n', 'a\nb', 'rows of COPY'],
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
