import { batch } from '../../dom/batch.js';
import { watchPlace } from '../../dom/layout/place-watch.js';
import { watchSize } from '../../dom/layout/resizes.js';
import { addTransform, dropClonedTransform } from '../../dom/styles/added-transforms.js';
import { senseByEvents } from '../../dom/styles/event-sensor.js';
import { setStyle } from '../../dom/styles/inline-styles.js';
import { watchRestyles } from '../../dom/styles/restyles.js';
import { stopAll, type Stop } from '../../dom/subscriptions.js';
import { parentOf } from '../../dom/tree/nodes.js';
import { round } from '../../physics/math.js';
import { defineEffect, type Behaviour, type Effect } from '../../runtime/effect.js';
import { FEATURES } from '../../runtime/features.js';
import type { Host } from '../../runtime/host.js';
import { Movers } from '../../runtime/movers.js';
import { useStyles } from '../../runtime/use-styles.js';
import { findMatch, placeOf, type Place } from './match.js';
import { options } from './options.js';

const CHANNELS = ['x', 'y', 'width', 'height'] as const;
type Name = (typeof CHANNELS)[number];

const UNMATCHED = 'data-unmatched';
const STYLES =
  ':host{position:absolute;box-sizing:border-box;pointer-events:none;visibility:hidden}' +
  `:host(:not([${UNMATCHED}])){top:0;left:0;visibility:inherit}`;
/** Less than this many px is the rounding of layout, and no change. */
const SLACK = 0.04;

function create(host: Host<typeof options, Name>): Behaviour {
  const { element, options, channels, styles } = host;
  const movers = new Movers(host, CHANNELS, draw);
  let match: Element | undefined;
  let unwatchMatch: Stop | undefined;

  dropClonedTransform(element, 'translate');
  styles.mark(element, UNMATCHED, true);

  function draw(): void {
    const [x, y, width, height] = CHANNELS.map((name) => movers.each[name].value);
    addTransform(host, element, 'translate', [round(x, 3), round(y, 3)]);
    setStyle(styles, element, 'width', `${round(Math.max(width, 0), 3)}px`);
    setStyle(styles, element, 'height', `${round(Math.max(height, 0), 3)}px`);
    for (const name of CHANNELS) channels[name].set(movers.each[name].value);
  }

  function goTo(place: Place, glides: boolean): void {
    const changed = CHANNELS.filter(
      (name) => Math.abs(place[name] - movers.each[name].end) > SLACK,
    );
    for (const name of changed) movers[glides ? 'send' : 'jump'](name, place[name]);
  }

  function setMatch(found: Element | undefined): void {
    unwatchMatch?.();
    unwatchMatch = found && stopAll(watchSize(found, lookSoon), watchPlace(found, lookSoon));
    match = found;
    styles.mark(element, UNMATCHED, !found);
    if (!found) movers.stop();
  }

  function look(): void {
    if (host.isDestroyed) return;
    const found = findMatch(element, options.match, host.adapter.confinement);
    // Only with a match is it in the corner from which places count, so a first one takes two looks.
    const place = found && match && placeOf(found, element);
    batch.write(() => {
      if (host.isDestroyed || (!found && !match)) return;
      const isAnother = found !== match;
      if (isAnother) setMatch(found);
      if (place) goTo(place, isAnother || movers.isMoving);
      else if (found && isAnother) lookSoon();
    });
  }

  function lookSoon(): void {
    batch.read(look);
  }

  function apply(): void {
    const parent = parentOf(element);
    useStyles(host, 'box', STYLES);
    movers.apply();
    host.use('changes', parent, () =>
      stopAll(
        senseByEvents(element, [], lookSoon),
        watchRestyles(element, lookSoon),
        parent && watchSize(parent, lookSoon),
      ),
    );
    lookSoon();
  }

  function destroy(): void {
    setMatch(undefined);
    addTransform(host, element, 'translate');
  }

  return { apply, destroy };
}

export const springBoxEffect: Effect<typeof options, Name> = /* @__PURE__ */ defineEffect({
  tag: 'spring-box',
  options,
  features: FEATURES,
  // Its bare value is a selector, which the loader cannot tell from the markup.
  needs: ['selectors'],
  layout: ':host{position:absolute;visibility:hidden}',
  channels: CHANNELS,
  bare: 'match',
  create,
});
