// The markup of the `viewmotion` package, which works here unchanged.
import { batch } from '../../dom/batch.js';
import { native } from '../../dom/native.js';
import { Claim, removeIf } from '../../dom/styles/ledger.js';
import { MOTION_IN } from '../../dom/tree/marks.js';
import type { Host } from '../../runtime/host.js';

class OldClass extends Claim<true> {
  show(): void {
    const { element } = this.ledger;
    native(element).classList.toggle(MOTION_IN, this.wishes.size > 0);
    removeIf(element, 'class', '');
  }
}

/**
 * viewmotion's style sheet hides an element until it has this class, and then plays an entrance of
 * its own. That one is skipped. The class goes when the effect ends.
 */
function appeaseOldSheet(host: Host): void {
  const { element, styles } = host;
  let running: Animation[];

  function readStarted(): void {
    const started = native(element)
      .getAnimations()
      .filter((each) => 'animationName' in each && !running.includes(each))
      .filter((each) => each.effect!.getComputedTiming().endTime !== Infinity);
    batch.write(() => started.forEach((each) => each.finish()));
  }

  function addClass(): void {
    if (host.isDestroyed) return;
    styles.wish(new OldClass(element, `.${MOTION_IN}`), true);
    batch.read(readStarted);
  }

  batch.read(() => {
    running = native(element).getAnimations();
    batch.write(addClass);
  });
}

export const viewmotion = { appeaseOldSheet };

declare module '../../dom/feature-registry.js' {
  interface Features {
    viewmotion: typeof viewmotion;
  }
}
