// How much a call leaves for the garbage collector.

const CALLS = 64;
const ROUNDS = 12;
/** Less than the smallest object, which leaves room for what reading the heap's size allocates. */
export const MAX_BYTES_A_CALL = 4;

export function bytesPerCall(work) {
  const rounds = Array.from({ length: ROUNDS }, () => {
    const before = performance.memory.usedJSHeapSize;
    for (let i = 0; i < CALLS; i++) work(i & 1);
    return (performance.memory.usedJSHeapSize - before) / CALLS;
  });
  // Some rounds compile code, and in some a collection shrinks the heap.
  return Math.min(...rounds.filter((bytes) => bytes >= 0));
}
