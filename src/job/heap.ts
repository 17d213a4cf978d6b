import { MIB } from '../values/limits.js';
import { setHeapGauge, type HeapGauge } from '../values/memory.js';

/** A smaller input fits any heap, and is not worth the time that Node's modules take to load. */
const SMALL = MIB / 4;
/** The share of the heap that may be in use. The rest is for what is allocated between two looks. */
const FULL = 0.8;
/** Garbage counts as used, so it is collected before an input is refused. The gap keeps that rare. */
const COLLECT_AT = 0.88;

/** V8's limit includes its space for young objects, in which nothing stays. */
function youngSpace(): number {
  return (Number.parseInt(process.versions.node, 10) >= 23 ? 192 : 48) * MIB;
}

async function loadGauge(): Promise<HeapGauge> {
  const [v8, vm] = await Promise.all([import('node:v8'), import('node:vm')]);
  const limit = v8.getHeapStatistics().heap_size_limit;
  const size = Math.max(limit - youngSpace(), limit / 8);
  const shareWith = (bytes: number): number => (v8.getHeapStatistics().used_heap_size + bytes) / size;
  return (bytes) => {
    if (shareWith(bytes) < COLLECT_AT) return true;
    v8.setFlagsFromString('--expose-gc');
    (vm.runInNewContext('gc') as () => void)();
    return shareWith(bytes) < FULL;
  };
}

let gauge: Promise<HeapGauge> | undefined;

/** Comes before an input of `size` bytes is read. From a large one on, the heap is watched. */
export async function watchHeap(size: number): Promise<void> {
  if (size >= SMALL) setHeapGauge(await (gauge ??= loadGauge()));
}
