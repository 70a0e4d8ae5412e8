import { option } from './option.js';
import { placement } from './rare-kinds.js';

export const atOption = {
  /** Its place in a `<motion-sequence>`: `0.5s`, `+200`, `-200`, `with`, `<` or `40%`. */
  at: option(placement),
};
