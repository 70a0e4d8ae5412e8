import { OFFSET_FORM, parseOffset } from '../dom/scroll/offset.js';
import type { Kind } from './option.js';

export const scrollOffset: Kind<string, string | readonly string[]> = {
  accepts: OFFSET_FORM,
  parse: (given) => parseOffset(given) && `${given}`,
};
