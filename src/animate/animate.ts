import { checkObject } from '../checks/check.js';
import type { Controls } from '../values/playback.js';
import type { Keyframes } from './segment.js';
import { toSubjects, type Subject } from './subjects.js';
import { KeyframeTimeline, type TimelineOptions, type StepOptions } from './timeline.js';

export interface AnimateOptions extends StepOptions, TimelineOptions {
  /** Where a selector is looked up. @default document */
  scope?: ParentNode;
}

/** Moves elements or any object through keyframes, taking over from what was moving them. */
export function animate(
  subject: Subject,
  keyframes: Keyframes,
  options: AnimateOptions = {},
): Controls {
  const timeline = new KeyframeTimeline(checkObject('options', options));
  timeline.add(toSubjects(subject, options.scope), keyframes, options);
  return timeline.play();
}
