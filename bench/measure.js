import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { PEAK_MEMORY, TOOLS } from './tools.js';
import { placeholder, value, VARIABLES } from './workloads.js';

function writeFiles(folder, files) {
  for (const [name, pieces] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    const descriptor = fs.openSync(path.join(folder, name), 'w');
    let pending = '';
    for (const piece of pieces) {
      if ((pending += piece).length < 1e6) continue;
      fs.writeFileSync(descriptor, pending);
      pending = '';
    }
    fs.writeFileSync(descriptor, pending);
    fs.closeSync(descriptor);
  }
}

function digest(pieces) {
  const hash = createHash('sha1');
  for (const piece of pieces) hash.update(piece);
  return hash.digest('hex');
}

/** A workload laid out under `folder`, ready to be run on again and again. */
export class Trial {
  constructor(folder, workload) {
    const at = (name) => path.join(folder, name);
    this.place = {
      glob: workload.glob,
      workspace: at('work'),
      variables: at('values.json'),
      scratch: at('scratch'),
      inputs: workload.inputs ?? {},
      peers: workload.peers,
    };
    this.node = workload.node ?? [];
    writeFiles(this.place.workspace, workload.bystanders?.() ?? []);
    this.templates = at('templates');
    writeFiles(this.templates, workload.files(placeholder));
    fs.writeFileSync(this.place.variables, JSON.stringify(VARIABLES));
    this.expected = workload.files(value).map(([name, pieces]) => [name, digest(pieces)]);
  }

  /** Runs a tool once as a whole process, on fresh copies, and checks every byte of the result. */
  run(name, nodeArgs = []) {
    const { workspace, scratch } = this.place;
    const tool = TOOLS[name];
    fs.rmSync(scratch, { recursive: true, force: true });
    writeFiles(scratch, [
      ['output', []],
      ['summary', []],
    ]);
    for (const [file] of this.expected) fs.rmSync(path.join(workspace, file), { force: true });
    fs.cpSync(this.templates, workspace, { recursive: true });

    const start = performance.now();
    const { status, output } = spawnSync(process.execPath, [...this.node, ...nodeArgs, ...tool.args(this.place)], {
      cwd: workspace,
      env: tool.env?.(this.place) ?? {},
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    });
    const milliseconds = performance.now() - start;

    if (status !== 0) throw new Error(`${name} ended with status ${status}:\n${output[1]}${output[2]}`);
    for (const [file, hash] of tool.fills ? this.expected : []) {
      if (digest([fs.readFileSync(path.join(workspace, file))]) !== hash) throw new Error(`${name} got ${file} wrong.`);
    }
    return { milliseconds, peak: Number(output[3]) };
  }
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

/** Runs each of [trial, tool] in turn, round after round. The first round warms up and measures memory. */
export function race(entrants, rounds) {
  const results = entrants.map(([trial, tool]) => ({ peak: trial.run(tool, PEAK_MEMORY).peak, times: [] }));
  for (let round = 0; round < rounds; round++) {
    entrants.forEach(([trial, tool], index) => results[index].times.push(trial.run(tool).milliseconds));
  }
  return results;
}

/** The median of the rounds' ratios. A machine's slow spell then hits both sides of each. */
export function ratio(slower, faster) {
  return median(slower.times.map((time, round) => time / faster.times[round]));
}
