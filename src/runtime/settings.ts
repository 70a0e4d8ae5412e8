import { lookUp } from '../checks/keyword.js';
import { springOptions } from '../options/spring.js';
import type { Settings } from '../physics/settings.js';
import { springPresets } from '../physics/spring-presets.js';
import type { HostOf } from './host.js';

/** The spring attributes that the author gave, without a spring's name that nobody registered. */
export function settingsOf({ options }: HostOf): Settings {
  const given = Object.entries(options).filter(([name]) => name in springOptions);
  const settings: Settings = Object.fromEntries(given);
  if (settings.spring && !lookUp(springPresets, settings.spring)) delete settings.spring;
  return settings;
}
