import { checkObject } from '../checks/check.js';
import type { Controller } from '../controllers/controller.js';
import { stopAll, type Stop } from '../dom/subscriptions.js';
import { cancelFrame, frame } from '../frame/loop.js';
import type { Mixable } from '../mixing/space.js';
import { checkSignal } from '../values/live-value.js';
import { isSame, type Readable } from '../values/signal.js';
import { handleOf } from './handles.js';
import { toSubjects, type Subject } from './subjects.js';

type Sources<Values extends object> =
  Controller<Values> | { [Key in keyof Values]: Readable<Values[Key]> };

function createWriter(subject: Subject): (values: Record<string, Mixable>) => void {
  const handles = toSubjects(subject).map(handleOf);
  return (values) => {
    for (const handle of handles) {
      for (const key in values)
        handle.write(key, handle.withUnit?.(key, values[key]) ?? values[key]);
    }
  };
}

/** Writes values to elements, an object or a renderer of your own: now, and once a frame as they change. */
export function bind<Values extends object>(
  sources: Sources<Values>,
  render: (values: Values) => void,
): Stop;
export function bind<Values extends object>(sources: Sources<Values>, subject: Subject): Stop;
export function bind(sources: object, subject: Subject): Stop {
  const controller =
    'springs' in checkObject('The values', sources) ? (sources as Controller) : undefined;
  const signals = controller
    ? []
    : Object.entries(sources).map(([key, value]) => [key, checkSignal(key, value)] as const);
  const write = typeof subject === 'function' ? subject : createWriter(subject);
  let last: unknown;

  function render(): void {
    const values =
      controller?.get() ?? Object.fromEntries(signals.map(([key, signal]) => [key, signal.get()]));
    if (isSame(Object.values(values), last)) return;
    last = Object.values(values);
    write(values);
  }

  render();
  const watched = controller ? [controller] : signals.map(([, signal]) => signal);
  return stopAll(...watched.map((each) => each.watch(() => frame.render(render))), () =>
    cancelFrame(render),
  );
}
