import { native } from '../../dom/native.js';
import { InlineStyles } from '../../dom/styles/inline-styles.js';
import { WAITING } from './item.js';

/** Chromium leaves custom properties out of `getKeyframes`, but does commit them to a style. */
function keyframesOf(original: KeyframeEffect): Keyframe[] {
  const keyframes: Keyframe[] = original.getKeyframes();
  const effect = new KeyframeEffect(original);
  const probe = new Animation(effect);
  const { style } = native(effect.target as HTMLElement);
  const { cssText } = style;
  const readVariables = (): Record<string, string> =>
    Object.fromEntries(
      [...style]
        .filter((name) => name.startsWith('--'))
        .map((name) => [name, style.getPropertyValue(name)]),
    );
  const own = readVariables();
  effect.updateTiming({ duration: 1, delay: 0, iterations: 1, direction: 'normal' });
  try {
    const samples = keyframes.map(({ offset }) => {
      probe.currentTime = offset!;
      probe.commitStyles();
      const sample = readVariables();
      style.cssText = cssText;
      return sample;
    });
    for (const name in samples[0]) {
      const isListed = keyframes.some((keyframe) => name in keyframe);
      if (isListed || samples.every((sample) => sample[name] === own[name])) continue;
      keyframes.forEach((keyframe, index) => (keyframe[name] = samples[index][name]));
    }
  } catch {
    // An element with no box cannot commit its styles.
  }
  probe.cancel();
  return keyframes;
}

/** Lets the browser find an `@keyframes`, by running it for an instant beside the author's own. */
export function keyframesNamed(element: Element, name: string): Keyframe[] | undefined {
  const styles = new InlineStyles();
  // The browser fills in a missing keyframe from the present styles, which must not be ours.
  const isWaiting = native(element).hasAttribute(WAITING);
  native(element).removeAttribute(WAITING);
  styles.set(
    element,
    'animation-name',
    `${getComputedStyle(element).animationName}, ${CSS.escape(name)}`,
  );
  styles.set(element, 'animation-fill-mode', 'both');
  styles.set(element, 'animation-timing-function', 'linear');
  const found = native(element)
    .getAnimations()
    .find((each) => (each as CSSAnimation).animationName === name);
  const keyframes = found && keyframesOf(found.effect as KeyframeEffect);
  styles.restore();
  native(element).toggleAttribute(WAITING, isWaiting);
  return keyframes?.map((keyframe) => ({ ...keyframe, easing: 'linear' }));
}
