import { attempt } from '../frame/loop.js';

/** Reads from the DOM, and may return the function that writes what follows from it. */
export type Reader = () => (() => void) | void;

const readers = new Set<Reader>();

/** Runs what is waiting, now. */
export function flush(): void {
  const writers: ReturnType<Reader>[] = [];
  const due = [...readers];
  readers.clear();
  for (const reader of due) attempt(() => writers.push(reader()), undefined);
  for (const writer of writers) if (writer) attempt(writer, undefined);
}

/** Runs in a microtask, all reads before all writes, so that styles are computed only once. */
export function batch(reader: Reader): void {
  if (!readers.size) queueMicrotask(flush);
  readers.add(reader);
}
