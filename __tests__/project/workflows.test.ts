import fs from 'node:fs';
import path from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { parse } from 'yaml';
import { INPUTS } from '../../src/inputs/declared.js';
import { runAction } from '../support/action.js';
import { read, ROOT } from '../support/workspace.js';

const errorsOf = (parser, name, content = read(name)) =>
  parser({ name, content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

const recipes = fs.readdirSync(path.join(ROOT, 'examples')).filter((name) => name !== 'README.md');

test.each(['.github/workflows/ci.yml', ...recipes.map((name) => `examples/${name}/workflow.yml`)])(
  "GitHub's parser accepts %s",
  (name) => {
    expect(errorsOf(parseWorkflow, name)).toEqual([]);
    expect(errorsOf(parseWorkflow, name, read(name).replace('runs-on', 'run-on'))).not.toEqual([]);
  },
);

test("GitHub's parser accepts action.yml", () => {
  expect(errorsOf(parseAction, 'action.yml')).toEqual([]);
  expect(errorsOf(parseAction, 'action.yml', read('action.yml').replace('main:', 'mian:'))).not.toEqual([]);
  // The runner would evaluate an expression, even in a description.
  expect(read('action.yml')).not.toContain('${{');
});

test("GitHub's parser accepts setup/action.yml, and its entry file exists", () => {
  expect(errorsOf(parseAction, 'setup/action.yml')).toEqual([]);
  expect(read(path.join('setup', parse(read('setup/action.yml')).runs.main))).toContain('setUp');
});

test('action.yml declares the inputs and outputs that the code has', () => {
  const { inputs, outputs, runs } = parse(read('action.yml'));
  expect(Object.entries(inputs).map(([name, input]) => [name, input.default?.trimEnd(), input.description])).toEqual(
    Object.entries(INPUTS).map(([name, input]) => [name, input.default, expect.stringContaining(input.description)]),
  );
  expect(Object.keys(outputs)).toEqual(Object.keys(runAction({}).outputs));
  expect(runs).toEqual({ using: 'node24', main: 'dist/action/index.js' });
});
