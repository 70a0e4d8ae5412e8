// The motion of one turn: a child comes in, and the one before fades out.
import { features } from '../../dom/feature-registry.js';
import { Entrance, type EntranceClass } from '../reveal-on-view/entrance.js';
import { builtInLookOf, type Look } from '../reveal-on-view/presets.js';
import { DEFAULT_EASING, tweenTiming } from '../reveal-on-view/timing.js';
import type { CycleHost } from './cycle.js';

export function lookOf(host: CycleHost, child: Element): Look {
  const { preset, distance } = host.options;
  return (
    features.keyframes?.lookOf(host, child, 'preset', preset, distance) ??
    builtInLookOf(child, preset, distance)!
  );
}

/** Reads how a child fades from where it is now, even halfway in. */
export function fadeOf(child: Element): Look {
  const { opacity, visibility, translate, scale, transform, filter, clipPath } =
    getComputedStyle(child);
  const pose = { visibility, translate, scale, transform, filter, clipPath };
  return {
    layers: [
      [
        { ...pose, opacity },
        { ...pose, opacity: 0 },
      ],
    ],
  };
}

/** Prepares both, or nothing for a preset that has no motion. */
export function crossingOf(
  host: CycleHost,
  coming: Element,
  going: Element,
  fade: Look,
): Entrance[] {
  const { duration, easing } = host.options;
  const Kind: EntranceClass = features.driver?.Entrance ?? Entrance;
  const look = lookOf(host, coming);
  if (!look.layers.length) return [];
  const timing =
    features.springEntrance?.timingFor(host, duration) ?? tweenTiming(duration, easing);
  // A fade that bounced would bring the child back.
  const fadeTiming = tweenTiming(Math.min(duration, timing.duration), DEFAULT_EASING);
  return [
    new Kind(coming, { look, timing }, host),
    new Kind(going, { look: fade, timing: fadeTiming }, host),
  ];
}
