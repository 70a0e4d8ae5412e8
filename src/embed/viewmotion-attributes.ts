import { staggerOptions } from '../components/reveal-on-view/data-stagger.js';
import { options as revealOptions } from '../components/reveal-on-view/options.js';
import { MOTION, STAGGER } from '../dom/tree/marks.js';
import type { Inputs } from '../options/option.js';
import { readInputs } from '../runtime/function-form.js';

export type MotionAttributesConfig = Pick<
  Inputs<typeof revealOptions>,
  'preset' | 'delay' | 'duration' | 'once'
>;
export type StaggerAttributesConfig = Inputs<typeof staggerOptions>;

/** The `data-motion` attribute for a config, to spread in a template. */
export function motionAttributes(config: MotionAttributesConfig = {}): { 'data-motion': string } {
  return { [MOTION]: JSON.stringify(readInputs(revealOptions, config)) };
}

/** The `data-stagger` attribute for a config, to spread in a template. */
export function staggerAttributes(config: StaggerAttributesConfig = {}): {
  'data-stagger': string;
} {
  return { [STAGGER]: JSON.stringify(readInputs(staggerOptions, config)) };
}
