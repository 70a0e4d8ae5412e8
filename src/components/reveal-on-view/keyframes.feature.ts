// Entrances of the author's own: an `@keyframes`, or a registered preset.
import { checkObject, describe, refuse } from '../../checks/check.js';
import { lookUp } from '../../checks/keyword.js';
import { native } from '../../dom/native.js';
import { isName } from '../../options/kinds.js';
import type { HostOf } from '../../runtime/host.js';
import { readKeyframes } from './named-keyframes.js';
import { builtInLookOf, FAINTEST, isReserved, presetKind, type Look } from './presets.js';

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

/** A stranger can name any `@keyframes` of the page, but not leave their box by it, or show a file. */
function confine({ position: _position, zIndex: _zIndex, ...keyframe }: Keyframe): Keyframe {
  return Object.fromEntries(
    Object.entries(keyframe).filter(([, value]) => !/url\(/.test(`${value}`)),
  );
}

const keyframesNamed = (element: Element, name: string): Keyframe[] | undefined =>
  readKeyframes(element, name, keyframesOf)?.map((keyframe) => ({ ...keyframe, easing: 'linear' }));

/** Reads how a registered preset or an `@keyframes` shows on an element, if there is one. */
export function ownLookOf(host: HostOf, element: Element, name: string): Look | undefined {
  const own = lookUp(registered, name) ?? (!isReserved(name) && name);
  const keyframes = typeof own === 'string' ? keyframesNamed(element, own) : own;
  if (!keyframes) return;
  // A lone keyframe is where it comes from.
  const only = keyframes.length === 1 && [{ ...keyframes[0], offset: keyframes[0].offset ?? 0 }];
  const layer = (only || keyframes).map(keepPainted);
  return { layers: [host.adapter.confinement ? layer.map(confine) : layer], mayOverflow: true };
}

/** Reads how any preset shows. One that is not known warns, by the name of its `option`. */
export function lookOf(
  host: HostOf,
  element: Element,
  option: string,
  preset: string,
  distance?: number,
): Look {
  const own = preset === 'none' ? undefined : ownLookOf(host, element, preset);
  const look = own ?? builtInLookOf(element, preset, distance);
  if (!look) host.warn(`${option} is ${describe(preset)}, but must be ${presetKind.accepts}.`);
  return look ?? lookOf(host, element, option, option === 'preset' ? 'fade-up' : 'fade');
}

export const keyframes = { lookOf, ownLookOf };

declare module '../../dom/feature-registry.js' {
  interface Features {
    keyframes: typeof keyframes;
  }
}
