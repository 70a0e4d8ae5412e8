import { adoptForMarker } from '../dom/styles/marker-styles.js';
import { adoptUntilStopped } from '../dom/styles/sheets.js';
import { stopAll } from '../dom/subscriptions.js';
import { rootOf } from '../dom/tree/nodes.js';
import type { HostOf } from './host.js';
import { keepMarker } from './output.js';

/** Uses styles written for `:host`. Any rule of the author's overrides them. */
export function useStyles(host: HostOf, name: string, css: string): void {
  const { shadow } = host.adapter;
  const marker = `data-sw-${name}`;
  host.use(`styles ${name}`, css, () =>
    shadow
      ? adoptUntilStopped(shadow, css)
      : stopAll(adoptForMarker(rootOf(host.element), marker, css), keepMarker(host, marker)),
  );
}
