// The features of the tags that play or follow a value.
import type { Features } from '../dom/feature-registry.js';
import { geometry } from '../dom/view/geometry.feature.js';
import { nesting } from '../dom/view/nesting.feature.js';
import { FEATURES as COMMON } from '../runtime/features.js';
import { follow } from './follow.feature.js';
import { lateStart } from './late-start.feature.js';
import { mixing } from './mixing.feature.js';
import { roll } from './roll.feature.js';
import { text } from './text.feature.js';

export const FEATURES: Partial<Features> = {
  ...COMMON,
  follow,
  geometry,
  lateStart,
  mixing,
  nesting,
  roll,
  text,
};
