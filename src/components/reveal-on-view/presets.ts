import { checkObject, refuse } from '../../checks/check.js';
import { lookUp, matchKeyword } from '../../checks/keyword.js';
import { native } from '../../dom/native.js';
import { InlineStyles } from '../../dom/styles/inline-styles.js';
import { isName, text } from '../../options/kinds.js';
import type { Kind } from '../../options/option.js';

/** Where content comes from: the one property that it moves by, and that property's value. */
type Start = (distance?: number) => [property?: 'translate' | 'scale' | 'filter', value?: string];

const BUILT_IN: Record<string, Start> = {
  fade: () => [],
  'fade-up': (distance = 24) => ['translate', `0 ${distance}px`],
  'fade-down': (distance = 24) => ['translate', `0 ${-distance}px`],
  'slide-left': (distance = 32) => ['translate', `${-distance}px`],
  'slide-right': (distance = 32) => ['translate', `${distance}px`],
  'scale-in': () => ['scale', '0.92'],
  'zoom-out': () => ['scale', '1.08'],
  'blur-in': (distance = 6) => ['filter', `blur(${Math.abs(distance)}px)`],
};
const NAMES = [...Object.keys(BUILT_IN), 'none'];

/** Marks content that is hidden until its entrance. */
export const WAITING = 'data-sw-waiting';

/** What is first painted at opacity 0 does not count as the largest paint until its fade ends. */
const FAINTEST = 0.01;

const keepPainted = (keyframe: Keyframe): Keyframe =>
  parseFloat(`${keyframe.opacity}`) === 0 ? { ...keyframe, opacity: FAINTEST } : keyframe;

const registered: Record<string, Keyframe[] | string> = {};

export interface Preset {
  /** Keyframes as `element.animate` takes them, or the name of an `@keyframes`. */
  keyframes: Keyframe[] | string;
}

/** Names an entrance, for `preset`, `enter` and `leave`. */
export function registerPreset(name: string, preset: Preset): void {
  const { keyframes } = checkObject('The preset', preset);
  if (typeof name !== 'string' || !isName(name)) refuse('name', name, 'a name');
  if (
    typeof keyframes === 'string'
      ? !isName(keyframes)
      : !Array.isArray(keyframes) || !keyframes.length
  ) {
    refuse('keyframes', keyframes, 'an array of keyframes, or the name of an @keyframes');
  }
  // The browser checks them now, where its error reaches the caller.
  if (Array.isArray(keyframes) && globalThis.KeyframeEffect) new KeyframeEffect(null, keyframes);
  registered[name] = keyframes;
}

export const presetKind: Kind<string> = {
  accepts: `${NAMES.join(', ')}, a registered preset or the name of an @keyframes`,
  parse(given, note) {
    const name = text('', isName).parse(given, note);
    return name && (matchKeyword(name, NAMES) ?? name);
  },
};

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
function keyframesNamed(element: Element, name: string): Keyframe[] | undefined {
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

export interface Look {
  /** The keyframes of each animation to run. */
  layers: Keyframe[][];
  mayOverflow?: boolean;
}

/** Reads how a preset shows on an element. Gives nothing for a name that is not known. */
export function lookOf(element: Element, name: string, distance?: number): Look | undefined {
  if (name === 'none') return { layers: [] };
  const own = lookUp(registered, name) ?? (!NAMES.includes(name) && name);
  if (own) {
    const keyframes = typeof own === 'string' ? keyframesNamed(element, own) : own;
    // A lone keyframe is where it comes from.
    const only = keyframes?.length === 1 && [{ ...keyframes[0], offset: keyframes[0].offset ?? 0 }];
    return keyframes && { layers: [(only || keyframes).map(keepPainted)], mayOverflow: true };
  }
  // Each ends on an implicit keyframe: whatever the author's styles give.
  const fade: Keyframe = { offset: 0, opacity: FAINTEST };
  const [property, value] = BUILT_IN[name](distance);
  if (!property) return { layers: [[fade]] };
  // Adding keeps the author's own value, but cannot run on the compositor: so only if there is one.
  const layers: Keyframe[][] =
    getComputedStyle(element)[property] === 'none'
      ? [[{ ...fade, [property]: value }]]
      : [[fade], [{ offset: 0, [property]: value, composite: 'add' }]];
  return { layers, mayOverflow: /^(slide|zoom)/.test(name) };
}
