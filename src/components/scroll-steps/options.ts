import { commonOptions, targetOption } from '../../options/common.js';
import { fraction } from '../../options/kinds.js';
import { option } from '../../options/option.js';
import { selector } from '../../options/rare-kinds.js';

export const options = {
  /** Which of the elements inside it are the steps; by default its children. */
  select: option(selector),
  /** How far down its scroller a step's top must come. */
  line: option(fraction, 0.5),
  /** The element that scrolls; by default the nearest around the steps that does, else the page. */
  scroller: option(selector, undefined, { needs: ['scrollGeometry'] }),
  ...targetOption,
  ...commonOptions,
};
