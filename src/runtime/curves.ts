import { features } from '../dom/feature-registry.js';
import { easeOut } from '../physics/cubic-bezier.js';
import type { CurveMaker } from '../physics/curve.js';
import { expand, isTween } from '../physics/settings.js';
import { springsOf } from '../physics/spring.js';
import { tweensOf } from '../physics/tween.js';
import type { HostOf } from './host.js';
import { settingsOf } from './settings.js';

/** The springs or tweens that a host's spring attributes describe. */
export function curvesOf(host: HostOf): CurveMaker {
  const settings = expand(settingsOf(host));
  if (!isTween(settings)) return springsOf(settings);
  const ease = features.easing?.parse(settings.easing ?? 'ease-out') ?? easeOut;
  return tweensOf({ duration: settings.duration ?? 300, ease });
}
