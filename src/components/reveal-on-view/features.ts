import type { Features } from '../../dom/feature-registry.js';
import { scrollGeometry } from '../../dom/scroll/scroll-geometry.feature.js';
import { geometry } from '../../dom/view/geometry.feature.js';
import { nesting } from '../../dom/view/nesting.feature.js';
import { pairs } from '../../options/pairs.feature.js';
import { FEATURES as COMMON } from '../../runtime/features.js';
import { crowd } from '../crowd.feature.js';
import { defaults } from './defaults.feature.js';
import { driver } from './driver.feature.js';
import { keyframes } from './keyframes.feature.js';
import { scrub } from './scrub.feature.js';
import { springEntrance } from './spring-entrance.feature.js';
import { stagger } from './stagger.feature.js';

export const FEATURES: Partial<Features> = {
  ...COMMON,
  crowd,
  defaults,
  driver,
  geometry,
  keyframes,
  nesting,
  pairs,
  scrollGeometry,
  scrub,
  springEntrance,
  stagger,
};
