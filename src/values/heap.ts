// V8 aborts the process when its heap is full. So whatever grows with an input asks here first, and can refuse it.

import { Failure } from './failure.js';

/** Tells whether the heap has room for so many more bytes. */
export type HeapGauge = (bytes: number) => boolean;

/** A look at the heap is worth its time once in so many items. */
const ITEMS_PER_LOOK = 16_384;

let hasRoom: HeapGauge | undefined;
let items = 0;

/** Until this is called, every input is taken to fit. */
export function setHeapGauge(gauge: HeapGauge): void {
  hasRoom = gauge;
}

/** Comes before one large allocation. */
export function needHeap(bytes: number): void {
  if (hasRoom === undefined || hasRoom(bytes)) return;
  throw new Failure(
    'out-of-memory',
    "This needs more memory than Node's heap has. Split it, or set NODE_OPTIONS to --max-old-space-size=N, with N in MB.",
  );
}

/** A list that is full is copied into one half as long again, at 8 bytes an item. */
const BYTES_TO_GROW = 12;

/**
 * Belongs in each loop that keeps something small for every part of an input. A list of plain numbers can be most of
 * the heap, so a loop that fills one gives its length.
 */
export function countItem(listLength = 0): void {
  if (++items < ITEMS_PER_LOOK) return;
  items = 0;
  needHeap(listLength * BYTES_TO_GROW);
}
