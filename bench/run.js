// npm run bench [-- [--release COMMIT] NAME...], where a name is that of a workload or of a scaling table.
// See docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { median, race, ratio, Trial } from './measure.js';
import { releaseTool } from './release.js';
import { EDITS, SCALING } from './scaling.js';
import { TOOLS } from './tools.js';
import { WORKLOADS } from './workloads.js';

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const timeAndMemory = ({ times, peak }) => `${Math.round(median(times))} ms, ${Math.round(peak / 1e6)} MB`;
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
    const able = tools.filter(
      (tool) => workload.peers === undefined || tool === 'infill' || !TOOLS[tool].fills || tool in workload.peers,
    );
    const raced = withTrials((lay) => {
      const trial = lay(workload);
      return race(
        able.map((tool) => [trial, tool]),
        workload.rounds,
      );
    });
    const results = tools.map((tool) => raced[able.indexOf(tool)]);
    const ratios = workload.targets.map((target, peer) => {
      if (results[peer + 1] === undefined) return '';
      const reached = ratio(results[peer + 1], results[0]);
      return target === undefined ? reached.toFixed(2) : `${reached.toFixed(2)} ${verdict(reached >= target, target)}`;
    });
    row(workload.title, ...results.map((result) => (result ? timeAndMemory(result) : '')), ...ratios);
  }
}

function againstRelease(workloads, commit) {
  TOOLS.release = releaseTool(commit);
  header('Workload', 'infill', commit, `Times faster than ${commit}`);
  for (const workload of workloads) {
    const results = withTrials((lay) => {
      const trial = lay(workload);
      return race(
        ['infill', 'release'].map((tool) => [trial, tool]),
        workload.rounds,
      );
    });
    row(workload.title, ...results.map(timeAndMemory), ratio(results[1], results[0]).toFixed(2));
  }
}

function scaling({ title, pairs }) {
  header(title, 'Before', 'After', 'Ratio');
  for (const { title: pair, before, after, most } of pairs) {
    const results = withTrials((lay) =>
      race(
        [before, after].map((workload) => [lay(workload), 'infill']),
        after.rounds,
      ),
    );
    const reached = ratio(results[1], results[0]);
    row(pair, ...results.map(timeAndMemory), `${reached.toFixed(2)} ${verdict(reached <= most, most)}`);
  }
}

const { values, positionals } = parseArgs({ options: { release: { type: 'string' } }, allowPositionals: true });
// Only infill has the inputs with lines, so those are raced against a release and never against a peer.
// The releases before 1.4 lack replace.
const { replace, ...filling } = WORKLOADS;
const raced = values.release === undefined ? { ...filling, replace } : { ...filling, edits: EDITS };
const known = [...Object.keys(raced), ...Object.keys(SCALING)];
const names = positionals.length > 0 ? positionals : values.release === undefined ? known : Object.keys(raced);
if (names.every((name) => known.includes(name))) {
  console.log(`Node ${process.version}, ${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
  const workloads = names.flatMap((name) => raced[name] ?? []);
  if (values.release !== undefined) againstRelease(workloads, values.release);
  else if (workloads.length > 0) againstPeers(workloads);
  for (const table of names.flatMap((name) => SCALING[name] ?? [])) scaling(table);
} else {
  console.error(`The names are ${known.join(', ')}.`);
  process.exitCode = 2;
}
