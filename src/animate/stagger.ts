import { checkKeyword } from '../checks/check.js';
import { checkAmount } from '../checks/numbers.js';

export type Stagger = (index: number, count: number) => number;

/** A `delay` that grows by `step` ms with each subject's distance from one of them. */
export function stagger(
  step: number,
  { from = 'first' }: { from?: 'first' | 'last' | 'center' | number } = {},
): Stagger {
  checkAmount('step', step);
  if (typeof from === 'number') {
    checkAmount('from', from);
    return (index) => step * Math.abs(index - from);
  }
  const places = ['first', 'center', 'last'];
  const share = places.indexOf(checkKeyword('from', from, places)) / 2;
  return (index, count) => step * Math.abs(index - share * (count - 1));
}
