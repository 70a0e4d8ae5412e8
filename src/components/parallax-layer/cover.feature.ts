// A layer that stays in place, and moves its content.
import { native } from '../../dom/native.js';
import { childrenOf } from '../../dom/tree/nodes.js';
import { observeMutations } from '../../dom/tree/own-mutations.js';
import type { HostOf } from '../../runtime/host.js';
import { useStyles } from '../../runtime/use-styles.js';
import type { options as table } from './options.js';

/** The boxes to move. Nothing, if it has no content and so must move itself. */
function useContent(host: HostOf<typeof table>): Element[] | undefined {
  const { element, options } = host;
  if (native(element).matches('img,video,canvas,iframe'))
    return void host.warn('cover needs content to move: put it on an element around this one.');
  if (options.still) return;
  useStyles(host, 'cover', ':host{overflow:clip}');
  host.use('children', 0, () => observeMutations(element, { childList: true }, host.apply));
  return childrenOf(element);
}

export const cover = { useContent };

declare module '../../dom/feature-registry.js' {
  interface Features {
    cover: typeof cover;
  }
}
