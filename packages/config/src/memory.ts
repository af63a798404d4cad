import { refuseExcess, type NamedFile } from './fault.js';

const MIB = 2 ** 20;

/** What any heap holds. Below it Node is not asked, as `node:v8` is slow to load. */
const ALWAYS_FITS = 8 * MIB;

/** The part of the heap's limit that is for new objects alone, and for the program itself. */
const RESERVED = 56 * MIB;

/**
 * Throws if reading a file would take more bytes than the heap may have. A process that runs out is aborted, with no
 * error to catch, so each reader estimates its need before it builds anything large.
 */
export function checkMemory(source: NamedFile, bytes: number): void {
  if (bytes < ALWAYS_FITS) return;
  const limit = process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
  if (bytes < limit - RESERVED) return;
  // A reader that stops part of the way has not counted the rest, so the advice is never less than this.
  const enough = Math.max(2 ** Math.ceil(Math.log2((bytes + RESERVED) / MIB)), 4096);
  refuseExcess(source, source.wording.tooLittleMemory, { hint: source.wording.raiseMemory(enough) });
}

/** Gives the function that adds to a running estimate, and that checks it at each further mebibyte. */
export function memoryBudget(source: NamedFile, start: number): (bytes: number) => void {
  let [spent, checked] = [start, 0];
  return (bytes) => {
    spent += bytes;
    if (spent - checked < MIB) return;
    checked = spent;
    checkMemory(source, spent);
  };
}
