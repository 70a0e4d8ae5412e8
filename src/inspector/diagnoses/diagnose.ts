import { warningsOf, type Entry } from '../entries.js';
import { PageStyles } from './page-styles.js';
import type { Problem } from './problem.js';
import { misspeltOptions } from './spelling.js';
import { inlineElements, misplacedAim, unusedVariable } from './styles.js';
import { defeatedSticky, reducedMotion, staggeredText, switchedOff } from './surroundings.js';
import { unstarted } from './unstarted.js';

type Diagnosis = (entry: Entry, styles: PageStyles, entries: Entry[]) => string[];

/** What the effect itself has said in the console. */
const warnings: Diagnosis = ({ element, effect }) =>
  warningsOf(element)
    .filter((text) => text.startsWith(`<${effect.tag}>`))
    .map((text) => text.replace(/<.*?>/, '`$&`'));

const DIAGNOSES: Diagnosis[] = [
  reducedMotion,
  switchedOff,
  misspeltOptions,
  misplacedAim,
  unusedVariable,
  inlineElements,
  staggeredText,
  defeatedSticky,
  warnings,
];

/** All the page's problems, with those that have one message together. */
export function diagnose(entries: Entry[], tags: string[], isSettled: boolean): Problem[][] {
  const styles = new PageStyles();
  const groups = new Map<string, Problem[]>();
  const problems = DIAGNOSES.flatMap((diagnosis) =>
    entries.flatMap((entry) =>
      [...new Set(diagnosis(entry, styles, entries))].map((message) => ({
        message,
        element: entry.element,
        entry,
      })),
    ),
  );
  for (const problem of [...unstarted(entries, tags, isSettled), ...problems]) {
    if (!groups.has(problem.message)) groups.set(problem.message, []);
    groups.get(problem.message)!.push(problem);
  }
  return [...groups.values()];
}
