import { nearest } from '../physics/math.js';
import type { Pages } from '../runtime/commands.js';

/** Places that are closer than this, in px, count as one. */
const SAME_PLACE = 1;

/** The next place that differs from where it is heading, forward or back, unless it is at that end. */
function placeAhead(pages: Pages, direction: 1 | -1): number | undefined {
  const places = direction > 0 ? pages.places() : pages.places().reverse();
  const heading = pages.heading();
  if (!places.length) return;
  const sign = Math.sign(places.at(-1)! - places[0]);
  const isOrdered = places.every(
    (place, index) => !index || (place - places[index - 1]) * sign >= 0,
  );
  if (isOrdered) return places.find((place) => (place - heading) * sign > SAME_PLACE);
  const ahead = places.slice(places.indexOf(nearest(places, heading)) + 1);
  return ahead.find((place) => Math.abs(place - heading) > SAME_PLACE);
}

/** Where a step leads. At an end that is nowhere, unless the pages go round. */
export function nextPlace(pages: Pages, direction: 1 | -1): number | undefined {
  const ahead = placeAhead(pages, direction);
  return ahead ?? (pages.goesRound ? (pages.places().at(direction > 0 ? 0 : -1) ?? 0) : undefined);
}

/** The nearest page. Of several at the very end the last is, and elsewhere the first. */
export function pageAt(places: number[], position: number): number {
  if (!places.length) return 0;
  const place = nearest(places, position);
  return place === places.at(-1) && place !== places[0] ? places.length - 1 : places.indexOf(place);
}
