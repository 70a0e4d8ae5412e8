import { isAwaited, features } from '../dom/feature-registry.js';
import { native } from '../dom/native.js';
import { listen, stopAll } from '../dom/subscriptions.js';
import { afterFiles } from '../dom/tree/load.js';
import { DELAYED } from '../dom/tree/marks.js';
import { watchVisibility } from '../dom/view/visibility.js';
import type { playOptions } from '../options/value.js';
import type { HostOf } from '../runtime/host.js';

/** The methods of the value tags and of `<motion-sequence>`. */
export interface Playable {
  /** Resumes, or restarts after the end. Resolves when the run ends, however it does. */
  play(): Promise<void>;
  /** Holds the motion where it is. */
  pause(): void;
  /** Ends the run where it is. */
  stop(): void;
  /** Jumps to the end. */
  finish(): void;
}

export const PLAYABLE_METHODS = ['play', 'pause', 'stop', 'finish'];

export const VIEW = { threshold: 0.15, mayBeHeldAway: true };

/** Waits for the `trigger`, unless it `hasStarted`. Each click plays again. */
export function useTrigger(
  host: HostOf<typeof playOptions>,
  hasStarted: boolean,
  play: () => void,
  finish = (): void => (host.behaviour.methods as Playable).finish(),
): void {
  const { element, options } = host;
  if (options.trigger === 'click')
    host.use('click', 0, () => listen(element, 'click', () => host.whenReady(play)));
  if (hasStarted || features.lateStart?.holdsBack(host, finish)) return;
  if (options.trigger === 'load') play();
  if (options.trigger !== 'view') return;
  host.use('view', 0, () => {
    const watch = watchVisibility(element, VIEW, (viewState) => {
      if (viewState !== 'in') return;
      if (native(element).closest(DELAYED) && isAwaited('nesting'))
        return afterFiles(watch.recheck);
      if (features.nesting?.holdsBack(element, watch, options.delay)) return;
      stop();
      host.whenReady(play);
    });
    const stop = stopAll(
      watch.stop,
      // A counter that nobody has scrolled to must not print its 0.
      listen(window, 'beforeprint', () => {
        if ((options as { repeat?: number }).repeat === Infinity) return;
        stop();
        finish();
      }),
    );
    return stop;
  });
}
