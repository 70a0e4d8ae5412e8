import { shared, type Stop } from '../subscriptions.js';
import type { Root } from '../tree/nodes.js';
import { declareFirst, LAYER } from './layer.js';
import { watchSheets } from './restyles.js';
import { adopt } from './sheets.js';

/** Keeps our layer below the page's own. */
const keepLayerFirst = /* @__PURE__ */ shared<Root>((root) => {
  declareFirst(root);
  return watchSheets(root, () => declareFirst(root));
});

/** Gives ordinary elements that have a marker attribute the styles that `css` gives a `:host`. */
export function adoptForMarker(root: Root, marker: string, css: string): Stop {
  const rules = css.replace(
    /:host(?:\((:not\(.*?\))\))?/g,
    (_, condition = '') => `:where([${marker}]${condition})`,
  );
  adopt(root, `@layer ${LAYER}{${rules}}`, 'unshift');
  return keepLayerFirst(root, () => {});
}
