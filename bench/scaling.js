// Pairs of workloads that show how infill alone scales. `most` is the target for the ratio of their times.
import { FORMAT_SAMPLES, sampleOf } from './formats.js';
import { largeJson, largeText, manifest, times } from './samples.js';
import { jsonTree, value, WORKLOADS } from './workloads.js';

const MB = 1_000_000;
const { manifests, tree, json, text } = WORKLOADS;

/** `make` gives a workload at a share of its full size. */
function tenfold(title, make) {
  return { title, before: make(0.1), after: make(1), most: 10 };
}

// The manifests hold no placeholder. Only the image differs before and after.
const setImage = {
  ...manifests,
  inputs: { set: '[kind=Deployment].**.containers[name=app].image=shop:{{setting_0}}' },
  files: (at) =>
    times(300, (n) => [
      `deploy/service${n}.yml`,
      [manifest(n, value).replace(/image: .*/, `image: shop:${at === value ? value(0) : 'old'}`)],
    ]),
};

const stampImage = { ...setImage, inputs: { stamp: 'image: shop:{{setting_0}}' } };

const nodeModules = () =>
  times(50_000, (n) => [`folder${n % 200}/node_modules/package${n % 1000}/node_modules/inner/${n}.json`, ['{}\n']]);

const general = [
  { title: '300 manifests: filling, then setting an image', before: manifests, after: setImage, most: 1.5 },
  { title: '300 manifests: filling, then stamping an image', before: manifests, after: stampImage, most: 1.5 },
  { title: '100 MB of text: filling, then replace', before: text, after: WORKLOADS.replace, most: 2 },
  tenfold('replace of a text that nearly matches everywhere: 1 MB, then 10', (share) => ({
    glob: '*.txt',
    inputs: { replace: `${'a'.repeat(500)}b${'a'.repeat(500)} => c`, 'if-path-missing': 'ignore' },
    files: () => [['a.txt', times(share * 10, () => 'a'.repeat(MB))]],
    rounds: 5,
  })),
  {
    title: '300 manifests, then with strict',
    before: manifests,
    after: { ...manifests, inputs: { strict: 'true' } },
    most: 1.1,
  },
  {
    title: '100 MB of text, then named seed.sql',
    before: text,
    after: { ...text, glob: '*.sql', files: (at) => [['seed.sql', largeText(100_000, at)]] },
    most: 1.1,
  },
  {
    title: '5,000 files, then 50,000 more in node_modules',
    before: tree,
    after: { ...tree, bystanders: nodeModules },
    most: 1.2,
  },
  tenfold('500 JSON files, then 5,000', (share) => ({ ...tree, files: jsonTree(share * 5000) })),
  tenfold('5.9 MB of JSON, then 59 MB', (share) => ({
    ...json,
    files: (at) => [['export.json', largeJson(share * 200_000, at)]],
  })),
  tenfold('100 MB of text, then 1 GB', (share) => ({
    ...text,
    files: (at) => [['report.txt', largeText(share * 1_000_000, at)]],
    rounds: 3,
  })),
];

const IN_ONE_GB = { glob: '*.txt', node: ['--max-old-space-size=1024'], rounds: 3 };
/** A template's text, or the result's. */
const either = (at, template, result) => (at === value ? result : template);

function* yamlHosts(count) {
  yield 'hosts:\n';
  for (let n = 0; n < count; n++) yield `  - name: host-${n}\n    port: ${8000 + (n % 1000)}\n`;
}

function* yamlBlock(lines, at) {
  yield 'data:\n  hosts: |\n';
  for (let n = 0; n < lines; n++) yield `    server ${at(n)} weight=1 max_fails=3;\n`;
}

const limits = [
  tenfold('A YAML variable file of small maps: 1 MB, then 10', (share) => ({
    ...IN_ONE_GB,
    inputs: { 'variable-files': 'values.yml' },
    files: (at) => [['hosts.txt', [either(at, '{{hosts[999].name}}', 'host-999')]]],
    bystanders: () => [['values.yml', yamlHosts(share * 270_000)]],
  })),
  tenfold('One YAML block with a placeholder on each line: 10 MB, then 100', (share) => ({
    ...IN_ONE_GB,
    glob: '*.yml',
    files: (at) => [['configmap.yml', yamlBlock(share * 2_030_000, at)]],
  })),
  tenfold('Layers with one name each: 800, then 8,000', (share) => ({
    ...IN_ONE_GB,
    inputs: { 'variable-files': 'values/*.json' },
    files: (at) => [['all.txt', times(share * 8000, (n) => either(at, `{{name_${n}}}\n`, `${value(n)}\n`))]],
    bystanders: () => times(share * 8000, (n) => [`values/${n}.json`, [JSON.stringify({ [`name_${n}`]: value(n) })]]),
  })),
  tenfold('200 exclusions over 500 files, then 2,000 over 5,000', (share) => {
    const exclusion = (n) => (n % 2 === 0 ? `!folder${n % 200}/file${n}.json` : `!**/file${n}.*`);
    return {
      ...IN_ONE_GB,
      glob: ['**/*.json', ...times(share * 2000, exclusion)].join('\n'),
      files: (at) => jsonTree(share * 5000)(at).slice(share * 2000),
      bystanders: () => jsonTree(share * 2000)(() => '{{never_read}}'),
      inputs: { strict: 'true' },
    };
  }),
];

const samples = Object.entries(FORMAT_SAMPLES);
const formats = [
  ...samples.map(([name, sample]) =>
    tenfold(`Filling ${name}`, (share) => ({
      glob: sample.file,
      inputs: { strict: 'true' },
      files: (at) => [[sample.file, sampleOf(sample, share * 10 * MB, at)]],
      rounds: 5,
    })),
  ),
  ...samples
    .filter(([, { path }]) => path !== undefined)
    .map(([name, sample]) =>
      tenfold(`Setting in ${name}`, (share) => ({
        glob: sample.file,
        inputs: { set: `${sample.path}=v2`, strict: 'true' },
        files: (at) => [[sample.file, sampleOf(sample, share * 10 * MB, value, either(at, 'v1', 'v2'))]],
        rounds: 5,
      })),
    ),
];

/** The line of the version goes with any blank line after it, which would otherwise start the file. */
const withoutVersion = (front) => front.replace(/.*v1.*\n+/, '');

/** 10 MB of a format, in which one input works on the path of the version. `after` changes the file's front. */
function onVersion(sample, inputs, after) {
  const files = (at) => {
    const [head, firstEntry, ...rest] = sampleOf(sample, 10 * MB, value);
    const front = head + firstEntry;
    return [[sample.file, [either(at, front, after(front)), ...rest]]];
  };
  return { glob: sample.file, inputs, files, rounds: 5 };
}

/** An export on one line, as `JSON.stringify` writes it. */
function oneLine(count, inputs, after) {
  const before = (id) => ({ id, build: 1 });
  const files = (at) => [['export.json', [JSON.stringify(times(count, either(at, before, after)))]]];
  return { glob: '*.json', inputs, files, rounds: 5 };
}

const paths = [
  ...['json', 'yaml', 'toml', 'xml'].flatMap((name) => {
    const sample = FORMAT_SAMPLES[name];
    const before = onVersion(sample, { set: `${sample.path}=v2` }, (front) => front.replace('v1', 'v2'));
    const getting = onVersion(sample, { get: sample.path }, (front) => front);
    const removing = onVersion(sample, { remove: sample.path }, withoutVersion);
    return [
      { title: `10 MB of ${name}: set, then get`, before, after: getting, most: 1 },
      { title: `10 MB of ${name}: set, then remove`, before, after: removing, most: 1 },
    ];
  }),
  ...[
    [{ set: '*.build={{old | add 1}}' }, (id) => ({ id, build: 2 })],
    [{ stamp: '"build":{{old | add 1}}}' }, (id) => ({ id, build: 2 })],
    [{ remove: '*.build' }, (id) => ({ id })],
    [{ get: '*.build => b' }, (id) => ({ id, build: 1 })],
  ].map(([inputs, after]) =>
    tenfold(`${Object.keys(inputs)[0]}: 20,000 matches on one line, then 200,000`, (share) =>
      oneLine(share * 200_000, inputs, after),
    ),
  ),
];

/** The workloads of the inputs with lines, to race against a release. */
export const EDITS = [
  { ...setImage, title: 'set of an image in 300 manifests' },
  { ...stampImage, title: 'stamp of an image in 300 manifests' },
  ...['json', 'yaml'].flatMap((name) => {
    const sample = FORMAT_SAMPLES[name];
    const edit = (title, inputs, after) => ({
      ...onVersion(sample, inputs, after),
      title: `${title}, in 10 MB of ${name}`,
    });
    return [
      edit('set of a word', { set: `${sample.path}=v2` }, (front) => front.replace('v1', 'v2')),
      edit('set that is read back', { set: `${sample.path}=v 2` }, (front) => front.replace('v1', 'v 2')),
      edit('remove', { remove: sample.path }, withoutVersion),
    ];
  }),
];

/** The tables, by the names that `npm run bench` takes. */
export const SCALING = {
  scaling: { title: 'infill alone', pairs: general },
  limits: { title: 'Under a 1 GB heap', pairs: limits },
  formats: { title: '1 MB, then 10 MB', pairs: formats },
  paths: { title: 'Reading and removing', pairs: paths },
};
