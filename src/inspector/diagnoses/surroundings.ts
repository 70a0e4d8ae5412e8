// What in and around an effect keeps it still.
import { native, pageOf } from '../../dom/native.js';
import { REDUCED_MOTION_ATTRIBUTE } from '../../dom/tree/marks.js';
import { findUp, nameOf, parentOf } from '../../dom/tree/nodes.js';
import { saysReduced } from '../../dom/tree/surroundings.js';
import type { Entry } from '../entries.js';

export function switchedOff({ effect, host, options }: Entry): string[] {
  if (!host?.isOff) return [];
  return options.disabled
    ? [`\`<${effect.tag}>\` is \`disabled\`.`]
    : [`\`media="${options.media}"\` does not match this window, so the effect is off.`];
}

export function reducedMotion({ element, host, options }: Entry): string[] {
  if (!host?.isReduced || host.isOff) return [];
  if (options.reducedMotion === 'always') return ['`reduced-motion="always"` keeps it still.'];
  const setter = findUp(
    element,
    (each) => native(each).hasAttribute(REDUCED_MOTION_ATTRIBUTE) && each,
  );
  return setter &&
    !host.isGiven('reducedMotion') &&
    saysReduced(native(setter).getAttribute(REDUCED_MOTION_ATTRIBUTE))
    ? [`\`${REDUCED_MOTION_ATTRIBUTE}\` on \`${nameOf(setter)}\` asks for reduced motion.`]
    : ['Your device asks for reduced motion, so effects hold still. Other visitors see them move.'];
}

/** A sticky box sticks in the nearest box with an overflow, even one that never scrolls. */
function stickyBlockerOf(element: Element): Element | undefined {
  const { documentElement, body } = pageOf(element);
  const box = findUp(
    parentOf(element),
    (each) => /auto|scroll|hidden/.test(getComputedStyle(each).overflowY) && each,
  );
  // Unless the root has an overflow of its own, the body's belongs to the page.
  const isPage =
    box === documentElement ||
    (box === body && getComputedStyle(documentElement).overflow === 'visible');
  if (!box || isPage) return;
  const { scrollHeight, clientHeight, scrollWidth, clientWidth } = native(box);
  const { overflowX, overflowY } = getComputedStyle(box);
  const scrolls =
    (overflowY !== 'hidden' && scrollHeight > clientHeight) ||
    (overflowX !== 'hidden' && scrollWidth > clientWidth);
  return scrolls ? undefined : box;
}

/** A pinned story has a sticky box inside one of these. `<scroll-track>` warns by itself. */
export function defeatedSticky({ element, effect }: Entry): string[] {
  if (!/^scroll-(progress|steps)$/.test(effect.tag)) return [];
  return [element, ...native(element).querySelectorAll('*')]
    .filter((each) => getComputedStyle(each).position === 'sticky')
    .flatMap((sticky) => {
      const blocker = stickyBlockerOf(sticky);
      return blocker
        ? `\`${nameOf(sticky)}\` cannot stick inside \`${nameOf(blocker)}\`, because of its \`overflow\`. Change that to \`overflow: clip\`.`
        : [];
    });
}
