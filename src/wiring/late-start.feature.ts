// A run that would take away what the visitor has already been shown.
import { batch } from '../dom/batch.js';
import { isOnScreen } from '../dom/layout/boxes.js';
import { playOptions } from '../options/value.js';
import type { HostOf } from '../runtime/host.js';

/** To go back to the first value of one of these makes content vanish or leap. */
const CONSPICUOUS = /^(opacity|scale|translate|rotate|transform|filter|clip-path)$/;

type LateHost = HostOf<typeof playOptions>;

function wouldTakeAway({ options }: LateHost): boolean {
  const { trigger, count, name, repeat, paused } = options as LateHost['options'] & {
    count?: boolean;
    name?: string;
    repeat?: number;
  };
  const startsItself = (trigger === 'load' || trigger === 'view') && !paused;
  return startsItself && !repeat && (!!count || CONSPICUOUS.test(`${name}`));
}

/** Tells whether the trigger has to wait. Before the next paint, a run that is on screen is then finished. */
function holdsBack(host: LateHost, finish: () => void): boolean {
  if (!host.adapter.isLate || !wouldTakeAway(host)) return false;
  host.use('late', 0, () =>
    batch.read(() => {
      const isSeen = [host.element, ...host.targets].some(isOnScreen);
      batch.write(() => {
        host.adapter.isLate = false;
        if (isSeen && !host.isDestroyed) finish();
        host.apply();
      });
    }),
  );
  return true;
}

export const lateStart = { holdsBack };

declare module '../dom/feature-registry.js' {
  interface Features {
    lateStart: typeof lateStart;
  }
}
