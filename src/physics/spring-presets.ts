import type { Settings } from './settings.js';

export const presets: Record<string, Settings> = {
  default: { stiffness: 170, damping: 26, mass: 1 },
  gentle: { stiffness: 120, damping: 14, mass: 1 },
  wobbly: { stiffness: 180, damping: 12, mass: 1 },
  stiff: { stiffness: 210, damping: 20, mass: 1 },
  slow: { stiffness: 280, damping: 60, mass: 1 },
  molasses: { stiffness: 280, damping: 120, mass: 1 },
};

/** The named springs, built in and registered. */
export const springPresets: Readonly<Record<string, Readonly<Settings>>> = presets;
