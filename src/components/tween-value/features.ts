import type { Features } from '../../dom/feature-registry.js';
import { FEATURES as COMMON } from '../../wiring/features.js';
import { numerals } from './numerals.feature.js';
import { player } from './player.feature.js';
import { sleep } from './sleep.feature.js';

export const FEATURES: Partial<Features> = { ...COMMON, numerals, player, sleep };
