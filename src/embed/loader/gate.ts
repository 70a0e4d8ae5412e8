// While files are on their way, content is held back and no effect starts.
import { native } from '../../dom/native.js';
import { HELD, type LoaderHook } from '../../dom/tree/marks.js';

/** In ms. It leaves time for a busy page to show its content within 2 s. */
const PATIENCE = 1800;

const awaited = new Set<Promise<unknown>>();
const listeners = new Set<() => void>();
const held = new Set<Element>();
let timer: ReturnType<typeof setTimeout> | undefined;

function open(): void {
  clearTimeout(timer);
  timer = undefined;
  awaited.clear();
  // Those that start now still see that they were held, and so have their entrance.
  for (const listener of listeners) listener();
  listeners.clear();
  for (const element of held) native(element).removeAttribute(HELD);
  held.clear();
}

export function waitFor(arrival: Promise<unknown>): void {
  timer ??= setTimeout(open, PATIENCE);
  awaited.add(arrival);
  // A task later, by when the tags that were just defined have asked to start.
  const onSettled = (): unknown =>
    setTimeout(() => awaited.delete(arrival) && !awaited.size && open());
  arrival.then(onSettled, onSettled);
}

export function hold(element: Element): void {
  if (!awaited.size) return;
  held.add(element);
  native(element).setAttribute(HELD, '');
}

export const whenOpen: LoaderHook = (listener) => awaited.size > 0 && !!listeners.add(listener);
