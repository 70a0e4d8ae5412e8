// While files are on their way, content is held back and no effect starts.
import { native } from '../../dom/native.js';
import { REDUCED_QUERY, WAITING, type LoaderHook } from '../../dom/tree/marks.js';

/** In ms. It leaves time for a busy page to show its content within 2 s. */
const PATIENCE = 1800;

const STILL =
  '[disabled],[reduced-motion=always],[data-reduced-motion=always] *,[data-reduced-motion=always]';

let reduced: MediaQueryList | undefined;
const awaited = new Set<Promise<unknown>>();
const listeners = new Set<() => void>();
export const held = new Set<Element>();
let timer: ReturnType<typeof setTimeout> | undefined;

function open(): void {
  clearTimeout(timer);
  timer = undefined;
  awaited.clear();
  for (const element of held) native(element).removeAttribute(WAITING);
  // Those that start now still see that they were held, and so have their entrance.
  // One of them may ask for more files, and wait again.
  for (const listener of [...listeners]) if (listeners.delete(listener)) listener();
  held.clear();
}

export function waitFor(arrival: Promise<unknown>): Promise<unknown> {
  timer ??= setTimeout(open, PATIENCE);
  awaited.add(arrival);
  // A task later, by when the tags that were just defined have asked to start.
  const onSettled = (): unknown =>
    setTimeout(() => awaited.delete(arrival) && !awaited.size && open());
  arrival.then(onSettled, onSettled);
  return arrival;
}

/** Content that `hides` is out of sight meanwhile. Any other is only marked, for its `held.css`. */
export function hold(element: Element, hides?: boolean): void {
  if (!awaited.size) return;
  held.add(element);
  if ((reduced ??= matchMedia(REDUCED_QUERY)).matches || native(element).matches(STILL)) return;
  native(element).setAttribute(
    WAITING,
    hides && !native(element).matches('[preset=none]') ? '' : 'value',
  );
}

export const whenOpen: LoaderHook = (listener) => awaited.size > 0 && !!listeners.add(listener);
