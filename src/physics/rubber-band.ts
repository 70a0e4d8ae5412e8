import { checkNumber } from '../checks/numbers.js';

/** The constant of an iOS scroller. */
export const STRETCH = 0.55;
/** The inverse grows without limit toward the full range, so it stops just short. */
const FULLEST = 0.999999;

export function stretch(offset: number, range: number, constant: number): number {
  if (range <= 0) return 0;
  const pull = (constant * Math.abs(offset)) / range;
  return Math.sign(offset) * range * (1 - 1 / (pull + 1));
}

export function unstretch(offset: number, range: number, constant: number): number {
  if (range <= 0 || !constant) return 0;
  const share = Math.min(Math.abs(offset) / range, FULLEST);
  return (Math.sign(offset) * range * share) / (constant * (1 - share));
}

/** How far content follows a pull of `offset` past its edge: ever less, and never beyond `range`. */
export function rubberBand(offset: number, range: number): number {
  return stretch(checkNumber('offset', offset), checkNumber('range', range), STRETCH);
}

/** The pull that has stretched content by `offset`. */
export function unRubberBand(offset: number, range: number): number {
  return unstretch(checkNumber('offset', offset), checkNumber('range', range), STRETCH);
}
