// The classes of effects.css, without that sheet or without their tag.
import { native } from '../../dom/native.js';
import { findUp } from '../../dom/tree/nodes.js';
import type { Entry } from '../entries.js';
import type { PageStyles } from './page-styles.js';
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

export const READY_MADE = Object.keys(SOURCES)
  .map((name) => `.${name}`)
  .join();

export function idleClasses(entries: Entry[], styles: PageStyles): Problem[] {
  const written = new Set(entries.flatMap(({ element, host }) => host?.targets ?? element));
  return Object.entries(SOURCES).flatMap(([name, tag]) => {
    const elements = [...native(document).getElementsByClassName(name)];
    const isStyled =
      styles.unread.size > 0 ||
      styles.rulesWith('--', elements).some(({ nesting }) => `${nesting}`.includes(`.${name}`));
    const message = isStyled
      ? `\`${name}\` works only on or inside \`<${tag}>\`.`
      : `\`${name}\` needs \`<link rel="stylesheet" href="effects.css">\` in the head.`;
    return elements
      .filter((element) => !isStyled || !findUp(element, (each) => written.has(each)))
      .map((element) => ({ message, element }));
  });
}
