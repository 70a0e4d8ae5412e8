import type { Entry } from '../entries.js';

/** One reason why something does not move. Names in its message stand between backticks. */
export interface Problem {
  message: string;
  element: Element;
  entry?: Entry;
}
