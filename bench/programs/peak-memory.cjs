// Preloaded into a run that is not timed. Hands the process's peak memory, in bytes, to the benchmark.
const { readFileSync, writeSync } = require('node:fs');

function peakKibibytes() {
  // On Linux, maxRSS starts at the size of the parent that forked.
  if (process.platform === 'linux') return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
  return process.resourceUsage().maxRSS;
}

process.on('exit', () => writeSync(3, String(peakKibibytes() * 1024)));
