// A layer that stays in place, and moves its content.
import { native } from '../../dom/native.js';
import { ScrollSource, type Box } from '../../dom/scroll/source.js';
import { addTransform } from '../../dom/styles/added-transforms.js';
import { childrenOf } from '../../dom/tree/nodes.js';
import { observeMutations } from '../../dom/tree/own-mutations.js';
import type { HostOf } from '../../runtime/host.js';
import { useStyles } from '../../runtime/use-styles.js';
import type { options as table } from './options.js';
import type { ScrollRange } from './range.js';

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

/** The WordPress plugin puts this on the frame of a picture, which has to stay recognisable. */
const FRAME = 'data-sw-frame';
/** The share of its size by which a picture in a frame may move, each way. */
const MOST_TRAVEL = 0.2;

/** Has a picture in a frame rest in the middle of its way, where it needs the least enlarging. */
function fitPicture(
  { element, options }: HostOf<typeof table>,
  { start, size }: Box,
  { viewport, length }: ScrollSource,
): { page: number; max: number } | undefined {
  if (!options.cover || !native(element).hasAttribute(FRAME)) return;
  const middle = (Math.max(start - viewport, 0) + Math.min(start + size, length)) / 2;
  return { page: middle / viewport, max: Math.min(options.max ?? Infinity, MOST_TRAVEL * size) };
}

/** So much that no edge shows at either end of its way. */
function enlarge(host: HostOf, content: Element[], { size }: Box, { travel }: ScrollRange): void {
  const scale = size ? 1 + (2 * travel) / size : 1;
  for (const box of content) addTransform(host, box, 'scale', [Math.ceil(scale * 1e4) / 1e4]);
}

export const cover = { enlarge, fitPicture, useContent };

declare module '../../dom/feature-registry.js' {
  interface Features {
    cover: typeof cover;
  }
}
