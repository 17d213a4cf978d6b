import fc from 'fast-check';
import { Parser } from 'acorn';
import jsx from 'acorn-jsx';
import { ScriptScanner } from '../../src/formats/script/scanner.js';
import { holds } from '../support/generate.js';

const fill = (templates, part) =>
  fc
    .tuple(fc.constantFrom(...templates), part, part)
    .map(([template, a, b]) => template.replace('%', () => a).replace('§', () => b));

const { program } = fc.letrec((tie) => ({
  atom: fc.constantFrom(
    'X',
    '"X\'/"',
    "'\\'X\"'",
    '/[/"]X\\//g',
    '`X"`',
    '1.5',
    'a.in',
    'a++',
    '[a]',
    '<b c="X\'">X\'s</b>',
  ),
  expression: fc.oneof(
    { maxDepth: 4 },
    tie('atom'),
    fill(
      // prettier-ignore
      ['% / §', '(%)/(§)', '% < §', '(%)<<(§)', 'f(%, §)', '`${%}X${§}`', '({a: %, b: §})', '[{}/ §, %]', '(() => %)', 'typeof %',
       '% /* X" */ / §', '(% ? § : 1)', '<a b={%}>{§}<c/>X</a>', '(function () { return %; })'],
      tie('expression'),
    ),
  ),
  statement: fill(
    ['a = %;', 'if (%) §;', '{ %; } §;', 'while (%) {} §;', '%; // X"\n', 'function f() {} %;'],
    tie('expression'),
  ),
  program: fc.array(tie('statement'), { maxLength: 3 }).map((statements) => statements.join('')),
}));

const TYPES = {
  string: 'string',
  template: 'template',
  regexp: 'regex',
  name: 'word',
  jsxText: 'jsxText',
  Line: 'lineComment',
  Block: 'blockComment',
};

test('each X is in the kind of token in which acorn finds it', async () => {
  let compared = 0;
  const agrees = (text) => {
    const tokens = [];
    try {
      Parser.extend(jsx()).parse(text, { ecmaVersion: 'latest', onToken: tokens, onComment: tokens });
    } catch {
      return;
    }
    const sought = [...text.matchAll(/X/g)].map(({ index }) => ({ start: index, end: index + 1 }));
    const holder = (list, at) => list.find(({ start, end }) => start <= at && at < end);
    const scanner = new ScriptScanner(text, sought, true);
    const found = [];
    for (let token = scanner.next(); token !== undefined; token = scanner.next()) found.push(token);
    compared++;
    expect(sought.map(({ start }) => holder(found, start)?.type.replace('jsxString', 'string'))).toEqual(
      sought.map(({ start }) => holder(tokens, start).type).map((type) => TYPES[type.label ?? type]),
    );
  };
  await holds([program], agrees, 1500);
  expect(compared).toBeGreaterThan(1000);
});
