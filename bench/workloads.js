// Each workload yields [path, pieces] for its files. `at(n)` gives the nth placeholder, or its value for the check.
// It may also have `inputs` for infill, flags for `node`, and `bystanders`: files that no run changes.
// With `peers`, only the peers that it lists can do the work, and each gets these further arguments.
import {
  apiDescription,
  largeJson,
  largeText,
  largeYaml,
  manifest,
  minifiedScript,
  page,
  richManifest,
  smallJson,
  times,
} from './samples.js';

const COUNT = 200;
const nameOf = (n) => `setting_${n % COUNT}`;
// No value needs escaping, so that every tool can give the right bytes.
export const value = (n) => `value-${n % COUNT}-of-production`;

export const VARIABLES = Object.fromEntries(Array.from({ length: COUNT }, (_, n) => [nameOf(n), value(n)]));
export const placeholder = (n) => `{{${nameOf(n)}}}`;

export const jsonTree = (count) => (at) =>
  times(count, (n) => [`folder${n % 200}/file${n}.json`, [smallJson(n, n % 25 < 5 ? at : () => 'fixed')]]);

const OLD_HOST = 'staging.example.com';

export const WORKLOADS = {
  small: {
    title: '5 JSON files of 2 kB',
    glob: '**/*.json',
    files: (at) => times(5, (n) => [`config${n}.json`, [smallJson(n, at)]]),
    targets: [2.5, 1.1],
    rounds: 21,
  },
  manifests: {
    title: '300 Kubernetes manifests of 2 kB',
    glob: '**/*.yml',
    files: (at) => times(300, (n) => [`deploy/service${n}.yml`, [manifest(n, at)]]),
    targets: [2, 1],
    rounds: 21,
  },
  'rich-manifests': {
    title: '300 manifests with a block scalar, an anchor and two documents',
    glob: '**/*.yml',
    files: (at) => times(300, (n) => [`deploy/service${n}.yml`, [richManifest(n, at)]]),
    targets: [undefined, 1],
    rounds: 21,
  },
  script: {
    title: 'A minified script of 4 MB, and its page',
    glob: '*.{js,html}',
    files: (at) => [
      ['app.js', minifiedScript(11_000, at)],
      ['index.html', [page(at)]],
    ],
    targets: [undefined, 1],
    rounds: 21,
  },
  yaml: {
    title: '10 MB of YAML with block scalars',
    glob: '*.yml',
    files: (at) => [['rules.yml', largeYaml(30_300, at)]],
    targets: [undefined, 1],
    rounds: 11,
  },
  api: {
    title: 'An API description of 10 MB, with 60,000 paths',
    glob: '*.yml',
    files: (at) => [['openapi.yml', apiDescription(60_000, at)]],
    targets: [1, undefined],
    rounds: 11,
  },
  tree: {
    title: '5,000 JSON files of 2 kB in 200 folders',
    glob: '**/*.json',
    files: jsonTree(5000),
    targets: [3, 1.5],
    rounds: 11,
  },
  json: {
    title: 'One 59 MB JSON file',
    glob: '*.json',
    files: (at) => [['export.json', largeJson(200_000, at)]],
    targets: [4, 2],
    rounds: 7,
  },
  'json-urls': {
    title: '59 MB of JSON, half the placeholders in longer strings',
    glob: '*.json',
    files: (at) => [['export.json', largeJson(193_500, (n) => (n % 2 ? `https://${at(n)}/products/${n}` : at(n)))]],
    targets: [undefined, 2],
    rounds: 7,
  },
  text: {
    title: 'One 100 MB text file',
    glob: '*.txt',
    files: (at) => [['report.txt', largeText(100_000, at)]],
    targets: [6, 3],
    rounds: 7,
  },
  replace: {
    title: 'replace of a host name in 100 MB of text',
    glob: '*.txt',
    inputs: { replace: `${OLD_HOST} => {{${nameOf(0)}}}` },
    // replacetokens finds only placeholders.
    peers: { 'replace-in-file': [OLD_HOST, value(0)] },
    files: (at) => [['report.txt', largeText(100_000, () => (at === value ? value(0) : OLD_HOST))]],
    targets: [undefined, undefined],
    rounds: 7,
  },
};
