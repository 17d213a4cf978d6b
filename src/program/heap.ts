import { createRequire } from 'node:module';
import type * as V8 from 'node:v8';
import type * as Vm from 'node:vm';
import { setHeapGauge } from '../values/heap.js';
import { MIB } from '../values/limits.js';

/** Unless a flag says otherwise, every heap has room for this much. */
const SURELY_FITS = 128 * MIB;
/** The share of the heap that may be in use. The rest is for what is allocated between two looks. */
const FULL = 0.8;
/** Garbage counts as used, so it is collected before an input is refused. The gap keeps that rare. */
const COLLECT_AT = 0.88;

/** Few runs need these modules, and `v8` takes ten milliseconds to load. A gauge cannot wait for `import()`. */
function builtIn<Module>(name: string): Module {
  return createRequire(process.execPath)(name) as Module;
}

function isHeapSizeSet(): boolean {
  return /(?:space|heap)[-_]size/.test([...process.execArgv, process.env.NODE_OPTIONS].join(' '));
}

/** V8's limit includes its space for young objects, in which nothing stays. */
function youngSpace(): number {
  return (Number.parseInt(process.versions.node, 10) >= 23 ? 192 : 48) * MIB;
}

function hasRoom(bytes: number): boolean {
  if (!isHeapSizeSet() && process.memoryUsage().heapUsed + bytes < SURELY_FITS) return true;
  const v8 = builtIn<typeof V8>('node:v8');
  const limit = v8.getHeapStatistics().heap_size_limit;
  const size = Math.max(limit - youngSpace(), limit / 8);
  const share = (): number => (v8.getHeapStatistics().used_heap_size + bytes) / size;
  if (share() < COLLECT_AT) return true;
  v8.setFlagsFromString('--expose-gc');
  (builtIn<typeof Vm>('node:vm').runInNewContext('gc') as () => void)();
  return share() < FULL;
}

/** From here on, an input that would fill the heap is refused. */
export function watchHeap(): void {
  setHeapGauge(hasRoom);
}
