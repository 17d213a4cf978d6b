import { writes } from '../support/fill.js';

const header = (kind) => `apiVersion: v1\nkind: ${kind}\n`;
const row = (behaviour, kind, body, x, written) => ({
  behaviour,
  template: header(kind) + body,
  x,
  expected: header(kind) + body.replace(/\{\{x.*?\}\}/, written),
});

describe('where Kubernetes allows only a string, a bare value is one', () => {
  writes('yaml', [
    row('an environment variable', 'Pod', 'spec:\n  containers:\n  - env:\n    - value: {{x}}\n', 80, '"80"'),
    row('an argument', 'Job', 'spec: {initContainers: [{args: [-p, {{x}}]}]}\n', '80', '"80"'),
    row('a whole list of arguments', 'Pod', 'spec:\n  containers:\n  - args: {{x}}\n', [1, true], '["1", "true"]'),
    row('a label', 'Pod', 'metadata:\n  labels:\n    on: {{x}}\n', true, '"true"'),
    row('a default', 'Pod', 'metadata:\n  annotations:\n    port: {{x.no:80}}\n', {}, '"80"'),
    row('a label selector', 'Deployment', 'spec:\n  selector:\n    matchLabels: {v: {{x}} }\n', 2, '"2"'),
    row("a Service's selector", 'Service', 'spec:\n  selector:\n    v: {{x}}\n', 2, '"2"'),
    row("a ConfigMap's data", 'ConfigMap', 'data:\n  limits: {{x}}\n', { a: 1 }, '"{\\"a\\":1}"'),
    row('not the data of another kind', 'Widget', 'data:\n  size: {{x}}\n', 2, '2'),
    row('not a count', 'Deployment', 'spec:\n  replicas: {{x}}\n', '3', '3'),
    {
      behaviour: 'the kind may come last',
      template: `data:\n  a: {{x}}\n${header('Secret')}`,
      x: 1,
      expected: `data:\n  a: "1"\n${header('Secret')}`,
    },
    {
      behaviour: 'each document has its own kind',
      template: `${header('Secret')}---\ndata:\n  a: {{x}}\n`,
      x: 1,
      expected: `${header('Secret')}---\ndata:\n  a: 1\n`,
    },
  ]);
});
