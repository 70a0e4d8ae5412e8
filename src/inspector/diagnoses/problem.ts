import type { Entry } from '../entries.js';

/** One reason why something does not move. Names in its message stand between backticks. */
export interface Problem {
  message: string;
  element: Element;
  entry?: Entry;
  /** The option whose value was refused. */
  option?: string;
  /** A style sheet that cannot be read may prove it wrong. */
  isUnsure?: boolean;
}

/** A problem as a diagnosis gives it: most often just its message. */
export type Finding = string | Omit<Problem, 'element' | 'entry'>;

/** Those with one message together, and each element once. */
export function grouped(problems: Problem[]): Problem[][] {
  const groups = new Map<string, Map<Element, Problem>>();
  for (const problem of problems) {
    const group = groups.get(problem.message) ?? new Map();
    groups.set(problem.message, group.set(problem.element, problem));
  }
  return [...groups.values()].map((group) => [...group.values()]);
}
