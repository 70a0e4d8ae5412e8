// All children lie in one cell, where only the one on show can be seen.
import { setStyle } from '../../dom/styles/inline-styles.js';
import type { HostOf } from '../../runtime/host.js';
import { useStyles } from '../../runtime/use-styles.js';

/** Until the effect has marked the children, the first is on show. */
export const AWAY = ':is([inert],:not(:first-child,[data-current]))';

/** While the cycle waits for a feature, no effect in a later child may find itself in view. */
const UNMARKED = ':not(:first-child,[data-current],[inert])';

const rulesFor = (child: (selector: string) => string): string =>
  `${child('*')}{grid-area:1/1}${child(AWAY)}{visibility:hidden}${child(UNMARKED)}{translate:0 -99999px}`;

export const TAG_LAYOUT = `:host{display:inline-grid}${/* @__PURE__ */ rulesFor((selector) => `::slotted(${selector})`)}`;

/** Gives an ordinary element the tag's layout. `display` is what it had without us. */
export function useLayout(host: HostOf, display: string): void {
  const { element, styles } = host;
  const grid = display.startsWith('inline') ? 'inline-grid' : 'grid';
  useStyles(
    host,
    'cycle',
    rulesFor((selector) => `:host>${selector}`),
  );
  useStyles(host, `cycle-${grid}`, `:host(:not([hidden],[popover],dialog)){display:${grid}}`);
  host.use('grid', 0, () => {
    // An author's `block` or `inline` beats our sheet, but says only how it sits among its neighbours.
    if (/^(block|inline|inline-block)$/.test(getComputedStyle(element).display))
      setStyle(styles, element, 'display', grid);
  });
}
