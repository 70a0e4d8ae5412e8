import { checkArray, checkObject, refuse } from '../checks/check.js';
import { checkAmount } from '../checks/numbers.js';
import { namesSpring, type Settings } from '../physics/settings.js';
import { Placer } from '../values/placement.js';
import type { Controls } from '../values/playback.js';
import type { Repeats } from '../values/repeats.js';
import type { Keyframes } from './segment.js';
import { toSubjects, type Subject } from './subjects.js';
import { KeyframeTimeline, type StepOptions, type TimelineOptions } from './timeline.js';

interface Placed extends StepOptions {
  /** In ms, a label, `+200` or `-200` from the previous end, `with` or `<`, or `40%`. */
  at?: number | string;
}

/** An animation, or a label for the moment at which the previous one ends. */
export type SequenceStep = readonly [Subject, Keyframes, Placed?] | string;

/** The settings are those of every step that has none of its own. */
export interface SequenceOptions extends Settings, Repeats, TimelineOptions {
  scope?: ParentNode;
  /** The ms that an `at` in % is a share of. @default 1000 */
  timeFrame?: number;
}

/** Plays animations one after another, under one set of controls. */
export function sequence(steps: readonly SequenceStep[], options: SequenceOptions = {}): Controls {
  const {
    delay,
    repeat,
    repeatType,
    repeatDelay,
    scope,
    timeFrame = 1000,
    ...settings
  } = checkObject('options', options);
  const timeline = new KeyframeTimeline(options, { delay, repeat, repeatType, repeatDelay });
  const placer = new Placer(checkAmount('timeFrame', timeFrame));
  const labels = new Map<unknown, number>();
  for (const step of checkArray('steps', steps)) {
    if (typeof step === 'string') {
      labels.set(step, placer.end);
      continue;
    }
    const [subject, keyframes, own = {}] = checkArray('Each step that is no label', step);
    const start = labels.get(own.at) ?? placer.find(own.at);
    if (!(start >= 0 && start < Infinity))
      refuse('at', own.at, 'ms, an earlier label, +200, -200, with, < or 40%');
    const isTimed = namesSpring(own) || own.duration !== undefined;
    placer.place(
      start,
      timeline.add(
        toSubjects(subject, scope),
        keyframes,
        isTimed ? own : { ...settings, ...own },
        start,
      ),
    );
  }
  timeline.length = Math.max(timeline.length, placer.duration);
  return timeline.play();
}
