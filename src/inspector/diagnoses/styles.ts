// The ways in which an effect and the author's CSS can miss each other.
import { native } from '../../dom/native.js';
import { findUp, nameOf, parentOf } from '../../dom/tree/nodes.js';
import { whyImmovable } from '../../runtime/immovable.js';
import type { Signal } from '../../values/signal.js';
import type { Entry } from '../entries.js';
import { isAimedByCss, isReveal } from '../wording.js';
import { inlineStyleOf, reads, treeOf, type PageStyles } from './page-styles.js';
import type { Finding } from './problem.js';
import { READY_MADE } from './ready-made.js';
import { couldStyle, doesStyle } from './selectors.js';

/** These show nothing by themselves. */
const REPORTERS = /^(spring-value|tween-value|scroll-progress|scroll-velocity|pointer-position)$/;
const SETS_AIM = /(^|[\s;])--spring-to\s*:/;
const TRANSFORMS = /(?:^|;)\s*(?:transform|translate|rotate|scale)\s*:[^;]*/g;

/** For what rests on there being no such rule. */
function unlessUnread(message: string, { unread }: PageStyles): Finding {
  if (!unread.size) return message;
  const why =
    location.protocol === 'file:' ? 'while the page is opened as a file' : 'from another site';
  const names = [...unread].join(', ');
  return {
    message: `It cannot read ${names} ${why}. If that has the style, ignore this: ${message}`,
    isUnsure: true,
  };
}

const writtenBy = ({ host }: Entry): string[] =>
  Object.keys(host?.variables ?? {}).filter((name) => host!.variables[name] !== undefined);

/** Its variables are all that it gives to the page. */
function needsStyles(entry: Entry): boolean {
  const { effect, options, host } = entry;
  const isFollowed = Object.values<Signal<unknown>>(host!.channels).some((each) => each.isWatched);
  return (
    (REPORTERS.test(effect.tag) ||
      (effect.tag === 'reveal-on-view' && options.preset === 'none')) &&
    !(isFollowed || options.text || options.count || options.direction) &&
    writtenBy(entry).every((name) => name.startsWith('--'))
  );
}

export function unusedVariable(entry: Entry, styles: PageStyles): Finding[] {
  const variables = writtenBy(entry);
  if (!variables.length || !needsStyles(entry)) return [];
  const elements = entry.host!.targets.flatMap(treeOf);
  const isUsed = (variable: string): boolean =>
    styles
      .rulesWith(variable, elements)
      .some(({ nesting, text }) => reads(text, variable) && elements.some(couldStyle(nesting))) ||
    elements.some((element) =>
      [...native(element).attributes].some(({ value }) => reads(value, variable)),
    );
  // Some have no value yet, such as where a pointer is that has not been seen.
  if (!elements.length || Object.keys(entry.host!.variables).some(isUsed)) return [];
  if (styles.unclearRules(elements).some(({ nesting }) => elements.some(couldStyle(nesting))))
    return [];
  if (isReveal(entry) && styles.stylesRevealed(elements)) return [];
  // These have a diagnosis of their own.
  if (elements.some((each) => native(each).matches(READY_MADE))) return [];
  const message = `\`<${entry.effect.tag}>\` writes \`${variables[0]}\`, but no style on it or inside it uses \`var(${variables[0]})\`.`;
  return [unlessUnread(message, styles)];
}

export function inlineElements(entry: Entry, styles: PageStyles): string[] {
  const written = writtenBy(entry);
  const targets = entry.host?.targets ?? [];
  const elements = written.length ? targets.flatMap(treeOf) : [];
  const moved = written.flatMap((name) => {
    if (!name.startsWith('--')) return `${name}:`.match(TRANSFORMS) ? targets : [];
    const moves = (text: string): boolean => reads(`${text.match(TRANSFORMS)}`, name);
    const rules = styles.rulesWith(name, elements).filter(({ text }) => moves(text));
    return [
      ...rules.flatMap(({ nesting }) => elements.filter(doesStyle(nesting))),
      ...elements.filter((element) => moves(inlineStyleOf(element))),
    ];
  });
  const { element, effect, options } = entry;
  if (
    effect.tag === 'reveal-on-view' &&
    /^(fade-|slide|scale|zoom|flip|rise)/.test(`${options.preset}`)
  )
    moved.push(...(typeof options.stagger === 'number' ? native(element).children : [element]));
  return moved.flatMap((each) => {
    const reason = whyImmovable(each);
    return reason ? `\`${nameOf(each)}\`: CSS ${reason}` : [];
  });
}

function isScaledAway(element: HTMLElement): boolean {
  const { width, height } = native(element).getBoundingClientRect();
  const { offsetWidth, offsetHeight } = native(element);
  return offsetWidth * offsetHeight > 0 && width * height === 0;
}

export function misplacedAim(entry: Entry, styles: PageStyles, entries: Entry[]): Finding[] {
  const { element, host } = entry;
  if (!host || !isAimedByCss(entry) || SETS_AIM.test(inlineStyleOf(element))) return [];
  const rules = styles
    .rulesWith('--spring-to', [element])
    .filter(({ text }) => SETS_AIM.test(text));
  const own = rules.filter(({ nesting }) => couldStyle(nesting)(element));
  const needsPointer = own.every(({ nesting }) => /:(hover|active)$/.test(nesting.at(-1) ?? ''));
  const hidden =
    needsPointer && isScaledAway(element)
      ? [
          'The spring rests at a scale of 0, so it cannot be seen or pointed at. Start from 1, as in `scale: calc(1 + 0.2 * var(--spring-value))`.',
        ]
      : [];
  if (own.length) return hidden;

  const springs = new Set<Element>(entries.filter(isAimedByCss).map((each) => each.element));
  const isAimed = (other: Element): boolean =>
    !springs.has(other) &&
    (SETS_AIM.test(inlineStyleOf(other)) || rules.some(({ nesting }) => doesStyle(nesting)(other)));
  const child = treeOf(element).find(isAimed);
  const wrong = child ?? findUp(parentOf(element), (each) => isAimed(each) && each);
  const message = wrong
    ? `\`--spring-to\` is set on \`${nameOf(wrong)}\`, which is ${child ? 'inside' : 'around'} the spring. Set it on \`${nameOf(element)}\` itself.`
    : unlessUnread(
        'The spring has nowhere to go. Set `--spring-to` on it in your CSS, or add a `to` or `follow` attribute.',
        styles,
      );
  return [message, ...hidden];
}
