// A jump to a step, which overrules the line until the visitor scrolls on.
import { landingOf, type Route } from './route.js';

/** Positions are rounded, so a difference of this many px is no scrolling. */
export const SLACK = 2;
/** The browser aims at where an entrance has moved the step, which may be this many px off. */
export const ENTRANCE = 100;

export class Jump {
  #landing?: number;
  /** The nearest that the scrolling has come to the landing. */
  #nearest = Infinity;
  #isOver = false;

  constructor(
    readonly leadsTo: (step: Element) => boolean,
    /** Within this many px of its landing, it has arrived. */
    readonly reach = SLACK,
  ) {}

  /** The current step, given the one that has `reached` the line. */
  currentOn(route: Route, reached: number): number {
    const index = this.#isOver ? -1 : route.steps.findIndex(this.leadsTo);
    if (index < 0) return reached;
    const { position } = route.source;
    const landing = landingOf(route, index);
    const distance = Math.abs(position - landing);
    // A change of layout is not the visitor's scrolling.
    this.#nearest = landing === this.#landing ? Math.min(this.#nearest, distance) : distance;
    this.#landing = landing;
    this.#isOver = distance > this.#nearest + SLACK;
    if (this.#isOver) return reached;
    if (distance <= this.reach) return index;
    // On a smooth way down to a short step, those after it cross the line too.
    return position < landing ? Math.min(reached, index) : reached;
  }
}
