import { checkFunction } from '../checks/check.js';
import { batch } from '../dom/batch.js';
import { layoutSize } from '../dom/layout/geometry.js';
import { watchSize } from '../dom/layout/resizes.js';
import { native } from '../dom/native.js';
import { listen, stopAll, type Stop } from '../dom/subscriptions.js';
import { isSame } from '../values/signal.js';
import { toElements, type Subject } from './subjects.js';

interface Size {
  width: number;
  height: number;
}

/** Reports the size of elements or of the window: at the start, and after each change. */
export function resize(view: Window, listener: (view: Window, size: Size) => void): Stop;
export function resize(subject: Subject, listener: (element: Element, size: Size) => void): Stop;
export function resize<Resized>(
  subject: Subject,
  listener: (resized: Resized, size: Size) => void,
): Stop {
  const view =
    subject && native(subject as Window).window === subject ? (subject as Window) : undefined;
  let isStopped = false;
  checkFunction('fn', listener);

  const stops = (view ? [view] : toElements(subject)).map((resized) => {
    let last: number[] | undefined;
    const read = (): void => {
      const [width, height] = view
        ? [view.innerWidth, view.innerHeight]
        : [layoutSize(resized as Element, 'x'), layoutSize(resized as Element, 'y')];
      if (isSame([width, height], last)) return;
      last = [width, height];
      batch.write(() => isStopped || listener(resized as Resized, { width, height }));
    };
    const onResize = (): void => batch.read(read);
    onResize();
    return view ? listen(view, 'resize', onResize) : watchSize(resized as Element, onResize);
  });
  return stopAll(...stops, () => (isStopped = true));
}
