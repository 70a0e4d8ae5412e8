// Options that name other elements, such as `target` and `scroller`.
import { immodestAmong } from './confinement.js';
import type { HostOf } from './host.js';
import { sendOutputTo } from './output.js';
import { replaceOption } from './reread.js';
import { selectAround, selectTargets } from './select.js';

function check(host: HostOf): void {
  if (!host.adapter.confinement) return;
  const warn = (message: string): void => host.warn(message);
  for (const name of immodestAmong(host.effect.options, host.options, warn))
    replaceOption(host, name);
}

const targeting = new WeakSet<HostOf>();

function useTargets(host: HostOf): void {
  if (host.isGiven('target')) {
    targeting.add(host);
    sendOutputTo(host, selectTargets(host));
  } else if (targeting.delete(host)) sendOutputTo(host, [host.element]);
}

export const selectors = { check, selectAround, useTargets };

declare module '../dom/feature-registry.js' {
  interface Features {
    selectors: typeof selectors;
  }
}
