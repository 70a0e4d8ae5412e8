// Options that name other elements, such as `target` and `scroller`.
import type { HostOf } from './host.js';
import { sendOutputTo } from './output.js';
import { selectAround, selectTargets } from './select.js';

const targeting = new WeakSet<HostOf>();

function useTargets(host: HostOf): void {
  if (host.isGiven('target')) {
    targeting.add(host);
    sendOutputTo(host, selectTargets(host));
  } else if (targeting.delete(host)) sendOutputTo(host, [host.element]);
}

export const selectors = { selectAround, useTargets };

declare module '../dom/feature-registry.js' {
  interface Features {
    selectors: typeof selectors;
  }
}
