// npm run bench [-- NAME...], where a name is that of a workload, or "scaling". See docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { median, race, ratio, Trial, writeFiles } from './measure.js';
import { TOOLS } from './tools.js';
import { NODE_MODULES, SCALED, WORKLOADS } from './workloads.js';

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const megabytes = ({ peak }) => `${Math.round(peak / 1e6)} MB`;
const time = ({ times }) => `${Math.round(median(times))} ms`;
const verdict = (met, target) => `(${met ? 'meets' : 'MISSES'} ${target})`;

function header(...titles) {
  console.log();
  row(...titles);
  row(...titles.map(() => '---'));
}

/** Gives `use` a way to lay out workloads, and removes them afterwards. */
function withTrials(use) {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'infill-bench-'));
  try {
    return use((workload) => new Trial(mkdtempSync(path.join(folder, 'trial-')), workload));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function againstPeers(workloads) {
  const tools = Object.keys(TOOLS);
  header('Workload', ...tools, 'Times faster than replacetokens', 'Than replace-in-file');
  for (const workload of workloads) {
    const results = withTrials((lay) => {
      const trial = lay(workload);
      return race(
        tools.map((tool) => [trial, tool]),
        workload.rounds,
      );
    });
    const ratios = workload.targets.map((target, peer) => {
      const reached = ratio(results[peer + 1], results[0]);
      return target === undefined ? reached.toFixed(2) : `${reached.toFixed(2)} ${verdict(reached >= target, target)}`;
    });
    row(workload.title, ...results.map((result) => `${time(result)}, ${megabytes(result)}`), ...ratios);
  }
}

function scaling() {
  header('infill alone', 'Before', 'After', 'Ratio');
  const compare = (title, small, large, limit, prepare) => {
    const [before, after] = withTrials((lay) => {
      const trials = [lay(small), lay(large)];
      prepare?.(trials[1].place.workspace);
      return race(
        trials.map((trial) => [trial, 'infill']),
        large.rounds,
      );
    });
    const reached = ratio(after, before);
    const cells = [before, after].map((result) => `${time(result)}, ${megabytes(result)}`);
    row(title, ...cells, `${reached.toFixed(2)} ${verdict(reached <= limit, limit)}`);
    return after;
  };
  const { manifests, tree, json, text } = WORKLOADS;
  compare('300 manifests: filling, then setting an image', manifests, SCALED.setImage, 1.5);
  compare('5,000 files, then 50,000 more in node_modules', tree, tree, 1.2, (to) => writeFiles(to, NODE_MODULES()));
  compare('500 JSON files, then 5,000', SCALED.tenthOfTree, tree, 10);
  compare('5.9 MB of JSON, then 59 MB', SCALED.tenthOfJson, json, 10);
  const gigabyte = compare('100 MB of text, then 1 GB', text, SCALED.gigabyte, 10);
  console.log(`\nPeak memory for 1 GB of text: ${megabytes(gigabyte)} ${verdict(gigabyte.peak < 200e6, '200 MB')}`);
}

const known = [...Object.keys(WORKLOADS), 'scaling'];
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
if (names.every((name) => known.includes(name))) {
  console.log(`Node ${process.version}, ${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
  const workloads = names.flatMap((name) => WORKLOADS[name] ?? []);
  if (workloads.length > 0) againstPeers(workloads);
  if (names.includes('scaling')) scaling();
} else {
  console.error(`The names are ${known.join(', ')}.`);
  process.exitCode = 2;
}
