import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { fill } from '../support/fill.js';
import { ROOT } from '../support/workspace.js';

test('a Map or Set keeps its entries at any depth', async () => {
  const variables = { db: new Map([['hosts', [new Map([['a', new Set([1, 2])]])]]]) };
  expect(await fill('{{db}}', variables)).toBe('{"hosts":[{"a":[1,2]}]}');
});

test("the library fills a text when its host's heap is nearly full, and sets no flag there", () => {
  const host = `
    const { fillText } = require(${JSON.stringify(path.join(ROOT, 'dist/library'))});
    const ballast = Array.from({ length: 90 }, () => new Array(125_000).fill(1.5));
    fillText('{{x}} '.repeat(9000), { variables: 'x=1' }).then(({ replacedCount }) => {
      console.log(replacedCount, require('node:vm').runInNewContext('typeof gc'), ballast.length);
    });`;
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=105', '-e', host], { encoding: 'utf8' });
  expect(stdout).toBe('9000 undefined 90\n');
});
