import type { Features } from '../../dom/feature-registry.js';
import { nesting } from '../../dom/view/nesting.feature.js';
import { FEATURES as COMMON } from '../../runtime/features.js';
import { driver } from '../reveal-on-view/driver.feature.js';
import { keyframes } from '../reveal-on-view/keyframes.feature.js';
import { springEntrance } from '../reveal-on-view/spring-entrance.feature.js';
import { clocked } from './clocked.feature.js';
import { fit } from './fit.feature.js';

export const FEATURES: Partial<Features> = {
  ...COMMON,
  clocked,
  driver,
  fit,
  keyframes,
  nesting,
  springEntrance,
};
