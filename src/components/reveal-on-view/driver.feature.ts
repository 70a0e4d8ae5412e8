// A reveal that is more than played once through: on a clock, in a sequence, backwards, or as a number.
import { setStyle } from '../../dom/styles/inline-styles.js';
import { round } from '../../physics/math.js';
import { clockOf } from '../../runtime/clock-of.js';
import { writeOutput } from '../../runtime/output.js';
import { useSequence } from './by-sequence.js';
import { enter, startEntrance } from './by-view.js';
import { easeOf, DrivenEntrance } from './driven-entrance.js';
import { RevealItem } from './item.js';
import { Reveal } from './reveal.js';

/** Puts the entrances on the host's clock, and asks for frames only if someone needs the progress. */
function pace({ host, items, name }: Reveal): void {
  const clock = clockOf(host);
  for (const { entrance } of items) {
    if (!(entrance instanceof DrivenEntrance)) continue;
    entrance.playhead.watched = !!name || host.channels.progress.isWatched;
    entrance.playhead.moveTo(clock);
  }
}

function leave(reveal: Reveal, item: RevealItem): void {
  startEntrance(reveal, item, 'leaving', (entrance) => (entrance as DrivenEntrance).leave(0));
}

/** Plays the entrances again, wherever the items are. */
function replay(reveal: Reveal): void {
  if (reveal.driver !== 'view') return;
  for (const item of reveal.items) {
    reveal.setState(item, 'waiting', undefined, true);
    enter(reveal, item);
  }
}

/** Takes the progress off all once another property gets it. */
function useName(reveal: Reveal): void {
  const { host, name } = reveal;
  if (!name) return;
  host.use('name', [name, host.options.stagger], () => () => {
    writeOutput(host, name);
    for (const item of reveal.items) setStyle(host.styles, item.element, name);
  });
}

function writeProgress(reveal: Reveal, item: RevealItem): void {
  const { host, name } = reveal;
  const isChild = item.element !== host.element;
  if (name && isChild) setStyle(host.styles, item.element, name, round(item.progress));
  if (name && (!isChild || host.options.target)) writeOutput(host, name, round(reveal.progress));
}

export const driver = {
  Entrance: DrivenEntrance,
  easeOf,
  leave,
  pace,
  replay,
  useName,
  useSequence,
  writeProgress,
};

declare module '../../dom/feature-registry.js' {
  interface Features {
    driver: typeof driver;
  }
}
