import { keyword } from './kinds.js';
import { option } from './option.js';
import { selector } from './rare-kinds.js';

export const axisOption = {
  /** The direction of scrolling. */
  axis: option(keyword(['y', 'x']), 'y', { needs: ['scrollGeometry'] }),
};

export const scrollOptions = {
  ...axisOption,
  /** The element that scrolls; by default the nearest ancestor that does, else the page. */
  scroller: option(selector, undefined, { needs: ['scrollGeometry'] }),
};
