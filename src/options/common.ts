import { REDUCED_MOTION } from '../dom/tree/surroundings.js';
import { flag, keyword } from './kinds.js';
import { option } from './option.js';
import { mediaQuery, selector } from './rare-kinds.js';

export const commonOptions = {
  /** Turns the tag off. */
  disabled: option(flag, false),
  /** Turns the tag off while this media query does not match. */
  media: option(mediaQuery),
  /** Whether to reduce motion as the visitor prefers, always or never. */
  reducedMotion: option(keyword(REDUCED_MOTION), 'user'),
};

export const targetOption = {
  /** Sends the CSS variables to the elements that match, in place of the tag. */
  target: option(selector),
};
