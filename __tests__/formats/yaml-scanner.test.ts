import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { FAILSAFE_SCHEMA, loadAll } from 'js-yaml';
import { isScalar, isPair, isSeq, parseAllDocuments, visit } from 'yaml';
import { isCollection } from '../../src/formats/yaml/node.js';
import { pathOf } from '../../src/formats/yaml/path.js';
import { readScalar } from '../../src/formats/yaml/read-scalar.js';
import { YamlScanner } from '../../src/formats/yaml/scanner.js';
import { holds } from '../support/generate.js';
import { typedYaml, writtenYaml } from '../support/yaml.js';

/** Each value that has text, as [path, text], and the faults. */
function scan(text) {
  const [scalars, faults] = [[], []];
  const scanner = new YamlScanner(text, {
    node: (node) => {
      if (isCollection(node) || node.kind === 'alias' || node.role !== 'value') return;
      const read = readScalar(text, node);
      if (read !== '') scalars.push([pathOf(text, node), read]);
    },
    fault: (_, problem) => faults.push(problem),
  });
  while (scanner.step());
  return { scalars, faults };
}

/** The same from the `yaml` package, where js-yaml agrees with it and all keys are scalars. */
function consensus(text) {
  const documents = parseAllDocuments(text, { schema: 'failsafe', logLevel: 'silent' });
  const plain = (data) => JSON.parse(JSON.stringify(data, (_, value) => value ?? ''));
  try {
    const theirs = loadAll(text, { schema: FAILSAFE_SCHEMA });
    if (documents.some(({ errors }) => errors.length > 0)) return undefined;
    if (!isDeepStrictEqual(plain(theirs), plain(documents.map((document) => document.toJS())))) return undefined;
  } catch {
    return undefined;
  }
  const scalars = [];
  let keysAreScalars = true;
  for (const document of documents) {
    visit(document, {
      Pair: (_, { key }) => void (keysAreScalars &&= isScalar(key)),
      Scalar: (role, scalar, parents) => {
        const line = [...parents, scalar];
        const step = (node, n) =>
          isPair(node) ? [node.key.value] : isSeq(node) ? [node.items.indexOf(line[n + 1])] : [];
        if (role !== 'key' && scalar.value !== '') scalars.push([line.flatMap(step), scalar.value]);
      },
    });
  }
  return keysAreScalars ? scalars : undefined;
}

test.each([
  { behaviour: 'written by a program', texts: writtenYaml, runs: 500, least: 400 },
  { behaviour: 'typed by hand', texts: typedYaml, runs: 8000, least: 1000 },
])('each scalar has the path and text that two parsers give it, in YAML $behaviour', async ({ texts, runs, least }) => {
  let compared = 0;
  const agrees = (text) => {
    const scalars = consensus(text);
    if (scalars === undefined) return;
    compared++;
    expect(scan(text)).toEqual({ scalars, faults: [] });
  };
  await holds([texts], agrees, runs);
  expect(compared).toBeGreaterThan(least);
});

test('the indentation inside a flow collection changes nothing', () =>
  holds([fc.array(fc.nat(5), { minLength: 5, maxLength: 5 })], (margins) => {
    const lines = ['c: "d', 'e",', 'f: [g', 'h]', '}'].map((line, n) => ' '.repeat(margins[n]) + line);
    expect(scan(`a:\n  b: {\n${lines.join('\n')}\n  i: j\n`)).toEqual({
      scalars: [
        [['a', 'b', 'c'], 'd e'],
        [['a', 'b', 'f', 0], 'g h'],
        [['a', 'i'], 'j'],
      ],
      faults: [],
    });
  }));
