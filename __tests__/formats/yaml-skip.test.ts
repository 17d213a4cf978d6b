import fc from 'fast-check';
import { isCollection } from '../../src/formats/yaml/node.js';
import { pathOf } from '../../src/formats/yaml/path.js';
import { YamlScanner } from '../../src/formats/yaml/scanner.js';
import { EntrySkipper } from '../../src/formats/yaml/skip-entries.js';
import { holds, madeOf } from '../support/generate.js';
import { writtenYaml } from '../support/yaml.js';

/** Each token that holds a W, with its place, and how many nodes were read. */
function scan(text, skips) {
  const nextWanted = (from) => (text + 'W').indexOf('W', from);
  const wanted = [];
  let [nodes, isValid] = [0, true];
  const listener = {
    node(node) {
      const { kind, role, start, end } = node;
      nodes++;
      if (!isCollection(node) && nextWanted(start) < end)
        wanted.push({ kind, role, start, end, path: role === 'value' && pathOf(text, node) });
    },
    token: (type, start, end) => nextWanted(start) < end && wanted.push({ type, start, end }),
    fault: () => (isValid = false),
  };
  const scanner = new YamlScanner(text, listener, skips ? new EntrySkipper(text, nextWanted) : undefined);
  while (scanner.step());
  return { wanted, nodes, isValid };
}

const start = fc.constantFrom(
  'a: ',
  'b: ',
  'c:',
  '- ',
  '- d: ',
  '-',
  '"e": ',
  "'200':",
  '/p/{q}: ',
  '/p{:',
  '$r: ',
  '? ',
  ': ',
  '# ',
  '',
  '\t',
  '--- ',
);
const rest = madeOf([...'"\'[]{}:,#|\\\r ', 'f', 'f', 'W', ' "g"', " it's", '[h, "i"]', '&j ', '!<k>', ': ', ' #'], 3);
const line = fc.tuple(fc.constantFrom('', '', '', ' ', '  ', '  ', '    '), start, rest).map((parts) => parts.join(''));
const anyLines = fc.array(line, { minLength: 3, maxLength: 8 }).map((lines) => `${lines.join('\n')}\n`);

test.each([
  { behaviour: 'written by a program', texts: writtenYaml.map((text) => `${text}last: W\n`), runs: 300, least: 20 },
  { behaviour: 'of any lines, valid or not', texts: anyLines, runs: 10_000, least: 1000 },
])('skipping entries changes no wanted token, in YAML $behaviour', async ({ texts, runs, least }) => {
  let skipped = 0;
  const agrees = (text) => {
    const [quick, full] = [scan(text, true), scan(text, false)];
    if (quick.nodes < full.nodes) skipped++;
    // In invalid YAML, a line with no dash may be taken for an item of a list.
    const shown = ({ wanted }) => (full.isValid ? wanted : JSON.stringify(wanted).replace(/(?<=[[,])\d+/g, '*'));
    expect(shown(quick)).toEqual(shown(full));
  };
  await holds([texts], agrees, runs);
  expect(skipped).toBeGreaterThan(least);
});
