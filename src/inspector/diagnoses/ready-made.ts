// The classes of effects.css, without that sheet or without their tag.
import { native } from '../../dom/native.js';
import { findUp } from '../../dom/tree/nodes.js';
import type { Entry } from '../entries.js';
import { reads, type PageStyles } from './page-styles.js';
import type { Problem } from './problem.js';

/** The tag that each class gets its variables from. */
const SOURCES: Record<string, string> = {
  'sw-tilt': 'pointer-position',
  'sw-magnetic': 'pointer-position',
  'sw-press': 'pointer-position',
  'sw-skew': 'scroll-velocity',
  'sw-stretch': 'scroll-velocity',
  'sw-blur': 'scroll-velocity',
  'sw-reading-bar': 'scroll-progress',
  'sw-marquee': 'tween-value',
};

/** What the tag's `data-*` form needs besides, for the class to move. */
const OPTIONS: Record<string, string> = {
  'sw-reading-bar': '="page"',
  'sw-marquee': '="repeat: infinite; easing: linear; duration: 10s"',
};

export const READY_MADE = Object.keys(SOURCES)
  .map((name) => `.${name}`)
  .join();

export function idleClasses(entries: Entry[], styles: PageStyles): Problem[] {
  return Object.entries(SOURCES).flatMap(([name, tag]) => {
    const elements = [...native(document).getElementsByClassName(name)];
    const rules = styles
      .rulesWith('--', elements)
      .filter(({ nesting }) => `${nesting}`.includes(`.${name}`));
    const isStyled = styles.unread.size > 0 || rules.length > 0;
    // Another effect may write the same variable, and a sheet that cannot be read may use any.
    const feeds = ({ effect, host }: Entry): boolean =>
      effect.tag === tag ||
      !rules.length ||
      Object.keys(host?.variables ?? {}).some((variable) =>
        rules.some(({ text }) => reads(text, variable)),
      );
    const fed = new Set(
      entries.filter(feeds).flatMap(({ element, host }) => host?.targets ?? element),
    );
    const needsTag = `\`${name}\` works only on or inside \`<${tag}>\`. Add \`data-${tag}${OPTIONS[name] ?? ''}\` to this element.`;
    const needsSheet = `\`${name}\` needs \`<link rel="stylesheet" href="effects.css">\` in the head.`;
    const isFed = (element: Element): boolean => !!findUp(element, (each) => fed.has(each));
    return elements.flatMap((element) =>
      [...(isStyled ? [] : [needsSheet]), ...(isFed(element) ? [] : [needsTag])].map((message) => ({
        message,
        element,
      })),
    );
  });
}
