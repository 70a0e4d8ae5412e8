import type { Entry } from '../entries.js';
import { ignoredButtons } from './buttons.js';
import { nothingToCount, nothingToStagger, emptiedByParser, leftOpen } from './content.js';
import { hiddenByAuthor, invalidStyles, wrongProperty } from './invalid-css.js';
import { missingFrom, missingPage, sliderRange } from './combinations.js';
import { PageStyles } from './page-styles.js';
import { idlePieceRules } from './pieces.js';
import type { Finding, Problem } from './problem.js';
import { idleClasses } from './ready-made.js';
import { misspeltOptions } from './spelling.js';
import { loneStep } from './steps.js';
import { inlineElements, misplacedAim, unusedVariable } from './styles.js';
import { defeatedSticky, reducedMotion, switchedOff } from './surroundings.js';
import { nothingToCycle, nothingToPause, unstackedCycle } from './turns.js';
import { unstarted } from './unstarted.js';
import { faultyDefaults, warnings } from './warnings.js';
import { idleRules, immovableHovers } from './rules.js';

type Diagnosis = (entry: Entry, styles: PageStyles, entries: Entry[]) => Finding[];

/** A wrong value comes early, as it may be the cause of what follows. */
const DIAGNOSES: Diagnosis[] = [
  reducedMotion,
  switchedOff,
  misspeltOptions,
  warnings,
  missingFrom,
  sliderRange,
  missingPage,
  misplacedAim,
  unusedVariable,
  wrongProperty,
  invalidStyles,
  hiddenByAuthor,
  inlineElements,
  nothingToStagger,
  loneStep,
  nothingToCount,
  nothingToCycle,
  unstackedCycle,
  nothingToPause,
  emptiedByParser,
  leftOpen,
  defeatedSticky,
];

function problemOf(finding: Finding, entry: Entry): Problem {
  const parts = typeof finding === 'string' ? { message: finding } : finding;
  return { ...parts, element: entry.element, entry };
}

/** All the page's problems. `isSettled` says that the effects have had the time to start. */
export function diagnose(entries: Entry[], tags: string[], isSettled: boolean): Problem[] {
  const styles = new PageStyles();
  const idle = unstarted(entries, tags, isSettled);
  // Until its effect runs, a class or a button would be faulted for the lack of it.
  const haveStarted = entries.length > 0 || (isSettled && !idle.length);
  return [
    ...idle,
    ...idleRules(),
    ...immovableHovers(),
    ...faultyDefaults(entries),
    ...DIAGNOSES.flatMap((diagnosis) =>
      entries.flatMap((entry) =>
        diagnosis(entry, styles, entries).map((finding) => problemOf(finding, entry)),
      ),
    ),
    ...(haveStarted
      ? [
          ...idleClasses(entries, styles),
          ...idlePieceRules(entries, styles),
          ...ignoredButtons(entries),
        ]
      : []),
  ];
}
