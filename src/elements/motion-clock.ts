import { motionClockEffect } from '../effects/motion-clock/effect.js';
import { CONTENTS, elementFor } from './effect-element.js';

/** Slows, speeds up or pauses all the motion inside it. */
export class MotionClockElement extends elementFor(motionClockEffect, CONTENTS) {}

declare global {
  interface HTMLElementTagNameMap {
    'motion-clock': MotionClockElement;
  }
}
